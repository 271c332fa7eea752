//! A run's report, and the files and CI output made from it.

mod advice;
mod findings;
mod github;
mod html;
mod json;
mod junit;
mod lookups;
pub(crate) mod merge;
mod model;
mod outcome;
#[cfg(test)]
mod tests;

use std::fs;
use std::io::{self, BufWriter, Write};
use std::path::Path;

pub(crate) use advice::{Advice, Change, Cure};
pub(crate) use github::annotate;
pub(crate) use lookups::{BUILD, CONFIGURE, FOLLOWS};
pub(crate) use model::{Case, Judgement, Kind, Oracle, Problem, Report, Rule, Run};
pub(crate) use outcome::Outcome;

use crate::error::{IoContext, Result};

#[derive(Clone, Copy, Debug)]
pub(crate) enum Format {
    Json,
    Junit,
    Html,
}

type Writer = fn(&Report, &mut dyn Write) -> io::Result<()>;

impl Format {
    fn writer(self) -> Writer {
        match self {
            Self::Json => json::write,
            Self::Junit => junit::write,
            Self::Html => html::write,
        }
    }
}

/// One file that fails does not cost the others.
pub(crate) fn save_all<'a>(
    report: &Report,
    files: impl Iterator<Item = (Format, &'a Path)>,
) -> Result<()> {
    let write = |(format, path): (Format, _)| {
        save(path, report, format.writer()).cannot("write the report", path)
    };
    let written: Vec<_> = files.map(write).collect();
    written.into_iter().collect()
}

/// Replaces the file whole, so that an interrupted run leaves no half of a report.
fn save(path: &Path, report: &Report, writer: Writer) -> io::Result<()> {
    let fill = |file: &mut fs::File| {
        let mut buffered = BufWriter::new(file);
        writer(report, &mut buffered)?;
        buffered.flush()
    };
    // A link or a device, such as /dev/stdout, is written through rather than replaced.
    if fs::symlink_metadata(path).is_ok_and(|existing| !existing.is_file()) {
        return fill(&mut fs::File::create(path)?);
    }
    let directory = std::path::absolute(path)?.with_file_name("");
    fs::create_dir_all(&directory)?;
    let mut staged =
        tempfile::Builder::new().make_in(directory, |path| fs::File::create_new(path))?;
    fill(staged.as_file_mut())?;
    staged.persist(path)?;
    Ok(())
}
