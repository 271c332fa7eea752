//! Modules: those on `CMAKE_MODULE_PATH`, those that CMake bundles, and our own.

use crate::lang::{Interpreter, Outcome, PolicyScope};
use crate::platform;

/// A module that can run.
pub(crate) struct Module {
    pub(crate) file: String,
    /// Whether it is CMake's, or our stand-in for that, rather than the user's.
    pub(crate) is_bundled: bool,
    native: Option<fn(&mut Interpreter)>,
}

/// Sets `CMAKE_ROOT` and `CMAKE_COMMAND` before any code runs. `root` is `--cmake-root`.
pub(crate) fn start(cx: &mut Interpreter, root: Option<String>) {
    if let Some(root) = root {
        cx.set("CMAKE_ROOT", root);
    }
}

/// The file of the module `name` on `CMAKE_MODULE_PATH`.
pub(crate) fn on_module_path(cx: &Interpreter, name: &str) -> Option<String> {
    (cx.list("CMAKE_MODULE_PATH").iter())
        .map(|directory| format!("{}/{name}.cmake", cx.paths().tidy_slashes(directory)))
        .find(|file| cx.files.exists(file))
        .map(|file| cx.source_path(&file))
}

/// The module called `name`, such as `FindZLIB`. An error if CMake has it and we do not.
pub(crate) fn find(cx: &Interpreter, name: &str) -> Outcome<Option<Module>> {
    if let Some(file) = on_module_path(cx, name) {
        return Ok(Some(Module {
            file,
            is_bundled: false,
            native: None,
        }));
    }
    let native = name
        .strip_prefix("Platform/")
        .and_then(platform::platform_module);
    let file = format!("{}/Modules/{name}.cmake", cx.value("CMAKE_ROOT"));
    Ok(
        (native.is_some() || cx.files.exists(&file)).then_some(Module {
            file,
            is_bundled: true,
            native,
        }),
    )
}

impl Module {
    pub(crate) fn run(&self, cx: &mut Interpreter, scope: PolicyScope) -> Outcome {
        match self.native {
            Some(step) => {
                step(cx);
                Ok(())
            }
            None => cx.run_file(&self.file, scope),
        }
    }
}
