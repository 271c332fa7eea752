//! What people type that is valid YAML, but not what they mean.
//!
//! Such a file may have been stored, so it is mended or warned of wherever it could have been run before.

use super::{Case, Command};
use crate::error::{Error, Position};
use crate::platform::Platform;
use crate::yaml::{Checked, Document, Flaw, Kind, Node, Word};

/// Reads `${ROOT}` as `$ROOT`, and a backslash in a tree's path as a slash.
pub(super) fn mend(root: &Node, document: &Document) -> Checked<Node> {
    let mut texts = Vec::new();
    for (key, value) in root.entries()? {
        if key.text()? != "title" {
            gather(value, &mut texts);
        }
    }
    texts
        .iter()
        .try_for_each(|(node, text)| refuse_eaten_backslash(node, text, document))?;
    let mut root = root.clone();
    if !texts.iter().any(|(_, text)| names_variable_root(text)) {
        rewrite(&mut root, &|text| *text = text.replace("${ROOT}", "$ROOT"));
    }
    if root
        .entries()?
        .iter()
        .any(|(key, _)| key.text().is_ok_and(|key| key == "project"))
    {
        mend_settings(&mut root);
    }
    // A name with a backslash in it is meant as such if the case also looks for it.
    let is_meant = |name: &str| {
        let doubled = name.replace('\\', "\\\\");
        (texts
            .iter()
            .filter(|(_, text)| text.contains(name) || text.contains(&doubled)))
        .count()
            > 1
    };
    mend_trees(&mut root, &is_meant);
    Ok(root)
}

/// Reads `${SOURCE}` as `$SOURCE` in the settings of a project, where no CMake code would expand it.
fn mend_settings(root: &mut Node) {
    let Kind::Map(entries) = &mut root.kind else {
        return;
    };
    for (key, value) in entries {
        if matches!(key.text(), Ok("cache" | "env" | "arguments")) {
            rewrite(value, &|text| {
                *text = text
                    .replace("${SOURCE}", "$SOURCE")
                    .replace("${HOME}", "$HOME")
            });
        }
    }
}

fn gather<'a>(node: &'a Node, texts: &mut Vec<(&'a Node, &'a str)>) {
    match &node.kind {
        Kind::Null(_) => {}
        Kind::Text(text) => texts.push((node, text)),
        Kind::List(items) => items.iter().for_each(|item| gather(item, texts)),
        Kind::Map(entries) => {
            (entries.iter().flat_map(|(key, value)| [key, value])).for_each(|it| gather(it, texts))
        }
    }
}

fn rewrite(node: &mut Node, change: &dyn Fn(&mut String)) {
    match &mut node.kind {
        Kind::Null(_) => {}
        Kind::Text(text) => change(text),
        Kind::List(items) => items.iter_mut().for_each(|item| rewrite(item, change)),
        Kind::Map(entries) => {
            (entries.iter_mut().flat_map(|(key, value)| [key, value]))
                .for_each(|it| rewrite(it, change));
        }
    }
}

/// Whether the text could set a CMake variable of that name.
fn names_variable_root(text: &str) -> bool {
    let mut words = text.split(|c: char| !(c.is_alphanumeric() || "_${}".contains(c)));
    words.any(|word| word == "ROOT")
}

fn mend_trees(node: &mut Node, is_meant: &dyn Fn(&str) -> bool) {
    let mend_path = |path: &mut String| {
        if !path
            .split('/')
            .any(|name| name.contains('\\') && is_meant(name))
        {
            *path = path.replace('\\', "/");
        }
    };
    match &mut node.kind {
        Kind::List(items) => items.iter_mut().for_each(|item| mend_trees(item, is_meant)),
        Kind::Map(entries) => {
            for (key, value) in entries {
                match (key.text(), &mut value.kind) {
                    (Ok("tree"), Kind::Map(tree)) => tree
                        .iter_mut()
                        .for_each(|(path, _)| rewrite(path, &mend_path)),
                    (Ok("steps" | "configure"), _) => mend_trees(value, is_meant),
                    _ => {}
                }
            }
        }
        _ => {}
    }
}

/// `"C:\temp"` holds a tab.
fn refuse_eaten_backslash(node: &Node, text: &str, document: &Document) -> Checked<()> {
    let mut chars = text.chars();
    let (Some(drive), Some(':'), Some(next)) = (chars.next(), chars.next(), chars.next()) else {
        return Ok(());
    };
    let is_typed_so = || document.text.contains(&format!("\"{drive}:\\"));
    if drive.is_ascii_alphabetic() && next.is_control() && is_typed_so() {
        let message = "in double quotes, this path's backslash starts an escape";
        return Err(node
            .flaw(message)
            .fix("write the path in single quotes, or with forward slashes"));
    }
    Ok(())
}

/// A step that is written as CMake code.
pub(super) fn refuse_bare_call(step: &Node) -> Checked<()> {
    let written = match &step.kind {
        Kind::Text(text) => text.as_str(),
        Kind::Map(entries) => entries.first().map_or(Ok(""), |(key, _)| key.text())?,
        _ => "",
    };
    let Some((name, rest)) = written.split_once('(') else {
        return Ok(());
    };
    let cure = match Command::from_word(&name.trim_end().to_ascii_lowercase()) {
        Some(command) => format!(
            "write `- {command}: {}`",
            rest.strip_suffix(')').unwrap_or(rest)
        ),
        None => format!("write `- code: {written}`"),
    };
    Err(step
        .flaw("a step is a key and its value, not a CMake call")
        .fix(cure))
}

pub(super) fn arguments_as_list(command: Command, list: &Node) -> Flaw {
    let line = list
        .texts()
        .map_or_else(|_| "…".to_owned(), |words| words.join(" "));
    (list.flaw("a command's arguments are one line of CMake code, not a list"))
        .fix(format!("write `{command}: {line}`"))
}

/// What may not be meant as it is read.
pub(crate) fn warnings(document: &Document, rows: &[Case]) -> Vec<Error> {
    let mut warnings =
        Vec::from_iter((document.text.lines().zip(1..)).filter_map(|(text, line)| {
            let column = cut_short(text)? + 1;
            let message = "YAML ends the arguments at ` #`, and takes the rest for a comment";
            let cure = "put the whole value in single quotes, or the comment on a line of its own";
            Some(
                Error::new(message)
                    .at(Some(Position { line, column }))
                    .fix(cure),
            )
        }));
    let mut paths = rows
        .iter()
        .flat_map(Case::setups)
        .flat_map(|setup| setup.tree.keys());
    let is_portable = |case: &Case| {
        (case.scope.platforms.as_ref()).is_none_or(|all| all.contains(&Platform::Windows))
    };
    if let Some(path) = paths.find(|path| path.contains('\\') && rows.iter().any(is_portable)) {
        let error = Error::new(format!(
            "the backslash in `{path}` is part of a name, except on Windows"
        ));
        let cure = "write `/` between directories, or else add `platforms: [linux, macos]`";
        warnings.push(error.at(document.position_of_key("tree")).fix(cure));
    }
    warnings
        .into_iter()
        .map(|warning| warning.in_file(&document.path))
        .collect()
}

/// The column of a `#` that ends a step's unquoted value, unless what follows reads as a comment.
fn cut_short(line: &str) -> Option<usize> {
    let (key, value) = line.trim_start_matches([' ', '-']).split_once(": ")?;
    let is_step = key == "code" || Command::from_word(key).is_some();
    let (kept, rest) = value
        .split_once(" #")
        .filter(|_| is_step && !value.trim_start().starts_with(['"', '\'', '|', '>']))?;
    let count = |text: &str| kept.matches(text).count();
    let is_open = (count("\"") - count("\\\"")) % 2 == 1
        || count("(") > count(")")
        || count("[[") > count("]]");
    let goes_on = rest.starts_with(|c: char| !c.is_whitespace())
        || (rest.contains("$ROOT") && rest.contains("PATHS"));
    (is_open || goes_on).then(|| line.chars().count() - rest.chars().count() - 1)
}
