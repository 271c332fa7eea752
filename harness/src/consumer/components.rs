//! Learns a package's components from its files, and loads each on its own.

use super::inspector::Inspector;
use super::lists::Consumer;
use super::loaded::Loaded;
use super::probe::Reply;
use super::search::Found;
use super::witness::Witness;
use super::{Check, Defect, Package, Topic, diagnosis, is_inner, is_name};
use crate::error::Result;
use crate::project::{Lookup, source};
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

/// Words in the name of a variable that lists all components.
const LIST_WORDS: [(&str, Origin); 4] = [
    ("supported", Origin::Stated),
    ("available", Origin::Stated),
    ("known", Origin::Optional),
    ("valid", Origin::Optional),
];
/// A package with more targets has not a component for each.
const MOST_TARGETS: usize = 30;
/// A package that loads this component does not check what it is asked for.
const MADE_UP: &str = "no_such_component";

pub(super) struct Component {
    pub name: String,
    pub origin: Origin,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Origin {
    /// The user or the package says that it is one.
    Stated,
    /// The package knows the name, and may have been built without it.
    Optional,
    /// The name of a file or of a variable suggests it.
    Guessed,
}

/// The components of the package with this config file, each once.
pub(super) fn of(package: &Package, config: &Path) -> Vec<Component> {
    let text = source::read(config);
    let mut named = Vec::from_iter(
        package
            .components
            .iter()
            .map(|name| (name.clone(), Origin::Stated)),
    );
    if let Ok(cps) = serde_json::from_str::<serde_json::Value>(&text) {
        let names = cps["components"]
            .as_object()
            .into_iter()
            .flat_map(|components| components.keys());
        named.extend(names.map(|name| (name.clone(), Origin::Stated)));
    }
    let calls = Vec::from_iter(source::calls(&text));
    named.extend(
        calls
            .iter()
            .filter(|call| call.name == "set")
            .flat_map(|call| in_variable(call, &package.name)),
    );
    if text.contains("_FIND_COMPONENTS") {
        named.extend(
            in_file_names(config, &package.name)
                .into_iter()
                .map(|name| (name, Origin::Guessed)),
        );
    }
    named.sort_by_key(|(_, origin)| *origin);
    let mut components: Vec<Component> = Vec::new();
    for (name, origin) in named {
        if is_name(&name) && !components.iter().any(|known| known.name == name) {
            components.push(Component { name, origin });
        }
    }
    components
}

fn in_variable(call: &source::Call, package: &str) -> Vec<(String, Origin)> {
    let variable = call.words().next().unwrap_or_default();
    let lower = variable.to_lowercase();
    if lower.contains("comp")
        && (lower.ends_with("components") || lower.ends_with("comps"))
        && !lower.contains("_find_")
    {
        let listed = LIST_WORDS.iter().find(|(word, _)| lower.contains(word));
        let origin = listed.map_or(Origin::Guessed, |(_, origin)| *origin);
        let values = call
            .words()
            .skip(1)
            .take_while(|word| !matches!(*word, "CACHE" | "PARENT_SCOPE"));
        return values
            .flat_map(|value| value.split(';'))
            .map(|name| (name.to_owned(), origin))
            .collect();
    }
    let flagged = variable
        .strip_prefix(package)
        .and_then(|rest| rest.strip_prefix('_')?.strip_suffix("_FOUND"));
    Vec::from_iter(flagged.map(|name| (name.to_owned(), Origin::Guessed)))
}

/// From files such as `FooNetTargets.cmake`, the targets in them, and directories such as `FooNet` beside its own.
fn in_file_names(config: &Path, package: &str) -> Vec<String> {
    let entries = |directory: Option<&Path>| {
        let entries = directory
            .and_then(|directory| directory.read_dir().ok())
            .into_iter()
            .flatten()
            .flatten();
        let mut paths = Vec::from_iter(entries.map(|entry| entry.path()));
        paths.sort();
        paths
    };
    let after_package = |path: &PathBuf| {
        let (start, rest) = path
            .file_name()?
            .to_str()?
            .split_at_checked(package.len())?;
        start.eq_ignore_ascii_case(package).then(|| rest.to_owned())
    };
    let endings = [
        "Config.cmake",
        "Targets.cmake",
        "config.cmake",
        "targets.cmake",
    ];
    let stem = |rest: String| {
        endings
            .iter()
            .find_map(|ending| rest.strip_suffix(ending))
            .map(str::to_owned)
    };
    let (files, siblings) = (
        entries(config.parent()),
        entries(config.parent().and_then(Path::parent)),
    );
    let of_files = files.iter().filter_map(after_package).filter_map(stem);
    let unversioned = |rest: String| match rest.rsplit_once('-') {
        Some((name, version)) if version.starts_with(|c: char| c.is_ascii_digit()) => {
            name.to_owned()
        }
        _ => rest,
    };
    let of_siblings = siblings
        .iter()
        .filter(|path| path.is_dir())
        .filter_map(after_package)
        .map(unversioned);
    let calls = files
        .iter()
        .filter(|file| file.to_string_lossy().ends_with("argets.cmake"));
    let calls = calls.flat_map(|file| Vec::from_iter(source::calls(&source::read(file))));
    let target = |call: source::Call| {
        after_package(
            &call
                .words()
                .next()
                .filter(|_| call.name == "add_library")?
                .into(),
        )
    };
    let of_targets =
        Some(Vec::from_iter(calls.filter_map(target))).filter(|names| names.len() <= MOST_TARGETS);
    let names = of_files
        .chain(of_siblings)
        .chain(of_targets.into_iter().flatten())
        .map(|name| name.trim_matches(['-', '_', ':']).to_owned());
    names.filter(|name| !is_inner(name)).collect()
}

/// Also gives what each component loads that brings new targets.
pub(super) fn check(inspector: &mut Inspector<'_>, found: &Found) -> Result<Vec<Loaded>> {
    let package = inspector.package;
    let components = of(package, Path::new(found.config().unwrap_or_default()));
    let mode = found.config().map_or("MODULE", |_| "CONFIG");
    let call = |name: &str| {
        format!(
            "find_package({} REQUIRED {mode} COMPONENTS {name})",
            package.name
        )
    };
    let mut calls = Vec::from_iter(components.iter().map(|it| call(&it.name)));
    calls.extend((!calls.is_empty()).then(|| call(MADE_UP)));
    // A component's variable shows that it is there, where the package checks nothing.
    let flag = |name: &str| {
        format!(
            "\nif({0}_{name}_FOUND)\ncmconform_note(flag \"\" \"\")\nendif()",
            package.name
        )
    };
    let names = components
        .iter()
        .map(|it| it.name.as_str())
        .chain([MADE_UP]);
    let codes = calls
        .iter()
        .zip(names)
        .map(|(call, name)| call.clone() + &flag(name));
    let mut replies = inspector.probe_each(&Vec::from_iter(codes))?;
    let made_up = replies.pop().filter(|reply| reply.success().is_some());
    let mut seen = BTreeSet::from_iter(targets(&found.lookups));
    let (mut loaded, mut missed, mut probes) = (Vec::new(), 0, Vec::new());
    for ((component, call), reply) in components.iter().zip(&calls).zip(&replies) {
        let name = &component.name;
        let is_named = package.components.contains(name);
        if reply.success().is_none() {
            let defect = defect(component, call, &reply.errors.join("\n"), package);
            // With --target, the other parts of the package are not asked about.
            if let Some(defect) = defect.filter(|_| is_named || package.targets.is_empty()) {
                missed += 1;
                inspector.report(defect)?;
            }
            continue;
        }
        if made_up
            .as_ref()
            .is_none_or(|made_up| shows(name, reply, made_up))
        {
            loaded.push(name.as_str());
        } else if is_named {
            let message = format!("nothing shows that it has a component {name}");
            let why = format!("it ignores components: it also accepts a request for {MADE_UP}");
            let cure = format!(
                "end the config file with check_required_components({})",
                package.name
            );
            inspector.report(
                Defect::new(Check::IgnoredComponent, message)
                    .because(why)
                    .cured_by(cure),
            )?;
        }
        if targets(&reply.lookups)
            .filter(|target| seen.insert(*target))
            .count()
            > 0
        {
            probes.push((call, Loaded::probe(package, call, &reply.lookups)));
        }
    }
    match (loaded.len(), missed) {
        (0, 0) => inspector.sum_up(Topic::Components, "none", ""),
        (0, _) => inspector.sum_up(Topic::Components, format!("0 of {missed}"), ""),
        (good, _) => {
            let remark = format!("these load: {}", loaded.join(", "));
            inspector.sum_up(
                Topic::Components,
                format!("{good} of {}", good + missed),
                remark,
            );
        }
    }
    let (calls, codes): (Vec<_>, Vec<_>) = probes.into_iter().unzip();
    let replies = inspector.probe_each(&codes)?;
    let loads = calls
        .iter()
        .zip(&replies)
        .map(|(call, reply)| Loaded::new(package, call, reply));
    Ok(loads.collect())
}

fn targets(lookups: &[Lookup]) -> impl Iterator<Item = &String> {
    lookups
        .iter()
        .flat_map(|lookup| lookup.answer.targets.keys())
}

/// Whether a variable or a target shows the component `name`, in a package that accepts any.
fn shows(name: &str, reply: &Reply, made_up: &Reply) -> bool {
    let is_flagged = |reply: &Reply| reply.notes("flag").next().is_some();
    let is_its_target = |target: &String| {
        target
            .rsplit("::")
            .next()
            .is_some_and(|it| it.eq_ignore_ascii_case(name))
            || !targets(&made_up.lookups).any(|other| other == target)
    };
    (is_flagged(reply) && !is_flagged(made_up)) || targets(&reply.lookups).any(is_its_target)
}

/// A guess that the package merely turns down was a wrong guess.
fn defect(component: &Component, call: &str, error: &str, package: &Package) -> Option<Defect> {
    let is_broken = diagnosis::of_files(error, package).is_some();
    let lacks_dependency =
        diagnosis::missing_package(error).is_some_and(|it| !it.starts_with(&package.name));
    let witness = (is_broken || component.origin == Origin::Stated)
        .then(|| Witness::new(&Consumer::calling(call), None));
    let defect = Defect::new(
        Check::Component,
        format!("the component {} does not load", component.name),
    );
    (is_broken || lacks_dependency || component.origin != Origin::Guessed)
        .then(|| defect.diagnosed(error, package).shown_by(witness))
}
