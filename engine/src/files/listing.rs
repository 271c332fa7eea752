//! One directory's entries, indexed for lookups that allocate nothing.

use std::hash::Hasher;

use rustc_hash::{FxHashMap, FxHasher};

use crate::host::{DirEntry, FileKind};
use crate::text::Text;

pub(crate) struct Entry {
    pub(crate) name: String,
    /// Links are not followed.
    pub(crate) kind: FileKind,
}

#[derive(Default)]
pub(crate) struct Listing {
    entries: Vec<Entry>,
    by_folded_name: FxHashMap<u64, usize>,
}

/// What a listing knows about a name.
pub(super) enum Answer {
    Is(FileKind),
    Absent,
    AskHost,
}

impl Listing {
    pub(super) fn new(entries: Vec<DirEntry>) -> Self {
        let entries: Vec<Entry> = entries
            .into_iter()
            .map(|entry| Entry {
                name: Text::from_os_string(entry.name).into_raw(),
                kind: entry.kind,
            })
            .collect();
        let by_folded_name = entries
            .iter()
            .enumerate()
            .map(|(at, entry)| (folded_hash(&entry.name), at))
            .collect();
        Self {
            entries,
            by_folded_name,
        }
    }

    /// The entries in the file system's order.
    pub(crate) fn entries(&self) -> &[Entry] {
        &self.entries
    }

    /// The entry with this exact name, or else one that differs only in letter case.
    pub(crate) fn get_ignoring_case(&self, name: &str) -> Option<&Entry> {
        if self.entries.is_empty() {
            return None;
        }
        let likely = self
            .entries
            .get(*self.by_folded_name.get(&folded_hash(name))?)?;
        if likely.name == name {
            return Some(likely);
        }
        let alike = || {
            self.entries
                .iter()
                .filter(|entry| entry.name.eq_ignore_ascii_case(name))
        };
        alike()
            .find(|entry| entry.name == name)
            .or_else(|| alike().next())
    }

    /// False only if nothing here answers to `name`, in any letter case.
    pub(crate) fn may_hold(&self, name: &str) -> bool {
        !matches!(self.answer(name), Answer::Absent)
    }

    /// Only the host knows whether its volume ignores case, normalises Unicode or has short
    /// names, so anything but an exact hit or a plain miss goes back to it.
    pub(super) fn answer(&self, name: &str) -> Answer {
        match self.get_ignoring_case(name) {
            Some(entry) if entry.name == name && entry.kind != FileKind::Link => {
                Answer::Is(entry.kind)
            }
            None if is_plain(name) => Answer::Absent,
            _ => Answer::AskHost,
        }
    }
}

fn is_plain(name: &str) -> bool {
    !name.is_empty()
        && !name.ends_with(['.', ' '])
        && name
            .bytes()
            .all(|byte| byte.is_ascii() && !matches!(byte, b'~' | b'\\'))
}

/// Equal for names that differ only in letter case, and for a few others.
fn folded_hash(name: &str) -> u64 {
    const LOWER_CASE: u64 = u64::from_ne_bytes([0x20; 8]);
    let (words, rest) = name.as_bytes().as_chunks();
    let last = (rest.iter()).fold(0, |word, byte| word << 8 | u64::from(*byte));
    let mut hasher = FxHasher::default();
    for word in words.iter().copied().map(u64::from_ne_bytes).chain([last]) {
        hasher.write_u64(word | LOWER_CASE);
    }
    hasher.finish()
}
