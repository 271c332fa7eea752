//! The JSON report.

use std::collections::BTreeMap;
use std::fs;
use std::io::{self, Write};
use std::path::Path;

use serde::{Deserialize, Serialize};

use super::{Outcome, Report};
use crate::error::{Error, IoContext, Position, Result};
use crate::ledger;

/// Raised only when a reader of the old format would misread the new; fields are added freely.
const FORMAT: u32 = 1;

pub(super) const GENERATOR: &str = concat!(env!("CARGO_PKG_NAME"), " ", env!("CARGO_PKG_VERSION"));

#[derive(Serialize)]
struct Document<'a> {
    format: u32,
    generator: &'static str,
    exit_code: u8,
    totals: BTreeMap<Outcome, usize>,
    unspecified: usize,
    faults: Vec<ledger::Suffered<'a>>,
    #[serde(flatten)]
    report: &'a Report,
}

#[derive(Deserialize)]
struct Header {
    format: u32,
}

pub(super) fn write(report: &Report, out: &mut dyn Write) -> io::Result<()> {
    let mut totals = BTreeMap::from(Outcome::ALL.map(|outcome| (outcome, 0)));
    totals.extend(report.totals());
    let document = Document {
        format: FORMAT,
        generator: GENERATOR,
        exit_code: report.exit_code(),
        totals,
        unspecified: report.unspecified(),
        faults: ledger::suffered(report.runs.iter().flat_map(|run| &run.releases)),
        report,
    };
    serde_json::to_writer_pretty(&mut *out, &document)?;
    writeln!(out)
}

pub(super) fn read(path: &Path) -> Result<Report> {
    let text = fs::read_to_string(path).cannot("read the report", path)?;
    parse(text.trim_start_matches('\u{feff}')).map_err(|error| error.in_file(path))
}

fn parse(text: &str) -> Result<Report> {
    let Header { format } = serde_json::from_str(text).map_err(malformed)?;
    if format != FORMAT {
        let message =
            format!("this report has format {format}, and {GENERATOR} reads format {FORMAT}");
        return Err(Error::new(message).fix("use the cmconform that wrote it"));
    }
    serde_json::from_str(text).map_err(malformed)
}

fn malformed(error: serde_json::Error) -> Error {
    let position = Position {
        line: error.line(),
        column: error.column(),
    };
    let text = error.to_string();
    let cause = text
        .rsplit_once(" at line ")
        .map_or(text.as_str(), |(cause, _)| cause);
    Error::new(format!("not a report: {cause}"))
        .at(Some(position))
        .fix("give a file that `cmconform run --json` wrote")
}
