//! A run's report, and the files and CI output made from it.

mod findings;
mod github;
mod html;
mod json;
mod junit;
pub(crate) mod merge;
mod model;
mod outcome;
#[cfg(test)]
mod tests;

use std::fs;
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

pub(crate) use model::{Case, Judgement, Kind, Oracle, Problem, Report, Rule, Run};
pub(crate) use outcome::Outcome;

use crate::error::{IoContext, Result};

type Writer = fn(&Report, &mut dyn Write) -> io::Result<()>;

/// The report files that the user asked for.
#[derive(Clone, Debug, Default, clap::Args)]
#[command(next_help_heading = "Reports")]
pub(crate) struct Outputs {
    /// Write every result as JSON, which `merge` also reads
    #[arg(long, value_name = "FILE")]
    pub json: Option<PathBuf>,
    /// Write a JUnit XML report
    #[arg(long, value_name = "FILE")]
    pub junit: Option<PathBuf>,
    /// Write a self-contained page with the matrix of cases, releases and platforms
    #[arg(long, value_name = "FILE")]
    pub html: Option<PathBuf>,
}

impl Outputs {
    /// Writes the files, and on GitHub Actions the annotations and the step summary.
    ///
    /// One output that fails does not cost the others.
    pub fn write(&self, report: &Report) -> Result<()> {
        let files: [(_, Writer); 3] = [
            (&self.json, json::write),
            (&self.junit, junit::write),
            (&self.html, html::write),
        ];
        let written = files.map(|(path, writer)| match path {
            Some(path) => save(path, report, writer).cannot("write the report", path),
            None => Ok(()),
        });
        github::publish(report).and(written.into_iter().collect())
    }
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
