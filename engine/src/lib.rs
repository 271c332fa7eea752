//! CMake's find commands, without running CMake.

#[cfg(feature = "cli")]
pub mod cli;
pub mod explain;
pub mod host;

#[cfg(any(test, fuzzing))]
pub mod fuzzing;

mod commands;
mod files;
mod lang;
mod modules;
mod package;
mod path;
mod platform;
mod regex;
mod release;
mod search;
mod session;
mod targets;
mod text;
mod wildcard;

pub use lang::{Diagnostic, Location, Severity};
pub use release::{ParseReleaseError, Release};
