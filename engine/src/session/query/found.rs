//! What a lookup leaves behind, taken out of the interpreter.

use std::collections::BTreeMap;

use super::{Kind, Linking};
use crate::lang::Interpreter;
use crate::targets::{Dialect, Flaw, LinkItem, Target, Usage};
use crate::text::Text;

/// What one call found.
#[derive(Clone, Debug)]
pub(crate) struct Part {
    pub(crate) kind: Kind,
    pub(crate) name: Text,
    pub(crate) is_found: bool,
    pub(crate) path: Option<Text>,
    pub(crate) version: Option<Text>,
}

pub(crate) struct Found {
    pub(crate) parts: Vec<Part>,
    pub(crate) variables: BTreeMap<Text, Text>,
    pub(crate) targets: Vec<ImportedTarget>,
    pub(crate) flaws: Vec<Flaw<Text>>,
    pub(crate) flags: Result<Flags, NoFlags>,
    pub(crate) files_read: Vec<Text>,
    pub(crate) environment_read: Vec<Text>,
}

pub(crate) struct ImportedTarget {
    pub(crate) name: Text,
    /// The value of `TYPE`.
    pub(crate) kind: &'static str,
    pub(crate) properties: BTreeMap<Text, Text>,
}

/// What it takes to use some targets.
pub(crate) struct Flags {
    pub(crate) targets: Vec<Text>,
    pub(crate) include_directories: Vec<Text>,
    pub(crate) definitions: Vec<Text>,
    pub(crate) compile_options: Vec<Text>,
    pub(crate) standard: Option<u16>,
    pub(crate) link_directories: Vec<Text>,
    pub(crate) link_options: Vec<Text>,
    pub(crate) link_items: Vec<LinkItem<Text>>,
    pub(crate) compile_words: Vec<Text>,
    pub(crate) link_words: Vec<Text>,
    pub(crate) linking: Linking,
}

pub(crate) enum NoFlags {
    NotFound(Part),
    /// There is no one target, or its flags cannot be worked out, for this reason.
    Unusable(Text),
}

pub(super) fn text(raw: impl AsRef<str>) -> Text {
    Text::from_raw(raw.as_ref().to_owned())
}

pub(super) fn texts(raw: impl IntoIterator<Item = impl AsRef<str>>) -> Vec<Text> {
    raw.into_iter().map(text).collect()
}

pub(super) fn text_map(raw: &BTreeMap<String, String>) -> BTreeMap<Text, Text> {
    raw.iter()
        .map(|(name, value)| (text(name), text(value)))
        .collect()
}

impl ImportedTarget {
    pub(super) fn new(target: &Target) -> Self {
        Self {
            name: text(&target.name),
            kind: target.kind.name(),
            properties: text_map(&target.properties),
        }
    }
}

impl Flags {
    pub(super) fn new(cx: &Interpreter, targets: Vec<Text>, usage: &Usage) -> Self {
        let dialect = if cx.is_on("MSVC") {
            Dialect::Msvc
        } else {
            Dialect::Gnu
        };
        let item = |item: &LinkItem| match item {
            LinkItem::File(file) => LinkItem::File(text(file)),
            LinkItem::Name(name) => LinkItem::Name(text(name)),
            LinkItem::Flag(flag) => LinkItem::Flag(text(flag)),
            LinkItem::Framework { name, directory } => LinkItem::Framework {
                name: text(name),
                directory: directory.as_ref().map(text),
            },
        };
        Self {
            targets,
            include_directories: texts(
                usage
                    .include_directories
                    .iter()
                    .map(|directory| &directory.path),
            ),
            definitions: texts(&usage.definitions),
            compile_options: texts(&usage.compile_options),
            standard: usage.standard,
            link_directories: texts(&usage.link_directories),
            link_options: texts(&usage.link_options),
            link_items: usage.link_items.iter().map(item).collect(),
            compile_words: texts(usage.compile_words(dialect)),
            link_words: texts(usage.link_words(dialect)),
            linking: Linking::new(cx, usage),
        }
    }
}
