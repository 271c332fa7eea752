//! Finds zstd through its CMake package and tells cargo how to link it.

use cmfind::{Finder, Query};

fn main() {
    let zstd = Finder::for_cargo().find(&Query::package("zstd").version("1.4"));
    match zstd.and_then(|zstd| Ok((zstd.cargo_directives()?, zstd))) {
        Ok((directives, zstd)) => {
            directives.iter().for_each(|line| println!("{line}"));
            println!("cargo::rustc-env=ZSTD_VERSION={}", zstd.version().unwrap_or_default());
        }
        Err(error) => error.to_string().lines().for_each(|line| println!("cargo::error={line}")),
    }
}
