use std::cell::RefCell;

use super::{Attempt, Search, Verdict};
use crate::text::Text;

/// [`Verdict`] in engine text.
#[derive(Clone, PartialEq)]
pub(crate) enum Finding {
    Found,
    Absent,
    Rejected(String),
}

fn to_unicode(raw: &str) -> String {
    Text::from_raw(raw).to_unicode()
}

/// Collects [`Search`]es from engine text. Ask [`Self::is_on`] before any work done only for it.
#[derive(Clone, Default)]
pub(crate) struct Recorder(Option<RefCell<Log>>);

#[derive(Clone, Default)]
struct Log {
    searches: Vec<Search>,
    open: Vec<usize>,
}

impl Recorder {
    pub(crate) fn on() -> Self {
        Self(Some(RefCell::default()))
    }

    pub(crate) fn is_on(&self) -> bool {
        self.0.is_some()
    }

    /// Opens a search. Each needs its [`Self::end`], also after an error.
    pub(crate) fn begin(&self, command: &str, subject: &str) {
        let Some(log) = &self.0 else { return };
        let Log { searches, open } = &mut *log.borrow_mut();
        let (command, subject) = (command.to_owned(), to_unicode(subject));
        searches.push(Search {
            command,
            subject,
            depth: open.len(),
            attempts: Vec::new(),
            near_misses: Vec::new(),
            result: None,
        });
        open.push(searches.len() - 1);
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

    pub(crate) fn near_miss(&self, sentence: &str) {
        self.with_open(|search| search.near_misses.push(to_unicode(sentence)));
    }

    pub(crate) fn end(&self, result: Option<&str>) {
        self.with_open(|search| search.result = result.map(to_unicode));
        if let Some(log) = &self.0 {
            log.borrow_mut().open.pop();
        }
    }

    pub(crate) fn take(&mut self) -> Vec<Search> {
        self.0
            .take()
            .map(|log| log.into_inner().searches)
            .unwrap_or_default()
    }

    fn with_open(&self, change: impl FnOnce(&mut Search)) {
        let Some(log) = &self.0 else { return };
        let Log { searches, open } = &mut *log.borrow_mut();
        if let Some(at) = open.last() {
            change(&mut searches[*at]);
        }
    }
}
