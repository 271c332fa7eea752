//! The language's commands, a folder per group and a file per family.

pub(crate) mod core;
pub(crate) mod data;
pub(crate) mod find;
pub(crate) mod package;
pub(crate) mod targets;
pub(crate) mod toolchain;

use crate::lang::{Interpreter, Outcome};
use crate::release::Release;

/// A command. It gets its arguments expanded, and words its errors as whole sentences.
pub(crate) type Builtin = fn(&mut Interpreter, &[String]) -> Outcome;

/// The command that `release` has under this lower-case name.
pub(crate) fn builtin(release: Release, name: &str) -> Option<Builtin> {
    let groups = [
        core::builtin,
        data::builtin,
        targets::builtin,
        find::builtin,
        package::builtin,
        toolchain::builtin,
    ];
    groups.iter().find_map(|group| group(release, name))
}
