//! One release's reply to a case, where it is compared with another's and a breakdown is an answer too.

use super::{Column, TimeLimit, Verdict};
use crate::case::Case;
use crate::observation::{Observation, lock};
use crate::project::{Places, Recording};
use crate::report::Outcome;
use std::sync::Arc;

pub(crate) struct Reply {
    pub observation: Observation,
    /// Of the case's project, which tells of its own breakdown.
    pub recording: Option<Arc<Recording>>,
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
                    recording: run.recording,
                    ..Self::new(run.observation)
                });
            }
            (None, Outcome::Crash) => Observation::crash(),
            (None, Outcome::Timeout) => Observation::hang(),
            (None, _) => return Err(Box::new(verdict)),
        };
        Ok(Self {
            stderr: verdict.detail(),
            is_cut_off: true,
            ..Self::new(observation)
        })
    }

    /// A golden's answer.
    pub fn recorded(observation: Observation, case: &Case, column: &Column) -> Self {
        let manifest = case
            .project
            .as_ref()
            .and_then(|_| lock::manifest(&observation).ok());
        Self {
            recording: manifest
                .map(|it| Recording::new(&column.setting.release, Places::default(), it).into()),
            ..Self::new(observation)
        }
    }

    fn new(observation: Observation) -> Self {
        Self {
            observation,
            recording: None,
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

    /// Whether CMake itself crashes on the case.
    pub fn is_own_crash(&self) -> bool {
        self.observation.is_crash() && !self.is_cut_off
    }
}
