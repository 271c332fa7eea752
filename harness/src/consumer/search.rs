//! Whether the package is found in its prefix, and if not, why.

use super::inspector::Inspector;
use super::lists::{Consumer, quoted};
use super::probe::Reply;
use super::witness::Witness;
use super::{Check, Defect, Package, Topic, components, diagnosis};
use crate::error::Result;
use crate::platform::slashed;
use crate::project::Lookup;
use crate::releases::{Feature, Version};
use std::path::{Path, PathBuf};

/// How many components are tried on a package that is not found without one.
const MOST_OPENERS: usize = 6;

pub(super) struct Found {
    pub call: String,
    /// What follows the name and the version in the call.
    pub options: String,
    /// The package's own comes first.
    pub lookups: Vec<Lookup>,
}

impl Found {
    /// `None` if CMake's find module does the work.
    pub fn config(&self) -> Option<&str> {
        self.lookups[0].answer.config.as_deref()
    }

    /// The config file may set a version too, but only that of the version file is weighed.
    pub fn version(&self) -> Option<&str> {
        let (_, version) = self.lookups[0].clues.considered.last()?;
        (version != "unknown").then_some(version)
    }
}

pub(super) enum Search {
    Found(Found),
    /// It is found by this name, which differs in letter case.
    Respelt(String),
    Failed,
}

fn call(name: &str, options: &str) -> String {
    format!("find_package({name} REQUIRED {options})")
}

fn is_from_prefix(reply: &Reply, package: &Package) -> bool {
    let path = reply.success().and_then(|it| it.answer.paths().next());
    path.is_some_and(|path| package.prefix.holds(path))
}

pub(super) fn find(inspector: &mut Inspector<'_>) -> Result<Search> {
    let package = inspector.package;
    let name = &package.name;
    let plain = inspector.probe(&call(name, "CONFIG"))?;
    if is_from_prefix(&plain, package) {
        return Ok(found(inspector, "CONFIG", plain));
    }
    let files = config_files(package);
    let mut others = Vec::from_iter(files.is_empty().then(|| "MODULE".to_owned()));
    if plain
        .errors
        .iter()
        .any(|error| error.to_lowercase().contains("component"))
    {
        let mut known = Vec::from_iter(files.iter().flat_map(|file| components::of(package, file)));
        known.sort_by_key(|component| (component.origin, component.name.len()));
        others.extend(
            known
                .iter()
                .take(MOST_OPENERS)
                .map(|it| format!("CONFIG COMPONENTS {}", it.name)),
        );
    }
    for options in others {
        inspector.clear_cache()?;
        let reply = inspector.probe(&call(name, &options))?;
        if is_from_prefix(&reply, package) {
            return Ok(found(inspector, &options, reply));
        }
    }
    let witness = Witness::new(&Consumer::calling(call(name, "CONFIG")), None);
    let error = plain.errors.join("\n");
    let defect = if let Some(other) = plain.success().and_then(|it| it.answer.config.as_ref()) {
        let condition = format!("{name}_CONFIG STREQUAL {}", quoted(Path::new(other)));
        let defect = Defect::new(Check::OtherCopy, format!("another copy is found, {other}"));
        let witness = witness.stopping_if(&condition, &defect.message);
        another_copy(inspector, defect, &files)?.shown_by(witness)
    } else if let Some(spelling) = other_spelling(inspector, &files)? {
        if package.is_discovered {
            return Ok(Search::Respelt(spelling));
        }
        Defect::new(Check::NotFound, "find_package does not find it")
            .because(format!(
                "the letter case matters: find_package({spelling}) finds it"
            ))
            .cured_by(format!("spell it {spelling}"))
            .shown_by(witness)
    } else {
        let defect = match diagnosis::missing_package(&error) {
            Some(missing) if missing != *name => {
                Defect::new(Check::MissingDependency, "it does not load").diagnosed(&error, package)
            }
            Some(_) => unseen(
                Defect::new(Check::NotFound, "find_package does not find it"),
                &files,
                inspector,
            ),
            None if diagnosis::is_refusal(&error, name) => refused(inspector, &error)?,
            None => Defect::new(Check::LoadError, "it does not load")
                .diagnosed(plain.errors.first().unwrap_or(&error), package),
        };
        defect.shown_by(witness)
    };
    inspector.report(defect)?;
    inspector.sum_up(Topic::Found, "no", "");
    Ok(Search::Failed)
}

fn found(inspector: &mut Inspector<'_>, options: &str, reply: Reply) -> Search {
    let answer = &reply.lookups[0].answer;
    let remark = match (&answer.config, options.split_once("COMPONENTS ")) {
        (None, _) => "the prefix has no config file, so a find module does the work".to_owned(),
        (Some(config), Some((_, one))) => {
            format!("{config}, if asked for a component such as {one}")
        }
        (Some(config), None) => config.clone(),
    };
    inspector.sum_up(
        Topic::Found,
        answer.versions.first().map_or("yes", String::as_str),
        remark,
    );
    inspector.inspection.config.clone_from(&answer.config);
    Search::Found(Found {
        call: call(&inspector.package.name, options),
        options: options.to_owned(),
        lookups: reply.lookups,
    })
}

/// The files anywhere in the prefix that are named nearly as the package's config file must be.
fn config_files(package: &Package) -> Vec<PathBuf> {
    let name = package.name.to_lowercase();
    let names = ["config.cmake", "-config.cmake", "_config.cmake", ".cps"]
        .map(|ending| format!("{name}{ending}"));
    let is_named = |file: &&PathBuf| {
        names.contains(
            &file
                .file_name()
                .unwrap_or_default()
                .to_string_lossy()
                .to_lowercase(),
        )
    };
    package
        .prefix
        .config_files()
        .iter()
        .filter(is_named)
        .cloned()
        .collect()
}

/// The name in another letter case that finds it, of those in its files' paths and text.
fn other_spelling(inspector: &mut Inspector<'_>, files: &[PathBuf]) -> Result<Option<String>> {
    let package = inspector.package;
    let (name, lower) = (&package.name, package.name.to_ascii_lowercase());
    let text = String::from_iter(
        files
            .iter()
            .flat_map(|it| [slashed(it), crate::project::source::read(it)]),
    );
    let mut spellings = indexmap::IndexSet::new();
    for (at, _) in text.to_ascii_lowercase().match_indices(&lower) {
        spellings.insert(text[at..at + name.len()].to_owned());
    }
    spellings.extend((!files.is_empty()).then(|| name.to_ascii_uppercase()));
    for spelling in spellings.into_iter().filter(|it| it != name) {
        inspector.clear_cache()?;
        if is_from_prefix(&inspector.probe(&call(&spelling, "CONFIG"))?, package) {
            return Ok(Some(spelling));
        }
    }
    Ok(None)
}

/// For a version file that turns down a request for any version.
fn refused(inspector: &mut Inspector<'_>, error: &str) -> Result<Defect> {
    let package = inspector.package;
    let defect = Defect::new(Check::NotFound, "its version file turns the consumer down")
        .diagnosed(error, package);
    let other_size = "math(EXPR CMAKE_SIZEOF_VOID_P \"12 - ${CMAKE_SIZEOF_VOID_P}\")";
    let reply = inspector.probe(&format!("{other_size}\n{}", call(&package.name, "CONFIG")))?;
    Ok(match is_from_prefix(&reply, package) {
        true => defect
            .because("it accepts only a consumer with another pointer size")
            .cured_by(
                "if it has no binaries, give ARCH_INDEPENDENT to write_basic_package_version_file",
            ),
        false => defect,
    })
}

fn another_copy(
    inspector: &mut Inspector<'_>,
    defect: Defect,
    files: &[PathBuf],
) -> Result<Defect> {
    let package = inspector.package;
    let (name, prefix) = (&package.name, quoted(&package.prefix.path));
    inspector.clear_cache()?;
    let alone = format!(
        "unset({name}_DIR CACHE)\nfind_package({name} CONFIG NO_DEFAULT_PATH PATHS {prefix})"
    );
    let reply = inspector.probe(&alone)?;
    Ok(match reply.errors.first() {
        None if is_from_prefix(&reply, package) => defect
            .because("that copy is searched first")
            .cured_by(format!(
                "unset {name}_ROOT and {name}_DIR, or remove that copy"
            )),
        None if reply
            .lookups
            .first()
            .is_some_and(|it| it.clues.considered.is_empty()) =>
        {
            unseen(defect, files, inspector)
        }
        _ => defect,
    })
}

/// Adds why the search does not come upon any of `files`.
fn unseen(defect: Defect, files: &[PathBuf], inspector: &Inspector<'_>) -> Defect {
    let (name, release) = (&inspector.package.name, &inspector.cmake.version);
    let proper = [
        format!("{name}Config.cmake"),
        format!("{}-config.cmake", name.to_lowercase()),
    ];
    let [upper, lower] = &proper;
    let cure = format!("install {upper} into lib/cmake/{name}");
    let is_proper = |file: &&PathBuf| proper.iter().any(|proper| file.ends_with(proper));
    let Some(file) = files.iter().find(is_proper).or(files.first()) else {
        return defect
            .because(format!("the prefix holds no {upper} and no {lower}"))
            .cured_by(format!("check the name and the prefix, or {cure}"));
    };
    let shown = slashed(
        file.strip_prefix(&inspector.package.prefix.path)
            .unwrap_or(file),
    );
    if file.extension().is_some_and(|ending| ending == "cps") {
        let why = match release.has(Feature::Cps) {
            false => format!("only from 4.3 does find_package read {shown}"),
            true => format!("find_package does not look for {shown} in that place"),
        };
        defect
            .because(why)
            .cured_by(format!("{cure}, and the .cps file into lib/cps"))
    } else if !is_proper(&file) {
        defect
            .because(format!(
                "{shown} is misnamed: find_package({name}) reads only {upper} and {lower}"
            ))
            .cured_by("rename the file, or spell the package as it does")
    } else {
        defect
            .because(layout_reason(&shown, name, release))
            .cured_by(cure)
    }
}

fn layout_reason(file: &str, name: &str, release: &Version) -> String {
    let is_named = |directory: &str| directory.to_lowercase().starts_with(&name.to_lowercase());
    let directory = Path::new(file).parent().map(slashed).unwrap_or_default();
    match directory.split('/').collect::<Vec<_>>()[..] {
        [outer, "cmake" | "CMake", inner]
            if is_named(outer) && is_named(inner) && !release.has(Feature::NestedPackageLayout) =>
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
