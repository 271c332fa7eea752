//! A CMake version as its binary reports it.

use std::cmp::Ordering;
use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use super::Error;

/// `3.23.3`, a release candidate `4.0.0-rc1`, a development build `4.5.20261201-g1a2b3c` or a
/// vendor's build `3.28.3-msvc11`.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub(crate) struct Version {
    major: u32,
    minor: u32,
    patch: u32,
    suffix: String,
}

impl Version {
    pub(crate) const fn new(major: u32, minor: u32, patch: u32) -> Self {
        Self {
            major,
            minor,
            patch,
            suffix: String::new(),
        }
    }

    /// The version in what `cmake --version` prints. Distributions rename the program (`cmake3`).
    pub(super) fn from_banner(banner: &str) -> Option<Self> {
        banner.lines().find_map(|line| {
            let (program, rest) = line.split_once(" version ")?;
            let version = rest.split_whitespace().next()?.parse().ok()?;
            program
                .to_ascii_lowercase()
                .contains("cmake")
                .then_some(version)
        })
    }

    pub(crate) fn major(&self) -> u32 {
        self.major
    }

    pub(crate) fn minor(&self) -> u32 {
        self.minor
    }

    pub(crate) fn patch(&self) -> u32 {
        self.patch
    }

    /// The major and minor numbers.
    pub(crate) fn series(&self) -> (u32, u32) {
        (self.major, self.minor)
    }

    /// What follows the numbers, such as `-rc1`.
    pub(crate) fn suffix(&self) -> &str {
        &self.suffix
    }

    pub(super) fn without_suffix(&self) -> Self {
        Self::new(self.major, self.minor, self.patch)
    }

    /// The number of the release candidate, if this is one.
    pub(super) fn candidate(&self) -> Option<u32> {
        let rest = self.suffix.strip_prefix("-rc")?;
        rest.split(|c: char| !c.is_ascii_digit())
            .next()?
            .parse()
            .ok()
    }
}

impl Ord for Version {
    fn cmp(&self, other: &Self) -> Ordering {
        // A release follows all of its candidates.
        let rank = |it: &Self| (it.series(), it.patch, it.candidate().unwrap_or(u32::MAX));
        rank(self)
            .cmp(&rank(other))
            .then_with(|| self.suffix.cmp(&other.suffix))
    }
}

impl PartialOrd for Version {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl FromStr for Version {
    type Err = Error;

    /// A missing patch number is zero.
    fn from_str(text: &str) -> Result<Self, Error> {
        parse(text).ok_or_else(|| Error::BadVersion(text.to_owned()))
    }
}

fn parse(text: &str) -> Option<Version> {
    let (major, rest) = leading_number(text)?;
    let (minor, rest) = leading_number(rest.strip_prefix('.')?)?;
    let (patch, suffix) = match rest {
        "" => (0, ""),
        _ => leading_number(rest.strip_prefix('.')?)?,
    };
    let is_plain = |c: char| c.is_ascii_alphanumeric() || "-+._~".contains(c);
    suffix.chars().all(is_plain).then(|| Version {
        major,
        minor,
        patch,
        suffix: suffix.to_owned(),
    })
}

fn leading_number(text: &str) -> Option<(u32, &str)> {
    let end = text
        .find(|c: char| !c.is_ascii_digit())
        .unwrap_or(text.len());
    let (digits, rest) = text.split_at(end);
    Some((digits.parse().ok()?, rest))
}

impl fmt::Display for Version {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!(
            "{}.{}.{}{}",
            self.major, self.minor, self.patch, self.suffix
        ))
    }
}

impl TryFrom<String> for Version {
    type Error = Error;

    fn try_from(text: String) -> Result<Self, Error> {
        text.parse()
    }
}

impl From<Version> for String {
    fn from(version: Version) -> Self {
        version.to_string()
    }
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;

    #[rstest]
    #[case("cmake version 3.23.3\n\nCMake suite maintained", Some("3.23.3"))]
    #[case("cmake3 version 3.17.5\r\n", Some("3.17.5"))]
    #[case("cmake version 4.6.0-rc2", Some("4.6.0-rc2"))]
    #[case(
        "cmake version 4.5.20261201-g1a2b3c-dirty",
        Some("4.5.20261201-g1a2b3c-dirty")
    )]
    #[case(
        "a wrapper's notice\ncmake version 3.28.3-msvc11",
        Some("3.28.3-msvc11")
    )]
    #[case("git version 2.47.3", None)]
    #[case("cmake version three", None)]
    #[case("cmake version 3.99999999999.0", None)]
    fn reads_the_banner(#[case] banner: &str, #[case] expected: Option<&str>) {
        assert_eq!(
            Version::from_banner(banner).map(String::from).as_deref(),
            expected
        );
    }

    #[rstest]
    #[case("3.9.6", "3.10.0")]
    #[case("4.0.0-rc2", "4.0.0-rc10")]
    #[case("4.0.0-rc10", "4.0.0")]
    #[case("4.0.0", "4.0.0-msvc1")]
    #[case("4.5.1", "4.5.20261201-g1a2b3c")]
    fn orders_by_age(#[case] older: Version, #[case] newer: Version) {
        assert!(older < newer);
    }
}
