//! Modules: those on `CMAKE_MODULE_PATH`, those that CMake bundles, and our own.

mod built_in;
mod installed;

use crate::lang::{CacheType, Interpreter, Outcome, PolicyScope, PolicyState, Stop};
use crate::release::policy;
use crate::{path, platform};
use built_in::Body;
use installed::Installation;

/// `CMAKE_ROOT` when no CMake's modules are in use.
const BUILT_IN_ROOT: &str = "<built-in>";

#[derive(Default)]
pub(crate) struct State {
    bundle: Bundle,
}

/// Where the modules that CMake bundles come from.
#[derive(Default)]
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
    built_in: Option<Body>,
}

/// Sets `CMAKE_ROOT` and `CMAKE_COMMAND` before any code runs. `root` is `--cmake-root`.
pub(crate) fn start(cx: &mut Interpreter, root: Option<String>) {
    cx.modules.bundle = installed::choose(cx, root);
    let root = cx.modules.bundle.root().to_owned();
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

/// The file of the module `name` on `CMAKE_MODULE_PATH`.
pub(crate) fn on_module_path(cx: &Interpreter, name: &str) -> Option<String> {
    (cx.list("CMAKE_MODULE_PATH").iter())
        .map(|directory| format!("{}/{name}.cmake", cx.paths().tidy_slashes(directory)))
        .find(|file| cx.files.exists(file))
        .map(|file| cx.source_path(&file))
}

/// The module called `name`, such as `FindZLIB`. An error if CMake has it and we do not.
pub(crate) fn find(cx: &Interpreter, name: &str) -> Outcome<Option<Module>> {
    let own_directory = format!("{}/Modules/", cx.modules.bundle.root());
    // Code that names a bundled module by its path below `CMAKE_ROOT`.
    if let Some(file) = name.strip_prefix(&own_directory) {
        return bundled(cx, file.strip_suffix(".cmake").unwrap_or(file));
    }
    let Some(file) = on_module_path(cx, name) else {
        return bundled(cx, name);
    };
    if cx
        .value("CMAKE_CURRENT_LIST_FILE")
        .starts_with(&own_directory)
        && let Ok(Some(module)) = bundled(cx, name)
    {
        let choice = policy::BUNDLED_MODULES_PREFER_THEIR_OWN;
        match cx.policy(choice) {
            PolicyState::New => return Ok(Some(module)),
            PolicyState::Unset => {
                cx.warn_unset_policy(choice, &format!("{file} hides a bundled module."))
            }
            PolicyState::Old => {}
        }
    }
    Ok(Some(Module {
        file,
        is_bundled: false,
        built_in: None,
    }))
}

fn bundled(cx: &Interpreter, name: &str) -> Outcome<Option<Module>> {
    let bundle = &cx.modules.bundle;
    let file = format!("{}/Modules/{name}.cmake", bundle.root());
    let is_on_disk = || bundle.root() != BUILT_IN_ROOT && cx.files.exists(&file);
    let system = name
        .strip_prefix("Platform/")
        .and_then(|system| platform::Description::of(cx, system));
    let built_in = match (system, bundle) {
        (Some(description), _) => Some(Body::System(description)),
        // CMake's own would start CMake.
        (None, _) if name == "CheckLanguage" => built_in::find(cx, name),
        (None, Bundle::Matching(_)) if is_on_disk() => None,
        (None, _) => built_in::find(cx, name),
    };
    if built_in.is_some() || is_on_disk() {
        return Ok(Some(Module {
            file,
            is_bundled: true,
            built_in,
        }));
    }
    if cx.release.bundles_module(name) {
        return Err(unavailable(cx, name));
    }
    Ok(None)
}

fn unavailable(cx: &Interpreter, name: &str) -> Stop {
    let cause = match &cx.modules.bundle {
        Bundle::Missing => "no installed CMake was found".to_owned(),
        Bundle::Matching(root) | Bundle::Fallback(root) => {
            format!("{root}/Modules does not hold it")
        }
        Bundle::TooNew(Installation { root, release }) => format!(
            "the modules in {root} need --as {}.{}",
            release.major, release.minor
        ),
    };
    let alternative = if name.starts_with("Find") {
        " If the package has a config file, CONFIG finds it without the module."
    } else {
        ""
    };
    Stop::Fatal(format!(
        "The module {name} comes with CMake, but {cause}.\nInstall CMake, or name a directory \
         such as /usr/share/cmake-3.31 with --cmake-root or {}.{alternative}",
        installed::ROOT_VARIABLE
    ))
}

impl Module {
    pub(crate) fn run(&self, cx: &mut Interpreter, scope: PolicyScope) -> Outcome {
        match &self.built_in {
            Some(body) => body.run(cx, &self.file, scope),
            None => cx.run_file(&self.file, scope),
        }
    }
}
