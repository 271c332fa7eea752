//! JSON values as `string(JSON)` sees them.
//!
//! `serde_json` does not fit: CMake accepts comments, odd numbers and bytes that are not UTF-8,
//! and its layout of the result is part of the command's behaviour.

use std::collections::BTreeMap;

#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Value {
    Null,
    Boolean(bool),
    /// Anything that fits a signed or an unsigned 64-bit integer. Never equal to a `Real`.
    Integer(i128),
    Real(f64),
    String(String),
    Array(Vec<Value>),
    Object(BTreeMap<String, Value>),
}

impl Value {
    pub(crate) fn type_name(&self) -> &'static str {
        match self {
            Self::Null => "NULL",
            Self::Boolean(_) => "BOOLEAN",
            Self::Integer(_) | Self::Real(_) => "NUMBER",
            Self::String(_) => "STRING",
            Self::Array(_) => "ARRAY",
            Self::Object(_) => "OBJECT",
        }
    }

    /// The number of children of an array or an object.
    pub(crate) fn length(&self) -> Option<usize> {
        match self {
            Self::Array(items) => Some(items.len()),
            Self::Object(members) => Some(members.len()),
            _ => None,
        }
    }

    /// `PARTIAL_EQUAL`. Each item of an array takes the first free item that it fits.
    pub(crate) fn is_part_of(&self, whole: &Self) -> bool {
        match (self, whole) {
            (Self::Object(wanted), Self::Object(members)) => wanted.iter().all(|(name, part)| {
                (members.get(name)).is_some_and(|member| part.is_part_of(member))
            }),
            (Self::Array(wanted), Self::Array(items)) => {
                let mut free: Vec<&Self> = items.iter().collect();
                wanted.iter().all(|part| {
                    let taken = free.iter().position(|item| part.is_part_of(item));
                    taken.map(|index| free.remove(index)).is_some()
                })
            }
            _ => self == whole,
        }
    }
}

/// CMake's JSON library, which one release replaced with a newer one.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Dialect {
    Original,
    /// Takes a byte-order mark, trailing commas and `+1`, and writes only ASCII.
    Revised,
}
