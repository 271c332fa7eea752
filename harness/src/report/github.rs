//! Annotations and the step summary on GitHub Actions.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::env;
use std::fmt::Write as _;
use std::fs::File;
use std::io::{self, Write};
use std::path::{self, Path, PathBuf};

use super::findings::{Finding, findings};
use super::{Outcome, Report};
use crate::error::{IoContext, Result};

/// GitHub shows this many errors of a step, and leaves the rest in the log.
const MOST_ANNOTATED: usize = 10;

/// GitHub drops a summary above 1 MiB, which these keep it well under.
const MOST_SUMMARISED: usize = 50;
const MOST_CHARACTERS: usize = 2000;

pub(crate) fn annotate(report: &Report) -> Result<()> {
    if env::var_os("GITHUB_ACTIONS").is_none_or(|value| value != "true") {
        return Ok(());
    }
    let workspace = env::var_os("GITHUB_WORKSPACE").map(PathBuf::from);
    // A closed pipe must not cost the summary.
    let _ = io::stdout().write_all(annotations(report, workspace.as_deref()).as_bytes());
    let Some(path) = env::var_os("GITHUB_STEP_SUMMARY").filter(|path| !path.is_empty()) else {
        return Ok(());
    };
    let file = File::options().append(true).create(true).open(&path);
    file.and_then(|mut file| file.write_all(summary(report).as_bytes()))
        .cannot("write the step summary", path.as_ref())
}

/// The worst outcomes come first, and the report's order decides among equals.
fn ranked(report: &Report) -> Vec<Finding<'_>> {
    let mut findings = findings(report);
    findings.sort_by_key(|finding| Reverse(finding.outcome));
    findings
}

pub(super) fn annotations(report: &Report, workspace: Option<&Path>) -> String {
    let findings = ranked(report);
    let mut text = String::from_iter(findings.iter().map(|it| annotation(it, workspace)));
    if findings.len() > MOST_ANNOTATED {
        // Notices have a limit of their own, so this one is shown.
        let _ = writeln!(
            text,
            "::notice title=More failures::GitHub shows the first {MOST_ANNOTATED} of {} failures. \
             The job summary lists up to {MOST_SUMMARISED}, and this step's log has them all.",
            findings.len()
        );
    }
    text
}

fn annotation(finding: &Finding<'_>, workspace: Option<&Path>) -> String {
    let properties = [
        (
            "file",
            finding.file.map(|file| in_workspace(file, workspace)),
        ),
        (
            "line",
            finding.file.map(|_| finding.line.unwrap_or(1).to_string()),
        ),
        ("col", finding.column.map(|column| column.to_string())),
        (
            "title",
            Some(format!("{}: {}", finding.outcome, finding.title)),
        ),
    ];
    let escape = |text: &str| printable(text).replace('%', "%25").replace('\n', "%0A");
    let property = |(name, value): (&str, Option<String>)| {
        Some(format!(
            "{name}={}",
            escape(&value?).replace(':', "%3A").replace(',', "%2C")
        ))
    };
    let properties: Vec<_> = properties.into_iter().filter_map(property).collect();
    format!(
        "::error {}::{}\n",
        properties.join(","),
        escape(&body(finding))
    )
}

/// Spells out every control character but the line feed.
fn printable(text: &str) -> String {
    Vec::from_iter(text.split('\n').map(crate::observation::escape)).join("\n")
}

/// GitHub places an annotation only by a path from the repository's root.
fn in_workspace(file: &str, workspace: Option<&Path>) -> String {
    let relative = |workspace| {
        let absolute = path::absolute(file).ok()?;
        Some(
            absolute
                .strip_prefix(workspace)
                .ok()?
                .to_str()?
                .replace(path::MAIN_SEPARATOR, "/"),
        )
    };
    workspace
        .and_then(relative)
        .unwrap_or_else(|| file.to_owned())
}

fn body(finding: &Finding<'_>) -> String {
    let parts = [finding.scope.as_str(), finding.message, &finding.detail];
    shorten(
        &parts
            .into_iter()
            .filter(|part| !part.is_empty())
            .collect::<Vec<_>>()
            .join("\n"),
    )
}

fn shorten(text: &str) -> String {
    match text.char_indices().nth(MOST_CHARACTERS) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}

pub(super) fn summary(report: &Report) -> String {
    let verdict = if report.exit_code() == 0 {
        "✅ passed"
    } else {
        "❌ failed"
    };
    let mut text = format!(
        "## cmconform {verdict}\n\n{}\n\n{}\n",
        Vec::from_iter(
            [report.recap()]
                .into_iter()
                .chain(report.unspecified_note())
        )
        .join("; "),
        table(report)
    );
    for group in report.by_cause().iter().take(MOST_SUMMARISED) {
        let _ = writeln!(
            text,
            "<details><summary><b>{}</b></summary><pre>{}</pre></details>\n",
            as_text(&shorten(&group.heading())),
            as_text(&shorten(&group.detail())),
        );
    }
    let findings = ranked(report);
    for finding in findings.iter().take(MOST_SUMMARISED) {
        let _ = writeln!(
            text,
            "<details><summary><b>{}</b> <code>{}</code> {}</summary><pre>{}</pre></details>\n",
            finding.outcome,
            as_text(&shorten(finding.file.unwrap_or_default())),
            as_text(&shorten(finding.title)),
            as_text(&body(finding)),
        );
    }
    if let Some(more @ 1..) = findings.len().checked_sub(MOST_SUMMARISED) {
        let _ = writeln!(text, "The log has {more} more.\n");
    }
    text
}

/// A row per platform and release.
fn table(report: &Report) -> String {
    let mut rows: BTreeMap<_, Vec<Outcome>> = BTreeMap::new();
    for (_, result) in report.results() {
        rows.entry((result.platform, &result.release))
            .or_default()
            .push(result.outcome);
    }
    let mut text = "| Platform | CMake | Agree | Known | Skip | Fail | Total |\n\
         |---|---|--:|--:|--:|--:|--:|\n"
        .to_owned();
    for ((platform, release), outcomes) in rows {
        let count = |wanted| {
            outcomes
                .iter()
                .filter(|&&outcome| outcome == wanted)
                .count()
        };
        let [agree, known, skip] = [Outcome::Agree, Outcome::Known, Outcome::Skip].map(count);
        let fail = outcomes.iter().filter(|outcome| outcome.fails()).count();
        let _ = writeln!(
            text,
            "| {platform} | {release} | {agree} | {known} | {skip} | {fail} | {} |",
            outcomes.len()
        );
    }
    text
}

/// Text for a block of HTML inside Markdown, where an empty line would end the block.
fn as_text(text: &str) -> String {
    let entities = [
        ('&', "&amp;"),
        ('<', "&lt;"),
        ('>', "&gt;"),
        ('\n', "&#10;"),
    ];
    entities
        .iter()
        .fold(printable(text), |text, (special, entity)| {
            text.replace(*special, entity)
        })
}
