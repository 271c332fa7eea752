//! The directories that differ from run to run or from machine to machine, and the placeholders that stand for them.

use super::answer::is_path;
use super::paths;
use crate::case::ProjectSpec;
use crate::platform::{real_path, slashed};
use crate::text::native_path;
use std::path::{Path, PathBuf};

#[derive(Clone, Debug, Default)]
pub(crate) struct Places {
    /// Each spelling of each directory, with its placeholder. The first spelling is the one that is revealed.
    spellings: Vec<(String, String)>,
    /// The top of a mirror of the file system, and the top that it stands for.
    pub(super) mirror: Option<(String, String)>,
}

impl Places {
    pub fn of(source: &Path) -> Self {
        let mut places = Self::default();
        places.add(&slashed(source), "$SOURCE");
        places
    }

    /// What else a lock spells by name: the repository around the project, the home directory and the case's `roots`.
    ///
    /// The project's own lookups reach `levels` directories above it.
    pub fn portable(spec: &ProjectSpec, levels: usize) -> Self {
        let mut places = Self::default();
        let value = |name: &str| match spec.variation.environment.iter().rfind(|it| it.0 == name) {
            Some((_, value)) => value.clone(),
            None => std::env::var_os(name).map(|value| slashed(value.as_ref())),
        };
        for name in &spec.roots {
            places.add(&value(name).unwrap_or_default(), &format!("${name}"));
        }
        let home = value("HOME").or_else(|| value("USERPROFILE"));
        places.add(&home.unwrap_or_default(), "$HOME");
        let above = Vec::from_iter(spec.directory.ancestors());
        let is_top = |it: &&Path| {
            [".git", ".hg", ".svn"]
                .iter()
                .any(|name| it.join(name).exists())
        };
        let holds_case = |it: &&Path| {
            spec.case_directory
                .as_ref()
                .is_some_and(|case| case.starts_with(it))
        };
        let tops = [
            above.iter().position(is_top),
            above.iter().position(holds_case),
            Some(levels),
        ];
        let levels = tops.into_iter().flatten().max().unwrap_or(0);
        // A directory such as /usr or /tmp is no checkout.
        let checkout = above.iter().enumerate().take(levels + 1).skip(1);
        for (level, directory) in checkout.filter(|(_, it)| it.iter().count() > 2) {
            places.add(
                &slashed(directory),
                &format!("$SOURCE{}", "/..".repeat(level)),
            );
        }
        places
    }

    pub(super) fn add(&mut self, path: &str, placeholder: &str) {
        let real = real_path(&native_path(path)).map(|real| slashed(&real));
        for spelling in [path.to_owned()].into_iter().chain(real) {
            let spelling = self.outside_mirror(spelling.trim_end_matches('/'));
            if spelling.len() > 2 && self.spellings.iter().all(|(known, _)| *known != spelling) {
                self.spellings.push((spelling, placeholder.to_owned()));
            }
        }
    }

    /// These and `more`, for use after the run.
    pub fn joined(&self, more: &Self) -> Self {
        Self {
            spellings: [&self.spellings[..], &more.spellings].concat(),
            mirror: None,
        }
    }

    fn outside_mirror(&self, text: &str) -> String {
        (self.mirror.iter()).fold(text.to_owned(), |text, (copy, real)| {
            text.replace(copy, real)
        })
    }

    pub fn hide(&self, text: &str) -> String {
        // One directory may lie in another.
        let mut spellings = Vec::from_iter(self.spellings.iter().filter(|it| text.contains(&it.0)));
        spellings.sort_by_key(|(path, _)| std::cmp::Reverse(path.len()));
        (spellings.iter()).fold(self.outside_mirror(text), |text, (path, placeholder)| {
            replace_path(&text, path, placeholder)
        })
    }

    pub fn reveal(&self, text: &str) -> String {
        let mut spellings = Vec::from_iter(self.spellings.iter().filter(|it| text.contains(&it.1)));
        spellings.sort_by_key(|(_, placeholder)| std::cmp::Reverse(placeholder.len()));
        (spellings.iter()).fold(text.to_owned(), |text, (path, placeholder)| {
            text.replace(placeholder, path)
        })
    }

    /// The file that a path with placeholders, or one that is relative to the project, names in this run.
    pub fn locate(&self, path: &str) -> PathBuf {
        let path = self.reveal(&if is_path(path) {
            path.to_owned()
        } else {
            format!("$SOURCE/{path}")
        });
        let mirrored = self
            .mirror
            .as_ref()
            .and_then(|(copy, real)| Some(format!("{copy}{}", path.strip_prefix(real)?)));
        native_path(&mirrored.unwrap_or(path))
    }

    /// The one name of a file. Anything but a path stays as it is.
    pub fn identity(&self, item: &str) -> String {
        match is_path(item) {
            true if self.reveal(item).starts_with('$') => item.to_owned(),
            true => self.hide(&slashed(&paths::identity(&self.locate(item)))),
            false => item.to_owned(),
        }
    }
}

/// Replaces `path` wherever it is a path or the start of one.
pub(super) fn replace_path(text: &str, path: &str, replacement: &str) -> String {
    let is_name = |c: char| c.is_alphanumeric() || "_-+".contains(c);
    let mut pieces = text.split(path);
    let mut out = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let goes_on = piece
            .strip_prefix('.')
            .unwrap_or(piece)
            .starts_with(is_name);
        // `/src` is not in `/usr/src`, but it is in `-I/src`.
        let word = out
            .rsplit(|c: char| !is_name(c) && !"./$".contains(c))
            .next();
        let is_part = goes_on || word.is_some_and(|word| word.contains(['/', '$']));
        out.extend([if is_part { path } else { replacement }, piece]);
    }
    out
}
