//! Conditions, comparisons and escapes.

use std::cmp::Ordering;

use super::{Evaluated, Evaluator, Piece, Purpose, Request, bit};
use crate::lang::{list, value};

pub(super) fn answer(evaluator: &mut Evaluator, request: Request) -> Evaluated<Option<String>> {
    let is_linking = evaluator.purpose == Purpose::Link;
    Ok(Some(match (request.name, request.arguments) {
        ("0" | "INSTALL_INTERFACE" | "DEVICE_LINK", [_, ..]) => String::new(),
        ("LINK_ONLY", [_, ..]) if !is_linking => String::new(),
        ("COMPILE_ONLY", [_, ..]) if is_linking => String::new(),
        ("0" | "1" | "BUILD_INTERFACE" | "BUILD_LOCAL_INTERFACE" | "INSTALL_INTERFACE", _) => {
            evaluator.content(request)?
        }
        ("LINK_ONLY" | "COMPILE_ONLY" | "HOST_LINK" | "TARGET_NAME", _) => {
            evaluator.content(request)?
        }
        ("IF", [condition, then, otherwise]) => {
            let chosen = if truth(evaluator, request, condition)? {
                then
            } else {
                otherwise
            };
            evaluator.pieces(chosen)?
        }
        ("NOT", [condition]) => bit(!truth(evaluator, request, condition)?),
        ("AND", [_, ..]) => bit(!any_is(false, evaluator, request)?),
        ("OR", [_, ..]) => bit(any_is(true, evaluator, request)?),
        ("IF" | "NOT" | "AND" | "OR", _) => {
            return Err(request.needs("another number of arguments"));
        }
        ("BOOL", _) => evaluator
            .exactly(request)
            .map(|[text]| bit(!value::is_off(&text)))?,
        ("EQUAL", _) => {
            let [left, right] = evaluator.exactly(request)?.map(|text| {
                integer(&text).ok_or_else(|| request.needs(&format!("numbers, not \"{text}\"")))
            });
            bit(left? == right?)
        }
        ("IN_LIST", _) => {
            let [item, items] = evaluator.exactly(request)?;
            bit(list::split_keeping_empty(&items).any(|each| each == item)
                || item.is_empty() && items.is_empty())
        }
        ("ANGLE-R", []) => ">".to_owned(),
        ("COMMA", []) => ",".to_owned(),
        ("SEMICOLON", []) => ";".to_owned(),
        ("QUOTE", []) => "\"".to_owned(),
        _ => return compare(evaluator, request),
    }))
}

fn truth(evaluator: &mut Evaluator, request: Request, condition: &[Piece]) -> Evaluated<bool> {
    match evaluator.pieces(condition)?.as_str() {
        "0" => Ok(false),
        "1" => Ok(true),
        other => Err(request.needs(&format!("0 or 1, not \"{other}\""))),
    }
}

fn any_is(wanted: bool, evaluator: &mut Evaluator, request: Request) -> Evaluated<bool> {
    for condition in request.arguments {
        if truth(evaluator, request, condition)? == wanted {
            return Ok(true);
        }
    }
    Ok(false)
}

/// Decimal, or binary, octal or hexadecimal as C writes them.
fn integer(text: &str) -> Option<i64> {
    let text = text.trim_ascii_start().to_ascii_lowercase();
    let digits = text.strip_prefix(['+', '-']).unwrap_or(&text);
    let (digits, radix) = [("0x", 16), ("0b", 2), ("0", 8)]
        .iter()
        .find_map(|(start, radix)| {
            Some((
                digits.strip_prefix(start).filter(|rest| !rest.is_empty())?,
                *radix,
            ))
        })
        .unwrap_or((digits, 10));
    let size = i64::from_str_radix(digits, radix).ok()?;
    if text.starts_with('-') {
        size.checked_neg()
    } else {
        Some(size)
    }
}

fn compare(evaluator: &mut Evaluator, request: Request) -> Evaluated<Option<String>> {
    let of_versions = request.name.strip_prefix("VERSION_");
    let holds = match of_versions.or(request.name.strip_prefix("STR")) {
        Some("EQUAL") => Ordering::is_eq,
        Some("LESS") => Ordering::is_lt,
        Some("GREATER") => Ordering::is_gt,
        Some("LESS_EQUAL") => Ordering::is_le,
        Some("GREATER_EQUAL") => Ordering::is_ge,
        _ => return Ok(None),
    };
    let [left, right] = evaluator.exactly(request)?;
    let order = match of_versions {
        Some(_) => value::compare_versions(evaluator.build.cx.release, &left, &right),
        None => left.cmp(&right),
    };
    Ok(Some(bit(holds(order))))
}
