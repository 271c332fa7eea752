//! Entry points for the targets in `engine/fuzz` and for property tests. Each feeds any bytes to
//! one parser, on a simulated machine, and panics only if the engine is at fault.

use std::sync::Arc;
use std::time::Duration;

use crate::diagnostic::Event;
use crate::host::SimulatedHost;
use crate::lang::{Interpreter, PolicyScope};
use crate::os::Os;
use crate::regex::Regex;
use crate::release::Release;
use crate::session::Session;
use crate::{targets, text};

/// An endless loop is a valid program.
const TIME_LIMIT: Duration = Duration::from_millis(200);

/// Does `work` with an interpreter whose policies are all NEW.
pub(crate) fn with_interpreter<T: Send>(
    os: Os,
    release: Release,
    time_limit: Option<Duration>,
    work: impl FnOnce(&mut Interpreter) -> T + Send,
    listener: impl FnMut(Event),
) -> T {
    let session = Session {
        host: Arc::new(SimulatedHost::new(os)),
        release,
        definitions: Vec::new(),
        cmake_root: None,
        time_limit,
        explains: None,
    };
    let prepared = |cx: &mut Interpreter| {
        (session.prepare(cx, "/source", "/build")).expect("there is no CMake root to be wrong");
        cx.set_policy_version(release)
            .expect("a release knows its own policies");
        work(cx)
    };
    session
        .run(prepared, listener)
        .expect("the interpreter's thread starts")
}

fn run(os: Os, script: &str, input: &[u8]) {
    run_then(os, script, input, |_| {});
}

/// Runs `script` with the input in the variable `input`. The input's length picks the release.
fn run_then(os: Os, script: &str, input: &[u8], afterwards: fn(&Interpreter)) {
    let releases = [Release::OLDEST, Release::new(3, 23, 3), Release::NEWEST];
    with_interpreter(
        os,
        releases[input.len() % releases.len()],
        Some(TIME_LIMIT),
        |cx| {
            cx.set("input", text::from_bytes(input));
            _ = cx.run_embedded("/source/input.cmake", script, PolicyScope::Shared);
            afterwards(cx);
        },
        drop,
    );
}

/// A whole file of CMake code.
pub fn language(input: &[u8]) {
    run(Os::Linux, &text::from_bytes(input), input);
}

/// The arguments of an `if`, separated by spaces.
pub fn condition(input: &[u8]) {
    run(
        Os::Linux,
        "string(REPLACE \" \" \";\" words \"${input}\")\nif(${words})\nendif()",
        input,
    );
}

/// A pattern, then a line break and the text to search.
pub fn regex(input: &[u8]) {
    let input = text::from_bytes(input);
    let (pattern, subject) = input.split_once('\n').unwrap_or((&input, ""));
    if let Ok(Some(found)) = Regex::new(pattern).and_then(|regex| regex.find(subject)) {
        let whole = found.whole();
        for group in (0..10).filter_map(|group| found.get(group)) {
            assert!(whole.start <= group.start && group.end <= whole.end);
            assert!(subject.get(group).is_some());
        }
    }
}

/// Text with generator expressions, evaluated for a target that exists and for none.
pub fn generator_expression(input: &[u8]) {
    let script = "add_library(zed INTERFACE IMPORTED)\n\
                  set_property(TARGET zed PROPERTY INTERFACE_LINK_LIBRARIES \"${input}\")";
    run_then(Os::Linux, script, input, |cx| {
        for target in [targets::find(cx, "zed"), None] {
            _ = targets::evaluate(cx, cx.value("input"), target, "Debug", "CXX");
        }
    });
}

/// A search path with registry queries in it.
pub fn registry_query(input: &[u8]) {
    let script = "find_file(found zed PATHS \"${input}\" NO_DEFAULT_PATH)\n\
                  get_filename_component(name \"${input}\" ABSOLUTE)";
    run(Os::Windows, script, input);
}

#[cfg(test)]
mod tests {
    use std::fs;
    use std::path::Path;

    use rstest::rstest;

    use super::*;

    /// Keeps the entry points and their seeds working without cargo-fuzz.
    #[rstest]
    #[case("language", language)]
    #[case("condition", condition)]
    #[case("regex", regex)]
    #[case("generator_expression", generator_expression)]
    #[case("registry_query", registry_query)]
    fn no_truncated_seed_panics(#[case] name: &str, #[case] target: fn(&[u8])) {
        let seed = fs::read(
            Path::new(env!("CARGO_MANIFEST_DIR"))
                .join("fuzz/seeds")
                .join(name),
        )
        .unwrap();
        (0..=seed.len()).for_each(|length| target(&seed[..length]));
    }
}
