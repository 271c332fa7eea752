use std::ffi::OsString;
use std::path::PathBuf;
use std::time::Duration;

/// A program that the engine asks a [`Host`](super::Host) to run.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Process {
    /// A path, or a name to look up on the `PATH` of [`Self::environment`].
    pub program: OsString,
    /// The arguments after the program.
    pub arguments: Vec<OsString>,
    /// The working directory.
    pub directory: PathBuf,
    /// The whole environment.
    pub environment: Vec<(OsString, OsString)>,
    /// What the program reads on its standard input.
    pub input: Vec<u8>,
    /// Whether standard error goes into standard output, in the order written.
    pub merge_output: bool,
    /// How long the program may take.
    pub time_limit: Option<Duration>,
}

/// How a program ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ProcessStatus {
    /// It exited with this code.
    Exited(i32),
    /// This signal ended it.
    Signalled(i32),
    /// It was stopped at its time limit.
    TimedOut,
}

/// What a program left behind.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ProcessOutput {
    /// How it ended.
    pub status: ProcessStatus,
    /// Its standard output.
    pub stdout: Vec<u8>,
    /// Its standard error.
    pub stderr: Vec<u8>,
}

impl ProcessOutput {
    /// The output of a program that has ended.
    pub fn new(status: ProcessStatus, stdout: Vec<u8>, stderr: Vec<u8>) -> Self {
        Self {
            status,
            stdout,
            stderr,
        }
    }
}
