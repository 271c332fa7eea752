//! What a finished configure found out about its compilers, so that an experiment need not ask again.

use super::cache_file;
use super::source;
use crate::platform::slashed;
use std::collections::BTreeSet;
use std::path::Path;

/// How the help of a cache entry starts that holds the result of a compiler check.
const CHECK_HELP: [&str; 2] = ["Have ", "Test "];

#[derive(Clone, Debug, Default)]
pub(crate) struct Checks {
    /// The files that describe the system and the compilers, by their paths in the build directory.
    files: Vec<(String, String)>,
    /// The cache entries of the compilers and their tools.
    tools: BTreeSet<String>,
    results: BTreeSet<String>,
}

impl Checks {
    pub(super) fn read(build: &Path, cache: &str) -> Self {
        let mut checks = Self::default();
        let described = walkdir::WalkDir::new(build.join("CMakeFiles"))
            .min_depth(2)
            .max_depth(2);
        for file in described.sort_by_file_name().into_iter().flatten() {
            let name = slashed(file.path().strip_prefix(build).unwrap_or(file.path()));
            if name.ends_with("Compiler.cmake") || name.ends_with("/CMakeSystem.cmake") {
                checks.files.push((name, source::read(file.path())));
            }
        }
        for entry in cache_file::entries(cache) {
            let line = format!("{}:{}={}\n", entry.name, entry.kind, entry.value);
            let is_tool = (entry.name.starts_with("CMAKE_") && entry.kind == "FILEPATH")
                || ["CMAKE_EXECUTABLE_FORMAT", "CMAKE_UNAME"].contains(&entry.name);
            if is_tool && !entry.name.contains("INCLUDE") {
                checks.tools.insert(line);
            } else if entry.kind == "INTERNAL"
                && CHECK_HELP.iter().any(|it| entry.help.starts_with(it))
            {
                checks.results.insert(line);
            }
        }
        checks
    }

    /// The programs that CMake itself found beside the compiler, such as `strip`.
    pub(super) fn programs(&self) -> impl Iterator<Item = &str> {
        (self.tools.iter()).filter_map(|line| Some(line.split_once('=')?.1.trim_end()))
    }

    /// The value that the description of each language's compiler gives to `CMAKE_<LANG>_<ending>`.
    pub(super) fn of_compilers(&self, ending: &str) -> Vec<(String, String)> {
        let setting = |line: &str| {
            let (name, value) = line.trim().strip_prefix("set(CMAKE_")?.split_once(' ')?;
            let language = name.strip_suffix(ending)?.strip_suffix('_')?;
            let value = value.trim_end_matches(')').trim_matches('"');
            Some((language.to_owned(), value.to_owned()))
        };
        let lines = self.files.iter().flat_map(|(_, text)| text.lines());
        lines.filter_map(setting).collect()
    }

    /// The files to start a build directory with. A check that came out otherwise in `other` is left to be made again.
    pub fn seed(&self, other: Option<&Self>) -> Vec<(String, String)> {
        let compilers = |checks: &Self| checks.of_compilers("COMPILER");
        let other = other.filter(|it| !it.files.is_empty()).unwrap_or(self);
        // A configure that stopped early may have left half of a description.
        let works = self.of_compilers("COMPILER_WORKS");
        if works.is_empty()
            || works.iter().any(|(_, it)| it.is_empty())
            || compilers(self) != compilers(other)
        {
            return Vec::new();
        }
        let mut cache = "CMAKE_PLATFORM_INFO_INITIALIZED:INTERNAL=1\n".to_owned();
        cache.extend(
            self.tools
                .iter()
                .chain(self.results.intersection(&other.results))
                .map(String::as_str),
        );
        [
            self.files.clone(),
            vec![("CMakeCache.txt".to_owned(), cache)],
        ]
        .concat()
    }
}
