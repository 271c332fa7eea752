//! All that is found about one case on one release and platform.

use super::TimeLimit;
use crate::case::Case;
use crate::observation::{Difference, Observation, Run, Section, diff_text, escape};
use crate::platform::Route;
use crate::project::Setting;
use crate::report::Outcome;
use crate::subject::{self, Subject};
use std::path::Path;
use std::sync::Arc;

/// How much of a subject's stderr is shown.
pub(super) const QUOTED_LINES: usize = 40;

#[derive(Debug)]
pub(crate) struct Verdict {
    pub route: Route,
    /// CMake's answer.
    pub answer: Option<Arc<Observation>>,
    /// The first step with a difference.
    pub step: Option<usize>,
    /// Whether CMake itself crashed or hung, so that nothing could be judged.
    pub lacks_oracle: bool,
    findings: Vec<Finding>,
    quotations: String,
}

#[derive(Debug)]
struct Finding {
    outcome: Outcome,
    message: String,
    detail: String,
    /// Only these can be known differences.
    is_subjects: bool,
}

impl Verdict {
    pub fn new(route: Route) -> Self {
        Self {
            route,
            answer: None,
            step: None,
            lacks_oracle: false,
            findings: Vec::new(),
            quotations: String::new(),
        }
    }

    fn worst(&self) -> Option<&Finding> {
        self.findings
            .iter()
            .rev()
            .max_by_key(|finding| finding.outcome)
    }

    pub fn outcome(&self) -> Outcome {
        self.worst()
            .map_or(Outcome::Agree, |finding| finding.outcome)
    }

    pub fn message(&self) -> String {
        self.worst()
            .map(|finding| finding.message.clone())
            .unwrap_or_default()
    }

    /// Every finding's diff, then what the subjects printed.
    pub fn detail(&self) -> String {
        let mut detail = String::new();
        for finding in &self.findings {
            if self.findings.len() > 1 {
                detail.extend([&finding.message, "\n"]);
            }
            detail.push_str(&finding.detail);
        }
        if self.outcome().fails() {
            detail + &self.quotations
        } else {
            detail
        }
    }

    pub fn add(&mut self, outcome: Outcome, message: impl Into<String>, detail: &str) {
        let detail = detail
            .lines()
            .flat_map(|line| [escape(line), "\n".to_owned()])
            .collect();
        self.findings.push(Finding {
            outcome,
            message: message.into(),
            detail,
            is_subjects: outcome == Outcome::Differ,
        });
    }

    pub fn skip(&mut self, reason: impl Into<String>) {
        self.add(Outcome::Skip, reason, "");
    }

    fn blame_subject(&mut self, is_subjects: bool) {
        self.findings
            .last_mut()
            .into_iter()
            .for_each(|finding| finding.is_subjects = is_subjects);
    }

    /// Runs `subject`. Any end but an observation becomes a finding.
    pub fn observe(
        &mut self,
        subject: &Subject,
        case: &Case,
        setting: &Setting,
        time_limit: TimeLimit,
    ) -> Option<Run> {
        let (name, time_limit) = (subject.name(), time_limit.of(case));
        match subject.observe(case, setting, time_limit) {
            Ok(subject::Outcome::Observed(run)) => return Some(run),
            Ok(subject::Outcome::Unavailable(reason)) => self.skip(reason),
            Ok(subject::Outcome::Crashed(cause)) => {
                self.add(Outcome::Crash, format!("{name} crashed"), &cause)
            }
            Ok(subject::Outcome::TimedOut) => self.add(
                Outcome::Timeout,
                format!("{name} passed the time limit of {} s", time_limit.as_secs()),
                "",
            ),
            Err(error) => self.add(Outcome::Error, error.to_string(), ""),
        }
        let broke_down = self
            .findings
            .last()
            .is_some_and(|finding| matches!(finding.outcome, Outcome::Crash | Outcome::Timeout));
        let is_oracle = matches!(subject, Subject::Cmake(_));
        self.lacks_oracle |= broke_down && is_oracle;
        self.blame_subject(broke_down && !is_oracle);
        None
    }

    /// Adds a finding if two named observations differ, and says whether they do.
    pub fn compare(
        &mut self,
        outcome: Outcome,
        expected: (&str, &Observation),
        actual: (&str, &Observation),
    ) -> bool {
        let differs = expected.1 != actual.1;
        if differs {
            let message = format!("{} differs from {}", actual.0, expected.0);
            let mut differences = expected.1.diff(actual.1);
            // If one side stops early, that is the news, and not each answer that it never gave.
            let stops = [expected.1.stopped_in(), actual.1.stopped_in()];
            let stop = stops
                .into_iter()
                .flatten()
                .min()
                .filter(|_| stops[0] != stops[1]);
            differences.retain(|difference| !matches!(difference.key.section, Section::Step(number) if stop.is_some_and(|stop| number >= stop)));
            self.add_differences(outcome, &message, &differences, (expected.0, actual.0));
            self.step = self.step.or(stop);
        }
        differs
    }

    pub fn hold_to_case(&mut self, name: &str, unmet: Vec<Difference>) {
        if !unmet.is_empty() {
            self.add_differences(
                Outcome::Unexpected,
                &format!("{name} does not give what the case expects"),
                &unmet,
                ("the case", name),
            );
            self.blame_subject(name != "CMake");
        }
    }

    fn add_differences(
        &mut self,
        outcome: Outcome,
        message: &str,
        differences: &[Difference],
        sides: (&str, &str),
    ) {
        let Some(first) = differences.first().map(|difference| &difference.key) else {
            return;
        };
        if let Section::Step(number) = first.section {
            self.step.get_or_insert(number);
        }
        self.add(
            outcome,
            format!("{message} ({}: {})", first.section, escape(&first.name)),
            &diff_text(differences, sides.0, sides.1),
        );
    }

    /// Keeps some output to show beside a failure.
    pub fn quote(&mut self, name: &str, output: &str) {
        self.attach(&format!("{name} printed:"), output);
    }

    pub fn attach(&mut self, heading: &str, text: &str) {
        let mut lines = text
            .lines()
            .filter(|line| !line.trim().is_empty())
            .peekable();
        if lines.peek().is_some() {
            self.quotations.extend([heading, "\n"]);
            self.quotations.extend(
                lines
                    .by_ref()
                    .take(QUOTED_LINES)
                    .map(|line| format!("  | {}\n", escape(line))),
            );
            self.quotations.extend(
                Some(lines.count())
                    .filter(|more| *more > 0)
                    .map(|more| format!("  | ({more} more lines)\n")),
            );
        }
    }

    /// Applies an entry of the known differences in `list`.
    pub fn excuse(&mut self, reason: &str, list: &Path) {
        if self.outcome() == Outcome::Agree {
            return self.add(
                Outcome::NoLongerDiffers,
                format!("it agrees now; remove it from {}", list.display()),
                "",
            );
        }
        for finding in self
            .findings
            .iter_mut()
            .filter(|finding| finding.is_subjects)
        {
            finding.outcome = Outcome::Known;
            finding.message = reason.to_owned();
        }
    }
}
