//! Running programs, each reading what the one before it wrote.

use std::io;
use std::time::Duration;

use crate::commands::toolchain::tool_mode::{self, Action, Edits, Launch};
use crate::files::Effects;
use crate::files::Process;
use crate::host::{ProcessOutput, ProcessStatus};
use crate::lang::{Interpreter, Outcome, Stop};
use crate::platform::launch;
use crate::release::change;

#[derive(Default)]
pub(super) struct Pipeline<'a> {
    pub(super) commands: Vec<&'a [String]>,
    pub(super) directory: String,
    pub(super) input_file: Option<String>,
    pub(super) environment: Edits,
    pub(super) merges_output: bool,
    pub(super) time_limit: Option<Duration>,
}

pub(super) enum Ending {
    Ran(ProcessStatus),
    NotStarted(io::Error),
}

#[derive(Default)]
pub(super) struct Ran {
    pub(super) stdout: Vec<u8>,
    pub(super) stderr: Vec<u8>,
    pub(super) endings: Vec<Ending>,
}

impl Pipeline<'_> {
    pub(super) fn run(&self, cx: &Interpreter) -> Outcome<Ran> {
        // Code would take a refusal for a missing program, and answer wrongly.
        if cx.files.effects == Effects::Refused {
            return Err(self.refusal("this lookup is read-only"));
        }
        let mut ran = Ran::default();
        let actions = self.commands.iter().map(|words| {
            let launch = Launch {
                words: words.to_vec(),
                directory: self.directory.clone(),
                environment: self.environment.clone(),
            };
            tool_mode::resolve(cx, launch)
        });
        match self.carry_out(cx, actions.collect::<Outcome<_>>()?, &mut ran) {
            Err(error) if error.kind() == io::ErrorKind::Unsupported => {
                return Err(self.refusal(&error.to_string()));
            }
            Err(error) => ran.endings = vec![Ending::NotStarted(error)],
            Ok(()) => {}
        }
        let late = ProcessStatus::TimedOut;
        if (ran.endings.iter())
            .any(|ending| matches!(ending, Ending::Ran(status) if *status == late))
        {
            ran.endings = vec![Ending::Ran(late)];
        }
        if self.merges_output {
            ran.stdout.splice(..0, ran.stderr.drain(..));
        }
        Ok(ran)
    }

    fn refusal(&self, cause: &str) -> Stop {
        let lines: Vec<String> = self.commands.iter().map(|words| words.join(" ")).collect();
        Stop::Fatal(format!("Cannot run {}: {cause}.", lines.join(" | ")))
    }

    fn carry_out(&self, cx: &Interpreter, actions: Vec<Action>, ran: &mut Ran) -> io::Result<()> {
        if let Some(file) = self.input_file.as_ref().filter(|file| *file != "/dev/null") {
            ran.stdout = cx.files.read(file)?;
        }
        let mut waiting = Vec::new();
        for action in actions {
            match action {
                Action::Start(launch) => {
                    let mut process = process(cx, &launch);
                    process.time_limit = self.time_limit;
                    waiting.push(process);
                }
                Action::Done(output) => {
                    ran.run(cx, std::mem::take(&mut waiting))?;
                    ran.add(output);
                }
            }
        }
        if let Some(last) = waiting.last_mut() {
            last.merge_output = self.merges_output;
        }
        ran.run(cx, waiting)
    }
}

fn process(cx: &Interpreter, launch: &Launch) -> Process {
    let mut words = launch.words.clone();
    if let Some(program) = words.first_mut().filter(|program| program.contains('/')) {
        *program = cx.paths().collapse(program, &launch.directory);
    }
    let mut process = launch::process(cx, &words, &launch.directory);
    for (name, value) in &launch.environment {
        match value {
            Some(value) => process.environment.insert(name.clone(), value.clone()),
            None => process.environment.remove(name),
        };
    }
    process
}

impl Ran {
    /// Feeds `processes` what has been written so far.
    fn run(&mut self, cx: &Interpreter, mut processes: Vec<Process>) -> io::Result<()> {
        if let Some(first) = processes.first_mut() {
            first.input = std::mem::take(&mut self.stdout);
            for (process, output) in processes.iter().zip(cx.files.run_pipeline(&processes)?) {
                if cx.explain.is_on() {
                    super::pkg_config::explain(cx, process, &output);
                }
                self.add(output);
            }
        }
        Ok(())
    }

    fn add(&mut self, mut output: ProcessOutput) {
        self.stdout = output.stdout;
        self.stderr.append(&mut output.stderr);
        self.endings.push(Ending::Ran(output.status));
    }
}

impl Ending {
    pub(super) fn exit_code(&self) -> Option<i32> {
        match self {
            Self::Ran(ProcessStatus::Exited(code)) => Some(*code),
            _ => None,
        }
    }

    /// The value of `RESULT_VARIABLE`. Callers match on these texts, so they are CMake's.
    pub(super) fn describe(&self, cx: &Interpreter) -> String {
        let child = if cx.has(change::SUBPROCESS_WORDING) {
            "Subprocess"
        } else {
            "Child"
        };
        match self {
            Self::Ran(ProcessStatus::Exited(code)) => code.to_string(),
            Self::Ran(ProcessStatus::TimedOut) => "Process terminated due to timeout".to_owned(),
            Self::Ran(ProcessStatus::Signalled(signal)) => match signal {
                2 => "User interrupt".to_owned(),
                4 => "Illegal instruction".to_owned(),
                6 => format!("{child} aborted"),
                8 => "Floating-point exception".to_owned(),
                9 => format!("{child} killed"),
                11 => "Segmentation fault".to_owned(),
                13 => "SIGPIPE".to_owned(),
                15 => format!("{child} terminated"),
                other => format!("Signal {other}"),
            },
            Self::NotStarted(error) => {
                let cause = match error.kind() {
                    io::ErrorKind::NotFound => "No such file or directory".to_owned(),
                    io::ErrorKind::PermissionDenied => "Permission denied".to_owned(),
                    _ => error.to_string(),
                };
                if cx.has(change::LOWER_CASE_START_ERRORS)
                    || cx.has(change::EARLY_LOWER_CASE_START_ERRORS)
                {
                    cause.to_ascii_lowercase()
                } else {
                    cause
                }
            }
        }
    }
}
