//! The setting that led a lookup to what it found.

use super::{Kind, Lookup, Places, Setting, is_path, paths};

/// The variables that steer lookups, besides a package's own, in the order in which CMake consults them.
pub(super) const VARIABLES: [&str; 9] = [
    "CMAKE_FIND_ROOT_PATH",
    "CMAKE_SYSROOT",
    "CMAKE_PREFIX_PATH",
    "CMAKE_INCLUDE_PATH",
    "CMAKE_LIBRARY_PATH",
    "CMAKE_PROGRAM_PATH",
    "CMAKE_FRAMEWORK_PATH",
    SYSTEM,
    "CMAKE_INSTALL_PREFIX",
];
const SYSTEM: &str = "CMAKE_SYSTEM_PREFIX_PATH";
/// The environment variables that do.
pub(super) const ENVIRONMENT: [&str; 11] = [
    "CMAKE_PREFIX_PATH",
    "CMAKE_INCLUDE_PATH",
    "CMAKE_LIBRARY_PATH",
    "CMAKE_PROGRAM_PATH",
    "CMAKE_FRAMEWORK_PATH",
    "PKG_CONFIG_PATH",
    "PKG_CONFIG_LIBDIR",
    "PATH",
    "VIRTUAL_ENV",
    "CONDA_PREFIX",
    "SDKROOT",
];

/// The setting with the longest entry that holds what was found. Of two with one entry, it is the one consulted first.
pub(super) fn of(lookup: &Lookup, places: &Places) -> Option<String> {
    let location = lookup.answer.location()?;
    let spellings = [
        location.clone(),
        places.identity(paths::directory(location)),
    ];
    let separator = crate::platform::Platform::host().list_separator();
    let value = |wanted: &str| {
        lookup
            .clues
            .settings
            .iter()
            .find(|(it, _)| *it == Setting::Variable(wanted.to_owned()))
    };
    let is_default_prefix = value("CMAKE_INSTALL_PREFIX").is_none_or(|(_, it)| it == "/usr/local");
    let mut entries = Vec::new();
    for (setting, value) in &lookup.clues.settings {
        let (label, rank, separator) = match setting {
            Setting::Variable(name) if name == SYSTEM => {
                ("the system's directories".to_owned(), 4, ";")
            }
            Setting::Variable(name) if name == "CMAKE_INSTALL_PREFIX" => {
                (name.clone(), if is_default_prefix { 5 } else { 3 }, ";")
            }
            Setting::Variable(name) => (name.clone(), 0, ";"),
            // Only `find_package` takes prefixes from `PATH`, and those of the system would be searched anyway.
            Setting::Environment(name) if name == "PATH" => ("$ENV{PATH}".to_owned(), 6, separator),
            Setting::Environment(name) => (
                format!("$ENV{{{name}}}"),
                if name.ends_with("_PREFIX") { 7 } else { 1 },
                separator,
            ),
        };
        for entry in value.split(separator) {
            let prefix = [entry.strip_suffix("/bin"), entry.strip_suffix("/sbin")]
                .into_iter()
                .flatten()
                .next();
            let prefix = prefix.filter(|_| rank == 6 && lookup.kind != Kind::Program);
            entries.push((prefix.unwrap_or(entry), entry, label.clone(), rank));
        }
    }
    entries.extend(
        lookup
            .clues
            .arguments
            .split(';')
            .map(|entry| (entry, entry, "the call's own paths".to_owned(), 2)),
    );
    let holding = entries
        .into_iter()
        .filter(|(directory, ..)| is_path(directory))
        .filter_map(|(directory, entry, label, rank)| {
            let directory = [directory.to_owned(), places.identity(directory)].into_iter();
            let directory = directory
                .rev()
                .find(|it| spellings.iter().any(|path| paths::is_within(path, it)))?;
            // Every path lies below `/`, but CMake looks only in that prefix's own directories.
            let is_searched = rank != 4
                || spellings.iter().any(|path| {
                    paths::share_prefix(&format!("{}/lib", directory.trim_end_matches('/')), path)
                });
            is_searched.then_some((
                std::cmp::Reverse(places.reveal(&directory).len()),
                rank,
                label,
                entry,
            ))
        });
    Some(
        match holding.min_by_key(|(length, rank, ..)| (*length, *rank)) {
            Some((_, 4, label, _)) => label,
            Some((_, _, label, entry)) => format!("{label}: {entry}"),
            None if lookup.kind.is_pkg_config() => "pkg-config's own directories".to_owned(),
            None if lookup.answer.module.is_some() => "its find module's own paths".to_owned(),
            None if ["HINTS", "PATHS"].iter().any(|it| lookup.call.contains(it)) => {
                "the call's own paths".to_owned()
            }
            None => return None,
        },
    )
}
