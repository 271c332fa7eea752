//! The `cmconform` command, as a user runs it. Stand-ins for CMake are shell scripts.
#![cfg(unix)]

mod bad_input;
mod bisect;
mod capture;
mod commands;
mod faults;
mod fuzz;
mod gate;
mod goldens;
mod hosts;
mod lock;
mod mutants;
mod package;
mod parties;
mod project;
mod releases;
mod saved_files;
mod slips;
mod stale;
mod stored;
mod support;
mod unspecified;
mod verdicts;
