//! A project's comparison as text for a terminal.

use crate::cli::show::{self, BAD, BOLD, FAINT, GOOD, NOTABLE};
use crate::judge::CONFIGURE;
use crate::observation::escape;
use crate::report::{Case, Judgement, Outcome, Report};

/// What changes, release by release. With `shows_all`, also what does not.
pub(super) fn comparison(report: &Report, warnings: &[String], shows_all: bool) -> String {
    let mut results = Vec::from_iter(report.results().filter(|(_, result)| !result.is_baseline));
    results.sort_by_key(|(_, result)| &result.release);
    let has_many_steps = report.runs.iter().any(|run| run.releases.len() > 2);
    let project = report.runs.first().map_or("", |run| &run.subject);
    let project = format!(
        "{}/",
        project.trim_start_matches("./").trim_end_matches('/')
    );
    let mut out = String::new();
    for (case, result) in &results {
        let call = format!(
            "{}:{}: {BOLD}{}{BOLD:#}",
            escape(case.file.strip_prefix(&project).unwrap_or(&case.file)),
            result.line.unwrap_or(1),
            escape(&case.title)
        );
        if result.outcome.fails() {
            let release = if has_many_steps {
                format!("in {}: ", result.release)
            } else {
                String::new()
            };
            out += &format!("\n{}", show::line(BAD.bold(), "changes", release + &call));
            if case.id == CONFIGURE {
                out += &format!("  {}\n", escape(&result.message));
            }
            out += &show::diff(&result.detail);
        } else if shows_all && case.id != CONFIGURE {
            out += &unchanged(case, result, &call);
        }
    }
    out.push('\n');
    out.extend(
        warnings
            .iter()
            .map(|warning| show::line(NOTABLE, "warning", escape(warning))),
    );
    out.extend(report.problems.iter().map(show::problem));
    if report.problems.is_empty() {
        out += &recap(report);
    }
    out
}

fn unchanged(case: &Case, result: &Judgement, call: &str) -> String {
    let heading = match (result.outcome, result.message.is_empty()) {
        (Outcome::Agree, true) => show::line(GOOD, "same", call),
        (Outcome::Agree, false) => show::line(
            NOTABLE,
            "note",
            format!("{call}: {}", escape(&result.message)),
        ),
        (outcome, _) => show::line(
            NOTABLE,
            outcome,
            format!("{call}: {}", escape(&result.message)),
        ),
    };
    let answer = result
        .answer
        .and_then(|at| case.answers.get(at))
        .into_iter()
        .flat_map(|text| text.lines());
    let answer = answer.filter(|_| result.outcome != Outcome::Skip);
    answer.fold(heading, |out, line| {
        out + &format!("  {FAINT}{}{FAINT:#}\n", escape(line))
    })
}

fn recap(report: &Report) -> String {
    let (lookups, configure): (Vec<_>, Vec<_>) =
        report.cases.iter().partition(|case| case.id != CONFIGURE);
    let worst = |case: &Case| {
        let judged = case.results.iter().filter(|result| !result.is_baseline);
        // A lookup that some pair of releases reached was compared.
        judged
            .map(|result| result.outcome)
            .max_by_key(|outcome| (*outcome != Outcome::Skip, *outcome))
    };
    let count = |is_it: fn(Outcome) -> bool| {
        lookups
            .iter()
            .filter(|case| worst(case).is_some_and(is_it))
            .count()
    };
    let counts = [
        (count(Outcome::fails), "changed"),
        (count(|outcome| outcome == Outcome::Agree), "the same"),
        (
            count(|outcome| outcome == Outcome::Skip),
            "not reached on both sides",
        ),
    ];
    let parts = Vec::from_iter(
        counts
            .iter()
            .filter(|(count, _)| *count > 0)
            .map(|(count, what)| format!("{count} {what}")),
    );
    let mut text = match lookups.len() {
        0 => "no lookups".to_owned(),
        1 => format!("1 lookup: {}", parts.concat()),
        all => format!("{all} lookups: {}", parts.join(", ")),
    };
    if configure
        .iter()
        .any(|case| worst(case).is_some_and(Outcome::fails))
    {
        text += "; not every release configures the project";
    }
    let style = if report.exit_code() == 0 { GOOD } else { BAD }.bold();
    format!("{style}{text}{style:#}\n")
}
