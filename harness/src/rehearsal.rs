//! `ci/mac-rehearsal`, in which this Linux machine passes for a Mac.

use std::path::Path;
use std::sync::LazyLock;

/// The directory that the script has prepared.
pub(crate) struct MacRehearsal(String);

impl MacRehearsal {
    pub fn current() -> Option<&'static Self> {
        static CURRENT: LazyLock<Option<MacRehearsal>> = LazyLock::new(|| {
            let directory = std::env::var("CMCONFORM_MAC_REHEARSAL").ok()?;
            (Path::new(&directory).is_dir()).then_some(MacRehearsal(directory))
        });
        CURRENT.as_ref()
    }

    /// The library that makes a program see a Mac.
    pub fn preload(&self) -> String {
        format!("{}/darwin.so", self.0)
    }

    /// The directory of what a Mac has in `/usr/bin`.
    pub fn tools(&self) -> String {
        format!("{}/bin", self.0)
    }
}
