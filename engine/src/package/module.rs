//! Module mode: `Find<Pkg>.cmake` does the work.

use std::collections::BTreeSet;

use super::{Request, run_package_file};
use crate::explain::{Finding, MODULE_STEP};
use crate::lang::{Interpreter, Outcome, list};
use crate::modules::{self, Module};
use crate::path;
use crate::release::{Policy, change, policy};

/// CMake's own find modules that a policy hides, so that the package's config file is found.
const REMOVED: [(&str, Policy); 8] = [
    ("Boost", policy::FIND_BOOST_REMOVED),
    ("CABLE", policy::FIND_CABLE_REMOVED),
    ("CUDA", policy::FIND_CUDA_REMOVED),
    ("Dart", policy::FIND_DART_REMOVED),
    ("GCCXML", policy::FIND_GCCXML_REMOVED),
    ("PythonInterp", policy::FIND_PYTHON_INTERP_REMOVED),
    ("PythonLibs", policy::FIND_PYTHON_INTERP_REMOVED),
    ("Qt", policy::FIND_QT_REMOVED),
];

/// Runs the package's find module, if there is one, and returns its file.
pub(super) fn load(cx: &mut Interpreter, request: &Request) -> Outcome<Option<String>> {
    let name = format!("Find{}", request.name);
    let explain = |cx: &Interpreter, file: &str, verdict| {
        if !cx.explain.is_on() {
            return;
        }
        let source = match (&verdict, modules::on_module_path(cx, &name)) {
            (Finding::Absent, _) => "CMAKE_MODULE_PATH and CMake's own modules",
            (_, Some(own)) if own == file => "CMAKE_MODULE_PATH",
            _ => "CMake's own modules",
        };
        cx.explain.attempt(file, MODULE_STEP, source, verdict);
    };
    let lookup = modules::find(cx, &name);
    // An error means that CMake has the module and we lack it.
    let is_cmakes_own = matches!(
        lookup,
        Err(_)
            | Ok(Some(Module {
                is_bundled: true,
                ..
            }))
    );
    if let Some((_, policy)) = REMOVED
        .iter()
        .find(|(package, _)| *package == request.name && is_cmakes_own)
        && cx.is_new_or_warn(
            *policy,
            &format!("The retired module {name} is used in place of a config file."),
        )
    {
        explain(
            cx,
            &format!("{name}.cmake"),
            Finding::Rejected(format!("policy {policy} removes it")),
        );
        return Ok(None);
    }
    let Some(module) = lookup? else {
        explain(cx, &format!("{name}.cmake"), Finding::Absent);
        if cx.explain.is_on() {
            mention_near_misses(cx, &name);
        }
        return Ok(None);
    };
    explain(cx, &module.file, Finding::Found);
    let flag = request.variable("_FIND_MODULE");
    cx.set(&flag, "1");
    cx.tell_watchers()?;
    let has_run = run_package_file(cx, request, |cx| module.run(cx, request.policy_scope));
    cx.unset(&flag);
    if cx.explain.is_on() && !super::is_found(cx, &request.name) {
        let message = cx.peek(&request.variable("_NOT_FOUND_MESSAGE"));
        cx.explain.refuse(message.filter(|text| !text.is_empty()));
    }
    if has_run || cx.has(change::BROKEN_MODULE_FALLS_BACK) {
        Ok(has_run.then_some(module.file))
    } else {
        Err(format!("The find module {} cannot be loaded.", module.file).into())
    }
}

/// Modules in another letter case, and those in a project's usual folders that it has not listed.
fn mention_near_misses(cx: &Interpreter, name: &str) {
    const USUAL_FOLDERS: [&str; 5] = ["", "cmake", "CMake", "cmake/Modules", "cmake/modules"];
    let file = format!("{name}.cmake");
    let listed = list::split(cx.peek("CMAKE_MODULE_PATH").unwrap_or_default()).map(Into::into);
    let top = cx.peek("CMAKE_SOURCE_DIR").unwrap_or_default();
    let mut seen = BTreeSet::new();
    for directory in listed.chain(USUAL_FOLDERS.map(|folder| path::join(top, folder))) {
        let listing = cx.files.list(&directory);
        let Some(entry) = listing
            .as_ref()
            .and_then(|all| all.get_ignoring_case(&file))
        else {
            continue;
        };
        let why = match entry.name == file {
            true => "is in a directory that CMAKE_MODULE_PATH does not list".to_owned(),
            false => format!("differs in letter case from {file}"),
        };
        let present = path::join(&directory, &entry.name);
        if seen.insert(cx.files.real_path(&present)) {
            cx.explain.near_miss(&format!("{present} {why}"));
        }
    }
    if let Some(other) = cx
        .release
        .module_spelling(name)
        .filter(|other| *other != name)
    {
        (cx.explain).near_miss(&format!(
            "CMake's own {other}.cmake differs in letter case from {file}"
        ));
    }
}
