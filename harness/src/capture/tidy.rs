//! Makes a shrunk capture read like a written case.

use super::results::{LookupResults, Oracle};
use crate::case::{Case, Entry};
use crate::error::Result;
use crate::fuzz::shrink::reread;
use std::collections::BTreeSet;

const TOOLCHAIN: &str = "CMAKE_TOOLCHAIN_FILE";

/// Each change is kept only if CMake's answer follows it.
pub(super) fn tidy(mut case: Case, oracles: &[Oracle]) -> Result<Case> {
    let mut answer = LookupResults::of_each(&case, oracles)?;
    let holds = |case: &Case, answers: &Vec<LookupResults>| {
        LookupResults::of_each(case, oracles).is_ok_and(|it| it == *answers)
    };
    if let Some(inlined) = with_inline_toolchain(&case).filter(|inlined| holds(inlined, &answer)) {
        case = inlined;
    }
    let mut tried = BTreeSet::new();
    while let Some(lead) = idle_directories(&case.to_yaml())
        .into_iter()
        .find(|lead| tried.insert(lead.clone()))
    {
        let shorten = |text: &str| text.replace(&format!("$ROOT/{lead}/"), "$ROOT/");
        let shorter = Vec::from_iter(answer.iter().map(|it| it.rewritten(shorten)));
        if let Some(candidate) = reread(&shorten(&case.to_yaml()))
            .ok()
            .filter(|candidate| holds(candidate, &shorter))
        {
            (case, answer) = (candidate, shorter);
        }
    }
    let plain = |(path, entry): (String, Entry)| {
        (
            path.strip_prefix("$ROOT/").unwrap_or(&path).to_owned(),
            entry,
        )
    };
    case.setup.tree = case.setup.tree.into_iter().map(plain).collect();
    Ok(case)
}

/// Most of a generated file is comments, which would take many runs to shrink away.
pub(super) fn without_comments(case: &Case) -> Case {
    let mut plain = case.clone();
    for (path, entry) in &mut plain.setup.tree {
        if let (true, Entry::File { content, .. }) = (path.ends_with(".cmake"), entry) {
            let is_code = |line: &&str| {
                !line.trim().is_empty()
                    && (!line.trim_start().starts_with('#') || line.contains(['[', ']']))
            };
            *content = content.split_inclusive('\n').filter(is_code).collect();
        }
    }
    plain
}

fn with_inline_toolchain(case: &Case) -> Option<Case> {
    let mut case = case.clone();
    let name = case
        .setup
        .cache
        .keys()
        .find(|name| name.starts_with(TOOLCHAIN))?
        .clone();
    let file = case.setup.cache.shift_remove(&name)?.concat();
    let Entry::File { content, .. } = case.setup.tree.shift_remove(&file)? else {
        return None;
    };
    case.toolchain = Some(content);
    Some(case)
}

/// The directories at the top of the tree that are only passed through on the way to other directories.
fn idle_directories(text: &str) -> Vec<String> {
    let paths = text.split("$ROOT/").skip(1).filter_map(|rest| {
        rest.split(['\n', '"', '\'', ';', ':', ',', ']', ')', '}', ' '])
            .next()
    });
    let split: Vec<_> = paths
        .map(|path| {
            path.trim_end_matches('/')
                .split_once('/')
                .unwrap_or((path, ""))
        })
        .collect();
    let tops: BTreeSet<_> = split
        .iter()
        .map(|(top, _)| top.trim_end_matches('/'))
        .collect();
    let is_idle = |top: &&&str| {
        let mut below = split
            .iter()
            .filter(|(other, _)| other.trim_end_matches('/') == **top)
            .map(|(_, rest)| *rest);
        // What moves up must not land on something else.
        below.all(|rest| {
            !rest.is_empty() && !tops.contains(rest.split('/').next().unwrap_or_default())
        })
    };
    tops.iter()
        .filter(is_idle)
        .map(|top| (*top).to_owned())
        .collect()
}
