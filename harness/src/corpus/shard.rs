//! A part of a selection, for one of several machines.

use super::CaseFile;
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};
use std::fmt;
use std::str::FromStr;

/// `K/N`: part `index` of `count`, from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Shard {
    pub index: u16,
    pub count: u16,
}

impl FromStr for Shard {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let parse = |(index, count): (&str, &str)| {
            Some(Self {
                index: index.parse().ok()?,
                count: count.parse().ok()?,
            })
        };
        let shard = text.split_once('/').and_then(parse);
        shard
            .filter(|it| (1..=it.count).contains(&it.index))
            .ok_or("a shard is K/N with K from 1 to N, such as 2/4")
    }
}

impl fmt::Display for Shard {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", self.index, self.count)
    }
}

impl Shard {
    pub fn contains(self, file: &CaseFile) -> bool {
        self.holds(&file.id)
    }

    /// Depends on `id` alone, so that adding a case, a project or a package moves no other.
    pub fn holds(self, id: &str) -> bool {
        let digest = Sha256::digest(id);
        let hash = (digest.iter().take(8)).fold(0, |hash, byte| hash << 8 | u64::from(*byte));
        hash % u64::from(self.count) + 1 == u64::from(self.index)
    }
}
