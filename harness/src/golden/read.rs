//! From a YAML tree to a [`Golden`].

use super::point::Span;
use super::row::{Place, Signature};
use super::{Format, Golden, Row};
use crate::observation::{Key, Observation, Section, Value};
use crate::platform::{Platform, Route, Target, Volume};
use crate::yaml::{Checked, Kind, Node, Word};
use std::collections::HashMap;
use std::sync::Arc;

const BLESS: &str =
    "restore the golden from version control, or delete it and bless the case again";

/// Follows a target's releases in `recorded`.
pub(super) const EVERY_PATCH: &str = "every-patch";

fn find<'a>(map: &'a Node, name: &str) -> Checked<Option<&'a Node>> {
    Ok(map
        .entries()?
        .iter()
        .find(|(key, _)| key.text().is_ok_and(|key| key == name))
        .map(|(_, value)| value))
}

fn require<'a>(map: &'a Node, name: &str) -> Checked<&'a Node> {
    find(map, name)?.ok_or_else(|| {
        map.flaw(format!("the golden has no `{name}` key"))
            .fix(BLESS)
    })
}

pub(super) fn golden(root: &Node) -> Checked<Golden> {
    rows(root, fill)
}

/// A golden whose answers are all empty.
pub(super) fn questions(root: &Node) -> Checked<Golden> {
    rows(root, |_, _, _, _| Ok(()))
}

fn rows(root: &Node, fill: fn(&mut Row, &Node, &[&str], Format) -> Checked<()>) -> Checked<Golden> {
    let number = require(root, "format")?;
    let format = match number.text()? {
        "1" => Format::First,
        "2" | "3" => Format::Second,
        other => {
            let message =
                format!("this golden has format {other}, and this cmconform reads formats 1 to 3");
            return Err(number.flaw(message).fix("upgrade cmconform"));
        }
    };
    let shared = recorded(require(root, "recorded")?)?;
    let row = |node: &Node, mut row: Row, other_keys: &[&str]| {
        if let Some(digest) = find(node, "case")? {
            let refusal = |_| digest.flaw("expected the case's fingerprint").fix(BLESS);
            row.signature = Signature::Of(digest.text()?.parse().map_err(refusal)?);
        }
        fill(&mut row, node, other_keys, format).map(|()| row)
    };
    let mut golden = Golden::default();
    let Some(matrix) = find(root, "matrix")? else {
        golden.rows.insert(
            String::new(),
            row(root, shared, &["format", "case", "recorded"])?,
        );
        return Ok(golden);
    };
    root.fields(&["format", "recorded", "matrix"])?;
    for node in matrix.items() {
        let own = find(node, "recorded")?.map_or_else(|| Ok(shared.clone()), recorded)?;
        let label = require(node, "row")?.text()?.to_owned();
        if (golden
            .rows
            .insert(label, row(node, own, &["row", "case", "recorded"])?))
        .is_some()
        {
            return Err(node.flaw("this row is recorded twice").fix(BLESS));
        }
    }
    Ok(golden)
}

/// A row with these places, and empty answers.
fn recorded(node: &Node) -> Checked<Row> {
    let (mut row, empty) = (Row::default(), Arc::<Observation>::default());
    for (key, releases) in node.entries()? {
        let mut words = Vec::from_iter(key.text()?.split_whitespace());
        let (Scope::Target(target), true) = (Scope::take(&mut words), words.is_empty()) else {
            let message = "expected a platform and how it was reached, such as `linux native`";
            return Err(key.flaw(message).fix(BLESS));
        };
        for word in releases.text()?.split_whitespace() {
            if word == EVERY_PATCH {
                row.every_patch.insert(target);
                continue;
            }
            let places = span(releases, word)?.pinned().map(|point| (target, point));
            row.answers
                .extend(places.map(|place| (place, empty.clone())));
        }
    }
    Ok(row)
}

fn span(node: &Node, word: &str) -> Checked<Span> {
    Span::parse(word).ok_or_else(|| {
        node.flaw(format!(
            "`{word}` is neither a release nor a range of releases"
        ))
        .fix(BLESS)
    })
}

fn fill(row: &mut Row, node: &Node, other_keys: &[&str], format: Format) -> Checked<()> {
    let places = &mut row.answers;
    // Each place gets the numbers of its own facts, so that places which answer alike can share one observation.
    let (mut facts, mut everywhere) = (Vec::new(), Vec::new());
    let mut chosen = vec![Vec::new(); places.len()];
    for (heading, section) in node.entries()? {
        let title = heading.text()?;
        if other_keys.contains(&title) {
            continue;
        }
        let known = [other_keys, &["step 1", "run"]].concat();
        let in_section = Section::parse(title).ok_or_else(|| {
            heading
                .flaw(format!("unknown key `{title}`"))
                .suggest(title, &known)
        })?;
        for (name, history) in section.entries()? {
            let fact = |value: &Node| {
                let key = Key {
                    section: in_section,
                    name: name.text()?.to_owned(),
                };
                Checked::Ok(match value.kind {
                    Kind::List(_) => (key, Value::List(value.texts()?)),
                    _ => (key, Value::Text(value.text()?.to_owned())),
                })
            };
            let Kind::Map(values) = &history.kind else {
                everywhere.push(fact(history)?);
                continue;
            };
            let first = facts.len();
            for (selector, value) in values {
                let selector = Selector::read(selector)?;
                for (place, numbers) in (places.keys().zip(&mut chosen))
                    .filter(|(place, _)| selector.contains(place, format))
                {
                    if numbers.last().is_some_and(|last| *last >= first) {
                        return Err(value
                            .flaw(format!("{} {} has two values here", place.0, place.1))
                            .fix(BLESS));
                    }
                    numbers.push(facts.len());
                }
                facts.push(fact(value)?);
            }
        }
    }
    let mut shared = HashMap::new();
    let build = |numbers: &Vec<usize>| {
        let own = numbers.iter().filter_map(|number| facts.get(*number));
        Arc::new(Observation(everywhere.iter().chain(own).cloned().collect()))
    };
    for (answer, numbers) in places.values_mut().zip(chosen) {
        *answer = Arc::clone(shared.entry(numbers).or_insert_with_key(build));
    }
    Ok(())
}

/// The targets that a part of a selector is about.
enum Scope {
    Any,
    Platform(Platform),
    Target(Target),
}

impl Scope {
    /// Takes `windows`, `macos native` or `linux native ignoring-case` from the front.
    fn take(words: &mut Vec<&str>) -> Self {
        fn next<W: Word>(words: &mut Vec<&str>) -> Option<W> {
            W::from_word(words.first()?).inspect(|_| drop(words.drain(..1)))
        }
        let Some(platform) = next::<Platform>(words) else {
            return Self::Any;
        };
        let Some(route) = next::<Route>(words) else {
            return Self::Platform(platform);
        };
        let usual = Target::new(platform, route);
        Self::Target(next::<Volume>(words).map_or(usual, |volume| usual.on(volume)))
    }

    fn contains(&self, target: Target) -> bool {
        match self {
            Self::Any => true,
            Self::Platform(platform) => target.platform == *platform,
            Self::Target(only) => target == *only,
        }
    }
}

/// Parts such as `3.6-3.11` or `windows 4.0`. No platform means any, and no release means all.
struct Selector(Vec<(Scope, Vec<Span>)>);

impl Selector {
    fn read(node: &Node) -> Checked<Self> {
        let part = |part: &str| {
            let mut words = Vec::from_iter(part.split_whitespace());
            let scope = Scope::take(&mut words);
            let spans = words.iter().map(|word| span(node, word));
            Ok((scope, spans.collect::<Checked<_>>()?))
        };
        node.text()?
            .split(',')
            .map(part)
            .collect::<Checked<_>>()
            .map(Self)
    }

    fn contains(&self, (target, point): &Place, format: Format) -> bool {
        self.0.iter().any(|(scope, spans)| {
            scope.contains(*target)
                && (spans.is_empty() || spans.iter().any(|span| span.contains(*point, format)))
        })
    }
}
