//! Generates, judges and shrinks.
//!
//! Work runs in parallel, but in batches of a fixed size whose results are taken in order, so the
//! output depends on the seed alone.

use super::duel::{Bout, Duel, Unjudged};
use super::shrink::shrink;
use super::symptom::{Aspect, Sighting, Symptom};
use super::tally::{Counts, Tally};
use super::{Findings, Generator, RULE, lookup, traits};
use crate::case::{Case, Fails};
use crate::error::{Error, Result};
use crate::judge::TimeLimit;
use fastrand::Rng;
use rayon::prelude::*;
use std::collections::{BTreeSet, HashMap};
use std::ops::Range;
use std::path::Path;
use std::time::Duration;

const FIRST_BATCH: u64 = 4;
const LARGEST_BATCH: u64 = 128;
const SHRINK_BATCH: usize = 4;
/// A symptom is left alone once this many of its cases in a row have shrunk to something seen before.
const PATIENCE: u32 = 3;
/// Shrinking a hang waits for it many times.
const HANG: Duration = Duration::from_secs(2);

pub(crate) struct Campaign {
    /// The cases take turns on these.
    pub duels: Vec<Duel>,
    /// Each case is made by one of these.
    pub generators: Vec<Generator>,
    pub seed: u64,
    pub count: u64,
    pub shrink_limit: u64,
    pub time_limit: TimeLimit,
}

pub(crate) enum Event<'a> {
    /// One more case has been run.
    Progress,
    Unjudged {
        index: u64,
        reason: &'a str,
    },
    New {
        path: &'a Path,
        duel: &'a Duel,
        text: &'a str,
        diff: &'a str,
    },
    Known {
        index: u64,
        path: &'a Path,
    },
}

/// A generated case that the two sides answer differently.
struct Suspect<'a> {
    index: u64,
    duel: &'a Duel,
    case: Case,
    sightings: Vec<Sighting>,
    diff: String,
}

/// What shrinking has made of one symptom so far.
#[derive(Default)]
struct History {
    attempts: u32,
    repeats: u32,
    traits: Vec<BTreeSet<String>>,
}

struct Progress<'a> {
    tally: Tally,
    histories: HashMap<Symptom, History>,
    findings: &'a mut Findings,
    tell: &'a (dyn Fn(Event<'_>) + Sync),
}

impl Campaign {
    pub fn run(&self, findings: &mut Findings, tell: &(dyn Fn(Event<'_>) + Sync)) -> Result<Tally> {
        let mut progress = Progress {
            tally: Tally::default(),
            histories: HashMap::new(),
            findings,
            tell,
        };
        let mut start = 0;
        while start < self.count {
            let size = start
                .clamp(FIRST_BATCH, LARGEST_BATCH)
                .min(self.count - start);
            let suspects = self.judge(start..start + size, &mut progress)?;
            let hangs = suspects.iter().flat_map(|suspect| &suspect.sightings);
            let hangs = hangs
                .filter(|sighting| sighting.symptom.aspect == Aspect::Timeout)
                .count();
            self.investigate(suspects, &mut progress)?;
            if hangs as u64 == size {
                break;
            }
            start += size;
        }
        Ok(progress.tally)
    }

    fn generate(&self, index: u64) -> Result<(&Duel, Generator, Case)> {
        // Neighbouring seeds must not share cases.
        let mut rng =
            Rng::with_seed(Rng::with_seed(self.seed).u64(..) ^ Rng::with_seed(!index).u64(..));
        let duel = self
            .duels
            .get((index % self.duels.len().max(1) as u64) as usize);
        let (duel, &generator) = duel
            .zip(rng.choice(&self.generators))
            .ok_or_else(|| Error::new("there is nothing to fuzz"))?;
        Ok((
            duel,
            generator,
            generator.generate(&mut rng, duel.platform(), duel.oldest()),
        ))
    }

    fn judge(&self, batch: Range<u64>, progress: &mut Progress<'_>) -> Result<Vec<Suspect<'_>>> {
        let tell = progress.tell;
        let try_one = |index| -> Result<_> {
            let (duel, generator, case) = self.generate(index)?;
            let bout = duel.fight(&case, self.time_limit.of(&case))?;
            tell(Event::Progress);
            let judged = bout.map(|bout| {
                let counts = Counts::of(generator, &case, &bout);
                (
                    counts,
                    Suspect {
                        index,
                        duel,
                        case,
                        sightings: bout.sightings,
                        diff: bout.diff,
                    },
                )
            });
            Ok((index, generator, judged))
        };
        let mut suspects = Vec::new();
        for result in batch.into_par_iter().map(try_one).collect::<Vec<_>>() {
            match result? {
                (_, generator, Ok((counts, suspect))) => {
                    progress.tally.add(generator, counts);
                    suspects.extend((!suspect.sightings.is_empty()).then_some(suspect));
                }
                (index, _, Err(Unjudged(reason))) => {
                    progress.tally.unjudged += 1;
                    tell(Event::Unjudged {
                        index,
                        reason: &reason,
                    });
                }
            }
        }
        if progress.tally.judged() == 0 {
            return Err(Error::new(
                "CMake answered none of the cases, so it seems to be broken",
            ));
        }
        progress.tally.differing += suspects.len() as u64;
        Ok(suspects)
    }

    fn investigate(&self, suspects: Vec<Suspect<'_>>, progress: &mut Progress<'_>) -> Result<()> {
        let mut suspects = suspects.into_iter();
        loop {
            let allowed = (self.shrink_limit - progress.tally.shrunk).min(SHRINK_BATCH as u64);
            let chosen: Vec<_> = suspects
                .by_ref()
                .filter_map(|suspect| Some((progress.choose(&suspect.sightings)?, suspect)))
                .take(allowed as usize)
                .collect();
            if chosen.is_empty() {
                return Ok(());
            }
            let shrunk: Vec<_> = chosen
                .par_iter()
                .map(|(sighting, suspect)| self.shrink(suspect, sighting))
                .collect();
            for ((sighting, suspect), shrunk) in chosen.into_iter().zip(shrunk) {
                let (case, diff) = shrunk?;
                self.record(
                    Suspect {
                        case,
                        diff,
                        ..suspect
                    },
                    &sighting.symptom,
                    progress,
                )?;
            }
        }
    }

    /// The bout, if `case` is a fair question that shows `symptom`.
    fn showing(&self, duel: &Duel, case: &Case, symptom: &Symptom) -> Result<Option<Bout>> {
        if !lookup::is_specified(case, duel.oldest()) {
            return Ok(None);
        }
        let mut time_limit = self.time_limit.of(case);
        if symptom.aspect == Aspect::Timeout {
            time_limit = time_limit.min(HANG);
        }
        Ok(duel.fight(case, time_limit)?.ok().filter(|bout| {
            let sees_machine = bout
                .oracle
                .found_outside
                .iter()
                .any(|path| !path.contains('$'));
            !sees_machine
                && bout
                    .sightings
                    .iter()
                    .any(|sighting| sighting.symptom == *symptom)
        }))
    }

    /// The smallest case with the same symptom, and its diff.
    fn shrink(&self, suspect: &Suspect<'_>, sighting: &Sighting) -> Result<(Case, String)> {
        let symptom = &sighting.symptom;
        let mut last = None;
        let mut case = shrink(suspect.case.clone(), sighting.step, &mut |case| {
            let bout = self.showing(suspect.duel, case, symptom)?;
            Ok(bout.map(|bout| last = Some(bout)).is_some())
        })?;
        let Some(bout) = last else {
            return Ok((case, suspect.diff.clone()));
        };
        for (number, step) in (1..).zip(&mut case.steps) {
            if !bout.runs().any(|run| run.failed_steps.contains(&number)) {
                step.fails = Fails::Never;
            }
        }
        Ok((case, bout.diff))
    }

    fn record(
        &self,
        shrunk: Suspect<'_>,
        symptom: &Symptom,
        progress: &mut Progress<'_>,
    ) -> Result<()> {
        let Suspect {
            index,
            duel,
            mut case,
            diff,
            ..
        } = shrunk;
        let traits = traits::of(&case);
        case.title = title(symptom, &traits);
        progress.note(symptom, traits);
        for finding in progress.findings.like(&case) {
            // One that has been put right since must not hide a new difference.
            if self.showing(duel, &finding.case, symptom)?.is_some() {
                (progress.tell)(Event::Known {
                    index,
                    path: &finding.path,
                });
                return Ok(());
            }
        }
        case.rules = vec![RULE.to_owned()];
        case.scope.platforms = Some(vec![duel.platform()]);
        let (oracle, rival) = (duel.oracle.name(), duel.rival.name());
        let text = format!(
            "# Found by fuzzing {oracle} against {rival}.\n{}",
            case.to_yaml()
        );
        let path = progress.findings.add(case, &text)?;
        progress.tally.written += 1;
        (progress.tell)(Event::New {
            path: &path,
            duel,
            text: &text,
            diff: &diff,
        });
        Ok(())
    }
}

impl Progress<'_> {
    /// Of a case's differences, the one whose symptom has had the least attention.
    fn choose(&mut self, sightings: &[Sighting]) -> Option<Sighting> {
        let history = |sighting: &Sighting| {
            self.histories
                .get(&sighting.symptom)
                .map_or((0, 0), |history| (history.attempts, history.repeats))
        };
        let open = sightings
            .iter()
            .filter(|sighting| history(sighting).1 < PATIENCE);
        let chosen = open.min_by_key(|sighting| history(sighting).0)?.clone();
        self.histories
            .entry(chosen.symptom.clone())
            .or_default()
            .attempts += 1;
        Some(chosen)
    }

    fn note(&mut self, symptom: &Symptom, traits: BTreeSet<String>) {
        self.tally.shrunk += 1;
        let history = self.histories.entry(symptom.clone()).or_default();
        let is_repeat = history.traits.iter().any(|seen| seen.is_subset(&traits));
        history.repeats = if is_repeat { history.repeats + 1 } else { 0 };
        history.traits.push(traits);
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
