//! A fingerprint of the question that a case asks, by which a golden knows what it answered.
//!
//! Stored goldens hold these, so the fingerprint of an existing case must never change. A new key of the
//! case format may join it only where a case uses that key.

use super::outside::is_script;
use super::{Action, Case, Entry, Fails, Need, Order, Scope, Step};
use crate::yaml::Out;
use sha2::{Digest as _, Sha256};
use std::fmt;
use std::path::Path;
use std::str::FromStr;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Digest(u64);

impl Case {
    /// The same for two cases that differ only in what cannot change an answer: the title, the rules, the
    /// releases and platforms that they are asked on, the values that they expect, and how the YAML is spelt.
    pub fn digest(&self) -> Digest {
        self.digest_with(|script| {
            Sha256::digest(std::fs::read(script).unwrap_or_default()).to_vec()
        })
    }

    /// Earlier goldens count a copied script by its name alone if it is not plain text.
    pub fn has_digest(&self, digest: Digest) -> bool {
        digest == self.digest() || digest == self.digest_with(|_| Vec::new())
    }

    fn digest_with(&self, of_script: impl Fn(&Path) -> Vec<u8>) -> Digest {
        let mut question = Self {
            title: String::new(),
            rules: Vec::new(),
            scope: Scope::default(),
            ..self.with_project(|project| project.ignore.clear())
        };
        // These say where an answer holds, and leave the question as it is.
        (question.needs).retain(|need| !matches!(need, Need::MindingCase | Need::OwnHost));
        question.needs.sort();
        // A copied file counts by its name, since a library has other bytes after each build.
        let later = question
            .steps
            .iter_mut()
            .filter_map(|step| match &mut step.action {
                Action::Configure(setup) => Some(setup),
                _ => None,
            });
        for entry in later
            .chain([&mut question.setup])
            .flat_map(|setup| setup.tree.values_mut())
        {
            if let Entry::Copy { from, executable } = entry {
                let content = if is_script(from) {
                    of_script(from)
                } else {
                    Vec::new()
                };
                let name = content.iter().fold(executable.to_string(), |name, byte| {
                    format!("{name}{byte:02x}")
                });
                *from = name.into();
            }
        }
        question.steps.iter_mut().for_each(Step::keep_only_question);
        let mut hasher = Sha256::new();
        feed(&mut hasher, &question.to_tree());
        Digest(
            (hasher.finalize().iter().take(8))
                .fold(0, |number, byte| number << 8 | u64::from(*byte)),
        )
    }
}

impl Step {
    fn keep_only_question(&mut self) {
        self.observe
            .extend(self.expect.drain(..).map(|(name, _)| name));
        self.observe.sort();
        self.observe.dedup();
        // The result is recorded whether it is named or not.
        if let Action::Find(command, arguments) = &self.action {
            let name = arguments.split_whitespace().next().unwrap_or_default();
            let results = match command {
                super::Command::Package => ["_DIR", "_FOUND", "_CONFIG", "_VERSION"].as_slice(),
                _ => &[""],
            };
            (self.observe).retain(|watched| {
                !watched
                    .strip_prefix(name)
                    .is_some_and(|rest| results.contains(&rest))
            });
        }
        self.fails = Fails::Never;
        if self.order != Order::Ignored {
            self.order = Order::Recorded;
        }
    }
}

fn feed(hasher: &mut Sha256, value: &Out) {
    let mut head = |kind: &str, length: usize| hasher.update(format!("{kind}{length}:"));
    match value {
        Out::Blank | Out::Null => head("n", 0),
        Out::Text(text) => {
            head("t", text.len());
            hasher.update(text);
        }
        Out::List(items) => {
            head("l", items.len());
            items.iter().for_each(|item| feed(hasher, item));
        }
        Out::Map(entries) | Out::Inline(entries) => {
            head("m", entries.len());
            let mut entries = Vec::from_iter(entries);
            entries.sort_by_key(|(key, _)| key);
            for (key, value) in entries {
                feed(hasher, &Out::text(key));
                feed(hasher, value);
            }
        }
    }
}

impl fmt::Display for Digest {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:016x}", self.0)
    }
}

impl FromStr for Digest {
    type Err = std::num::ParseIntError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        u64::from_str_radix(text, 16).map(Self)
    }
}
