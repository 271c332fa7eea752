//! Observations and their differences as text.

use super::{Difference, Observation, Section, Value};
use crate::text::escape;
use crate::yaml::Out;
use similar::{ChangeTag, TextDiff};
use std::collections::BTreeMap;
use std::fmt::Write;

/// Longer texts are diffed item by item.
const LONG: usize = 100;

impl Value {
    pub fn to_yaml(&self) -> Out {
        match self {
            Self::Text(text) => Out::text(text),
            Self::List(items) => Out::texts(items),
        }
    }
}

/// The entries of a YAML map with one map per section. `facts` are in the order of their keys.
pub(crate) fn by_section<'a>(
    facts: impl Iterator<Item = (&'a super::Key, Out)>,
) -> Vec<(String, Out)> {
    let mut sections: BTreeMap<Section, Vec<(String, Out)>> = BTreeMap::new();
    for (key, value) in facts {
        sections
            .entry(key.section)
            .or_default()
            .push((key.name.clone(), value));
    }
    sections
        .into_iter()
        .map(|(section, facts)| (section.to_string(), Out::Map(facts)))
        .collect()
}

impl Observation {
    /// As a golden spells it.
    pub fn to_yaml(&self) -> String {
        Out::Map(by_section(
            self.0.iter().map(|(key, value)| (key, value.to_yaml())),
        ))
        .document()
    }
}

/// A diff of just what differs, headed by the names of its two sides.
pub(crate) fn diff_text(
    differences: &[Difference],
    expected_from: &str,
    actual_from: &str,
) -> String {
    let hunks = differences.iter().map(
        |Difference {
             key,
             expected,
             actual,
         }| {
            (
                format!("{}: {}", key.section, key.name),
                expected.clone(),
                actual.clone(),
            )
        },
    );
    hunks_text(hunks, expected_from, actual_from)
}

/// Every diff is printed here. A hunk is a heading, and what each side has.
pub(crate) fn hunks_text(
    hunks: impl Iterator<Item = (String, Option<Value>, Option<Value>)>,
    expected_from: &str,
    actual_from: &str,
) -> String {
    let mut out = format!("--- {expected_from}\n+++ {actual_from}\n");
    for (heading, expected, actual) in hunks {
        let _ = writeln!(out, "@@ {}", escape(&heading));
        let is_long = [&expected, &actual]
            .into_iter()
            .flatten()
            .any(|value| matches!(value, Value::Text(text) if text.len() > LONG));
        let (old, new) = (
            lines(expected.as_ref(), is_long),
            lines(actual.as_ref(), is_long),
        );
        for change in TextDiff::configure()
            .timeout(std::time::Duration::from_secs(1))
            .diff_lines(&old, &new)
            .iter_all_changes()
        {
            let sign = match change.tag() {
                ChangeTag::Delete => '-',
                ChangeTag::Insert => '+',
                ChangeTag::Equal => ' ',
            };
            let _ = write!(out, "{sign} {change}");
        }
    }
    out
}

fn lines(value: Option<&Value>, splits_text: bool) -> String {
    let line = |item: &str| {
        if item.is_empty() || item.trim() != item || item.contains(is_hard_to_see) {
            format!("{item:?}\n")
        } else {
            escape(item) + "\n"
        }
    };
    match value {
        None => "(undefined)\n".to_owned(),
        Some(Value::Text(text)) if splits_text && !text.is_empty() => {
            text.split_inclusive(';').map(line).collect()
        }
        Some(Value::List(items)) if items.is_empty() => "(nothing)\n".to_owned(),
        Some(value) => value.items().iter().map(|item| line(item)).collect(),
    }
}

/// Such as a no-break space or a combining accent, which would make two lines look the same.
fn is_hard_to_see(c: char) -> bool {
    !c.is_ascii() && c.escape_debug().len() > 1
}
