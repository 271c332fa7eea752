//! Targets, properties, and the commands that only shape a build.

mod add;
mod get;
mod scope;
mod set;

use super::Builtin;
use crate::release::Release;

pub(super) fn builtin(_release: Release, name: &str) -> Option<Builtin> {
    Some(match name {
        "add_library" => add::add_library,
        "add_executable" => add::add_executable,
        "get_property" => get::get_property,
        "get_cmake_property" => get::get_cmake_property,
        "get_directory_property" => get::get_directory_property,
        "get_target_property" => get::get_target_property,
        "set_property" => set::set_property,
        "set_directory_properties" => set::set_directory_properties,
        "set_target_properties" => set::set_target_properties,
        _ => return None,
    })
}
