//! All that is found about one case on one release and platform.

use super::TimeLimit;
use crate::case::Case;
use crate::observation::{Difference, Observation, Run, Section, diff_text, escape};
use crate::plan::Setting;
use crate::platform::{Platform, Route};
use crate::releases::Version;
use crate::report::{Advice, Judgement, Oracle, Outcome};
use crate::subject::{self, Participant, Party};
use std::path::Path;
use std::sync::Arc;

/// How much of a subject's stderr is shown.
pub(super) const QUOTED_LINES: usize = 40;

#[derive(Debug)]
pub(crate) struct Verdict {
    pub route: Route,
    /// CMake's answer.
    pub answer: Option<Arc<Observation>>,
    /// The release that was compared with, and its answer.
    pub baseline: Option<(Version, Observation)>,
    /// The first step with a difference.
    pub step: Option<usize>,
    /// Whether CMake itself crashed or hung, so that nothing could be judged.
    pub lacks_oracle: bool,
    /// How many facts were left out as unspecified.
    pub unspecified: usize,
    /// Whether `bless` would refuse CMake's answer.
    pub(super) is_refused: bool,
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
            baseline: None,
            step: None,
            lacks_oracle: false,
            unspecified: 0,
            is_refused: false,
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

    /// As the result of a live run on this machine.
    pub fn here(&self, release: &Version) -> Judgement {
        Judgement {
            release: release.clone(),
            platform: Platform::host(),
            oracle: Oracle::Live,
            route: self.route,
            outcome: self.outcome(),
            message: self.message(),
            detail: self.detail(),
            advice: Advice::default(),
            line: None,
            answer: None,
            milliseconds: 0,
            unspecified: self.unspecified,
            is_baseline: false,
            is_blessable: self.is_blessable(),
        }
    }

    /// Whether recording CMake's answer would cure it.
    pub fn is_blessable(&self) -> bool {
        let is_goldens = matches!(
            self.outcome(),
            Outcome::MissingGolden | Outcome::StaleGolden | Outcome::CmakeChanged
        );
        is_goldens && !self.is_refused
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

    /// Adds a line to the last finding.
    pub fn remark(&mut self, remark: &str) {
        if let Some(finding) = self.findings.last_mut() {
            finding.detail.extend([&escape(remark), "\n"]);
        }
    }

    fn blame(&mut self, party: Party) {
        if let Some(finding) = self.findings.last_mut() {
            finding.is_subjects = party != Party::Cmake;
        }
    }

    /// Runs `subject`. Any end but an observation becomes a finding, except that a fault of real CMake on the
    /// project is that release's answer.
    pub fn observe(
        &mut self,
        subject: &Participant,
        case: &Case,
        setting: &Setting,
        time_limit: TimeLimit,
    ) -> Option<Run> {
        let (party, time_limit) = (subject.party, time_limit.of(case));
        match subject.observe(case, setting, time_limit) {
            Ok(subject::Outcome::Observed(run)) => {
                self.unspecified = self.unspecified.max(run.unspecified);
                return Some(run);
            }
            Ok(subject::Outcome::Crashed(crash)) if crash.is_fault && party == Party::Cmake => {
                return Some(Run {
                    observation: Observation::crash(),
                    stderr: crash.to_string(),
                    started: true,
                    ..Run::default()
                });
            }
            Ok(subject::Outcome::Crashed(crash)) => self.crash(party, &crash.to_string()),
            Ok(subject::Outcome::TimedOut) => {
                let message = format!(
                    "{party} passed the time limit of {} s",
                    time_limit.as_secs()
                );
                self.breakdown(party, Outcome::Timeout, message, "");
            }
            Ok(subject::Outcome::Unavailable(reason)) => self.skip(reason),
            Err(error) => self.add(Outcome::Error, error.to_string(), ""),
        }
        None
    }

    pub fn crash(&mut self, party: Party, report: &str) {
        self.breakdown(party, Outcome::Crash, format!("{party} crashed"), report);
    }

    fn breakdown(&mut self, party: Party, outcome: Outcome, message: String, detail: &str) {
        self.add(outcome, message, detail);
        self.lacks_oracle |= party == Party::Cmake;
        self.blame(party);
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
            if let Some((name, _)) = [expected, actual].iter().find(|side| side.1.is_crash()) {
                let other = if expected.1.is_crash() {
                    actual.0
                } else {
                    expected.0
                };
                self.add(outcome, format!("{name} crashes, and {other} does not"), "");
                return true;
            }
            let message = format!("{} differs from {}", actual.0, expected.0);
            let mut differences = expected.1.diff(actual.1);
            // If one side stops early, that is the news, and not each answer that it never gave.
            let stops = [expected.1.stopped_in(), actual.1.stopped_in()];
            let stop = stops
                .into_iter()
                .flatten()
                .min()
                .filter(|_| stops[0] != stops[1]);
            let is_reached = |section| match (section, stop) {
                (Section::Step(number), Some(stop)) => number < stop,
                _ => true,
            };
            differences.retain(|difference| is_reached(difference.key.section));
            self.add_differences(outcome, &message, &differences, (expected.0, actual.0));
            self.step = self.step.or(stop);
        }
        differs
    }

    pub fn hold_to_case(&mut self, party: Party, unmet: &[Difference]) {
        if !unmet.is_empty() {
            let message = format!("{party} does not give what the case expects");
            self.add_differences(
                Outcome::Unexpected,
                &message,
                unmet,
                ("the case", &party.to_string()),
            );
            self.blame(party);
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
    pub fn quote(&mut self, name: impl std::fmt::Display, output: &str) {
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
        if self.findings.is_empty() {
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
