//! One directory's entries.

use std::cell::OnceCell;
use std::hash::Hasher;

use rustc_hash::{FxHashMap, FxHasher};

use crate::host::{DirEntry, FileKind};
use crate::text::Text;

pub(crate) struct Entry {
    pub(crate) name: String,
    /// Links are not followed.
    pub(crate) kind: FileKind,
}

pub(crate) struct Listing {
    entries: Vec<Entry>,
    /// For each [`folded_hash`], one of the entries that have it.
    by_folded_name: FxHashMap<u64, usize>,
    subdirectories: OnceCell<Vec<String>>,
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
                name: Text::from_os(entry.name).into_raw(),
                kind: entry.kind,
            })
            .collect();
        let hashes = entries.iter().map(|entry| folded_hash(&entry.name));
        Self {
            by_folded_name: hashes.zip(0..).collect(),
            entries,
            subdirectories: OnceCell::new(),
        }
    }

    /// The entries in the file system's order.
    pub(crate) fn entries(&self) -> &[Entry] {
        &self.entries
    }

    /// The names of the directories, and of the links for which `is_dir` holds. It is asked only once.
    pub(crate) fn subdirectories(&self, is_dir: impl Fn(&str) -> bool) -> &[String] {
        self.subdirectories.get_or_init(|| {
            let all = self.entries.iter();
            let found = all.filter(|entry| entry.kind != FileKind::File && is_dir(&entry.name));
            found.map(|entry| entry.name.clone()).collect()
        })
    }

    /// The entry with this exact name, or else one that differs only in letter case.
    pub(crate) fn get_ignoring_case(&self, name: &str) -> Option<&Entry> {
        let likely = &self.entries[*self.by_folded_name.get(&folded_hash(name))?];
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

/// Equal for names that differ only in letter case.
fn folded_hash(name: &str) -> u64 {
    let mut hasher = FxHasher::default();
    (name.bytes()).for_each(|byte| hasher.write_u8(byte.to_ascii_lowercase()));
    hasher.finish()
}
