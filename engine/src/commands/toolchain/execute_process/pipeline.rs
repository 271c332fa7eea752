//! Running programs, each reading what the one before it wrote.

use std::io;
use std::time::{Duration, Instant};

use crate::commands::toolchain::tool_mode::{self, Action, Edits, Launch};
use crate::files::Effects;
use crate::host::{Process, ProcessOutput, ProcessStatus};
use crate::lang::{Interpreter, Outcome, Stop};
use crate::platform::launch;
use crate::release::change;
use crate::text;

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
        let (started, mut ran) = (Instant::now(), Ran::default());
        match self
            .input_file
            .as_ref()
            .filter(|file| *file != "/dev/null")
            .map(|file| cx.files.read(file))
        {
            Some(Err(error)) => return Ok(Ran::only(Ending::NotStarted(error))),
            Some(Ok(input)) => ran.stdout = input,
            None => {}
        }
        for (at, words) in self.commands.iter().enumerate() {
            let launch = Launch {
                words: words.to_vec(),
                directory: self.directory.clone(),
                environment: self.environment.clone(),
            };
            let mut output = match tool_mode::resolve(cx, launch)? {
                Action::Done(output) => output,
                Action::Start(launch) => {
                    let mut process = process(cx, &launch);
                    process.input = std::mem::take(&mut ran.stdout);
                    process.merge_output = self.merges_output && at + 1 == self.commands.len();
                    let left = self
                        .time_limit
                        .map(|limit| limit.saturating_sub(started.elapsed()));
                    process.time_limit = left.into_iter().chain(process.time_limit).min();
                    match start(cx, &process)? {
                        Ok(output) => output,
                        Err(error) => return Ok(Ran::only(Ending::NotStarted(error))),
                    }
                }
            };
            ran.stdout = output.stdout;
            ran.stderr.append(&mut output.stderr);
            if output.status == ProcessStatus::TimedOut {
                ran.endings = vec![Ending::Ran(output.status)];
                break;
            }
            ran.endings.push(Ending::Ran(output.status));
        }
        if self.merges_output {
            ran.stdout.splice(..0, ran.stderr.drain(..));
        }
        Ok(ran)
    }
}

fn process(cx: &Interpreter, launch: &Launch) -> Process {
    let mut words = launch.words.clone();
    if let Some(program) = words.first_mut().filter(|program| program.contains('/')) {
        *program = cx.paths().collapse(program, &launch.directory);
    }
    let mut process = launch::process(cx, &words, &launch.directory);
    for (name, value) in &launch.environment {
        let [name, text] = [name, value.as_deref().unwrap_or_default()]
            .map(|part| text::to_path(part).into_owned().into_os_string());
        process.environment.retain(|(other, _)| *other != name);
        process
            .environment
            .extend(value.is_some().then_some((name, text)));
    }
    process
}

/// A program that is missing is a result. A run that may start none is an error, since the code
/// would take it for a missing program and answer wrongly.
fn start(cx: &Interpreter, process: &Process) -> Outcome<io::Result<ProcessOutput>> {
    match cx.files.run(process) {
        Err(error)
            if cx.files.effects == Effects::Refused
                || error.kind() == io::ErrorKind::Unsupported =>
        {
            let program = text::from_os(&process.program);
            Err(Stop::Fatal(format!("Cannot run {program}: {error}")))
        }
        other => Ok(other),
    }
}

impl Ran {
    fn only(ending: Ending) -> Self {
        Self {
            endings: vec![ending],
            ..Self::default()
        }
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
                if cx.has(change::LOWER_CASE_START_ERRORS) {
                    cause.to_ascii_lowercase()
                } else {
                    cause
                }
            }
        }
    }
}
