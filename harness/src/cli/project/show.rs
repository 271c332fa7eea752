//! A project's comparison as text for a terminal.

use crate::cli::show::{self, BAD, FAINT, GOOD, NOTABLE};
use crate::observation::escape;
use crate::report::{CONFIGURE, Case, Judgement, Outcome, Report};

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
            if !case.is_lookup() {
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
    let style = if report.exit_code() == 0 { GOOD } else { BAD }.bold();
    format!("{style}{}{style:#}\n", report.lookups_recap())
}
