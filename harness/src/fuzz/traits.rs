//! What is remarkable about a shrunk case. Everything left in one is needed for its difference.

use crate::case::{Action, Case, Command, Entry};
use std::collections::BTreeSet;

/// Any lookup needs some of these, so they say nothing about a difference.
const COMMONPLACE: &[&str] = &[
    "CACHE",
    "CMAKE_PREFIX_PATH",
    "CONFIG",
    "ENV",
    "FALSE",
    "HINTS",
    "NAMES",
    "NEW",
    "NO_DEFAULT_PATH",
    "OFF",
    "OLD",
    "PATHS",
    "PROPERTY",
    "QUIET",
    "ROOT",
    "SET",
    "TRUE",
    "ZED",
];

type Test = fn(&str) -> bool;

const SPELLINGS: [(&str, Test); 7] = [
    ("a trailing slash", |path| path.ends_with('/')),
    ("a doubled slash", |path| path.contains("//")),
    ("a dot in a path", |path| {
        path.contains("/./") || path.ends_with("/.")
    }),
    ("a parent directory", |path| path.contains("/..")),
    ("a relative path", |path| path.starts_with("..")),
    ("a backslash", |path| path.contains('\\')),
    ("a tilde", |path| path.starts_with('~')),
];

pub(super) fn of(case: &Case) -> BTreeSet<String> {
    let settings = case
        .setups()
        .flat_map(|setup| setup.cache.iter().chain(&setup.env));
    let settings = settings.flat_map(|(name, values)| std::iter::once(name).chain(values));
    let texts: Vec<&str> = case.code().chain(settings.map(String::as_str)).collect();
    let mut traits: BTreeSet<String> = texts.iter().flat_map(|text| keywords(text)).collect();
    let paths = texts
        .iter()
        .flat_map(|text| text.split([' ', '\n', '"', ')', ':', ';']));
    for path in paths.filter(|word| word.starts_with("$ROOT") || word.starts_with(['.', '~'])) {
        let odd = SPELLINGS.iter().filter(|(_, test)| test(path));
        traits.extend(odd.map(|(name, _)| (*name).to_owned()));
    }
    for (path, entry) in case.setups().flat_map(|setup| &setup.tree) {
        traits.extend(of_entry(path, entry));
    }
    let asks_version = case.steps.iter().any(|step| {
        matches!(&step.action, Action::Find(Command::Package, arguments)
            if arguments.split(' ').any(|word| word.starts_with(|c: char| c.is_ascii_digit())))
    });
    let others = [
        ("a version", asks_version),
        ("a package registry", !case.packages.is_empty()),
        (
            "a registry query",
            texts.iter().any(|text| text.contains("HK")),
        ),
        (
            "an empty argument",
            texts.iter().any(|text| text.contains(" \"\"")),
        ),
        ("an older minimum", case.minimum.is_some()),
        ("a second configure", case.setups().count() > 1),
    ];
    traits.extend(
        others
            .iter()
            .filter(|(_, holds)| *holds)
            .map(|(name, _)| (*name).to_owned()),
    );
    traits
}

/// Options, policies and the names of variables that CMake reads.
fn keywords(text: &str) -> impl Iterator<Item = String> {
    text.split(|c: char| !c.is_ascii_alphanumeric() && c != '_')
        .filter_map(|word| {
            let is_capitals = word.len() > 2
                && !super::lookup::is_result_variable(word)
                && word.starts_with(|c: char| c.is_ascii_uppercase())
                && !word.contains(|c: char| c.is_ascii_lowercase());
            match ["_ROOT", "_DIR", "_FOUND"]
                .iter()
                .find(|ending| word.ends_with(*ending))
            {
                Some(ending) if !word.starts_with("CMAKE_") => Some(format!(
                    "<{}>{ending}",
                    if is_capitals { "PKG" } else { "Pkg" }
                )),
                _ => (is_capitals && !COMMONPLACE.contains(&word)).then(|| word.to_owned()),
            }
        })
}

fn of_entry(path: &str, entry: &Entry) -> Option<String> {
    let mut directories: Vec<_> = path.split('/').skip(1).collect();
    let name = match entry {
        Entry::Package(_) => "",
        _ => directories.pop().unwrap_or_default(),
    };
    let layout: Vec<_> = directories.into_iter().map(generalise).collect();
    match entry {
        Entry::Link(_) => Some("a link".to_owned()),
        _ if name.ends_with(".cps") => Some("a CPS file".to_owned()),
        _ if layout.is_empty() || layout.iter().any(|name| name == "$root") => None,
        _ => Some(layout.join("/")),
    }
}

fn generalise(directory: &str) -> String {
    let directory = directory.to_lowercase();
    match directory.rsplit_once('.') {
        Some((_, ending @ ("framework" | "xcframework" | "app"))) => format!("<name>.{ending}"),
        _ if super::lookup::matches_a_package(&directory) => "<name>".to_owned(),
        _ => directory,
    }
}
