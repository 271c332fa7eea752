//! Child processes that leave nothing behind.

use crate::interrupt;
use std::io;
use std::process::ExitStatus;
use std::time::Duration;

/// How soon a wait notices Ctrl-C or its time limit.
pub(crate) const CHECK_EVERY: Duration = Duration::from_millis(100);

/// A process and all that it starts. Dropping it ends them.
pub(crate) struct Group(duct::Handle);

impl Group {
    pub fn start(command: &duct::Expression) -> io::Result<Self> {
        in_own_group(command.unchecked()).start().map(Self)
    }

    /// Makes the system end a busy process after this much work, should the harness be killed before it can.
    #[cfg(target_os = "linux")]
    pub fn limit_work(&self, work: Duration) {
        use rustix::process::{Pid, Resource, Rlimit, prlimit};
        let seconds = Some(work.as_secs());
        for process in self
            .0
            .pids()
            .into_iter()
            .filter_map(|id| Pid::from_raw(id.try_into().ok()?))
        {
            let _ = prlimit(
                Some(process),
                Resource::Cpu,
                Rlimit {
                    current: seconds,
                    maximum: seconds,
                },
            );
        }
    }

    #[cfg(not(target_os = "linux"))]
    pub fn limit_work(&self, _: Duration) {}

    /// Waits until the process ends, or gives `None` once `is_overdue` says so. Ctrl-C is an error.
    pub fn wait(self, mut is_overdue: impl FnMut() -> bool) -> io::Result<Option<ExitStatus>> {
        loop {
            let status = self
                .0
                .wait_timeout(CHECK_EVERY)?
                .map(|output| output.status);
            if interrupt::requested() {
                return Err(io::ErrorKind::Interrupted.into());
            }
            if status.is_some() || is_overdue() {
                return Ok(status);
            }
        }
    }
}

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
