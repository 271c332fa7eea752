//! Engine text: one char per byte.
//!
//! CMake's strings are bytes, in no particular encoding. Mapping each byte to the char of the
//! same number keeps every byte, length and ordering, while a command can still match its
//! arguments against literals. It also means that `é` is two chars here and one in a real string,
//! so the two kinds are kept in different parts of the crate:
//!
//! - **Inside**, in the interpreter and all that runs in it, every `str` is engine text. There
//!   are no real strings, paths or processes: data comes and goes as bytes, or through `files`.
//!   Unicode methods are wrong there: `trim` would take the second byte of `à` for a space.
//! - **Outside**, in `lookup`, `cli` and the public API, every `str` is Unicode. Engine text is a
//!   [`Text`], which is no `str`: it cannot be printed, opened or compared with one.
//! - The few files of the **border** go between the two, by way of [`Text`] alone.
//!
//! `tests/layers` lists the border, and fails on a file that reaches across it.

use std::borrow::Cow;
use std::ffi::{OsStr, OsString};
use std::fmt;
use std::path::PathBuf;

use crate::os::os_string;

/// No value may grow past this, so that a doubling loop fails before memory runs out.
pub(crate) const MAX_LENGTH: usize = 128 << 20;

/// Engine text, where it could be taken for a real string. `Text<&str>` borrows it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Text<S = String>(S);

impl Text {
    /// From a real string, path or argument.
    pub(crate) fn from_os(real: impl AsRef<OsStr>) -> Self {
        Self(from_bytes(real.as_ref().as_encoded_bytes()))
    }
}

impl<S: AsRef<str>> Text<S> {
    /// From a string of the inside, which is engine text already.
    pub(crate) fn from_raw(raw: S) -> Self {
        Self(raw)
    }

    /// For the inside.
    pub(crate) fn as_raw(&self) -> &str {
        self.0.as_ref()
    }

    /// For the inside.
    pub(crate) fn into_raw(self) -> S {
        self.0
    }

    pub(crate) fn to_os(&self) -> OsString {
        os_string(to_bytes(self.as_raw()).into_owned())
    }

    pub(crate) fn to_path(&self) -> PathBuf {
        self.to_os().into()
    }

    /// For people and for JSON. Bytes that are not UTF-8 become U+FFFD.
    pub(crate) fn to_unicode(&self) -> String {
        String::from_utf8_lossy(&to_bytes(self.as_raw())).into_owned()
    }
}

impl<S: AsRef<str>> fmt::Debug for Text<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.to_unicode().fmt(f)
    }
}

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

    #[test]
    fn a_real_string_is_held_as_its_bytes_and_comes_back_whole() {
        let text = Text::from_os("/é😀");
        assert_eq!(text.as_raw().chars().count(), 7);
        assert_eq!(text.to_unicode(), "/é😀");
        assert_eq!(text.to_path(), PathBuf::from("/é😀"));
    }
}
