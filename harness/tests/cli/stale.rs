//! A golden knows which case it answered, and never holds answers to two.

use crate::support::{CASE, Folder};
use rstest::rstest;

fn edit(folder: &Folder) {
    folder.write("cases/a.yaml", CASE.replace("$ROOT/a, ", ""));
}

fn blessed_twice() -> Folder {
    let folder = Folder::with("cases/a.yaml", CASE);
    folder.run("bless --cmake 3.23 --cmake latest").exits(0);
    folder
}

#[rstest]
fn an_edited_case_is_stale(
    #[values(
        "check",
        "--golden-only",
        "--cmake latest",
        "--cmake latest --no-engine"
    )]
    line: &str,
) {
    let folder = Folder::blessed();
    edit(&folder);
    folder
        .run(line)
        .exits(1)
        .says("stale-golden")
        .says("bless")
        .never_says("cmake-changed")
        .never_says("differ");
}

#[rstest]
#[case::title(CASE.replace("The first", "An earlier"))]
#[case::comment(format!("# Why.\n{CASE}"))]
#[case::spelling(CASE.replace("[$ROOT/a, $ROOT/b]", "\n    - '$ROOT/a'\n    - $ROOT/b"))]
#[case::scope(format!("releases: '>=3.7'\n{CASE}"))]
#[case::expectation(format!("{CASE}    expect: {{ZED: $ROOT/a/include}}\n"))]
fn what_cannot_change_the_answer_is_no_edit(#[case] text: String) {
    let folder = Folder::blessed();
    folder.write("cases/a.yaml", text);
    folder.run("check").exits(0);
    folder.run("--golden-only").exits(0);
}

#[rstest]
fn blessing_an_edited_case_asks_again_for_all_that_was_held(
    #[values(false, true)] is_first_format: bool,
) {
    let folder = blessed_twice();
    if is_first_format {
        let golden = folder
            .read("golden/a.yaml")
            .replace("format: 2", "format: 1");
        let unsigned = golden
            .split_inclusive('\n')
            .filter(|line| !line.starts_with("case:"));
        folder.write("golden/a.yaml", unsigned.collect::<String>());
    }
    edit(&folder);
    folder
        .run("bless --cmake latest")
        .exits(0)
        .says("changed   a")
        .never_says("dropped");
    assert!(!folder.read("golden/a.yaml").contains("$ROOT/a"));
    folder
        .run("--golden-only --cmake 3.23 --cmake latest")
        .exits(0)
        .says("2 agree");
}

#[test]
fn what_cannot_be_asked_again_is_dropped_aloud() {
    let folder = Folder::blessed();
    let other = if cfg!(windows) { "macos" } else { "windows" };
    let elsewhere = format!("recorded:\n  {other} native: 3.22-3.23\n");
    folder.write(
        "golden/a.yaml",
        folder
            .read("golden/a.yaml")
            .replace("recorded:\n", &elsewhere),
    );
    edit(&folder);
    folder
        .run("bless --cmake latest")
        .exits(0)
        .says(&format!("dropped   {other} 3.22."))
        .says("cannot run CMake in that way");
    assert!(!folder.read("golden/a.yaml").contains(other));
}

#[test]
fn a_refused_answer_leaves_the_old_golden_whole() {
    let folder = blessed_twice();
    let golden = folder.read("golden/a.yaml");
    folder.write(
        "cases/a.yaml",
        format!("{CASE}  - code: block()\n  - code: endblock()\n"),
    );
    folder.run("bless --cmake latest").exits(1).says("3.23.3");
    assert_eq!(folder.read("golden/a.yaml"), golden);
}

#[test]
fn a_merge_conflict_is_blessed_away() {
    let folder = Folder::with("cases/a.yaml", CASE);
    let [ours, theirs] = ["3.23", "latest"].map(|release| {
        folder.run(&format!("bless --cmake {release}")).exits(0);
        let golden = folder.read("golden/a.yaml");
        std::fs::remove_file(folder.path("golden/a.yaml")).unwrap();
        golden
    });
    folder.write(
        "golden/a.yaml",
        format!("<<<<<<< ours\n{ours}=======\n{theirs}>>>>>>> theirs\n"),
    );
    folder
        .run("check")
        .exits(2)
        .says("golden/a.yaml:1:1: the golden has merge-conflict markers")
        .says("cmconform bless");
    folder.run("bless --cmake latest").exits(0);
    folder
        .run("--golden-only --cmake 3.23 --cmake latest")
        .exits(0)
        .says("2 agree");
}
