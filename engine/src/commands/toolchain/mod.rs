//! Commands that choose the target system, drive the compiler or run programs.

mod project;

use super::Builtin;
use crate::release::Release;

pub(super) fn builtin(_release: Release, name: &str) -> Option<Builtin> {
    Some(match name {
        "project" => project::project,
        "enable_language" => project::enable_language,
        _ => return None,
    })
}
