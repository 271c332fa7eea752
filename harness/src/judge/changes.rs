//! The changes of a project in words.

use crate::comparison::{About, Change, Delta, Subject, Weight};
use crate::experiment::Contrast;
use crate::ledger;
use crate::observation::{Value, hunks_text};
use crate::project::{Place, Stop};
use crate::report::{self, Outcome};
use crate::text::escape;
use indexmap::IndexSet;

/// How much of one change is shown. The rest is counted.
const MOST_HUNKS: usize = 12;
const MOST_ITEMS: usize = 12;
const MOST_NAMES: usize = 4;

impl Contrast {
    /// Each change that is told, in the project's order.
    pub(super) fn changes(&self) -> Vec<report::Change> {
        self.comparison
            .changed()
            .map(|(at, _)| self.describe(at))
            .collect()
    }

    pub(super) fn describe(&self, at: usize) -> report::Change {
        let (change, [old, new]) = (&self.comparison.changes[at], self.labels());
        let deltas =
            IndexSet::<_>::from_iter(self.family(at).take(1).flat_map(|it| &it.deltas).map(hunk));
        let mut detail = match deltas.is_empty() {
            true => String::new(),
            false => hunks_text(deltas.iter().take(MOST_HUNKS).cloned(), old, new),
        };
        detail.extend(
            deltas
                .len()
                .checked_sub(MOST_HUNKS + 1)
                .map(|more| format!("and {} more differences\n", more + 1)),
        );
        let followers = self
            .comparison
            .followers(at)
            .filter_map(|it| it.dependency(self.seen()));
        let followers = Vec::from_iter(IndexSet::<_>::from_iter(followers.map(|it| it.label())));
        detail.extend(
            (!followers.is_empty())
                .then(|| format!("it also changes {}\n", escape(&some_of(&followers)))),
        );
        let stop = self
            .family(at)
            .any(|it| it.subject == Subject::Configure)
            .then(|| self.stop())
            .flatten();
        if let Some((message, stop)) = &stop {
            detail.extend((change.subject != Subject::Configure).then(|| format!("{message}:\n")));
            detail += &quoted(stop);
        }
        let place = self.place(change);
        let advice = report::Advice {
            place: self
                .inner_place(change)
                .filter(|it| **it != place)
                .map(Place::to_string),
            ..self.advice.get(&at).cloned().unwrap_or_default()
        };
        report::Change {
            title: self.title(change),
            file: self.file(&place),
            line: place.line,
            message: match (change.dependency(self.seen()), stop) {
                (Some(it), _) => format!(
                    "{} has another answer {} than {}",
                    it.label(),
                    self.sides[1].on(),
                    self.sides[0].on()
                ),
                (None, Some((message, _))) if change.subject == Subject::Configure => message,
                (None, _) => "the build changes, and no lookup accounts for it".to_owned(),
            },
            diff: detail,
            advice,
        }
    }

    pub(super) fn labels(&self) -> [&str; 2] {
        self.sides.each_ref().map(|side| side.label.as_str())
    }

    /// The call as it is written, and its name if that hides in a variable.
    pub(super) fn title(&self, change: &Change) -> String {
        match change.dependency(self.seen()).map(|it| (it, &it.origin)) {
            Some((it, Some(origin))) if origin.call.contains(&it.name) => origin.call.clone(),
            Some((it, Some(origin))) => format!("{} for {}", origin.call, it.name),
            Some((it, None)) => it.label(),
            None if change.subject == Subject::Build => "the build".to_owned(),
            None => "the configure".to_owned(),
        }
    }

    pub(super) fn place(&self, change: &Change) -> Place {
        let of_call = change
            .dependency(self.seen())
            .and_then(|it| Some(&it.origin.as_ref()?.place));
        let of_stop = self
            .stop()
            .filter(|_| change.subject == Subject::Configure)
            .and_then(|it| it.1.place());
        of_call.or(of_stop).cloned().unwrap_or_else(Place::top)
    }

    /// Where the call that changes is written, which may be in a wrapper, a find module or a config file.
    fn inner_place(&self, change: &Change) -> Option<&Place> {
        let mut lookups = self.seen()[1].lookups_of(change.dependencies(self.seen())[1]);
        let own = lookups.next()?;
        let inner = match &change.deltas.first()?.about {
            About::Fact(topic) => lookups.find(|it| Some(it.name.as_str()) == topic.name()),
            _ => None,
        };
        Some(inner.map_or(&own.place, |it| &it.site))
    }

    /// The path of a place's file from the working directory.
    pub(super) fn file(&self, place: &Place) -> String {
        match self
            .spec
            .shown_directory()
            .trim_start_matches("./")
            .trim_end_matches('/')
        {
            directory if matches!(directory, "" | ".") || !place.is_in_project() => {
                place.file.clone()
            }
            directory => format!("{directory}/{}", place.file),
        }
    }

    /// What ends the one side that does not configure, in a sentence and whole.
    pub(super) fn stop(&self) -> Option<(String, &Stop)> {
        let side = crate::comparison::only_stopped(self.seen())?;
        let (stop, labels) = (self.seen()[side].stop.as_ref()?, self.labels());
        let message = match (stop, labels.iter().all(|it| it.starts_with("CMake "))) {
            (_, true) => format!(
                "{} {}, and {} configures the project",
                labels[side],
                stop.verb(),
                &labels[1 - side]["CMake ".len()..]
            ),
            _ => format!(
                "the configure {} {}, and succeeds {}",
                stop.verb(),
                self.sides[side].on(),
                self.sides[1 - side].on()
            ),
        };
        Some((message, stop))
    }

    /// `differing`, unless a side breaks down.
    pub(super) fn outcome(&self, differing: Outcome) -> Outcome {
        match self.stop() {
            Some((_, Stop::Crashed(_))) => Outcome::Crash,
            Some((_, Stop::TimedOut(_))) => Outcome::Timeout,
            _ => differing,
        }
    }

    pub(super) fn warnings(&self) -> impl Iterator<Item = String> {
        let idle = self
            .comparison
            .idle_entries
            .iter()
            .map(|entry| format!("`{entry}` is to be ignored, and matches nothing"));
        self.sides
            .iter()
            .flat_map(|side| side.recording.remarks.clone())
            .chain(idle)
    }

    pub(super) fn notes(&self) -> Vec<String> {
        let mut notes = IndexSet::<_>::from_iter(self.comparison.notes.iter().cloned());
        let lookups = &self.seen()[1].lookups;
        for lookup in lookups.iter().filter(|_| self.sides[0].runner.is_some()) {
            notes.extend(lookup.clues.unset_policies.iter().map(|(policy, title)| {
                let place = format!("{}:{}", self.file(&lookup.place), lookup.place.line);
                format!(
                    "{place}: {} would change if {policy} were set to NEW, \
                 which `--minimum` can try: {title}",
                    lookup.label()
                )
            }));
        }
        let changed = self
            .comparison
            .changes
            .iter()
            .filter(|it| it.weight == Weight::Changed);
        let changed = Vec::from_iter(
            changed
                .filter_map(|it| it.dependency(self.seen()))
                .map(|it| (it.kind.to_string(), &it.name)),
        );
        let faults = ledger::concerning(
            changed
                .iter()
                .map(|(kind, name)| (kind.as_str(), name.as_str())),
            self.seen().map(|it| &it.release),
        );
        notes
            .into_iter()
            .chain(faults.iter().map(ToString::to_string))
            .collect()
    }
}

/// The errors of sides that all stop.
pub(super) fn stops<'a>(sides: impl Iterator<Item = &'a crate::experiment::Side>) -> String {
    let mut stops =
        Vec::from_iter(sides.filter_map(|side| Some((side.on(), side.recording.stop.as_ref()?))));
    stops.dedup_by_key(|(_, stop)| stop.text());
    stops
        .iter()
        .map(|(on, stop)| format!("{on}:\n{}", quoted(stop)))
        .collect()
}

fn quoted(stop: &Stop) -> String {
    stop.text()
        .lines()
        .map(|line| format!("| {}\n", escape(line)))
        .collect()
}

fn hunk(delta: &Delta) -> (String, Option<Value>, Option<Value>) {
    let mut heading = match &delta.about {
        About::Result => "result".to_owned(),
        About::Fact(topic) => topic.to_string(),
        About::Target(name) => format!("target {name}"),
        About::Build(aspect) => aspect.to_string(),
        About::Order(aspect) => format!("order of {aspect}"),
        About::ConfiguredFile(file) => format!("text of {file}"),
    };
    for (word, names) in [(" of", &delta.targets), (", through", &delta.carriers)] {
        heading.extend((!names.is_empty()).then(|| format!("{word} {}", some_of(names))));
    }
    let [old, new] = delta.items.each_ref().map(|items| {
        let more = items
            .len()
            .checked_sub(MOST_ITEMS + 1)
            .map(|more| format!("(and {} more)", more + 1));
        Some(Value::List(
            items.iter().take(MOST_ITEMS).cloned().chain(more).collect(),
        ))
    });
    (heading, old, new)
}

fn some_of(names: &[String]) -> String {
    match names.split_at_checked(MOST_NAMES) {
        Some((first, rest @ [_, ..])) => format!("{} and {} more", first.join(", "), rest.len()),
        _ => names.join(", "),
    }
}
