//! CMake code that experiments insert into a project.

use super::quotable;

/// Puts the modules that another release lends on the module path.
pub(crate) const BORROW_MODULES: &str = "\
get_filename_component(_cmconform_sandbox \"${CMAKE_BINARY_DIR}\" DIRECTORY)
list(APPEND CMAKE_MODULE_PATH \"${_cmconform_sandbox}/modules\")";

/// A value with placeholders as a quoted argument.
pub(crate) fn as_argument(value: &str) -> String {
    let text = quotable(value).replace("\\$SOURCE", "${CMAKE_SOURCE_DIR}");
    format!("\"{}\"", text.replace("\\$BUILD", "${CMAKE_BINARY_DIR}"))
}

/// Hides directories from the searches that follow, also where those reach them through the mirror.
pub(crate) fn ignoring<'a>(directories: impl IntoIterator<Item = &'a str>) -> String {
    let spellings = directories
        .into_iter()
        .flat_map(|it| [it.to_owned(), format!("$BUILD/../mirror{it}")]);
    let ignore = |directory: String| {
        format!(
            "get_filename_component(_cmconform_hidden {} ABSOLUTE)\n\
                 list(APPEND CMAKE_IGNORE_PATH \"${{_cmconform_hidden}}\")\n",
            as_argument(&directory)
        )
    };
    spellings.map(ignore).collect()
}
