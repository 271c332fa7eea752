//! Calls the zstd that `build.rs` found.

use std::ffi::{CStr, c_char};

unsafe extern "C" {
    safe fn ZSTD_versionString() -> *const c_char;
}

fn main() {
    // SAFETY: zstd returns a constant C string.
    let linked = unsafe { CStr::from_ptr(ZSTD_versionString()) }.to_string_lossy();
    assert_eq!(linked, env!("ZSTD_VERSION"), "the library is not the package's");
    println!("linked zstd {linked}");
}
