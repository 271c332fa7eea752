//! Whether a preset is enabled.

use super::Read;
use super::expand::Expander;
use super::preset::as_text;
use crate::json::Value;
use crate::lang::Interpreter;

pub(super) fn holds(
    cx: &Interpreter,
    expander: &Expander,
    condition: Option<&Value>,
) -> Read<bool> {
    let members = match condition {
        None | Some(Value::Null) => return Ok(true),
        Some(Value::Boolean(answer)) => return Ok(*answer),
        Some(Value::Object(members)) => members,
        Some(_) => return Err("a condition is a boolean or an object".into()),
    };
    let kind = as_text(members.get("type")).ok_or("a condition needs a \"type\"")?;
    let lacks = |key: &str| format!("a condition of the type {kind} needs \"{key}\"");
    let field = |key| members.get(key).ok_or_else(|| lacks(key));
    let expanded = |value, key| expander.expand(as_text(Some(value)).ok_or_else(|| lacks(key))?);
    let text = |key| expanded(field(key)?, key);
    let items = |key| match field(key)? {
        Value::Array(items) => Ok(items),
        _ => Err(lacks(key)),
    };
    let any_is = |wanted| {
        for item in items("conditions")? {
            if holds(cx, expander, Some(item))? == wanted {
                return Ok(true);
            }
        }
        Read::Ok(false)
    };
    let is_met = match kind {
        "const" => holds(cx, expander, Some(field("value")?))?,
        "equals" | "notEquals" => text("lhs")? == text("rhs")?,
        "inList" | "notInList" => {
            let list = items("list")?.iter().map(|item| expanded(item, "list"));
            list.collect::<Read<Vec<_>>>()?.contains(&text("string")?)
        }
        "matches" | "notMatches" => {
            let pattern = text("regex")?;
            let subject = text("string")?;
            (cx.regex(&pattern)
                .and_then(|regex| regex.is_match(&subject)))
            .map_err(|error| format!("\"{pattern}\" cannot be matched: {error}"))?
        }
        "anyOf" => any_is(true)?,
        "allOf" => !any_is(false)?,
        "not" => holds(cx, expander, Some(field("condition")?))?,
        _ => return Err(format!("there is no condition of the type {kind}")),
    };
    Ok(is_met != kind.starts_with("not"))
}
