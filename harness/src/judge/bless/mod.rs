//! Records real CMake's answers as a case file's golden.

mod ask;
mod reach;

use super::entry::judge_row;
use super::{Column, Judged, TimeLimit, problem, unblessed};
use crate::case::Case;
use crate::corpus::{CaseFile, Loaded};
use crate::error::{IoContext, Result};
use crate::golden::{Golden, Recorded, Row};
use crate::observation::Observation;
use crate::plan::Setting;
use crate::report::Outcome;
use rayon::prelude::*;
use reach::Reach;
use std::sync::{Arc, Mutex};

/// Which of the named releases and platforms are asked.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Extent {
    Named,
    /// Those that the golden lacks.
    Missing,
    /// All, and also whatever else the golden holds.
    Held,
}

pub(crate) struct Blessing {
    columns: Vec<Column>,
    extent: Extent,
    time_limit: TimeLimit,
    is_detailed: bool,
    reach: Reach,
}

/// What blessing did to one golden file.
#[derive(Debug, Default)]
pub(crate) struct Blessed {
    /// Says which answers were refused.
    pub judged: Judged,
    /// `None` if the file is as it was.
    pub effect: Option<Recorded>,
    /// The answers to an older version of the case that could not be asked for again, each with the reason.
    pub dropped: Vec<(Setting, String)>,
    /// Whether the golden vouched for every patch, and no longer does.
    pub dropped_patches: bool,
    pub unblessed: Vec<Setting>,
}

type Answers = Vec<(Setting, Arc<Observation>)>;

/// What is to become of one row of the golden.
#[derive(Default)]
struct Update {
    judged: Judged,
    answers: Answers,
    /// Whether the answers take the place of all that the row holds.
    replaces: bool,
    dropped: Vec<(Setting, String)>,
}

impl Blessing {
    pub fn new(
        columns: Vec<Column>,
        extent: Extent,
        time_limit: TimeLimit,
        is_detailed: bool,
    ) -> Self {
        Self {
            reach: Reach::default(),
            columns,
            extent,
            time_limit,
            is_detailed,
        }
    }

    pub fn file(&self, file: &CaseFile) -> Blessed {
        let mut blessed = Blessed::default();
        if let Err(error) = self.try_file(file, &mut blessed) {
            blessed
                .judged
                .problems
                .push(problem(Outcome::Error, &error));
        }
        blessed
    }

    fn try_file(&self, file: &CaseFile, blessed: &mut Blessed) -> Result<()> {
        let loaded = file.load()?;
        let (golden, none) = (Golden::load_to_bless(&file.golden_path())?, Row::default());
        let update = |case| self.row(file, &loaded, case, golden.row(case).unwrap_or(&none));
        let mut updates: Vec<_> = loaded.rows.par_iter().map(update).collect();
        let results = updates
            .iter_mut()
            .map(|update| std::mem::take(&mut update.judged));
        blessed.judged = results.fold(Judged::default(), Judged::join);
        blessed.judged.warnings = loaded.warnings();
        store(file, &loaded, updates, blessed)
    }

    fn row(&self, file: &CaseFile, loaded: &Loaded, case: &Case, old: &Row) -> Update {
        let ask = |columns: &[Column], update: &mut Update| {
            let answers = Mutex::new(Answers::new());
            let judged = judge_row(
                file,
                loaded,
                case,
                columns,
                self.is_detailed,
                &|case, column| {
                    let verdict = ask::ask(case, column, self.time_limit);
                    if let (Outcome::Agree, Some(answer), Ok(mut answers)) =
                        (verdict.outcome(), &verdict.answer, answers.lock())
                    {
                        answers.push((column.setting.clone(), answer.clone()));
                    }
                    verdict
                },
            );
            update.judged = std::mem::take(&mut update.judged).join(judged);
            update
                .answers
                .extend(answers.into_inner().unwrap_or_default());
        };
        let is_wanted = |column: &&Column| {
            let Setting {
                target, release, ..
            } = &column.setting;
            // That a release is left out is news only if nothing is recorded.
            let applies = old.is_empty() || case.exclusion(target.platform, release).is_none();
            self.extent != Extent::Missing
                || old.is_stale(case)
                || applies && !old.has_asked(&column.setting)
        };
        let named = Vec::from_iter(self.columns.iter().filter(is_wanted).cloned());
        let mut update = Update::default();
        ask(&named, &mut update);
        // A row of format 1 cannot say which case it answered, so a changed answer has to be the sign.
        let is_contradicted = || {
            update
                .answers
                .iter()
                .any(|(setting, answer)| old.contradicts(setting, answer))
        };
        let is_outdated = old.is_stale(case) || (!old.knows_its_case() && is_contradicted());
        let is_refused = |update: &Update| {
            (update.judged.cases.iter().flat_map(|case| &case.results))
                .any(|result| result.outcome.fails())
        };
        let unanswered = |update: &Update| -> Vec<Setting> {
            let is_open = |held: &Setting| {
                case.exclusion(held.target.platform, &held.release)
                    .is_none()
                    && case.misfit(held.target).is_none()
                    && !update
                        .answers
                        .iter()
                        .any(|(asked, _)| Row::is_same_question(asked, held))
            };
            old.questions().filter(is_open).collect()
        };
        if (is_outdated || self.extent == Extent::Held) && !is_refused(&update) {
            ask(&self.reach.columns(&unanswered(&update)), &mut update);
        }
        let lost = unanswered(&update);
        if is_outdated && (is_refused(&update) || update.answers.is_empty()) {
            // The old row stays whole, so that the next attempt still knows what to ask.
            update.answers.clear();
        } else if is_outdated || (!old.knows_its_case() && lost.is_empty()) {
            update.replaces = true;
            let explain = |setting: Setting| (setting.clone(), self.reach.obstacle(&setting));
            update.dropped = lost.into_iter().map(explain).collect();
        }
        update
    }
}

fn store(
    file: &CaseFile,
    loaded: &Loaded,
    updates: Vec<Update>,
    blessed: &mut Blessed,
) -> Result<()> {
    crate::interrupt::check()?;
    // Another bless of this case may be adding its own platform. Windows would refuse to read a locked file.
    let _turn = std::fs::File::open(&file.path)
        .ok()
        .filter(|file| cfg!(unix) && file.lock().is_ok());
    let path = &file.golden_path();
    let old = Golden::load_to_bless(path)?;
    let mut golden = old.clone();
    let (mut effect, mut dropped, mut dropped_patches) = (Recorded::Confirmed, Vec::new(), false);
    for (case, update) in loaded
        .rows
        .iter()
        .zip(updates)
        .filter(|(_, update)| !update.answers.is_empty())
    {
        let row = golden.row_mut(case);
        let had_every_patch = row.has_every_patch();
        if row.is_empty() || row.is_stale(case) || (update.replaces && !row.knows_its_case()) {
            let changes =
                |(setting, answer): &(Setting, Arc<Observation>)| row.contradicts(setting, answer);
            if row.is_stale(case) || update.answers.iter().any(changes) {
                effect = Recorded::Changed;
            }
            *row = Row::fresh(case);
            dropped.extend(update.dropped);
        }
        effect = effect.max(row.record(case, &update.answers));
        dropped_patches |= had_every_patch && !row.has_every_patch();
    }
    golden.prune(&loaded.declared);
    blessed.unblessed = unblessed(&loaded.rows, &golden);
    if golden == old || golden.is_conflicted() {
        return Ok(());
    }
    match golden.is_empty() {
        true => std::fs::remove_file(path).cannot("remove", path)?,
        false => golden.save(path)?,
    }
    blessed.effect = Some(if effect == Recorded::Added {
        effect
    } else {
        Recorded::Changed
    });
    (blessed.dropped, blessed.dropped_patches) = (dropped, dropped_patches);
    Ok(())
}
