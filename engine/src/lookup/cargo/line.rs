//! What a link line means, whichever way its flags spell it.

use std::path::{Path, PathBuf};

use super::library::Kind;
use crate::lookup::{LinkItem, Usage};

/// Linker flags that ask for what rustc does anyway, or that the order of the inputs covers.
#[rustfmt::skip]
const NEEDLESS: [&str; 7] = ["--as-needed", "-pthread", "-pthreads", "-fPIC", "-fPIE", "--end-group", "-)"];

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Source {
    File(PathBuf),
    /// As after `-l`, so that a colon starts a whole file name.
    Name(String),
    Framework(String),
}

/// How the linker is told to take a library.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Mode {
    pub(super) is_whole: bool,
    pub(super) is_static: bool,
}

#[derive(Debug, Default, PartialEq)]
pub(super) struct Line {
    pub(super) inputs: Vec<(Source, Mode)>,
    pub(super) directories: Vec<PathBuf>,
    pub(super) framework_directories: Vec<PathBuf>,
    pub(super) run_path: Vec<PathBuf>,
    /// Where the libraries that shared ones need are, besides the run path.
    pub(super) dependency_directories: Vec<PathBuf>,
    /// Symbols to be linked though nothing refers to them.
    pub(super) undefined: Vec<String>,
    pub(super) has_group: bool,
    pub(super) wants_threads: bool,
    pub(super) wants_open_mp: bool,
    /// What cargo has no directive for, as a compiler's arguments.
    pub(super) flags: Vec<String>,
}

enum Word<'a> {
    /// For the compiler's driver, or for Microsoft's linker.
    Plain(&'a str),
    /// From `-Wl,` or `-Xlinker`.
    Wrapped(&'a str),
    Item(&'a LinkItem),
}

fn words(usage: &Usage) -> Vec<Word<'_>> {
    let options = usage.link_options.iter().map(|flag| Word::Plain(flag));
    let items = usage.link_items.iter().map(|item| match item {
        LinkItem::Flag(flag) => Word::Plain(flag),
        other => Word::Item(other),
    });
    let (mut given, mut words) = (options.chain(items), Vec::new());
    while let Some(word) = given.next() {
        match word {
            Word::Plain("-Xlinker") => words.extend(given.next().map(|next| match next {
                Word::Plain(text) => Word::Wrapped(text),
                other => other,
            })),
            Word::Plain(text) if text.starts_with("-Wl,") => {
                words.extend(text.split(',').skip(1).map(Word::Wrapped));
            }
            other => words.push(other),
        }
    }
    words
}

struct Reader<'a> {
    rest: std::iter::Peekable<std::vec::IntoIter<Word<'a>>>,
    line: Line,
    mode: Mode,
    saved_modes: Vec<Mode>,
}

impl Line {
    pub(super) fn of(usage: &Usage) -> Self {
        let mut reader = Reader {
            rest: words(usage).into_iter().peekable(),
            line: Self::default(),
            mode: Mode::default(),
            saved_modes: Vec::new(),
        };
        while let Some(word) = reader.rest.next() {
            match word {
                Word::Item(item) => reader.add_item(item),
                Word::Plain(text) | Word::Wrapped(text) if reader.understands(text) => {}
                Word::Plain(text) => reader.line.flags.push(text.to_owned()),
                Word::Wrapped(text) if text.contains(',') => {
                    (reader.line.flags).extend(["-Xlinker".to_owned(), text.to_owned()]);
                }
                Word::Wrapped(text) => reader.line.flags.push(format!("-Wl,{text}")),
            }
        }
        let mut line = reader.line;
        line.directories.extend_from_slice(&usage.link_directories);
        line
    }
}

impl<'a> Reader<'a> {
    fn add(&mut self, source: Source) {
        self.line.inputs.push((source, self.mode));
    }

    fn add_item(&mut self, item: &LinkItem) {
        match item {
            LinkItem::File(file) => self.add(Source::File(file.clone())),
            LinkItem::Name(name) => self.add(Source::Name(name.clone())),
            LinkItem::Framework { name, directory } => {
                self.line.framework_directories.extend(directory.clone());
                self.add(Source::Framework(name.clone()));
            }
            LinkItem::Flag(flag) => self.line.flags.push(flag.clone()),
        }
    }

    fn add_whole(&mut self, library: &str) {
        let source = if library.contains('/') {
            Source::File(library.into())
        } else {
            Source::Name(library.trim_end_matches(".lib").to_owned())
        };
        let mode = Mode {
            is_whole: true,
            is_static: true,
        };
        self.line.inputs.push((source, mode));
    }

    /// The value of the option `word`, if it is one of `spellings`. A spelling that ends in a blank
    /// takes the next word, and any other the rest of this one.
    fn value(&mut self, word: &'a str, spellings: &[&str]) -> Option<&'a str> {
        let is_separate = |spelling: &&str| spelling.strip_suffix(' ') == Some(word);
        if spellings.iter().any(is_separate) {
            return match self.rest.next_if(|next| !matches!(next, Word::Item(_)))? {
                Word::Plain(value) | Word::Wrapped(value) => Some(value),
                Word::Item(_) => None,
            };
        }
        spellings.iter().find_map(|spelling| {
            let (start, value) = word.split_at_checked(spelling.len())?;
            // Microsoft's options start with either sign, in either case.
            let is_microsoft = spelling.starts_with('/')
                && start.starts_with(['/', '-'])
                && start[1..].eq_ignore_ascii_case(&spelling[1..]);
            (start == *spelling || is_microsoft).then_some(value)
        })
    }

    fn understands(&mut self, word: &'a str) -> bool {
        self.line.wants_threads |= word.starts_with("-pthread");
        match word {
            "--whole-archive" | "-whole-archive" => self.mode.is_whole = true,
            "--no-whole-archive" | "-no-whole-archive" => self.mode.is_whole = false,
            "-Bstatic" | "-dn" => self.mode.is_static = true,
            "-Bdynamic" | "-dy" => self.mode.is_static = false,
            "--push-state" => self.saved_modes.push(self.mode),
            "--pop-state" => self.mode = self.saved_modes.pop().unwrap_or_default(),
            "--start-group" | "-(" => self.line.has_group = true,
            "-fopenmp" => self.line.wants_open_mp = true,
            _ if NEEDLESS.contains(&word) => {}
            _ => return self.understands_valued(word),
        }
        true
    }

    fn understands_valued(&mut self, word: &'a str) -> bool {
        let paths = |list: &'a str| list.split(':').map(PathBuf::from);
        if let Some(path) = self.value(word, &["/LIBPATH:", "-L ", "-L", "--library-path="]) {
            self.line.directories.push(path.into());
        } else if let Some(name) = self.value(word, &["-l ", "-l", "--library=", "/DEFAULTLIB:"]) {
            self.add(Source::Name(name.trim_end_matches(".lib").to_owned()));
        } else if let Some(name) = self.value(word, &["-fopenmp=lib"]) {
            self.add(Source::Name(name.to_owned()));
        } else if let Some(library) = self.value(word, &["-force_load ", "/WHOLEARCHIVE:"]) {
            self.add_whole(library);
        } else if let Some(name) = self.value(word, &["-framework "]) {
            self.add(Source::Framework(name.to_owned()));
        } else if let Some(path) = self.value(word, &["-F ", "-F"]) {
            self.line.framework_directories.push(path.into());
        } else if let Some(list) = self.value(word, &["-rpath ", "--rpath ", "-rpath=", "--rpath="])
        {
            self.line.run_path.extend(paths(list));
        } else if let Some(list) = self.value(word, &["-rpath-link ", "-rpath-link="]) {
            self.line.dependency_directories.extend(paths(list));
        } else if let Some(symbol) = self.value(word, &["-u ", "--undefined ", "--undefined="]) {
            self.line.undefined.push(symbol.to_owned());
        } else if is_library_path(word) {
            self.add(Source::File(word.into()));
        } else {
            return false;
        }
        true
    }
}

fn is_library_path(word: &str) -> bool {
    let is_absolute = word.starts_with('/') && !word.contains(':') || word.get(1..3) == Some(":/");
    is_absolute && Kind::of(Path::new(word)).is_some()
}

#[cfg(test)]
mod tests {
    use super::*;
    use rstest::rstest;

    fn line(flags: &str) -> Line {
        Line::of(&Usage {
            link_options: flags.split(' ').map(str::to_owned).collect(),
            ..Usage::default()
        })
    }

    #[rstest]
    #[case("-L/a")]
    #[case("-L /a")]
    #[case("-Wl,-L,/a")]
    #[case("-Xlinker -L -Xlinker /a")]
    #[case("-Wl,--library-path=/a")]
    #[case("-LIBPATH:/a")]
    #[case("/libpath:/a")]
    fn a_directory_in_any_spelling(#[case] flags: &str) {
        let expected = Line {
            directories: vec!["/a".into()],
            ..Line::default()
        };
        assert_eq!(line(flags), expected);
    }

    #[rstest]
    #[case("-Wl,--whole-archive /a/z.a -Wl,--no-whole-archive -lm")]
    #[case("-Wl,--push-state,--whole-archive,/a/z.a,--pop-state -lm")]
    #[case("-Wl,-force_load,/a/z.a -l m")]
    #[case("/WHOLEARCHIVE:/a/z.a /DEFAULTLIB:m.lib")]
    fn a_whole_archive_in_any_spelling(#[case] flags: &str) {
        let inputs = line(flags).inputs.into_iter();
        assert_eq!(
            Vec::from_iter(inputs.map(|(source, mode)| (source, mode.is_whole))),
            [
                (Source::File("/a/z.a".into()), true),
                (Source::Name("m".into()), false)
            ]
        );
    }

    #[test]
    fn other_flags_keep_their_order_and_their_values() {
        let line = line("-Wl,-z,now,--exclude-libs,libz.a -Xlinker a,b /IMPLIB:z.lib -L");
        let expected = "-Wl,-z -Wl,now -Wl,--exclude-libs -Wl,libz.a -Xlinker a,b /IMPLIB:z.lib -L";
        assert_eq!(line.flags.join(" "), expected);
        assert_eq!(line.inputs, []);
    }
}
