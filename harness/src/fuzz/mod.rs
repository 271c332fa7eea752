//! Random cases, put to two subjects. What they answer differently is shrunk and written down.

mod campaign;
mod inquiry;
mod language;
mod lookup;
mod pairing;
mod saved;
pub(crate) mod shrink;
mod symptom;
mod tally;
mod traits;

use crate::case::{Action, Case, Step};
use crate::platform::{Platform, words};
use crate::releases::Version;
pub(crate) use campaign::{Campaign, Event};
use fastrand::Rng;
pub(crate) use pairing::{Pairing, Side};
pub(crate) use saved::{RULE, SavedCases, write_new};

words! {
    #[derive(clap::ValueEnum)]
    Generator {
        /// The five find commands
        Lookup = "lookup",
        /// Quoting, conditions, regular expressions and the string, list, math, path and file commands
        Language = "language",
    }
}

impl Generator {
    /// The shares of the generators when none is chosen.
    pub const MIX: &[Self] = &[Self::Lookup, Self::Lookup, Self::Lookup, Self::Language];

    /// A case whose answer is specified on `oldest` and every later release.
    fn generate(self, rng: &mut Rng, platform: Platform, oldest: &Version) -> Case {
        match self {
            Self::Lookup => lookup::generate(rng, platform, oldest),
            Self::Language => language::generate(rng, platform, oldest),
        }
    }

    /// Whether `step` asks a question, as opposed to preparing one.
    fn is_scenario(self, step: &Step) -> bool {
        self != Self::Lookup || matches!(step.action, Action::Find(..))
    }
}
