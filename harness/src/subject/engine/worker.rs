//! Copies of this program that run the engine, so that a crash or a hang costs one result.
//!
//! A worker takes one job after another, a line of JSON each way: starting a process takes
//! longer than most configures do. It ends when its input does.

use super::hosts::PlacedHost;
use super::run_here;
use crate::error::{Error, Result};
use crate::interrupt;
use crate::process::Exit;
use crate::process::{CHECK_EVERY, Group};
use serde::{Deserialize, Serialize};
use std::fs::File;
use std::io::{self, BufRead, BufReader, PipeWriter, Seek, Write};
use std::path::PathBuf;
use std::process::ExitCode;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

/// The argument that makes this program a worker.
const SWITCH: &str = "--engine-worker";

static IDLE: Mutex<Vec<Worker>> = Mutex::new(Vec::new());

/// One configure.
#[derive(Serialize, Deserialize)]
pub(super) struct Job {
    pub arguments: Vec<String>,
    pub environment: Vec<(String, String)>,
    pub current_dir: PathBuf,
    pub temp_dir: PathBuf,
    pub time_limit: Duration,
    /// Then its worker is ended afterwards, and with it whatever the case left running.
    pub runs_programs: bool,
}

struct Worker {
    process: Group,
    jobs: PipeWriter,
    exits: Receiver<Exit>,
    stderr: File,
}

pub(super) fn run_in_worker(job: &Job) -> Result<Exit> {
    let idle = IDLE.lock().ok().and_then(|mut idle| idle.pop());
    let mut worker = idle
        .map_or_else(Worker::start, Ok)
        .map_err(|error| Error::new(format!("cannot start the engine: {error}")))?;
    // If the worker is gone, waiting for it says how it ended.
    let _ = worker
        .jobs
        .write_all((serde_json::to_string(job)? + "\n").as_bytes());
    let started = Instant::now();
    let exit = loop {
        match worker.exits.recv_timeout(CHECK_EVERY) {
            Ok(exit) => break exit,
            Err(RecvTimeoutError::Disconnected) => return Ok(worker.last_words()?),
            Err(RecvTimeoutError::Timeout) if started.elapsed() >= job.time_limit => {
                return Ok(Exit::TimedOut);
            }
            Err(RecvTimeoutError::Timeout) => interrupt::check()?,
        }
    };
    if let (Exit::Finished { .. }, false, Ok(mut idle)) = (&exit, job.runs_programs, IDLE.lock()) {
        idle.push(worker);
    }
    Ok(exit)
}

impl Worker {
    fn start() -> io::Result<Self> {
        let ((input, jobs), (answers, output), stderr) =
            (io::pipe()?, io::pipe()?, tempfile::tempfile()?);
        let command = duct::cmd(std::env::current_exe()?, [SWITCH])
            .stdin_file(input)
            .stdout_file(output)
            .stderr_file(stderr.try_clone()?);
        let process = Group::start(&command)?;
        let (sender, exits) = mpsc::channel();
        std::thread::Builder::new().spawn(move || {
            let lines = BufReader::new(answers)
                .split(b'\n')
                .map_while(io::Result::ok);
            lines
                .filter_map(|line| serde_json::from_slice(&line).ok())
                .try_for_each(|exit| sender.send(exit))
        })?;
        Ok(Self {
            process,
            jobs,
            exits,
            stderr,
        })
    }

    fn last_words(mut self) -> io::Result<Exit> {
        let status = self.process.wait(|| true)?.map_or_else(
            || "it stopped answering".to_owned(),
            |status| status.to_string(),
        );
        self.stderr.rewind()?;
        Ok(Exit::crashed(
            status,
            &io::read_to_string(self.stderr).unwrap_or_default(),
        ))
    }
}

/// Works until there are no more jobs, if that is what this process was started for.
pub(crate) fn take_over() -> Option<ExitCode> {
    let serve = |line: io::Result<String>| -> io::Result<()> {
        let Job {
            arguments,
            environment,
            current_dir,
            temp_dir,
            time_limit,
            ..
        } = serde_json::from_str(&line?)?;
        let exit = run_here(
            arguments,
            Arc::new(PlacedHost {
                environment,
                current_dir,
                temp_dir,
            }),
            time_limit,
        );
        io::stdout().write_all((serde_json::to_string(&exit)? + "\n").as_bytes())
    };
    (std::env::args_os().nth(1)? == SWITCH).then(|| {
        io::stdin()
            .lines()
            .try_for_each(serve)
            .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
    })
}
