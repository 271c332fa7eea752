//! Arguments, variables and the environment as suspects.

use super::lab::Edit;
use super::suspect::{Inquiry, Suspect, insert};
use crate::platform::Platform;
use crate::project::{Kind, Project, as_argument, ignoring, is_path, paths};
use crate::releases::Feature;
use std::collections::BTreeSet;

/// These hold paths, and are no settings of the user's.
const INCIDENTAL: [&str; 7] = [
    "HOME",
    "USERPROFILE",
    "PWD",
    "OLDPWD",
    "TMPDIR",
    "_",
    "SHELL",
];
/// One of CMake's own variables is put back only if its name has one of these.
const STEERING: [&str; 9] = [
    "PATH",
    "FIND",
    "SYSROOT",
    "PREFIX",
    "ARCHITECTURE",
    "SIZEOF",
    "CROSSCOMPILING",
    "BUILD_TYPE",
    "STANDARD",
];

/// CMake's error may end in an argument to try, as for a `cmake_minimum_required` that is too old.
pub(super) fn proposed_by_error(inquiry: &Inquiry<'_>) -> Vec<Suspect> {
    let Some(stop) = inquiry.stop(inquiry.varied) else {
        return Vec::new();
    };
    let (text, reason) = (stop.text(), stop.reason());
    let proposals = text
        .split_whitespace()
        .filter(|it| it.starts_with("-D") && it.contains('='));
    let suspect = |argument: &str| {
        let argument = argument.trim_end_matches([',', '.']).to_owned();
        let place = stop
            .place()
            .map(|it| format!(" at {it}"))
            .unwrap_or_default();
        let why = format!("{} stops{place}: {reason}", inquiry.label(inquiry.varied));
        Suspect::new(reason.clone(), why, vec![Edit::AddArgument(argument)])
    };
    proposals.map(suspect).collect()
}

/// What `--with` and `--with-env` gave to the second side alone.
pub(super) fn given(inquiry: &Inquiry<'_>) -> Vec<Suspect> {
    let [Some(other), Some(own)] =
        [inquiry.fixed(), inquiry.varied].map(|side| inquiry.contrast.sides[side].runner.as_ref())
    else {
        return Vec::new();
    };
    let (other, own) = (other.variation(), own.variation());
    let arguments = own
        .arguments
        .iter()
        .filter(|it| !other.arguments.contains(it));
    let arguments = arguments.map(|it| {
        Suspect::new(
            it,
            format!("the argument {it} is given"),
            vec![Edit::DropArgument(it.clone())],
        )
    });
    let before = Project::environment_with(&other);
    let variables = own
        .environment
        .iter()
        .filter(|it| !other.environment.contains(it))
        .map(|(name, value)| {
            let (old, new) = (
                before.get(name).map_or("", String::as_str),
                value.as_deref().unwrap_or_default(),
            );
            let why = match new
                .strip_suffix(old)
                .filter(|start| !old.is_empty() && start.len() > 1)
            {
                Some(start) => format!(
                    "{name} now starts with {}",
                    start.trim_end_matches([':', ';'])
                ),
                None => format!("the environment variable {name} is now {}", or_empty(new)),
            };
            Suspect::new(name, why, vec![Edit::DropVariable(name.clone())])
        });
    arguments.chain(variables).collect()
}

/// A lock does not hold its environment, so each entry that leads into the new copy's install is a suspect.
pub(super) fn environment(inquiry: &Inquiry<'_>) -> Vec<Suspect> {
    let [None, Some(runner)] = inquiry.contrast.sides.each_ref().map(|side| &side.runner) else {
        return Vec::new();
    };
    let prefixes = |side: usize| {
        let items = inquiry
            .contrast
            .family(inquiry.at)
            .flat_map(|it| &it.deltas)
            .flat_map(|it| &it.items[side]);
        let answers = inquiry.lookups(side).flat_map(|it| it.answer.paths());
        let files = inquiry.dependencies[side]
            .into_iter()
            .flat_map(|it| it.files())
            .chain(items)
            .chain(answers);
        BTreeSet::from_iter(
            files
                .filter(|it| is_path(it))
                .filter_map(|it| inquiry.revealed(paths::prefix(it))),
        )
    };
    let (old, new) = (prefixes(0), prefixes(1));
    let mut suspects = Vec::new();
    for (variable, value) in Project::environment_with(&runner.variation()) {
        let entries = Vec::from_iter(value.split(Platform::host().list_separator()));
        for (position, entry) in entries.iter().enumerate().filter(|(_, it)| is_path(it)) {
            let leads_into = |prefix: &String| {
                paths::prefix(&format!("{entry}/")) == prefix || paths::is_within(prefix, entry)
            };
            if new.difference(&old).any(leads_into) && !INCIDENTAL.contains(&variable.as_str()) {
                let why = match (entries.len(), position) {
                    (1, _) => format!("the environment variable {variable} is now {entry}"),
                    (_, 0) => format!("{variable} now starts with {entry}"),
                    _ => format!("{variable} now has {entry}"),
                };
                let edit = Edit::DropEntry {
                    variable: variable.clone(),
                    entry: (*entry).to_owned(),
                };
                suspects.push(Suspect::new(&variable, why, vec![edit]));
            }
        }
    }
    suspects
}

pub(super) fn in_call(inquiry: &Inquiry<'_>) -> Vec<Suspect> {
    let [Some(old), Some(new)] = [0, 1].map(|side| inquiry.lookups(side).next()) else {
        return Vec::new();
    };
    match old.clues.arguments != new.clues.arguments && new.call.contains("${") {
        true => variables(inquiry, |name| new.call.contains(&format!("${{{name}}}"))),
        false => Vec::new(),
    }
}

pub(super) fn in_sight(inquiry: &Inquiry<'_>) -> Vec<Suspect> {
    let call = inquiry
        .lookups(inquiry.varied)
        .next()
        .map_or("", |it| &it.call);
    variables(inquiry, |name| {
        let is_cmakes = name.trim_start_matches('_').starts_with("CMAKE_");
        call.contains(&format!("${{{name}}}"))
            || !is_cmakes && !name.starts_with('_')
            || STEERING.iter().any(|it| name.contains(it))
    })
}

/// The variables that have another value at the call.
fn variables(inquiry: &Inquiry<'_>, is_wanted: impl Fn(&str) -> bool) -> Vec<Suspect> {
    let sight = |side| {
        inquiry
            .lab
            .sight(side, inquiry.dependencies[side].and(inquiry.name())?)
    };
    let Some((other, own)) =
        sight(inquiry.fixed()).and_then(|other| Some((other, sight(inquiry.varied)?)))
    else {
        return Vec::new();
    };
    let call = inquiry
        .lookups(inquiry.varied)
        .next()
        .map_or("", |it| &it.call);
    let suspect = |name: &String| {
        let [old, new] = [&other, &own].map(|it| it.variables.get(name).map_or("", String::as_str));
        let is_the_calls = name.contains("_FIND_") && !name.starts_with("CMAKE_")
            || name.starts_with("CMAKE_FIND_PACKAGE_NAME");
        if old == new
            || is_the_calls
            || !is_wanted(name)
            || old.contains("$CMAKE_")
            || old.contains("$SANDBOX")
        {
            return None;
        }
        let code = format!("set({name} {})", as_argument(old));
        let role = if call.contains(&format!("${{{name}}}")) {
            ", which the call is given,"
        } else {
            ""
        };
        let [here, there] = [inquiry.varied, inquiry.fixed()].map(|side| inquiry.on(side));
        let why = format!(
            "{name}{role} is {} {here}, and {} {there}",
            or_empty(new),
            or_empty(old)
        );
        Some(Suspect {
            code: (!old.contains("$BUILD")).then(|| code.clone()),
            ..Suspect::new(name, why, inquiry.before_call(&code))
        })
    };
    let mut names = Vec::from_iter(BTreeSet::from_iter(
        other.variables.keys().chain(own.variables.keys()),
    ));
    names.sort_by_key(|name| !call.contains(name.as_str()));
    names.into_iter().filter_map(suspect).collect()
}

fn or_empty(value: &str) -> &str {
    if value.is_empty() { "empty" } else { value }
}

pub(super) fn sort_order(inquiry: &Inquiry<'_>) -> Vec<Suspect> {
    let [old, new] = [inquiry.fixed(), inquiry.varied]
        .map(|side| inquiry.seen[side].release.has(Feature::SortedByDefault));
    let has_config = inquiry
        .lookups(inquiry.varied)
        .any(|it| it.answer.config.is_some());
    let code = "set(CMAKE_FIND_PACKAGE_SORT_ORDER NONE)";
    let why = format!(
        "{} sorts the directories that match the package's name, highest version first, unless \
         CMAKE_FIND_PACKAGE_SORT_ORDER says otherwise; {} takes them in the file system's order",
        inquiry.label(inquiry.varied),
        inquiry.label(inquiry.fixed())
    );
    // The file system's order is nothing to commit, so this has no code.
    Vec::from_iter((has_config && new && !old).then(|| {
        Suspect::new(
            "CMAKE_FIND_PACKAGE_SORT_ORDER",
            why,
            inquiry.before_call(code),
        )
    }))
}

pub(super) fn minimum(inquiry: &Inquiry<'_>) -> Vec<Suspect> {
    let minimum = inquiry.contrast.sides[inquiry.varied]
        .runner
        .as_ref()
        .and_then(|it| it.variation().minimum);
    let why = |it| {
        format!("cmake_minimum_required is {it}, though no single policy at the call is the cause")
    };
    Vec::from_iter(
        minimum.map(|it| Suspect::new("cmake_minimum_required", why(it), vec![Edit::DropMinimum])),
    )
}

/// If the old answer comes back once the new copy is hidden, that copy is all that stands in its way.
pub(super) fn new_copy(inquiry: &Inquiry<'_>) -> Vec<Suspect> {
    let [Some(other), Some(own)] =
        [inquiry.fixed(), inquiry.varied].map(|side| inquiry.dependencies[side])
    else {
        return Vec::new();
    };
    let places = &inquiry.seen[inquiry.varied].places;
    let answers = inquiry.lookups(inquiry.varied).map(|it| &it.answer);
    let found = answers.flat_map(|it| {
        it.paths()
            .chain(it.searches.iter().flat_map(|it| &it.result))
    });
    let new =
        Vec::from_iter(found.filter(|it| other.files().all(|old| *old != places.identity(it))));
    let (Some(first), false) = (
        new.first(),
        own.kind.is_pkg_config() || own.kind == Kind::Fetch,
    ) else {
        return Vec::new();
    };
    let directories = BTreeSet::from_iter(new.iter().map(|it| {
        if places.locate(it).is_dir() {
            it.as_str()
        } else {
            paths::directory(it)
        }
    }));
    let (location, labels) = (
        places.identity(first),
        [inquiry.varied, inquiry.fixed()].map(|side| inquiry.label(side)),
    );
    let (name, why) = match inquiry.releases_differ() && inquiry.cmake(inquiry.fixed()).is_some() {
        true => {
            let how = if location.ends_with(".cps") {
                "reads .cps files"
            } else {
                "searches otherwise"
            };
            let why = format!(
                "{} {how}: it takes {location}, which {} passes over or reaches later",
                labels[0], labels[1]
            );
            (format!("{} {how}", own.kind), why)
        }
        false => (
            "another copy".to_owned(),
            format!("another copy comes first in the search: {location}"),
        ),
    };
    let route = own
        .origin
        .as_ref()
        .and_then(|it| it.route.as_ref())
        .map(|it| format!(", through {it}"));
    vec![Suspect {
        combines: false,
        ..Suspect::new(
            name,
            why + &route.unwrap_or_default(),
            inquiry.before_call(&ignoring(directories)),
        )
    }]
}

/// A package or the project may ask which CMake it is.
pub(super) fn own_version(inquiry: &Inquiry<'_>) -> Vec<Suspect> {
    let release = &inquiry.seen[inquiry.fixed()].release;
    let (major, minor) = release.series();
    let code = format!(
        "set(CMAKE_VERSION {release})\nset(CMAKE_MAJOR_VERSION {major})\nset(CMAKE_MINOR_VERSION {minor})"
    );
    let suspect = |whose: &str, edits| Suspect {
        combines: false,
        ..Suspect::new(
            "CMAKE_VERSION",
            format!(
                "{whose} tests CMAKE_VERSION, and does something else {}",
                inquiry.on(inquiry.varied)
            ),
            edits,
        )
    };
    let file = inquiry
        .lookups(inquiry.varied)
        .find_map(|it| it.answer.config.as_ref().or(it.answer.module.as_ref()));
    let of_package = file.map(|file| {
        suspect(
            &format!("{file}, or a file that it loads,"),
            inquiry.before_call(&code),
        )
    });
    let of_project = suspect(
        "the project's code, or a file that it loads,",
        vec![insert(&inquiry.project.start(), &code)],
    );
    of_package
        .into_iter()
        .chain([of_project])
        .filter(|_| inquiry.releases_differ())
        .collect()
}
