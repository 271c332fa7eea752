//! Two sides of one project, and what differs between them. Every command that judges a project makes one.

use crate::case::{Case, ProjectSpec, Variation};
use crate::comparison::{Change, Comparison, Filter, Mask, UNSTABLE};
use crate::observation::{Observation, flat_lock};
use crate::plan::Setting;
use crate::project::Recording;
use crate::releases::Cmake;
use crate::report::Advice;
use crate::subject::{Outcome, Participant};
use std::collections::BTreeMap;
use std::sync::Arc;
use std::time::Duration;

#[derive(Clone, Debug)]
pub(crate) struct Side {
    /// What sets it apart from the other side.
    pub label: String,
    pub recording: Arc<Recording>,
    /// `None` if it cannot be run again, as a lock or a record cannot.
    pub runner: Option<Runner>,
}

impl Side {
    /// Its label as the end of a sentence: `on CMake 3.28.4`, `in the lock`.
    pub fn on(&self) -> String {
        let word = if self.label.contains("CMake ") {
            "on"
        } else {
            "in"
        };
        format!("{word} {}", self.label)
    }
}

/// All that it takes to configure a side again.
#[derive(Clone, Debug)]
pub(crate) struct Runner {
    pub case: Case,
    pub setting: Setting,
    pub cmake: Cmake,
    pub time_limit: Duration,
}

impl Runner {
    pub fn record(&self, vary: impl FnOnce(&mut Variation)) -> Option<Arc<Recording>> {
        let mut case = self
            .case
            .with_project(|project| vary(&mut project.variation));
        case.steps.clear();
        match Participant::cmake(self.cmake.clone()).observe(&case, &self.setting, self.time_limit)
        {
            Ok(Outcome::Observed(run)) => run.recording,
            _ => None,
        }
    }

    /// The same run as `earlier`, which has just ended, at a time when the clock reads otherwise.
    pub fn repeat_later(&self, earlier: &Recording) -> Option<Arc<Recording>> {
        std::thread::sleep(Duration::from_secs(1).saturating_sub(earlier.duration));
        self.record(|_| {})
    }

    pub(super) fn variation(&self) -> Variation {
        self.case
            .project
            .as_ref()
            .map(|it| it.variation.clone())
            .unwrap_or_default()
    }
}

/// How much of two recordings is compared.
#[derive(Clone, Debug)]
pub(crate) enum View {
    Whole,
    /// What comes from outside the project.
    Outside,
    /// The first side is a lock, and the second is seen as a lock would hold it.
    Lock,
    /// The same, for a lock of format 2.
    FlatLock(Arc<Observation>),
}

#[derive(Clone, Debug)]
pub(crate) struct Contrast {
    pub spec: ProjectSpec,
    pub sides: [Side; 2],
    pub comparison: Comparison,
    /// What experiments have shown of each change, by its number.
    pub advice: BTreeMap<usize, Advice>,
    seen: [Arc<Recording>; 2],
    view: View,
    filter: Filter,
}

impl Contrast {
    pub fn new(spec: &ProjectSpec, sides: [Side; 2], view: View) -> Self {
        let recordings = sides.each_ref().map(|side| Arc::clone(&side.recording));
        let mut contrast = Self {
            spec: spec.clone(),
            sides,
            comparison: Comparison::default(),
            advice: BTreeMap::new(),
            seen: recordings.clone(),
            view,
            filter: Filter {
                ignore: spec.ignore.clone(),
                unstable: Vec::new(),
            },
        };
        (contrast.seen, contrast.comparison) = contrast.compare(recordings);
        let has_unstable = contrast.seen[0]
            .manifest
            .clone()
            .texts()
            .any(|it| it == UNSTABLE);
        if contrast.comparison.may_be_unstable() || (has_unstable && contrast.comparison.differs())
        {
            let (first, second) = rayon::join(|| contrast.unstable(0), || contrast.unstable(1));
            contrast.filter.unstable = first.into_iter().chain(second).flatten().collect();
            contrast.comparison = Comparison::of(contrast.seen(), &contrast.filter);
        }
        contrast
    }

    /// What differs when a side is configured once more.
    fn unstable(&self, side: usize) -> Option<Vec<Mask>> {
        let Side {
            runner, recording, ..
        } = &self.sides[side];
        let mut recordings = self.recordings();
        // Of two live sides that read the clock otherwise, the earlier one is sure to move on.
        recordings[side] = match self.sides[1 - side].runner {
            Some(_) => runner.as_ref()?.record(|_| {})?,
            None => runner.as_ref()?.repeat_later(recording)?,
        };
        Some(Mask::between([
            &self.seen[side],
            &self.look(recordings)[side],
        ]))
    }

    /// The two recordings as they were compared.
    pub fn seen(&self) -> [&Recording; 2] {
        self.seen.each_ref().map(Arc::as_ref)
    }

    pub(super) fn recordings(&self) -> [Arc<Recording>; 2] {
        self.sides
            .each_ref()
            .map(|side| Arc::clone(&side.recording))
    }

    pub(super) fn compare(
        &self,
        recordings: [Arc<Recording>; 2],
    ) -> ([Arc<Recording>; 2], Comparison) {
        let seen = self.look(recordings);
        let comparison = Comparison::of([&seen[0], &seen[1]], &self.filter);
        (seen, comparison)
    }

    fn look(&self, recordings: [Arc<Recording>; 2]) -> [Arc<Recording>; 2] {
        let without_build = |recording: &Recording| Recording {
            build: None,
            ..recording.clone()
        };
        let [first, second] = &recordings;
        let [mut first, second] = match &self.view {
            View::Whole => return recordings,
            View::Outside => return recordings.map(|it| Arc::new(without_build(&it))),
            View::Lock => [
                without_build(first),
                second.portable_like(&self.spec, first.manifest.clone()),
            ],
            View::FlatLock(locked) => {
                let mut seen = [first, second].map(|it| without_build(it));
                [seen[0].manifest, seen[1].manifest] =
                    flat_lock::manifests(locked, second, first.release == second.release);
                seen
            }
        };
        first.places = second.places.clone();
        [first, second].map(Arc::new)
    }

    /// The change with this number, and those that follow from it.
    pub fn family(&self, leader: usize) -> impl Iterator<Item = &Change> {
        (self.comparison.changes.get(leader).into_iter()).chain(self.comparison.followers(leader))
    }
}
