//! Why a lookup answered as it did.

mod account;
mod recorder;
mod summary;

use std::fmt;

use crate::diagnostic::Location;
pub(crate) use recorder::{Finding, Footprint, Recorder};
pub use summary::Summary;

/// The [`Attempt::step`] of a find module.
pub(crate) const MODULE_STEP: &str = "find module";
/// The [`Search::command`] of a question that code put to pkg-config.
pub(crate) const PKG_CONFIG: &str = "pkg-config";

/// One run of a find command, with every place it tried. It displays them all; see [`Summary`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Search {
    /// `find_package`, `find_library`… or `pkg-config`.
    pub command: String,
    /// The package, or the names looked for.
    pub subject: String,
    /// How many other searches this one ran inside.
    pub depth: usize,
    /// The places tried, in order.
    pub attempts: Vec<Attempt>,
    /// Things that exist and were nearly the answer, each as a sentence.
    pub near_misses: Vec<String>,
    /// The file or directory that was found.
    pub result: Option<String>,
    /// The version of the package that was found.
    pub version: Option<String>,
    /// The variable that the result goes to, unless it is a package.
    pub variable: Option<String>,
    /// Where the call is written.
    pub place: Option<Location>,
    /// Whether an error was reported while it ran.
    pub ended_in_error: bool,
    /// That error, or else the find module's own reason for giving up.
    pub refusal: Option<String>,
    /// What would have done too, had the result not come first; each as a sentence.
    pub runners_up: Vec<String>,
    /// For an outermost search: what would change the answer.
    pub alternatives: Vec<Alternative>,
    /// For an outermost search: the variables that the package takes as input, and that are not set.
    pub unset_settings: Vec<String>,
}

/// A change to a policy or setting, and what the same call answered when it ran again with it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Alternative {
    cause: Cause,
    /// Such as `with policy CMP0144 NEW`.
    pub change: String,
    /// Such as `found /opt/zed/lib/libzed.a`.
    pub outcome: String,
}

/// What kind of change an [`Alternative`] makes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Cause {
    NewPolicy,
    OldPolicy,
    Setting,
}

/// Which searches of a run will be shown. Only those are worth the search for near misses and alternatives.
#[derive(Clone, Default)]
pub(crate) enum Focus {
    #[default]
    All,
    /// Those that [`Summary::about`] picks for this name.
    #[cfg_attr(not(feature = "cli"), expect(dead_code))]
    Name(String),
}

impl Search {
    fn is_about(&self, name: &str) -> bool {
        let mut names = self.subject.split(", ").chain(self.variable.as_deref());
        names.any(|known| known.eq_ignore_ascii_case(name))
    }

    fn is_in(&self, focus: &Focus) -> bool {
        match focus {
            Focus::All => true,
            Focus::Name(name) => self.is_about(name),
        }
    }

    fn empty() -> Self {
        Self {
            command: String::new(),
            subject: String::new(),
            depth: 0,
            attempts: Vec::new(),
            near_misses: Vec::new(),
            result: None,
            version: None,
            variable: None,
            place: None,
            ended_in_error: false,
            refusal: None,
            runners_up: Vec::new(),
            alternatives: Vec::new(),
            unset_settings: Vec::new(),
        }
    }

    fn is_for_a_package(&self) -> bool {
        self.variable.is_none() && self.command != PKG_CONFIG
    }

    fn is_by_module(&self) -> bool {
        (self.attempts.iter())
            .any(|tried| tried.step == MODULE_STEP && tried.verdict == Verdict::Found)
    }
}

/// One place that a search tried.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Attempt {
    /// A directory, prefix or file.
    pub path: String,
    /// The step of the search that it belongs to.
    pub step: String,
    /// The variable, option or registry entry that put it there.
    pub source: String,
    /// What came of it.
    pub verdict: Verdict,
}

/// What came of an [`Attempt`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Verdict {
    /// This is the answer.
    Found,
    /// Nothing suitable is there.
    Absent,
    /// Something is there, but was turned down or skipped for this reason.
    Rejected(String),
}

impl fmt::Display for Search {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let indent = "  ".repeat(self.depth);
        let result = self.result.as_deref().unwrap_or("not found");
        writeln!(f, "{indent}{} {}: {result}", self.command, self.subject)?;
        for group in self
            .attempts
            .chunk_by(|left, right| (&left.step, &left.source) == (&right.step, &right.source))
        {
            writeln!(f, "{indent}  {}, from {}", group[0].step, group[0].source)?;
            for Attempt { path, verdict, .. } in group {
                match verdict {
                    Verdict::Found => writeln!(f, "{indent}    found     {path}"),
                    Verdict::Absent => writeln!(f, "{indent}    nothing   {path}"),
                    Verdict::Rejected(reason) => {
                        writeln!(f, "{indent}    rejected  {path}: {reason}")
                    }
                }?;
            }
        }
        for miss in &self.near_misses {
            writeln!(f, "{indent}  near miss: {miss}")?;
        }
        for other in &self.runners_up {
            writeln!(f, "{indent}  runner-up: {other}")?;
        }
        if let Some(reason) = &self.refusal {
            writeln!(f, "{indent}  reason: {}", account::one_line(reason))?;
        }
        (self.alternatives.iter()).try_for_each(|other| {
            writeln!(f, "{indent}  what if: {}: {}", other.change, other.outcome)
        })
    }
}
