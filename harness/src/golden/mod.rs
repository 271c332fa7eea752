//! What real CMake answered, for every row, platform and release of one case file.

mod conflict;
mod point;
mod read;
mod row;
#[cfg(test)]
mod tests;
mod unsigned;
mod write;

use crate::case::Case;
use crate::error::{IoContext, Result};
use crate::yaml::Document;
use indexmap::IndexMap;
pub(crate) use row::{Answer, Recorded, Row};
use std::io::Write;
use std::path::Path;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Format {
    /// One answer for each platform and release, and no word of which case it answered.
    First,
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
    }

    /// The rows that are recorded here but are not in the case file.
    pub fn orphaned_rows<'a>(&'a self, cases: &'a [Case]) -> impl Iterator<Item = &'a str> {
        self.rows
            .keys()
            .map(String::as_str)
            .filter(|row| !cases.iter().any(|case| case.row == *row))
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
        let directory = path.parent().unwrap_or(Path::new("."));
        std::fs::create_dir_all(directory).cannot("create the directory", directory)?;
        // Made by `File::create`, so that it gets the permissions of any new file.
        let create = |path: &Path| std::fs::File::create_new(path);
        let mut file = tempfile::Builder::new()
            .prefix(".bless-")
            .make_in(directory, create)
            .cannot("write", path)?;
        file.write_all(write::text(self).as_bytes())
            .and_then(|()| file.as_file().sync_data())
            .cannot("write", path)?;
        file.persist(path)
            .map(drop)
            .map_err(|error| error.error)
            .cannot("write", path)
    }
}
