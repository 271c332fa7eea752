//! Whatever can configure a case's project: real CMake, the engine, or any other command.

mod command;
mod disk;
pub(crate) mod engine;
mod live;
mod obstacle;
mod process;
mod simulated;

use crate::case::{Case, Need};
use crate::error::Result;
use crate::observation::{PackageEntries, Reader, Run, is_cut_short, mask_unspecified};
use crate::platform::Route;
use crate::project::{BUILD, Change, Configure, Plan, RECORD, Setting};
use crate::releases::Cmake;
use crate::windows::Registry;
pub(crate) use disk::{Disk, is_plain_path, real_path, temp_directory};
pub(crate) use obstacle::route_obstacle;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::time::Duration;

#[derive(Clone, Debug)]
pub(crate) enum Subject {
    Cmake(Cmake),
    /// The engine in a worker process, with a CMake's data directory to load modules from.
    Engine {
        modules: Option<PathBuf>,
    },
    /// The engine in this process, on a simulated machine unless the case runs programs.
    Replay,
    /// A real CMake in the engine's place. Its project asks for its own release.
    OtherCmake(Cmake),
    /// A program with cmake's command line, and its first arguments.
    Command(PathBuf, Vec<OsString>),
}

/// How a subject's attempt at a case ended.
#[derive(Clone, Debug)]
pub(crate) enum Outcome {
    Observed(Run),
    /// With its cause and last output.
    Crashed(String),
    TimedOut,
    /// This machine cannot run the case, and why.
    Unavailable(String),
}

/// How each configure of a case is run.
#[derive(Clone, Copy)]
struct Terms {
    time_limit: Duration,
    /// Whether the engine tells on stdout how it searched.
    explains: bool,
}

/// How one configure ended.
#[derive(serde::Serialize, serde::Deserialize)]
enum Exit {
    Finished {
        succeeded: bool,
        stderr: String,
        explanation: String,
    },
    Crashed(String),
    TimedOut,
}

impl Exit {
    fn crashed(cause: impl std::fmt::Display, stderr: &str) -> Self {
        const LAST_LINES: usize = 20;
        let start = stderr
            .rmatch_indices('\n')
            .nth(LAST_LINES)
            .map_or(0, |(at, _)| at + 1);
        Self::Crashed(format!("{cause}\n{}", stderr[start..].trim_end()))
    }
}

/// A place to plant and configure a plan. Paths are relative to its sandbox.
trait Machine {
    fn apply(&self, change: &Change) -> Result<()>;
    fn read(&self, path: &str) -> Option<Vec<u8>>;
    fn list(&self, path: &str) -> Vec<String>;
    fn configure(&self, configure: &Configure<'_>) -> Result<Exit>;
    /// The package registries, on Windows. Nothing can be configured afterwards.
    fn finish(&mut self) -> Result<Option<Registry>>;
}

impl Subject {
    /// Runs `case` in a fresh sandbox. `time_limit` applies to each configure.
    pub fn observe(&self, case: &Case, setting: &Setting, time_limit: Duration) -> Result<Outcome> {
        crate::interrupt::check()?;
        let own_setting;
        let setting = match self {
            Self::OtherCmake(cmake) => {
                own_setting = Setting {
                    release: cmake.version.clone(),
                    ..*setting
                };
                &own_setting
            }
            _ => setting,
        };
        if let Some(reason) = self.obstacle(case, setting) {
            return Ok(Outcome::Unavailable(reason));
        }
        let mut outcome = self.run(
            case,
            setting,
            Terms {
                time_limit,
                explains: false,
            },
        )?;
        if let Outcome::Observed(run) = &mut outcome {
            mask_unspecified(case, setting, &mut run.observation);
        }
        Ok(outcome)
    }

    /// The engine's account of its searches, from another run. No other subject has one.
    pub fn explain(&self, case: &Case, setting: &Setting, time_limit: Duration) -> Option<String> {
        let is_engine = matches!(self, Self::Engine { .. } | Self::Replay);
        match is_engine.then(|| {
            self.run(
                case,
                setting,
                Terms {
                    time_limit,
                    explains: true,
                },
            )
        })? {
            Ok(Outcome::Observed(run)) => Some(run.explanation),
            _ => None,
        }
    }

    fn run(&self, case: &Case, setting: &Setting, terms: Terms) -> Result<Outcome> {
        if self.is_simulated(case, setting) {
            simulated::observe(case, setting, self.modules(), terms)
        } else {
            live::observe(self, case, setting, terms)
        }
    }

    /// What the subject is called in messages.
    pub fn name(&self) -> &'static str {
        match self {
            Self::Cmake(_) => "CMake",
            Self::Engine { .. } | Self::Replay => "the engine",
            Self::OtherCmake(_) | Self::Command(..) => "the subject",
        }
    }

    /// The data directory of the CMake whose bundled modules it loads.
    fn modules(&self) -> Option<&Path> {
        match self {
            Self::Cmake(cmake) | Self::OtherCmake(cmake) => cmake.data_dir.as_deref(),
            Self::Engine { modules } => modules.as_deref(),
            Self::Replay | Self::Command(..) => None,
        }
    }

    fn is_simulated(&self, case: &Case, setting: &Setting) -> bool {
        match self {
            Self::Replay => !case.needs(Need::Processes),
            Self::Engine { .. } => setting.target.route == Route::Wine,
            Self::Cmake(_) | Self::OtherCmake(_) | Self::Command(..) => false,
        }
    }
}

/// Carries out a plan and reads what it leaves behind. Every subject goes through here.
fn carry_out(
    plan: &Plan<'_>,
    machine: &mut dyn Machine,
    mut reader: Reader<'_>,
) -> Result<Outcome> {
    let mut packages_before = PackageEntries::from_registry(&plan.registry);
    for (index, configure) in plan.configures.iter().enumerate() {
        configure
            .changes
            .iter()
            .try_for_each(|change| machine.apply(change))?;
        if index == 0 {
            packages_before.extend(user_packages(plan, machine));
        }
        match machine.configure(configure)? {
            Exit::Finished {
                succeeded,
                stderr,
                explanation,
            } => {
                reader.read_explanation(&explanation);
                let record = machine.read(RECORD).unwrap_or_default();
                if is_cut_short(&record) {
                    return Ok(Outcome::Crashed(
                        "its answers are cut short; is the disk full?".to_owned(),
                    ));
                }
                reader.read_configure(configure, succeeded, &stderr, &record, || {
                    machine.read(&format!("{BUILD}/CMakeCache.txt"))
                });
            }
            Exit::Crashed(cause) => return Ok(Outcome::Crashed(plan.layout.abstract_from(&cause))),
            Exit::TimedOut => return Ok(Outcome::TimedOut),
        }
    }
    let mut packages_after = machine
        .finish()?
        .as_ref()
        .map(PackageEntries::from_registry)
        .unwrap_or_default();
    packages_after.extend(user_packages(plan, machine));
    Ok(Outcome::Observed(
        reader.finish(&packages_before, &packages_after),
    ))
}

/// The package and the text of each file in the user package registry.
fn user_packages(plan: &Plan<'_>, machine: &dyn Machine) -> Vec<(String, Vec<u8>)> {
    let mut entries = Vec::new();
    for package in machine.list(&plan.user_packages) {
        let directory = format!("{}/{package}", plan.user_packages);
        let texts = machine
            .list(&directory)
            .into_iter()
            .filter_map(|name| machine.read(&format!("{directory}/{name}")));
        entries.extend(texts.map(|text| (package.clone(), text)));
    }
    entries
}
