//! The command line.

use std::ffi::OsString;
use std::path::PathBuf;

use clap::{Args, Parser, Subcommand, ValueEnum};

use super::explanation::Detail;
use crate::release::Release;

const EXAMPLES: &str = "\
Examples:
  cmfind package fmt 9
  cmfind package Qt6 COMPONENTS Widgets --cflags --libs
  cmfind package fmt ZLIB 1.2 --cflags --libs
  cmfind package Zed --explain -D CMAKE_PREFIX_PATH=/opt/zed
  cmfind library NAMES z zlib --as 3.23 --json
  cmfind configure -S . -B build

Exit codes: 0 found, 1 not found, 2 error. For configure: 0 done, 1 failed.";

#[rustfmt::skip]
const LOG_LEVELS: [&str; 7] = ["ERROR", "WARNING", "NOTICE", "STATUS", "VERBOSE", "DEBUG", "TRACE"];

#[derive(Parser)]
#[command(name = "cmfind", args_override_self = true, version, about, after_help = EXAMPLES)]
pub(super) struct CommandLine {
    #[command(subcommand)]
    pub(super) command: Command,
    #[command(flatten)]
    pub(super) common: Common,
}

#[derive(Subcommand)]
#[command(defer = true)]
pub(super) enum Command {
    /// Run find_package
    Package(Lookup),
    /// Run find_library
    Library(Lookup),
    /// Run find_file
    File(Lookup),
    /// Run find_path
    Path(Lookup),
    /// Run find_program
    Program(Lookup),
    /// Run a project's CMakeLists.txt and write its CMakeCache.txt; nothing is generated
    Configure(Configure),
    /// Print a script that completes this command in a shell
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}

#[derive(Args)]
#[command(next_help_heading = "Settings")]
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
    /// The CMake to load bundled modules from: its program, prefix or data directory
    #[arg(long, global = true, value_name = "PATH")]
    pub(super) cmake_root: Option<PathBuf>,
    /// Say what won and why, and what would change that; =NAME picks a search, =full lists all places
    #[arg(long, global = true, value_name = "full|NAME")]
    #[arg(num_args = 0..=1, require_equals = true, default_missing_value = "brief")]
    pub(super) explain: Option<Detail>,
    /// Fail once the run has taken this long
    #[arg(long, global = true, value_name = "SECONDS")]
    pub(super) timeout: Option<u64>,
}

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Lookup {
    /// The command's arguments as in CMake, without a result variable; + separates packages
    #[arg(required = true, value_name = "ARGUMENTS")]
    pub(super) words: Vec<OsString>,
    /// Take the policies of a project with this cmake_minimum_required [default: all NEW]
    #[arg(long, value_name = "VERSION")]
    pub(super) minimum: Option<String>,
    /// Print the answer as JSON
    #[arg(long)]
    pub(super) json: bool,
    /// Print the flags for compiling
    #[arg(long)]
    pub(super) cflags: bool,
    /// Print the flags for linking
    #[arg(long)]
    pub(super) libs: bool,
    /// Search for cargo's target, and print the directives of a build script
    #[arg(long, conflicts_with_all = ["cflags", "libs", "json"])]
    pub(super) cargo: bool,
    /// An imported target to give flags for [default: by the components or the package's name]
    #[arg(long = "target", value_name = "NAME")]
    pub(super) targets: Vec<String>,
    /// The configuration to give flags for, such as Debug
    #[arg(long, value_name = "NAME")]
    pub(super) config: Option<String>,
    /// The languages to enable [default: C and CXX, if they have a compiler]
    #[arg(long, value_name = "LIST", value_delimiter = ',', ignore_case = true)]
    pub(super) languages: Option<Vec<LanguageName>>,
    /// Make it an error for a package's files to write a file or run a program
    #[arg(long)]
    pub(super) read_only: bool,
    /// Also show what the package's files print
    #[arg(long, short)]
    pub(super) verbose: bool,
}

#[derive(Clone, Copy, ValueEnum)]
#[value(rename_all = "UPPER")]
pub(super) enum LanguageName {
    C,
    Cxx,
    None,
}

#[derive(Args)]
pub(super) struct Configure {
    /// The source directory, or a build directory to configure again
    pub(super) directory: Option<PathBuf>,
    /// The directory with the top CMakeLists.txt [default: .]
    #[arg(short = 'S', value_name = "SOURCE")]
    pub(super) source: Option<PathBuf>,
    /// The build directory [default: the preset's, or .]
    #[arg(short = 'B', value_name = "BUILD")]
    pub(super) binary: Option<PathBuf>,
    /// Take settings from this configure preset of CMakePresets.json
    #[arg(long, value_name = "NAME")]
    pub(super) preset: Option<OsString>,
    /// Delete the build directory's CMakeCache.txt and CMakeFiles first
    #[arg(long)]
    pub(super) fresh: bool,
    /// Run this script to fill the cache
    #[arg(short = 'C', value_name = "FILE")]
    pub(super) cache_scripts: Vec<OsString>,
    /// Remove the cache entries whose names match, with * and ?
    #[arg(short = 'U', value_name = "PATTERN")]
    pub(super) removals: Vec<OsString>,
    /// Switch a kind of warning: -Wno-dev, -Wdeprecated, -Werror=dev and the like
    #[arg(short = 'W', value_name = "SWITCH")]
    pub(super) warnings: Vec<String>,
    /// The least important messages to show [default: STATUS]
    #[arg(long, alias = "loglevel", value_name = "LEVEL", ignore_case = true, value_parser = LOG_LEVELS)]
    pub(super) log_level: Option<String>,
    /// The value of CMAKE_GENERATOR
    #[arg(short = 'G', value_name = "NAME")]
    pub(super) generator: Option<String>,
    /// Accepted for cmake's sake; unused entries are never reported
    #[arg(long, hide = true)]
    no_warn_unused_cli: bool,
}
