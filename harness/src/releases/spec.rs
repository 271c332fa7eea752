//! What the user may write after `--cmake`.

use std::convert::Infallible;
use std::fmt;
use std::path::{Path, PathBuf};
use std::str::FromStr;

use super::pinned::{Pin, oldest_series, pins, series_pins};
use super::request::Request;
use super::{Error, Version, is_first_time};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Spec {
    /// A binary, its installation prefix, or a program's name on `PATH`.
    Path(PathBuf),
    /// `3.23`: the pinned release that stands for that series, or else the newest that pip offers.
    Series(u32, u32),
    /// `3.23.1`, pinned or not.
    Exact(Version),
    Latest,
    /// One release of each series that has wheels.
    All,
    /// `3.24.*`: every pinned release of that series.
    Patches(u32, u32),
    /// `A..B`: every pinned release from one end to the other.
    Range(End, End),
    /// Every pinned release.
    Every,
}

/// One end of a range, which includes it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum End {
    Open,
    Series(u32, u32),
    Exact(Version),
}

/// Where a spec's binaries come from.
pub(super) enum Source<'a> {
    Program(&'a Path),
    Cache(Vec<Request>),
}

impl Spec {
    /// Whether this is a way to name many releases, however many it matches.
    pub(crate) fn is_plural(&self) -> bool {
        matches!(
            self,
            Self::All | Self::Patches(..) | Self::Range(..) | Self::Every
        )
    }

    pub(super) fn source(&self) -> Result<Source<'_>, Error> {
        let matching = |matches: &dyn Fn(&Version) -> bool| -> Vec<Request> {
            let pins = pins().iter().filter(|pin: &&Pin| matches(&pin.version));
            pins.map(Request::Pinned).collect()
        };
        let requests = match self {
            Self::Path(path) => return Ok(Source::Program(path)),
            Self::Series(major, minor) => {
                let pin = series_pins().find(|pin| pin.version.series() == (*major, *minor));
                let unpinned = Request::NewestOfSeries(Version::new(*major, *minor, 0));
                vec![pin.map_or(unpinned, Request::Pinned)]
            }
            Self::Exact(version) => {
                let pin = matching(&|pinned| pinned == version).pop();
                vec![pin.unwrap_or_else(|| Request::Unpinned(version.clone()))]
            }
            Self::Latest => pins().last().map(Request::Pinned).into_iter().collect(),
            Self::All => series_pins()
                .filter(|pin| pin.has_wheels())
                .map(Request::Pinned)
                .collect(),
            Self::Patches(major, minor) => matching(&|pinned| pinned.series() == (*major, *minor)),
            Self::Range(first, last) => {
                self.note_if_cut_short(first, last);
                matching(&|pinned| !first.is_after(pinned) && !last.is_before(pinned))
            }
            Self::Every => matching(&|_| true),
        };
        match requests.first() {
            None => Err(Error::NoneMatches(self.to_string())),
            Some(oldest) if oldest.version().series() < oldest_series() => {
                Err(Error::too_old(format!("CMake {oldest}")))
            }
            Some(_) => Ok(Source::Cache(requests)),
        }
    }

    fn note_if_cut_short(&self, first: &End, last: &End) {
        let (oldest, newest) = (&pins()[0].version, super::newest());
        if first.is_before(oldest) && is_first_time(format!("start of {self}")) {
            eprintln!("note: {self} starts at {oldest}, the oldest pinned release");
        }
        if last.is_after(&newest) && is_first_time(format!("end of {self}")) {
            eprintln!(
                "note: {self} stops at {newest}, the newest pinned release; \
                 to use {last}, give it by itself"
            );
        }
    }

    fn range(text: &str) -> Option<Self> {
        let (first, last) = text.split_once("..").filter(|_| text != "..")?;
        Some(Self::Range(End::parse(first)?, End::parse(last)?))
    }

    fn patches(text: &str) -> Option<Self> {
        match End::parse(text.strip_suffix(".*")?)? {
            End::Series(major, minor) => Some(Self::Patches(major, minor)),
            _ => None,
        }
    }

    fn single(text: &str) -> Option<Self> {
        match End::parse(text)? {
            End::Series(major, minor) => Some(Self::Series(major, minor)),
            End::Exact(version) => Some(Self::Exact(version)),
            End::Open => None,
        }
    }
}

impl End {
    fn parse(text: &str) -> Option<Self> {
        Some(match (text, text.parse::<Version>()) {
            ("", _) => Self::Open,
            ("latest", _) => Self::Exact(super::newest()),
            (_, Ok(version)) if text.matches('.').count() == 1 => {
                Self::Series(version.major(), version.minor())
            }
            (_, version) => Self::Exact(version.ok().filter(|_| !text.contains(".."))?),
        })
    }

    fn is_after(&self, release: &Version) -> bool {
        match self {
            Self::Open => false,
            Self::Series(major, minor) => (*major, *minor) > release.series(),
            Self::Exact(version) => version > release,
        }
    }

    fn is_before(&self, release: &Version) -> bool {
        match self {
            Self::Open => false,
            Self::Series(major, minor) => (*major, *minor) < release.series(),
            Self::Exact(version) => version < release,
        }
    }
}

impl From<&Request> for Spec {
    fn from(request: &Request) -> Self {
        match request {
            Request::NewestOfSeries(version) => Self::Series(version.major(), version.minor()),
            _ => Self::Exact(request.version().clone()),
        }
    }
}

impl FromStr for Spec {
    type Err = Infallible;

    fn from_str(text: &str) -> Result<Self, Infallible> {
        Ok(match text {
            "latest" => Self::Latest,
            "all" => Self::All,
            "every" => Self::Every,
            _ => Self::range(text)
                .or_else(|| Self::patches(text))
                .or_else(|| Self::single(text))
                .unwrap_or_else(|| Self::Path(text.into())),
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
            Self::Patches(major, minor) => write!(f, "{major}.{minor}.*"),
            Self::Range(first, last) => write!(f, "{first}..{last}"),
            Self::Every => f.write_str("every"),
        }
    }
}

impl fmt::Display for End {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Open => Ok(()),
            Self::Series(major, minor) => write!(f, "{major}.{minor}"),
            Self::Exact(version) => version.fmt(f),
        }
    }
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;

    fn requests(spec: &Spec) -> Result<Vec<Request>, Error> {
        match spec.source()? {
            Source::Cache(requests) => Ok(requests),
            Source::Program(_) => panic!("{spec} is a path"),
        }
    }

    #[rstest]
    #[case("3.23", "cmake==3.23.3")]
    #[case("3.18.4", "cmake==3.18.4.post1")]
    #[case("3.9.0", "cmake==0.8.0")]
    #[case("3.21.7", "cmake==3.21.7.*")]
    #[case("9.1", "cmake==9.1.*")]
    #[case("9.1.0-rc2", "cmake==9.1.0-rc2")]
    fn a_version_becomes_a_requirement(#[case] spec: Spec, #[case] expected: &str) {
        let requests = requests(&spec).unwrap();
        assert_eq!(
            requests
                .iter()
                .map(Request::requirement)
                .collect::<Vec<_>>(),
            [expected]
        );
    }

    #[rstest]
    #[case("3.24.*", "3.24.0 3.24.1 3.24.2 3.24.3")]
    #[case("3.22.5..3.24.1", "3.22.5 3.22.6 3.23.3 3.24.0 3.24.1")]
    #[case("3.23..3.24", "3.23.3 3.24.0 3.24.1 3.24.2 3.24.3")]
    #[case("3.18.3..3.19.5", "3.18.4 3.19.4")]
    #[case("..3.6", "3.6.2 3.6.3")]
    #[case("3.19", "3.19.7")]
    #[case("3.13", "3.13.2")]
    fn names_these_releases(#[case] text: &str, #[case] expected: &str) {
        let spec: Spec = text.parse().unwrap();
        let names: Vec<_> = requests(&spec)
            .unwrap()
            .iter()
            .map(Request::to_string)
            .collect();
        assert_eq!(names.join(" "), expected);
        assert_eq!(spec.to_string(), text);
    }

    #[rstest]
    #[case("3.25..3.24", "no pinned release matches `3.25..3.24`")]
    #[case("9.1.*", "no pinned release matches `9.1.*`")]
    #[case("3.5", "CMake 3.5 is too old")]
    fn is_refused(#[case] spec: Spec, #[case] says: &str) {
        let message = requests(&spec).unwrap_err().to_string();
        assert!(message.contains(says), "{message}");
    }

    #[rstest]
    #[case("cmake3")]
    #[case("./3.23")]
    #[case("..")]
    #[case("../3.23")]
    #[case("3.23.3/bin/cmake")]
    #[case(r"C:\CMake\bin\cmake.exe")]
    fn anything_else_is_a_path(#[case] text: &str) {
        assert_eq!(text.parse(), Ok(Spec::Path(text.into())));
    }
}
