//! Runs a subject as a process on this machine, natively or under Wine.

use super::disk::MAX_OUTPUT;
use super::machine::{Machine, carry_out};
use super::{Disk, Outcome, Task, obstacle, real_project};
use crate::error::{Error, Result};
use crate::observation::Reader;
use crate::plan::{BUILD, Change, Configure, Layout, Plan};
use crate::platform::{Platform, Route};
use crate::process::{Exit, Launch, Limits, STDERR, watched};
use crate::project::MOST_OUTPUT;
use crate::text;
use crate::windows::{self, Guard, Prefix, Registry, Wine};
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

/// What holds the Windows registry of a run.
enum Windows {
    Wine(Prefix),
    Native(Guard),
}

/// How a subject runs one configure in a sandbox.
type Runner<'a> = dyn Fn(&Sandbox<'_>, &Configure<'_>) -> Result<Exit> + 'a;

pub(super) struct Sandbox<'a> {
    task: Task<'a>,
    pub layout: &'a Layout,
    /// CMake's data directory, as the subject spells it.
    pub modules: Option<String>,
    runner: &'a Runner<'a>,
    disk: Disk,
    windows: Option<Windows>,
}

/// `modules` is the data directory of the CMake whose bundled modules the subject loads.
pub(super) fn observe(
    task: Task<'_>,
    modules: Option<&Path>,
    runner: &Runner<'_>,
) -> Result<Outcome> {
    let Task { case, setting, .. } = task;
    if let Some(reason) = obstacle::on_this_machine(case, setting.target) {
        return Ok(Outcome::Unavailable(reason.to_owned()));
    }
    let modules = modules.map(|path| match setting.target.route {
        Route::Wine => windows::wine_path(path),
        _ => path.to_string_lossy().replace('\\', "/"),
    });
    if let Some(spec) = &case.project {
        let configure = |disk: Disk, configure: &Configure<'_>| {
            let sandbox = Sandbox {
                task,
                layout: &disk.layout(setting.target.route),
                modules: modules.clone(),
                runner,
                disk,
                windows: None,
            };
            sandbox.configure(configure)
        };
        return real_project::observe(case, spec, setting, task.time_limit, &configure)
            .map(Outcome::Observed);
    }
    let (_removed_last, disk) = Disk::temporary()?;
    let layout = disk.layout(setting.target.route);
    let plan = Plan::new(case, setting, layout.clone())?;
    let windows = match (setting.target.route, Platform::host()) {
        (Route::Wine, _) => Some(Windows::Wine(
            wine()?.prefix(&disk.directory.join("wine"), &plan.registry)?,
        )),
        (_, Platform::Windows) => match Guard::install(
            &crate::releases::cache_dir()?,
            &disk.directory,
            &plan.registry,
        ) {
            Err(windows::Error::Unavailable(reason)) => return Ok(Outcome::Unavailable(reason)),
            guard => Some(Windows::Native(guard?)),
        },
        _ => None,
    };
    let reader = Reader::new(&layout, setting, modules.clone());
    let mut sandbox = Sandbox {
        task,
        layout: &layout,
        modules,
        runner,
        disk,
        windows,
    };
    carry_out(&plan, &mut sandbox, reader)
}

fn wine() -> Result<&'static Wine> {
    static WINE: OnceLock<Result<Wine>> = OnceLock::new();
    WINE.get_or_init(|| Wine::locate().map_err(Error::from))
        .as_ref()
        .map_err(Clone::clone)
}

impl Sandbox<'_> {
    pub fn run_program(
        &self,
        program: &Path,
        leading: &[OsString],
        configure: &Configure<'_>,
    ) -> Result<Exit> {
        let project = self.task.case.project.as_ref();
        // A project's arguments name its directories already, and may stand for bytes that are not UTF-8.
        let (directories, spelt): (_, fn(&str) -> OsString) = match project {
            Some(_) => (Vec::new(), text::native),
            None => (self.task.setting.directory_arguments(self.layout), |it| {
                it.into()
            }),
        };
        let own = configure.arguments.iter().chain(&directories);
        let args = leading.iter().cloned().chain(own.map(|it| spelt(it)));
        let env = (configure.environment.iter()).map(|(name, value)| (spelt(name), spelt(value)));
        let launch = match &self.windows {
            Some(Windows::Wine(prefix)) => prefix.launch(program, args, env),
            _ => Launch {
                program: program.to_owned(),
                args: args.collect(),
                env: env.collect(),
            },
        };
        let (sandbox, time_limit) = (&self.disk.directory, self.task.time_limit);
        let most_output = project.map_or(MAX_OUTPUT, |_| MOST_OUTPUT);
        let run = |limits: Limits<'_>| {
            launch.run(&self.working_directory(), sandbox, limits, most_output)
        };
        let ending = match project {
            Some(_) => watched(
                &format!("CMake {}", self.task.setting.release),
                time_limit,
                run,
            ),
            None => run(Limits {
                time_limit,
                progress: &|_| {},
            }),
        }?;
        let stderr = match project {
            Some(_) => text::read(&sandbox.join(STDERR)),
            None => {
                String::from_utf8_lossy(&self.disk.read(STDERR).unwrap_or_default()).into_owned()
            }
        };
        Ok(Exit::of(ending, stderr, most_output))
    }

    pub fn working_directory(&self) -> PathBuf {
        match &self.task.case.project {
            Some(project) => std::path::absolute(project.working_directory()).unwrap_or_default(),
            None => self.disk.directory.join(BUILD),
        }
    }

    /// Now and then Wine gives up without a word. Only with real CMake, which says why it fails, is that plain.
    pub fn run_cmake(&self, program: &Path, configure: &Configure<'_>) -> Result<Exit> {
        let run = || self.run_program(program, &[], configure);
        match (run()?, &self.windows) {
            (
                Exit::Finished {
                    succeeded: false,
                    stderr,
                    ..
                },
                Some(Windows::Wine(_)),
            ) if stderr.is_empty() => run(),
            (exit, _) => Ok(exit),
        }
    }
}

impl Machine for Sandbox<'_> {
    fn apply(&self, change: &Change) -> Result<()> {
        self.disk.apply(change)
    }

    fn read(&self, path: &str) -> Option<Vec<u8>> {
        self.disk.read(path)
    }

    fn list(&self, path: &str) -> Vec<String> {
        self.disk.list(path)
    }

    fn configure(&self, configure: &Configure<'_>) -> Result<Exit> {
        (self.runner)(self, configure)
    }

    fn finish(&mut self) -> Result<Option<Registry>> {
        let registry = self.windows.take().map(|windows| match windows {
            Windows::Wine(prefix) => prefix.finish(),
            Windows::Native(guard) => guard.finish(),
        });
        Ok(registry.transpose()?)
    }
}
