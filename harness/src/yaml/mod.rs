//! YAML as people save it, read into a tree whose scalars are the text that was typed.

mod decode;
mod parse;
#[cfg(test)]
mod tests;
mod write;

use crate::error::{Error, IoContext, Position, Result, closest};
use std::collections::HashSet;
use std::io::Read;
use std::path::{Path, PathBuf};
pub(crate) use write::Out;

/// The largest file that is read.
pub(crate) const MAX_BYTES: u64 = 4 << 20;

/// A value that is spelt as one of a fixed set of words.
pub(crate) trait Word: Copy + 'static {
    const ALL: &[Self];

    fn word(self) -> &'static str;

    fn from_word(word: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|value| value.word() == word)
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Node {
    pub kind: Kind,
    pub mark: Mark,
}

#[derive(Clone, Debug)]
pub(crate) enum Kind {
    /// Nothing at all, or an unquoted `~` or `null`, with its spelling.
    Null(String),
    Text(String),
    List(Vec<Node>),
    Map(Vec<(Node, Node)>),
}

/// A node's number in reading order, from which [`Document::position`] finds its place.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Mark(usize);

/// What is wrong with a node.
#[derive(Clone, Debug)]
pub(crate) struct Flaw {
    mark: Mark,
    message: String,
    fix: Option<String>,
}

pub(crate) type Checked<T> = Result<T, Flaw>;

impl Flaw {
    pub fn fix(mut self, fix: impl Into<String>) -> Self {
        self.fix = Some(fix.into());
        self
    }

    /// Suggests the likeliest of the `known` words, or else lists them.
    pub fn suggest(self, typed: &str, known: &[&str]) -> Self {
        match closest(typed, known.iter().copied()) {
            Some(word) => self.fix(format!("did you mean `{word}`?")),
            None => self.fix(format!("use one of: {}", known.join(", "))),
        }
    }
}

impl Mark {
    pub fn flaw(self, message: impl Into<String>) -> Flaw {
        Flaw {
            mark: self,
            // What it quotes from the file may hold anything.
            message: message.into().replace('\n', "\\n"),
            fix: None,
        }
    }
}

/// The decoded text of a file, which turns marks into places.
#[derive(Clone, Debug)]
pub(crate) struct Document {
    pub path: PathBuf,
    pub text: String,
}

impl Document {
    pub fn open(path: &Path) -> Result<Self> {
        // Opening a pipe would wait for ever.
        if !path.metadata().cannot("read", path)?.is_file() {
            return Err(Error::new("this is not a regular file").in_file(path));
        }
        let mut bytes = Vec::new();
        std::fs::File::open(path)
            .and_then(|file| file.take(MAX_BYTES + 1).read_to_end(&mut bytes))
            .cannot("read", path)?;
        Self::from_bytes(path, &bytes)
    }

    pub fn from_bytes(path: &Path, bytes: &[u8]) -> Result<Self> {
        if bytes.len() as u64 > MAX_BYTES {
            let limit = MAX_BYTES >> 20;
            return Err(
                Error::new(format!("the file is larger than the limit of {limit} MiB"))
                    .in_file(path),
            );
        }
        let text = decode::decode(bytes).map_err(|error| error.in_file(path))?;
        Ok(Self {
            path: path.to_owned(),
            text,
        })
    }

    /// Parses the text and hands its tree to `read`.
    pub fn read<T>(&self, read: impl FnOnce(&Node) -> Checked<T>) -> Result<T> {
        let mut root = parse::parse(&self.text).map_err(|error| error.in_file(&self.path))?;
        root.settle_keys()
            .and_then(|()| read(&root))
            .map_err(|flaw| self.error(flaw))
    }

    pub fn position(&self, mark: Mark) -> Option<Position> {
        parse::locate(&self.text, mark)
    }

    /// The place of a top-level key, or else the start of the file.
    pub fn position_of_key(&self, name: &str) -> Option<Position> {
        let find = |root: &Node| {
            Ok(root
                .entries()?
                .iter()
                .map(|(key, _)| key)
                .find(|key| key.text().is_ok_and(|key| key == name))
                .unwrap_or(root)
                .mark)
        };
        self.position(self.read(find).ok()?)
    }

    pub fn error(&self, flaw: Flaw) -> Error {
        let position = self
            .position(flaw.mark)
            .or(Some(Position { line: 1, column: 1 }));
        Error {
            message: flaw.message,
            file: Some(self.path.clone()),
            position,
            fix: flaw.fix,
        }
    }
}

impl Node {
    pub fn flaw(&self, message: impl Into<String>) -> Flaw {
        self.mark.flaw(message)
    }

    pub fn is_null(&self) -> bool {
        matches!(self.kind, Kind::Null(_))
    }

    pub fn text(&self) -> Checked<&str> {
        match &self.kind {
            Kind::Null(text) | Kind::Text(text) => Ok(text),
            Kind::List(_) => Err(self
                .flaw("expected text, found a list")
                .fix("quote text that starts with `[`")),
            Kind::Map(_) => Err(self
                .flaw("expected text, found a map")
                .fix("quote text that holds `: ` or starts with `{`")),
        }
    }

    /// The items of a list. A lone value is a list of one.
    pub fn items(&self) -> &[Node] {
        match &self.kind {
            Kind::List(items) => items,
            Kind::Null(text) if text.is_empty() => &[],
            _ => std::slice::from_ref(self),
        }
    }

    pub fn texts(&self) -> Checked<Vec<String>> {
        self.items()
            .iter()
            .map(|item| item.text().map(str::to_owned))
            .collect()
    }

    pub fn entries(&self) -> Checked<&[(Node, Node)]> {
        match &self.kind {
            Kind::Map(entries) => Ok(entries),
            Kind::Null(_) => Ok(&[]),
            Kind::Text(_) => Err(self
                .flaw("expected a map, found text")
                .fix("write `key: value`, with a space after the colon")),
            Kind::List(_) => Err(self
                .flaw("expected a map, found a list")
                .fix("write `key: value` lines, without dashes")),
        }
    }

    /// The entries of a map that may hold only the `known` keys.
    pub fn fields(&self, known: &[&str]) -> Checked<Fields<'_>> {
        let entries = self.entries()?;
        for (key, _) in entries {
            let name = key.text()?;
            if !known.contains(&name) {
                return Err(key
                    .flaw(format!("unknown key `{name}`"))
                    .suggest(name, known));
            }
        }
        Ok(Fields {
            mark: self.mark,
            entries,
        })
    }

    pub fn boolean(&self) -> Checked<bool> {
        match self.text()?.to_ascii_lowercase().as_str() {
            "true" | "yes" | "on" => Ok(true),
            "false" | "no" | "off" => Ok(false),
            other => Err(self.flaw(format!("expected true or false, found `{other}`"))),
        }
    }

    pub fn word<W: Word>(&self) -> Checked<W> {
        let typed = self.text()?;
        W::from_word(typed).ok_or_else(|| {
            let known: Vec<_> = W::ALL.iter().map(|value| value.word()).collect();
            self.flaw(format!("unknown value `{typed}`"))
                .suggest(typed, &known)
        })
    }

    pub fn words<W: Word>(&self) -> Checked<Vec<W>> {
        self.items().iter().map(Node::word).collect()
    }

    /// Refuses repeated keys, and replaces each `<<` key by the entries that it merges in.
    fn settle_keys(&mut self) -> Checked<()> {
        let entries = match &mut self.kind {
            Kind::List(items) => return items.iter_mut().try_for_each(Node::settle_keys),
            Kind::Map(entries) => entries,
            _ => return Ok(()),
        };
        entries
            .iter_mut()
            .try_for_each(|(_, value)| value.settle_keys())?;
        let mut seen = HashSet::new();
        for (key, _) in entries.iter() {
            let name = key.text()?;
            if !seen.insert(name) {
                return Err(key
                    .flaw(format!("the key `{name}` is repeated"))
                    .fix("remove one of the two, or join their values"));
            }
        }
        let is_merge = |(key, value): &(Node, Node)| {
            matches!(key.text(), Ok("<<"))
                && value
                    .items()
                    .iter()
                    .all(|item| matches!(item.kind, Kind::Map(_)))
        };
        if let Some(at) = entries.iter().position(is_merge) {
            let mut merged = Vec::new();
            for source in entries[at].1.items() {
                for entry in source.entries()? {
                    if seen.insert(entry.0.text()?) {
                        merged.push(entry.clone());
                    }
                }
            }
            entries.splice(at..=at, merged);
        }
        Ok(())
    }
}

/// A map whose keys are all known.
pub(crate) struct Fields<'a> {
    mark: Mark,
    entries: &'a [(Node, Node)],
}

impl<'a> Fields<'a> {
    pub fn get(&self, name: &str) -> Option<&'a Node> {
        self.entries
            .iter()
            .find(|(key, _)| key.text().is_ok_and(|key| key == name))
            .map(|(_, value)| value)
    }

    pub fn require(&self, name: &str) -> Checked<&'a Node> {
        self.get(name)
            .ok_or_else(|| self.mark.flaw(format!("the key `{name}` is missing")))
    }

    /// The value of `name` as `read` sees it, or the default if the key is absent.
    pub fn read<T: Default>(
        &self,
        name: &str,
        read: impl FnOnce(&'a Node) -> Checked<T>,
    ) -> Checked<T> {
        self.get(name).map_or_else(|| Ok(T::default()), read)
    }

    pub fn text(&self, name: &str) -> Checked<Option<String>> {
        self.read(name, |node| Ok(Some(node.text()?.to_owned())))
    }
}
