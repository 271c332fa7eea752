//! The commands that change properties.

use super::holder::{Selection, owner_named};
use crate::lang::{Interpreter, Outcome};
use crate::targets::Edit;
use crate::targets::definitions::Owner;

pub(super) fn set_property(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let (scope, rest) = arguments
        .split_first()
        .ok_or("set_property needs a scope.")?;
    let owner = owner_named(cx, scope)?;
    let (mut subject, mut assignment, mut mode) = (Vec::new(), Vec::new(), "");
    let mut keyword = "";
    for word in rest {
        match (word.as_str(), keyword) {
            ("PROPERTY", _) => keyword = word,
            ("APPEND" | "APPEND_STRING", _) => (keyword, mode) = (word, word),
            (_, "") => subject.push(word),
            (_, "PROPERTY") => assignment.push(word.as_str()),
            _ => {
                return Err(
                    format!("set_property does not take \"{word}\" after {keyword}.").into(),
                );
            }
        }
    }
    let (property, values) = (assignment.split_first())
        .filter(|(property, _)| !property.is_empty())
        .ok_or("set_property needs PROPERTY and the name of a property.")?;
    let text = values.join(";");
    let edit = match mode {
        "APPEND" => Edit::Append(&text),
        "APPEND_STRING" => Edit::AppendText(&text),
        _ if values.is_empty() => Edit::Unset,
        _ => Edit::Set(&text),
    };
    let mut selection = Selection::parse(cx, owner, subject)?;
    selection.names.sort_unstable();
    selection.names.dedup();
    apply(cx, owner, &selection, &[(property, edit)])
}

fn apply(
    cx: &mut Interpreter,
    owner: Owner,
    selection: &Selection,
    edits: &[(&str, Edit)],
) -> Outcome {
    let names = match (owner, &selection.names[..]) {
        (Owner::Global | Owner::Directory | Owner::Variable, []) => &[""],
        (Owner::Directory, [_, _, ..]) => return Err("DIRECTORY takes at most one name.".into()),
        (_, names) => names,
    };
    for name in names {
        for holder in selection.holders(cx, owner, name)? {
            edits
                .iter()
                .try_for_each(|(property, edit)| holder.edit(cx, property, *edit))?;
        }
    }
    Ok(())
}

/// The form `names… PROPERTIES name value…`.
fn set_properties(cx: &mut Interpreter, owner: Owner, arguments: &[String]) -> Outcome {
    let at =
        (arguments.iter().position(|word| word == "PROPERTIES")).ok_or("PROPERTIES is missing.")?;
    let (pairs, []) = arguments[at + 1..].as_chunks() else {
        return Err("Each property after PROPERTIES needs one value.".into());
    };
    if arguments.len() < 2 && owner != Owner::Directory {
        return Err("There is nothing to set properties on.".into());
    }
    let edits: Vec<_> = pairs
        .iter()
        .map(|[name, value]| (name.as_str(), Edit::Set(value)))
        .collect();
    apply(
        cx,
        owner,
        &Selection::parse(cx, owner, &arguments[..at])?,
        &edits,
    )
}

pub(super) fn set_target_properties(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    if arguments.last().is_some_and(|word| word == "PROPERTIES")
        && arguments
            .iter()
            .filter(|word| *word == "PROPERTIES")
            .count()
            == 1
    {
        return Err("PROPERTIES needs names and values after it.".into());
    }
    set_properties(cx, Owner::Target, arguments)
}

pub(super) fn set_source_files_properties(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    set_properties(cx, Owner::Source, arguments)
}

pub(super) fn set_tests_properties(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    set_properties(cx, Owner::Test, arguments)
}

pub(super) fn set_directory_properties(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let mut names = arguments.iter().skip(1).step_by(2);
    if let Some(name) = names.find(|name| matches!(name.as_str(), "VARIABLES" | "MACROS")) {
        return Err(format!("{name} is read-only.").into());
    }
    set_properties(cx, Owner::Directory, arguments)
}
