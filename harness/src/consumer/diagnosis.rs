//! Reads the cause of a failure from what CMake or the build printed. Where that does not tell, there is none.

use super::{Check, Defect, Package, probe};
use crate::project::{Place, is_path};
use std::path::Path;

const QUOTED_LINES: usize = 12;
pub(super) const RELATIVE_CURE: &str = "export paths relative to the prefix ($<INSTALL_INTERFACE:…>, \
     @PACKAGE_…@), and dependencies as imported targets";

pub(super) struct Diagnosis {
    /// The check that it belongs to, if it keeps a target from linking.
    pub check: Check,
    why: String,
    cure: String,
}

fn diagnosis(check: Check, why: impl Into<String>, cure: impl Into<String>) -> Diagnosis {
    let (why, cure) = (why.into(), cure.into());
    Diagnosis { check, why, cure }
}

/// What a path that is gone follows in a message, and what it was to be.
const MISSING_PATHS: [(&str, &str); 10] = [
    ("includes non-existent path", "include directory"),
    ("references the file", "file"),
    ("File or directory", "path"),
    ("include could not find requested file:", "file"),
    ("include could not find load file:", "file"),
    ("Cannot find source file:", "source file"),
    ("Error: ", "file"),
    ("No rule to make target", "file"),
    ("ninja: error:", "file"),
    ("cannot find", "file"),
];

/// A message on one line, since CMake breaks lines anywhere.
pub(super) struct Words(String);

impl Words {
    pub fn of(text: &str) -> Self {
        Self(Vec::from_iter(text.split_whitespace()).join(" "))
    }

    fn has(&self, phrase: &str) -> bool {
        self.0.contains(phrase)
    }

    /// The word or the quoted text that follows `phrase`.
    pub fn after(&self, phrase: &str) -> Option<&str> {
        let rest = self.0.split_once(phrase)?.1.trim_start();
        match rest.strip_prefix(['"', '\'', '`']) {
            Some(quoted) => quoted.split(['"', '\'']).next(),
            None => Some(rest.split(' ').next()?.trim_end_matches([':', ',', '.'])),
        }
    }

    pub fn undefined_symbol(&self) -> Option<&str> {
        (self.after("undefined reference to symbol")).or(self.after("undefined reference to"))
    }

    pub fn before(&self, phrase: &str) -> Option<&str> {
        Some(
            self.0
                .split_once(phrase)?
                .0
                .trim_end()
                .rsplit(' ')
                .next()?
                .trim_matches('"'),
        )
    }
}

/// The package that `error` says was not found at all.
pub(super) fn missing_package(error: &str) -> Option<String> {
    let words = Words::of(error);
    let phrases = [
        "package configuration file provided by",
        "Could NOT find",
        "could not be found because dependency",
    ];
    phrases
        .iter()
        .find_map(|phrase| words.after(phrase))
        .map(str::to_owned)
}

/// Whether `error` says that each version file of `package` turned the request down.
pub(super) fn is_refusal(error: &str, package: &str) -> bool {
    Words::of(error).after("Could not find a configuration file for package") == Some(package)
}

/// The symbol version, such as `GLIBCXX_3.4.32`, that a library needs and the linker's runtime libraries lack.
pub(super) fn missing_runtime(output: &str) -> Option<String> {
    let words = Words::of(output);
    let (_, version) = words.undefined_symbol()?.split_once('@')?;
    let is_runtime = ["GLIBC", "CXXABI", "GCC_"]
        .iter()
        .any(|it| version.starts_with(it));
    is_runtime.then(|| version.to_owned())
}

/// The file that a compiler could not include, and the place that includes it.
pub(super) fn missing_include(output: &str) -> Option<(&str, Option<Place>)> {
    output.lines().find_map(|line| {
        let (place, rest) = line.split_once(": fatal error")?;
        let gcc = || {
            rest.strip_suffix(": No such file or directory")?
                .strip_prefix(": ")
        };
        let others = || {
            rest.split('\'')
                .nth(1)
                .filter(|_| rest.contains("not found") || rest.contains("C1083"))
        };
        Some((gcc().or_else(others)?, compiler_place(place)))
    })
}

/// Reads `FILE:LINE:COLUMN`, in a file that is not the consumer's.
fn compiler_place(text: &str) -> Option<Place> {
    place(text.rsplit_once(':')?.0)
}

fn place(text: &str) -> Option<Place> {
    let (file, line) = text
        .rsplit_once(':')
        .filter(|_| Path::new(text).is_absolute())?;
    let (file, line) = (file.to_owned(), line.parse().ok()?);
    Some(Place { file, line })
}

impl Defect {
    /// Adds the telling lines of `output`, and the place, cause and cure that they give.
    pub(super) fn diagnosed(mut self, output: &str, package: &Package) -> Self {
        if let Some(Diagnosis { why, cure, .. }) =
            of_files(output, package).or_else(|| of_request(output, package))
        {
            self = self.because(why).cured_by(cure);
        }
        let frame = |line: &str| {
            let (_, frame) = line
                .split_once(" at ")
                .or(line.split_once("called from "))?;
            place(frame.rsplit_once(" (")?.0)
        };
        let in_source = |line: &str| {
            compiler_place(
                line.split_once(" error: ")?
                    .0
                    .trim_end_matches(" fatal")
                    .strip_suffix(':')?,
            )
        };
        self.evidence = telling_lines(output);
        self.at(output
            .lines()
            .find_map(|line| frame(line).or_else(|| in_source(line))))
    }
}

/// Without the build tool's progress and command lines, and the consumer's own frames.
fn telling_lines(output: &str) -> String {
    let is_noise = |line: &str| {
        line.starts_with(['[', ':'])
            || line.starts_with("FAILED")
            || line.contains(" -o CMakeFiles/")
            || line.contains("build stopped")
            || probe::is_own_frame(line)
    };
    let lines = Vec::from_iter(output.lines().filter(|line| !is_noise(line)));
    // A compiler's warnings may come before its error.
    let first_error = lines
        .iter()
        .position(|line| line.contains(" error: ") && !line.starts_with(['c', ' ']));
    let start = first_error.filter(|&at| at >= QUOTED_LINES).unwrap_or(0);
    Vec::from_iter(lines.into_iter().skip(start).take(QUOTED_LINES)).join("\n")
}

/// A cause that may lie with the machine or the request.
fn of_request(error: &str, package: &Package) -> Option<Diagnosis> {
    let words = Words::of(error);
    let (why, cure) =
        if let Some(name) = missing_package(error).filter(|name| *name != package.name) {
            (
                format!("its dependency {name} is not found"),
                format!("install {name}; if it lies elsewhere, add `-- -DCMAKE_PREFIX_PATH=DIR`"),
            )
        } else if let Some(version) = missing_runtime(error) {
            (
                format!("it needs {version}, which the C or C++ runtime of this compiler lacks"),
                "check it with the compiler that built it: set CC and CXX".into(),
            )
        } else if words.has("no component") || words.has("at least one component") {
            (
                "it is not found without a component".into(),
                "name one with --component".into(),
            )
        } else {
            let symbol = words.undefined_symbol()?;
            (
                format!("nothing that it links defines {symbol}"),
                "add the library that defines it to the target's link interface".into(),
            )
        };
    Some(diagnosis(Check::Link, why, cure))
}

/// A cause in the package's own files, whatever was asked for.
pub(super) fn of_files(error: &str, package: &Package) -> Option<Diagnosis> {
    let words = Words::of(error);
    let gone = |(phrase, what): &(&str, &str)| {
        let path = words
            .after(phrase)
            .filter(|path| is_path(path) && !Path::new(path).exists())?;
        Some(match package.prefix.holds(path) || path.starts_with('$') {
            true => diagnosis(
                Check::MissingFile,
                format!("the {what} {path} is not installed"),
                "install it, or take it out of the package's files",
            ),
            false => diagnosis(
                Check::MissingFile,
                format!("the {what} {path} lies outside the prefix, and does not exist"),
                RELATIVE_CURE,
            ),
        })
    };
    let target = words.before("but the target was not found");
    let target = target.or(words.after("> No target"));
    if let Some(target) = target.or(words.after("are referenced, but are missing:")) {
        let cure = match target.split("::").next().unwrap_or(target) {
            own if own.eq_ignore_ascii_case(&package.name) => {
                "define that target, or include the file that does".to_owned()
            }
            "PkgConfig" => {
                "call pkg_check_modules(… IMPORTED_TARGET …) in the config file".to_owned()
            }
            dependency => format!(
                "call find_dependency({dependency}) in the config file, before it includes its targets"
            ),
        };
        let why = format!("{target} is linked, but no such target is defined");
        return Some(diagnosis(Check::MissingTarget, why, cure));
    }
    if let Some(path) = MISSING_PATHS.iter().find_map(gone) {
        return Some(path);
    }
    let (why, cure): (String, String) = if let Some(library) = words
        .after("cannot find -l")
        .or(words.after("library not found for -l"))
    {
        (
            format!("it links {library}, which is no target and no library that the linker knows"),
            format!(
                "install {library}, or find it with find_dependency and link its imported target"
            ),
        )
    } else if let Some(library) = words
        .before(", needed by")
        .filter(|_| words.has("not found (try using"))
    {
        (
            format!("it needs {library}, which the linker does not find"),
            "install that library, and export it or find it with find_dependency".into(),
        )
    } else if words.has("Compatibility with CMake < 3.5 has been removed") {
        (
            "from 4.0, CMake refuses a cmake_minimum_required or cmake_policy below 3.5".into(),
            "take the call out or give it a range, as in VERSION 3.0...3.10; \
                 a file that CMake exported needs exporting again"
                .into(),
        )
    } else if words.has("may not be set to OLD behavior") {
        (
            "from 4.0, the policies up to CMP0065 have no OLD behaviour".into(),
            "take out that cmake_policy(SET … OLD)".into(),
        )
    } else if let Some(version) = words.before("or higher is required") {
        (
            format!("its files ask for CMake {version}"),
            "lower that, or tell its users".into(),
        )
    } else if let Some(command) = words.after("Unknown CMake command") {
        let cure = match command {
            "find_dependency" => "add include(CMakeFindDependencyMacro)",
            "check_required_components" | "set_and_check" => {
                "start the template with @PACKAGE_INIT@"
            }
            _ => "include the module that defines it, or do without it on older releases",
        };
        (
            format!("it calls {command}, which is not defined"),
            cure.into(),
        )
    } else if words.has("another target with the same name")
        || words.has("Some (but not all) targets")
    {
        (
            "it defines a target that exists already".into(),
            "put if(NOT TARGET …) around the definition".into(),
        )
    } else {
        return None;
    };
    Some(diagnosis(Check::Link, why, cure))
}
