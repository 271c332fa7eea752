//! Pieces of CMake code that ask about the package. Many share one configure, each in its own directory.

use super::inspector::Inspector;
use super::lists::{Consumer, Files};
use super::witness::Witness;
use crate::error::{Error, Result};
use crate::project::{Lookup, Status, source};
use std::path::PathBuf;

const PROBE: &str = "probe-";

/// What came of one piece of code.
pub(super) struct Reply {
    pub lookups: Vec<Lookup>,
    pub errors: Vec<String>,
    notes: String,
}

impl Reply {
    /// The code's first lookup, if it found something and nothing went wrong.
    pub fn success(&self) -> Option<&Lookup> {
        self.lookups
            .first()
            .filter(|lookup| lookup.answer.status == Status::Found && self.errors.is_empty())
    }

    /// The name and value of each `cmconform_note` of this kind.
    pub fn notes<'a>(&'a self, kind: &'a str) -> impl Iterator<Item = (&'a str, &'a str)> {
        let note = move |line: &'a str| {
            line.strip_prefix(kind)?
                .strip_prefix('\t')?
                .split_once('\t')
        };
        self.notes.lines().filter_map(note)
    }
}

/// Whether a line of an error only says which probe led to it.
pub(super) fn is_own_frame(line: &str) -> bool {
    let frame = line.trim_start().strip_prefix("called from ");
    frame.is_some_and(|frame| frame.starts_with(PROBE) || frame.contains("CMakeLists.txt:"))
}

impl Inspector<'_> {
    pub fn probe(&mut self, code: &str) -> Result<Reply> {
        Ok(self.probe_until_error(&[code.to_owned()])?.remove(0))
    }

    /// One reply for each piece of code. An error spoils what follows it, so that is run again.
    pub fn probe_each(&mut self, codes: &[String]) -> Result<Vec<Reply>> {
        let mut replies = Vec::new();
        while let rest @ [first, ..] = &codes[replies.len()..] {
            match self.loads_once {
                true => replies.push(self.probe(first)?),
                false => replies.extend(self.probe_until_error(rest)?),
            }
        }
        Ok(replies)
    }

    fn notes_file(&self, index: usize) -> PathBuf {
        (self.scratch.build()).join(format!("{PROBE}{index}/notes.txt"))
    }

    /// At least one reply.
    fn probe_until_error(&mut self, codes: &[String]) -> Result<Vec<Reply>> {
        let names = Vec::from_iter((0..codes.len()).map(|index| format!("{PROBE}{index}")));
        let top = include_str!("cmake/probes.cmake").replace("@PROBES@", &names.join(" "));
        let Files(mut files) = Consumer::calling(top).files(&[], self.package, &self.cmake.version);
        for (index, (name, code)) in names.iter().zip(codes).enumerate() {
            files.push((format!("{name}/CMakeLists.txt"), format!("{code}\n")));
            // The notes also show how far a configure got.
            let _ = std::fs::remove_file(self.notes_file(index));
        }
        let last_begun =
            |inspector: &Self| (0..codes.len()).rfind(|&at| inspector.notes_file(at).exists());
        let witness = |inspector: &Self| {
            Witness::new(
                &Consumer::calling(&codes[last_begun(inspector).unwrap_or(0)]),
                None,
            )
        };
        let (lookups, errors) = self.configure(&Files(files), witness)?;
        let unreached = || {
            Error::new(format!(
                "CMake did not get to the consumer's code:\n{}",
                errors.join("\n")
            ))
        };
        let last = last_begun(self).ok_or_else(unreached)?;
        let directory = |index: usize| format!("{}/", names[index]);
        let culprit = |error: &String| {
            (0..last)
                .find(|&at| error.contains(&directory(at)))
                .unwrap_or(last)
        };
        let reply = |index: usize| {
            let is_own = |lookup: &&Lookup| lookup.place.file.starts_with(&directory(index));
            Reply {
                lookups: lookups.iter().filter(is_own).cloned().collect(),
                errors: Vec::from_iter(errors.iter().filter(|it| culprit(it) == index).cloned()),
                notes: source::read(&self.notes_file(index)),
            }
        };
        let end = errors.iter().map(culprit).min().unwrap_or(last);
        Ok((0..=end).map(reply).collect())
    }
}
