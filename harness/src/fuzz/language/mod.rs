//! Random cases for the language: quoting, conditions, regular expressions and the commands that
//! compute with strings, lists, numbers, paths and files.

mod grammar;

use fastrand::Rng;

use crate::case::{Action, Case, Fails, Step};
use crate::platform::Platform;
use crate::releases::Version;
use grammar::Writer;

/// CMake goes on after most errors, so one process can judge many statements.
const STATEMENTS_PER_CASE: usize = 40;

const MATCHES: &[&str] = &[
    "r",
    "CMAKE_MATCH_0",
    "CMAKE_MATCH_1",
    "CMAKE_MATCH_2",
    "CMAKE_MATCH_COUNT",
];

/// A symbol of the grammar, and the variables that its statements set.
const AREAS: [(&str, &[&str]); 8] = [
    ("quoting", &["r"]),
    ("conditions", MATCHES),
    ("regular-expressions", MATCHES),
    ("strings", &["r"]),
    ("lists", &["l", "r", "e"]),
    ("arithmetic", &["r"]),
    ("paths", &["l", "r"]),
    ("files", &["r"]),
];

/// A case of independent statements from one area, none of which is fatal merely because it is
/// newer than `oldest`.
pub(crate) fn generate(rng: &mut Rng, platform: Platform, oldest: &Version) -> Case {
    let (area, observed) = AREAS[rng.usize(..AREAS.len())];
    let mut writer = Writer {
        rng,
        platform,
        oldest,
    };
    let step = |_| Step {
        observe: observed.iter().map(|&name| name.to_owned()).collect(),
        fails: Fails::Maybe,
        ..Step::new(Action::Code(writer.write(area)))
    };
    Case {
        title: format!("Random {}", area.replace('-', " ")),
        steps: (0..STATEMENTS_PER_CASE).map(step).collect(),
        ..Case::default()
    }
}
