//! Targets, their properties, generator expressions, and what it takes to use a target.

mod artifact;
mod configuration;
mod create;
pub(crate) mod definitions;
pub(crate) mod features;
mod file_set;
mod genex;
mod links;
pub(crate) mod properties;
mod store;
mod target;
mod usage;

pub(crate) use create::{create, import};
pub(crate) use file_set::{FileSet, FileSetKind, Visibility};
pub(crate) use store::{TargetId, Targets, exists, find, test_exists};
pub(crate) use target::{Edit, Kind, LinkSignature, Origin, Target};
#[cfg(any(test, fuzzing))]
pub(crate) use usage::evaluate;
pub(crate) use usage::{Consumer, Dialect, LinkItem, Problem, StandardOption, Usage, usage};
