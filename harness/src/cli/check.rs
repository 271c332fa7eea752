//! `cmconform check`.

use super::{progress, run, show};
use crate::case::Case;
use crate::corpus::{CaseFile, Loaded, Rules, Selection};
use crate::error::{Error, Result, closest};
use crate::judge::{orphaned_rows, problem, stale_rows, unblessed};
use crate::observation::escape;
use crate::platform::{Platform, Route, Target};
use crate::report::{Outcome, Problem, Report};
use crate::yaml::Word;
use std::collections::BTreeMap;
use std::path::PathBuf;

/// Validate cases, goldens, rules and known differences without running anything
#[derive(Debug, clap::Args)]
#[command(after_help = "Example:\n  cmconform check cases/find_package my-case.yaml")]
pub(super) struct Args {
    /// Case files, or directories of them [default: cases]
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
}

pub(super) fn run(args: &Args) -> Result<u8> {
    let selection = Selection::of(&args.paths)?;
    let mut problems = run::corpus_problems(&selection);
    let mut rules = BTreeMap::new();
    for corpus in selection.corpora() {
        match corpus.rules() {
            Ok(list) => rules.extend(list.map(|list| (corpus, list))),
            Err(error) => problems.push(problem(Outcome::Error, &error)),
        }
    }
    show::print(&problems.iter().map(show::problem).collect::<String>());
    let work = |file: &CaseFile| {
        check(
            file,
            file.corpus.as_ref().and_then(|corpus| rules.get(corpus)),
        )
        .unwrap_or_else(|error| (Some(problem(Outcome::Error, &error)), String::new()))
    };
    progress::each_file(&selection.files, work, |_, (found, notes)| {
        let text = found.as_ref().map(show::problem).unwrap_or_default() + &notes;
        problems.extend(found);
        text
    })?;
    show::print(&format!(
        "Case files checked: {}. Problems: {}.\n",
        selection.files.len(),
        problems.len()
    ));
    Ok(Report {
        problems,
        ..Report::default()
    }
    .exit_code())
}

/// The file's problem, if it has one, and the notes about it.
fn check(file: &CaseFile, rules: Option<&Rules>) -> Result<(Option<Problem>, String)> {
    let loaded = file.load()?;
    rules.map(|rules| check_rules(&loaded, rules)).transpose()?;
    let (golden, rows) = (file.golden()?.unwrap_or_default(), &loaded.rows);
    let found = stale_rows(file, rows, &golden).or_else(|| orphaned_rows(file, rows, &golden));
    let warnings: String = loaded.warnings().iter().map(show::warning).collect();
    Ok((
        found,
        warnings + &misfits(file, rows) + &show::to_do(file, &unblessed(rows, &golden)),
    ))
}

/// Where the usual file system of a platform cannot hold the case's tree.
fn misfits(file: &CaseFile, rows: &[Case]) -> String {
    let note = |platform: &Platform| {
        let is_meant = |case: &&Case| {
            case.scope
                .platforms
                .as_ref()
                .is_none_or(|all| all.contains(platform))
        };
        let target = Target::new(*platform, Route::Native);
        let misfit = rows
            .iter()
            .filter(is_meant)
            .find_map(|case| case.misfit(target))?;
        let text = format!(
            "{} on {platform}: {}: {}",
            file.id,
            misfit.flaw.reason(),
            misfit.path
        );
        Some(show::line(show::NOTABLE, "skip", escape(&text)))
    };
    Platform::ALL.iter().filter_map(note).collect()
}

fn check_rules(loaded: &Loaded, rules: &Rules) -> Result<()> {
    let error = |message: String| {
        Error::new(message)
            .in_file(&loaded.document.path)
            .at(loaded.document.position_of_key("rules"))
    };
    for case in &loaded.rows {
        if case.rules.is_empty() {
            return Err(error("the case names no rule".to_owned())
                .fix("add `rules: [ID]`; `cmconform coverage --all` lists the ids"));
        }
        if let Some(id) = case.rules.iter().find(|id| !rules.0.contains_key(*id)) {
            let fix = closest(id, rules.0.keys().map(String::as_str)).map_or_else(
                || "add it to a file in the corpus's `rules` directory".to_owned(),
                |known| format!("did you mean `{known}`?"),
            );
            return Err(error(format!("the rule list has no `{id}`")).fix(fix));
        }
    }
    Ok(())
}
