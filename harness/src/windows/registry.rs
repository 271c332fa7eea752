//! Registry keys and values as plain data.

use std::collections::BTreeMap;
use std::fmt;

use serde::{Deserialize, Serialize};

use super::Error;

/// Where a key starts. Only the machine's `Software` differs between the two views.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(crate) enum Root {
    User,
    Machine64,
    Machine32,
}

impl Root {
    pub(super) const ALL: [Self; 3] = [Self::User, Self::Machine64, Self::Machine32];
}

/// A key in one view. It displays as a case spells it: `HKLM32/Software/Acme`.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(crate) struct Key {
    pub(crate) root: Root,
    /// The names below the root.
    pub(crate) path: Vec<String>,
}

impl Key {
    /// The key below which `root`'s package registry lies.
    pub(super) fn packages(root: Root) -> Self {
        Self {
            root,
            path: ["Software", "Kitware", "CMake", "Packages"]
                .map(String::from)
                .to_vec(),
        }
    }

    /// The keys that a case's spelling names: plain `HKLM` is both views.
    fn parse(text: &str) -> Result<Vec<Self>, Error> {
        let bad = |cause| Error::BadKey {
            key: text.to_owned(),
            cause,
        };
        let mut names = text.split(['/', '\\']).filter(|name| !name.is_empty());
        let (roots, start): (&[Root], &[&str]) = match names
            .next()
            .unwrap_or_default()
            .to_ascii_uppercase()
            .as_str()
        {
            "HKCU" | "HKEY_CURRENT_USER" => (&[Root::User], &[]),
            "HKLM" | "HKEY_LOCAL_MACHINE" => (&[Root::Machine64, Root::Machine32], &[]),
            "HKLM64" => (&[Root::Machine64], &[]),
            "HKLM32" => (&[Root::Machine32], &[]),
            "HKCR" | "HKEY_CLASSES_ROOT" => (&[Root::Machine64], &["Software", "Classes"]),
            _ => return Err(bad("it must start with HKCU, HKLM, HKLM32, HKLM64 or HKCR")),
        };
        let below: Vec<_> = names.collect();
        if below.is_empty() {
            return Err(bad("it must name a key below the root"));
        }
        if below
            .iter()
            .any(|name| name.contains(char::is_control) || name.encode_utf16().count() > 255)
        {
            return Err(bad(
                "a name has at most 255 characters, and no control character",
            ));
        }
        let path: Vec<_> = start
            .iter()
            .chain(&below)
            .map(|name| (*name).to_owned())
            .collect();
        let has_views = path
            .first()
            .is_some_and(|name| name.eq_ignore_ascii_case("Software"));
        let in_view = |&root| {
            if root == Root::Machine32 && !has_views {
                Root::Machine64
            } else {
                root
            }
        };
        Ok(roots
            .iter()
            .map(in_view)
            .map(|root| Self {
                root,
                path: path.clone(),
            })
            .collect())
    }

    pub(super) fn child(&self, name: &str) -> Self {
        Self {
            root: self.root,
            path: self.path.iter().cloned().chain([name.to_owned()]).collect(),
        }
    }

    /// This key and those above it, from the top down.
    pub(super) fn lineage(&self) -> impl Iterator<Item = Self> {
        (1..=self.path.len()).map(|depth| Self {
            root: self.root,
            path: self.path.iter().take(depth).cloned().collect(),
        })
    }

    /// Whether this is `ancestor` or lies below it.
    pub(super) fn is_within(&self, ancestor: &Self) -> bool {
        self.root == ancestor.root
            && self.path.len() >= ancestor.path.len()
            && self
                .path
                .iter()
                .zip(&ancestor.path)
                .all(|(a, b)| a.eq_ignore_ascii_case(b))
    }
}

impl fmt::Display for Key {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let root = match self.root {
            Root::User => "HKCU",
            Root::Machine64 => "HKLM64",
            Root::Machine32 => "HKLM32",
        };
        write!(f, "{root}/{}", self.path.join("/"))
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Value {
    String(String),
    Expand(String),
    Multi(Vec<String>),
    Dword(u32),
    Qword(u64),
    Binary(Vec<u8>),
}

/// A value as the registry stores it, which keeps even a malformed one intact.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Raw {
    /// Windows' number for the type.
    pub(super) kind: u32,
    pub(super) bytes: Vec<u8>,
}

impl Raw {
    pub(super) const STRING: u32 = 1;
    const EXPAND: u32 = 2;
    pub(super) const BINARY: u32 = 3;
    pub(super) const DWORD: u32 = 4;
    const MULTI: u32 = 7;
    const QWORD: u32 = 11;

    fn text(&self) -> String {
        let (pairs, _) = self.bytes.as_chunks();
        String::from_utf16_lossy(
            &pairs
                .iter()
                .copied()
                .map(u16::from_le_bytes)
                .collect::<Vec<_>>(),
        )
    }
}

fn terminated(text: &str) -> impl Iterator<Item = u8> {
    text.encode_utf16().chain([0]).flat_map(u16::to_le_bytes)
}

impl From<&Value> for Raw {
    fn from(value: &Value) -> Self {
        let (kind, bytes) = match value {
            Value::String(text) => (Self::STRING, terminated(text).collect()),
            Value::Expand(text) => (Self::EXPAND, terminated(text).collect()),
            Value::Multi(items) => (
                Self::MULTI,
                items
                    .iter()
                    .flat_map(|item| terminated(item))
                    .chain([0, 0])
                    .collect(),
            ),
            Value::Dword(number) => (Self::DWORD, number.to_le_bytes().to_vec()),
            Value::Qword(number) => (Self::QWORD, number.to_le_bytes().to_vec()),
            Value::Binary(bytes) => (Self::BINARY, bytes.clone()),
        };
        Self { kind, bytes }
    }
}

impl From<&Raw> for Value {
    fn from(raw: &Raw) -> Self {
        let text = || raw.text().trim_end_matches('\0').to_owned();
        let bytes = raw.bytes.as_slice();
        let typed = match raw.kind {
            Raw::STRING => Some(Self::String(text())),
            Raw::EXPAND => Some(Self::Expand(text())),
            Raw::MULTI => Some(Self::Multi(
                text().split_terminator('\0').map(String::from).collect(),
            )),
            Raw::DWORD => bytes
                .try_into()
                .ok()
                .map(u32::from_le_bytes)
                .map(Self::Dword),
            Raw::QWORD => bytes
                .try_into()
                .ok()
                .map(u64::from_le_bytes)
                .map(Self::Qword),
            _ => None,
        };
        typed.unwrap_or_else(|| Self::Binary(bytes.to_vec()))
    }
}

/// A key's values by name. The default value's name is empty.
pub(crate) type Values = BTreeMap<String, Value>;

/// Some keys and their values.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Registry(BTreeMap<Key, Values>);

impl Registry {
    /// Makes a key exist, spelled as in a case: `HKCU/Software/Acme`.
    pub(crate) fn create_key(&mut self, key: &str) -> Result<(), Error> {
        for key in Key::parse(key)? {
            self.values_mut(key);
        }
        Ok(())
    }

    pub(crate) fn insert(&mut self, key: &str, name: &str, value: Value) -> Result<(), Error> {
        for key in Key::parse(key)? {
            self.values_mut(key).insert(name.to_owned(), value.clone());
        }
        Ok(())
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = (&Key, &Values)> {
        self.0.iter()
    }

    pub(super) fn values_mut(&mut self, key: Key) -> &mut Values {
        self.0.entry(key).or_default()
    }
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;

    #[rstest]
    #[case(r"hkcu\Software\Acme\", &["HKCU/Software/Acme"])]
    #[case("HKLM/Software/Acme", &["HKLM64/Software/Acme", "HKLM32/Software/Acme"])]
    #[case("HKLM32/Software/Acme", &["HKLM32/Software/Acme"])]
    #[case("HKLM/System/Acme", &["HKLM64/System/Acme"])]
    #[case("HKCR/.zed", &["HKLM64/Software/Classes/.zed"])]
    fn a_spelling_names_keys(#[case] spelling: &str, #[case] expected: &[&str]) {
        let mut registry = Registry::default();
        registry.create_key(spelling).unwrap();
        assert_eq!(
            registry
                .iter()
                .map(|(key, _)| key.to_string())
                .collect::<Vec<_>>(),
            expected
        );
    }

    #[rstest]
    #[case("")]
    #[case("HKCU")]
    #[case("HKXX/Software")]
    #[case("HKCU/a\nb")]
    fn a_bad_spelling_is_refused(#[case] spelling: &str) {
        assert!(matches!(
            Registry::default().create_key(spelling),
            Err(Error::BadKey { .. })
        ));
    }
}
