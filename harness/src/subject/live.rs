//! Runs a subject as a process on this machine, natively or under Wine.

use super::{Disk, Exit, Machine, Outcome, Subject, Terms, carry_out, engine, process};
use crate::case::{Case, Need};
use crate::error::{Error, Result};
use crate::observation::Reader;
use crate::platform::{Platform, Route};
use crate::project::{BUILD, Change, Configure, Layout, Plan, Setting, TEMP};
use crate::windows::{self, Guard, Launch, Prefix, Registry, Wine};
use std::ffi::OsString;
use std::path::Path;
use std::sync::OnceLock;

/// What holds the Windows registry of a run.
enum Windows {
    Wine(Prefix),
    Native(Guard),
}

struct Live<'a> {
    subject: &'a Subject,
    setting: &'a Setting,
    layout: &'a Layout,
    terms: Terms,
    /// CMake's data directory, as the subject spells it.
    modules: Option<String>,
    runs_programs: bool,
    disk: Disk,
    windows: Option<Windows>,
}

pub(super) fn observe(
    subject: &Subject,
    case: &Case,
    setting: &Setting,
    terms: Terms,
) -> Result<Outcome> {
    let (_removed_last, disk) = Disk::temporary()?;
    let plan = Plan::new(case, setting, disk.layout(setting.target.route))?;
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
    let modules = subject.modules().map(|path| match setting.target.route {
        Route::Wine => windows::wine_path(path),
        _ => path.to_string_lossy().replace('\\', "/"),
    });
    let reader = Reader::new(&plan.layout, setting, modules.clone());
    let runs_programs = case.needs(Need::Processes);
    carry_out(
        &plan,
        &mut Live {
            subject,
            setting,
            layout: &plan.layout,
            terms,
            modules,
            runs_programs,
            disk,
            windows,
        },
        reader,
    )
}

fn wine() -> Result<&'static Wine> {
    static WINE: OnceLock<Result<Wine>> = OnceLock::new();
    WINE.get_or_init(|| Wine::locate().map_err(Error::from))
        .as_ref()
        .map_err(Clone::clone)
}

impl Live<'_> {
    fn run_program(
        &self,
        program: &Path,
        leading: &[OsString],
        configure: &Configure<'_>,
    ) -> Result<Exit> {
        let own = [
            configure.arguments.clone(),
            self.setting.directory_arguments(self.layout),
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
        process::run(launch, &self.disk, self.terms.time_limit)
    }

    fn run_engine(&self, configure: &Configure<'_>) -> Result<Exit> {
        let leading = engine::arguments(
            &self.setting.release,
            self.modules.as_deref(),
            self.terms.explains,
        );
        engine::run_in_worker(&engine::Job {
            arguments: [
                leading,
                configure.arguments.clone(),
                self.layout.directory_options(),
            ]
            .concat(),
            environment: configure.environment.clone().into_iter().collect(),
            current_dir: self.layout.seen(BUILD).into(),
            temp_dir: self.layout.seen(TEMP).into(),
            time_limit: self.terms.time_limit,
            runs_programs: self.runs_programs,
        })
    }
}

impl Machine for Live<'_> {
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
        match self.subject {
            Subject::Cmake(cmake) | Subject::OtherCmake(cmake) => {
                self.run_program(&cmake.program, &[], configure)
            }
            Subject::Command(program, leading) => self.run_program(program, leading, configure),
            Subject::Engine { .. } | Subject::Replay => self.run_engine(configure),
        }
    }

    fn finish(&mut self) -> Result<Option<Registry>> {
        let registry = self.windows.take().map(|windows| match windows {
            Windows::Wine(prefix) => prefix.finish(),
            Windows::Native(guard) => guard.finish(),
        });
        Ok(registry.transpose()?)
    }
}
