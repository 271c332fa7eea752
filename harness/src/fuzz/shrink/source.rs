//! Shrinks CMake source: first by commands, then by arguments, then by the items of a quoted list.

use super::Shrinker;
use crate::case::Case;
use crate::error::Result;

/// Longer code is shrunk by whole commands alone.
const FEW_COMMANDS: usize = 12;

impl Shrinker<'_, '_> {
    pub(super) fn code(&mut self, part: impl Fn(&mut Case) -> Option<&mut String>) -> Result<()> {
        let Some(code) = part(&mut self.best).cloned() else {
            return Ok(());
        };
        let install = |case: &mut Case, commands: &[String]| {
            part(case)
                .into_iter()
                .for_each(|code| *code = commands.join("\n"));
        };
        let mut commands = self.reduce(split(&code, |c| c == '\n'), install)?;
        if commands.len() > FEW_COMMANDS {
            return Ok(());
        }
        // The two ends of a block can only go together.
        for (first, last) in (0..commands.len())
            .flat_map(|first| (first + 1..FEW_COMMANDS).map(move |last| (first, last)))
        {
            if commands
                .get(last)
                .is_some_and(|command| command.trim_start().starts_with("end"))
            {
                let mut kept = commands.clone();
                kept.remove(last);
                kept.remove(first);
                if self.attempt(|case| install(case, &kept))? {
                    commands = kept;
                }
            }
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

    pub(super) fn arguments(
        &mut self,
        part: impl Fn(&mut Case) -> Option<&mut String>,
    ) -> Result<()> {
        let Some(text) = part(&mut self.best).cloned() else {
            return Ok(());
        };
        self.words(&text, |case, text| {
            part(case)
                .into_iter()
                .for_each(|whole| text.clone_into(whole))
        })
        .map(drop)
    }

    /// The first word stays, since it names the variable or package. Returns what is left.
    fn words(&mut self, text: &str, install: impl Fn(&mut Case, &str)) -> Result<String> {
        let words = split(text, |c| c.is_ascii_whitespace());
        let Some((first, rest)) = words.split_first() else {
            return Ok(text.to_owned());
        };
        let join = |rest: &[String]| {
            rest.iter()
                .fold(first.clone(), |line, word| line + " " + word)
        };
        let mut kept = self.reduce(rest.to_vec(), |case, rest| install(case, &join(rest)))?;
        // A keyword and its value can only go together.
        for index in (1..kept.len()).rev() {
            let mut fewer = kept.clone();
            if index < fewer.len()
                && fewer[index - 1]
                    .bytes()
                    .all(|byte| byte.is_ascii_uppercase() || byte == b'_')
            {
                fewer.drain(index - 1..=index);
                if self.attempt(|case| install(case, &join(&fewer)))? {
                    kept = fewer;
                }
            }
        }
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
