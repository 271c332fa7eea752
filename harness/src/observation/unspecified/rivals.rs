//! The config files of a fixture that only the file system puts in order.
//!
//! `find_package` tries several `<name>*` directories in that order unless it sorts them. It never sorts the
//! files of the user package registry.

use crate::case::{Case, Entry, PackageRegistry, fixture_path};
use crate::plan::Setting;
use crate::platform::Platform;
use std::collections::{BTreeSet, HashMap};

/// What a call of `find_package` had to go by. The default knows nothing, and so suspects the most.
#[derive(Default)]
pub(super) struct InForce {
    pub is_sorted: bool,
    /// Its arguments, and the prefixes that variables gave it.
    pub places: Vec<String>,
}

impl InForce {
    /// A directory that is named has a place of its own in the search.
    fn names(&self, directory: &str, last_name: &str) -> bool {
        self.places
            .iter()
            .any(|place| match place.starts_with("$ROOT") {
                true => format!("{place}/").starts_with(&format!("{directory}/")),
                false => place.split('/').any(|name| name == last_name),
            })
    }
}

/// Groups of two or more config files.
pub(super) struct Rivals(Vec<BTreeSet<String>>);

impl Rivals {
    pub fn of(case: &Case, setting: &Setting, in_force: &InForce) -> Self {
        let mut groups: HashMap<String, BTreeSet<String>> = HashMap::new();
        for (package, directories, file) in config_files(case) {
            let (mut path, mut pattern) = ("$ROOT".to_owned(), package.clone());
            let mut is_in_registry = false;
            for directory in directories {
                path.extend([if directory == "$ROOT" { "" } else { "/" }, directory]);
                let is_unnamed = !in_force.names(&path, directory);
                if is_unnamed && is_registered(case, setting, &package, &path) {
                    (pattern, is_in_registry) = (format!("{package} registry"), true);
                } else if !is_in_registry {
                    let is_match =
                        !in_force.is_sorted && directory.to_lowercase().starts_with(&package);
                    pattern.extend([
                        "/",
                        if is_match && is_unnamed {
                            "*"
                        } else {
                            directory
                        },
                    ]);
                }
            }
            groups
                .entry(pattern)
                .or_default()
                .insert(format!("{path}/{file}"));
        }
        fn directory(file: &str) -> Option<&str> {
            Some(file.rsplit_once('/')?.0)
        }
        let is_contested = |files: &BTreeSet<String>| {
            files
                .iter()
                .any(|file| directory(file) != files.first().and_then(|first| directory(first)))
        };
        Self(groups.into_values().filter(is_contested).collect())
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn group_of(&self, config_file: &str) -> Option<&BTreeSet<String>> {
        self.0.iter().find(|group| group.contains(config_file))
    }
}

/// Each config file's package in lower case, its directory's components, and its name.
fn config_files(case: &Case) -> impl Iterator<Item = (String, Vec<&str>, String)> {
    (case.setups().flat_map(|setup| &setup.tree)).filter_map(|(key, entry)| {
        let mut directories = fixture_path(key).ok()?;
        let file = match entry {
            Entry::Package(package) => format!("{}Config.cmake", package.name),
            _ => directories.pop()?.to_owned(),
        };
        let endings = ["Config.cmake", "-config.cmake", ".cps"];
        let package = endings
            .iter()
            .find_map(|ending| file.strip_suffix(ending))?;
        Some((package.to_lowercase(), directories, file))
    })
}

/// Whether the user package registry lists `prefix` for `package`, as a file in a directory.
fn is_registered(case: &Case, setting: &Setting, package: &str, prefix: &str) -> bool {
    let packages = (case.packages.get(&PackageRegistry::User))
        .filter(|_| setting.target.host() != Platform::Windows);
    (packages.into_iter().flatten()).any(|(name, paths)| {
        name.to_lowercase() == package && paths.iter().any(|path| path == prefix)
    })
}
