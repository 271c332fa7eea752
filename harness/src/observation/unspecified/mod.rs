//! Takes out of an answer what CMake leaves open, and nothing else.
//!
//! Each side does this for its own run, and leaves a mark where it did. So a subject that is wrong about
//! what is open differs from CMake too.

mod builds;
mod directories;
mod rivals;

use super::{Key, Observation, Run, Section, Value};
use crate::case::Case;
use crate::error::Result;
use crate::plan::Setting;

/// Stands for a value, or for the rest of a `;` list. As a fact's name, it says that the file system chose.
pub(crate) const UNSPECIFIED: &str = "(unspecified)";

/// The same subject's run of a variant of the case, if it gives one.
type Rerun<'a> = dyn Fn(&Case) -> Result<Option<Run>> + 'a;

pub(crate) fn leave_out_unspecified(
    case: &Case,
    setting: &Setting,
    run: &mut Run,
    rerun: &Rerun<'_>,
) -> Result<()> {
    builds::leave_out(case, setting, run, rerun)?;
    directories::leave_out(case, setting, run, rerun)
}

impl Run {
    /// Keeps only the first `kept` items of a fact.
    fn leave_out(&mut self, key: Key, kept: usize) {
        let old = self.observation.0.get(&key).map_or(&[][..], Value::items);
        let head = old.iter().flat_map(|text| text.split(';')).take(kept);
        let text = Vec::from_iter(head.chain([UNSPECIFIED])).join(";");
        self.observation.0.insert(key, Value::Text(text));
        self.unspecified += 1;
    }
}

impl Value {
    /// Whether it is a list whose start is specified, and whose rest is not.
    pub(super) fn is_partly_open(&self) -> bool {
        matches!(self, Self::Text(text) if text.find(UNSPECIFIED).is_some_and(|at| at > 0))
    }

    /// Whether this has an unspecified part, and `other` agrees with all before it.
    pub(super) fn admits(&self, other: Option<&Self>) -> bool {
        let Self::Text(text) = self else { return false };
        text.split_once(UNSPECIFIED)
            .is_some_and(|(head, _)| match other {
                _ if head.is_empty() => true,
                Some(Self::Text(other)) => format!("{other};").starts_with(head),
                _ => false,
            })
    }
}

impl Observation {
    /// Two answers, less what either leaves open. For answers that need not agree in what is open:
    /// those of two releases, or of two versions of the harness.
    pub fn specified_in_both(mut sides: [Self; 2]) -> [Self; 2] {
        let facts = || sides.iter().flat_map(|side| &side.0);
        let is_open = |key: &Key| {
            let [a, b] = [&sides[0], &sides[1]].map(|side| side.0.get(key));
            a.is_some_and(|a| a.admits(b)) || b.is_some_and(|b| b.admits(a))
        };
        let open: Vec<Key> = (facts().map(|(key, _)| key))
            .filter(|key| key.name == UNSPECIFIED || is_open(key))
            .cloned()
            .collect();
        let shuffled: Vec<Section> = (open.iter().filter(|key| key.name == UNSPECIFIED))
            .map(|key| key.section)
            .collect();
        for side in &mut sides {
            side.0.retain(|key, value| {
                if let (Value::List(order), true) = (value, shuffled.contains(&key.section)) {
                    order.sort();
                }
                !open.contains(key)
            });
        }
        sides
    }
}
