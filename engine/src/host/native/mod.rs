//! The machine that this program runs on.

mod pipeline;
#[cfg_attr(unix, path = "unix.rs")]
#[cfg_attr(windows, path = "windows.rs")]
mod system;

use std::ffi::OsString;
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};
use std::time::SystemTime;
use std::{env, fs};

use super::{Access, DirEntry, FileKind, Host, Machine, Metadata, Os, Process, ProcessOutput};
#[cfg(windows)]
use super::{RegistryKey, RegistryValue};
use crate::text;

/// This machine, with its real files, environment, registry and processes.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct NativeHost;

impl NativeHost {
    /// This machine.
    pub fn new() -> Self {
        Self
    }
}

impl Host for NativeHost {
    fn os(&self) -> Os {
        system::OS
    }

    fn machine(&self) -> Machine {
        system::machine()
    }

    fn environment(&self) -> Vec<(OsString, OsString)> {
        env::vars_os().collect()
    }

    fn current_dir(&self) -> io::Result<PathBuf> {
        env::current_dir().map(system::with_forward_slashes)
    }

    fn metadata(&self, path: &Path) -> io::Result<Metadata> {
        let found = fs::metadata(path)?;
        Ok(Metadata {
            kind: kind_of(found.file_type()),
            size: found.len(),
            mode: system::mode(&found),
            modified: found.modified().unwrap_or(SystemTime::UNIX_EPOCH),
        })
    }

    fn allows(&self, path: &Path, access: Access) -> bool {
        system::allows(path, access)
    }

    fn read_dir(&self, path: &Path) -> io::Result<Vec<DirEntry>> {
        fs::read_dir(path)?
            .map(|entry| {
                let entry = entry?;
                Ok(DirEntry::new(
                    entry.file_name(),
                    kind_of(entry.file_type()?),
                ))
            })
            .collect()
    }

    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        // A device such as /dev/zero never ends.
        let limit = text::MAX_LENGTH as u64;
        let file = fs::File::open(path)?;
        let mut contents = Vec::with_capacity(file.metadata()?.len().min(limit) as usize + 1);
        if file.take(limit + 1).read_to_end(&mut contents)? > text::MAX_LENGTH {
            let reason = format!("the file is larger than {} MiB", limit >> 20);
            return Err(io::Error::new(io::ErrorKind::FileTooLarge, reason));
        }
        Ok(contents)
    }

    fn read_link(&self, path: &Path) -> io::Result<PathBuf> {
        fs::read_link(path).map(system::with_forward_slashes)
    }

    fn canonicalize(&self, path: &Path) -> io::Result<PathBuf> {
        fs::canonicalize(path).map(system::with_forward_slashes)
    }

    fn write(&self, path: &Path, contents: &[u8]) -> io::Result<()> {
        fs::write(path, contents)
    }

    fn append(&self, path: &Path, contents: &[u8]) -> io::Result<()> {
        fs::OpenOptions::new()
            .append(true)
            .create(true)
            .open(path)?
            .write_all(contents)
    }

    fn hard_link(&self, original: &Path, link: &Path) -> io::Result<()> {
        fs::hard_link(original, link)
    }

    fn touch(&self, path: &Path) -> io::Result<()> {
        let file = if path.is_dir() {
            fs::File::open(path)
        } else {
            fs::OpenOptions::new()
                .write(true)
                .create(true)
                .truncate(false)
                .open(path)
        };
        file?.set_modified(std::time::SystemTime::now())
    }

    fn create_dir_all(&self, path: &Path) -> io::Result<()> {
        fs::create_dir_all(path)
    }

    fn create_temp_dir(&self) -> io::Result<PathBuf> {
        let directory = tempfile::Builder::new().prefix("cmfind-").tempdir()?;
        Ok(system::with_forward_slashes(directory.keep()))
    }

    fn remove(&self, path: &Path) -> io::Result<()> {
        fs::remove_file(path).or_else(|error| {
            if path.is_dir() {
                fs::remove_dir(path)
            } else {
                Err(error)
            }
        })
    }

    fn rename(&self, from: &Path, to: &Path) -> io::Result<()> {
        fs::rename(from, to)
    }

    fn symlink(&self, target: &Path, link: &Path) -> io::Result<()> {
        system::symlink(target, link)
    }

    fn set_mode(&self, path: &Path, mode: u32) -> io::Result<()> {
        system::set_mode(path, mode)
    }

    fn run(&self, process: &Process) -> io::Result<ProcessOutput> {
        let mut outputs = pipeline::run(std::slice::from_ref(process))?;
        outputs.pop().ok_or_else(|| io::Error::other("nothing ran"))
    }

    fn run_pipeline(&self, processes: &[Process]) -> io::Result<Vec<ProcessOutput>> {
        pipeline::run(processes)
    }

    #[cfg(windows)]
    fn registry_values(&self, key: &RegistryKey) -> io::Result<Vec<(String, RegistryValue)>> {
        system::registry_values(key)
    }

    #[cfg(windows)]
    fn registry_subkeys(&self, key: &RegistryKey) -> io::Result<Vec<String>> {
        system::registry_subkeys(key)
    }

    #[cfg(windows)]
    fn set_registry_string(&self, key: &RegistryKey, name: &str, text: &str) -> io::Result<()> {
        system::set_registry_string(key, name, text)
    }

    #[cfg(windows)]
    fn remove_registry_value(&self, key: &RegistryKey, name: &str) -> io::Result<()> {
        system::remove_registry_value(key, name)
    }
}

fn kind_of(file_type: fs::FileType) -> FileKind {
    if file_type.is_symlink() {
        FileKind::Link
    } else if file_type.is_dir() {
        FileKind::Directory
    } else {
        FileKind::File
    }
}
