//! File sets, and the target properties that describe them.

use super::{Edit, Target};
use crate::lang::{Interpreter, Properties};
use crate::release::{Change, change};

/// Who a setting of a target is for.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Visibility {
    Private,
    Public,
    Interface,
}

impl Visibility {
    pub(crate) fn parse(word: &str) -> Option<Self> {
        [Self::Private, Self::Public, Self::Interface]
            .into_iter()
            .find(|each| each.name() == word)
    }

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Private => "PRIVATE",
            Self::Public => "PUBLIC",
            Self::Interface => "INTERFACE",
        }
    }

    pub(crate) fn is_for_itself(self) -> bool {
        self != Self::Interface
    }

    pub(crate) fn is_for_users(self) -> bool {
        self != Self::Private
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum FileSetKind {
    Headers,
    Modules,
    Sources,
}

impl FileSetKind {
    /// Each kind, how its properties begin, and since when it exists.
    const ALL: [(Self, &str, Change); 3] = [
        (Self::Headers, "HEADER_", change::FILE_SETS),
        (Self::Modules, "CXX_MODULE_", change::MODULE_SETS),
        (Self::Sources, "SOURCE_", change::SOURCE_SETS),
    ];

    pub(crate) fn parse(cx: &Interpreter, word: &str) -> Option<Self> {
        let row = Self::ALL
            .iter()
            .find(|row| row.0.name() == word && cx.has(row.2));
        row.map(|row| row.0)
    }

    /// Also the name of the default set of this kind.
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Headers => "HEADERS",
            Self::Modules => "CXX_MODULES",
            Self::Sources => "SOURCES",
        }
    }
}

pub(crate) struct FileSet {
    pub(crate) name: String,
    pub(crate) kind: FileSetKind,
    pub(crate) visibility: Visibility,
    /// Its files are `SOURCES`, and their base directories `BASE_DIRS`.
    pub(crate) properties: Properties,
}

impl FileSet {
    pub(crate) fn add(&mut self, base_directories: &str, files: &str) {
        Edit::Append(base_directories).apply(&mut self.properties, "BASE_DIRS");
        Edit::Append(files).apply(&mut self.properties, "SOURCES");
    }
}

impl Target {
    /// The set of this name, made with `kind` and `visibility` if it is new.
    pub(crate) fn file_set(
        &mut self,
        name: &str,
        kind: FileSetKind,
        visibility: Visibility,
    ) -> &mut FileSet {
        let place = self.file_sets.iter().position(|set| set.name == name);
        let place = place.unwrap_or_else(|| {
            let (name, properties) = (name.to_owned(), Properties::new());
            self.file_sets.push(FileSet {
                name,
                kind,
                visibility,
                properties,
            });
            self.file_sets.len() - 1
        });
        &mut self.file_sets[place]
    }
}

/// What a target property such as `HEADER_SETS` or `HEADER_DIRS_extra` stands for.
pub(super) enum Query<'a> {
    Names(FileSetKind, fn(Visibility) -> bool),
    Part {
        set: &'a str,
        property: &'static str,
    },
}

impl<'a> Query<'a> {
    pub(super) fn parse(cx: &Interpreter, property: &'a str) -> Option<Self> {
        let for_users = property.strip_prefix("INTERFACE_");
        let (kind, rest) = FileSetKind::ALL.iter().find_map(|(kind, start, since)| {
            let rest = for_users.unwrap_or(property).strip_prefix(start)?;
            cx.has(*since).then_some((*kind, rest))
        })?;
        let (part, set) = rest.split_once('_').unwrap_or((rest, kind.name()));
        match (for_users, part) {
            (Some(_), _) if rest == "SETS" => Some(Self::Names(kind, Visibility::is_for_users)),
            (None, _) if rest == "SETS" => Some(Self::Names(kind, Visibility::is_for_itself)),
            (None, "SET") => Some(Self::Part {
                set,
                property: "SOURCES",
            }),
            (None, "DIRS") => Some(Self::Part {
                set,
                property: "BASE_DIRS",
            }),
            _ => None,
        }
    }

    pub(super) fn answer(&self, target: &Target) -> Option<String> {
        let mut sets = target.file_sets.iter();
        match *self {
            Self::Names(kind, is_listed) => {
                let listed = sets.filter(|set| set.kind == kind && is_listed(set.visibility));
                Some(
                    listed
                        .map(|set| set.name.as_str())
                        .collect::<Vec<_>>()
                        .join(";"),
                )
            }
            Self::Part { set, property } => {
                let set = sets.find(|each| each.name == set)?;
                Some(set.properties.get(property).cloned().unwrap_or_default())
            }
        }
    }
}
