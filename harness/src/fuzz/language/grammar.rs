//! Expands the grammar in `grammar/` into random CMake code.
//!
//! A line `name:` starts a symbol, and each indented line below it is one equally likely choice.
//! In a choice, `«name»` stands for a symbol. `«name?»`, `«name*»` and `«name+»` repeat it up to
//! once, up to three times and one to three times, and `«_name»` puts a space before each.
//! A choice that starts with `{>=3.20}` is for those releases only, and one with `{unix}` is kept
//! from Windows, where its answer depends on the C library. A symbol's first choice must
//! not lead back to it.

use std::collections::HashMap;
use std::sync::LazyLock;

use fastrand::Rng;

use crate::case::Range;
use crate::platform::Platform;
use crate::releases::Version;

const SOURCES: [&str; 6] = [
    include_str!("grammar/values.txt"),
    include_str!("grammar/syntax.txt"),
    include_str!("grammar/regex.txt"),
    include_str!("grammar/commands.txt"),
    include_str!("grammar/paths.txt"),
    include_str!("grammar/files.txt"),
];

/// Below this depth every symbol takes its first choice, which ends any recursion.
const MAX_DEPTH: usize = 12;

enum Gate {
    Open,
    Releases(Range),
    Unix,
}

struct Choice {
    gate: Gate,
    template: &'static str,
}

impl Choice {
    fn parse(line: &'static str) -> Self {
        let gated = line
            .strip_prefix('{')
            .and_then(|rest| match rest.split_once("} ")? {
                ("unix", template) => Some((Gate::Unix, template)),
                (releases, template) => Some((Gate::Releases(Range::parse(releases)?), template)),
            });
        let (gate, template) = gated.unwrap_or((Gate::Open, line));
        Self { gate, template }
    }
}

static SYMBOLS: LazyLock<HashMap<&str, Vec<Choice>>> = LazyLock::new(|| {
    let blanks = [("nothing", ""), ("space", " "), ("newline", "\n")];
    let mut symbols = HashMap::from(blanks.map(|(name, text)| (name, vec![Choice::parse(text)])));
    let mut current = "";
    for line in SOURCES.iter().flat_map(|source| source.lines()) {
        match line.strip_prefix("  ") {
            Some(choice) => symbols
                .entry(current)
                .or_default()
                .push(Choice::parse(choice)),
            None => current = line.trim_end_matches(':'),
        }
    }
    symbols
});

/// One source of random code, for releases from `oldest` on.
pub(super) struct Writer<'a> {
    pub rng: &'a mut Rng,
    pub platform: Platform,
    pub oldest: &'a Version,
}

impl Writer<'_> {
    pub fn write(&mut self, symbol: &str) -> String {
        let mut code = String::new();
        self.expand(symbol, 0, &mut code);
        code
    }

    fn expand(&mut self, symbol: &str, depth: usize, code: &mut String) {
        let applies = |choice: &&Choice| match &choice.gate {
            Gate::Open => true,
            Gate::Releases(releases) => releases.contains(self.oldest),
            Gate::Unix => self.platform != Platform::Windows,
        };
        let choices: Vec<&Choice> = SYMBOLS[symbol].iter().filter(applies).collect();
        let choice = choices[if depth < MAX_DEPTH {
            self.rng.usize(..choices.len())
        } else {
            0
        }];
        for (index, part) in choice.template.split(['«', '»']).enumerate() {
            if index % 2 == 0 {
                code.push_str(part);
                continue;
            }
            let count = match part.chars().next_back() {
                Some('?') => self.rng.usize(0..=1),
                Some('*') => self.rng.usize(0..=3),
                Some('+') => self.rng.usize(1..=3),
                _ => 1,
            };
            for _ in 0..count {
                code.extend(part.starts_with('_').then_some(' '));
                self.expand(symbol_in(part), depth + 1, code);
            }
        }
    }
}

fn symbol_in(reference: &str) -> &str {
    reference.trim_matches(['_', '?', '*', '+'])
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;

    #[test]
    fn the_symbols_in_use_are_those_defined() {
        let templates = SYMBOLS.values().flatten().map(|choice| choice.template);
        let references =
            templates.flat_map(|template| template.split(['«', '»']).skip(1).step_by(2));
        let areas = super::super::AREAS.iter().map(|area| area.0);
        let used: BTreeSet<&str> = references.map(symbol_in).chain(areas).collect();
        assert_eq!(used, SYMBOLS.keys().copied().collect());
    }
}
