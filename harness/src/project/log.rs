//! Reads call stacks and errors from what CMake printed on stderr.

use super::recorder::SCRIPT;
use super::{Place, Stop};
use std::collections::HashMap;

const MARK: &str = "_cmconform_here";
const STACK: &str = "Call Stack (most recent call first):";
/// How much stands in for an error that has no heading.
const LAST_LINES: usize = 20;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Frame {
    pub place: Place,
    /// In lower case.
    pub command: String,
}

impl Frame {
    /// Reads `FILE:LINE (command)`, unless it is the recorder's own.
    fn parse(text: &str) -> Option<Self> {
        let (place, command) = text.trim().strip_suffix(')')?.rsplit_once(" (")?;
        // Code that is evaluated has the place of the command that does so, and then its own line.
        let (file, line) = place.split(":EVAL").next()?.rsplit_once(':')?;
        let is_own = command.starts_with("_cmconform_") || is_recorder(file);
        (!is_own).then_some(Self {
            place: Place {
                file: file.strip_prefix("$SOURCE/").unwrap_or(file).to_owned(),
                line: line.parse().ok()?,
            },
            command: command.to_ascii_lowercase(),
        })
    }
}

fn is_recorder(file: &str) -> bool {
    file.strip_prefix("$SANDBOX/")
        .is_some_and(|file| file == SCRIPT || file.starts_with("calls/"))
}

/// The frames of the call stack that `text` starts with, innermost first.
fn frames(text: &str) -> impl Iterator<Item = Frame> {
    let lines = text
        .lines()
        .skip(1)
        .take_while(|line| line.starts_with("  "));
    lines.filter_map(Frame::parse)
}

/// The call stack of each of the recorder's events, by its number.
pub(super) fn stacks(stderr: &str) -> HashMap<&str, Vec<Frame>> {
    let logs = stderr.split(MARK).skip(1).filter_map(|log| {
        let (message, stack) = log.split_once(STACK)?;
        Some((message.rsplit('"').nth(1)?, frames(stack).collect()))
    });
    logs.collect()
}

/// The errors, as they would read without the recorder.
pub(super) fn failure(stderr: &str) -> Stop {
    let mut blocks: Vec<Vec<&str>> = vec![Vec::new()];
    for line in stderr.lines().filter(|line| !line.trim().is_empty()) {
        let goes_on = line.starts_with(' ') || line == STACK;
        match blocks.last_mut() {
            Some(block) if goes_on => block.push(line),
            _ => blocks.push(vec![line]),
        }
    }
    blocks.retain(|block| !block.is_empty() && !block.iter().any(|line| line.contains(MARK)));
    let errors = blocks.iter().filter_map(|block| block.split_first());
    let errors = errors.filter(|(heading, _)| heading.starts_with("CMake Error"));
    let (errors, places): (Vec<_>, Vec<_>) =
        errors.map(|(heading, rest)| error(heading, rest)).unzip();
    if errors.is_empty() {
        let lines = blocks.concat();
        return Stop::Failed(
            vec![lines[lines.len().saturating_sub(LAST_LINES)..].join("\n")],
            None,
        );
    }
    Stop::Failed(errors, places.into_iter().next().flatten())
}

fn error(heading: &str, rest: &[&str]) -> (String, Option<Place>) {
    let (body, stack) = rest.split_at(
        rest.iter()
            .position(|line| *line == STACK)
            .unwrap_or(rest.len()),
    );
    let (start, at) = heading
        .trim_end_matches(':')
        .split_once(" at ")
        .unwrap_or_default();
    let frames: Vec<_> = [at]
        .iter()
        .chain(stack)
        .filter_map(|frame| Frame::parse(frame))
        .collect();
    let spelled = |frame: &Frame| format!("{} ({})", frame.place, frame.command);
    let mut lines = vec![match frames.first() {
        Some(frame) => format!("{start} at {}:", spelled(frame)),
        None => heading.to_owned(),
    }];
    lines.extend(body.iter().map(|line| (*line).to_owned()));
    lines.extend(
        frames
            .iter()
            .skip(1)
            .map(|frame| format!("  called from {}", spelled(frame))),
    );
    let place = frames
        .into_iter()
        .map(|frame| frame.place)
        .find(Place::is_in_project);
    (lines.join("\n"), place)
}
