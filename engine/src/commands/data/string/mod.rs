//! `string`: the table of subcommands, and those that only cut and paste text.

mod generate;
mod matching;

use super::arguments::{
    Subcommand, check_length, clipped_length, dispatch, fail, join_checked, leading_integer,
    one_zero, usage, whole_integer,
};
use super::digests;
use super::{configure, json, timestamp};
use crate::hash;
use crate::lang::{Interpreter, Outcome};
use crate::release::change;
use crate::text;
use crate::words::is_space;
pub(super) use matching::Replacer;

const SUBCOMMANDS: &[Subcommand] = &[
    ("APPEND", None, append),
    ("REPLACE", None, replace),
    ("REGEX", None, matching::regex),
    ("TOUPPER", None, |cx, args| {
        convert(cx, args.get(..2).unwrap_or(args), str::to_ascii_uppercase)
    }),
    ("TOLOWER", None, |cx, args| {
        convert(cx, args.get(..2).unwrap_or(args), str::to_ascii_lowercase)
    }),
    ("FIND", None, find),
    ("SUBSTRING", None, substring),
    ("LENGTH", None, |cx, args| {
        convert(cx, args, |text| text.chars().count().to_string())
    }),
    ("STRIP", None, |cx, args| convert(cx, args, strip)),
    ("CONCAT", None, concat),
    ("JOIN", Some(change::STRING_JOIN), join),
    ("PREPEND", Some(change::STRING_PREPEND), prepend),
    ("COMPARE", None, compare),
    ("REPEAT", Some(change::STRING_REPEAT), repeat),
    ("GENEX_STRIP", None, |cx, args| {
        let strip = expression_stripper(cx);
        convert(cx, args, strip)
    }),
    ("MAKE_C_IDENTIFIER", None, |cx, args| {
        convert(cx, args, c_identifier)
    }),
    ("HEX", Some(change::STRING_HEX), |cx, args| {
        convert(cx, args, |text| hash::hex(&text::to_bytes(text)))
    }),
    ("ASCII", None, generate::ascii),
    ("RANDOM", None, generate::random),
    ("UUID", None, generate::uuid),
    ("CONFIGURE", None, configure::string_configure),
    ("TIMESTAMP", None, timestamp::string_timestamp),
    ("JSON", Some(change::JSON), json::json),
];

pub(super) fn string(cx: &mut Interpreter, args: &[String]) -> Outcome {
    let Some(algorithm) = args.first().and_then(|name| digests::algorithm(cx, name)) else {
        return dispatch(cx, SUBCOMMANDS, args);
    };
    let [_, out, input] = args else {
        return usage("<hash> <out-var> <input>");
    };
    cx.set(out, hash::hex(&algorithm(&text::to_bytes(input))));
    Ok(())
}

fn convert(cx: &mut Interpreter, args: &[String], conversion: fn(&str) -> String) -> Outcome {
    let [input, out] = args else {
        return usage("<subcommand> <string> <out-var>");
    };
    cx.set(out, conversion(input));
    Ok(())
}

pub(super) fn strip(text: &str) -> String {
    text.trim_matches(is_space).to_owned()
}

fn c_identifier(text: &str) -> String {
    let guard = if text.starts_with(|c: char| c.is_ascii_digit()) {
        "_"
    } else {
        ""
    };
    guard.to_owned() + &text.replace(|c: char| !c.is_ascii_alphanumeric(), "_")
}

/// Empty list items go too. An expression that is never closed stays, with all that follows it.
fn strip_generator_expressions(text: &str) -> String {
    let mut kept = String::new();
    let mut outermost = 0;
    let mut depth = 0_usize;
    for (at, character) in text.char_indices() {
        if text[at..].starts_with("$<") {
            outermost = if depth == 0 { at } else { outermost };
            depth += 1;
        } else if depth == 0 {
            kept.push(character);
        } else if character == '>' {
            depth -= 1;
        }
    }
    if depth > 0 {
        kept.push_str(&text[outermost..]);
    }
    without_empty_items(&kept)
}

pub(super) fn expression_stripper(cx: &Interpreter) -> fn(&str) -> String {
    if cx.has(change::GENEX_STRIP_COUNTS_COLONS) {
        strip_by_colons
    } else {
        strip_generator_expressions
    }
}

/// Takes an expression to end where each of its levels has had a colon, or none has.
fn strip_by_colons(text: &str) -> String {
    let mut kept = String::new();
    let (mut outermost, mut depth, mut colons) = (0, 0_usize, 0_usize);
    for (at, character) in text.char_indices() {
        match character {
            '$' if text[at..].starts_with("$<") => {
                outermost = if depth == 0 { at } else { outermost };
                depth += 1;
            }
            _ if depth == 0 => kept.push(character),
            ':' if depth == colons + 1 => colons += 1,
            '>' if colons == 0 => depth = 0,
            '>' if colons == depth => (depth, colons) = (depth - 1, colons - 1),
            _ => {}
        }
    }
    if depth > 0 {
        kept.push_str(&text[outermost..]);
    }
    without_empty_items(&kept)
}

fn without_empty_items(list: &str) -> String {
    Vec::from_iter(list.split(';').filter(|item| !item.is_empty())).join(";")
}

fn append(cx: &mut Interpreter, args: &[String]) -> Outcome {
    let [name, inputs @ ..] = args else {
        return usage("APPEND <variable> <input>...");
    };
    if !inputs.is_empty() {
        append_text(cx, name, &inputs.concat())?;
    }
    Ok(())
}

/// In place where possible, so that building a long value takes linear time.
pub(super) fn append_text(cx: &mut Interpreter, name: &str, text: &str) -> Outcome {
    check_length(cx.value(name).len() + text.len())?;
    match cx.variables.own_mut(name) {
        Some(value) => value.push_str(text),
        None => cx.set(name, [cx.value(name), text].concat()),
    }
    Ok(())
}

fn prepend(cx: &mut Interpreter, args: &[String]) -> Outcome {
    let [name, inputs @ ..] = args else {
        return usage("PREPEND <variable> <input>...");
    };
    if !inputs.is_empty() {
        let value = inputs.concat() + cx.value(name);
        check_length(value.len())?;
        cx.set(name, value);
    }
    Ok(())
}

fn concat(cx: &mut Interpreter, args: &[String]) -> Outcome {
    let [out, inputs @ ..] = args else {
        return usage("CONCAT <out-var> <input>...");
    };
    cx.set(out, inputs.concat());
    Ok(())
}

fn join(cx: &mut Interpreter, args: &[String]) -> Outcome {
    let [glue, out, inputs @ ..] = args else {
        return usage("JOIN <glue> <out-var> <input>...");
    };
    cx.set(out, join_checked(inputs, glue)?);
    Ok(())
}

fn replace(cx: &mut Interpreter, args: &[String]) -> Outcome {
    let [old, new, out, _, ..] = args else {
        return usage("REPLACE <old> <new> <out-var> <input>...");
    };
    let input = args[3..].concat();
    if old.is_empty() {
        cx.set(out, input);
        return Ok(());
    }
    if input.len().saturating_mul(new.len()) > text::MAX_LENGTH {
        check_length(input.matches(old).count().saturating_mul(new.len()))?;
    }
    cx.set(out, input.replace(old, new));
    Ok(())
}

fn find(cx: &mut Interpreter, args: &[String]) -> Outcome {
    let (text, found, out) = match args {
        [text, wanted, out] => (text, text.find(wanted), out),
        [text, wanted, out, option] if option == "REVERSE" => (text, text.rfind(wanted), out),
        _ => return usage("FIND <string> <substring> <out-var> [REVERSE]"),
    };
    cx.set(
        out,
        found.map_or("-1".into(), |at| text[..at].chars().count().to_string()),
    );
    Ok(())
}

fn substring(cx: &mut Interpreter, args: &[String]) -> Outcome {
    let [text, begin, length, out] = args else {
        return usage("SUBSTRING <string> <begin> <length> <out-var>");
    };
    let bytes = text::to_bytes(text);
    let rest = usize::try_from(leading_integer(begin))
        .ok()
        .and_then(|begin| bytes.get(begin..));
    let Some(rest) = rest else {
        return fail(format!(
            "The start {begin} is outside the string's {} bytes.",
            bytes.len()
        ));
    };
    let length = clipped_length(leading_integer(length), rest.len())?;
    cx.set(out, text::from_bytes(&rest[..length]));
    Ok(())
}

fn compare(cx: &mut Interpreter, args: &[String]) -> Outcome {
    let [relation, left, right, out, ..] = args else {
        return usage("COMPARE <relation> <string> <string> <out-var>");
    };
    let has_or_equal = cx.has(change::OR_EQUAL_COMPARISONS);
    let holds = match relation.as_str() {
        "EQUAL" => left == right,
        "NOTEQUAL" => left != right,
        "LESS" => left < right,
        "GREATER" => left > right,
        "LESS_EQUAL" if has_or_equal => left <= right,
        "GREATER_EQUAL" if has_or_equal => left >= right,
        _ => return fail(format!("COMPARE has no relation \"{relation}\".")),
    };
    cx.set(out, one_zero(holds));
    Ok(())
}

fn repeat(cx: &mut Interpreter, args: &[String]) -> Outcome {
    let [text, count, out] = args else {
        return usage("REPEAT <string> <count> <out-var>");
    };
    let Some(count) = whole_integer::<usize>(count) else {
        return fail(format!("The count \"{count}\" is not a number from 0 on."));
    };
    check_length(text.len().saturating_mul(count))?;
    cx.set(out, text.repeat(count));
    Ok(())
}
