//! The variables and cache entries that a run starts with.

use super::{Definition, Session};
use crate::lang::Interpreter;
use crate::{modules, platform, stand_ins};

impl Session {
    /// Gives the interpreter all that CMake sets before the first line of a project.
    pub(crate) fn prepare(&self, cx: &mut Interpreter, source: &str, binary: &str) {
        for Definition { name, kind, value } in &self.definitions {
            cx.store_in_cache(
                name.as_raw(),
                value.as_raw().to_owned(),
                *kind,
                "No help, variable specified on the command line.",
            );
        }
        platform::start(cx, source, binary);
        let root = self
            .cmake_root
            .as_ref()
            .map(|root| cx.paths().collapse(root.as_raw(), &cx.files.current_dir));
        modules::start(cx, root, stand_ins::find);
    }
}
