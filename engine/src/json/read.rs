//! Reads JSON as CMake does: leniently for `string(JSON)` and CPS files, strictly for presets.

use std::collections::BTreeMap;
use std::fmt;

use super::value::{Dialect, Value};
use crate::text;

const MAX_DEPTH: usize = 1000;
const MAX_VALUES: usize = 4_000_000;

#[derive(Debug, PartialEq, Eq)]
pub(crate) struct SyntaxError {
    expected: &'static str,
    line: usize,
    column: usize,
}

impl fmt::Display for SyntaxError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self {
            expected,
            line,
            column,
        } = self;
        write!(
            f,
            "The JSON text is not valid: expected {expected} at line {line}, column {column}."
        )
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Syntax {
    /// Comments are allowed, and text after the value is ignored.
    Lenient(Dialect),
    /// No comments, trailing commas, repeated keys or text after the value.
    Strict,
    /// As `Strict`, but a comment passes after an item or before a key.
    #[cfg_attr(not(feature = "cli"), expect(dead_code))]
    CommentsAfterItems,
}

pub(crate) fn read(text: &str, dialect: Dialect) -> Result<Value, SyntaxError> {
    read_as(text, Syntax::Lenient(dialect))
}

pub(crate) fn read_as(text: &str, syntax: Syntax) -> Result<Value, SyntaxError> {
    let mut reader = Reader {
        rest: text,
        values: 0,
        syntax,
    };
    reader.document().map_err(|expected| {
        let before = &text[..text.len() - reader.rest.len()];
        SyntaxError {
            expected,
            line: before.split('\n').count(),
            column: before.chars().rev().take_while(|c| *c != '\n').count() + 1,
        }
    })
}

/// The error is what was expected instead.
type Read<T> = Result<T, &'static str>;

struct Reader<'a> {
    rest: &'a str,
    values: usize,
    syntax: Syntax,
}

impl Reader<'_> {
    fn document(&mut self) -> Read<Value> {
        if self.syntax != Syntax::Lenient(Dialect::Original) {
            self.eat("\u{ef}\u{bb}\u{bf}");
        }
        let value = self.value(1)?;
        self.skip_blanks();
        match self.is_lenient() || self.rest.is_empty() {
            true => Ok(value),
            false => Err("the end of the text"),
        }
    }

    fn is_lenient(&self) -> bool {
        matches!(self.syntax, Syntax::Lenient(_))
    }

    fn allows_trailing_commas(&self) -> bool {
        self.syntax == Syntax::Lenient(Dialect::Revised)
    }

    fn skip_blanks(&mut self) {
        self.rest = self.rest.trim_start_matches([' ', '\t', '\r', '\n']);
    }

    fn eat(&mut self, wanted: &str) -> bool {
        let rest = self.rest.strip_prefix(wanted);
        self.rest = rest.unwrap_or(self.rest);
        rest.is_some()
    }

    fn eat_after_blanks(&mut self, wanted: &str) -> bool {
        self.skip_blanks();
        self.eat(wanted)
    }

    fn skip_comments(&mut self) -> Read<()> {
        loop {
            self.skip_blanks();
            if self.syntax == Syntax::Strict {
                return Ok(());
            } else if self.eat("/*") {
                self.rest = self.rest.split_once("*/").ok_or("`*/`")?.1;
            } else if self.eat("//") {
                self.rest = self.rest.trim_start_matches(|c| !matches!(c, '\r' | '\n'));
            } else {
                return Ok(());
            }
        }
    }

    fn value(&mut self, depth: usize) -> Read<Value> {
        if depth > MAX_DEPTH {
            return Err("no more than 1000 levels of nesting");
        }
        self.values += 1;
        if self.values > MAX_VALUES {
            return Err("no more than four million values");
        }
        if self.is_lenient() {
            self.skip_comments()?;
        }
        if self.eat_after_blanks("{") {
            self.object(depth)
        } else if self.eat("[") {
            self.array(depth)
        } else if self.eat("\"") {
            self.string().map(Value::String)
        } else if self.eat("true") {
            Ok(Value::Boolean(true))
        } else if self.eat("false") {
            Ok(Value::Boolean(false))
        } else if self.eat("null") {
            Ok(Value::Null)
        } else {
            self.number()
        }
    }

    /// Whether the container ends after an item, or else goes on with a comma.
    fn ends_with(&mut self, closer: &str) -> Read<bool> {
        self.skip_comments()?;
        let ends = self.eat(closer);
        if ends || self.eat(",") {
            return Ok(ends);
        }
        Err("a comma or a closing bracket")
    }

    fn array(&mut self, depth: usize) -> Read<Value> {
        let mut items = Vec::new();
        loop {
            let may_end = items.is_empty() || self.allows_trailing_commas();
            if may_end && self.eat_after_blanks("]") {
                break;
            }
            items.push(self.value(depth + 1)?);
            if self.ends_with("]")? {
                break;
            }
        }
        Ok(Value::Array(items))
    }

    fn object(&mut self, depth: usize) -> Read<Value> {
        let mut members = BTreeMap::new();
        let mut may_end = true;
        loop {
            self.skip_comments()?;
            if may_end && self.eat("}") {
                break;
            }
            if !self.eat("\"") {
                return Err("a member's name");
            }
            let name = self.string()?;
            if !self.is_lenient() && members.contains_key(&name) {
                return Err("a key that the object does not have yet");
            }
            if !self.eat_after_blanks(":") {
                return Err("a colon");
            }
            may_end = name.is_empty() || self.allows_trailing_commas();
            members.insert(name, self.value(depth + 1)?);
            if self.ends_with("}")? {
                break;
            }
        }
        Ok(Value::Object(members))
    }

    fn next_in_string(&mut self) -> Read<char> {
        let mut characters = self.rest.chars();
        let next = characters.next().ok_or("a closing quote")?;
        self.rest = characters.as_str();
        Ok(next)
    }

    fn string(&mut self) -> Read<String> {
        let mut string = String::new();
        loop {
            match self.next_in_string()? {
                '"' => return Ok(string),
                '\\' => match self.next_in_string()? {
                    literal @ ('"' | '/' | '\\') => string.push(literal),
                    'b' => string.push('\x08'),
                    'f' => string.push('\x0c'),
                    'n' => string.push('\n'),
                    'r' => string.push('\r'),
                    't' => string.push('\t'),
                    'u' => string.push_str(&text::from_bytes(&self.unicode_escape()?)),
                    _ => return Err("an escape sequence"),
                },
                other => string.push(other),
            }
        }
    }

    /// The escaped character in UTF-8. A lone second half of a pair is encoded like any other.
    fn unicode_escape(&mut self) -> Read<Vec<u8>> {
        let mut code = self.code_unit()?;
        if (0xd800..0xdc00).contains(&code) {
            if !self.eat("\\u") {
                return Err("the second half of a surrogate pair");
            }
            code = 0x10000 + ((code & 0x3ff) << 10) + (self.code_unit()? & 0x3ff);
        }
        Ok(match char::from_u32(code) {
            Some(character) => character.to_string().into_bytes(),
            None => [0xed, 0x80 | (code >> 6 & 0x3f), 0x80 | (code & 0x3f)]
                .map(|byte| byte as u8)
                .into(),
        })
    }

    fn code_unit(&mut self) -> Read<u32> {
        (0..4).try_fold(0, |code, _| {
            let digit = self.next_in_string()?.to_digit(16);
            Ok(code * 16 + digit.ok_or("four hexadecimal digits")?)
        })
    }

    fn skip_digits(&mut self) {
        self.rest = self.rest.trim_start_matches(|c: char| c.is_ascii_digit());
    }

    fn number(&mut self) -> Read<Value> {
        let start = self.rest;
        let is_revised = self.syntax != Syntax::Lenient(Dialect::Original);
        if !(self.eat("-")
            || (is_revised && self.eat("+"))
            || start.starts_with(|c: char| c.is_ascii_digit()))
        {
            return Err("a value");
        }
        self.skip_digits();
        if self.eat(".") {
            self.skip_digits();
        }
        if self.eat("e") || self.eat("E") {
            let _has_sign = self.eat("+") || self.eat("-");
            self.skip_digits();
        }
        let mut spelling = &start[..start.len() - self.rest.len()];
        if let Some(integer) = integer(spelling) {
            return Ok(Value::Integer(integer));
        }
        if !is_revised {
            spelling = spelling.trim_end_matches(['e', 'E', '+', '-']);
        }
        spelling.parse().map(Value::Real).map_err(|_| "a number")
    }
}

fn integer(spelling: &str) -> Option<i128> {
    match spelling.as_bytes() {
        b"-" => Some(0),
        [b'+', ..] => None,
        [b'-', ..] => spelling.parse::<i64>().ok().map(i128::from),
        _ => spelling.parse::<u64>().ok().map(i128::from),
    }
}
