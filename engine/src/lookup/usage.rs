use std::path::PathBuf;

use crate::targets::{self, Dialect};
use crate::text;

/// One thing to link.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum LinkItem {
    /// A library or object file, by its path.
    File(PathBuf),
    /// A library that the linker looks for by name.
    Name(String),
    /// An Apple framework.
    Framework {
        /// Its name, without `.framework`.
        name: String,
        /// The directory that holds it, unless the linker knows where to look.
        directory: Option<PathBuf>,
    },
    /// A flag that must keep its place among the libraries.
    Flag(String),
}

/// What it takes to use some targets and all that they depend on, for one configuration, with
/// generator expressions evaluated.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Usage {
    /// The targets that this is for.
    pub targets: Vec<String>,
    /// Where the headers are.
    pub include_directories: Vec<PathBuf>,
    /// `NAME` or `NAME=VALUE`.
    pub definitions: Vec<String>,
    /// Other compiler flags.
    pub compile_options: Vec<String>,
    /// The oldest standard of the language that will do, such as 17.
    pub standard: Option<u16>,
    /// Where the linker looks for libraries.
    pub link_directories: Vec<PathBuf>,
    /// Linker flags that go before the libraries.
    pub link_options: Vec<String>,
    /// What to link, in CMake's order. A static library may come more than once.
    pub link_items: Vec<LinkItem>,
    /// The compile settings as a compiler's arguments.
    pub cflags: Vec<String>,
    /// The link settings as a compiler's arguments.
    pub libs: Vec<String>,
}

impl Usage {
    pub(super) fn new(targets: &[String], usage: &targets::Usage, dialect: Dialect) -> Self {
        let path = |path: &String| text::to_path(path).into_owned();
        let texts = |texts: &[String]| texts.iter().map(|text| text::to_unicode(text)).collect();
        let item = |item: &targets::LinkItem| match item {
            targets::LinkItem::File(file) => LinkItem::File(path(file)),
            targets::LinkItem::Name(name) => LinkItem::Name(text::to_unicode(name)),
            targets::LinkItem::Flag(flag) => LinkItem::Flag(text::to_unicode(flag)),
            targets::LinkItem::Framework { name, directory } => LinkItem::Framework {
                name: text::to_unicode(name),
                directory: directory.as_ref().map(path),
            },
        };
        Self {
            targets: texts(targets),
            include_directories: usage
                .include_directories
                .iter()
                .map(|directory| path(&directory.path))
                .collect(),
            definitions: texts(&usage.definitions),
            compile_options: texts(&usage.compile_options),
            standard: usage.standard,
            link_directories: usage.link_directories.iter().map(path).collect(),
            link_options: texts(&usage.link_options),
            link_items: usage.link_items.iter().map(item).collect(),
            cflags: texts(&usage.compile_words(dialect)),
            libs: texts(&usage.link_words(dialect)),
        }
    }
}
