//! `cmconform fuzz`.

use crate::support::Folder;
use rstest::rstest;

/// Real CMake, except that it never looks at `CMAKE_PREFIX_PATH`.
const BLIND: &str = r#"exec "$CMAKE" "$@" -DCMAKE_FIND_USE_CMAKE_PATH=OFF"#;
const FUZZ: &str = "fuzz --cmake latest --generator lookup --seed 1 --out found";

#[cfg(unix)]
fn with_subject(body: &str) -> Folder {
    let folder = Folder::new();
    folder.script("subject", body);
    folder
}

#[cfg(unix)]
#[test]
fn a_faithful_subject_shows_no_difference() {
    let folder = with_subject(r#"exec "$CMAKE" "$@""#);
    folder
        .run(&format!("{FUZZ} --count 4 --subject ./subject"))
        .exits(0)
        .says("lookup: 4 cases, 96 scenarios; 100% of the cases");
    assert_eq!(folder.list("found"), [""; 0]);
}

#[cfg(unix)]
#[test]
fn a_fault_becomes_a_short_case_and_is_written_once() {
    let folder = with_subject(BLIND);
    let command = format!("{FUZZ} --count 1 --subject ./subject");
    folder.run(&command).exits(1).says("1 new");
    let files = folder.list("found");
    let case = folder.read(&format!("found/{}", files[0]));
    assert!(case.lines().count() <= 20, "{case}");
    folder
        .run("run found --cmake latest --subject ./subject")
        .exits(1);
    folder.run("compare latest latest found").exits(0);

    folder.run(&command).exits(1).says("0 new, 1 already found");
    assert_eq!(folder.list("found"), files);
}

#[cfg(unix)]
#[test]
fn the_output_does_not_depend_on_the_number_of_jobs() {
    let [one, many] = ["1", "3"].map(|jobs| {
        let command = format!("{FUZZ} --count 6 --shrink 2 --subject ./subject --jobs {jobs}");
        with_subject(BLIND).run(&command).exits(1).output
    });
    assert_eq!(one, many);
}

#[test]
fn two_releases_show_what_changed_between_them() {
    let folder = Folder::new();
    folder.run("fuzz --cmake 3.23 --cmake 4.5 --generator lookup --seed 1 --count 4 --shrink 1 --out found").exits(1);
    folder.run("compare 3.23 4.5 found").exits(1);
}

#[test]
fn neighbouring_patches_are_compared_with_each_other() {
    let command =
        "fuzz --cmake 3.24.2..3.25.0 --neighbours --generator language --seed 1 --count 2";
    Folder::new()
        .run(command)
        .exits(0)
        .says("Fuzzing CMake 3.24.2 against CMake 3.24.3");
}

#[cfg(unix)]
#[test]
fn a_duration_ends_a_run_that_has_no_count() {
    let folder = with_subject(r#"exec "$CMAKE" "$@""#);
    let ran = folder.run(&format!("{FUZZ} --for 1ms --subject ./subject"));
    ran.exits(0)
        .says("cases run, 0 differ")
        .says("The same cases again: --seed 1 --count ");
}

#[cfg(unix)]
#[test]
fn a_difference_that_does_not_come_again_is_told_and_not_written() {
    let folder =
        with_subject(r#"mkdir "$HERE/seen" 2>/dev/null && kill -SEGV $$; exec "$CMAKE" "$@""#);
    let ran = folder.run(&format!("{FUZZ} --count 1 --subject ./subject"));
    ran.exits(1)
        .says("did not differ when run again")
        .says("0 new, 0 already found, 1 not shrunk");
    assert_eq!(folder.list("found"), [""; 0]);
}

#[cfg(unix)]
#[rstest]
#[case::silent("exit 0", "failure")]
#[case::crashing("kill -SEGV $$", "crash")]
#[case::hanging("sleep 60", "timeout")]
fn a_broken_subject_never_passes(#[case] body: &str, #[case] aspect: &str) {
    let folder = with_subject(body);
    folder
        .run(&format!("{FUZZ} --count 1 --timeout 3 --subject ./subject"))
        .exits(1)
        .says(&format!("title: The {aspect} of"));
}

#[cfg(unix)]
#[rstest]
#[case::broken_cmake("fuzz --cmake ./subject --count 2", "seems to be broken")]
#[case::three_subjects(
    "fuzz --cmake latest --cmake latest --subject ./subject",
    "two subjects at a time"
)]
#[case::out_is_a_file("fuzz --cmake latest --out subject", "cannot create the directory")]
#[case::bad_case_in_out("fuzz --cmake latest --out bad", "a.yaml:1")]
#[case::no_duration("fuzz --for soon", "such as 90s")]
#[case::no_neighbours("fuzz --cmake latest --neighbours", "no two of these releases")]
#[case::no_cases("fuzz --count 0", "--count")]
fn it_says_why_it_cannot_judge(#[case] command: &str, #[case] cause: &str) {
    let folder = with_subject("exit 1");
    folder.write("bad/a.yaml", "tilte: A\n");
    folder.run(command).exits(2).says(cause);
}
