//! How `find_program` joins a directory and a name, which changed three times.
//! See `find_program/normalised-result` and `find_program/working-directory`.

use crate::lang::Interpreter;
use crate::release::change;
use crate::search::collapse;

/// The path to try. An empty `directory` is the working directory, and leaves the path relative.
pub(super) fn to_try(cx: &Interpreter, directory: &str, name: &str) -> String {
    let is_absolute = cx.paths().is_absolute(name);
    if !cx.has(change::PROGRAMS_NOT_IN_WORKING_DIRECTORY) {
        [directory, name].concat()
    } else if !cx.has(change::PROGRAM_PATHS_COLLAPSED) {
        if is_absolute || directory.is_empty() {
            name.to_owned()
        } else {
            climb(directory, name)
        }
    } else if is_absolute || !directory.is_empty() && cx.paths().is_absolute(directory) {
        collapse(cx, name, directory)
    } else {
        fold_relative(cx, &[directory, name].concat())
    }
}

/// Each leading `..` of the name removes a name from the directory, the first only its final slash.
fn climb(mut directory: &str, mut name: &str) -> String {
    while let Some(rest) = name.strip_prefix("../") {
        directory = directory
            .rsplit_once('/')
            .map_or(directory, |(parent, _)| parent);
        name = rest;
    }
    let slash = if directory == "/" { "" } else { "/" };
    [directory, slash, name].concat().replace('\\', "/")
}

fn fold_relative(cx: &Interpreter, path: &str) -> String {
    let mut names = Vec::new();
    for name in path.split(['/', '\\']) {
        match name {
            "" | "." => {}
            ".." if names.last().is_some_and(|last| *last != "..") => drop(names.pop()),
            ".." if !cx.has(change::PROGRAM_PATHS_MAY_CLIMB) => {}
            _ => names.push(name),
        }
    }
    names.join("/")
}
