//! Variables, messages, policies, and the commands that run other code.

mod include;
mod jump;
mod load_cache;
mod message;
mod meta;
mod policy;
mod set;

use crate::lang::Builtin;
use crate::release::{Release, change};
#[cfg(feature = "cli")]
pub(crate) use message::set_log_level;

pub(super) fn builtin(release: Release, name: &str) -> Option<Builtin> {
    Some(match name {
        "set" => set::set,
        "unset" => set::unset,
        "option" => set::option,
        "mark_as_advanced" => set::mark_as_advanced,
        "variable_watch" => set::variable_watch,
        "load_cache" => load_cache::load_cache,
        "message" => message::message,
        "return" => jump::leave,
        "break" => jump::end_loop,
        "continue" => jump::next_round,
        "include" => include::include,
        "include_guard" if release.has(change::INCLUDE_GUARD) => include::include_guard,
        "add_subdirectory" => include::add_subdirectory,
        "subdirs" => include::subdirs,
        "cmake_minimum_required" => policy::cmake_minimum_required,
        "cmake_policy" => policy::cmake_policy,
        "cmake_diagnostic" if release.has(change::DIAGNOSTIC_CATEGORIES) => {
            policy::cmake_diagnostic
        }
        "cmake_language" if release.has(change::CMAKE_LANGUAGE) => meta::cmake_language,
        _ => return None,
    })
}
