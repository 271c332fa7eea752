//! All that is found about one case on one release and platform.

use super::TimeLimit;
use crate::case::Case;
use crate::error::Error;
use crate::experiment::Contrast;
use crate::observation::{Difference, Observation, Run, Section, diff_text, escape};
use crate::plan::Setting;
use crate::platform::{Platform, Route};
use crate::releases::Version;
use crate::report::{Judgement, Oracle, Outcome};
use crate::subject::{self, Participant, Party};
use indexmap::IndexSet;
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
    pub warnings: IndexSet<String>,
    rulings: Vec<Ruling>,
    project: ProjectVerdict,
    quotations: String,
}

/// What only a verdict on a project has.
#[derive(Debug, Default)]
struct ProjectVerdict {
    /// The sides that differ, and the number of the ruling that says so.
    contrast: Option<(usize, Box<Contrast>)>,
    notes: Vec<String>,
    ignored: usize,
}

#[derive(Debug)]
struct Ruling {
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
            warnings: IndexSet::new(),
            rulings: Vec::new(),
            project: ProjectVerdict::default(),
            quotations: String::new(),
        }
    }

    fn worst(&self) -> Option<&Ruling> {
        self.rulings
            .iter()
            .rev()
            .max_by_key(|ruling| ruling.outcome)
    }

    pub fn outcome(&self) -> Outcome {
        self.worst().map_or(Outcome::Agree, |ruling| ruling.outcome)
    }

    pub fn message(&self) -> String {
        self.worst()
            .map(|ruling| ruling.message.clone())
            .unwrap_or_default()
    }

    /// For a command that cannot go on without an answer.
    pub fn into_error(self) -> Error {
        Error::new(format!("{}\n{}", self.message(), self.detail()).trim_end())
    }

    /// As the result of a live run on this machine.
    pub fn here(&self, release: &Version) -> Judgement {
        let changes = self
            .project
            .contrast
            .as_ref()
            .map(|(_, it)| it.changes())
            .unwrap_or_default();
        Judgement {
            release: release.clone(),
            platform: Platform::host(),
            oracle: Oracle::Live,
            route: self.route,
            outcome: self.outcome(),
            message: self.message(),
            detail: self.detail(),
            advice: changes
                .first()
                .map(|it| it.advice.clone())
                .unwrap_or_default(),
            changes,
            side: None,
            warnings: self.warnings.iter().cloned().collect(),
            notes: self.project.notes.clone(),
            ignored: self.project.ignored,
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
            Outcome::MissingGolden
                | Outcome::StaleGolden
                | Outcome::CmakeChanged
                | Outcome::LockChanged
        );
        is_goldens && !self.is_refused
    }

    /// Every ruling's diff, then what the subjects printed.
    pub fn detail(&self) -> String {
        let mut detail = String::new();
        for ruling in &self.rulings {
            if self.rulings.len() > 1 {
                detail.extend([&ruling.message, "\n"]);
            }
            detail.push_str(&ruling.detail);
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
        self.rulings.push(Ruling {
            outcome,
            message: message.into(),
            detail,
            is_subjects: outcome == Outcome::Differ,
        });
    }

    pub fn skip(&mut self, reason: impl Into<String>) {
        self.add(Outcome::Skip, reason, "");
    }

    /// Adds a line to the last ruling.
    pub fn remark(&mut self, remark: &str) {
        if let Some(ruling) = self.rulings.last_mut() {
            ruling.detail.extend([&escape(remark), "\n"]);
        }
    }

    fn blame(&mut self, party: Party) {
        if let Some(ruling) = self.rulings.last_mut() {
            ruling.is_subjects = party != Party::Cmake;
        }
    }

    /// Runs `subject`. Any end but an observation becomes a ruling, except that a fault of real CMake on the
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
                self.warnings
                    .extend(run.recording.iter().flat_map(|it| it.remarks.clone()));
                return Some(run);
            }
            Ok(subject::Outcome::Crashed(crash)) if crash.is_own_doing && party == Party::Cmake => {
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

    pub(super) fn breakdown(
        &mut self,
        party: Party,
        outcome: Outcome,
        message: String,
        detail: &str,
    ) {
        self.add(outcome, message, detail);
        self.lacks_oracle |= party == Party::Cmake;
        self.blame(party);
    }

    /// Adds a ruling if two named observations differ, and says whether they do.
    pub fn compare(
        &mut self,
        outcome: Outcome,
        expected: (&str, &Observation),
        actual: (&str, &Observation),
    ) -> bool {
        let steps = [expected.1, actual.1].map(Observation::of_steps);
        let (expected, actual) = ((expected.0, &*steps[0]), (actual.0, &*steps[1]));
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

    /// Adds a ruling if two sides of a project differ or both stop, and says whether it has.
    pub fn contrast(&mut self, outcome: Outcome, contrast: Contrast) -> bool {
        self.take_remarks(&contrast);
        if contrast.seen().iter().all(|side| side.stop.is_some()) {
            let errors = super::changes::stops(contrast.sides.iter());
            self.add(
                Outcome::Error,
                "the project configures on neither side",
                &errors,
            );
            return true;
        }
        let changes = contrast.changes();
        let Some(first) = changes.first() else {
            return false;
        };
        let message = match changes.len() - 1 {
            0 => first.message.clone(),
            1 => format!("{}, and there is 1 more change", first.message),
            more => format!("{}, and there are {more} more changes", first.message),
        };
        self.add(contrast.outcome(outcome), message, &listing(&changes));
        self.project.contrast = Some((self.rulings.len() - 1, Box::new(contrast)));
        true
    }

    pub(super) fn take_remarks(&mut self, contrast: &Contrast) {
        self.warnings.extend(contrast.warnings());
        self.project.notes.extend(contrast.notes());
        self.project.ignored = self.project.ignored.max(contrast.comparison.ignored);
    }

    pub(super) fn has_changes(&self) -> bool {
        self.project.contrast.is_some()
    }

    /// Runs the experiments on a project that has changed.
    pub(super) fn find_causes(&mut self) {
        if let Some((ruling, contrast)) = &mut self.project.contrast {
            contrast.find_causes();
            self.rulings[*ruling].detail = listing(&contrast.changes());
        }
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
        if self.rulings.is_empty() {
            return self.add(
                Outcome::NoLongerDiffers,
                format!("it agrees now; remove it from {}", list.display()),
                "",
            );
        }
        for ruling in self.rulings.iter_mut().filter(|ruling| ruling.is_subjects) {
            ruling.outcome = Outcome::Known;
            ruling.message = reason.to_owned();
        }
    }
}

fn listing(changes: &[crate::report::Change]) -> String {
    let entry = |it: &crate::report::Change| {
        format!(
            "{}:{}: {}\n{}",
            escape(&it.file),
            it.line,
            escape(&it.title),
            it.detail()
        )
    };
    changes.iter().map(entry).collect()
}
