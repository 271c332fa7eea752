//! `string(JSON)`.

use super::arguments::{fail, on_off, usage, whole_integer};
use crate::json::{self, Dialect, Value};
use crate::lang::{Interpreter, Outcome};
use crate::release::change;

/// An error, and the members and indexes that lead to it, if it has a place.
struct Problem<'a> {
    message: String,
    path: Option<&'a [String]>,
}

impl<'a> Problem<'a> {
    fn new(message: impl ToString) -> Self {
        Self {
            message: message.to_string(),
            path: None,
        }
    }

    fn at(path: &'a [String], message: String) -> Self {
        Self {
            message,
            path: Some(path),
        }
    }

    fn wrong_type(path: &'a [String], found: &Value, wanted: &str) -> Self {
        let (place, found) = (path.join(" "), found.type_name());
        Self::at(
            path,
            format!("The JSON value at \"{place}\" is of type {found}, not {wanted}."),
        )
    }
}

type Answer<'a> = Result<String, Problem<'a>>;

pub(super) fn json(cx: &mut Interpreter, args: &[String]) -> Outcome {
    let (out, error_variable, rest) = match args {
        [out, keyword, name, rest @ ..] if keyword == "ERROR_VARIABLE" => (out, Some(name), rest),
        [out, rest @ ..] => (out, None, rest),
        [] => return usage("JSON <out-var> [ERROR_VARIABLE <variable>] <mode> <json> ..."),
    };
    if let Some(name) = error_variable {
        cx.set(name, "NOTFOUND");
    }
    match answer(cx, rest) {
        Ok(answer) => cx.set(out, answer),
        Err(Problem { message, path }) => {
            let place = path.map(|path| path.join("-") + "-").unwrap_or_default();
            cx.set(out, place + "NOTFOUND");
            match error_variable {
                Some(name) => cx.set(name, message),
                None => return fail(message),
            }
        }
    }
    Ok(())
}

fn answer<'a>(cx: &Interpreter, args: &'a [String]) -> Answer<'a> {
    let [mode, text, rest @ ..] = args else {
        return Err(Problem::new("JSON needs a mode and a JSON text."));
    };
    let dialect = if cx.has(change::JSON_REVISED) {
        Dialect::Revised
    } else {
        Dialect::Original
    };
    let parse = |text: &str| json::read(text, dialect).map_err(Problem::new);
    let show = |value: &Value| json::indented(value, dialect);
    let has_raw_modes = cx.has(change::JSON_RAW_MODES);
    match (mode.as_str(), rest) {
        ("GET", path) => Ok(match descend(&mut parse(text)?, path)? {
            Value::Null => String::new(),
            Value::Boolean(truth) => on_off(*truth).into(),
            Value::String(text) => std::mem::take(text),
            other => show(other),
        }),
        ("GET_RAW", path) if has_raw_modes => Ok(show(descend(&mut parse(text)?, path)?)),
        ("STRING_ENCODE", _) if has_raw_modes => Ok(json::quoted(text, dialect)),
        ("TYPE", path) => Ok(descend(&mut parse(text)?, path)?.type_name().into()),
        ("LENGTH", path) => length(descend(&mut parse(text)?, path)?, path),
        ("MEMBER", [path @ .., _]) => member_name(descend(&mut parse(text)?, path)?, rest),
        ("ARRAY_SPLIT", path) if cx.has(change::JSON_ARRAY_SPLIT) => {
            split_array(descend(&mut parse(text)?, path)?, path, dialect)
        }
        ("REMOVE", [path @ .., _]) => {
            let mut document = parse(text)?;
            remove_child(descend(&mut document, path)?, rest)?;
            Ok(show(&document))
        }
        ("SET", [path @ .., _, value]) => {
            let (mut document, value) = (parse(text)?, parse(value)?);
            set_child(descend(&mut document, path)?, &rest[..=path.len()], value)?;
            Ok(show(&document))
        }
        ("EQUAL", [other, ..]) => Ok(on_off(parse(text)? == parse(other)?).into()),
        ("PARTIAL_EQUAL", [whole, ..]) if cx.has(change::JSON_PARTIAL_EQUAL) => {
            Ok(on_off(parse(text)?.is_part_of(&parse(whole)?)).into())
        }
        ("MEMBER" | "REMOVE" | "SET" | "EQUAL", _) => {
            Err(Problem::new(format!("{mode} needs more arguments.")))
        }
        _ => Err(Problem::new(format!(
            "This release of CMake has no JSON mode \"{mode}\"."
        ))),
    }
}

/// A path's last step, and the steps before it.
fn split_path(path: &[String]) -> (&str, &[String]) {
    path.split_last()
        .map_or(("", path), |(last, parent)| (last, parent))
}

/// The last step of `path` as an index below `length`.
fn index(path: &[String], length: usize) -> Result<usize, Problem<'_>> {
    let (step, _) = split_path(path);
    match whole_integer(step) {
        Some(index) if index < length => Ok(index),
        Some(_) => Err(Problem::at(
            path,
            format!("The index {step} is not below {length}."),
        )),
        None => Err(Problem::at(path, format!("\"{step}\" is not an index."))),
    }
}

fn descend<'v, 'a>(
    mut value: &'v mut Value,
    path: &'a [String],
) -> Result<&'v mut Value, Problem<'a>> {
    for (depth, step) in path.iter().enumerate() {
        let so_far = &path[..=depth];
        value = match value {
            Value::Object(members) => (members.get_mut(step)).ok_or_else(|| {
                Problem::at(
                    so_far,
                    format!("There is no member \"{}\".", so_far.join(" ")),
                )
            })?,
            Value::Array(items) => {
                let index = index(so_far, items.len())?;
                &mut items[index]
            }
            plain => {
                let message = format!(
                    "A value of type {} has no \"{step}\" in it.",
                    plain.type_name()
                );
                return Err(Problem::at(so_far, message));
            }
        };
    }
    Ok(value)
}

fn length<'a>(value: &Value, path: &'a [String]) -> Answer<'a> {
    let length = value.length().map(|length| length.to_string());
    length.ok_or_else(|| Problem::wrong_type(path, value, "ARRAY or OBJECT"))
}

fn split_array<'a>(value: &Value, path: &'a [String], dialect: Dialect) -> Answer<'a> {
    let Value::Array(items) = value else {
        return Err(Problem::wrong_type(path, value, "ARRAY"));
    };
    let items: Vec<_> = items
        .iter()
        .map(|item| json::as_list_item(item, dialect))
        .collect();
    Ok(items.join(";"))
}

fn member_name<'a>(parent: &Value, path: &'a [String]) -> Answer<'a> {
    let Value::Object(members) = parent else {
        let (_, steps) = split_path(path);
        return Err(Problem::wrong_type(steps, parent, "OBJECT"));
    };
    Ok(members
        .keys()
        .nth(index(path, members.len())?)
        .cloned()
        .unwrap_or_default())
}

fn remove_child<'a>(parent: &mut Value, path: &'a [String]) -> Result<(), Problem<'a>> {
    let (name, parent_path) = split_path(path);
    match parent {
        Value::Object(members) => drop(members.remove(name)),
        Value::Array(items) => drop(items.remove(index(path, items.len())?)),
        plain => return Err(Problem::wrong_type(parent_path, plain, "ARRAY or OBJECT")),
    }
    Ok(())
}

fn set_child<'a>(parent: &mut Value, path: &'a [String], value: Value) -> Result<(), Problem<'a>> {
    let (name, parent_path) = split_path(path);
    match parent {
        Value::Object(members) => drop(members.insert(name.to_owned(), value)),
        Value::Array(items) => match items.get_mut(index(path, u32::MAX as usize)?) {
            Some(item) => *item = value,
            None => items.push(value),
        },
        // Here alone, CMake leaves the path out of the result.
        plain => {
            return Err(Problem::new(
                Problem::wrong_type(parent_path, plain, "ARRAY or OBJECT").message,
            ));
        }
    }
    Ok(())
}
