//! Blessing, replaying, and the goldens that must not pass quietly.

#[cfg(unix)]
use crate::stand_in::WRONG;
use crate::support::{CASE, Folder, PROGRAM, Ran};
use rstest::rstest;

#[test]
fn a_replay_needs_no_cmake() {
    let folder = Folder::blessed();
    assert!(
        folder
            .read("golden/a.yaml")
            .contains("step 1:\n  ZED: $ROOT/a/include\n")
    );
    Ran::of(
        &folder
            .command("--golden-only")
            .env("PATH", "")
            .env("CMCONFORM_CACHE", folder.path("empty")),
    )
    .exits(0)
    .says("1 agree");
    assert!(!folder.path("empty").exists());
}

#[test]
fn blessing_keeps_other_releases_and_platforms() {
    let folder = Folder::with("cases/a.yaml", CASE);
    folder.write(
        "golden/a.yaml",
        "format: 1\nrecorded:\n  windows wine: 3.6-3.8\nstep 1:\n  ZED: old\n",
    );
    folder
        .run("bless --cmake latest")
        .exits(0)
        .says("recorded  a");
    let golden = folder.read("golden/a.yaml");
    assert!(
        golden.contains("windows wine: 3.6-3.8\n") && golden.contains("    3.6-3.8: old\n"),
        "{golden}"
    );
    folder
        .run("bless --cmake latest")
        .exits(0)
        .says("unchanged a");
    assert_eq!(folder.read("golden/a.yaml"), golden);
}

#[rstest]
fn a_missing_golden_fails(#[values("--cmake latest", "--golden-only")] mode: &str) {
    let folder = Folder::blessed();
    folder.write(
        "cases/b.yaml",
        format!("{CASE}    expect: {{ZED: $ROOT/a/include}}\n"),
    );
    folder
        .run(mode)
        .exits(1)
        .says("1 agree, 1 missing-golden")
        .says("cmconform bless cases/b.yaml");
}

#[cfg(unix)]
#[test]
fn a_missing_release_fails() {
    Folder::blessed()
        .run("--golden-only --cmake 3.23")
        .exits(1)
        .says("1 missing-golden");
}

#[rstest]
fn an_orphaned_golden_fails(#[values("--golden-only", "check")] command: &str) {
    let folder = Folder::blessed();
    folder.write("golden/gone.yaml", folder.read("golden/a.yaml"));
    folder
        .run(command)
        .exits(1)
        .says("golden/gone.yaml: this golden has no case");
}

#[test]
fn an_orphaned_row_fails_until_it_is_blessed_away() {
    let folder = Folder::with("cases/a.yaml", format!("matrix: {{N: [1, 2]}}\n{CASE}"));
    folder.run("bless --cmake latest").exits(0);
    folder.write("cases/a.yaml", format!("matrix: {{N: [1]}}\n{CASE}"));
    folder.run("--golden-only").exits(1).says("the row `N=2`");
    folder.run("bless --cmake latest").exits(0);
    folder.run("--golden-only").exits(0);
}

#[test]
fn nothing_to_judge_by_is_no_pass() {
    Folder::with("a.yaml", CASE)
        .run("a.yaml --golden-only")
        .exits(1)
        .says("neither a golden nor an `expect`");
}

#[rstest]
#[cfg_attr(
    unix,
    case::the_machine(
        "cache: {CMAKE_FIND_ROOT_PATH: $ROOT}\nsteps: [find_program: SHELL sh]",
        "on this machine"
    )
)]
#[case::the_sandbox(
    "steps:\n  - code: string(TOUPPER $ROOT X)\n    observe: X",
    "temporary directory"
)]
fn what_would_differ_elsewhere_is_not_blessed(#[case] body: &str, #[case] message: &str) {
    let folder = Folder::with("cases/a.yaml", format!("title: t\n{body}\n"));
    folder.run("bless --cmake latest").exits(2).says(message);
    assert!(!folder.path("golden").exists());
}

#[cfg(unix)]
#[rstest]
#[case::same(r#"exec "$CMAKE" "$@""#, 0, "1 agree")]
#[case::changed(WRONG, 1, "CMake differs from the golden of ")]
fn a_future_release_is_held_to_the_newest_golden(
    #[case] behaviour: &str,
    #[case] code: i32,
    #[case] message: &str,
) {
    let folder = Folder::blessed();
    // The project asks for the release that is being run, which this one only claims to be.
    folder.script(
        "real",
        &format!(
            "sed -i.old 's/VERSION 9.1/VERSION 3.20/' ../source/*.txt \
         ../source/*.cmake\n{behaviour}"
        ),
    );
    folder.script("future", r#"exec "$HERE/real" "$@""#);
    folder.write(
        "future",
        folder
            .read("future")
            .replace(r#"exec "$CMAKE" "$1""#, "exec echo cmake version 9.1.0-rc2"),
    );
    Ran::of(&folder.prepare(duct::cmd!(PROGRAM, "--cmake", "./future")))
        .exits(code)
        .says(message);
}

#[test]
fn any_folder_can_have_goldens() {
    let folder = Folder::with("my-cases/a.yaml", CASE);
    folder.run("bless my-cases --cmake latest").exits(0);
    assert_eq!(folder.list("my-cases/_golden"), ["a.yaml"]);
    folder
        .run("my-cases --golden-only")
        .exits(0)
        .says("1 result: 1 agree");
    std::fs::rename(
        folder.path("my-cases/a.yaml"),
        folder.path("my-cases/b.yaml"),
    )
    .unwrap();
    folder
        .run("my-cases --golden-only")
        .exits(1)
        .says("1 missing-golden, 1 orphaned-golden");
}

#[cfg(unix)]
#[test]
fn only_what_is_missing_is_asked_for() {
    let folder = Folder::blessed();
    folder.script("broken", "exit 1");
    folder
        .run("bless --missing --cmake ./broken")
        .exits(0)
        .says("unchanged a");
    folder
        .run("bless --missing --cmake ./broken --cmake 3.23")
        .exits(0)
        .says("recorded  a");
    folder
        .run("--golden-only --cmake 3.23 --cmake latest")
        .exits(0)
        .says("2 agree");
}

#[test]
fn a_contributor_with_one_cmake_passes_and_is_told_what_is_left() {
    let folder = Folder::with("cases/a.yaml", format!("rules: [r]\n{CASE}"));
    folder.write("cases/rules/all.yaml", "r: A rule.");
    folder
        .run("bless --cmake latest")
        .exits(0)
        .says("to do     a is not blessed yet on linux 3.6.3-");
    folder.run("--cmake latest").exits(0);
    // One release is enough for Windows.
    let left = if cfg!(windows) {
        "linux,macos"
    } else {
        "linux,macos,windows"
    };
    folder.run("check").exits(0).says(&format!(
        "bless cases/a.yaml --missing --cmake all --platform {left}\n"
    ));
    folder
        .run("--golden-only --cmake all --platform linux")
        .exits(1)
        .says("missing-golden");
}

#[test]
fn a_complete_golden_is_not_called_skipped() {
    let folder = Folder::with("cases/a.yaml", format!("releases: '>=4'\n{CASE}"));
    let fill = "bless --missing --cmake 3.23 --cmake latest";
    folder.run(fill).exits(0).says("recorded  a");
    folder.run(fill).exits(0).says("unchanged a");
}
