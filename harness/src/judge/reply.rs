//! One release's reply to a case, where it is compared with another's and a breakdown is an answer too.

use super::{Column, TimeLimit, Verdict};
use crate::case::Case;
use crate::observation::Observation;
use crate::report::Outcome;

pub(crate) struct Reply {
    pub observation: Observation,
    pub stderr: String,
    pub unspecified: usize,
    /// Whether it ran out of time or was ended, and so says nothing of the case.
    is_cut_off: bool,
}

impl Reply {
    /// If the release could not be asked, the verdict says why.
    pub fn of(case: &Case, column: &Column, time_limit: TimeLimit) -> Result<Self, Box<Verdict>> {
        let mut verdict = Verdict::new(column.setting.target.route);
        let observation = match (
            column.ask_cmake(case, time_limit, &mut verdict),
            verdict.outcome(),
        ) {
            (Some(run), _) => {
                return Ok(Self {
                    stderr: run.stderr,
                    unspecified: run.unspecified,
                    ..Self::recorded(run.observation)
                });
            }
            (None, Outcome::Crash) => Observation::crash(),
            (None, Outcome::Timeout) => Observation::hang(),
            (None, _) => return Err(Box::new(verdict)),
        };
        Ok(Self {
            stderr: verdict.detail(),
            is_cut_off: true,
            ..Self::recorded(observation)
        })
    }

    pub fn recorded(observation: Observation) -> Self {
        Self {
            observation,
            stderr: String::new(),
            unspecified: 0,
            is_cut_off: false,
        }
    }

    /// What it does instead of answering.
    pub fn breakdown(&self) -> Option<&'static str> {
        let hangs = self.observation == Observation::hang();
        self.observation
            .is_crash()
            .then_some("crashes")
            .or(hangs.then_some("passes the time limit"))
    }

    /// Whether CMake itself faults on the case.
    pub fn is_fault(&self) -> bool {
        self.observation.is_crash() && !self.is_cut_off
    }
}
