//! The releases that a golden names, and their spelling as ranges.

use super::Format;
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

    /// Its series.
    pub fn whole(self) -> Self {
        Self {
            patch: None,
            ..self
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
        let (major, minor) = self.series;
        let named = Version::new(major, minor, self.patch.unwrap_or(0));
        self.speaker()
            .filter(|_| self.is_series())
            .cloned()
            .unwrap_or(named)
    }

    /// The pinned release whose answer is that of the series.
    fn speaker(self) -> Option<&'static Version> {
        static EVERY: LazyLock<Vec<Version>> = LazyLock::new(releases::every_pinned);
        (PINNED.iter().chain(EVERY.iter().rev())).find(|release| release.series() == self.series)
    }

    /// In a series that is not pinned at all, any release does.
    pub fn speaks_for_series(release: &Version) -> bool {
        (Self::series(release).speaker()).is_none_or(|speaker| speaker == release)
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

/// The series that a range in `recorded` stands for.
pub(super) fn pinned_series() -> Vec<Point> {
    PINNED.iter().map(Point::series).collect()
}

/// Spells ascending points as `3.6-3.11 3.14 3.25.1`. A range is all of the ascending `series` between its ends.
pub(super) fn spell(points: impl IntoIterator<Item = Point>, series: &[Point]) -> String {
    let rank = |point: &Point| series.binary_search(point).ok();
    let mut runs: Vec<(Point, Point)> = Vec::new();
    for point in points {
        let follows = |(_, last): &&mut (Point, Point)| {
            rank(last).is_some_and(|at| Some(at + 1) == rank(&point))
        };
        match runs.iter_mut().rfind(follows) {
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

/// One word of what [`spell`] writes.
#[derive(Clone, Copy)]
pub(super) struct Span(Point, Point);

impl Span {
    pub fn parse(word: &str) -> Option<Self> {
        let Some((first, last)) = word.split_once('-') else {
            return Point::parse(word).map(|point| Self(point, point));
        };
        let (first, last) = (Point::parse(first)?, Point::parse(last)?);
        (first < last).then_some(Self(first, last))
    }

    /// Its ends, and the pinned series between them.
    pub fn pinned(self) -> impl Iterator<Item = Point> {
        let between = (PINNED.iter().map(Point::series))
            .filter(move |point| self.0 < *point && *point < self.1);
        between.chain([self.0, self.1])
    }

    pub fn contains(self, point: Point, format: Format) -> bool {
        let is_inside = self.0 < point && point < self.1 && point.is_series();
        [self.0, self.1].contains(&point)
            || (is_inside && (format != Format::First || point.is_pinned()))
    }
}
