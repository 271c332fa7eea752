//! Global, directory and cache properties: those that are computed, and those that are checked.

use crate::lang::{CacheType, DirectoryId, Interpreter, Outcome, value};
use crate::release::change;
use crate::targets::properties::{self, Owner};
use crate::targets::{Edit, Target};

fn join<'a>(items: impl IntoIterator<Item = &'a str>) -> String {
    items.into_iter().collect::<Vec<_>>().join(";")
}

fn cache_variables(cx: &Interpreter) -> impl Iterator<Item = &str> {
    cx.cache.sorted().into_iter().map(|(name, _)| name)
}

pub(super) fn global_property(cx: &Interpreter, property: &str) -> Option<String> {
    let stored = cx.global_properties.get(property).cloned();
    match property {
        "CACHE_VARIABLES" => Some(join(cache_variables(cx))),
        "COMMANDS" => Some(join(cx.defined_commands())),
        "ENABLED_LANGUAGES" => Some(stored.unwrap_or_default()),
        "IN_TRY_COMPILE" | "GENERATOR_IS_MULTI_CONFIG" => stored.or(Some("0".to_owned())),
        "CMAKE_ROLE" => stored.or(Some("PROJECT".to_owned())),
        _ => stored,
    }
}

fn variables(cx: &Interpreter, id: DirectoryId) -> String {
    let mut names: Vec<&str> = match &cx.directories[id].final_variables {
        Some(variables) => variables.keys().map(String::as_str).collect(),
        None => cx.variables.visible().into_keys().collect(),
    };
    names.extend(cache_variables(cx));
    names.sort_unstable();
    join(names)
}

pub(super) fn directory_property(
    cx: &Interpreter,
    id: DirectoryId,
    property: &str,
) -> Option<String> {
    let directory = &cx.directories[id];
    let targets = |is_imported: bool| {
        let is_wanted =
            |target: &&Target| target.directory == id && target.is_imported() == is_imported;
        let all = cx.targets.iter().map(|(_, target)| target);
        join(all.filter(is_wanted).map(|target| target.name.as_str()))
    };
    Some(match property {
        "VARIABLES" => variables(cx, id),
        "CACHE_VARIABLES" => join(cache_variables(cx)),
        "SOURCE_DIR" => directory.source.clone(),
        "BINARY_DIR" => directory.binary.clone(),
        "PARENT_DIRECTORY" => {
            (directory.parent).map_or(String::new(), |id| cx.directories[id].source.clone())
        }
        "BUILDSYSTEM_TARGETS" => targets(false),
        "IMPORTED_TARGETS" if cx.has(change::IMPORTED_TARGETS_PROPERTY) => targets(true),
        _ if cx
            .targets
            .definitions
            .is_inherited(Owner::Directory, property) =>
        {
            properties::inherited(cx, id, property)?.to_owned()
        }
        _ => directory.properties.get(property)?.clone(),
    })
}

pub(super) fn cache_property(cx: &Interpreter, name: &str, property: &str) -> Option<String> {
    let entry = cx.cache.get(name)?;
    match property {
        "TYPE" => Some(entry.kind.name().to_owned()),
        "VALUE" => Some(entry.value.clone()),
        "HELPSTRING" => Some(entry.help.clone()),
        _ => entry.properties.get(property).cloned(),
    }
}

pub(super) fn edit_cache(
    cx: &mut Interpreter,
    names: &[String],
    property: &str,
    edit: Edit,
) -> Outcome {
    let text = edit.text();
    match property {
        "ADVANCED" if !value::is_on(text) && !value::is_off(text) => {
            return Err(format!("ADVANCED is true or false, not \"{text}\".").into());
        }
        "TYPE" if CacheType::parse(text).is_none() => {
            return Err(format!("\"{text}\" is not a type of cache entry.").into());
        }
        "ADVANCED" | "TYPE" | "HELPSTRING" | "STRINGS" | "VALUE" => {}
        _ => return Err(format!("A cache entry has no property {property} to set.").into()),
    }
    for name in names {
        let entry = (cx.cache.get_mut(name))
            .ok_or_else(|| format!("There is no cache entry \"{name}\"."))?;
        let field = match property {
            "VALUE" => &mut entry.value,
            "HELPSTRING" => &mut entry.help,
            "TYPE" => {
                entry.kind = CacheType::parse(text).unwrap_or(entry.kind);
                continue;
            }
            _ => {
                edit.apply(&mut entry.properties, property);
                continue;
            }
        };
        match edit {
            Edit::Set(_) | Edit::Unset => field.clear(),
            Edit::Append(_) if !field.is_empty() && !text.is_empty() => field.push(';'),
            Edit::Append(_) | Edit::AppendText(_) => {}
        }
        field.push_str(text);
    }
    Ok(())
}
