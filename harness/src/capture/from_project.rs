//! One lookup of a real project, with what it saw there, as a case that runs on this machine's own files.

use super::request::{argument, is_for_lookups, on_this_machine};
use crate::case::{Action, Case, Command, Step};
use crate::comparison::{Comparison, Filter};
use crate::error::{Error, Result, closest};
use crate::platform::slashed;
use crate::project::{Lookup, Project, Recording, Scratch, quotable};
use crate::releases::features::OLDEST_POLICIES;
use crate::yaml::Word;
use std::collections::BTreeSet;

/// `project()` sets these anew, so a cache entry would not do.
const SET_BY_PROJECT: [&str; 2] = ["CMAKE_FIND_LIBRARY_PREFIXES", "CMAKE_FIND_LIBRARY_SUFFIXES"];
/// How the names of CMake's variables start that a case works out by itself, or that would repeat the project.
const DERIVED: [&str; 14] = [
    "CMAKE_SYSTEM_",
    "CMAKE_HOST_",
    "CMAKE_C_",
    "CMAKE_CXX_",
    "CMAKE_SHARED_",
    "CMAKE_STATIC_",
    "CMAKE_IMPORT_",
    "CMAKE_FIND_LIBRARY_PREFIXES",
    "CMAKE_FIND_LIBRARY_SUFFIXES",
    "CMAKE_FIND_PACKAGE_NAME",
    "CMAKE_FIND_PACKAGE_REDIRECTS_DIR",
    "CMAKE_INSTALL_PREFIX_INITIALIZED",
    "CMAKE_PROJECT_",
    "CMAKE_TOOLCHAIN_FILE",
];
/// What says which system a cross build is for.
const OF_CROSS_BUILD: [&str; 4] = [
    "CMAKE_SYSTEM_NAME",
    "CMAKE_SYSTEM_PROCESSOR",
    "CMAKE_C_COMPILER",
    "CMAKE_CXX_COMPILER",
];

/// The lookup is the project's `focus`. Each survey was made in its scratch directory.
pub(crate) fn case_of_lookup(
    project: &Project,
    surveys: &[Recording],
    scratches: &[Scratch],
    observe: &[String],
) -> Result<Case> {
    let sides = chosen(
        surveys,
        project.variation.focus.as_deref().unwrap_or_default(),
    )?;
    let found = sides
        .iter()
        .zip(scratches)
        .find_map(|(lookup, scratch)| Some(((*lookup)?, scratch)));
    let (lookup, scratch) =
        found.ok_or_else(|| Error::new("the project does not get to that lookup"))?;
    let (source, build) = (slashed(&project.source), slashed(&scratch.build()));
    let reveal = |text: &str| text.replace("$SOURCE", &source).replace("$BUILD", &build);
    let sight = &lookup.clues.sight;
    let environment = sight
        .environment
        .iter()
        .map(|(name, value)| (name.clone(), reveal(value)));
    let action = Action::Find(lookup.command, reveal(&arguments(lookup)));
    let mut case = on_this_machine(action, observe, environment);
    case.languages = sight
        .languages
        .iter()
        .filter(|it| ["C", "CXX"].contains(&it.as_str()))
        .cloned()
        .collect();
    case.minimum = project.policy_versions().filter(|_| {
        project
            .minimum()
            .is_some_and(|it| it.series() >= OLDEST_POLICIES)
    });
    case.minimum
        .get_or_insert_with(|| format!("{}.{}", OLDEST_POLICIES.0, OLDEST_POLICIES.1));

    let is_cross = sight
        .variables
        .get("CMAKE_CROSSCOMPILING")
        .is_some_and(|value| value == "TRUE");
    let seen = sight.variables.iter().filter(|(name, value)| {
        !value.contains("$CMAKE_")
            && (is_input(name, &lookup.name)
                || (is_cross && OF_CROSS_BUILD.contains(&name.as_str())))
    });
    case.setup.cache = seen
        .map(|(name, value)| (name.clone(), value.split(';').map(reveal).collect()))
        .collect();

    let policies = BTreeSet::from_iter(
        sides
            .iter()
            .flatten()
            .flat_map(|lookup| &lookup.clues.policies),
    );
    let policies = policies
        .iter()
        .map(|it| format!("if(POLICY {it})\n  cmake_policy(SET {it} NEW)\nendif()\n"));
    let set = |name: &&str| {
        Some(format!(
            "set({name} \"{}\")\n",
            quotable(sight.variables.get(*name)?)
        ))
    };
    let code: String = policies
        .chain(SET_BY_PROJECT.iter().filter_map(set))
        .collect();
    case.steps.insert(0, Step::new(Action::Code(code)));
    Ok(case)
}

/// The call in each survey: one that changes, or else the first.
fn chosen<'a>(surveys: &'a [Recording], name: &str) -> Result<Vec<Option<&'a Lookup>>> {
    if let [before, after] = surveys {
        let sides = [before, after];
        let comparison = Comparison::of(sides, &Filter::default());
        let mut changed = comparison
            .changed()
            .map(|(_, change)| change.dependencies(sides));
        if let Some(pair) = changed.find(|pair| pair.iter().flatten().any(|it| it.name == name)) {
            return Ok(Vec::from([0, 1].map(|side| {
                sides[side].lookups.get(*pair[side]?.trail.lookups.first()?)
            })));
        }
    }
    let first = Vec::from_iter(
        surveys
            .iter()
            .map(|survey| survey.lookups.iter().find(|lookup| lookup.name == name)),
    );
    if first.iter().any(Option::is_some) {
        return Ok(first);
    }
    let error = Error::new(format!("the project makes no lookup of `{name}`"));
    let names = surveys
        .iter()
        .flat_map(|survey| &survey.lookups)
        .map(|lookup| lookup.name.as_str());
    Err(
        match (
            closest(name, names),
            surveys.iter().find_map(|survey| survey.stop.as_ref()),
        ) {
            (Some(other), _) => error.fix(format!("did you mean `{other}`?")),
            (None, Some(stop)) => error.fix(format!("it stops before that:\n{}", stop.text())),
            (None, None) => error.fix("`cmconform lookups --project DIR` lists its lookups"),
        },
    )
}

/// Whether the variable can bear on a lookup of `subject`.
fn is_input(variable: &str, subject: &str) -> bool {
    if variable.starts_with("CMAKE_") {
        let is_derived =
            DERIVED.iter().any(|start| variable.starts_with(start)) && !variable.contains("IGNORE");
        return is_for_lookups(variable) && !is_derived;
    }
    let rest = variable
        .to_lowercase()
        .strip_prefix(&subject.to_lowercase())
        .map(str::to_owned);
    rest.is_some_and(|rest| {
        rest.is_empty() || (rest.starts_with('_') && !rest.starts_with("_find_"))
    })
}

fn arguments(lookup: &Lookup) -> String {
    if lookup.command != Command::Package {
        return Vec::from_iter(lookup.clues.arguments.split(';').map(argument)).join(" ");
    }
    // `find_package` does not tell its arguments, so they come from the text. A macro's are not in sight.
    let (command, written) = lookup.call.split_once('(').unwrap_or_default();
    let is_own = command.ends_with(lookup.command.word()) || command == "find_dependency";
    let rest = written
        .strip_suffix(')')
        .and_then(|text| text.split_once(' '))
        .filter(|_| is_own);
    let mut text = rest.map_or("", |(_, rest)| rest).to_owned();
    let mut end = text.len();
    while let Some(start) = text[..end].rfind("${") {
        if let Some(length) = text[start..].find('}') {
            let value = lookup
                .clues
                .sight
                .variables
                .get(&text[start + 2..start + length]);
            text.replace_range(start..=start + length, value.map_or("", String::as_str));
        }
        end = start;
    }
    format!("{} {text}", lookup.name).trim_end().to_owned()
}
