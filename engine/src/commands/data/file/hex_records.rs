//! Intel HEX and Motorola S-record files, which `file(STRINGS)` reads as the bytes they describe.

/// `None` unless every line is a record in the first line's format.
pub(super) fn decode(contents: &[u8]) -> Option<Vec<u8>> {
    let data_of = match contents.first()? {
        b':' => intel_data,
        b'S' => motorola_data,
        _ => return None,
    };
    let mut bytes = Vec::new();
    for line in std::str::from_utf8(contents).ok()?.lines() {
        if !line.get(1..)?.bytes().all(|byte| byte.is_ascii_hexdigit()) {
            return None;
        }
        let digits = data_of(line)?;
        for at in (0..digits.len()).step_by(2) {
            bytes.push(u8::from_str_radix(digits.get(at..at + 2)?, 16).ok()?);
        }
    }
    Some(bytes)
}

fn intel_data(line: &str) -> Option<&str> {
    if !line.starts_with(':') || !(11..=523).contains(&line.len()) || line.len().is_multiple_of(2) {
        return None;
    }
    match line.get(8..9)? {
        "0" | "1" => line.get(9..line.len() - 2),
        "2" | "3" | "4" | "5" => Some(""),
        _ => None,
    }
}

fn motorola_data(line: &str) -> Option<&str> {
    if !(10..=526).contains(&line.len()) || line.len() % 2 == 1 {
        return None;
    }
    let start = match line.get(..2)? {
        "S1" => 8,
        "S2" => 10,
        "S3" => 12,
        "S5" | "S7" | "S8" | "S9" => return Some(""),
        _ => return None,
    };
    Some(line.get(start..line.len() - 2).unwrap_or(""))
}
