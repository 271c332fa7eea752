//! What a project has declared, as plain records: directories, targets and properties.

pub(crate) mod definitions;
mod directory;
mod file_set;
mod property;
mod store;
mod target;

pub(crate) use directory::{Deferred, Directory, DirectoryId};
pub(crate) use file_set::{FileSet, FileSetKind, Visibility};
pub(crate) use property::{Edit, Properties};
pub(crate) use store::{
    Expansion, HIDDEN_PREFIX, Recipe, TargetId, Targets, Use, exists, expand_later, find,
    find_from, test_exists,
};
pub(crate) use target::{Kind, LinkSignature, Origin, Target};
