//! `cmconform capture`.

use crate::support::{CMAKE, Folder, Ran};
use rstest::rstest;

const HOME: &str = "people/marguerite";

/// A home directory with these files in it. `~` in their text is that directory.
fn machine(files: &[(&str, &str)]) -> Folder {
    let folder = Folder::new();
    folder.write(&format!("{HOME}/notes.txt"), "private");
    for (path, text) in files {
        folder.write(&format!("{HOME}/{path}"), at_home(&folder, text));
    }
    folder
}

fn at_home(folder: &Folder, text: &str) -> String {
    text.replace('~', &folder.path(HOME).to_string_lossy())
}

fn try_capture(folder: &Folder, arguments: &str, environment: &[(&str, &str)]) -> Ran {
    let line = format!(
        "capture --cmake {} --out case.yaml {}",
        *CMAKE,
        at_home(folder, arguments)
    );
    let own = [
        ("HOME", "~"),
        ("USER", "marguerite"),
        ("API_TOKEN", "hunter2"),
        ("OTHER_DIR", "~"),
    ];
    let settings = own.iter().chain(environment);
    Ran::of(
        &settings.fold(folder.command(&line), |command, (name, value)| {
            command.env(name, at_home(folder, value))
        }),
    )
}

/// The case, once it has been seen to pass without the files that it came from.
fn capture(folder: &Folder, arguments: &str, environment: &[(&str, &str)]) -> String {
    try_capture(folder, arguments, environment).exits(0);
    std::fs::remove_dir_all(folder.path(HOME)).unwrap();
    folder.run("run case.yaml --cmake latest").exits(0);
    let case = folder.read("case.yaml");
    for private in [
        "marguerite",
        "people",
        "hunter2",
        "OTHER_DIR",
        "notes",
        "unrelated",
        "UNRELATED",
    ] {
        assert!(!case.contains(private), "{private} in:\n{case}");
    }
    case
}

#[track_caller]
fn assert_holds(case: &str, parts: &[&str]) {
    for part in parts {
        assert!(case.contains(part), "no {part:?} in:\n{case}");
    }
}

#[test]
fn the_winner_and_the_copy_that_lost_are_kept() {
    let folder = machine(&[
        ("old/include/zed.h", "private"),
        ("new/include/zed.h", ""),
        ("new/include/unrelated.h", ""),
    ]);
    let arguments = "find_path ZED zed.h '-DCMAKE_PREFIX_PATH=~/unrelated;~/old' -DUNRELATED=1";
    let case = capture(&folder, arguments, &[("CMAKE_PREFIX_PATH", "~/new")]);
    let expected = "\
tree:
  new/include/zed.h:
  old/include/zed.h:
cache:
  CMAKE_PREFIX_PATH: $ROOT/old
env:
  CMAKE_PREFIX_PATH: $ROOT/new
steps:
  - find_path: ZED zed.h
    expect: {ZED: $ROOT/old/include}
    order: [$ROOT/old/include, $ROOT/new/include]
";
    assert!(case.ends_with(expected), "{case}");
}

#[test]
fn a_package_that_a_toolchain_file_hides_is_kept() {
    let toolchain = "set(UNRELATED 1)\nset(CMAKE_FIND_ROOT_PATH ~/sysroot)\n\
         set(CMAKE_FIND_ROOT_PATH_MODE_PACKAGE ONLY)\n";
    let folder = machine(&[
        ("arm.cmake", toolchain),
        ("zed/lib/cmake/Zed/ZedConfig.cmake", "set(UNRELATED 1)"),
    ]);
    let case = capture(
        &folder,
        "'find_package(Zed CONFIG)' --toolchain ~/arm.cmake -DCMAKE_PREFIX_PATH=~/zed",
        &[],
    );
    assert_holds(
        &case,
        &[
            "finds nothing",
            "toolchain:",
            "MODE_PACKAGE ONLY",
            "zed/lib/cmake/Zed/ZedConfig.cmake:",
        ],
    );
}

#[test]
fn a_refused_version_is_kept() {
    let folder = machine(&[
        ("zed/ZedConfig.cmake", ""),
        (
            "zed/ZedConfigVersion.cmake",
            "# unrelated\nset(PACKAGE_VERSION 1.2)\n\
             if(PACKAGE_FIND_VERSION VERSION_LESS 2)\n  set(PACKAGE_VERSION_COMPATIBLE TRUE)\n\
             endif()",
        ),
    ]);
    let case = capture(
        &folder,
        "package Zed 2.0 REQUIRED",
        &[("Zed_ROOT", "~/zed")],
    );
    assert_holds(
        &case,
        &[
            "Zed 2.0 REQUIRED",
            "set(PACKAGE_VERSION 1.2)",
            "Zed_ROOT",
            "fails: true",
        ],
    );
}

#[test]
fn a_result_that_a_build_directory_remembers_is_kept() {
    let cache = "Zed_DIR:PATH=~/old\nCMAKE_PREFIX_PATH:UNINITIALIZED=~/new\nUNRELATED:BOOL=ON\n";
    let folder = machine(&[
        ("old/ZedConfig.cmake", ""),
        ("new/ZedConfig.cmake", ""),
        ("build/CMakeCache.txt", cache),
    ]);
    let case = capture(&folder, "find_package Zed --build ~/build", &[]);
    assert_holds(
        &case,
        &[
            "finds $ROOT/old/ZedConfig.cmake",
            "new/ZedConfig.cmake:",
            "Zed_DIR:PATH",
        ],
    );
}

#[test]
fn a_losing_package_is_kept_even_if_it_cannot_load() {
    let folder = machine(&[
        ("a/ZedConfig.cmake", ""),
        ("b/ZedConfig.cmake", "include(unrelated)"),
    ]);
    let case = capture(
        &folder,
        "find_package Zed '-DCMAKE_PREFIX_PATH=~/a;~/b'",
        &[],
    );
    assert_holds(
        &case,
        &["order: [$ROOT/a/ZedConfig.cmake, $ROOT/b/ZedConfig.cmake]"],
    );
}

#[test]
fn a_library_in_a_sysroot_keeps_its_link() {
    let folder = machine(&[("sysroot/usr/lib/libzed.so.1", "")]);
    std::os::unix::fs::symlink(
        "libzed.so.1",
        folder.path(&format!("{HOME}/sysroot/usr/lib/libzed.so")),
    )
    .unwrap();
    let case = capture(
        &folder,
        "find_library ZED zed -DCMAKE_FIND_ROOT_PATH=~/sysroot",
        &[],
    );
    assert_holds(
        &case,
        &[
            "{link: libzed.so.1}",
            "ZED: $ROOT/sysroot/usr/lib/libzed.so",
        ],
    );
}

#[test]
fn a_file_that_the_search_never_sees_can_be_included() {
    let folder = machine(&[("zed/odd/ZedConfig.cmake", "")]);
    let case = capture(
        &folder,
        "find_package Zed -DCMAKE_PREFIX_PATH=~/zed --include ~/zed/odd/ZedConfig.cmake",
        &[],
    );
    assert_holds(
        &case,
        &["zed/odd/ZedConfig.cmake:", "CMAKE_PREFIX_PATH: $ROOT/zed"],
    );
}

#[test]
fn the_package_registry_is_read_and_left_alone() {
    let entries = [
        (".cmake/packages/Zed/a", "~/tree\n"),
        (".cmake/packages/Zed/b", "~/unrelated\n"),
    ];
    let folder = machine(&[entries[0], entries[1], ("tree/ZedConfig.cmake", "")]);
    try_capture(&folder, "find_package Zed", &[]).exits(0);
    assert_holds(&folder.read("case.yaml"), &["Zed: $ROOT/tree"]);
    assert_eq!(
        folder.list(&format!("{HOME}/.cmake/packages/Zed")),
        ["a", "b"]
    );
}

#[test]
fn what_does_not_reproduce_is_not_written() {
    let module =
        "execute_process(COMMAND /usr/bin/env printenv API_TOKEN OUTPUT_VARIABLE Zed_TOKEN)";
    let folder = machine(&[("modules/FindZed.cmake", module)]);
    try_capture(
        &folder,
        "find_package Zed -DCMAKE_MODULE_PATH=~/modules",
        &[],
    )
    .exits(2)
    .says("does not reproduce");
    assert!(!folder.path("case.yaml").exists());
}

#[test]
fn an_existing_file_is_not_replaced() {
    let folder = Folder::with("case.yaml", "mine");
    try_capture(&folder, "find_package Zed", &[])
        .exits(2)
        .says("exists already");
    assert_eq!(folder.read("case.yaml"), "mine");
}

#[rstest]
#[case("find_pakage Zed", "did you mean `find_package`")]
#[case("find_path zed.h", "lacks arguments")]
#[case("find_package Zed -DX", "-D takes VAR=VALUE")]
#[case("find_package Zed --toolchain gone.cmake", "gone.cmake: cannot read")]
#[case("find_package Zed --build gone", "CMakeCache.txt: cannot read")]
#[case(
    "find_package Zed --toolchain ~/bad.cmake",
    "before it got to the lookup"
)]
fn bad_input_is_named(#[case] arguments: &str, #[case] cause: &str) {
    let folder = machine(&[("bad.cmake", "message(FATAL_ERROR no)")]);
    try_capture(&folder, arguments, &[]).exits(2).says(cause);
}

#[test]
fn targets_are_kept() {
    let config = "set(UNRELATED 1)\nadd_library(Zed::zed STATIC IMPORTED)\n\
        set_property(TARGET Zed::zed PROPERTY IMPORTED_LOCATION ~/zed/libzed.a)\n";
    let folder = machine(&[("zed/ZedConfig.cmake", config), ("zed/libzed.a", "")]);
    let case = capture(&folder, "find_package Zed -DCMAKE_PREFIX_PATH=~/zed", &[]);
    assert_holds(&case, &["Zed::zed (IMPORTED_LOCATION): $ROOT/zed/libzed.a"]);
}

#[test]
fn a_program_that_a_module_runs_gets_a_stand_in() {
    let module = "find_program(Zed_TOOL zed-config)\n\
         execute_process(COMMAND ${Zed_TOOL} --version OUTPUT_VARIABLE \
         Zed_VERSION)\n";
    let folder = machine(&[("modules/FindZed.cmake", module), ("zed/bin/unrelated", "")]);
    folder.script(&format!("{HOME}/zed/bin/zed-config"), "");
    folder.write(
        &format!("{HOME}/zed/bin/zed-config"),
        "#!/bin/sh\n# unrelated\nprintf 1.$((3 + 4))\n",
    );
    let case = capture(
        &folder,
        "find_package Zed -DCMAKE_MODULE_PATH=~/modules -DCMAKE_PREFIX_PATH=~/zed",
        &[],
    );
    assert_holds(&case, &["#!/bin/sh", "Zed_VERSION: 1.7"]);
}

#[test]
fn a_lookup_that_needs_a_compiler_keeps_one() {
    let case = capture(&machine(&[]), "find_package Threads --shrink-for 1", &[]);
    assert_holds(&case, &["languages: [C]", "Threads_FOUND"]);
}

#[test]
fn what_a_package_loads_after_a_compiler_check_is_kept() {
    let config = "find_package(Threads REQUIRED)\ninclude(${CMAKE_CURRENT_LIST_DIR}/../part.cmake)";
    let folder = machine(&[
        ("opt/Zed/ZedConfig.cmake", config),
        ("opt/part.cmake", "add_library(Zed::zed INTERFACE IMPORTED)"),
    ]);
    let lookup = "find_package Zed -DCMAKE_PREFIX_PATH=~/opt --languages C --shrink-for 0";
    assert_holds(&capture(&folder, lookup, &[]), &["opt/part.cmake"]);
}

#[test]
fn a_root_path_brings_no_second_copy() {
    let folder = machine(&[("sysroot/opt/zed/include/zed.h", "")]);
    let case = capture(
        &folder,
        "find_path ZED zed.h -DCMAKE_FIND_ROOT_PATH=~/sysroot -DCMAKE_PREFIX_PATH=/opt/zed",
        &[],
    );
    assert_eq!(case.matches("zed.h:").count(), 1, "{case}");
}
