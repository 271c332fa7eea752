//! The language's commands, a folder per group and a file per family.

mod core;
mod data;
mod find;
mod lacking;
mod package;
mod targets;
mod toolchain;
mod what_if;

#[cfg(feature = "cli")]
pub(crate) use self::core::set_log_level;
use crate::lang::Builtin;
use crate::release::Release;

/// The command that `release` has under this lower-case name.
pub(crate) fn builtin(release: Release, name: &str) -> Option<Builtin> {
    let groups = [
        core::builtin,
        data::builtin,
        targets::builtin,
        find::builtin,
        package::builtin,
        toolchain::builtin,
        lacking::builtin,
    ];
    groups.iter().find_map(|group| group(release, name))
}
