//! What `--explain` says about the four simple find commands. CMake has nothing to compare it to.
#![cfg(feature = "cli")]

mod explaining;

use explaining::{assert_has_line, explain};
use rstest::rstest;

#[rstest]
#[case::variable("set(CMAKE_PREFIX_PATH /a)\nfind_path(X z.h)", &["CMake variables", "CMAKE_PREFIX_PATH"])]
#[case::environment("set(ENV{INCLUDE} /a)\nfind_path(X z.h)", &["system environment", "ENV{INCLUDE}"])]
#[case::root("set(CMAKE_SYSROOT /a)\nfind_path(X z.h HINTS /b)", &["hints", "HINTS under the root /a"])]
#[case::miss("find_file(X z.h HINTS /b /a)", &["nothing", "/b/z.h"])]
#[case::hit("find_file(X z.h HINTS /b /a)", &["found", "/a/z.h"])]
#[case::library_names("find_library(X z HINTS /b)", &["nothing", "/b/{libz.so,libz.a}"])]
#[case::not_executable("find_program(X z.h HINTS /a)", &["rejected", "/a/z.h", "executed"])]
#[case::directory("find_program(X a HINTS /)", &["rejected", "/a", "directory"])]
#[case::validator(
    "function(no r p)\nset(${r} 0 PARENT_SCOPE)\nendfunction()\nfind_file(X z.h /a VALIDATOR no)",
    &["rejected", "/a/z.h", "validator"]
)]
#[case::preset("set(X /old)\nfind_file(X z.h /a)", &["already set", "X"])]
fn attempts_name_their_source_and_verdict(#[case] code: &str, #[case] parts: &[&str]) {
    assert_has_line(&explain(&["/a/z.h"], code), parts);
}

#[rstest]
#[case::root_only(
    "/a/z.h",
    "set(CMAKE_SYSROOT /r)\nfind_path(X z.h /a ONLY_CMAKE_FIND_ROOT_PATH)",
    "mode is ONLY"
)]
#[case::root_never(
    "/r/a/z.h",
    "set(CMAKE_SYSROOT /r)\nfind_path(X z.h /a NO_CMAKE_FIND_ROOT_PATH)",
    "mode is NEVER"
)]
#[case::ignored(
    "/a/z.h",
    "set(CMAKE_IGNORE_PATH /a)\nfind_path(X z.h /a)",
    "CMAKE_IGNORE_PATH"
)]
#[case::step_off("/usr/include/z.h", "find_path(X z.h NO_DEFAULT_PATH)", "switches off")]
#[case::lib64("/a/lib64/libz.so", "find_library(X z HINTS /a/lib)", "pointer sizes")]
#[case::multiarch(
    "/usr/lib/x86_64-linux-gnu/libz.so",
    "find_library(X z)",
    "architectures"
)]
#[case::subdirectory("/usr/include/z-2/z.h", "find_path(X z.h)", "PATH_SUFFIXES")]
#[case::letter_case("/a/Z.h", "find_path(X z.h /a)", "letter case")]
#[case::runtime_only("/a/libz.so.1", "find_library(X z /a)", "development package")]
#[case::versioned_program("/a/zed-17", "find_program(X zed /a)", "version in its name")]
#[case::doubled_lib("/a/libz.so", "find_library(X libz /a)", "without \"lib\"")]
#[case::plain_file(
    "/a/z.h",
    "set(CMAKE_FIND_FRAMEWORK ONLY)\nfind_path(X z.h /a)",
    "only frameworks"
)]
#[case::framework(
    "/a/Z.framework/Headers/z.h",
    "find_path(X Z/z.h /a)",
    "CMAKE_FIND_FRAMEWORK"
)]
fn a_failed_search_names_what_it_nearly_found(
    #[case] file: &str,
    #[case] code: &str,
    #[case] why: &str,
) {
    let mentioned = file.split("/Headers").next().unwrap();
    assert_has_line(&explain(&[file], code), &["near miss", mentioned, why]);
}

#[rstest]
#[case::found(&["/a/z.h", "/a/Z.h"])]
#[case::nothing_alike(&["/a/y.h", "/a/z.hpp", "/a/sub/deep/z.h"])]
fn no_near_miss_is_invented(#[case] files: &[&str]) {
    let explanation = explain(files, "find_path(X z.h /a)");
    assert!(!explanation.contains("near miss"), "{explanation}");
}
