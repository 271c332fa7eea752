//! Child processes that leave nothing behind.

mod exit;
#[cfg(windows)]
mod job;
mod run;
mod watch;

use crate::interrupt;
pub(crate) use exit::{Crash, Exit};
#[cfg(windows)]
use job::Job as Family;
pub(crate) use run::{Ending, Launch, Limits, RECORD, STDERR, STDOUT};
use std::io;
use std::process::{ExitStatus, Output};
use std::time::Duration;
pub(crate) use watch::{BARS, watched};

/// How soon a wait notices Ctrl-C or its time limit.
pub(crate) const CHECK_EVERY: Duration = Duration::from_millis(100);

/// A process and all that it starts. Dropping it ends them.
pub(crate) struct Group {
    leader: duct::Handle,
    family: Option<Family>,
}

impl Group {
    pub fn start(command: &duct::Expression) -> io::Result<Self> {
        let (leader, family) = Family::start(&command.unchecked())?;
        let family = Some(family);
        Ok(Self { leader, family })
    }

    /// Makes the system end a busy process after this much work, should the harness be killed before it can.
    #[cfg(target_os = "linux")]
    pub fn limit_work(&self, work: Duration) {
        use rustix::process::{Pid, Resource, Rlimit, prlimit};
        let seconds = Some(work.as_secs());
        for process in self
            .leader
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
            let status = self.wait_briefly()?.map(|output| output.status);
            if interrupt::requested() {
                return Err(io::ErrorKind::Interrupted.into());
            }
            if status.is_some() || is_overdue() {
                return Ok(status);
            }
        }
    }

    fn wait_briefly(&self) -> io::Result<Option<&Output>> {
        // duct waits for SIGCHLD, so every child that ends would wake every waiting thread.
        #[cfg(target_os = "linux")]
        if let [id] = self.leader.pids()[..]
            && let Some(has_ended) = has_ended_soon(id)
            && let output = self.leader.try_wait()?
            && (output.is_some() || !has_ended)
        {
            return Ok(output);
        }
        self.leader.wait_timeout(CHECK_EVERY)
    }
}

/// `None` if the kernel cannot tell.
#[cfg(target_os = "linux")]
fn has_ended_soon(id: u32) -> Option<bool> {
    use rustix::event::{PollFd, PollFlags, poll};
    use rustix::process::{Pid, PidfdFlags, pidfd_open};
    let process = pidfd_open(Pid::from_raw(id.try_into().ok()?)?, PidfdFlags::empty()).ok()?;
    let mut watched = [PollFd::new(&process, PollFlags::IN)];
    let ready = poll(&mut watched, Some(&CHECK_EVERY.try_into().ok()?));
    Some(ready.ok()? > 0)
}

impl Drop for Group {
    fn drop(&mut self) {
        drop(self.family.take());
        let _ = self.leader.kill();
        let _ = self.leader.wait();
    }
}

/// A process group, which is ended when this is dropped.
#[cfg(unix)]
struct Family(Vec<u32>);

#[cfg(unix)]
impl Family {
    fn start(command: &duct::Expression) -> io::Result<(duct::Handle, Self)> {
        let in_own_group = command.before_spawn(|command| {
            std::os::unix::process::CommandExt::process_group(command, 0);
            Ok(())
        });
        let leader = in_own_group.start()?;
        let family = Self(leader.pids());
        Ok((leader, family))
    }
}

#[cfg(unix)]
impl Drop for Family {
    fn drop(&mut self) {
        use rustix::process::{Pid, Signal, kill_process_group};
        for group in (self.0.iter()).filter_map(|&id| Pid::from_raw(id.try_into().ok()?)) {
            let _ = kill_process_group(group, Signal::KILL);
        }
    }
}
