//! From what a lookup found to what it takes to use it.

use super::found::texts;
use super::run::{Made, Package, imported};
use super::{Flags, Kind, NoFlags, choose};
use crate::lang::{Interpreter, list};
use crate::path;
use crate::targets::{self, Consumer, Flaw};
use crate::text::Text;

/// Holds the compile flags of a package that has only variables.
const STAND_IN: &str = "cmfind::variables";

fn unusable(message: &str) -> NoFlags {
    NoFlags::Unusable(Text::from_raw(message.to_owned()))
}

/// What one program links in order to use all that the calls found.
pub(super) struct Selection {
    pub(super) items: Vec<String>,
    /// The items that are a package's targets.
    named: Vec<Text>,
}

pub(super) fn select(cx: &mut Interpreter, all: &[Made]) -> Result<Selection, NoFlags> {
    if let Some(missing) = all.iter().find(|made| !made.part.is_found) {
        return Err(NoFlags::NotFound(missing.part.clone()));
    }
    let (mut items, mut named) = (Vec::new(), Vec::new());
    for made in all {
        let result = made.part.path.as_ref().map_or("", Text::as_raw);
        let chosen = match made.call.kind {
            Kind::Library => of_lists(cx, "", "", result),
            Kind::Path => of_lists(cx, result, "", ""),
            Kind::File => of_lists(cx, path::parent(result), "", ""),
            Kind::Program => Err(unusable("a program has no compile or link flags")),
            Kind::Package => of_package(cx, made, all),
        }?;
        match chosen {
            Chosen::Targets(names) => {
                named.extend(texts(&names));
                items.extend(names);
            }
            Chosen::Items(own) => items.extend(own),
        }
    }
    Ok(Selection { items, named })
}

pub(super) fn of(cx: &Interpreter, selection: Selection) -> Result<Flags, NoFlags> {
    let usage = targets::usage(cx, &consumer(cx, &selection.items))
        .map_err(|problem| unusable(&problem.message))?;
    Ok(Flags::new(cx, selection.named, &usage))
}

/// What a program links in order to use one thing.
enum Chosen {
    Targets(Vec<String>),
    /// For what has no targets.
    Items(Vec<String>),
}

impl Made<'_> {
    fn has_namespace_of(&self, target: &str) -> bool {
        let namespace = target.split("::").next().unwrap_or_default();
        namespace.eq_ignore_ascii_case(self.call.name.as_raw())
    }
}

/// The package that a named target is taken for: by its namespace, else the one that created it.
fn owner<'a>(cx: &Interpreter, target: &str, all: &'a [Made<'a>]) -> Option<&'a Made<'a>> {
    let packages = || all.iter().filter(|made| made.call.kind == Kind::Package);
    let position = imported(cx).position(|known| known.name == target);
    (packages().find(|made| made.has_namespace_of(target)))
        .or_else(|| packages().find(|made| position.is_some_and(|at| made.targets.contains(&at))))
        .or_else(|| packages().next())
}

fn of_package(cx: &mut Interpreter, made: &Made, all: &[Made]) -> Result<Chosen, NoFlags> {
    let (call, name) = (made.call, made.call.name.as_raw());
    let package = Package::new(name);
    let wanted: Vec<String> = (all.iter().flat_map(|made| &made.call.targets))
        .map(|target| target.as_raw().to_owned())
        .filter(|target| owner(cx, target, all).is_some_and(|owner| std::ptr::eq(owner.call, call)))
        .collect();
    if let Some(unknown) = wanted.iter().find(|target| !targets::exists(cx, target)) {
        let all: Vec<&str> = imported(cx).map(|target| target.name.as_str()).collect();
        return Err(unusable(&format!(
            "{name} has no target {unknown}; it has: {}",
            all.join(", ")
        )));
    }
    if !wanted.is_empty() {
        return Ok(Chosen::Targets(wanted));
    }
    let candidates: Vec<&str> = (imported(cx).enumerate())
        .filter(|(at, target)| made.targets.contains(at) || made.has_namespace_of(&target.name))
        .filter(|(_, target)| {
            !matches!(
                target.kind,
                targets::Kind::Executable | targets::Kind::Module
            )
        })
        .map(|(_, target)| target.name.as_str())
        .collect();
    let choices = match choose::default_targets(name, &call.all_components(), &candidates) {
        Ok(chosen) => {
            return Ok(Chosen::Targets(
                chosen.into_iter().map(str::to_owned).collect(),
            ));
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
) -> Result<Chosen, NoFlags> {
    let name = format!("{STAND_IN}-{}", imported(cx).count());
    let id = targets::import(cx, &name, targets::Kind::Interface, false)
        .map_err(|_| unusable("cannot make a target"))?;
    cx.targets[id].set("INTERFACE_INCLUDE_DIRECTORIES", includes);
    cx.targets[id].set("INTERFACE_COMPILE_OPTIONS", flags);
    let libraries = for_configuration(libraries, cx.value("CMAKE_BUILD_TYPE"));
    Ok(Chosen::Items(vec![name, libraries]))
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

/// That of the program which uses what was found.
fn language(cx: &Interpreter) -> &'static str {
    let is_c_only = cx.is_on("CMAKE_C_COMPILER_LOADED") && !cx.is_on("CMAKE_CXX_COMPILER_LOADED");
    if is_c_only { "C" } else { "CXX" }
}

fn consumer<'a>(cx: &'a Interpreter, items: &'a [String]) -> Consumer<'a> {
    Consumer {
        items,
        configuration: cx.value("CMAKE_BUILD_TYPE"),
        language: language(cx),
        standard_option: targets::StandardOption::Included,
    }
}

/// Of every imported target. `items` are what the program links.
pub(super) fn flaws(cx: &Interpreter, items: &[String]) -> Vec<Flaw<Text>> {
    let consumer = consumer(cx, items);
    let used = targets::used_by(cx, &consumer);
    let of_target = |target| targets::flaws(cx, target, consumer.configuration, consumer.language);
    (imported(cx).flat_map(of_target))
        .map(|flaw| Flaw {
            is_used: used
                .as_ref()
                .is_none_or(|used| used.contains(&&*flaw.target)),
            target: Text::from_raw(flaw.target),
            property: flaw.property,
            missing: flaw.missing,
            name: flaw.name.map(Text::from_raw),
        })
        .collect()
}
