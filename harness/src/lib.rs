//! Runs YAML cases on real CMake and on the `cmfind` engine, and diffs what their find commands answer.
//!
//! [`Suite`] makes a directory of cases into a test binary. Everything else is reached through the
//! `cmconform` command.

// The stages, in the order that a case passes through them.
mod corpus;

mod case;

mod plan;

mod project;

mod subject;

mod observation;

mod golden;

mod comparison;

mod experiment;

mod judge;

mod report;

// What is known of the releases that cases run on.
mod ledger;

// Sources of cases that nobody wrote.
mod capture;
mod consumer;
mod fuzz;

// What they stand on.
mod error;
mod interrupt;
mod platform;
mod process;
mod rehearsal;
mod releases;
mod text;
mod windows;
mod yaml;

// The ways in.
mod cli;
mod suite;

#[doc(hidden)]
pub use cli::main;
pub use suite::Suite;
