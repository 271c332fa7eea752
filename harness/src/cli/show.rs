//! Results as text for a terminal. Colour is always written, and dropped on the way out where it is unwanted.

use crate::judge::Judged;
use crate::observation::escape;
use crate::platform::Platform;
use crate::project::script::quote;
use crate::report::{Case, Judgement, Outcome, Problem, Report};
use anstyle::{AnsiColor, Style};
use indexmap::IndexMap;
use std::fmt::{Display, Write as _};
use std::io::Write as _;

const BOLD: Style = Style::new().bold();
const FAINT: Style = Style::new().dimmed();
pub(crate) const GOOD: Style = AnsiColor::Green.on_default();
pub(crate) const NOTABLE: Style = AnsiColor::Yellow.on_default();
const BAD: Style = AnsiColor::Red.on_default();
const RECAP_LINES: usize = 40;

/// Writes to stdout. A closed pipe must not cost the reports or the exit code.
pub(crate) fn print(text: &str) {
    let _ = anstream::stdout().write_all(text.as_bytes());
}

pub(crate) fn error(message: impl Display) {
    let _ = writeln!(anstream::stderr(), "{BAD}error{BAD:#}: {message}");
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
    outcome_line(
        problem.outcome,
        problem
            .to_string()
            .lines()
            .map(escape)
            .collect::<Vec<_>>()
            .join("\n"),
    )
}

/// Says what is shown of each case.
#[derive(Default)]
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
        judged
            .cases
            .iter()
            .map(|case| self.case(case))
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
        if self.shows_answers {
            out.push_str(&answers(case));
        }
        out
    }

    fn failure(&self, case: &Case, result: &Judgement) -> String {
        let mut out = format!(
            "  {}:{}: {BOLD}{}{BOLD:#}\n",
            escape(&case.file),
            result.line.unwrap_or(1),
            escape(&case.title)
        );
        if !result.detail.contains(&result.message) {
            let _ = writeln!(out, "  {}", result.message);
        }
        out.push_str(&diff(&result.detail));
        for (label, command) in self.advice.iter().flat_map(|advice| advice(case, result)) {
            let _ = writeln!(out, "  {FAINT}{label}:{FAINT:#} {command}");
        }
        out + "\n"
    }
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
    case.results
        .iter()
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
