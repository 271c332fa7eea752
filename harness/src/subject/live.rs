//! Runs a subject as a process on this machine, natively or under Wine.

use super::{Disk, Exit, Machine, Outcome, Subject, Terms, carry_out, engine, process};
use crate::case::Case;
use crate::error::{Error, Result};
use crate::observation::Reader;
use crate::platform::{Platform, Route};
use crate::project::{Change, Configure, Plan, Setting};
use crate::windows::{self, Guard, Launch, Prefix, Registry, Wine};
use std::ffi::OsString;
use std::path::PathBuf;
use std::sync::OnceLock;

/// What holds the Windows registry of a run.
enum Windows {
    Wine(Prefix),
    Native(Guard),
}

struct Live {
    disk: Disk,
    program: PathBuf,
    /// Before and after the plan's own arguments.
    leading: Vec<OsString>,
    trailing: Vec<String>,
    windows: Option<Windows>,
    terms: Terms,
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
    let like_cmake = setting.directory_arguments(&plan.layout);
    let ((program, leading), trailing) = match subject {
        Subject::Cmake(cmake) | Subject::OtherCmake(cmake) => {
            ((cmake.program.clone(), Vec::new()), like_cmake)
        }
        Subject::Command(program, leading) => ((program.clone(), leading.clone()), like_cmake),
        Subject::Engine { .. } | Subject::Replay => (
            engine::command(&setting.release, subject.modules(), terms.explains)?,
            plan.layout.directory_options(),
        ),
    };
    let modules = subject.modules().map(|path| match setting.target.route {
        Route::Wine => windows::wine_path(path),
        _ => path.to_string_lossy().replace('\\', "/"),
    });
    let reader = Reader::new(&plan.layout, setting, modules);
    carry_out(
        &plan,
        &mut Live {
            disk,
            program,
            leading,
            trailing,
            windows,
            terms,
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

impl Machine for Live {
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
        let args = self.leading.iter().cloned().chain(
            configure
                .arguments
                .iter()
                .chain(&self.trailing)
                .map(OsString::from),
        );
        let env = configure
            .environment
            .iter()
            .map(|(name, value)| (OsString::from(name), OsString::from(value)));
        let launch = match &self.windows {
            Some(Windows::Wine(prefix)) => prefix.launch(&self.program, args, env),
            _ => Launch {
                program: self.program.clone(),
                args: args.collect(),
                env: env.collect(),
            },
        };
        process::run(launch, &self.disk, self.terms)
    }

    fn finish(&mut self) -> Result<Option<Registry>> {
        let registry = self.windows.take().map(|windows| match windows {
            Windows::Wine(prefix) => prefix.finish(),
            Windows::Native(guard) => guard.finish(),
        });
        Ok(registry.transpose()?)
    }
}
