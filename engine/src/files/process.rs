//! Running programs.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;
use std::time::Duration;
use std::{io, panic, thread};

use rustc_hash::FxHashMap;

use super::{Files, in_text};
use crate::host::{self, ProcessOutput};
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
    pub(crate) time_limit: Option<Duration>,
}

/// What pipelines printed. A confined copy takes it from here, rather than running them again.
#[derive(Clone, Default)]
pub(crate) struct Replays(Rc<RefCell<FxHashMap<Vec<Process>, Vec<ProcessOutput>>>>);

impl Process {
    fn for_host(&self) -> host::Process {
        let real = |raw: &String| Text::from_raw(raw).to_os();
        let mut words = self.words.iter().map(real);
        host::Process {
            program: words.next().unwrap_or_default(),
            arguments: words.collect(),
            directory: real(&self.directory).into(),
            environment: (self.environment.iter())
                .map(|(name, value)| (real(name), real(value)))
                .collect(),
            input: self.input.clone(),
            merge_output: self.merge_output,
            time_limit: self.time_limit,
        }
    }
}

impl Files {
    pub(crate) fn run(&self, process: &Process) -> io::Result<ProcessOutput> {
        self.reshaping()?.run(&process.for_host()).map_err(in_text)
    }

    pub(crate) fn run_pipeline(&self, processes: &[Process]) -> io::Result<Vec<ProcessOutput>> {
        let run = || {
            let processes: Vec<_> = processes.iter().map(Process::for_host).collect();
            self.reshaping()?.run_pipeline(&processes).map_err(in_text)
        };
        let Some(Replays(known)) = &self.replays else {
            return run();
        };
        let timeless = |process: &Process| Process {
            time_limit: None,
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
        thread::scope(|scope| {
            let running: Vec<_> = (processes.iter())
                .map(|process| scope.spawn(|| host.run(&process.for_host()).map_err(in_text)))
                .collect();
            (running.into_iter())
                .map(|thread| {
                    thread
                        .join()
                        .unwrap_or_else(|cause| panic::resume_unwind(cause))
                })
                .collect()
        })
    }
}
