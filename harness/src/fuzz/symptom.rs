//! How a difference shows. Shrinking holds on to it, so that one difference does not turn into another.

use crate::case::{Action, Case, Step};
use crate::observation::{Difference, Run, Section, Value};
use crate::platform::words;
use std::fmt;

words! {
    Aspect {
        Answer = "answer",
        CacheEntry = "cache entry",
        Diagnostics = "diagnostics",
        Failure = "failure",
        PackageRegistry = "package registry",
        Crash = "crash",
        Timeout = "timeout",
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Symptom {
    /// The command of the step that differs, if one does.
    pub command: Option<String>,
    pub aspect: Aspect,
}

/// A symptom, and the number of the step that shows it.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Sighting {
    pub symptom: Symptom,
    pub step: Option<usize>,
}

impl fmt::Display for Symptom {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let command = self.command.as_deref().unwrap_or("a configure");
        write!(f, "The {} of {command}", self.aspect)
    }
}

impl Sighting {
    pub fn of(case: &Case, step: Option<usize>, aspect: Aspect) -> Self {
        let differing = step.and_then(|number| case.steps.get(number.checked_sub(1)?));
        Self {
            symptom: Symptom {
                command: differing.and_then(command_of),
                aspect,
            },
            step,
        }
    }
}

/// A find command, or what a piece of code ends with, such as `string(REGEX)`.
fn command_of(step: &Step) -> Option<String> {
    match &step.action {
        Action::Find(command, _) => Some(command.to_string()),
        Action::Configure(_) => None,
        // Code that nothing observes only prepares another step.
        Action::Code(_) if step.watched().next().is_none() => None,
        Action::Code(code) => {
            let (name, arguments) = code.lines().rev().find_map(|line| line.split_once('('))?;
            let name = name.trim();
            let mode = arguments.split([' ', ')']).next().unwrap_or_default();
            let is_keyword = mode.len() > 1
                && !matches!(name, "set" | "unset")
                && mode
                    .bytes()
                    .all(|byte| byte.is_ascii_uppercase() || byte == b'_');
            Some(format!("{name}({})", if is_keyword { mode } else { "" }))
        }
    }
}

/// At most one for each step, and none only if there are no differences.
pub(super) fn sightings(
    case: &Case,
    differences: &[Difference],
    [first, second]: [&Run; 2],
) -> Vec<Sighting> {
    // Once one side has stopped, all that follows differs for that reason alone.
    let stop = first
        .completed_steps
        .symmetric_difference(&second.completed_steps)
        .next()
        .copied();
    let lone_failures = &first.failed_steps ^ &second.failed_steps;
    let mut seen: Vec<Sighting> = Vec::new();
    for difference in differences {
        let name = difference.key.name.as_str();
        let (step, aspect) = match difference.key.section {
            Section::Step(number) if name.ends_with(" (cache)") => {
                (Some(number), Aspect::CacheEntry)
            }
            Section::Step(number) => (Some(number), Aspect::Answer),
            Section::Run(_) if name == "diagnostics" => {
                (diagnosed_step(difference), Aspect::Diagnostics)
            }
            Section::Run(_) if name == "package registry" => (None, Aspect::PackageRegistry),
            _ => (lone_failures.first().copied(), Aspect::Failure),
        };
        let (step, aspect) = match (step, stop) {
            (None, Some(stop)) => (Some(stop), Aspect::Failure),
            (Some(number), Some(stop)) if number >= stop => (Some(stop), Aspect::Failure),
            (Some(number), _) if lone_failures.contains(&number) => (step, Aspect::Failure),
            _ => (step, aspect),
        };
        // A wrong answer comes first, and brings a wrong cache entry and diagnostics with it.
        if !seen.iter().any(|earlier| earlier.step == step) {
            seen.push(Sighting::of(case, step, aspect));
        }
    }
    seen
}

/// The step of the first diagnostic that one side gives more often than the other.
fn diagnosed_step(difference: &Difference) -> Option<usize> {
    let [expected, actual] = [&difference.expected, &difference.actual]
        .map(|value| value.as_ref().map_or(&[][..], Value::items));
    let count =
        |lines: &[String], line: &String| lines.iter().filter(|other| *other == line).count();
    let odd = expected
        .iter()
        .chain(actual)
        .find(|line| count(expected, line) != count(actual, line))?;
    odd.rsplit_once(" at step ")?.1.parse().ok()
}
