//! `compare` and `bisect` on cases, where a release breaks down or cannot tell all.

use crate::support::{CASE, Folder};
use rstest::rstest;

#[cfg(unix)]
#[rstest]
#[case("kill -SEGV $$", "./broken 3.23", "crashes, and CMake 3.23.3 does not")]
#[case("kill -SEGV $$", "3.23 ./broken", "crashes, and CMake 3.23.3 does not")]
#[case(
    "sleep 60",
    "./broken 3.23 --timeout 3",
    "passes the time limit, and CMake 3.23.3 does not"
)]
fn a_breakdown_on_one_side_is_a_difference(
    #[case] script: &str,
    #[case] sides: &str,
    #[case] says: &str,
) {
    let folder = Folder::with("a.yaml", CASE);
    folder.script("broken", script);
    folder
        .run(&format!("compare {sides} a.yaml --json r.json"))
        .exits(1)
        .says(says)
        .says("1 result: 1 differ");
    let report: serde_json::Value = serde_json::from_str(&folder.read("r.json")).unwrap();
    let results = &report["cases"][0]["results"];
    assert_ne!(results[0]["release"], results[1]["release"]);
    assert_eq!(report["runs"][0]["releases"].as_array().unwrap().len(), 2);
}

#[cfg(unix)]
#[test]
fn bisect_goes_on_after_a_crash() {
    let code = "if(CMAKE_VERSION MATCHES ^3.24)\n        \
         execute_process(COMMAND sh -c \"kill -SEGV $PPID\")\n      endif()";
    let case = format!(
        "title: t\nsteps:\n  - code: |\n      {code}\n      set(MAJOR ${{CMAKE_MAJOR_VERSION}})\n    observe: MAJOR\n"
    );
    Folder::with("a.yaml", case)
        .run("bisect a.yaml --cmake 3.23 --cmake 3.24 --cmake latest")
        .exits(0)
        .says("CMake 3.24.3 crashes")
        .says("no longer crashes")
        .says("  - 3\n  + 4\n");
}

#[test]
fn halving_names_the_patch_and_leaves_the_rest_unasked() {
    let case = "title: t\nsteps:\n  - code: |\n      \
         if(CMAKE_VERSION VERSION_GREATER 3.24.1)\n        set(LATE 1)\n      endif()\n    \
         observe: LATE\n";
    Folder::with("a.yaml", case)
        .run("bisect a.yaml --cmake 3.23..3.24 --halve")
        .exits(0)
        .says("in 3.24.2")
        .says("asked 4 of 5 releases");
}

#[test]
fn a_target_that_old_releases_cannot_list_is_no_change() {
    let case = "title: t\nsteps:\n  - code: |\n      set(name hidden)\n      add_library(${name} INTERFACE IMPORTED)\n";
    let folder = Folder::with("a.yaml", case);
    folder
        .run("run a.yaml --cmake latest --show")
        .exits(0)
        .says("hidden (TYPE)");
    folder
        .run("bisect a.yaml --cmake 3.16 --cmake latest")
        .exits(0)
        .says("same");
}

#[test]
fn a_release_that_starts_to_sort_is_a_change_and_the_file_systems_order_is_none() {
    let case = "title: t\ntree:\n  Zed-1: {package: Zed}\n  Zed-2: {package: Zed}\n\
        steps:\n  - find_package: Zed PATHS $ROOT\n";
    let folder = Folder::with("a.yaml", case);
    folder.run("compare 3.16 3.23 a.yaml").exits(0);
    folder
        .run("compare 3.23 latest a.yaml")
        .exits(1)
        .says("- (unspecified)")
        .says("+ $ROOT/Zed-2/ZedConfig.cmake");
}
