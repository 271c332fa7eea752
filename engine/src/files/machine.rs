//! What the host says of itself.

use super::{Files, raw};

/// [`crate::host::Machine`] in engine text.
pub(crate) struct Machine {
    pub(crate) system: String,
    pub(crate) version: String,
    pub(crate) processor: String,
    pub(crate) hostname: String,
}

impl Files {
    pub(crate) fn machine(&self) -> Machine {
        let machine = self.host.machine();
        Machine {
            system: raw(machine.system),
            version: raw(machine.version),
            processor: raw(machine.processor),
            hostname: raw(machine.hostname),
        }
    }

    /// The names and values of the variables that a run starts with.
    pub(crate) fn environment(&self) -> impl ExactSizeIterator<Item = (String, String)> {
        (self.host.environment().into_iter()).map(|(name, value)| (raw(name), raw(value)))
    }
}
