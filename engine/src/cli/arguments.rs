//! The command line.

use std::ffi::OsString;
use std::path::PathBuf;

use clap::{Args, Parser, Subcommand};

use crate::release::Release;

#[derive(Parser)]
#[command(name = "cmfind", version, about)]
pub(super) struct CommandLine {
    #[command(subcommand)]
    pub(super) command: Command,
    #[command(flatten)]
    pub(super) common: Common,
}

#[derive(Subcommand)]
pub(super) enum Command {
    /// Run a project's CMakeLists.txt and write its CMakeCache.txt; nothing is generated
    Configure(Configure),
}

#[derive(Args)]
pub(super) struct Common {
    /// Set a cache entry
    #[arg(short = 'D', global = true, value_name = "VAR[:TYPE]=VALUE")]
    pub(super) definitions: Vec<OsString>,
    /// Read this toolchain file first
    #[arg(long, global = true, value_name = "FILE")]
    pub(super) toolchain: Option<PathBuf>,
    /// The CMake release to behave like [default: the newest known]
    #[arg(long = "as", global = true, value_name = "VERSION")]
    pub(super) release: Option<Release>,
    /// An installed CMake's data directory, to load its bundled modules from
    #[arg(long, global = true, value_name = "DIR")]
    pub(super) cmake_root: Option<PathBuf>,
    /// Say which places were tried, and why each was turned down
    #[arg(long, global = true)]
    pub(super) explain: bool,
}

#[derive(Args)]
pub(super) struct Configure {
    /// The directory with the top CMakeLists.txt
    #[arg(short = 'S', value_name = "SOURCE", default_value = ".")]
    pub(super) source: PathBuf,
    /// The build directory
    #[arg(short = 'B', value_name = "BUILD", default_value = ".")]
    pub(super) binary: PathBuf,
    /// The value of CMAKE_GENERATOR
    #[arg(short = 'G', value_name = "NAME")]
    pub(super) generator: Option<String>,
    /// Accepted for cmake's sake; unused entries are never reported
    #[arg(long, hide = true)]
    no_warn_unused_cli: bool,
}
