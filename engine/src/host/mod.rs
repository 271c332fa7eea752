//! The engine's only door to files, the environment, the registry and processes.
//!
//! [`NativeHost`] is this machine. [`SimulatedHost`] is a Linux, macOS or Windows machine in
//! memory. Implement [`Host`] for anything else, such as a container image.

mod file;
mod native;
mod process;
mod registry;
mod simulated;

use std::ffi::OsString;
use std::io;
use std::path::{Path, PathBuf};

pub use crate::os::Os;
pub use file::{Access, DirEntry, FileKind, Metadata};
pub use native::NativeHost;
pub use process::{Process, ProcessOutput, ProcessStatus};
pub use registry::{Hive, RegistryKey, RegistryValue, RegistryView};
pub use simulated::SimulatedHost;

/// What `uname` would say of a host.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Machine {
    /// `CMAKE_HOST_SYSTEM_NAME`: `Linux`, `Darwin`, `Windows`, `FreeBSD`…
    pub system: String,
    /// `CMAKE_HOST_SYSTEM_VERSION`.
    pub version: String,
    /// `CMAKE_HOST_SYSTEM_PROCESSOR`.
    pub processor: String,
    /// The name on the network.
    pub hostname: String,
}

impl Machine {
    /// A common 64-bit machine that runs `os`.
    pub fn typical(os: Os) -> Self {
        let (system, version, processor) = match os {
            Os::Linux => ("Linux", "6.1.0", "x86_64"),
            Os::MacOs => ("Darwin", "23.0.0", "arm64"),
            Os::Windows => ("Windows", "10.0.19045", "AMD64"),
        };
        Self {
            system: system.into(),
            version: version.into(),
            processor: processor.into(),
            hostname: "localhost".into(),
        }
    }
}

/// A machine to search.
///
/// Paths are absolute and spelled as on that machine, with forward slashes. Only reading is
/// required: by default a host refuses writes and processes, and has an empty registry.
pub trait Host: Send + Sync {
    /// Which path and search conventions apply.
    fn os(&self) -> Os;

    /// The environment variables. They are read once, when a run starts.
    fn environment(&self) -> Vec<(OsString, OsString)>;

    /// The directory that relative paths start from.
    fn current_dir(&self) -> io::Result<PathBuf>;

    /// Describes what `path` leads to, following links.
    fn metadata(&self, path: &Path) -> io::Result<Metadata>;

    /// The entries of a directory, in the file system's order and without `.` and `..`.
    fn read_dir(&self, path: &Path) -> io::Result<Vec<DirEntry>>;

    /// The contents of a file.
    fn read(&self, path: &Path) -> io::Result<Vec<u8>>;

    /// The target of a link; an error for anything else.
    fn read_link(&self, path: &Path) -> io::Result<PathBuf>;

    /// `path` with every link resolved.
    fn canonicalize(&self, path: &Path) -> io::Result<PathBuf>;

    /// The system's name, version and processor.
    fn machine(&self) -> Machine {
        Machine::typical(self.os())
    }

    /// Whether the current user may use `path` in the given way.
    fn allows(&self, path: &Path, access: Access) -> bool {
        self.metadata(path)
            .is_ok_and(|found| found.mode & access.mode_bits() != 0)
    }

    /// Creates or replaces a file.
    fn write(&self, _path: &Path, _contents: &[u8]) -> io::Result<()> {
        unsupported("write files")
    }

    /// Adds to the end of a file, creating it if need be.
    fn append(&self, path: &Path, contents: &[u8]) -> io::Result<()> {
        let mut whole = match self.read(path) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => Vec::new(),
            other => other?,
        };
        whole.extend_from_slice(contents);
        self.write(path, &whole)
    }

    /// Creates a directory and its missing parents.
    fn create_dir_all(&self, _path: &Path) -> io::Result<()> {
        unsupported("create directories")
    }

    /// Creates a new, empty directory for scratch files. The caller removes it.
    fn create_temp_dir(&self) -> io::Result<PathBuf> {
        unsupported("create directories")
    }

    /// Removes a file, a link or an empty directory.
    fn remove(&self, _path: &Path) -> io::Result<()> {
        unsupported("remove files")
    }

    /// Moves a file or directory, replacing a file at `to`.
    fn rename(&self, _from: &Path, _to: &Path) -> io::Result<()> {
        unsupported("rename files")
    }

    /// Creates a symbolic link at `link` that leads to `target`.
    fn symlink(&self, _target: &Path, _link: &Path) -> io::Result<()> {
        unsupported("create links")
    }

    /// Gives the file at `original` a second name.
    fn hard_link(&self, _original: &Path, _link: &Path) -> io::Result<()> {
        unsupported("create links")
    }

    /// Marks a file as changed now, creating it if need be.
    fn touch(&self, path: &Path) -> io::Result<()> {
        self.append(path, b"")
    }

    /// Sets Unix permission bits, as far as the host has them.
    fn set_mode(&self, _path: &Path, _mode: u32) -> io::Result<()> {
        unsupported("change permissions")
    }

    /// Runs a program to its end.
    fn run(&self, _process: &Process) -> io::Result<ProcessOutput> {
        unsupported("run programs")
    }

    /// Runs programs that each read what the one before writes, and gives how each ended. Only
    /// the first has an input of its own, and only the last a standard output. By default they run
    /// one after another, which suits all but programs that write without end.
    fn run_pipeline(&self, processes: &[Process]) -> io::Result<Vec<ProcessOutput>> {
        let mut outputs: Vec<ProcessOutput> = Vec::new();
        for mut process in processes.iter().cloned() {
            if let Some(before) = outputs.last_mut() {
                process.input = std::mem::take(&mut before.stdout);
            }
            outputs.push(self.run(&process)?);
        }
        Ok(outputs)
    }

    /// The values of a registry key. The default value has an empty name.
    fn registry_values(&self, _key: &RegistryKey) -> io::Result<Vec<(String, RegistryValue)>> {
        Err(io::ErrorKind::NotFound.into())
    }

    /// The names of the keys directly below a registry key.
    fn registry_subkeys(&self, _key: &RegistryKey) -> io::Result<Vec<String>> {
        Err(io::ErrorKind::NotFound.into())
    }

    /// Stores a string in the registry, creating the key if need be.
    fn set_registry_string(&self, _key: &RegistryKey, _name: &str, _text: &str) -> io::Result<()> {
        unsupported("change the registry")
    }

    /// Deletes one registry value.
    fn remove_registry_value(&self, _key: &RegistryKey, _name: &str) -> io::Result<()> {
        unsupported("change the registry")
    }
}

fn unsupported<T>(action: &str) -> io::Result<T> {
    Err(io::Error::new(
        io::ErrorKind::Unsupported,
        format!("this host cannot {action}"),
    ))
}
