//! What the user asks, as a case that runs on this machine's own files.

use super::recorder::Touched;
use super::results::lookup;
use crate::case::{Action, Case, Command, Fails, Need, PackageRegistry, Settings, Step};
use crate::error::{Error, IoContext, Result, closest};
use crate::observation::cache_file;
use crate::plan::first_argument;
use crate::platform::Platform;
use crate::project::source;
use crate::releases::on_path;
use crate::yaml::Word;
use std::collections::HashSet;
use std::ffi::OsString;
use std::path::{Path, PathBuf};

/// Parts of the names of those `CMAKE_` cache entries that a lookup can see.
const LOOKUP_WORDS: [&str; 9] = [
    "FIND",
    "_PATH",
    "PREFIX",
    "SYSROOT",
    "TOOLCHAIN_FILE",
    "SYSTEM_NAME",
    "ARCHITECTURE",
    "POLICY",
    "INCLUDES",
];
const DIRECTORY_ENDINGS: [&str; 6] = ["_PATH", "_DIR", "_ROOT", "_FILE", "_PREFIX", "SYSROOT"];

#[derive(Debug)]
pub(crate) struct Request<'a> {
    /// The command and its arguments, or the whole call as one word.
    pub call: Vec<String>,
    /// Cache entries, as they follow `-D`.
    pub definitions: &'a [String],
    pub toolchain: Option<&'a Path>,
    /// A build directory whose cache and languages are the start.
    pub build: Option<&'a Path>,
    pub languages: &'a [String],
    pub minimum: Option<&'a str>,
    pub observe: &'a [String],
}

impl Request<'_> {
    pub fn to_case(&self) -> Result<Case> {
        let spelt = |name: &String| {
            if ["c", "cxx", "none"].contains(&name.as_str()) {
                name.to_uppercase()
            } else {
                name.clone()
            }
        };
        let mut case = Case {
            minimum: self.minimum.map(str::to_owned),
            languages: self.languages.iter().map(spelt).collect(),
            ..on_this_machine(
                self.action()?,
                self.observe,
                std::env::vars_os().filter_map(texts),
            )
        };
        match self.build {
            Some(build) => read_build(build, &mut case)?,
            None if case.languages.is_empty() => case.languages = languages_with_compilers(),
            None => {}
        }
        case.languages.retain(|language| language != "NONE");
        for definition in self.definitions {
            let (name, value) = definition
                .split_once('=')
                .filter(|(name, _)| !name.is_empty())
                .ok_or_else(|| {
                    Error::new(format!(
                        "-D takes VAR=VALUE or VAR:TYPE=VALUE, not `{definition}`"
                    ))
                })?;
            define(&mut case.setup.cache, name, value);
        }
        if let Some(file) = self.toolchain {
            std::fs::File::open(file).cannot("read the toolchain file", file)?;
            define(
                &mut case.setup.cache,
                "CMAKE_TOOLCHAIN_FILE",
                &std::path::absolute(file)?.to_string_lossy(),
            );
        }
        Ok(case)
    }

    fn action(&self) -> Result<Action> {
        let (first, rest) = self
            .call
            .split_first()
            .ok_or_else(|| Error::new("name a find command"))?;
        let (name, arguments) = match (first.trim().split_once(['(', ' ']), rest) {
            (Some((name, text)), []) => {
                let text = text.trim().trim_start_matches('(');
                (
                    name,
                    if first.contains('(') {
                        text.strip_suffix(')').unwrap_or(text)
                    } else {
                        text
                    }
                    .to_owned(),
                )
            }
            _ => (
                first.as_str(),
                rest.iter()
                    .map(|word| argument(word))
                    .collect::<Vec<_>>()
                    .join(" "),
            ),
        };
        let full = format!("find_{}", name.to_lowercase().trim_start_matches("find_"));
        let command = Command::from_word(&full).ok_or_else(|| {
            let error = Error::new(format!("`{name}` is not a find command"));
            match closest(&full, Command::ALL.iter().map(|command| command.word())) {
                Some(word) => error.fix(format!("did you mean `{word}`?")),
                None => error.fix(
                    "start with find_package, find_library, find_file, find_path or find_program",
                ),
            }
        })?;
        let (least, example) = if command == Command::Package {
            (1, "ZLIB")
        } else {
            (2, "RESULT name")
        };
        if arguments.split_whitespace().count() < least {
            return Err(Error::new(format!("{command} lacks arguments"))
                .fix(format!("give them as in CMake: {command} {example}")));
        }
        Ok(Action::Find(command, arguments))
    }
}

/// A case that makes one lookup among this machine's own files.
pub(super) fn on_this_machine(
    lookup: Action,
    observe: &[String],
    variables: impl Iterator<Item = (String, String)>,
) -> Case {
    let mut case = Case {
        title: "A captured lookup".to_owned(),
        needs: vec![Need::Machine],
        steps: vec![Step {
            observe: observe.to_vec(),
            fails: Fails::Maybe,
            ..Step::new(lookup)
        }],
        ..Case::default()
    };
    case.setup.env = environment(variables);
    let packages = user_packages();
    case.packages
        .extend((!packages.is_empty()).then_some((PackageRegistry::User, packages)));
    case
}

fn texts((name, value): (OsString, OsString)) -> Option<(String, String)> {
    Some((name.into_string().ok()?, value.into_string().ok()?))
}

fn languages_with_compilers() -> Vec<String> {
    let compilers = [
        ("C", "CC", ["cc", "gcc", "clang"]),
        ("CXX", "CXX", ["c++", "g++", "clang++"]),
    ];
    let present = compilers.iter().filter(|(_, variable, names)| {
        std::env::var_os(variable).is_some() || names.iter().any(|name| on_path(name).is_some())
    });
    present
        .map(|(language, ..)| (*language).to_owned())
        .collect()
}

/// Whether a lookup can see this variable of CMake's.
pub(super) fn is_for_lookups(name: &str) -> bool {
    LOOKUP_WORDS.iter().any(|word| name.contains(word))
}

/// One word of the command line as CMake source.
pub(super) fn argument(word: &str) -> String {
    let word = at_home(word);
    if word.is_empty() || word.contains(|c: char| c.is_whitespace() || "()#\"\\".contains(c)) {
        format!("\"{}\"", word.replace('\\', "\\\\").replace('"', "\\\""))
    } else {
        word
    }
}

/// CMake runs with another home, so that it cannot clean up the user's package registry.
fn at_home(path: &str) -> String {
    match (path.strip_prefix("~/"), std::env::home_dir()) {
        (Some(rest), Some(home)) => home.join(rest).to_string_lossy().into_owned(),
        _ => path.to_owned(),
    }
}

/// `name` may have a type, and replaces an earlier entry of any type.
fn define(cache: &mut Settings, name: &str, value: &str) {
    let bare = bare_name(name);
    let item = |item: &str| {
        let item = at_home(item);
        let is_path = DIRECTORY_ENDINGS
            .iter()
            .any(|ending| bare.ends_with(ending))
            && Path::new(&item).exists();
        match std::path::absolute(&item) {
            Ok(absolute) if is_path && Path::new(&item).is_relative() => {
                absolute.to_string_lossy().into_owned()
            }
            _ => item,
        }
    };
    cache.retain(|other, _| bare_name(other) != bare);
    cache.insert(name.to_owned(), value.split(';').map(item).collect());
}

pub(super) fn bare_name(name: &str) -> &str {
    name.split_once(':').map_or(name, |(name, _)| name)
}

fn read_build(directory: &Path, case: &mut Case) -> Result<()> {
    let file = directory.join("CMakeCache.txt");
    let bytes = std::fs::read(&file).cannot("read the cache", &file)?;
    let infers_languages = case.languages.is_empty();
    for entry in cache_file::entries(&String::from_utf8_lossy(&bytes)) {
        let language = ["C", "CXX"]
            .into_iter()
            .find(|language| entry.name == format!("CMAKE_{language}_COMPILER"));
        case.languages
            .extend(language.filter(|_| infers_languages).map(str::to_owned));
        let is_seen =
            !entry.name.starts_with("CMAKE_") || language.is_some() || is_for_lookups(entry.name);
        match entry.kind {
            "INTERNAL" | "STATIC" => {}
            _ if !is_seen => {}
            "UNINITIALIZED" => define(&mut case.setup.cache, entry.name, entry.value),
            kind => define(
                &mut case.setup.cache,
                &format!("{}:{kind}", entry.name),
                entry.value,
            ),
        }
    }
    Ok(())
}

fn environment(variables: impl Iterator<Item = (String, String)>) -> Settings {
    let mut environment: Settings = variables
        .filter(|(name, _)| !matches!(name.as_str(), "HOME" | "TMPDIR" | "CMAKE_GENERATOR"))
        .map(|(name, value)| {
            (
                name,
                value
                    .split(Platform::host().list_separator())
                    .map(at_home)
                    .collect(),
            )
        })
        .collect();
    environment.sort_keys();
    environment
}

/// Keeps the variables that CMake reads by itself, or that some file which was read names.
pub(super) fn drop_unrelated_environment(case: &mut Case, touched: &Touched) {
    let text = case
        .code()
        .chain(touched.texts())
        .collect::<Vec<_>>()
        .join("\n");
    let calls = case.code().chain(touched.texts()).flat_map(source::calls);
    let of_calls =
        calls.filter(|call| matches!(call.name.as_str(), "find_package" | "find_dependency"));
    let own = lookup(case).map(|(_, arguments)| first_argument(arguments).to_lowercase());
    let words: HashSet<_> = of_calls
        .filter_map(|call| Some(call.literal_name()?.to_lowercase()))
        .chain(own)
        .collect();
    let names_a_package = |name: &str| {
        let package = name
            .strip_suffix("_ROOT")
            .or_else(|| name.strip_suffix("_DIR"));
        package.is_some_and(|package| words.contains(package.to_lowercase().as_str()))
    };
    case.setup.env.retain(|name, _| {
        matches!(name.as_str(), "PATH" | "LIB" | "INCLUDE")
            || ["CMAKE_", "PKG_CONFIG"]
                .iter()
                .any(|start| name.starts_with(start))
            || names_a_package(name)
            || [format!("ENV{{{name}}}"), format!("ENV {name}")]
                .iter()
                .any(|mention| text.contains(mention))
    });
}

fn user_packages() -> Settings {
    let entries = |directory: PathBuf| std::fs::read_dir(directory).into_iter().flatten().flatten();
    let registry = std::env::home_dir().map(|home| home.join(".cmake/packages"));
    let package = |package: std::fs::DirEntry| {
        let texts =
            entries(package.path()).filter_map(|entry| std::fs::read_to_string(entry.path()).ok());
        let paths: Vec<_> = texts
            .filter_map(|text| Some(text.lines().next()?.to_owned()))
            .collect();
        Some((package.file_name().into_string().ok()?, paths))
            .filter(|(_, paths)| !paths.is_empty())
    };
    registry
        .into_iter()
        .flat_map(entries)
        .filter_map(package)
        .collect()
}
