//! Takes out the answers that depend on the file system's order of directories.
//!
//! `find_package` tries several `<name>*` directories in that order unless it sorts them, which it
//! does when asked from 3.7 and by default from 4.2.

use super::{Observation, Section, Value};
use crate::case::{Case, Entry, Order, Step, fixture_path};
use crate::releases::Version;
use std::collections::{BTreeSet, HashMap};

/// Directories with a config file that only the file system puts in order, each with the pattern that they share.
struct Rivals(HashMap<String, String>);

pub(crate) fn mask_unspecified(case: &Case, release: &Version, observation: &mut Observation) {
    let is_sorted = match case.mentions("CMAKE_FIND_PACKAGE_SORT_ORDER") {
        true => release.series() >= (3, 7) && !case.mentions("NONE"),
        false => release.series() >= (4, 2),
    };
    let Some(rivals) = (!is_sorted)
        .then(|| Rivals::of(case))
        .filter(|rivals| !rivals.0.is_empty())
    else {
        return;
    };
    for (number, step) in (1..).zip(&case.steps) {
        rivals.mask(step, Section::Step(number), observation);
    }
}

impl Rivals {
    fn of(case: &Case) -> Self {
        let mut groups: HashMap<String, BTreeSet<String>> = HashMap::new();
        for (key, entry) in case.setups().flat_map(|setup| &setup.tree) {
            let Ok(mut directories) = fixture_path(key) else {
                continue;
            };
            let name = match entry {
                Entry::Package(package) => Some(package.name.to_lowercase()),
                _ => directories.pop().and_then(package_of_file),
            };
            let Some(name) = name else { continue };
            let (mut path, mut pattern) = ("$ROOT".to_owned(), name.clone());
            for directory in directories {
                path.extend(["/", directory]);
                // A directory that the case spells out is a prefix, not a match.
                let is_match = directory.to_lowercase().starts_with(&name) && !case.mentions(&path);
                pattern.extend(["/", if is_match { "*" } else { directory }]);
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
