//! What differs between builds of one release, because it comes from the C++ library that they were compiled with.

use super::UNSPECIFIED;
use crate::case::{Action, Case, Command};
use crate::observation::{Key, Run, Section, Value};
use crate::project::Setting;
use std::collections::{HashMap, HashSet};

const CONFIGS: &str = "_CONSIDERED_CONFIGS";
const VERSIONS: &str = "_CONSIDERED_VERSIONS";

pub(super) fn leave_out(case: &Case, setting: &Setting, run: &mut Run) {
    if setting.release.series() >= (3, 15) {
        weeded_lists(case, run);
    }
    for (number, step) in (1..).zip(&case.steps) {
        for (name, allowed) in &step.either {
            let key = key(number, name.clone());
            if matches!(run.observation.0.get(&key), Some(Value::Text(text)) if allowed.contains(text))
            {
                run.leave_out(key, 0);
            }
        }
    }
}

fn key(step: usize, name: String) -> Key {
    Key {
        section: Section::Step(step),
        name,
    }
}

/// To report a missing package, CMake moves each distinct config file to the front of its considered list.
/// The list keeps its length, and the rest of it holds whatever a moved string does.
/// See `find_package/versions/reporting-reorders-repeats`.
fn weeded_lists(case: &Case, run: &mut Run) {
    let mut weeded = HashMap::new();
    for (number, step) in (1..).zip(&case.steps) {
        let lists: Vec<(String, String)> = (run.observation.0.iter().chain(&run.asides.0))
            .filter(|(key, _)| key.section == Section::Step(number))
            .filter_map(|(key, value)| {
                Some((
                    key.name.strip_suffix(CONFIGS)?.to_owned(),
                    value.items().concat(),
                ))
            })
            .collect();
        for (package, list) in lists {
            let is_left_over = weeded.get(&package) == Some(&list)
                && !matches!(step.action, Action::Find(Command::Package, _));
            let is_reported = run.reporting_steps.contains(&number) || is_left_over;
            let Some(distinct) = distinct_head(&list).filter(|_| is_reported) else {
                continue;
            };
            for ending in [CONFIGS, VERSIONS] {
                let fact = run
                    .observation
                    .0
                    .get_mut(&key(number, format!("{package}{ending}")));
                if let Some(Value::Text(text)) = fact {
                    let kept = |(at, item)| if at < distinct { item } else { UNSPECIFIED };
                    *text = Vec::from_iter(text.split(';').enumerate().map(kept)).join(";");
                    run.unspecified += 1;
                }
            }
            weeded.insert(package, list);
        }
    }
}

/// How many distinct files the list starts with, if only repeats and blanks follow them.
fn distinct_head(list: &str) -> Option<usize> {
    let items: Vec<_> = list.split(';').collect();
    let mut seen = HashSet::new();
    let distinct = (items.iter()).position(|item| item.is_empty() || !seen.insert(*item))?;
    let is_remnant = |item: &&str| item.is_empty() || seen.contains(item);
    (distinct > 0 && items[distinct..].iter().all(is_remnant)).then_some(distinct)
}
