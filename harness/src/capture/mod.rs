//! Turns a lookup on this machine into a small case that stands alone.

mod from_project;
mod invariant;
mod mirror;
mod mover;
mod original;
mod programs;
mod recorder;
mod request;
mod results;
mod tidy;

use crate::case::{Case, Expected, Fails, Order};
use crate::error::{Error, Result};
use crate::fuzz::RULE;
use crate::fuzz::shrink::{reread, shrink_until};
use crate::observation::unmet_expectations;
use crate::plan::first_argument;
use crate::platform::Platform;
pub(crate) use from_project::case_of_lookup;
use invariant::Invariant;
use mover::Mover;
use original::Original;
pub(crate) use request::Request;
use results::LookupResults;
pub(crate) use results::Oracle;
use std::path::PathBuf;
use std::time::{Duration, Instant};

pub(crate) struct Captured {
    pub case: Case,
    /// Whether the time ran out before it was as small as it can be.
    pub is_rough: bool,
}

/// `lookup` runs on this machine's own files, and the case keeps the answer of each of `oracles`.
///
/// `pinned` are files that stay in it whether or not they matter. `effort` is how long it may shrink.
pub(crate) fn capture(
    lookup: &Case,
    pinned: &[PathBuf],
    oracles: &[Oracle],
    effort: Duration,
) -> Result<Captured> {
    let originals = oracles
        .iter()
        .map(|oracle| Original::ask(lookup.clone(), oracle));
    let mover = Mover::for_this_user();
    let copy = original::reproduce(&originals.collect::<Result<Vec<_>>>()?, pinned, &mover)?;
    let pinned = Vec::from_iter(
        pinned
            .iter()
            .map(|path| mover.path(&path.to_string_lossy())),
    );
    let invariants = oracles
        .iter()
        .map(|oracle| Invariant::of(&copy, &pinned, oracle))
        .collect::<Result<Vec<_>>>()?;
    let mut holds = |case: &Case| {
        let mut verdicts = invariants
            .iter()
            .zip(oracles)
            .map(|(invariant, oracle)| invariant.is_kept_by(case, oracle));
        verdicts
            .find(|verdict| !matches!(verdict, Ok(true)))
            .unwrap_or(Ok(true))
    };
    let deadline = Instant::now() + effort;
    let plain = tidy::without_comments(&copy);
    let small = shrink_until(
        Some(deadline),
        if holds(&plain)? { plain } else { copy },
        None,
        &mut holds,
    )?;
    Ok(Captured {
        is_rough: Instant::now() >= deadline,
        case: conclude(tidy::tidy(small, oracles)?, oracles)?,
    })
}

/// Writes into the case what all releases answer alike, and has them confirm the finished text.
fn conclude(mut case: Case, oracles: &[Oracle]) -> Result<Case> {
    let answers = LookupResults::of_each(&case, oracles)?;
    let orders = oracles
        .iter()
        .map(|oracle| invariant::order(&case, oracle))
        .collect::<Result<Vec<_>>>()?;
    let order = shared(orders).flatten().filter(|order| order.len() > 1);
    case.title = title(&case, &answers, oracles);
    case.rules = vec![RULE.to_owned()];
    case.scope.platforms = Some(vec![Platform::host()]);
    case.steps
        .iter_mut()
        .for_each(|step| step.fails = Fails::Never);
    if let Some(step) = case.steps.last_mut() {
        step.fails = match shared(answers.iter().map(|answer| answer.has_failed)) {
            Some(true) => Fails::Always,
            Some(false) => Fails::Never,
            None => Fails::Maybe,
        };
        step.order = order.map_or(Order::Ignored, Order::Expected);
        let is_shared = |fact: &(&String, &String)| {
            answers
                .iter()
                .all(|it| it.expectations().any(|other| other == *fact))
        };
        let expected = answers
            .iter()
            .take(1)
            .flat_map(LookupResults::expectations)
            .filter(is_shared);
        step.expect = expected
            .map(|(name, value)| (name.clone(), Expected::Value(value.clone())))
            .collect();
        step.observe
            .retain(|name| oracles.len() > 1 && !step.expect.contains_key(name));
    }
    let case = reread(&case.to_yaml())?;
    for oracle in oracles {
        if !unmet_expectations(&case, &oracle.setting, &oracle.run(&case)?).is_empty() {
            return Err(Error::new(
                "CMake's answer to the captured case changes from run to run, so nothing was written",
            ));
        }
    }
    Ok(case)
}

/// The one value that all have.
fn shared<T: PartialEq>(values: impl IntoIterator<Item = T>) -> Option<T> {
    let mut values = values.into_iter();
    values
        .next()
        .filter(|first| values.all(|other| other == *first))
}

fn title(case: &Case, answers: &[LookupResults], oracles: &[Oracle]) -> String {
    let call = results::lookup(case)
        .map(|(command, arguments)| format!("{command}({})", first_argument(arguments)));
    let outcomes = || answers.iter().map(|answer| answer.outcome(case));
    let outcome = shared(outcomes()).unwrap_or_else(|| {
        let each = outcomes()
            .zip(oracles)
            .map(|(outcome, oracle)| format!("{outcome} on {}", oracle.setting.release));
        Vec::from_iter(each).join(", and ")
    });
    format!("{} {outcome}", call.unwrap_or_default())
}
