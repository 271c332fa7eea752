//! What `--explain` says about `find_package`. CMake has nothing to compare it to.
#![cfg(feature = "cli")]

mod explaining;

use explaining::{assert_has_line, explain};
use rstest::rstest;

const CONFIG: &str = "/a/lib/cmake/Zed/ZedConfig.cmake";

#[rstest]
#[case::variable("set(CMAKE_PREFIX_PATH /a)\nfind_package(Zed)", &["CMake variables", "CMAKE_PREFIX_PATH"])]
#[case::package_root("set(ENV{Zed_ROOT} /a)\nfind_package(Zed)", &["package roots", "ENV{Zed_ROOT}"])]
#[case::known_directory("set(Zed_DIR /a/lib/cmake/Zed)\nfind_package(Zed)", &["already known", "Zed_DIR"])]
#[case::missing_prefix("find_package(Zed HINTS /b /a)", &["nothing", "/b"])]
#[case::suffix("find_package(Zed HINTS /a PATH_SUFFIXES x)", &["nothing", "/a/x"])]
#[case::hit("find_package(Zed HINTS /a)", &["found", CONFIG])]
#[case::result("find_package(Zed HINTS /a)", &["find_package Zed:", CONFIG])]
#[case::no_module("find_package(Zed QUIET)", &["nothing", "FindZed.cmake"])]
#[case::module("set(CMAKE_MODULE_PATH /m)\nfind_package(Zed)", &["found", "/m/FindZed.cmake"])]
#[case::no_version_file("find_package(Zed 2 QUIET HINTS /a)", &["rejected", CONFIG, "no version file"])]
#[case::ignored_prefix(
    "set(CMAKE_IGNORE_PREFIX_PATH /a)\nfind_package(Zed HINTS /a)",
    &["rejected", "/a", "IGNORE_PREFIX_PATH"]
)]
#[case::ignored_directory(
    "set(CMAKE_IGNORE_PATH /a/lib/cmake/Zed)\nfind_package(Zed HINTS /a)",
    &["rejected", "CMAKE_IGNORE_PATH"]
)]
#[case::invalid_description("find_package(Zed HINTS /c)", &["rejected", "/c/cps/Zed.cps", "JSON"])]
#[case::disabled(
    "set(CMAKE_DISABLE_FIND_PACKAGE_Zed ON)\nfind_package(Zed)",
    &["CMAKE_DISABLE_FIND_PACKAGE_Zed is on"]
)]
#[case::old_policy(
    "cmake_policy(SET CMP0144 OLD)\nset(ZED_ROOT /a)\nfind_package(Zed QUIET)",
    &["ZED_ROOT is ignored", "CMP0144"]
)]
fn attempts_name_their_source_and_verdict(#[case] code: &str, #[case] parts: &[&str]) {
    assert_has_line(
        &explain(&[CONFIG, "/m/FindZed.cmake", "/c/cps/Zed.cps"], code),
        parts,
    );
}

#[rstest]
#[case::root_mode(
    CONFIG,
    "set(CMAKE_SYSROOT /r)\nset(CMAKE_FIND_ROOT_PATH_MODE_PACKAGE ONLY)",
    "root mode"
)]
#[case::ignored(CONFIG, "set(CMAKE_IGNORE_PATH /a)", "CMAKE_IGNORE_")]
#[case::step_off(CONFIG, "set(CMAKE_FIND_USE_CMAKE_PATH OFF)", "skips")]
#[case::lib64("/a/lib64/cmake/Zed/ZedConfig.cmake", "", "pointer sizes")]
#[case::multiarch(
    "/a/lib/x86_64-linux-gnu/cmake/Zed/ZedConfig.cmake",
    "",
    "architectures"
)]
#[case::letter_case("/a/lib/cmake/zed/zedConfig.cmake", "", "letter case")]
#[case::other_directory("/a/lib/cmake/Suite/ZedConfig.cmake", "", "Zed_DIR can name it")]
#[case::framework("/a/Zed.framework/Resources/ZedConfig.cmake", "", "not searched")]
fn near_misses_say_why(#[case] file: &str, #[case] settings: &str, #[case] why: &str) {
    let code = format!("set(CMAKE_PREFIX_PATH /a)\n{settings}\nfind_package(Zed QUIET)");
    assert_has_line(&explain(&[file], &code), &["near miss", file, why]);
}

#[rstest]
#[case::too_old("set(PACKAGE_VERSION 1.0)", "", "1.0 is not compatible with 2")]
#[case::inexact("set(PACKAGE_VERSION 2.1)", "EXACT", "2.1 is not exactly 2")]
#[case::unsuitable("set(PACKAGE_VERSION_UNSUITABLE 1)", "", "unsuitable")]
fn a_wrong_version_is_one_near_miss(
    #[case] version_file: &str,
    #[case] option: &str,
    #[case] why: &str,
) {
    let code = format!(
        "file(WRITE /a/lib/cmake/Zed/ZedConfigVersion.cmake \"{version_file}\")\n\
            find_package(Zed 2 {option} QUIET HINTS /a)"
    );
    let explanation = explain(&[CONFIG], &code);
    assert_has_line(&explanation, &["near miss", CONFIG, why]);
    assert_eq!(explanation.matches("near miss").count(), 1, "{explanation}");
}

#[rstest]
#[case::found(&[CONFIG, "/a/lib64/cmake/Zed/ZedConfig.cmake"])]
#[case::nothing_alike(&["/a/lib/cmake/Zed/YakConfig.cmake", "/b/ZedConfig.cmake"])]
fn no_near_miss_is_invented(#[case] files: &[&str]) {
    let explanation = explain(files, "find_package(Zed QUIET HINTS /a)");
    assert!(!explanation.contains("near miss"), "{explanation}");
}
