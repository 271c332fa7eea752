//! Holds a project to its lock.

use super::Verdict;
use super::case_run::CaseRun;
use crate::experiment::{Contrast, Runner, Side, View};
use crate::golden::RecordedAnswer;
use crate::observation::{Run, flat_lock, lock};
use crate::project::{Manifest, Places, Recording, Stop};
use crate::releases::Version;
use crate::report::Outcome;
use crate::subject::Party;

impl CaseRun<'_> {
    /// The answer that a project is held to, even if it is stale, and the release that gave it.
    pub(super) fn lock(&self) -> Option<(Version, RecordedAnswer<'_>)> {
        self.case.project.as_ref()?;
        self.golden?.row(self.case)?.nearest(&self.column.setting)
    }

    /// Says whether `party`'s run of the project departs from the lock.
    pub(super) fn hold_to_lock(&self, party: Party, run: &Run, verdict: &mut Verdict) -> bool {
        let (Some(spec), Some(side)) = (&self.case.project, self.side(party, run)) else {
            return false;
        };
        if let (Party::Cmake, Some(stop @ (Stop::Crashed(_) | Stop::TimedOut(_)))) =
            (party, &side.recording.stop)
        {
            verdict.breakdown(
                party,
                if matches!(stop, Stop::Crashed(_)) {
                    Outcome::Crash
                } else {
                    Outcome::Timeout
                },
                stop.text(),
                "",
            );
            return true;
        }
        let Some((release, answer)) = self.lock() else {
            verdict.warnings.insert(
                "this project is not locked: no golden holds what it finds on this platform"
                    .to_owned(),
            );
            return false;
        };
        let (manifest, view) = match flat_lock::is_flat(answer.observation) {
            true => (
                Ok(Manifest::default()),
                View::FlatLock(answer.observation.clone()),
            ),
            false => (lock::manifest(answer.observation), View::Lock),
        };
        let locked = match manifest {
            Ok(manifest) => Side {
                label: format!(
                    "the lock{}",
                    String::from_iter(answer.earlier.iter().map(|it| format!(" of {it}")))
                ),
                recording: Recording::new(&release, Places::default(), manifest).into(),
                runner: None,
            },
            Err(damage) => {
                verdict.add(Outcome::Error, damage.to_string(), "");
                return true;
            }
        };
        let outcome = match party {
            Party::Cmake if self.is_stale() => Outcome::StaleGolden,
            Party::Cmake => Outcome::LockChanged,
            _ => Outcome::Differ,
        };
        verdict.contrast(outcome, Contrast::new(spec, [locked, side], view))
    }

    /// Says whether a subject finds anything else for the project than CMake does.
    pub(super) fn hold_to_cmake(
        &self,
        oracle: &Run,
        party: Party,
        run: &Run,
        verdict: &mut Verdict,
    ) -> bool {
        match (
            &self.case.project,
            self.side(Party::Cmake, oracle),
            self.side(party, run),
        ) {
            (Some(spec), Some(first), Some(second)) => verdict.contrast(
                Outcome::Differ,
                Contrast::new(spec, [first, second], View::Outside),
            ),
            _ => false,
        }
    }

    fn side(&self, party: Party, run: &Run) -> Option<Side> {
        let runner = self.column.runner(self.case, self.judge.time_limit);
        let runner: Option<Runner> = runner.filter(|_| party == Party::Cmake);
        Some(Side {
            label: if party == Party::Cmake {
                "this build".to_owned()
            } else {
                party.to_string()
            },
            recording: run.recording.clone()?,
            runner,
        })
    }
}
