//! What `--explain` says by default. CMake has nothing to compare it to.

use std::path::Path;

use cmfind::host::Host;
use rstest::rstest;

use crate::cmfind;
use crate::common::machine;

const FIND_YAK: &str = r#"
if(Yak_USE_STATIC_LIBS)
  set(CMAKE_FIND_LIBRARY_SUFFIXES .a)
endif()
find_library(Yak_LIBRARY yak)
include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(Yak REQUIRED_VARS Yak_LIBRARY REASON_FAILURE_MESSAGE "Feed the yak.")
"#;

/// The summary of a project whose policies are those of 3.10.
fn summary(files: &[&str], code: &str) -> String {
    let project = format!(
        "cmake_minimum_required(VERSION 3.10)\nproject(p NONE)\nset(CMAKE_MODULE_PATH /m)\n{code}"
    );
    let mut tree = vec![
        ("/s/CMakeLists.txt", &*project),
        ("/m/FindYak.cmake", FIND_YAK),
        ("/opt/FlockConfig.cmake", "find_package(Yak QUIET)"),
        (
            "/opt/HerdConfig.cmake",
            "include(CMakeFindDependencyMacro)\nfind_dependency(Yak)",
        ),
    ];
    tree.extend(files.iter().map(|file| (*file, "")));
    let run = cmfind(&machine(&tree), "configure /s -B /b --explain");
    let (_, summary) = run.stdout.split_once("\n\n").unwrap();
    summary.to_owned()
}

#[rstest]
#[case::winner(&["/a/z.h"], "find_file(X z.h HINTS /a)", "through hints, from HINTS")]
#[case::place(&[], "find_file(X z.h)", "find_file z.h: not found, at CMakeLists.txt:4")]
#[case::empty_hint(&["/usr/include/z.h"], "find_file(X z.h HINTS /a)", "nothing /a/z.h, from HINTS")]
#[case::runner_up(&["/a/z.h", "/usr/include/z.h"], "find_path(X z.h HINTS /a)", "runner-up /usr/include/z.h")]
#[case::name_order(&["/a/y.h", "/usr/include/z.h"], "find_path(X NAMES z.h y.h HINTS /a)", "see NAMES_PER_DIR")]
#[case::shadowed_package(&["/a/ZedConfig.cmake"], "find_package(Zed HINTS /a)", "runner-up /opt/zed/lib/cmake/Zed/")]
#[case::no_version(&["/a/ZedConfig.cmake"], "find_package(Zed 1 HINTS /a)", "rejected /a/ZedConfig.cmake: it has no")]
#[case::misplaced(&["/a/lib64/cmake/Zed/ZedConfig.cmake"], "find_package(Zed HINTS /a)", "near miss /a/lib64/cmake")]
#[case::module_s_files(&["/usr/lib/libyak.so"], "find_package(Yak)", "found Yak_LIBRARY = /usr/lib/libyak.so, from")]
#[case::module_s_inputs(&[], "find_package(Yak)", "also reads Yak_USE_STATIC_LIBS (not set)")]
#[case::module_s_reason(&[], "find_package(Yak)", "reason Could NOT find Yak (missing: Yak_LIBRARY) Feed the yak.")]
#[case::quiet_module_s_reason(&[], "find_package(Yak QUIET)", "Feed the yak.")]
#[case::dependency_s_reason(&[], "find_package(Herd QUIET)", "Feed the yak.")]
#[case::module_s_near_miss(&["/usr/lib/libyak.so.1"], "find_package(Yak)", "near miss /usr/lib/libyak.so.1")]
#[case::error(&[], "find_package(Yak REQUIRED)", "find_package Yak: ended in an error")]
#[case::error_after_the_search(&[], "find_file(X z.h REQUIRED)", "error X is required")]
#[case::policy(
    &["/a/lib/libyak.so", "/usr/lib/libyak.so"],
    "set(Yak_ROOT /a)\nfind_package(Yak)",
    "what if with policy CMP0074 NEW: found Yak_LIBRARY = /a/lib/libyak.so"
)]
#[case::two_policies(
    &["/a/lib/libyak.so"],
    "cmake_policy(SET CMP0074 NEW)\nset(YAK_ROOT /a)\nfind_package(Yak REQUIRED)",
    "what if with policy CMP0144 NEW: found"
)]
#[case::policy_before_the_call(
    &["/usr/lib/libyak.so", "/usr/lib/libyak.a"],
    "set(Yak_USE_STATIC_LIBS ON)\noption(Yak_USE_STATIC_LIBS help OFF)\nfind_package(Yak)",
    "with policy CMP0077 NEW, which keeps Yak_USE_STATIC_LIBS=ON: found Yak_LIBRARY = /usr/lib/libyak.a"
)]
#[case::setting(
    &["/usr/lib/libyak.so"],
    "set(Yak_USE_STATIC_LIBS ON)\nfind_package(Yak)",
    "what if without Yak_USE_STATIC_LIBS=ON: found Yak_LIBRARY = /usr/lib/libyak.so"
)]
#[case::environment(
    &["/a/include/z.h", "/usr/include/z.h"],
    "set(ENV{CMAKE_PREFIX_PATH} /a)\nfind_file(X z.h)",
    "without ENV{CMAKE_PREFIX_PATH}=/a: found /usr/include/z.h"
)]
#[case::stale_entry(
    &["/usr/include/z.h"],
    "set(X /gone CACHE FILEPATH help)\nfind_file(X z.h)",
    "without the cache entry X=/gone: found /usr/include/z.h"
)]
#[case::prefix_as_dir(
    &["/a/lib/cmake/Ox/OxConfig.cmake"],
    "set(Ox_DIR /a)\nfind_package(Ox)",
    "/a/lib/cmake/Ox/OxConfig.cmake is not in /a; Ox_DIR must name its very directory"
)]
#[case::prefix_too_low(
    &["/a/lib/cmake/Ox/OxConfig.cmake"],
    "set(CMAKE_PREFIX_PATH /a/include)\nfind_package(Ox)",
    "has the prefix /a, but CMAKE_PREFIX_PATH names /a/include"
)]
#[case::prefix_too_high(
    &["/a/stage/lib/cmake/Ox/OxConfig.cmake"],
    "set(CMAKE_PREFIX_PATH /a)\nfind_package(Ox)",
    "has the prefix /a/stage, but CMAKE_PREFIX_PATH names /a"
)]
#[case::config_among_modules(&["/m/OxConfig.cmake"], "find_package(Ox)", "is below CMAKE_MODULE_PATH")]
#[case::module_not_listed(&["/s/cmake/FindOx.cmake"], "find_package(Ox)", "CMAKE_MODULE_PATH does not list")]
#[case::module_s_case(&[], "find_package(YAK)", "/m/FindYak.cmake differs in letter case")]
#[case::bundled_module_s_case(&[], "find_package(zlib)", "FindZLIB.cmake differs in letter case")]
#[case::colons(
    &["/a/include/z.h"],
    "set(CMAKE_PREFIX_PATH /a:/c)\nfind_path(X z.h)",
    r#"with ";" in place of ":" in CMAKE_PREFIX_PATH: found /a/include"#
)]
#[case::optional_part(&[], "find_package(Flock)", "lacks Yak")]
#[case::module_hides_config(
    &["/opt/YakConfig.cmake"],
    "find_package(Yak)",
    "with CMAKE_FIND_PACKAGE_PREFER_CONFIG=ON: found /opt/YakConfig.cmake"
)]
fn the_cause_is_named(#[case] files: &[&str], #[case] code: &str, #[case] expected: &str) {
    let summary = summary(files, code);
    let words: Vec<&str> = summary.split_whitespace().collect();
    assert!(words.join(" ").contains(expected), "{summary}");
}

#[test]
fn what_makes_no_difference_is_not_offered() {
    let summary = summary(
        &["/usr/lib/libyak.so"],
        "set(CMAKE_PREFIX_PATH /a)\nfind_package(Yak)",
    );
    assert!(
        summary.contains("found") && !summary.contains("what if"),
        "{summary}"
    );
}

#[test]
fn the_one_call_at_fault_stands_out_of_hundreds() {
    let many = "foreach(n RANGE 100)\nfind_file(X${n} z${n}.h)\nendforeach()";
    let code = format!("{many}\nset(Yak_ROOT /a)\nfind_package(Yak)\n{many}");
    let summary = summary(&["/a/lib/libyak.so", "/usr/lib/libyak.so"], &code);
    assert!(summary.contains("with policy CMP0074 NEW"), "{summary}");
    assert!(summary.lines().count() <= 40, "{summary}");
}

#[test]
fn running_a_call_again_writes_nothing() {
    let code = "file(APPEND /opt/log x)\nfind_library(L zed)";
    let host = machine(&[("/opt/BusyConfig.cmake", code), ("/opt/log", "")]);
    assert_eq!(cmfind(&host, "package Busy --explain").code, 0);
    assert_eq!(host.read(Path::new("/opt/log")).unwrap(), b"x");
}

#[rstest]
#[case("package Bad --explain", "find_package Bad: ended in an error")]
#[case("package Bad --explain --json", "\"ended_in_error\": true")]
#[case("package Bad --explain=zed.h", "find_file zed.h: not found")]
#[case("package Zed --explain --target nope", "find_package Zed: found")]
fn a_lookup_that_ends_in_an_error_is_explained(#[case] line: &str, #[case] expected: &str) {
    let code = "find_file(X zed.h)\nmessage(FATAL_ERROR broken)";
    let run = cmfind(&machine(&[("/opt/BadConfig.cmake", code)]), line);
    assert!(
        run.code == 2 && run.stdout.contains(expected),
        "{}",
        run.stdout
    );
}

#[test]
fn a_search_that_is_asked_for_by_name_is_explained_as_fully_as_when_it_is_alone() {
    let explain = |other: &str, option: &str| {
        let project = format!("project(p NONE)\nfind_package(Zed NO_CMAKE_SYSTEM_PATH)\n{other}");
        let host = machine(&[("/s/CMakeLists.txt", &project)]);
        let said = cmfind(&host, &format!("configure /s -B /b {option}")).stdout;
        said.split("help:").next().unwrap().to_owned()
    };
    let alone = explain("", "--explain");
    assert!(alone.contains("near miss"), "{alone}");
    assert_eq!(explain("find_file(X z.h)", "--explain=zed"), alone);
}

/// The program is a script that knows two packages, as pkg-config would from their `.pc` files.
#[cfg(unix)]
#[rstest]
#[case("zed", "pkg-config zed: found @/zed.pc (1.2)")]
#[case("voilà", "pkg-config voilà: found @/voilà.pc (1.2)")]
#[case("yak", "reason     no such package")]
fn pkg_config_s_file_is_named(#[case] name: &str, #[case] expected: &str) {
    let folder = tempfile::tempdir().unwrap();
    let root = folder.path().to_str().unwrap();
    let script = "#!/bin/sh\ncase $* in *pc_path*) echo @;; *zed|*voilà) echo 1.2;;
        *) echo no such package >&2; exit 1;; esac";
    let project = format!("execute_process(COMMAND @/pkg-config --libs {name} OUTPUT_QUIET)");
    // Written by another process: a file that a forking thread holds open cannot be run.
    let write = r#"printf %s "$0" >pkg-config; chmod +x pkg-config; printf %s "$1" >CMakeLists.txt; touch zed.pc voilà.pc"#;
    let [script, project] = [script, &project].map(|text| text.replace('@', root));
    duct::cmd!("sh", "-c", write, script, project)
        .dir(root)
        .run()
        .unwrap();
    let command = duct::cmd!(env!("CARGO_BIN_EXE_cmfind"), "configure", "--explain");
    let said = command
        .dir(root)
        .env_remove("PKG_CONFIG_LIBDIR")
        .stderr_null()
        .read()
        .unwrap();
    assert!(said.contains(&expected.replace('@', root)), "{said}");
}
