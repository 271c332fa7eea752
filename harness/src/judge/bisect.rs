//! Goes through the releases for a case or a project, and finds each one where the answer changes.

use super::compare::{Answered, between, contrast};
use super::history::{Candidate, History, candidates};
use super::{Column, Reply, TimeLimit, Verdict};
use crate::case::Case;
use crate::error::{Error, Result};
use crate::experiment::Contrast;
use crate::golden::Golden;
use crate::observation::Observation;
use crate::plan::Setting;
use crate::platform::Platform;
use crate::project::{Project, Stop};
use crate::releases::{self, Feature, Spec, System, Version};
use crate::report::Outcome;
use std::time::Duration;

/// A project whose configure takes longer is not run on every series.
const SLOW: Duration = Duration::from_secs(2);

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Thoroughness {
    /// The two ends, and the halves of what lies between answers that differ.
    Halve,
    /// Each series too, since an answer may change and change back.
    Series,
    EveryPatch,
}

pub(crate) struct Bisection<'a> {
    pub case: &'a Case,
    pub platform: Platform,
    pub specs: &'a [Spec],
    pub thoroughness: Thoroughness,
    pub time_limit: TimeLimit,
}

#[derive(Default)]
pub(crate) struct Bisected {
    /// Oldest first.
    pub answers: Vec<Answered>,
    /// Why a change may lie earlier than is named.
    pub obstacle: Option<Error>,
    pub notes: Vec<String>,
}

impl Bisection<'_> {
    /// Without `specs`, a project starts at the oldest release that it claims to work with.
    pub fn candidates(&self, system: System) -> Result<Vec<Candidate>> {
        let mut candidates = candidates(self.specs, system)?;
        candidates.retain(|it| self.case.exclusion(self.platform, &it.release).is_none());
        if let Some(project) = self
            .case
            .project
            .as_ref()
            .filter(|_| self.specs.is_empty())
            .map(Project::of)
        {
            let declared = project
                .minimum()
                .map_or(Feature::FullRecording.since(), |it| it.series());
            let oldest = declared.max(project.first_to_read_preset().unwrap_or_default());
            let is_admitted = |it: &Candidate| {
                it.release.series() >= oldest
                    && project
                        .minimum()
                        .is_none_or(|minimum| minimum <= it.release)
            };
            let first = candidates.iter().position(is_admitted).unwrap_or(0);
            candidates.drain(..first.min(candidates.len().saturating_sub(2)));
        }
        Ok(candidates)
    }

    pub fn run(&self, candidates: Vec<Candidate>, system: System) -> Result<Bisected> {
        let column = |spec: &Spec| {
            Ok::<_, Error>(Column::live(std::slice::from_ref(spec), self.platform)?.pop())
        };
        let mut case = self.case.clone();
        if let ([first, .., last], Some(_)) = (&candidates[..], &case.project) {
            releases::fetch_ahead(&[first.spec.clone(), last.spec.clone()], &[system])?;
            let ends = [column(&first.spec)?, column(&last.spec)?];
            case = Column::with_common_generator(&case, &Vec::from_iter(ends.iter().flatten()));
        }
        let ask = |spec: &Spec| match column(spec)?.map(|column| {
            (
                Answered::ask(case.clone(), &column, self.time_limit),
                column,
            )
        }) {
            Some((Ok(answered), _)) => Ok(Some(answered)),
            Some((Err(verdict), column)) if verdict.outcome().fails() => Err(Error::new(format!(
                "{}: {}\n{}",
                column.setting.release,
                verdict.message(),
                verdict.detail()
            ))),
            _ => Ok(None),
        };
        let mut history = History::new(candidates, system, &ask);
        history.ask_ends()?;
        let mut notes = Vec::new();
        let ends = Vec::from_iter(
            history
                .answers()
                .into_iter()
                .filter_map(|it| it.reply.recording.clone()),
        );
        let longest = ends.iter().map(|it| it.duration).max().unwrap_or_default();
        let is_slow = longest > SLOW && self.thoroughness == Thoroughness::Series;
        if is_slow && history.shortfall().is_some() {
            notes.push(format!(
                "a configure takes {:.1} s, so the range is halved rather than asked throughout",
                longest.as_secs_f64()
            ));
        }
        // Between two ends that both stop there may be releases that do not.
        let has_success = ends.is_empty() || ends.iter().any(|it| it.stop.is_none());
        if !(is_slow || self.thoroughness == Thoroughness::Halve) || !has_success {
            // What is fetched already costs little to ask, unless that is every patch for a project.
            let is_range = self
                .specs
                .iter()
                .any(|spec| spec.is_plural() && *spec != Spec::All);
            let is_cheap = |it: &Candidate| {
                (ends.is_empty() || is_range && has_success)
                    && releases::is_fetched(&it.spec, system)
            };
            history.ask_each(|it| {
                self.thoroughness == Thoroughness::EveryPatch || it.is_landmark || is_cheap(it)
            })?;
        }
        let obstacle = history.narrow(|old, new| self.differ([old, new]))?;
        notes.extend(history.shortfall());
        Ok(Bisected {
            answers: history.into_answers(),
            obstacle,
            notes,
        })
    }

    fn differ(&self, sides: [&Answered; 2]) -> bool {
        let ending = |side: &Answered| {
            let stop = side
                .reply
                .recording
                .as_ref()
                .and_then(|it| it.stop.as_ref());
            (
                side.reply.breakdown(),
                stop.map(std::mem::discriminant::<Stop>),
            )
        };
        ending(sides[0]) != ending(sides[1])
            || between(sides, self.time_limit).outcome() == Outcome::Differ
    }

    /// The history that a golden holds.
    pub fn recorded(&self, golden: Option<&Golden>) -> Result<Bisected> {
        let (case, platform) = (self.case, self.platform);
        let Some(row) = golden.and_then(|golden| golden.row(case)) else {
            return Ok(Bisected::default());
        };
        if row.is_stale(case) {
            return Err(
                Error::new("the case has changed since it was blessed").fix("bless it again")
            );
        }
        let is_all = self.specs.iter().all(|spec| *spec == Spec::All);
        let mut columns =
            Column::replayed(if is_all { &[Spec::Every] } else { self.specs }, platform)?;
        // A patch that was never asked is only held to its series, and cannot be where a change begins.
        let (series, asked) = (releases::pinned(), Vec::from_iter(row.questions()));
        let is_known = |release: &Version| {
            let is_asked = |it: &Setting| {
                it.target.platform == platform
                    && row.has_asked(&Setting {
                        release: release.clone(),
                        ..*it
                    })
            };
            !is_all || series.contains(release) || asked.iter().any(is_asked)
        };
        columns
            .retain(|column| column.exclusion(case).is_none() && is_known(&column.setting.release));
        let answered = |column: Column| {
            let reply = Reply::recorded(
                Observation::clone(row.answer(&column.setting)?.observation),
                case,
                &column,
            );
            let case = case.clone();
            Some(Answered {
                column,
                case,
                reply,
            })
        };
        Ok(Bisected {
            answers: columns.into_iter().filter_map(answered).collect(),
            ..Bisected::default()
        })
    }
}

impl Bisected {
    /// Each answer beside the one before it. One that follows a breakdown is also beside the last whole one.
    fn pairs(&self) -> impl Iterator<Item = ([&Answered; 2], bool)> {
        let is_whole = |it: &&Answered| {
            it.reply.breakdown().is_none() && it.reply.recording.iter().all(|it| it.stop.is_none())
        };
        self.answers
            .windows(2)
            .enumerate()
            .flat_map(move |(at, pair)| {
                let has_recovered = !is_whole(&&pair[0]) && is_whole(&&pair[1]);
                let whole = self.answers[..at]
                    .iter()
                    .rfind(is_whole)
                    .filter(|_| has_recovered);
                [([&pair[0], &pair[1]], true)]
                    .into_iter()
                    .chain(whole.map(|whole| ([whole, &pair[1]], false)))
            })
    }

    /// The verdict on each release but the first.
    pub fn verdicts(&self, time_limit: TimeLimit) -> Vec<(&Column, Verdict)> {
        let verdict = |(sides, is_next): ([&Answered; 2], bool)| {
            let mut verdict = between(sides, time_limit);
            let ending = match sides.map(|it| it.reply.breakdown()) {
                [Some(old), None] => Some((Outcome::Differ, format!("no longer {old}"))),
                [Some(old), Some(new)] => Some((
                    if old == new {
                        Outcome::Agree
                    } else {
                        Outcome::Differ
                    },
                    new.to_owned(),
                )),
                [None, _] => None,
            };
            if let Some((outcome, how)) = ending {
                verdict = Verdict::new(verdict.route);
                verdict.add(outcome, format!("{} {how}", sides[1].name()), "");
            }
            // Only the first release needs a result of its own as the baseline.
            verdict
                .baseline
                .take_if(|_| !std::ptr::eq(sides[0], &self.answers[0]) || !is_next);
            (is_next || verdict.outcome().fails()).then_some(verdict)
        };
        self.pairs()
            .filter_map(|pair| Some((&pair.0[1].column, verdict(pair)?)))
            .collect()
    }

    /// The same for a project, lookup by lookup.
    pub fn steps(&self, time_limit: TimeLimit) -> Vec<Contrast> {
        let step = |(sides, is_next)| {
            contrast(sides, time_limit).filter(|it| is_next || it.comparison.differs())
        };
        self.pairs().filter_map(step).collect()
    }

    /// Names the oldest release that configures a project, if the oldest that was asked does not.
    pub fn oldest_working(&self) -> Option<String> {
        let works = |it: &Answered| {
            it.reply
                .recording
                .as_ref()
                .is_some_and(|it| it.stop.is_none())
        };
        let oldest = &self.answers[self.answers.iter().position(works).filter(|at| *at > 0)?];
        let declared = Project::of(oldest.case.project.as_ref()?)
            .policy_versions()
            .map(|it| format!("; its cmake_minimum_required says {it}"));
        Some(format!(
            "the oldest release that configures the project is {}{}",
            oldest.name(),
            declared.unwrap_or_default()
        ))
    }
}
