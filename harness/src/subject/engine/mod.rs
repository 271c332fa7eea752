//! Runs the engine, which is linked into this program.

mod hosts;
mod simulated;
mod worker;

use super::disk::MAX_OUTPUT;
use super::{Outcome, Subject, Task, live, obstacle};
use crate::case::Need;
use crate::error::Result;
use crate::plan::{BUILD, TEMP};
use crate::platform::{Platform, Route};
use crate::process::Exit;
use crate::releases::Version;
use cmfind::cli::Invocation;
use cmfind::host::Host;
use std::io::{self, Write};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::{Duration, Instant};
pub(crate) use worker::take_over;

/// The engine beside a real CMake, whose data directory it loads modules from.
#[derive(Debug)]
pub(super) struct Engine {
    pub modules: Option<PathBuf>,
}

impl Subject for Engine {
    fn attempt(&self, task: Task<'_>) -> Result<Outcome> {
        match task.setting.target.route {
            Route::Wine => simulated::observe(task, self.modules.as_deref()),
            _ => in_worker(task, self.modules.as_deref()),
        }
    }
}

/// The engine on a machine like the one that gave a golden.
#[derive(Debug)]
pub(super) struct Replay;

impl Subject for Replay {
    fn attempt(&self, task: Task<'_>) -> Result<Outcome> {
        if let Some(reason) = obstacle::in_replay(task.case) {
            return Ok(Outcome::Unavailable(reason.to_owned()));
        }
        let is_here = task.setting.target.host() == Platform::host();
        match simulated::observe(task, None)? {
            Outcome::Unavailable(_) if is_here => in_worker(task, None),
            outcome => Ok(outcome),
        }
    }
}

fn in_worker(task: Task<'_>, modules: Option<&Path>) -> Result<Outcome> {
    live::observe(task, modules, &|sandbox, configure| {
        let leading = arguments(
            &task.setting.release,
            sandbox.modules.as_deref(),
            task.explains,
        );
        let (directories, current_dir) = match task.case.project {
            Some(_) => (Vec::new(), sandbox.working_directory()),
            None => (
                sandbox.layout.directory_options(),
                sandbox.layout.seen(BUILD).into(),
            ),
        };
        worker::run_in_worker(&worker::Job {
            arguments: [leading, configure.arguments.clone(), directories].concat(),
            environment: configure.environment.clone().into_iter().collect(),
            current_dir,
            temp_dir: sandbox.layout.seen(TEMP).into(),
            time_limit: task.time_limit,
            runs_programs: task.case.needs(Need::Processes),
        })
    })
}

/// The first arguments of a `cmfind` that configures as `release` does.
pub(crate) fn arguments(release: &Version, modules: Option<&str>, explains: bool) -> Vec<String> {
    let release = format!(
        "{}.{}.{}",
        release.major(),
        release.minor(),
        release.patch()
    );
    let mut arguments = vec!["configure", "--as", &release];
    arguments.extend(
        modules
            .into_iter()
            .flat_map(|modules| ["--cmake-root", modules]),
    );
    arguments.extend(explains.then_some("--explain=full"));
    arguments.into_iter().map(str::to_owned).collect()
}

/// Runs it in this process, where only the engine's own checks keep it to its time.
fn run_here(arguments: Vec<String>, host: Arc<dyn Host>, time_limit: Duration) -> Exit {
    let invocation = Invocation::new(arguments).host(host).time_limit(time_limit);
    let (started, mut stdout, mut stderr) =
        (Instant::now(), Bounded(Vec::new()), Bounded(Vec::new()));
    let code = catch_unwind(AssertUnwindSafe(|| {
        invocation.run(&mut stdout, &mut stderr)
    }));
    let [stderr, explanation] =
        [stderr, stdout].map(|stream| String::from_utf8_lossy(&stream.0).into_owned());
    match code {
        _ if started.elapsed() >= time_limit => Exit::TimedOut,
        Ok(code @ (0 | 1)) => Exit::Finished {
            succeeded: code == 0,
            stderr,
            explanation,
        },
        Ok(code) => Exit::crashed(format_args!("exit status: {code}"), &stderr),
        Err(panic) => {
            let message = panic
                .downcast_ref::<String>()
                .map(String::as_str)
                .or(panic.downcast_ref::<&str>().copied());
            Exit::crashed("panic", message.unwrap_or_default())
        }
    }
}

/// Keeps the start of what is written, so that an endless loop cannot fill the memory.
struct Bounded(Vec<u8>);

impl Write for Bounded {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if (self.0.len() as u64) < MAX_OUTPUT {
            self.0.extend_from_slice(bytes);
        }
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
