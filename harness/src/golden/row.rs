//! The answers to one case: which of them a run is held to, and how a new one joins them.

use super::first_format;
use super::point::Point;
use crate::case::{Case, Digest};
use crate::observation::Observation;
use crate::plan::Setting;
use crate::platform::{Platform, Target};
use crate::releases::{self, Version};
use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

pub(super) type Place = (Target, Point);

/// Which version of its case a row answers.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Signature {
    /// Written in format 1, and trusted as it is.
    #[default]
    Unknown,
    Of(Digest),
    /// Two versions met in a merge.
    Conflicted,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Row {
    pub(super) signature: Signature,
    /// Shared, since most releases answer alike.
    pub(super) answers: BTreeMap<Place, Arc<Observation>>,
    /// Where every pinned patch was asked, so that those not listed are known to answer as their series.
    pub(super) every_patch: BTreeSet<Target>,
}

/// The recorded answer that a run is held to.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct RecordedAnswer<'a> {
    /// How it was obtained.
    pub target: Target,
    pub observation: &'a Arc<Observation>,
    /// The series that gave it, if that is an earlier one than was asked for.
    pub earlier: Option<String>,
    knows_its_case: bool,
}

impl RecordedAnswer<'_> {
    /// The recorded answer and a new one, as they are to be compared.
    pub fn beside<'a>(&'a self, actual: &'a Observation) -> [Cow<'a, Observation>; 2] {
        let [recorded, actual] = [self.observation, actual].map(Observation::of_steps);
        if self.knows_its_case || recorded == actual {
            [recorded, actual]
        } else {
            first_format::common_ground(&recorded, &actual).map(Cow::Owned)
        }
    }

    pub fn is(&self, actual: &Observation) -> bool {
        let [recorded, actual] = self.beside(actual);
        recorded == actual
    }
}

/// What recording an answer did.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Recorded {
    Confirmed,
    Added,
    Changed,
}

impl Row {
    /// Whether it answers another version of the case.
    pub fn is_stale(&self, case: &Case) -> bool {
        match self.signature {
            Signature::Unknown => false,
            Signature::Of(digest) => !case.has_digest(digest),
            Signature::Conflicted => true,
        }
    }

    pub fn is_empty(&self) -> bool {
        self.answers.is_empty()
    }

    pub fn knows_its_case(&self) -> bool {
        self.signature != Signature::Unknown
    }

    /// A row without answers, for this version of the case.
    pub fn fresh(case: &Case) -> Self {
        Self {
            signature: Signature::Of(case.digest()),
            ..Self::default()
        }
    }

    fn targets(&self, platform: Platform) -> BTreeSet<Target> {
        let targets = self.answers.keys().map(|(target, _)| *target);
        targets
            .filter(|target| target.platform == platform)
            .collect()
    }

    pub fn covers(&self, platform: Platform) -> bool {
        !self.targets(platform).is_empty()
    }

    fn own(&self, target: Target, release: &Version) -> Option<&Arc<Observation>> {
        let points = [Point::patch(release), Point::series(release)];
        points
            .iter()
            .find_map(|point| self.answers.get(&(target, *point)))
    }

    /// A patch that is not recorded is held to the next pinned one, to its series, or else to the patch that is.
    fn held_to(&self, target: Target, release: &Version) -> Option<&Arc<Observation>> {
        let is_sibling =
            |(other, point): &Place| *other == target && point.whole() == Point::series(release);
        let sibling = || {
            self.answers
                .iter()
                .rfind(|(place, _)| is_sibling(place))
                .map(|(_, answer)| answer)
        };
        let recorded = |patch: &Version| self.answers.get(&(target, Point::patch(patch)));
        (recorded(release).or_else(|| recorded(releases::next_pinned(release)?)))
            .or_else(|| self.own(target, release))
            .or_else(|| sibling().filter(|_| target == target.usual()))
    }

    /// The answers for a release, one for each way that the platform was reached, native ones first.
    ///
    /// A series that is not pinned, such as next year's, gets the answers of the last one before it.
    pub fn answers(&self, platform: Platform, release: &Version) -> Vec<RecordedAnswer<'_>> {
        let targets = self.targets(platform);
        let answers_of = |release: &Version, earlier: Option<Point>| -> Vec<RecordedAnswer<'_>> {
            let answer = |target: &Target| {
                Some(RecordedAnswer {
                    target: *target,
                    observation: self.held_to(*target, release)?,
                    earlier: earlier.map(|series| series.to_string()),
                    knows_its_case: self.knows_its_case(),
                })
            };
            targets.iter().filter_map(answer).collect()
        };
        let (own, series) = (answers_of(release, None), Point::series(release));
        if !own.is_empty() || series.is_pinned() {
            return own;
        }
        let earlier = (self.answers.keys())
            .filter(|(target, point)| target.platform == platform && *point < series)
            .map(|(_, point)| point.whole())
            .max();
        earlier.map_or(own, |earlier| answers_of(&earlier.release(), Some(earlier)))
    }

    /// The answer of this very route and volume, or else the nearest.
    pub fn answer(&self, Setting { target, release }: &Setting) -> Option<RecordedAnswer<'_>> {
        let answers = self.answers(target.platform, release);
        let shares_route = |a: &RecordedAnswer<'_>| {
            answers
                .iter()
                .filter(|b| b.target.route == a.target.route)
                .count()
                > 1
        };
        let volume_matters = answers.iter().any(shares_route);
        answers.into_iter().min_by_key(|answer| {
            let other_volume = answer.target.volume != target.volume;
            (
                volume_matters && other_volume,
                answer.target.route != target.route,
                other_volume,
            )
        })
    }

    /// What a project is held to, with the release that gave it: its own, or else the nearest that is recorded.
    pub fn nearest(&self, setting: &Setting) -> Option<(Version, RecordedAnswer<'_>)> {
        if self.has_asked(setting) {
            return Some((setting.release.clone(), self.answer(setting)?));
        }
        let (own, pinned) = (&setting.release, releases::pinned());
        let rank = |release: &Version| pinned.partition_point(|it| it.series() < release.series());
        let distance = |other: &Version| {
            let patches = other.patch().abs_diff(own.patch());
            (
                rank(other).abs_diff(rank(own)),
                other.series() != own.series(),
                other > own,
                patches,
            )
        };
        let asked = self
            .questions()
            .filter(|it| it.target.platform == setting.target.platform);
        let nearest = asked.min_by_key(|it| distance(&it.release))?;
        let mut answer = self.answer(&nearest)?;
        answer.earlier = Some(nearest.release.to_string());
        Some((nearest.release, answer))
    }

    /// Whether this very release is known to have been asked in this very way.
    pub fn has_asked(&self, Setting { target, release }: &Setting) -> bool {
        let has = |point| self.answers.contains_key(&(*target, point));
        let is_vouched_for =
            self.every_patch.contains(target) && releases::every_pinned().contains(release);
        has(Point::patch(release))
            || (has(Point::series(release))
                && (Point::speaks_for_series(release) || is_vouched_for))
    }

    /// Whether the answer that this row holds for `setting` itself is another one.
    pub fn contradicts(&self, setting: &Setting, actual: &Observation) -> bool {
        self.has_asked(setting)
            && self
                .answer(setting)
                .is_some_and(|answer| !answer.is(actual))
    }

    /// What was asked to give these answers, apart from the patches that answer as their series.
    pub fn questions(&self) -> impl Iterator<Item = Setting> {
        self.answers.keys().map(|(target, point)| Setting {
            target: *target,
            release: point.release(),
        })
    }

    /// Whether the answers to both are kept in one place.
    pub fn is_same_question(a: &Setting, b: &Setting) -> bool {
        let point = |release| match Point::speaks_for_series(release) {
            true => Point::series(release),
            false => Point::patch(release),
        };
        a.target == b.target && point(&a.release) == point(&b.release)
    }

    pub fn has_every_patch(&self) -> bool {
        !self.every_patch.is_empty()
    }

    /// Records answers, and says what that did at the most.
    pub fn record(&mut self, case: &Case, answers: &[(Setting, Arc<Observation>)]) -> Recorded {
        // The usual volume and each series' own release go first, since the others are exceptions to them.
        let mut answers = Vec::from_iter(answers);
        answers.sort_by_key(|(Setting { target, release }, _)| {
            (
                *target != target.usual(),
                !Point::speaks_for_series(release),
                release,
            )
        });
        let effects = answers
            .iter()
            .map(|(setting, observation)| self.record_one(case, setting, observation));
        let mut effect = effects.max().unwrap_or(Recorded::Confirmed);
        let asked: BTreeSet<_> = answers
            .iter()
            .map(|(setting, _)| (setting.target, &setting.release))
            .collect();
        for target in BTreeSet::from_iter(asked.iter().map(|(target, _)| *target)) {
            let is_settled = |release: &Version| {
                let setting = Setting {
                    target,
                    release: release.clone(),
                };
                asked.contains(&(target, release))
                    || !Point::series(release).is_pinned()
                    || case.exclusion(target.platform, release).is_some()
                    || self.has_asked(&setting)
            };
            if target == target.usual()
                && releases::every_pinned().iter().all(is_settled)
                && self.every_patch.insert(target)
            {
                effect = effect.max(Recorded::Added);
            }
        }
        effect
    }

    fn record_one(
        &mut self,
        case: &Case,
        setting: &Setting,
        observation: &Arc<Observation>,
    ) -> Recorded {
        let Setting { target, release } = setting;
        let (series, patch) = (
            (*target, Point::series(release)),
            (*target, Point::patch(release)),
        );
        // What a project finds today, it would find with another patch of the series too.
        let is_outdated = |place: &Place, old: &Arc<Observation>| {
            (place.0, place.1.whole()) == series && old != observation
        };
        if case.project.is_some()
            && self
                .answers
                .iter()
                .any(|(place, old)| is_outdated(place, old))
        {
            self.answers.retain(|place, old| !is_outdated(place, old));
            return self
                .record_one(case, setting, observation)
                .max(Recorded::Changed);
        }
        let is_same = |old: &Arc<Observation>| match self.knows_its_case() {
            true => old == observation,
            false => matches!(first_format::common_ground(old, observation), [a, b] if a == b),
        };
        let old = self.own(*target, release);
        // Another volume is listed only where it makes a difference.
        let effect = match old.or_else(|| self.own(target.usual(), release)) {
            Some(old) if is_same(old) => return Recorded::Confirmed,
            _ if old.is_some() => Recorded::Changed,
            _ => Recorded::Added,
        };
        let series_applies = case
            .exclusion(target.platform, &series.1.release())
            .is_none();
        let place = match self.answers.get(&series) {
            _ if !series_applies => patch,
            Some(answer) if !Point::speaks_for_series(release) => {
                if is_same(answer) {
                    self.answers.remove(&patch);
                    return effect;
                }
                patch
            }
            None if !Point::speaks_for_series(release) => patch,
            _ => series,
        };
        if place == series {
            let is_its_patch =
                |(other, point): &Place| other == target && point.whole() == series.1;
            (self.answers).retain(|place, answer| {
                *place != patch && !(is_its_patch(place) && answer == observation)
            });
            self.every_patch.remove(target);
        }
        let was_only_held = self.answers.insert(place, observation.clone()).is_none();
        // A patch that was only held to its series has not changed its answer.
        if was_only_held && !self.every_patch.contains(target) {
            Recorded::Added
        } else {
            effect
        }
    }

    pub(super) fn prune(&mut self, case: &Case) {
        (self.answers).retain(|(target, point), _| {
            case.exclusion(target.platform, &point.release()).is_none()
                && case.misfit(*target).is_none()
        });
        let answers = &self.answers;
        (self.every_patch).retain(|target| answers.keys().any(|(other, _)| other == target));
    }
}
