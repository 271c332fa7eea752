//! Runs one configure as a process, within the limits of time and output.

use super::Exit;
use super::disk::{Disk, MAX_OUTPUT};
use crate::error::{IoContext, Result};
use crate::process::Group;
use crate::project::{BUILD, RECORD};
use crate::windows::Launch;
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
            return Ok(Exit::Crashed(format!(
                "it wrote more than the limit of {} MiB",
                MAX_OUTPUT >> 20
            )));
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
        _ => Exit::crashed(status, &stderr),
    })
}
