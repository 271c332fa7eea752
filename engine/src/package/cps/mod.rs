//! Common Package Specification files: packages described in JSON rather than by a script.

mod component;
mod file;
mod file_sets;
mod import;
mod json;
mod version;

use rustc_hash::FxHashSet;

pub(super) use file::Package;
pub(super) use import::import;

use super::Request;
use super::candidate::Judgement;
use crate::json::Value;
use crate::lang::{DirectoryId, Interpreter};
use crate::package;
use crate::release::change;
use file::File;
use json::Attributes;

const EXPERIMENT_KEY: &str = "e82e467b-f997-4464-8ace-b00808fff261";

#[derive(Clone, Default)]
pub(super) struct CpsImports {
    warned_keys: FxHashSet<String>,
    /// The files whose targets each directory has.
    imported: FxHashSet<(DirectoryId, String)>,
}

pub(crate) fn is_enabled(cx: &mut Interpreter) -> bool {
    const GATE: &str = "CMAKE_EXPERIMENTAL_FIND_CPS_PACKAGES";
    if cx.has(change::CPS) {
        return true;
    }
    let key = cx.value(GATE).to_owned();
    let is_enabled = cx.has(change::CPS_EXPERIMENT) && key == EXPERIMENT_KEY;
    let warns = is_enabled || cx.has(change::CPS_WRONG_KEY_WARNS) && !key.is_empty();
    if warns
        && cx
            .state_mut::<package::PackageCalls>()
            .cps
            .warned_keys
            .insert(key)
    {
        cx.author_warning(&format!(
            "This release reads .cps files only as an experiment, with {GATE} set to its key."
        ));
    }
    is_enabled
}

/// Judges a `.cps` file, and leaves it in `kept` if its version suits.
pub(super) fn judge(
    cx: &mut Interpreter,
    request: &Request,
    file: &str,
    kept: &mut Option<Package>,
) -> Judgement {
    let mut package = match Package::read(cx, file, &request.name) {
        Ok(package) => package,
        Err(objection) => {
            return Judgement {
                version: None,
                objection: Some(objection),
            };
        }
    };
    check_license(cx, &package, &package.root);
    let mut judgement = version::judge(cx, request, &package.root.data);
    if judgement.objection.is_none() {
        package.read_appendices(cx);
        (package.appendices.iter()).for_each(|appendix| check_license(cx, &package, appendix));
        let is_missing = |name: &&str| !package.files().any(|file| file.has_component(name));
        let missing = request.required_components().find(is_missing);
        judgement.objection = missing.map(|name| format!("it lacks the component {name}"));
        *kept = Some(package);
    }
    judgement
}

/// CMake warns as it reads a file, whether or not the file is imported later.
fn check_license(cx: &mut Interpreter, package: &Package, file: &File) {
    let is_inherited =
        !std::ptr::eq(file, &package.root) && *file.data.at("default_license") == Value::Null;
    let is_valid = matches!(
        package.default_license(file),
        Value::Null | Value::String(_)
    );
    if !is_valid && !is_inherited && cx.has(change::CPS_DEFAULT_LICENSE) {
        // A warning cannot stop the run.
        let _ = cx.in_place(&file.path, None, |cx| {
            cx.warning("The package's license is ignored, since it is not a string.");
            Ok(())
        });
    }
}
