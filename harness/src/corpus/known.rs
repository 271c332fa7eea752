//! Differences that are accepted for now, each with its reason.

use super::{CaseFile, shorten};
use crate::case::{Case, Scope};
use crate::error::{Error, Result};
use crate::plan::Setting;
use crate::yaml::{Checked, Document, Mark, Node};
use std::path::Path;

#[derive(Debug)]
pub(crate) struct KnownDifferences {
    document: Document,
    entries: Vec<Entry>,
}

#[derive(Debug)]
struct Entry {
    /// A case file's id, or the id of one of its rows.
    case: String,
    scope: Scope,
    reason: String,
    mark: Mark,
}

impl KnownDifferences {
    pub fn load(path: &Path) -> Result<Self> {
        let document = Document::open(&shorten(path))?;
        let entries = document.read(|root| root.items().iter().map(Entry::read).collect())?;
        Ok(Self { document, entries })
    }

    pub fn path(&self) -> &Path {
        &self.document.path
    }

    pub fn reason(&self, file: &CaseFile, case: &Case, setting: &Setting) -> Option<&str> {
        let id = file.id_of(case);
        let applies = |entry: &&Entry| {
            [&file.id, &id].contains(&&entry.case)
                && entry
                    .scope
                    .contains(setting.target.platform, &setting.release)
        };
        self.entries
            .iter()
            .find(applies)
            .map(|entry| entry.reason.as_str())
    }

    /// An error for each entry whose case file is gone from `cases`.
    pub fn dangling(&self, cases: &Path) -> impl Iterator<Item = Error> {
        let is_gone = |entry: &&Entry| {
            let file = entry.case.split(" [").next().unwrap_or_default();
            super::with_either_ending(&cases.join(format!("{file}.yaml"))).is_none()
        };
        let error = |entry: &Entry| {
            self.document.error(
                entry
                    .mark
                    .flaw(format!("there is no case `{}`", entry.case))
                    .fix("remove the entry"),
            )
        };
        self.entries.iter().filter(is_gone).map(error)
    }
}

impl Entry {
    fn read(node: &Node) -> Checked<Self> {
        let fields = node.fields(&["case", "releases", "platforms", "reason"])?;
        let reason = fields.require("reason")?;
        if reason.text()?.trim().is_empty() {
            return Err(reason.flaw("a known difference needs a reason"));
        }
        Ok(Self {
            case: fields.require("case")?.text()?.to_owned(),
            scope: Scope::read(&fields)?,
            reason: reason.text()?.trim().to_owned(),
            mark: node.mark,
        })
    }
}
