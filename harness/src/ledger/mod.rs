//! The faults that CMake has shipped in lookups, read from `faults.yaml`.

#[cfg(test)]
mod tests;
mod text;

use crate::releases::Version;
use crate::yaml::{Checked, Document, Node};
use serde::Serialize;
use std::collections::BTreeSet;
use std::path::Path;
use std::sync::LazyLock;
#[allow(unused_imports)]
pub(crate) use text::{Entry, concerning, count, entries, listing, note};

#[derive(Debug, Serialize)]
pub(crate) struct Fault {
    /// What goes wrong.
    what: String,
    /// The id of the case that shows it.
    case: String,
    /// The calls that it concerns, as `find_package TIFF` or a command alone. Empty if it takes more than a call.
    #[serde(skip)]
    lookups: Vec<String>,
    /// Empty if the oldest release has it.
    since: Dates,
    /// Empty if the newest release has it.
    fixed: Dates,
}

/// When something happened: the release that brought it to all later ones, after any patches of older series that
/// got it too.
#[derive(Debug, Default, Serialize)]
struct Dates(Vec<Version>);

/// A fault, and those of some releases that have it.
#[derive(Debug, Serialize)]
pub(crate) struct Suffered<'a> {
    #[serde(flatten)]
    fault: &'static Fault,
    /// Oldest first, and never empty.
    releases: Vec<&'a Version>,
}

static FAULTS: LazyLock<Vec<Fault>> = LazyLock::new(|| {
    Document::from_bytes(Path::new("faults.yaml"), include_bytes!("faults.yaml"))
        .and_then(|document| document.read(|root| root.items().iter().map(Fault::read).collect()))
        .expect("the tests read the ledger")
});

/// Each fault that one of `releases` has.
pub(crate) fn suffered<'a>(releases: impl IntoIterator<Item = &'a Version>) -> Vec<Suffered<'a>> {
    let releases = BTreeSet::from_iter(releases);
    let of_fault = |fault: &'static Fault| {
        let releases = Vec::from_iter(releases.iter().copied().filter(|it| fault.is_in(it)));
        (!releases.is_empty()).then_some(Suffered { fault, releases })
    };
    FAULTS.iter().filter_map(of_fault).collect()
}

impl Fault {
    fn read(node: &Node) -> Checked<Self> {
        let fields = node.fields(&["what", "case", "lookups", "since", "fixed"])?;
        Ok(Self {
            what: fields.require("what")?.text()?.to_owned(),
            case: fields.require("case")?.text()?.to_owned(),
            lookups: fields.read("lookups", |node| {
                let text = |item: &Node| Ok(item.text()?.to_owned());
                node.items().iter().map(text).collect()
            })?,
            since: fields.read("since", Dates::read)?,
            fixed: fields.read("fixed", Dates::read)?,
        })
    }

    fn concerns(&self, (command, name): (&str, &str)) -> bool {
        self.lookups
            .iter()
            .any(|lookup| match lookup.split_once(' ') {
                Some(named) => named == (command, name),
                None => lookup == command,
            })
    }

    fn is_in(&self, release: &Version) -> bool {
        // A release candidate or a vendor's build counts as its release.
        let release = Version::new(release.major(), release.minor(), release.patch());
        (self.since.0.is_empty() || self.since.are_reached_by(&release))
            && !self.fixed.are_reached_by(&release)
    }
}

impl Dates {
    fn read(node: &Node) -> Checked<Self> {
        let parse = |item: &Node| {
            (item.text()?.parse::<Version>()).map_err(|error| item.flaw(error.to_string()))
        };
        let dates = (node.items().iter().map(parse)).collect::<Checked<Vec<_>>>()?;
        if !dates.is_sorted() {
            return Err(node.flaw("the releases are not in order"));
        }
        Ok(Self(dates))
    }

    fn are_reached_by(&self, release: &Version) -> bool {
        self.0.split_last().is_some_and(|(last, backports)| {
            let is_backported =
                |date: &Version| date.series() == release.series() && release >= date;
            release >= last || backports.iter().any(is_backported)
        })
    }
}

impl Suffered<'_> {
    /// The releases that cure it, from the nearest on.
    fn cures(&self) -> impl Iterator<Item = &Version> {
        (self.fault.fixed.0.iter())
            .filter(|cure| self.releases.iter().any(|release| release < cure))
    }
}
