//! A golden as text: each fact once, split by release and platform only where they differ.

use super::point::{self, Point};
use super::read::EVERY_PATCH;
use super::row::{Place, Signature};
use super::{Golden, Row};
use crate::observation::{Key, Section, Value, by_section};
use crate::platform::Target;
use crate::yaml::Out;
use indexmap::IndexMap;
use std::collections::{BTreeMap, BTreeSet};

pub(super) fn text(golden: &Golden) -> String {
    let answers = golden.rows.values().flat_map(|row| row.answers.values());
    let mut held = answers
        .flat_map(|answer| answer.0.keys())
        .map(|key| key.section);
    let is_lock = held.any(|it| it.is_of_project() && it != Section::Project);
    let mut top = vec![("format".to_owned(), Out::text(if is_lock { 3 } else { 2 }))];
    let first = golden
        .rows
        .values()
        .next()
        .map(recorded)
        .unwrap_or_default();
    top.push(recorded_entry(&first));
    let mut rows = Vec::new();
    for (label, row) in &golden.rows {
        let own = recorded(row);
        let mut entries = Vec::from_iter((own != first).then(|| recorded_entry(&own)));
        if let Signature::Of(digest) = row.signature {
            entries.push(("case".to_owned(), Out::text(digest)));
        }
        entries.extend(sections(row));
        if label.is_empty() && golden.rows.len() == 1 {
            top.extend(entries);
        } else {
            rows.push(Out::Map(
                [vec![("row".to_owned(), Out::text(label))], entries].concat(),
            ));
        }
    }
    top.extend((!rows.is_empty()).then(|| ("matrix".to_owned(), Out::List(rows))));
    Out::Map(top).document()
}

fn name(target: Target) -> String {
    let Target {
        platform,
        route,
        volume,
    } = target;
    match target == target.usual() {
        true => format!("{platform} {route}"),
        false => format!("{platform} {route} {volume}"),
    }
}

/// The releases of each target.
fn recorded(row: &Row) -> Vec<(String, String)> {
    let mut groups: BTreeMap<Target, Vec<Point>> = BTreeMap::new();
    for (target, point) in row.answers.keys() {
        groups.entry(*target).or_default().push(*point);
    }
    let entry = |(target, points)| {
        let mut releases = point::spell(points, &point::pinned_series());
        if row.every_patch.contains(&target) {
            releases.extend([" ", EVERY_PATCH]);
        }
        (name(target), releases)
    };
    groups.into_iter().map(entry).collect()
}

fn recorded_entry(recorded: &[(String, String)]) -> (String, Out) {
    (
        "recorded".to_owned(),
        Out::Map(
            recorded
                .iter()
                .map(|(how, releases)| (how.clone(), Out::text(releases)))
                .collect(),
        ),
    )
}

fn sections(row: &Row) -> Vec<(String, Out)> {
    let keys: BTreeSet<&Key> = row
        .answers
        .values()
        .flat_map(|answer| answer.0.keys())
        .collect();
    by_section(keys.into_iter().map(|key| (key, history(row, key))))
}

/// One fact's value, or a map from releases to its values.
fn history(row: &Row, key: &Key) -> Out {
    let mut groups: IndexMap<&Value, BTreeSet<Place>> = IndexMap::new();
    for (place, answer) in &row.answers {
        if let Some(value) = answer.0.get(key) {
            groups.entry(value).or_default().insert(*place);
        }
    }
    match groups.first() {
        Some((value, places)) if places.len() == row.answers.len() => value.to_yaml(),
        _ => Out::Map(
            groups
                .iter()
                .map(|(value, places)| (selector(row, places), value.to_yaml()))
                .collect(),
        ),
    }
}

/// Names `chosen` as briefly as it can: by releases alone, else by platform, else by target.
fn selector(row: &Row, chosen: &BTreeSet<Place>) -> String {
    // The releases that pick just the chosen places out of those `within`, if any do. Empty for all of them.
    let releases = |within: &dyn Fn(Target) -> bool| {
        let places: Vec<_> = row.answers.keys().filter(|place| within(place.0)).collect();
        let (inside, outside): (Vec<&Place>, Vec<_>) =
            places.iter().partition(|place| chosen.contains(place));
        let points: BTreeSet<Point> = inside.iter().map(|place| place.1).collect();
        let series: BTreeSet<Point> = places
            .iter()
            .map(|place| place.1)
            .filter(|point| point.is_series())
            .collect();
        match outside.is_empty() {
            true => Some(String::new()),
            false if outside.iter().any(|place| points.contains(&place.1)) => None,
            false => Some(point::spell(points, &Vec::from_iter(series))),
        }
    };
    let part =
        |scope: String, releases: String| format!("{scope} {releases}").trim_end().to_owned();
    releases(&|_| true).unwrap_or_else(|| {
        let targets = Vec::from_iter(chosen.iter().map(|place| place.0).collect::<BTreeSet<_>>());
        let mut parts = Vec::new();
        for targets in targets.chunk_by(|a, b| a.platform == b.platform) {
            let platform = targets[0].platform;
            match releases(&|target| target.platform == platform) {
                Some(releases) => parts.push(part(platform.to_string(), releases)),
                None => parts.extend(targets.iter().map(|own| {
                    part(
                        name(*own),
                        releases(&|target| target == *own).unwrap_or_default(),
                    )
                })),
            }
        }
        parts.join(", ")
    })
}
