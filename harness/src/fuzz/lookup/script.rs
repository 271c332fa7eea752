//! The CMake code that prepares a scenario.

use crate::fuzz::shrink::SCENARIO_START;

/// Lines to run before the lookup, and the lines that undo them after it.
#[derive(Default)]
pub(super) struct Script {
    lines: Vec<String>,
    undo: Vec<String>,
}

impl Script {
    pub fn run(&mut self, line: impl Into<String>) {
        self.lines.push(line.into());
    }

    pub fn run_and_undo(&mut self, line: impl Into<String>, undo: impl Into<String>) {
        self.run(line);
        self.undo.push(undo.into());
    }

    pub fn set(&mut self, name: &str, values: &[impl AsRef<str>]) {
        let values = match values {
            [_, _, ..] if values.iter().any(|value| value.as_ref().is_empty()) => quote(
                &values
                    .iter()
                    .map(AsRef::as_ref)
                    .collect::<Vec<_>>()
                    .join(";"),
            ),
            _ => arguments(values),
        };
        self.run_and_undo(format!("set({name} {values})"), format!("unset({name})"));
    }

    pub fn undo_settings(&mut self) {
        if !self.undo.is_empty() {
            self.lines.append(&mut self.undo);
            self.run(SCENARIO_START);
        }
    }

    pub fn take(&mut self) -> String {
        std::mem::take(&mut self.lines).join("\n")
    }
}

/// `text` as one argument.
pub(super) fn quote(text: &str) -> String {
    if text.is_empty() || text.contains([' ', ';', ':', '|', '\\', '[', '{']) {
        format!("\"{}\"", text.replace('\\', "\\\\"))
    } else {
        text.to_owned()
    }
}

pub(super) fn arguments(words: &[impl AsRef<str>]) -> String {
    words
        .iter()
        .map(|word| quote(word.as_ref()))
        .collect::<Vec<_>>()
        .join(" ")
}
