//! One question to real CMake, and whether a golden may hold its answer.

use crate::case::{Case, Need};
use crate::judge::{Column, TimeLimit, Verdict};
use crate::observation::{Run, unmet_expectations};
use crate::platform::Route;
use crate::report::Outcome;
use crate::subject::Party;
use std::path::Path;

pub(super) fn ask(case: &Case, column: &Column, time_limit: TimeLimit) -> Verdict {
    let mut verdict = Verdict::new(column.setting.target.route);
    if case.needs(Need::Machine) {
        verdict.skip("a case about the machine's own packages has no golden");
    } else if let Some(run) = column.ask_cmake(case, time_limit, &mut verdict) {
        if run.observation.is_crash() {
            verdict.add(Outcome::Agree, "CMake crashes, and the golden says so", "");
        } else {
            verdict.hold_to_case(
                Party::Cmake,
                &unmet_expectations(case, &column.setting, &run),
            );
        }
        if let Some(leak) = leak(case, &run, verdict.route) {
            verdict.add(Outcome::Error, leak, "");
        }
        verdict.quote(Party::Cmake, &run.stderr);
        verdict.answer = Some(run.observation.into());
    }
    verdict
}

/// What in the answer would be different on another machine.
fn leak(case: &Case, run: &Run, route: Route) -> Option<String> {
    if run.names_sandbox {
        let message = "the answer holds the temporary directory's name; avoid changing the case or parts of $ROOT";
        return Some(message.to_owned());
    }
    let exists = |path: &&String| route == Route::Wine || Path::new(path).exists();
    let path = run
        .found_outside
        .iter()
        .filter(exists)
        .find(|path| !case.mentions_path(path))?;
    Some(format!(
        "CMake found {path} on this machine, which no golden may hold; use a made-up name, or `needs: [machine]`"
    ))
}
