//! Makes a case as small and plain as it can be while something stays true of it.

mod guess;
mod plain;
mod source;
#[cfg(test)]
mod tests;

use crate::case::{Action, Case, Compatibility, Entry, Order, Settings, Setup};
use crate::error::{Error, Result};
use crate::yaml::Document;
pub(crate) use guess::{Lead, SCENARIO_START};
use std::collections::HashSet;
use std::path::Path;
use std::time::Instant;

/// Few cases change after the first round.
const MOST_ROUNDS: usize = 6;

/// No more items than this are tried one by one from the start.
const FEW_ITEMS: usize = 3;

type Test<'a> = dyn FnMut(&Case) -> Result<bool> + 'a;

struct Shrinker<'a, 'b> {
    best: Case,
    holds: &'a mut Test<'b>,
    /// The text of every candidate so far, since each costs two processes.
    tried: HashSet<String>,
    deadline: Option<Instant>,
}

/// The last case that `holds` accepts, or `case` itself if it accepts none.
pub(crate) fn shrink(case: Case, lead: Option<&Lead>, holds: &mut Test<'_>) -> Result<Case> {
    shrink_until(None, case, lead, holds)
}

/// As [`shrink`], but gives what it has at the deadline.
pub(crate) fn shrink_until(
    deadline: Option<Instant>,
    case: Case,
    lead: Option<&Lead>,
    holds: &mut Test<'_>,
) -> Result<Case> {
    let mut shrinker = Shrinker {
        tried: HashSet::from([case.to_yaml()]),
        best: case,
        holds,
        deadline,
    };
    if let Some(lead) = lead
        && !shrinker.follow(lead)?
    {
        return Ok(shrinker.best);
    }
    shrinker.drop_parts()?;
    for _ in 0..MOST_ROUNDS {
        shrinker.trim_details()?;
        // What is left is seldom needless, so this round is the last unless a whole part goes.
        let before = shrinker.best.clone();
        shrinker.drop_parts()?;
        if shrinker.best == before {
            break;
        }
    }
    Ok(shrinker.best)
}

/// The case that `text` holds.
pub(crate) fn reread(text: &str) -> Result<Case> {
    let rows = Case::read(&Document::from_bytes(
        Path::new("the new case"),
        text.as_bytes(),
    )?)?;
    rows.into_iter()
        .next()
        .ok_or_else(|| Error::new("the new case is empty"))
}

fn setup_of(case: &mut Case, index: usize) -> Option<&mut Setup> {
    let later = case
        .steps
        .iter_mut()
        .filter_map(|step| match &mut step.action {
            Action::Configure(setup) => Some(setup),
            _ => None,
        });
    std::iter::once(&mut case.setup).chain(later).nth(index)
}

fn code_of(case: &mut Case, index: usize) -> Option<&mut String> {
    match &mut case.steps.get_mut(index)?.action {
        Action::Code(code) => Some(code),
        _ => None,
    }
}

fn arguments_of(case: &mut Case, index: usize) -> Option<&mut String> {
    match &mut case.steps.get_mut(index)?.action {
        Action::Find(_, arguments) => Some(arguments),
        _ => None,
    }
}

impl Shrinker<'_, '_> {
    /// Steps, settings, options, commands and files.
    fn drop_parts(&mut self) -> Result<()> {
        self.thin(|case| Some(&mut case.steps))?;
        self.attempt(|case| case.minimum = None)?;
        self.attempt(|case| case.toolchain = None)?;
        self.attempt(|case| case.languages.clear())?;
        self.thin(|case| Some(&mut case.packages))?;
        self.thin(|case| Some(&mut case.registry))?;
        for index in 0..self.best.steps.len() {
            self.commands(|case| code_of(case, index))?;
            self.options(|case| arguments_of(case, index))?;
        }
        for index in 0..self.best.setups().count() {
            self.thin(|case| Some(&mut setup_of(case, index)?.cache))?;
            self.thin(|case| Some(&mut setup_of(case, index)?.env))?;
            self.thin(|case| Some(&mut setup_of(case, index)?.remove))?;
            self.thin(|case| Some(&mut setup_of(case, index)?.tree))?;
        }
        Ok(())
    }

    /// What lies inside those parts.
    fn trim_details(&mut self) -> Result<()> {
        for index in 0..self.best.setups().count() {
            self.settings(|case| Some(&mut setup_of(case, index)?.cache))?;
            self.settings(|case| Some(&mut setup_of(case, index)?.env))?;
        }
        for index in 0..self.best.steps.len() {
            self.step(index)?;
        }
        self.code(|case| case.toolchain.as_mut())?;
        for index in 0..self.best.packages.len() {
            self.thin(|case| Some(case.packages.get_index_mut(index)?.1))?;
            self.settings(|case| Some(case.packages.get_index_mut(index)?.1))?;
        }
        for index in 0..self.best.registry.len() {
            self.thin(|case| Some(case.registry.get_index_mut(index)?.1))?;
        }
        for index in 0..self.best.setup.tree.len() {
            self.entry(index)?;
        }
        self.make_plain()
    }

    fn settings(&mut self, part: impl Fn(&mut Case) -> Option<&mut Settings>) -> Result<()> {
        for index in 0..part(&mut self.best).map_or(0, |settings| settings.len()) {
            self.thin(|case| Some(part(case)?.get_index_mut(index)?.1))?;
        }
        Ok(())
    }

    fn step(&mut self, index: usize) -> Result<()> {
        self.thin(|case| Some(&mut case.steps.get_mut(index)?.observe))?;
        self.insides(|case| code_of(case, index))?;
        self.arguments(|case| arguments_of(case, index))?;
        self.attempt(|case| {
            case.steps
                .get_mut(index)
                .into_iter()
                .for_each(|step| step.order = Order::Ignored)
        })?;
        Ok(())
    }

    fn entry(&mut self, index: usize) -> Result<()> {
        let edits: [fn(&mut Entry); 3] = [
            |entry| {
                if let Entry::Package(package) = entry {
                    package.compatibility = Compatibility::default();
                }
            },
            |entry| {
                if let Entry::Package(package) = entry {
                    package.version = None;
                }
            },
            |entry| {
                if let Entry::File { executable, .. } = entry {
                    *executable = None;
                }
            },
        ];
        for edit in edits {
            self.attempt(|case| {
                case.setup
                    .tree
                    .get_index_mut(index)
                    .into_iter()
                    .for_each(|(_, entry)| edit(entry))
            })?;
        }
        self.code(|case| match case.setup.tree.get_index_mut(index)?.1 {
            Entry::File { content, .. } => Some(content),
            Entry::Package(package) => Some(&mut package.config),
            _ => None,
        })
    }

    /// Drops what it can from a list or map in the case.
    fn thin<C>(&mut self, part: impl Fn(&mut Case) -> Option<&mut C>) -> Result<()>
    where
        C: Clone + IntoIterator<Item: Clone> + FromIterator<C::Item>,
    {
        let items = part(&mut self.best)
            .cloned()
            .into_iter()
            .flatten()
            .collect();
        self.reduce(items, |case, kept| {
            part(case)
                .into_iter()
                .for_each(|whole| *whole = kept.iter().cloned().collect());
        })
        .map(drop)
    }

    /// Drops ever shorter runs of `items`, and returns the rest. `install` puts a selection into a case.
    fn reduce<T: Clone>(
        &mut self,
        mut items: Vec<T>,
        install: impl Fn(&mut Case, &[T]),
    ) -> Result<Vec<T>> {
        let mut run = if items.len() <= FEW_ITEMS {
            1
        } else {
            items.len()
        };
        while run > 0 {
            let mut at = 0;
            while at < items.len() {
                let mut kept = items.clone();
                kept.drain(at..items.len().min(at + run));
                if self.attempt(|case| install(case, &kept))? {
                    items = kept;
                } else {
                    at += run;
                }
            }
            run = if run == 1 {
                0
            } else {
                run.min(items.len().max(1)).div_ceil(2)
            };
        }
        Ok(items)
    }

    fn attempt(&mut self, edit: impl FnOnce(&mut Case)) -> Result<bool> {
        if self
            .deadline
            .is_some_and(|deadline| Instant::now() >= deadline)
        {
            return Ok(false);
        }
        let mut candidate = self.best.clone();
        edit(&mut candidate);
        self.attempt_text(candidate.to_yaml())
    }

    /// Candidates pass through their text, so that what is judged is what will be written.
    fn attempt_text(&mut self, text: String) -> Result<bool> {
        let Ok(candidate) = reread(&text) else {
            return Ok(false);
        };
        if !self.tried.insert(text) {
            return Ok(false);
        }
        // A candidate that cannot even be planted is merely not an improvement.
        let is_better =
            (self.holds)(&candidate).or_else(|_| crate::interrupt::check().map(|()| false))?;
        if is_better {
            self.best = candidate;
        }
        Ok(is_better)
    }
}
