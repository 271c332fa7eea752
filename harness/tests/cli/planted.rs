//! The judge of projects, measured: whatever way a package takes to change the build, the verdict is 1.

use crate::support::{Folder, Ran};
use rstest::rstest;
use std::path::Path;

/// A project whose package runs `old` on CMake 3.23 and `new` on 4.5.
fn planted(old: &str, new: &str) -> Folder {
    let fixtures = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/projects");
    let folder = Folder::of_fixtures(&[&fixtures.join("base"), &fixtures.join("planted")]);
    folder.write("old.cmake", old);
    folder.write("new.cmake", new);
    ["plain/tool", "upper/tool"]
        .iter()
        .for_each(|tool| folder.script(tool, ""));
    folder
}

fn compare(folder: &Folder) -> Ran {
    folder.run("compare 3.23 4.5 --project p --quick -- -DCMAKE_BUILD_TYPE=Release")
}

#[rstest]
#[case::file("give(zed IMPORTED_LOCATION ${upper}/lib/libzed.a)", "links of app")]
#[case::file_of_configuration(
    "give(zed IMPORTED_LOCATION_RELEASE ${upper}/lib/libzed.a)",
    "links of app"
)]
#[case::include("give(inner INTERFACE_INCLUDE_DIRECTORIES ${root})", "includes of app")]
#[case::include_order(
    "give(zed INTERFACE_INCLUDE_DIRECTORIES ${upper}/include ${plain}/include)",
    "order of includes"
)]
#[case::definition(
    "give(inner INTERFACE_COMPILE_DEFINITIONS ZED=2)",
    "defines of app, through Zed::inner"
)]
#[case::expression(
    "give(zed INTERFACE_COMPILE_DEFINITIONS $<$<CONFIG:Release>:FAST>)",
    "defines of app"
)]
#[case::option(
    "give(zed INTERFACE_COMPILE_OPTIONS -ffast-math)",
    "compile-options of app"
)]
#[case::standard("set(CMAKE_C_STANDARD 90)", "compile-options of app")]
#[case::position_independence(
    "give(zed INTERFACE_POSITION_INDEPENDENT_CODE ON)",
    "compile-options of app"
)]
#[case::source(
    "give(zed INTERFACE_SOURCES ${root}/package/extra.c)",
    "sources of app"
)]
#[case::precompiled_header(
    "give(zed INTERFACE_PRECOMPILE_HEADERS ${plain}/include/zed.h)",
    "of app"
)]
#[case::library("give(inner INTERFACE_LINK_LIBRARIES m)", "links of app")]
#[case::link_option("give(zed INTERFACE_LINK_OPTIONS -static)", "link-options of app")]
#[case::link_directory(
    "give(zed INTERFACE_LINK_DIRECTORIES ${upper}/lib)",
    "link-directories of app"
)]
#[case::variable_of_libraries("set(ZED_LIBS ${upper}/lib/libzed.a)", "variable ZED_LIBS")]
#[case::variable_of_headers("set(ZED_HEADERS ${root})", "variable ZED_HEADERS")]
#[case::variable_of_flags("set(ZED_FLAGS -O1)", "variable ZED_FLAGS")]
#[case::variable_of_sources("set(ZED_SOURCES ${root}/package/extra.c)", "variable ZED_SOURCES")]
#[case::directory_definition("add_definitions(-DEVERYWHERE)", "defines of app")]
#[case::directory_include("include_directories(${root})", "includes of app")]
#[case::directory_library("link_libraries(m)", "links of app")]
#[case::compiler_flags(
    "string(APPEND CMAKE_C_FLAGS \" -fno-builtin\")",
    "compile-options of app"
)]
#[case::flags_of_configuration(
    "string(APPEND CMAKE_C_FLAGS_RELEASE \" -g\")",
    "compile-options of app"
)]
#[case::linker_flags("string(APPEND CMAKE_EXE_LINKER_FLAGS \" -s\")", "link-options of app")]
#[case::function(
    "function(zed_finish it)\ntarget_compile_definitions(${it} PRIVATE LATE)\nendfunction()",
    "defines of app"
)]
#[case::configured_file("set(ZED_HAS_THREADS ON)", "text of $BUILD/config.h")]
#[case::program("set(ZED_TOOL ${upper}/tool)", "upper/tool")]
#[case::imported_program("give(tool IMPORTED_LOCATION ${upper}/tool)", "upper/tool")]
#[case::destination("set(ZED_PLUGIN_DIR lib/plugins)", "installs")]
#[case::install_prefix("set(CMAKE_INSTALL_PREFIX /opt/zed)", "installs")]
#[case::run_path(
    "set(CMAKE_BUILD_RPATH /opt/zed)",
    "run-paths of app, through CMAKE_BUILD_RPATH"
)]
#[case::installed_run_path("set(CMAKE_INSTALL_RPATH /opt/zed)", "/opt/zed once installed")]
#[case::sysroot("set(CMAKE_SYSROOT /)", "--sysroot=/")]
#[case::launcher("set(CMAKE_C_COMPILER_LAUNCHER ${upper}/tool)", "tools, through")]
#[case::linter("set(CMAKE_C_CLANG_TIDY ${upper}/tool)", "tools, through")]
#[case::output("set(CMAKE_RUNTIME_OUTPUT_DIRECTORY bin)", "file of app")]
#[case::visibility(
    "set(CMAKE_C_VISIBILITY_PRESET hidden)",
    "through CMAKE_C_VISIBILITY_PRESET"
)]
#[case::object(
    "add_library(part OBJECT IMPORTED)\nset(ZED_LIBS part)\n\
     set_property(TARGET part PROPERTY IMPORTED_OBJECTS ${upper}/lib/libzed.a)",
    "sources of app"
)]
#[case::input("give(zed DATA ${upper}/include/zed.h)", "command-inputs")]
#[case::tested_program("give(zed RUNNER ${upper}/tool)", "upper/tool")]
#[case::installed_file(
    "install(FILES ${upper}/include/zed.h DESTINATION include)",
    "installs"
)]
#[case::flags_of_included_file(
    "set(ZED_USE_FILE ${root}/package/use.cmake)",
    "CMAKE_<LANG>_FLAGS in use.cmake"
)]
fn a_change_of_the_build_fails_a_comparison_and_a_lock(#[case] code: &str, #[case] heading: &str) {
    let folder = planted("", "");
    folder
        .run("lock --cmake 4.5 --project p -- -DCMAKE_BUILD_TYPE=Release")
        .exits(0);
    folder.write("new.cmake", code);
    compare(&folder).exits(1).says(heading);
    folder
        .run("lock --cmake 4.5 --project p --check --quick")
        .exits(1);
}

#[rstest]
#[case::forced_includes(
    "give(zed INTERFACE_COMPILE_OPTIONS \"SHELL:-include @\")",
    ["a.h -include b.h", "b.h -include a.h"],
    "order of compile-options"
)]
#[case::undefinition("give(zed INTERFACE_COMPILE_OPTIONS @)", ["-DA -UA", "-UA -DA"], "order of defines")]
#[case::last_option("set(CMAKE_C_FLAGS \"-O1 -Os @\")", ["", "-O1"], "order of compile-options")]
#[case::one_source_or_all(
    "set(ZED_SOURCES ${root}/package/extra.c)\n\
     set_property(SOURCE ${ZED_SOURCES} PROPERTY COMPILE_DEFINITIONS A)\n@",
    ["", "give(zed INTERFACE_COMPILE_DEFINITIONS A)"],
    "flags-of-single-sources of app"
)]
#[case::argument("add_custom_target(more COMMAND ${ZED_TOOL} @)", ["--plain", "--upper"], "command-arguments")]
#[case::program_on_path("add_custom_target(more COMMAND @)", ["perl", "ruby"], "programs")]
#[case::install_code(
    "install(CODE \"execute_process(COMMAND ${@}/tool)\")",
    ["plain", "upper"],
    "upper/tool"
)]
#[case::archiver("add_library(more STATIC main.c)\nset(CMAKE_STATIC_LINKER_FLAGS @)", ["", "-T"], "link-options")]
#[case::generated_code(
    "file(WRITE ${CMAKE_BINARY_DIR}/zed.cmake \"include(${@}/tool)\")",
    ["plain", "upper"],
    "text of $BUILD/zed.cmake"
)]
#[case::line_like_a_comment(
    "file(WRITE ${CMAKE_BINARY_DIR}/zed-src/size.h \"enum { size = 2\\n * @ };\")",
    ["1", "2"],
    "size.h"
)]
fn another_value_fails(#[case] code: &str, #[case] values: [&str; 2], #[case] heading: &str) {
    let [old, new] = values.map(|value| code.replace('@', value));
    compare(&planted(&old, &new)).exits(1).says(heading);
}

const INSTALLS_OBJECTS: &str =
    "add_library(part OBJECT main.c)\ninstall(TARGETS part OBJECTS DESTINATION lib)";

#[rstest]
#[case::nothing("", "")]
#[case::spelling(
    "give(zed INTERFACE_COMPILE_OPTIONS -O1)",
    "give(zed INTERFACE_COMPILE_OPTIONS SHELL:-O1)"
)]
#[case::another_carrier(
    "give(zed INTERFACE_COMPILE_DEFINITIONS A)",
    "give(inner INTERFACE_COMPILE_DEFINITIONS A)"
)]
#[case::another_path("", "give(zed IMPORTED_LOCATION ${upper}/../plain/lib/libzed.a)")]
#[case::unused_target("", "give(unused INTERFACE_COMPILE_DEFINITIONS A)")]
#[case::unread_variable("", "set(ZED_LIBRARIES ${upper}/lib/libzed.a)")]
#[case::other_configuration("", "give(zed INTERFACE_COMPILE_DEFINITIONS $<$<CONFIG:Debug>:SLOW>)")]
#[case::implied_directory("set(ZED_LIBS -L/usr/lib)", "")]
#[case::installed_objects(INSTALLS_OBJECTS, INSTALLS_OBJECTS)]
#[case::own_version(
    "add_definitions(-DBY=${CMAKE_VERSION})",
    "add_definitions(-DBY=${CMAKE_VERSION})"
)]
#[case::own_path(
    "add_definitions(-DBY=${CMAKE_COMMAND})",
    "add_definitions(-DBY=${CMAKE_COMMAND})"
)]
#[case::scratch(
    "add_definitions(-DIN=${CMAKE_BINARY_DIR})",
    "add_definitions(-DIN=${CMAKE_BINARY_DIR})"
)]
#[case::random(
    "string(RANDOM id)\nadd_definitions(-DID=${id})",
    "string(RANDOM id)\nadd_definitions(-DID=${id})"
)]
fn the_same_build_passes(#[case] old: &str, #[case] new: &str) {
    compare(&planted(old, new)).exits(0);
}

/// Ways into the build, each with two items that it can carry.
const WAYS: [(&str, [&str; 2]); 10] = [
    ("give(zed INTERFACE_COMPILE_DEFINITIONS @)", ["A", "B=1"]),
    ("give(inner INTERFACE_COMPILE_OPTIONS @)", ["-DA", "-O1"]),
    ("give(unused INTERFACE_COMPILE_OPTIONS @)", ["-DA", "-O1"]),
    (
        "give(inner INTERFACE_LINK_LIBRARIES @)",
        ["m", "${upper}/lib/libzed.a"],
    ),
    ("give(zed INTERFACE_LINK_OPTIONS @)", ["-s", "-static"]),
    ("set(ZED_LIBS @)", ["-lm", "${upper}/lib/libzed.a"]),
    ("set(ZED_FLAGS @)", ["-O1", "-DB=1"]),
    ("set(ZED_HEADERS @)", ["${root}", "${root}/package"]),
    ("add_definitions(@)", ["-DA", "-DB=1"]),
    ("string(APPEND CMAKE_C_FLAGS \" @\")", ["-O1", "-DA"]),
];

/// The words of the compile and link commands of a plain configure, which records nothing.
fn commands(folder: &Folder, release: &str) -> std::collections::BTreeSet<String> {
    let installed = folder
        .run(&format!("releases install {release}"))
        .exits(0)
        .output;
    let cmake = installed.lines().last().unwrap();
    let configure = duct::cmd!(
        cmake,
        "-Sp",
        "-B",
        release,
        "-GUnix Makefiles",
        "-DCMAKE_BUILD_TYPE=Release"
    );
    Ran::of(&folder.prepare(configure)).exits(0);
    let text = ["flags.make", "link.txt"]
        .map(|name| folder.read(&format!("{release}/CMakeFiles/app.dir/{name}")));
    let words = text
        .iter()
        .flat_map(|it| it.lines().filter(|line| !line.starts_with('#')))
        .flat_map(str::split_whitespace);
    // Later releases ask the linker for a list of what it read.
    words
        .filter(|word| !word.contains("dependency-file"))
        .map(str::to_owned)
        .collect()
}

#[rstest]
fn where_the_plain_commands_differ_the_verdict_is_1(
    #[values(1, 2, 3, 4, 5, 6, 7, 8, 9, 10)] seed: u64,
) {
    let mut dice = fastrand::Rng::with_seed(seed);
    let mut line = || {
        let (way, items) = WAYS[dice.usize(..WAYS.len())];
        way.replace('@', items[dice.usize(..2)]) + "\n"
    };
    let common = line() + &line();
    let (old, new) = (format!("{common}{}", line()), format!("{common}{}", line()));
    let folder = planted(&old, &new);
    let differ = commands(&folder, "3.23") != commands(&folder, "4.5");
    let ran = compare(&folder);
    assert!(
        ran.code == 1 || (ran.code == 0 && !differ),
        "{old}\n{new}\n{}",
        ran.output
    );
}
