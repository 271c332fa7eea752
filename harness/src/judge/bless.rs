//! Records real CMake's answers as a case file's golden.

use super::{Column, Judged, TimeLimit, Verdict, judge_rows, problem};
use crate::case::{Case, Need};
use crate::corpus::{CaseFile, Loaded};
use crate::error::{Error, IoContext, Result};
use crate::golden::{Golden, Recorded};
use crate::observation::{Observation, Run, unmet_expectations};
use crate::platform::Route;
use crate::project::Setting;
use crate::report::Outcome;
use std::path::Path;
use std::sync::Mutex;

/// What blessing did to a golden file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Effect {
    Unchanged,
    /// An emulated answer differs from a native one, which stays.
    KeptNative,
    Extended,
    Changed,
}

type Answers = Vec<(String, Setting, Observation)>;

/// The results say which answers were refused. The others are recorded.
pub(crate) fn bless(
    file: &CaseFile,
    columns: &[Column],
    time_limit: TimeLimit,
    is_detailed: bool,
) -> (Judged, Effect) {
    let ready = file.load().and_then(|loaded| {
        let outside = || {
            Error::new("only a case below a `cases` directory can have a golden")
                .in_file(&file.path)
                .fix("move it into one; goldens go to `golden` beside it")
        };
        Ok((loaded, file.golden_path().ok_or_else(outside)?))
    });
    let (loaded, path) = match ready {
        Ok(ready) => ready,
        Err(error) => return (Judged::unreadable(error), Effect::Unchanged),
    };
    let answers = Mutex::new(Answers::new());
    let mut judged = judge_rows(file, &loaded, columns, is_detailed, |case, column| {
        let verdict = ask(case, column, time_limit);
        if let (Outcome::Agree, Some(answer), Ok(mut answers)) =
            (verdict.outcome(), &verdict.answer, answers.lock())
        {
            answers.push((
                case.row.clone(),
                column.setting.clone(),
                Observation::clone(answer),
            ));
        }
        verdict
    });
    let effect =
        store(&path, &loaded, answers.into_inner().unwrap_or_default()).unwrap_or_else(|error| {
            judged.problems.push(problem(Outcome::Error, &error));
            Effect::Unchanged
        });
    (judged, effect)
}

fn ask(case: &Case, column: &Column, time_limit: TimeLimit) -> Verdict {
    let mut verdict = Verdict::new(column.setting.target.route);
    if case.needs(Need::Machine) {
        verdict.skip("a case about the machine's own packages has no golden");
    } else if let Some(run) = column.ask_cmake(case, time_limit, &mut verdict) {
        verdict.hold_to_case("CMake", unmet_expectations(case, &column.setting, &run));
        if let Some(leak) = leak(case, &run, verdict.route) {
            verdict.add(Outcome::Error, leak, "");
        }
        verdict.quote("CMake", &run.stderr);
        verdict.answer = Some(run.observation.into());
    }
    verdict
}

/// What in the answer would be different on another machine.
fn leak(case: &Case, run: &Run, route: Route) -> Option<String> {
    if run.names_sandbox {
        return Some("the answer holds the temporary directory's name; avoid changing the case or parts of $ROOT".to_owned());
    }
    let exists = |path: &&String| route == Route::Wine || Path::new(path).exists();
    let path = run
        .found_outside
        .iter()
        .filter(exists)
        .find(|path| !case.mentions(path))?;
    Some(format!(
        "CMake found {path} on this machine, which no golden may hold; use a made-up name, or `needs: [machine]`"
    ))
}

fn store(path: &Path, loaded: &Loaded, mut answers: Answers) -> Result<Effect> {
    crate::interrupt::check()?;
    // Another bless of this case may be adding its own platform. Windows would refuse to read a locked file.
    let _turn = std::fs::File::open(&loaded.document.path)
        .ok()
        .filter(|file| cfg!(unix) && file.lock().is_ok());
    let old = Golden::load(path)?.unwrap_or_default();
    let mut golden = old.clone();
    // Pinned releases go first, since other patch releases are recorded as exceptions to them.
    let pinned = crate::releases::pinned();
    answers.sort_by_key(|(_, setting, _)| {
        (!pinned.contains(&setting.release), setting.release.clone())
    });
    let effects = answers.into_iter().map(|(row, setting, observation)| {
        match golden.record(&row, &setting, observation) {
            Recorded::Confirmed => Effect::Unchanged,
            Recorded::KeptNative => Effect::KeptNative,
            Recorded::Added => Effect::Extended,
            Recorded::Changed => Effect::Changed,
        }
    });
    let effect = effects.max().unwrap_or(Effect::Unchanged);
    golden.prune(&loaded.rows);
    if golden == old {
        return Ok(effect);
    }
    if golden.is_empty() {
        std::fs::remove_file(path).cannot("remove", path)?
    } else {
        golden.save(path)?
    }
    Ok(if effect == Effect::Extended {
        effect
    } else {
        Effect::Changed
    })
}
