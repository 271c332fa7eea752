//! Whether a preset is enabled. The schema has checked the condition's keys.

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
    let Some(Value::Object(members)) = condition else {
        return Ok(condition != Some(&Value::Boolean(false)));
    };
    let kind = as_text(members.get("type")).unwrap_or_default();
    let expanded = |value| expander.expand(as_text(value).unwrap_or_default());
    let text = |key| expanded(members.get(key));
    let items = |key| match members.get(key) {
        Some(Value::Array(items)) => &items[..],
        _ => &[],
    };
    let any_is = |wanted| {
        for item in items("conditions") {
            if holds(cx, expander, Some(item))? == wanted {
                return Ok(true);
            }
        }
        Read::Ok(false)
    };
    let is_met = match kind {
        "equals" | "notEquals" => text("lhs")? == text("rhs")?,
        "inList" | "notInList" => {
            let list = items("list").iter().map(|item| expanded(Some(item)));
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
        "not" => holds(cx, expander, members.get("condition"))?,
        _ => holds(cx, expander, members.get("value"))?,
    };
    Ok(is_met != kind.starts_with("not"))
}
