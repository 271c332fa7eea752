//! Changing files, and whether the host may be changed at all.

use std::io;

use super::{Files, in_text, raw};
use crate::host::{FileKind, Host};
use crate::path;
use crate::text::Text;

/// Whether CMake code may write files and run programs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Effects {
    Allowed,
    Refused,
}

impl Files {
    pub(super) fn permitted(&self) -> io::Result<&dyn Host> {
        match self.effects {
            Effects::Allowed => Ok(&*self.host),
            Effects::Refused => Err(io::Error::new(
                io::ErrorKind::PermissionDenied,
                "this lookup is read-only, so it may not write files or run programs",
            )),
        }
    }

    /// From now on, only new scratch directories may be changed. Programs still run.
    pub(crate) fn confine(&mut self) {
        self.confined_to = Some(Default::default());
    }

    fn changeable(&self, path: &str) -> io::Result<std::path::PathBuf> {
        if let Some(scratches) = &self.confined_to {
            let paths = path::Paths::of(self.os);
            let whole = paths.collapse(path, &self.current_dir);
            if !(scratches.borrow().iter()).any(|scratch| paths.is_within(&whole, scratch)) {
                return Err(io::ErrorKind::PermissionDenied.into());
            }
        }
        Ok(self.host_path(path))
    }

    /// Drops all that is known of which names exist.
    pub(crate) fn forget(&self) {
        self.known.directories.borrow_mut().clear();
        self.known.kinds.borrow_mut().clear();
        self.known.generation.set(self.known.generation.get() + 1);
    }

    /// The host, for an action that may add or remove names anywhere (links see to that).
    pub(super) fn reshaping(&self) -> io::Result<&dyn Host> {
        self.forget();
        self.permitted()
    }

    /// The host, for changing the contents of `file`. That leaves every listing valid if the
    /// file exists; otherwise its directories are created.
    fn writing(&self, file: &str) -> io::Result<&dyn Host> {
        self.note_written(file);
        if self.kind(file) == Some(FileKind::File) {
            return self.permitted();
        }
        self.create_dir_all(path::parent(&self.absolute(file)))?;
        self.reshaping()
    }

    /// Creates or replaces a file, and the directories above it.
    pub(crate) fn write(&self, file: &str, contents: &[u8]) -> io::Result<()> {
        self.writing(file)?
            .write(&self.changeable(file)?, contents)
            .map_err(in_text)
    }

    pub(crate) fn append(&self, file: &str, contents: &[u8]) -> io::Result<()> {
        self.writing(file)?
            .append(&self.changeable(file)?, contents)
            .map_err(in_text)
    }

    pub(crate) fn create_dir_all(&self, directory: &str) -> io::Result<()> {
        if self.is_dir(directory) {
            return Ok(());
        }
        self.reshaping()?
            .create_dir_all(&self.changeable(directory)?)
            .map_err(in_text)
    }

    /// A new scratch directory, which the caller removes with [`Self::remove_all`].
    pub(crate) fn create_temp_dir(&self) -> io::Result<String> {
        let scratch = raw(self.permitted()?.create_temp_dir().map_err(in_text)?);
        self.forget_scratch(&scratch);
        if let Some(scratches) = &self.confined_to {
            scratches.borrow_mut().push(scratch.clone());
        }
        Ok(scratch)
    }

    /// Removes a scratch directory. What stays behind in the temporary directory spoils nothing.
    pub(crate) fn discard_scratch(&self, scratch: &str) {
        match self.host.remove(&self.host_path(scratch)) {
            Ok(()) => self.forget_scratch(scratch),
            Err(_) => _ = self.remove_all(scratch),
        }
    }

    /// No link leads to an empty scratch directory, so what was read elsewhere still holds.
    fn forget_scratch(&self, scratch: &str) {
        let ends = scratch.match_indices('/').map(|(at, _)| at);
        for path in ends.map(|end| &scratch[..end]).chain([scratch]) {
            self.known.directories.borrow_mut().remove(path);
            self.known.kinds.borrow_mut().remove(path);
        }
    }

    /// Removes a file, a link or an empty directory.
    pub(crate) fn remove(&self, path: &str) -> io::Result<()> {
        self.reshaping()?
            .remove(&self.changeable(path)?)
            .map_err(in_text)
    }

    /// Removes `path` and all below it, without following links.
    pub(crate) fn remove_all(&self, path: &str) -> io::Result<()> {
        let Err(error) = self.remove(path) else {
            return Ok(());
        };
        if self.effects == Effects::Refused || self.is_link(path) {
            return Err(error);
        }
        for entry in self.list(path).ok_or(error)?.entries() {
            self.remove_all(&path::join(path, &entry.name))?;
        }
        self.remove(path)
    }

    pub(crate) fn rename(&self, from: &str, to: &str) -> io::Result<()> {
        self.note_written(to);
        self.reshaping()?
            .rename(&self.changeable(from)?, &self.changeable(to)?)
            .map_err(in_text)
    }

    pub(crate) fn symlink(&self, target: &str, link: &str) -> io::Result<()> {
        self.reshaping()?
            .symlink(&Text::from_raw(target).to_path(), &self.changeable(link)?)
            .map_err(in_text)
    }

    pub(crate) fn hard_link(&self, original: &str, link: &str) -> io::Result<()> {
        self.reshaping()?
            .hard_link(&self.host_path(original), &self.changeable(link)?)
            .map_err(in_text)
    }

    pub(crate) fn touch(&self, file: &str) -> io::Result<()> {
        self.writing(file)?
            .touch(&self.changeable(file)?)
            .map_err(in_text)
    }

    pub(crate) fn set_mode(&self, path: &str, mode: u32) -> io::Result<()> {
        self.reshaping()?
            .set_mode(&self.changeable(path)?, mode)
            .map_err(in_text)
    }
}
