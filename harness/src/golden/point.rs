//! The releases that a golden names, and their spelling as ranges.

use crate::releases::{self, Version};
use std::fmt;
use std::sync::LazyLock;

/// A whole series such as 3.23, or one patch release that differs from its series.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Point {
    series: (u32, u32),
    patch: Option<u32>,
}

static PINNED: LazyLock<Vec<Version>> = LazyLock::new(releases::pinned);

impl Point {
    pub fn series(release: &Version) -> Self {
        Self {
            series: release.series(),
            patch: None,
        }
    }

    pub fn patch(release: &Version) -> Self {
        Self {
            series: release.series(),
            patch: Some(release.patch()),
        }
    }

    pub fn is_series(self) -> bool {
        self.patch.is_none()
    }

    pub fn is_pinned(self) -> bool {
        self.rank().is_some()
    }

    /// Its place among the pinned series.
    fn rank(self) -> Option<usize> {
        PINNED
            .iter()
            .position(|release| Self::series(release) == self)
    }

    /// The release that it stands for.
    pub fn release(self) -> Version {
        let pinned = self.rank().and_then(|rank| PINNED.get(rank).cloned());
        pinned
            .unwrap_or_else(|| Version::new(self.series.0, self.series.1, self.patch.unwrap_or(0)))
    }

    fn parse(text: &str) -> Option<Self> {
        match text
            .split('.')
            .map(|part| part.parse().ok())
            .collect::<Option<Vec<u32>>>()?[..]
        {
            [major, minor] => Some(Self {
                series: (major, minor),
                patch: None,
            }),
            [major, minor, patch] => Some(Self {
                series: (major, minor),
                patch: Some(patch),
            }),
            _ => None,
        }
    }
}

impl fmt::Display for Point {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}.{}", self.series.0, self.series.1)?;
        self.patch
            .iter()
            .try_for_each(|patch| write!(f, ".{patch}"))
    }
}

/// Spells ascending points as `3.6-3.11 3.14 3.25.1`. A range is the pinned series from one end to the other.
pub(super) fn spell(points: impl IntoIterator<Item = Point>) -> String {
    let mut runs: Vec<(Point, Point)> = Vec::new();
    for point in points {
        match runs.iter_mut().rfind(|(_, last)| {
            last.rank()
                .is_some_and(|rank| Some(rank + 1) == point.rank())
        }) {
            Some((_, last)) => *last = point,
            None => runs.push((point, point)),
        }
    }
    let spell_run = |(first, last): &(Point, Point)| {
        if first == last {
            first.to_string()
        } else {
            format!("{first}-{last}")
        }
    };
    runs.iter().map(spell_run).collect::<Vec<_>>().join(" ")
}

/// Reads one word of what [`spell`] writes.
pub(super) fn parse(word: &str) -> Option<Vec<Point>> {
    let Some((first, last)) = word.split_once('-') else {
        return Some(vec![Point::parse(word)?]);
    };
    let (first, last) = (Point::parse(first)?, Point::parse(last)?);
    let between = PINNED
        .iter()
        .map(Point::series)
        .filter(|point| first < *point && *point < last);
    (first < last).then(|| [first].into_iter().chain(between).chain([last]).collect())
}
