//! Leaves out the changes that the user has reviewed.

use super::{About, Comparison, Delta, Sides, Weight};
use std::cell::Cell;
use wildmatch::WildMatch;

struct Entry<'a> {
    text: &'a str,
    glob: WildMatch,
    has_matched: Cell<bool>,
}

impl Comparison {
    /// An entry may name a dependency, one of its variables, targets or components, a configured file, or an item.
    pub(super) fn ignore(&mut self, sides: Sides<'_>, entries: &[String]) {
        if entries.is_empty() {
            return;
        }
        let entries = Vec::from_iter(entries.iter().map(|text| Entry {
            text,
            glob: WildMatch::new(text),
            has_matched: Cell::new(false),
        }));
        let matches = |name: &str| {
            let short = [
                name,
                name.rsplit('/').next().unwrap_or(name),
                name.split('=').next().unwrap_or(name),
            ];
            let matching = entries
                .iter()
                .filter(|entry| short.iter().any(|it| entry.glob.matches(it)));
            matching.map(|entry| entry.has_matched.set(true)).count() > 0
        };
        let is_left = |delta: &mut Delta| {
            let name = match &delta.about {
                About::Fact(topic) => topic.name(),
                About::Target(name) | About::ConfiguredFile(name) => Some(name.as_str()),
                _ => None,
            };
            if delta.is_of_build() {
                delta
                    .items
                    .iter_mut()
                    .for_each(|items| items.retain(|item| !matches(item)));
            }
            !name
                .into_iter()
                .chain(delta.carriers.iter().map(String::as_str))
                .any(matches)
                && delta.items[0] != delta.items[1]
        };
        let is_named = |at: usize, changes: &[super::Change]| {
            changes[at]
                .dependency(sides)
                .is_some_and(|it| matches(&it.name))
        };
        for at in 0..self.changes.len() {
            let is_named = is_named(at, &self.changes);
            let change = &mut self.changes[at];
            if change.differs() {
                let before = change.deltas.clone();
                change
                    .deltas
                    .retain_mut(|delta| is_left(delta) && !is_named);
                self.ignored += usize::from(change.deltas != before);
                if change.deltas.is_empty() {
                    (change.weight, change.remark) =
                        (Weight::Ignored, "differs, and is ignored".to_owned());
                }
            }
        }
        for at in 0..self.changes.len() {
            if let Weight::Follows(leader) = self.changes[at].weight
                && self.changes[leader].weight == Weight::Ignored
            {
                self.changes[at].weight = Weight::Ignored;
                self.changes[at].remark = "follows from a change that is ignored".to_owned();
            }
        }
        // An entry for something that does not differ today is not idle.
        for side in sides {
            let dependencies = side.manifest.dependencies.iter();
            let names = dependencies.flat_map(|it| {
                it.facts
                    .keys()
                    .filter_map(|topic| topic.name())
                    .chain(it.trail.offers.values().flatten().map(String::as_str))
            });
            names
                .chain(side.manifest.brought().map(|(_, item)| item.as_str()))
                .for_each(|name| _ = matches(name));
        }
        let idle = entries.iter().filter(|entry| !entry.has_matched.get());
        self.idle_entries = idle.map(|entry| entry.text.to_owned()).collect();
    }
}
