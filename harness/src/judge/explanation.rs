//! The engine's account of the step where a difference starts, cut to a screenful.

use super::verdict::QUOTED_LINES;
use crate::case::{Case, Order};
use crate::plan::Setting;
use crate::subject::Participant;
use std::time::Duration;

pub(super) fn explain(
    subject: &Participant,
    case: &Case,
    setting: &Setting,
    step: Option<usize>,
    time_limit: Duration,
) -> Option<String> {
    let account_of = |steps: usize| {
        let mut start = Case {
            steps: case.steps.iter().take(steps).cloned().collect(),
            ..case.clone()
        };
        start
            .steps
            .iter_mut()
            .zip(1..)
            .filter(|(_, number)| Some(*number) != step)
            .for_each(|(step, _)| step.order = Order::Ignored);
        subject.explain(&start, setting, time_limit)
    };
    let whole = account_of(step.unwrap_or(case.steps.len()))?;
    let earlier = step
        .filter(|step| *step > 1)
        .and_then(|step| account_of(step - 1))
        .unwrap_or_default();
    let own = whole
        .strip_prefix(&earlier)
        .filter(|own| !own.is_empty())
        .unwrap_or(&whole);
    Some(if own.lines().count() > QUOTED_LINES {
        without_empty_places(own)
    } else {
        own.to_owned()
    })
}

/// Drops the places that held nothing, and the headings that then stand over nothing.
fn without_empty_places(account: &str) -> String {
    let lines: Vec<_> = account
        .lines()
        .filter(|line| !line.trim_start().starts_with("nothing "))
        .collect();
    let indent = |line: &str| line.len() - line.trim_start().len();
    let is_bare_heading = |at: usize, line: &str| {
        line.contains(", from ")
            && lines
                .get(at + 1)
                .is_none_or(|next| indent(next) <= indent(line))
    };
    let kept = lines
        .iter()
        .enumerate()
        .filter(|(at, line)| !is_bare_heading(*at, line));
    kept.flat_map(|(_, line)| [line, "\n"]).collect()
}
