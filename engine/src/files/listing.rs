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

/// So few entries are quicker to scan than to index.
const FEW_ENTRIES: usize = 8;

#[derive(Default)]
pub(crate) struct Listing {
    entries: Vec<Entry>,
    sieve: Sieve,
    /// The [`initial`] of every name.
    initials: u64,
    /// Empty if there are few entries.
    by_folded_name: FxHashMap<u64, usize>,
}

/// A bit for each of some names. Made once for a search, it rules out most small directories in one step.
#[derive(Clone, Copy, Default)]
pub(crate) struct Sieve(u64);

impl Sieve {
    /// `None` if a name is not of the plain kind that a listing can rule out.
    pub(crate) fn of<'a>(names: impl IntoIterator<Item = &'a str>) -> Option<Self> {
        (names.into_iter()).try_fold(Self(0), |sieve, name| {
            (is_plain(name) && !name.contains('/')).then(|| sieve.with(name))
        })
    }

    fn with(self, name: &str) -> Self {
        Self(self.0 | 1 << (folded_hash(name) % 64))
    }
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
        let names = || entries.iter().map(|entry| entry.name.as_str());
        let (sieve, by_folded_name) = match entries.len() {
            ..=FEW_ENTRIES => (names().fold(Sieve(0), Sieve::with), FxHashMap::default()),
            _ => (Sieve(u64::MAX), names().map(folded_hash).zip(0..).collect()),
        };
        Self {
            initials: names().fold(0, |all, name| all | initial(name)),
            entries,
            sieve,
            by_folded_name,
        }
    }

    /// True only if nothing here answers to any of the names, in any letter case.
    pub(crate) fn surely_lacks(&self, names: Sieve) -> bool {
        self.sieve.0 & names.0 == 0
    }

    /// In any letter case.
    pub(crate) fn has_name_starting_with(&self, start: &str) -> bool {
        let fits = |entry: &Entry| {
            (entry.name.get(..start.len())).is_some_and(|head| head.eq_ignore_ascii_case(start))
        };
        self.initials & initial(start) != 0 && self.entries.iter().any(fits)
    }

    /// The entries in the file system's order.
    pub(crate) fn entries(&self) -> &[Entry] {
        &self.entries
    }

    /// The entry with this exact name, or else one that differs only in letter case.
    pub(crate) fn get_ignoring_case(&self, name: &str) -> Option<&Entry> {
        if !self.by_folded_name.is_empty() {
            let likely = &self.entries[*self.by_folded_name.get(&folded_hash(name))?];
            if likely.name == name {
                return Some(likely);
            }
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

/// A bit for the first letter, the same in either case. All bits for an empty name.
fn initial(name: &str) -> u64 {
    (name.bytes().next()).map_or(u64::MAX, |first| 1 << (first.to_ascii_lowercase() % 64))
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

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    proptest! {
        #![proptest_config(ProptestConfig {
            rng_seed: RngSeed::Fixed(1),
            failure_persistence: None,
            ..ProptestConfig::default()
        })]

        #[test]
        fn shortcuts_agree_with_a_scan(
            names in prop::collection::btree_set("[abAB.]{1,3}", 0..2 * FEW_ENTRIES),
            asked in "[abAB.]{0,3}",
        ) {
            let entries = names.iter().map(|name| DirEntry::new(name, FileKind::File));
            let listing = Listing::new(entries.collect());
            let is_there = names.iter().any(|name| name.eq_ignore_ascii_case(&asked));
            let found = listing.get_ignoring_case(&asked);
            prop_assert_eq!(found.is_some(), is_there);
            prop_assert_eq!(found.is_some_and(|entry| entry.name == asked), names.contains(&asked));
            let is_ruled_out = Sieve::of([&*asked]).is_some_and(|sieve| listing.surely_lacks(sieve));
            prop_assert!(!(is_there && is_ruled_out));
            let starts = |name: &String| name.to_lowercase().starts_with(&asked.to_lowercase());
            prop_assert_eq!(listing.has_name_starting_with(&asked), names.iter().any(starts));
        }
    }
}
