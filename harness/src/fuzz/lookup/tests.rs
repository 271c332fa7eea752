use super::plot::Plot;
use super::*;
use crate::case::Entry;
use crate::yaml::Document;
use rstest::rstest;
use std::path::Path;

fn cases(platform: Platform, release: &Version, count: u64) -> impl Iterator<Item = Case> {
    (0..count).map(move |seed| generate(&mut Rng::with_seed(seed), platform, release))
}

#[rstest]
fn a_case_is_specified_and_survives_being_written(
    #[values(Platform::Linux, Platform::Macos, Platform::Windows)] platform: Platform,
    #[values(Version::new(3, 6, 3), Version::new(4, 5, 0))] release: Version,
) {
    for case in cases(platform, &release, 20) {
        let text = case.to_yaml();
        let document = Document::from_bytes(Path::new("a.yaml"), text.as_bytes()).unwrap();
        assert_eq!(Case::read(&document).unwrap()[0].to_yaml(), text);
        assert!(is_specified(&case, &release), "{text}");
    }
}

/// A new option or variable in the rule list must be taught to the generator.
#[test]
fn every_option_and_variable_of_the_lookup_rules_is_generated() {
    // These are results or belong to other commands, or they turn an experiment on.
    const NOT_INPUTS: &[&str] = &[
        "CMAKE_EXPERIMENTAL_FIND_CPS_PACKAGES",
        "CMAKE_MATCH_",
        "ERROR_VARIABLE",
        "PACKAGES_FOUND",
        "PACKAGES_NOT_FOUND",
    ];
    let release = Version::new(4, 5, 0);
    let text: String = cases(Platform::Windows, &release, 200)
        .map(|case| case.to_yaml())
        .collect();
    let rules = Path::new(env!("CARGO_MANIFEST_DIR")).join("../cases/rules");
    let areas = [
        "search",
        "find_file",
        "find_path",
        "find_library",
        "find_program",
        "find_package",
        "framework",
        "registry",
        "root-path",
    ];
    let rules: String = areas
        .iter()
        .map(|area| std::fs::read_to_string(rules.join(format!("{area}.yaml"))).unwrap())
        .collect();
    let mut missing: Vec<_> = rules
        .split(|c: char| !c.is_ascii_alphanumeric() && c != '_')
        .filter(|word| {
            word.starts_with(char::is_alphabetic)
                && word.contains('_')
                && *word == word.to_uppercase()
        })
        .collect();
    missing.sort_unstable();
    missing.dedup();
    missing.retain(|word| !NOT_INPUTS.contains(word) && !text.contains(word));
    assert_eq!(missing, [""; 0]);
}

#[test]
fn the_top_is_ignored_below_a_root_and_languages_come_with_toolchain_files() {
    let cases = Vec::from_iter(cases(Platform::Linux, &Version::new(4, 5, 0), 100));
    let ignores_top = |code: &str| {
        code.contains("set(CMAKE_IGNORE_PREFIX_PATH /)")
            && code.contains("set(CMAKE_FIND_ROOT_PATH ")
    };
    assert!(cases.iter().flat_map(Case::code).any(ignores_top));
    assert!(
        cases
            .iter()
            .any(|case| !case.languages.is_empty() && case.toolchain.is_some())
    );
}

#[rstest]
#[case::two_matches("a/zed-1/x", "a/Zed-2/x", false)]
#[case::two_frameworks("a/A.framework/x", "a/B.framework/x", false)]
#[case::letter_case("a/cmake/x", "a/CMake/y", false)]
#[case::inside_a_file("a/x", "a/x/y", false)]
#[case::one_match("a/zed-1/x", "a/zed-1/y", true)]
#[case::other_prefix("a/zed-1/x", "b/zed-2/x", true)]
fn the_tree_refuses_rivals(#[case] first: &str, #[case] second: &str, #[case] is_admitted: bool) {
    let mut plot = Plot::default();
    assert!(plot.plant(first, Entry::file("")));
    assert_eq!(plot.plant(second, Entry::file("")), is_admitted);
}
