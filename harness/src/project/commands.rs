//! What the command lines in a generated build run, and on what.

use super::build::shell_words;
use super::{Aspect, Build, Places, Unit, is_path, paths, source};
use std::collections::BTreeSet;
use std::path::Path;

pub(super) fn add_makefile(build: &mut Build, path: &Path, places: &Places) {
    let is_custom =
        |line: &&str| !line.contains("_FLAGS)") && !line.contains("$(CMAKE_COMMAND) -E cmake_");
    let targets = path.with_file_name("CMakeFiles").read_dir();
    for target in targets.into_iter().flatten().flatten() {
        let rules = source::read(&target.path().join("build.make"));
        let lines = rules.lines().filter_map(|line| line.strip_prefix('\t'));
        let compilers = lines.clone().filter_map(|it| it.split_once("_DEFINES)"));
        add_tools(build, compilers.map(|it| it.0), places);
        let directory = target.file_name();
        let unit = Unit::named(directory.to_string_lossy().trim_end_matches(".dir"));
        add_custom(build, &unit, lines.filter(is_custom), places);
    }
}

pub(super) fn add_ninja(build: &mut Build, path: &Path, places: &Places) {
    let text = source::read(path) + &source::read(&path.with_file_name("CMakeFiles/rules.ninja"));
    let values = |names: &'static [&str]| {
        let pairs = text
            .lines()
            .filter_map(|line| line.strip_prefix("  ")?.split_once(" = "));
        pairs.filter(|it| names.contains(&it.0)).map(|it| it.1)
    };
    let rules = values(&["command"]).filter_map(|it| Some(it.split_once("$DEFINES")?.0));
    let starts = rules.chain(values(&["LAUNCHER", "CODE_CHECK"]));
    add_tools(build, starts, places);
    let lines = values(&["COMMAND", "POST_BUILD", "PRE_LINK"]);
    add_custom(build, &Unit::default(), lines, places);
}

pub(super) fn add_visual_studio(build: &mut Build, target: &str, path: &Path, places: &Places) {
    let text = source::read(path).replace("&quot;", "\"");
    let elements = text.split("<Command").skip(1);
    let scripts = elements.filter_map(|it| it.split_once('>')?.1.split("</Command>").next());
    let lines = scripts.flat_map(str::lines);
    add_custom(build, &Unit::named(target), lines, places);
}

/// Adds what a test or install script runs.
pub(super) fn add_script(build: &mut Build, calls: &[source::Call], places: &Places) {
    let lines = calls.iter().filter_map(|call| match call.name.as_str() {
        "add_test" => Some(&call.arguments[call.arguments.find(" \"")?..]),
        "execute_process" => Some(call.arguments.split_once("COMMAND ")?.1),
        _ => None,
    });
    add_custom(build, &Unit::default(), lines, places);
}

/// Adds the compilers, their launchers and their fixed arguments. `starts` are compile commands up to the definitions.
fn add_tools<'a>(build: &mut Build, starts: impl Iterator<Item = &'a str>, places: &Places) {
    let mut tools = BTreeSet::new();
    for start in BTreeSet::from_iter(starts.filter_map(|it| it.rsplit("&& ").next())) {
        let words = shell_words(
            &start
                .replace("${LAUNCHER}", "")
                .replace("${CODE_CHECK}", ""),
        );
        let (wrapper, command) = words.split_at(
            words
                .iter()
                .rposition(|it| it == "--")
                .map_or(0, |at| at + 1),
        );
        // CMake runs a linter itself, and then the launcher too.
        let linters = wrapper
            .iter()
            .filter(|it| start.contains("__run_co_compile") && !it.starts_with("--source="));
        let linters = linters.filter_map(|it| it.strip_prefix("--")?.split(['=', ';']).nth(1));
        let command = command
            .iter()
            .map(String::as_str)
            .filter(|it| !it.starts_with('$'));
        tools.extend(linters.chain(command).map(|it| places.hide(it)));
    }
    for tool in tools.iter().filter(|it| !it.starts_with("$CMAKE_")) {
        let is_own = tool.starts_with(['-', '/']) && build.knows(tool);
        build.own_compile_flags.extend(is_own.then(|| tool.clone()));
        build.add(&Unit::default(), Aspect::Tools, [places.identity(tool)]);
    }
}

/// Adds the programs, input files and options of some lines for a shell. CMake and what the build makes are left out.
fn add_custom<'a>(
    build: &mut Build,
    unit: &Unit,
    lines: impl Iterator<Item = &'a str>,
    places: &Places,
) {
    let mut named = BTreeSet::new();
    for line in BTreeSet::from_iter(lines) {
        // On Windows, Ninja hands the line to the shell, which releases spell differently.
        let inner = line
            .split_once("cmd.exe /C \"")
            .and_then(|it| it.1.strip_suffix('"'));
        let words = shell_words(inner.unwrap_or(line).trim_start_matches('@'));
        let words = Vec::from_iter(words.iter().map(|it| places.hide(it)));
        for command in words.split(|it| matches!(it.as_str(), "&&" | "||" | "|" | ";")) {
            let Some(program) = command.first().filter(|it| *it != "cd") else {
                continue;
            };
            let is_on_path =
                program.starts_with(char::is_alphabetic) && !program.contains(['/', '=', '$']);
            named.extend(is_on_path.then(|| (Aspect::Programs, program.clone())));
            let is_cmake = program.starts_with("$CMAKE_") || program.starts_with("$(");
            for word in command.iter().filter(|it| !is_cmakes(it)) {
                let value = word
                    .rsplit('=')
                    .next()
                    .unwrap_or(word)
                    .trim_start_matches("-I");
                if is_path(value) {
                    named.insert((Aspect::Inputs, value.to_owned()));
                } else if word.starts_with(if is_cmake { "-D" } else { "-" }) {
                    named.insert((Aspect::Arguments, word.clone()));
                }
            }
        }
    }
    for (aspect, item) in named {
        let file = places.locate(&item);
        let aspect = match aspect {
            Aspect::Inputs if paths::is_executable(&file) => Aspect::Programs,
            Aspect::Inputs if file.is_file() => Aspect::Inputs,
            // CMake's own commands name the project's directories.
            Aspect::Inputs if item.starts_with('$') => continue,
            Aspect::Inputs => Aspect::Arguments,
            aspect => aspect,
        };
        build.add(unit, aspect, [places.identity(&item)]);
    }
}

/// Whether a word is about this one build directory, or belongs to CMake's own commands.
fn is_cmakes(word: &str) -> bool {
    ["$BUILD", "$SANDBOX", "$CMAKE_", "-DCMAKE_INSTALL_"]
        .iter()
        .any(|it| word.contains(it))
}
