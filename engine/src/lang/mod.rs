//! The CMake language: parsing, expansion, conditions, scopes, the cache and policies.

mod blocks;
mod cache;
mod cache_file;
mod cache_line;
mod callable;
mod categories;
mod condition;
mod environment;
mod execute;
mod expand;
mod interpreter;
pub(crate) mod list;
mod loops;
mod nested;
mod outcome;
mod parse;
mod paths;
mod policies;
pub(crate) mod project;
#[cfg(test)]
mod properties;
mod report;
mod source;
mod states;
pub(crate) mod value;
mod variables;
#[cfg(feature = "cli")]
mod warning_flags;
mod watch;

pub(crate) use cache::{CacheType, Replace};
pub(crate) use cache_line::parse_entry;
pub(crate) use callable::Builtin;
pub(crate) use categories::{Action, Category};
pub(crate) use expand::TemplateOptions;
pub(crate) use interpreter::{Interpreter, STACK_SIZE, Setup};
pub(crate) use outcome::{Outcome, Stop};
pub(crate) use parse::{Argument, Command, Delimiter};
pub(crate) use paths::{native_path, spelling};
pub(crate) use policies::{Policies, PolicyState};
pub(crate) use project::{Deferred, DirectoryId, Properties};
pub(crate) use report::Place;
pub(crate) use source::PolicyScope;
#[cfg(feature = "cli")]
pub(crate) use warning_flags::{WarningFlag, WarningSwitch};
