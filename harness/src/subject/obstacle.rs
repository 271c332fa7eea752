//! The reasons to skip a case.

use super::Subject;
use crate::case::{Case, Need};
use crate::platform::{Platform, Route, Target};
use crate::project::Setting;

impl Subject {
    /// Why this subject cannot run the case here, if it cannot.
    pub fn obstacle(&self, case: &Case, setting: &Setting) -> Option<String> {
        let target = setting.target;
        let is_simulated = self.is_simulated(case, setting);
        let is_here = target.host() == Platform::host() || target.route == Route::Wine;
        let reason = if let Some(reason) = route_obstacle(case, target) {
            reason
        } else if case.needs(Need::Machine) && matches!(self, Self::Replay) {
            "needs the machine's own packages, so it has no golden"
        } else if case.needs(Need::Processes)
            && (is_simulated || (matches!(self, Self::Replay) && target.host() != Platform::host()))
        {
            "runs programs, which a simulated machine cannot"
        } else if !is_simulated && !is_here {
            "needs a machine of that platform"
        } else if case.needs(Need::Modules) && matches!(self, Self::Replay) {
            "needs CMake's bundled modules, which only a live run has"
        } else if case.needs(Need::Compiler) && !has_compiler() {
            "needs a C compiler, and none is on PATH"
        } else if case.has_links()
            && !is_simulated
            && Platform::host() == Platform::Windows
            && !crate::windows::can_symlink()
        {
            "needs the privilege to create symbolic links"
        } else {
            return None;
        };
        Some(reason.to_owned())
    }
}

/// Why real CMake cannot answer for the case when it is reached this way, if it cannot.
pub(crate) fn route_obstacle(case: &Case, target: Target) -> Option<&'static str> {
    let is_native = target.route == Route::Native;
    let obstacles = [
        (
            Need::RealMac,
            is_native && target.platform == Platform::Macos,
            "needs a real Mac",
        ),
        (
            Need::RealWindows,
            is_native && target.platform == Platform::Windows,
            "needs a real Windows machine",
        ),
        (
            Need::Machine,
            is_native,
            "needs that platform's own packages",
        ),
        (
            Need::Compiler,
            is_native,
            "needs a compiler for that platform",
        ),
    ];
    obstacles
        .into_iter()
        .find(|(need, is_met, _)| !is_met && case.needs(*need))
        .map(|(.., reason)| reason)
}

fn has_compiler() -> bool {
    // CMake finds Visual Studio without PATH.
    Platform::host() == Platform::Windows
        || ["cc", "gcc", "clang"]
            .iter()
            .any(|name| crate::releases::on_path(name).is_some())
}
