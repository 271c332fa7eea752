//! Why a lookup answered as it did.

mod recorder;

use std::fmt;

pub(crate) use recorder::{Finding, Recorder};

/// One run of a find command, with every place it tried.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Search {
    /// `find_package`, `find_library`…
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
        self.near_misses
            .iter()
            .try_for_each(|miss| writeln!(f, "{indent}  near miss: {miss}"))
    }
}
