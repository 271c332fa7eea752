//! Goldens that a merge left with conflict markers.

use super::row::Signature;
use super::{Golden, read};
use crate::error::{Error, Position, Result};
use crate::yaml::Document;

const START: &str = "<<<<<<<";

pub(super) fn refuse(document: &Document) -> Result<()> {
    match document
        .text
        .lines()
        .position(|line| line.starts_with(START))
    {
        None => Ok(()),
        Some(at) => Err(Error::new("the golden has merge-conflict markers")
            .in_file(&document.path)
            .at(Some(Position {
                line: at + 1,
                column: 1,
            }))
            .fix("run `cmconform bless` on its case, which asks again for what either side held")),
    }
}

/// The rows of both sides, none of them to be trusted. `None` if the file has no conflict.
pub(super) fn both_sides(document: &Document) -> Option<Golden> {
    refuse(document).err()?;
    let (mut texts, mut belongs) = ([String::new(), String::new()], [true, true]);
    for line in document.text.split_inclusive('\n') {
        match line.get(..START.len()) {
            Some(START) => belongs = [true, false],
            Some("|||||||") => belongs = [false, false],
            Some("=======") => belongs = [false, true],
            Some(">>>>>>>") => belongs = [true, true],
            _ => (texts
                .iter_mut()
                .zip(belongs)
                .filter(|(_, belongs)| *belongs))
            .for_each(|(text, _)| text.push_str(line)),
        }
    }
    let mut golden = Golden::default();
    for text in texts {
        let side = Document {
            text,
            ..document.clone()
        };
        // The lines that merged cleanly may fit neither side's facts, but only its questions matter.
        for (label, row) in side.read(read::questions).unwrap_or_default().rows {
            let joined = golden.rows.entry(label).or_default();
            joined.signature = Signature::Conflicted;
            joined.answers.extend(row.answers);
            joined.every_patch.extend(row.every_patch);
        }
    }
    Some(golden)
}
