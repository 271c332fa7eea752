//! The commands that compute with strings, lists, numbers, paths and files.

mod arguments;
mod cmake_path;
mod configure;
mod digests;
mod file;
mod filename_component;
mod json;
mod legacy;
mod list;
mod math;
mod parse_arguments;
mod separate_arguments;
mod string;
#[cfg(test)]
mod tests;
mod timestamp;

use crate::lang::Builtin;
use crate::release::{Release, change};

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
