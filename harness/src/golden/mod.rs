//! What real CMake answered, for every row, platform and release of one case file.

mod conflict;
mod first_format;
mod point;
mod read;
mod row;
#[cfg(test)]
mod tests;
mod write;

use crate::case::{Case, PRESET_ROW};
use crate::error::{Error, IoContext, Result};
use crate::platform::Platform;
use crate::yaml::{Document, MAX_BYTES};
use indexmap::IndexMap;
pub(crate) use row::{Recorded, RecordedAnswer, Row};
use std::io::Write;
use std::path::Path;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Format {
    /// One answer for each platform and release, and no word of which case it answered.
    First,
    /// Format 3 is read alike. It has the sections of a lock, which earlier readers lack.
    Second,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Golden {
    /// By the label of the matrix row.
    rows: IndexMap<String, Row>,
}

impl Golden {
    /// `None` if there is no such file.
    pub fn load(path: &Path) -> Result<Option<Self>> {
        let read = || {
            let document = Document::open(path)?;
            conflict::refuse(&document)?;
            document.read(read::golden)
        };
        path.exists().then(read).transpose()
    }

    /// As [`Self::load`], but a file with merge conflicts gives the questions of both sides, as stale rows.
    pub fn load_to_bless(path: &Path) -> Result<Self> {
        match Self::load(path) {
            Ok(golden) => Ok(golden.unwrap_or_default()),
            Err(damage) => conflict::both_sides(&Document::open(path)?).ok_or(damage),
        }
    }

    pub fn row(&self, case: &Case) -> Option<&Row> {
        self.rows.get(&case.row)
    }

    pub fn row_mut(&mut self, case: &Case) -> &mut Row {
        self.rows.entry(case.row.clone()).or_default()
    }

    /// Drops the answers that no row of the case file asks for any more, and puts the rows in its order.
    pub fn prune(&mut self, cases: &[Case]) {
        let mut old = std::mem::take(&mut self.rows);
        for case in cases {
            let mut row = old.swap_remove(&case.row).unwrap_or_default();
            row.prune(case);
            self.rows
                .extend((!row.answers.is_empty()).then(|| (case.row.clone(), row)));
        }
        old.retain(|label, _| is_of_preset(label, cases));
        self.rows.extend(old);
        if self.rows.keys().any(|label| label.contains(PRESET_ROW)) {
            self.rows.sort_keys();
        }
    }

    /// The rows that are recorded here but are not in the case file.
    pub fn orphaned_rows<'a>(&'a self, cases: &'a [Case]) -> impl Iterator<Item = &'a str> {
        self.rows
            .keys()
            .map(String::as_str)
            .filter(|row| !cases.iter().any(|case| case.row == *row) && !is_of_preset(row, cases))
    }

    /// The other presets that a lock has answers to on this platform.
    pub fn presets(&self, platform: Platform) -> impl Iterator<Item = &str> {
        let covering = self
            .rows
            .iter()
            .filter(move |(_, row)| row.covers(platform));
        covering.filter_map(|(label, _)| Some(label.rsplit_once(PRESET_ROW)?.1))
    }

    pub fn is_empty(&self) -> bool {
        self.rows.is_empty()
    }

    /// Whether a row from a merge conflict is still without answers.
    pub fn is_conflicted(&self) -> bool {
        (self.rows.values()).any(|row| row.signature == row::Signature::Conflicted)
    }

    /// Replaces the file in one step, so that a failure leaves the old one.
    pub fn save(&self, path: &Path) -> Result<()> {
        let text = write::text(self);
        if text.len() as u64 > MAX_BYTES {
            let message = format!(
                "it would be larger than the {} MiB that can be read",
                MAX_BYTES >> 20
            );
            return Err(Error::new(message)
                .in_file(path)
                .fix("split the case; for a project, set `pin: versions`"));
        }
        let directory = path
            .parent()
            .filter(|it| *it != Path::new(""))
            .unwrap_or(Path::new("."));
        std::fs::create_dir_all(directory).cannot("create the directory", directory)?;
        // Made by `File::create`, so that it gets the permissions of any new file.
        let create = |path: &Path| std::fs::File::create_new(path);
        let mut file = tempfile::Builder::new()
            .prefix(".bless-")
            .make_in(directory, create)
            .cannot("write", path)?;
        file.write_all(text.as_bytes())
            .and_then(|()| file.as_file().sync_data())
            .cannot("write", path)?;
        file.persist(path)
            .map(drop)
            .map_err(|error| error.error)
            .cannot("write", path)
    }
}

/// A lock may hold any preset of its case's project.
fn is_of_preset(label: &str, cases: &[Case]) -> bool {
    let is_its = |case: &Case| {
        (label.rsplit_once(PRESET_ROW)).is_some_and(|(_, name)| case.with_preset(name).row == label)
    };
    cases.iter().any(is_its)
}
