//! The variables and cache entries that a run starts with.

use super::Session;
use crate::lang::{Interpreter, Outcome};
use crate::{modules, platform, stand_ins};

impl Session {
    /// Gives the interpreter all that CMake sets before the first line of a project.
    pub(crate) fn prepare(&self, cx: &mut Interpreter, source: &str, binary: &str) -> Outcome {
        self.definitions.iter().for_each(|entry| entry.store(cx));
        platform::start(cx, source, binary);
        let root = self
            .cmake_root
            .as_ref()
            .map(|root| cx.paths().collapse(root.as_raw(), &cx.files.current_dir));
        modules::start(cx, root, stand_ins::find)
    }
}
