//! Whether loading the package, or linking its targets, changes how the consumer's own code is built.

use super::commands::Commands;
use super::inspector::Inspector;
use super::lists::{Consumer, Language, Program, Stage};
use super::loaded::Loaded;
use super::paths::Origins;
use super::probe::Reply;
use super::search::Found;
use super::witness::Witness;
use super::{Check, Defect, Topic};
use crate::error::Result;
use crate::project::{Aspect, Place, quotable, source};
use std::collections::BTreeMap;
use std::path::Path;

/// What two consumers set. A package that sets a fixed value differs from at least one of them.
const SETTINGS: [(&str, [&str; 2]); 16] = [
    (
        "CMAKE_MODULE_PATH",
        ["/consumer/cmake;/consumer/modules"; 2],
    ),
    (
        "CMAKE_PREFIX_PATH",
        ["${CMAKE_PREFIX_PATH};/consumer/prefix"; 2],
    ),
    ("CMAKE_C_FLAGS", ["${CMAKE_C_FLAGS} -DCONSUMER"; 2]),
    ("CMAKE_CXX_FLAGS", ["${CMAKE_CXX_FLAGS} -DCONSUMER"; 2]),
    (
        "CMAKE_EXE_LINKER_FLAGS",
        ["${CMAKE_EXE_LINKER_FLAGS} -L/consumer"; 2],
    ),
    (
        "CMAKE_SHARED_LINKER_FLAGS",
        ["${CMAKE_SHARED_LINKER_FLAGS} -L/consumer"; 2],
    ),
    ("CMAKE_REQUIRED_DEFINITIONS", ["-DCONSUMER"; 2]),
    ("CMAKE_REQUIRED_INCLUDES", ["/consumer/include"; 2]),
    ("CMAKE_INSTALL_PREFIX", ["/consumer/installed"; 2]),
    ("CMAKE_BUILD_TYPE", ["Debug", "Release"]),
    ("CMAKE_C_STANDARD", ["99", "11"]),
    ("CMAKE_CXX_STANDARD", ["17", "14"]),
    ("CMAKE_POSITION_INDEPENDENT_CODE", ["OFF", "ON"]),
    ("BUILD_SHARED_LIBS", ["OFF", "ON"]),
    ("PROJECT_NAME", ["consumer"; 2]),
    ("PROJECT_VERSION", ["0.0.1"; 2]),
];
/// The starts of variables that CMake itself changes as it runs.
const VOLATILE: [&str; 5] = [
    "CMAKE_MATCH_",
    "CMAKE_CURRENT_",
    "CMAKE_PARENT_",
    "CMAKE_MINIMUM_",
    "CMAKE_FIND_PACKAGE_NAME",
];
/// The endings of variables that hold a result, and are no setting.
const RESULTS: [&str; 6] = ["_FOUND", "_INIT", "_DIR", "_VERSION", "_LIBS", "_INCLUDED"];
/// Valid code that draws the common warnings.
const CARELESS_SOURCE: &str = "#include <stdio.h>\n#warning a note of the consumer's own\n\
    static int sign(int value, int unused) { int spare; if (value) return 1; }\n\
    int rest(int n, unsigned u) { char a[n]; a[0] = n < u; { int n = (int)1.5f * 2.5; return n + a[0]; } }\n\
    void say(const char *text) { printf(text); printf(\"%s\", 1); }\n\
    int main(void) { return sign(1, 0) - 1; }\n";

type Settings = Vec<(String, String)>;

pub(super) fn check(
    inspector: &mut Inspector<'_>,
    found: &Found,
    loads: &[Loaded],
    origins: &Origins,
) -> Result<()> {
    inspector.sum_up(Topic::Settings, found.config().map_or("none", |_| "ok"), "");
    if found.config().is_none() {
        return Ok(());
    }
    let call = &loads
        .iter()
        .find(|it| !it.targets.is_empty())
        .unwrap_or(&loads[0])
        .call;
    let column = |at: usize| {
        Settings::from_iter(SETTINGS.map(|(name, values)| (name.to_owned(), values[at].to_owned())))
    };
    let first = compare(inspector, call, &column(0), origins)?;
    // The second consumer also has a value of its own for each variable that the package set for the first.
    let mut settings = column(1);
    let before = BTreeMap::from_iter(first.notes("before").filter(|(_, value)| !value.is_empty()));
    let mut documented = None;
    for (name, value) in first
        .notes("after")
        .filter(|(name, _)| !before.contains_key(name))
    {
        let is_setting =
            !value.is_empty() && !RESULTS.iter().any(|it| name.ends_with(it)) && !is_volatile(name);
        if is_setting
            && origins.place_of_call(|call| writes(call, name)).is_some()
            && is_documented(inspector, name, &mut documented)?
        {
            let other = match value.to_uppercase().as_str() {
                "ON" | "TRUE" | "YES" | "1" => "OFF",
                "OFF" | "FALSE" | "NO" | "0" => "ON",
                _ if name.contains("FLAGS") => "-DCONSUMER",
                _ => "consumer",
            };
            settings.push((name.to_owned(), other.to_owned()));
        }
    }
    compare(inspector, call, &settings, origins).map(drop)
}

/// Whether CMake's manual has this variable. Packages also give their own a name that starts with `CMAKE_`.
fn is_documented(inspector: &Inspector<'_>, name: &str, list: &mut Option<String>) -> Result<bool> {
    if list.is_none() {
        let (scratch, arguments) = (&inspector.scratch, ["--help-variable-list".to_owned()]);
        scratch.run(inspector.cmake, &arguments, inspector.limits)?;
        *list = Some(scratch.output().concat());
    }
    let is_it = |entry: &str| {
        let mut words = entry.split('_').zip(name.split('_'));
        entry.split('_').count() == name.split('_').count()
            && words.all(|(listed, word)| listed == word || listed.starts_with('<'))
    };
    Ok(list.iter().flat_map(|it| it.lines()).any(is_it))
}

fn is_volatile(name: &str) -> bool {
    VOLATILE.iter().any(|start| name.starts_with(start))
}

fn writes(call: &source::Call, variable: &str) -> bool {
    match call.name.as_str() {
        "set" | "unset" | "option" => call.words().next() == Some(variable),
        "list" | "string" => call.words().any(|word| word == variable),
        _ => false,
    }
}

/// Sets the variable, and its cache entry if it has one, as `-D` would.
fn setting_code((name, value): &(String, String)) -> String {
    format!(
        "set({name} \"{value}\")\nget_property(is_cached CACHE {name} PROPERTY TYPE SET)\n\
         if(is_cached)\n  set_property(CACHE {name} PROPERTY VALUE \"${{{name}}}\")\nendif()\n"
    )
}

/// Loads the package in a consumer with `settings`, and reports what has changed by then.
fn compare(
    inspector: &mut Inspector<'_>,
    call: &str,
    settings: &Settings,
    origins: &Origins,
) -> Result<Reply> {
    let names = Vec::from_iter(settings.iter().map(|(name, _)| name.as_str())).join(" ");
    let code = include_str!("cmake/settings.cmake")
        .replace("@SETTINGS@", &names)
        .replace("@CALL@", call);
    let cache = inspector.cache();
    let reply = inspector.probe(&(String::from_iter(settings.iter().map(setting_code)) + &code))?;
    inspector.restore_cache(&cache)?;
    if reply.notes("after").next().is_none() {
        return Ok(reply);
    }
    for (before, after, is_cache) in [
        ("before", "after", false),
        ("before-cache", "after-cache", true),
    ] {
        let now = BTreeMap::from_iter(reply.notes(after));
        for (name, old) in reply
            .notes(before)
            .filter(|(name, old)| !old.is_empty() && !is_volatile(name))
        {
            let new = now.get(name).copied().unwrap_or_default();
            let setting = settings.iter().find(|(other, _)| other == name);
            let change = Change {
                name,
                old,
                new,
                is_cache,
                setting,
            };
            if let Some(defect) = change.judge(inspector, call, &reply, origins) {
                inspector.report(defect)?;
            }
        }
    }
    for ((property, old), (_, new)) in reply
        .notes("before-directory")
        .zip(reply.notes("after-directory"))
    {
        if old != new {
            let message = format!(
                "loading it adds {} to the {property} of the whole directory",
                new.trim_start_matches(old).trim_start_matches(';')
            );
            inspector.report(
                Defect::new(Check::DirectorySetting, message)
                    .cured_by("put that on the package's targets"),
            )?;
        }
    }
    Ok(reply)
}

/// A variable before and after the call.
struct Change<'a> {
    name: &'a str,
    old: &'a str,
    new: &'a str,
    is_cache: bool,
    /// How the consumer set it, unless it has CMake's default.
    setting: Option<&'a (String, String)>,
}

impl Change<'_> {
    fn judge(
        &self,
        inspector: &Inspector<'_>,
        call: &str,
        reply: &Reply,
        origins: &Origins,
    ) -> Option<Defect> {
        let Self { name, old, new, .. } = *self;
        let items =
            |list| Vec::from_iter(str::split(list, [';', ' ']).filter(|it: &&str| !it.is_empty()));
        let (old_items, new_items) = (items(old), items(new));
        let written = format!("{name}={new}");
        let writer = reply
            .notes("writer")
            .find(|(it, _)| *it == written)
            .map(|(_, file)| file);
        let is_cmakes = |file: &str| {
            inspector
                .cmake
                .data_dir
                .as_ref()
                .is_some_and(|it| Path::new(file).starts_with(it))
        };
        let place = match writer {
            _ if old_items == new_items => return None,
            Some(file) if is_cmakes(file) => return None,
            Some(file) => source::calls(&source::read(Path::new(file)))
                .find(|call| writes(call, name))
                .map(|call| Place {
                    file: file.to_owned(),
                    line: call.line,
                }),
            None => None,
        };
        let place = place.or_else(|| origins.place_of_call(|call| writes(call, name)));
        // CMake's modules change some of its defaults, as when they enable a language.
        if self.setting.is_none() && place.is_none() {
            return None;
        }
        let is_in_package = |file: &str| {
            origins
                .homes
                .iter()
                .any(|home| Path::new(file).starts_with(home))
        };
        let subject = match writer {
            Some(file) if !is_in_package(file) => format!("{file}, which it loads,"),
            _ => "loading it".to_owned(),
        };
        let Some(lost) = old_items.iter().find(|it| !new_items.contains(it)) else {
            let message = format!("{subject} adds to the consumer's {name}");
            let cure = format!("restore {name} at the end of the config file");
            return Some(
                Defect::new(Check::SettingExtended, message)
                    .at(place)
                    .cured_by(cure),
            );
        };
        let verb = if new.is_empty() { "unsets" } else { "replaces" };
        let message = format!("{subject} {verb} the consumer's {name}");
        let consumer = Consumer {
            before: self.setting.map(setting_code).unwrap_or_default(),
            ..Consumer::calling(call)
        };
        let read = match self.is_cache {
            true => format!("get_property(now CACHE {name} PROPERTY VALUE)"),
            false => format!("set(now \"${{{name}}}\")"),
        };
        let search = format!(
            "{read}\nstring(REPLACE \" \" \";\" now \"${{now}}\")\nlist(FIND now \"{}\" at)\n",
            quotable(lost)
        );
        let witness = Witness::new(&consumer, None)
            .ending_with(&search)
            .stopping_if("at EQUAL -1", &format!("{name} has lost {lost}"));
        let cure = format!("leave {name} alone, or save it first and restore it on every way out");
        let defect = Defect::new(Check::SettingReplaced, message)
            .at(place)
            .cured_by(cure)
            .shown_by(witness);
        Some(Defect {
            evidence: format!("before: {old}\nafter:  {new}"),
            ..defect
        })
    }
}

/// Reports the warning flags that `program` gets from the package.
pub(super) fn check_flags(
    inspector: &mut Inspector<'_>,
    consumer: &Consumer,
    program: &Program,
    commands: &Commands,
    loaded: &Loaded,
) -> Result<()> {
    // CMake before 3.14 does not tell the commands.
    let listed = program
        .targets()
        .iter()
        .filter_map(|name| loaded.target(name))
        .flat_map(|it| it.items(Aspect::CompileOptions));
    let flags = indexmap::IndexSet::<&str>::from_iter(
        commands
            .compile_flags
            .iter()
            .chain(listed)
            .map(String::as_str),
    );
    let users = Vec::from_iter(
        inspector
            .blank_cache
            .lines()
            .filter(|it| it.contains("_FLAGS:"))
            .flat_map(|it| it.split([' ', '='])),
    );
    let is_warning = |flag: &&str| {
        let passes_on = ["-Wl,", "-Wa,", "-Wp,", "-Wno-"]
            .iter()
            .any(|it| flag.starts_with(it));
        (flag.starts_with("-W") || flag.starts_with("/W") || flag.starts_with("-pedantic"))
            && !passes_on
            && !users.contains(&flag.split('=').next().unwrap_or(flag))
    };
    let is_error = |flag: &&str| {
        flag.starts_with("-Werror") || matches!(*flag, "/WX" | "-WX" | "-pedantic-errors")
    };
    let (errors, warnings): (Vec<_>, Vec<_>) =
        flags.into_iter().filter(is_warning).partition(is_error);
    let careless = Program {
        source: CARELESS_SOURCE.to_owned(),
        stage: Stage::Compile,
        whole_library: None,
        ..program.clone()
    };
    let witness = Witness::new(consumer, Some(&careless));
    for (check, flags, witness) in [
        (Check::Werror, errors, Some(witness)),
        (Check::WarningFlags, warnings, None),
    ] {
        if !flags.is_empty() && (program.language == Language::Cxx || program.header.is_none()) {
            let defect = Defect::new(
                check,
                format!("it forces {} on the consumer's own code", flags.join(" ")),
            )
            .cured_by("make the flags PRIVATE, or wrap them in $<BUILD_INTERFACE:…>")
            .shown_by(witness);
            inspector.report(Defect {
                evidence: format!("{} brings them", program.label()),
                ..defect
            })?;
        }
    }
    Ok(())
}
