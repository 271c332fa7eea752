//! Text for bytes that need not be UTF-8, and text that is safe to print.

use std::ffi::OsString;
use std::fmt::Write;
use std::path::{Path, PathBuf};

/// Spells each byte that is not UTF-8 as `\x{e9}`, so that two names stay two.
pub(crate) fn decode(bytes: &[u8]) -> String {
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        for byte in chunk.invalid() {
            let _ = write!(text, "\\x{{{byte:02x}}}");
        }
    }
    text
}

/// Undoes [`decode`].
pub(crate) fn encode(text: &str) -> Vec<u8> {
    let mut pieces = text.split("\\x{");
    let mut bytes = Vec::from(pieces.next().unwrap_or_default());
    for piece in pieces {
        let byte = piece.split_once('}').and_then(|(digits, rest)| {
            let byte = u8::from_str_radix(digits, 16).ok()?;
            (!byte.is_ascii()).then_some((byte, rest))
        });
        match byte {
            Some((byte, rest)) => bytes.extend([byte].iter().chain(rest.as_bytes())),
            None => bytes.extend(b"\\x{".iter().chain(piece.as_bytes())),
        }
    }
    bytes
}

/// The argument or name that [`decode`] made `text` of.
pub(crate) fn native(text: &str) -> OsString {
    #[cfg(unix)]
    return std::os::unix::ffi::OsStringExt::from_vec(encode(text));
    #[cfg(not(unix))]
    return text.into();
}

pub(crate) fn native_path(text: &str) -> PathBuf {
    native(text).into()
}

/// A file's text with Unix line endings. It is empty if there is no such file.
pub(crate) fn read(path: &Path) -> String {
    let bytes = path.is_file().then(|| std::fs::read(path).ok()).flatten();
    decode(&bytes.unwrap_or_default()).replace("\r\n", "\n")
}

/// Keeps a value on its line, and its control characters off the terminal.
pub(crate) fn escape(text: &str) -> String {
    text.chars()
        .flat_map(|c| {
            if c.is_control() {
                c.escape_debug().collect()
            } else {
                vec![c]
            }
        })
        .collect()
}

/// Keeps text from a case or a subject from reading as a command to a CI runner, which looks for `::` at the start
/// of a line and for `##[` and `##vso[` anywhere.
pub(crate) fn defuse(text: &str) -> String {
    let line = |line: &str| {
        let is_command = anstream::adapter::strip_str(line)
            .to_string()
            .trim_start()
            .starts_with("::");
        let line = line.replace("##[", "#\\#[").replace("##vso[", "#\\#vso[");
        if is_command {
            line.replacen("::", "\\::", 1)
        } else {
            line
        }
    };
    text.split_inclusive('\n').map(line).collect()
}
