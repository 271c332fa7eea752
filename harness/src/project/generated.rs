//! What the file API does not tell of a build: the programs of custom commands, installs, and configured files.

use super::build::flags;
use super::{Aspect, Build, Places, Unit, is_path, paths, source};
use crate::platform::slashed;
use sha2::{Digest, Sha256};
use std::collections::BTreeSet;
use std::path::Path;

/// A larger file is compared by its digest.
const LONGEST_TEXT: u64 = 1 << 20;
/// How the directories end that hold CMake's own state, or other projects.
const OWN_DIRECTORIES: [&str; 12] = [
    "CMakeFiles",
    ".cmake",
    ".qt",
    "Testing",
    "_autogen",
    ".dir",
    ".xcodeproj",
    "-src",
    "-subbuild",
    "-stamp",
    "-tmp",
    "-prefix",
];
/// How the files end that CMake writes for itself or from its own templates.
const OWN_FILES: [&str; 18] = [
    ".cmake",
    "CMakeCache.txt",
    "Makefile",
    ".ninja",
    ".ninja_log",
    ".ninja_deps",
    ".sln",
    ".slnx",
    ".filters",
    ".log",
    "compile_commands.json",
    "DartConfiguration.tcl",
    "CMakeDoxyfile.in",
    "CMakeDoxyfile.tpl",
    "cmake.check_cache",
    ".cbp",
    "cmake_uninstall.cmake.in",
    ".rule",
];

pub(super) fn add(build: &mut Build, directory: &Path, places: &Places) {
    let name = |entry: &walkdir::DirEntry| entry.file_name().to_string_lossy().into_owned();
    let is_wanted = |entry: &walkdir::DirEntry| {
        !entry.file_type().is_dir() || !OWN_DIRECTORIES.iter().any(|it| name(entry).ends_with(it))
    };
    let walk = walkdir::WalkDir::new(directory)
        .min_depth(1)
        .sort_by_file_name();
    for entry in walk.into_iter().filter_entry(is_wanted).flatten() {
        let (path, name) = (entry.path(), name(&entry));
        let text = || source::read(path);
        if name == "cmake_install.cmake" {
            build.add(
                &Unit::default(),
                Aspect::Installs,
                installs(&places.hide(&text()), places),
            );
        } else if name == "Makefile" {
            let targets = path
                .with_file_name("CMakeFiles")
                .read_dir()
                .into_iter()
                .flatten()
                .flatten();
            for target in targets {
                let rules = source::read(&target.path().join("build.make"));
                // The other lines of a rule run the compiler, or CMake.
                let is_custom = |line: &&str| {
                    line.starts_with('\t')
                        && !line.contains("_FLAGS)")
                        && !line.contains("$(CMAKE_COMMAND) -E cmake_")
                };
                let name = target
                    .file_name()
                    .to_string_lossy()
                    .trim_end_matches(".dir")
                    .to_owned();
                build.add(
                    &Unit::named(&name),
                    Aspect::Programs,
                    programs(rules.lines().filter(is_custom), places),
                );
            }
        } else if name.ends_with(".ninja") {
            let is_custom = |line: &&str| {
                ["  COMMAND =", "  POST_BUILD =", "  PRE_LINK ="]
                    .iter()
                    .any(|it| line.starts_with(it))
            };
            build.add(
                &Unit::default(),
                Aspect::Programs,
                programs(text().lines().filter(is_custom), places),
            );
        } else if let Some(target) = name.strip_suffix(".vcxproj") {
            let text = text().replace("&quot;", "\"");
            let commands = text
                .split("<Command")
                .skip(1)
                .filter_map(|it| it.split("</Command>").next());
            build.add(
                &Unit::named(target),
                Aspect::Programs,
                programs(commands.flat_map(str::lines), places),
            );
        } else if entry.file_type().is_file() && !OWN_FILES.iter().any(|it| name.ends_with(it)) {
            let unit = Unit::named(&places.hide(&slashed(path)));
            build.add(&unit, Aspect::Text, lines(path, places));
        }
    }
}

/// The programs that some command lines name, other than CMake and what the build makes.
fn programs<'a>(lines: impl Iterator<Item = &'a str>, places: &Places) -> BTreeSet<String> {
    let words = lines.flat_map(|line| flags(line.trim_start_matches(['\t', '@'])));
    let words = words.map(|word| places.hide(word.rsplit('=').next().unwrap_or(&word)));
    let words = BTreeSet::from_iter(words.filter(|word| {
        is_path(word) && !word.starts_with("$CMAKE_") && !word.starts_with("$BUILD")
    }));
    let programs = words
        .into_iter()
        // On Windows, later releases give the shell's path where earlier ones give its name.
        .filter(|word| !word.to_lowercase().ends_with("/cmd.exe"))
        .filter(|word| paths::is_executable(&places.locate(word)));
    programs.map(|word| places.identity(&word)).collect()
}

/// Each file that an install script puts somewhere, as its path there. One from outside the project says from where.
fn installs(script: &str, places: &Places) -> Vec<String> {
    let mut installed = Vec::new();
    for call in source::calls(script) {
        let words = flags(&call.arguments);
        let after = |word: &str| {
            words
                .iter()
                .skip_while(|it| *it != word)
                .skip(1)
                .collect::<Vec<_>>()
        };
        match (
            call.name.as_str(),
            after("DESTINATION").first(),
            after("CMAKE_INSTALL_PREFIX").first(),
        ) {
            ("set", _, Some(prefix)) => installed.push(format!("CMAKE_INSTALL_PREFIX={prefix}")),
            ("file", Some(destination), _) => {
                let destination = destination.replace("${CMAKE_INSTALL_PREFIX}", "<prefix>");
                // CMake's export files come with more helpers in later releases.
                let base = after("FILES_FROM_DIR").first().copied();
                let listed = after("FILES").into_iter();
                let files = listed
                    .take_while(|it| *it != "FILES_FROM_DIR")
                    .map(|it| base.map_or(it.clone(), |base| format!("{base}/{it}")))
                    .filter(|it| is_path(it) && !it.contains("/cxx-modules-"));
                installed.extend(files.map(|file| {
                    let file = file.as_str();
                    let own = file.rsplit('/').next().unwrap_or(file);
                    let name = after("RENAME").first().map_or(own, |it| it.as_str());
                    let place = crate::platform::folded(&Path::new(&destination).join(name));
                    match file.starts_with("$BUILD") {
                        true => slashed(&place),
                        false => format!("{} from {}", slashed(&place), places.identity(file)),
                    }
                }));
            }
            _ => {}
        }
    }
    installed
}

/// The lines of a configured file, without comments.
fn lines(path: &Path, places: &Places) -> Vec<String> {
    let is_short = path.metadata().is_ok_and(|file| file.len() <= LONGEST_TEXT);
    let text = if is_short {
        source::read(path)
    } else {
        "\0".to_owned()
    };
    if text.contains('\0') {
        let mut digest = Sha256::new();
        let _ =
            std::fs::File::open(path).and_then(|mut file| std::io::copy(&mut file, &mut digest));
        // What a compiler check builds holds the time and the scratch directory.
        let is_program = paths::is_executable(path)
            || path.extension().is_some_and(|it| it == "o" || it == "bin");
        return Vec::from_iter((!is_program).then(|| format!("sha256 {:.16x}", digest.finalize())));
    }
    let is_comment = |line: &str| {
        let is_directive = |rest: &str| {
            [
                "define", "undef", "if", "el", "endif", "include", "pragma", "error",
            ]
            .iter()
            .any(|it| rest.trim_start().starts_with(it))
        };
        line.is_empty()
            || ["//", "* ", "*/"].iter().any(|it| line.starts_with(it))
            || (line.starts_with("/*")
                && line
                    .split_once("*/")
                    .is_none_or(|(_, rest)| rest.is_empty()))
            || line
                .strip_prefix('#')
                .is_some_and(|rest| !is_directive(rest) && !rest.starts_with('!'))
    };
    let text = places.hide(&text);
    let code = text.lines().map(str::trim).filter(|line| !is_comment(line));
    let bare = |line: &str| {
        line.split_once(" /*")
            .filter(|_| line.ends_with("*/"))
            .map_or(line, |it| it.0)
            .trim_end()
            .to_owned()
    };
    code.map(bare).collect()
}
