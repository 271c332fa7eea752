//! Where CMake would start itself for another project or a script, a nested interpreter runs it.

use std::cell::RefCell;
use std::rc::Rc;

use crate::diagnostic::{Diagnostic, Event, Severity};
use crate::lang::{Interpreter, Outcome, PolicyScope, Stop, parse_entry};
use crate::platform::project;
use crate::release::change;
use crate::{modules, platform};

/// What a nested run has printed.
#[derive(Default)]
pub(crate) struct Said {
    pub(crate) stdout: Vec<u8>,
    pub(crate) stderr: Vec<u8>,
    errors: Vec<Diagnostic>,
}

pub(crate) struct Nested {
    pub(crate) cx: Interpreter,
    said: Rc<RefCell<Said>>,
}

impl Said {
    fn add(&mut self, event: Event) {
        match event {
            Event::Stdout(bytes) => self.stdout.extend(bytes),
            Event::Stderr(bytes) => self.stderr.extend(bytes),
            Event::Diagnostic(diagnostic) => {
                self.stderr.extend(format!("{diagnostic}\n").bytes());
                self.errors
                    .extend((diagnostic.severity() == Severity::Error).then_some(diagnostic));
            }
        }
    }
}

impl Nested {
    /// `directory` is where it starts, as a process would.
    pub(crate) fn new(outer: &Interpreter, directory: &str) -> Outcome<Self> {
        let said = Rc::<RefCell<Said>>::default();
        let listener = Rc::clone(&said);
        let cx = outer.nested(
            directory,
            Some(Rc::new(move |event| listener.borrow_mut().add(event))),
        )?;
        Ok(Self { cx, said })
    }

    pub(super) fn start(&mut self, outer: &Interpreter, source: &str, binary: &str) {
        platform::start(&mut self.cx, source, binary);
        modules::inherit(&mut self.cx, outer);
    }

    /// Each of `entries` is what follows a `-D`.
    pub(super) fn define(&mut self, entries: &[impl AsRef<str>]) {
        for (name, kind, value) in entries
            .iter()
            .filter_map(|entry| parse_entry(entry.as_ref()))
        {
            (self.cx).store_in_cache(name, value.to_owned(), kind, "From the command line");
        }
    }

    /// As `cmake -S -B`. Whether it failed is in `self.cx`.
    pub(crate) fn configure(
        &mut self,
        outer: &Interpreter,
        [source, binary]: [&str; 2],
        entries: &[impl AsRef<str>],
    ) -> Outcome {
        if project::open(&mut self.cx, source, binary) {
            self.define(entries);
            self.start(outer, source, binary);
            project::configure(&mut self.cx);
        }
        outer.rejoin(&self.cx)
    }

    /// As `cmake -P`. `words` is the whole command line.
    pub(crate) fn run_script(
        &mut self,
        outer: &Interpreter,
        file: &str,
        entries: &[String],
        words: &[String],
    ) -> Outcome {
        let directory = self.cx.files.current_dir.clone();
        self.define(entries);
        self.start(outer, &directory, &directory);
        let cx = &mut self.cx;
        if cx.has(change::ROLE_PROPERTY) {
            cx.global_properties
                .insert("CMAKE_ROLE".to_owned(), "SCRIPT".to_owned());
        }
        cx.set("CMAKE_SCRIPT_MODE_FILE", file);
        cx.set("CMAKE_ARGC", words.len().to_string());
        for (at, word) in words.iter().enumerate() {
            cx.set(&format!("CMAKE_ARGV{at}"), word);
        }
        let _reported = cx.in_place("", None, |cx| cx.run_file(file, PolicyScope::Own));
        outer.rejoin(&self.cx)
    }

    /// All that has been printed since the last call.
    pub(crate) fn take_said(&self) -> Said {
        self.said.take()
    }

    /// A trial that cannot even be configured is no answer: its errors are the outer run's.
    pub(super) fn demand_success(&self, outer: &Interpreter) -> Outcome {
        if !self.cx.has_failed() {
            return Ok(());
        }
        for error in self.take_said().errors {
            outer.emit(Event::Diagnostic(error));
        }
        Err(Stop::Fatal(
            "The project of a trial build could not be configured.".to_owned(),
        ))
    }
}
