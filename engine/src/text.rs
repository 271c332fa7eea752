//! Engine text: a `String` that holds one char per byte.
//!
//! CMake's strings are bytes, in no particular encoding. Mapping each byte to the char of the
//! same number keeps every byte, length and ordering while the code works with plain `str`.
//! Convert only where text enters or leaves the engine.

use std::borrow::Cow;
use std::ffi::OsStr;
use std::path::Path;

/// No value may grow past this, so that a doubling loop fails before memory runs out.
pub(crate) const MAX_LENGTH: usize = 128 << 20;

pub(crate) fn from_bytes(bytes: &[u8]) -> String {
    match std::str::from_utf8(bytes) {
        Ok(text) if text.is_ascii() => text.to_owned(),
        _ => bytes.iter().copied().map(char::from).collect(),
    }
}

pub(crate) fn to_bytes(text: &str) -> Cow<'_, [u8]> {
    if text.is_ascii() {
        Cow::Borrowed(text.as_bytes())
    } else {
        Cow::Owned(text.chars().map(|c| c as u8).collect())
    }
}

pub(crate) fn from_os(text: impl AsRef<OsStr>) -> String {
    from_bytes(text.as_ref().as_encoded_bytes())
}

/// As [`from_bytes`], without a copy if they are ASCII.
pub(crate) fn from_vec(bytes: Vec<u8>) -> String {
    if bytes.is_ascii() {
        String::from_utf8(bytes).unwrap_or_default()
    } else {
        from_bytes(&bytes)
    }
}

pub(crate) fn to_path(text: &str) -> Cow<'_, Path> {
    if text.is_ascii() {
        Cow::Borrowed(Path::new(text))
    } else {
        Cow::Owned(crate::host::os_string(to_bytes(text).into_owned()).into())
    }
}

/// Ordinary Unicode, for people and for JSON. Bytes that are not UTF-8 become U+FFFD.
pub(crate) fn to_unicode(text: &str) -> String {
    String::from_utf8_lossy(&to_bytes(text)).into_owned()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_byte_survives_a_round_trip() {
        let bytes: Vec<u8> = (0..=255).collect();
        let text = from_bytes(&bytes);
        assert_eq!(text.chars().count(), 256);
        assert_eq!(to_bytes(&text), bytes);
    }
}
