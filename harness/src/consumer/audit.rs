//! Looks at the paths that a package hands out, for what no build on this machine would trip over.

use super::diagnosis::{RELATIVE_CURE, missing_path};
use super::trials::Consumer;
use super::{Fault, is_inside};
use crate::platform::slashed;
use crate::project::{Aspect, Lookup, Place, is_path, source};
use std::path::{Path, PathBuf};

/// The code of the package's own files.
pub(super) struct Scripts(Vec<(PathBuf, source::Call)>);

impl Scripts {
    pub fn of(lookups: &[&Lookup]) -> Self {
        let directories = lookups
            .iter()
            .filter_map(|lookup| Path::new(lookup.answer.config.as_ref()?).parent());
        let directories = std::collections::BTreeSet::from_iter(directories);
        let entries = directories
            .into_iter()
            .filter_map(|directory| directory.read_dir().ok())
            .flatten()
            .flatten();
        let mut files = Vec::from_iter(entries.map(|entry| entry.path()));
        files.retain(|file| file.extension().is_some_and(|ending| ending == "cmake"));
        files.sort();
        let calls = |file: &PathBuf| {
            let mut calls = Vec::from_iter(source::calls(&source::read(file)));
            // Below /usr/lib, CMake writes the prefix into a block that only the unmoved package enters.
            if let Some(start) = calls
                .iter()
                .position(|call| call.words().next() == Some("_realOrig"))
                && let Some(length) = calls[start..].iter().position(|call| call.name == "endif")
            {
                calls.drain(start..start + length);
            }
            Vec::from_iter(calls.into_iter().map(|call| (file.clone(), call)))
        };
        Self(files.iter().flat_map(calls).collect())
    }

    /// The first call in which `path` is written out.
    pub fn mention(&self, path: &str) -> Option<Place> {
        let is_in_name = |c: char| c.is_alphanumeric() || "._-+}".contains(c);
        let mentions = |text: &str| {
            let mut matches = text.match_indices(path);
            matches.any(|(at, _)| {
                !text[..at].ends_with(is_in_name)
                    && !text[at + path.len()..].starts_with(is_in_name)
            })
        };
        let (file, call) = self.0.iter().find(|(_, call)| mentions(&call.arguments))?;
        Some(Place {
            file: slashed(file),
            line: call.line,
        })
    }
}

/// Each absolute path in the targets of `lookups`, with what it is.
pub(super) fn target_paths<'a>(lookups: &[&'a Lookup]) -> Vec<(&'a str, &'static str)> {
    let usages = lookups
        .iter()
        .flat_map(|lookup| lookup.answer.targets.values())
        .flatten();
    let items =
        usages.flat_map(|(aspect, items)| items.iter().map(move |item| (item.as_str(), *aspect)));
    let what = |aspect| match aspect {
        Aspect::Includes => Some("include directory"),
        Aspect::Files | Aspect::Links => Some("file"),
        Aspect::Sources => Some("source file"),
        _ => None,
    };
    items
        .filter_map(|(item, aspect)| Some((item, what(aspect)?)))
        .filter(|(item, _)| is_plain_path(item))
        .collect()
}

pub(super) fn variable_paths<'a>(lookups: &[&'a Lookup]) -> Vec<(&'a str, &'a str)> {
    let variables = lookups.iter().flat_map(|lookup| &lookup.answer.variables);
    let items = variables
        .flat_map(|(name, items)| items.iter().map(move |item| (item.as_str(), name.as_str())));
    items.filter(|(item, _)| is_plain_path(item)).collect()
}

fn is_plain_path(item: &str) -> bool {
    is_path(item) && !item.contains('$') && !item.contains(" -")
}

/// `lookups` are the package's own.
pub(super) fn faults(consumer: &Consumer<'_>, lookups: &[&Lookup]) -> Vec<Fault> {
    let scripts = Scripts::of(lookups);
    let examine = |path: &str, what: &str| {
        let fault = match Path::new(path).exists() {
            false => missing_path(path, what, consumer),
            true if is_inside(path, consumer.prefix) => return None,
            // What a dependency's lookup gave is not written out.
            true => scripts.mention(path).map(|_| foreign_path(path, what))?,
        };
        let mut targets = lookups.iter().flat_map(|lookup| &lookup.answer.targets);
        let user = targets.find(|(_, usage)| usage.values().flatten().any(|item| item == path));
        Some(Fault {
            place: scripts.mention(path),
            evidence: user
                .map(|(name, _)| format!("{name} names it"))
                .unwrap_or_default(),
            ..fault
        })
    };
    let mut faults = Vec::from_iter(
        target_paths(lookups)
            .into_iter()
            .filter_map(|(path, what)| examine(path, what)),
    );
    let has_targets = lookups
        .iter()
        .any(|lookup| !lookup.answer.targets.is_empty());
    let reported = Vec::from_iter(target_paths(lookups).into_iter().map(|(path, _)| path));
    for (path, variable) in variable_paths(lookups)
        .into_iter()
        .filter(|(path, _)| !reported.contains(path))
    {
        let fault = examine(path, &format!("{variable} path"));
        faults.extend(fault.map(|fault| {
            if has_targets {
                fault.into_warning()
            } else {
                fault
            }
        }));
    }
    let includes = lookups
        .iter()
        .flat_map(|it| it.answer.targets.values())
        .filter_map(|it| it.get(&Aspect::Includes));
    for directories in includes {
        if let Some(directory) = directories
            .first()
            .filter(|_| directories.iter().all(|it| is_bare(it)))
        {
            let why = format!("the include directory {directory} holds no header");
            faults.push(Fault::new(
                why,
                "install the headers, with install(DIRECTORY) or a FILE_SET",
            ));
        }
    }
    faults
}

fn is_bare(directory: &str) -> bool {
    let mut entries = walkdir::WalkDir::new(directory).into_iter().flatten();
    Path::new(directory).is_dir()
        && entries.all(|entry| entry.depth() == 0 || entry.file_type().is_dir())
}

/// A path outside the prefix that happens to exist here.
fn foreign_path(path: &str, what: &str) -> Fault {
    let is_tree = |directory: &Path| {
        ["CMakeLists.txt", "CMakeCache.txt"]
            .iter()
            .any(|it| directory.join(it).exists())
    };
    let is_system = ["/usr", "/lib", "/lib64", "/System", "/Library"]
        .iter()
        .any(|top| Path::new(path).starts_with(top));
    let why = match Path::new(path).ancestors().any(is_tree) {
        true => format!(
            "the {what} {path} lies in the builder's source or build tree, which consumers do not have"
        ),
        false => format!(
            "the {what} {path} is an absolute path outside the prefix, which another machine may lack"
        ),
    };
    let fault = Fault::new(why, RELATIVE_CURE);
    if is_system {
        fault.into_warning()
    } else {
        fault
    }
}
