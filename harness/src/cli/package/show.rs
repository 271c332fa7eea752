//! What `cmconform package` prints.

use crate::cli::show::{self, BAD, BOLD, FAINT, GOOD, NOTABLE};
use crate::consumer::{Check, Defect, Inspection, Topic, failures_by_check};
use crate::observation::escape;
use crate::releases::Version;
use crate::report::Report;
use crate::yaml::Word;
use indexmap::IndexMap;
use std::collections::BTreeSet;

/// The table, the remarks and the defects of one package.
pub(super) fn package(topics: &[Topic], inspections: &[Inspection]) -> String {
    let mut remarks: IndexMap<(Topic, &str), Vec<&Version>> = IndexMap::new();
    for inspection in inspections {
        for (topic, summary) in inspection
            .summaries
            .iter()
            .filter(|(_, it)| !it.remark.is_empty())
        {
            remarks
                .entry((*topic, &summary.remark))
                .or_default()
                .push(&inspection.release);
        }
    }
    remarks.sort_by(|(a, _), _, (b, _), _| a.cmp(b));
    let remarks = remarks.iter().map(|((topic, text), on)| {
        format!(
            "{FAINT}{topic}{}: {}{FAINT:#}\n",
            scope(on, inspections),
            escape(text)
        )
    });
    let notes = String::from_iter(remarks) + &defects(inspections, "");
    [table(topics, inspections), notes, recap(inspections)].join("\n")
}

/// One package of many: a line if all is well, and else its defects.
pub(super) fn package_in_brief(inspections: &[Inspection]) -> String {
    let name = inspections.first().map_or("", |it| &it.name);
    match inspections.iter().all(|it| it.defects.is_empty()) {
        true => show::line(GOOD, "ok", name),
        false => defects(inspections, &format!("{name}: ")),
    }
}

/// The failures of many packages by check, the widest first.
pub(in crate::cli) fn summary(report: &Report) -> String {
    let checks = failures_by_check(report);
    let lines = checks.iter().map(|(check, packages)| {
        format!(
            "{BOLD}{}{BOLD:#}: {}: {}\n",
            escape(check),
            count(packages.len(), "package"),
            escape(&packages.join(", "))
        )
    });
    let all = BTreeSet::from_iter(
        report
            .cases
            .iter()
            .filter_map(|case| case.id.split('/').next()),
    );
    let failing = BTreeSet::from_iter(checks.iter().flat_map(|(_, packages)| packages));
    let all = count(all.len(), "package");
    let (style, text) = match failing.len() {
        0 => (GOOD.bold(), format!("no consumer fails, for {all}")),
        failing => (
            BAD.bold(),
            format!("a consumer fails for {failing} of {all}"),
        ),
    };
    format!("{}{style}{text}{style:#}\n", String::from_iter(lines))
}

fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

fn table(topics: &[Topic], inspections: &[Inspection]) -> String {
    let heading = std::iter::once("CMake").chain(topics.iter().map(|topic| topic.word()));
    let mut rows = vec![Vec::from_iter(heading.map(|word| (BOLD, word.to_owned())))];
    for inspection in inspections {
        let styled = |&topic| {
            let worst = inspection.defects_of(topic).map(Defect::is_failure).max();
            match (inspection.cell(topic).map(escape), worst) {
                (None, _) => (FAINT, "-".to_owned()),
                (Some(text), None) => (GOOD, text),
                (Some(text), Some(false)) => (NOTABLE, text + " (!)"),
                (Some(text), Some(true)) => (BAD.bold(), text),
            }
        };
        rows.push(
            std::iter::once((BOLD, inspection.release.to_string()))
                .chain(topics.iter().map(styled))
                .collect(),
        );
    }
    let width = |column: usize| {
        rows.iter()
            .map(|row| row[column].1.chars().count() + 2)
            .max()
            .unwrap_or(0)
    };
    let line = |row: &Vec<(anstyle::Style, String)>| {
        let cell = |(column, (style, text)): (usize, &(anstyle::Style, String))| {
            let width = if column == topics.len() {
                0
            } else {
                width(column)
            };
            format!("{style}{text:<width$}{style:#}")
        };
        row.iter().enumerate().map(cell).collect::<String>() + "\n"
    };
    rows.iter().map(line).collect()
}

/// Says which of the inspected releases `releases` are, unless they are all.
fn scope(releases: &[&Version], inspections: &[Inspection]) -> String {
    let is_chosen = |it: &Inspection| releases.contains(&&it.release);
    let runs = inspections
        .chunk_by(|a, b| is_chosen(a) == is_chosen(b))
        .filter(|run| is_chosen(&run[0]));
    let range = |run: &[Inspection]| match run {
        [first, .., last] => format!("{} to {}", first.release, last.release),
        _ => run[0].release.to_string(),
    };
    match inspections.iter().all(is_chosen) {
        true => String::new(),
        false => format!(" on {}", Vec::from_iter(runs.map(range)).join(", ")),
    }
}

/// Each defect once, with the releases that it holds for. Failures come last, where they are seen.
fn defects(inspections: &[Inspection], lead: &str) -> String {
    let mut defects: IndexMap<(bool, Check, &str), (&Defect, Vec<&Version>)> = IndexMap::new();
    for inspection in inspections {
        for defect in &inspection.defects {
            let entry = defects.entry((defect.is_failure(), defect.check, &defect.message));
            let (shown, releases) = entry.or_insert((defect, Vec::new()));
            releases.push(&inspection.release);
            // A later release may tell where the defect is.
            if shown.place.is_none() {
                *shown = defect;
            }
        }
    }
    defects.sort_by(|a, _, b, _| (a.0, a.1).cmp(&(b.0, b.1)));
    let text = |(defect, on): &(&Defect, Vec<&Version>)| {
        let (style, word) = if defect.is_failure() {
            (BAD.bold(), "fails")
        } else {
            (NOTABLE, "warning")
        };
        let heading = format!(
            "{lead}{}{}: {}",
            defect.check,
            scope(on, inspections),
            escape(&defect.message)
        );
        show::line(style, word, heading)
            + &show::diff(&format!("{}{}", defect.quotation(), defect.advice()))
    };
    defects.values().map(text).collect()
}

fn recap(inspections: &[Inspection]) -> String {
    let fails = |it: &&Inspection| it.defects.iter().any(Defect::is_failure);
    let all = count(inspections.len(), "release");
    let is_checked = |it: &Inspection| it.cell(Topic::Settings).is_some();
    let (style, text) = match inspections.iter().filter(fails).count() {
        0 if inspections.iter().all(is_checked) => {
            (GOOD.bold(), format!("no consumer fails, on {all}"))
        }
        0 => (
            NOTABLE.bold(),
            "no check fails, but those marked - could not be made".to_owned(),
        ),
        count => (BAD.bold(), format!("a consumer fails on {count} of {all}")),
    };
    format!("{style}{text}{style:#}\n")
}
