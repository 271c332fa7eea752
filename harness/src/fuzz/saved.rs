//! The directory of shrunk cases.

use super::traits;
use crate::case::Case;
use crate::corpus::has_yaml_ending;
use crate::error::{Error, IoContext, Result};
use crate::yaml::Document;
use std::collections::BTreeSet;
use std::io::{ErrorKind, Write};
use std::path::{Path, PathBuf};

/// The rule of a case that nobody wrote by hand.
pub(crate) const RULE: &str = "found.regression";
const LONGEST_NAME: usize = 80;

pub(crate) struct SavedCases {
    directory: PathBuf,
    known: Vec<SavedCase>,
}

pub(super) struct SavedCase {
    pub path: PathBuf,
    pub case: Case,
    traits: BTreeSet<String>,
}

impl SavedCases {
    /// Creates `directory`, or reads the cases that it holds.
    pub fn open(directory: &Path) -> Result<Self> {
        std::fs::create_dir_all(directory).cannot("create the directory", directory)?;
        tempfile::tempfile_in(directory).cannot("write to the directory", directory)?;
        let mut saved = Self {
            directory: directory.to_owned(),
            known: Vec::new(),
        };
        for entry in walkdir::WalkDir::new(directory)
            .max_depth(1)
            .sort_by_file_name()
        {
            let path = entry?.into_path();
            if has_yaml_ending(&path) && path.is_file() {
                for case in Case::read(&Document::open(&path)?)? {
                    saved.remember(path.clone(), case);
                }
            }
        }
        Ok(saved)
    }

    /// The saved cases that need nothing which `case` lacks, and so may have the same cause.
    pub(super) fn like(&self, case: &Case) -> impl Iterator<Item = &SavedCase> {
        let traits = traits::of(case);
        self.known
            .iter()
            .filter(move |earlier| earlier.traits.is_subset(&traits))
    }

    /// Writes `case` under a name made from its title.
    pub(super) fn add(&mut self, case: Case, text: &str) -> Result<PathBuf> {
        let stem = slug(&case.title);
        for copy in 1_u32.. {
            let name = if copy == 1 {
                format!("{stem}.yaml")
            } else {
                format!("{stem}-{copy}.yaml")
            };
            let path = self.directory.join(name);
            if write_new(&path, text)? {
                self.remember(path.clone(), case);
                return Ok(path);
            }
        }
        Err(Error::new("no file name is left").in_file(&self.directory))
    }

    fn remember(&mut self, path: PathBuf, case: Case) {
        self.known.push(SavedCase {
            path,
            traits: traits::of(&case),
            case,
        });
    }
}

/// Writes a whole file or none. `false` means that the name is taken.
pub(crate) fn write_new(path: &Path, text: &str) -> Result<bool> {
    let directory = path
        .parent()
        .filter(|parent| !parent.as_os_str().is_empty());
    let mut file = tempfile::Builder::new()
        .make_in(directory.unwrap_or(Path::new(".")), |staged| {
            std::fs::File::create_new(staged)
        })
        .cannot("write", path)?;
    file.write_all(text.as_bytes()).cannot("write", path)?;
    match file.persist_noclobber(path) {
        Err(refusal) if refusal.error.kind() == ErrorKind::AlreadyExists => Ok(false),
        other => other
            .map(|_| true)
            .map_err(|refusal| refusal.error)
            .cannot("write", path),
    }
}

fn slug(title: &str) -> String {
    let title = title.to_ascii_lowercase();
    let words = title.split(|c: char| !c.is_ascii_alphanumeric() && c != '_');
    let mut slug = String::new();
    for word in words.filter(|word| !matches!(*word, "" | "the" | "of" | "a" | "an" | "with")) {
        if slug.len() + word.len() < LONGEST_NAME {
            slug.extend([if slug.is_empty() { "" } else { "-" }, word]);
        }
    }
    slug
}
