//! One target.

use super::{Edit, FileSet};
use crate::lang::{DirectoryId, Policies, Properties, value};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Executable,
    Static,
    Shared,
    Module,
    Object,
    Interface,
    /// An imported file that may be either a static or a shared library.
    Unknown,
    /// Made by `add_custom_target`.
    Utility,
}

impl Kind {
    /// The value of the `TYPE` property.
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Executable => "EXECUTABLE",
            Self::Static => "STATIC_LIBRARY",
            Self::Shared => "SHARED_LIBRARY",
            Self::Module => "MODULE_LIBRARY",
            Self::Object => "OBJECT_LIBRARY",
            Self::Interface => "INTERFACE_LIBRARY",
            Self::Unknown => "UNKNOWN_LIBRARY",
            Self::Utility => "UTILITY",
        }
    }

    /// Whether it stands for one file.
    pub(crate) fn is_file(self) -> bool {
        !matches!(self, Self::Object | Self::Interface | Self::Utility)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Origin {
    /// The project builds it.
    Built,
    /// Imported, and visible in its directory and those below.
    Imported,
    ImportedGlobal,
}

#[derive(Clone)]
pub(crate) struct Target {
    pub(crate) name: String,
    pub(crate) kind: Kind,
    pub(crate) origin: Origin,
    pub(crate) directory: DirectoryId,
    pub(crate) properties: Properties,
    /// As they were set where it was created.
    pub(crate) policies: Policies,
    pub(crate) file_sets: Vec<FileSet>,
    /// How `target_link_libraries` has been called on it.
    pub(crate) link_signature: Option<LinkSignature>,
    /// Whether a Common Package Specification file made it.
    pub(crate) is_from_cps: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum LinkSignature {
    Plain,
    Keyword,
}

impl Target {
    pub(crate) fn is_imported(&self) -> bool {
        self.origin != Origin::Built
    }

    /// Whether another target may link to it.
    pub(crate) fn is_linkable(&self) -> bool {
        match self.kind {
            Kind::Executable => self.is_on("ENABLE_EXPORTS"),
            Kind::Module | Kind::Utility => false,
            _ => true,
        }
    }

    /// The stored value, without what `get_property` computes or inherits.
    pub(crate) fn get(&self, property: &str) -> Option<&str> {
        self.properties.get(property).map(String::as_str)
    }

    pub(crate) fn is_on(&self, property: &str) -> bool {
        self.get(property).is_some_and(value::is_on)
    }

    pub(crate) fn set(&mut self, property: &str, value: impl Into<String>) {
        self.properties.insert(property.to_owned(), value.into());
    }

    pub(crate) fn append(&mut self, property: &str, value: &str) {
        Edit::Append(value).apply(&mut self.properties, property);
    }
}
