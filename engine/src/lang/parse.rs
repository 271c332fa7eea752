//! Source text to commands.

use std::rc::Rc;

use super::blocks::{self, Flow};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Delimiter {
    Unquoted,
    Quoted,
    Bracket,
}

/// An argument as written: escapes and references are still in place.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Argument {
    pub(crate) text: String,
    pub(crate) delimiter: Delimiter,
}

#[derive(Clone, Debug)]
pub(crate) struct Command {
    /// As spelled.
    pub(crate) name: Rc<str>,
    /// In lower case.
    pub(crate) key: Rc<str>,
    pub(crate) arguments: Vec<Argument>,
    pub(crate) file: Rc<str>,
    pub(crate) line: u32,
    pub(super) flow: Option<Flow>,
    /// For a command that opens a block, how many commands later the block closes.
    pub(super) block_length: Option<usize>,
}

impl Command {
    pub(crate) fn new(name: &str, arguments: Vec<Argument>, file: Rc<str>, line: u32) -> Self {
        let name: Rc<str> = name.into();
        let has_capitals = name.bytes().any(|byte| byte.is_ascii_uppercase());
        let key = if has_capitals {
            name.to_ascii_lowercase().into()
        } else {
            Rc::clone(&name)
        };
        Self {
            flow: Flow::of(&key),
            name,
            key,
            arguments,
            file,
            line,
            block_length: None,
        }
    }
}

/// CMake treats these differently; see `language/syntax-errors`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum ProblemKind {
    UnexpectedText,
    JoinedArguments,
    UnclosedCall { last_line: u32 },
    Encoding,
}

#[derive(Debug)]
pub(super) struct SyntaxProblem {
    pub(super) kind: ProblemKind,
    pub(super) line: u32,
    pub(super) message: String,
}

pub(super) struct Parsed {
    pub(super) commands: Vec<Rc<Command>>,
    pub(super) warnings: Vec<SyntaxProblem>,
}

/// What came directly before an argument.
#[derive(Clone, Copy, PartialEq)]
enum Before {
    Separator,
    Argument,
    Bracket,
}

struct Parser<'a> {
    rest: &'a str,
    line: u32,
    warnings: Vec<SyntaxProblem>,
}

pub(super) fn parse(source: &str, file: &Rc<str>) -> Result<Parsed, SyntaxProblem> {
    let mut parser = Parser {
        rest: source,
        line: 1,
        warnings: Vec::new(),
    };
    let mut commands = Vec::new();
    let mut at_line_start = true;
    loop {
        parser.skip_blanks();
        match parser.rest.bytes().next() {
            None => break,
            Some(b'\n') => {
                parser.take(1);
                at_line_start = true;
            }
            Some(b'#') => at_line_start &= parser.comment()? == Before::Separator,
            Some(_) if at_line_start => {
                commands.push(parser.command(file)?);
                at_line_start = false;
            }
            Some(_) => return Err(parser.problem("A command must start on a line of its own.")),
        }
    }
    blocks::link(&mut commands);
    Ok(Parsed {
        commands: commands.into_iter().map(Rc::new).collect(),
        warnings: parser.warnings,
    })
}

impl<'a> Parser<'a> {
    fn problem(&self, message: &str) -> SyntaxProblem {
        SyntaxProblem {
            kind: ProblemKind::UnexpectedText,
            line: self.line,
            message: message.to_owned(),
        }
    }

    /// A quote or bracket that starts here and never ends is reported at the end of the file.
    fn unclosed(&mut self, closer: &str) -> SyntaxProblem {
        let message = format!("No {closer} closes what starts on line {}.", self.line);
        self.take(self.rest.len());
        self.problem(&message)
    }

    fn take(&mut self, length: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(length);
        self.line += taken.bytes().filter(|byte| *byte == b'\n').count() as u32;
        self.rest = rest;
        taken
    }

    /// As [`Self::take`], for text without a line's end.
    fn take_in_line(&mut self, length: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(length);
        self.rest = rest;
        taken
    }

    fn skip_blanks(&mut self) -> bool {
        let length = self
            .rest
            .bytes()
            .take_while(|byte| matches!(byte, b' ' | b'\t' | b'\r'))
            .count();
        self.rest = &self.rest[length..];
        length > 0
    }

    fn comment(&mut self) -> Result<Before, SyntaxProblem> {
        self.rest = &self.rest[1..];
        if self.bracket()?.is_some() {
            return Ok(Before::Bracket);
        }
        self.rest = &self.rest[self.rest.find('\n').unwrap_or(self.rest.len())..];
        Ok(Before::Separator)
    }

    /// The content of the `[==[ ... ]==]` that starts here, if one does.
    fn bracket(&mut self) -> Result<Option<&'a str>, SyntaxProblem> {
        let Some(after) = self.rest.strip_prefix('[') else {
            return Ok(None);
        };
        let level = after.bytes().take_while(|byte| *byte == b'=').count();
        let Some(body) = after[level..].strip_prefix('[') else {
            return Ok(None);
        };
        let closer = format!("]{}]", &after[..level]);
        let length = body.find(&closer).ok_or_else(|| self.unclosed(&closer))?;
        self.take(length + 2 * closer.len());
        Ok(Some(
            body[..length].strip_prefix('\n').unwrap_or(&body[..length]),
        ))
    }

    fn command(&mut self, file: &Rc<str>) -> Result<Command, SyntaxProblem> {
        let line = self.line;
        let length = self.rest.bytes().take_while(|byte| is_word(*byte)).count();
        let name = self.take_in_line(length);
        if name.is_empty() || name.starts_with(|c: char| c.is_ascii_digit()) {
            return Err(self.problem("Expected the name of a command."));
        }
        self.skip_blanks();
        let missing = || self.problem(&format!("Expected \"(\" after \"{name}\"."));
        self.rest = self.rest.strip_prefix('(').ok_or_else(missing)?;
        let arguments = self.arguments()?;
        let unclosed = || SyntaxProblem {
            kind: ProblemKind::UnclosedCall {
                last_line: self.line,
            },
            line,
            message: format!("No \")\" closes the arguments of \"{name}\"."),
        };
        Ok(Command::new(
            name,
            arguments.ok_or_else(unclosed)?,
            Rc::clone(file),
            line,
        ))
    }

    /// The arguments up to the closing parenthesis; `None` if the file ends first.
    fn arguments(&mut self) -> Result<Option<Vec<Argument>>, SyntaxProblem> {
        let mut arguments = Vec::new();
        let (mut depth, mut before) = (0_usize, Before::Separator);
        loop {
            if self.skip_blanks() {
                before = Before::Separator;
            }
            match self.rest.bytes().next() {
                None => return Ok(None),
                Some(b'\n') => {
                    self.take(1);
                    before = Before::Separator;
                }
                Some(b'#') => before = self.comment()?,
                Some(b')') if depth == 0 => {
                    self.take(1);
                    return Ok(Some(arguments));
                }
                Some(paren @ (b'(' | b')')) => {
                    (depth, before) = if paren == b'(' {
                        (depth + 1, Before::Separator)
                    } else {
                        (depth - 1, Before::Argument)
                    };
                    arguments.push(Argument {
                        text: self.take(1).to_owned(),
                        delimiter: Delimiter::Unquoted,
                    });
                }
                Some(_) => {
                    let joined = SyntaxProblem {
                        kind: ProblemKind::JoinedArguments,
                        line: self.line,
                        message: String::new(),
                    };
                    let argument = self.argument()?;
                    let now = if argument.delimiter == Delimiter::Bracket {
                        Before::Bracket
                    } else {
                        Before::Argument
                    };
                    if before != Before::Separator {
                        let message = "Put a space between this argument and what comes before it."
                            .to_owned();
                        if before == Before::Bracket || now == Before::Bracket {
                            return Err(SyntaxProblem { message, ..joined });
                        }
                        self.warnings.push(SyntaxProblem { message, ..joined });
                    }
                    before = now;
                    arguments.push(argument);
                }
            }
        }
    }

    fn argument(&mut self) -> Result<Argument, SyntaxProblem> {
        if let Some(text) = self.bracket()? {
            return Ok(Argument {
                text: text.to_owned(),
                delimiter: Delimiter::Bracket,
            });
        }
        if self.rest.starts_with('"') {
            return self.quoted().map(|text| Argument {
                text,
                delimiter: Delimiter::Quoted,
            });
        }
        match unquoted_length(self.rest.as_bytes()) {
            0 => Err(self.problem("An argument cannot hold this character.")),
            length => Ok(Argument {
                text: self.take_in_line(length).to_owned(),
                delimiter: Delimiter::Unquoted,
            }),
        }
    }

    fn quoted(&mut self) -> Result<String, SyntaxProblem> {
        let bytes = self.rest.as_bytes();
        let mut text = String::new();
        let (mut start, mut at) = (1, 1);
        loop {
            match bytes.get(at) {
                None => return Err(self.unclosed("quote")),
                Some(b'"') => break,
                Some(b'\\') if bytes.get(at + 1) == Some(&b'\n') => {
                    text.push_str(&self.rest[start..at]);
                    at += 2;
                    start = at;
                }
                Some(b'\\') => at += 2,
                Some(_) => at += 1,
            }
        }
        text.push_str(&self.rest[start..at]);
        self.take(at + 1);
        Ok(text)
    }
}

fn is_word(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_'
}

/// The length of the plain character, escape or `$(MAKE_VARIABLE)` at the start.
fn piece_length(bytes: &[u8]) -> Option<usize> {
    match bytes {
        []
        | [
            b' ' | b'\t' | b'\r' | b'\n' | b'(' | b')' | b'#' | b'"' | 0,
            ..,
        ] => None,
        [b'\\'] | [b'\\', b'\n' | 0, ..] => None,
        [b'\\', ..] => Some(2),
        [b'$', b'(', name @ ..] => {
            let length = name.iter().take_while(|byte| is_word(**byte)).count();
            Some(if name.get(length) == Some(&b')') {
                length + 3
            } else {
                1
            })
        }
        _ => Some(1),
    }
}

/// An unquoted argument may hold quoted stretches, as in `-DNAME="a b"`, and keeps the quotes.
fn unquoted_length(bytes: &[u8]) -> usize {
    let quoted_length = |bytes: &[u8]| {
        let mut at = usize::from(*bytes.first()? == b'"');
        while at > 0 {
            at += match bytes.get(at)? {
                b'"' => return Some(at + 1),
                b' ' | b'\t' => 1,
                _ => piece_length(&bytes[at..])?,
            };
        }
        None
    };
    // Most arguments are one word.
    let mut at = bytes.iter().take_while(|byte| is_word(**byte)).count();
    while let Some(length) = piece_length(&bytes[at..]).or_else(|| quoted_length(&bytes[at..])) {
        at += length;
    }
    at
}
