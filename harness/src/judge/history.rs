//! Finds the releases where an answer changes, and asks no more of them than that takes.

use crate::error::Result;
use crate::releases::{self, Spec, System, Version};
use rayon::prelude::*;
use std::collections::BTreeMap;

/// The releases that may be asked, oldest first, and the answers so far.
pub(crate) struct History<'a, A> {
    candidates: Vec<Candidate>,
    system: System,
    /// `None` for a release that has no answer.
    ask: &'a (dyn Fn(&Spec) -> Result<Option<A>> + Sync),
    answers: BTreeMap<usize, Option<A>>,
}

#[derive(Clone)]
pub(crate) struct Candidate {
    pub release: Version,
    pub spec: Spec,
    /// Whether it is asked even if its neighbours agree.
    pub is_landmark: bool,
}

/// What `specs` name. `all`, which is also the default, brings the patches between its series along.
pub(crate) fn candidates(specs: &[Spec], system: System) -> Result<Vec<Candidate>> {
    let specs = if specs.is_empty() {
        &[Spec::All]
    } else {
        specs
    };
    let mut candidates = Vec::new();
    for spec in specs {
        let named = releases::candidates(std::slice::from_ref(spec), system)?;
        let is_range = spec.is_plural() && *spec != Spec::All;
        // Most faults of a patch begin or end with a series.
        for series in named.chunk_by(|a, b| is_range && a.0.series() == b.0.series()) {
            candidates.extend(
                series
                    .iter()
                    .enumerate()
                    .map(|(at, (release, spec))| Candidate {
                        release: release.clone(),
                        spec: spec.clone(),
                        is_landmark: at == 0 || at + 1 == series.len(),
                    }),
            );
        }
        if *spec == Spec::All {
            let patches = releases::candidates(&[Spec::Every], system)?.into_iter();
            let inner = patches
                .filter(|(release, _)| named.first().is_some_and(|first| first.0 < *release));
            candidates.extend(inner.map(|(release, spec)| Candidate {
                release,
                spec,
                is_landmark: false,
            }));
        }
    }
    candidates.sort_by_key(|it| (it.release.clone(), it.spec.to_string(), !it.is_landmark));
    candidates.dedup_by(|a, b| a.spec == b.spec);
    Ok(candidates)
}

impl<'a, A: Send> History<'a, A> {
    pub fn new(
        candidates: Vec<Candidate>,
        system: System,
        ask: &'a (dyn Fn(&Spec) -> Result<Option<A>> + Sync),
    ) -> Self {
        Self {
            candidates,
            system,
            ask,
            answers: BTreeMap::new(),
        }
    }

    pub fn ask_ends(&mut self) -> Result<()> {
        let last = self.candidates.len().saturating_sub(1);
        self.ask_those(|at, _| at == 0 || at == last)
    }

    pub fn ask_each(&mut self, is_wanted: impl Fn(&Candidate) -> bool) -> Result<()> {
        self.ask_those(|_, candidate| is_wanted(candidate))
    }

    fn ask_those(&mut self, is_wanted: impl Fn(usize, &Candidate) -> bool) -> Result<()> {
        let wanted = self.unasked(is_wanted);
        self.fetch(&wanted)?;
        self.record(wanted)
    }

    fn unasked(&self, is_wanted: impl Fn(usize, &Candidate) -> bool) -> Vec<usize> {
        let is_due =
            |at: &usize| !self.answers.contains_key(at) && is_wanted(*at, &self.candidates[*at]);
        (0..self.candidates.len()).filter(is_due).collect()
    }

    fn fetch(&self, wanted: &[usize]) -> Result<()> {
        let specs = Vec::from_iter(wanted.iter().map(|&at| self.candidates[at].spec.clone()));
        Ok(releases::fetch_ahead(&specs, &[self.system])?)
    }

    fn record(&mut self, wanted: Vec<usize>) -> Result<()> {
        let (ask, candidates) = (self.ask, &self.candidates);
        let answers = wanted
            .into_par_iter()
            .with_max_len(1)
            .map(|at| Ok((at, ask(&candidates[at].spec)?)));
        self.answers.extend(answers.collect::<Result<Vec<_>>>()?);
        crate::interrupt::check()
    }

    /// Halves each gap between two answers that differ, until they are neighbours.
    ///
    /// A release that cannot be fetched ends that early, and is the warning that is returned.
    pub fn narrow(
        &mut self,
        differ: impl Fn(&A, &A) -> bool,
    ) -> Result<Option<crate::error::Error>> {
        loop {
            let answered = Vec::from_iter(
                self.answers
                    .iter()
                    .filter_map(|(at, it)| Some((*at, it.as_ref()?))),
            );
            let gaps = answered
                .windows(2)
                .filter(|pair| differ(pair[0].1, pair[1].1));
            let middle = |pair: &[(usize, &A)]| {
                let inside = self.unasked(|at, _| pair[0].0 < at && at < pair[1].0);
                inside.get(inside.len() / 2).copied()
            };
            let middles = Vec::from_iter(gaps.filter_map(middle));
            if middles.is_empty() {
                return Ok(None);
            }
            if let Err(error) = self.fetch(&middles) {
                return crate::interrupt::check().map(|()| Some(error));
            }
            self.record(middles)?;
        }
    }

    /// Oldest first.
    pub fn answers(&self) -> Vec<&A> {
        self.answers.values().flatten().collect()
    }

    pub fn into_answers(self) -> Vec<A> {
        self.answers.into_values().flatten().collect()
    }

    /// Says so if some releases were not asked.
    pub fn shortfall(&self) -> Option<String> {
        let (asked, all) = (self.answers.len(), self.candidates.len());
        (asked < all).then(|| {
            format!(
                "asked {asked} of {all} releases; a change that is undone between \
                 two of them shows with --exhaustive"
            )
        })
    }
}
