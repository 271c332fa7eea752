//! What a run says.

use std::fmt;
use std::path::{Path, PathBuf};

use crate::text::Text;

/// How serious a [`Diagnostic`] is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Severity {
    /// The run has failed.
    Error,
    /// A warning for whoever runs the code.
    Warning,
    /// A warning for whoever wrote the code, such as an unset policy.
    AuthorWarning,
    /// The code uses something deprecated.
    Deprecation,
}

/// A place in CMake code.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Location {
    file: PathBuf,
    line: Option<u32>,
    command: Option<String>,
}

impl Location {
    /// From engine text.
    pub(crate) fn new(file: &str, line: Option<u32>, command: Option<&str>) -> Self {
        Self {
            file: Text::from_raw(file).to_path(),
            line,
            command: command.map(|name| Text::from_raw(name).to_unicode()),
        }
    }

    /// The file; relative if it lies in the project's source directory.
    pub fn file(&self) -> &Path {
        &self.file
    }

    /// The line, counted from 1, unless the place is the file as a whole.
    pub fn line(&self) -> Option<u32> {
        self.line
    }

    /// The command that was running there.
    pub fn command(&self) -> Option<&str> {
        self.command.as_deref()
    }
}

impl fmt::Display for Location {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.file.display())?;
        self.line.map_or(Ok(()), |line| write!(f, ":{line}"))?;
        self.command
            .as_ref()
            .map_or(Ok(()), |command| write!(f, " ({command})"))
    }
}

/// An error or warning from CMake code. It displays the way CMake lays one out.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    severity: Severity,
    /// `CMake Warning (dev)` and the like, which differs between releases.
    heading: String,
    message: String,
    stack: Vec<Location>,
}

impl Diagnostic {
    /// From engine text.
    pub(crate) fn new(
        severity: Severity,
        heading: &str,
        message: &str,
        stack: Vec<Location>,
    ) -> Self {
        let [heading, message] = [heading, message].map(|raw| Text::from_raw(raw).to_unicode());
        Self {
            severity,
            heading,
            message,
            stack,
        }
    }

    /// How serious it is.
    pub fn severity(&self) -> Severity {
        self.severity
    }

    /// What is wrong.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// Where it happened, then the calls that led there. Empty if no code was running.
    pub fn stack(&self) -> &[Location] {
        &self.stack
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.stack.first() {
            Some(place) if place.line.is_some() => writeln!(f, "{} at {place}:", self.heading)?,
            Some(place) => writeln!(f, "{} in {place}:", self.heading)?,
            None => writeln!(f, "{}:", self.heading)?,
        }
        for line in self.message.lines() {
            writeln!(f, "{}{line}", if line.is_empty() { "" } else { "  " })?;
        }
        if let [_, callers @ ..] = self.stack.as_slice()
            && !callers.is_empty()
        {
            writeln!(f, "Call Stack (most recent call first):")?;
            callers
                .iter()
                .try_for_each(|caller| writeln!(f, "  {caller}"))?;
        }
        Ok(())
    }
}

/// Something that a run has to say.
pub(crate) enum Event {
    Stdout(Vec<u8>),
    Stderr(Vec<u8>),
    Diagnostic(Diagnostic),
}
