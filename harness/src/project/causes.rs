//! The release, rule or policy behind a change, where the record shows it, and what would keep the old answer.

use super::{Change, Lookup, Recording, Status, Stop};
use crate::case::Command;
use crate::plan::script::quote;
use std::path::Path;

/// Either part is empty if it is not known.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Cause {
    pub why: String,
    pub cure: String,
}

/// The find modules that a policy takes away, with the release that brought it.
const REMOVED_MODULES: [(&str, &str, (u32, u32)); 8] = [
    ("Qt", "CMP0084", (3, 14)),
    ("Dart", "CMP0145", (3, 27)),
    ("CUDA", "CMP0146", (3, 27)),
    ("PythonInterp", "CMP0148", (3, 27)),
    ("PythonLibs", "CMP0148", (3, 27)),
    ("Boost", "CMP0167", (3, 30)),
    ("GCCXML", "CMP0188", (4, 1)),
    ("CABLE", "CMP0191", (4, 1)),
];

/// Keywords that earlier releases take for a name, a directory or a component.
const KEYWORDS: [(&str, (u32, u32)); 6] = [
    ("NO_CACHE", (3, 21)),
    ("NO_CMAKE_INSTALL_PREFIX", (3, 24)),
    ("REGISTRY_VIEW", (3, 24)),
    ("GLOBAL", (3, 24)),
    ("VALIDATOR", (3, 25)),
    ("OPTIONAL", (4, 1)),
];

/// A changed lookup, by the age of the releases and not by the order in which they were named.
struct Evidence<'a> {
    old: &'a Lookup,
    new: &'a Lookup,
    releases: [(u32, u32); 2],
    source: &'a Path,
}

/// A reason, and the policy whose `OLD` behaviour undoes it.
type Reason = (String, Option<&'static str>);

pub(super) fn of_change(change: &Change<'_>, surveys: [&Recording; 2]) -> Cause {
    let (Some(before), Some(after)) = (change.before, change.after) else {
        return Cause::default();
    };
    let is_upgrade = surveys[0].release <= surveys[1].release;
    let mut releases = surveys.map(|survey| survey.release.series());
    releases.sort_unstable();
    let (old, new) = if is_upgrade {
        (before, after)
    } else {
        (after, before)
    };
    let evidence = Evidence {
        old,
        new,
        releases,
        source: &surveys[0].source,
    };
    let rules = [
        Evidence::removed_module,
        Evidence::root_variable,
        Evidence::cps_file,
        Evidence::sort_order,
        Evidence::new_layout,
        Evidence::executable,
        Evidence::preset_result,
        Evidence::dangling_link,
        Evidence::keyword,
        Evidence::reworked_module,
    ];
    let (why, policy) = rules
        .iter()
        .find_map(|rule| rule(&evidence))
        .unwrap_or_default();
    let by_policy = policy
        .filter(|_| is_upgrade)
        .map(|policy| format!("cmake_policy(SET {policy} OLD) before the call"));
    // A module that is gone reads none of its variables.
    let is_gone = before.answer.module.is_some() && after.answer.module.is_none();
    let by_pin = pin(before, change, evidence.source).filter(|_| !is_gone);
    Cause {
        why,
        cure: Vec::from_iter(by_pin.into_iter().chain(by_policy)).join(", or "),
    }
}

/// The arguments that name the earlier answer outright.
fn pin(before: &Lookup, change: &Change<'_>, source: &Path) -> Option<String> {
    let (name, answer) = (&before.name, &before.answer);
    let define = |name: &str, value: &str| {
        quote(&format!(
            "-D{name}={}",
            value.replace("$SOURCE", &source.to_string_lossy())
        ))
    };
    let is_another = change.deltas.iter().any(|delta| delta.about == "result");
    match (answer.status, before.command, &answer.config) {
        (Status::Missing, Command::Package, _) => {
            Some(define(&format!("CMAKE_DISABLE_FIND_PACKAGE_{name}"), "ON"))
        }
        (Status::Missing, ..) => Some(define(name, "OFF")),
        (Status::Unfinished, ..) => None,
        (_, _, Some(file)) => is_another.then(|| define(&format!("{name}_DIR"), directory(file))),
        (..) => {
            // Plural names are computed from the others.
            let is_input = |name: &str| {
                before.command != Command::Package
                    || !["LIBRARIES", "LIBS", "_DIRS", "DEFINITIONS", "_FOUND"]
                        .iter()
                        .any(|it| name.ends_with(it))
            };
            let has_moved =
                |name: &str| is_another || change.deltas.iter().any(|delta| delta.about == name);
            let moved = answer
                .variables
                .iter()
                .filter(|(name, _)| is_input(name) && has_moved(name));
            let pins: Vec<_> = moved
                .map(|(name, items)| define(name, &items.join(";")))
                .collect();
            (!pins.is_empty()).then(|| pins.join(" "))
        }
    }
}

fn directory(file: &str) -> &str {
    file.rsplit_once('/')
        .map_or(file, |(directory, _)| directory)
}

impl Evidence<'_> {
    fn spans(&self, release: (u32, u32)) -> bool {
        self.releases[0] < release && release <= self.releases[1]
    }

    fn gains(&self, policy: &str) -> bool {
        self.new.clues.policies.contains(policy) && !self.old.clues.policies.contains(policy)
    }

    fn real(&self, path: &str) -> std::path::PathBuf {
        path.replace("$SOURCE", &self.source.to_string_lossy())
            .into()
    }

    fn removed_module(&self) -> Option<Reason> {
        let (name, policy, (major, minor)) = REMOVED_MODULES
            .iter()
            .find(|(name, ..)| *name == self.new.name)?;
        (self.old.answer.is_from_bundled_module() && self.new.answer.module.is_none()).then(|| {
            (
                format!("from {major}.{minor}, policy {policy} takes away the Find{name} module"),
                Some(*policy),
            )
        })
    }

    fn root_variable(&self) -> Option<Reason> {
        let name = &self.new.name;
        let rules = [
            (name.clone(), "CMP0074", "3.12"),
            (name.to_uppercase(), "CMP0144", "3.27"),
        ];
        rules.into_iter().find_map(|(name, policy, release)| {
            let roots = self.new.clues.roots.get(&format!("{name}_ROOT"))?;
            let is_below =
                |path: &String| roots.iter().any(|root| Path::new(path).starts_with(root));
            (self.gains(policy) && self.new.answer.paths().any(is_below)).then(|| {
                (
                    format!(
                        "from {release}, policy {policy} makes find_package search {name}_ROOT"
                    ),
                    Some(policy),
                )
            })
        })
    }

    fn cps_file(&self) -> Option<Reason> {
        let is_cps = self.new.answer.config.as_ref()?.ends_with(".cps");
        (is_cps && self.spans((4, 3)))
            .then(|| ("from 4.3, find_package reads .cps files".to_owned(), None))
    }

    fn is_named(&self, directory: &str) -> bool {
        directory
            .to_lowercase()
            .starts_with(&self.new.name.to_lowercase())
    }

    fn sort_order(&self) -> Option<Reason> {
        let (old, new) = (
            self.old.answer.config.as_ref()?,
            self.new.answer.config.as_ref()?,
        );
        let (old, new) = old
            .split('/')
            .zip(new.split('/'))
            .find(|(old, new)| old != new)?;
        let why = "from 4.2, directories that match <name>* are sorted, highest first; before, the file system chose";
        (self.spans((4, 2)) && self.is_named(old) && self.is_named(new))
            .then(|| (why.to_owned(), None))
    }

    fn new_layout(&self) -> Option<Reason> {
        let names: Vec<_> = directory(self.new.answer.config.as_ref()?)
            .rsplit('/')
            .collect();
        let is_it = match names[..] {
            [inner, "cmake" | "CMake", outer, ..] => self.is_named(inner) && self.is_named(outer),
            _ => false,
        };
        let why = "from 3.25, find_package searches <prefix>/<name>*/cmake/<name>*";
        (is_it && self.spans((3, 25))).then(|| (why.to_owned(), None))
    }

    fn executable(&self) -> Option<Reason> {
        let why = "from 3.19, policy CMP0109 makes find_program ask for permission to execute, not to read";
        let is_it = self.new.command == Command::Program && self.gains("CMP0109");
        let is_plain = |path: &String| !is_executable(&self.real(path));
        (is_it && self.old.answer.paths().any(is_plain)).then(|| (why.to_owned(), Some("CMP0109")))
    }

    fn preset_result(&self) -> Option<Reason> {
        let why = "from 3.21, policy CMP0125 makes a result that was set beforehand absolute";
        let is_relative =
            self.old.answer.status == Status::Found && self.old.answer.paths().next().is_none();
        (self.gains("CMP0125") && is_relative).then(|| (why.to_owned(), Some("CMP0125")))
    }

    fn dangling_link(&self) -> Option<Reason> {
        let dangles = |path: &String| self.real(path).is_symlink() && !self.real(path).exists();
        (self.spans((3, 18)) && self.old.answer.paths().any(dangles)).then(|| {
            (
                "from 3.18, find_library passes over dangling links".to_owned(),
                None,
            )
        })
    }

    fn keyword(&self) -> Option<Reason> {
        let is_used = |keyword: &str| {
            let written = self.new.call.split([' ', ')']);
            written
                .chain(self.new.clues.arguments.split(';'))
                .any(|word| word == keyword)
        };
        let (keyword, (major, minor)) = KEYWORDS
            .iter()
            .find(|(word, first)| self.spans(*first) && is_used(word))?;
        Some((
            format!("{keyword} is a keyword only from {major}.{minor}"),
            None,
        ))
    }

    fn reworked_module(&self) -> Option<Reason> {
        let why = match [self.old, self.new].map(|lookup| lookup.answer.is_from_bundled_module()) {
            [true, true] => {
                "the answer comes from the Find@ module, of which each release has its own"
            }
            [false, true] => {
                "only the later release has a Find@ module, which comes before a config file"
            }
            _ => return None,
        };
        Some((why.replace('@', &self.new.name), None))
    }
}

#[cfg(unix)]
fn is_executable(path: &Path) -> bool {
    rustix::fs::access(path, rustix::fs::Access::EXEC_OK).is_ok()
}

#[cfg(not(unix))]
fn is_executable(_: &Path) -> bool {
    true
}

impl Stop {
    /// For the errors that come of a release's age.
    pub fn cause(&self) -> Cause {
        let text = self.text().split_whitespace().collect::<Vec<_>>().join(" ");
        let (why, cure) = if text.contains("Compatibility with CMake < 3.5 has been removed") {
            (
                "from 4.0, cmake_minimum_required and cmake_policy refuse a version below 3.5",
                "-DCMAKE_POLICY_VERSION_MINIMUM=3.5, or raise that version, as in VERSION 3.0...3.10",
            )
        } else if text.contains("may not be set to OLD behavior") {
            (
                "from 4.0, the policies up to CMP0065 have no OLD behaviour",
                "take out that cmake_policy(SET … OLD)",
            )
        } else if text.contains("or higher is required. You are running") {
            ("that file asks for a later release", "")
        } else {
            ("", "")
        };
        Cause {
            why: why.to_owned(),
            cure: cure.to_owned(),
        }
    }
}
