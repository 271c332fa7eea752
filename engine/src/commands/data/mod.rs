//! The commands that compute with strings, lists, numbers, paths and files.

mod arguments;
mod cmake_path;
pub(crate) mod command_line;
mod configure;
mod file;
mod filename_component;
pub(crate) mod hash;
pub(crate) mod json;
mod legacy;
mod list;
mod math;
pub(crate) mod native_path;
mod parse_arguments;
mod separate_arguments;
mod string;
#[cfg(test)]
mod tests;
mod timestamp;

use rustc_hash::FxHashSet;

use super::Builtin;
use crate::release::{Release, change};
pub(crate) use cmake_path::{LexicalPath, is_path_prefix};
pub(crate) use command_line::unix_words;
pub(crate) use list::natural_order;

/// What these commands remember during a run.
#[derive(Default)]
pub(crate) struct State {
    random: Option<fastrand::Rng>,
    locked_files: FxHashSet<String>,
}

pub(super) fn builtin(release: Release, name: &str) -> Option<Builtin> {
    Some(match name {
        "cmake_parse_arguments" => parse_arguments::cmake_parse_arguments,
        "cmake_path" if release.has(change::CMAKE_PATH) => cmake_path::cmake_path,
        "configure_file" => configure::configure_file,
        "file" => file::file,
        "get_filename_component" => filename_component::get_filename_component,
        "list" => list::list,
        "make_directory" => legacy::make_directory,
        "math" => math::math,
        "remove" => legacy::remove,
        "separate_arguments" => separate_arguments::separate_arguments,
        "string" => string::string,
        "write_file" => legacy::write_file,
        _ => return None,
    })
}
