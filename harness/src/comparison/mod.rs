//! What differs between two recordings of a project, and which lookup each difference comes from.

mod blame;
mod builds;
mod facts;
mod followers;
mod ignore;
mod order;
mod pairing;
mod unstable;

use crate::project::{Aspect, Dependency, Recording, Topic};
pub(crate) use unstable::{Mask, UNSTABLE};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Weight {
    Same,
    /// One run stopped before it.
    Unreached,
    /// Something differs that the project neither reads nor links.
    Note,
    Ignored,
    /// It differs, and is told as a part of the change with this number.
    Follows(usize),
    Changed,
}

/// What a change is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Subject {
    /// Its number in each manifest.
    Dependency([Option<usize>; 2]),
    /// What differs in the build though no lookup explains it.
    Build,
    /// Whether the project configures.
    Configure,
}

#[derive(Clone, Debug)]
pub(crate) struct Change {
    pub subject: Subject,
    pub weight: Weight,
    pub deltas: Vec<Delta>,
    /// What a note says.
    pub remark: String,
}

/// One respect in which two runs differ.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Delta {
    pub about: About,
    /// What each side has. Of a build, only what the other lacks.
    pub items: [Vec<String>; 2],
    /// The project's targets that take it.
    pub targets: Vec<String>,
    /// The dependency's targets and variables that carry it.
    pub carriers: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum About {
    /// Whether it is found, and which copy.
    Result,
    Fact(Topic),
    /// An imported target that one side lacks.
    Target(String),
    Build(Aspect),
    Order(Aspect),
    ConfiguredFile(String),
}

impl Delta {
    fn new(about: About, items: [Vec<String>; 2]) -> Self {
        Self {
            about,
            items,
            targets: Vec::new(),
            carriers: Vec::new(),
        }
    }

    pub fn is_of_build(&self) -> bool {
        matches!(
            self.about,
            About::Build(_) | About::Order(_) | About::ConfiguredFile(_)
        )
    }
}

/// What a comparison leaves out.
#[derive(Clone, Debug, Default)]
pub(crate) struct Filter {
    /// The user's names and globs.
    pub ignore: Vec<String>,
    pub unstable: Vec<Mask>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Comparison {
    /// The dependencies in the project's order, then the build, then the configure.
    pub changes: Vec<Change>,
    /// How many changes were ignored, whole or in part.
    pub ignored: usize,
    /// The entries of `ignore` that match nothing.
    pub idle_entries: Vec<String>,
    /// What differs, but is no change.
    pub notes: Vec<String>,
}

type Sides<'a> = [&'a Recording; 2];

impl Comparison {
    /// If both have their builds, all of those is compared. Otherwise only what the builds take from outside is.
    pub fn of(sides: Sides<'_>, filter: &Filter) -> Self {
        let known = facts::Known::of(sides);
        let mut comparison = Self::default();
        for pair in pairing::pairs(sides, &known) {
            comparison.changes.push(known.weigh(pair));
        }
        let mut build = builds::deltas(sides, &comparison.changes, &mut comparison.notes);
        comparison.leave_out_unstable(sides, &filter.unstable, &mut build);
        followers::fold(&mut comparison.changes, sides);
        blame::share_out(&mut comparison.changes, build, sides);
        comparison.ignore(sides, &filter.ignore);
        blame::lead_stop_back(&mut comparison.changes, sides);
        comparison
    }

    /// The changes that are told, with their numbers.
    pub fn changed(&self) -> impl Iterator<Item = (usize, &Change)> {
        (self.changes.iter().enumerate()).filter(|(_, change)| change.weight == Weight::Changed)
    }

    /// Those that are told as a part of the change with this number.
    pub fn followers(&self, leader: usize) -> impl Iterator<Item = &Change> {
        (self.changes.iter()).filter(move |change| change.weight == Weight::Follows(leader))
    }

    pub fn differs(&self) -> bool {
        self.changed().next().is_some()
    }
}

impl Change {
    fn new(subject: Subject, deltas: Vec<Delta>) -> Self {
        Self {
            subject,
            weight: if deltas.is_empty() {
                Weight::Same
            } else {
                Weight::Changed
            },
            deltas,
            remark: String::new(),
        }
    }

    pub fn dependencies<'a>(&self, sides: Sides<'a>) -> [Option<&'a Dependency>; 2] {
        match self.subject {
            Subject::Dependency(pair) => {
                [0, 1].map(|side| sides[side].manifest.dependencies.get(pair[side]?))
            }
            _ => [None, None],
        }
    }

    /// The later of the two.
    pub fn dependency<'a>(&self, sides: Sides<'a>) -> Option<&'a Dependency> {
        let [before, after] = self.dependencies(sides);
        after.or(before)
    }

    pub fn differs(&self) -> bool {
        matches!(self.weight, Weight::Changed | Weight::Follows(_))
    }

    pub fn has(&self, about: &About) -> bool {
        self.deltas.iter().any(|delta| delta.about == *about)
    }
}

/// The side that does not configure, if the other does.
pub(crate) fn only_stopped(sides: Sides<'_>) -> Option<usize> {
    match sides.map(|side| side.stop.is_some()) {
        [true, false] => Some(0),
        [false, true] => Some(1),
        _ => None,
    }
}

/// The items of each list that the other lacks.
fn unshared(lists: [&[String]; 2]) -> [Vec<String>; 2] {
    [0, 1].map(|side| {
        let others = std::collections::HashSet::<_>::from_iter(lists[1 - side]);
        lists[side]
            .iter()
            .filter(|item| !others.contains(item))
            .cloned()
            .collect()
    })
}
