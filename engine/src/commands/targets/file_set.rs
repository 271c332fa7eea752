//! `target_sources(FILE_SET)`.

use super::{anchored, values_of};
use crate::lang::{Interpreter, Outcome, list};
use crate::targets::{FileSetKind, Kind, TargetId, Visibility};

fn is_keyword(word: &str) -> bool {
    matches!(word, "FILE_SET" | "TYPE" | "BASE_DIRS" | "FILES")
}

/// `arguments` start with `FILE_SET`, and may describe several sets.
pub(super) fn add(
    cx: &mut Interpreter,
    id: TargetId,
    visibility: Visibility,
    arguments: &[String],
) -> Outcome {
    if cx.targets[id].kind == Kind::Utility {
        return Err("A custom target has no file sets.".into());
    }
    let mut sets = arguments.chunk_by(|_, next| next != "FILE_SET");
    sets.try_for_each(|arguments| add_one(cx, id, visibility, arguments))
}

fn add_one(
    cx: &mut Interpreter,
    id: TargetId,
    visibility: Visibility,
    arguments: &[String],
) -> Outcome {
    let values = |keyword| values_of(arguments, keyword, is_keyword).collect::<Vec<_>>();
    let ([name], [] | [_]) = (&values("FILE_SET")[..], &values("TYPE")[..]) else {
        return Err("FILE_SET takes one name, and TYPE one type.".into());
    };
    let name = name.as_str();
    let given_kind = values("TYPE").first().map(|word| word.as_str());
    let paths = |keyword| {
        values(keyword)
            .iter()
            .map(|path| anchored(cx, path))
            .collect::<Vec<_>>()
            .join(";")
    };
    let (files, mut directories) = (paths("FILES"), paths("BASE_DIRS"));
    let known = cx.targets[id].file_sets.iter().find(|set| set.name == name);
    if known.is_none() && directories.is_empty() {
        directories.clone_from(&cx.directory().source);
    }
    let kind = known.map_or_else(|| new_kind(cx, name, given_kind), |set| Ok(set.kind))?;
    let target = &mut cx.targets[id];
    let set = target.file_set(name, kind, visibility);
    if set.visibility != visibility || given_kind.is_some_and(|kind| kind != set.kind.name()) {
        return Err(format!("The file set \"{name}\" already has another type or scope.").into());
    }
    set.add(&directories, &files);
    for directory in list::split(&directories).filter(|_| kind == FileSetKind::Headers) {
        let directory = format!("$<BUILD_INTERFACE:{directory}>");
        if visibility.is_for_itself() {
            target.append("INCLUDE_DIRECTORIES", &directory);
        }
        if visibility.is_for_users() {
            target.append("INTERFACE_INCLUDE_DIRECTORIES", &directory);
        }
    }
    Ok(())
}

fn new_kind(cx: &Interpreter, name: &str, given: Option<&str>) -> Outcome<FileSetKind> {
    let word = given.unwrap_or(name);
    let kind = FileSetKind::parse(cx, word)
        .ok_or_else(|| format!("The file set \"{name}\" needs a TYPE such as HEADERS."))?;
    let is_plain = name.starts_with(|c: char| c.is_ascii_lowercase() || c.is_ascii_digit())
        && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
    if name != word && !is_plain {
        return Err(format!(
            "\"{name}\" must start with a small letter or digit, and go \
            on with letters, digits and underscores."
        )
        .into());
    }
    Ok(kind)
}
