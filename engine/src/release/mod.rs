//! CMake releases, and the one table of what changed in which. The rest asks it by name.

mod modules;
mod policies;
#[cfg(feature = "cli")]
mod presets;
#[macro_use]
mod table;
mod changes;

use std::fmt;
use std::str::FromStr;

pub(crate) use changes::{change, policy};
pub(crate) use policies::Policy;
pub(crate) use table::Change;

/// The patch release that stands for each known minor release.
#[rustfmt::skip]
const KNOWN: &[(u32, u32, u32)] = &[
    (3, 6, 3), (3, 7, 2), (3, 8, 2), (3, 9, 6), (3, 10, 3), (3, 11, 4), (3, 12, 0), (3, 13, 2),
    (3, 14, 4), (3, 15, 3), (3, 16, 8), (3, 17, 3), (3, 18, 4), (3, 19, 7), (3, 20, 5), (3, 21, 4),
    (3, 22, 6), (3, 23, 3), (3, 24, 3), (3, 25, 2), (3, 26, 4), (3, 27, 9), (3, 28, 4), (3, 29, 6),
    (3, 30, 9), (3, 31, 10), (4, 0, 3), (4, 1, 3), (4, 2, 3), (4, 3, 4), (4, 4, 5), (4, 5, 1),
];

/// A CMake release to behave like.
///
/// Parse one from `3.23`, `3.23.3` or `4.6.0-rc1`. A patch release is followed with its faults, short of
/// crashing, and a minor release stands for a late patch of it. A release newer than
/// [`Release::NEWEST`] reports its own number and otherwise behaves like that one.
///
/// ```
/// let release: cmfind::Release = "3.23".parse()?;
/// assert_eq!(release.to_string(), "3.23.3");
/// # Ok::<(), cmfind::ParseReleaseError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Release {
    pub(crate) major: u32,
    pub(crate) minor: u32,
    pub(crate) patch: u32,
}

impl Release {
    /// The oldest release that the engine models.
    pub const OLDEST: Self = Self::new(3, 6, 0);

    /// The newest release that the engine models, and the default.
    pub const NEWEST: Self = {
        let (major, minor, patch) = KNOWN[KNOWN.len() - 1];
        Self::new(major, minor, patch)
    };

    pub(crate) const fn new(major: u32, minor: u32, patch: u32) -> Self {
        Self {
            major,
            minor,
            patch,
        }
    }

    pub(crate) fn has(self, change: Change) -> bool {
        change.holds_in(self)
    }

    fn series(self) -> (u32, u32) {
        (self.major, self.minor)
    }
}

impl Default for Release {
    fn default() -> Self {
        Self::NEWEST
    }
}

impl fmt::Display for Release {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}.{}.{}", self.major, self.minor, self.patch)
    }
}

/// Text that does not name a release the engine can behave like.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseReleaseError(String);

impl fmt::Display for ParseReleaseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self(text) = self;
        write!(
            f,
            "\"{text}\" is not a CMake release from 3.6 on; write one like 3.23 or 3.23.3"
        )
    }
}

impl std::error::Error for ParseReleaseError {}

impl FromStr for Release {
    type Err = ParseReleaseError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let numbers = text.split(['-', '+']).next().unwrap_or_default();
        let numbers: Result<Vec<u32>, _> = numbers.split('.').take(3).map(str::parse).collect();
        let release = match numbers.as_deref() {
            Ok(&[major, minor, patch]) => Some(Self::new(major, minor, patch)),
            Ok(&[major, minor]) => {
                let known = KNOWN
                    .iter()
                    .map(|&(major, minor, patch)| Self::new(major, minor, patch))
                    .find(|known| (known.major, known.minor) == (major, minor));
                Some(known.unwrap_or(Self::new(major, minor, 0)))
            }
            _ => None,
        };
        release
            .filter(|release| *release >= Self::OLDEST)
            .ok_or_else(|| ParseReleaseError(text.to_owned()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use rstest::rstest;

    #[rstest]
    #[case("3.23", Some("3.23.3"))]
    #[case("3.23.1", Some("3.23.1"))]
    #[case("3.19", Some("3.19.7"))]
    #[case("9.1.0-rc2", Some("9.1.0"))]
    #[case("3.5", None)]
    #[case("3", None)]
    #[case("3.x", None)]
    fn parses_releases(#[case] text: &str, #[case] expected: Option<&str>) {
        let parsed = text
            .parse::<Release>()
            .ok()
            .map(|release| release.to_string());
        assert_eq!(parsed.as_deref(), expected);
    }
}
