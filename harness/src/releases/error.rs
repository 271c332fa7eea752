//! Why a CMake could not be had, and what to do about it.

use std::io;
use std::path::PathBuf;

use super::System;
use super::pinned::oldest_series;
use super::store::CACHE_VARIABLE;

#[derive(Debug, thiserror::Error)]
pub(crate) enum Error {
    #[error("`{0}` is not a CMake version such as 3.23.3 or 4.0.0-rc1")]
    BadVersion(String),

    #[error(
        "there is no CMake at {}; give the path of a cmake binary, a version such as 3.23, \
         a range such as 3.22..3.24 or 3.24.*, `latest`, `all` or `every`",
        .0.display()
    )]
    NoSuchProgram(PathBuf),

    #[error(
        "no pinned release matches `{0}`; `cmconform releases` lists them, and a range starts at its older end"
    )]
    NoneMatches(String),

    #[error(
        "{cmake} is too old: cmconform needs {}.{} or newer. `--cmake latest` fetches one",
        oldest.0, oldest.1
    )]
    TooOld { cmake: String, oldest: (u32, u32) },

    #[error("{} is not a working CMake: {cause}", program.display())]
    Broken { program: PathBuf, cause: String },

    #[error(
        "{} is a {found} program and this platform needs a {needed} one; give --cmake a version instead",
        program.display()
    )]
    WrongSystem {
        program: PathBuf,
        found: &'static str,
        needed: &'static str,
    },

    #[error(
        "CMake {release} has no wheel for {system}; install it yourself and pass its path to --cmake, \
         or install it with the prefix {}",
        prefix.display()
    )]
    NoWheel {
        release: String,
        system: System,
        prefix: PathBuf,
    },

    #[error(
        "CMake {0} must be fetched with pip or uv, and neither was found. Do one of these:\n  \
         - install pip (Debian, Ubuntu: `apt install python3-pip`; Fedora: `dnf install python3-pip`; \
         elsewhere: `python3 -m ensurepip`)\n  \
         - install CMake (`apt install cmake`), or pass the path of one to --cmake\n  \
         - judge against the stored goldens with --golden-only"
    )]
    NoPip(String),

    #[error(
        "could not fetch CMake {release} for {system}: {cause}\n\
         `cmconform releases` lists the pinned releases; --golden-only needs no CMake"
    )]
    Download {
        release: String,
        system: System,
        cause: String,
    },

    #[error(
        "the download of CMake {release} is corrupt or is not the pinned file, and was discarded: \
         its SHA-256 is {found}, not {expected}"
    )]
    Checksum {
        release: String,
        expected: &'static str,
        found: String,
    },

    #[error("cannot unpack the wheel of CMake {release}: {cause}")]
    Unpack { release: String, cause: io::Error },

    #[error(
        "cannot write to the cache at {}: {cause}; set {CACHE_VARIABLE} to a writable directory",
        path.display()
    )]
    Cache { path: PathBuf, cause: io::Error },

    #[error("the user's cache directory is unknown; set {CACHE_VARIABLE} to a writable directory")]
    NoCache,

    #[error("pinning a release needs pip, since uv cannot download a wheel without unpacking it")]
    PinningNeedsPip,

    #[error("interrupted")]
    Interrupted,

    #[error(transparent)]
    Wine(#[from] crate::windows::Error),
}

impl Error {
    pub(super) fn too_old(cmake: String) -> Self {
        let oldest = oldest_series();
        Self::TooOld { cmake, oldest }
    }
}
