//! What a project takes from outside: a line for each dependency, and the facts behind it.
//!
//! This is what two runs are compared in, what a lock holds, and what `lookups` prints.

use super::{Aspect, Items, Kind, Lookup, Place, Places, Recording, Status, is_bundled, paths};
use crate::case::{Pin, ProjectSpec};
use crate::yaml::Word;
use serde::{Deserialize, Serialize};
use std::collections::{BTreeMap, HashMap};
use std::fmt;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Manifest {
    /// In the order in which the project looks for them.
    pub dependencies: Vec<Dependency>,
    /// What the build takes from outside though no lookup brought it. `None` if the build is not known.
    pub unexplained: Option<Items>,
}

/// One of the project's own lookups, with all that it made in turn. Calls that agree are one dependency.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Dependency {
    pub name: String,
    #[serde(rename = "command")]
    pub kind: Kind,
    pub status: Status,
    /// The file that tells best which copy it is: a search's result, a config file, or a module's main library.
    pub location: Option<String>,
    pub facts: BTreeMap<Topic, Vec<String>>,
    /// A lock does not hold this, so that a call may move.
    pub origin: Option<Origin>,
    #[serde(skip)]
    pub trail: Trail,
}

/// The project's first call for a dependency.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Origin {
    #[serde(flatten)]
    pub place: Place,
    pub call: String,
    /// The setting that led to what it found.
    pub route: Option<String>,
}

/// What only a live run knows of a dependency.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Trail {
    /// The numbers of its lookups, the inner ones too.
    pub lookups: Vec<usize>,
    /// Each item that it could bring into a build, with the targets and variables that would carry it.
    pub offers: HashMap<String, Vec<String>>,
}

/// What a fact about a dependency tells.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(into = "String", try_from = "String")]
pub(crate) enum Topic {
    /// A module may spell one version in several ways.
    Version,
    Module,
    /// The arguments of a search, where the project uses its variable for several.
    Asked,
    /// What pkg-config gives.
    Flags,
    Component(String),
    /// Whether it defines a target that the project tests for.
    Target(String),
    /// The results of an inner search. In a project that builds nothing, also the files of a target.
    Found(String),
    /// The include directories of a target, in a project that builds nothing. Only their order counts.
    Order(String),
    /// A package that it needs: where that lies, and then its version.
    Needs(String),
    /// A variable that the project reads.
    Variable(String),
    /// A variable that controls the build, and that it changes.
    Sets(String),
    /// What the build takes from it.
    Brings(Aspect),
}

impl Topic {
    /// The variable, component or package that it is about.
    pub fn name(&self) -> Option<&str> {
        match self {
            Self::Component(name)
            | Self::Found(name)
            | Self::Order(name)
            | Self::Target(name)
            | Self::Needs(name)
            | Self::Sets(name)
            | Self::Variable(name) => Some(name),
            _ => None,
        }
    }
}

impl fmt::Display for Topic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Version => f.write_str("version"),
            Self::Module => f.write_str("module"),
            Self::Asked => f.write_str("asked"),
            Self::Flags => f.write_str("flags"),
            Self::Component(name) => write!(f, "component {name}"),
            Self::Target(name) => write!(f, "target {name}"),
            Self::Found(name) => write!(f, "found {name}"),
            Self::Order(name) => write!(f, "order {name}"),
            Self::Needs(name) => write!(f, "needs {name}"),
            Self::Variable(name) => write!(f, "variable {name}"),
            Self::Sets(name) => write!(f, "sets {name}"),
            Self::Brings(aspect) => aspect.fmt(f),
        }
    }
}

impl From<Topic> for String {
    fn from(topic: Topic) -> Self {
        topic.to_string()
    }
}

impl TryFrom<String> for Topic {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        Ok(match text.split_once(' ').unwrap_or((&text, "")) {
            ("version", "") => Self::Version,
            ("module", "") => Self::Module,
            ("asked", "") => Self::Asked,
            ("flags", "") => Self::Flags,
            ("component", name) => Self::Component(name.to_owned()),
            ("target", name) => Self::Target(name.to_owned()),
            ("found", name) => Self::Found(name.to_owned()),
            ("order", name) => Self::Order(name.to_owned()),
            ("needs", name) => Self::Needs(name.to_owned()),
            ("variable", name) => Self::Variable(name.to_owned()),
            ("sets", name) => Self::Sets(name.to_owned()),
            _ => Self::Brings(
                Aspect::from_word(&text)
                    .ok_or(format!("`{text}` is no fact about a dependency"))?,
            ),
        })
    }
}

impl Dependency {
    /// The name, status and origin of a lookup.
    pub fn at(lookup: &Lookup) -> Self {
        let (place, call) = lookup.origin.clone();
        Self {
            name: lookup.name.clone(),
            kind: lookup.kind,
            status: lookup.answer.status,
            origin: Some(Origin {
                place,
                call,
                route: None,
            }),
            ..Self::default()
        }
    }

    pub fn fact(&self, topic: &Topic) -> &[String] {
        self.facts.get(topic).map_or(&[], Vec::as_slice)
    }

    pub fn label(&self) -> String {
        format!("{}({})", self.kind, self.name)
    }

    pub fn is_from_bundled_module(&self) -> bool {
        self.fact(&Topic::Module)
            .iter()
            .any(|module| is_bundled(module))
    }

    /// Its location, and what its inner lookups found.
    pub fn files(&self) -> impl Iterator<Item = &String> {
        let inner = self
            .facts
            .iter()
            .filter(|(topic, _)| matches!(topic, Topic::Found(_) | Topic::Needs(_)));
        (self
            .location
            .iter()
            .chain(inner.flat_map(|(_, items)| items)))
        .filter(|item| super::is_path(item))
    }

    /// In a line, for people.
    pub fn summary(&self) -> String {
        let version = self.fact(&Topic::Version).first();
        match (self.status, version, &self.location) {
            (Status::Found, _, None) if self.kind == Kind::Fetch => "fetched".to_owned(),
            (Status::Found, Some(version), Some(location)) => format!("{version} at {location}"),
            (Status::Found, Some(text), None) | (Status::Found, None, Some(text)) => text.clone(),
            (status, ..) => status.to_string(),
        }
    }

    /// A line for each fact.
    pub fn lines(&self) -> Vec<String> {
        let facts = self
            .facts
            .iter()
            .map(|(topic, items)| format!("{topic} = {}", items.join(";")));
        std::iter::once(self.summary()).chain(facts).collect()
    }

    fn texts(&mut self) -> impl Iterator<Item = &mut String> {
        self.location
            .iter_mut()
            .chain(self.facts.values_mut().flatten())
    }
}

impl Manifest {
    /// Every path, version and flag.
    pub fn texts(&mut self) -> impl Iterator<Item = &mut String> {
        let unexplained = self
            .unexplained
            .iter_mut()
            .flat_map(|items| items.values_mut().flatten());
        self.dependencies
            .iter_mut()
            .flat_map(Dependency::texts)
            .chain(unexplained)
    }

    /// All that the build takes from outside.
    pub fn brought(&self) -> impl Iterator<Item = (Aspect, &String)> {
        let facts = self.dependencies.iter().flat_map(|it| &it.facts);
        let explained = facts.filter_map(|(topic, items)| match topic {
            Topic::Brings(aspect) => Some((aspect, items)),
            _ => None,
        });
        let lists = explained.chain(self.unexplained.iter().flatten());
        lists.flat_map(|(aspect, items)| items.iter().map(|item| (*aspect, item)))
    }
}

impl Recording {
    /// As a lock or a record holds it: with no path of this checkout or this user, and no more than the case pins.
    pub fn portable(&self, spec: &ProjectSpec) -> Self {
        self.portable_like(spec, Manifest::default())
    }

    /// The same, with the directories above the project spelt as `locked` has them, though this is no git checkout.
    pub fn portable_like(&self, spec: &ProjectSpec, mut locked: Manifest) -> Self {
        let settings = self.lookups.iter().flat_map(|it| {
            it.clues
                .settings
                .iter()
                .map(|it| &it.1)
                .chain([&it.clues.arguments])
        });
        let settings = settings.chain(locked.texts().map(|it| &*it));
        let levels = settings.flat_map(|text| text.split("$SOURCE").skip(1));
        let levels = levels.map(|rest| {
            rest.split('/')
                .skip(1)
                .take_while(|name| name.starts_with(".."))
                .count()
        });
        let places = Places::portable(spec, levels.max().unwrap_or(0));
        let mut portable = Self {
            build: None,
            places: self.places.joined(&places),
            ..self.clone()
        };
        let texts = portable
            .manifest
            .texts()
            .chain(portable.other_reads.values_mut().flatten());
        texts.for_each(|text| *text = places.hide(text));
        for dependency in &mut portable.manifest.dependencies {
            let offers = dependency.trail.offers.drain();
            dependency.trail.offers = offers
                .map(|(item, carriers)| (places.hide(&item), carriers))
                .collect();
            if let Some(route) = dependency.origin.as_mut().and_then(|it| it.route.as_mut()) {
                *route = places.hide(route);
            }
            if spec.pin == Pin::Versions {
                dependency.keep_only_versions();
            }
        }
        if spec.pin == Pin::Versions {
            portable.manifest.unexplained = None;
        }
        portable
    }
}

impl Dependency {
    fn keep_only_versions(&mut self) {
        // A library that tells no version still has the major version in its name.
        let library = self
            .location
            .take()
            .filter(|it| self.kind.is_search() && paths::library(it).is_some());
        self.location = library.and_then(|it| Some(it.rsplit('/').next()?.to_owned()));
        self.facts
            .retain(|topic, items| match (topic, &mut items[..]) {
                (Topic::Needs(_), [location, _]) => {
                    *location = Status::Found.to_string();
                    true
                }
                (topic, _) => matches!(topic, Topic::Version | Topic::Component(_)),
            });
    }
}

/// Stores an enum as its word.
macro_rules! stored_as_word {
    ($($name:ty),*) => {$(
        impl Serialize for $name {
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                crate::platform::word::serialize(self, serializer)
            }
        }

        impl<'de> Deserialize<'de> for $name {
            fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                crate::platform::word::deserialize(deserializer)
            }
        }
    )*};
}
stored_as_word!(Kind, Status, Aspect);
