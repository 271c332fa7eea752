use std::path::PathBuf;

use crate::session::query::Flags;
use crate::targets;
use crate::text::Text;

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
    pub(super) fn new(flags: &Flags) -> Self {
        let strings = |texts: &[Text]| texts.iter().map(Text::to_unicode).collect();
        let paths = |texts: &[Text]| texts.iter().map(Text::to_path).collect();
        let item = |item: &targets::LinkItem<Text>| match item {
            targets::LinkItem::File(file) => LinkItem::File(file.to_path()),
            targets::LinkItem::Name(name) => LinkItem::Name(name.to_unicode()),
            targets::LinkItem::Flag(flag) => LinkItem::Flag(flag.to_unicode()),
            targets::LinkItem::Framework { name, directory } => LinkItem::Framework {
                name: name.to_unicode(),
                directory: directory.as_ref().map(Text::to_path),
            },
        };
        Self {
            targets: strings(&flags.targets),
            include_directories: paths(&flags.include_directories),
            definitions: strings(&flags.definitions),
            compile_options: strings(&flags.compile_options),
            standard: flags.standard,
            link_directories: paths(&flags.link_directories),
            link_options: strings(&flags.link_options),
            link_items: flags.link_items.iter().map(item).collect(),
            cflags: strings(&flags.compile_words),
            libs: strings(&flags.link_words),
        }
    }
}
