//! The file sets of a target.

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
    pub(crate) const ALL: [(Self, &str, Change); 3] = [
        (Self::Headers, "HEADER_", change::FILE_SETS),
        (Self::Modules, "CXX_MODULE_", change::MODULE_SETS),
        (Self::Sources, "SOURCE_", change::SOURCE_SETS),
    ];

    pub(crate) fn parse(cx: &Interpreter, word: &str) -> Option<Self> {
        (Self::ALL.into_iter())
            .find_map(|(kind, _, since)| (kind.name() == word && cx.has(since)).then_some(kind))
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

#[derive(Clone)]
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
