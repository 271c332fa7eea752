//! Running an installer, or a CMake that is being asked about itself.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;
use std::time::{Duration, Instant};

use crate::process::Group;

/// How long a program may take to say what it is.
pub(super) const QUESTION_LIMIT: Duration = Duration::from_secs(30);

/// The start of what a command prints. If it fails, that is in the error.
pub(super) fn printed_by(command: &duct::Expression, time_limit: Duration) -> io::Result<String> {
    // A file, unlike a pipe, cannot be held open by a stray child.
    let log = tempfile::NamedTempFile::new()?;
    let command = command
        .stdin_null()
        .stderr_to_stdout()
        .stdout_file(log.reopen()?);
    let started = Instant::now();
    let Some(status) = Group::start(&command)?.wait(|| started.elapsed() > time_limit)? else {
        return Err(io::Error::other(format!(
            "it did not finish in {} s",
            time_limit.as_secs()
        )));
    };
    let printed = String::from_utf8_lossy(&first_bytes(log.path())?).into_owned();
    if status.success() {
        Ok(printed)
    } else {
        Err(io::Error::other(format!("{status}\n{printed}").trim_end()))
    }
}

pub(super) fn first_bytes(file: &Path) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    File::open(file)?.take(8192).read_to_end(&mut bytes)?;
    Ok(bytes)
}
