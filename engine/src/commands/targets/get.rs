//! The commands that read properties.

use super::holder::{Holder, Selection, directory_named, owner_named};
use crate::lang::{Interpreter, Outcome};
use crate::release::policy;
use crate::targets;
use crate::targets::definitions::{Definition, Owner};

/// What `get_property` is asked about a property.
#[derive(Clone, Copy)]
enum Question {
    Value,
    IsSet,
    IsDefined,
    Docs(fn(&Definition) -> &str),
}

impl Question {
    fn parse(word: &str) -> Option<Self> {
        Some(match word {
            "SET" => Self::IsSet,
            "DEFINED" => Self::IsDefined,
            "BRIEF_DOCS" => Self::Docs(|definition| &definition.brief_docs),
            "FULL_DOCS" => Self::Docs(|definition| &definition.full_docs),
            _ => return None,
        })
    }
}

pub(super) fn get_property(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let [variable, scope, rest @ ..] = arguments else {
        return Err("get_property needs a variable, a scope, and PROPERTY with a name.".into());
    };
    let owner = owner_named(cx, scope)?;
    let (mut question, mut property, mut subject) = (Question::Value, "", Vec::new());
    let (mut wants_property, mut is_past_subject) = (false, false);
    for word in rest {
        if let Some(asked) = Question::parse(word) {
            (question, wants_property, is_past_subject) = (asked, false, true);
        } else if word == "PROPERTY" {
            (wants_property, is_past_subject) = (true, true);
        } else if std::mem::take(&mut wants_property) {
            property = word;
        } else if is_past_subject {
            return Err(format!("get_property does not take \"{word}\" there.").into());
        } else {
            subject.push(word);
        }
    }
    if property.is_empty() {
        return Err("get_property needs PROPERTY and the name of a property.".into());
    }
    let selection = Selection::parse(cx, owner, subject)?;
    let definition = cx.targets.definitions.get(owner, property);
    let answer = match question {
        Question::Value => read(cx, owner, &selection, property)?,
        Question::IsSet => {
            Some(u8::from(read(cx, owner, &selection, property)?.is_some()).to_string())
        }
        Question::IsDefined => Some(u8::from(definition.is_some()).to_string()),
        Question::Docs(docs) => Some(
            definition
                .map(docs)
                .filter(|docs| !docs.is_empty())
                .unwrap_or("NOTFOUND")
                .to_owned(),
        ),
    };
    cx.variables.assign(variable, answer);
    Ok(())
}

fn read(
    cx: &Interpreter,
    owner: Owner,
    selection: &Selection,
    property: &str,
) -> Outcome<Option<String>> {
    let name = match (owner, &selection.names[..]) {
        (Owner::Variable, [] | [""]) => return Ok(cx.get(property).map(str::to_owned)),
        (Owner::Global | Owner::Directory, [] | [""]) => "",
        (Owner::Variable, _) => return Err("VARIABLE takes no name.".into()),
        (_, [name]) if !name.is_empty() => name,
        _ => return Err("This scope takes exactly one name.".into()),
    };
    match &selection.holders(cx, owner, name)?[..] {
        [holder] => holder.get(cx, property),
        _ => Err("A property is read from one directory.".into()),
    }
}

fn set_or_not_found(cx: &mut Interpreter, variable: &str, value: Option<String>) {
    cx.set(variable, value.unwrap_or_else(|| "NOTFOUND".to_owned()));
}

pub(super) fn get_cmake_property(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let [variable, property, ..] = arguments else {
        return Err("get_cmake_property needs a variable and a property.".into());
    };
    let here = Holder::Directory(cx.current_directory);
    let value = match property.as_str() {
        "VARIABLES" => here.get(cx, property)?,
        "MACROS" => Some(here.get(cx, property)?.unwrap_or_default()),
        "COMPONENTS" => {
            Some(Vec::from_iter(cx.targets.install_components.iter().map(String::as_str)).join(";"))
        }
        _ => Holder::Global.get(cx, property)?,
    };
    set_or_not_found(cx, variable, value);
    Ok(())
}

pub(super) fn get_directory_property(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let (variable, directory, rest) = match arguments {
        [variable, keyword, path, rest @ ..] if keyword == "DIRECTORY" => {
            (variable, directory_named(cx, path)?, rest)
        }
        [variable, rest @ ..] => (variable, cx.current_directory, rest),
        [] => return Err("get_directory_property needs a variable and a property.".into()),
    };
    let value = match rest {
        [keyword, name, ..] if keyword == "DEFINITION" => {
            cx.variable_of(directory, name).map(str::to_owned)
        }
        [property, ..] if property != "DEFINITION" && property != "DIRECTORY" => {
            Holder::Directory(directory).get(cx, property)?
        }
        _ => {
            return Err(
                "get_directory_property needs a property, or DEFINITION and a name.".into(),
            );
        }
    };
    cx.set(variable, value.unwrap_or_default());
    Ok(())
}

pub(super) fn get_target_property(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let [variable, name, property] = arguments else {
        return Err("get_target_property takes a variable, a target and a property.".into());
    };
    let value = match targets::find(cx, name) {
        Some(id) => Holder::Target(id, name).get(cx, property)?,
        None => {
            let problem = format!("There is no target named \"{name}\" here.");
            if cx.is_new_or_warn(policy::MISSING_TARGET_HAS_NO_PROPERTY, &problem) {
                return Err(problem.into());
            }
            None
        }
    };
    cx.set(
        variable,
        value.unwrap_or_else(|| format!("{variable}-NOTFOUND")),
    );
    Ok(())
}

pub(super) fn get_source_file_property(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let [variable, subject @ .., property] = arguments else {
        return Err("get_source_file_property takes a variable, a file and a property.".into());
    };
    let selection = Selection::parse(cx, Owner::Source, subject)?;
    let mut value = read(cx, Owner::Source, &selection, property)?;
    let path = cx.source_path(selection.names.first().unwrap_or(&""));
    if property != "LOCATION" && !cx.targets.sources.keys().any(|(_, known)| *known == path) {
        value = None;
    }
    set_or_not_found(cx, variable, value);
    Ok(())
}

pub(super) fn get_test_property(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let [name, property, place @ .., variable] = arguments else {
        return Err("get_test_property takes a test, a property and a variable.".into());
    };
    let selection = Selection::parse(cx, Owner::Test, [name].into_iter().chain(place))?;
    let value = read(cx, Owner::Test, &selection, property).unwrap_or_default();
    set_or_not_found(cx, variable, value);
    Ok(())
}
