//! What the manual in the user's own copy of CMake says of a policy or a module.

use crate::releases::{Cmake, Version};
use crate::text::read;
use regex_lite::Regex;

/// How many release notes are quoted.
const MOST_NOTES: usize = 3;

pub(super) fn policy_page(cmake: &Cmake, policy: &str) -> String {
    let page = cmake
        .data_dir
        .iter()
        .map(|it| read(&it.join(format!("Help/policy/{policy}.rst"))));
    page.collect::<String>().replace('\r', "")
}

/// Its first paragraph.
pub(super) fn policy_summary(cmake: &Cmake, policy: &str) -> Option<String> {
    let page = policy_page(cmake, policy);
    let paragraph = page
        .split("\n\n")
        .skip(1)
        .find(|it| !it.starts_with(['.', ' ', '\n']))?;
    Some(plain(paragraph).trim_end_matches('.').to_owned())
}

/// The notes on `module` of the series after `since`. If some have one of `words`, only those are given.
pub(super) fn release_notes(
    cmake: &Cmake,
    since: &Version,
    module: &str,
    words: &[&str],
) -> Vec<String> {
    let pages = cmake
        .data_dir
        .iter()
        .flat_map(|it| it.join("Help/release").read_dir())
        .flatten()
        .flatten();
    let mut notes = Vec::new();
    for page in pages.map(|it| it.path()) {
        let name = page
            .file_stem()
            .unwrap_or_default()
            .to_string_lossy()
            .into_owned();
        if let Some(series) = name
            .parse()
            .ok()
            .map(|it: Version| it.series())
            .filter(|it| *it > since.series())
        {
            let text = read(&page).replace('\r', "");
            let items = text
                .split("\n* ")
                .skip(1)
                .filter_map(|it| it.split("\n\n").next());
            for note in items
                .filter(|it| it.contains(&format!("`{module}`")))
                .map(plain)
                .filter(|it| !it.ends_with(':'))
            {
                let is_aside = !words.iter().any(|word| note.contains(word));
                notes.push((
                    is_aside,
                    series,
                    format!("the notes of CMake {name}: {note}"),
                ));
            }
        }
    }
    notes.sort();
    let has_telling = notes.first().is_some_and(|(is_aside, ..)| !is_aside);
    notes.retain(|(is_aside, ..)| !is_aside || !has_telling);
    notes
        .into_iter()
        .take(MOST_NOTES)
        .map(|(.., note)| note)
        .collect()
}

/// On one line, and without reStructuredText's markup.
fn plain(text: &str) -> String {
    let line = Vec::from_iter(text.split_whitespace()).join(" ");
    let role = Regex::new(r":[\w:-]+:`([^`]+?)( <[^`]*>)?`");
    role.map_or(line.clone(), |it| it.replace_all(&line, "$1").into_owned())
        .replace("`_", "")
        .replace('`', "")
}
