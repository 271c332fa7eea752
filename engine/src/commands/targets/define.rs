//! `define_property`.

use super::holder::owner_named;
use super::values_of;
use crate::lang::{Interpreter, Outcome};
use crate::release::change;
use crate::targets::definitions::{Definition, Owner};

fn is_keyword(word: &str) -> bool {
    matches!(
        word,
        "PROPERTY" | "INHERITED" | "BRIEF_DOCS" | "FULL_DOCS" | "INITIALIZE_FROM_VARIABLE"
    )
}

pub(super) fn define_property(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let (scope, rest) = arguments
        .split_first()
        .ok_or("define_property needs a scope.")?;
    let owner = match scope.as_str() {
        "CACHED_VARIABLE" => Owner::CachedVariable,
        "CACHE" | "INSTALL" => {
            return Err(format!("Properties cannot be defined for {scope}.").into());
        }
        _ => owner_named(cx, scope)?,
    };
    let values = |keyword| values_of(rest, keyword, is_keyword).map(String::as_str);
    let stray = (rest
        .first()
        .map(String::as_str)
        .filter(|word| !is_keyword(word)))
    .or(values("INHERITED").next())
    .or(values("PROPERTY").nth(1));
    if let Some(word) = stray {
        return Err(format!("define_property does not take \"{word}\" there.").into());
    }
    let property = (values("PROPERTY").next().filter(|name| !name.is_empty()))
        .ok_or("define_property needs PROPERTY and a name.")?;
    let definition = Definition {
        is_inherited: rest.iter().any(|word| word == "INHERITED"),
        brief_docs: values("BRIEF_DOCS").collect(),
        full_docs: values("FULL_DOCS").collect(),
        initial_variable: values("INITIALIZE_FROM_VARIABLE").next().map(str::to_owned),
    };
    if !cx.has(change::PROPERTY_DOCS_ARE_OPTIONAL) {
        if definition.brief_docs.is_empty() || definition.full_docs.is_empty() {
            return Err("In this release define_property needs BRIEF_DOCS and FULL_DOCS.".into());
        }
        cx.targets.definitions.define(
            owner,
            property,
            Definition {
                initial_variable: None,
                ..definition
            },
        );
        return Ok(());
    }
    if let Some(variable) = &definition.initial_variable {
        check_initial_variable(owner, property, variable)?;
    }
    cx.targets.definitions.define(owner, property, definition);
    Ok(())
}

fn check_initial_variable(owner: Owner, property: &str, variable: &str) -> Outcome {
    let problem = if owner != Owner::Target {
        "Only a target property can be initialized from a variable."
    } else if !variable.ends_with(property) {
        "The variable's name must end with the property's."
    } else if !property.contains('_') {
        "A property that a variable initializes needs an underscore in its name."
    } else if variable.starts_with("CMAKE_") || variable.starts_with("_CMAKE_") {
        "Variables that start with CMAKE_ are reserved."
    } else {
        return Ok(());
    };
    Err(problem.into())
}
