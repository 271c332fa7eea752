//! A project's comparison as text for a terminal.

use crate::cli::show::{self, BAD, FAINT, GOOD, NOTABLE};
use crate::judge::{BUILD, CONFIGURE, FOLLOWS};
use crate::observation::escape;
use crate::report::{Case, Judgement, Outcome, Report};

/// What changes, release by release. With `shows_all`, also what does not.
pub(super) fn comparison(report: &Report, shows_all: bool) -> String {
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
        let call = show::heading(
            case.file.strip_prefix(&project).unwrap_or(&case.file),
            result.line.unwrap_or(1),
            &case.title,
        );
        if !result.changes.is_empty() {
            let release = if has_many_steps {
                format!("in {}: ", result.release)
            } else {
                String::new()
            };
            out += &format!("\n{}", show::line(BAD.bold(), "changes", release + &call));
            if [BUILD, CONFIGURE].contains(&case.id.as_str()) {
                out += &format!("  {}\n", escape(&result.message));
            }
            out += &show::diff(&result.detail);
        } else if shows_all && case.id != CONFIGURE {
            out += &unchanged(case, result, &call);
        }
    }
    out.push('\n');
    out += &show::remarks(results.iter().map(|(_, result)| *result), false);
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
    let is_lookup = |case: &&Case| case.id != CONFIGURE && case.id != BUILD;
    let (lookups, others): (Vec<_>, Vec<_>) = report.cases.iter().partition(is_lookup);
    let kind = |case: &Case| {
        // A lookup that some pair of releases reached was compared.
        let worst = case
            .judged()
            .max_by_key(|it| (it.outcome != Outcome::Skip, it.outcome));
        match worst.map(|it| (it.outcome, it.message.starts_with(FOLLOWS))) {
            Some((Outcome::Agree, _)) => "the same",
            Some((Outcome::Known, _)) => "ignored",
            Some((Outcome::Skip, true)) => "changed as a result",
            Some((Outcome::Skip, _)) | None => "not reached on both sides",
            Some(_) => "changed",
        }
    };
    let kinds = [
        "changed",
        "changed as a result",
        "ignored",
        "the same",
        "not reached on both sides",
    ];
    let counts = kinds.map(|it| (lookups.iter().filter(|case| kind(case) == it).count(), it));
    let parts = Vec::from_iter(
        counts
            .iter()
            .filter(|it| it.0 > 0)
            .map(|(count, what)| format!("{count} {what}")),
    );
    let mut text = match lookups.len() {
        0 => "no lookups".to_owned(),
        1 => format!("1 lookup: {}", parts.concat()),
        all => format!("{all} lookups: {}", parts.join(", ")),
    };
    for case in others.iter().filter(|case| kind(case) == "changed") {
        text += if case.id == BUILD {
            "; the build changes"
        } else {
            "; not every side configures the project"
        };
    }
    text += &report.ignored_note();
    let style = if report.exit_code() == 0 { GOOD } else { BAD }.bold();
    format!("{style}{text}{style:#}\n")
}
