//! A machine in memory.

mod registry;
mod tree;

use std::ffi::OsString;
use std::fmt;
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

use super::{DirEntry, Host, Metadata, Os, RegistryKey, RegistryValue};
use crate::path::Paths;
use crate::text::Text;
use registry::Registry;
use tree::{Content, Last, Tree};

/// A Linux, macOS or Windows machine in memory: files, links, environment and registry.
/// It runs no programs.
///
/// It starts empty. Fill it with [`Host::create_dir_all`], [`Host::write`] and the other
/// methods of [`Host`]. Directories list their entries in name order.
pub struct SimulatedHost {
    os: Os,
    state: Mutex<SimulatedMachine>,
}

struct SimulatedMachine {
    tree: Tree,
    registry: Registry,
    environment: Vec<(OsString, OsString)>,
    current_dir: String,
    temp_dirs: usize,
}

impl SimulatedHost {
    /// An empty machine. On macOS and Windows its file names ignore letter case.
    pub fn new(os: Os) -> Self {
        let state = SimulatedMachine {
            tree: Tree::new(os),
            registry: Registry::default(),
            environment: Vec::new(),
            current_dir: if os == Os::Windows { "C:/" } else { "/" }.to_owned(),
            temp_dirs: 0,
        };
        Self {
            os,
            state: Mutex::new(state),
        }
    }

    /// An empty machine whose file names respect letter case, as some Mac volumes do.
    pub fn case_sensitive(os: Os) -> Self {
        let host = Self::new(os);
        host.state().tree.ignores_case = false;
        host
    }

    /// An empty machine whose file names ignore letter case, as some Linux volumes do.
    pub fn case_insensitive(os: Os) -> Self {
        let host = Self::new(os);
        host.state().tree.ignores_case = true;
        host
    }

    /// Replaces the whole environment.
    pub fn set_environment<K, V>(&self, variables: impl IntoIterator<Item = (K, V)>)
    where
        K: Into<OsString>,
        V: Into<OsString>,
    {
        self.state().environment = variables
            .into_iter()
            .map(|(name, value)| (name.into(), value.into()))
            .collect();
    }

    /// Sets the directory that relative paths start from.
    pub fn set_current_dir(&self, path: impl AsRef<Path>) {
        self.state().current_dir = Text::from_os(path.as_ref()).into_raw();
    }

    /// Creates a registry key and the keys above it.
    pub fn create_registry_key(&self, key: &RegistryKey) {
        self.state().registry.add_key(key);
    }

    /// Sets a registry value, creating its key. Only `HKLM\Software` differs between the views.
    pub fn set_registry_value(&self, key: &RegistryKey, name: &str, value: RegistryValue) {
        self.state().registry.set(key, name, value);
    }

    fn state(&self) -> MutexGuard<'_, SimulatedMachine> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn absolute(&self, path: &Path) -> String {
        let mut path = Text::from_os(path).into_raw();
        let current = &self.state().current_dir;
        if self.os == Os::Windows {
            path = path.replace('\\', "/");
            match Paths::of(self.os).root(&path) {
                "" => {}
                "/" => return [current.get(..2).unwrap_or_default(), &path].concat(),
                _ => return path,
            }
        }
        if path.starts_with('/') {
            path
        } else {
            crate::path::join(current, &path)
        }
    }

    fn with_tree<T>(
        &self,
        path: &Path,
        act: impl FnOnce(&mut Tree, &str) -> io::Result<T>,
    ) -> io::Result<T> {
        if path.as_os_str().is_empty() {
            return Err(ErrorKind::NotFound.into());
        }
        let path = self.absolute(path);
        act(&mut self.state().tree, &path)
    }
}

impl fmt::Debug for SimulatedHost {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("SimulatedHost")
            .field("os", &self.os)
            .finish_non_exhaustive()
    }
}

impl Host for SimulatedHost {
    fn os(&self) -> Os {
        self.os
    }

    fn environment(&self) -> Vec<(OsString, OsString)> {
        self.state().environment.clone()
    }

    fn current_dir(&self) -> io::Result<PathBuf> {
        Ok(Text::from_raw(&self.state().current_dir).to_path())
    }

    fn metadata(&self, path: &Path) -> io::Result<Metadata> {
        self.with_tree(path, |tree, path| {
            Ok(tree.get(path, Last::Follow)?.metadata())
        })
    }

    fn read_dir(&self, path: &Path) -> io::Result<Vec<DirEntry>> {
        self.with_tree(path, |tree, path| tree.list(path))
    }

    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        self.with_tree(path, |tree, path| {
            match &tree.get(path, Last::Follow)?.content {
                Content::File(bytes) => Ok(bytes.clone()),
                _ => Err(ErrorKind::IsADirectory.into()),
            }
        })
    }

    fn read_link(&self, path: &Path) -> io::Result<PathBuf> {
        self.with_tree(path, |tree, path| {
            match &tree.get(path, Last::Keep)?.content {
                Content::Link(target) => Ok(Text::from_raw(target).to_path()),
                _ => Err(ErrorKind::InvalidInput.into()),
            }
        })
    }

    fn canonicalize(&self, path: &Path) -> io::Result<PathBuf> {
        self.with_tree(path, |tree, path| {
            Ok(Text::from_raw(tree.canonical(path)?).to_path())
        })
    }

    fn write(&self, path: &Path, contents: &[u8]) -> io::Result<()> {
        self.with_tree(path, |tree, path| {
            tree.open(path).map(|bytes| contents.clone_into(bytes))
        })
    }

    fn append(&self, path: &Path, contents: &[u8]) -> io::Result<()> {
        self.with_tree(path, |tree, path| {
            tree.open(path).map(|bytes| bytes.extend(contents))
        })
    }

    fn create_dir_all(&self, path: &Path) -> io::Result<()> {
        self.with_tree(path, Tree::create_directories)
    }

    fn create_temp_dir(&self) -> io::Result<PathBuf> {
        let number = {
            let mut state = self.state();
            state.temp_dirs += 1;
            state.temp_dirs
        };
        let path = self.absolute(Path::new(&format!("/tmp/cmfind-{number}")));
        self.state().tree.create_directories(&path)?;
        Ok(Text::from_raw(path).to_path())
    }

    fn remove(&self, path: &Path) -> io::Result<()> {
        self.with_tree(path, Tree::remove)
    }

    fn rename(&self, from: &Path, to: &Path) -> io::Result<()> {
        let to = self.absolute(to);
        self.with_tree(from, |tree, from| tree.rename(from, &to))
    }

    fn symlink(&self, target: &Path, link: &Path) -> io::Result<()> {
        self.with_tree(link, |tree, link| {
            tree.create(link, Content::Link(Text::from_os(target).into_raw()))
        })
    }

    /// A copy, which does not follow later changes to the original.
    fn hard_link(&self, original: &Path, link: &Path) -> io::Result<()> {
        self.write(link, &self.read(original)?)
    }

    fn set_mode(&self, path: &Path, mode: u32) -> io::Result<()> {
        // Windows has no bits for reading or running.
        let always = if self.os == Os::Windows { 0o555 } else { 0 };
        self.with_tree(path, |tree, path| {
            tree.get_mut(path).map(|node| node.mode = mode | always)
        })
    }

    fn registry_values(&self, key: &RegistryKey) -> io::Result<Vec<(String, RegistryValue)>> {
        self.state().registry.values(key)
    }

    fn registry_subkeys(&self, key: &RegistryKey) -> io::Result<Vec<String>> {
        self.state().registry.subkeys(key)
    }

    fn set_registry_string(&self, key: &RegistryKey, name: &str, text: &str) -> io::Result<()> {
        let value = RegistryValue::String(text.to_owned());
        self.state().registry.set(key, name, value);
        Ok(())
    }

    fn remove_registry_value(&self, key: &RegistryKey, name: &str) -> io::Result<()> {
        self.state().registry.remove(key, name)
    }
}
