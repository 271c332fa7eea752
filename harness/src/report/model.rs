//! What a run found, as `--json` stores it. `REPORTS.md` is the format's manual.

use std::collections::BTreeMap;
use std::fmt;

use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

use super::{Advice, Change, Outcome};
use crate::corpus::Shard;
use crate::platform::{Platform, Route, word};
use crate::releases::Version;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Report {
    /// One entry per run and platform; a merged report has those of all its parts.
    pub runs: Vec<Run>,
    pub cases: Vec<Case>,
    #[serde(default)]
    pub problems: Vec<Problem>,
    /// The corpus's rule list, empty outside a corpus.
    #[serde(default)]
    pub rules: Vec<Rule>,
}

/// What was asked of one invocation.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Run {
    /// What was judged: `cmfind`, the `--subject` command, or `cmake` alone.
    pub subject: String,
    /// The machine that the harness ran on.
    #[serde(with = "word")]
    pub host: Platform,
    #[serde(with = "word")]
    pub platform: Platform,
    pub releases: Vec<Version>,
    pub oracle: Oracle,
    /// The same for all shards of one run: see [`Run::selection_of`].
    pub selection: String,
    pub shard: Option<Shard>,
    #[serde(default)]
    pub kind: Kind,
}

/// What a run's cases are.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Kind {
    #[default]
    Cases,
    /// The lookups of a real project.
    Project,
    /// Projects, each with one result.
    Projects,
    /// The checks of an installed package.
    Package,
}

impl Run {
    /// A digest of the ids of all selected cases, before sharding.
    pub fn selection_of<'a>(ids: impl IntoIterator<Item = &'a str>) -> String {
        let mut ids: Vec<_> = ids.into_iter().collect();
        ids.sort_unstable();
        format!("{:.16x}", Sha256::digest(ids.join("\n")))
    }
}

/// Where CMake's answer came from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Oracle {
    Live,
    Golden,
}

/// A case, or one row of its matrix.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Case {
    /// Unique and the same on every machine. What precedes its first `/` is the area.
    pub id: String,
    pub title: String,
    /// Relative to the working directory where possible, with `/` between names.
    pub file: String,
    #[serde(default)]
    pub rules: Vec<String>,
    /// The file's text.
    #[serde(default)]
    pub source: String,
    /// The fixture, an entry each: `a/zed.h`, `a/share/` or `a/lib64 -> lib`.
    #[serde(default)]
    pub tree: Vec<String>,
    /// CMake's distinct answers, which the results point into.
    #[serde(default)]
    pub answers: Vec<String>,
    pub results: Vec<Judgement>,
}

impl Case {
    /// Keeps an answer of CMake's once, and returns the number to put in a [`Judgement`].
    pub fn answer(&mut self, text: &str) -> usize {
        self.answers
            .iter()
            .position(|known| known == text)
            .unwrap_or_else(|| {
                self.answers.push(text.to_owned());
                self.answers.len() - 1
            })
    }

    /// Its results, but for baselines.
    pub fn judged(&self) -> impl Iterator<Item = &Judgement> {
        self.results.iter().filter(|result| !result.is_baseline)
    }

    pub(super) fn area(&self) -> &str {
        // A matrix row's values follow the path, and may hold slashes of their own.
        let path = self.id.split(" [").next().unwrap_or_default();
        let Some((directory, _)) = path.rsplit_once('/') else {
            return "cases";
        };
        // Outside a corpus the id is a path, whose first name says nothing.
        let is_telling = |first: &&str| !matches!(*first, "" | "..") && !first.ends_with(':');
        directory
            .split('/')
            .next()
            .filter(is_telling)
            .unwrap_or(directory)
    }
}

/// One case on one release and platform.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Judgement {
    pub release: Version,
    #[serde(with = "word")]
    pub platform: Platform,
    pub oracle: Oracle,
    /// How real CMake was run, now or when the golden was blessed.
    #[serde(with = "word")]
    pub route: Route,
    pub outcome: Outcome,
    /// One line: what differs, or the reason for a skip or a known difference.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub message: String,
    /// The diff, then anything else that helps, without colour.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub detail: String,
    /// Its text also ends `detail`, where readers of older reports look for it.
    #[serde(flatten)]
    pub advice: Advice,
    /// What changes in a project. The first one's advice is the result's own.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub changes: Vec<Change>,
    /// What sets this side of a project apart from the other.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub side: Option<String>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub warnings: Vec<String>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub notes: Vec<String>,
    /// How many of a project's changes were ignored, as the user asked.
    #[serde(default, skip_serializing_if = "is_zero")]
    pub ignored: usize,
    /// The line of the case's file to point at.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub line: Option<usize>,
    /// CMake's answer, from [`Case::answer`].
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub answer: Option<usize>,
    #[serde(default)]
    pub milliseconds: u64,
    /// How many facts were not compared, since CMake leaves them open.
    #[serde(default, skip_serializing_if = "is_zero")]
    pub unspecified: usize,
    /// Whether it only holds the answer that another release's is compared with. No total counts it.
    #[serde(
        default,
        rename = "baseline",
        skip_serializing_if = "std::ops::Not::not"
    )]
    pub is_baseline: bool,
    /// Whether recording CMake's answer would cure the failure.
    #[serde(skip)]
    pub is_blessable: bool,
}

impl Judgement {
    /// Adds the place, the cause and the cure, in place of any that it had.
    pub fn advise(&mut self, advice: Advice) {
        self.detail = format!("{}{advice}", self.evidence());
        self.advice = advice;
    }

    /// `detail` without the advice.
    pub fn evidence(&self) -> &str {
        (self.detail.strip_suffix(&self.advice.to_string())).unwrap_or(&self.detail)
    }
}

fn is_zero(count: &usize) -> bool {
    *count == 0
}

/// A fault that belongs to no result, such as a case that does not parse.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Problem {
    pub outcome: Outcome,
    pub file: Option<String>,
    pub line: Option<usize>,
    pub column: Option<usize>,
    pub message: String,
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(file) = &self.file {
            let numbers: String = [self.line, self.column]
                .iter()
                .flatten()
                .map(|n| format!(":{n}"))
                .collect();
            write!(f, "{file}{numbers}: ")?;
        }
        f.write_str(&self.message)
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Rule {
    pub id: String,
    pub says: String,
}

impl Report {
    /// Every result but the baselines, beside its case.
    pub fn results(&self) -> impl Iterator<Item = (&Case, &Judgement)> {
        self.cases
            .iter()
            .flat_map(|case| case.judged().map(move |result| (case, result)))
    }

    fn outcomes(&self) -> impl Iterator<Item = Outcome> {
        let of_problems = self.problems.iter().map(|problem| problem.outcome);
        self.results()
            .map(|(_, result)| result.outcome)
            .chain(of_problems)
    }

    /// How many results and problems have each outcome, skips included.
    pub fn totals(&self) -> BTreeMap<Outcome, usize> {
        let mut totals = BTreeMap::new();
        self.outcomes()
            .for_each(|outcome| *totals.entry(outcome).or_default() += 1);
        totals
    }

    /// 0 if everything agrees, 1 if something differs, 2 if something could not be judged.
    ///
    /// Among many projects, one that cannot be judged does not hide that another changes.
    pub fn exit_code(&self) -> u8 {
        let codes = || self.outcomes().map(Outcome::exit_code);
        let is_whole = self.problems.iter().all(|problem| problem.file.is_some());
        match self.has_kind(Kind::Projects) && is_whole && codes().any(|code| code == 1) {
            true => 1,
            false => codes().max().unwrap_or(0),
        }
    }

    pub fn has_kind(&self, kind: Kind) -> bool {
        self.runs.iter().any(|run| run.kind == kind)
    }

    /// How many facts were left out as unspecified.
    pub fn unspecified(&self) -> usize {
        (self.results()).fold(0, |sum, (_, result)| sum.saturating_add(result.unspecified))
    }

    /// That number in a sentence, unless it is 0.
    pub fn unspecified_note(&self) -> Option<String> {
        match self.unspecified() {
            0 => None,
            1 => Some("1 fact was left out as unspecified".to_owned()),
            count => Some(format!("{count} facts were left out as unspecified")),
        }
    }

    /// The totals in a line: `12 results: 10 agree, 2 skip`.
    pub fn recap(&self) -> String {
        let totals = self.totals();
        let parts: Vec<_> = totals
            .iter()
            .map(|(outcome, count)| format!("{count} {outcome}"))
            .collect();
        let ignored = self.ignored_note();
        match totals.values().sum() {
            0 => "no results".to_owned(),
            1 => format!("1 result: {}{ignored}", parts.concat()),
            sum => format!("{sum} results: {}{ignored}", parts.join(", ")),
        }
    }

    /// The end of a recap: `; 2 changes were ignored`, or nothing.
    pub fn ignored_note(&self) -> String {
        match self
            .results()
            .fold(0, |sum, (_, result)| result.ignored.saturating_add(sum))
        {
            0 => String::new(),
            1 => "; 1 change was ignored".to_owned(),
            count => format!("; {count} changes were ignored"),
        }
    }
}
