//! Holds a run to its case's own `expect`, `order` and `fails`.

use super::{Difference, Key, REMOVED, RESULT, Run, Section, Value};
use crate::case::{Action, Case, Command, Expected, Fails, Order, Step};
use crate::plan::Setting;
use crate::platform::Platform;

pub(crate) fn unmet_expectations(case: &Case, setting: &Setting, run: &Run) -> Vec<Difference> {
    let platform = setting.target.platform;
    let mut unmet = Vec::from_iter(super::lock::unmet(run));
    for (number, step) in (1..)
        .zip(&case.steps)
        .filter(|(_, step)| step.scope.contains(platform, &setting.release))
    {
        let section = Section::Step(number);
        let mut report = |name: &str, expected, actual| {
            unmet.push(Difference {
                key: Key {
                    section,
                    name: name.to_owned(),
                },
                expected,
                actual,
            })
        };
        let (has_failed, is_complete) = (
            run.failed_steps.contains(&number),
            run.completed_steps.contains(&number),
        );
        if let Some(must_fail) = step
            .fails
            .on(&setting.release)
            .filter(|must_fail| *must_fail != has_failed)
        {
            report(
                "fails",
                Some(Value::Text(must_fail.to_string())),
                Some(Value::Text(has_failed.to_string())),
            );
        }
        // Where a release may stop the configure, what follows is expected only of those that go on.
        if !is_complete && may_stop_by(case, number, run) {
            continue;
        }
        for (name, expected) in &step.expect {
            let actual = value_after(case, number, &platform.file_names(name), run)
                .filter(|_| is_complete || !is_of_target(name));
            let unobserved = (!is_complete && actual.is_none())
                .then(|| Value::Text("(the step did not finish)".to_owned()));
            if unobserved.is_some() || !is_met(expected, actual, platform) {
                let expected = match expected {
                    Expected::Undefined => None,
                    Expected::Value(text) => Some(Value::Text(platform.file_names(text))),
                };
                report(name, expected, unobserved.or(actual.cloned()));
            }
        }
        for (name, allowed) in step.either.iter().filter(|_| is_complete) {
            let actual = run.observation.get(section, name);
            if !actual.is_some_and(|actual| actual.admits(None)) {
                report(
                    name,
                    Some(Value::Text(allowed.join(" or "))),
                    actual.cloned(),
                );
            }
        }
        if let Order::Expected(expected) = &step.order {
            let expected: Vec<_> = expected
                .iter()
                .map(|item| platform.file_names(item))
                .collect();
            let actual = run
                .observation
                .0
                .iter()
                .find(|(key, _)| key.section == section && key.name.ends_with(" (order)"));
            if !actual.is_some_and(|(_, actual)| is_same_order(step, &expected, actual.items())) {
                report(
                    "order",
                    Some(Value::List(expected)),
                    actual.map(|(_, actual)| actual.clone()),
                );
            }
        }
    }
    if !run.succeeded
        && run.failed_steps.is_empty()
        && case
            .steps
            .iter()
            .all(|step| step.fails.on(&setting.release) == Some(false))
    {
        let result = |text: &str| Some(Value::Text(text.to_owned()));
        unmet.push(Difference {
            key: Key {
                section: Section::Run(1),
                name: RESULT.to_owned(),
            },
            expected: result("success"),
            actual: result("error"),
        });
    }
    unmet
}

/// As in `Zed::zed (TYPE)`.
fn is_of_target(fact: &str) -> bool {
    fact.rsplit_once(" (")
        .is_some_and(|(_, aspect)| aspect.starts_with(|c: char| c.is_ascii_uppercase()))
}

/// A target's property is recorded only at the step of a configure that changes it.
fn value_after<'a>(case: &Case, number: usize, fact: &str, run: &'a Run) -> Option<&'a Value> {
    let starts_afresh = |step: &Step| matches!(step.action, Action::Configure(_));
    let first = match is_of_target(fact) {
        true => case.steps[..number]
            .iter()
            .rposition(starts_afresh)
            .map_or(1, |at| at + 1),
        false => number,
    };
    let latest = (first..=number)
        .rev()
        .find_map(|number| run.observation.get(Section::Step(number), fact));
    latest.filter(|value| value.items() != [REMOVED])
}

/// Whether a step up to `number` failed that fails on some releases only.
fn may_stop_by(case: &Case, number: usize, run: &Run) -> bool {
    (1..=number).zip(&case.steps).any(|(number, step)| {
        run.failed_steps.contains(&number) && matches!(step.fails, Fails::Maybe | Fails::On(_))
    })
}

fn is_met(expected: &Expected, actual: Option<&Value>, platform: Platform) -> bool {
    match (expected, actual) {
        (Expected::Undefined, actual) => actual.is_none(),
        (Expected::Value(expected), Some(actual)) if actual.is_partly_open() => {
            actual.admits(Some(&Value::Text(platform.file_names(expected))))
        }
        // As `${X}` reads it.
        (Expected::Value(expected), None) => expected.is_empty(),
        (Expected::Value(expected), Some(Value::Text(actual))) => {
            is_same(&platform.file_names(expected), actual)
                || (expected == "NOTFOUND" && actual.ends_with("-NOTFOUND"))
        }
        (Expected::Value(_), Some(Value::List(_))) => false,
    }
}

/// `$ROOT` starts with a slash, so a re-rooted path may be written with or without one before it.
fn is_same(expected: &str, actual: &str) -> bool {
    expected == actual || expected.replace("/$ROOT", "$ROOT") == actual
}

fn is_same_order(step: &Step, expected: &[String], actual: &[String]) -> bool {
    let is_package = matches!(step.action, Action::Find(Command::Package, _));
    // A package may be named by its config file or by that file's directory.
    let matches = |(expected, actual): (&String, &String)| {
        is_same(expected, actual)
            || (is_package
                && actual
                    .rsplit_once('/')
                    .is_some_and(|(directory, _)| is_same(expected, directory)))
    };
    expected.len() == actual.len() && expected.iter().zip(actual).all(matches)
}
