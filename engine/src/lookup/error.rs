use std::{fmt, io};

use crate::diagnostic::{Diagnostic, Severity};
use crate::explain::Search;
use crate::session::query::NoFlags;

/// What kind of thing went wrong.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The host could not start the lookup.
    Host,
    /// The query or some CMake code reported an error; see [`Error::diagnostics`].
    Failed,
    /// Flags were asked of something that was not found.
    NotFound,
    /// There is no one target to give flags for, or its flags cannot be worked out.
    Target,
    /// Cargo cannot be told to link exactly what was found.
    Link,
}

/// A lookup that could not be answered.
#[derive(Clone, Debug)]
pub struct Error {
    kind: ErrorKind,
    message: String,
    diagnostics: Vec<Diagnostic>,
    searches: Vec<Search>,
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Error {}

impl Error {
    fn new(kind: ErrorKind, message: String) -> Self {
        Self {
            kind,
            message,
            diagnostics: Vec::new(),
            searches: Vec::new(),
        }
    }

    pub(super) fn host(cause: io::Error) -> Self {
        Self::new(ErrorKind::Host, format!("cannot start the lookup: {cause}"))
    }

    pub(super) fn cannot_link(message: String) -> Self {
        Self::new(ErrorKind::Link, message)
    }

    pub(super) fn no_flags(cause: &NoFlags) -> Self {
        match cause {
            NoFlags::NotFound(part) => {
                let (command, name) = (part.kind.command(), part.name.to_unicode());
                Self::new(
                    ErrorKind::NotFound,
                    format!("{command} did not find {name}"),
                )
            }
            NoFlags::Unusable(reason) => Self::new(ErrorKind::Target, reason.to_unicode()),
        }
    }

    pub(super) fn failed(diagnostics: Vec<Diagnostic>, searches: Vec<Search>) -> Self {
        let errors = diagnostics
            .iter()
            .filter(|diagnostic| diagnostic.severity() == Severity::Error);
        let message = errors
            .map(Diagnostic::to_string)
            .collect::<Vec<_>>()
            .join("\n");
        Self {
            kind: ErrorKind::Failed,
            message: message.trim_end().to_owned(),
            diagnostics,
            searches,
        }
    }

    /// What kind of thing went wrong.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// Every error and warning of the lookup, in order.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }

    /// The searches that ran before the error. Empty without [`Finder::explain`](super::Finder::explain).
    pub fn searches(&self) -> &[Search] {
        &self.searches
    }
}
