//! Whether the package is found in its prefix, and if not, why.

use super::trials::{Consumer, Tried};
use super::{Component, Fault, Finding, Package, Use, components, diagnosis, is_inside};
use crate::error::Result;
use crate::platform::slashed;
use crate::project::Lookup;
use std::path::{Path, PathBuf};

/// No layout that CMake searches is deeper.
const DEEPEST: usize = 6;
/// How many components are tried on a package that is not found without one.
const MOST_OPENERS: usize = 6;

pub(super) struct Found {
    pub lookup: Lookup,
    pub usage: Use,
    /// What follows the name and the version in a call.
    pub options: String,
    /// The component that it was asked for, since it insists on one.
    opener: Option<String>,
}

impl Found {
    pub fn finding(&self) -> Finding {
        let answer = &self.lookup.answer;
        let mut finding = Finding::new(answer.versions.first().map_or("yes", String::as_str), []);
        finding.remark = match (&answer.config, &self.opener) {
            (None, _) => "the prefix has no config file, so a find module does the work".to_owned(),
            (Some(config), Some(component)) => {
                format!("{config}, if asked for a component such as {component}")
            }
            (Some(config), None) => config.clone(),
        };
        finding
    }
}

/// The package in the consumer's prefix, or what keeps it from being found there.
pub(super) fn find(consumer: &Consumer<'_>) -> Result<Result<Found, Vec<Fault>>> {
    let package = consumer.package;
    let attempt = |mode: &str, opener: Option<&String>| -> Result<Result<Found, Tried>> {
        let options = opener.map_or(mode.to_owned(), |component| {
            format!("{mode} COMPONENTS {component}")
        });
        let call = format!("find_package({} REQUIRED {options})", package.name);
        let tried = consumer.try_one(&call)?;
        let is_ours = |lookup: &&Lookup| {
            lookup
                .answer
                .paths()
                .next()
                .is_some_and(|path| is_inside(path, consumer.prefix))
        };
        Ok(match tried.success().filter(is_ours).cloned() {
            Some(lookup) => {
                let usage = Use {
                    call,
                    lookups: tried.lookups,
                };
                Ok(Found {
                    lookup,
                    usage,
                    options,
                    opener: opener.cloned(),
                })
            }
            None => Err(tried),
        })
    };
    let tried = match attempt("CONFIG", None)? {
        Ok(found) => return Ok(Ok(found)),
        Err(tried) => tried,
    };
    let files = config_files(package);
    if files.is_empty()
        && let Ok(found) = attempt("MODULE", None)?
    {
        return Ok(Ok(found));
    }
    if tried
        .errors
        .iter()
        .any(|error| error.to_lowercase().contains("component"))
    {
        let mut known = Vec::from_iter(files.iter().flat_map(|file| components::of(package, file)));
        known.sort_by_key(|Component { name, origin }| (*origin, name.len()));
        for component in known.iter().take(MOST_OPENERS) {
            if let Ok(found) = attempt("CONFIG", Some(&component.name))? {
                return Ok(Ok(found));
            }
        }
    }
    let is_unseen =
        |error: &String| diagnosis::missing_package(error).is_some_and(|name| name == package.name);
    Ok(Err(
        match tried
            .success()
            .and_then(|lookup| lookup.answer.config.as_ref())
        {
            Some(other) => vec![another_copy(other, &files, consumer)?],
            None if tried.errors.iter().all(is_unseen) => vec![unseen(&files, consumer)],
            None => tried
                .errors
                .iter()
                .map(|error| diagnosis::of(error, consumer))
                .collect(),
        },
    ))
}

/// The files anywhere in the prefix that are named nearly as the package's config file must be.
fn config_files(package: &Package) -> Vec<PathBuf> {
    let name = package.name.to_lowercase();
    let names = ["config.cmake", "-config.cmake", "_config.cmake", ".cps"]
        .map(|ending| format!("{name}{ending}"));
    let walk = walkdir::WalkDir::new(&package.prefix)
        .max_depth(DEEPEST)
        .same_file_system(true)
        .sort_by_file_name();
    let is_named = |entry: &walkdir::DirEntry| {
        names.contains(&entry.file_name().to_string_lossy().to_lowercase())
    };
    walk.into_iter()
        .flatten()
        .filter(is_named)
        .map(walkdir::DirEntry::into_path)
        .collect()
}

fn another_copy(other: &str, files: &[PathBuf], consumer: &Consumer<'_>) -> Result<Fault> {
    let name = &consumer.package.name;
    let alone = format!(
        "unset({name}_DIR CACHE)\nfind_package({name} CONFIG QUIET NO_DEFAULT_PATH PATHS ${{CMAKE_PREFIX_PATH}})"
    );
    let tried = consumer.try_one(&alone)?;
    let mut fault = match tried
        .success()
        .and_then(|lookup| lookup.answer.config.as_ref())
    {
        Some(config) if is_inside(config, consumer.prefix) => Fault::new(
            "it is searched first",
            format!("unset {name}_ROOT and {name}_DIR, or remove that copy"),
        ),
        _ => unseen(files, consumer),
    };
    fault.cause.why = format!("another copy is found, {other}: {}", fault.cause.why);
    Ok(fault)
}

/// Why the search does not come upon any of `files`.
fn unseen(files: &[PathBuf], consumer: &Consumer<'_>) -> Fault {
    let name = &consumer.package.name;
    let proper = [
        format!("{name}Config.cmake"),
        format!("{}-config.cmake", name.to_lowercase()),
    ];
    let cure = format!("install {} into lib/cmake/{name}", proper[0]);
    let is_proper = |file: &&PathBuf| proper.iter().any(|proper| file.ends_with(proper));
    let Some(file) = files.iter().find(is_proper).or(files.first()) else {
        let why = format!("the prefix holds no {} and no {}", proper[0], proper[1]);
        return Fault::new(why, format!("check the name and the prefix, or {cure}"));
    };
    let shown = slashed(file.strip_prefix(consumer.prefix).unwrap_or(file));
    let series = consumer.cmake.version.series();
    if file.extension().is_some_and(|ending| ending == "cps") {
        let why = match series < (4, 3) {
            true => format!("only from 4.3 does find_package read {shown}"),
            false => format!("find_package does not look for {shown} in that place"),
        };
        Fault::new(why, format!("{cure}, and the .cps file into lib/cps"))
    } else if !is_proper(&file) {
        let why = format!(
            "{shown} is misnamed: find_package({name}) reads only {} and {}",
            proper[0], proper[1]
        );
        Fault::new(why, "rename the file, or spell the package as it does")
    } else {
        Fault::new(layout_reason(&shown, name, series), cure)
    }
}

fn layout_reason(file: &str, name: &str, series: (u32, u32)) -> String {
    let is_named = |directory: &str| directory.to_lowercase().starts_with(&name.to_lowercase());
    let directory = Path::new(file).parent().map(slashed).unwrap_or_default();
    match directory.split('/').collect::<Vec<_>>()[..] {
        [outer, "cmake" | "CMake", inner]
            if is_named(outer) && is_named(inner) && series < (3, 25) =>
        {
            format!(
                "only from 3.25 does find_package search <prefix>/<name>*/cmake/<name>*, where {file} lies"
            )
        }
        [top @ ("lib64" | "lib32" | "libx32"), ..] => {
            format!("CMake does not search {top} on this system, where {file} lies")
        }
        _ => format!("find_package does not search {directory}, where the config file lies"),
    }
}
