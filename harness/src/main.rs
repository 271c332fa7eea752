//! The `cmconform` command.

fn main() {}
