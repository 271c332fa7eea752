//! Failures for a reader: one finding for all the releases and platforms where a case fails alike.

use indexmap::IndexMap;

use super::{Case, Change, Judgement, Outcome, Problem, Report};

pub(super) struct Finding<'a> {
    pub outcome: Outcome,
    pub title: &'a str,
    pub file: Option<&'a str>,
    pub line: Option<usize>,
    pub column: Option<usize>,
    /// The case and where it fails: `a/b on linux 3.6.3 to 3.11.4`. Empty for a problem.
    pub scope: String,
    pub message: &'a str,
    /// That of the first result.
    pub detail: String,
}

pub(super) fn findings(report: &Report) -> Vec<Finding<'_>> {
    report
        .problems
        .iter()
        .map(of_problem)
        .chain(report.cases.iter().flat_map(of_case))
        .collect()
}

fn of_problem(problem: &Problem) -> Finding<'_> {
    Finding {
        outcome: problem.outcome,
        title: problem.outcome.meaning(),
        file: problem.file.as_deref(),
        line: problem.line,
        column: problem.column,
        scope: String::new(),
        message: &problem.message,
        detail: String::new(),
    }
}

fn of_case<'a>(case: &'a Case) -> Vec<Finding<'a>> {
    let (of_projects, mut results): (Vec<_>, Vec<_>) =
        case.judged().partition(|it| !it.changes.is_empty());
    let of_change = |(result, change): (&Judgement, &'a Change)| Finding {
        outcome: result.outcome,
        title: &change.title,
        file: Some(&change.file),
        line: Some(change.line),
        column: None,
        scope: format!("{} on {} {}", case.id, result.platform, result.release),
        message: &change.message,
        detail: change.detail(),
    };
    let changes = of_projects
        .into_iter()
        .flat_map(|result| result.changes.iter().map(move |it| (result, it)));
    results.sort_by_key(|result| (result.platform, &result.release));
    let kind = |result: &Judgement| (result.outcome, result.line);

    let mut findings: IndexMap<_, (&Judgement, Vec<String>)> = IndexMap::new();
    for stretch in results.chunk_by(|a, b| a.platform == b.platform && kind(a) == kind(b)) {
        let (Some(&first), Some(last)) = (stretch.first(), stretch.last()) else {
            continue;
        };
        if first.outcome.fails() {
            let end = if last.release == first.release {
                String::new()
            } else {
                format!(" to {}", last.release)
            };
            let (_, places) = findings.entry(kind(first)).or_insert((first, Vec::new()));
            places.push(format!("{} {}{end}", first.platform, first.release));
        }
    }
    findings
        .into_values()
        .map(|(first, places)| Finding {
            outcome: first.outcome,
            title: &case.title,
            file: Some(&case.file),
            line: first.line,
            column: None,
            scope: format!("{} on {}", case.id, places.join(", ")),
            message: if first.message.is_empty() {
                first.outcome.meaning()
            } else {
                &first.message
            },
            detail: first.detail.clone(),
        })
        .chain(changes.map(of_change))
        .collect()
}
