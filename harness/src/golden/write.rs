//! A golden as text: each fact once, split by release and platform only where they differ.

use super::point::{self, Point};
use super::{FORMAT, Golden, Row};
use crate::observation::{Key, Value, by_section};
use crate::platform::Platform;
use crate::yaml::Out;
use indexmap::IndexMap;
use std::collections::{BTreeMap, BTreeSet};

pub(super) fn text(golden: &Golden) -> String {
    let mut top = vec![("format".to_owned(), Out::text(FORMAT))];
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
        entries.extend(sections(row));
        if label.is_empty() {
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

/// The releases of each platform and route.
fn recorded(row: &Row) -> Vec<(String, String)> {
    let mut groups: BTreeMap<_, Vec<Point>> = BTreeMap::new();
    for ((platform, point), answer) in row {
        groups
            .entry((*platform, answer.route))
            .or_default()
            .push(*point);
    }
    groups
        .into_iter()
        .map(|((platform, route), points)| (format!("{platform} {route}"), point::spell(points)))
        .collect()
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
        .values()
        .flat_map(|answer| answer.observation.0.keys())
        .collect();
    by_section(keys.into_iter().map(|key| (key, history(row, key))))
}

/// One fact's value, or a map from releases to its values.
fn history(row: &Row, key: &Key) -> Out {
    let mut groups: IndexMap<&Value, BTreeSet<(Platform, Point)>> = IndexMap::new();
    for (place, answer) in row {
        if let Some(value) = answer.observation.0.get(key) {
            groups.entry(value).or_default().insert(*place);
        }
    }
    match groups.first() {
        Some((value, places)) if places.len() == row.len() => value.to_yaml(),
        _ => Out::Map(
            groups
                .iter()
                .map(|(value, places)| (selector(row, places), value.to_yaml()))
                .collect(),
        ),
    }
}

/// The shortest of: releases alone, or each platform with its releases unless it has all.
fn selector(row: &Row, places: &BTreeSet<(Platform, Point)>) -> String {
    let points: BTreeSet<Point> = places.iter().map(|(_, point)| *point).collect();
    if row
        .keys()
        .filter(|(_, point)| points.contains(point))
        .count()
        == places.len()
    {
        return point::spell(points);
    }
    let platforms: BTreeSet<Platform> = places.iter().map(|(platform, _)| *platform).collect();
    let part = |platform: Platform| {
        let own: Vec<_> = places
            .iter()
            .filter(|place| place.0 == platform)
            .map(|place| place.1)
            .collect();
        let has_all = own.len() == row.keys().filter(|place| place.0 == platform).count();
        if has_all {
            platform.to_string()
        } else {
            format!("{platform} {}", point::spell(own))
        }
    };
    platforms
        .into_iter()
        .map(part)
        .collect::<Vec<_>>()
        .join(", ")
}
