//! Learns a package's components from its files, and loads each on its own.

use super::trials::Consumer;
use super::{Fault, Finding, Found, Package, Use, diagnosis, is_inner, is_name};
use crate::error::Result;
use crate::project::source;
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

/// Also gives the ways to ask for those that load.
pub(super) fn check(consumer: &Consumer<'_>, found: &Found) -> Result<(Finding, Vec<Use>)> {
    let (package, config) = (consumer.package, found.lookup.answer.config.as_deref());
    let components = of(package, Path::new(config.unwrap_or_default()));
    let mode = if config.is_some() { "CONFIG" } else { "MODULE" };
    let call = |it: &Component| {
        format!(
            "find_package({} REQUIRED {mode} COMPONENTS {})",
            package.name, it.name
        )
    };
    let calls = Vec::from_iter(components.iter().map(call));
    let results = consumer.try_each(&calls)?;
    let (mut loaded, mut uses, mut faults) = (Vec::new(), Vec::new(), Vec::new());
    for ((component, call), tried) in components.iter().zip(calls).zip(results) {
        if tried.success().is_some() {
            loaded.push(component.name.as_str());
            uses.push(Use {
                call,
                lookups: tried.lookups,
            });
        } else {
            faults.extend(fault(component, &tried.errors.join("\n"), consumer));
        }
    }
    let summary = match (loaded.len(), faults.len()) {
        (0, 0) => "none".to_owned(),
        (good, bad) => format!("{good} of {}", good + bad),
    };
    let remark = if loaded.is_empty() {
        String::new()
    } else {
        format!("these load: {}", loaded.join(", "))
    };
    Ok((
        Finding {
            remark,
            ..Finding::new(summary, faults)
        },
        uses,
    ))
}

/// A guess that the package merely turns down was a wrong guess.
fn fault(component: &Component, error: &str, consumer: &Consumer<'_>) -> Option<Fault> {
    let mut fault = match (component.origin, diagnosis::defect(error, consumer)) {
        (_, Some(defect)) => defect,
        (Origin::Stated, None) => diagnosis::of(error, consumer),
        (Origin::Optional, None) => diagnosis::of(error, consumer).into_warning(),
        (Origin::Guessed, None) => {
            diagnosis::missing_package(error).filter(|name| *name != consumer.package.name)?;
            diagnosis::of(error, consumer).into_warning()
        }
    };
    fault.cause.why = format!(
        "the component {} does not load: {}",
        component.name, fault.cause.why
    );
    Some(fault)
}
