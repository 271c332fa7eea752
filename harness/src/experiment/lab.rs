//! Configures a side again with something changed, and tells which differences that removes.

use super::Contrast;
use crate::case::{Insertion, Variation};
use crate::comparison::{Change, Subject, Weight};
use crate::platform::Platform;
use crate::project::{Project, Recording, Sight, Stop};
use std::collections::{BTreeMap, BTreeSet, HashSet};
use std::path::PathBuf;
use std::sync::{Arc, Mutex, OnceLock, PoisonError};
use std::time::{Duration, Instant};

/// The experiments on a small project may take this long, though its comparison takes no time at all.
const LEAST_BUDGET: Duration = Duration::from_secs(20);

/// One thing that an experiment does differently.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Edit {
    Insert(Insertion),
    /// Lends another release's module.
    Module(PathBuf),
    AddArgument(String),
    /// Takes back a `--with`.
    DropArgument(String),
    /// Takes back a `--with-env`.
    DropVariable(String),
    /// Takes one entry out of an environment variable.
    DropEntry {
        variable: String,
        entry: String,
    },
    /// Takes back `--minimum`.
    DropMinimum,
    Focus(String),
}

/// What a change is known by in another comparison.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
enum Mark {
    Dependency(String),
    /// An item that only the build of this side has.
    Item(usize, String),
    Stop,
}

/// What one run showed.
struct Trial {
    differing: HashSet<Mark>,
    unreached: HashSet<Mark>,
    /// The first sentence of the error that ended it.
    stop: Option<String>,
    sight: Option<Sight>,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Question {
    /// Does this side now answer as the other?
    Restores(usize),
    /// Does the first side still answer as it did?
    KeepsFirst,
}

type Trials = BTreeMap<(Question, BTreeSet<Edit>), Arc<OnceLock<Option<Trial>>>>;

pub(super) struct Lab<'a> {
    pub contrast: &'a Contrast,
    trials: Mutex<Trials>,
    deadline: Instant,
}

impl<'a> Lab<'a> {
    pub fn new(contrast: &'a Contrast) -> Self {
        let longest = contrast
            .sides
            .iter()
            .map(|side| side.recording.duration)
            .max();
        Self {
            contrast,
            trials: Mutex::default(),
            deadline: Instant::now() + LEAST_BUDGET.max(2 * longest.unwrap_or_default()),
        }
    }

    pub fn is_out_of_time(&self) -> bool {
        Instant::now() > self.deadline
    }

    /// Whether the edits to `side` remove the change with this number, and all that follows from it.
    pub fn restores(&self, at: usize, side: usize, edits: &[Edit]) -> bool {
        let contrast = self.contrast;
        let own = Vec::from_iter(
            contrast
                .family(at)
                .flat_map(|it| marks(it, contrast.seen())),
        );
        let is_lookup = matches!(
            contrast.comparison.changes[at].subject,
            Subject::Dependency(_)
        );
        // A lookup may be put right though the project goes on to stop for another reason.
        let may_stop = is_lookup && contrast.seen()[side].stop.is_some();
        let is_gone = |trial: &Trial, mark: &Mark| match mark {
            Mark::Stop if may_stop => true,
            _ => {
                !trial.differing.contains(mark)
                    && (!trial.unreached.contains(mark) || trial.stop.is_none())
            }
        };
        // If the other side's answer is an error, this side has to end in the same one.
        let wanted =
            (contrast.seen()[1 - side].stop.as_ref()).filter(|_| own.contains(&Mark::Stop));
        let test = |trial: &Trial| {
            Some(match wanted {
                Some(stop) => trial.stop == Some(stop.reason()),
                None => {
                    (may_stop || trial.stop.is_none()) && own.iter().all(|it| is_gone(trial, it))
                }
            })
        };
        self.ask(Question::Restores(side), edits, test) == Some(true)
    }

    /// Whether the edits restore the old answer on the second side, break nothing there, and leave the first alone.
    pub fn cures(&self, at: usize, edits: &[Edit]) -> bool {
        let contrast = self.contrast;
        let differing = |edits| {
            self.ask(Question::Restores(1), edits, |it| {
                it.stop.is_none().then(|| it.differing.clone())
            })
        };
        let Some(mut new) = self
            .restores(at, 1, edits)
            .then(|| differing(edits))
            .flatten()
        else {
            return false;
        };
        // What an error hid was not broken by its cure.
        new.retain(|_| contrast.seen()[1].stop.is_none());
        let old = contrast.comparison.changes.iter().filter(|it| it.differs());
        old.flat_map(|it| marks(it, contrast.seen()))
            .for_each(|mark| _ = new.remove(&mark));
        let is_harmless =
            new.is_empty() || differing(&[]).is_some_and(|control| new.is_subset(&control));
        // Code for today's sources has no place in those of another revision.
        let has_first = contrast.sides[0]
            .runner
            .as_ref()
            .is_some_and(|it| it.variation().revision.is_none());
        let first = |edits| {
            self.ask(Question::KeepsFirst, edits, |it| {
                it.stop.is_none().then(|| it.differing.clone())
            })
        };
        let keeps_first = || {
            first(edits).is_some_and(|new| {
                new.is_empty() || first(&[]).is_some_and(|it| new.is_subset(&it))
            })
        };
        is_harmless && (!has_first || keeps_first())
    }

    /// All that the first lookup of `name` sees on a side.
    pub fn sight(&self, side: usize, name: &str) -> Option<Sight> {
        self.ask(
            Question::Restores(side),
            &[Edit::Focus(name.to_owned())],
            |it| it.sight.clone(),
        )
    }

    /// Each question is put to CMake once. `None` if it could not be, as when the time is up.
    fn ask<T>(
        &self,
        question: Question,
        edits: &[Edit],
        read: impl FnOnce(&Trial) -> Option<T>,
    ) -> Option<T> {
        let edits = BTreeSet::from_iter(edits.iter().cloned());
        let mut trials = self.trials.lock().unwrap_or_else(PoisonError::into_inner);
        let trial = Arc::clone(trials.entry((question, edits.clone())).or_default());
        drop(trials);
        // A cure that has worked is worth its last check.
        let is_allowed = || !self.is_out_of_time() || question == Question::KeepsFirst;
        read(
            trial
                .get_or_init(|| is_allowed().then(|| self.run(question, &edits))?)
                .as_ref()?,
        )
    }

    fn run(&self, question: Question, edits: &BTreeSet<Edit>) -> Option<Trial> {
        let contrast = self.contrast;
        let (side, slot) = match question {
            Question::Restores(side) => (side, side),
            Question::KeepsFirst => (0, 1),
        };
        let mut recordings = contrast.recordings();
        let seed = recordings[side]
            .checks
            .seed(Some(&recordings[1 - side].checks));
        let recording = contrast.sides[side].runner.as_ref()?.record(|variation| {
            variation.seed = Arc::new(seed);
            edits.iter().for_each(|edit| self.apply(edit, variation));
        })?;
        let mut sights = recording.lookups.iter().map(|it| &it.clues.sight);
        let sight = sights.find(|it| !it.variables.is_empty()).cloned();
        let stop = recording.stop.as_ref().map(Stop::reason);
        recordings[slot] = recording;
        let (seen, comparison) = contrast.compare(recordings);
        let marked = |is_it: fn(&Change) -> bool| {
            let changes = comparison.changes.iter().filter(|it| is_it(it));
            changes
                .flat_map(|it| marks(it, [&seen[0], &seen[1]]))
                .collect()
        };
        Some(Trial {
            differing: marked(Change::differs),
            unreached: marked(|it| it.weight == Weight::Unreached),
            stop,
            sight,
        })
    }

    fn apply(&self, edit: &Edit, variation: &mut Variation) {
        match edit.clone() {
            Edit::Insert(insertion) => variation.insertions.push(insertion),
            Edit::Module(path) => variation.modules.push(path),
            Edit::AddArgument(argument) => variation.arguments.push(argument),
            Edit::DropArgument(argument) => variation.arguments.retain(|it| *it != argument),
            Edit::DropVariable(name) => variation.environment.retain(|it| it.0 != name),
            Edit::DropMinimum => variation.minimum = None,
            Edit::Focus(name) => variation.focus = Some(name),
            Edit::DropEntry { variable, entry } => {
                let separator = Platform::host().list_separator();
                let value = Project::environment_with(variation)
                    .swap_remove(&variable)
                    .unwrap_or_default();
                let rest = Vec::from_iter(value.split(separator).filter(|it| *it != entry));
                variation
                    .environment
                    .push((variable, (!rest.is_empty()).then(|| rest.join(separator))));
            }
        }
    }
}

fn marks(change: &Change, sides: [&Recording; 2]) -> Vec<Mark> {
    let own = match change.subject {
        Subject::Configure => Some(Mark::Stop),
        _ => change
            .dependency(sides)
            .map(|it| Mark::Dependency(it.name.to_lowercase())),
    };
    let of_build = change.deltas.iter().filter(|delta| delta.is_of_build());
    let items = of_build.flat_map(|delta| {
        [0, 1].map(|side| {
            delta.items[side]
                .iter()
                .map(move |it| Mark::Item(side, it.clone()))
        })
    });
    own.into_iter().chain(items.flatten()).collect()
}
