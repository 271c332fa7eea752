//! Digests, and their spelling.

use std::fmt::Write;

use sha2::Digest;

pub(crate) fn digest<D: Digest>(bytes: &[u8]) -> Vec<u8> {
    D::digest(bytes).to_vec()
}

/// Two lower-case digits a byte.
pub(crate) fn hex(bytes: &[u8]) -> String {
    let mut digits = String::with_capacity(bytes.len() * 2);
    for byte in bytes {
        _ = write!(digits, "{byte:02x}");
    }
    digits
}
