//! Modules: those on `CMAKE_MODULE_PATH`, those that CMake bundles, and our own.

use crate::lang::{Interpreter, Outcome, PolicyScope};
use crate::path;

/// A module that can run.
pub(crate) struct Module {
    pub(crate) file: String,
}

/// Sets `CMAKE_ROOT` and `CMAKE_COMMAND` before any code runs. `root` is `--cmake-root`.
pub(crate) fn start(cx: &mut Interpreter, root: Option<String>) {
    if let Some(root) = root {
        cx.set("CMAKE_ROOT", root);
    }
}

/// The module called `name`, such as `FindZLIB`. An error if CMake has it and we do not.
pub(crate) fn find(cx: &Interpreter, name: &str) -> Outcome<Option<Module>> {
    let bundled = cx.get("CMAKE_ROOT").map(|root| path::join(root, "Modules"));
    let mut files = (cx.list("CMAKE_MODULE_PATH").into_iter().chain(bundled))
        .map(|directory| format!("{}/{name}.cmake", cx.paths().tidy_slashes(&directory)));
    Ok(files.find(|file| cx.files.exists(file)).map(|file| Module {
        file: cx.source_path(&file),
    }))
}

impl Module {
    pub(crate) fn run(&self, cx: &mut Interpreter, scope: PolicyScope) -> Outcome {
        cx.run_file(&self.file, scope)
    }
}
