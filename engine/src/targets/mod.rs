//! Making targets, their computed properties, generator expressions, and what it takes to use a target.

mod artifact;
mod configuration;
mod create;
pub(crate) mod features;
mod file_set;
mod genex;
mod links;
pub(crate) mod properties;
mod usage;

pub(crate) use crate::lang::project::{
    Edit, FileSetKind, Kind, LinkSignature, Origin, Target, TargetId, Visibility, definitions,
    exists, find, find_from,
};
pub(crate) use artifact::file as file_of;
pub(crate) use configuration::configurations;
pub(crate) use create::{create, import};
pub use usage::Missing;
pub(crate) use usage::{
    Consumer, Dialect, Flaw, LinkItem, Problem, StandardOption, Usage, flaws, usage, used_by,
};
pub(crate) use usage::{evaluate, usage_of, verify_project};
