//! Runs CMake, or a program in its place, within limits of time and output. Every configure starts here.

use super::Group;
use crate::error::{IoContext, Result};
use std::ffi::OsString;
use std::io::{Read, Seek, SeekFrom};
use std::path::{Path, PathBuf};
use std::process::ExitStatus;
use std::time::{Duration, Instant};

pub(crate) const STDOUT: &str = "stdout.txt";
pub(crate) const STDERR: &str = "stderr.txt";
/// The file that a project writes its answers to.
pub(crate) const RECORD: &str = "record.txt";

/// A command to run with exactly this environment.
#[derive(Clone, Debug)]
pub(crate) struct Launch {
    pub program: PathBuf,
    pub args: Vec<OsString>,
    pub env: Vec<(OsString, OsString)>,
}

/// How long a run may take, and who hears of its progress.
#[derive(Clone, Copy)]
pub(crate) struct Limits<'a> {
    pub time_limit: Duration,
    /// Is told again and again what the program printed last.
    pub progress: &'a (dyn Fn(&str) + Sync),
}

/// How a run ended.
pub(crate) enum Ending {
    Exited(ExitStatus),
    TimedOut,
    /// It wrote more than it may.
    Flooded,
}

impl Launch {
    /// Runs in `directory`. What it prints goes to files in `sandbox`, each of at most `most_output` bytes.
    pub fn run(
        self,
        directory: &Path,
        sandbox: &Path,
        limits: Limits<'_>,
        most_output: u64,
    ) -> Result<Ending> {
        // A file, unlike a pipe, needs no reader and cannot be held open by a stray child.
        let command = duct::cmd(&self.program, self.args)
            .dir(directory)
            .full_env(self.env)
            .stdin_null()
            .stdout_path(sandbox.join(STDOUT))
            .stderr_path(sandbox.join(STDERR));
        let is_too_big = |name: &&str| {
            (sandbox.join(name).metadata()).is_ok_and(|file| file.len() > most_output)
        };
        let has_flooded = || [STDOUT, STDERR, RECORD].iter().any(is_too_big);
        let started = Instant::now();
        let running = Group::start(&command).cannot("run", &self.program)?;
        // Well above what a program with several threads can do within its time.
        running.limit_work(limits.time_limit * 8);
        let status = running.wait(|| {
            (limits.progress)(&last_line(&sandbox.join(STDOUT)).unwrap_or_default());
            started.elapsed() >= limits.time_limit || has_flooded()
        });
        Ok(match status.cannot("run", &self.program)? {
            Some(status) => Ending::Exited(status),
            None if has_flooded() => Ending::Flooded,
            None => Ending::TimedOut,
        })
    }
}

fn last_line(path: &Path) -> Option<String> {
    let mut file = std::fs::File::open(path).ok()?;
    let _ = file.seek(SeekFrom::End(-400));
    let mut end = Vec::new();
    file.read_to_end(&mut end).ok()?;
    let end = String::from_utf8_lossy(&end);
    Some(end.lines().last()?.trim_start_matches("-- ").to_owned())
}
