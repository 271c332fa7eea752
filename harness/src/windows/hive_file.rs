//! The text files in which a Wine prefix keeps its registry.
//!
//! Wine's server loads them when it starts and saves them when it ends, so a case's values go in
//! and come out without one more Windows process.

use std::fmt::Write;

use super::registry::{Key, Raw, Registry, Root, Value};

/// The key under the machine's `Software` that holds the 32-bit view.
const VIEW_32: &str = "Wow6432Node";

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Hive {
    User,
    Machine,
}

impl Hive {
    pub(super) const ALL: [Self; 2] = [Self::User, Self::Machine];

    pub(super) fn file_name(self) -> &'static str {
        match self {
            Self::User => "user.reg",
            Self::Machine => "system.reg",
        }
    }

    /// The file that holds this hive's part of `registry`.
    pub(super) fn write(self, registry: &Registry) -> String {
        let mut text = "WINE REGISTRY Version 2\n\n#arch=win64\n".to_owned();
        for (key, values) in registry
            .iter()
            .filter(|(key, _)| (key.root == Root::User) == (self == Self::User))
        {
            let mut names: Vec<_> = key.path.iter().map(|name| escape(name)).collect();
            if key.root == Root::Machine32 {
                names.insert(1, VIEW_32.to_owned());
            }
            let _ = writeln!(text, "\n[{}] 1", names.join(r"\\"));
            for (name, value) in values {
                let name = if name.is_empty() {
                    "@".to_owned()
                } else {
                    format!("\"{}\"", escape(name))
                };
                let raw = Raw::from(value);
                let bytes: Vec<_> = raw.bytes.iter().map(|byte| format!("{byte:02x}")).collect();
                let _ = writeln!(text, "{name}=hex({:x}):{}", raw.kind, bytes.join(","));
            }
        }
        text
    }

    /// Adds the keys of a saved file that are `wanted` to `registry`.
    pub(super) fn read(self, text: &str, wanted: impl Fn(&Key) -> bool, registry: &mut Registry) {
        let mut values = None;
        for line in text.replace(",\\\n  ", ",").lines() {
            if let Some(heading) = line.strip_prefix('[') {
                values = self
                    .key(heading)
                    .filter(&wanted)
                    .map(|key| registry.values_mut(key));
            } else if let Some(values) = &mut values {
                values.extend(named_value(line));
            }
        }
    }

    fn key(self, heading: &str) -> Option<Key> {
        let (units, _) = unescape_until(']', heading)?;
        let mut path: Vec<_> = String::from_utf16_lossy(&units)
            .split('\\')
            .map(String::from)
            .collect();
        let root = match self {
            Self::User => Root::User,
            Self::Machine if path.get(1).is_some_and(|name| name == VIEW_32) => {
                path.remove(1);
                Root::Machine32
            }
            Self::Machine => Root::Machine64,
        };
        Some(Key { root, path })
    }
}

fn escape(text: &str) -> String {
    let escape_unit = |unit: u16| match u8::try_from(unit) {
        Ok(byte) if byte.is_ascii_alphanumeric() => char::from(byte).to_string(),
        _ => format!("\\x{unit:04x}"),
    };
    text.encode_utf16().map(escape_unit).collect()
}

/// The UTF-16 text before the first unescaped `end`, and what follows that.
fn unescape_until(end: char, mut text: &str) -> Option<(Vec<u16>, &str)> {
    let mut units = Vec::new();
    loop {
        let mut chars = text.chars();
        let unit;
        (unit, text) = match chars.next()? {
            c if c == end => return Some((units, chars.as_str())),
            '\\' => escaped_unit(chars.as_str())?,
            c => (c as u16, chars.as_str()),
        };
        units.push(unit);
    }
}

/// The unit that the text after a backslash stands for, and the rest of that text.
fn escaped_unit(text: &str) -> Option<(u16, &str)> {
    fn number(text: &str, radix: u32, most_digits: usize) -> Option<(u16, &str)> {
        let (digits, rest) = text.split_at(
            text.chars()
                .take(most_digits)
                .take_while(|c| c.is_digit(radix))
                .count(),
        );
        Some((u16::from_str_radix(digits, radix).ok()?, rest))
    }
    let mut chars = text.chars();
    let unit = match chars.next()? {
        'x' => return number(chars.as_str(), 16, 4),
        '0'..='7' => return number(text, 8, 3),
        'a' => 7,
        'b' => 8,
        't' => 9,
        'n' => 10,
        'v' => 11,
        'f' => 12,
        'r' => 13,
        'e' => 27,
        c => c as u16,
    };
    Some((unit, chars.as_str()))
}

fn named_value(line: &str) -> Option<(String, Value)> {
    let (name, rest) = match line.strip_prefix('@') {
        Some(rest) => (Vec::new(), rest),
        None => unescape_until('"', line.strip_prefix('"')?)?,
    };
    Some((
        String::from_utf16_lossy(&name),
        Value::from(&raw(rest.strip_prefix('=')?)?),
    ))
}

/// `"text"`, `str(2):"text"`, `dword:0000002a`, `hex:01,02` or `hex(b):01,02`.
fn raw(data: &str) -> Option<Raw> {
    let (label, data) = if data.starts_with('"') {
        ("str", data)
    } else {
        data.split_once(':')?
    };
    let (notation, kind) = match label
        .strip_suffix(')')
        .and_then(|label| label.split_once('('))
    {
        Some((notation, kind)) => (notation, Some(u32::from_str_radix(kind, 16).ok()?)),
        None => (label, None),
    };
    let (default_kind, bytes) = match notation {
        "str" => {
            let (units, _) = unescape_until('"', data.strip_prefix('"')?)?;
            (
                Raw::STRING,
                units
                    .into_iter()
                    .chain([0])
                    .flat_map(u16::to_le_bytes)
                    .collect(),
            )
        }
        "dword" => (
            Raw::DWORD,
            u32::from_str_radix(data, 16).ok()?.to_le_bytes().to_vec(),
        ),
        "hex" => {
            let bytes = data
                .split_terminator(',')
                .map(|byte| u8::from_str_radix(byte, 16).ok());
            (Raw::BINARY, bytes.collect::<Option<_>>()?)
        }
        _ => return None,
    };
    Some(Raw {
        kind: kind.unwrap_or(default_kind),
        bytes,
    })
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;
    use rstest::rstest;

    use super::*;

    #[rstest]
    #[case(r#"@="Z:\\a \"b\"\xe9\x00e91\n""#, "", Value::String("Z:\\a \"b\"éé1\n".into()))]
    #[case(r#""a=\"b"=str(2):"%X%""#, "a=\"b", Value::Expand("%X%".into()))]
    #[case(r#""M"=str(7):"a\0b\0001\0""#, "M", Value::Multi(vec!["a".into(), "b".into(), "1".into()]))]
    #[case(r#""N"=dword:0000002a"#, "N", Value::Dword(42))]
    #[case(r#""Q"=hex(b):01,00,00,00,01,00,00,00"#, "Q", Value::Qword((1 << 32) + 1))]
    #[case(r#""B"=hex:"#, "B", Value::Binary(vec![]))]
    fn reads_what_wine_saves(#[case] line: &str, #[case] name: &str, #[case] value: Value) {
        assert_eq!(named_value(line), Some((name.to_owned(), value)));
    }

    proptest! {
        #![proptest_config(ProptestConfig { cases: 64, rng_seed: RngSeed::Fixed(1), ..Default::default() })]

        #[test]
        fn reads_what_it_wrote(
            root in "HKCU|HKLM|HKLM32",
            key in r#"[a-z\[\] é😀"]{1,8}"#,
            name in r"\PC{0,8}",
            text in r"[^\x00]{0,20}",
        ) {
            let mut written = Registry::default();
            written.insert(&format!("{root}/Software/{key}"), &name, Value::String(text)).unwrap();
            let mut read = Registry::default();
            for hive in Hive::ALL {
                hive.read(&hive.write(&written), |_| true, &mut read);
            }
            prop_assert_eq!(read, written);
        }
    }
}
