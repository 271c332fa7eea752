//! What differs from one machine to the next: file systems, and how the command was installed.

use crate::support::{CASE, CMAKE, Folder, PROGRAM, Ran};
use rstest::rstest;

fn case_with(tree: &str) -> Folder {
    let steps = "steps:\n  - {code: set(A 1), expect: {A: 1}}";
    Folder::with("a.yaml", format!("title: Names\ntree: {tree}\n{steps}\n"))
}

#[rstest]
#[case::colon(r#"{"a/x:y": }"#, "a character that Windows refuses")]
#[case::package(r#"{a: {package: "Z*"}}"#, "a character that Windows refuses")]
#[case::dot("{a./x: }", "ends in a dot or blank")]
#[case::blank(r#"{"a/x ": }"#, "ends in a dot or blank")]
#[case::device("{a/Aux.h: }", "keeps for a device")]
#[case::port("{com1/x: }", "keeps for a device")]
#[case::twins("{a/zed.h: , A/why.h: }", "differ only in letter case")]
#[case::twins_by_shorthand("{$SHARED(zed): , Zed.lib: }", "differ only in letter case")]
fn a_tree_that_windows_cannot_hold_is_skipped_there(#[case] tree: &str, #[case] reason: &str) {
    let folder = case_with(tree);
    folder
        .run("check a.yaml")
        .exits(0)
        .says("a on windows: needs")
        .says(reason);
    folder
        .run("run a.yaml --golden-only --cmake latest --platform linux,windows")
        .exits(0)
        .says(reason);
}

#[test]
fn names_that_only_resemble_those_are_held() {
    let folder = case_with("{a/auxiliary.h: , com10/x: , .hidden: , b/Zed.h: , c/zed.h: }");
    folder.run("check a.yaml").exits(0).never_says("skip");
}

#[test]
fn a_name_is_free_once_its_twin_is_removed() {
    let step = "  - configure: {remove: [a/include], tree: {a/Include/zed.h: }}\n";
    let folder = Folder::with("a.yaml", format!("{CASE}{step}"));
    folder.run("check a.yaml").exits(0).never_says("skip");
}

#[test]
fn an_installed_corpus_is_judged_only_where_there_is_no_other() {
    let folder = Folder::blessed();
    std::fs::create_dir_all(folder.path("prefix/share/cmconform")).unwrap();
    std::fs::create_dir(folder.path("prefix/bin")).unwrap();
    for name in ["cases", "golden"] {
        std::fs::rename(
            folder.path(name),
            folder.path("prefix/share/cmconform").join(name),
        )
        .unwrap();
    }
    let program = folder.path(&format!(
        "prefix/bin/cmconform{}",
        std::env::consts::EXE_SUFFIX
    ));
    // Copied by another process: a file that a forking thread holds open cannot be run.
    duct::cmd!(&*CMAKE, "-E", "copy", PROGRAM, &program)
        .run()
        .unwrap();
    let installed =
        |command| Ran::of(&folder.prepare(duct::cmd!(&program, command, "--cmake", "latest")));
    installed("run").exits(0).says("cmconform's own");
    installed("bless").exits(2).says("no `cases` directory");
    folder.write("cases/mine.yaml", CASE);
    installed("run")
        .exits(0)
        .says("mine")
        .never_says("cmconform's own");
}

#[test]
fn a_rehearsal_blesses_nothing() {
    let folder = Folder::with("cases/a.yaml", CASE);
    let command = folder
        .command("bless --cmake latest")
        .env("CMCONFORM_MAC_REHEARSAL", folder.path("tmp"));
    Ran::of(&command).exits(2).says("a real Mac's");
    assert!(!folder.path("golden").exists());
}
