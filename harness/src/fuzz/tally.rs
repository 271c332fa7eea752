//! What a campaign has done, in numbers.

use super::Generator;
use super::pairing::Comparison;
use crate::case::{Action, Case, Command, Step};
use crate::observation::{Run, Section};
use crate::plan::first_argument;
use std::collections::BTreeMap;
use std::fmt;

#[derive(Debug, Default)]
pub(crate) struct Tally {
    by_generator: BTreeMap<Generator, Counts>,
    /// Cases that the oracle did not answer.
    pub unjudged: u64,
    pub differing: u64,
    /// Of the differing cases.
    pub shrunk: u64,
    /// Of the shrunk ones.
    pub written: u64,
    /// How many smaller cases were put to both sides.
    pub candidates: u64,
}

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Counts {
    cases: u64,
    /// Only those that the oracle got to.
    scenarios: u64,
    cases_that_found: u64,
    scenarios_that_found: u64,
}

impl Counts {
    pub fn of(generator: Generator, case: &Case, comparison: &Comparison) -> Self {
        let run = &comparison.first;
        let was_reached = |number: &usize| {
            run.completed_steps.contains(number) || run.failed_steps.contains(number)
        };
        let mut counts = Self {
            cases: 1,
            ..Self::default()
        };
        for (number, step) in (1..).zip(&case.steps) {
            if generator.is_scenario(step) && was_reached(&number) {
                counts.scenarios += 1;
                counts.scenarios_that_found += u64::from(has_found(run, number, step));
            }
        }
        counts.cases_that_found = counts.scenarios_that_found.min(1);
        counts
    }
}

fn has_found(run: &Run, number: usize, step: &Step) -> bool {
    let Action::Find(command, arguments) = &step.action else {
        return false;
    };
    let ending = if *command == Command::Package {
        "_FOUND"
    } else {
        ""
    };
    let name = format!("{}{ending}", first_argument(arguments));
    let answer = run.observation.get(Section::Step(number), &name);
    answer
        .and_then(|value| value.items().first())
        .is_some_and(|answer| matches!(answer.as_str(), "1" | "TRUE") || answer.contains('/'))
}

impl Tally {
    pub(super) fn add(&mut self, generator: Generator, counts: Counts) {
        let sum = self.by_generator.entry(generator).or_default();
        sum.cases += counts.cases;
        sum.scenarios += counts.scenarios;
        sum.cases_that_found += counts.cases_that_found;
        sum.scenarios_that_found += counts.scenarios_that_found;
    }

    /// How many cases were run, from the first on.
    pub fn cases(&self) -> u64 {
        self.judged() + self.unjudged
    }

    pub fn judged(&self) -> u64 {
        self.by_generator.values().map(|counts| counts.cases).sum()
    }
}

impl fmt::Display for Tally {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (generator, counts) in &self.by_generator {
            write!(
                f,
                "{generator}: {} cases, {} scenarios",
                counts.cases, counts.scenarios
            )?;
            if *generator == Generator::Lookup {
                let percent = |part: u64, whole: u64| part * 100 / whole.max(1);
                write!(
                    f,
                    "; {}% of the cases and {}% of the scenarios found something",
                    percent(counts.cases_that_found, counts.cases),
                    percent(counts.scenarios_that_found, counts.scenarios)
                )?;
            }
            writeln!(f)?;
        }
        if self.shrunk > 0 {
            writeln!(
                f,
                "shrinking: {} cases, {} smaller ones tried",
                self.shrunk, self.candidates
            )?;
        }
        if self.unjudged > 0 {
            writeln!(f, "{} more cases got no answer from CMake", self.unjudged)?;
        }
        match self.differing {
            0 => writeln!(f, "No differences"),
            differing => writeln!(
                f,
                "{differing} of {} cases differ: {} new, {} already found, {} not shrunk",
                self.judged(),
                self.written,
                self.shrunk - self.written,
                differing - self.shrunk
            ),
        }
    }
}
