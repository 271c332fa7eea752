//! Running a case on Windows: under Wine, or natively with the machine's registry kept safe.

mod guard;
mod hive_file;
mod journal;
mod native;
mod registry;
mod store;
mod wine;

use std::io;

pub(crate) use guard::Guard;
pub(crate) use native::can_symlink;
pub(crate) use registry::{Registry, Root, Value};
pub(crate) use wine::{Prefix, Wine, wine_path};

const SHELL: &str = r"C:\windows\system32\cmd.exe";

#[derive(Debug, thiserror::Error)]
pub(crate) enum Error {
    /// This machine cannot run the case, which is a reason to skip it.
    #[error("{0}")]
    Unavailable(String),

    #[error("bad registry key `{key}`: {cause}")]
    BadKey { key: String, cause: &'static str },

    #[error(
        "running Windows CMake here needs Wine, and {0}. Install it (Debian, Ubuntu: \
         `apt install wine wine64`), or judge against the stored goldens with --golden-only"
    )]
    NoWine(String),

    #[error("cannot {action}: {cause}")]
    Io { action: String, cause: io::Error },
}

impl Error {
    fn while_trying_to(action: impl Into<String>) -> impl FnOnce(io::Error) -> Self {
        |cause| Self::Io {
            action: action.into(),
            cause,
        }
    }
}

/// The variables that every 64-bit Windows sets, for a Wine or simulated machine to start from.
pub(crate) fn base_environment() -> Vec<(&'static str, &'static str)> {
    vec![
        ("ComSpec", SHELL),
        ("OS", "Windows_NT"),
        ("PATHEXT", ".COM;.EXE;.BAT;.CMD"),
        ("PROCESSOR_ARCHITECTURE", "AMD64"),
        ("ProgramFiles", r"C:\Program Files"),
        ("ProgramFiles(x86)", r"C:\Program Files (x86)"),
        ("ProgramW6432", r"C:\Program Files"),
        ("SystemDrive", "C:"),
        ("SystemRoot", r"C:\windows"),
    ]
}
