//! What the user may write after `--cmake`.

use std::convert::Infallible;
use std::fmt;
use std::path::{Path, PathBuf};
use std::str::FromStr;

use super::pinned::{Pin, pins};
use super::{System, Version};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Spec {
    /// A binary, its installation prefix, or a program's name on `PATH`.
    Path(PathBuf),
    /// `3.23`: the pinned release of that series, or else its newest.
    Series(u32, u32),
    /// `3.23.1`, pinned or not.
    Exact(Version),
    Latest,
    All,
}

/// Where a spec's binaries come from.
pub(super) enum Source<'a> {
    Program(&'a Path),
    Wheels(Vec<Request>),
}

impl Spec {
    pub(super) fn source(&self) -> Source<'_> {
        let pin_or = |matches: &dyn Fn(&Version) -> bool, unpinned: Request| {
            let pin = pins().iter().rfind(|pin| matches(&pin.version));
            vec![pin.map_or(unpinned, Request::Pinned)]
        };
        Source::Wheels(match self {
            Self::Path(path) => return Source::Program(path),
            Self::Series(major, minor) => pin_or(
                &|pinned| pinned.series() == (*major, *minor),
                Request::NewestOfSeries(Version::new(*major, *minor, 0)),
            ),
            Self::Exact(version) => pin_or(
                &|pinned| pinned == version,
                Request::Unpinned(version.clone()),
            ),
            Self::Latest => pins().last().map(Request::Pinned).into_iter().collect(),
            Self::All => pins().iter().map(Request::Pinned).collect(),
        })
    }
}

impl FromStr for Spec {
    type Err = Infallible;

    fn from_str(text: &str) -> Result<Self, Infallible> {
        Ok(match (text, text.parse::<Version>()) {
            ("latest", _) => Self::Latest,
            ("all", _) => Self::All,
            (_, Ok(version)) if text.matches('.').count() == 1 => {
                Self::Series(version.major(), version.minor())
            }
            (_, Ok(version)) => Self::Exact(version),
            (_, Err(_)) => Self::Path(text.into()),
        })
    }
}

impl fmt::Display for Spec {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Path(path) => path.display().fmt(f),
            Self::Series(major, minor) => write!(f, "{major}.{minor}"),
            Self::Exact(version) => version.fmt(f),
            Self::Latest => f.write_str("latest"),
            Self::All => f.write_str("all"),
        }
    }
}

/// A wheel to have in the cache. It displays as its directory's name there.
#[derive(Debug, PartialEq, Eq)]
pub(super) enum Request {
    Pinned(&'static Pin),
    Unpinned(Version),
    NewestOfSeries(Version),
}

impl Request {
    /// The version, as far as it is known without fetching.
    pub(super) fn version(&self) -> &Version {
        match self {
            Self::Pinned(pin) => &pin.version,
            Self::Unpinned(version) | Self::NewestOfSeries(version) => version,
        }
    }

    pub(super) fn is_known_missing(&self, system: System) -> bool {
        match self {
            Self::Pinned(pin) => pin.checksum(system).is_none(),
            _ => system.wheel_tags().is_empty(),
        }
    }

    /// The requirement to hand to pip. A wildcard admits repackagings such as `3.21.1.post1`.
    pub(super) fn requirement(&self) -> String {
        match self {
            Self::Pinned(pin) => format!("cmake=={}", pin.wheel_version),
            Self::Unpinned(version) if !version.suffix().is_empty() => format!("cmake=={version}"),
            _ => format!("cmake=={self}.*"),
        }
    }
}

impl fmt::Display for Request {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NewestOfSeries(version) => write!(f, "{}.{}", version.major(), version.minor()),
            _ => self.version().fmt(f),
        }
    }
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;

    #[rstest]
    #[case("3.23", "cmake==3.23.3")]
    #[case("3.18.4", "cmake==3.18.4.post1")]
    #[case("3.21.1", "cmake==3.21.1.*")]
    #[case("9.1", "cmake==9.1.*")]
    #[case("9.1.0-rc2", "cmake==9.1.0-rc2")]
    fn a_version_becomes_a_requirement(#[case] spec: Spec, #[case] expected: &str) {
        let Source::Wheels(requests) = spec.source() else {
            panic!("{spec} is a path")
        };
        assert_eq!(
            requests
                .iter()
                .map(Request::requirement)
                .collect::<Vec<_>>(),
            [expected]
        );
    }

    #[rstest]
    #[case("cmake3")]
    #[case("./3.23")]
    #[case("3.23.3/bin/cmake")]
    #[case(r"C:\CMake\bin\cmake.exe")]
    fn anything_else_is_a_path(#[case] text: &str) {
        assert_eq!(text.parse(), Ok(Spec::Path(text.into())));
    }
}
