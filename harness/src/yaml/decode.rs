//! Bytes to text: the one place that knows about encodings and line endings.

use crate::error::{Error, Position, Result};

/// Decodes UTF-8, UTF-16 or UTF-32, and ends every line with a bare line feed.
pub(super) fn decode(bytes: &[u8]) -> Result<String> {
    // Without a byte-order mark, the zeros of the first character tell the encoding, as in the YAML standard.
    let text = match bytes {
        [0, 0, 0xFE, 0xFF, ..] | [0, 0, 0, 1..=0x7F, ..] => utf32(bytes, u32::from_be_bytes)?,
        [0xFF, 0xFE, 0, 0, ..] | [1..=0x7F, 0, 0, 0, ..] => utf32(bytes, u32::from_le_bytes)?,
        [0xFE, 0xFF, ..] | [0, 1..=0x7F, ..] => utf16(bytes, u16::from_be_bytes)?,
        [0xFF, 0xFE, ..] | [1..=0x7F, 0, ..] => utf16(bytes, u16::from_le_bytes)?,
        _ => utf8(bytes)?,
    };
    // Old DOS tools end a file with Ctrl-Z.
    let text = text
        .trim_start_matches('\u{FEFF}')
        .trim_end_matches('\u{1A}');
    let mut tidy = String::with_capacity(text.len() + 1);
    for line in text
        .lines()
        .flat_map(|line| line.trim_end_matches('\r').split('\r'))
    {
        tidy.push_str(line.trim_end_matches([' ', '\t']));
        tidy.push('\n');
    }
    // The parser reports these without a line.
    match tidy
        .char_indices()
        .find(|&(_, c)| c.is_control() && !matches!(c, '\n' | '\t'))
    {
        Some((at, c)) => Err(Error::new(format!(
            "YAML does not allow the control character U+{:04X}",
            u32::from(c)
        ))
        .at(Some(end_of(&tidy[..at])))
        .fix("remove it, or write it as an escape such as \"\\x01\" in double quotes")),
        None => Ok(tidy),
    }
}

fn utf8(bytes: &[u8]) -> Result<String> {
    let Some(chunk) = bytes.utf8_chunks().next() else {
        return Ok(String::new());
    };
    match chunk.invalid().first() {
        None => Ok(chunk.valid().to_owned()),
        Some(byte) => Err(Error::new(format!(
            "the byte 0x{byte:02X} is not UTF-8; the file seems to be in a legacy code page"
        ))
        .at(Some(end_of(chunk.valid())))
        .fix("save the file as UTF-8")),
    }
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String> {
    let (units, rest) = bytes.as_chunks();
    let chars = char::decode_utf16(units.iter().copied().map(unit)).map(Result::ok);
    collect("UTF-16", chars, rest)
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> Result<String> {
    let (units, rest) = bytes.as_chunks();
    collect(
        "UTF-32",
        units.iter().copied().map(unit).map(char::from_u32),
        rest,
    )
}

fn collect(
    encoding: &str,
    chars: impl Iterator<Item = Option<char>>,
    rest: &[u8],
) -> Result<String> {
    let mut text = String::new();
    for decoded in chars.chain(rest.first().map(|_| None)) {
        text.push(decoded.ok_or_else(|| {
            Error::new(format!("the file starts as {encoding} but is damaged here"))
                .at(Some(end_of(&text)))
                .fix("save the file as UTF-8")
        })?);
    }
    Ok(text)
}

/// The place just after `text`.
pub(super) fn end_of(text: &str) -> Position {
    let last_line = text.rsplit(['\n', '\u{FEFF}']).next().unwrap_or_default();
    Position {
        line: text.matches('\n').count() + 1,
        column: last_line.chars().count() + 1,
    }
}
