//! JSON as CMake reads and writes it, for `string(JSON)` and for CPS files.

mod read;
#[cfg(test)]
mod tests;
mod value;
mod write;

pub(crate) use read::read;
pub(crate) use value::{Dialect, Value};
pub(crate) use write::{as_list_item, indented, quoted};
