//! The subcommands around `run`.

#[cfg(unix)]
use crate::stand_in::WRONG;
use crate::support::{CASE, Folder, Ran};
use rstest::rstest;

#[test]
fn a_new_case_passes_and_is_never_overwritten() {
    let folder = Folder::with("cases/rules/mine.yaml", "mine.first: The first wins.\n");
    folder
        .run("new area/first")
        .exits(0)
        .says("cases/area/first.yaml");
    for line in [
        "check",
        "coverage",
        "bless --cmake latest",
        "--cmake latest",
    ] {
        folder.run(line).exits(0);
    }
    folder.write("cases/area/first.yaml", "mine");
    folder.run("new cases/area/first.yaml").exits(2);
    assert_eq!(folder.read("cases/area/first.yaml"), "mine");
}

#[rstest]
#[case::none("", "names no rule")]
#[case::misspelt("rules: [mine.frist]\n", "did you mean `mine.first`?")]
fn check_holds_a_case_to_the_rule_list(#[case] rules: &str, #[case] message: &str) {
    let folder = Folder::with("cases/rules/mine.yaml", "mine.first: The first wins.\n");
    folder.write("cases/a.yaml", format!("{rules}{CASE}"));
    folder
        .run("check")
        .exits(2)
        .says("cases/a.yaml:1:1")
        .says(message);
}

#[test]
fn coverage_counts_a_case_only_where_its_rule_applies() {
    let folder = Folder::with(
        "cases/rules/mine.yaml",
        "shown: A.\nunshown: B.\nelsewhere: {says: C., platforms: [windows]}\n",
    );
    folder.write(
        "cases/a.yaml",
        format!("rules: [shown, elsewhere]\nplatforms: [linux]\n{CASE}"),
    );
    folder
        .run("coverage")
        .exits(1)
        .says("no case   unshown: B.\nno case   elsewhere: C.\n1 of 3 rules");
}

#[cfg(unix)]
#[test]
fn compare_diffs_two_cmakes() {
    let folder = Folder::with("a.yaml", CASE);
    folder.script("patched", WRONG);
    folder
        .run("compare latest latest a.yaml")
        .exits(0)
        .says("1 agree");
    folder
        .run("compare latest ./patched a.yaml")
        .exits(1)
        .says("+ $ROOT/b/include");
}

#[test]
fn bisect_names_every_change() {
    let folder = Folder::with("cases/a.yaml", CASE);
    folder.write(
        "golden/a.yaml",
        "format: 1\nrecorded: {linux native: 3.6-4.1}\nstep 1:\n  \
         ZED: {3.6-3.11 4.0-4.1: old, 3.12-3.31: new}\n",
    );
    let ran = folder
        .run("bisect cases/a.yaml --golden-only --platform linux")
        .exits(0)
        .says("a on linux in 3.12.")
        .says("a on linux in 4.0.");
    assert_eq!(
        ran.says("  - old\n  + new\n")
            .output
            .matches("changes")
            .count(),
        2
    );
}

#[cfg(unix)]
#[rstest]
fn the_kept_script_repeats_every_configure(#[values("kept", "kept here")] directory: &str) {
    let again = "  - configure: {remove: [a], tree: {c/zed.h: }}\n  \
         - find_path: NEXT zed.h HINTS $ROOT/c NO_CMAKE_PATH\n";
    let folder = Folder::with("a.yaml", format!("{CASE}{again}"));
    folder
        .run(&format!("a.yaml --cmake latest --keep '{directory}'"))
        .exits(0);
    let kept = folder
        .path(directory)
        .join("a")
        .join(&folder.list(&format!("{directory}/a"))[0]);
    assert!(
        kept.join("root/a/include/zed.h").exists() && kept.join("source/CMakeLists.txt").exists()
    );
    for _ in 0..2 {
        Ran::of(&folder.prepare(duct::cmd!("sh", kept.join("reproduce.sh"))))
            .exits(0)
            .says("/root/a/include\n")
            .says("/root/c\n");
    }
}

#[test]
fn completions_name_the_subcommands() {
    Folder::new()
        .run("completions bash")
        .exits(0)
        .says("bisect")
        .says("--golden-only");
}

#[test]
fn the_corpus_has_the_current_schema() {
    let stored = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("../cases/case.schema.json");
    let current = Folder::new()
        .run("schema")
        .exits(0)
        .says("\"find_package\"")
        .output;
    // A packaged crate has no corpus beside it.
    if stored.with_file_name("").exists() {
        assert!(
            std::fs::read_to_string(stored).unwrap() == current,
            "run `cmconform schema > cases/case.schema.json`"
        );
    }
}

/// A terminal would break a longer line in the middle of a word.
#[rstest]
fn help_fits_the_terminal(#[values("--help", "run --help", "bless --help")] line: &str) {
    let folder = Folder::new();
    let help = folder.command(line).env("COLUMNS", "80").stdin_null();
    let help = Ran::of(&help).exits(0).says("Usage").output;
    assert!(
        help.lines().all(|line| line.chars().count() <= 80),
        "{help}"
    );
}
