//! What the text of a project tells before it is run: which variables are worth watching, and where calls stand.
//!
//! The text only proposes. Whether a variable is read, and who set it, is what CMake then logs.

use super::{Place, source};
use crate::platform::slashed;
use std::collections::{BTreeMap, BTreeSet, HashSet};
use std::path::{Path, PathBuf};

/// The commands that take the names of variables as bare words.
const READERS: [&str; 5] = ["if", "elseif", "while", "foreach", "list"];
/// What those commands take besides, and the variables that CMake sets itself.
const NO_RESULTS: &str = "NOT AND DEFINED EXISTS TARGET COMMAND POLICY MATCHES IN_LIST EQUAL LESS GREATER STREQUAL \
    TRUE FALSE OFF YES LISTS ITEMS RANGE APPEND PREPEND INSERT GET FIND LENGTH SORT FILTER REGEX WIN32 UNIX APPLE \
    LINUX MSVC MINGW MSYS CYGWIN ANDROID IOS XCODE BORLAND WATCOM QUIET REQUIRED BUILD_SHARED_LIBS";
const NO_RESULTS_START: [&str; 9] = [
    "CMAKE_", "PROJECT_", "CPACK_", "CTEST_", "MSVC_", "ARG", "VERSION_", "REMOVE_", "_",
];

#[derive(Debug, Default)]
pub(super) struct Scan {
    /// The variables that the project reads, and that a lookup may set.
    pub watched: BTreeSet<String>,
    /// What follows the package's name in the names that it composes, as in `${${name}_LIBRARIES}`.
    pub endings: BTreeSet<String>,
    /// The find commands that it tests for a wrapper, as in `if(NOT COMMAND _find_library)`.
    pub guarded: BTreeSet<String>,
    /// The targets of packages that it tests for, as in `if(TARGET Zed::extra)`.
    pub tested_targets: BTreeSet<String>,
    /// The first call of each find command and of `FetchContent_Declare` with each name.
    pub named: BTreeMap<(String, String), Place>,
}

/// The files of a project, without hidden directories, build directories and installs of CMake.
pub(super) fn files(source: &Path) -> impl Iterator<Item = PathBuf> {
    let is_source = |entry: &walkdir::DirEntry| {
        entry.depth() == 0 || !entry.file_type().is_dir() || !is_aside(entry.path())
    };
    let entries = walkdir::WalkDir::new(source).sort_by_file_name();
    let entries = entries.into_iter().filter_entry(is_source).flatten();
    entries
        .filter(|entry| !entry.file_type().is_dir())
        .map(walkdir::DirEntry::into_path)
}

pub(super) fn is_aside(directory: &Path) -> bool {
    let name = directory.file_name().unwrap_or_default().to_string_lossy();
    let marks = [
        "CMakeCache.txt",
        "CACHEDIR.TAG",
        "Modules/CMake.cmake",
        "conda-meta",
        "pyvenv.cfg",
    ];
    name.starts_with('.')
        || name.starts_with("cmconform-")
        || marks.iter().any(|mark| directory.join(mark).exists())
}

impl Scan {
    /// `scripts` are read as well, though they may lie elsewhere.
    pub fn of(source: &Path, scripts: &[PathBuf]) -> Self {
        let mut scan = Self::default();
        let (mut assigned, mut options, mut packages) =
            (HashSet::new(), HashSet::new(), HashSet::new());
        for path in files(source).chain(scripts.iter().cloned()) {
            let name = path.file_name().unwrap_or_default().to_string_lossy();
            let is_template = [".in", ".cmake", ".cmakein"]
                .iter()
                .any(|it| name.ends_with(it));
            if !is_template && name != "CMakeLists.txt" {
                continue;
            }
            let text = source::read(&path);
            scan.watched.extend(names_between(&text, "@", '@'));
            let defined = text.split("cmakedefine").skip(1);
            let defined =
                defined.map(|rest| leading_name(rest.trim_start_matches("01").trim_start()));
            scan.watched.extend(defined.map(str::to_owned));
            if name.ends_with("in") {
                scan.watched.extend(names_between(&text, "${", '}'));
                continue;
            }
            let answers_lookups = name.starts_with("Find") || name.ends_with("onfig.cmake");
            let file = slashed(path.strip_prefix(source).unwrap_or(&path));
            for call in source::calls(&text) {
                scan.note_reads(&call);
                let Some(first) = call.literal_name().map(str::to_owned) else {
                    continue;
                };
                match call.name.as_str() {
                    "set" | "foreach" if !answers_lookups => drop(assigned.insert(first)),
                    "option" | "cmake_dependent_option" => drop(options.insert(first)),
                    "find_package" | "pkg_check_modules" | "pkg_search_module" => {
                        packages.insert(first.to_ascii_lowercase());
                    }
                    "function" | "macro" => assigned.extend(call.words().map(str::to_owned)),
                    name if name.starts_with("find_") || name == "fetchcontent_declare" => {
                        let place = Place {
                            file: file.clone(),
                            line: call.line,
                        };
                        scan.named.entry((call.name, first)).or_insert(place);
                    }
                    _ => {}
                }
            }
        }
        scan.watched.retain(|name| {
            let is_of_package = stems(name).any(|stem| packages.contains(&stem));
            may_be_result(name)
                && !options.contains(name)
                && (is_of_package || !assigned.contains(name))
        });
        scan
    }

    fn note_reads(&mut self, call: &source::Call) {
        self.watched
            .extend(names_between(&call.arguments, "${", '}'));
        let is_reader = READERS.contains(&call.name.as_str());
        if is_reader {
            let words = call.arguments.split([' ', '(', ')']);
            self.watched
                .extend(words.filter(|it| is_name(it)).map(str::to_owned));
            let tested = call.arguments.split("TARGET ").skip(1);
            let tested = tested
                .filter_map(|rest| rest.trim_start_matches('"').split([' ', ')', '"']).next());
            let tested = tested.filter(|it| it.contains("::") && !it.contains('$'));
            self.tested_targets.extend(tested.map(str::to_owned));
            let guards = call.arguments.split("COMMAND _").skip(1);
            self.guarded
                .extend(guards.map(|rest| leading_name(rest).to_owned()));
        }
        for rest in call.arguments.split("}_").skip(1) {
            let ending = leading_name(rest);
            let is_read = rest[ending.len()..].starts_with('}');
            let is_upper = !ending.is_empty() && !ending.contains(char::is_lowercase);
            self.endings
                .extend((is_read && is_upper).then(|| ending.to_owned()));
        }
    }
}

/// What precedes each underscore of a variable's name, longest first and in lower case.
pub(super) fn stems(name: &str) -> impl Iterator<Item = String> {
    name.rmatch_indices('_')
        .map(|(at, _)| name[..at].to_ascii_lowercase())
}

fn may_be_result(name: &str) -> bool {
    // A project's local variables are in lower case, and many.
    name.len() > 1
        && name.contains(char::is_uppercase)
        && !NO_RESULTS_START.iter().any(|start| name.starts_with(start))
        && !NO_RESULTS.split(' ').any(|word| word == name)
        || name.contains('_') && name.starts_with(char::is_lowercase)
}

fn is_name(word: &str) -> bool {
    !word.is_empty() && leading_name(word) == word
}

fn leading_name(text: &str) -> &str {
    let is_in_name = |c: char| c.is_ascii_alphanumeric() || "_-+".contains(c);
    &text[..text.find(|c| !is_in_name(c)).unwrap_or(text.len())]
}

fn names_between(text: &str, start: &str, end: char) -> impl Iterator<Item = String> {
    text.match_indices(start).filter_map(move |(at, _)| {
        let rest = &text[at + start.len()..];
        let name = leading_name(rest);
        (!name.is_empty() && rest[name.len()..].starts_with(end)).then(|| name.to_owned())
    })
}
