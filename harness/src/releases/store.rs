//! The releases in the user's cache.
//!
//! A release is unpacked beside its place and renamed into it, so it is either whole or absent. A
//! lock, which ends with the process that holds it, makes racing runs download it once.

use std::env;
use std::fs::{self, File};
use std::io;
use std::path::{self, Path, PathBuf};
use std::sync::OnceLock;

use super::pip::Pip;
use super::request::Request;
use super::{Cmake, Error, System, download, probe, wheel};

/// The environment variable that moves the cache.
pub(super) const CACHE_VARIABLE: &str = "CMCONFORM_CACHE";

/// The harness's directory in the user's cache.
pub(crate) fn cache_dir() -> Result<PathBuf, Error> {
    let variable = |name| {
        env::var_os(name)
            .filter(|value| !value.is_empty())
            .map(PathBuf::from)
    };
    let of_user = || match System::host() {
        System::Windows => variable("LOCALAPPDATA"),
        System::Macos => Some(env::home_dir()?.join("Library/Caches")),
        _ => Some(env::home_dir()?.join(".cache")),
    };
    variable(CACHE_VARIABLE)
        .or_else(|| {
            Some(
                variable("XDG_CACHE_HOME")
                    .or_else(of_user)?
                    .join("cmconform"),
            )
        })
        .and_then(|directory| path::absolute(directory).ok())
        .ok_or(Error::NoCache)
}

/// One system's releases, a directory each.
pub(super) struct Store {
    directory: PathBuf,
    system: System,
    pip: OnceLock<Pip>,
}

impl Store {
    pub(super) fn in_user_cache(system: System) -> Result<Self, Error> {
        let directory = cache_dir()?.join("cmake").join(system.to_string());
        Ok(Self {
            directory,
            system,
            pip: OnceLock::new(),
        })
    }

    pub(super) fn directory(&self) -> &Path {
        &self.directory
    }

    pub(super) fn system(&self) -> System {
        self.system
    }

    pub(super) fn prefix(&self, request: &Request) -> PathBuf {
        self.directory.join(request.to_string())
    }

    fn program(&self, request: &Request) -> PathBuf {
        self.prefix(request).join(self.system.program())
    }

    pub(super) fn has(&self, request: &Request) -> bool {
        self.program(request).is_file()
            && probe::data_dir_beside(&self.program(request), request.version()).is_some()
    }

    /// The requested releases, fetching those that are missing.
    pub(super) fn provide(&self, requests: &[Request]) -> Result<Vec<Cmake>, Error> {
        download::fetch_missing(requests.iter().map(|request| (self, request)))?;
        requests
            .iter()
            .map(|request| self.describe(request))
            .collect()
    }

    fn describe(&self, request: &Request) -> Result<Cmake, Error> {
        let program = self.program(request);
        if let Request::NewestOfSeries(_) = request {
            return probe::describe(&program, self.system);
        }
        let version = request.version().clone();
        Ok(Cmake {
            data_dir: probe::data_dir_beside(&program, &version),
            program,
            version,
        })
    }

    /// Fails where it is plain beforehand that a fetch would.
    pub(super) fn check_fetchable(&self, request: &Request) -> Result<(), Error> {
        if request.is_known_missing(self.system) {
            return Err(Error::NoWheel {
                release: request.to_string(),
                system: self.system,
                prefix: self.prefix(request),
            });
        }
        self.pip(request).map(drop)
    }

    pub(super) fn fetch(&self, request: &Request) -> Result<(), Error> {
        if crate::interrupt::requested() {
            return Err(Error::Interrupted);
        }
        let pip = self.pip(request)?;
        let _lock = self.lock(request).map_err(|cause| self.unwritable(cause))?;
        if self.has(request) {
            return Ok(());
        }
        let staging = self.staging(request);
        let fetched = self.fetch_through(&staging, request, pip);
        // What cannot be removed now is removed by the next fetch.
        let _ = remove_if_present(&staging);
        fetched
    }

    /// Moves the release away first, so that it is whole or absent here too.
    pub(super) fn remove(&self, request: &Request) -> Result<(), Error> {
        let _lock = self.lock(request).map_err(|cause| self.unwritable(cause))?;
        let staging = self.staging(request);
        remove_if_present(&staging)
            .and_then(|()| fs::rename(self.prefix(request), &staging))
            .and_then(|()| remove_if_present(&staging))
            .map_err(|cause| self.unwritable(cause))
    }

    fn staging(&self, request: &Request) -> PathBuf {
        self.directory.join(format!(".{request}.partial"))
    }

    fn fetch_through(&self, staging: &Path, request: &Request, pip: &Pip) -> Result<(), Error> {
        // The pip of a killed run may still be writing, so ours gets a directory with a new name.
        let downloads = remove_if_present(staging)
            .and_then(|()| fs::create_dir(staging))
            .and_then(|()| tempfile::tempdir_in(staging))
            .map_err(|cause| self.unwritable(cause))?;
        let wheel = pip.download(request, self.system, downloads.path())?;
        let unreadable = |cause| Error::Unpack {
            wheel: format!("the wheel of CMake {request}"),
            cause,
        };
        if let Some(pinned) = request.pinned_wheel(self.system) {
            let found = wheel::sha256(&wheel).map_err(unreadable)?;
            if found != pinned.sha256 {
                return Err(Error::Checksum {
                    release: request.to_string(),
                    expected: &pinned.sha256,
                    found,
                });
            }
        }
        let (unpacked, prefix) = (staging.join("prefix"), self.prefix(request));
        wheel::unpack(&wheel, self.system, &unpacked).map_err(unreadable)?;
        remove_if_present(&prefix)
            .and_then(|()| fs::rename(unpacked, &prefix))
            .map_err(|cause| self.unwritable(cause))
    }

    fn pip(&self, request: &Request) -> Result<&Pip, Error> {
        match self.pip.get() {
            Some(pip) => Ok(pip),
            None => Pip::find(request).map(|pip| self.pip.get_or_init(|| pip)),
        }
    }

    fn lock(&self, request: &Request) -> io::Result<File> {
        fs::create_dir_all(&self.directory)?;
        let lock = File::create(self.directory.join(format!(".{request}.lock")))?;
        lock.lock()?;
        Ok(lock)
    }

    fn unwritable(&self, cause: io::Error) -> Error {
        Error::Cache {
            path: self.directory.clone(),
            cause,
        }
    }
}

fn remove_if_present(directory: &Path) -> io::Result<()> {
    match fs::remove_dir_all(directory) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(()),
        result => result,
    }
}

#[cfg(all(test, unix))]
mod tests;
