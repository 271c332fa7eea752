//! Runs a subject as a process on this machine, natively or under Wine.

use super::machine::{Exit, Machine, carry_out};
use super::{Disk, Outcome, Task, obstacle, process, real_project};
use crate::error::{Error, Result};
use crate::observation::Reader;
use crate::plan::{Change, Configure, Layout, Plan};
use crate::platform::{Platform, Route, slashed};
use crate::windows::{self, Guard, Launch, Prefix, Registry, Wine};
use std::ffi::OsString;
use std::path::Path;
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
    let (_removed_last, disk) = Disk::temporary()?;
    let source = case
        .project
        .as_ref()
        .map(|project| slashed(&project.directory));
    let layout = disk.layout(setting.target.route).with_source(source);
    let plan = Plan::new(case, setting, layout.clone())?;
    let windows = match (setting.target.route, Platform::host()) {
        (Route::Wine, _) => Some(Windows::Wine(
            wine()?.prefix(&disk.directory.join("wine"), &plan.registry)?,
        )),
        (_, Platform::Windows) if case.project.is_none() => match Guard::install(
            &crate::releases::cache_dir()?,
            &disk.directory,
            &plan.registry,
        ) {
            Err(windows::Error::Unavailable(reason)) => return Ok(Outcome::Unavailable(reason)),
            guard => Some(Windows::Native(guard?)),
        },
        _ => None,
    };
    let modules = modules.map(|path| match setting.target.route {
        Route::Wine => windows::wine_path(path),
        _ => path.to_string_lossy().replace('\\', "/"),
    });
    let reader = Reader::new(&layout, setting, modules.clone());
    let mut sandbox = Sandbox {
        task,
        layout: &layout,
        modules,
        runner,
        disk,
        windows,
    };
    match &case.project {
        Some(path) => real_project::carry_out(
            (case, path),
            setting,
            plan,
            &sandbox.disk.directory,
            &sandbox,
        ),
        None => carry_out(&plan, &mut sandbox, reader),
    }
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
        let own = [
            configure.arguments.clone(),
            self.task.setting.directory_arguments(self.layout),
        ]
        .concat();
        let args = leading
            .iter()
            .cloned()
            .chain(own.into_iter().map(OsString::from));
        let env = configure
            .environment
            .iter()
            .map(|(name, value)| (OsString::from(name), OsString::from(value)));
        let launch = match &self.windows {
            Some(Windows::Wine(prefix)) => prefix.launch(program, args, env),
            _ => Launch {
                program: program.to_owned(),
                args: args.collect(),
                env: env.collect(),
            },
        };
        process::run(launch, &self.disk, self.task.time_limit)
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
