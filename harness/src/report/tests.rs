use rstest::rstest;

use super::*;
use crate::corpus::Shard;
use crate::platform::{Platform, Route};

/// Text that would break out of HTML, XML, Markdown or a workflow command if it were not escaped.
const HOSTILE: &str = "</script></pre><img src=x> ]]> & 100%\n\n::error::forged\u{1}\u{ffff}";

fn judgement(release: &str, outcome: Outcome) -> Judgement {
    Judgement {
        advice: Default::default(),
        release: release.parse().unwrap(),
        platform: Platform::Linux,
        oracle: Oracle::Live,
        route: Route::Native,
        outcome,
        message: String::new(),
        detail: String::new(),
        line: Some(7),
        answer: None,
        milliseconds: 20,
        unspecified: 0,
        is_baseline: false,
        is_blessable: false,
        changes: Vec::new(),
        side: None,
        warnings: Vec::new(),
        notes: Vec::new(),
        ignored: 0,
    }
}

/// A report of one case, with a result and an answer per release.
fn report(shard: Option<&str>, id: &str, results: &[(&str, Outcome, &str)]) -> Report {
    let mut case = Case {
        id: id.to_owned(),
        title: "A title".to_owned(),
        file: format!("cases/{id}.yaml"),
        ..Case::default()
    };
    for &(release, outcome, answer) in results {
        let answer = Some(case.answer(answer));
        case.results.push(Judgement {
            answer,
            ..judgement(release, outcome)
        });
    }
    let run = Run {
        kind: Default::default(),
        subject: "cmfind".to_owned(),
        host: Platform::Linux,
        platform: Platform::Linux,
        releases: case
            .results
            .iter()
            .map(|result| result.release.clone())
            .collect(),
        oracle: Oracle::Live,
        selection: Run::selection_of(["a/x", "a/y"]),
        shard: shard.map(|shard| shard.parse().unwrap()),
    };
    Report {
        runs: vec![run],
        cases: vec![case],
        ..Report::default()
    }
}

fn one(shard: &str, outcome: Outcome) -> Report {
    report(
        Some(shard),
        &format!("a/{shard}"),
        &[("3.23.3", outcome, "x")],
    )
}

fn hostile() -> Report {
    let mut report = report(None, HOSTILE, &[("3.23.3", Outcome::Differ, HOSTILE)]);
    let case = &mut report.cases[0];
    let result = &mut case.results[0];
    for text in [
        &mut case.title,
        &mut case.source,
        &mut result.message,
        &mut result.detail,
    ] {
        *text = HOSTILE.to_owned();
    }
    report
}

fn written(writer: Writer, report: &Report) -> String {
    let mut bytes = Vec::new();
    writer(report, &mut bytes).unwrap();
    String::from_utf8(bytes).unwrap()
}

#[rstest]
#[case(Outcome::Skip, 0)]
#[case(Outcome::Known, 0)]
#[case(Outcome::NoLongerDiffers, 1)]
#[case(Outcome::Timeout, 1)]
#[case(Outcome::Error, 2)]
fn the_worst_shard_sets_the_exit_code(#[case] outcome: Outcome, #[case] code: u8) {
    let merged = merge::merge(vec![one("2/2", outcome), one("1/2", Outcome::Agree)]).unwrap();
    assert_eq!(merged.exit_code(), code);
    assert_eq!(merged.recap(), format!("2 results: 1 agree, 1 {outcome}"));
}

#[rstest]
#[case(&["1/3", "3/3"], "shard 2/3 is missing")]
#[case(&["1/2", "2/2", "2/2"], "is given 2 times")]
#[case(&["1/2", "2/3"], "shard 2/2 is missing")]
fn merge_notices_an_incomplete_set(#[case] shards: &[&str], #[case] says: &str) {
    let merged = merge::merge(
        shards
            .iter()
            .map(|shard| one(shard, Outcome::Agree))
            .collect(),
    )
    .unwrap();
    assert_eq!(merged.exit_code(), 2);
    assert!(
        merged.problems[0].message.contains(says),
        "{:?}",
        merged.problems
    );
}

#[test]
fn shards_that_skipped_everything_do_not_pass() {
    let parts = vec![one("1/2", Outcome::Skip), one("2/2", Outcome::Skip)];
    assert_eq!(merge::merge(parts).unwrap().exit_code(), 2);
}

#[test]
fn shards_of_different_selections_do_not_complete_each_other() {
    let mut other = one("2/2", Outcome::Agree);
    other.runs[0].selection = Run::selection_of(["a/x"]);
    assert_eq!(
        merge::merge(vec![one("1/2", Outcome::Agree), other])
            .unwrap()
            .problems
            .len(),
        2
    );
}

#[test]
fn merge_joins_a_cases_releases_in_any_order() {
    let part = |release, answer| report(None, "a/x", &[(release, Outcome::Agree, answer)]);
    let parts = vec![
        part("4.5.1", "new"),
        part("3.6.3", "old"),
        part("3.23.3", "old"),
    ];
    let merged = merge::merge(parts.clone()).unwrap();
    let whole = [
        ("3.6.3", Outcome::Agree, "old"),
        ("3.23.3", Outcome::Agree, "old"),
        ("4.5.1", Outcome::Agree, "new"),
    ];
    assert_eq!(merged.cases, report(None, "a/x", &whole).cases);
    assert_eq!(
        merged,
        merge::merge(parts.into_iter().rev().collect()).unwrap()
    );
    assert_eq!(merged.exit_code(), 0);
}

#[rstest]
fn a_shard_outside_its_count_is_refused(#[values("0/2", "3/2", "1/0", "1", "a/b")] text: &str) {
    assert!(text.parse::<Shard>().is_err());
}

#[rstest]
#[case("find_path/deep/x [DIR=a/b]", "find_path")]
#[case("x [DIR=a/b]", "cases")]
#[case("my cases/x", "my cases")]
#[case("/home/zed/x", "/home/zed")]
#[case("C:/zed/x", "C:/zed")]
fn a_case_has_an_area(#[case] id: &str, #[case] area: &str) {
    assert_eq!(report(None, id, &[]).cases[0].area(), area);
}

#[test]
fn a_saved_report_reads_back() {
    let directory = tempfile::tempdir().unwrap();
    let path = directory.path().join("new/report.json");
    save(&path, &hostile(), json::write).unwrap();
    assert_eq!(json::read(&path).unwrap(), hostile());
}

#[test]
fn a_failed_write_keeps_the_old_report() {
    let directory = tempfile::tempdir().unwrap();
    let path = directory.path().join("report.json");
    fs::write(&path, "old").unwrap();
    save(&path, &hostile(), |_, out| {
        out.write_all(b"half")
            .and(Err(io::ErrorKind::StorageFull.into()))
    })
    .unwrap_err();
    assert_eq!(fs::read_to_string(&path).unwrap(), "old");
    assert_eq!(fs::read_dir(directory.path()).unwrap().count(), 1);
}

/// Reports of format 1 are stored by users, so this text must stay readable.
#[test]
fn format_1_reads() {
    let text = r#"{"format": 1, "added_later": true, "runs": [], "cases": [{"id": "a/x", "title": "T", "file": "x.yaml",
        "results": [{"release": "3.23.3", "platform": "windows", "oracle": "golden",
            "route": "wine", "outcome": "cmake-changed"}]}]}"#;
    assert_eq!(
        read_text(text).unwrap().recap(),
        "1 result: 1 cmake-changed"
    );
}

fn read_text(text: &str) -> Result<Report> {
    let file = tempfile::NamedTempFile::new().unwrap();
    fs::write(&file, text).unwrap();
    json::read(file.path())
}

#[rstest]
#[case(r#"{"format": 2}"#, "has format 2")]
#[case("{\"format\": 1,\n\"runs\": [", ":2:9: not a report")]
#[case("<testsuites/>", ":1:1: not a report")]
fn a_file_that_is_no_report_is_refused(#[case] text: &str, #[case] says: &str) {
    let message = read_text(text).unwrap_err().to_string();
    assert!(message.contains(says), "{message}");
}

#[test]
fn junit_counts_skips_failures_and_errors() {
    let results = [
        Outcome::Agree,
        Outcome::Skip,
        Outcome::Differ,
        Outcome::Crash,
    ]
    .map(|outcome| ("3.23.3", outcome, ""));
    let xml = written(junit::write, &report(None, "a/x", &results));
    assert!(
        xml.contains(
            r#"<testsuite name="linux.cmake-3.23.3" tests="4" disabled="1" errors="1" failures="1""#
        ),
        "{xml}"
    );
}

#[test]
fn one_annotation_covers_the_releases_that_fail_alike() {
    let results = [
        ("3.6.3", Outcome::Differ),
        ("3.7.2", Outcome::Differ),
        ("3.8.2", Outcome::Agree),
        ("4.5.1", Outcome::Differ),
    ];
    let report = report(
        None,
        "a/x",
        &results.map(|(release, outcome)| (release, outcome, "")),
    );
    assert_eq!(
        github::annotations(&report, None),
        "::error file=cases/a/x.yaml,line=7,title=differ%3A A title::\
         a/x on linux 3.6.3 to 3.7.2, linux 4.5.1%0Athe subject differs from CMake\n"
    );
}

#[test]
fn the_worst_failure_is_annotated_first_and_a_notice_says_where_the_rest_are() {
    let case = |outcome| {
        report(None, "a/x", &[("4.5.1", outcome, "")])
            .cases
            .remove(0)
    };
    let mut report = report(None, "a/x", &[]);
    report.cases = vec![case(Outcome::MissingGolden); 10];
    assert!(!github::annotations(&report, None).contains("::notice"));
    report.cases.push(case(Outcome::Crash));
    let text = github::annotations(&report, None);
    let lines = Vec::from_iter(text.lines());
    assert!(lines[0].contains("title=crash"), "{text}");
    assert!(lines[11].contains("the first 10 of 11 failures"), "{text}");
}

#[test]
fn a_cases_text_stays_text() {
    let report = hostile();
    assert_eq!(github::annotations(&report, None).lines().count(), 1);
    assert!(!github::summary(&report).contains("\n::error"));
    assert!(!written(junit::write, &report).contains(['\u{1}', '\u{ffff}']));
    for text in [
        github::summary(&report),
        written(junit::write, &report),
        written(html::write, &report),
    ] {
        assert!(
            text.contains("img src=x") && !text.contains("<img"),
            "{text}"
        );
    }
}

#[test]
fn the_page_stores_a_stretch_of_equal_results_once_and_marks_a_change() {
    let results = [("3.6.3", "old\n"), ("3.7.2", "old\n"), ("4.5.1", "new\n")]
        .map(|(release, answer)| (release, Outcome::Agree, answer));
    let page = written(html::write, &report(None, "a/x", &results));
    let data = page
        .split_once("id=\"data\">")
        .unwrap()
        .1
        .split_once("</script>")
        .unwrap()
        .0;
    let data: serde_json::Value = serde_json::from_str(data).unwrap();
    let [old, new] = data["cases"][0]["spans"].as_array().unwrap().as_slice() else {
        panic!("{data}")
    };
    assert_eq!(
        (&old["length"], &old["change"]),
        (&2.into(), &serde_json::Value::Null)
    );
    assert_eq!(
        data["texts"][new["change"]["diff"].as_u64().unwrap() as usize],
        "@@ -1 +1 @@\n-old\n+new\n"
    );
}
