//! A [`Usage`] as a compiler's arguments.

use super::{LinkItem, Usage, without_repeats};

/// How a compiler spells its options.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Dialect {
    Gnu,
    Msvc,
}

impl Usage {
    pub(crate) fn compile_words(&self, dialect: Dialect) -> Vec<String> {
        let mut words: Vec<_> = self
            .definitions
            .iter()
            .map(|definition| format!("-D{definition}"))
            .collect();
        for directory in &self.include_directories {
            match dialect {
                Dialect::Gnu if directory.is_system => {
                    words.extend(["-isystem".to_owned(), directory.path.clone()])
                }
                _ => words.push(format!("-I{}", directory.path)),
            }
        }
        for directory in &self.framework_directories {
            if directory.is_system {
                words.extend(["-iframework".to_owned(), directory.path.clone()]);
            } else {
                words.push(format!("-F{}", directory.path));
            }
        }
        [
            words,
            self.language_options.clone(),
            self.compile_options.clone(),
        ]
        .concat()
    }

    pub(crate) fn link_words(&self, dialect: Dialect) -> Vec<String> {
        let mut words = self.link_options.clone();
        words.extend(without_repeats(self.link_items.iter().filter_map(
            |item| match item {
                LinkItem::Framework { directory, .. } => Some(format!("-F{}", directory.as_ref()?)),
                _ => None,
            },
        )));
        words.extend(self.link_directories.iter().map(|directory| match dialect {
            Dialect::Gnu => format!("-L{directory}"),
            Dialect::Msvc => format!("-LIBPATH:{directory}"),
        }));
        words.extend(
            self.runtime_directories
                .iter()
                .map(|directory| format!("-Wl,-rpath,{directory}")),
        );
        for item in &self.link_items {
            match (item, dialect) {
                (LinkItem::File(word) | LinkItem::Flag(word), _) => words.push(word.clone()),
                (LinkItem::Name(name), Dialect::Gnu) => words.push(format!("-l{name}")),
                (LinkItem::Name(name), Dialect::Msvc) => words.push(format!("{name}.lib")),
                (LinkItem::Framework { name, .. }, _) => {
                    words.extend(["-framework".to_owned(), name.clone()])
                }
            }
        }
        words.extend(
            self.dependency_directories
                .iter()
                .map(|directory| format!("-Wl,-rpath-link,{directory}")),
        );
        words
    }
}
