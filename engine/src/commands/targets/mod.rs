//! Targets, properties, and the commands that only shape a build.

mod add;
mod build;
mod computed;
mod define;
mod directory;
mod export;
mod file_set;
mod get;
mod holder;
mod link;
mod requirements;
mod set;

use crate::lang::Builtin;
use crate::lang::{Interpreter, Outcome};
use crate::release::{Release, change};
use crate::targets::{self, TargetId};

pub(super) fn builtin(release: Release, name: &str) -> Option<Builtin> {
    let has = |change| release.has(change);
    Some(match name {
        "add_library" => add::add_library,
        "add_executable" => add::add_executable,
        "add_custom_target" => add::add_custom_target,
        "define_property" => define::define_property,
        "get_property" => get::get_property,
        "get_cmake_property" => get::get_cmake_property,
        "get_directory_property" => get::get_directory_property,
        "get_source_file_property" => get::get_source_file_property,
        "get_target_property" => get::get_target_property,
        "get_test_property" => get::get_test_property,
        "set_property" => set::set_property,
        "set_directory_properties" => set::set_directory_properties,
        "set_source_files_properties" => set::set_source_files_properties,
        "set_target_properties" => set::set_target_properties,
        "set_tests_properties" => set::set_tests_properties,
        "target_compile_definitions" => requirements::target_compile_definitions,
        "target_compile_features" => requirements::target_compile_features,
        "target_compile_options" => requirements::target_compile_options,
        "target_include_directories" => requirements::target_include_directories,
        "target_link_directories" if has(change::LINK_OPTIONS) => {
            requirements::target_link_directories
        }
        "target_link_options" if has(change::LINK_OPTIONS) => requirements::target_link_options,
        "target_precompile_headers" if has(change::PRECOMPILE_HEADERS) => {
            requirements::target_precompile_headers
        }
        "target_sources" => requirements::target_sources,
        "target_link_libraries" => link::target_link_libraries,
        "link_libraries" => link::link_libraries,
        "add_compile_definitions" if has(change::ADD_COMPILE_DEFINITIONS) => {
            directory::add_compile_definitions
        }
        "add_compile_options" => directory::add_compile_options,
        "add_definitions" => directory::add_definitions,
        "add_link_options" if has(change::LINK_OPTIONS) => directory::add_link_options,
        "include_directories" => directory::include_directories,
        "include_regular_expression" => directory::include_regular_expression,
        "link_directories" => directory::link_directories,
        "remove_definitions" => directory::remove_definitions,
        "export" => export::export,
        "install" => export::install,
        "add_custom_command" => build::add_custom_command,
        "add_custom_rule" if has(change::CUSTOM_RULES) => build::add_custom_rule,
        "add_dependencies" => build::add_dependencies,
        "add_test" => build::add_test,
        "aux_source_directory" => build::aux_source_directory,
        "build_command" => build::build_command,
        "create_test_sourcelist" => build::create_test_sourcelist,
        "enable_testing" => build::enable_testing,
        "source_group" | "install_files" | "install_programs" | "install_targets" => {
            build::unseen_by_lookups
        }
        "cmake_file_api" if has(change::FILE_API_COMMAND) => build::unseen_by_lookups,
        "cmake_instrumentation" if has(change::INSTRUMENTATION_COMMAND) => build::unseen_by_lookups,
        "discover_tests" if has(change::DISCOVER_TESTS) => build::unseen_by_lookups,
        _ => return None,
    })
}

fn target_named(cx: &Interpreter, name: &str) -> Outcome<TargetId> {
    Ok(targets::find(cx, name)
        .ok_or_else(|| format!("There is no target named \"{name}\" here."))?)
}

/// The target that a command is about to change.
fn target_to_change(cx: &Interpreter, name: &str) -> Outcome<TargetId> {
    let id = target_named(cx, name)?;
    let target = &cx.targets[id];
    if target.name != name && !cx.has(change::ALIASES_MAY_BE_CHANGED) {
        return Err(format!(
            "\"{name}\" is an alias. Change \"{}\" instead.",
            target.name
        )
        .into());
    }
    if cx.has(change::SYMBOLIC_LIBRARIES) && target.is_on("SYMBOLIC") {
        return Err(format!("\"{name}\" is symbolic, so it cannot be changed.").into());
    }
    Ok(id)
}

/// A path made absolute against the current source directory, but not tidied. One that starts
/// with a generator expression is left alone.
fn anchored(cx: &Interpreter, path: &str) -> String {
    if cx.paths().is_absolute(path) || path.starts_with("$<") {
        path.to_owned()
    } else {
        format!("{}/{path}", cx.directory().source)
    }
}

/// The values after each `keyword`, up to the next word for which `is_keyword` holds.
fn values_of<'a>(
    arguments: &'a [String],
    keyword: &'a str,
    is_keyword: fn(&str) -> bool,
) -> impl Iterator<Item = &'a String> {
    let runs = arguments.chunk_by(move |_, next| !is_keyword(next));
    runs.filter_map(<[String]>::split_first)
        .filter(move |(first, _)| *first == keyword)
        .flat_map(|(_, values)| values)
}
