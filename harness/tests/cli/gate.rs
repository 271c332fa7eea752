//! Known differences, shards, and output that a CI system can rely on.

#[cfg(unix)]
use crate::stand_in::WRONG;
use crate::support::{CASE, Folder};
use rstest::rstest;

#[cfg(unix)]
#[rstest]
#[case::listed(WRONG, "- {case: a, reason: not yet}", 0, "known     a: not yet")]
#[case::crash("exit 101", "- {case: a, reason: not yet}", 0, "1 known")]
#[case::other_release(WRONG, "- {case: a, releases: <3.7, reason: old}", 1, "1 differ")]
#[case::other_platform(WRONG, "- {case: a, platforms: [windows], reason: old}", 1, "1 differ")]
#[case::cured(
    r#"exec "$CMAKE" "$@""#,
    "- {case: a, reason: old}",
    1,
    "remove it from known.yaml"
)]
#[case::no_reason(WRONG, "- {case: a}", 2, "known.yaml:1:3: the key `reason` is missing")]
fn known_differences(
    #[case] subject: &str,
    #[case] list: &str,
    #[case] code: i32,
    #[case] message: &str,
) {
    let folder = Folder::blessed();
    folder.script("subject", subject);
    folder.write("known.yaml", list);
    folder
        .run("--golden-only --subject ./subject --known known.yaml")
        .exits(code)
        .says(message);
}

#[cfg(unix)]
#[test]
fn a_known_difference_does_not_excuse_cmake() {
    let folder = Folder::blessed();
    folder.script("moved", WRONG);
    folder.write(
        "cases/known-differences.yaml",
        "- {case: a, reason: not yet}",
    );
    folder
        .run("--cmake ./moved")
        .exits(1)
        .says("1 cmake-changed");
}

#[test]
fn a_known_difference_needs_its_case() {
    let folder = Folder::blessed();
    folder.write(
        "cases/known-differences.yaml",
        "- {case: gone, reason: old}",
    );
    folder
        .run("--golden-only")
        .exits(2)
        .says("there is no case `gone`");
}

fn many_cases() -> Folder {
    let folder = Folder::new();
    (0..20).for_each(|number| {
        folder.write(
            &format!("mine/{number}.yaml"),
            format!("{CASE}    expect: {{ZED: $ROOT/a/include}}\n"),
        )
    });
    folder
}

#[test]
fn shards_are_complete_and_stay_put_when_a_case_is_added() {
    let folder = many_cases();
    let shard = |index| {
        let ran = folder
            .run(&format!(
                "mine --golden-only --shard {index}/3 --json {index}.json"
            ))
            .exits(0);
        ran.output
            .lines()
            .filter(|line| line.starts_with("agree") && !line.contains("added"))
            .map(str::to_owned)
            .collect::<Vec<_>>()
    };
    let before = [1, 2, 3].map(shard);
    assert!(before.iter().all(|shard| !shard.is_empty()));
    folder
        .run("merge 1.json 2.json 3.json")
        .exits(0)
        .says("20 results: 20 agree");
    folder.run("merge 1.json 3.json").exits(2);
    folder.write("mine/0-added.yaml", folder.read("mine/0.yaml"));
    assert_eq!([1, 2, 3].map(shard), before);
}

#[test]
fn output_does_not_depend_on_scheduling() {
    let folder = many_cases();
    let [serial, parallel] = [1, 8].map(|jobs| {
        folder
            .run(&format!("mine --golden-only --jobs {jobs}"))
            .exits(0)
            .output
    });
    assert_eq!(serial, parallel);
}
