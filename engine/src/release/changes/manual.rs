//! `CMAKE-RELEASES.md` is this table, written out. `CMFIND_UPDATE=1 cargo test -p cmfind --lib` rewrites it.

use std::fmt::Write;
use std::path::Path;
use std::{env, fs};

use super::{
    builds, data, faults, language, microsoft, package, search, stand_ins, systems, targets,
    toolchain,
};
use crate::release::Release;
use crate::release::table::Row;

const INTRODUCTION: &str = "\
# Behaviour changes by release

This table lists the changes between CMake releases that cmfind reproduces. Each row links to a case that
shows the change, and `cmconform bisect CASE` prints that case's answers before and after it.

- A change with a policy applies where that policy is `NEW`.
- \"3.20.6 and 3.21.3\" means that the change was made in 3.21.3 and backported to 3.20.6.
- \"4.0, until 4.0.2\" marks a regression and the release that fixed it. `cmfind --as 4.0.1` has the regression too.

This page is generated from `src/release/changes/`.

| Release | Policy | From then on | Case |
|---|---|---|---|
";

fn rows() -> Vec<Row> {
    let sections = [
        search::rows,
        package::rows,
        toolchain::rows,
        builds::rows,
        microsoft::rows,
        systems::rows,
        targets::rows,
        language::rows,
        data::rows,
        faults::rows,
        stand_ins::rows,
    ];
    let mut rows: Vec<Row> = sections.iter().flat_map(|section| section()).collect();
    rows.sort_by_key(|row| std::cmp::Reverse(row.from.last().copied()));
    rows
}

fn spell(dates: &[Release]) -> String {
    let spell = |date: &Release| match date.patch {
        0 => format!("{}.{}", date.major, date.minor),
        _ => date.to_string(),
    };
    Vec::from_iter(dates.iter().map(spell)).join(" and ")
}

fn page() -> String {
    let mut page = INTRODUCTION.to_owned();
    for Row {
        from,
        until,
        policy,
        case,
        summary,
    } in rows()
    {
        let release = match until {
            [] => spell(&from),
            _ => format!("{}, until {}", spell(&from), spell(until)),
        };
        let policy = policy.map(|policy| policy.to_string()).unwrap_or_default();
        let summary = summary.replace('|', "\\|");
        writeln!(
            page,
            "| {release} | {policy} | {summary} | [{case}](../cases/{case}.yaml) |"
        )
        .unwrap();
    }
    page
}

#[test]
fn the_manual_matches_the_table() {
    let file = Path::new(env!("CARGO_MANIFEST_DIR")).join("CMAKE-RELEASES.md");
    if env::var_os("CMFIND_UPDATE").is_some() {
        fs::write(&file, page()).unwrap();
    }
    let is_current = fs::read_to_string(file).unwrap() == page();
    assert!(
        is_current,
        "CMAKE-RELEASES.md is out of date: run CMFIND_UPDATE=1 cargo test -p cmfind --lib"
    );
}

#[test]
fn every_row_names_a_case() {
    let cases = Path::new(env!("CARGO_MANIFEST_DIR")).join("../cases");
    let mut missing: Vec<&str> = rows().iter().map(|row| row.case).collect();
    missing.retain(|case| !cases.join(format!("{case}.yaml")).is_file());
    assert_eq!(missing, Vec::<&str>::new());
}
