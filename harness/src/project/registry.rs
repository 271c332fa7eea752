//! Leaves the user package registry as it was. `find_package` deletes stale entries, and `export(PACKAGE)` adds some.

use std::fs;
use std::path::{Path, PathBuf};
use std::sync::{LazyLock, Mutex, PoisonError};
use std::time::SystemTime;

/// These keep `export(PACKAGE)` from writing, unless the project insists.
pub(super) const ARGUMENTS: [&str; 2] = [
    "-DCMAKE_EXPORT_NO_PACKAGE_REGISTRY=ON",
    "-DCMAKE_EXPORT_PACKAGE_REGISTRY=OFF",
];

struct Entry {
    path: PathBuf,
    /// `None` for a directory.
    content: Option<(Vec<u8>, SystemTime)>,
}

/// Taken once, since a configure that is running may have deleted something already.
static BEFORE: LazyLock<Mutex<Vec<Entry>>> = LazyLock::new(|| Mutex::new(entries()));

/// Children come before their directories.
fn entries() -> Vec<Entry> {
    let Some(home) = std::env::home_dir() else {
        return Vec::new();
    };
    let entry = |path: PathBuf| {
        let content = match fs::metadata(&path).ok()? {
            file if file.is_file() => Some((fs::read(&path).ok()?, file.modified().ok()?)),
            _ => None,
        };
        Some(Entry { path, content })
    };
    let walk = walkdir::WalkDir::new(home.join(".cmake/packages")).contents_first(true);
    let paths = walk.into_iter().flatten().map(walkdir::DirEntry::into_path);
    paths
        .chain([home.join(".cmake")])
        .filter_map(entry)
        .collect()
}

/// When dropped, puts back what is gone and takes out what points into `scratch`.
pub(super) struct RegistryGuard<'a> {
    scratch: &'a Path,
}

impl<'a> RegistryGuard<'a> {
    pub fn new(scratch: &'a Path) -> Self {
        LazyLock::force(&BEFORE);
        Self { scratch }
    }
}

impl Drop for RegistryGuard<'_> {
    fn drop(&mut self) {
        let before = BEFORE.lock().unwrap_or_else(PoisonError::into_inner);
        // What cannot be written here, CMake could not change either.
        for entry in entries()
            .iter()
            .filter(|entry| before.iter().all(|old| old.path != entry.path))
        {
            let _ = match &entry.content {
                None => fs::remove_dir(&entry.path),
                Some((text, _))
                    if Path::new(&*String::from_utf8_lossy(text)).starts_with(self.scratch) =>
                {
                    fs::remove_file(&entry.path)
                }
                Some(_) => Ok(()),
            };
        }
        for entry in before.iter().filter(|entry| !entry.path.exists()) {
            if let Some((text, modified)) = &entry.content {
                let _ = fs::write(&entry.path, text).and_then(|()| {
                    fs::File::options()
                        .write(true)
                        .open(&entry.path)?
                        .set_modified(*modified)
                });
            }
        }
    }
}
