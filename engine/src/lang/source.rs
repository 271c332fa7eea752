//! Reading and running files of CMake code.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::blocks;
use super::execute::OnFailure;
use super::parse::{ProblemKind, SyntaxProblem, parse};
use super::policies::Boundary;
use super::{Command, Interpreter, Outcome, Stop};
use crate::release::{change, policy};
use crate::{path, text};

/// Whether a file's policy settings end with it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum PolicyScope {
    Own,
    /// `NO_POLICY_SCOPE`.
    Shared,
}

type Program = Rc<[Rc<Command>]>;

/// The files that have run. Packages include some of them dozens of times.
#[derive(Clone, Default)]
pub(crate) struct Sources {
    /// The commands are kept, with the bytes they came from, from the second reading on.
    read: FxHashMap<String, Option<(Vec<u8>, Program)>>,
}

impl Interpreter {
    /// Runs a file as `include` does. `file` is absolute. A file that cannot be read is
    /// [`Stop::Failed`], as is one with a lesser syntax error. Errors while it runs do not show.
    pub(crate) fn run_file(&mut self, file: &str, scope: PolicyScope) -> Outcome {
        let commands = self.load(file)?;
        self.run_as_file(file, &commands, scope)
    }

    /// As [`Self::run_file`], but false if the file cannot be read or parsed.
    pub(crate) fn run_file_if_valid(&mut self, file: &str, scope: PolicyScope) -> Outcome<bool> {
        match self.load(file) {
            Ok(commands) => self.run_as_file(file, &commands, scope).map(|()| true),
            Err(stop) => {
                if matches!(stop, Stop::Halted) {
                    self.halt();
                }
                Ok(false)
            }
        }
    }

    /// As [`Self::run_file`], for code that is not on the host, such as a built-in module.
    pub(crate) fn run_embedded(&mut self, file: &str, source: &str, scope: PolicyScope) -> Outcome {
        let commands = self.compile(file, source)?;
        self.run_as_file(file, &commands, scope)
    }

    /// Runs code in the current scopes, as `cmake_language(EVAL)` does.
    pub(crate) fn evaluate_code(&mut self, source: &str) -> Outcome {
        let here = self.command_here("", Vec::new());
        let commands = self.compile(&format!("{}:{}:EVAL", here.file, here.line), source)?;
        self.run_to_return(&commands)
    }

    fn run_as_file(&mut self, file: &str, commands: &[Rc<Command>], scope: PolicyScope) -> Outcome {
        let outer_file = self.value("CMAKE_CURRENT_LIST_FILE").to_owned();
        let outer_parent = self.get("CMAKE_PARENT_LIST_FILE").map(str::to_owned);
        self.set_list_file(file, Some(outer_file.clone()));
        let outcome = self.in_file(file, scope, |cx| cx.run_to_return(commands));
        self.set_list_file(&outer_file, outer_parent);
        outcome
    }

    pub(super) fn set_list_file(&mut self, file: &str, parent: Option<String>) {
        self.variables.assign("CMAKE_PARENT_LIST_FILE", parent);
        self.set("CMAKE_CURRENT_LIST_FILE", file);
        self.set("CMAKE_CURRENT_LIST_DIR", path::parent(file));
    }

    pub(super) fn run_to_return(&mut self, commands: &[Rc<Command>]) -> Outcome {
        let outcome = self.run(commands, OnFailure::GoOn);
        self.absorb_return(outcome)
    }

    pub(super) fn in_file(
        &mut self,
        file: &str,
        scope: PolicyScope,
        work: impl FnOnce(&mut Self) -> Outcome,
    ) -> Outcome {
        let is_closed = scope == PolicyScope::Own && self.is_new(policy::INCLUDE_SCOPES_POLICIES);
        let policies = self.policies.enter(
            *self.policies.current(),
            if is_closed {
                Boundary::Closed
            } else {
                Boundary::Open
            },
        );
        let categories = self
            .categories
            .enter(*self.categories.current(), Boundary::Closed);
        self.in_place(file, None, |cx| {
            let outcome = work(cx);
            if !(cx.categories.leave(categories) & cx.policies.leave(policies)) && outcome.is_ok() {
                cx.error("The file ends with a PUSH that has no POP.");
            }
            outcome
        })
    }

    /// The files that the current directory is running, outermost first.
    pub(crate) fn running_files(&self) -> impl Iterator<Item = &str> {
        let lists_file = path::join(&self.directory().source, "CMakeLists.txt");
        let frames = self
            .stack
            .iter()
            .skip_while(move |frame| *frame.file != lists_file);
        let files = frames.filter(|frame| frame.command.is_none());
        files.map(|frame| &*frame.file)
    }

    pub(super) fn load(&mut self, file: &str) -> Outcome<Program> {
        let bytes = self
            .files
            .read(file)
            .map_err(|error| format!("Cannot read {file}: {error}"))?;
        let is_repeat = match self.sources.read.get(file) {
            Some(Some((known, commands))) if *known == bytes => return Ok(Rc::clone(commands)),
            known => known.is_some(),
        };
        if let [0xFE, 0xFF, ..] | [0xFF, 0xFE, ..] | [0, 0, 0xFE, 0xFF, ..] = *bytes {
            let message =
                "The file starts with a UTF-16 or UTF-32 byte-order mark. Save it as UTF-8."
                    .to_owned();
            return Err(self.reject(
                file,
                SyntaxProblem {
                    kind: ProblemKind::Encoding,
                    line: 1,
                    message,
                },
            ));
        }
        let mut source = text::from_bytes(bytes.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(&bytes));
        if source.contains('\r') {
            source = source.replace("\r\n", "\n");
        }
        let commands = self.compile(file, &source)?;
        self.sources.read.insert(
            file.to_owned(),
            is_repeat.then(|| (bytes, Rc::clone(&commands))),
        );
        Ok(commands)
    }

    fn compile(&mut self, file: &str, source: &str) -> Outcome<Program> {
        let parsed = parse(source, &file.into()).map_err(|problem| self.reject(file, problem))?;
        for problem in parsed.warnings {
            let line = self
                .has(change::SYNTAX_ERRORS_HAVE_LINES)
                .then_some(problem.line);
            self.report_in(file, line, |cx| cx.author_warning(&problem.message));
        }
        if self.has(change::NESTING_CHECKED_FIRST)
            && let Some(command) =
                blocks::first_misplaced(&parsed.commands, |flow| self.knows_flow(flow))
        {
            let message = format!(
                "This {} is not part of a properly nested block.",
                command.key
            );
            // The run is over, but `find_package` must still learn that the file did not load.
            self.fail_at(command, Stop::Fatal(message))
                .map_err(|_| Stop::Reported)?;
        }
        Ok(parsed.commands.into())
    }

    /// Reports why a file does not parse, and says what that does to the command that reads it.
    fn reject(
        &mut self,
        file: &str,
        SyntaxProblem {
            kind,
            line,
            message,
        }: SyntaxProblem,
    ) -> Stop {
        let unreadable = || Stop::Failed(format!("{file} is not valid CMake code."));
        let has_lines = self.has(change::SYNTAX_ERRORS_HAVE_LINES);
        let (line_shown, stop) = match kind {
            ProblemKind::JoinedArguments | ProblemKind::Encoding if !has_lines => {
                (None, Stop::Reported)
            }
            ProblemKind::Encoding => (None, unreadable()),
            ProblemKind::UnexpectedText if has_lines => (Some(line), Stop::Halted),
            ProblemKind::UnclosedCall { last_line }
                if !self.has(change::UNCLOSED_CALL_AT_START) =>
            {
                (Some(last_line), unreadable())
            }
            _ => (Some(line), unreadable()),
        };
        self.report_in(file, line_shown, |cx| cx.send_error(&message));
        stop
    }
}
