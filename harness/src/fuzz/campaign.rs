//! Generates and judges, and hands what differs to an inquiry.
//!
//! Work runs in parallel, but in batches of a fixed size whose results are taken in order, so the
//! output depends on the seed alone.

use super::inquiry::{Inquiry, Suspect};
use super::pairing::{Pairing, Unjudged};
use super::symptom::Aspect;
use super::tally::{Counts, Tally};
use super::{Generator, SavedCases};
use crate::case::Case;
use crate::error::{Error, Result};
use crate::judge::TimeLimit;
use fastrand::Rng;
use rayon::prelude::*;
use std::ops::Range;
use std::path::Path;
use std::time::Instant;

const FIRST_BATCH: u64 = 4;
const LARGEST_BATCH: u64 = 128;

pub(crate) struct Campaign {
    /// The cases take turns on these.
    pub pairings: Vec<Pairing>,
    /// Each case is made by one of these.
    pub generators: Vec<Generator>,
    pub seed: u64,
    pub count: u64,
    /// No case starts after this.
    pub deadline: Option<Instant>,
    pub shrink_limit: u64,
    pub time_limit: TimeLimit,
}

pub(crate) enum Event<'a> {
    /// One more case has been run.
    Judged,
    /// One more smaller case has been run.
    Candidate,
    /// A batch has been run, and these are the totals so far.
    Batch(&'a Tally),
    Shrinking {
        index: u64,
        symptom: &'a str,
    },
    Unjudged {
        index: u64,
        reason: &'a str,
    },
    /// The difference does not show again, or only together with a file of this machine.
    Elusive {
        index: u64,
        diff: &'a str,
    },
    New {
        path: &'a Path,
        pairing: &'a Pairing,
        text: &'a str,
        diff: &'a str,
    },
    Known {
        index: u64,
        path: &'a Path,
    },
}

pub(super) type Listener<'a> = dyn Fn(Event<'_>) + Sync + 'a;

impl Campaign {
    pub fn run(&self, saved: &mut SavedCases, tell: &Listener<'_>) -> Result<Tally> {
        let mut tally = Tally::default();
        let mut inquiry = Inquiry::new(self, saved, tell);
        while tally.cases() < self.count && (tally.cases() == 0 || !self.is_overdue()) {
            let start = tally.cases();
            let size = start
                .clamp(FIRST_BATCH, LARGEST_BATCH)
                .min(self.count - start);
            let suspects = self.judge(start..start + size, &mut tally, tell)?;
            tell(Event::Batch(&tally));
            let sightings = suspects
                .iter()
                .flat_map(|suspect| &suspect.comparison.sightings);
            let hangs = sightings
                .filter(|it| it.symptom.aspect == Aspect::Timeout)
                .count();
            inquiry.investigate(suspects, &mut tally)?;
            if hangs as u64 == size {
                break;
            }
        }
        Ok(tally)
    }

    pub(super) fn is_overdue(&self) -> bool {
        self.deadline
            .is_some_and(|deadline| Instant::now() >= deadline)
    }

    fn generate(&self, index: u64) -> Result<(&Pairing, Generator, Case)> {
        // Neighbouring seeds must not share cases.
        let mut rng =
            Rng::with_seed(Rng::with_seed(self.seed).u64(..) ^ Rng::with_seed(!index).u64(..));
        let pairing = self
            .pairings
            .get((index % self.pairings.len().max(1) as u64) as usize);
        let (pairing, &generator) = pairing
            .zip(rng.choice(&self.generators))
            .ok_or_else(|| Error::new("there is nothing to fuzz"))?;
        Ok((
            pairing,
            generator,
            generator.generate(&mut rng, pairing.platform(), pairing.oldest()),
        ))
    }

    fn judge(
        &self,
        batch: Range<u64>,
        tally: &mut Tally,
        tell: &Listener<'_>,
    ) -> Result<Vec<Suspect<'_>>> {
        let try_one = |index| -> Result<_> {
            let (pairing, generator, case) = self.generate(index)?;
            let start = Instant::now();
            let comparison = pairing.compare(&case, self.time_limit.of(&case))?;
            let took = start.elapsed();
            tell(Event::Judged);
            Ok((
                generator,
                comparison.map(|comparison| Suspect {
                    index,
                    pairing,
                    case,
                    comparison,
                    took,
                }),
            ))
        };
        // Cases start in order, so that a deadline leaves no gap.
        let due = batch.take_while(|index| *index == 0 || !self.is_overdue());
        let mut results: Vec<_> = due
            .par_bridge()
            .map(|index| (index, try_one(index)))
            .collect();
        results.sort_by_key(|(index, _)| *index);
        let mut suspects = Vec::new();
        for (index, result) in results {
            match result? {
                (generator, Ok(suspect)) => {
                    tally.add(
                        generator,
                        Counts::of(generator, &suspect.case, &suspect.comparison),
                    );
                    suspects.extend((!suspect.comparison.sightings.is_empty()).then_some(suspect));
                }
                (_, Err(Unjudged(reason))) => {
                    tally.unjudged += 1;
                    tell(Event::Unjudged {
                        index,
                        reason: &reason,
                    });
                }
            }
        }
        if tally.judged() == 0 {
            return Err(Error::new(
                "CMake answered none of the cases, so it seems to be broken",
            ));
        }
        tally.differing += suspects.len() as u64;
        Ok(suspects)
    }
}
