//! What the file API does not tell of a build: compilers, custom commands, tests, installs, and configured files.

use super::build::flags;
use super::{Aspect, Build, Places, Unit, commands, configured, is_path, source};
use crate::platform::slashed;
use std::path::Path;

/// How the directories end that hold CMake's own state.
const OWN_DIRECTORIES: [&str; 10] = [
    "/CMakeFiles",
    "/.cmake",
    "/.qt",
    "/Testing/Temporary",
    "_autogen",
    ".dir",
    ".xcodeproj",
    "-subbuild",
    "-stamp",
    "-prefix/tmp",
];
/// How the files end that CMake writes for itself or from its own templates.
const OWN_FILES: [&str; 21] = [
    "-cfgcmd.txt",
    "-cfgcmd.txt.in",
    "CPackConfig.cmake",
    "CPackSourceConfig.cmake",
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
    let is_wanted =
        |entry: &walkdir::DirEntry| !entry.file_type().is_dir() || !is_aside(entry.path());
    let walk = walkdir::WalkDir::new(directory)
        .min_depth(1)
        .sort_by_file_name();
    let whole = Unit::default();
    for entry in walk.into_iter().filter_entry(is_wanted).flatten() {
        let (path, name) = (entry.path(), entry.file_name().to_string_lossy());
        if name == "cmake_install.cmake" || name == "CTestTestfile.cmake" {
            let calls = Vec::from_iter(source::calls(&places.hide(&source::read(path))));
            build.add(&whole, Aspect::Installs, installs(&calls, places));
            build.add(
                &whole,
                Aspect::RunPaths,
                calls.iter().flat_map(installed_run_paths),
            );
            commands::add_script(build, &calls, places);
        } else if name == "Makefile" {
            commands::add_makefile(build, path, places);
        } else if name.ends_with(".ninja") {
            commands::add_ninja(build, path, places);
        } else if let Some(target) = name.strip_suffix(".vcxproj") {
            commands::add_visual_studio(build, target, path, places);
        } else if entry.file_type().is_file() && !OWN_FILES.iter().any(|it| name.ends_with(it)) {
            let unit = Unit::named(&places.hide(&slashed(path)));
            match name.ends_with(".cmake") {
                true => build.add(&unit, Aspect::Text, configured::named_files(path, places)),
                false => build.add(&unit, Aspect::Text, configured::lines(path, places)),
            }
        }
    }
}

/// Whether a directory holds CMake's own state, or the sources that FetchContent has fetched.
fn is_aside(directory: &Path) -> bool {
    let path = slashed(directory);
    let is_fetched = |name: &str| Path::new(&format!("{name}-build")).is_dir();
    OWN_DIRECTORIES.iter().any(|it| path.ends_with(it))
        || ["-src", "-tmp"]
            .iter()
            .any(|it| path.strip_suffix(it).is_some_and(is_fetched))
}

fn installed_run_paths(call: &source::Call) -> Vec<String> {
    let checked = call.arguments.strip_prefix("RPATH_CHECK ");
    let list = checked
        .and_then(|it| it.rsplit_once(" RPATH "))
        .unwrap_or_default()
        .1;
    let paths = list
        .trim_matches(['"', '[', ']', '='])
        .split(':')
        .filter(|it| !it.is_empty());
    paths
        .map(|it| format!("{} once installed", it.replace('\\', "")))
        .collect()
}

/// Each file that an install script puts somewhere, as its path there. One from outside the project says from where.
fn installs(script: &[source::Call], places: &Places) -> Vec<String> {
    let mut installed = Vec::new();
    for call in script {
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
                let base = after("FILES_FROM_DIR").first().copied();
                let listed = after("FILES").into_iter();
                let files = listed
                    .take_while(|it| *it != "FILES_FROM_DIR")
                    .map(|it| base.map_or(it.clone(), |base| format!("{base}/{it}")))
                    // CMake's export files come with more helpers in later releases.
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
