//! The build that CMake generates, in a form that does not depend on how a release spells it.

use super::{Aspect, Checks, Place, Places, codemodel, generated};
use crate::error::Result;
use crate::platform::{real_path, slashed};
use std::collections::{BTreeMap, HashMap, HashSet};
use std::fmt;
use std::path::Path;

/// Each list is in the order of the command line, and names a file by its identity.
pub(crate) type Items = BTreeMap<Aspect, Vec<String>>;

/// A part of a build: what a target compiles in one language, what it links, or one configured file.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Unit {
    /// The target or the file. Empty for the project as a whole.
    pub name: String,
    /// Empty unless the generator has several.
    pub configuration: String,
    pub language: String,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Build {
    pub units: BTreeMap<Unit, Items>,
    /// The compile flags that come from CMake's own knowledge of the compiler, and not from the project or a package.
    pub own_compile_flags: HashSet<String>,
    pub own_link_flags: HashSet<String>,
    /// The modules in which this release describes the compiler and the platform.
    pub(super) own_text: String,
    /// The options and paths that the modules of this release spell out.
    pub own_words: HashSet<String>,
    /// The `-std=` flags that say what the compiler does anyway.
    pub default_standards: Vec<String>,
    /// The items that a file from outside the project added, as with `add_definitions`.
    pub(super) foreign: HashMap<String, Foreign>,
}

#[derive(Clone, Debug)]
pub(super) struct Foreign {
    pub file: String,
    /// The command or variable by which it did so.
    pub means: String,
    /// The project's `find_package` that ran the file, if one did.
    pub lookup: Option<Place>,
}

impl Build {
    /// `None` if the subject generated nothing. `asked` are the words of the variables that hold flags.
    pub(super) fn read(
        directory: &Path,
        places: &Places,
        checks: &Checks,
        asked: &HashSet<&str>,
    ) -> Result<Option<Self>> {
        let Some(mut build) = codemodel::read(directory, places, checks, asked)? else {
            return Ok(None);
        };
        generated::add(&mut build, directory, places);
        build.settle_toolchain(places, checks);
        let defaults = checks.of_compilers("STANDARD_COMPUTED_DEFAULT").into_iter();
        build.default_standards = defaults
            .map(|(language, year)| {
                format!("-std=gnu{}{year}", if language == "C" { "" } else { "++" })
            })
            .collect();
        Ok(Some(build))
    }

    /// Names each compiler in one way, and leaves out the other programs that CMake chose by itself.
    fn settle_toolchain(&mut self, places: &Places, checks: &Checks) {
        let own = HashSet::<_>::from_iter(checks.programs().map(|it| places.identity(it)));
        for items in self
            .units
            .values_mut()
            .filter_map(|it| it.get_mut(&Aspect::Programs))
        {
            items.retain(|program| !own.contains(program));
        }
        // A compiler has many names, such as `cc`, and one file may stand for many compilers, as ccache does.
        let compilers = (checks.of_compilers("COMPILER").into_iter()).map(|(language, path)| {
            let mut versions = checks.of_compilers("COMPILER_VERSION").into_iter();
            let version = versions.find(|it| it.0 == language).unwrap_or_default().1;
            let file = real_path(path.as_ref()).map_or(path.clone(), |it| slashed(&it));
            (
                places.identity(&places.hide(&path)),
                format!("{} {version}", places.hide(&file)),
            )
        });
        let compilers = HashMap::<_, _>::from_iter(compilers);
        let tools = self
            .units
            .values_mut()
            .filter_map(|it| it.get_mut(&Aspect::Tools));
        for tool in tools.flatten() {
            *tool = compilers.get(tool).unwrap_or(tool).clone();
        }
    }

    pub(super) fn add(
        &mut self,
        unit: &Unit,
        aspect: Aspect,
        items: impl IntoIterator<Item = String>,
    ) {
        let mut items = items.into_iter().peekable();
        if items.peek().is_some() {
            let lists = self.units.entry(unit.clone()).or_default();
            lists.entry(aspect).or_default().extend(items);
        }
    }

    /// Every item of every target, but for the text of configured files.
    pub fn items(&self) -> impl Iterator<Item = (Aspect, &String)> {
        let lists = self
            .units
            .values()
            .flatten()
            .filter(|(aspect, _)| **aspect != Aspect::Text);
        lists.flat_map(|(aspect, items)| items.iter().map(|item| (*aspect, item)))
    }

    /// Whether the modules in which this release describes the tools have a flag.
    pub fn knows(&self, flag: &str) -> bool {
        let stem = flag.split(['=', ' ']).next().unwrap_or(flag);
        let stem =
            (stem.strip_prefix("-Wl,")).map_or(stem, |it| it.split(',').next().unwrap_or(it));
        self.own_text.contains(stem)
    }

    pub fn compiles_anything(&self) -> bool {
        self.units.keys().any(|unit| !unit.language.is_empty())
    }
}

impl Unit {
    pub(super) fn named(name: &str) -> Self {
        Self {
            name: name.to_owned(),
            ..Self::default()
        }
    }
}

impl fmt::Display for Unit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.configuration.as_str() {
            "" => f.write_str(&self.name),
            configuration => write!(f, "{} ({configuration})", self.name),
        }
    }
}

/// Turns the words of a compile or link command into items.
pub(super) struct Words<'a> {
    places: &'a Places,
    pub implicit_includes: HashSet<String>,
    pub implicit_link_directories: Vec<String>,
    identities: HashMap<String, String>,
}

impl<'a> Words<'a> {
    pub fn new(places: &'a Places, checks: &Checks) -> Self {
        let directories = |ending| {
            let lists = checks.of_compilers(ending);
            let items = lists
                .iter()
                .flat_map(|(_, list)| list.split_terminator(';'));
            Vec::from_iter(items.map(|it| places.identity(&places.hide(it))))
        };
        let mut implicit_includes = HashSet::from_iter(directories("IMPLICIT_INCLUDE_DIRECTORIES"));
        implicit_includes.insert("/usr/include".to_owned());
        Self {
            places,
            implicit_includes,
            implicit_link_directories: directories("IMPLICIT_LINK_DIRECTORIES"),
            identities: HashMap::new(),
        }
    }

    /// The identity of a path, with or without placeholders. Other text only gets its placeholders.
    pub fn name(&mut self, item: &str) -> String {
        if !self.identities.contains_key(item) {
            let identity = self.places.identity(&self.places.hide(item));
            self.identities.insert(item.to_owned(), identity);
        }
        self.identities[item].clone()
    }

    /// The file that the linker takes for `-l<name>`.
    pub fn library(&mut self, name: &str, directories: &[String]) -> Option<String> {
        let files = match name.strip_prefix(':') {
            Some(file) => vec![file.to_owned()],
            None => Vec::from(
                [".tbd", ".dylib", ".so", ".dll.a", ".a"].map(|it| format!("lib{name}{it}")),
            ),
        };
        let directories = directories.iter().chain(&self.implicit_link_directories);
        let mut paths =
            directories.flat_map(|it| files.iter().map(|file| self.places.locate(it).join(file)));
        let path = paths.find(|path| path.is_file())?;
        Some(self.name(&slashed(&path)))
    }

    /// Whether a flag names a directory that is searched anyway. Releases differ in whether pkg-config tells those.
    pub fn is_implied(&mut self, flag: &str) -> bool {
        let directory = flag.strip_prefix("-L").map(|it| self.name(it));
        directory.is_some_and(|it| {
            self.implicit_link_directories.contains(&it)
                || matches!(&*it, "/usr/lib" | "/usr/lib64")
        }) || self.compile_flag(flag).is_none()
    }

    /// What a flag of a compile command comes to. `None` for an include directory that is searched anyway.
    pub fn compile_flag(&mut self, flag: &str) -> Option<(Aspect, String)> {
        let value = |options: &[&str]| {
            options
                .iter()
                .find_map(|it| flag.strip_prefix(it))
                .map(str::trim_start)
        };
        let (aspect, item) = if let Some(directory) = value(&["-isystem", "-external:I"]) {
            (Aspect::SystemIncludes, self.name(directory))
        } else if let Some(directory) = value(&["-I"]) {
            (Aspect::Includes, self.name(directory))
        } else if let Some(definition) = value(&["-D"]) {
            (Aspect::Defines, self.places.hide(definition))
        } else if let Some(name) = value(&["-U"]) {
            (Aspect::Defines, format!("-U{name}"))
        } else {
            (Aspect::CompileOptions, self.places.hide(&respelt(flag)))
        };
        (!self.implicit_includes.contains(&item)).then_some((aspect, item))
    }
}

/// The usual spelling of a flag that has several.
pub(super) fn respelt(flag: &str) -> String {
    const DRAFTS: [(&str, &str); 9] = [
        ("++0x", "++11"),
        ("++1y", "++14"),
        ("++1z", "++17"),
        ("++2a", "++20"),
        ("++2b", "++23"),
        ("++2c", "++26"),
        ("1x", "11"),
        ("2x", "23"),
        ("89", "90"),
    ];
    match flag {
        "-flto=auto" => "-flto".to_owned(),
        _ if flag.starts_with("-std=") => DRAFTS
            .iter()
            .fold(flag.to_owned(), |it, (draft, year)| it.replace(draft, year)),
        _ => flag.to_owned(),
    }
}

/// Whether the next word of a command line belongs to this option.
pub(super) fn takes_value(option: &str) -> bool {
    const WITH_VALUE: [&str; 20] = [
        "-I",
        "-D",
        "-U",
        "-L",
        "-l",
        "-isystem",
        "-iquote",
        "-idirafter",
        "-include",
        "-imacros",
        "-isysroot",
        "-iframework",
        "-framework",
        "-arch",
        "-target",
        "-x",
        "-Xclang",
        "-Xlinker",
        "-Xcompiler",
        "-Xpreprocessor",
    ];
    WITH_VALUE.contains(&option)
}

/// Splits text as a shell would.
pub(super) fn shell_words(text: &str) -> Vec<String> {
    // On Windows a backslash separates names, and escapes nothing.
    let text = if cfg!(windows) {
        text.replace('\\', "/")
    } else {
        text.replace("\\x{", "\\\\x{")
    };
    shlex::split(&text).unwrap_or_else(|| vec![text.clone()])
}

/// The words of a command line, with each option and its value as one.
pub(super) fn flags(text: &str) -> Vec<String> {
    let mut flags: Vec<String> = Vec::new();
    for word in shell_words(text) {
        match flags.last_mut() {
            Some(option) if takes_value(option) => option.extend([" ", &word]),
            _ => flags.push(word),
        }
    }
    flags
}

/// The options and the absolute paths in some CMake code.
pub(super) fn options_and_paths(code: &str) -> impl Iterator<Item = &str> {
    let words = code.split(|c: char| c.is_whitespace() || "\"'();=,<>[]".contains(c));
    words.filter(|word| word.starts_with('-') || super::is_path(word))
}
