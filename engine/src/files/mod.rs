//! The host as the interpreter sees it: all in engine text, and each directory read at most once.
//!
//! Whatever may create or delete a file goes through [`changes`] and forgets what was read.

mod changes;
mod listing;
mod machine;
mod process;
mod registry;
mod sources;

use std::borrow::Cow;
use std::cell::{Cell, RefCell};
use std::ffi::OsStr;
use std::io;
use std::rc::Rc;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::host::SimulatedHost;
use crate::host::{Access, FileKind, Host, Metadata};
use crate::os::Os;
use crate::path::{self, Paths};
use crate::text::{self, Text};
pub(crate) use changes::Effects;
use listing::Answer;
pub(crate) use listing::Listing;
pub(crate) use process::{Process, Replays};
pub(crate) use registry::{RegistryKey, RegistryValue};

/// A directory is listed only once single questions about it have cost as much as that would.
const QUESTIONS_BEFORE_LISTING: u64 = 4;
/// Questions alone never get a larger directory listed, such as `/usr/bin`.
const SMALL_DIRECTORY_BYTES: u64 = 8192;

enum Knowledge {
    /// How many single questions have been asked about it.
    Asked(u64),
    Listed(Rc<Listing>),
    Missing,
    /// It may be entered but not read.
    Unlistable,
}

/// Copies of an interpreter share this, since they see the same files.
#[derive(Default)]
struct Known {
    directories: RefCell<FxHashMap<String, Knowledge>>,
    kinds: RefCell<FxHashMap<String, Option<FileKind>>>,
    generation: Cell<u64>,
}

#[derive(Clone)]
pub(crate) struct Files {
    host: Arc<dyn Host>,
    os: Os,
    /// Where relative paths start: the directory that the run was started in.
    pub(crate) current_dir: String,
    pub(crate) effects: Effects,
    pub(crate) replays: Option<Replays>,
    /// If there is a list, only the scratch directories in it may be changed.
    confined_to: Option<RefCell<Vec<String>>>,
    known: Rc<Known>,
    sources: sources::Sources,
}

impl Files {
    pub(crate) fn new(host: Arc<dyn Host>, current_dir: Text) -> Self {
        Self {
            os: host.os(),
            host,
            current_dir: current_dir.into_raw(),
            effects: Effects::Allowed,
            replays: None,
            confined_to: None,
            known: Rc::default(),
            sources: sources::Sources::default(),
        }
    }

    /// The same system and directory, with no files and no environment.
    pub(crate) fn of_empty_machine(&self) -> Self {
        let host = Arc::new(SimulatedHost::new(self.os));
        Self::new(host, Text::from_raw(self.current_dir.clone()))
    }

    /// The same host and permissions, for a run that starts in `directory`.
    pub(crate) fn starting_in(&self, directory: &str) -> Self {
        Self {
            effects: self.effects,
            confined_to: self.confined_to.clone(),
            ..Self::new(Arc::clone(&self.host), Text::from_raw(directory.to_owned()))
        }
    }

    pub(crate) fn os(&self) -> Os {
        self.os
    }

    /// Changes whenever a name may have been added or removed.
    pub(crate) fn generation(&self) -> u64 {
        self.known.generation.get()
    }

    fn absolute<'a>(&self, path: &'a str) -> Cow<'a, str> {
        let is_rooted =
            path.starts_with('/') || self.os == Os::Windows && Paths::of(self.os).is_absolute(path);
        if is_rooted || path.is_empty() {
            Cow::Borrowed(path)
        } else {
            Cow::Owned(path::join(&self.current_dir, path))
        }
    }

    fn host_path(&self, path: &str) -> std::path::PathBuf {
        Text::from_raw(self.absolute(path)).to_path()
    }

    /// A file or a directory, following links; `None` if nothing is there.
    pub(crate) fn kind(&self, path: &str) -> Option<FileKind> {
        let path = self.absolute(path);
        if path.ends_with('/') {
            return self
                .ask_host(&path)
                .filter(|kind| *kind == FileKind::Directory);
        }
        let answer = match path::last_slash(&path) {
            Some(slash) if lists_all_names(&path[..slash]) => {
                self.answer(&path[..slash], &path[slash + 1..])
            }
            _ => Answer::AskHost,
        };
        match answer {
            Answer::Is(kind) => Some(kind),
            Answer::Absent => None,
            Answer::AskHost => self.ask_host(&path),
        }
    }

    fn answer(&self, directory: &str, name: &str) -> Answer {
        let mut directories = self.known.directories.borrow_mut();
        match directories.get_mut(directory) {
            Some(Knowledge::Listed(listing)) => return listing.answer(name),
            // Windows folds `..` without looking at the directory before it.
            Some(Knowledge::Missing) if !name.contains("..") => return Answer::Absent,
            Some(Knowledge::Asked(QUESTIONS_BEFORE_LISTING)) if self.is_small(directory) => {
                drop(directories);
                self.list(directory);
                return self.answer(directory, name);
            }
            Some(Knowledge::Asked(count)) => *count += 1,
            Some(_) => {}
            None => _ = directories.insert(directory.to_owned(), Knowledge::Asked(1)),
        }
        Answer::AskHost
    }

    fn is_small(&self, directory: &str) -> bool {
        (self.metadata(directory)).map_or(true, |found| found.size <= SMALL_DIRECTORY_BYTES)
    }

    fn ask_host(&self, path: &str) -> Option<FileKind> {
        if let Some(known) = self.known.kinds.borrow().get(path) {
            return *known;
        }
        let kind = self
            .host
            .metadata(&Text::from_raw(path).to_path())
            .ok()
            .map(|found| found.kind);
        self.known.kinds.borrow_mut().insert(path.to_owned(), kind);
        kind
    }

    /// The entries of a directory; `None` if it is missing or cannot be read.
    pub(crate) fn list(&self, directory: &str) -> Option<Rc<Listing>> {
        let directory = self.absolute(directory);
        match self.known.directories.borrow().get(&*directory) {
            Some(Knowledge::Listed(listing)) => return Some(Rc::clone(listing)),
            Some(Knowledge::Missing | Knowledge::Unlistable) => return None,
            Some(Knowledge::Asked(_)) | None => {}
        }
        let (knowledge, listing) = match self.host.read_dir(&Text::from_raw(&*directory).to_path())
        {
            Ok(entries) => {
                let listing = Rc::new(Listing::new(entries));
                (Knowledge::Listed(Rc::clone(&listing)), Some(listing))
            }
            Err(error) => match error.kind() {
                io::ErrorKind::NotFound | io::ErrorKind::NotADirectory => {
                    (Knowledge::Missing, None)
                }
                _ => (Knowledge::Unlistable, None),
            },
        };
        self.known
            .directories
            .borrow_mut()
            .insert(directory.into_owned(), knowledge);
        listing
    }

    /// CMake's idea of existence: a file or directory that may be read.
    pub(crate) fn exists(&self, path: &str) -> bool {
        self.allows(path, Access::Read)
    }

    /// A readable file that is not a directory.
    pub(crate) fn is_file(&self, path: &str) -> bool {
        self.kind(path) == Some(FileKind::File) && self.exists(path)
    }

    pub(crate) fn is_dir(&self, path: &str) -> bool {
        self.kind(path) == Some(FileKind::Directory)
    }

    pub(crate) fn is_link(&self, path: &str) -> bool {
        self.read_link(path).is_ok()
    }

    pub(crate) fn allows(&self, path: &str, access: Access) -> bool {
        self.kind(path).is_some() && self.host.allows(&self.host_path(path), access)
    }

    pub(crate) fn metadata(&self, path: &str) -> io::Result<Metadata> {
        self.host.metadata(&self.host_path(path)).map_err(in_text)
    }

    pub(crate) fn read(&self, path: &str) -> io::Result<Vec<u8>> {
        self.note_source(path);
        self.read_own(path)
    }

    /// Reads a file that the engine keeps for itself, and that is no source of the answer.
    pub(crate) fn read_own(&self, path: &str) -> io::Result<Vec<u8>> {
        self.host.read(&self.host_path(path)).map_err(in_text)
    }

    pub(crate) fn read_text(&self, path: &str) -> io::Result<String> {
        self.read(path).map(|bytes| text::from_bytes(&bytes))
    }

    pub(crate) fn read_link(&self, path: &str) -> io::Result<String> {
        self.host
            .read_link(&self.host_path(path))
            .map(raw)
            .map_err(in_text)
    }

    /// `path` with every link resolved; `None` if it does not exist.
    pub(crate) fn real_path(&self, path: &str) -> Option<String> {
        self.host.canonicalize(&self.host_path(path)).ok().map(raw)
    }
}

/// Below a root or a network server, names need not show in a listing.
fn lists_all_names(directory: &str) -> bool {
    path::last_slash(directory).is_some_and(|at| at != 1)
}

/// Something that the host said, as engine text.
fn raw(real: impl AsRef<OsStr>) -> String {
    Text::from_os(real).into_raw()
}

/// The same error, displaying as engine text. A system may word it in any language.
fn in_text(error: io::Error) -> io::Error {
    io::Error::new(error.kind(), raw(error.to_string()))
}
