//! A verdict names the party that moved, and suggests only what would cure it.

use crate::stand_in::WRONG;
use crate::support::{CASE, Folder};
use rstest::rstest;

/// Faults once it has read the project.
const FAULTS: &str = r#""$CMAKE" "$@"; kill -SEGV $$"#;

#[rstest]
#[case::engine("", "the engine answers as the golden does")]
#[case::follower("--subject ./moved", "the subject answers as CMake does")]
#[case::broken_subject("--subject ./faults", "the subject crashed")]
#[case::alone("--no-engine", "against its goldens")]
fn a_cmake_that_departs_from_its_golden_has_changed(
    #[case] rival: &str,
    #[case] note: &str,
    #[values("", "    expect: {ZED: $ROOT/a/include}\n")] expectation: &str,
) {
    let folder = Folder::with("cases/a.yaml", format!("{CASE}{expectation}"));
    folder.run("bless --cmake latest").exits(0);
    folder.script("moved", WRONG);
    folder.script("faults", FAULTS);
    let ran = folder
        .run(&format!("--cmake ./moved {rival}"))
        .exits(1)
        .says("1 result: 1 cmake-changed")
        .says(note);
    assert_eq!(
        ran.output.matches("@@ step 1: ZED\n").count(),
        1,
        "{}",
        ran.output
    );
    assert_eq!(
        ran.output.contains("bless:"),
        expectation.is_empty(),
        "{}",
        ran.output
    );
}

#[test]
fn without_a_golden_the_case_says_who_moved() {
    let folder = Folder::with(
        "a.yaml",
        format!("{CASE}    expect: {{ZED: $ROOT/a/include}}\n"),
    );
    folder.script("moved", WRONG);
    folder
        .run("a.yaml --cmake ./moved")
        .exits(1)
        .says("1 unexpected")
        .says("CMake does not give")
        .never_says("bless");
}

#[test]
fn cmake_alone_is_judged_whatever_the_engine_would_say() {
    let folder = Folder::with("cases/a.yaml", CASE);
    folder.script("moved", WRONG);
    folder.run("bless --cmake ./moved").exits(0);
    folder
        .run("--cmake ./moved")
        .exits(1)
        .says("1 differ")
        .never_says("bless");
    folder
        .run("--cmake ./moved --no-engine")
        .exits(0)
        .says("1 agree");
}

#[test]
fn cmake_alone_needs_something_to_be_judged_by() {
    let folder = Folder::with("a.yaml", CASE);
    folder
        .run("a.yaml --cmake latest --no-engine")
        .exits(1)
        .says("neither a golden nor an `expect`");
    folder.write(
        "a.yaml",
        format!("{CASE}    expect: {{ZED: $ROOT/a/include}}\n"),
    );
    folder.run("a.yaml --cmake latest --no-engine").exits(0);
}

#[test]
fn a_new_crash_is_a_change_and_a_recorded_one_is_the_answer() {
    let folder = Folder::blessed();
    folder.script("faults", FAULTS);
    folder
        .run("--cmake ./faults")
        .exits(1)
        .says("CMake crashes, and the golden does not")
        .says("1 cmake-changed");
    folder
        .run("bless --cmake ./faults")
        .exits(0)
        .says("CMake crashes");
    folder
        .run("--cmake ./faults")
        .exits(0)
        .says("this release crashes on the case");
    folder.run("--golden-only").exits(0);
    folder
        .run("--golden-only --subject ./faults")
        .exits(1)
        .says("1 crash");
}
