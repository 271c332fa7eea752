//! Targets, their properties, generator expressions, and what it takes to use a target.

pub(crate) mod configuration;
mod create;
pub(crate) mod properties;
mod store;
mod target;

pub(crate) use create::{create, import};
pub(crate) use store::{TargetId, Targets, exists, find, is_alias, test_exists};
pub(crate) use target::{Edit, Kind, Origin, Target};
