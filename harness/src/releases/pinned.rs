//! The pinned releases, read from `pinned.txt`.

use std::fmt;
use std::sync::LazyLock;

use super::{System, Version};

/// What stands in a system's column where it has no wheel.
const NO_WHEEL: &str = "-";

/// Starts the line of a release that stands for its series although a newer patch is pinned.
const SERIES_MARK: &str = "* ";

/// One line of the pinned list.
#[derive(Debug, PartialEq, Eq)]
pub(super) struct Pin {
    pub(super) version: Version,
    /// The wheels' own version: `3.18.4.post1`, or `0.8.0` for CMake 3.9.0.
    pub(super) wheel_version: Version,
    pub(super) wheels: [Option<Wheel>; System::WITH_WHEELS.len()],
    pub(super) is_marked: bool,
}

/// The file that holds a release for one system.
#[derive(Debug, PartialEq, Eq)]
pub(super) struct Wheel {
    pub(super) sha256: String,
    pub(super) bytes: u64,
}

impl Pin {
    pub(super) fn parse(line: &str) -> Option<Self> {
        let marked = line.strip_prefix(SERIES_MARK);
        let mut words = marked.unwrap_or(line).split_whitespace();
        let name = words.next()?;
        let (release, wheel_version) = name.split_once('=').unwrap_or((name, name));
        let wheel = |word: &str| match word.split_once(':') {
            Some((sha256, bytes)) => Some(Some(Wheel {
                sha256: sha256.to_owned(),
                bytes: bytes.parse().ok()?,
            })),
            None => (word == NO_WHEEL).then_some(None),
        };
        Some(Self {
            version: release.parse::<Version>().ok()?.without_suffix(),
            wheel_version: wheel_version.parse().ok()?,
            wheels: words
                .map(wheel)
                .collect::<Option<Vec<_>>>()?
                .try_into()
                .ok()?,
            is_marked: marked.is_some(),
        })
    }

    pub(super) fn wheel(&self, system: System) -> Option<&Wheel> {
        let column = System::WITH_WHEELS.iter().position(|it| *it == system)?;
        self.wheels[column].as_ref()
    }

    /// False for a release that is recorded from another build, which the harness cannot fetch.
    pub(super) fn has_wheels(&self) -> bool {
        self.wheels.iter().any(Option::is_some)
    }
}

impl fmt::Display for Pin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_marked {
            f.write_str(SERIES_MARK)?;
        }
        if self.wheel_version.without_suffix() != self.version {
            write!(f, "{}=", self.version)?;
        }
        write!(f, "{}", self.wheel_version)?;
        self.wheels.iter().try_for_each(|wheel| match wheel {
            Some(Wheel { sha256, bytes }) => write!(f, " {sha256}:{bytes}"),
            None => write!(f, " {NO_WHEEL}"),
        })
    }
}

fn lines() -> impl Iterator<Item = &'static str> {
    include_str!("pinned.txt")
        .lines()
        .filter(|line| !line.is_empty() && !line.starts_with('#'))
}

/// Every pin, oldest first.
pub(super) fn pins() -> &'static [Pin] {
    static PINS: LazyLock<Vec<Pin>> = LazyLock::new(|| {
        let mut pins: Vec<_> = lines().filter_map(Pin::parse).collect();
        pins.sort_by(|a, b| a.version.cmp(&b.version));
        pins
    });
    &PINS
}

/// The pin that stands for each series, oldest first.
pub(super) fn series_pins() -> impl Iterator<Item = &'static Pin> {
    pins()
        .chunk_by(|a, b| a.version.series() == b.version.series())
        .filter_map(|series| series.iter().find(|pin| pin.is_marked).or(series.last()))
}

/// One release for each series that has wheels, oldest first: what `all` means.
pub(crate) fn pinned() -> Vec<Version> {
    let fetchable = series_pins().filter(|pin| pin.has_wheels());
    fetchable.map(|pin| pin.version.clone()).collect()
}

/// Every pinned release, oldest first: what `every` means.
pub(crate) fn every_pinned() -> Vec<Version> {
    pins().iter().map(|pin| pin.version.clone()).collect()
}

/// `release` itself if it is pinned, or else the next pinned patch of its series.
pub(crate) fn next_pinned(release: &Version) -> Option<&'static Version> {
    let next = pins().get(pins().partition_point(|pin| pin.version < release.without_suffix()))?;
    Some(&next.version).filter(|next| next.series() == release.series())
}

/// The version of the newest pinned release.
pub(crate) fn newest() -> Version {
    every_pinned().pop().expect("the pinned list is not empty")
}

/// The oldest series that the generated projects run on.
pub(super) fn oldest_series() -> (u32, u32) {
    pins()[0].version.series()
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;

    #[test]
    fn every_line_is_a_pin_of_its_own_release_as_pin_would_print_it() {
        let printed: BTreeSet<_> = pins().iter().map(Pin::to_string).collect();
        assert_eq!(printed, lines().map(str::to_owned).collect());
        assert!(pins().is_sorted_by(|a, b| a.version < b.version));
    }

    #[test]
    fn the_engine_takes_each_series_for_the_release_that_is_pinned_for_it() {
        for pin in series_pins() {
            let (major, minor) = pin.version.series();
            let engine: cmfind::Release = format!("{major}.{minor}").parse().unwrap();
            assert_eq!(engine.to_string(), pin.version.to_string());
        }
        assert_eq!(cmfind::Release::NEWEST.to_string(), newest().to_string());
    }

    #[test]
    fn a_release_with_wheels_has_a_checksum_for_the_three_main_systems() {
        let is_sha256 = |sum: &str| sum.len() == 64 && sum.bytes().all(|b| b.is_ascii_hexdigit());
        for system in System::MAIN {
            let lacking = |pin: &&Pin| {
                pin.has_wheels() && !pin.wheel(system).is_some_and(|it| is_sha256(&it.sha256))
            };
            assert_eq!(pins().iter().find(lacking), None, "{system}");
        }
    }
}
