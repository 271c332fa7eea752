//! How one configure ended.

use super::Ending;
use std::fmt;
use std::process::ExitStatus;

#[derive(serde::Serialize, serde::Deserialize)]
pub(crate) enum Exit {
    Finished {
        succeeded: bool,
        stderr: String,
        /// Empty unless the engine was asked for one.
        explanation: String,
    },
    Crashed(Crash),
    TimedOut,
}

impl Exit {
    pub fn of(ending: Ending, stderr: String, most_output: u64) -> Self {
        match ending {
            Ending::Exited(status) if matches!(status.code(), Some(0 | 1)) => Self::Finished {
                succeeded: status.success(),
                stderr,
                explanation: String::new(),
            },
            Ending::Exited(status) => Self::Crashed(Crash {
                is_own_doing: is_own_doing(status, &stderr),
                ..Crash::new(status, &stderr)
            }),
            Ending::TimedOut => Self::TimedOut,
            Ending::Flooded => {
                let limit = most_output >> 20;
                Self::crashed(format!("it wrote more than the limit of {limit} MiB"), "")
            }
        }
    }

    pub fn crashed(cause: impl fmt::Display, stderr: &str) -> Self {
        Self::Crashed(Crash::new(cause, stderr))
    }
}

#[derive(Clone, Debug, serde::Serialize, serde::Deserialize)]
pub(crate) struct Crash {
    /// Its cause and last output.
    pub report: String,
    /// Whether the program itself crashed on the project, as opposed to being killed or never starting.
    pub is_own_doing: bool,
}

impl Crash {
    /// The report without the last output.
    pub fn cause(&self) -> &str {
        self.report.lines().next().unwrap_or_default()
    }

    pub fn new(cause: impl fmt::Display, stderr: &str) -> Self {
        const LAST_LINES: usize = 20;
        let start = (stderr.rmatch_indices('\n').nth(LAST_LINES)).map_or(0, |(at, _)| at + 1);
        Self {
            report: format!("{cause}\n{}", stderr[start..].trim_end()),
            is_own_doing: false,
        }
    }
}

impl fmt::Display for Crash {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.report.trim_end())
    }
}

/// Whether the program ended by its own doing, and was not killed.
#[cfg(unix)]
fn is_own_doing(status: ExitStatus, stderr: &str) -> bool {
    use rustix::process::Signal;
    use std::os::unix::process::ExitStatusExt;
    let signals = [
        Signal::SEGV,
        Signal::ABORT,
        Signal::BUS,
        Signal::FPE,
        Signal::ILL,
    ];
    // Wine cuts an exception's code down to a byte, and says so on stderr.
    (signals.iter()).any(|signal| status.signal() == Some(signal.as_raw()))
        || stderr.contains("wine: Unhandled")
}

/// An unhandled exception's code has its top bit set, and `abort` gives 3.
#[cfg(windows)]
fn is_own_doing(status: ExitStatus, _: &str) -> bool {
    status.code().is_some_and(|code| code < 0 || code == 3)
}
