//! `string(REGEX)`, and the replacing that `list(TRANSFORM)` shares with it.

use std::rc::Rc;

use crate::commands::data::arguments::{Subcommand, check_length, compile, dispatch, fail, usage};
use crate::lang::{Interpreter, Outcome};
use crate::regex::{Captures, Regex, Resume};
use crate::release::{change, policy};

const MODES: &[Subcommand] = &[
    ("REPLACE", None, replace),
    ("MATCH", None, match_once),
    ("MATCHALL", None, match_all),
    ("QUOTE", Some(change::REGEX_QUOTE), quote),
];

pub(super) fn regex(cx: &mut Interpreter, args: &[String]) -> Outcome {
    dispatch(cx, MODES, args)
}

/// The matches of a pattern in a text, one after another.
struct Matches<'a> {
    regex: &'a Regex,
    text: &'a str,
    next: Option<Resume>,
}

impl<'a> Matches<'a> {
    fn new(regex: &'a Regex, text: &'a str) -> Self {
        Self {
            regex,
            text,
            next: Some(Resume::default()),
        }
    }

    /// The next match, which also goes into `CMAKE_MATCH_<n>` if `is_stored`.
    fn advance(&mut self, cx: &mut Interpreter, is_stored: bool) -> Outcome<Option<Captures>> {
        let Some(resume) = self.next else {
            return Ok(None);
        };
        cx.check_deadline()?;
        let Some(found) = self.regex.resume(self.text, resume)? else {
            return Ok(None);
        };
        if is_stored {
            if cx.has(change::EACH_MATCH_CLEARS_GROUPS) {
                cx.clear_matches();
            }
            cx.store_matches(self.text, &found);
        }
        let whole = found.whole();
        if whole.is_empty() && !cx.has(change::REGEX_EMPTY_MATCHES) {
            return fail(
                "The regular expression matched an empty string, which this release of CMake refuses.",
            );
        }
        self.next = (whole.start < self.text.len()).then(|| Resume {
            from: whole.end,
            anchor: if cx.is_new(policy::REGEX_ANCHORS_ONCE) {
                0
            } else {
                whole.end
            },
            must_advance: whole.is_empty(),
        });
        Ok(Some(found))
    }
}

fn match_once(cx: &mut Interpreter, args: &[String]) -> Outcome {
    list_matches(cx, args, 1)
}

fn match_all(cx: &mut Interpreter, args: &[String]) -> Outcome {
    list_matches(cx, args, usize::MAX)
}

fn list_matches(cx: &mut Interpreter, args: &[String], limit: usize) -> Outcome {
    let [pattern, out, _, ..] = args else {
        return usage("REGEX MATCH|MATCHALL <regex> <out-var> <input>...");
    };
    cx.clear_matches();
    let regex = compile(cx, pattern)?;
    let input = args[2..].concat();
    let mut matches = Matches::new(&regex, &input);
    let mut texts = Vec::new();
    while texts.len() < limit
        && let Some(found) = matches.advance(cx, true)?
    {
        texts.push(&input[found.whole()]);
    }
    cx.set(out, texts.join(";"));
    Ok(())
}

fn replace(cx: &mut Interpreter, args: &[String]) -> Outcome {
    let [pattern, replacement, out, _, ..] = args else {
        return usage("REGEX REPLACE <regex> <replacement> <out-var> <input>...");
    };
    if cx.has(change::BAD_REPLACEMENT_CLEARS_MATCHES) || parse_replacement(replacement).is_ok() {
        cx.clear_matches();
    }
    let replaced =
        Replacer::new(cx, pattern, replacement, true)?.replace(cx, &args[3..].concat())?;
    cx.set(out, replaced);
    Ok(())
}

fn quote(cx: &mut Interpreter, args: &[String]) -> Outcome {
    let [out, _, ..] = args else {
        return usage("REGEX QUOTE <out-var> <input>...");
    };
    let mut quoted = String::new();
    for character in args[1..].concat().chars() {
        if "$()*+.?[\\]^|".contains(character) {
            quoted.push('\\');
        }
        quoted.push(character);
    }
    cx.set(out, quoted);
    Ok(())
}

enum Piece {
    Literal(char),
    Group(usize),
}

/// A pattern, and what its matches are replaced with.
pub(crate) struct Replacer {
    regex: Rc<Regex>,
    pieces: Vec<Piece>,
    stores_matches: bool,
}

impl Replacer {
    pub(crate) fn new(
        cx: &Interpreter,
        pattern: &str,
        replacement: &str,
        stores_matches: bool,
    ) -> Outcome<Self> {
        let pieces = parse_replacement(replacement)?;
        Ok(Self {
            regex: compile(cx, pattern)?,
            pieces,
            stores_matches,
        })
    }

    pub(crate) fn replace(&self, cx: &mut Interpreter, input: &str) -> Outcome<String> {
        let mut matches = Matches::new(&self.regex, input);
        let mut output = String::new();
        let mut copied = 0;
        while let Some(found) = matches.advance(cx, self.stores_matches)? {
            output.push_str(&input[copied..found.whole().start]);
            copied = found.whole().end;
            for piece in &self.pieces {
                match *piece {
                    Piece::Literal(character) => output.push(character),
                    Piece::Group(group) => match found.get(group) {
                        Some(range) => output.push_str(&input[range]),
                        None if group <= self.regex.group_count()
                            && cx.has(change::REGEX_EMPTY_MATCHES) => {}
                        None => {
                            return fail(format!(
                                "The replacement names group {group}, which took no part in the match."
                            ));
                        }
                    },
                }
                check_length(output.len())?;
            }
        }
        Ok(output + &input[copied..])
    }
}

fn parse_replacement(replacement: &str) -> Outcome<Vec<Piece>> {
    let mut pieces = Vec::new();
    let mut characters = replacement.chars();
    while let Some(character) = characters.next() {
        if character != '\\' {
            pieces.push(Piece::Literal(character));
            continue;
        }
        pieces.push(match characters.next() {
            Some('n') => Piece::Literal('\n'),
            Some('\\') => Piece::Literal('\\'),
            Some(digit @ '0'..='9') => Piece::Group(digit as usize - '0' as usize),
            _ => {
                return fail(format!(
                    "In the replacement \"{replacement}\", a backslash must be \
                followed by a digit, n or a backslash."
                ));
            }
        });
    }
    Ok(pieces)
}
