//! Two subjects, and what happens when both are given one case.

use super::symptom::{self, Aspect, Sighting};
use crate::case::Case;
use crate::error::{Error, Result};
use crate::observation::{Difference, Observation, Run, diff_text};
use crate::platform::Platform;
use crate::project::Setting;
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
pub(crate) struct Duel {
    /// Always a real CMake.
    pub oracle: Side,
    pub rival: Side,
}

/// The answers to one case.
pub(super) struct Bout {
    pub oracle: Run,
    pub rival: Option<Run>,
    pub sightings: Vec<Sighting>,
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

impl Duel {
    pub fn platform(&self) -> Platform {
        self.oracle.setting.target.platform
    }

    pub(super) fn oldest(&self) -> &Version {
        (&self.oracle.setting.release).min(&self.rival.setting.release)
    }

    /// Two releases need not agree in what they leave unspecified.
    fn specified_differences(&self, oracle: &Run, rival: &Run) -> Vec<Difference> {
        let mut sides = [oracle, rival].map(|run| run.observation.clone());
        if self.oracle.setting.release != self.rival.setting.release {
            sides = Observation::specified_in_both(sides);
        }
        sides[0].diff(&sides[1])
    }

    pub(super) fn fight(
        &self,
        case: &Case,
        time_limit: Duration,
    ) -> Result<Result<Bout, Unjudged>> {
        let oracle = match self.oracle.observe(case, time_limit)? {
            Ok(run) if run.started => run,
            Ok(run) => {
                let (name, stderr) = (self.oracle.name(), run.stderr.trim_end());
                return Ok(Err(Unjudged(format!(
                    "{name} did not read the project\n{stderr}"
                ))));
            }
            Err((_, cause)) => return Ok(Err(Unjudged(cause.lines().take(1).collect()))),
        };
        let (rival, sightings, diff) = match self.rival.observe(case, time_limit)? {
            Ok(rival) => {
                let differences = self.specified_differences(&oracle, &rival);
                let sightings = symptom::sightings(case, &differences, [&oracle, &rival]);
                let diff = diff_text(&differences, &self.oracle.name(), &self.rival.name());
                (Some(rival), sightings, diff)
            }
            Err((aspect, cause)) => (None, vec![Sighting::of(case, None, aspect)], cause),
        };
        Ok(Ok(Bout {
            oracle,
            rival,
            sightings,
            diff,
        }))
    }
}

impl Bout {
    pub fn runs(&self) -> impl Iterator<Item = &Run> {
        std::iter::once(&self.oracle).chain(&self.rival)
    }
}
