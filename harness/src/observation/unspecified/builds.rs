//! What differs between builds of one release, because it comes from the C++ library that they were compiled with.

use super::{Rerun, UNSPECIFIED};
use crate::case::{Action, Case, Step};
use crate::error::Result;
use crate::observation::{Key, Run, Section, Value};
use crate::plan::Setting;
use crate::releases::Feature;
use std::collections::{HashMap, HashSet};

const CONFIGS: &str = "_CONSIDERED_CONFIGS";
const VERSIONS: &str = "_CONSIDERED_VERSIONS";

pub(super) fn leave_out(
    case: &Case,
    setting: &Setting,
    run: &mut Run,
    rerun: &Rerun<'_>,
) -> Result<()> {
    if setting.release.has(Feature::WeededConsideredLists) {
        weeded_lists(case, run, rerun)?;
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
    Ok(())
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
fn weeded_lists(case: &Case, run: &mut Run, rerun: &Rerun<'_>) -> Result<()> {
    let mut weeded_by = HashMap::new();
    for number in 1..=case.steps.len() {
        for (package, list) in considered_lists(run, number) {
            let Some(distinct) = distinct_head(&list) else {
                continue;
            };
            match weeded_by.get(&package) {
                _ if run.reporting_steps.contains(&number) => {
                    weeded_by.insert(package.clone(), number);
                }
                Some(&earlier) if is_left_over(case, &package, earlier, number, rerun)? => {}
                _ => continue,
            }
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
        }
    }
    Ok(())
}

/// Each package's considered config files after a step.
fn considered_lists(run: &Run, step: usize) -> HashMap<String, String> {
    (run.observation.0.iter().chain(&run.asides.0))
        .filter(|(key, _)| key.section == Section::Step(step))
        .filter_map(|(key, value)| {
            Some((
                key.name.strip_suffix(CONFIGS)?.to_owned(),
                value.items().concat(),
            ))
        })
        .collect()
}

/// Whether step `later` still sees the list of step `earlier`: it then sees none if that is unset in between.
fn is_left_over(
    case: &Case,
    package: &str,
    earlier: usize,
    later: usize,
    rerun: &Rerun<'_>,
) -> Result<bool> {
    let mut variant = case.clone();
    variant.steps.truncate(later);
    let forget = Action::Code(format!("unset([===[{package}{CONFIGS}]===])"));
    variant.steps.insert(earlier, Step::new(forget));
    Ok(
        rerun(&variant)?
            .is_some_and(|run| !considered_lists(&run, later + 1).contains_key(package)),
    )
}

/// How many distinct files the list starts with, if only repeats and blanks follow them.
fn distinct_head(list: &str) -> Option<usize> {
    let items: Vec<_> = list.split(';').collect();
    let mut seen = HashSet::new();
    let distinct = (items.iter()).position(|item| item.is_empty() || !seen.insert(*item))?;
    let is_remnant = |item: &&str| item.is_empty() || seen.contains(item);
    (distinct > 0 && items[distinct..].iter().all(is_remnant)).then_some(distinct)
}
