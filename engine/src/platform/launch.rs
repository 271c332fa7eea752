//! Starting programs in the run's environment and within its time.

use std::io;

use crate::files::Process;
use crate::host::ProcessStatus;
use crate::lang::Interpreter;
use crate::os::Os;
use crate::text;
use crate::words::{unix_words, windows_words};

/// `words` are the program and its arguments.
pub(crate) fn process(cx: &Interpreter, words: &[String], directory: &str) -> Process {
    Process {
        words: words.to_vec(),
        directory: directory.to_owned(),
        environment: cx.environment.for_process(),
        deadline: cx.deadline,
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
    if cx.os() == Os::Windows {
        windows_words(line)
    } else {
        unix_words(line)
    }
}

pub(crate) fn in_scratch_directory<T>(
    cx: &Interpreter,
    work: impl FnOnce(&str) -> io::Result<T>,
) -> io::Result<T> {
    let scratch = cx.files.create_temp_dir()?;
    let result = work(&scratch);
    // A scratch file that stays behind does not spoil the result.
    let _ = cx.files.remove_all(&scratch);
    result
}

/// Callers and CMake's modules read the compiler's messages.
pub(crate) fn speak_english(process: &mut Process) {
    process.environment.remove("LANGUAGE");
    process.environment.insert("LC_ALL".into(), "C".into());
}
