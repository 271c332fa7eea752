//! The judge, measured: a subject that is wrong in one small way must fail, for every kind of fact that is recorded.

use crate::support::Folder;
use rstest::rstest;

/// Each `#<place>` is where a mutant may put a line of its own.
const CASE: &str = r##"
title: One of each kind of fact
tree:
  a/include/zed.h:
  b/include/zed.h:
  c/include/zed.h:
  a/lib/cmake/Zed:
    package: Zed
    version: 1.2
    config: |
      set(Zed_EXTRA one two)
      set(ZED_EMPTY "")
      add_library(Zed::zed SHARED IMPORTED)
      set_target_properties(Zed::zed PROPERTIES IMPORTED_CONFIGURATIONS Fast IMPORTED_LOCATION_FAST $ROOT/z.so
        INTERFACE_INCLUDE_DIRECTORIES "$ROOT/a;$ROOT/b" INTERFACE_LINK_LIBRARIES m)
      set(kind INTERFACE)
      #<kind>
      add_library(Zed::more ${kind} IMPORTED)
packages: {user: {Old: [$ROOT/gone], Kept: [$ROOT/a]}}
cache: {CMAKE_PREFIX_PATH: [$ROOT/a, $ROOT/b, $ROOT/c]}
steps:
  - code: "#<before>"
  - find_path: ZED zed.h
    order: true
  - find_package: Zed
  - code: |
      set(WATCHED x)
      set(ENV{WATCHED} x)
      set(STORED x CACHE STRING Help)
      set(kind WARNING)
      set(old Old)
      #<after>
      message(${kind} Careful)
      find_package(${old} CONFIG QUIET)
    observe: [WATCHED, "ENV{WATCHED}", STORED, ABSENT]
  - configure: {}
  - code: "#<again>"
    observe: ZED
"##;

/// Real CMake, with `line` at `place` of the project or the fixture.
fn judge(place: &str, line: &str) -> crate::support::Ran {
    let folder = Folder::with("cases/a.yaml", CASE);
    folder.run("bless --cmake latest").exits(0);
    folder.write("line", line);
    let script = format!(
        r##"for file in ../source/CMakeLists.txt ../root/a/lib/cmake/Zed/ZedConfig.cmake; do
             LINE=$(cat "$HERE/line") awk '$0 == "#<{place}>" {{ $0 = ENVIRON["LINE"] }} 1' $file > ../mutated
             cat ../mutated > $file
           done
           exec "$CMAKE" "$@""##
    );
    folder.script("mutant", &script);
    folder.run("--golden-only --subject ./mutant")
}

#[test]
fn a_harmless_line_passes() {
    judge("after", "set(UNWATCHED 1)").exits(0);
}

#[rstest]
#[case::winner(
    "before",
    "list(POP_FRONT CMAKE_PREFIX_PATH top)\nlist(APPEND CMAKE_PREFIX_PATH ${top})",
    "ZED"
)]
#[case::runners_up(
    "before",
    "set(CMAKE_PREFIX_PATH ../root/a ../root/c ../root/b)",
    "ZED (order)"
)]
#[case::last_runner_up("before", "list(POP_BACK CMAKE_PREFIX_PATH)", "ZED (order)")]
#[case::cache_type(
    "before",
    "set(ZED ZED-NOTFOUND CACHE FILEPATH \"Path to a file.\")",
    "ZED (cache)"
)]
#[case::cache_help(
    "after",
    "set_property(CACHE STORED PROPERTY HELPSTRING Other)",
    "STORED (cache)"
)]
#[case::cache_under_variable(
    "after",
    "set(STORED y CACHE STRING Help FORCE)\nset(STORED x)",
    "STORED (cache)"
)]
#[case::uncached("after", "unset(STORED CACHE)\nset(STORED x)", "STORED (cache)")]
#[case::variable("after", "set(WATCHED X)", "WATCHED")]
#[case::trailing_blank("after", "set(WATCHED \"x \")", "WATCHED")]
#[case::empty_for_undefined("after", "set(ABSENT \"\")", "ABSENT")]
#[case::environment("after", "unset(ENV{WATCHED})", "ENV{WATCHED}")]
#[case::package_list_order("kind", "list(REVERSE Zed_EXTRA)", "Zed_EXTRA")]
#[case::package_undefined_for_empty("kind", "unset(ZED_EMPTY)", "ZED_EMPTY")]
#[case::package_extra_variable("kind", "set(Zed_STRAY 1)", "Zed_STRAY")]
#[case::package_directory_type(
    "kind",
    "set_property(CACHE Zed_DIR PROPERTY TYPE STRING)",
    "Zed_DIR (cache)"
)]
#[case::target_type("kind", "set(kind UNKNOWN)", "Zed::more (TYPE)")]
#[case::target_extra("kind", "add_library(Unnamed INTERFACE IMPORTED)", "Unnamed (TYPE)")]
#[case::target_global(
    "kind",
    "set_property(TARGET Zed::zed PROPERTY IMPORTED_GLOBAL 1)",
    "IMPORTED_GLOBAL"
)]
#[case::target_location(
    "kind",
    "set_property(TARGET Zed::zed PROPERTY IMPORTED_LOCATION_FAST /z)",
    "LOCATION_FAST"
)]
#[case::target_usage_lost(
    "kind",
    "set_property(TARGET Zed::zed PROPERTY INTERFACE_LINK_LIBRARIES)",
    "LINK_LIBRARIES"
)]
#[case::target_usage_added(
    "kind",
    "set_property(TARGET Zed::zed PROPERTY INTERFACE_LINK_OPTIONS -s)",
    "LINK_OPTIONS"
)]
#[case::target_changed_later(
    "after",
    "set_property(TARGET Zed::zed PROPERTY INTERFACE_LINK_LIBRARIES c)",
    "LINK_LIB"
)]
#[case::target_emptied_later(
    "after",
    "set_property(TARGET Zed::zed PROPERTY INTERFACE_LINK_LIBRARIES)",
    "LINK_LIB"
)]
#[case::lost_warning("after", "set(kind STATUS)", "diagnostics")]
#[case::warning_kind("after", "set(kind AUTHOR_WARNING)", "diagnostics")]
#[case::repeated_warning("after", "message(WARNING Careful)", "diagnostics")]
#[case::warning_in_second_configure("again", "message(WARNING Careful)", "run 2: diagnostics")]
#[case::error_for_warning("after", "set(kind SEND_ERROR)", "result")]
#[case::early_end("again", "return()", "run 2: result")]
#[case::registry_entry_kept("after", "set(old Other)", "package registry")]
#[case::registry_entry_lost(
    "after",
    "file(REMOVE_RECURSE $ENV{HOME}/.cmake/packages/Kept)",
    "package registry"
)]
#[case::registry_entry_added(
    "after",
    "file(WRITE $ENV{HOME}/.cmake/packages/New/x /x)",
    "package registry"
)]
#[case::forgotten_between_configures("again", "unset(ZED CACHE)", "step 6: ZED")]
fn a_subject_with_one_small_fault_differs(
    #[case] place: &str,
    #[case] line: &str,
    #[case] fact: &str,
) {
    let ran = judge(place, line).exits(1).says("1 result: 1 differ");
    let names_fact = ran
        .output
        .lines()
        .any(|line| line.contains("@@") && line.contains(fact));
    assert!(names_fact, "{}", ran.output);
}
