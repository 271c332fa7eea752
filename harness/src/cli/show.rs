//! Results as text for a terminal. Colour is always written, and dropped on the way out where it is unwanted.

use crate::corpus::{CaseFile, Corpus};
use crate::error::Error;
use crate::judge::Judged;
use crate::observation::escape;
use crate::plan::Setting;
use crate::plan::script::quote;
use crate::platform::{Platform, Target, slashed};
use crate::releases::Version;
use crate::report::{Case, Judgement, Outcome, Problem, Report};
pub(crate) use crate::text::defuse;
use anstyle::{AnsiColor, Style};
use indexmap::{IndexMap, IndexSet};
use std::fmt::{Display, Write as _};
use std::io::Write as _;

pub(crate) const BOLD: Style = Style::new().bold();
pub(crate) const FAINT: Style = Style::new().dimmed();
pub(crate) const GOOD: Style = AnsiColor::Green.on_default();
pub(crate) const NOTABLE: Style = AnsiColor::Yellow.on_default();
pub(crate) const BAD: Style = AnsiColor::Red.on_default();
const RECAP_LINES: usize = 40;

/// Writes to stdout. A closed pipe must not cost the reports or the exit code.
pub(crate) fn print(text: &str) {
    let _ = anstream::stdout().write_all(defuse(text).as_bytes());
}

pub(crate) fn error(message: impl Display) {
    let text = format!("{BAD}error{BAD:#}: {}\n", escape_lines(message));
    let _ = anstream::stderr().write_all(defuse(&text).as_bytes());
}

pub(crate) fn escape_lines(text: impl Display) -> String {
    Vec::from_iter(text.to_string().lines().map(escape)).join("\n")
}

pub(crate) fn warning(warning: &Error) -> String {
    line(NOTABLE, "warning", escape_lines(warning))
}

/// A line that starts with a coloured word.
pub(crate) fn line(style: Style, word: impl Display, rest: impl Display) -> String {
    format!("{style}{:<9}{style:#} {rest}\n", word.to_string())
}

fn outcome_line(outcome: Outcome, rest: impl Display) -> String {
    let style = match outcome {
        Outcome::Agree => GOOD,
        _ if outcome.fails() => BAD.bold(),
        _ => NOTABLE,
    };
    line(style, outcome, rest)
}

pub(crate) fn problem(problem: &Problem) -> String {
    outcome_line(problem.outcome, escape_lines(problem))
}

/// Says what is shown of each case.
#[derive(Clone, Copy, Default)]
pub(crate) struct Presenter<'a> {
    /// Leave out what passes.
    pub is_quiet: bool,
    pub shows_answers: bool,
    /// The labelled commands to offer for a failure.
    pub advice: Option<&'a Advice<'a>>,
}

pub(crate) type Advice<'a> = dyn Fn(&Case, &Judgement) -> Vec<(&'static str, String)> + Sync + 'a;

impl Presenter<'_> {
    /// Moves a file's results into the report, and gives their text.
    pub fn collect(&self, judged: Judged, report: &mut Report) -> String {
        let text = self.file(&judged);
        report.cases.extend(judged.cases);
        report.problems.extend(judged.problems);
        text
    }

    pub fn file(&self, judged: &Judged) -> String {
        (judged.warnings.iter().map(warning))
            .chain(judged.cases.iter().map(|case| self.case(case)))
            .chain(judged.problems.iter().map(problem))
            .collect()
    }

    pub fn case(&self, case: &Case) -> String {
        let mut out = String::new();
        // Releases whose diagnostics differ only in wording fail alike.
        let groups = group(case, |result| {
            (
                result.outcome,
                &result.message,
                result
                    .detail
                    .split(":\n  | ")
                    .next()
                    .map(|text| text.trim_end_matches(|c| c != '\n')),
            )
        });
        for results in groups.values() {
            let Some(first) = results.first() else {
                continue;
            };
            let scope = if groups.len() > 1 || first.outcome.fails() {
                format!(" on {}", scope(case, results))
            } else {
                String::new()
            };
            let name = format!("{}{FAINT}{scope}{FAINT:#}", escape(&case.id));
            if first.outcome.fails() {
                out.push_str(&outcome_line(first.outcome, name));
                out.push_str(&self.failure(case, first));
            } else if !self.is_quiet {
                let reason = if first.message.is_empty() {
                    String::new()
                } else {
                    format!(": {}", escape(&first.message))
                };
                out.push_str(&outcome_line(first.outcome, name + &reason));
            }
        }
        out += &remarks(case.judged(), self.is_quiet);
        if self.shows_answers {
            out.push_str(&answers(case));
        }
        out
    }

    fn failure(&self, case: &Case, result: &Judgement) -> String {
        let mut out = String::new();
        // A project's changes have places of their own.
        if result.changes.is_empty() {
            out += &format!(
                "  {}\n",
                heading(&case.file, result.line.unwrap_or(1), &case.title)
            );
        }
        if !result.detail.contains(&result.message) {
            let _ = writeln!(out, "  {}", escape_lines(&result.message));
        }
        out + &diff(&result.detail) + &self.commands(case, result) + "\n"
    }

    fn commands(&self, case: &Case, result: &Judgement) -> String {
        let commands = self.advice.iter().flat_map(|advice| advice(case, result));
        commands
            .map(|(label, command)| format!("  {FAINT}{label}:{FAINT:#} {command}\n"))
            .collect()
    }

    /// What the experiments have added to a verdict that has been shown.
    pub fn causes(&self, case: &Case) -> String {
        let mut out = String::new();
        for result in case.judged().filter(|result| result.outcome.fails()) {
            for change in &result.changes {
                let advice = crate::report::Advice {
                    place: None,
                    ..change.advice.clone()
                }
                .to_string();
                out += &line(
                    NOTABLE,
                    "cause",
                    heading(&change.file, change.line, &change.title),
                );
                out += &indented(if advice.is_empty() {
                    "why: no cause was found"
                } else {
                    &advice
                });
            }
            out += &self.commands(case, result);
        }
        out
    }
}

pub(crate) fn heading(file: &str, line: usize, title: &str) -> String {
    format!("{}:{line}: {BOLD}{}{BOLD:#}", escape(file), escape(title))
}

fn indented(text: &str) -> String {
    text.lines().map(|line| format!("  {line}\n")).collect()
}

/// The warnings of some results and, unless `is_quiet`, their notes. Each is told once.
pub(crate) fn remarks<'a>(results: impl Iterator<Item = &'a Judgement>, is_quiet: bool) -> String {
    let of_result = |result: &'a Judgement| {
        let notes = result
            .notes
            .iter()
            .filter(|_| !is_quiet)
            .map(|text| ("note", text));
        result
            .warnings
            .iter()
            .map(|text| ("warning", text))
            .chain(notes)
    };
    let remarks = IndexSet::<_>::from_iter(results.flat_map(of_result));
    remarks
        .into_iter()
        .map(|(word, text)| line(NOTABLE, word, escape(text)))
        .collect()
}

/// The causes that change several projects, the widest first, each with its cure once.
pub(crate) fn by_cause(report: &Report) -> String {
    let mut out = String::new();
    for group in report.by_cause() {
        let _ = write!(
            out,
            "\n{BOLD}{}{BOLD:#}\n{}",
            group.heading(),
            indented(&group.detail())
        );
    }
    out
}

/// Indents and colours a diff.
pub(crate) fn diff(text: &str) -> String {
    let paint = |line: &str| {
        let style = match line.as_bytes() {
            [b'-', ..] => BAD,
            [b'+', ..] => GOOD,
            [b'@', ..] => AnsiColor::Cyan.on_default(),
            _ => Style::new(),
        };
        format!("  {style}{line}{style:#}\n")
    };
    text.lines().map(paint).collect()
}

fn group<'a, K: std::hash::Hash + Eq>(
    case: &'a Case,
    key: impl Fn(&'a Judgement) -> K,
) -> IndexMap<K, Vec<&'a Judgement>> {
    let mut groups: IndexMap<K, Vec<_>> = IndexMap::new();
    case.judged()
        .for_each(|result| groups.entry(key(result)).or_default().push(result));
    groups
}

fn answers(case: &Case) -> String {
    let describe = |(answer, results): (&Option<usize>, &Vec<&Judgement>)| {
        let lines: String = case
            .answers
            .get((*answer)?)?
            .lines()
            .map(|line| format!("    {line}\n"))
            .collect();
        Some(format!(
            "  {FAINT}CMake on {}:{FAINT:#}\n{lines}",
            scope(case, results)
        ))
    };
    group(case, |result| result.answer)
        .iter()
        .filter_map(describe)
        .collect()
}

/// Names some of a case's results, with neighbours as ranges: `linux 3.6.3-3.11.4 4.5.0`.
fn scope(case: &Case, chosen: &[&Judgement]) -> String {
    let is_chosen = |result: &Judgement| chosen.iter().any(|other| std::ptr::eq(*other, result));
    let mut platforms: IndexMap<Platform, String> = IndexMap::new();
    for run in case
        .results
        .chunk_by(|a, b| a.platform == b.platform && is_chosen(a) == is_chosen(b))
    {
        let _ = match run {
            [first, ..] if !is_chosen(first) => Ok(()),
            [first, .., last] => write!(
                platforms.entry(first.platform).or_default(),
                " {}-{}",
                first.release,
                last.release
            ),
            [only] => write!(
                platforms.entry(only.platform).or_default(),
                " {}",
                only.release
            ),
            [] => Ok(()),
        };
    }
    platforms
        .iter()
        .map(|(platform, releases)| format!("{platform}{releases}"))
        .collect::<Vec<_>>()
        .join(", ")
}

/// Names releases by platform, with neighbouring series as ranges: `linux 3.6.3-3.11.4 4.5.0`.
pub(crate) fn settings(settings: &[Setting]) -> String {
    let mut sorted = Vec::from_iter(settings.iter().map(|it| (it.target, &it.release)));
    sorted.sort();
    sorted.dedup();
    let pinned = crate::releases::pinned();
    let platform = |group: &[(Target, &Version)]| {
        let is_unbroken =
            |a: &(_, &Version), b: &(_, &Version)| !pinned.iter().any(|it| a.1 < it && it < b.1);
        let range = |run: &[(_, &Version)]| match run {
            [first, .., last] => format!(" {}-{}", first.1, last.1),
            _ => run.iter().map(|only| format!(" {}", only.1)).collect(),
        };
        group[0].0.to_string() + &String::from_iter(group.chunk_by(is_unbroken).map(range))
    };
    Vec::from_iter(sorted.chunk_by(|a, b| a.0 == b.0).map(platform)).join(", ")
}

/// What a corpus with a rule list, which is kept for every series and platform, still lacks for this case.
pub(crate) fn to_do(file: &CaseFile, unblessed: &[Setting]) -> String {
    if unblessed.is_empty() || !file.corpus.as_ref().is_some_and(Corpus::has_rules) {
        return String::new();
    }
    let mut platforms = Vec::from_iter(
        unblessed
            .iter()
            .map(|setting| setting.target.platform.to_string()),
    );
    platforms.dedup();
    let path = slashed(&file.path);
    let fill = command([
        "bless",
        &path,
        "--missing",
        "--cmake",
        "all",
        "--platform",
        &platforms.join(","),
    ]);
    line(
        NOTABLE,
        "to do",
        format!(
            "{} is not blessed yet on {}",
            escape(&file.id),
            settings(unblessed)
        ),
    ) + &format!("  leave that to the blessing workflow, or fetch those releases with: {fill}\n")
}

/// The failures in a line each, then the totals.
pub(crate) fn recap(report: &Report) -> String {
    let worst = |case: &Case| {
        case.results
            .iter()
            .map(|result| result.outcome)
            .max()
            .filter(|outcome| outcome.fails())
    };
    let of_cases = report
        .cases
        .iter()
        .filter_map(|case| Some((worst(case)?, case.id.as_str())));
    let of_problems = report
        .problems
        .iter()
        .filter_map(|problem| Some((problem.outcome, problem.file.as_deref()?)));
    let failures: Vec<_> = of_cases.chain(of_problems).collect();
    let mut out = String::from("\n");
    if report.cases.len() + report.problems.len() > 1 {
        out.extend(
            failures
                .iter()
                .take(RECAP_LINES)
                .map(|(outcome, name)| outcome_line(*outcome, escape(name))),
        );
        out.extend(
            failures
                .len()
                .checked_sub(RECAP_LINES + 1)
                .map(|more| format!("and {} more\n", more + 1)),
        );
    }
    out += &by_cause(report);
    out.extend((report.unspecified_note()).map(|note| format!("{FAINT}{note}{FAINT:#}\n")));
    let style = if report.exit_code() == 0 { GOOD } else { BAD }.bold();
    out + &format!("{style}{}{style:#}\n", report.recap())
}

/// A command line that a user can paste.
pub(crate) fn command<'a>(words: impl IntoIterator<Item = &'a str>) -> String {
    let under_cargo =
        std::env::var("CARGO_PKG_NAME").is_ok_and(|name| name == env!("CARGO_PKG_NAME"));
    let program = if under_cargo {
        "cargo run --release --"
    } else {
        "cmconform"
    };
    words.into_iter().fold(program.to_owned(), |line, word| {
        format!("{line} {}", escape(&quote(word)))
    })
}
