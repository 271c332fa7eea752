//! One change under study, and the things that may have caused it.

use super::Contrast;
use super::lab::{Edit, Lab};
use crate::case::Insertion;
use crate::comparison::{Change, Subject};
use crate::project::{Dependency, Lookup, Place, Project, Recording, Status, Stop};
use crate::releases::Cmake;
use indexmap::IndexSet;

#[derive(Clone, Debug, Default)]
pub(super) struct Suspect {
    /// Short, and the same in every project: `CMP0148`, `FindTIFF`, `PATH`.
    pub name: String,
    /// What to say if it is confirmed.
    pub why: String,
    /// What puts it back.
    pub edits: Vec<Edit>,
    /// Code that a maintainer could commit to the same effect.
    pub code: Option<String>,
    /// Where to read more.
    pub see: Vec<String>,
    /// Whether it is worth trying together with suspects of other kinds.
    pub combines: bool,
}

impl Suspect {
    pub fn new(name: impl Into<String>, why: String, edits: Vec<Edit>) -> Self {
        Self {
            name: name.into(),
            why,
            edits,
            combines: true,
            ..Self::default()
        }
    }
}

pub(super) struct Inquiry<'a> {
    pub lab: &'a Lab<'a>,
    pub contrast: &'a Contrast,
    pub project: Project,
    /// The change's number.
    pub at: usize,
    pub change: &'a Change,
    /// The side that experiments change: the second, unless it has the older release, which lacks what is new.
    pub varied: usize,
    pub seen: [&'a Recording; 2],
    pub dependencies: [Option<&'a Dependency>; 2],
}

impl<'a> Inquiry<'a> {
    pub fn new(lab: &'a Lab<'a>, at: usize) -> Self {
        let contrast = lab.contrast;
        let (change, seen) = (&contrast.comparison.changes[at], contrast.seen());
        let is_downgrade = seen[1].release < seen[0].release && contrast.sides[0].runner.is_some();
        Self {
            lab,
            contrast,
            project: Project::of(&contrast.spec),
            at,
            change,
            varied: usize::from(!is_downgrade),
            seen,
            dependencies: change.dependencies(seen),
        }
    }

    /// The side whose answer the experiments try to get.
    pub fn fixed(&self) -> usize {
        1 - self.varied
    }

    pub fn name(&self) -> Option<&'a str> {
        Some(&self.change.dependency(self.seen)?.name)
    }

    pub fn label(&self, side: usize) -> &'a str {
        &self.contrast.sides[side].label
    }

    pub fn on(&self, side: usize) -> String {
        self.contrast.sides[side].on()
    }

    pub fn cmake(&self, side: usize) -> Option<&'a Cmake> {
        Some(&self.contrast.sides[side].runner.as_ref()?.cmake)
    }

    pub fn releases_differ(&self) -> bool {
        self.seen[0].release != self.seen[1].release
    }

    /// The dependency's lookups on a side, its own first. A lock has none.
    pub fn lookups(&self, side: usize) -> impl Iterator<Item = &'a Lookup> {
        self.seen[side].lookups_of(self.dependencies[side])
    }

    /// The error that ends a side, if it belongs to this change.
    pub fn stop(&self, side: usize) -> Option<&'a Stop> {
        let is_its = self
            .contrast
            .family(self.at)
            .any(|it| it.subject == Subject::Configure);
        self.seen[side].stop.as_ref().filter(|_| is_its)
    }

    pub fn is_newly_found(&self) -> bool {
        let [old, new] = self.dependencies.map(|it| it.map(|it| it.status));
        old == Some(Status::Missing) && new == Some(Status::Found)
    }

    /// The project's lines before which code may bear on the change: its own call first, then the wrapped one.
    pub fn places(&self, side: usize) -> IndexSet<Place> {
        let of_lookups = self
            .lookups(side)
            .take(1)
            .flat_map(|it| [&it.origin.0, &it.place]);
        let own = of_lookups
            .chain(self.stop(side).and_then(Stop::place))
            .filter(|it| it.is_in_project());
        let mut places = IndexSet::from_iter(own.cloned());
        if places.is_empty() {
            places.insert(self.project.start());
        }
        places
    }

    /// Runs `code` before the lookup on the varied side.
    pub fn before_call(&self, code: &str) -> Vec<Edit> {
        self.places(self.varied)
            .iter()
            .map(|place| insert(place, code))
            .collect()
    }

    /// A path as the user knows it, unless it lies in the scratch directory.
    pub fn revealed(&self, text: &str) -> Option<String> {
        let is_gone = ["$BUILD", "$SANDBOX", "$ROOT", "$CMAKE_"]
            .iter()
            .any(|it| text.contains(it));
        (!is_gone).then(|| self.seen[1].places.reveal(text))
    }
}

pub(super) fn insert(place: &Place, code: &str) -> Edit {
    Edit::Insert(Insertion {
        file: place.file.clone(),
        line: place.line,
        code: code.to_owned(),
    })
}
