//! Bad cases are refused with their place, and cost nothing else.

use crate::support::{CASE, Folder, Ran};
use rstest::rstest;

#[test]
fn one_bad_case_does_not_hide_the_others() {
    let folder = Folder::with("good.yaml", CASE);
    folder.write("bad.yaml", CASE.replace("steps", "stpes"));
    let ran = folder
        .run(". --cmake latest")
        .exits(2)
        .says("bad.yaml:7:1: unknown key `stpes`")
        .says("did you mean `steps`?");
    ran.says("2 results: 1 agree, 1 error");
}

#[rstest]
#[case::nothing_selected("tmp", "no case in tmp")]
#[case::no_such_path("nope.yaml", "nope.yaml: cannot read")]
#[case::no_corpus("", "no `cases` directory")]
#[case::no_such_cmake("a.yaml --cmake ./nope", "nope")]
#[case::no_such_subject("a.yaml --subject ./nope", "cannot find the subject")]
#[case::bad_shard("a.yaml --shard 3/2", "K from 1 to N")]
fn what_cannot_be_judged_is_exit_2(#[case] line: &str, #[case] message: &str) {
    Folder::with("a.yaml", CASE)
        .run(line)
        .exits(2)
        .says(message);
}

#[rstest]
#[case::dots("tree: {../../../outside/x: y}\nsteps: [code: '']")]
#[case::absolute("tree: {OUTSIDE/x: y}\nsteps: [code: '']")]
#[case::link("tree: {l: {link: OUTSIDE}, l/x: y}\nsteps: [code: '']")]
#[case::link_listed_last("tree: {l/x: y, l: {link: ../../../outside}}\nsteps: [code: '']")]
#[case::link_of_an_earlier_configure(
    "tree: {l: {link: OUTSIDE}}\nsteps: [configure: {remove: [l/precious]}]"
)]
#[cfg_attr(
    unix,
    case::link_made_by_code(
        "steps: [code: file(CREATE_LINK OUTSIDE $ROOT/l SYMBOLIC), configure: {tree: {l/x: y}}]"
    )
)]
#[cfg_attr(
    unix,
    case::removal_through_such_a_link(
        "steps: [code: file(CREATE_LINK OUTSIDE $ROOT/l SYMBOLIC), configure: {remove: l/precious}]"
    )
)]
#[case::matrix_value("matrix: {P: [../../../outside]}\ntree: {$P/x: y}\nsteps: [code: '']")]
#[case::package_name("packages: {user: {../../../../../outside: [x]}}\nsteps: [code: '']")]
fn a_fixture_stays_inside_its_root(#[case] body: &str) {
    let folder = Folder::with("outside/precious", "mine");
    folder.write(
        "a.yaml",
        format!(
            "title: t\n{}\n",
            body.replace("OUTSIDE", folder.path("outside").to_str().unwrap())
        ),
    );
    folder.run("a.yaml --cmake latest").exits(2);
    assert_eq!(folder.list("outside"), ["precious"]);
}

#[cfg(unix)]
#[test]
fn neither_a_file_nor_order_reaches_through_a_link() {
    let folder = Folder::with("outside/zed.h", "mine");
    let outside = folder.path("outside");
    let outside = outside.display();
    let steps = "[{find_file: Z zed.h PATHS $ROOT/l, order: true}, configure: {tree: {f: theirs}}]";
    folder.write(
        "a.yaml",
        format!(
            "title: t\ntree: {{l: {{link: {outside}}}, f: {{link: \
         {outside}/zed.h}}}}\nsteps: {steps}\n"
        ),
    );
    folder.run("a.yaml --cmake latest").exits(0);
    assert_eq!(folder.read("outside/zed.h"), "mine");
}

#[cfg(unix)]
#[test]
fn a_cases_text_stays_text_in_the_project_and_the_script() {
    let folder = Folder::new();
    let nasty = format!(
        "a b'\"$(touch {0}) `touch {0}` ${{X}} @X@ \\ #)",
        folder.path("pwned").display()
    );
    let quoted = format!("'{}'", nasty.replace('\'', "''"));
    let case = format!(
        "title: {quoted}\ntree: {{{quoted}: {quoted}}}\ncache: {{V: {quoted}}}\nenv: {{E: {quoted}}}\n\
         steps:\n  - code: ''\n    observe: [{quoted}]\n    expect: {{V: {quoted}, 'ENV{{E}}': {quoted}}}\n"
    );
    folder.write("a.yaml", case);
    folder.run("a.yaml --cmake latest --keep kept").exits(0);
    let kept = folder.path("kept/a").join(&folder.list("kept/a")[0]);
    Ran::of(&folder.prepare(duct::cmd!("sh", kept.join("reproduce.sh"))))
        .exits(0)
        .says(&format!("value V {nasty}\n"));
    assert!(!folder.path("pwned").exists());
}

#[test]
fn a_damaged_golden_is_reported_and_never_overwritten() {
    let folder = Folder::blessed();
    let damaged = folder
        .read("golden/a.yaml")
        .replace("format: 2", "format: 99");
    folder.write("golden/a.yaml", &damaged);
    folder
        .run("--golden-only")
        .exits(2)
        .says("golden/a.yaml:1:9: this golden has format 99");
    folder.run("bless --cmake latest").exits(2);
    assert_eq!(folder.read("golden/a.yaml"), damaged);
}
