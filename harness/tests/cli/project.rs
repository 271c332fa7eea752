//! `compare --project` and `bisect --project`.

use crate::support::{CMAKE, Folder, Ran};
use rstest::rstest;

const HEAD: &str = "cmake_minimum_required(VERSION 3.16...4.0)\nproject(p NONE)\n";
/// From 3.27 the copy in `upper` wins.
const ARGUMENTS: &str = "-- -DCMAKE_PREFIX_PATH=~/plain -DZED_ROOT=~/upper";

/// A project in `p` with this code after its head, and two copies of Zed.
pub fn project(code: &str) -> Folder {
    let folder = Folder::with("p/CMakeLists.txt", format!("{HEAD}{code}\n"));
    for prefix in ["plain", "upper"] {
        folder.write(&format!("{prefix}/lib/cmake/Zed/ZedConfig.cmake"), "");
        folder.write(&format!("{prefix}/include/zed.h"), "");
    }
    folder
}

/// Where a library lies in its prefix, under a name that this system looks for without a compiler.
pub fn library(name: &str) -> String {
    match cfg!(windows) {
        true => format!("lib/{name}.lib"),
        false => format!("lib/lib{name}.a"),
    }
}

/// `~` stands for the folder.
pub fn run(folder: &Folder, line: &str) -> Ran {
    folder.run(&line.replace('~', &folder.spelt("")))
}

fn compare(folder: &Folder, options: &str) -> Ran {
    run(
        folder,
        &format!("compare 3.23 latest --project p {options} {ARGUMENTS}"),
    )
}

#[test]
fn a_change_has_its_place_its_cause_and_a_cure_that_works() {
    let folder = project("add_subdirectory(sub)");
    folder.write(
        "p/sub/CMakeLists.txt",
        "function(f)\n  find_package(Zed CONFIG)\n  unset(Zed_DIR CACHE)\nendfunction()\nf()\n",
    );
    compare(&folder, "--json r.json")
        .exits(1)
        .says(" sub/CMakeLists.txt:2: find_package(Zed CONFIG)");
    let report: serde_json::Value = serde_json::from_str(&folder.read("r.json")).unwrap();
    let lookup = &report["cases"][1];
    assert_eq!(lookup["file"], "p/sub/CMakeLists.txt");
    assert_eq!(lookup["results"][0]["baseline"], true);
    assert_eq!(lookup["results"][1]["outcome"], "differ");
    assert_eq!(report["totals"]["differ"], 1);
    let result = &lookup["results"][1];
    assert!(result["why"].as_str().unwrap().contains("CMP0144"));
    let (code, lists) = (
        result["cure"]["code"].as_str().unwrap(),
        folder.read("p/sub/CMakeLists.txt"),
    );
    folder.write(
        "p/sub/CMakeLists.txt",
        lists.replace("  find_package", &format!("{code}\nfind_package")),
    );
    compare(&folder, "").exits(0);
    assert_eq!(folder.list("p"), ["CMakeLists.txt", "sub"]);
    assert!(folder.list("tmp").is_empty());
}

#[rstest]
#[case::own_module(
    "list(APPEND CMAKE_MODULE_PATH ${CMAKE_SOURCE_DIR})\nfind_package(Zed)",
    "where: FindZed.cmake:1"
)]
#[case::config_file(
    "find_package(Outer CONFIG PATHS ${CMAKE_SOURCE_DIR})",
    "where: OuterConfig.cmake:2"
)]
fn lookups_in_the_files_that_a_project_loads_are_seen(#[case] code: &str, #[case] place: &str) {
    let folder = project(code);
    folder.write("p/FindZed.cmake", "find_path(ZED_HEADER zed.h NO_CACHE)\n");
    folder.write(
        "p/OuterConfig.cmake",
        "include(CMakeFindDependencyMacro)\nfind_dependency(Zed)\n",
    );
    compare(&folder, "").exits(1).says(place);
}

#[rstest]
#[case::wrapper("-DCMAKE_TOOLCHAIN_FILE=~/wrapper.cmake")]
#[case::provider("-DCMAKE_PROJECT_TOP_LEVEL_INCLUDES=~/p/provider.cmake")]
fn a_package_manager_may_come_between(#[case] argument: &str) {
    let folder = project(
        "find_package(Zed REQUIRED)\nif(NOT WAS_HERE)\n  message(FATAL_ERROR bypassed)\nendif()",
    );
    let wrapper = "if(NOT COMMAND _find_package)\n  macro(find_package)\n    set(WAS_HERE 1)\n    \
         _find_package(${ARGV})\n  endmacro()\nendif()\n";
    let provider = "macro(provide method)\n  set(WAS_HERE 1)\n  find_package(${ARGN} BYPASS_PROVIDER)\nendmacro()\n\
        cmake_language(SET_DEPENDENCY_PROVIDER provide SUPPORTED_METHODS FIND_PACKAGE)\n";
    folder.write("wrapper.cmake", wrapper);
    folder.write("p/provider.cmake", provider);
    run(
        &folder,
        &format!("compare 3.24 latest --project p {ARGUMENTS} {argument}"),
    )
    .exits(1)
    .says("CMakeLists.txt:3: find_package(Zed REQUIRED)")
    .says("1 lookup: 1 changed\n");
}

/// The project writes down what it sees, with and without the recorder.
#[rstest]
fn recording_changes_no_answer(#[values("3.16", "latest")] release: &str) {
    let code = r#"
set(NORMAL NORMAL-NOTFOUND)
find_path(NORMAL zed.h)
set(PRESET relative)
find_path(PRESET zed.h)
find_file(ODD NAMES "" "a;zed.h" "[x" DOC "a \"b\" $c" PATHS "")
function(inner)
  find_path(LOCAL zed.h NO_CACHE)
  set(SEEN "${LOCAL}" PARENT_SCOPE)
endfunction()
inner()
cmake_policy(VERSION 3.16)
set(OLD OLD-NOTFOUND)
find_library(OLD none)
find_package(Zed)
foreach(name NORMAL PRESET ODD SEEN LOCAL OLD Zed_DIR CMAKE_CURRENT_LIST_FILE)
  get_property(help CACHE ${name} PROPERTY HELPSTRING)
  file(APPEND ${OUT} "${name}=${${name}} $CACHE{${name}} ${help}\n")
endforeach()"#;
    let folder = project(code);
    let cmake = folder
        .run(&format!("releases install {release}"))
        .exits(0)
        .output;
    let prefix = format!("-DCMAKE_PREFIX_PATH={}", folder.spelt("plain"));
    let out = format!("-DOUT={}", folder.spelt("plain.txt"));
    let plain = duct::cmd!(
        cmake.lines().last().unwrap(),
        "-S",
        "p",
        "-B",
        "b",
        &prefix,
        out
    );
    Ran::of(&folder.prepare(plain)).exits(0);
    run(
        &folder,
        &format!("compare {release} {release} -j1 --project p -- {prefix} -DOUT=~/recorded.txt"),
    )
    .exits(0);
    assert_eq!(
        folder.read("recorded.txt"),
        folder.read("plain.txt").repeat(2)
    );
}

#[test]
fn a_bundled_module_that_comes_to_the_same_is_no_change() {
    let folder = project("find_package(ZLIB REQUIRED)\nfind_package(EXPAT REQUIRED)");
    folder.write("plain/include/zlib.h", "#define ZLIB_VERSION \"1.2.13\"\n");
    folder.write("plain/include/expat.h", "");
    for name in ["z", "expat"] {
        folder.write(&format!("plain/{}", library(name)), "");
    }
    run(
        &folder,
        &format!("compare 3.16 latest --project p --show {ARGUMENTS}"),
    )
    .exits(0)
    .says(&format!("plain/{}", library("z")))
    .says("2 lookups: 2 the same");
}

#[test]
fn the_same_config_file_may_tell_another_version() {
    let folder = project("find_package(Own)");
    folder.write(
        "plain/lib/cmake/Own/OwnConfig.cmake",
        "set(Own_VERSION ${CMAKE_MAJOR_VERSION})",
    );
    run(
        &folder,
        &format!("compare 3.16 latest --project p {ARGUMENTS}"),
    )
    .exits(1)
    .says("@@ version\n  - 3\n  + 4");
}

#[test]
fn a_configure_that_stops_on_one_side_is_a_change_and_on_both_an_error() {
    let folder = Folder::with(
        "p/CMakeLists.txt",
        "cmake_minimum_required(VERSION 3.1)\nproject(p NONE)\nfind_program(SH sh)\n",
    );
    compare(&folder, "")
        .exits(1)
        .says("stops, and 3.23.3 configures")
        .says("CMAKE_POLICY_VERSION_MINIMUM=3.5");
    let folder = project("message(FATAL_ERROR \"own words\")");
    compare(&folder, "")
        .exits(2)
        .says("own words")
        .says("CMakeLists.txt:3");
}

#[cfg(unix)]
#[test]
fn a_crash_names_its_side() {
    let folder = project("find_package(Zed)");
    folder.script("broken", "kill -SEGV $$");
    run(&folder, "compare ./broken 3.23 --project p")
        .exits(1)
        .says("crashes, and 3.23.3 configures");
}

#[test]
fn a_preset_is_followed_but_not_to_its_build_directory() {
    let folder = project("find_package(Zed REQUIRED)");
    let preset = r#"{"version": 3, "configurePresets": [{"name": "dev", "binaryDir": "${sourceDir}/out",
        "cacheVariables": {"CMAKE_PREFIX_PATH": "${sourceDir}/../plain"}}]}"#;
    folder.write("p/CMakePresets.json", preset);
    run(&folder, "compare 3.23 latest --project p --preset dev")
        .exits(0)
        .says("1 the same");
    assert_eq!(folder.list("p"), ["CMakeLists.txt", "CMakePresets.json"]);
}

#[cfg(unix)]
#[test]
fn the_package_registry_is_read_and_left_as_it_was() {
    let folder = project(
        "find_package(Zed REQUIRED)\nset(CMAKE_EXPORT_PACKAGE_REGISTRY ON)\nexport(PACKAGE Mine)",
    );
    folder.write(
        "home/.cmake/packages/Zed/live",
        format!("{}\n", folder.spelt("plain/lib/cmake/Zed")),
    );
    folder.write("home/.cmake/packages/Zed/stale", "/no/such/directory\n");
    let line = format!("compare {0} {0} --project p", *CMAKE);
    Ran::of(&folder.command(&line).env("HOME", folder.path("home"))).exits(0);
    assert_eq!(folder.list("home/.cmake/packages"), ["Zed"]);
    assert_eq!(folder.list("home/.cmake/packages/Zed"), ["live", "stale"]);
}

#[test]
fn a_project_that_writes_into_its_sources_is_named() {
    let folder = project("file(WRITE ${CMAKE_SOURCE_DIR}/config.h \"\")");
    compare(&folder, "")
        .exits(0)
        .says("writes there itself: config.h");
}

#[cfg(unix)]
#[test]
fn sides_that_trip_over_each_other_in_the_sources_do_not_differ() {
    let alone = "touch made; mkdir busy && sleep 2 && rmdir busy";
    let folder = project(&format!(
        "execute_process(COMMAND sh -c \"{alone}\" WORKING_DIRECTORY ${{CMAKE_SOURCE_DIR}} RESULT_VARIABLE failed)\n\
         if(failed)\n  message(FATAL_ERROR busy)\nendif()"
    ));
    compare(&folder, "-j2")
        .exits(0)
        .says("writes there itself: made");
}

#[rstest]
#[case("", "find_package(Zed)", "")]
#[case("--halve", "find_package(Zed)", "")]
#[case(
    "",
    "find_package(Zed)\nexecute_process(COMMAND ${CMAKE_COMMAND} -E sleep 2.1)",
    "the range is halved"
)]
fn bisect_names_the_patch(#[case] option: &str, #[case] code: &str, #[case] remark: &str) {
    run(
        &project(code),
        &format!("bisect --project p --cmake 3.26.3..3.27.1 {option} {ARGUMENTS}"),
    )
    .exits(1)
    .says("in 3.27.0: CMakeLists.txt:3: find_package(Zed)")
    .says("--- CMake 3.26.4")
    .says(remark);
}

#[rstest]
#[case(
    "compare latest latest --project gone",
    "gone: cannot open the project"
)]
#[case(
    "compare latest latest --project plain",
    "cannot read its CMakeLists.txt"
)]
#[case(
    "compare latest latest --project p -- -B out",
    "`-B` cannot be passed on"
)]
#[case(
    "compare latest latest --project p -- -DA=1 plain",
    "`plain` cannot be passed on"
)]
#[case("compare latest all --project p", "one CMake on each side")]
#[case("bisect --project p --cmake latest", "two releases or more")]
fn bad_input_is_named(#[case] line: &str, #[case] cause: &str) {
    project("").run(line).exits(2).says(cause);
}

#[cfg(unix)]
#[test]
fn a_changed_lookup_becomes_a_case_that_keeps_the_difference() {
    let folder = project("set(mode CONFIG)\nfind_package(Zed ${mode})");
    run(
        &folder,
        &format!("capture --project p --cmake 3.23 --cmake latest --out zed.yaml {ARGUMENTS}"),
    )
    .exits(0);
    for directory in ["p", "plain", "upper"] {
        std::fs::remove_dir_all(folder.path(directory)).unwrap();
    }
    folder
        .run("compare 3.23 latest zed.yaml")
        .exits(1)
        .says("- $ROOT/plain/")
        .says("+ $ROOT/upper/");
}
