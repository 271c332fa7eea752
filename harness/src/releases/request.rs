//! A release to have in the cache.

use std::fmt;

use super::pinned::{Pin, Wheel};
use super::{System, Version};

/// It displays as its directory's name in the cache.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Request {
    Pinned(&'static Pin),
    Unpinned(Version),
    NewestOfSeries(Version),
    /// The newest of this release's series, if that is a later one.
    NewerThan(Version),
}

impl Request {
    /// The version, as far as it is known without fetching.
    pub(super) fn version(&self) -> &Version {
        match self {
            Self::Pinned(pin) => &pin.version,
            Self::Unpinned(version) | Self::NewestOfSeries(version) | Self::NewerThan(version) => {
                version
            }
        }
    }

    pub(super) fn wheel_version(&self) -> &Version {
        match self {
            Self::Pinned(pin) => &pin.wheel_version,
            _ => self.version(),
        }
    }

    pub(super) fn pinned_wheel(&self, system: System) -> Option<&'static Wheel> {
        match self {
            Self::Pinned(pin) => pin.wheel(system),
            _ => None,
        }
    }

    pub(super) fn is_known_missing(&self, system: System) -> bool {
        match self {
            Self::Pinned(pin) => pin.wheel(system).is_none(),
            _ => system.wheel_tags().is_empty(),
        }
    }

    /// The requirement to hand to pip. A wildcard admits repackagings such as `3.21.1.post1`.
    pub(super) fn requirement(&self) -> String {
        match self {
            Self::Pinned(pin) => format!("cmake=={}", pin.wheel_version),
            Self::Unpinned(version) if !version.suffix().is_empty() => format!("cmake=={version}"),
            Self::NewerThan(version) => format!("cmake=={self}.*,>{version}"),
            _ => format!("cmake=={self}.*"),
        }
    }
}

impl fmt::Display for Request {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NewestOfSeries(version) | Self::NewerThan(version) => {
                write!(f, "{}.{}", version.major(), version.minor())
            }
            _ => self.version().fmt(f),
        }
    }
}
