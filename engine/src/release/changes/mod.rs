//! The table of changes, a section per part of the engine.

mod builds;
mod data;
mod faults;
mod language;
mod microsoft;
mod package;
mod search;
mod stand_ins;
mod systems;
mod targets;
mod toolchain;

pub(crate) mod change {
    pub(crate) use super::builds::change::*;
    pub(crate) use super::data::change::*;
    pub(crate) use super::faults::change::*;
    pub(crate) use super::language::change::*;
    pub(crate) use super::microsoft::change::*;
    pub(crate) use super::package::change::*;
    pub(crate) use super::search::change::*;
    pub(crate) use super::stand_ins::change::*;
    pub(crate) use super::systems::change::*;
    pub(crate) use super::targets::change::*;
    pub(crate) use super::toolchain::change::*;
}

pub(crate) mod policy {
    pub(crate) use super::builds::policy::*;
    pub(crate) use super::data::policy::*;
    pub(crate) use super::language::policy::*;
    pub(crate) use super::microsoft::policy::*;
    pub(crate) use super::package::policy::*;
    pub(crate) use super::search::policy::*;
    pub(crate) use super::targets::policy::*;
    pub(crate) use super::toolchain::policy::*;
}

#[cfg(test)]
mod manual;
