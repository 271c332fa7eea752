//! From what a lookup found to what it takes to use it.

use super::run::{Package, imported};
use super::{Call, Flags, Kind, NoFlags, choose};
use crate::lang::{Interpreter, list};
use crate::path;
use crate::targets::{self, Consumer, Dialect};
use crate::text::Text;

/// Stands for a package that has only variables.
const STAND_IN: &str = "cmfind::variables";

fn unusable(message: &str) -> NoFlags {
    NoFlags::Unusable(Text::from_raw(message.to_owned()))
}

pub(super) fn of_result(cx: &mut Interpreter, kind: Kind, result: &str) -> Result<Flags, NoFlags> {
    match kind {
        Kind::Library => of_lists(cx, "", "", result),
        Kind::Path => of_lists(cx, result, "", ""),
        Kind::File => of_lists(cx, path::parent(result), "", ""),
        Kind::Program | Kind::Package => Err(unusable("a program has no compile or link flags")),
    }
}

pub(super) fn of_package(
    cx: &mut Interpreter,
    call: &Call,
    package: &Package,
) -> Result<Flags, NoFlags> {
    let name = call.name.as_raw();
    let wanted: Vec<String> = call.targets.iter().cloned().map(Text::into_raw).collect();
    if let Some(unknown) = wanted.iter().find(|target| !targets::exists(cx, target)) {
        let all: Vec<&str> = imported(cx).map(|target| target.name.as_str()).collect();
        return Err(unusable(&format!(
            "{name} has no target {unknown}; it has: {}",
            all.join(", ")
        )));
    }
    if !wanted.is_empty() {
        return of_targets(cx, &wanted);
    }
    let candidates: Vec<&str> = imported(cx)
        .filter(|target| {
            !matches!(
                target.kind,
                targets::Kind::Executable | targets::Kind::Module
            )
        })
        .map(|target| target.name.as_str())
        .collect();
    let choices = match choose::default_targets(name, &call.all_components(), &candidates) {
        Ok(chosen) => {
            return of_targets(cx, &Vec::from_iter(chosen.into_iter().map(str::to_owned)));
        }
        Err(choices) => choices,
    };
    let [includes, definitions, libraries] = [
        &["INCLUDE_DIRS", "INCLUDE_DIR"][..],
        &["DEFINITIONS"],
        &["LIBRARIES", "LIBRARY"],
    ]
    .map(|endings| package.variable(cx, endings).unwrap_or_default().to_owned());
    if libraries.is_empty() && !choices.is_empty() {
        return Err(unusable(&format!(
            "{name} has several targets, so name one of: {}",
            choices.join(", ")
        )));
    }
    of_lists(cx, &includes, &definitions, &libraries)
}

fn of_lists(
    cx: &mut Interpreter,
    includes: &str,
    flags: &str,
    libraries: &str,
) -> Result<Flags, NoFlags> {
    let id = targets::import(cx, STAND_IN, targets::Kind::Interface, false)
        .map_err(|_| unusable("cannot make a target"))?;
    cx.targets[id].set("INTERFACE_INCLUDE_DIRECTORIES", includes);
    cx.targets[id].set("INTERFACE_COMPILE_OPTIONS", flags);
    let libraries = for_configuration(libraries, cx.value("CMAKE_BUILD_TYPE"));
    cx.targets[id].set("INTERFACE_LINK_LIBRARIES", libraries);
    Ok(Flags {
        targets: Vec::new(),
        ..of_targets(cx, &[STAND_IN.to_owned()])?
    })
}

/// Applies the `debug`, `optimized` and `general` that older modules put before a library.
fn for_configuration(libraries: &str, configuration: &str) -> String {
    let is_debug = configuration.eq_ignore_ascii_case("Debug");
    let (mut kept, mut applies) = (Vec::new(), true);
    for item in list::split(libraries) {
        match &*item {
            "debug" | "optimized" => applies = (item == "debug") == is_debug,
            "general" => {}
            _ if std::mem::replace(&mut applies, true) => kept.push(item),
            _ => {}
        }
    }
    kept.join(";")
}

fn of_targets(cx: &Interpreter, names: &[String]) -> Result<Flags, NoFlags> {
    let is_c_only = cx.is_on("CMAKE_C_COMPILER_LOADED") && !cx.is_on("CMAKE_CXX_COMPILER_LOADED");
    let language = if is_c_only { "C" } else { "CXX" };
    let consumer = Consumer {
        items: names,
        configuration: cx.value("CMAKE_BUILD_TYPE"),
        language,
        standard_option: targets::StandardOption::Included,
    };
    let usage = targets::usage(cx, &consumer).map_err(|problem| unusable(&problem.message))?;
    Ok(Flags::new(
        names,
        &usage,
        if cx.is_on("MSVC") {
            Dialect::Msvc
        } else {
            Dialect::Gnu
        },
    ))
}
