//! Running programs.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;
use std::time::{Duration, Instant};
use std::{io, panic, thread};

use rustc_hash::FxHashMap;

use super::{Files, in_text};
use crate::host::{self, ProcessOutput, ProcessStatus};
use crate::text::Text;

/// [`host::Process`] in engine text.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub(crate) struct Process {
    /// The program, then its arguments.
    pub(crate) words: Vec<String>,
    pub(crate) directory: String,
    pub(crate) environment: BTreeMap<String, String>,
    pub(crate) input: Vec<u8>,
    pub(crate) merge_output: bool,
    /// The program's own limit. Reaching it is one of the ways to end.
    pub(crate) time_limit: Option<Duration>,
    /// The run's limit. Reaching it is an error, so that nothing takes it for the program's answer.
    pub(crate) deadline: Option<Instant>,
}

/// What pipelines printed. A confined copy takes it from here, rather than running them again.
#[derive(Clone, Default)]
pub(crate) struct Replays(Rc<RefCell<FxHashMap<Vec<Process>, Vec<ProcessOutput>>>>);

impl Process {
    fn for_host(&self) -> host::Process {
        let real = |raw: &String| Text::from_raw(raw).to_os();
        let mut words = self.words.iter().map(real);
        let left = self
            .deadline
            .map(|deadline| deadline.saturating_duration_since(Instant::now()));
        host::Process {
            program: words.next().unwrap_or_default(),
            arguments: words.collect(),
            directory: real(&self.directory).into(),
            environment: (self.environment.iter())
                .map(|(name, value)| (real(name), real(value)))
                .collect(),
            input: self.input.clone(),
            merge_output: self.merge_output,
            time_limit: left.into_iter().chain(self.time_limit).min(),
        }
    }

    fn checked(&self, output: ProcessOutput) -> io::Result<ProcessOutput> {
        let is_late = self
            .deadline
            .is_some_and(|deadline| Instant::now() >= deadline);
        if is_late && output.status == ProcessStatus::TimedOut {
            return Err(io::Error::new(
                io::ErrorKind::TimedOut,
                "the run has reached its time limit",
            ));
        }
        Ok(output)
    }

    fn run_on(&self, host: &dyn host::Host) -> io::Result<ProcessOutput> {
        self.checked(host.run(&self.for_host()).map_err(in_text)?)
    }
}

impl Files {
    pub(crate) fn run(&self, process: &Process) -> io::Result<ProcessOutput> {
        process.run_on(self.reshaping()?)
    }

    pub(crate) fn run_pipeline(&self, processes: &[Process]) -> io::Result<Vec<ProcessOutput>> {
        // What a program reads is unknown, but for itself and the files that it is given.
        let words = processes.iter().flat_map(|process| &process.words);
        (words.filter(|word| word.contains('/') && self.is_file(word)))
            .for_each(|file| self.note_source(file));
        let run = || -> io::Result<Vec<ProcessOutput>> {
            let for_host: Vec<_> = processes.iter().map(Process::for_host).collect();
            let outputs = self.reshaping()?.run_pipeline(&for_host).map_err(in_text)?;
            (processes.iter().zip(outputs))
                .map(|(process, output)| process.checked(output))
                .collect()
        };
        let Some(Replays(known)) = &self.replays else {
            return run();
        };
        let timeless = |process: &Process| Process {
            time_limit: None,
            deadline: None,
            ..process.clone()
        };
        let key: Vec<Process> = processes.iter().map(timeless).collect();
        if let Some(outputs) = known
            .borrow()
            .get(&key)
            .filter(|_| self.confined_to.is_some())
        {
            return Ok(outputs.clone());
        }
        let outputs = run()?;
        known.borrow_mut().insert(key, outputs.clone());
        Ok(outputs)
    }

    /// Runs programs side by side. They must change no file, since no listing is forgotten.
    pub(crate) fn ask(&self, processes: &[Process]) -> io::Result<Vec<ProcessOutput>> {
        let host = self.permitted()?;
        let Some((first, others)) = processes.split_first() else {
            return Ok(Vec::new());
        };
        thread::scope(|scope| {
            let running: Vec<_> = (others.iter())
                .map(|process| scope.spawn(|| process.run_on(host)))
                .collect();
            let joined = running.into_iter().map(|thread| {
                thread
                    .join()
                    .unwrap_or_else(|cause| panic::resume_unwind(cause))
            });
            [first.run_on(host)].into_iter().chain(joined).collect()
        })
    }
}
