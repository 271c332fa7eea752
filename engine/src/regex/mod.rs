//! CMake's regular expressions: `^ $ . [] [^] () | * + ?` and `\` before a literal, over bytes.
//!
//! The first match in backtracking order wins, as in CMake. Unlike CMake's, this matcher keeps
//! its stack on the heap and never tries a state twice, so no input can overflow or stall it.

mod byte_set;
mod compile;
mod matcher;
mod syntax;
#[cfg(test)]
mod tests;

use std::fmt;
use std::ops::Range;

use compile::Program;

/// The most groups that any release accepts in one pattern.
const MAX_GROUPS: usize = 31;

/// No release compiles a longer pattern.
const MAX_LENGTH: usize = 65_535;

/// Groups 0 to 9 are all that `CMAKE_MATCH_<n>` and `\<n>` can name.
const VISIBLE_GROUPS: usize = 10;

/// Why a pattern is refused, or a search abandoned.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum RegexError {
    UnpairedParenthesis,
    UnclosedBracket,
    BackwardRange,
    TooLong,
    TooManyGroups,
    NothingToRepeat,
    DoubleRepeat,
    EmptyRepeat,
    TrailingBackslash,
    TooExpensive,
}

impl fmt::Display for RegexError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::UnpairedParenthesis => "its parentheses do not pair up",
            Self::UnclosedBracket => "a `[` is never closed",
            Self::BackwardRange => "a range in brackets runs backwards",
            Self::TooLong => "it is too long",
            Self::TooManyGroups => "it has too many groups",
            Self::NothingToRepeat => "`*`, `+` or `?` has nothing to repeat",
            Self::DoubleRepeat => "`*`, `+` or `?` follows another",
            Self::EmptyRepeat => "`*` or `+` repeats something that can be empty",
            Self::TrailingBackslash => "it ends in a backslash",
            Self::TooExpensive => "matching it against this text needs too much memory",
        })
    }
}

/// A compiled pattern.
#[derive(Debug)]
pub(crate) struct Regex {
    program: Program,
    group_count: usize,
}

/// Where one of several searches through a text resumes.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Resume {
    /// No match starts before this offset.
    pub(crate) from: usize,
    /// The one offset at which `^` matches.
    pub(crate) anchor: usize,
    /// Whether an empty match at `from` is passed over.
    pub(crate) must_advance: bool,
}

impl Regex {
    pub(crate) fn new(pattern: &str) -> Result<Self, RegexError> {
        if pattern.chars().nth(MAX_LENGTH).is_some() {
            return Err(RegexError::TooLong);
        }
        let (tree, group_count) = syntax::parse(pattern)?;
        Ok(Self {
            program: Program::new(&tree),
            group_count,
        })
    }

    /// How many pairs of parentheses the pattern has.
    pub(crate) fn group_count(&self) -> usize {
        self.group_count
    }

    /// The leftmost match.
    pub(crate) fn find(&self, text: &str) -> Result<Option<Captures>, RegexError> {
        self.resume(text, Resume::default())
    }

    pub(crate) fn is_match(&self, text: &str) -> Result<bool, RegexError> {
        Ok(self.find(text)?.is_some())
    }

    /// The leftmost match from a given point on.
    pub(crate) fn resume(&self, text: &str, at: Resume) -> Result<Option<Captures>, RegexError> {
        matcher::search(&self.program, text, at)
    }
}

/// The offsets of a match and of its groups.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Captures {
    /// Start and end of each group in turn.
    slots: [usize; 2 * VISIBLE_GROUPS],
}

impl Captures {
    const UNSET: usize = usize::MAX;

    /// Where a group matched, if it took part. Group 0 is the whole match.
    pub(crate) fn get(&self, group: usize) -> Option<Range<usize>> {
        let &[start, end] = self.slots.chunks_exact(2).nth(group)? else {
            return None;
        };
        (start != Self::UNSET).then_some(start..end)
    }

    pub(crate) fn whole(&self) -> Range<usize> {
        self.slots[0]..self.slots[1]
    }
}
