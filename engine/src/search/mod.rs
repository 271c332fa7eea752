//! Where a find command looks: its request and the settings in scope become ordered directories.
//!
//! Start at [`steps`], the manual's seven steps. They fill a [`Places`], which turns the lists
//! into directories ([`plan`]), drops the ignored ones, puts the rest under the roots and adds
//! each library directory's `lib64` twins.

mod ignore;
mod lib_directories;
mod options;
mod origin;
mod places;
mod plan;
pub(crate) mod registry;
mod roots;

mod steps;

pub(crate) use crate::lang::spelling::{
    collapse, environment_paths, normalise_on_disk, unix_slashes,
};
pub(crate) use ignore::Ignored;
pub(crate) use options::{Category, Options, Preference, RootMode, Style, pointer_size};
pub(crate) use origin::{Origin, Step};
pub(crate) use places::Places;
pub(crate) use steps::seven_steps;

/// A directory to search, and why.
#[derive(Clone)]
pub(crate) struct Place {
    /// Ends in a slash.
    pub(crate) path: String,
    pub(crate) origin: Origin,
}

impl Place {
    pub(crate) fn new(path: String, origin: Origin) -> Self {
        Self { path, origin }
    }

    /// The path without its final slash, unless it is a root.
    pub(crate) fn directory(&self) -> &str {
        crate::path::parent(&self.path)
    }
}

/// For each `find_package` in progress, outermost first, its roots in order.
#[derive(Clone, Default)]
pub(crate) struct PackageRoots(pub(crate) Vec<Vec<(Origin, String)>>);
