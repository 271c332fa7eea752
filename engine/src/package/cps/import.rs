//! Importing a described package: first what it requires, then its targets.

use super::component::{self, Importer};
use super::file::{File, Package};
use super::json::Attributes;
use crate::json::Value;
use crate::lang::{Interpreter, Outcome, Stop};
use crate::package::{Component, Modes, Need, PackageCalls, Request, WantedVersion, resolve};
use crate::release::change;
use crate::search::Options;
use crate::targets::{self, Kind, Origin};

pub(crate) fn import(cx: &mut Interpreter, request: &Request, package: &Package) -> Outcome {
    find_requirements(cx, request, &package.root, request.need)?;
    let mut files = vec![&package.root];
    for appendix in &package.appendices {
        if request
            .required_components()
            .any(|name| appendix.has_component(name))
        {
            find_requirements(cx, request, appendix, request.need)?;
            files.push(appendix);
        } else if is_wanted(request, appendix)
            && find_requirements(cx, request, appendix, Need::Unstated).is_ok()
        {
            files.push(appendix);
        }
    }
    if is_imported(cx, &package.root) && !cx.has(change::CPS_LATE_APPENDICES) {
        return Ok(());
    }
    for file in files {
        // A failed import is tried again; see `found/cps-failed-import-fails-again`.
        if !is_imported(cx, file) {
            import_file(cx, request, package, file)?;
            let key = (cx.current_directory, file.path.clone());
            cx.state_mut::<PackageCalls>().cps.imported.insert(key);
        }
    }
    Ok(())
}

fn is_imported(cx: &Interpreter, file: &File) -> bool {
    let key = (cx.current_directory, file.path.clone());
    cx.state::<PackageCalls>().cps.imported.contains(&key) && !cx.has(change::CPS_IMPORTED_AGAIN)
}

fn is_wanted(request: &Request, appendix: &File) -> bool {
    request.components.is_empty()
        || request
            .components
            .iter()
            .any(|component| appendix.has_component(&component.name))
}

fn find_requirements(cx: &mut Interpreter, outer: &Request, file: &File, need: Need) -> Outcome {
    for (name, details) in file.data.at("requires").members() {
        let mut request = requirement(cx, outer, name, details, need);
        let config = in_file(cx, file, |cx| resolve(cx, &mut request));
        if !matches!(config, Ok(Some(_))) {
            return Err(format!(
                "{} requires the package {name}, which was not found.",
                file.path
            )
            .into());
        }
    }
    Ok(())
}

/// Warnings are placed in `file`, while a failure is left for the `find_package` call to report.
fn in_file<T>(
    cx: &mut Interpreter,
    file: &File,
    work: impl FnOnce(&mut Interpreter) -> Outcome<T>,
) -> Outcome<T> {
    let mut outcome = Err(Stop::Halted);
    // What the frame returns has been reported, and a halt stays in force.
    let _ = cx.in_place(&file.path, None, |cx| {
        outcome = work(cx);
        Ok(())
    });
    outcome
}

fn requirement(
    cx: &mut Interpreter,
    outer: &Request,
    name: &str,
    details: &Value,
    need: Need,
) -> Request {
    let mut request = Request {
        version: details
            .at("version")
            .text()
            .filter(|text| !text.is_empty())
            .map(WantedVersion::single),
        is_quiet: outer.is_quiet,
        is_global: outer.is_global,
        need,
        modes: Modes::Config,
        reads_cps: true,
        required_targets: details.at("components").texts().map(Into::into).collect(),
        options: Options {
            hints: Vec::new(),
            paths: Vec::new(),
            ..outer.options.clone()
        },
        ..Request::new(cx, name)
    };
    // A script may know components by other names than its targets, so it must not insist on them.
    for component in details.at("components").texts() {
        request.add_component(cx, Component::optional(component));
    }
    request
}

fn import_file(cx: &mut Interpreter, request: &Request, package: &Package, file: &File) -> Outcome {
    // Only the call's own `GLOBAL` counts, not that of a call around it.
    let origin = if request.is_global && cx.has(change::CPS_GLOBAL) {
        Origin::ImportedGlobal
    } else {
        Origin::Imported
    };
    let mut imported = Vec::new();
    in_file(cx, file, |cx| {
        for (name, data) in file.data.at("components").members() {
            let target = format!("{}::{name}", package.name);
            if component::import(cx, package, file, &target, data, origin)? {
                imported.push(name);
            }
        }
        add_default_target(cx, package, file, origin)
    })?;
    for supplement in file.configuration_files(cx) {
        in_file(cx, &supplement, |cx| {
            add_configuration(cx, package, &supplement, &imported)
        })?;
    }
    Ok(())
}

fn add_default_target(
    cx: &mut Interpreter,
    package: &Package,
    file: &File,
    origin: Origin,
) -> Outcome {
    let defaults: Vec<_> = file
        .data
        .at("default_components")
        .texts()
        .map(|name| format!("{}::{name}", package.name))
        .collect();
    if !defaults.is_empty() {
        let target = targets::create(cx, &package.name, Kind::Interface, origin)?;
        cx.targets[target].append("INTERFACE_LINK_LIBRARIES", &defaults.join(";"));
    }
    Ok(())
}

fn add_configuration(
    cx: &mut Interpreter,
    package: &Package,
    supplement: &File,
    components: &[&str],
) -> Outcome {
    let Some(configuration) = supplement
        .data
        .at("configuration")
        .text()
        .filter(|name| !name.is_empty())
    else {
        cx.warning("The file is ignored, since it names no \"configuration\".");
        return Ok(());
    };
    for (name, data) in supplement.data.at("components").members() {
        let target = targets::find(cx, &format!("{}::{name}", package.name))
            .filter(|_| components.contains(&name));
        let target = target.ok_or_else(|| {
            format!(
                "{} configures the unknown component \"{name}\".",
                supplement.path
            )
        })?;
        Importer {
            cx,
            package,
            target,
            configuration: Some(configuration),
        }
        .apply(data);
    }
    Ok(())
}
