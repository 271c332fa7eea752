//! Inspections as the cases of a report.

use super::{Check, Defect, Inspection, Topic};
use crate::judge::Verdict;
use crate::observation::escape;
use crate::platform::Route;
use crate::report::{Advice, Case, Cure, Judgement, Outcome, Report};
use std::collections::{BTreeMap, BTreeSet};

impl Defect {
    pub fn advice(&self) -> Advice {
        Advice {
            place: self.place.as_ref().map(ToString::to_string),
            why: self.why.clone(),
            cure: self.cure.clone().map(|text| Cure {
                text,
                ..Cure::default()
            }),
            ..Advice::default()
        }
    }

    pub fn quotation(&self) -> String {
        self.evidence
            .lines()
            .map(|line| format!("| {}\n", escape(line)))
            .collect()
    }

    fn outcome(&self) -> Outcome {
        match self.check {
            _ if !self.is_failure() => Outcome::Agree,
            Check::Crash => Outcome::Crash,
            Check::Hang => Outcome::Timeout,
            _ => Outcome::Unexpected,
        }
    }
}

/// A case for each topic of one package. `prefix` stands in for a config file that is not found.
pub(crate) fn cases(inspections: &[Inspection], topics: &[Topic], prefix: &str) -> Vec<Case> {
    let case = |topic: &Topic| {
        let defects = || inspections.iter().flat_map(|it| it.defects_of(*topic));
        let failures = || defects().filter(|it| it.is_failure());
        let place = failures()
            .chain(defects())
            .next()
            .and_then(|it| it.place.as_ref());
        let config = inspections.iter().find_map(|it| it.config.as_deref());
        let mut case = Case {
            id: format!("{}/{topic}", inspections.first()?.name),
            title: topic.claim().to_owned(),
            file: place
                .map(|it| it.file.as_str())
                .or(config)
                .unwrap_or(prefix)
                .to_owned(),
            rules: BTreeSet::from_iter(failures().map(|it| it.check.to_string()))
                .into_iter()
                .collect(),
            ..Case::default()
        };
        for inspection in inspections {
            let remark = inspection.summaries.get(topic).map(|it| it.remark.as_str());
            let answer = remark
                .filter(|it| !it.is_empty())
                .or(inspection.cell(*topic));
            let (answer, line) = (answer.map(|it| case.answer(it)), place.map(|it| it.line));
            case.results.push(Judgement {
                answer,
                line,
                ..judgement(inspection, *topic)
            });
        }
        Some(case)
    };
    topics.iter().filter_map(case).collect()
}

fn judgement(inspection: &Inspection, topic: Topic) -> Judgement {
    let mut defects = Vec::from_iter(inspection.defects_of(topic));
    defects.sort_by_key(|defect| std::cmp::Reverse(defect.outcome()));
    let message = |defect: &Defect| {
        let level = if defect.is_failure() { "" } else { "warning: " };
        format!("{level}{}: {}", defect.check, escape(&defect.message))
    };
    let mut verdict = Verdict::new(Route::Native);
    if defects.is_empty() && inspection.cell(topic).is_none() {
        verdict.skip(if inspection.has_stopped {
            "CMake stopped"
        } else {
            "it is not found"
        });
    }
    let mut judgement = verdict.here(&inspection.release);
    if let Some((worst, rest)) = defects.split_first() {
        (judgement.outcome, judgement.message) = (worst.outcome(), message(worst));
        // The worst comes last, where its advice follows it.
        judgement.detail.extend(
            rest.iter()
                .map(|it| format!("{}\n{}{}", message(it), it.quotation(), it.advice())),
        );
        judgement
            .detail
            .extend((!rest.is_empty()).then(|| message(worst) + "\n"));
        judgement.detail += &worst.quotation();
        judgement.advise(worst.advice());
    }
    judgement
}

/// Each check that fails and the packages that it fails for, the widest first.
pub(crate) fn failures_by_check(report: &Report) -> Vec<(&str, Vec<&str>)> {
    let mut checks = BTreeMap::<&str, Vec<&str>>::new();
    for case in &report.cases {
        let package = case.id.split('/').next().unwrap_or_default();
        case.rules
            .iter()
            .for_each(|check| checks.entry(check).or_default().push(package));
    }
    let mut checks = Vec::from_iter(checks);
    checks.sort_by_key(|(_, packages)| std::cmp::Reverse(packages.len()));
    checks
}
