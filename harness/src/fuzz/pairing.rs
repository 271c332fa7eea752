//! Two subjects, and what happens when both are given one case.

use super::lookup::ZONE;
use super::symptom::{self, Aspect, Sighting};
use crate::case::Case;
use crate::error::{Error, Result};
use crate::judge::compare::comparable;
use crate::observation::{Difference, Run, diff_text};
use crate::plan::Setting;
use crate::platform::Platform;
use crate::releases::Version;
use crate::subject::{Outcome, Participant, Party};
use std::time::Duration;

#[derive(Clone, Debug)]
pub(crate) struct Side {
    pub subject: Participant,
    pub setting: Setting,
    /// The data directory of the real CMake of that release.
    pub modules: Option<std::path::PathBuf>,
}

#[derive(Clone, Debug)]
pub(crate) struct Pairing {
    /// Always a real CMake.
    pub oracle: Side,
    pub rival: Side,
}

/// The answers to one case.
pub(super) struct Comparison {
    /// The oracle's, or else that of the other release if only the oracle crashed.
    pub first: Run,
    pub second: Option<Run>,
    pub sightings: Vec<Sighting>,
    pub differences: Vec<Difference>,
    pub diff: String,
}

/// Why a case has no answer from the oracle.
pub(super) struct Unjudged(pub String);

impl Side {
    pub fn name(&self) -> String {
        match self.subject.party {
            Party::Cmake => format!("CMake {}", self.setting.release),
            party => party.to_string(),
        }
    }

    fn observe(&self, case: &Case, time_limit: Duration) -> Result<Result<Run, (Aspect, String)>> {
        let name = self.name();
        match self.subject.observe(case, &self.setting, time_limit)? {
            Outcome::Observed(run) => Ok(Ok(run)),
            Outcome::Crashed(cause) => Ok(Err((Aspect::Crash, format!("{name} crashed: {cause}")))),
            Outcome::TimedOut => Ok(Err((Aspect::Timeout, format!("{name} ran out of time")))),
            Outcome::Unavailable(reason) => Err(Error::new(format!(
                "{name} cannot run a generated case here: {reason}"
            ))),
        }
    }
}

impl Pairing {
    pub fn platform(&self) -> Platform {
        self.oracle.setting.target.platform
    }

    pub(super) fn oldest(&self) -> &Version {
        (&self.oracle.setting.release).min(&self.rival.setting.release)
    }

    /// Two releases need not agree in what they leave unspecified.
    fn specified_differences(&self, case: &Case, oracle: &Run, rival: &Run) -> Vec<Difference> {
        if self.oracle.setting.release == self.rival.setting.release {
            return oracle.observation.diff(&rival.observation);
        }
        let [old, new] = comparable(
            case,
            [
                (&self.oracle.setting, &oracle.observation),
                (&self.rival.setting, &rival.observation),
            ],
        );
        old.diff(&new)
    }

    pub(super) fn compare(
        &self,
        case: &Case,
        time_limit: Duration,
    ) -> Result<Result<Comparison, Unjudged>> {
        let (oracle, rival) = rayon::join(
            || self.oracle.observe(case, time_limit),
            || self.rival.observe(case, time_limit),
        );
        Ok(match (oracle?, rival?) {
            (Ok(run), _) if !run.started => {
                let (name, stderr) = (self.oracle.name(), run.stderr.trim_end());
                Err(Unjudged(format!(
                    "{name} did not read the project\n{stderr}"
                )))
            }
            (Ok(oracle), Ok(rival)) => {
                let differences = self.specified_differences(case, &oracle, &rival);
                Ok(Comparison {
                    sightings: symptom::sightings(case, &differences, [&oracle, &rival]),
                    diff: diff_text(&differences, &self.oracle.name(), &self.rival.name()),
                    differences,
                    first: oracle,
                    second: Some(rival),
                })
            }
            (Ok(run), Err(mishap)) => Ok(Comparison::alone(case, run, mishap)),
            // The engine need not imitate a crash, but between two releases it is a difference.
            (Err(mishap), Ok(run)) if self.rival.subject.party == Party::Cmake && run.started => {
                Ok(Comparison::alone(case, run, mishap))
            }
            (Err((_, cause)), _) => Err(Unjudged(cause.lines().take(1).collect())),
        })
    }
}

impl Comparison {
    fn alone(case: &Case, run: Run, (aspect, cause): (Aspect, String)) -> Self {
        Self {
            first: run,
            second: None,
            sightings: vec![Sighting::of(case, None, aspect)],
            differences: Vec::new(),
            diff: cause,
        }
    }

    /// Whether an answer names something that exists outside the sandbox.
    pub fn sees_machine(&self) -> bool {
        let is_made_up = |path: &str| path.contains('$') || path.contains(ZONE);
        self.first
            .found_outside
            .iter()
            .any(|path| !is_made_up(path))
    }

    pub fn runs(&self) -> impl Iterator<Item = &Run> {
        std::iter::once(&self.first).chain(&self.second)
    }
}
