//! What CMake leaves open is left out and counted, and nothing else is.

use crate::support::Folder;
use rstest::rstest;

const RIVALS: &str = "title: t\ntree: {p/Zed-9: {package: Zed}, p/Zed-10: {package: Zed}}\n";

#[rstest]
#[case::directories(
    "cache: {CMAKE_PREFIX_PATH: $ROOT/p, CMAKE_FIND_PACKAGE_SORT_ORDER: NONE}",
    ""
)]
#[cfg_attr(
    unix,
    case::registry("packages: {user: {Zed: [$ROOT/p/Zed-9, $ROOT/p/Zed-10]}}", "")
)]
#[case::computed(
    "cache: {CMAKE_PREFIX_PATH: $ROOT/p, A: NO, B: ORDER}",
    "set(CMAKE_FIND_PACKAGE_SORT_${B} ${A}NE)"
)]
fn the_file_systems_order_is_never_recorded(#[case] source: &str, #[case] code: &str) {
    let folder = Folder::with(
        "cases/a.yaml",
        format!("{RIVALS}{source}\nsteps: [code: '{code}', find_package: Zed]\n"),
    );
    folder.run("bless --cmake latest").exits(0);
    let golden = folder.read("golden/a.yaml");
    assert!(
        golden.contains("Zed_FOUND: 1") && !golden.contains("Zed-"),
        "{golden}"
    );
    folder
        .run("--cmake latest --json r.json --junit r.xml")
        .exits(0)
        .says("facts were left out as unspecified");
    let report: serde_json::Value = serde_json::from_str(&folder.read("r.json")).unwrap();
    assert!(report["unspecified"].as_u64() > Some(0));
    assert!(
        folder
            .read("r.xml")
            .contains(r#"<property name="unspecified""#)
    );
}

#[cfg(unix)]
#[rstest]
#[case::stray_word("set(CMAKE_BUILD_TYPE NONE)")]
#[case::comment("# CMAKE_FIND_PACKAGE_SORT_ORDER NONE")]
#[case::dead_branch("if(0)\\nunset(CMAKE_FIND_PACKAGE_SORT_ORDER CACHE)\\nendif()")]
fn a_sorted_winner_is_compared_whatever_the_text_says(
    #[case] code: &str,
    #[values("3.23", "latest")] release: &str,
) {
    let sorted = "CMAKE_FIND_PACKAGE_SORT_ORDER: NATURAL, CMAKE_FIND_PACKAGE_SORT_DIRECTION: DEC";
    let steps = format!("steps: [code: \"{code}\", find_package: Zed]");
    let folder = Folder::with(
        "a.yaml",
        format!("{RIVALS}cache: {{CMAKE_PREFIX_PATH: $ROOT/p, {sorted}}}\n{steps}\n"),
    );
    folder.script(
        "ascending",
        r#"exec "$CMAKE" "$@" -DCMAKE_FIND_PACKAGE_SORT_DIRECTION=ASC"#,
    );
    folder
        .run(&format!("a.yaml --cmake {release}"))
        .exits(0)
        .never_says("unspecified");
    folder
        .run(&format!("a.yaml --cmake {release} --subject ./ascending"))
        .exits(1)
        .says("+ $ROOT/p/Zed-9");
}
