//! The releases in the user's cache.
//!
//! A release is unpacked beside its place and renamed into it, so it is either whole or absent. A
//! lock, which ends with the process that holds it, makes racing runs download it once.

use std::env;
use std::fs::{self, File};
use std::io;
use std::path::{self, Path, PathBuf};
use std::sync::OnceLock;

use rayon::prelude::*;

use super::installer::{Download, Installer, Patience};
use super::request::Request;
use super::{Cmake, Error, System, download, is_first_time, probe, wheel};

/// The environment variable that moves the cache.
pub(super) const CACHE_VARIABLE: &str = "CMCONFORM_CACHE";

/// Earlier versions of cmconform left these out of the cache.
const COMPANIONS: [&str; 2] = ["cpack", "ctest"];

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
    installer: OnceLock<Installer>,
}

impl Store {
    pub(super) fn in_user_cache(system: System) -> Result<Self, Error> {
        let directory = cache_dir()?.join("cmake").join(system.to_string());
        Ok(Self {
            directory,
            system,
            installer: OnceLock::new(),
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
        self.prefix(request).join(self.system.program("cmake"))
    }

    pub(super) fn has(&self, request: &Request) -> bool {
        self.program(request).is_file()
            && probe::data_dir_beside(&self.program(request), request.version()).is_some()
    }

    /// The requested releases, fetching those that are missing.
    pub(super) fn provide(&self, requests: &[Request]) -> Result<Vec<Cmake>, Error> {
        (requests.par_iter())
            .filter(|request| is_first_time(self.prefix(request).display()) && self.has(request))
            .for_each(|request| self.update(request));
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
        self.installer(request).map(drop)
    }

    pub(super) fn fetch(&self, request: &Request) -> Result<(), Error> {
        let is_needed = || !self.has(request);
        self.download(request, Patience::AsConfigured, is_needed, replace)
    }

    /// Brings a cached release up to date if it can. The cache may be read-only, and the machine offline.
    fn update(&self, request: &Request) {
        if let Request::NewestOfSeries(_) = request
            && let Ok(cached) = self.describe(request)
        {
            let newer = Request::NewerThan(cached.version.clone());
            if self
                .download(&newer, Patience::OneTry, || true, replace)
                .is_ok()
            {
                eprintln!(
                    "replaced CMake {} with a newer patch of {request}",
                    cached.version
                );
            }
        }
        let companions = COMPANIONS.map(|name| self.system.program(name));
        let lacks_any = || {
            !companions
                .iter()
                .all(|it| self.prefix(request).join(it).is_file())
        };
        if !lacks_any() || request.is_known_missing(self.system) {
            return;
        }
        eprintln!("adding ctest and cpack to CMake {request} in the cache");
        // Another run may be using the rest, which therefore stays in place.
        let add = |fresh: &Path, prefix: &Path| {
            (companions.iter()).try_for_each(|it| fs::rename(fresh.join(it), prefix.join(it)))
        };
        if let Err(error) = self.download(request, Patience::OneTry, lacks_any, add) {
            let cause = match error {
                Error::NoPip(_) => "neither pip nor uv was found".to_owned(),
                Error::Download { cause, .. } => cause.lines().last().into_iter().collect(),
                error => error.to_string(),
            };
            eprintln!("warning: going on without ctest and cpack: {cause}");
        }
    }

    /// Under the release's lock, and if it `is_needed` even then, gives `install` a fresh copy and the cache's prefix.
    fn download(
        &self,
        request: &Request,
        patience: Patience,
        is_needed: impl Fn() -> bool,
        install: impl Fn(&Path, &Path) -> io::Result<()>,
    ) -> Result<(), Error> {
        if crate::interrupt::requested() {
            return Err(Error::Interrupted);
        }
        let installer = self.installer(request)?;
        let _lock = self.lock(request).map_err(|cause| self.unwritable(cause))?;
        if !is_needed() {
            return Ok(());
        }
        // The installer of a killed run may still be writing, so ours gets a directory with a new name.
        let staging = self.staging(request);
        let directory = remove_if_present(&staging)
            .and_then(|()| fs::create_dir(&staging))
            .and_then(|()| tempfile::tempdir_in(&staging))
            .map_err(|cause| self.unwritable(cause))?;
        let download = Download {
            request,
            system: self.system,
            directory: directory.path(),
            patience,
        };
        let installed = installer.unpacked(&download).and_then(|unpacked| {
            let fresh = wheel::installation(&unpacked, self.system)
                .map_err(|cause| download.unreadable(cause))?;
            let prefix = self.prefix(request);
            wheel::install_libraries(&unpacked, &prefix)
                .and_then(|()| install(&fresh, &prefix))
                .map_err(|cause| self.unwritable(cause))
        });
        // What cannot be removed now is removed by the next fetch.
        let _ = remove_if_present(&staging);
        installed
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

    fn installer(&self, request: &Request) -> Result<&Installer, Error> {
        match self.installer.get() {
            Some(installer) => Ok(installer),
            None => Installer::find(request).map(|found| self.installer.get_or_init(|| found)),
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

/// Moves what is at `prefix` away first, so that it is never half there.
fn replace(fresh: &Path, prefix: &Path) -> io::Result<()> {
    if prefix.exists() {
        fs::rename(prefix, fresh.with_extension("old"))?;
    }
    fs::rename(fresh, prefix)
}

fn remove_if_present(directory: &Path) -> io::Result<()> {
    match fs::remove_dir_all(directory) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(()),
        result => result,
    }
}

#[cfg(all(test, unix))]
mod tests;
