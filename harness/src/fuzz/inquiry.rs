//! What becomes of the cases that differ: which are shrunk, and which of those are new.

use super::campaign::{Campaign, Event, Listener};
use super::pairing::{Comparison, Pairing};
use super::shrink::{Lead, shrink};
use super::symptom::{Aspect, Sighting, Symptom};
use super::tally::Tally;
use super::{RULE, SavedCases, lookup, traits};
use crate::case::{Case, Fails};
use crate::error::Result;
use rayon::prelude::*;
use std::collections::{BTreeSet, HashMap};
use std::time::Duration;

const SHRINK_BATCH: u64 = 4;
/// A symptom is left alone once this many of its cases in a row have shrunk to something seen before.
const PATIENCE: u32 = 3;
/// Shrinking a hang waits for it many times.
const HANG: Duration = Duration::from_secs(2);
/// A smaller case that takes this many times as long as the first has gained an endless loop.
const SLOWEST: u32 = 20;

/// A case that the two sides answer differently.
pub(super) struct Suspect<'a> {
    pub index: u64,
    pub pairing: &'a Pairing,
    pub case: Case,
    pub comparison: Comparison,
    /// How long the generated case ran.
    pub took: Duration,
}

/// What shrinking has made of one symptom so far.
#[derive(Default)]
struct History {
    attempts: u32,
    repeats: u32,
    traits: Vec<BTreeSet<String>>,
}

pub(super) struct Inquiry<'a> {
    examiner: Examiner<'a>,
    histories: HashMap<Symptom, History>,
    saved: &'a mut SavedCases,
}

/// The part of an inquiry that runs cases, which threads share.
#[derive(Clone, Copy)]
struct Examiner<'a> {
    campaign: &'a Campaign,
    tell: &'a Listener<'a>,
}

impl<'a> Inquiry<'a> {
    pub fn new(campaign: &'a Campaign, saved: &'a mut SavedCases, tell: &'a Listener<'a>) -> Self {
        Self {
            examiner: Examiner { campaign, tell },
            histories: HashMap::new(),
            saved,
        }
    }

    pub fn investigate(&mut self, suspects: Vec<Suspect<'_>>, tally: &mut Tally) -> Result<()> {
        let examiner @ Examiner { campaign, tell } = self.examiner;
        let mut suspects = suspects.into_iter();
        loop {
            // After the deadline, one more batch keeps what is plainly new from being lost.
            let is_last = campaign.is_overdue();
            let chosen: Vec<_> = suspects
                .by_ref()
                .filter_map(|suspect| {
                    Some((
                        self.choose(&suspect.comparison.sightings, is_last)?,
                        suspect,
                    ))
                })
                .take((campaign.shrink_limit - tally.shrunk).min(SHRINK_BATCH) as usize)
                .collect();
            for (sighting, Suspect { index, .. }) in &chosen {
                let symptom = &sighting.symptom.to_string();
                tell(Event::Shrinking {
                    index: *index,
                    symptom,
                });
            }
            let shrink =
                |(sighting, suspect): &(Sighting, Suspect<'_>)| examiner.shrink(suspect, sighting);
            let results: Vec<_> = chosen.par_iter().map(shrink).collect();
            for ((sighting, suspect), result) in chosen.iter().zip(results) {
                let (shrunk, candidates) = result?;
                tally.candidates += candidates;
                match shrunk {
                    Some((case, comparison)) => self.record(
                        Suspect {
                            case,
                            comparison,
                            ..*suspect
                        },
                        &sighting.symptom,
                        tally,
                    )?,
                    None => tell(Event::Elusive {
                        index: suspect.index,
                        diff: &suspect.comparison.diff,
                    }),
                }
            }
            if chosen.is_empty() || is_last {
                return Ok(());
            }
        }
    }

    /// Of a case's differences, the one whose symptom has had the least attention.
    fn choose(&mut self, sightings: &[Sighting], must_be_unseen: bool) -> Option<Sighting> {
        let history = |sighting: &Sighting| {
            self.histories
                .get(&sighting.symptom)
                .map_or((0, 0), |history| (history.attempts, history.repeats))
        };
        let is_open = |sighting: &&Sighting| match history(sighting) {
            (attempts, _) if must_be_unseen => attempts == 0,
            (_, repeats) => repeats < PATIENCE,
        };
        let chosen = (sightings.iter().filter(is_open))
            .min_by_key(|sighting| history(sighting).0)?
            .clone();
        self.histories
            .entry(chosen.symptom.clone())
            .or_default()
            .attempts += 1;
        Some(chosen)
    }

    fn record(&mut self, shrunk: Suspect<'_>, symptom: &Symptom, tally: &mut Tally) -> Result<()> {
        let Suspect { index, pairing, .. } = shrunk;
        let mut case = shrunk.case.clone();
        let tell = self.examiner.tell;
        let traits = traits::of(&case);
        case.title = title(symptom, &traits);
        tally.shrunk += 1;
        self.note(symptom, traits);
        for earlier in self.saved.like(&case) {
            // One that has been put right since must not hide a new difference.
            if self
                .examiner
                .showing(&shrunk, &earlier.case, symptom)?
                .is_some()
            {
                tell(Event::Known {
                    index,
                    path: &earlier.path,
                });
                return Ok(());
            }
        }
        case.rules = vec![RULE.to_owned()];
        case.scope.platforms = Some(vec![pairing.platform()]);
        let (oracle, rival) = (pairing.oracle.name(), pairing.rival.name());
        let text = format!(
            "# Found by fuzzing {oracle} against {rival}.\n{}",
            case.to_yaml()
        );
        let path = self.saved.add(case, &text)?;
        tally.written += 1;
        tell(Event::New {
            path: &path,
            pairing,
            text: &text,
            diff: &shrunk.comparison.diff,
        });
        Ok(())
    }

    fn note(&mut self, symptom: &Symptom, traits: BTreeSet<String>) {
        let history = self.histories.entry(symptom.clone()).or_default();
        let is_repeat = history.traits.iter().any(|seen| seen.is_subset(&traits));
        history.repeats = if is_repeat { history.repeats + 1 } else { 0 };
        history.traits.push(traits);
    }
}

impl Examiner<'_> {
    /// The comparison, if `case` is a fair question that shows `symptom`.
    fn showing(
        self,
        suspect: &Suspect<'_>,
        case: &Case,
        symptom: &Symptom,
    ) -> Result<Option<Comparison>> {
        let pairing = suspect.pairing;
        if !lookup::is_specified(case, pairing.oldest()) {
            return Ok(None);
        }
        let patience = match symptom.aspect {
            Aspect::Timeout => HANG,
            _ => HANG + suspect.took * SLOWEST,
        };
        let time_limit = self.campaign.time_limit.of(case).min(patience);
        let shows = |comparison: &Comparison| {
            comparison
                .sightings
                .iter()
                .any(|sighting| sighting.symptom == *symptom)
        };
        Ok(pairing.compare(case, time_limit)?.ok().filter(shows))
    }

    /// The smallest case with the same symptom, if it shows again at all, and how many were tried.
    fn shrink(
        self,
        suspect: &Suspect<'_>,
        sighting: &Sighting,
    ) -> Result<(Option<(Case, Comparison)>, u64)> {
        let lead = Lead::new(sighting.step, &suspect.comparison.differences);
        let (mut last, mut candidates) = (None::<Comparison>, 0);
        let mut case = shrink(suspect.case.clone(), Some(&lead), &mut |case| {
            candidates += 1;
            (self.tell)(Event::Candidate);
            let comparison = self.showing(suspect, case, &sighting.symptom)?;
            // Some other scenario of the generated case may name this machine's files, but they must not come back.
            let may_see_machine = last.as_ref().unwrap_or(&suspect.comparison).sees_machine();
            let comparison =
                comparison.filter(|comparison| may_see_machine || !comparison.sees_machine());
            Ok(comparison
                .map(|comparison| last = Some(comparison))
                .is_some())
        })?;
        let Some(comparison) = last.filter(|comparison| !comparison.sees_machine()) else {
            return Ok((None, candidates));
        };
        for (number, step) in (1..).zip(&mut case.steps) {
            if !comparison
                .runs()
                .any(|run| run.failed_steps.contains(&number))
            {
                step.fails = Fails::Never;
            }
        }
        Ok((Some((case, comparison)), candidates))
    }
}

fn title(symptom: &Symptom, traits: &BTreeSet<String>) -> String {
    let named: Vec<_> = traits.iter().map(String::as_str).take(4).collect();
    if named.is_empty() {
        symptom.to_string()
    } else {
        format!("{symptom} with {}", named.join(", "))
    }
}
