//! Starting programs in the run's environment and within its time.

use std::time::Instant;

use crate::commands::data::command_line::{unix_words, windows_words};
use crate::host::{Os, Process, ProcessStatus};
use crate::lang::Interpreter;
use crate::text;

/// `words` are the program and its arguments.
pub(crate) fn process(cx: &Interpreter, words: &[String], directory: &str) -> Process {
    let mut words = words
        .iter()
        .map(|word| text::to_path(word).into_owned().into_os_string());
    Process {
        program: words.next().unwrap_or_default(),
        arguments: words.collect(),
        directory: text::to_path(directory).into_owned(),
        environment: cx.environment.for_process(),
        time_limit: (cx.deadline)
            .map(|deadline| deadline.saturating_duration_since(Instant::now())),
        ..Process::default()
    }
}

/// What a program prints, if it can be run and succeeds. It must change no file.
pub(crate) fn answer(cx: &Interpreter, words: &[&str]) -> Option<String> {
    let words: Vec<String> = words.iter().map(|word| (*word).to_owned()).collect();
    let output = cx
        .files
        .ask(&[process(cx, &words, cx.value("CMAKE_SOURCE_DIR"))])
        .ok()?
        .pop()?;
    (output.status == ProcessStatus::Exited(0))
        .then(|| text::from_bytes(output.stdout.trim_ascii()))
}

/// The words of a command line, as the host's shell would divide it.
pub(crate) fn words(cx: &Interpreter, line: &str) -> Vec<String> {
    if cx.paths().0 == Os::Windows {
        windows_words(line)
    } else {
        unix_words(line)
    }
}
