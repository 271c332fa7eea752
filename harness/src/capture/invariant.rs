//! What must stay true of a lookup while it shrinks.

use super::request::bare_name;
use super::results::{LookupResults, Oracle, lookup};
use crate::case::{Action, Case, Command, Entry, Fails, Need, Order, Settings, Setup, Step};
use crate::error::Result;
use crate::observation::{Run, Value};
use crate::plan::first_argument;

/// The variables that hide copies from a lookup, each with the value that hides nothing.
const RESTRICTIONS: [(&str, &str); 15] = [
    ("CMAKE_FIND_ROOT_PATH_MODE_INCLUDE", "BOTH"),
    ("CMAKE_FIND_ROOT_PATH_MODE_LIBRARY", "BOTH"),
    ("CMAKE_FIND_ROOT_PATH_MODE_PROGRAM", "BOTH"),
    ("CMAKE_FIND_ROOT_PATH_MODE_PACKAGE", "BOTH"),
    ("CMAKE_IGNORE_PATH", "\"\""),
    ("CMAKE_IGNORE_PREFIX_PATH", "\"\""),
    ("CMAKE_SYSTEM_IGNORE_PATH", "\"\""),
    ("CMAKE_SYSTEM_IGNORE_PREFIX_PATH", "\"\""),
    ("CMAKE_FIND_USE_PACKAGE_ROOT_PATH", "ON"),
    ("CMAKE_FIND_USE_CMAKE_PATH", "ON"),
    ("CMAKE_FIND_USE_CMAKE_ENVIRONMENT_PATH", "ON"),
    ("CMAKE_FIND_USE_SYSTEM_ENVIRONMENT_PATH", "ON"),
    ("CMAKE_FIND_USE_CMAKE_SYSTEM_PATH", "ON"),
    ("CMAKE_FIND_USE_PACKAGE_REGISTRY", "ON"),
    ("CMAKE_FIND_USE_INSTALL_PREFIX", "ON"),
];

/// Whether nothing was found among the machine's own files.
pub(super) fn stays_inside(run: &Run) -> bool {
    run.found_outside.is_empty() && !run.names_sandbox
}

/// The lookup without a cached result, a version or anything else that turns copies down.
pub(super) fn unrestricted(case: &Case) -> Case {
    let mut open = case.clone();
    let Some((command, arguments)) = lookup(case) else {
        return open;
    };
    let name = first_argument(arguments);
    let results = [
        name.to_owned(),
        format!("{name}_DIR"),
        format!("CMAKE_DISABLE_FIND_PACKAGE_{name}"),
    ];
    open.setup
        .cache
        .retain(|entry, _| !results.iter().any(|result| result == bare_name(entry)));
    // A copy must not name what it lacks, since naming a root path lets it see the machine.
    let lifted = RESTRICTIONS
        .iter()
        .filter(|(name, _)| case.needs(Need::Machine) || case.mentions(name));
    let code: String = lifted
        .map(|(name, value)| format!("set({name} {value})\n"))
        .collect();
    let restricts = |word: &&str| {
        matches!(*word, "REQUIRED" | "EXACT" | "ONLY_CMAKE_FIND_ROOT_PATH")
            || (word.starts_with("NO_") && *word != "NO_MODULE")
            || (command == Command::Package && word.starts_with(|c: char| c.is_ascii_digit()))
    };
    let words = arguments.split(' ').skip(1).filter(|word| !restricts(word));
    let arguments = words.fold(name.to_owned(), |text, word| text + " " + word);
    open.steps.pop();
    let steps = [Action::Code(code), Action::Find(command, arguments)];
    open.steps.extend(steps.map(|action| Step {
        fails: Fails::Maybe,
        ..Step::new(action)
    }));
    open
}

/// The copies that the lookup would take in turn, unless going through them is an error.
pub(super) fn order(case: &Case, oracle: &Oracle) -> Result<Option<Vec<String>>> {
    let run = run_in_order(case, oracle)?;
    Ok((run.succeeded && stays_inside(&run)).then(|| copies(&run)))
}

/// The copies that the unrestricted lookup would take in turn.
fn rivals(case: &Case, oracle: &Oracle) -> Result<Vec<String>> {
    let mut open = unrestricted(case);
    // What a losing config file needs in order to load was never recorded.
    for (path, entry) in &mut open.setup.tree {
        if path.ends_with("Config.cmake") || path.ends_with("-config.cmake") {
            *entry = Entry::file("");
        }
    }
    Ok(copies(&run_in_order(&open, oracle)?))
}

fn run_in_order(case: &Case, oracle: &Oracle) -> Result<Run> {
    let mut case = case.clone();
    case.steps
        .last_mut()
        .into_iter()
        .for_each(|step| step.order = Order::Recorded);
    oracle.run(&case)
}

/// Every copy in the tree that a run took or turned down.
fn copies(run: &Run) -> Vec<String> {
    let lists =
        run.observation.0.iter().filter(|(key, value)| {
            key.name.ends_with("(order)") && matches!(value, Value::List(_))
        });
    lists
        .flat_map(|(_, value)| value.items())
        .filter(|copy| copy.starts_with("$ROOT"))
        .cloned()
        .collect()
}

/// What a lookup that stops the configure would have left behind without `REQUIRED`.
fn answer_if_optional(case: &Case, oracle: &Oracle) -> Result<LookupResults> {
    let mut case = case.clone();
    if let Some(Action::Find(command, arguments)) =
        case.steps.last_mut().map(|step| &mut step.action)
    {
        *arguments = arguments.replace(
            " REQUIRED",
            if *command == Command::Package {
                " COMPONENTS"
            } else {
                ""
            },
        );
    }
    Ok(LookupResults::of(&case, &oracle.run(&case)?))
}

/// The command that raised each error.
fn errors(run: &Run) -> Vec<String> {
    let headings = run
        .stderr
        .lines()
        .filter(|line| line.starts_with("CMake Error"));
    headings
        .map(|heading| heading.rsplit_once('(').unwrap_or_default().1.to_owned())
        .collect()
}

fn setting_items(case: &Case) -> impl Iterator<Item = &String> {
    case.setup
        .cache
        .values()
        .chain(case.setup.env.values())
        .flatten()
}

type Part = fn(&mut Setup) -> &mut Settings;

/// The answer alone would shrink to its winner, or to nothing at all. A surprise also lies in the
/// copies that lost and in the settings that decided.
pub(super) struct Invariant {
    answer: LookupResults,
    /// A failure must not be traded for a file that was cut until it broke.
    errors: Vec<String>,
    /// Only for a failure, which says nothing itself about what was turned down.
    if_optional: Option<LookupResults>,
    /// In the order of the unrestricted lookup.
    rivals: Vec<String>,
    /// The settings without which the answer is another.
    decisive: Vec<(Part, String)>,
    /// The pinned files, and the directories in settings that lead to them.
    pinned: Vec<String>,
}

impl Invariant {
    pub fn of(case: &Case, pinned: &[String], oracle: &Oracle) -> Result<Self> {
        let values = setting_items(case);
        let leads_there = |value: &&String| {
            value.as_str() != "$ROOT/"
                && pinned
                    .iter()
                    .any(|path| path.starts_with(&format!("{}/", value.trim_end_matches('/'))))
        };
        let run = oracle.run(case)?;
        let mut invariant = Self {
            answer: LookupResults::of(case, &run),
            errors: errors(&run),
            if_optional: (!run.succeeded)
                .then(|| answer_if_optional(case, oracle))
                .transpose()?,
            rivals: rivals(case, oracle)?,
            decisive: Vec::new(),
            pinned: values.filter(leads_there).chain(pinned).cloned().collect(),
        };
        let parts: [Part; 2] = [|setup| &mut setup.cache, |setup| &mut setup.env];
        for part in parts {
            for name in part(&mut case.setup.clone()).keys() {
                if invariant.depends_on(case, part, name, oracle)? {
                    invariant.decisive.push((part, name.clone()));
                }
            }
        }
        Ok(invariant)
    }

    fn depends_on(&self, case: &Case, part: Part, name: &str, oracle: &Oracle) -> Result<bool> {
        let mut without = case.clone();
        Ok(part(&mut without.setup).shift_remove(name).is_some()
            && LookupResults::of(&without, &oracle.run(&without)?) != self.answer)
    }

    pub fn is_kept_by(&self, case: &Case, oracle: &Oracle) -> Result<bool> {
        let values = setting_items(case);
        let named: Vec<_> = values.chain(case.setup.tree.keys()).collect();
        let is_cut_script = |entry: &Entry| match entry {
            Entry::File {
                content,
                executable: Some(true),
            } => !content.starts_with("#!/bin/sh\n") && content.contains("$*"),
            _ => false,
        };
        if case.setup.tree.values().any(is_cut_script)
            || !self.pinned.iter().all(|path| named.contains(&path))
            || lookup(case).is_none()
        {
            return Ok(false);
        }
        let run = oracle.run(case)?;
        if LookupResults::of(case, &run) != self.answer
            || !stays_inside(&run)
            || errors(&run) != self.errors
        {
            return Ok(false);
        }
        if let Some(answer) = &self.if_optional
            && answer_if_optional(case, oracle)? != *answer
        {
            return Ok(false);
        }
        if rivals(case, oracle)? != self.rivals {
            return Ok(false);
        }
        for (part, name) in &self.decisive {
            if !self.depends_on(case, *part, name, oracle)? {
                return Ok(false);
            }
        }
        Ok(true)
    }
}
