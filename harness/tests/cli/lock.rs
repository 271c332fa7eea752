//! Cases that name a real project, and trees that copy a real directory.

use crate::project::{library, project};
use crate::support::Folder;
use rstest::rstest;

const CODE: &str =
    "find_package(Zed REQUIRED)\nfind_path(ZED_HEADER zed.h)\nfind_package(ZLIB REQUIRED)";
const LOCK: &str = "title: Our lookups\nproject: ../p\ncache:\n  \
     CMAKE_PREFIX_PATH: [$SOURCE/../new, $SOURCE/../plain]\n";

fn locked(release: &str) -> Folder {
    let folder = project(CODE);
    folder.write("plain/include/zlib.h", "#define ZLIB_VERSION \"1.2.13\"\n");
    folder.write(&format!("plain/{}", library("z")), "");
    folder.write("cases/lock.yaml", LOCK);
    folder.run(&format!("bless --cmake {release}")).exits(0);
    folder
}

#[test]
fn a_lock_fails_when_another_copy_is_picked() {
    let folder = locked("latest");
    folder.run("run --cmake latest").exits(0).says("1 agree");
    folder.write(
        "p/CMakeLists.txt",
        format!("# A new line.\n{}", folder.read("p/CMakeLists.txt")),
    );
    folder.run("run --cmake latest --no-engine").exits(0);
    folder.write(&format!("new/{}", library("z")), "");
    folder
        .run("run --cmake latest --no-engine")
        .exits(1)
        .says("lock-changed")
        .says(&format!("new/{}", library("z")));
}

#[test]
fn a_release_that_was_never_blessed_is_held_to_the_one_that_was() {
    let folder = locked("3.16");
    folder
        .run("run --cmake latest --no-engine")
        .exits(0)
        .says("1 agree");
    folder.write("new/lib/cmake/Zed/ZedConfig.cmake", "");
    folder
        .run("run --cmake latest --no-engine")
        .exits(1)
        .says("the lock of 3.16")
        .says("why: another copy comes first")
        .says("new/lib/cmake/Zed");
}

#[cfg(unix)]
#[test]
fn a_subject_that_finds_another_copy_differs() {
    let folder = locked("latest");
    folder.script("wrong", r#"exec "$CMAKE" "$@" -DZed_ROOT="$HERE/upper""#);
    folder
        .run("run --cmake latest --subject ./wrong")
        .exits(1)
        .says("differ")
        .says("upper/lib/cmake/Zed");
}

#[test]
fn a_project_that_stops_is_not_blessed() {
    let folder = project("find_package(Gone REQUIRED)");
    folder.write("cases/lock.yaml", LOCK);
    folder.run("bless --cmake latest").exits(1).says("Gone");
    assert!(!folder.path("golden/lock.yaml").exists());
}

#[cfg(unix)]
#[test]
fn a_copy_keeps_links_and_programs_and_is_part_of_the_case() {
    let case = "\
title: An install prefix
tree:
  opt: {copy: ../plain}
cache: {CMAKE_PREFIX_PATH: $ROOT/opt}
steps:
  - find_package: Zed
    expect: {Zed_DIR: $ROOT/opt/lib/cmake/Zed}
  - find_program: TOOL tool
    expect: {TOOL: $ROOT/opt/bin/tool}
  - code: get_filename_component(REAL $ROOT/opt/link REALPATH)
    expect: {REAL: $ROOT/opt/include/zed.h}
";
    let folder = project("");
    folder.write("cases/a.yaml", case);
    std::fs::create_dir(folder.path("plain/bin")).unwrap();
    folder.script("plain/bin/tool", "");
    std::os::unix::fs::symlink(
        folder.path("plain/include/zed.h"),
        folder.path("plain/link"),
    )
    .unwrap();
    folder.run("bless --cmake latest").exits(0);
    folder.write("plain/include/zed.h", "built again");
    folder.run("run --golden-only").exits(0).says("1 agree");
    folder.write(
        "plain/lib/cmake/Zed/ZedConfig.cmake",
        "set(Zed_FOUND FALSE)",
    );
    folder
        .run("run --golden-only")
        .exits(1)
        .says("stale-golden");
}

#[rstest]
#[case("project: gone", "a.yaml:2:10: cannot open `gone`")]
#[case("project: plain", "`plain` holds no CMakeLists.txt")]
#[case("project: p\nminimum: 3.20", "`minimum` is for steps")]
#[case("project: p\ntree: {a: {copy: gone}}", "cannot open `gone`")]
#[case("project: p\ntree: {../a: {copy: plain}}", "not inside the fixture")]
#[case(
    "project: p\ntree: {a: {copy: plain, link: b}}",
    "cannot be combined with `copy`"
)]
fn bad_input_is_named(#[case] text: &str, #[case] cause: &str) {
    let folder = project("");
    folder.write("a.yaml", format!("title: t\n{text}\n"));
    folder.run("run a.yaml --cmake latest").exits(2).says(cause);
}
