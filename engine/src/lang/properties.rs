//! Properties of parsing, expansion and conditions that hold for any input.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::{PolicyScope, list};
use crate::fuzzing::with_interpreter;
use crate::os::Os;
use crate::release::Release;

/// What `script` leaves in `r`; `None` if it reports an error.
fn result_of(script: &str) -> Option<String> {
    with_interpreter(
        Os::Linux,
        Release::NEWEST,
        None,
        |cx| {
            let outcome = cx.run_embedded("/source/test.cmake", script, PolicyScope::Shared);
            (outcome.is_ok() && !cx.has_failed()).then(|| cx.value("r").to_owned())
        },
        drop,
    )
}

fn truth_of(condition: &str) -> Option<bool> {
    result_of(&format!("if({condition})\nset(r true)\nendif()")).map(|r| r == "true")
}

/// Escaped as both quoted and unquoted arguments allow.
fn escaped(text: &str) -> String {
    let escape = |c: char| match c {
        '\n' => "\\n".to_owned(),
        _ if c.is_ascii_alphanumeric() => c.to_string(),
        _ => format!("\\{c}"),
    };
    text.chars().map(escape).collect()
}

/// A fully parenthesised condition, and its value.
fn conditions() -> impl Strategy<Value = (String, bool)> {
    let comparison = (0..3, 0..3).prop_map(|(a, b)| (format!("{a} LESS {b}"), a < b));
    comparison.prop_recursive(4, 16, 2, |inner| {
        prop_oneof![
            inner
                .clone()
                .prop_map(|(text, value)| (format!("NOT ({text})"), !value)),
            (inner.clone(), inner.clone())
                .prop_map(|(a, b)| (format!("({}) AND ({})", a.0, b.0), a.1 && b.1)),
            (inner.clone(), inner)
                .prop_map(|(a, b)| (format!("({}) OR ({})", a.0, b.0), a.1 || b.1)),
        ]
    })
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(1), cases: 128, ..Config::default() })]

    #[test]
    fn every_kind_of_argument_carries_any_text(text in "[\\x01-\\xff&&[^;]]{1,20}") {
        let escaped = escaped(&text);
        for argument in [format!("\"{escaped}\""), format!("[====[\n{text}]====]"), escaped] {
            prop_assert_eq!(result_of(&format!("string(CONCAT r {argument})")), Some(text.clone()));
        }
    }

    #[test]
    fn comments_change_nothing(comment in "[\\x01-\\xff&&[^\\n\\]]]{0,20}") {
        let script = format!("# {comment}\nset(r #[[{comment}\n]] a # {comment}\n b)");
        prop_assert_eq!(result_of(&script), Some("a;b".to_owned()));
    }

    #[test]
    fn code_after_any_arguments_runs_unless_an_error_is_reported(
        arguments in "(a|é| |\\n|\"|\\\\|;|\\$|\\{|\\}|\\(|\\)|\\[=?\\[|\\]=?\\]|@){0,12}"
    ) {
        let result = result_of(&format!("set(x {arguments} )\nset(r reached)"));
        prop_assert!(result.as_deref().is_none_or(|r| r == "reached"), "{result:?}");
    }

    #[test]
    fn joined_items_split_again(items in prop::collection::vec("[a-z;é]{0,4}|\\[[a;]{0,3}\\]", 2..5)) {
        let escaped: Vec<_> = items.iter().map(|item| item.replace(';', "\\;")).collect();
        let joined = escaped.join(";");
        prop_assert_eq!(list::split_keeping_empty(&joined).collect::<Vec<_>>(), items);
    }

    #[test]
    fn conditions_follow_boolean_algebra((text, value) in conditions()) {
        prop_assert_eq!(truth_of(&text), Some(value));
    }

    #[test]
    fn not_inverts_any_words(words in "((0|1|a|\"\"|NOT|AND|OR|DEFINED|STREQUAL|MATCHES|IN_LIST|LESS) ){1,5}") {
        prop_assert_eq!(truth_of(&format!("NOT ({words})")), truth_of(&words).map(|value| !value));
    }
}
