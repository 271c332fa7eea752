use super::*;
use crate::observation::Observation;
use crate::observation::{Section, Value};
use crate::plan::Setting;
use crate::platform::{Platform, Route, Target, Volume};
use crate::releases::Version;
use crate::yaml::Word;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use rstest::rstest;

fn parse(text: &str) -> Result<Golden> {
    Document::from_bytes(Path::new("g.yaml"), text.as_bytes())?.read(read::golden)
}

fn says(text: &str) -> Observation {
    let mut observation = Observation::default();
    observation.set(Section::Step(1), "X", Value::Text(text.to_owned()));
    observation
}

fn case(text: &str) -> Case {
    let document = Document::from_bytes(Path::new("c.yaml"), text.as_bytes()).unwrap();
    Case::read(&document).unwrap().remove(0)
}

fn any_case() -> Case {
    case("title: t\nsteps: [find_file: X x]")
}

fn setting(target: Target, release: &str) -> Setting {
    Setting {
        target,
        release: release.parse().unwrap(),
    }
}

fn record(golden: &mut Golden, target: Target, release: &str, text: &str) -> Recorded {
    let case = any_case();
    (golden.row_mut(&case)).record(&case, &[(setting(target, release), says(text).into())])
}

fn answer(golden: &Golden, target: Target, release: &str) -> Option<Observation> {
    let answer = golden.row(&any_case())?.answer(&setting(target, release))?;
    Some(Observation::clone(answer.observation))
}

fn linux() -> Target {
    Target::from_linux(Platform::Linux)
}

const HISTORY: &str = "\
format: 2
recorded:
  linux native: 3.6-3.23 3.23.1
  macos darwin-target: 3.6-3.23
step 1:
  X:
    3.6-3.11: old
    linux 3.12-3.23: new
    3.23.1: faulty
    macos 3.12-3.23: apple
";

#[test]
fn a_golden_reads_as_a_history() {
    let mut golden = Golden::default();
    let [linux, macos] = [Platform::Linux, Platform::Macos].map(Target::from_linux);
    for release in crate::releases::pinned()
        .iter()
        .filter(|release| release.series() <= (3, 23))
    {
        let is_old = release.series() < (3, 12);
        record(
            &mut golden,
            linux,
            &release.to_string(),
            if is_old { "old" } else { "new" },
        );
        record(
            &mut golden,
            macos,
            &release.to_string(),
            if is_old { "old" } else { "apple" },
        );
    }
    record(&mut golden, linux, "3.23.1", "faulty");
    record(&mut golden, linux, "3.23.2", "new");
    assert_eq!(write::text(&golden), HISTORY);
}

#[rstest]
#[case::pinned("3.11.4", Some("old"))]
#[case::other_patch("3.23.0", Some("new"))]
#[case::exception("3.23.1", Some("faulty"))]
#[case::never_pinned("3.19.8", Some("new"))]
#[case::future("9.0.0-rc1", Some("new"))]
#[case::not_blessed("3.24.0", None)]
#[case::too_old("3.5.2", None)]
fn a_release_gets_its_answer(#[case] release: &str, #[case] expected: Option<&str>) {
    assert_eq!(
        answer(&parse(HISTORY).unwrap(), linux(), release),
        expected.map(says)
    );
}

#[rstest]
#[case::between_two_that_are_listed("4.1.1", "faulty")]
#[case::after_the_last_pinned("4.1.4", "fixed")]
fn a_patch_without_a_wheel_is_held_to_the_next_pinned(
    #[case] release: &str,
    #[case] expected: &str,
) {
    let mut golden = Golden::default();
    for (patch, text) in [("4.1.3", "fixed"), ("4.1.0", "faulty"), ("4.1.2", "faulty")] {
        record(&mut golden, linux(), patch, text);
    }
    assert_eq!(answer(&golden, linux(), release), Some(says(expected)));
}

#[test]
fn each_route_is_held_to_its_own_answer() {
    let mut golden = Golden::default();
    let wine = Target::from_linux(Platform::Windows);
    let native = Target::new(Platform::Windows, Route::Native);
    let newest = crate::releases::newest().to_string();
    assert_eq!(record(&mut golden, wine, &newest, "wine"), Recorded::Added);
    assert_eq!(answer(&golden, native, &newest), Some(says("wine")));
    assert_eq!(
        record(&mut golden, native, &newest, "real"),
        Recorded::Added
    );
    assert_eq!(
        record(&mut golden, wine, &newest, "wine"),
        Recorded::Confirmed
    );
    assert_eq!(answer(&golden, native, &newest), Some(says("real")));
    assert_eq!(answer(&golden, wine, &newest), Some(says("wine")));
}

#[test]
fn another_volume_is_listed_only_where_it_matters() {
    let mut golden = Golden::default();
    let minding = Target::from_linux(Platform::Macos);
    let ignoring = minding.on(Volume::IgnoresCase);
    let newest = crate::releases::newest().to_string();
    record(&mut golden, minding, &newest, "exact");
    assert_eq!(
        record(&mut golden, ignoring, &newest, "exact"),
        Recorded::Confirmed
    );
    assert!(!write::text(&golden).contains("ignoring-case"));
    record(&mut golden, ignoring, &newest, "folded");
    let mac = Target::new(Platform::Macos, Route::Native);
    assert_eq!(answer(&golden, mac, &newest), Some(says("folded")));
    assert_eq!(
        answer(&golden, mac.on(Volume::MindsCase), &newest),
        Some(says("exact"))
    );
}

#[test]
fn a_lone_patch_stands_in_for_its_series_until_that_is_asked() {
    let mut golden = Golden::default();
    record(&mut golden, linux(), "3.23.1", "same");
    assert_eq!(answer(&golden, linux(), "3.23.3"), Some(says("same")));
    assert!(
        !golden
            .row(&any_case())
            .unwrap()
            .has_asked(&setting(linux(), "3.23.3"))
    );
    assert_eq!(
        record(&mut golden, linux(), "3.23.3", "same"),
        Recorded::Added
    );
    assert!(
        write::text(&golden).contains("linux native: \"3.23\"\n")
            || write::text(&golden).contains("linux native: 3.23\n")
    );
}

#[rstest]
#[case("", "1:1: the golden has no `format` key")]
#[case(
    "format: 1\nrecorded: {linux: 3.6}",
    "2:12: expected a platform and how"
)]
#[case(
    "format: 1\nrecorded: {linux native: 4.0-3.6}",
    "2:26: `4.0-3.6` is neither"
)]
#[case(
    "format: 1\nrecorded: {linux native: 3.6}\nStep 1: {}",
    "3:1: unknown key `Step 1`"
)]
#[case(
    "format: 1\nrecorded: {linux native: 3.6}\nrun: {X: {3.6: a, linux: b}}",
    "3:26: linux 3.6 has two values"
)]
fn damage_is_refused(#[case] text: &str, #[case] start: &str) {
    let message = parse(text).unwrap_err().to_string();
    assert!(message.starts_with(&format!("g.yaml:{start}")), "{message}");
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 200,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn every_answer_survives_writing_and_reading(
        answers in prop::collection::vec((0..2_u8, 0..5_usize, 16..23_u32, 0..3_u32, 0..4_usize), 1..40)
    ) {
        let values = [
            None,
            Some(Value::Text(String::new())),
            Some(Value::List(Vec::new())),
            Some(Value::Text("a: b\n".to_owned())),
        ];
        let mut golden = Golden::default();
        for (row, platform, minor, patch, value) in answers {
            let mut observation = says("always");
            values[value].iter().for_each(|value| observation.set(Section::Run(2), "Y (cache)", value.clone()));
            let target = Target::from_linux(Platform::ALL[platform % 3]);
            let target = if platform < 3 { target } else { target.on(Volume::IgnoresCase) };
            let setting = Setting { target, release: Version::new(3, minor, patch) };
            let case = Case { row: format!("N={row}"), ..any_case() };
            golden.row_mut(&case).record(&case, &[(setting, observation.into())]);
        }
        prop_assert_eq!(parse(&write::text(&golden)), Ok(golden));
    }
}
