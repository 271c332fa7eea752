//! The kind and place of each diagnostic on a subject's stderr.

use crate::plan::{Lines, Region};
use std::fmt;

#[derive(Debug, PartialEq)]
pub(super) struct Diagnostic {
    /// Such as `error` or `author warning`.
    kind: String,
    /// The innermost frame that the case wrote. A line of a bundled module would change with every release.
    place: Option<String>,
    /// Where the outermost frame lies in the generated project.
    pub region: Option<Region>,
}

impl Diagnostic {
    pub fn is_error(&self) -> bool {
        self.kind.ends_with("error")
    }

    /// Takes in `FILE:LINE`, perhaps followed by ` (command)`. Frames come innermost first.
    fn add_frame(&mut self, frame: &str, lines: &Lines) {
        let frame = frame.trim().trim_end_matches(':');
        let frame = frame
            .strip_suffix(')')
            .and_then(|frame| frame.rsplit_once(" ("))
            .map_or(frame, |(frame, _)| frame);
        let numbered = frame
            .rsplit_once(':')
            .and_then(|(file, line)| Some((file, line.parse().ok()?)));
        let Some((file, line)) = numbered else { return };
        let file = file.strip_prefix("$SOURCE/").unwrap_or(file);
        let place = if file == "CMakeLists.txt" {
            let region = lines.region(line);
            self.region = Some(region);
            match region {
                Region::Minimum => "minimum".to_owned(),
                Region::Project => "project()".to_owned(),
                Region::Step(number) | Region::Order(number) => format!("step {number}"),
            }
        } else if file == "toolchain.cmake" {
            format!("toolchain:{line}")
        } else if let Some(path) = file
            .strip_prefix("$ROOT")
            .or_else(|| file.strip_prefix("../root"))
        {
            format!("$ROOT{path}:{line}")
        } else {
            return;
        };
        self.place.get_or_insert(place);
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.kind)?;
        self.place
            .iter()
            .try_for_each(|place| write!(f, " at {place}"))
    }
}

/// `stderr` already has placeholders in place of the sandbox's paths.
pub(super) fn parse(stderr: &str, lines: &Lines) -> Vec<Diagnostic> {
    let mut diagnostics: Vec<Diagnostic> = Vec::new();
    let mut expects_frame = false;
    let mut in_stack = false;
    let mut in_log = false;
    for line in stderr.lines() {
        if let Some((kind, rest)) = heading(line) {
            let mut diagnostic = Diagnostic {
                kind,
                place: None,
                region: None,
            };
            rest.strip_prefix(" at ")
                .into_iter()
                .for_each(|frame| diagnostic.add_frame(frame, lines));
            diagnostics.push(diagnostic);
            // Old releases put a syntax error's place on the next line.
            (expects_frame, in_stack, in_log) = (rest.ends_with(" at"), false, false);
        } else if line.starts_with("CMake Debug Log") {
            // Its call stack does not belong to the diagnostic before it.
            (in_stack, in_log) = (false, true);
        } else if line.starts_with("Call Stack") {
            in_stack = !in_log;
        } else if std::mem::take(&mut expects_frame) || (in_stack && line.starts_with("  ")) {
            diagnostics
                .last_mut()
                .into_iter()
                .for_each(|diagnostic| diagnostic.add_frame(line, lines));
        } else {
            in_stack = false;
        }
    }
    diagnostics
}

/// The kind that a heading names, and the rest of its line.
fn heading(line: &str) -> Option<(String, &str)> {
    let rest = line.strip_prefix("CMake ")?;
    let (category, rest) = rest
        .strip_prefix("Deprecation ")
        .map_or(("", rest), |rest| ("deprecated", rest));
    let (severity, rest) = [
        ("Error", "error"),
        ("Internal Error", "error"),
        ("Warning", "warning"),
    ]
    .iter()
    .find_map(|(word, severity)| Some((*severity, rest.strip_prefix(word)?)))?;
    let (category, rest) = rest
        .strip_prefix(" (")
        .and_then(|rest| rest.split_once(')'))
        .unwrap_or((category, rest));
    // Releases spell the same two categories in several ways.
    let kind = match category {
        "" => severity.to_owned(),
        "deprecated" => format!("deprecation {severity}"),
        _ => format!("author {severity}"),
    };
    [":", " at ", " in "]
        .iter()
        .any(|next| rest.starts_with(next))
        .then_some((kind, rest))
}
