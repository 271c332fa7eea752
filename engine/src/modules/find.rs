//! Which file or stand-in a module's name means. Nothing here runs it.

use super::ModuleSources;
use super::installed::{self, Installation};
use super::{BUILT_IN_ROOT, Bundle, Module};
use crate::lang::{Interpreter, Outcome, PolicyState, Stop, spelling};
use crate::os::Os;
use crate::path;
use crate::release::{change, policy};

/// The file of the module `name` on `CMAKE_MODULE_PATH`.
pub(crate) fn on_module_path(cx: &Interpreter, name: &str) -> Option<String> {
    (cx.list("CMAKE_MODULE_PATH").iter())
        .map(|directory| format!("{}/{name}.cmake", cx.paths().tidy_slashes(directory)))
        .find(|file| cx.files.exists(file))
        .map(|file| spelling::collapse(cx, &file, &cx.directory().source))
}

/// The module called `name`, such as `FindZLIB`. An error if CMake has it and we do not.
pub(crate) fn find(cx: &Interpreter, name: &str) -> Outcome<Option<Module>> {
    let module = choose(cx, name)?;
    if let Some(module) = &module
        && cx.os() != Os::Linux
        && cx.has(change::MODULE_CASE_IS_CHECKED)
    {
        warn_of_other_case(cx, module);
    }
    Ok(module)
}

fn warn_of_other_case(cx: &Interpreter, module: &Module) {
    let asked = path::file_name(&module.file);
    let on_disk = (cx.files.list(path::parent(&module.file)))
        .and_then(|listing| Some(listing.get_ignoring_case(asked)?.name.clone()));
    let stored = on_disk.or_else(|| {
        let name = cx.release.module_spelling(asked.strip_suffix(".cmake")?)?;
        Some(format!("{name}.cmake"))
    });
    if let Some(stored) = stored.filter(|stored| stored != asked) {
        cx.author_warning(&format!(
            "The module {asked} is stored as {stored}, so a volume that minds letter case will not have it."
        ));
    }
}

fn choose(cx: &Interpreter, name: &str) -> Outcome<Option<Module>> {
    let own_directory = format!("{}/Modules/", cx.state::<ModuleSources>().bundle.root());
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
        stand_in: None,
    }))
}

fn bundled(cx: &Interpreter, name: &str) -> Outcome<Option<Module>> {
    let bundle = &cx.state::<ModuleSources>().bundle;
    let file = format!("{}/Modules/{name}.cmake", bundle.root());
    let is_on_disk = || bundle.root() != BUILT_IN_ROOT && cx.files.exists(&file);
    let has_original = || matches!(bundle, Bundle::Matching(_)) && is_on_disk();
    // Without CMake's own files to ask, they are taken to lie on the system's usual volume.
    let ignores_case =
        cx.os() != Os::Linux && (is_on_disk() || !matches!(bundle, Bundle::Matching(_)));
    let respelt = ignores_case.then(|| cx.release.module_spelling(name));
    let name = respelt.flatten().unwrap_or(name);
    let stand_in = (cx
        .state::<ModuleSources>()
        .stand_ins
        .and_then(|table| table(cx, name)))
    .filter(|stand_in| stand_in.replaces_original || !has_original())
    .map(|stand_in| stand_in.body);
    if stand_in.is_some() || is_on_disk() {
        return Ok(Some(Module {
            file,
            is_bundled: true,
            stand_in,
        }));
    }
    if cx.release.bundles_module(name) {
        return Err(unavailable(cx, name));
    }
    Ok(None)
}

/// The file of CMake's own module, though we may have a stand-in for it.
pub(super) fn original(cx: &Interpreter, name: &str) -> Outcome<String> {
    let root = cx.state::<ModuleSources>().bundle.root();
    let file = format!("{root}/Modules/{name}.cmake");
    if root == BUILT_IN_ROOT || !cx.files.exists(&file) {
        return Err(unavailable(cx, name));
    }
    Ok(file)
}

pub(crate) fn unavailable(cx: &Interpreter, name: &str) -> Stop {
    let cause = match &cx.state::<ModuleSources>().bundle {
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
    cx.lacking(format!(
        "The module {name} comes with CMake, but {cause}.\nInstall CMake, or name a directory \
         such as /usr/share/cmake-3.31 with --cmake-root or {}.{alternative}",
        installed::ROOT_VARIABLE
    ))
}
