//! Runs one process under a time limit, and leaves none of its children behind.

use super::disk::{Disk, MAX_OUTPUT};
use super::{Exit, Terms};
use crate::error::{IoContext, Result};
use crate::interrupt;
use crate::project::{BUILD, RECORD};
use crate::windows::Launch;
use std::time::{Duration, Instant};

const STDOUT: &str = "stdout.txt";
const STDERR: &str = "stderr.txt";
const CHECK_EVERY: Duration = Duration::from_millis(100);

/// Runs `launch` in the sandbox's build directory.
pub(super) fn run(
    launch: Launch,
    disk: &Disk,
    Terms {
        time_limit,
        explains,
    }: Terms,
) -> Result<Exit> {
    let Launch { program, args, env } = launch;
    // A file, unlike a pipe, needs no reader and cannot be held open by a stray child.
    let command = duct::cmd(&program, args)
        .dir(disk.directory.join(BUILD))
        .full_env(env)
        .stdin_null()
        .stderr_path(disk.directory.join(STDERR));
    let command = if explains {
        command.stdout_path(disk.directory.join(STDOUT))
    } else {
        command.stdout_null()
    };
    let running = Group(
        in_own_group(command.unchecked())
            .start()
            .cannot("run", &program)?,
    );
    let started = Instant::now();
    let status = loop {
        if let Some(output) = running
            .0
            .wait_timeout(CHECK_EVERY.min(time_limit))
            .cannot("wait for", &program)?
        {
            break output.status;
        }
        interrupt::check()?;
        if started.elapsed() >= time_limit {
            return Ok(Exit::TimedOut);
        }
        if [STDERR, RECORD].iter().any(|name| {
            disk.directory
                .join(name)
                .metadata()
                .is_ok_and(|file| file.len() > MAX_OUTPUT)
        }) {
            return Ok(Exit::Crashed(format!(
                "it wrote more than the limit of {} MiB",
                MAX_OUTPUT >> 20
            )));
        }
    };
    drop(running);
    interrupt::check()?;
    let [stderr, explanation] = [STDERR, STDOUT]
        .map(|name| String::from_utf8_lossy(&disk.read(name).unwrap_or_default()).into_owned());
    Ok(match status.code() {
        Some(code @ (0 | 1)) => Exit::Finished {
            succeeded: code == 0,
            stderr,
            explanation,
        },
        _ => Exit::Crashed(format!("{status}\n{}", last_lines(&stderr))),
    })
}

fn last_lines(text: &str) -> &str {
    let start = text
        .rmatch_indices('\n')
        .nth(20)
        .map_or(0, |(at, _)| at + 1);
    text[start..].trim_end()
}

/// A process and all that it starts. Dropping it ends them.
struct Group(duct::Handle);

impl Drop for Group {
    fn drop(&mut self) {
        end_children(&self.0);
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}

#[cfg(unix)]
fn in_own_group(command: duct::Expression) -> duct::Expression {
    command.before_spawn(|command| {
        std::os::unix::process::CommandExt::process_group(command, 0);
        Ok(())
    })
}

#[cfg(unix)]
fn end_children(leader: &duct::Handle) {
    use rustix::process::{Pid, Signal, kill_process_group};
    for group in leader
        .pids()
        .into_iter()
        .filter_map(|id| Pid::from_raw(id.try_into().ok()?))
    {
        let _ = kill_process_group(group, Signal::KILL);
    }
}

#[cfg(windows)]
fn in_own_group(command: duct::Expression) -> duct::Expression {
    command
}

#[cfg(windows)]
fn end_children(leader: &duct::Handle) {
    if let Ok(None) = leader.try_wait() {
        for id in leader.pids() {
            let _ = duct::cmd!("taskkill", "/F", "/T", "/PID", id.to_string())
                .stdout_null()
                .stderr_null()
                .run();
        }
    }
}
