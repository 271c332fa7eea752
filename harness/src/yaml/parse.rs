//! The only user of serde_yaml.
//!
//! serde_yaml gives a scalar's spelling only to a reader that already expects text, and a
//! place only with an error. So a first pass learns the shape, a second fetches the spelling of
//! numbers and the like, and a node is located by reading again and failing at it.

use super::decode::end_of;
use super::{Kind, Mark, Node};
use crate::error::{Error, Position, Result};
use serde::Deserialize;
use serde::de::{self, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};
use std::fmt;

const MAX_DEPTH: usize = 32;
/// Both count what aliases expand to.
const MAX_NODES: usize = 200_000;
const MAX_TEXT: usize = 16 << 20;
/// The scanner takes quadratic time over open brackets, so they are counted before it starts.
const MAX_OPEN_BRACKETS: usize = 500;

pub(super) fn parse(text: &str) -> Result<Node> {
    limit_brackets(text)?;
    let mut tally = Tally::default();
    let mut root = Shape {
        tally: &mut tally,
        depth: 0,
    }
    .deserialize(serde_yaml::Deserializer::from_str(text))
    .map_err(|error| explain(&error, text))?;
    let spelt_null = || {
        ["~", "null", "Null", "NULL"]
            .iter()
            .any(|null| text.contains(null))
    };
    if matches!(root.kind, Kind::List(_) | Kind::Map(_)) && (tally.has_typed_scalar || spelt_null())
    {
        Spelling(&mut root)
            .deserialize(serde_yaml::Deserializer::from_str(text))
            .map_err(|error| explain(&error, text))?;
    }
    Ok(root)
}

pub(super) fn locate(text: &str, mark: Mark) -> Option<Position> {
    let mut tally = Tally {
        stop_at: Some(mark),
        ..Tally::default()
    };
    let shape = Shape {
        tally: &mut tally,
        depth: 0,
    };
    position(
        &shape
            .deserialize(serde_yaml::Deserializer::from_str(text))
            .err()?,
    )
}

fn position(error: &serde_yaml::Error) -> Option<Position> {
    error.location().map(|at| Position {
        line: at.line(),
        column: at.column(),
    })
}

fn limit_brackets(text: &str) -> Result<()> {
    let mut open = 0_usize;
    for (at, byte) in text.bytes().enumerate() {
        match byte {
            b'[' | b'{' => open += 1,
            b']' | b'}' => open = open.saturating_sub(1),
            _ => {}
        }
        if open > MAX_OPEN_BRACKETS {
            let message = format!("nesting passes the limit of {MAX_OPEN_BRACKETS} open brackets");
            return Err(Error::new(message).at(Some(end_of(&text[..at]))));
        }
    }
    Ok(())
}

/// Restates a syntax error with the likely fix.
fn explain(error: &serde_yaml::Error, text: &str) -> Error {
    let message = error.to_string();
    if message.contains("more than one document") {
        let second = text
            .match_indices("\n---")
            .last()
            .map(|(at, _)| end_of(&text[..=at]));
        return Error::new("the file holds more than one YAML document")
            .at(second)
            .fix("give each its own file");
    }
    let at = position(error).unwrap_or(Position { line: 1, column: 1 });
    let line = text
        .lines()
        .nth(at.line.saturating_sub(1))
        .unwrap_or_default();
    let indent = &line[..line.len() - line.trim_start().len()];
    let cause = match message.split_once(OURS) {
        Some((_, ours)) => ours,
        None if message.contains("repetition limit") => "aliases expand past the limit",
        None => &message,
    };
    let error = Error::new(cause.split(" at line ").next().unwrap_or(cause)).at(Some(at));
    if message.contains(OURS) || message.contains("limit") {
        error
    } else if indent.contains('\t') {
        Error::new("this line is indented with a tab")
            .at(Some(at))
            .fix("indent with spaces")
    } else if let Some(space) = stray_no_break_space(text) {
        Error::new("a no-break space stands where YAML needs a plain one")
            .at(Some(end_of(&text[..space])))
            .fix("type the space again")
    } else if line.starts_with("```") {
        error.fix("remove the Markdown fence around the YAML")
    } else if message.contains("quoted scalar") && line.contains('\\') {
        error.fix(
            "in double quotes a backslash starts an escape: use single quotes, or forward slashes",
        )
    } else if message.contains("flow") && line.contains("${ROOT}") {
        error.fix("write $ROOT, without braces")
    } else if line.contains(": >") {
        error.fix("quote a value that starts with `>`, as in releases: \">=3.12\"")
    } else if message.contains("flow") {
        error.fix("close the bracket, and quote any value inside it that holds one of , [ ] { } :")
    } else {
        error.fix("check the indentation, and quote a value that holds `: ` or starts with a quote or a sign")
    }
}

/// The first one in an indentation, or after a key's colon or an item's dash.
fn stray_no_break_space(text: &str) -> Option<usize> {
    let mut spaces = text.match_indices('\u{A0}').map(|(at, _)| at);
    spaces.find(|at| {
        text[..*at].ends_with([':', '-']) || text[..*at].trim_end_matches(' ').ends_with('\n')
    })
}

/// Sets our own messages apart from the path that serde_yaml puts before them.
const OURS: &str = "\u{1}";

fn refuse<E: de::Error>(message: impl fmt::Display) -> E {
    E::custom(format_args!("{OURS}{message}"))
}

#[derive(Default)]
struct Tally {
    nodes: usize,
    text: usize,
    has_typed_scalar: bool,
    stop_at: Option<Mark>,
}

/// The first pass.
struct Shape<'a> {
    tally: &'a mut Tally,
    depth: usize,
}

impl Shape<'_> {
    fn enter<E: de::Error>(&mut self) -> Result<Mark, E> {
        let mark = Mark(self.tally.nodes);
        self.tally.nodes += 1;
        if self.tally.stop_at == Some(mark) {
            Err(refuse("located"))
        } else if self.depth > MAX_DEPTH {
            Err(refuse(format!(
                "nesting passes the limit of {MAX_DEPTH} levels"
            )))
        } else if self.tally.nodes > MAX_NODES || self.tally.text > MAX_TEXT {
            Err(refuse(format!(
                "with aliases expanded, the file passes the limit of {MAX_NODES} values or {} MiB",
                MAX_TEXT >> 20
            )))
        } else {
            Ok(mark)
        }
    }

    fn child(&mut self) -> Shape<'_> {
        Shape {
            tally: self.tally,
            depth: self.depth + 1,
        }
    }

    fn leaf<E: de::Error>(mut self, kind: Kind) -> Result<Node, E> {
        Ok(Node {
            mark: self.enter()?,
            kind,
        })
    }
}

impl<'de> DeserializeSeed<'de> for Shape<'_> {
    type Value = Node;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Node, D::Error> {
        deserializer.deserialize_any(self)
    }
}

macro_rules! typed_scalars {
    ($($visit:ident: $type:ty),*) => {$(
        fn $visit<E: de::Error>(self, _: $type) -> Result<Node, E> {
            self.tally.has_typed_scalar = true;
            self.leaf(Kind::Text(String::new()))
        }
    )*};
}

impl<'de> Visitor<'de> for Shape<'_> {
    type Value = Node;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("text, a list or a map")
    }

    typed_scalars!(
        visit_bool: bool, visit_i64: i64, visit_u64: u64, visit_i128: i128, visit_u128: u128, visit_f64: f64
    );

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Node, E> {
        self.tally.text += text.len();
        self.leaf(Kind::Text(text.to_owned()))
    }

    fn visit_unit<E: de::Error>(self) -> Result<Node, E> {
        self.leaf(Kind::Null(String::new()))
    }

    fn visit_none<E: de::Error>(self) -> Result<Node, E> {
        self.visit_unit()
    }

    fn visit_enum<A: de::EnumAccess<'de>>(self, _: A) -> Result<Node, A::Error> {
        Err(refuse(
            "a value that starts with `!` is a YAML tag; quote it",
        ))
    }

    fn visit_seq<A: SeqAccess<'de>>(mut self, mut access: A) -> Result<Node, A::Error> {
        let mark = self.enter()?;
        let mut items = Vec::new();
        while let Some(item) = access.next_element_seed(self.child())? {
            items.push(item);
        }
        Ok(Node {
            mark,
            kind: Kind::List(items),
        })
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut access: A) -> Result<Node, A::Error> {
        let mark = self.enter()?;
        let mut entries = Vec::new();
        while let Some(key) = access.next_key_seed(self.child())? {
            entries.push((key, access.next_value_seed(self.child())?));
        }
        Ok(Node {
            mark,
            kind: Kind::Map(entries),
        })
    }
}

/// The second pass: fills a known shape with its scalars as they were typed.
struct Spelling<'a>(&'a mut Node);

impl<'de> DeserializeSeed<'de> for Spelling<'_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        match &mut self.0.kind {
            Kind::Null(text) | Kind::Text(text) => {
                String::deserialize(deserializer).map(|typed| *text = typed)
            }
            Kind::List(_) | Kind::Map(_) => deserializer.deserialize_any(self),
        }
    }
}

impl<'de> Visitor<'de> for Spelling<'_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a list or a map")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut access: A) -> Result<(), A::Error> {
        if let Kind::List(items) = &mut self.0.kind {
            for item in items {
                access.next_element_seed(Spelling(item))?;
            }
        }
        Ok(())
    }

    fn visit_map<A: MapAccess<'de>>(self, mut access: A) -> Result<(), A::Error> {
        if let Kind::Map(entries) = &mut self.0.kind {
            for (key, value) in entries {
                access.next_entry_seed(Spelling(key), Spelling(value))?;
            }
        }
        Ok(())
    }
}
