//! The reasons to skip a case.

use crate::case::{Case, Need};
use crate::platform::{Platform, Route, Target, Volume};
use crate::rehearsal::MacRehearsal;
use std::path::Path;

/// Why no process on this machine can answer for the case, if none can.
pub(super) fn on_this_machine(case: &Case, target: Target) -> Option<&'static str> {
    let lacks_links = || {
        case.has_links() && Platform::host() == Platform::Windows && !crate::windows::can_symlink()
    };
    route_obstacle(case, target).or_else(|| {
        if target.host() != Platform::host() && target.route != Route::Wine {
            Some("needs a machine of that platform")
        } else if case.needs(Need::Unprivileged) && !super::disk::permissions_bind() {
            Some("needs a user other than root")
        } else if target.route != Route::Wine
            && super::sandbox_volume().is_ok_and(|volume| volume != target.volume)
        {
            Some("needs a volume that treats letter case otherwise")
        } else if case.needs(Need::Compiler) && !has_compiler() {
            Some("needs a C compiler, and none is on PATH")
        } else if case.needs(Need::Clang) && !has_all(&["clang", "lld-link", "llvm-lib", "llvm-rc"])
        {
            Some("needs clang, lld-link, llvm-lib and llvm-rc in /usr/bin")
        } else if case.needs(Need::Mingw) && !has_all(&["x86_64-w64-mingw32-gcc"]) {
            Some("needs x86_64-w64-mingw32-gcc in /usr/bin")
        } else if MacRehearsal::current().is_some()
            && [Need::RealMac, Need::Compiler, Need::Machine]
                .iter()
                .any(|need| case.needs(*need))
        {
            Some("needs a real Mac")
        } else {
            lacks_links().then_some("needs the privilege to create symbolic links")
        }
    })
}

pub(super) const RUNS_PROGRAMS: &str = "runs programs, which a simulated machine cannot";

/// Why a simulated machine cannot answer for the case, if it cannot.
pub(super) fn in_simulation(case: &Case, target: Target) -> Option<&'static str> {
    route_obstacle(case, target).or(case.needs(Need::Processes).then_some(RUNS_PROGRAMS))
}

/// Why the engine cannot answer for the case without a real CMake beside it, if it cannot.
pub(super) fn in_replay(case: &Case) -> Option<&'static str> {
    if case.project.is_some() {
        Some("names a real project, which only a live run configures")
    } else if case.needs(Need::Machine) {
        Some("needs the machine's own packages, so it has no golden")
    } else {
        (case.needs(Need::Modules))
            .then_some("needs CMake's bundled modules, which only a live run has")
    }
}

/// Why real CMake cannot answer for the case when it is reached this way, if it cannot.
pub(crate) fn route_obstacle(case: &Case, target: Target) -> Option<&'static str> {
    let is_native = target.route == Route::Native;
    if case.project.is_some() && !is_native {
        return Some("names a real project, which needs a machine of that platform");
    }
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
            Need::MindingCase,
            target.volume == Volume::MindsCase,
            "needs a volume that minds letter case",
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
        .or_else(|| Some(case.misfit(target)?.flaw.reason()))
}

/// A case's `PATH` is not the user's.
fn has_all(programs: &[&str]) -> bool {
    (programs.iter()).all(|name| Path::new("/usr/bin").join(name).is_file())
}

fn has_compiler() -> bool {
    // CMake finds Visual Studio without PATH.
    Platform::host() == Platform::Windows
        || ["cc", "gcc", "clang"]
            .iter()
            .any(|name| crate::releases::on_path(name).is_some())
}
