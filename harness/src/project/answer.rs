//! What a lookup came to.

use crate::platform::words;
use std::collections::{BTreeMap, BTreeSet};

/// The variables by which a package is known to answer, after `<Pkg>_` or `<PKG>_`.
pub(super) const RESULT_ENDINGS: [&str; 9] = [
    "VERSION",
    "VERSION_STRING",
    "LIBRARY",
    "LIBRARIES",
    "LIBS",
    "INCLUDE_DIR",
    "INCLUDE_DIRS",
    "EXECUTABLE",
    "DEFINITIONS",
];

pub(super) const USAGE_PROPERTIES: [(&str, Aspect); 8] = [
    ("INTERFACE_INCLUDE_DIRECTORIES", Aspect::Includes),
    ("INTERFACE_COMPILE_DEFINITIONS", Aspect::Defines),
    ("INTERFACE_COMPILE_OPTIONS", Aspect::CompileOptions),
    ("INTERFACE_COMPILE_FEATURES", Aspect::Features),
    ("INTERFACE_SOURCES", Aspect::Sources),
    ("INTERFACE_LINK_LIBRARIES", Aspect::Links),
    ("INTERFACE_LINK_OPTIONS", Aspect::LinkOptions),
    ("INTERFACE_LINK_DIRECTORIES", Aspect::LinkDirectories),
];

words! {
    Aspect {
        Files = "file",
        Includes = "includes",
        Defines = "defines",
        CompileOptions = "compile-options",
        Features = "features",
        Sources = "sources",
        Links = "links",
        LinkOptions = "link-options",
        LinkDirectories = "link-directories",
    }
}

impl Aspect {
    pub(super) fn of_property(property: &str) -> Self {
        match USAGE_PROPERTIES.iter().find(|(name, _)| *name == property) {
            Some((_, aspect)) => *aspect,
            None if property.starts_with("IMPORTED_LINK_INTERFACE") => Self::Links,
            None => Self::Files,
        }
    }
}

/// An imported target's files, and what it hands to those that link it.
pub(crate) type Usage = BTreeMap<Aspect, Vec<String>>;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Status {
    Found,
    Missing,
    /// An error ended it.
    #[default]
    Unfinished,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Answer {
    pub status: Status,
    pub config: Option<String>,
    pub module: Option<String>,
    /// A module may spell one version in several ways.
    pub versions: Vec<String>,
    /// The variables that hold the result, with their items.
    pub variables: BTreeMap<String, Vec<String>>,
    /// What one of CMake's own modules looked for in vain.
    pub misses: BTreeSet<String>,
    pub targets: BTreeMap<String, Usage>,
}

impl Answer {
    /// The answer of `find_file`, `find_path`, `find_library` or `find_program`.
    pub(super) fn of_search(variable: &str, value: &str) -> Self {
        let is_found = !value.is_empty() && !value.ends_with("NOTFOUND");
        Self {
            status: if is_found {
                Status::Found
            } else {
                Status::Missing
            },
            variables: is_found
                .then(|| (variable.to_owned(), vec![value.to_owned()]))
                .into_iter()
                .collect(),
            ..Self::default()
        }
    }

    pub(super) fn is_from_bundled_module(&self) -> bool {
        self.module.as_deref().is_some_and(is_bundled)
    }

    /// The config file, then the files of the targets, then the paths in the variables.
    pub fn paths(&self) -> impl Iterator<Item = &String> {
        let of_targets = self
            .targets
            .values()
            .filter_map(|usage| usage.get(&Aspect::Files));
        let items = of_targets.chain(self.variables.values()).flatten();
        self.config.iter().chain(items.filter(|item| is_path(item)))
    }

    /// In a line, for people.
    pub fn summary(&self) -> String {
        let mut own = self
            .variables
            .iter()
            .filter(|(name, _)| !name.contains("INCLUDE"));
        let own = own.find_map(|(_, items)| items.first().filter(|item| is_path(item)));
        let place = self.config.as_ref().or(own).or(self.paths().next());
        let place = place.map_or("found", String::as_str);
        match (self.status, self.versions.first()) {
            (Status::Unfinished, _) => "an error".to_owned(),
            (Status::Missing, _) => "not found".to_owned(),
            (Status::Found, Some(version)) => format!("{place} (version {version})"),
            (Status::Found, None) => place.to_owned(),
        }
    }

    /// A line for each fact.
    pub fn lines(&self) -> Vec<String> {
        if self.status != Status::Found {
            return vec![self.summary()];
        }
        let line = |name: &str, items: &[String]| {
            (!items.is_empty()).then(|| format!("{name} = {}", items.join(";")))
        };
        let mut lines = vec!["found".to_owned()];
        lines.extend(line("module", self.module.as_slice()));
        lines.extend(line("config", self.config.as_slice()));
        lines.extend(line("version", &self.versions));
        lines.extend(
            self.variables
                .iter()
                .filter_map(|(name, items)| line(name, items)),
        );
        lines.extend(line(
            "without",
            &Vec::from_iter(self.misses.iter().cloned()),
        ));
        for (target, usage) in &self.targets {
            lines.extend(usage.is_empty().then(|| format!("target {target}")));
            let usage = usage.iter();
            lines.extend(
                usage.filter_map(|(aspect, items)| {
                    line(&format!("target {target} {aspect}"), items)
                }),
            );
        }
        lines
    }
}

pub(super) fn is_bundled(path: &str) -> bool {
    path.starts_with("$CMAKE_ROOT/")
}

pub(crate) fn is_path(item: &str) -> bool {
    matches!(
        item.as_bytes(),
        [b'/', ..] | [_, b':', b'/', ..] | [b'$', b'A'..=b'Z', ..]
    )
}

/// As `if` sees a constant.
pub(super) fn is_true(value: &str) -> bool {
    let value = value.to_ascii_uppercase();
    !matches!(
        value.as_str(),
        "" | "0" | "OFF" | "NO" | "FALSE" | "N" | "IGNORE"
    ) && !value.ends_with("NOTFOUND")
}
