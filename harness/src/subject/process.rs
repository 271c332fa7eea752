//! Runs one configure as a process, within the limits of time and output.

use super::Crash;
use super::disk::{Disk, MAX_OUTPUT};
use super::machine::Exit;
use crate::error::{IoContext, Result};
use crate::plan::{BUILD, RECORD};
use crate::process::Group;
use crate::windows::Launch;
use std::process::ExitStatus;
use std::time::{Duration, Instant};

const STDERR: &str = "stderr.txt";

/// Runs `launch` in the sandbox's build directory.
pub(super) fn run(launch: Launch, disk: &Disk, time_limit: Duration) -> Result<Exit> {
    let Launch { program, args, env } = launch;
    // A file, unlike a pipe, needs no reader and cannot be held open by a stray child.
    let command = duct::cmd(&program, args)
        .dir(disk.directory.join(BUILD))
        .full_env(env)
        .stdin_null()
        .stdout_null()
        .stderr_path(disk.directory.join(STDERR));
    let has_flooded = || {
        [STDERR, RECORD].iter().any(|name| {
            disk.directory
                .join(name)
                .metadata()
                .is_ok_and(|file| file.len() > MAX_OUTPUT)
        })
    };
    let started = Instant::now();
    let running = Group::start(&command).cannot("run", &program)?;
    // Well above what a subject with several threads can do within its time.
    running.limit_work(time_limit * 8);
    let status = running.wait(|| started.elapsed() >= time_limit || has_flooded());
    let status = match status.cannot("run", &program)? {
        Some(status) => status,
        None if has_flooded() => {
            let cause = format!("it wrote more than the limit of {} MiB", MAX_OUTPUT >> 20);
            return Ok(Exit::crashed(cause, ""));
        }
        None => return Ok(Exit::TimedOut),
    };
    let stderr = String::from_utf8_lossy(&disk.read(STDERR).unwrap_or_default()).into_owned();
    Ok(match status.code() {
        Some(code @ (0 | 1)) => Exit::Finished {
            succeeded: code == 0,
            stderr,
            explanation: String::new(),
        },
        _ => Exit::Crashed(Crash {
            is_fault: is_fault(status, &stderr),
            ..Crash::new(status, &stderr)
        }),
    })
}

/// Whether the program ended by its own fault, and not by another's hand.
#[cfg(unix)]
fn is_fault(status: ExitStatus, stderr: &str) -> bool {
    use rustix::process::Signal;
    use std::os::unix::process::ExitStatusExt;
    let faults = [
        Signal::SEGV,
        Signal::ABORT,
        Signal::BUS,
        Signal::FPE,
        Signal::ILL,
    ];
    // Wine cuts an exception's code down to a byte, and says so on stderr.
    (faults.iter()).any(|fault| status.signal() == Some(fault.as_raw()))
        || stderr.contains("wine: Unhandled")
}

/// An unhandled exception's code has its top bit set, and `abort` gives 3.
#[cfg(windows)]
fn is_fault(status: ExitStatus, _: &str) -> bool {
    status.code().is_some_and(|code| code < 0 || code == 3)
}
