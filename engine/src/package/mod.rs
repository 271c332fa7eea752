use crate::lang::{Interpreter, Outcome};

#[derive(Default)]
pub(crate) struct State {
    /// Whether stale entries of the user's package registry are deleted, as CMake does.
    pub(crate) cleans_registry: bool,
    /// True while `project` reads `CMAKE_PROJECT_TOP_LEVEL_INCLUDES`.
    pub(crate) may_set_provider: bool,
}

impl State {
    pub(crate) fn is_unwinding(&self) -> bool {
        false
    }
}

pub(crate) fn set_dependency_provider(_cx: &mut Interpreter, _arguments: &[String]) -> Outcome {
    Err("cmfind does not implement SET_DEPENDENCY_PROVIDER.".into())
}
