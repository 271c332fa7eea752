//! Writes the `CMakeLists.txt` of one configure, and the helpers that record its answers.

use super::{Layout, Names, Setting, neutral, targets};
use crate::case::{Action, Case, Command, Order, Step};
use crate::releases::Feature;

pub(super) const HELPERS: &str = "cmconform.cmake";

/// What a line of the generated `CMakeLists.txt` belongs to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Region {
    Minimum,
    Project,
    Step(usize),
    /// The repeated searches of a step's `order`.
    Order(usize),
}

/// Each region with its first line.
#[derive(Debug, Default)]
pub(crate) struct Lines(Vec<(usize, Region)>);

impl Lines {
    pub fn region(&self, line: usize) -> Region {
        self.0
            .iter()
            .rfind(|(first, _)| *first <= line)
            .map_or(Region::Minimum, |(_, region)| *region)
    }
}

#[derive(Default)]
struct Writer {
    text: String,
    lines_written: usize,
    lines: Lines,
}

impl Writer {
    fn begin(&mut self, region: Region) {
        self.lines.0.push((self.lines_written + 1, region));
    }

    fn push(&mut self, text: &str) {
        let text = text.strip_suffix('\n').unwrap_or(text);
        self.lines_written += text.matches('\n').count() + 1;
        self.text.extend([text, "\n"]);
    }

    /// A call whose arguments are a case's text, which may end in a comment.
    fn call(&mut self, start: &str, arguments: &str) {
        let line_break = if arguments.contains('#') { "\n" } else { "" };
        self.push(&format!(
            "{start}{}{line_break})",
            arguments.trim_end_matches('\n')
        ));
    }
}

pub(super) fn write(
    case: &Case,
    steps: &[(usize, &Step)],
    setting: &Setting,
    names: &Names<'_>,
) -> (String, Lines) {
    let release = &setting.release;
    let own_version = format!("{}.{}", release.major(), release.minor());
    let languages = if case.languages.is_empty() {
        "NONE".to_owned()
    } else {
        case.languages.join(" ")
    };
    let targets = targets::likely_names(case)
        .map(|names| format!("_cmconform_targets({})", Vec::from_iter(names).join(" ")));
    // Stored goldens may hold line numbers, so looking for targets that nothing foretold takes no line.
    let looks_anyway = targets.is_none() && targets::can_have_any(case);
    let mut out = Writer::default();
    out.push(&format!(
        "cmake_minimum_required(VERSION {})",
        case.minimum.as_ref().unwrap_or(&own_version)
    ));
    out.begin(Region::Project);
    out.push(&format!(
        "include(\"${{CMAKE_CURRENT_LIST_DIR}}/{HELPERS}\")\nproject(cmconform {languages})\n{}",
        neutral::calls(case)
    ));
    for &(number, step) in steps {
        out.push(&format!("\n# Step {number}"));
        out.begin(Region::Step(number));
        match &step.action {
            Action::Find(command, arguments) => {
                out.call(&format!("{command}("), &names.expand(arguments))
            }
            Action::Code(code) => out.push(&names.expand(code)),
            Action::Configure(_) => {}
        }
        let ending = if looks_anyway {
            "step_and_targets"
        } else {
            "step"
        };
        out.push(&format!("_cmconform_{ending}({number})"));
        record(&mut out, step, names);
        targets.iter().for_each(|call| out.push(call));
        if let (Action::Find(command, arguments), true) =
            (&step.action, step.order != Order::Ignored)
        {
            out.begin(Region::Order(number));
            record_order(&mut out, *command, &names.expand(arguments));
        }
    }
    (out.text, out.lines)
}

fn record(out: &mut Writer, step: &Step, names: &Names<'_>) {
    if let Action::Find(command, arguments) = &step.action {
        let helper = if *command == Command::Package {
            "package"
        } else {
            "result"
        };
        out.push(&format!(
            "_cmconform_{helper}({})",
            first_argument(&names.expand(arguments))
        ));
    }
    for name in step.watched().map(|name| names.expand(name)) {
        let inside = |kind: &str| {
            name.strip_prefix(kind)?
                .strip_prefix('{')?
                .strip_suffix('}')
                .map(quote)
        };
        out.push(&match (inside("ENV"), inside("CACHE")) {
            (Some(name), _) => format!("_cmconform_env({name})"),
            (_, Some(name)) => format!("_cmconform_cache({name} AND_VALUE)"),
            _ => format!("_cmconform_variable({})", quote(&name)),
        });
    }
}

fn record_order(out: &mut Writer, command: Command, arguments: &str) {
    let name = first_argument(arguments);
    let suffix = if command == Command::Package {
        "_CONFIG"
    } else {
        ""
    };
    // The last search finds nothing, which must not be an error.
    let words = arguments.split_inclusive(char::is_whitespace);
    let replacement = if command == Command::Package {
        "QUIET COMPONENTS "
    } else {
        ""
    };
    let optional: String = words
        .map(|word| {
            if word.trim_end() == "REQUIRED" {
                replacement
            } else {
                word
            }
        })
        .collect();
    out.push("function(_cmconform_search)");
    out.call(&format!("  {command}("), &optional);
    out.push(&format!(
        "  set(_c_winner \"${{${{_c_name}}{suffix}}}\" PARENT_SCOPE)\nendfunction()"
    ));
    out.call(
        &format!("_cmconform_order({command} "),
        if command == Command::Path {
            arguments
        } else {
            name
        },
    );
}

/// The functions that the project calls. They run under the release's own policies, whatever the case sets.
pub(super) fn helpers(case: &Case, setting: &Setting, layout: &Layout) -> String {
    let series = setting.release.series();
    let mut text = format!(
        "cmake_policy(PUSH)\ncmake_policy(VERSION {}.{})\n\n",
        series.0, series.1
    );
    text.extend([
        include_str!("cmake/record.cmake"),
        include_str!("cmake/neutral.cmake"),
    ]);
    if case
        .steps
        .iter()
        .any(|step| matches!(step.action, Action::Find(Command::Package, _)))
    {
        text.push_str(include_str!("cmake/package.cmake"));
    }
    if case.steps.iter().any(|step| step.order != Order::Ignored) {
        text.push_str(include_str!("cmake/order.cmake"));
    }
    if targets::can_have_any(case) {
        let reads_interfaces = setting.release.has(Feature::InterfaceProperties);
        let targets = include_str!("cmake/targets.cmake")
            .replace("@READS_INTERFACES@", &reads_interfaces.to_string());
        text.push_str(&targets.replace("@LISTS_TARGETS@", &setting.lists_targets().to_string()));
    }
    text.push_str("\ncmake_policy(POP)\n_cmconform_write(start \"\" \"\")\n");
    text.replace("@SANDBOX@", &layout.seen(""))
        .replace("@SANDBOX_NAME@", layout.name())
}

/// The source text of the first argument, which names the result variable or the package.
pub(crate) fn first_argument(arguments: &str) -> &str {
    let mut text = arguments.trim_start();
    while text.starts_with('#') {
        text = text
            .split_once('\n')
            .map_or("", |(_, rest)| rest.trim_start());
    }
    let equals = text
        .bytes()
        .skip(1)
        .take_while(|byte| *byte == b'=')
        .count();
    let end = if let Some(quoted) = text.strip_prefix('"') {
        let is_unescaped = |at: &usize| !quoted[..*at].ends_with('\\');
        quoted
            .match_indices('"')
            .map(|(at, _)| at)
            .find(is_unescaped)
            .map(|at| at + 2)
    } else if text.starts_with('[') && text.as_bytes().get(equals + 1) == Some(&b'[') {
        text.find(&format!("]{}]", "=".repeat(equals)))
            .map(|at| at + equals + 2)
    } else {
        Some(
            text.find(|c: char| c.is_ascii_whitespace() || "()#\"".contains(c))
                .unwrap_or(text.len()),
        )
    };
    &text[..end.unwrap_or(0)]
}

/// `text` as one quoted argument that means exactly itself.
pub(super) fn quote(text: &str) -> String {
    format!(
        "\"{}\"",
        text.replace('\\', "\\\\")
            .replace('"', "\\\"")
            .replace('$', "\\$")
    )
}
