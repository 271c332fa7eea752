//! Takes out the answers that depend on the file system's order of directories.
//!
//! `find_package` tries several `<name>*` directories in that order unless it sorts them, which it
//! does when asked from 3.7 and by default from 4.2. It never sorts the files of the user package registry.

use super::{Observation, Section, Value};
use crate::case::{Case, Entry, Order, PackageRegistry, Step, fixture_path};
use crate::platform::Platform;
use crate::project::Setting;
use std::collections::{BTreeSet, HashMap};

/// Directories with a config file that only the file system puts in order, each with the pattern that they share.
struct Rivals(HashMap<String, String>);

pub(crate) fn mask_unspecified(case: &Case, setting: &Setting, observation: &mut Observation) {
    let rivals = Rivals::of(case, setting);
    for (number, step) in (1..).zip(&case.steps).filter(|_| !rivals.0.is_empty()) {
        rivals.mask(step, Section::Step(number), observation);
    }
}

fn sorts_directories(case: &Case, setting: &Setting) -> bool {
    match case.mentions("CMAKE_FIND_PACKAGE_SORT_ORDER") {
        true => setting.release.series() >= (3, 7) && !case.mentions("NONE"),
        false => setting.release.series() >= (4, 2),
    }
}

/// Each config file's package in lower case, and its directory's components.
fn config_files(case: &Case) -> impl Iterator<Item = (String, Vec<&str>)> {
    case.setups()
        .flat_map(|setup| &setup.tree)
        .filter_map(|(key, entry)| {
            let mut directories = fixture_path(key).ok()?;
            let name = match entry {
                Entry::Package(package) => package.name.to_lowercase(),
                _ => package_of_file(directories.pop()?)?,
            };
            Some((name, directories))
        })
}

/// Whether the user package registry lists `prefix` for `package`, as a file in a directory.
fn is_registered(case: &Case, setting: &Setting, package: &str, prefix: &str) -> bool {
    let packages = case
        .packages
        .get(&PackageRegistry::User)
        .filter(|_| setting.target.host() != Platform::Windows);
    packages.into_iter().flatten().any(|(name, paths)| {
        name.to_lowercase() == package && paths.iter().any(|path| path == prefix)
    })
}

impl Rivals {
    fn of(case: &Case, setting: &Setting) -> Self {
        let is_sorted = sorts_directories(case, setting);
        let mut groups: HashMap<String, BTreeSet<String>> = HashMap::new();
        for (name, directories) in config_files(case) {
            let (mut path, mut pattern) = ("$ROOT".to_owned(), name.clone());
            for directory in directories {
                path.extend(["/", directory]);
                let is_match = !is_sorted && directory.to_lowercase().starts_with(&name);
                // A directory that the case spells out is a prefix with a place of its own.
                if is_registered(case, setting, &name, &path) && !case.mentions(&path) {
                    pattern = format!("{name} registry");
                } else if !pattern.ends_with(" registry") {
                    pattern.extend([
                        "/",
                        if is_match && !case.mentions(&path) {
                            "*"
                        } else {
                            directory
                        },
                    ]);
                }
            }
            groups.entry(pattern).or_default().insert(path);
        }
        let contested = groups.into_iter().filter(|(_, paths)| paths.len() > 1);
        Self(
            contested
                .flat_map(|(pattern, paths)| {
                    paths.into_iter().map(move |path| (path, pattern.clone()))
                })
                .collect(),
        )
    }

    fn pattern_of(&self, config_file: &str) -> Option<&String> {
        self.0.get(config_file.rsplit_once('/')?.0)
    }

    fn mask(&self, step: &Step, section: Section, observation: &mut Observation) {
        let holds_rival = |ending: &str| {
            let facts = observation
                .0
                .iter()
                .filter(|(key, _)| key.section == section && key.name.ends_with(ending));
            facts
                .flat_map(|(_, value)| value.items())
                .flat_map(|files| files.split(';'))
                .any(|file| self.pattern_of(file).is_some())
        };
        // A version may leave only one of them to win. The case says so by expecting it.
        let names_winner = |name: &String| {
            ["_DIR", "_CONFIG", "_VERSION"]
                .iter()
                .any(|ending| name.ends_with(ending))
        };
        let is_vouched_for =
            step.expect.keys().any(names_winner) || matches!(step.order, Order::Expected(_));
        let (hides_winner, hides_considered) = (
            holds_rival("_CONFIG") && !is_vouched_for,
            holds_rival("_CONSIDERED_CONFIGS"),
        );
        observation.0.retain(|key, value| {
            if key.section != section
                || step.expect.contains_key(&key.name)
                || key.name.ends_with("_FOUND")
            {
                return true;
            }
            if let (Value::List(order), Order::Recorded) = (&mut *value, &step.order) {
                order
                    .chunk_by_mut(|a, b| {
                        self.pattern_of(a).is_some() && self.pattern_of(a) == self.pattern_of(b)
                    })
                    .for_each(<[_]>::sort);
                return true;
            }
            !(hides_winner || (hides_considered && key.name.contains("_CONSIDERED_")))
        });
        if hides_winner {
            observation.set(
                section,
                "(unspecified)",
                Value::Text("the file system chose among several directories".to_owned()),
            );
        }
    }
}

fn package_of_file(file: &str) -> Option<String> {
    ["Config.cmake", "-config.cmake", ".cps"]
        .iter()
        .find_map(|ending| file.strip_suffix(ending))
        .map(str::to_lowercase)
}
