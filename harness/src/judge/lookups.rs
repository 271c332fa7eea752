//! The report on one project: a case for each dependency, one for the build, and one for the configure.

use super::changes::stops;
use super::{Verdict, problem};
use crate::comparison::{Change, Subject, Weight};
use crate::error::Error;
use crate::experiment::Contrast;
use crate::platform::Route;
use crate::project::{Dependency, Stop};
use crate::report::{self, BUILD, CONFIGURE, FOLLOWS, Judgement, Outcome, Report};
use indexmap::IndexMap;
use std::collections::HashMap;

/// `steps` are the pairs of sides that were compared, oldest first.
pub(crate) fn report_on(steps: &[Contrast], run: report::Run) -> Report {
    let mut cases = IndexMap::new();
    let sides = || steps.iter().flat_map(|step| &step.sides);
    let has_success = sides().any(|side| side.recording.stop.is_none());
    for step in steps {
        let mut namesakes: HashMap<String, usize> = HashMap::new();
        let mut changes = Vec::from_iter(step.comparison.changes.iter().enumerate());
        // The configure comes first.
        changes.rotate_right(1);
        for (at, change) in changes {
            let mut id = match (change.dependency(step.seen()), change.subject) {
                (Some(dependency), _) => format!("{} {}", step.place(change), dependency.label()),
                (_, Subject::Build) if change.weight != Weight::Same => BUILD.to_owned(),
                (_, Subject::Configure) if has_success => CONFIGURE.to_owned(),
                _ => continue,
            };
            let count = namesakes.entry(id.clone()).or_default();
            *count += 1;
            id.extend((*count > 1).then(|| format!(" [{count}]")));
            add_results(
                cases.entry(id.clone()).or_insert_with(|| report::Case {
                    id,
                    ..Default::default()
                }),
                step,
                at,
                change,
            );
        }
    }
    let mut report = Report {
        cases: cases.into_values().collect(),
        ..Report::default()
    };
    if !has_success {
        let message = format!(
            "no side configures the project, so it cannot be compared\n{}",
            stops(sides()).trim_end()
        );
        report.problems.push(problem(
            Outcome::Error,
            &Error::new(message).in_file(run.subject.as_ref()),
        ));
    }
    report.runs.push(run);
    report
}

fn add_results(case: &mut report::Case, step: &Contrast, at: usize, change: &Change) {
    let (place, mut verdict) = (step.place(change), Verdict::new(Route::Native));
    let mut told = None;
    match change.weight {
        Weight::Same if step.seen()[1].stop.is_some() && change.subject == Subject::Configure => {
            verdict.skip("neither side configures the project");
        }
        Weight::Same => {}
        Weight::Unreached => verdict.skip(&change.remark),
        Weight::Note => verdict.add(Outcome::Agree, &change.remark, ""),
        Weight::Ignored => verdict.add(Outcome::Known, &change.remark, ""),
        Weight::Follows(leader) if change.subject != Subject::Configure => {
            verdict.skip(format!(
                "{FOLLOWS} {}",
                step.title(&step.comparison.changes[leader])
            ));
        }
        Weight::Follows(leader) => told = Some(step.describe(leader)),
        Weight::Changed => told = Some(step.describe(at)),
    }
    if let Some(told) = &told {
        match step.stop().filter(|_| change.subject == Subject::Configure) {
            Some((message, _)) => {
                verdict.add(step.outcome(Outcome::Differ), message, &told.detail())
            }
            None => verdict.add(Outcome::Differ, &told.message, &told.detail()),
        }
    }
    if change.subject == Subject::Configure {
        verdict.take_remarks(step);
    }
    if case.results.is_empty() || told.is_some() {
        (case.title, case.file) = (step.title(change), step.file(&place));
    }
    let answers = [0, 1].map(|side| match change.subject {
        Subject::Dependency(_) => change.dependencies(step.seen())[side]
            .map_or(vec!["not looked for".to_owned()], Dependency::lines)
            .join("\n"),
        Subject::Build => {
            Vec::from_iter(change.deltas.iter().flat_map(|it| it.items[side].clone())).join("\n")
        }
        Subject::Configure => step.seen()[side]
            .stop
            .as_ref()
            .map_or("succeeds".to_owned(), Stop::text),
    });
    let baseline = case
        .results
        .is_empty()
        .then(|| (0, Verdict::new(Route::Native)));
    for (side, verdict) in baseline.into_iter().chain([(1, verdict)]) {
        let told = told.as_ref().filter(|_| side == 1);
        let judgement = Judgement {
            line: Some(place.line),
            answer: Some(case.answer(&answers[side])),
            is_baseline: side == 0,
            side: Some(step.sides[side].label.clone()),
            advice: told.map(|it| it.advice.clone()).unwrap_or_default(),
            changes: Vec::from_iter(told.filter(|_| change.weight == Weight::Changed).cloned()),
            ..verdict.here(&step.seen()[side].release)
        };
        case.results.push(judgement);
    }
}
