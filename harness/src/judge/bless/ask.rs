//! One question to real CMake, and whether a golden may hold its answer.

use crate::case::{Case, Need};
use crate::judge::{Column, TimeLimit, Verdict};
use crate::observation::{Run, lock, unmet_expectations};
use crate::platform::Route;
use crate::report::Outcome;
use crate::subject::Party;
use std::path::Path;

pub(super) fn ask(case: &Case, column: &Column, time_limit: TimeLimit) -> Verdict {
    let mut verdict = Verdict::new(column.setting.target.route);
    if case.needs(Need::Machine) {
        verdict.skip("a case about the machine's own packages has no golden");
    } else if let Some(mut run) = column.ask_cmake(case, time_limit, &mut verdict) {
        leave_out_unstable(case, column, time_limit, &mut run, &mut verdict);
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

/// A project is configured twice, and its lock holds only what both runs agree on.
fn leave_out_unstable(
    case: &Case,
    column: &Column,
    time_limit: TimeLimit,
    run: &mut Run,
    verdict: &mut Verdict,
) -> Option<()> {
    let (spec, recording) = (
        case.project.as_ref()?,
        run.recording.as_ref().filter(|it| it.stop.is_none())?,
    );
    let again = column.runner(case, time_limit)?.repeat_later(recording);
    let Some(again) = again.filter(|it| it.stop.is_none()) else {
        verdict.add(
            Outcome::Error,
            "the project configured once, and not a second time",
            "",
        );
        return None;
    };
    let mut portable = recording.portable(spec);
    let example = portable.mark_unstable(again.portable(spec))?;
    verdict.warnings.insert(format!(
        "what differs between two identical runs is unstable and left out, such as {example}"
    ));
    run.observation = run.observation.of_steps().into_owned();
    run.observation.0.extend(lock::facts(&portable.manifest).0);
    Some(())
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
