//! Whatever can configure a case's project: real CMake, the engine, or any other command.

mod disk;
pub(crate) mod engine;
mod live;
mod process;
mod simulated;

use crate::case::{Case, Need};
use crate::error::{Error, Result};
use crate::observation::{PackageEntries, Reader, Run, is_cut_short, mask_unspecified};
use crate::platform::{Platform, Route, Target};
use crate::project::{BUILD, Change, Configure, Plan, RECORD, Setting};
use crate::releases::{self, Cmake, Spec, System};
use crate::windows::Registry;
pub(crate) use disk::{Disk, is_plain_path, real_path, temp_directory};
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
    /// Reads a `--subject`: a program's path, or a command line in shell quoting.
    pub fn command(line: &str) -> Result<Self> {
        let words = if Path::new(line).is_file() {
            Some(vec![line.to_owned()])
        } else {
            shlex::split(line)
        };
        let Some((name, arguments)) = words.as_deref().and_then(<[_]>::split_first) else {
            return Err(Error::new(format!("`{line}` is not a command"))
                .fix("name a program, and close every quote"));
        };
        // It runs in a sandbox with a cleared environment, so relative names are settled here.
        let existing = |word: &str| std::path::absolute(word).ok().filter(|path| path.is_file());
        let program = if name.contains(['/', '\\']) {
            existing(name)
        } else {
            crate::releases::on_path(name).or_else(|| existing(name))
        };
        let program = program.ok_or_else(|| {
            Error::new(format!("cannot find the subject `{name}`")).fix("give its path")
        })?;
        if let Some(cmake) = installed_cmake(&program).filter(|_| arguments.is_empty()) {
            return Ok(Self::OtherCmake(cmake));
        }
        Ok(Self::Command(
            program,
            arguments
                .iter()
                .map(|word| existing(word).map_or_else(|| word.into(), OsString::from))
                .collect(),
        ))
    }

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

    /// Why this subject cannot run the case here, if it cannot.
    pub fn obstacle(&self, case: &Case, setting: &Setting) -> Option<String> {
        let target = setting.target;
        let is_simulated = self.is_simulated(case, setting);
        let is_here = target.host() == Platform::host() || target.route == Route::Wine;
        let reason = if let Some(reason) = route_obstacle(case, target) {
            reason
        } else if case.needs(Need::Machine) && matches!(self, Self::Replay) {
            "needs the machine's own packages, so it has no golden"
        } else if case.needs(Need::Processes)
            && (is_simulated || (matches!(self, Self::Replay) && target.host() != Platform::host()))
        {
            "runs programs, which a simulated machine cannot"
        } else if !is_simulated && !is_here {
            "needs a machine of that platform"
        } else if case.needs(Need::Modules) && matches!(self, Self::Replay) {
            "needs CMake's bundled modules, which only a live run has"
        } else if case.needs(Need::Compiler) && !has_compiler() {
            "needs a C compiler, and none is on PATH"
        } else if case.has_links()
            && !is_simulated
            && Platform::host() == Platform::Windows
            && !crate::windows::can_symlink()
        {
            "needs the privilege to create symbolic links"
        } else {
            return None;
        };
        Some(reason.to_owned())
    }
}

/// Why real CMake cannot answer for the case when it is reached this way, if it cannot.
pub(crate) fn route_obstacle(case: &Case, target: Target) -> Option<&'static str> {
    let is_native = target.route == Route::Native;
    let obstacles = [
        (
            Need::RealMac,
            is_native && target.platform == Platform::Macos,
            "needs a real Mac",
        ),
        (
            Need::RealWindows,
            is_native && target.platform == Platform::Windows,
            "needs a real Windows machine",
        ),
        (
            Need::Machine,
            is_native,
            "needs that platform's own packages",
        ),
        (
            Need::Compiler,
            is_native,
            "needs a compiler for that platform",
        ),
    ];
    obstacles
        .into_iter()
        .find(|(need, is_met, _)| !is_met && case.needs(*need))
        .map(|(.., reason)| reason)
}

/// Goes by the files beside it first, since any other program may do anything with `--version`.
fn installed_cmake(program: &Path) -> Option<Cmake> {
    let shared = program.parent()?.with_file_name("share").read_dir().ok()?;
    let is_cmake = program.file_stem()? == "cmake"
        && shared
            .flatten()
            .any(|entry| entry.path().join("Modules/CMake.cmake").is_file());
    is_cmake.then(|| {
        releases::resolve(&[Spec::Path(program.to_owned())], System::host())
            .ok()?
            .pop()
    })?
}

fn has_compiler() -> bool {
    // CMake finds Visual Studio without PATH.
    Platform::host() == Platform::Windows
        || ["cc", "gcc", "clang"]
            .iter()
            .any(|name| crate::releases::on_path(name).is_some())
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
