//! A directory below `OUT_DIR` that holds exactly the files to link and to load.
//!
//! Cargo passes on only names and directories, so a library's own directory could hide another
//! library behind one of the same name. It also lets `cargo run` and `cargo test` load from a
//! search path only if that lies below the target directory.

use std::collections::BTreeMap;
use std::io;
use std::path::{Path, PathBuf};

use sha2::Sha256;

use crate::hash;
use crate::host::Host;

enum Entry {
    Link(PathBuf),
    File(Vec<u8>),
}

#[derive(Default)]
pub(super) struct Stage {
    entries: BTreeMap<String, Entry>,
}

/// Eight digits that stand for `bytes`.
pub(super) fn fingerprint(bytes: &[u8]) -> String {
    hash::hex(&hash::digest::<Sha256>(bytes)[..4])
}

impl Stage {
    /// Whether `name` now leads to `file`. The first to ask for a name keeps it.
    pub(super) fn link(&mut self, name: &str, file: &Path) -> bool {
        if name.is_empty() || name.starts_with('.') || name.contains(['/', '\\']) {
            return false;
        }
        let entry = self.entries.entry(name.to_owned());
        matches!(entry.or_insert(Entry::Link(file.to_owned())), Entry::Link(to) if to == file)
    }

    pub(super) fn write(&mut self, name: String, contents: Vec<u8>) {
        self.entries.insert(name, Entry::File(contents));
    }

    /// The directory is named after its contents, so that no earlier run's files are in it.
    /// `None` if there is nothing to hold.
    pub(super) fn create(&self, host: &dyn Host, out_dir: &Path) -> io::Result<Option<PathBuf>> {
        if self.entries.is_empty() {
            return Ok(None);
        }
        let mut summary = Vec::new();
        for (name, entry) in &self.entries {
            summary.extend(name.as_bytes());
            if let Entry::Link(file) = entry {
                summary.extend(file.as_os_str().as_encoded_bytes());
            }
        }
        let directory = join(out_dir, &format!("cmfind-{}", fingerprint(&summary)));
        host.create_dir_all(&directory)?;
        for (name, entry) in &self.entries {
            let place = join(&directory, name);
            match host.remove(&place) {
                Err(error) if error.kind() != io::ErrorKind::NotFound => return Err(error),
                _ => {}
            }
            match entry {
                Entry::File(contents) => host.write(&place, contents)?,
                // Windows lets few users make symbolic links, and none a hard link across volumes.
                Entry::Link(file) => (host.symlink(file, &place))
                    .or_else(|_| host.hard_link(file, &place))
                    .or_else(|_| host.write(&place, &host.read(file)?))?,
            }
        }
        Ok(Some(directory))
    }
}

/// With a forward slash, which every host takes.
pub(super) fn join(directory: &Path, name: &str) -> PathBuf {
    let mut path = directory.as_os_str().to_owned();
    path.push("/");
    path.push(name);
    path.into()
}
