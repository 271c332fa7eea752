//! JSON as CMake reads and writes it, for `string(JSON)`, CPS files and presets.

mod read;
#[cfg(test)]
mod tests;
mod value;
mod write;

pub(crate) use read::read;
#[cfg(feature = "cli")]
pub(crate) use read::{Syntax, read_as};
pub(crate) use value::{Dialect, Value};
pub(crate) use write::{as_list_item, indented, quoted};
