//! The JUnit XML report: a suite per platform and release, a test per case.

use std::collections::BTreeMap;
use std::io::{self, Write};
use std::time::Duration;

use quick_junit::{NonSuccessKind, TestCase, TestCaseStatus, TestSuite};

use super::{Case, Judgement, Outcome, Problem, Report};

pub(super) fn write(report: &Report, out: &mut dyn Write) -> io::Result<()> {
    let mut suites = BTreeMap::new();
    for (case, result) in report.results() {
        let name = format!("{}.cmake-{}", result.platform, result.release);
        let suite = suites
            .entry((result.platform, &result.release))
            .or_insert_with(|| TestSuite::new(&name));
        suite.add_test_case(result_test(case, result, &name));
    }
    let mut junit = quick_junit::Report::new(env!("CARGO_PKG_NAME"));
    junit.add_test_suites(suites.into_values());
    if !report.problems.is_empty() {
        let mut suite = TestSuite::new("problems");
        suite.add_test_cases(report.problems.iter().map(problem_test));
        junit.add_test_suite(suite);
    }
    junit.serialize(out).map_err(io::Error::other)
}

fn result_test(case: &Case, result: &Judgement, suite: &str) -> TestCase {
    let description = format!("{}\n{}", case.title, result.detail);
    let mut test = TestCase::new(
        xml_text(&case.id),
        status(result.outcome, &result.message, description.trim_end()),
    );
    test.set_classname(xml_text(&format!("{suite}.{}", case.area())));
    test.set_time(Duration::from_millis(result.milliseconds));
    if result.unspecified > 0 {
        test.add_property(("unspecified", result.unspecified.to_string().as_str()));
    }
    test.extra
        .insert("file".into(), xml_text(&case.file).into());
    test
}

fn problem_test(problem: &Problem) -> TestCase {
    let name = xml_text(problem.file.as_deref().unwrap_or("the run"));
    let mut test = TestCase::new(
        name,
        status(problem.outcome, &problem.message, &problem.to_string()),
    );
    test.set_classname("problems");
    test
}

fn status(outcome: Outcome, message: &str, description: &str) -> TestCaseStatus {
    let mut status = match outcome {
        Outcome::Agree => return TestCaseStatus::success(),
        Outcome::Skip | Outcome::Known => TestCaseStatus::skipped(),
        Outcome::Timeout | Outcome::Crash | Outcome::Error => {
            TestCaseStatus::non_success(NonSuccessKind::Error)
        }
        _ => TestCaseStatus::non_success(NonSuccessKind::Failure),
    };
    status.set_type(outcome.to_string());
    status.set_message(xml_text(if message.is_empty() {
        outcome.meaning()
    } else {
        message
    }));
    status.set_description(xml_text(description));
    status
}

/// quick-junit drops the control characters that XML forbids, but not these two.
fn xml_text(text: &str) -> String {
    text.replace(['\u{fffe}', '\u{ffff}'], "\u{fffd}")
}
