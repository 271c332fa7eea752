//! The `cmconform` command, as a user runs it. Tests that need a shell script, a signal, a compiler or `capture`
//! run on Unix only. On Windows, those of real projects need Ninja.
// What only those tests use.
#![cfg_attr(not(unix), allow(unused_imports, dead_code))]

mod bad_input;
mod bisect;
#[cfg(unix)]
mod capture;
mod commands;
#[cfg(unix)]
mod faults;
mod fuzz;
mod gate;
mod goldens;
mod hosts;
mod lock;
#[cfg(unix)]
mod mutants;
#[cfg(unix)]
mod package;
#[cfg(target_os = "linux")]
mod package_checks;
#[cfg(unix)]
mod parties;
#[cfg(unix)]
mod planted;
mod project;
#[cfg(unix)]
mod releases;
mod saved_files;
mod slips;
mod stale;
#[cfg(unix)]
mod stand_in;
mod stored;
mod support;
#[cfg(unix)]
mod transcripts;
mod unspecified;
mod verdicts;
