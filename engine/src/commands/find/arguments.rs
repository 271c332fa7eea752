//! Reads a call's arguments into a request.

use crate::lang::Interpreter;
use crate::release::change;
use crate::search::{Category, Options, Preference, environment_paths, registry::View};

/// Which of the four commands is running.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    File,
    Path,
    Library,
    Program,
}

impl Kind {
    pub(super) fn command(self) -> &'static str {
        match self {
            Self::File => "find_file",
            Self::Path => "find_path",
            Self::Library => "find_library",
            Self::Program => "find_program",
        }
    }

    fn category(self) -> Category {
        match self {
            Self::File | Self::Path => Category::Include,
            Self::Library => Category::Library,
            Self::Program => Category::Program,
        }
    }
}

/// What is read even when the variable is already set and the search is skipped.
pub(super) struct Call {
    pub(super) variable: String,
    pub(super) doc: Option<String>,
    pub(super) no_cache: bool,
    /// The other arguments, with each `ENV name` replaced by its entries.
    pub(super) words: Vec<String>,
}

impl Call {
    pub(super) fn read(cx: &Interpreter, arguments: &[String]) -> Result<Self, String> {
        let (mut words, mut doc, mut no_cache) = (Vec::new(), None, false);
        let mut rest = arguments.iter();
        while let Some(word) = rest.next() {
            match word.as_str() {
                "DOC" if doc.is_none() => doc = rest.next().cloned(),
                "NO_CACHE" if cx.has(change::NO_CACHE) => no_cache = true,
                "ENV" => words.extend(
                    rest.next()
                        .into_iter()
                        .flat_map(|name| environment_paths(cx, name)),
                ),
                _ => words.push(word.clone()),
            }
        }
        if arguments.len() < 2 || words.is_empty() {
            return Err("A result variable and a name to look for are needed.".into());
        }
        Ok(Self {
            variable: words.remove(0),
            doc,
            no_cache,
            words,
        })
    }
}

/// What to look for, and where.
pub(super) struct Request {
    pub(super) kind: Kind,
    pub(super) names: Vec<String>,
    /// The words at the start that the short signature turned into directories.
    pub(super) short_paths: Vec<String>,
    pub(super) names_per_dir: bool,
    pub(super) required: bool,
    pub(super) validator: Option<String>,
    pub(super) options: Options,
}

/// The list that a plain word is added to.
#[derive(Clone, Copy)]
enum List {
    Names,
    Hints,
    Paths,
    Suffixes,
    /// After a flag, words are dropped.
    None,
}

impl Request {
    pub(super) fn parse(cx: &Interpreter, kind: Kind, words: &[String]) -> Result<Self, String> {
        let mut parser = Parser {
            cx,
            request: Self {
                kind,
                names: Vec::new(),
                short_paths: Vec::new(),
                names_per_dir: false,
                required: false,
                validator: None,
                options: Options::new(cx, kind.category()),
            },
            list: List::Names,
            is_short: true,
            optional: false,
        };
        let mut words = words.iter().map(String::as_str);
        while let Some(word) = words.next() {
            match word {
                "REGISTRY_VIEW" if cx.has(change::REGISTRY_VIEW) => {
                    parser.registry_view(words.next())?
                }
                "VALIDATOR" if cx.has(change::VALIDATOR) => parser.validator(words.next())?,
                _ => parser.word(word)?,
            }
        }
        parser.finish()
    }

    pub(super) fn preference(&self) -> Preference {
        if self.kind == Kind::Program {
            self.options.app_bundles
        } else {
            self.options.frameworks
        }
    }

    /// The names that are tried together in each directory.
    pub(super) fn name_groups<'a, Name>(&self, names: &'a [Name]) -> std::slice::Chunks<'a, Name> {
        names.chunks(if self.names_per_dir { usize::MAX } else { 1 })
    }
}

struct Parser<'a> {
    cx: &'a Interpreter,
    request: Request,
    list: List,
    is_short: bool,
    optional: bool,
}

impl Parser<'_> {
    fn word(&mut self, word: &str) -> Result<(), String> {
        if let Some(list) = self.full_signature_keyword(word) {
            (self.list, self.is_short) = (list, false);
        } else if self.flag(word)? {
            self.list = List::None;
        } else {
            match self.list {
                List::Names => self.request.names.push(word.to_owned()),
                List::Hints => self.request.options.hints.push(word.to_owned()),
                List::Paths => self.request.options.paths.push(word.to_owned()),
                List::Suffixes => self.request.options.add_suffix(word),
                List::None => {}
            }
        }
        Ok(())
    }

    fn full_signature_keyword(&mut self, word: &str) -> Option<List> {
        match word {
            "NAMES" => return Some(List::Names),
            "HINTS" => return Some(List::Hints),
            "PATHS" => return Some(List::Paths),
            "PATH_SUFFIXES" => return Some(List::Suffixes),
            "REQUIRED" if self.cx.has(change::REQUIRED_KEYWORD) => self.request.required = true,
            "OPTIONAL" if self.cx.has(change::FIND_REQUIRED) => self.optional = true,
            _ => return None,
        }
        Some(List::None)
    }

    fn flag(&mut self, word: &str) -> Result<bool, String> {
        match word {
            "NAMES_PER_DIR" if self.request.options.category == Category::Include => {
                return Err("Only find_library and find_program take NAMES_PER_DIR.".into());
            }
            "NAMES_PER_DIR" => self.request.names_per_dir = true,
            "NO_SYSTEM_PATH" => self.request.options.default_steps = false,
            _ => return Ok(self.request.options.accept(self.cx, word)),
        }
        Ok(true)
    }

    fn registry_view(&mut self, view: Option<&str>) -> Result<(), String> {
        let view = view.and_then(View::parse);
        self.request.options.registry_view =
            view.ok_or_else(|| format!("REGISTRY_VIEW must be followed by {}.", View::CHOICES))?;
        Ok(())
    }

    fn validator(&mut self, name: Option<&str>) -> Result<(), String> {
        let name = name.ok_or("VALIDATOR must be followed by the name of a function.")?;
        if !self.cx.has_command(name) {
            return Err(format!("The VALIDATOR \"{name}\" is not defined."));
        }
        if self.is_known_as_macro(name) {
            return Err(format!(
                "The VALIDATOR \"{name}\" is a macro, and must be a function."
            ));
        }
        self.request.validator = Some(name.to_owned());
        Ok(())
    }

    /// Older releases go by the directory's list of macros, which a subdirectory does not inherit.
    fn is_known_as_macro(&self, name: &str) -> bool {
        if self.cx.has(change::ANY_MACRO_IS_NO_VALIDATOR) {
            return self.cx.is_macro(name);
        }
        let macros = self.cx.directory().properties.get("MACROS");
        macros.is_some_and(|macros| macros.split(';').any(|own| own.eq_ignore_ascii_case(name)))
    }

    fn finish(self) -> Result<Request, String> {
        let mut request = self.request;
        if request.required && self.optional {
            return Err("A search cannot be both REQUIRED and OPTIONAL.".into());
        }
        request.required |= !self.optional
            && self.cx.has(change::FIND_REQUIRED)
            && self.cx.is_on("CMAKE_FIND_REQUIRED");
        if self.is_short && !request.names.is_empty() {
            request.short_paths = request.names.split_off(1);
            request.options.paths.clone_from(&request.short_paths);
        }
        Ok(request)
    }
}
