//! Names in a case's tree that a file system cannot hold.

use super::{Case, Entry, fixture_path};
use crate::platform::{Platform, Target, Volume};
use std::collections::BTreeMap;

const DEVICES: [&str; 6] = ["con", "prn", "aux", "nul", "conin$", "conout$"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Flaw {
    Character,
    Ending,
    Device,
    /// Another name in its directory differs from it only in letter case.
    Twin,
}

impl Flaw {
    pub fn reason(self) -> &'static str {
        match self {
            Self::Character => "needs a file name with a character that Windows refuses",
            Self::Ending => "needs a file name that ends in a dot or blank, which Windows drops",
            Self::Device => "needs a file name that Windows keeps for a device",
            Self::Twin => "needs two file names that differ only in letter case",
        }
    }

    fn on_windows(name: &str) -> Option<Self> {
        let stem = name.split('.').next().unwrap_or_default().trim_end();
        let stem = stem.to_ascii_lowercase();
        let port = (stem.strip_prefix("com")).or_else(|| stem.strip_prefix("lpt"));
        if name.contains(|c: char| c < ' ' || r#"<>:"\|?*"#.contains(c)) {
            Some(Self::Character)
        } else if name.ends_with(['.', ' ']) {
            Some(Self::Ending)
        } else {
            let is_port = port.is_some_and(|number| matches!(number.as_bytes(), [b'1'..=b'9']));
            (is_port || DEVICES.contains(&stem.as_str())).then_some(Self::Device)
        }
    }
}

#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Misfit {
    /// Below `$ROOT`, as far as the name at fault.
    pub path: String,
    pub flaw: Flaw,
}

impl Case {
    /// The first path of the tree that cannot be planted as it is written.
    pub fn misfit(&self, target: Target) -> Option<Misfit> {
        let is_windows = target.host() == Platform::Windows;
        if !is_windows && target.volume == Volume::MindsCase {
            return None;
        }
        let normal = |key: &str| {
            Some(
                fixture_path(&target.platform.file_names(key))
                    .ok()?
                    .join("/"),
            )
        };
        // Each path so far, under its spelling in lower case.
        let mut planted = BTreeMap::<String, String>::new();
        for setup in self.setups() {
            for removed in setup.remove.iter().filter_map(|key| normal(key)) {
                planted.retain(|_, path| !with_parents(path).any(|part| part == removed));
            }
            let files = setup.tree.iter().filter_map(|(key, entry)| match entry {
                Entry::Package(package) => normal(&format!("{key}/{}Config.cmake", package.name)),
                _ => normal(key),
            });
            for file in files {
                for path in with_parents(&file) {
                    let name = path.rsplit('/').next().unwrap_or(path);
                    let first = planted
                        .entry(path.to_lowercase())
                        .or_insert_with(|| path.to_owned());
                    let is_twin = first != path && target.volume == Volume::IgnoresCase;
                    let flaw = Flaw::on_windows(name).filter(|_| is_windows);
                    if let Some(flaw) = flaw.or(is_twin.then_some(Flaw::Twin)) {
                        let path = path.to_owned();
                        return Some(Misfit { path, flaw });
                    }
                }
            }
        }
        None
    }
}

/// `a`, `a/b` and `a/b/c`.
fn with_parents(path: &str) -> impl Iterator<Item = &str> {
    let parents = path.match_indices('/').map(|(at, _)| &path[..at]);
    parents.chain([path])
}
