//! Runs the engine, which is linked into this program.

mod placed_host;
mod worker;

use super::Exit;
use super::disk::MAX_OUTPUT;
use crate::releases::Version;
use cmfind::cli::Invocation;
use cmfind::host::Host;
use std::io::{self, Write};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;
use std::time::{Duration, Instant};
pub(crate) use worker::take_over;
pub(super) use worker::{Job, run_in_worker};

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
    arguments.extend(explains.then_some("--explain"));
    arguments.into_iter().map(str::to_owned).collect()
}

/// Runs it in this process, where only the engine's own checks keep it to its time.
pub(super) fn run_here(arguments: Vec<String>, host: Arc<dyn Host>, time_limit: Duration) -> Exit {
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
