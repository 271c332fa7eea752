//! What people type gets the result that they mean, or its place and its cure. It stays text in a log.

use crate::support::{CASE, Folder, PROGRAM, Ran, TEMPORARY};
use rstest::rstest;

#[rstest]
#[case::call(
    "steps:\n  - find_package(Foo 1.2)",
    "3:5",
    "write `- find_package: Foo 1.2`"
)]
#[case::other_call("steps:\n  - set(X 1)", "3:5", "write `- code: set(X 1)`")]
#[case::list(
    "steps:\n  - find_file: [Z, zed.h]",
    "3:16",
    "write `find_file: Z zed.h`"
)]
#[case::bad_escape(
    "cache: {X: \"C:\\Users\\x\"}\nsteps: [code: '']",
    "2:",
    "use single quotes"
)]
#[case::quiet_escape(
    "cache: {X: \"C:\\temp\\new\"}\nsteps: [code: '']",
    "2:12",
    "in single quotes"
)]
#[case::braces_in_list(
    "cache: {X: [${ROOT}/a]}\nsteps: [code: '']",
    "2:",
    "$ROOT, without braces"
)]
fn a_slip_has_a_place_and_a_cure(#[case] body: &str, #[case] place: &str, #[case] cure: &str) {
    let folder = Folder::with("a.yaml", format!("title: t\n{body}\n"));
    folder
        .run("check a.yaml")
        .exits(2)
        .says(&format!("a.yaml:{place}"))
        .says(cure);
}

#[rstest]
#[case::in_quotes(r#"Z zed.h DOC "see #5""#, true)]
#[case::in_a_name("Z NAMES zed.h #2.h", true)]
#[case::comment("Z zed.h # the usual one", false)]
fn arguments_cut_short_are_pointed_out(
    #[case] arguments: &str,
    #[case] is_cut: bool,
    #[values("check a.yaml", "a.yaml --cmake latest")] line: &str,
) {
    let ran = Folder::with(
        "a.yaml",
        format!("title: t\nsteps:\n  - find_file: {arguments}\n"),
    )
    .run(line);
    assert_eq!(
        ran.output.contains("a.yaml:3:") && ran.output.contains("single quotes"),
        is_cut,
        "{}",
        ran.output
    );
}

#[rstest]
#[case::braces("a/zed.h:", "find_file: Z zed.h PATHS ${ROOT}/a", "${ROOT}/a/zed.h")]
#[case::backslashes(r"a\b\zed.h:", "find_file: Z zed.h PATHS $ROOT/a/b", "$ROOT/a/b/zed.h")]
#[case::own_variable("a/zed.h:", "code: \"set(ROOT mine)\\nset(Z ${ROOT})\"", "mine")]
fn the_meant_result(#[case] entry: &str, #[case] step: &str, #[case] result: &str) {
    let case =
        format!("title: t\ntree:\n  {entry}\nsteps:\n  - {step}\n    expect:\n      Z: {result}\n");
    Folder::with("a.yaml", case)
        .run("a.yaml --cmake latest")
        .exits(0);
}

#[test]
fn a_target_can_be_expected_on_releases_that_cannot_list_targets() {
    let case = r#"
title: t
tree:
  a: {package: Zed, config: "set(n z)\nadd_library(Zed::${n}ed INTERFACE IMPORTED)"}
steps:
  - find_package: Zed PATHS $ROOT/a
    expect: {"Zed::zed (TYPE)": INTERFACE_LIBRARY}
  - code: set(X 1)
    expect: {"Zed::zed (TYPE)": INTERFACE_LIBRARY}
"#;
    Folder::with("a.yaml", case)
        .run("a.yaml --cmake 3.6 --cmake latest")
        .exits(0)
        .says("2 agree");
}

#[test]
fn a_temporary_directory_that_does_not_exist() {
    let folder = Folder::with("a.yaml", CASE);
    let command =
        duct::cmd!(PROGRAM, "a.yaml", "--cmake", "latest").env(TEMPORARY, folder.path("nowhere"));
    Ran::of(&folder.prepare(command))
        .exits(2)
        .says(TEMPORARY)
        .says("nowhere");
}

#[rstest]
#[case::key(r#"{title: t, "x\n::error::planted": 1}"#)]
#[case::value(r#"{title: t, needs: ["x\r::error::planted \e[2J"], steps: [code: '']}"#)]
#[case::title(
    r#"{title: "\n::error::planted\e ##[error]planted", steps: [{code: '', expect: {X: y}}]}"#
)]
#[case::expected(
    r#"{title: t, steps: [{code: '', expect: {"\n::error::planted\a": "y\n::error::planted"}}]}"#
)]
#[case::printed(r#"{title: t, steps: [code: 'message(FATAL_ERROR "\n::error::planted")']}"#)]
fn a_cases_text_commands_no_runner(#[case] case: &str) {
    let folder = Folder::with("a.yaml", case);
    for line in ["a.yaml --cmake latest --json r.json", "merge r.json"] {
        let command = duct::cmd(PROGRAM, line.split(' ')).env("GITHUB_ACTIONS", "true");
        let output = Ran::of(&folder.prepare(command.env("GITHUB_STEP_SUMMARY", "")))
            .says("planted")
            .output;
        let is_ours = |line: &str| line.starts_with("::error file=");
        let is_command = |line: &str| line.trim_start().starts_with("::") || line.contains("##[");
        assert!(
            output
                .lines()
                .all(|line| is_ours(line) || !is_command(line)),
            "{output}"
        );
        assert!(
            !output.contains(|c: char| c.is_control() && c != '\n'),
            "{output:?}"
        );
    }
}
