//! Reads what CMake printed on stderr: call stacks, uses of watched variables, warnings and errors.

use super::recorder::SCRIPT;
use super::{Place, Places, Stop};
use crate::platform::slashed;
use std::cell::RefCell;
use std::collections::HashMap;

const MARK: &str = "_cmconform_here";
const STACK: &str = "Call Stack (most recent call first):";
const DEBUG_LOG: &str = "CMake Debug Log";
/// How much stands in for an error that has no heading.
const LAST_LINES: usize = 20;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Frame {
    pub place: Place,
    /// In lower case.
    pub command: String,
}

/// One use of a watched variable, other than by the recorder.
pub(super) struct Access {
    /// The number of the recorder's last event before it.
    pub after: usize,
    pub name: String,
    /// `None` if it is set or unset, and not read.
    pub value: Option<String>,
    pub is_by_project: bool,
}

/// A warning that a policy which bears on a lookup is not set.
pub(super) struct UnsetPolicy {
    pub policy: String,
    pub title: String,
    pub frames: Vec<Frame>,
}

#[derive(Default)]
pub(super) struct Log {
    /// The call stack of each of the recorder's events, by its number. The innermost frame is the first.
    pub stacks: HashMap<usize, Vec<Frame>>,
    pub accesses: Vec<Access>,
    pub unset_policies: Vec<UnsetPolicy>,
    errors: Vec<(String, Option<Place>)>,
    other_lines: Vec<String>,
}

struct Parser<'a> {
    places: &'a Places,
    /// Each file as it was printed, and as a place names it.
    files: RefCell<HashMap<&'a str, String>>,
}

/// A message of CMake's, or a line that something else printed.
struct Block<'a> {
    heading: &'a str,
    body: &'a [&'a str],
    stack: &'a [&'a str],
}

impl Log {
    pub fn read(stderr: &str, places: &Places) -> Self {
        let lines = Vec::from_iter(stderr.lines().filter(|line| !line.trim().is_empty()));
        let parser = Parser {
            places,
            files: RefCell::default(),
        };
        let (mut log, mut last_event) = (Self::default(), 0);
        for lines in lines.chunk_by(|_, next| next.starts_with(' ') || *next == STACK) {
            let end = lines
                .iter()
                .position(|line| *line == STACK)
                .unwrap_or(lines.len());
            let block = Block {
                heading: lines[0],
                body: lines.get(1..end).unwrap_or_default(),
                stack: &lines[end..],
            };
            if block.heading.contains(DEBUG_LOG) {
                let text = block.text();
                let number = text.rsplit('"').nth(1).and_then(|it| it.parse().ok());
                if let Some(number) = number.filter(|_| text.contains(MARK)) {
                    last_event = number;
                    log.stacks.insert(number, parser.frames(&block));
                } else {
                    log.accesses
                        .extend(parser.access(&block, &text, last_event));
                }
            } else if block.heading.starts_with("CMake Error") {
                log.errors.push(parser.error(&block));
            } else {
                log.unset_policies.extend(parser.unset_policy(&block));
                log.other_lines
                    .extend(lines.iter().map(|line| (*line).to_owned()));
            }
        }
        log
    }

    /// The errors, as they would read without the recorder.
    pub fn failure(&self, places: &Places) -> Stop {
        let (errors, at): (Vec<_>, Vec<_>) = self.errors.iter().cloned().unzip();
        if errors.is_empty() {
            let last = &self.other_lines[self.other_lines.len().saturating_sub(LAST_LINES)..];
            return Stop::Failed(vec![places.hide(&last.join("\n"))], None);
        }
        Stop::Failed(errors, at.into_iter().next().flatten())
    }
}

impl<'a> Block<'a> {
    /// The body on one line, since CMake wraps it.
    fn text(&self) -> String {
        Vec::from_iter(self.body.iter().flat_map(|line| line.split_whitespace())).join(" ")
    }

    /// What precedes the place in the heading, and that place.
    fn heading(&self) -> (&'a str, &'a str) {
        let parts = self.heading.trim_end_matches(':').split_once(" at ");
        parts.unwrap_or_default()
    }
}

impl<'a> Parser<'a> {
    /// Reads `FILE:LINE (command)`, unless it is the recorder's own.
    fn frame(&self, text: &'a str) -> Option<Frame> {
        let (place, command) = text.trim().strip_suffix(')')?.rsplit_once(" (")?;
        // Code that is evaluated has the place of the command that does so, and then its own line.
        let (file, line) = place.split(":EVAL").next()?.rsplit_once(':')?;
        let mut files = self.files.borrow_mut();
        // A file below the project is printed as relative to it, even if it is CMake's own.
        let named = || {
            let name = self.places.hide(&slashed(&self.places.locate(file)));
            // Older releases spell a path through the symlinks of the working directory, even repeatedly.
            let real = (!name.starts_with('$')).then(|| self.places.identity(&name));
            real.filter(|it| it.starts_with('$')).unwrap_or(name)
        };
        let file = files.entry(file).or_insert_with(named);
        let is_recorder = (file.strip_prefix("$SANDBOX/"))
            .is_some_and(|file| file == SCRIPT || file.starts_with("calls/"));
        (!is_recorder && !command.starts_with("_cmconform_")).then_some(Frame {
            place: Place {
                file: file.strip_prefix("$SOURCE/").unwrap_or(file).to_owned(),
                line: line.parse().ok()?,
            },
            command: command.to_ascii_lowercase(),
        })
    }

    fn frames(&self, block: &Block<'a>) -> Vec<Frame> {
        let lines = std::iter::once(block.heading().1).chain(block.stack.iter().copied());
        lines.filter_map(|line| self.frame(line)).collect()
    }

    fn access(&self, block: &Block<'a>, text: &str, after: usize) -> Option<Access> {
        let frame = self.frame(block.heading().1)?;
        let (name, rest) = text
            .strip_prefix("Variable \"")?
            .split_once("\" was accessed using ")?;
        let (how, value) = rest.split_once(" with value \"")?;
        let value = value.rsplit_once('"')?.0;
        let is_read = !matches!(how, "MODIFIED_ACCESS" | "REMOVED_ACCESS");
        // A find command reads its result variable, and so does `unset` or `mark_as_advanced`, to no effect.
        let is_use = !frame.command.starts_with("find_")
            && !matches!(&*frame.command, "unset" | "mark_as_advanced");
        (is_use || !is_read).then(|| Access {
            after,
            name: name.to_owned(),
            value: is_read.then(|| self.places.hide(value)),
            is_by_project: frame.place.is_in_project(),
        })
    }

    fn unset_policy(&self, block: &Block<'a>) -> Option<UnsetPolicy> {
        let text = block.text();
        let (policy, rest) = text.strip_prefix("Policy ")?.split_once(" is not set: ")?;
        let frames = self.frames(block);
        let first = frames.first()?;
        let is_of_lookup = first.command.trim_start_matches('_').starts_with("find_")
            || first.place.file.starts_with("$CMAKE_ROOT/Modules/Find");
        is_of_lookup.then(|| UnsetPolicy {
            policy: policy.to_owned(),
            title: rest.split(" Run \"").next().unwrap_or(rest).to_owned(),
            frames,
        })
    }

    fn error(&self, block: &Block<'a>) -> (String, Option<Place>) {
        let frames = self.frames(block);
        let spelled = |frame: &Frame| format!("{} ({})", frame.place, frame.command);
        let mut lines = vec![match frames.first() {
            Some(frame) => format!("{} at {}:", block.heading().0, spelled(frame)),
            None => self.places.hide(block.heading),
        }];
        lines.extend(block.body.iter().map(|line| self.places.hide(line)));
        lines.extend(
            (frames.iter().skip(1)).map(|frame| format!("  called from {}", spelled(frame))),
        );
        let place = frames
            .into_iter()
            .map(|frame| frame.place)
            .find(Place::is_in_project);
        (lines.join("\n"), place)
    }
}
