//! `cmconform coverage`.

use super::show::{self, GOOD, NOTABLE};
use crate::case::Scope;
use crate::corpus::{Rules, Selection};
use crate::error::{Error, Result};
use crate::observation::escape;
use crate::platform::Platform;
use crate::releases;
use crate::yaml::Word;
use std::collections::{BTreeSet, HashMap};
use std::path::PathBuf;

/// List the rules that no case shows; exit 1 if there are any
#[derive(Debug, clap::Args)]
#[command(after_help = "Example:\n  cmconform coverage --all | grep find_library")]
pub(super) struct Args {
    /// Case files, or directories of them [default: cases]
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// List the other rules too, with how many case files show each
    #[arg(long)]
    all: bool,
}

pub(super) fn run(args: &Args) -> Result<u8> {
    let selection = Selection::of(&args.paths)?;
    let mut rules = Rules::default();
    for corpus in selection.corpora() {
        rules.0.extend(corpus.rules()?.unwrap_or_default().0);
    }
    if rules.0.is_empty() {
        return Err(Error::new("these cases have no rule list")
            .fix("write `id: statement` lines in cases/rules/NAME.yaml"));
    }
    let mut shown_by: HashMap<String, BTreeSet<&str>> = HashMap::new();
    for file in &selection.files {
        for case in file.load()?.rows {
            let is_shown = |id: &&String| {
                rules
                    .0
                    .get(*id)
                    .is_some_and(|rule| overlap(&rule.scope, &case.scope))
            };
            for id in case.rules.iter().filter(is_shown) {
                shown_by.entry(id.clone()).or_default().insert(&file.id);
            }
        }
    }
    for (id, rule) in &rules.0 {
        let statement = escape(&format!("{id}: {}", rule.says.trim()));
        match shown_by.get(id) {
            None => show::print(&show::line(NOTABLE, "no case", statement)),
            Some(files) if args.all => show::print(&show::line(GOOD, files.len(), statement)),
            Some(_) => {}
        }
    }
    show::print(&format!(
        "{} of {} rules have a case.\n",
        shown_by.len(),
        rules.0.len()
    ));
    Ok(u8::from(shown_by.len() < rules.0.len()))
}

/// A case shows a rule only where both apply.
fn overlap(rule: &Scope, case: &Scope) -> bool {
    releases::every_pinned().iter().any(|release| {
        Platform::ALL
            .iter()
            .any(|platform| rule.contains(*platform, release) && case.contains(*platform, release))
    })
}
