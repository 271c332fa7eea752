//! Shrinks CMake source: by commands and options, then by arguments, then by the items of a quoted list.

use super::Shrinker;
use crate::case::Case;
use crate::error::Result;

/// Longer code is shrunk by whole commands alone.
const FEW_COMMANDS: usize = 12;

impl Shrinker<'_, '_> {
    pub(super) fn code(&mut self, part: impl Fn(&mut Case) -> Option<&mut String>) -> Result<()> {
        self.commands(&part)?;
        self.insides(&part)
    }

    /// Drops whole commands, and whole blocks of them.
    pub(super) fn commands(
        &mut self,
        part: impl Fn(&mut Case) -> Option<&mut String>,
    ) -> Result<()> {
        let Some(code) = part(&mut self.best).cloned() else {
            return Ok(());
        };
        let statements = statements(&split(&code, |c| c == '\n'));
        self.reduce(statements, |case, kept| {
            put(&part, case, kept.concat().join("\n"))
        })
        .map(drop)
    }

    /// Shrinks the blocks and then the arguments that [`Self::commands`] has left.
    pub(super) fn insides(
        &mut self,
        part: impl Fn(&mut Case) -> Option<&mut String>,
    ) -> Result<()> {
        let Some(code) = part(&mut self.best).cloned() else {
            return Ok(());
        };
        let install = |case: &mut Case, commands: &[String]| put(&part, case, commands.join("\n"));
        let mut commands = self.blocks(&split(&code, |c| c == '\n'), &install)?;
        if commands.len() > FEW_COMMANDS {
            return Ok(());
        }
        for index in 0..commands.len() {
            let call = commands[index]
                .strip_suffix(')')
                .and_then(|call| call.split_once('('));
            let Some((name, arguments)) = call else {
                continue;
            };
            let with = |arguments: &str| {
                let mut commands = commands.clone();
                commands[index] = format!("{name}({arguments})");
                commands
            };
            let arguments =
                self.words(arguments, |case, arguments| install(case, &with(arguments)))?;
            commands = with(&arguments);
        }
        Ok(())
    }

    /// Replaces each block with its body, or else drops what it can from the body. Returns what is left.
    fn blocks(
        &mut self,
        commands: &[String],
        install: &dyn Fn(&mut Case, &[String]),
    ) -> Result<Vec<String>> {
        let mut all = statements(commands);
        for index in 0..all.len() {
            let [opening, body @ .., closing] = &all[index].clone()[..] else {
                continue;
            };
            let (before, after) = (all[..index].concat(), all[index + 1..].concat());
            let place = |case: &mut Case, block: &[String]| {
                install(case, &[&before, block, &after].concat())
            };
            let outdent = |line: &String| line.strip_prefix("  ").unwrap_or(line).to_owned();
            let bare = Vec::from_iter(body.iter().map(outdent));
            let is_bare = self.attempt(|case| place(case, &bare))?;
            let body = if is_bare { &bare } else { body };
            let wrap = |body: &[String]| match is_bare {
                true => body.to_vec(),
                false => [
                    std::slice::from_ref(opening),
                    body,
                    std::slice::from_ref(closing),
                ]
                .concat(),
            };
            let kept = self.reduce(statements(body), |case, kept| {
                place(case, &wrap(&kept.concat()))
            })?;
            all[index] =
                wrap(&self.blocks(&kept.concat(), &|case, body| place(case, &wrap(body)))?);
        }
        Ok(all.concat())
    }

    /// Drops the keywords of a call, each with its values.
    pub(super) fn options(
        &mut self,
        part: impl Fn(&mut Case) -> Option<&mut String>,
    ) -> Result<()> {
        let words = part(&mut self.best).map(|text| split(text, |c| c.is_ascii_whitespace()));
        let Some((first, rest)) = words.as_deref().and_then(<[_]>::split_first) else {
            return Ok(());
        };
        self.reduce(by_keyword(rest), |case, kept| {
            put(&part, case, join(first, &kept.concat()))
        })
        .map(drop)
    }

    /// Shrinks what [`Self::options`] has left.
    pub(super) fn arguments(
        &mut self,
        part: impl Fn(&mut Case) -> Option<&mut String>,
    ) -> Result<()> {
        let Some(text) = part(&mut self.best).cloned() else {
            return Ok(());
        };
        self.words(&text, |case, text| put(&part, case, text.to_owned()))
            .map(drop)
    }

    /// The first word stays, since it names the variable or package. Returns what is left.
    fn words(&mut self, text: &str, install: impl Fn(&mut Case, &str)) -> Result<String> {
        let words = split(text, |c| c.is_ascii_whitespace());
        let Some((first, rest)) = words.split_first() else {
            return Ok(text.to_owned());
        };
        let join = |rest: &[String]| join(first, rest);
        let mut options = by_keyword(rest);
        for index in 0..options.len() {
            let (before, after) = (options[..index].concat(), options[index + 1..].concat());
            options[index] = self.reduce(options[index].clone(), |case, option| {
                install(case, &join(&[&before, option, &after].concat()))
            })?;
        }
        let mut kept = options.concat();
        for index in 0..kept.len() {
            let inside = kept[index]
                .strip_prefix('"')
                .and_then(|word| word.strip_suffix('"'));
            let list = inside.and_then(|text| {
                Some((
                    text,
                    [";", ":", "|"]
                        .into_iter()
                        .find(|mark| text.contains(mark))?,
                ))
            });
            let Some((list, separator)) = list else {
                continue;
            };
            let with = |items: &[&str]| {
                let mut words = kept.clone();
                words[index] = format!("\"{}\"", items.join(separator));
                words
            };
            let items = self.reduce(list.split(separator).collect(), |case, items| {
                install(case, &join(&with(items)))
            })?;
            kept = with(&items);
        }
        Ok(if kept == rest {
            text.to_owned()
        } else {
            join(&kept)
        })
    }
}

fn put(part: impl Fn(&mut Case) -> Option<&mut String>, case: &mut Case, text: String) {
    if let Some(place) = part(case) {
        *place = text;
    }
}

fn join(first: &str, rest: &[String]) -> String {
    rest.iter()
        .fold(first.to_owned(), |line, word| line + " " + word)
}

/// Each keyword with the values that follow it.
fn by_keyword(words: &[String]) -> Vec<Vec<String>> {
    let is_keyword = |word: &str| {
        word.bytes()
            .all(|byte| byte.is_ascii_uppercase() || byte == b'_')
    };
    let groups = words.chunk_by(|last, next| !is_keyword(next) || next == "ENV" || last == "ENV");
    groups.map(<[_]>::to_vec).collect()
}

/// Each command alone, or with all up to the end of the block that it opens.
fn statements(commands: &[String]) -> Vec<Vec<String>> {
    const BLOCKS: [&str; 6] = ["if", "foreach", "while", "function", "macro", "block"];
    let name = |command: &String| {
        command
            .split('(')
            .next()
            .unwrap_or_default()
            .trim()
            .to_ascii_lowercase()
    };
    let length = |rest: &[String]| {
        let mut depth = 0;
        let end = rest.iter().map(name).position(|name| {
            depth += i32::from(BLOCKS.contains(&name.as_str()));
            depth -= i32::from(
                name.strip_prefix("end")
                    .is_some_and(|block| BLOCKS.contains(&block)),
            );
            depth <= 0
        });
        end.unwrap_or(0) + 1
    };
    let (mut statements, mut rest) = (Vec::new(), commands);
    while !rest.is_empty() {
        let (statement, after) = rest.split_at(length(rest));
        statements.push(statement.to_vec());
        rest = after;
    }
    statements
}

/// Cuts at the separators that lie outside quotes, parentheses and comments. Being wrong about odd
/// source only wastes a candidate.
pub(super) fn split(text: &str, is_separator: impl Fn(char) -> bool) -> Vec<String> {
    let mut pieces = Vec::new();
    let mut piece = String::new();
    let (mut depth, mut is_quoted, mut is_escaped, mut is_comment) = (0_usize, false, false, false);
    for c in text.chars() {
        is_comment &= c != '\n';
        match c {
            _ if is_comment => {}
            _ if is_escaped => is_escaped = false,
            '\\' => is_escaped = true,
            '"' => is_quoted = !is_quoted,
            _ if is_quoted => {}
            '#' => is_comment = true,
            '(' => depth += 1,
            ')' => depth = depth.saturating_sub(1),
            _ if depth == 0 && is_separator(c) => {
                pieces.push(std::mem::take(&mut piece));
                continue;
            }
            _ => {}
        }
        piece.push(c);
    }
    pieces.push(piece);
    pieces.retain(|piece| !piece.is_empty());
    pieces
}
