//! CMake's commands that the engine lacks. They exist for `if(COMMAND)`, and end the run if called.

use crate::lang::{Builtin, Interpreter, Outcome, Stop};
use crate::release::{Release, change};

#[rustfmt::skip]
const NAMES: [&str; 14] = [
    "build_name", "create_test_sourcelist", "export_library_dependencies", "fltk_wrap_ui",
    "include_external_msproject", "load_command", "output_required_files", "qt_wrap_cpp", "qt_wrap_ui",
    "subdir_depends", "subdirs", "use_mangled_mesa", "utility_source", "variable_requires",
];

pub(super) fn builtin(release: Release, name: &str) -> Option<Builtin> {
    let exists = NAMES.contains(&name)
        || name == "cmake_pkg_config" && release.has(change::PKG_CONFIG_COMMAND);
    exists.then_some(refuse)
}

fn refuse(cx: &mut Interpreter, _: &[String]) -> Outcome {
    let command = cx.current_command();
    let name = command.as_ref().map_or("", |command| &command.key);
    Err(Stop::Fatal(format!(
        "cmfind does not implement {name}, a command of CMake {}.",
        cx.release
    )))
}
