//! From what a lookup found to what it takes to use it.

use super::query::Kind;
use super::run::Package;
use super::{Error, ErrorKind, Query, Target, Usage, choose};
use crate::lang::{Interpreter, list};
use crate::targets::{self, Consumer, Dialect};
use crate::{path, text};

/// Stands for a package that has only variables.
const STAND_IN: &str = "cmfind::variables";

pub(super) fn not_found(query: &Query) -> Error {
    Error::new(
        ErrorKind::NotFound,
        format!(
            "{} did not find {}",
            query.kind.command(),
            text::to_unicode(&query.name)
        ),
    )
}

fn unusable(message: &str) -> Error {
    Error::new(ErrorKind::Target, text::to_unicode(message))
}

pub(super) fn of_result(cx: &mut Interpreter, kind: Kind, result: &str) -> Result<Usage, Error> {
    match kind {
        Kind::Library => of_lists(cx, "", "", result),
        Kind::Path => of_lists(cx, result, "", ""),
        Kind::File => of_lists(cx, path::parent(result), "", ""),
        Kind::Program | Kind::Package => Err(unusable("a program has no compile or link flags")),
    }
}

pub(super) fn of_package(
    cx: &mut Interpreter,
    query: &Query,
    package: &Package,
    targets: &[Target],
) -> Result<Usage, Error> {
    let all = || {
        targets
            .iter()
            .map(|target| target.name.as_str())
            .collect::<Vec<_>>()
            .join(", ")
    };
    if let Some(unknown) = query.targets.iter().find(|name| !targets::exists(cx, name)) {
        return Err(unusable(&format!(
            "{} has no target {unknown}; it has: {}",
            query.name,
            all()
        )));
    }
    if !query.targets.is_empty() {
        return of_targets(cx, &query.targets);
    }
    let choices = match choose::default_targets(&query.name, &query.all_components(), targets) {
        Ok(names) => return of_targets(cx, &names.iter().map(text::from_os).collect::<Vec<_>>()),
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
            "{} has several targets, so name one of: {}",
            query.name,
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
) -> Result<Usage, Error> {
    let id = targets::import(cx, STAND_IN, targets::Kind::Interface, false)
        .map_err(|_| unusable("cannot make a target"))?;
    cx.targets[id].set("INTERFACE_INCLUDE_DIRECTORIES", includes);
    cx.targets[id].set("INTERFACE_COMPILE_OPTIONS", flags);
    let libraries = for_configuration(libraries, cx.value("CMAKE_BUILD_TYPE"));
    cx.targets[id].set("INTERFACE_LINK_LIBRARIES", libraries);
    Ok(Usage {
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

fn of_targets(cx: &Interpreter, names: &[String]) -> Result<Usage, Error> {
    let is_c_only = cx.is_on("CMAKE_C_COMPILER_LOADED") && !cx.is_on("CMAKE_CXX_COMPILER_LOADED");
    let language = if is_c_only { "C" } else { "CXX" };
    let consumer = Consumer {
        items: names,
        configuration: cx.value("CMAKE_BUILD_TYPE"),
        language,
        standard_option: targets::StandardOption::Included,
    };
    let usage = targets::usage(cx, &consumer).map_err(|problem| unusable(&problem.message))?;
    Ok(Usage::new(
        names,
        &usage,
        if cx.is_on("MSVC") {
            Dialect::Msvc
        } else {
            Dialect::Gnu
        },
    ))
}
