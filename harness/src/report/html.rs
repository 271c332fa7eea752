//! The HTML report: one page that carries its data, style and script.
//!
//! A case's text reaches the page only as JSON, which the script puts into text nodes.

use std::io::{self, Write};

use indexmap::IndexSet;
use serde::Serialize;
use similar::TextDiff;

use super::advice::Group;
use super::json::GENERATOR;
use super::lookups::Standing;
use super::{Case, Judgement, Kind, Oracle, Outcome, Problem, Report, Rule, Run};
use crate::ledger;
use crate::platform::Platform;
use crate::releases::Version;
use crate::yaml::Word;

const PAGE: &str = include_str!("html/page.html");
const STYLE: &str = include_str!("html/page.css");
const SCRIPTS: [&str; 6] = [
    include_str!("html/data.js"),
    include_str!("html/dom.js"),
    include_str!("html/matrix.js"),
    include_str!("html/detail.js"),
    include_str!("html/project.js"),
    include_str!("html/page.js"),
];

pub(super) fn write(report: &Report, out: &mut dyn Write) -> io::Result<()> {
    // Without a `<`, no text can close the element that holds it.
    let data = serde_json::to_string(&Page::of(report))?.replace('<', "\\u003c");
    write!(
        out,
        "{PAGE}<style>\n{STYLE}</style>\n<script type=\"application/json\" id=\"data\">{data}</script>\n\
         <script type=\"module\">\n{}</script>\n",
        SCRIPTS.concat()
    )
}

/// A number in [`Page::texts`], where each long or repeated text stands once.
type Text = usize;

/// What the script reads; `data.js` unpacks it.
#[derive(Serialize)]
struct Page<'a> {
    generator: &'static str,
    outcomes: Vec<Legend>,
    columns: Vec<(&'static str, &'a Version)>,
    runs: &'a [Run],
    unspecified: Option<String>,
    problems: &'a [Problem],
    rules: &'a [Rule],
    faults: Vec<ledger::Entry<'a>>,
    cases: Vec<Row<'a>>,
    texts: IndexSet<String>,
    /// The cases that are real projects, or the lookups of one.
    projects: Vec<Project<'a>>,
    causes: Vec<Group<'a>>,
    /// The totals of one project's lookups.
    recap: Option<String>,
}

#[derive(Serialize)]
struct Project<'a> {
    #[serde(flatten)]
    case: &'a Case,
    standing: Standing,
    is_lookup: bool,
}

#[derive(Serialize)]
struct Legend {
    word: Outcome,
    meaning: &'static str,
    fails: bool,
}

#[derive(Serialize)]
struct Row<'a> {
    id: &'a str,
    area: &'a str,
    title: Text,
    file: Text,
    rules: &'a [String],
    source: Text,
    tree: Text,
    spans: Vec<Span>,
}

/// A result that repeats over adjacent columns.
#[derive(Serialize)]
struct Span {
    column: usize,
    length: usize,
    #[serde(flatten)]
    cell: Cell,
    /// On the first column.
    #[serde(skip_serializing_if = "Option::is_none")]
    change: Option<Change>,
}

/// How CMake's answer differs from that of the last release that has one.
#[derive(Serialize)]
struct Change {
    since: Version,
    diff: Text,
}

#[derive(PartialEq, Serialize)]
struct Cell {
    outcome: Outcome,
    oracle: Oracle,
    route: &'static str,
    message: Text,
    detail: Text,
    answer: Option<Text>,
    line: Option<usize>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    baseline: bool,
}

impl<'a> Page<'a> {
    fn of(report: &'a Report) -> Self {
        let mut columns: IndexSet<_> = (report.cases.iter().flat_map(|case| &case.results))
            .map(|result| (result.platform, &result.release))
            .collect();
        columns.sort();
        let mut packer = Packer {
            columns,
            texts: IndexSet::new(),
        };
        let legend = |word: Outcome| Legend {
            word,
            meaning: word.meaning(),
            fails: word.fails(),
        };
        let is_project = |case: &&Case| {
            report.has_kind(Kind::Project)
                || report.has_kind(Kind::Projects)
                || case.judged().any(|result| !result.changes.is_empty())
        };
        let project = |case: &'a Case| Project {
            case,
            standing: case.standing(),
            is_lookup: case.is_lookup(),
        };
        let of_cases = report.runs.iter().filter(|run| run.kind == Kind::Cases);
        Self {
            generator: GENERATOR,
            outcomes: Outcome::ALL.map(legend).into(),
            runs: &report.runs,
            unspecified: report.unspecified_note(),
            problems: &report.problems,
            rules: &report.rules,
            faults: ledger::entries(of_cases.flat_map(|run| &run.releases)),
            cases: report.cases.iter().map(|case| packer.row(case)).collect(),
            columns: packer
                .columns
                .iter()
                .map(|&(platform, release)| (platform.word(), release))
                .collect(),
            texts: packer.texts,
            projects: report
                .cases
                .iter()
                .filter(is_project)
                .map(project)
                .collect(),
            causes: report.by_cause(),
            recap: report
                .has_kind(Kind::Project)
                .then(|| report.lookups_recap()),
        }
    }
}

struct Packer<'a> {
    columns: IndexSet<(Platform, &'a Version)>,
    texts: IndexSet<String>,
}

impl<'a> Packer<'a> {
    fn text(&mut self, text: &str) -> Text {
        self.texts
            .get_index_of(text)
            .unwrap_or_else(|| self.texts.insert_full(text.to_owned()).0)
    }

    fn row(&mut self, case: &'a Case) -> Row<'a> {
        Row {
            id: &case.id,
            area: case.area(),
            title: self.text(&case.title),
            file: self.text(&case.file),
            rules: &case.rules,
            source: self.text(&case.source),
            tree: self.text(&case.tree.join("\n")),
            spans: self.spans(case),
        }
    }

    fn spans(&mut self, case: &'a Case) -> Vec<Span> {
        let mut results: Vec<_> = case.results.iter().collect();
        // Answers are compared within one way of obtaining them, so that only a release changes them.
        let series = |result: &Judgement| (result.platform, result.oracle, result.route);
        results.sort_by_key(|result| (series(result), &result.release));

        let mut spans: Vec<Span> = Vec::new();
        let mut earlier: Option<(&Judgement, &String)> = None;
        for result in results {
            let Some(column) = self
                .columns
                .get_index_of(&(result.platform, &result.release))
            else {
                continue;
            };
            let answer = result.answer.and_then(|index| case.answers.get(index));
            let change = match (earlier, answer) {
                (Some((last, before)), Some(now))
                    if series(last) == series(result) && before != now =>
                {
                    Some(Change {
                        since: last.release.clone(),
                        diff: self.text(&diff(before, now)),
                    })
                }
                _ => None,
            };
            earlier = answer.map(|answer| (result, answer)).or(earlier);

            let cell = self.cell(result, answer);
            match spans.last_mut() {
                Some(span)
                    if span.column + span.length == column
                        && span.cell == cell
                        && change.is_none() =>
                {
                    span.length += 1
                }
                _ => spans.push(Span {
                    column,
                    length: 1,
                    cell,
                    change,
                }),
            }
        }
        spans
    }

    fn cell(&mut self, result: &Judgement, answer: Option<&String>) -> Cell {
        Cell {
            outcome: result.outcome,
            oracle: result.oracle,
            route: result.route.word(),
            message: self.text(&result.message),
            detail: self.text(&result.detail),
            answer: answer.map(|answer| self.text(answer)),
            line: result.line,
            baseline: result.is_baseline,
        }
    }
}

fn diff(before: &str, after: &str) -> String {
    TextDiff::from_lines(before, after)
        .unified_diff()
        .missing_newline_hint(false)
        .to_string()
}
