//! What programs and people rely on in the command's output.

use rstest::rstest;
use serde_json::Value;

use crate::cmfind;
use crate::common::machine;

/// Sentences for people, which format 1 lets change.
const WORDINGS: [&str; 4] = ["error", "message", "reason", "step"];

/// The places where `now` has lost or changed something of `stored`. It may have more keys.
fn losses(place: &str, stored: &Value, now: Option<&Value>) -> Vec<String> {
    let is_wording = WORDINGS
        .iter()
        .any(|key| place.ends_with(&format!("/{key}")));
    match (stored, now) {
        (Value::Object(stored), Some(Value::Object(now))) => (stored.iter())
            .flat_map(|(key, value)| losses(&format!("{place}/{key}"), value, now.get(key)))
            .collect(),
        (Value::Array(stored), Some(Value::Array(now))) if stored.len() == now.len() => {
            (stored.iter().enumerate())
                .flat_map(|(at, value)| losses(&format!("{place}/{at}"), value, now.get(at)))
                .collect()
        }
        (Value::String(_), Some(Value::String(_))) if is_wording => Vec::new(),
        _ if now == Some(stored) => Vec::new(),
        _ => vec![format!("{place}: {stored} is now {now:?}")],
    }
}

/// The samples are what cmfind 0.1.0 printed. Never write them anew.
#[test]
fn json_of_format_1_keeps_every_key_and_value() {
    let samples: Value = serde_json::from_str(include_str!("format-1.json")).unwrap();
    let host = machine(&[("/opt/BadConfig.cmake", "message(FATAL_ERROR broken)")]);
    let mut lost = Vec::new();
    for (line, stored) in samples.as_object().unwrap() {
        let now: Value = serde_json::from_str(&cmfind(&host, line).stdout).unwrap();
        lost.extend(losses(line, stored, Some(&now)));
    }
    assert_eq!(samples.as_object().unwrap().len(), 6);
    assert!(lost.is_empty(), "{lost:#?}");
}

/// A terminal would break a longer line in the middle of a word.
#[rstest]
fn help_fits_the_terminal(#[values("--help", "package --help", "configure --help")] line: &str) {
    let help = duct::cmd(env!("CARGO_BIN_EXE_cmfind"), line.split(' '));
    let help = help.env("COLUMNS", "64").stdin_null().stderr_null();
    let help = help.read().unwrap();
    assert!(help.contains("--explain"), "{help}");
    assert!(help.lines().all(|line| line.len() <= 64), "{help}");
}
