//! Writes YAML the way a person would: quotes only where this crate's reader needs them.

use std::fmt::Write;

/// Lists up to this many characters stay on one line.
const LINE_WIDTH: usize = 80;

/// A value to write.
#[derive(Clone, Debug)]
pub(crate) enum Out {
    /// Nothing after the colon.
    Blank,
    Null,
    Text(String),
    List(Vec<Out>),
    Map(Vec<(String, Out)>),
    /// A map that is written on one line if it fits.
    Inline(Vec<(String, Out)>),
}

impl Out {
    pub fn text(text: impl ToString) -> Self {
        Self::Text(text.to_string())
    }

    pub fn texts<T: ToString>(items: impl IntoIterator<Item = T>) -> Self {
        Self::List(items.into_iter().map(Self::text).collect())
    }

    pub fn is_empty(&self) -> bool {
        match self {
            Self::List(items) => items.is_empty(),
            Self::Map(entries) | Self::Inline(entries) => entries.is_empty(),
            Self::Blank | Self::Null | Self::Text(_) => false,
        }
    }

    /// The text of a file that holds this map or list.
    pub fn document(&self) -> String {
        let mut out = String::new();
        self.block(&mut out, 0);
        out
    }

    fn block(&self, out: &mut String, indent: usize) {
        match self {
            Self::Map(entries) | Self::Inline(entries) => {
                for (key, value) in entries {
                    let _ = write!(out, "{:indent$}{}:", "", scalar(key, Within::Block));
                    value.after_lead(out, indent + 2);
                }
            }
            Self::List(items) => items.iter().for_each(|item| item.list_item(out, indent)),
            Self::Blank | Self::Null | Self::Text(_) => {}
        }
    }

    fn list_item(&self, out: &mut String, indent: usize) {
        if matches!(self, Self::Map(entries) if !entries.is_empty()) {
            let dash = out.len() + indent;
            self.block(out, indent + 2);
            out.replace_range(dash..=dash, "-");
        } else {
            let _ = write!(out, "{:indent$}-", "");
            self.after_lead(out, indent + 2);
        }
    }

    /// Writes what follows a key's colon or an item's dash.
    fn after_lead(&self, out: &mut String, indent: usize) {
        match self {
            Self::Blank => out.push('\n'),
            Self::Text(text) if suits_literal_block(text) => {
                out.push_str(if text.ends_with('\n') {
                    " |\n"
                } else {
                    " |-\n"
                });
                for line in text.lines() {
                    let indent = if line.is_empty() { 0 } else { indent };
                    let _ = writeln!(out, "{:indent$}{line}", "");
                }
            }
            Self::Text(text) => {
                let _ = writeln!(out, " {}", scalar(text, Within::Block));
            }
            _ => match self.flow().filter(|line| line.len() <= LINE_WIDTH) {
                Some(line) => {
                    let _ = writeln!(out, " {line}");
                }
                None => {
                    out.push('\n');
                    self.block(out, indent);
                }
            },
        }
    }

    fn flow(&self) -> Option<String> {
        Some(match self {
            Self::Blank => String::new(),
            Self::Null => "null".to_owned(),
            Self::Text(text) if suits_literal_block(text) => return None,
            Self::Text(text) => scalar(text, Within::Brackets),
            Self::List(items) => format!(
                "[{}]",
                items
                    .iter()
                    .map(Self::flow)
                    .collect::<Option<Vec<_>>>()?
                    .join(", ")
            ),
            Self::Map(entries) if !entries.is_empty() => return None,
            Self::Map(entries) | Self::Inline(entries) => {
                let entry = |(key, value): &(String, Out)| {
                    Some(format!(
                        "{}: {}",
                        scalar(key, Within::Brackets),
                        value.flow()?
                    ))
                };
                format!(
                    "{{{}}}",
                    entries
                        .iter()
                        .map(entry)
                        .collect::<Option<Vec<_>>>()?
                        .join(", ")
                )
            }
        })
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Within {
    Block,
    Brackets,
}

fn needs_escape(c: char) -> bool {
    c.is_control()
        || matches!(
            c,
            '\u{2028}' | '\u{2029}' | '\u{FEFF}' | '\u{FFFE}' | '\u{FFFF}'
        )
}

fn suits_literal_block(text: &str) -> bool {
    text.contains('\n')
        && !text.starts_with([' ', '\n'])
        && !text.ends_with("\n\n")
        && text
            .split('\n')
            .all(|line| !line.ends_with(' ') && !line.contains(needs_escape))
}

fn scalar(text: &str, within: Within) -> String {
    if text.contains(needs_escape) {
        return double_quoted(text);
    }
    let is_special = matches!(text, "" | "~" | "null" | "Null" | "NULL" | "-")
        || text.starts_with(|c| "?:,[]{}#&*!|>'\"%@` ".contains(c))
        || ["- ", "---", "..."]
            .iter()
            .any(|start| text.starts_with(start))
        || text.ends_with([' ', ':'])
        || text.contains(": ")
        || text.contains(" #")
        || (within == Within::Brackets && text.contains([',', '[', ']', '{', '}', ':', '?']));
    match is_special {
        false => text.to_owned(),
        true if text.contains(['"', '\\']) => format!("'{}'", text.replace('\'', "''")),
        true => double_quoted(text),
    }
}

fn double_quoted(text: &str) -> String {
    let mut out = String::from('"');
    for c in text.chars() {
        match c {
            '"' | '\\' | '\n' | '\r' | '\t' => out.extend(c.escape_default()),
            c if needs_escape(c) => out.push_str(&format!("\\u{:04X}", u32::from(c))),
            c => out.push(c),
        }
    }
    out + "\""
}
