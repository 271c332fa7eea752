//! Modules: those on `CMAKE_MODULE_PATH`, those that CMake bundles, and our own.

mod find;
mod installed;
mod run;

use crate::lang::{CacheType, Interpreter, Outcome};
use crate::path;
pub(crate) use find::{find, on_module_path, unavailable};
use installed::Installation;
pub(crate) use run::Body;

/// `CMAKE_ROOT` when no CMake's modules are in use.
const BUILT_IN_ROOT: &str = "<built-in>";

#[derive(Clone, Default)]
struct ModuleSources {
    bundle: Bundle,
    stand_ins: Option<StandInTable>,
}

/// Gives our own implementation of the bundled module with a name.
pub(crate) type StandInTable = fn(&Interpreter, &str) -> Option<StandIn>;

pub(crate) struct StandIn {
    pub(crate) body: Body,
    /// Whether it is used even when the imitated release's own module is at hand.
    pub(crate) replaces_original: bool,
}

/// Where the modules that CMake bundles come from.
#[derive(Clone, Default)]
enum Bundle {
    /// Only ours.
    #[default]
    Missing,
    /// The user's choice, or an installation of the very release that is imitated.
    Matching(String),
    /// Another release's, for those that we have none of.
    Fallback(String),
    /// Only ours, since these would use what the imitated release lacks.
    TooNew(Installation),
}

impl Bundle {
    fn root(&self) -> &str {
        match self {
            Self::Matching(root) | Self::Fallback(root) => root,
            Self::Missing | Self::TooNew(_) => BUILT_IN_ROOT,
        }
    }
}

/// A module that can run.
pub(crate) struct Module {
    pub(crate) file: String,
    /// Whether it is CMake's, or our stand-in for that, rather than the user's.
    pub(crate) is_bundled: bool,
    stand_in: Option<Body>,
}

/// Sets `CMAKE_ROOT` and `CMAKE_COMMAND` before any code runs. `root` is `--cmake-root`.
pub(crate) fn start(
    cx: &mut Interpreter,
    root: Option<String>,
    stand_ins: StandInTable,
) -> Outcome {
    let bundle = installed::choose(cx, root)?;
    let stand_ins = Some(stand_ins);
    adopt(cx, ModuleSources { bundle, stand_ins });
    Ok(())
}

/// Whether some CMake's own modules are at hand.
pub(crate) fn has_originals(cx: &Interpreter) -> bool {
    cx.state::<ModuleSources>().bundle.root() != BUILT_IN_ROOT
}

/// As [`start`], for a run inside `outer`.
pub(crate) fn inherit(cx: &mut Interpreter, outer: &Interpreter) {
    adopt(cx, outer.state::<ModuleSources>().clone());
}

fn adopt(cx: &mut Interpreter, sources: ModuleSources) {
    let root = sources.bundle.root().to_owned();
    *cx.state_mut() = sources;
    let programs = path::join(path::parent(path::parent(&root)), "bin/");
    let programs = if root == BUILT_IN_ROOT { "" } else { &programs };
    let suffix = installed::program_suffix(cx);
    for (variable, value) in [
        ("CMAKE_COMMAND", format!("{programs}cmake{suffix}")),
        ("CMAKE_CTEST_COMMAND", format!("{programs}ctest{suffix}")),
        ("CMAKE_CPACK_COMMAND", format!("{programs}cpack{suffix}")),
        ("CMAKE_ROOT", root.clone()),
    ] {
        let help = "Part of the CMake installation";
        cx.cache.insert(variable, value, CacheType::Internal, help);
    }
}
