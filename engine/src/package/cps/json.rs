//! Reading attributes the way CMake does: one of the wrong type counts as absent.

use crate::json::{self, Dialect, Value};

pub(super) trait Attributes {
    /// Null if there is no such member.
    fn at(&self, name: &str) -> &Value;
    fn text(&self) -> Option<&str>;
    fn items(&self) -> &[Value];
    /// Sorted by name.
    fn members(&self) -> impl Iterator<Item = (&str, &Value)>;

    fn texts(&self) -> impl Iterator<Item = &str> {
        self.items().iter().filter_map(Attributes::text)
    }
}

impl Attributes for Value {
    fn at(&self, name: &str) -> &Value {
        match self {
            Self::Object(members) => members.get(name).unwrap_or(&Self::Null),
            _ => &Self::Null,
        }
    }

    fn text(&self) -> Option<&str> {
        match self {
            Self::String(text) => Some(text),
            _ => None,
        }
    }

    fn items(&self) -> &[Value] {
        match self {
            Self::Array(items) => items,
            _ => &[],
        }
    }

    fn members(&self) -> impl Iterator<Item = (&str, &Value)> {
        let members = match self {
            Self::Object(members) => Some(members),
            _ => None,
        };
        members
            .into_iter()
            .flatten()
            .map(|(name, value)| (name.as_str(), value))
    }
}

/// A string, number or boolean as text.
pub(super) fn scalar_text(value: &Value) -> Option<String> {
    match value {
        Value::String(text) => Some(text.clone()),
        Value::Null | Value::Array(_) | Value::Object(_) => None,
        scalar => Some(json::indented(scalar, Dialect::Revised)),
    }
}
