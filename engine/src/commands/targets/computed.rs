//! The global, directory and source properties that are worked out rather than stored.

use crate::lang::{DirectoryId, Interpreter, list, value};
use crate::release::change;
use crate::targets::{Target, features};

/// Every built-in command of any release; the running one has some of them.
const COMMANDS: &str = "add_compile_definitions add_compile_options add_custom_command \
    add_custom_rule add_custom_target add_definitions add_dependencies add_executable add_library \
    add_link_options add_subdirectory add_test aux_source_directory block break build_command \
    build_name cmake_diagnostic cmake_file_api cmake_host_system_information \
    cmake_instrumentation cmake_language cmake_minimum_required cmake_parse_arguments cmake_path \
    cmake_pkg_config cmake_policy configure_file continue create_test_sourcelist define_property \
    discover_tests else elseif enable_language enable_testing endblock endforeach endfunction \
    endif endmacro endwhile exec_program execute_process export file find_file find_library \
    find_package find_path find_program foreach function get_cmake_property \
    get_directory_property get_filename_component get_property get_source_file_property \
    get_target_property get_test_property if include include_directories include_guard \
    include_regular_expression install install_files install_programs install_targets \
    link_directories link_libraries list load_cache macro make_directory mark_as_advanced math \
    message option project remove remove_definitions return separate_arguments set \
    set_directory_properties set_property set_source_files_properties set_target_properties \
    set_tests_properties site_name source_group string subdirs target_compile_definitions \
    target_compile_features target_compile_options target_include_directories \
    target_link_directories target_link_libraries target_link_options target_precompile_headers \
    target_sources try_compile try_run unset variable_watch while write_file";

fn join<'a>(items: impl IntoIterator<Item = &'a str>) -> String {
    items.into_iter().collect::<Vec<_>>().join(";")
}

fn cache_variables(cx: &Interpreter) -> impl Iterator<Item = &str> {
    cx.cache.sorted().into_iter().map(|(name, _)| name)
}

/// A global property that nothing has set.
pub(super) fn global(cx: &Interpreter, property: &str) -> Option<String> {
    Some(match property {
        "CACHE_VARIABLES" => join(cache_variables(cx)),
        "COMMANDS" => {
            let built_in = COMMANDS.split(' ').filter(|name| cx.has_command(name));
            join(
                built_in
                    .chain(cx.defined_commands())
                    .collect::<std::collections::BTreeSet<_>>(),
            )
        }
        "ENABLED_LANGUAGES" => String::new(),
        "IN_TRY_COMPILE" => "0".to_owned(),
        "GENERATOR_IS_MULTI_CONFIG" if cx.has(change::MULTI_CONFIG_PROPERTY) => "0".to_owned(),
        "CMAKE_ROLE" if cx.has(change::ROLE_PROPERTY) => "PROJECT".to_owned(),
        _ => features::known(
            cx.release,
            property
                .strip_prefix("CMAKE_")?
                .strip_suffix("_KNOWN_FEATURES")?,
        )?,
    })
}

/// A name that is both a normal variable and a cache entry appears twice.
fn variables(cx: &Interpreter, id: DirectoryId) -> String {
    let mut names: Vec<&str> = match &cx.directories[id].final_variables {
        Some(variables) => variables.keys().map(String::as_str).collect(),
        None => cx.variables.visible().into_keys().collect(),
    };
    names.extend(cache_variables(cx));
    names.sort_unstable();
    join(names)
}

/// Whether a directory always has this list, and every addition to it is a new element.
pub(super) fn is_directory_list(cx: &Interpreter, property: &str) -> bool {
    match property {
        "INCLUDE_DIRECTORIES" | "COMPILE_OPTIONS" | "COMPILE_DEFINITIONS" => true,
        "LINK_OPTIONS" | "LINK_DIRECTORIES" => cx.has(change::LINK_OPTIONS),
        _ => false,
    }
}

/// A directory property that nothing has set.
pub(super) fn directory(cx: &Interpreter, id: DirectoryId, property: &str) -> Option<String> {
    let directory = &cx.directories[id];
    let targets = |is_imported: bool| {
        let is_wanted =
            |target: &&Target| target.directory == id && target.is_imported() == is_imported;
        let all = cx.targets.iter().map(|(_, target)| target);
        join(all.filter(is_wanted).map(|target| target.name.as_str()))
    };
    let has_lists = cx.has(change::DIRECTORY_LISTS);
    Some(match property {
        "VARIABLES" => variables(cx, id),
        "CACHE_VARIABLES" => join(cache_variables(cx)),
        "PARENT_DIRECTORY" => {
            (directory.parent).map_or(String::new(), |id| cx.directories[id].source.clone())
        }
        "SOURCE_DIR" if has_lists => directory.source.clone(),
        "BINARY_DIR" if has_lists => directory.binary.clone(),
        "BUILDSYSTEM_TARGETS" if has_lists => targets(false),
        "SUBDIRECTORIES" if has_lists => {
            let children = cx.directories.iter().filter(|each| each.parent == Some(id));
            join(children.map(|child| child.source.as_str()))
        }
        "IMPORTED_TARGETS" if cx.has(change::IMPORTED_TARGETS_PROPERTY) => targets(true),
        "TESTS" if cx.has(change::TESTS_PROPERTY) => {
            let tests = cx
                .targets
                .tests
                .keys()
                .filter(|(directory, _)| *directory == id);
            join(tests.map(|(_, name)| name.as_str()))
        }
        "LISTFILE_STACK" => join(cx.running_files()),
        "INCLUDE_REGULAR_EXPRESSION" => "^.*$".to_owned(),
        _ if is_directory_list(cx, property) => String::new(),
        _ => return None,
    })
}

/// A source file's property, given what was stored for it.
pub(super) fn source(
    cx: &Interpreter,
    path: &str,
    property: &str,
    stored: Option<String>,
) -> Option<String> {
    match property {
        "LOCATION" => {
            let mut sources = cx.targets.sources.iter();
            let is_there = cx.files.exists(path)
                || sources.any(|((_, known), properties)| {
                    known == path && properties.contains_key("GENERATED")
                });
            if !is_there {
                cx.error(&format!("The source file {path} does not exist."));
            }
            is_there.then(|| path.to_owned())
        }
        "GENERATED" if cx.has(change::GENERATED_IS_BOOLEAN) => {
            Some(u8::from(stored.is_some_and(|stored| value::is_on(&stored))).to_string())
        }
        "LANGUAGE" if cx.has(change::SOURCE_LANGUAGE_PROPERTY) => {
            stored.or_else(|| Some(language_of(cx, path)))
        }
        _ => stored,
    }
}

fn language_of(cx: &Interpreter, path: &str) -> String {
    let extension = path.rsplit_once('.').map_or("", |(_, extension)| extension);
    let enabled = cx.global_properties.get("ENABLED_LANGUAGES");
    list::split(enabled.map_or("", String::as_str))
        .find(|language| {
            list::split(cx.value(&format!("CMAKE_{language}_SOURCE_FILE_EXTENSIONS")))
                .any(|known| known == extension)
        })
        .unwrap_or_default()
        .into_owned()
}
