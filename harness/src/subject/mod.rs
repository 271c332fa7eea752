//! Whatever can configure a case's project: real CMake, the engine, or any other command.

mod disk;
pub(crate) mod engine;
mod live;
mod machine;
mod obstacle;
mod program;
mod real_project;

use crate::case::{Case, Need};
use crate::error::Result;
use crate::observation::{Run, leave_out_unspecified};
use crate::plan::Setting;
use crate::process::Crash;
use crate::releases::Cmake;
pub(crate) use disk::{Disk, is_plain_path, sandbox_volume, temp_directory};
pub(crate) use obstacle::route_obstacle;
pub(crate) use real_project::plain_script;
use std::fmt;
use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

trait Subject: fmt::Debug + Send + Sync {
    /// Runs the task's case in a fresh sandbox.
    fn attempt(&self, task: Task<'_>) -> Result<Outcome>;
}

#[derive(Clone, Copy)]
struct Task<'a> {
    case: &'a Case,
    setting: &'a Setting,
    /// For each configure.
    time_limit: Duration,
    /// Whether the engine tells on stdout how it searched.
    explains: bool,
}

/// Who is to blame for what a subject does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Party {
    /// The oracle.
    Cmake,
    Engine,
    /// What `--subject` puts in the engine's place.
    Other,
}

impl fmt::Display for Party {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Cmake => "CMake",
            Self::Engine => "the engine",
            Self::Other => "the subject",
        })
    }
}

/// A subject, and the part that it plays in a run.
#[derive(Clone, Debug)]
pub(crate) struct Participant {
    pub party: Party,
    subject: Arc<dyn Subject>,
}

/// How a subject's attempt at a case ended.
#[derive(Clone, Debug)]
pub(crate) enum Outcome {
    Observed(Run),
    Crashed(Crash),
    TimedOut,
    /// This machine cannot run the case, and why.
    Unavailable(String),
}

impl Participant {
    fn new(party: Party, subject: impl Subject + 'static) -> Self {
        Self {
            party,
            subject: Arc::new(subject),
        }
    }

    pub fn cmake(cmake: Cmake) -> Self {
        Self::new(Party::Cmake, program::RealCmake(cmake))
    }

    /// The engine on this machine, with a CMake's data directory to load modules from.
    pub fn engine(modules: Option<PathBuf>) -> Self {
        Self::new(Party::Engine, engine::Engine { modules })
    }

    /// The engine without any CMake, on a simulated machine unless the case runs programs.
    pub fn replay() -> Self {
        Self::new(Party::Engine, engine::Replay)
    }

    /// What the subject answers, less what CMake leaves unspecified. `time_limit` applies to each configure.
    pub fn observe(&self, case: &Case, setting: &Setting, time_limit: Duration) -> Result<Outcome> {
        let attempt = |case: &Case| {
            crate::interrupt::check()?;
            self.subject.attempt(Task {
                case,
                setting,
                time_limit,
                explains: false,
            })
        };
        let mut outcome = attempt(case)?;
        if case.project.is_some() {
            return match outcome {
                Outcome::Observed(run) if !case.steps.is_empty() => {
                    self.add_steps(run, case, setting, time_limit)
                }
                outcome => Ok(outcome),
            };
        }
        if let Outcome::Observed(run) = &mut outcome {
            // The system's directories were hidden, though the case turned out to put a root before them.
            if run.lacked_system_paths {
                return self.observe(&case.needing(Need::SystemPaths), setting, time_limit);
            }
            leave_out_unspecified(case, setting, run, &|variant| match attempt(variant)? {
                Outcome::Observed(run) => Ok(Some(run)),
                _ => Ok(None),
            })?;
        }
        Ok(outcome)
    }

    /// The steps beside a real project are asked apart from it, on the same tree.
    fn add_steps(
        &self,
        of_project: Run,
        case: &Case,
        setting: &Setting,
        time_limit: Duration,
    ) -> Result<Outcome> {
        let mut outcome = self.observe(
            &Case {
                project: None,
                ..case.clone()
            },
            setting,
            time_limit,
        )?;
        if let Outcome::Observed(run) = &mut outcome {
            run.observation.0.extend(of_project.observation.0);
            run.stderr.push_str(&of_project.stderr);
            run.recording = of_project.recording;
        }
        Ok(outcome)
    }

    /// The engine's account of its searches, from another run. No other subject has one.
    pub fn explain(&self, case: &Case, setting: &Setting, time_limit: Duration) -> Option<String> {
        let task = Task {
            case,
            setting,
            time_limit,
            explains: true,
        };
        match (self.party == Party::Engine).then(|| self.subject.attempt(task))? {
            Ok(Outcome::Observed(run)) => Some(run.explanation),
            _ => None,
        }
    }
}
