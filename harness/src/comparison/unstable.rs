//! Values that differ between two identical runs, such as the time or a random name. They are nobody's change.

use super::{About, Comparison, Delta, Filter, Sides, Weight};
use crate::project::{Recording, Topic, is_path};
use std::collections::HashSet;

/// What a lock holds in the place of such a value.
pub(crate) const UNSTABLE: &str = "(unstable)";

/// The items of one list that start and end alike, and vary between.
#[derive(Clone, Debug)]
pub(crate) struct Mask {
    /// Empty for the build.
    dependency: String,
    about: About,
    start: String,
    end: String,
}

impl Mask {
    /// What varies between two runs that were given the same.
    pub fn between(runs: Sides<'_>) -> Vec<Self> {
        let mut masks = Vec::new();
        for change in Comparison::of(runs, &Filter::default()).changes {
            for Delta { about, items, .. } in &change.deltas {
                let name = change
                    .dependency(runs)
                    .filter(|_| !matches!(about, About::Build(_) | About::ConfiguredFile(_)));
                let pairs = items[0].iter().zip(&items[1]).filter(|(a, b)| a != b);
                masks.extend(pairs.map(|(a, b)| {
                    let is_in_word = |c: char| c.is_alphanumeric();
                    let same = |a: &mut dyn Iterator<Item = char>,
                                b: &mut dyn Iterator<Item = char>|
                     -> usize {
                        a.zip(b)
                            .take_while(|(a, b)| a == b)
                            .map(|(a, _)| a.len_utf8())
                            .sum()
                    };
                    let start = &a[..same(&mut a.chars(), &mut b.chars())];
                    let end = &a[a.len() - same(&mut a.chars().rev(), &mut b.chars().rev())..];
                    Self {
                        dependency: name.map(|it| it.name.clone()).unwrap_or_default(),
                        about: about.clone(),
                        start: start.trim_end_matches(is_in_word).to_owned(),
                        end: end.trim_start_matches(is_in_word).to_owned(),
                    }
                }));
            }
        }
        masks
    }
}

impl Comparison {
    /// Whether a change has the looks of a time or a random name, so that it is worth running again.
    pub fn may_be_unstable(&self) -> bool {
        let is_made_here = |item: &String| item.contains("$BUILD") || item.contains("$SANDBOX");
        let deltas = self
            .changes
            .iter()
            .filter(|it| it.differs())
            .flat_map(|it| &it.deltas);
        deltas
            .filter(|delta| delta.items.iter().all(|it| !it.is_empty()))
            .any(|delta| match &delta.about {
                About::Order(_)
                | About::Target(_)
                | About::Fact(
                    Topic::Version | Topic::Component(_) | Topic::Needs(_) | Topic::Flags,
                ) => false,
                About::Result => delta.items.iter().flatten().all(is_made_here),
                _ => delta
                    .items
                    .iter()
                    .all(|items| items.iter().any(|it| is_made_here(it) || !is_path(it))),
            })
    }

    pub(super) fn leave_out_unstable(
        &mut self,
        sides: Sides<'_>,
        masks: &[Mask],
        build: &mut Vec<Delta>,
    ) {
        let notes = &mut self.notes;
        let mut is_left = |name: &str, delta: &mut Delta| {
            let masks = masks
                .iter()
                .filter(|it| it.dependency == name && it.about == delta.about);
            let masks = Vec::from_iter(masks);
            let is_unstable = |item: &String| {
                masks
                    .iter()
                    .any(|it| item.starts_with(&it.start) && item.ends_with(&it.end))
            };
            if let Some(item) = delta.items[1].iter().find(|it| is_unstable(it)) {
                let value = format!("{name} {item}");
                notes.push(format!(
                    "left out as unstable, since it differs between two identical runs: {}",
                    value.trim_start()
                ));
            }
            delta
                .items
                .iter_mut()
                .for_each(|items| items.retain(|it| !is_unstable(it)));
            delta.items[0] != delta.items[1]
        };
        build.retain_mut(|delta| is_left("", delta));
        for change in self
            .changes
            .iter_mut()
            .filter(|it| it.weight == Weight::Changed)
        {
            let name = change.dependency(sides).map_or("", |it| &it.name);
            change.deltas.retain_mut(|delta| is_left(name, delta));
            if change.deltas.is_empty() {
                (change.weight, change.remark) = (Weight::Note, "is unstable".to_owned());
            }
        }
    }
}

impl Recording {
    /// Marks the values that `again`, an identical run, does not have. It gives the first of them.
    pub fn mark_unstable(&mut self, mut again: Self) -> Option<String> {
        let stable = HashSet::<_>::from_iter(again.manifest.texts().map(|text| text.clone()));
        let unstable = self.manifest.texts().filter(|text| !stable.contains(*text));
        Vec::from_iter(unstable.map(|text| std::mem::replace(text, UNSTABLE.to_owned())))
            .into_iter()
            .next()
    }
}
