use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};

use super::{Alternative, Attempt, Cause, Focus, Search, Verdict};
use crate::diagnostic::Location;
use crate::release::Policy;
use crate::text::Text;

/// [`Verdict`] in engine text.
#[derive(Clone, PartialEq)]
pub(crate) enum Finding {
    Found,
    Absent,
    Rejected(String),
}

/// What an outermost find command consulted, which is what its answer can depend on.
#[derive(Clone, Default)]
pub(crate) struct Footprint {
    /// Each with whether it was `NEW`.
    pub(crate) policies: BTreeSet<(Policy, bool)>,
    pub(crate) read: BTreeSet<String>,
    pub(crate) written: BTreeSet<String>,
    /// Normal variables that an earlier command removed under this policy, with their values.
    pub(crate) dropped: BTreeMap<String, (Policy, String)>,
    pub(crate) has_error: bool,
    /// Whether a find module gave up without a word.
    pub(crate) has_silent_refusal: bool,
}

fn to_unicode(raw: &str) -> String {
    Text::from_raw(raw).to_unicode()
}

/// Collects [`Search`]es from engine text. Ask [`Self::is_on`] before any work done only for it.
#[derive(Clone, Default)]
pub(crate) struct Recorder(Option<Box<RefCell<Log>>>);

#[derive(Clone, Default)]
struct Log {
    searches: Vec<Search>,
    open: Vec<Open>,
    /// The index of the latest outermost search.
    outermost: usize,
    footprint: Footprint,
    ignores_quiet: bool,
    focus: Focus,
}

#[derive(Clone)]
struct Open {
    index: usize,
    /// The message of its own code that is most likely to be a reason.
    said: Option<String>,
}

impl Recorder {
    pub(crate) fn on(focus: Focus) -> Self {
        Self(Some(Box::new(RefCell::new(Log {
            focus,
            ..Log::default()
        }))))
    }

    /// One under which `QUIET` has no effect, so that every module gives its reasons.
    pub(crate) fn ignoring_quiet() -> Self {
        let recorder = Self::on(Focus::All);
        recorder.with_log(|log| log.ignores_quiet = true);
        recorder
    }

    pub(crate) fn is_on(&self) -> bool {
        self.0.is_some()
    }

    /// Whether the open search will be shown, by itself or inside another.
    pub(crate) fn shows_open(&self) -> bool {
        self.with_log(|log| {
            (log.open.iter()).any(|open| log.searches[open.index].is_in(&log.focus))
        }) == Some(true)
    }

    /// Whether the search with this index, or any after it, will be shown.
    pub(crate) fn shows_any_from(&self, index: usize) -> bool {
        self.with_log(|log| {
            log.searches[index..]
                .iter()
                .any(|search| search.is_in(&log.focus))
        }) == Some(true)
    }

    pub(crate) fn ignores_quiet(&self) -> bool {
        self.with_log(|log| log.ignores_quiet) == Some(true)
    }

    /// Whether a search that began now would be recorded, and inside no other.
    pub(crate) fn awaits_outermost(&self) -> bool {
        self.with_log(|log| log.open.is_empty()) == Some(true)
    }

    /// Opens a search. Each needs its [`Self::end`], also after an error.
    pub(crate) fn begin(&self, command: &str, subject: &str, place: Option<Location>) {
        self.with_log(|log| {
            let index = log.searches.len();
            if log.open.is_empty() {
                log.outermost = index;
            }
            log.searches.push(Search {
                command: command.to_owned(),
                subject: to_unicode(subject),
                depth: log.open.len(),
                place,
                ..Search::empty()
            });
            log.open.push(Open { index, said: None });
        });
    }

    pub(crate) fn name_variable(&self, variable: &str) {
        self.with_open(|search| search.variable = Some(to_unicode(variable)));
    }

    pub(crate) fn name_version(&self, version: &str) {
        self.with_open(|search| search.version = Some(to_unicode(version)));
    }

    pub(crate) fn attempt(&self, path: &str, step: &str, source: &str, finding: Finding) {
        self.with_open(|search| {
            let verdict = match finding {
                Finding::Found => Verdict::Found,
                Finding::Absent => Verdict::Absent,
                Finding::Rejected(reason) => Verdict::Rejected(to_unicode(&reason)),
            };
            search.attempts.push(Attempt {
                path: to_unicode(path),
                step: step.to_owned(),
                source: to_unicode(source),
                verdict,
            });
        });
    }

    /// Whether the open search has turned `path` down.
    pub(crate) fn has_rejected(&self, path: &str) -> bool {
        let path = to_unicode(path);
        let is_it =
            |tried: &Attempt| tried.path == path && matches!(tried.verdict, Verdict::Rejected(_));
        self.with_open(|search| search.attempts.iter().any(is_it)) == Some(true)
    }

    pub(crate) fn near_miss(&self, sentence: &str) {
        self.with_open(|search| search.near_misses.push(to_unicode(sentence)));
    }

    pub(crate) fn runner_up(&self, sentence: &str) {
        self.with_open(|search| search.runners_up.push(to_unicode(sentence)));
    }

    /// A status line or a warning.
    pub(crate) fn hear(&self, message: &str) {
        let is_complaint = |text: &str| {
            let text = text.to_ascii_lowercase();
            text.contains("not find") || text.contains("not found")
        };
        self.with_log(|log| {
            let said = &mut log.open.last_mut()?.said;
            if is_complaint(message) || !said.as_deref().is_some_and(is_complaint) {
                *said = Some(to_unicode(message));
            }
            Some(())
        });
    }

    pub(crate) fn hear_error(&self, message: &str) {
        self.with_log(|log| {
            log.footprint.has_error = true;
            for open in &log.open {
                log.searches[open.index].ended_in_error = true;
            }
        });
        self.refuse(Some(message));
    }

    /// The open search fails for this reason, or else for the one that its code printed.
    pub(crate) fn refuse(&self, reason: Option<&str>) {
        self.with_log(|log| {
            let open = log.open.last_mut()?;
            let refusal = &mut log.searches[open.index].refusal;
            *refusal = (refusal.take().or(reason.map(to_unicode))).or(open.said.take());
            log.footprint.has_silent_refusal |= refusal.is_none();
            Some(())
        });
    }

    pub(crate) fn end(&self, result: Option<&str>) {
        self.with_open(|search| search.result = result.map(to_unicode));
        self.with_log(|log| log.open.pop());
    }

    pub(crate) fn take(&mut self) -> Vec<Search> {
        self.0
            .take()
            .map(|log| log.into_inner().searches)
            .unwrap_or_default()
    }

    fn with_log<T>(&self, work: impl FnOnce(&mut Log) -> T) -> Option<T> {
        Some(work(&mut self.0.as_ref()?.borrow_mut()))
    }

    fn with_open<T>(&self, work: impl FnOnce(&mut Search) -> T) -> Option<T> {
        self.with_log(|log| Some(work(&mut log.searches[log.open.last()?.index])))?
    }
}

/// What the latest outermost search depends on, and what running it again has shown.
impl Recorder {
    pub(crate) fn note_policy(&self, policy: Policy, is_new: bool) {
        self.with_log(|log| log.footprint.policies.insert((policy, is_new)));
    }

    pub(crate) fn note_read(&self, name: &str) {
        self.with_log(|log| log.footprint.read.insert(name.to_owned()));
    }

    pub(crate) fn note_written(&self, name: &str) {
        self.with_log(|log| log.footprint.written.insert(name.to_owned()));
    }

    pub(crate) fn note_dropped(&self, name: &str, value: &str, policy: Policy) {
        self.with_log(|log| {
            (log.footprint.dropped).insert(name.to_owned(), (policy, value.to_owned()))
        });
    }

    /// Starts a new footprint. The result is the one so far.
    pub(crate) fn take_footprint(&self) -> Footprint {
        let take = |log: &mut Log| {
            let next = Footprint {
                dropped: log.footprint.dropped.clone(),
                ..Footprint::default()
            };
            std::mem::replace(&mut log.footprint, next)
        };
        self.with_log(take).unwrap_or_default()
    }

    pub(crate) fn count(&self) -> usize {
        self.with_log(|log| log.searches.len()).unwrap_or_default()
    }

    /// For an error that is reported only after the search has ended.
    pub(crate) fn add_error(&self, message: &str) {
        self.with_outermost(|search| {
            search.ended_in_error = true;
            search.refusal.get_or_insert_with(|| to_unicode(message));
        });
    }

    pub(crate) fn add_alternative(&self, cause: Cause, change: &str, outcome: &str) {
        let [change, outcome] = [change, outcome].map(to_unicode);
        self.with_outermost(|search| {
            search.alternatives.push(Alternative {
                cause,
                change,
                outcome,
            })
        });
    }

    pub(crate) fn add_unset_setting(&self, name: &str) {
        self.with_outermost(|search| search.unset_settings.push(to_unicode(name)));
    }

    /// Takes the reasons that the same modules gave in another run.
    pub(crate) fn adopt_refusals(&self, mut other: Self) {
        let theirs = other.take();
        self.with_log(|log| {
            let failed = log.searches.iter_mut().skip(log.outermost);
            for search in
                failed.filter(|search| search.result.is_none() && search.refusal.is_none())
            {
                let twin = (theirs.iter().rev())
                    .find(|twin| (twin.depth, &twin.subject) == (search.depth, &search.subject));
                search.refusal = twin.and_then(|twin| twin.refusal.clone());
            }
        });
    }

    fn with_outermost(&self, change: impl FnOnce(&mut Search)) {
        self.with_log(|log| log.searches.get_mut(log.outermost).map(change));
    }
}
