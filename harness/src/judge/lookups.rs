//! Turns the surveys of a project into a report's results: one case for each lookup, and one for the configure.

use super::{Judged, Verdict, problem};
use crate::error::Error;
use crate::platform::{Route, slashed};
use crate::project::{Cause, Change, Comparison, Lookup, Place, Recording, Stop, Weight};
use crate::report::{self, Judgement, Outcome};
use indexmap::IndexMap;
use std::collections::HashMap;
use std::fmt::Write;
use std::path::Path;

/// The id of the case that says whether the project configures.
pub(crate) const CONFIGURE: &str = "configure";

/// `surveys` are compared with their neighbours. `source` is the project as the user named it.
pub(crate) fn judge_surveys(surveys: &[&Recording], source: &Path) -> Judged {
    let mut cases = Cases {
        source,
        by_id: IndexMap::new(),
    };
    for (at, pair) in surveys.windows(2).enumerate() {
        cases.add_configure(pair[0], pair[1]);
        // A release that stops must not hide what changed between its neighbours.
        let whole = surveys[..=at].iter().rfind(|survey| survey.stop.is_none());
        let before = whole.filter(|_| pair[1].stop.is_none()).unwrap_or(&pair[0]);
        cases.add_lookups(&Comparison::of(before, pair[1]));
    }
    let mut judged = Judged {
        cases: cases.by_id.into_values().collect(),
        ..Judged::default()
    };
    if surveys.iter().all(|survey| survey.stop.is_some()) {
        judged.cases.retain(|case| case.id != CONFIGURE);
        let mut stops = Vec::from_iter(
            surveys
                .iter()
                .filter_map(|it| Some((&it.release, it.stop.as_ref()?))),
        );
        stops.dedup_by_key(|(_, stop)| stop.text());
        let describe = |(release, stop): &(_, &Stop)| {
            format!("on {release}: {}\n{}", stop.text(), advice(&stop.cause()))
        };
        let errors: String = stops.iter().map(describe).collect();
        let message = format!(
            "no release configures the project, so it cannot be compared\n{}",
            errors.trim_end()
        );
        judged.problems.push(problem(
            Outcome::Error,
            &Error::new(message).in_file(source),
        ));
    }
    judged
}

struct Cases<'a> {
    source: &'a Path,
    by_id: IndexMap<String, report::Case>,
}

/// One side of a comparison, and its answer.
type Side<'a> = (&'a Recording, String);

impl Cases<'_> {
    fn add_configure(&mut self, before: &Recording, after: &Recording) {
        let mut verdict = Verdict::new(Route::Native);
        let mut place = Place::top();
        let stopped = match (&before.stop, &after.stop) {
            (Some(stop), None) => Some((before, stop, after)),
            (None, Some(stop)) => Some((after, stop, before)),
            (Some(_), Some(_)) => {
                verdict.skip("neither release configures the project");
                None
            }
            (None, None) => None,
        };
        if let Some((stopped, stop, other)) = stopped {
            let (outcome, verb) = match stop {
                Stop::Failed(..) => (Outcome::Differ, "stops"),
                Stop::Crashed(_) => (Outcome::Crash, "crashes"),
                Stop::TimedOut(_) => (Outcome::Timeout, "runs out of time"),
            };
            if let Stop::Failed(_, Some(at)) = stop {
                place = at.clone();
            }
            let message = format!(
                "CMake {} {verb}, and {} configures the project",
                stopped.release, other.release
            );
            let quoted: String = stop
                .text()
                .lines()
                .map(|line| format!("| {line}\n"))
                .collect();
            verdict.add(outcome, message, &(quoted + &advice(&stop.cause())));
        }
        let sides = [before, after].map(|it| {
            (
                it,
                it.stop.as_ref().map_or("succeeds".to_owned(), Stop::text),
            )
        });
        self.add(
            CONFIGURE.to_owned(),
            "the configure",
            &place,
            sides,
            &verdict,
        );
    }

    fn add_lookups(&mut self, comparison: &Comparison<'_>) {
        // A function or a loop may make one call many times.
        let mut seen: HashMap<String, Vec<[String; 2]>> = HashMap::new();
        for change in &comparison.changes {
            let Lookup { place, site, .. } = change.lookup;
            let mut id = format!("{place} {}", change.lookup.label());
            if site != place {
                let _ = write!(id, " [{site}]");
            }
            let answers = [change.before, change.after].map(answer);
            let earlier = seen.entry(id.clone()).or_default();
            if earlier.contains(&answers) {
                continue;
            }
            earlier.push(answers.clone());
            if earlier.len() > 1 {
                let _ = write!(id, " [{}]", earlier.len());
            }
            let [before, after] = answers;
            let sides = [(comparison.before, before), (comparison.after, after)];
            self.add(
                id,
                &title(change.lookup),
                place,
                sides,
                &verdict(change, comparison),
            );
        }
    }

    fn add(
        &mut self,
        id: String,
        title: &str,
        place: &Place,
        [before, after]: [Side<'_>; 2],
        verdict: &Verdict,
    ) {
        let file = slashed(&self.source.join(&place.file));
        let file = file.strip_prefix("./").unwrap_or(&file);
        let case = self
            .by_id
            .entry(id.clone())
            .or_insert_with(|| report::Case {
                id,
                title: title.to_owned(),
                file: file.to_owned(),
                ..Default::default()
            });
        if verdict.outcome().fails() {
            file.clone_into(&mut case.file);
        }
        let baseline = Verdict::new(Route::Native);
        for ((survey, answer), is_baseline) in [(before, true), (after, false)] {
            if !is_baseline || case.results.is_empty() {
                let verdict = if is_baseline { &baseline } else { verdict };
                let judgement = Judgement {
                    line: Some(place.line),
                    answer: Some(case.answer(&answer)),
                    is_baseline,
                    ..verdict.here(&survey.release)
                };
                case.results.push(judgement);
            }
        }
    }
}

fn answer(lookup: Option<&Lookup>) -> String {
    lookup.map_or("not looked for".to_owned(), |lookup| {
        lookup.answer.lines().join("\n")
    })
}

/// The call as it is written, and its name if that hides in a variable.
fn title(lookup: &Lookup) -> String {
    match lookup.call.contains(&lookup.name) {
        true => lookup.call.clone(),
        false => format!("{} for {}", lookup.call, lookup.name),
    }
}

fn verdict(change: &Change<'_>, comparison: &Comparison<'_>) -> Verdict {
    let mut verdict = Verdict::new(Route::Native);
    match change.weight {
        Weight::Same => {}
        Weight::Unreached => verdict.skip(&change.remark),
        Weight::Note => verdict.add(Outcome::Agree, &change.remark, ""),
        Weight::Changed => {
            let (old, new) = (&comparison.before.release, &comparison.after.release);
            let mut detail = format!("--- CMake {old}\n+++ CMake {new}\n");
            for delta in &change.deltas {
                let _ = writeln!(detail, "@@ {}", delta.about);
                for (sign, items) in [('-', &delta.before), ('+', &delta.after)] {
                    let _ = writeln!(
                        detail,
                        "{sign} {}",
                        if items.is_empty() {
                            "(nothing)".to_owned()
                        } else {
                            items.join(";")
                        }
                    );
                }
            }
            let Lookup { site, place, .. } = change.lookup;
            if site != place {
                let _ = writeln!(detail, "where: the call is at {site}");
            }
            let message = format!(
                "{} has another answer on CMake {new} than on {old}",
                change.lookup.label()
            );
            verdict.add(Outcome::Differ, message, &(detail + &advice(&change.cause)));
        }
    }
    verdict
}

fn advice(cause: &Cause) -> String {
    let parts = [("why", &cause.why), ("cure", &cause.cure)];
    let known = parts.into_iter().filter(|(_, text)| !text.is_empty());
    known
        .map(|(label, text)| format!("{label}: {text}\n"))
        .collect()
}
