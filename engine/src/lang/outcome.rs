//! The ways a command can end.

/// Why a command did not simply finish.
#[derive(Debug)]
pub(crate) enum Stop {
    /// The command is wrong. The run fails but goes on, except that a function or macro which
    /// called the command directly ends. `?` makes one from a string.
    Failed(String),
    /// As [`Self::Failed`], and already reported.
    Reported,
    /// An error that ends the run.
    Fatal(String),
    /// As [`Self::Fatal`], and already reported.
    Halted,
    /// `return`, with the variables to propagate.
    Return(Vec<String>),
    Break,
    Continue,
}

pub(crate) type Outcome<T = ()> = Result<T, Stop>;

impl From<String> for Stop {
    fn from(message: String) -> Self {
        Self::Failed(message)
    }
}

impl From<&str> for Stop {
    fn from(message: &str) -> Self {
        Self::Failed(message.to_owned())
    }
}
