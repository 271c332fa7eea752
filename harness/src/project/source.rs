//! Just enough of the CMake language to find the calls in a file. Nothing is run or expanded.

pub(crate) use crate::text::read;
use std::path::{Path, PathBuf};

/// How deep `include` is followed.
const MOST_INCLUDES: usize = 8;

#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Call {
    /// In lower case.
    pub name: String,
    pub line: usize,
    /// Without comments, and on one line.
    pub arguments: String,
}

impl Call {
    pub fn words(&self) -> impl Iterator<Item = &str> {
        self.arguments
            .split_whitespace()
            .map(|word| word.trim_matches('"'))
    }

    /// The first argument, if it is a plain name that takes no variable to know.
    pub fn literal_name(&self) -> Option<&str> {
        let is_plain = |c: char| c.is_ascii_alphanumeric() || "_+-.".contains(c);
        let first = match self.arguments.strip_prefix('"') {
            Some(quoted) => quoted.split('"').next(),
            None => self.words().next(),
        };
        first.filter(|word| word.chars().all(is_plain))
    }
}

pub(crate) fn calls(text: &str) -> impl Iterator<Item = Call> {
    let mut scanner = Scanner {
        rest: text,
        line: 1,
    };
    std::iter::from_fn(move || scanner.next_call())
}

struct Scanner<'a> {
    rest: &'a str,
    line: usize,
}

impl<'a> Scanner<'a> {
    fn next_call(&mut self) -> Option<Call> {
        let (mut name, mut line) = ("", self.line);
        loop {
            let at = self.line;
            match self.token()? {
                "(" => break,
                token if is_filler(token) => {}
                token => (name, line) = (token, at),
            }
        }
        let (mut arguments, mut depth) = (String::new(), 0_usize);
        loop {
            match self.token()? {
                ")" if depth == 0 => break,
                token if is_filler(token) => {
                    arguments.extend((!arguments.ends_with(' ')).then_some(' '))
                }
                token => {
                    depth = depth + usize::from(token == "(") - usize::from(token == ")");
                    arguments.push_str(token);
                }
            }
        }
        Some(Call {
            name: name.trim_start_matches('\u{feff}').to_ascii_lowercase(),
            line,
            arguments: arguments.trim().to_owned(),
        })
    }

    fn token(&mut self) -> Option<&'a str> {
        let rest = self.rest;
        let length = match rest.chars().next()? {
            '#' => bracketed(&rest[1..])
                .map(|length| length + 1)
                .or(rest.find('\n')),
            '"' => unescaped(&rest[1..], |c| c == '"').map(|length| length + 2),
            c @ ('(' | ')' | ' ' | '\t' | '\r' | '\n') => Some(c.len_utf8()),
            _ => bracketed(rest).or_else(|| unescaped(rest, |c| "()#\" \t\r\n".contains(c))),
        };
        let (token, rest) = rest.split_at(length.unwrap_or(rest.len()));
        self.line += token.matches('\n').count();
        self.rest = rest;
        Some(token)
    }
}

fn is_filler(token: &str) -> bool {
    token.starts_with(['#', ' ', '\t', '\r', '\n'])
}

/// The length of the `[==[ … ]==]` that `text` starts with.
fn bracketed(text: &str) -> Option<usize> {
    let after = text.strip_prefix('[')?;
    let equals = after.len() - after.trim_start_matches('=').len();
    after[equals..].strip_prefix('[')?;
    let end = format!("]{}]", "=".repeat(equals));
    Some(text.find(&end).map_or(text.len(), |at| at + end.len()))
}

fn unescaped(text: &str, is_end: impl Fn(char) -> bool) -> Option<usize> {
    let mut is_escaped = false;
    text.find(|c| {
        let ends = !is_escaped && is_end(c);
        is_escaped = !is_escaped && c == '\\';
        ends
    })
}

/// The find calls before the first `project()`, also in the files that are included there.
pub(super) fn early_lookups(source: &Path) -> Vec<(PathBuf, Call)> {
    let mut found = Vec::new();
    collect(
        source,
        &source.join("CMakeLists.txt"),
        MOST_INCLUDES,
        &mut found,
    );
    found
}

fn collect(source: &Path, file: &Path, depth: usize, found: &mut Vec<(PathBuf, Call)>) {
    for call in calls(&read(file)).take_while(|call| call.name != "project") {
        if call.name.starts_with("find_") {
            found.push((file.to_owned(), call));
        } else if let ("include", Some(name), 1..) =
            (call.name.as_str(), call.words().next(), depth)
        {
            let (base, name) = match name.split_once("}/") {
                Some(("${CMAKE_CURRENT_LIST_DIR", name)) => (file.parent().unwrap_or(source), name),
                Some((_, name)) => (source, name),
                None => (source, name),
            };
            let modules = ["cmake", "CMake", "cmake/Modules", "cmake/modules"];
            let modules =
                modules.map(|directory| base.join(directory).join(format!("{name}.cmake")));
            if let Some(file) = [base.join(name)]
                .iter()
                .chain(&modules)
                .find(|file| file.is_file())
            {
                collect(source, file, depth - 1, found);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;
    use proptest::test_runner::{Config, RngSeed};
    use rstest::rstest;

    #[rstest]
    #[case("# a(\nFIND_PATH (X # why\n  \"a)\\\"\"\n  b)", 2, "X \"a)\\\"\" b")]
    #[case("#[=[\nno(]]\n]=] find_path(X [[)]] (y))", 3, "X [[)]] (y)")]
    #[case("\u{feff}find_path(\r\nX)", 1, "X")]
    fn finds_a_call_and_its_line(#[case] text: &str, #[case] line: usize, #[case] arguments: &str) {
        let expected = Call {
            name: "find_path".into(),
            line,
            arguments: arguments.into(),
        };
        assert_eq!(calls(text).collect::<Vec<_>>(), [expected]);
    }

    proptest! {
        #![proptest_config(Config { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]
        #[test]
        fn any_text_gives_lines_within_it(text in r#"[a()#"\[\]=\\ \né]{0,40}"#) {
            prop_assert!(calls(&text).all(|call| call.line <= text.split('\n').count()));
        }
    }
}
