//! The cause and cure of what CMake or the build printed.

use super::trials::Consumer;
use super::{Fault, is_inside};
use crate::project::{Place, is_path};
use std::path::Path;

/// What a path that is gone follows in a message, and what it was to be.
const MISSING_PATHS: [(&str, &str); 10] = [
    ("includes non-existent path", "include directory"),
    ("references the file", "file"),
    ("File or directory", "path"),
    ("include could not find requested file:", "file"),
    ("include could not find load file:", "file"),
    ("Cannot find source file:", "source file"),
    ("lists the header", "header"),
    ("No rule to make target", "file"),
    ("ninja: error:", "file"),
    ("cannot find", "file"),
];

/// A message on one line, since CMake breaks lines anywhere.
struct Words(String);

impl Words {
    fn of(text: &str) -> Self {
        Self(Vec::from_iter(text.split_whitespace()).join(" "))
    }

    fn has(&self, phrase: &str) -> bool {
        self.0.contains(phrase)
    }

    /// The word or the quoted text that follows `phrase`.
    fn after(&self, phrase: &str) -> Option<&str> {
        let rest = self.0.split_once(phrase)?.1.trim_start();
        match rest.strip_prefix(['"', '\'', '`']) {
            Some(quoted) => quoted.split(['"', '\'']).next(),
            None => Some(rest.split(' ').next()?.trim_end_matches([':', ',', '.'])),
        }
    }

    fn before(&self, phrase: &str) -> Option<&str> {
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

pub(super) fn of(error: &str, consumer: &Consumer<'_>) -> Fault {
    defect(error, consumer).unwrap_or_else(|| {
        let words = Words::of(error);
        let fault = if let Some(name) =
            missing_package(error).filter(|name| *name != consumer.package.name)
        {
            let cure =
                format!("install {name}; if it lies elsewhere, add `-- -DCMAKE_PREFIX_PATH=DIR`");
            Fault::new(format!("its dependency {name} is not found"), cure)
        } else if words.has("considered but not accepted") {
            let cure = "see its version file; a package without binaries wants ARCH_INDEPENDENT";
            Fault::new(
                "its version file turns the consumer down, as one for another pointer size does",
                cure,
            )
        } else if words.has("no component") || words.has("at least one component") {
            Fault::new(
                "it is not found without a component",
                "name one with --component",
            )
        } else if words.has("_FOUND to FALSE") {
            Fault::new(
                "its config file reports that it is not found",
                "see the reason that it gives",
            )
        } else if words.has("undefined reference") {
            Fault::new(
                "a symbol that it needs is in none of its libraries",
                "add that library to the target's link interface",
            )
        } else {
            Fault::new("a consumer gets an error", "")
        };
        with_evidence(fault, error)
    })
}

/// A fault of the package's own files, whatever was asked for.
pub(super) fn defect(error: &str, consumer: &Consumer<'_>) -> Option<Fault> {
    let words = Words::of(error);
    let gone = |(phrase, what): &(&str, &str)| {
        let path = words
            .after(phrase)
            .filter(|path| is_path(path) && !Path::new(path).exists())?;
        Some(missing_path(path, what, consumer))
    };
    let target = words
        .before("but the target was not found")
        .or(words.after("are referenced, but are missing:"));
    let fault = if let Some(target) = target {
        let cure = match target.split("::").next().unwrap_or(target) {
            own if own == consumer.package.name => {
                "include the file that defines it first".to_owned()
            }
            "PkgConfig" => {
                "call pkg_check_modules(… IMPORTED_TARGET …) in the config file".to_owned()
            }
            dependency => format!(
                "call find_dependency({dependency}) in the config file, before it includes its targets"
            ),
        };
        Fault::new(
            format!("it links {target}, which its config file neither defines nor finds"),
            cure,
        )
    } else if let Some(library) = words
        .after("cannot find -l")
        .or(words.after("library not found for -l"))
    {
        let cure = format!(
            "call find_dependency for what defines {library} in the config file, or link an imported target"
        );
        Fault::new(
            format!("it links {library}, which is no target and no library that the linker knows"),
            cure,
        )
    } else if words.has("Compatibility with CMake < 3.5 has been removed") {
        let why = "from 4.0, CMake refuses the cmake_minimum_required or cmake_policy below 3.5 in its files";
        Fault::new(
            why,
            "take the call out or give it a range, as in VERSION 3.0...3.10; a file \
             that CMake exported needs exporting again",
        )
    } else if words.has("may not be set to OLD behavior") {
        Fault::new(
            "from 4.0, the policies up to CMP0065 have no OLD behaviour",
            "take out that cmake_policy(SET … OLD)",
        )
    } else if let Some(version) = words.before("or higher is required") {
        Fault::new(
            format!("its files ask for CMake {version}"),
            "lower that, or tell its users",
        )
    } else if let Some(command) = words.after("Unknown CMake command") {
        let cure = match command {
            "find_dependency" => "add include(CMakeFindDependencyMacro)",
            "check_required_components" | "set_and_check" => {
                "start the template with @PACKAGE_INIT@"
            }
            _ => "include the module that defines it, or do without it on older releases",
        };
        Fault::new(format!("it calls {command}, which is not defined"), cure)
    } else if words.has("another target with the same name")
        || words.has("Some (but not all) targets")
    {
        Fault::new(
            "it defines a target that exists already",
            "put if(NOT TARGET …) around the definition",
        )
    } else {
        MISSING_PATHS.iter().find_map(gone)?
    };
    Some(with_evidence(fault, error))
}

/// Why a program cannot take in all of `target`, though one that calls nothing of it links.
pub(super) fn of_whole_link(output: &str, target: &str) -> Option<Fault> {
    let words = Words::of(output);
    let symbol = words.after("undefined reference to")?;
    Some(match words.before(", needed by") {
        Some(library) => Fault::new(
            format!("{target} needs {library}, which the linker does not find"),
            "install that library, and export it or find it with find_dependency",
        ),
        // It may be meant for the consumer to define, or lie in a part that nobody calls.
        None => Fault::new(
            format!("{target} uses {symbol}, which nothing that it links defines"),
            "add the library that does to the target's link interface",
        )
        .into_warning(),
    })
}

pub(super) fn missing_path(path: &str, what: &str, consumer: &Consumer<'_>) -> Fault {
    match is_inside(path, consumer.prefix) {
        true => Fault::new(
            format!("the {what} {path} is not installed"),
            "install it, or take it out of the package's files",
        ),
        false => Fault::new(
            format!(
                "the {what} {path} does not exist: it is an absolute path from where the package was built"
            ),
            RELATIVE_CURE,
        ),
    }
}

pub(super) const RELATIVE_CURE: &str = "export paths relative to the prefix ($<INSTALL_INTERFACE:…>, \
     @PACKAGE_…@), and dependencies as imported targets";

/// Leaves out the frames of the made-up consumer, and takes the place from the first that is the package's.
fn with_evidence(fault: Fault, error: &str) -> Fault {
    let lines = error
        .lines()
        .filter(|line| !line.trim_start().starts_with("called from trial-"));
    let place = |line: &str| {
        let (place, _) = line
            .split_once(" at ")
            .or(line.split_once("called from "))?
            .1
            .rsplit_once(" (")?;
        let (file, line) = place
            .rsplit_once(':')
            .filter(|_| Path::new(place).is_absolute())?;
        Some(Place {
            file: file.to_owned(),
            line: line.parse().ok()?,
        })
    };
    Fault {
        evidence: Vec::from_iter(lines).join("\n"),
        place: error.lines().find_map(place),
        ..fault
    }
}
