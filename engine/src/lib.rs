//! CMake's `find_package`, `find_library`, `find_path`, `find_file` and `find_program`, without
//! running CMake.
//!
//! A [`Finder`] holds the settings, a [`Query`] is one call, and an [`Answer`] is plain data.
//! In a build script:
//!
//! ```no_run
//! use cmfind::{Finder, Query};
//!
//! let zstd = Finder::for_cargo().find(&Query::package("zstd").version("1.4"))?;
//! for directive in zstd.cargo_directives()? {
//!     println!("{directive}");
//! }
//! # Ok::<(), cmfind::Error>(())
//! ```
//!
//! Any [`Host`](host::Host) can stand in for this machine, and any release for the newest:
//!
//! ```
//! use std::{path::Path, sync::Arc};
//! use cmfind::host::{Host, Os, SimulatedHost};
//! use cmfind::{Finder, Query};
//!
//! let host = SimulatedHost::new(Os::Windows);
//! host.create_dir_all(Path::new("C:/zed/include"))?;
//! host.write(Path::new("C:/zed/include/zed.h"), b"")?;
//!
//! let finder = Finder::new().host(Arc::new(host)).release("3.23".parse()?);
//! let answer = finder.define("CMAKE_PREFIX_PATH", "C:/zed").find(&Query::path("zed.h"))?;
//! assert_eq!(answer.path(), Some(Path::new("C:/zed/include")));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! **A package's files are programs**: finding one runs them. See [`Finder::read_only`].

#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
pub mod explain;
pub mod host;

#[cfg(any(test, fuzzing))]
pub mod fuzzing;

mod cache_help;
mod commands;
mod diagnostic;
mod elf;
mod files;
mod hash;
mod json;
mod lang;
mod lookup;
mod modules;
mod order;
mod os;
mod package;
mod path;
mod platform;
mod regex;
mod release;
mod search;
mod session;
mod stand_ins;
mod targets;
mod text;
mod trial;
mod wildcard;
mod words;

pub use diagnostic::{Diagnostic, Location, Severity};
pub use lookup::{
    Answer, Error, ErrorKind, Finder, Flaw, Language, LinkItem, Query, Target, Usage,
};
pub use release::{ParseReleaseError, Release};
pub use targets::Missing;
