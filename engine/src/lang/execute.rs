//! Running commands one after another, and what an error does to the commands after it.

use std::cell::Cell;
use std::rc::Rc;
use std::time::Instant;

use super::blocks::{Block, Flow};
use super::parse::Delimiter;
use super::{Argument, Command, Interpreter, Outcome, STACK_SIZE, Stop, value};
use crate::release::change;

const DEFAULT_RECURSION_LIMIT: usize = 1000;
/// Files, calls and blocks inside one another, whatever the release and its recursion limit.
const MAX_NESTING: usize = 5_000;
/// Room for whatever one command needs below the last check.
const STACK_RESERVE: usize = 16 << 20;

/// A running command, or a file being read.
#[derive(Clone)]
pub(super) struct Frame {
    pub(super) file: Rc<str>,
    pub(super) line: Option<u32>,
    pub(super) command: Option<Rc<Command>>,
    /// How many commands are running, this one included.
    depth: usize,
    pub(super) failed: Cell<bool>,
}

impl Frame {
    pub(super) fn runs(&self, name: &str) -> bool {
        self.command
            .as_ref()
            .is_some_and(|command| &*command.key == name)
    }
}

/// What a failed command does to the rest of its list.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum OnFailure {
    GoOn,
    /// Only the top level of a function or macro stops; see `language/error-in-function`.
    Stop,
}

pub(super) fn stack_position() -> usize {
    let marker = 0_u8;
    std::ptr::from_ref(std::hint::black_box(&marker)).addr()
}

impl Interpreter {
    pub(super) fn run(&mut self, commands: &[Rc<Command>], on_failure: OnFailure) -> Outcome {
        self.nesting += 1;
        let outcome = self.run_each(commands, on_failure);
        self.nesting -= 1;
        outcome
    }

    fn run_each(&mut self, mut commands: &[Rc<Command>], on_failure: OnFailure) -> Outcome {
        while let Some(command) = commands.first() {
            let (outcome, length) = match command.flow.filter(|flow| self.knows_flow(*flow)) {
                None => (self.run_command(command), 1),
                Some(Flow::Open(block)) => match command
                    .block_length
                    .and_then(|length| commands.get(..=length))
                {
                    Some(whole) => match self.run_block(block, whole) {
                        // A block that failed to open is no block: its commands run as they come.
                        Err(Stop::Reported) => (Err(Stop::Reported), 1),
                        outcome => (outcome, whole.len()),
                    },
                    None => (self.skip_unclosed(command), commands.len()),
                },
                Some(_) => (
                    self.fail_at(
                        command,
                        format!("This {} belongs to no open block.", command.key).into(),
                    ),
                    1,
                ),
            };
            match outcome {
                Err(Stop::Reported) if on_failure == OnFailure::GoOn => {}
                other => other?,
            }
            commands = &commands[length..];
        }
        Ok(())
    }

    pub(super) fn knows_flow(&self, flow: Flow) -> bool {
        !flow.is_scope() || self.has(change::BLOCK)
    }

    /// `whole` runs from the opening command to the closing one.
    fn run_block(&mut self, block: Block, whole: &[Rc<Command>]) -> Outcome {
        let [opening, body @ .., closing] = whole else {
            return Ok(());
        };
        match block {
            Block::If => self.run_if(opening, body),
            Block::Foreach => self.run_foreach(opening, body),
            Block::While => self.run_while(opening, body),
            Block::Function | Block::Macro => self.define(block, opening, body),
            Block::Scope => self.run_scope(opening, body),
        }?;
        if !closing.arguments.is_empty() && !self.repeats_opening(block, opening, closing)? {
            let (name, line) = (&closing.key, closing.line);
            let message = format!(
                "The arguments of the {name} on line {line} differ from those on line {}.",
                opening.line
            );
            self.report_in(&closing.file, None, |cx| cx.author_warning(&message));
        }
        Ok(())
    }

    /// `endif` and `endwhile` may repeat the whole condition, the others the first argument.
    fn repeats_opening(
        &mut self,
        block: Block,
        opening: &Command,
        closing: &Rc<Command>,
    ) -> Outcome<bool> {
        if matches!(block, Block::If | Block::While) {
            return Ok(opening.arguments == closing.arguments);
        }
        self.at(closing, |cx| {
            let first = |command: &Command| {
                cx.expand_arguments(&command.arguments)
                    .map(|all| all.into_iter().next())
            };
            let repeated = first(closing)?;
            Ok(repeated.is_none() || repeated == first(opening)?)
        })
    }

    /// Before nesting was checked first, a block without an end swallowed the rest of its file.
    fn skip_unclosed(&mut self, opening: &Command) -> Outcome {
        let message = format!(
            "No end{0} closes the {0} on line {1}.",
            opening.key, opening.line
        );
        self.report_in(&opening.file, None, |cx| cx.send_error(&message));
        Ok(())
    }

    fn run_if(&mut self, opening: &Rc<Command>, mut body: &[Rc<Command>]) -> Outcome {
        let mut head = opening;
        loop {
            let mut end = 0;
            while let Some(command) = body
                .get(end)
                .filter(|next| !matches!(next.flow, Some(Flow::ElseIf | Flow::Else)))
            {
                let nested = command
                    .block_length
                    .filter(|_| command.flow == Some(Flow::Open(Block::If)));
                end += 1 + nested.unwrap_or(0);
            }
            let (branch, rest) = body.split_at(end.min(body.len()));
            if head.flow == Some(Flow::Else)
                || self.at(head, |cx| {
                    cx.evaluate(&head.arguments)?.map_err(Stop::Fatal)
                })?
            {
                self.run(branch, OnFailure::GoOn)?;
                return match rest.first().filter(|_| head.flow == Some(Flow::Else)) {
                    Some(extra) => self.fail_at(
                        extra,
                        Stop::Fatal(format!("This {} comes after the else.", extra.key)),
                    ),
                    None => Ok(()),
                };
            }
            let Some(next) = rest.split_first() else {
                return Ok(());
            };
            (head, body) = next;
        }
    }

    fn run_command(&mut self, command: &Rc<Command>) -> Outcome {
        self.at(command, |cx| {
            let arguments = cx.expand_arguments(&command.arguments)?;
            cx.tell_watchers()?;
            cx.dispatch(&command.key, &arguments)
        })
    }

    /// Runs a command, function or macro with ready arguments, as if written at the current place.
    pub(crate) fn call(&mut self, name: &str, arguments: &[String]) -> Outcome {
        let literal = |text: &String| Argument {
            text: text.clone(),
            delimiter: Delimiter::Bracket,
        };
        self.call_as_written(name, arguments.iter().map(literal).collect())
    }

    pub(crate) fn call_as_written(&mut self, name: &str, arguments: Vec<Argument>) -> Outcome {
        let command = self.command_here(name, arguments);
        self.run_command(&command)
    }

    pub(crate) fn command_here(&self, name: &str, arguments: Vec<Argument>) -> Rc<Command> {
        let (file, line) = self.stack.last().map_or(("".into(), None), |frame| {
            (Rc::clone(&frame.file), frame.line)
        });
        Rc::new(Command::new(
            name,
            arguments,
            file,
            line.unwrap_or_default(),
        ))
    }

    /// The running command as it was written.
    pub(crate) fn current_command(&self) -> Option<Rc<Command>> {
        self.stack.last()?.command.clone()
    }

    pub(super) fn fail_at(&mut self, command: &Rc<Command>, stop: Stop) -> Outcome {
        self.at(command, |_| Err(stop))
    }

    /// Does `work` as part of `command`, reporting its errors there.
    pub(super) fn at<T>(
        &mut self,
        command: &Rc<Command>,
        work: impl FnOnce(&mut Self) -> Outcome<T>,
    ) -> Outcome<T> {
        self.in_frame(
            Rc::clone(&command.file),
            Some(command.line),
            Some(Rc::clone(command)),
            |cx| {
                cx.check_limits()?;
                let outcome = work(cx);
                // A program that was stopped at the limit has left a wrong result, or a misleading error.
                if !cx.halted.get() {
                    cx.check_deadline()?;
                }
                cx.tell_watchers().and(outcome)
            },
        )
    }

    /// Does `work` with errors reported in `file`, at `line` if there is one.
    pub(crate) fn in_place<T>(
        &mut self,
        file: &str,
        line: Option<u32>,
        work: impl FnOnce(&mut Self) -> Outcome<T>,
    ) -> Outcome<T> {
        self.in_frame(file.into(), line, None, work)
    }

    /// Reports with `file` as the innermost place.
    pub(super) fn report_in(&mut self, file: &str, line: Option<u32>, report: impl FnOnce(&Self)) {
        self.stack.push(Frame {
            file: file.into(),
            line,
            command: None,
            depth: 0,
            failed: Cell::new(false),
        });
        report(self);
        self.stack.pop();
    }

    fn in_frame<T>(
        &mut self,
        file: Rc<str>,
        line: Option<u32>,
        command: Option<Rc<Command>>,
        work: impl FnOnce(&mut Self) -> Outcome<T>,
    ) -> Outcome<T> {
        let depth =
            self.stack.last().map_or(0, |frame| frame.depth) + usize::from(command.is_some());
        self.stack.push(Frame {
            file,
            line,
            command,
            depth,
            failed: Cell::new(false),
        });
        let outcome = work(self);
        match &outcome {
            Err(Stop::Failed(message)) => self.error(message),
            Err(Stop::Fatal(message)) => {
                self.error(message);
                self.halted.set(true);
            }
            Err(Stop::Halted) => self.halted.set(true),
            _ => {}
        }
        match self.stack.pop() {
            _ if self.halted.get() => Err(Stop::Halted),
            Some(frame) if frame.failed.get() => Err(Stop::Reported),
            _ => outcome,
        }
    }

    /// Whether a fatal error has ended the run.
    pub(crate) fn is_halted(&self) -> bool {
        self.halted.get()
    }

    /// Ends the run once the running command has finished.
    pub(crate) fn halt(&self) {
        self.halted.set(true);
    }

    pub(crate) fn recursion_limit(&self) -> usize {
        let limit = self
            .get("CMAKE_MAXIMUM_RECURSION_DEPTH")
            .and_then(value::leading_integer);
        limit.map_or(DEFAULT_RECURSION_LIMIT, |(limit, _)| {
            usize::try_from(limit).unwrap_or(usize::MAX)
        })
    }

    fn check_limits(&mut self) -> Outcome {
        /// Below this depth the variable is not worth reading for every command.
        const SHALLOW: usize = 4;
        let depth = self.stack.last().map_or(0, |frame| frame.depth);
        if depth > SHALLOW && self.has(change::RECURSION_LIMIT) {
            let limit = self.recursion_limit();
            if depth > limit {
                return Err(Stop::Fatal(format!(
                    "Calls nest more than {limit} deep, the limit that CMAKE_MAXIMUM_RECURSION_DEPTH sets."
                )));
            }
        }
        if self.nesting > MAX_NESTING
            || self.stack_base.abs_diff(stack_position()) > STACK_SIZE - STACK_RESERVE
        {
            return Err(Stop::Fatal(
                "Calls and blocks nest deeper than cmfind can follow.".to_owned(),
            ));
        }
        self.check_deadline()
    }

    /// For a command that can take long by itself.
    pub(crate) fn check_deadline(&self) -> Outcome {
        if self
            .deadline
            .is_some_and(|deadline| Instant::now() > deadline)
        {
            return Err(Stop::Fatal(
                "The run has reached its time limit.".to_owned(),
            ));
        }
        Ok(())
    }
}
