//! The ways that judging can end.

use std::fmt;

use serde::{Deserialize, Serialize};

/// Ordered from best to worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Outcome {
    Agree,
    Skip,
    Known,
    NoLongerDiffers,
    MissingGolden,
    OrphanedGolden,
    StaleGolden,
    CmakeChanged,
    LockChanged,
    Unexpected,
    Differ,
    Timeout,
    Crash,
    Error,
}

impl Outcome {
    pub(super) const ALL: [Self; 14] = [
        Self::Agree,
        Self::Skip,
        Self::Known,
        Self::NoLongerDiffers,
        Self::MissingGolden,
        Self::OrphanedGolden,
        Self::StaleGolden,
        Self::CmakeChanged,
        Self::LockChanged,
        Self::Unexpected,
        Self::Differ,
        Self::Timeout,
        Self::Crash,
        Self::Error,
    ];

    pub fn exit_code(self) -> u8 {
        match self {
            Self::Agree | Self::Skip | Self::Known => 0,
            Self::Error => 2,
            _ => 1,
        }
    }

    pub fn fails(self) -> bool {
        self.exit_code() != 0
    }

    pub fn meaning(self) -> &'static str {
        match self {
            Self::Agree => "the subject answers as CMake does",
            Self::Skip => "the case cannot run here",
            Self::Known => "a difference that is listed as known",
            Self::NoLongerDiffers => "listed as a known difference, but it agrees",
            Self::MissingGolden => "no golden covers this release and platform",
            Self::OrphanedGolden => "a golden without a case",
            Self::StaleGolden => "the case has changed since it was blessed",
            Self::CmakeChanged => "real CMake differs from the golden",
            Self::LockChanged => "the project finds something else than its lock holds",
            Self::Unexpected => "the case's own expectation is not met",
            Self::Differ => "the subject differs from CMake",
            Self::Timeout => "a run passed its time limit",
            Self::Crash => "a run crashed",
            Self::Error => "it could not be judged",
        }
    }
}

impl fmt::Display for Outcome {
    /// The word that the JSON report uses.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.serialize(f)
    }
}
