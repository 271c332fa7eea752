//! Finds the cause of each change by configuring again with one thing put back, and tries cures.

mod contrast;
mod cures;
mod evidence;
mod lab;
mod manuals;
mod modules;
mod policies;
mod settings;
mod suspect;

use crate::report::Advice;
pub(crate) use contrast::{Contrast, Runner, Side, View};
use indexmap::IndexSet;
use lab::{Edit, Lab};
use rayon::prelude::*;
use std::collections::BTreeMap;
use suspect::{Inquiry, Suspect};

/// A set of more suspects than this was not narrowed down, and explains nothing.
const MOST_CAUSES: usize = 4;

/// Where to look for a cause. A proposal costs nothing or little, and only CMake's answer confirms one.
type Source = (&'static str, fn(&Inquiry<'_>) -> Vec<Suspect>);

/// The likeliest and the most specific come first.
const SOURCES: [Source; 13] = [
    ("what CMake's error proposes", settings::proposed_by_error),
    (
        "the arguments and variables that were given",
        settings::given,
    ),
    ("the environment", settings::environment),
    ("the policies of this lookup", policies::likely),
    ("the variables in the call", settings::in_call),
    ("the other release's find module", modules::of_lookup),
    ("the sort order", settings::sort_order),
    ("the other release's other modules", modules::included),
    ("all policies that differ", policies::all),
    ("the variables in sight", settings::in_sight),
    ("the old cmake_minimum_required", settings::minimum),
    ("hiding the new copy", settings::new_copy),
    ("the old CMAKE_VERSION", settings::own_version),
];

/// These change the side that the others leave alone.
const REVERSED_SOURCES: [Source; 1] = [("the policies that 4.0 removed", policies::removed)];

impl Contrast {
    /// Fills in `advice`.
    pub fn find_causes(&mut self) {
        let lab = Lab::new(self);
        let changed = Vec::from_iter(
            self.comparison
                .changed()
                .map(|(at, _)| Inquiry::new(&lab, at)),
        );
        let control = || {
            changed
                .iter()
                .take(1)
                .for_each(|it| _ = it.needs_experiment() && it.vanishes())
        };
        let studies = || Vec::from_par_iter(changed.par_iter().with_max_len(1).map(Inquiry::study));
        let studies = rayon::join(studies, control).0;
        let mut advice = BTreeMap::new();
        for (inquiry, (own, _)) in changed.iter().zip(&studies) {
            // The experiment that explained another change may have removed this one too.
            let leader = changed
                .iter()
                .zip(&studies)
                .find_map(|(other, (advice, edits))| {
                    let leader = other.change.dependency(other.seen)?;
                    let is_dragged = own.why.is_none()
                        && !edits.is_empty()
                        && lab.restores(inquiry.at, other.varied, edits);
                    is_dragged.then(|| Advice {
                        cause: advice.cause.clone(),
                        why: Some(evidence::following(&leader.label())),
                        cure: own.cure.clone(),
                        ..Advice::default()
                    })
                });
            advice.insert(inquiry.at, leader.unwrap_or_else(|| own.clone()));
        }
        self.advice = advice;
    }
}

impl Inquiry<'_> {
    fn needs_experiment(&self) -> bool {
        self.contrast.sides[self.varied].runner.is_some() && evidence::plain_cause(self).is_none()
    }

    /// What is known of the change, and the edits that remove it.
    fn study(&self) -> (Advice, Vec<Edit>) {
        let mut advice = Advice::default();
        let mut causes = match self.needs_experiment() {
            true => self.search(&SOURCES, &mut advice.tried),
            false => Vec::from_iter(evidence::plain_cause(self)),
        };
        if causes.is_empty() && self.needs_experiment() && !self.lab.is_out_of_time() {
            let reversed = Inquiry {
                varied: self.fixed(),
                ..Inquiry::new(self.lab, self.at)
            };
            let mut tried = Vec::new();
            causes = reversed.search(&REVERSED_SOURCES, &mut tried);
            // What brings the change about is no cure.
            causes.iter_mut().for_each(|it| it.edits.clear());
            advice.tried.extend(tried);
        }
        if causes.is_empty() {
            causes.extend(evidence::remaining_cause(self));
        }
        if !causes.is_empty() {
            let joined = |part: fn(&Suspect) -> &str, by| {
                Vec::from_iter(IndexSet::<_>::from_iter(causes.iter().map(part))).join(by)
            };
            advice.cause = Some(joined(|it| &it.name, " and "));
            advice.why = Some(joined(|it| &it.why, "; also, ") + &evidence::circumstances(self));
            advice.see = Vec::from_iter(IndexSet::<_>::from_iter(
                causes.iter().flat_map(|it| it.see.clone()),
            ));
            advice.tried.clear();
        }
        cures::add(self, &causes, &mut advice);
        (advice, causes.into_iter().flat_map(|it| it.edits).collect())
    }

    /// The smallest set of suspects that restores the other side's answer.
    fn search(&self, sources: &[Source], tried: &mut Vec<String>) -> Vec<Suspect> {
        let mut all: Vec<Suspect> = Vec::new();
        let mut found = None;
        for &(description, propose) in sources {
            let suspects = propose(self);
            if !suspects.is_empty() && self.restores(&Vec::from_iter(&suspects)) {
                found = Some(suspects);
                break;
            }
            if self.lab.is_out_of_time() {
                tried.push("no more, since the time for experiments was up".to_owned());
                return Vec::new();
            }
            tried.extend((!suspects.is_empty()).then(|| description.to_owned()));
            all.extend(suspects.into_iter().filter(|it| it.combines));
        }
        let together = || (tried.len() > 1 && self.restores(&Vec::from_iter(&all))).then_some(all);
        let Some(suspects) = found.or_else(together) else {
            return Vec::new();
        };
        let causes = self.smallest(&[], &Vec::from_iter(&suspects));
        if self.vanishes() {
            *tried = vec!["the same configure again, which did not show the change".to_owned()];
        } else if causes.len() > MOST_CAUSES {
            *tried = vec![format!(
                "{} things that together restore the answer, such as {}",
                causes.len(),
                causes[0].name
            )];
        } else {
            return causes.into_iter().cloned().collect();
        }
        Vec::new()
    }

    /// `kept` and `suspects` together restore the answer. This halves the latter for as long as they still do.
    fn smallest<'a>(&self, kept: &[&'a Suspect], suspects: &[&'a Suspect]) -> Vec<&'a Suspect> {
        if suspects.len() < 2 {
            return suspects.to_vec();
        }
        let (front, back) = suspects.split_at(suspects.len() / 2);
        match [front, back]
            .into_iter()
            .find(|half| self.restores(&[kept, half].concat()))
        {
            Some(half) => self.smallest(kept, half),
            None => {
                let front = self.smallest(&[kept, back].concat(), front);
                let back = self.smallest(&[kept, &front].concat(), back);
                [front, back].concat()
            }
        }
    }

    /// The control: whether the change is gone after an edit that does nothing. No experiment can explain it then.
    fn vanishes(&self) -> bool {
        let nothing = suspect::insert(&self.project.start(), "");
        self.lab.restores(self.at, self.varied, &[nothing])
    }

    fn restores(&self, suspects: &[&Suspect]) -> bool {
        let edits: Vec<Edit> = suspects.iter().flat_map(|it| it.edits.clone()).collect();
        self.lab.restores(self.at, self.varied, &edits)
    }
}
