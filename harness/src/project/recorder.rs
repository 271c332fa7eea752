//! The scripts that record a project's lookups.

use super::answer::{RESULT_ENDINGS, USAGE_PROPERTIES};
use super::route::{ENVIRONMENT, VARIABLES};
use super::scan::Scan;
use super::{Project, controls, source};
use crate::case::Command;
use crate::platform::slashed;
use crate::releases::{Feature, Version};
use crate::yaml::Word;
use std::path::{Path, PathBuf};

/// Ends each field of the record. A record is a kind, a name and a value.
pub(super) const SEPARATOR: &str = "<|cmconform|>";
pub(super) const SCRIPT: &str = "recorder.cmake";
/// The `-C` script that gets the recorder included.
pub(super) const HOOK: &str = "hook.cmake";
/// Where another release's find modules stand in for CMake's own.
const MODULES: &str = "modules";

/// The policies that `find_file`, `find_path`, `find_library` and `find_program` obey, among those that were reviewed.
const SEARCH_POLICIES: &str = "CMP0109 CMP0125 CMP0126 CMP0134";
/// The recorder asks CMake for the policies from this one on, and hands them all on to the lookups.
const FIRST_UNREVIEWED: &str = "224";
/// The policies that `find_package` and the common find modules obey, which `capture` puts into its case.
const PACKAGE_POLICIES: &str = "CMP0072 CMP0074 CMP0084 CMP0093 CMP0094 CMP0109 CMP0125 CMP0126 CMP0134 CMP0144 \
    CMP0145 CMP0146 CMP0148 CMP0167 CMP0188 CMP0190 CMP0191";

/// Each file to write, with its text. `source` is where this run has the project.
pub(super) fn files(
    project: &Project,
    source: &Path,
    scan: &Scan,
    release: &Version,
    sandbox: &Path,
) -> Vec<(PathBuf, String)> {
    let wrapper = |command: &Command| {
        include_str!("cmake/wrapper.cmake").replace("@COMMAND@", command.word())
    };
    let is_wrapped = |it: &&Command| **it != Command::Package && !scan.guarded.contains(it.word());
    let wrappers: String = Command::ALL
        .iter()
        .filter(is_wrapped)
        .map(wrapper)
        .collect();
    let parts = [
        include_str!("cmake/packages.cmake"),
        include_str!("cmake/targets.cmake"),
        include_str!("cmake/calls.cmake"),
        &wrappers,
        include_str!("cmake/helpers.cmake"),
    ];
    let early = source::early_lookups(source);
    let early = early.iter().filter(|(_, call)| call.name != "find_package");
    let settings = (VARIABLES
        .iter()
        .map(|name| format!("setting@|@{name}@|@${{{name}}}@|@")))
    .chain(
        ENVIRONMENT
            .iter()
            .map(|name| format!("env@|@{name}@|@$ENV{{{name}}}@|@")),
    );
    let values = [
        ("@PARTS@", parts.join("\n")),
        ("@SETTINGS@", settings.collect()),
        ("@SEARCH_POLICIES@", SEARCH_POLICIES.to_owned()),
        ("@FIRST_UNREVIEWED@", FIRST_UNREVIEWED.to_owned()),
        ("@PACKAGE_POLICIES@", PACKAGE_POLICIES.to_owned()),
        ("@RESULT_ENDINGS@", RESULT_ENDINGS.join(" ")),
        (
            "@USAGE_PROPERTIES@",
            words(USAGE_PROPERTIES.map(|(name, _)| name)),
        ),
        ("@CONTROLS@", controls::snapshot_code()),
        ("@|@", SEPARATOR.to_owned()),
        (
            "@EARLY_NAMES@",
            words(early.filter_map(|(_, call)| call.literal_name())),
        ),
        ("@WATCHED@", words(&scan.watched)),
        ("@WATCHED_ENDINGS@", words(&scan.endings)),
        (
            "@HOOKS@",
            words(hooks(source, &project.presets_text(), release)),
        ),
        (
            "@FOCUS@",
            quotable(project.variation.focus.as_deref().unwrap_or_default()),
        ),
        ("@SCRATCH@", quotable(&slashed(sandbox))),
    ];
    let filled = |template: &str| {
        (values.iter()).fold(template.to_owned(), |text, (name, value)| {
            text.replace(name, value)
        })
    };
    let mut files = vec![
        (
            sandbox.join(SCRIPT),
            filled(include_str!("cmake/recorder.cmake")),
        ),
        (sandbox.join(HOOK), filled(include_str!("cmake/hook.cmake"))),
    ];
    files.extend(project.variation.modules.iter().filter_map(|module| {
        let code = format!("include(\"{}\")\n", quotable(&slashed(module)));
        Some((sandbox.join(MODULES).join(module.file_name()?), code))
    }));
    files
}

fn words<T: AsRef<str>>(words: impl IntoIterator<Item = T>) -> String {
    words
        .into_iter()
        .flat_map(|word| [word.as_ref(), " "].map(str::to_owned))
        .collect()
}

/// `text` as it is written between quotes in CMake code.
pub(crate) fn quotable(text: &str) -> String {
    text.replace('\\', "\\\\")
        .replace("\\\\x{", "\\x{")
        .replace('"', "\\\"")
        .replace('$', "\\$")
}

/// The variables by which the first `project()` includes a file, as early as `release` can.
///
/// The project or its presets may set any of them, and so hide the recorder.
fn hooks(source: &Path, presets: &str, release: &Version) -> Vec<String> {
    let lists = source::read(&source.join("CMakeLists.txt"));
    let calls = Vec::from_iter(source::calls(&lists).filter(|call| call.name == "project"));
    let words = [&lists, presets]
        .map(|text| text.split(|c: char| !c.is_alphanumeric() && !"_-+.".contains(c)));
    let taken = std::collections::HashSet::<_>::from_iter(words.into_iter().flatten());
    let hook = |name: Option<&str>| {
        let own = |ending: &str| name.map(|name| format!("CMAKE_PROJECT_{name}_INCLUDE{ending}"));
        let common = |name: &str| {
            release
                .has(Feature::ProjectInclude)
                .then(|| name.to_owned())
        };
        let hooks = [
            own("_BEFORE").filter(|_| release.has(Feature::NamedProjectIncludeBefore)),
            common("CMAKE_PROJECT_INCLUDE_BEFORE"),
            own(""),
            common("CMAKE_PROJECT_INCLUDE"),
            Some("CMAKE_USER_MAKE_RULES_OVERRIDE".to_owned()),
        ];
        hooks
            .into_iter()
            .flatten()
            .find(|variable| !taken.contains(variable.as_str()))
    };
    // Without a call in sight, CMake makes one up or another file has it.
    let unseen = [Some("Project"), None]
        .into_iter()
        .filter(|_| calls.is_empty());
    let names = calls.iter().map(|call| call.literal_name()).chain(unseen);
    names.filter_map(hook).collect()
}
