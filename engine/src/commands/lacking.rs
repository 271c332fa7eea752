//! CMake's commands that the engine lacks. They exist for `if(COMMAND)`, and end the run if called.

use crate::lang::{Builtin, Interpreter, Outcome};
use crate::release::Release;

#[rustfmt::skip]
const NAMES: [&str; 12] = [
    "build_name", "export_library_dependencies", "fltk_wrap_ui",
    "include_external_msproject", "load_command", "output_required_files", "qt_wrap_cpp", "qt_wrap_ui",
    "subdir_depends", "use_mangled_mesa", "utility_source", "variable_requires",
];

pub(super) fn builtin(_: Release, name: &str) -> Option<Builtin> {
    NAMES.contains(&name).then_some(refuse)
}

fn refuse(cx: &mut Interpreter, _: &[String]) -> Outcome {
    let command = cx.current_command();
    let name = command.as_ref().map_or("", |command| &command.key);
    Err(cx.lacking(format!(
        "cmfind does not implement {name}, a command of CMake {}.",
        cx.release
    )))
}
