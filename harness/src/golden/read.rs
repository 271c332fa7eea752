//! From a YAML tree to a [`Golden`].

use super::point::{self, Point};
use super::{Answer, FORMAT, Golden, Row};
use crate::observation::{Key, Observation, Section, Value};
use crate::platform::{Platform, Route};
use crate::yaml::{Checked, Flaw, Kind, Node, Word};
use std::collections::{BTreeMap, HashMap};
use std::sync::Arc;

const BLESS: &str =
    "restore the golden from version control, or delete it and bless the case again";

type Places = BTreeMap<(Platform, Point), Route>;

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
    let format = require(root, "format")?;
    if format.text()? != FORMAT {
        let message = format!(
            "this golden has format {}, and this cmconform reads format {FORMAT}",
            format.text()?
        );
        return Err(format.flaw(message).fix("upgrade cmconform"));
    }
    let places = recorded(require(root, "recorded")?)?;
    let mut golden = Golden::default();
    match find(root, "matrix")? {
        None => drop(
            golden
                .rows
                .insert(String::new(), row(root, &places, &["format", "recorded"])?),
        ),
        Some(rows) => {
            root.fields(&["format", "recorded", "matrix"])?;
            for node in rows.items() {
                let own = find(node, "recorded")?.map(recorded).transpose()?;
                let row = row(node, own.as_ref().unwrap_or(&places), &["row", "recorded"])?;
                if golden
                    .rows
                    .insert(require(node, "row")?.text()?.to_owned(), row)
                    .is_some()
                {
                    return Err(node.flaw("this row is recorded twice").fix(BLESS));
                }
            }
        }
    }
    Ok(golden)
}

fn recorded(node: &Node) -> Checked<Places> {
    let mut places = Places::new();
    for (key, releases) in node.entries()? {
        let words = key.text()?.split_once(' ');
        let how = words.and_then(|(platform, route)| {
            Platform::from_word(platform).zip(Route::from_word(route))
        });
        let (platform, route) = how.ok_or_else(|| {
            key.flaw("expected a platform and how it was reached, such as `linux native`")
                .fix(BLESS)
        })?;
        for word in releases.text()?.split_whitespace() {
            places.extend(
                point::parse(word)
                    .ok_or_else(|| not_releases(releases, word))?
                    .into_iter()
                    .map(|point| ((platform, point), route)),
            );
        }
    }
    Ok(places)
}

fn not_releases(node: &Node, word: &str) -> Flaw {
    node.flaw(format!(
        "`{word}` is neither a release nor a range of releases"
    ))
    .fix(BLESS)
}

fn row(node: &Node, places: &Places, other_keys: &[&str]) -> Checked<Row> {
    // Each place gets the numbers of its facts, so that places which answer alike can share one observation.
    let mut facts = Vec::new();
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
            let first = facts.len();
            for (selector, value) in values(history) {
                let selected = selector.map(Selector::read).transpose()?;
                for (place, numbers) in places.keys().zip(&mut chosen).filter(|(place, _)| {
                    selected
                        .as_ref()
                        .is_none_or(|selector| selector.contains(place))
                }) {
                    if numbers.last().is_some_and(|last| *last >= first) {
                        return Err(value
                            .flaw(format!("{} {} has two values here", place.0, place.1))
                            .fix(BLESS));
                    }
                    numbers.push(facts.len());
                }
                let value = if let Kind::List(_) = value.kind {
                    Value::List(value.texts()?)
                } else {
                    Value::Text(value.text()?.to_owned())
                };
                facts.push((
                    Key {
                        section: in_section,
                        name: name.text()?.to_owned(),
                    },
                    value,
                ));
            }
        }
    }
    let mut shared = HashMap::new();
    let answer = |((place, route), numbers): ((&(Platform, Point), &Route), Vec<usize>)| {
        let build = |numbers: &Vec<usize>| {
            Arc::new(Observation(
                numbers
                    .iter()
                    .filter_map(|number| facts.get(*number).cloned())
                    .collect(),
            ))
        };
        (
            *place,
            Answer {
                route: *route,
                observation: Arc::clone(shared.entry(numbers).or_insert_with_key(build)),
            },
        )
    };
    Ok(places.iter().zip(chosen).map(answer).collect())
}

/// A fact's values, each with the selector that limits it.
fn values(history: &Node) -> Vec<(Option<&Node>, &Node)> {
    match &history.kind {
        Kind::Map(entries) => entries
            .iter()
            .map(|(selector, value)| (Some(selector), value))
            .collect(),
        _ => vec![(None, history)],
    }
}

/// Parts such as `3.6-3.11` or `windows 4.0`. No platform means any, and no release means all.
struct Selector(Vec<(Option<Platform>, Vec<Point>)>);

impl Selector {
    fn read(node: &Node) -> Checked<Self> {
        let part = |part: &str| {
            let mut words = part.split_whitespace().peekable();
            let platform = words.peek().and_then(|word| Platform::from_word(word));
            let points = words
                .skip(platform.iter().count())
                .map(|word| point::parse(word).ok_or_else(|| not_releases(node, word)));
            Ok((platform, points.collect::<Checked<Vec<_>>>()?.concat()))
        };
        node.text()?
            .split(',')
            .map(part)
            .collect::<Checked<_>>()
            .map(Self)
    }

    fn contains(&self, (platform, point): &(Platform, Point)) -> bool {
        self.0.iter().any(|(only, points)| {
            only.is_none_or(|only| only == *platform)
                && (points.is_empty() || points.contains(point))
        })
    }
}
