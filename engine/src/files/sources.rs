//! Which files a run's answer came from.

use std::cell::RefCell;
use std::collections::BTreeSet;

use super::Files;
use crate::host::FileKind;

#[derive(Clone, Default)]
pub(super) struct Sources {
    read: RefCell<BTreeSet<String>>,
    written: RefCell<BTreeSet<String>>,
}

impl Files {
    /// The answer depends on this file, or on the names in this directory.
    pub(crate) fn note_source(&self, path: &str) {
        let path = self.absolute(path).into_owned();
        self.sources.read.borrow_mut().insert(path);
    }

    pub(super) fn note_written(&self, path: &str) {
        let path = self.absolute(path).into_owned();
        self.sources.written.borrow_mut().insert(path);
    }

    /// What can be watched for a change. A watcher takes a missing or ever new file for a changed
    /// one, and walks all that lies below a directory, so those are left out.
    pub(crate) fn sources(&self) -> Vec<String> {
        let written = self.sources.written.borrow();
        let is_flat = |directory: &str| {
            let is_file = |name: &str| !self.is_dir(&format!("{directory}/{name}"));
            (self.list(directory))
                .is_some_and(|all| all.entries().iter().all(|entry| is_file(&entry.name)))
                && !written.iter().any(|file| file.starts_with(directory))
        };
        let is_watchable = |path: &&String| match self.kind(path) {
            _ if ["/proc/", "/sys/", "/dev/"]
                .iter()
                .any(|top| path.starts_with(top)) =>
            {
                false
            }
            Some(FileKind::Directory) => is_flat(path),
            kind => kind.is_some() && !written.contains(*path),
        };
        self.sources
            .read
            .borrow()
            .iter()
            .filter(is_watchable)
            .cloned()
            .collect()
    }
}
