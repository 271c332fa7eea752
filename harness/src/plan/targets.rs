//! Guesses the names of a case's imported targets.
//!
//! CMake can list them only from 3.21, and even then leaves out aliases. Every subject is asked
//! about the same guesses, and a wrong guess costs nothing.

use super::first_argument;
use crate::case::{Action, Case, Command, Need, Step};
use std::collections::BTreeSet;

/// False only if the case runs no code of its own or of a package.
pub(super) fn can_have_any(case: &Case) -> bool {
    let is_plain_lookup = |step: &Step| matches!(step.action, Action::Find(command, _) if command != Command::Package);
    case.toolchain.is_some()
        || !case.steps.iter().all(is_plain_lookup)
        || likely_names(case).is_some()
}

/// The targets that are asked about on every release.
pub(crate) fn guessed_targets(case: &Case) -> BTreeSet<String> {
    likely_names(case).unwrap_or_default()
}

/// `None` if nothing in the case's text foretells a target.
pub(super) fn likely_names(case: &Case) -> Option<BTreeSet<String>> {
    let is_name = |c: char| c.is_ascii_alphanumeric() || "_:.+-".contains(c);
    let mut names = BTreeSet::new();
    let mut may_have_targets = case.needs(Need::Machine);
    for code in case.code() {
        names.extend(
            code.split(|c| !is_name(c))
                .filter(|word| word.contains("::"))
                .map(str::to_owned),
        );
        let lower = code.to_ascii_lowercase();
        for (at, command) in ["add_library", "add_executable"]
            .iter()
            .flat_map(|command| lower.match_indices(command))
        {
            may_have_targets = true;
            let arguments = code[at + command.len()..].trim_start_matches([' ', '(', '"', '\n']);
            names.extend(
                arguments
                    .split(|c| !is_name(c))
                    .next()
                    .filter(|name| !name.is_empty())
                    .map(str::to_owned),
            );
        }
        may_have_targets |= lower.contains("find_package") || lower.contains("include(");
    }
    for step in &case.steps {
        let watched = step
            .watched()
            .filter_map(|fact| Some(fact.split_once(" (")?.0));
        names.extend(
            watched
                .filter(|name| name.chars().all(is_name))
                .map(str::to_owned),
        );
        if let Action::Find(Command::Package, arguments) = &step.action {
            let package = first_argument(arguments).trim_matches('"');
            may_have_targets = true;
            names.extend(
                package
                    .chars()
                    .all(is_name)
                    .then(|| format!("{package}::{package}")),
            );
        }
    }
    may_have_targets.then_some(names)
}
