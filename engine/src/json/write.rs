//! Writes JSON in CMake's layout.

use std::fmt::Write;

use super::value::{Dialect, Value};
use crate::text;

/// An array of plain values stays on one line if that is shorter than this.
const LINE_LIMIT: usize = 74;

/// Indented by two spaces a level, with members in the order of their names.
pub(crate) fn indented(value: &Value, dialect: Dialect) -> String {
    indented_at(value, "\n", dialect)
}

/// `new_line` is a line break and the indentation of the value's own level.
fn indented_at(value: &Value, new_line: &str, dialect: Dialect) -> String {
    if value.length().is_none_or(|length| length == 0) {
        return on_one_line(value, &|text| quoted(text, dialect));
    }
    let inner = format!("{new_line}  ");
    let block = |open: char, children: Vec<String>, close: char| {
        let separator = format!(",{inner}");
        format!(
            "{open}{inner}{}{new_line}{close}",
            children.join(&separator)
        )
    };
    match value {
        Value::Array(items) => {
            let children: Vec<_> = (items.iter())
                .map(|item| indented_at(item, &inner, dialect))
                .collect();
            let is_flat = items.iter().all(|item| item.length().unwrap_or(0) == 0);
            let width: usize = children.iter().map(|text| text.chars().count() + 2).sum();
            if is_flat && width + 2 < LINE_LIMIT {
                format!("[ {} ]", children.join(", "))
            } else {
                block('[', children, ']')
            }
        }
        Value::Object(members) => {
            let children = members.iter().map(|(name, member)| {
                let text = indented_at(member, &inner, dialect);
                let gap = if text.contains('\n') { &inner[..] } else { "" };
                format!("{} : {gap}{text}", quoted(name, dialect))
            });
            block('{', children.collect(), '}')
        }
        _ => String::new(),
    }
}

/// Without blanks, and with whatever would break a CMake list escaped inside strings.
pub(crate) fn as_list_item(value: &Value, dialect: Dialect) -> String {
    on_one_line(value, &|text| {
        quoted(text, dialect)
            .replace(';', "\\;")
            .replace('[', "\\u005B")
            .replace(']', "\\u005D")
    })
}

fn on_one_line(value: &Value, quote: &dyn Fn(&str) -> String) -> String {
    match value {
        Value::Null => "null".into(),
        Value::Boolean(truth) => truth.to_string(),
        Value::Integer(integer) => integer.to_string(),
        Value::Real(number) => real(*number),
        Value::String(text) => quote(text),
        Value::Array(items) => {
            let items: Vec<_> = items.iter().map(|item| on_one_line(item, quote)).collect();
            format!("[{}]", items.join(","))
        }
        Value::Object(members) => {
            let members: Vec<_> = (members.iter())
                .map(|(name, member)| format!("{}:{}", quote(name), on_one_line(member, quote)))
                .collect();
            format!("{{{}}}", members.join(","))
        }
    }
}

pub(crate) fn quoted(string: &str, dialect: Dialect) -> String {
    let characters = match dialect {
        Dialect::Original => string.to_owned(),
        Dialect::Revised => String::from_utf8_lossy(&text::to_bytes(string)).into_owned(),
    };
    let mut out = String::from('"');
    for character in characters.chars() {
        match (character, dialect) {
            ('"' | '\\', _) => out.extend(['\\', character]),
            ('\x08', _) => out.push_str("\\b"),
            ('\x0c', _) => out.push_str("\\f"),
            ('\n', _) => out.push_str("\\n"),
            ('\r', _) => out.push_str("\\r"),
            ('\t', _) => out.push_str("\\t"),
            (..' ', Dialect::Original) => _ = write!(out, "\\u{:04X}", u32::from(character)),
            (..' ' | '\u{80}'.., Dialect::Revised) => {
                for unit in character.encode_utf16(&mut [0; 2]) {
                    _ = write!(out, "\\u{unit:04x}");
                }
            }
            _ => out.push(character),
        }
    }
    out + "\""
}

/// C's `%.17g`, with `.0` added to what would read as an integer.
fn real(number: f64) -> String {
    let scientific = format!("{number:.16e}");
    let Some((mantissa, exponent)) = scientific.split_once('e') else {
        return format!("{}1e+9999", if number < 0.0 { "-" } else { "" });
    };
    let exponent: i32 = exponent.parse().unwrap_or(0);
    let significant = |digits: &str| {
        let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
        (whole.to_owned(), fraction.trim_end_matches('0').to_owned())
    };
    if (-4..17).contains(&exponent) {
        let decimals = (16 - exponent).unsigned_abs() as usize;
        let (whole, fraction) = significant(&format!("{number:.decimals$}"));
        format!("{whole}.{fraction:0<1}")
    } else {
        let (whole, fraction) = significant(mantissa);
        let point = if fraction.is_empty() { "" } else { "." };
        format!("{whole}{point}{fraction}e{exponent:+03}")
    }
}
