//! The script that records a project's lookups, and the arguments that get it included.

use super::answer::{RESULT_ENDINGS, USAGE_PROPERTIES};
use super::{Project, source};
use crate::case::Command;
use crate::releases::Version;
use crate::yaml::Word;

/// Ends each field of the record. A record is a kind, a name and a value.
pub(super) const SEPARATOR: &str = "<|cmconform|>";
pub(super) const SCRIPT: &str = "recorder.cmake";

/// The policies that `find_file`, `find_path`, `find_library` and `find_program` obey.
const SEARCH_POLICIES: [u32; 4] = [109, 125, 126, 134];
/// A later release may have more of them, so it gets all its new ones handed on.
const LAST_KNOWN: ((u32, u32), u32) = ((4, 5), 223);
const MOST_NEW_POLICIES: u32 = 60;
/// The policies that `find_package` and the common find modules obey.
const PACKAGE_POLICIES: [u32; 17] = [
    72, 74, 84, 93, 94, 109, 125, 126, 134, 144, 145, 146, 148, 167, 188, 190, 191,
];

/// `scratch` is the directory that holds the script and its record.
pub(super) fn script(project: &Project, release: &Version, scratch: &str) -> String {
    let wrapper = |command: &Command| {
        include_str!("cmake/wrapper.cmake").replace("@COMMAND@", command.word())
    };
    let simple = Command::ALL
        .iter()
        .filter(|command| **command != Command::Package);
    let wrappers: String = simple.map(wrapper).collect();
    let unknown = (1..=MOST_NEW_POLICIES).filter(|_| release.series() > LAST_KNOWN.0);
    let unknown = unknown.map(|number| LAST_KNOWN.1 + number);
    let early = source::early_lookups(&project.source);
    let early = early.iter().filter(|(_, call)| call.name != "find_package");
    let early: Vec<_> = early.filter_map(|(_, call)| call.literal_name()).collect();
    let packages = [
        include_str!("cmake/packages.cmake"),
        include_str!("cmake/targets.cmake"),
    ];
    let parts = [
        ("@PACKAGES@", packages.join("\n")),
        (
            "@WRAPPERS@",
            [include_str!("cmake/calls.cmake"), &wrappers].join("\n"),
        ),
        (
            "@POLICIES@",
            policies(SEARCH_POLICIES.into_iter().chain(unknown)),
        ),
        ("@PACKAGE_POLICIES@", policies(PACKAGE_POLICIES)),
        ("@RESULT_ENDINGS@", RESULT_ENDINGS.join(" ")),
        (
            "@USAGE_PROPERTIES@",
            USAGE_PROPERTIES.map(|(name, _)| name).join(" "),
        ),
        ("@|@", SEPARATOR.to_owned()),
        ("@EARLY_NAMES@", early.join(" ")),
        (
            "@FOCUS@",
            quotable(project.focus.as_deref().unwrap_or_default()),
        ),
        ("@SCRATCH@", quotable(scratch)),
    ];
    let template = include_str!("cmake/recorder.cmake").to_owned();
    parts
        .iter()
        .fold(template, |text, (name, value)| text.replace(name, value))
}

fn policies(numbers: impl IntoIterator<Item = u32>) -> String {
    let names: Vec<_> = numbers
        .into_iter()
        .map(|number| format!("CMP{number:04}"))
        .collect();
    names.join(" ")
}

/// `text` as it is written between quotes in CMake code.
pub(crate) fn quotable(text: &str) -> String {
    text.replace('\\', "\\\\")
        .replace('"', "\\\"")
        .replace('$', "\\$")
}

/// Makes the first `project()` include the script, as early as `release` can, by a variable that the user leaves alone.
pub(super) fn arguments(project: &Project, release: &Version, scratch: &str) -> Vec<String> {
    let calls: Vec<_> = source::calls(&project.lists)
        .filter(|call| call.name == "project")
        .collect();
    let presets = ["CMakePresets.json", "CMakeUserPresets.json"]
        .iter()
        .filter(|_| project.preset.is_some());
    let presets: String = presets
        .map(|name| source::read(&project.source.join(name)))
        .collect();
    let is_free = |variable: &String| {
        let mut texts = project.arguments.iter().chain([&presets, &project.lists]);
        !texts.any(|text| text.contains(variable))
    };
    let hook = |name: Option<&str>| {
        let own = |ending: &str| name.map(|name| format!("CMAKE_PROJECT_{name}_INCLUDE{ending}"));
        let hooks = [
            ((3, 17), own("_BEFORE")),
            ((3, 15), Some("CMAKE_PROJECT_INCLUDE_BEFORE".to_owned())),
            ((3, 0), own("")),
            ((3, 15), Some("CMAKE_PROJECT_INCLUDE".to_owned())),
            ((3, 0), Some("CMAKE_USER_MAKE_RULES_OVERRIDE".to_owned())),
        ];
        let known = hooks
            .into_iter()
            .filter(|(first, _)| release.series() >= *first);
        known.filter_map(|(_, variable)| variable).find(is_free)
    };
    // Without a call in sight, CMake makes one up or another file has it.
    let unseen = [Some("Project"), None]
        .into_iter()
        .filter(|_| calls.is_empty());
    let names = calls.iter().map(|call| call.literal_name()).chain(unseen);
    let hooks = names.filter_map(hook);
    hooks
        .map(|variable| format!("-D{variable}:INTERNAL={scratch}/{SCRIPT}"))
        .collect()
}
