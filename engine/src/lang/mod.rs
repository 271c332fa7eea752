//! The CMake language: parsing, expansion, conditions, scopes, the cache and policies.

mod blocks;
mod cache;
#[cfg(feature = "cli")]
mod cache_file;
mod cache_line;
mod callable;
mod categories;
mod condition;
mod diagnostic;
mod directory;
mod environment;
mod execute;
mod expand;
mod interpreter;
pub(crate) mod list;
mod loops;
mod parse;
mod policies;
#[cfg(test)]
mod properties;
mod report;
mod source;
pub(crate) mod spelling;
pub(crate) mod value;
mod variables;
mod watch;

pub(crate) use cache::{CacheType, Replace};
pub(crate) use cache_line::parse_entry;
pub(crate) use categories::{Action, Category};
pub use diagnostic::{Diagnostic, Location, Severity};
pub(crate) use diagnostic::{Event, Outcome, Stop};
pub(crate) use directory::{Deferred, DirectoryId, Properties};
pub(crate) use expand::TemplateOptions;
pub(crate) use interpreter::{Interpreter, STACK_SIZE, Setup};
pub(crate) use parse::{Argument, Command, Delimiter};
pub(crate) use policies::{Policies, PolicyState};
pub(crate) use source::PolicyScope;
