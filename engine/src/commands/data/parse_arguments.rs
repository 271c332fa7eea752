//! `cmake_parse_arguments`.

use std::collections::BTreeSet;

use super::arguments::{Arity, Keywords, usage, whole_integer};
use crate::lang::{Interpreter, Outcome, Stop, list};
use crate::release::{change, policy};

/// Where the arguments to parse come from.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Source {
    /// This command's own, split as lists.
    Lists,
    /// The running function's, exactly as they were passed.
    Function,
}

pub(super) fn cmake_parse_arguments(cx: &mut Interpreter, args: &[String]) -> Outcome {
    let (first, specification) = match args {
        [mode, first, rest @ ..]
            if mode == "PARSE_ARGV" && cx.has(change::PARSE_ARGV) && rest.len() > 1 =>
        {
            let first = whole_integer(first).ok_or_else(|| {
                Stop::Fatal(format!("PARSE_ARGV needs an index, not \"{first}\"."))
            })?;
            (first, rest)
        }
        [mode, rest @ ..]
            if mode == "PARSE_ARGN" && cx.has(change::PARSE_ARGN) && rest.len() > 2 =>
        {
            (
                cx.named_parameter_count().ok_or_else(outside_function)?,
                rest,
            )
        }
        [prefix, flags, singles, multiples, rest @ ..] => {
            let values: Vec<_> = rest
                .iter()
                .flat_map(|argument| list::split(argument))
                .collect();
            parse(
                cx,
                prefix,
                [flags, singles, multiples],
                &values,
                Source::Lists,
            );
            return Ok(());
        }
        _ => {
            return usage(
                "<prefix> <options> <one-value keywords> <multi-value keywords> <argument>...",
            );
        }
    };
    let [prefix, flags, singles, multiples] = specification else {
        return Err(Stop::Fatal(
            "This form needs exactly a prefix and three lists of keywords.".into(),
        ));
    };
    let count: usize = cx
        .get("ARGC")
        .and_then(whole_integer)
        .ok_or_else(outside_function)?;
    let values: Option<Vec<String>> = (first..count)
        .map(|index| cx.get(&format!("ARGV{index}")).map(str::to_owned))
        .collect();
    parse(
        cx,
        prefix,
        [flags, singles, multiples],
        &values.ok_or_else(outside_function)?,
        Source::Function,
    );
    Ok(())
}

fn outside_function() -> Stop {
    Stop::Fatal("This form reads a function's arguments, and there are none here.".into())
}

fn parse(
    cx: &mut Interpreter,
    prefix: &str,
    keyword_lists: [&String; 3],
    values: &[impl AsRef<str>],
    source: Source,
) {
    let keyword_lists = keyword_lists.map(|keywords| list::split(keywords).collect::<Vec<_>>());
    let mut known: Vec<(&str, Arity)> = Vec::new();
    for (keywords, arity) in keyword_lists
        .iter()
        .zip([Arity::Flag, Arity::One, Arity::Many])
    {
        for keyword in keywords.iter().map(AsRef::as_ref) {
            if known.iter().any(|(earlier, _)| *earlier == keyword) {
                cx.warning(&format!(
                    "The keyword {keyword} is declared more than once."
                ));
            }
            known.push((keyword, arity));
        }
    }
    let parsed = Keywords::parse(values, &known);
    for (position, &(keyword, arity)) in known.iter().enumerate() {
        // A keyword of two kinds acts as the first, and then counts as the second without values.
        let is_shadowed = known[..position]
            .iter()
            .any(|&(earlier, its_arity)| earlier == keyword && its_arity != arity);
        let value = match arity {
            Arity::Flag => Some(if parsed.has(keyword) { "TRUE" } else { "FALSE" }.to_owned()),
            Arity::One => single_value(cx, &parsed, keyword, source),
            Arity::Many if is_shadowed => None,
            Arity::Many => join(parsed.values(keyword), source),
        };
        store(cx, prefix, keyword, value);
    }
    store(
        cx,
        prefix,
        "UNPARSED_ARGUMENTS",
        join(parsed.others.iter().copied(), source),
    );
    if cx.has(change::KEYWORDS_MISSING_VALUES) {
        let missing: BTreeSet<&str> = parsed.without_values().collect();
        store(
            cx,
            prefix,
            "KEYWORDS_MISSING_VALUES",
            join(missing.into_iter(), Source::Lists),
        );
    }
}

fn single_value(
    cx: &Interpreter,
    parsed: &Keywords,
    keyword: &str,
    source: Source,
) -> Option<String> {
    let value = parsed.value(keyword).unwrap_or_default();
    let is_kept = !value.is_empty()
        || (source == Source::Function
            && parsed.has(keyword)
            && cx.is_new_or_warn(
                policy::EMPTY_KEYWORD_VALUE,
                &format!("{keyword} has an empty value or none, so its variable is unset."),
            ));
    is_kept.then(|| value.to_owned())
}

fn join<'a>(values: impl Iterator<Item = &'a str>, source: Source) -> Option<String> {
    let escape = |value: &str| {
        if source == Source::Function {
            value.replace(';', "\\;")
        } else {
            value.to_owned()
        }
    };
    values.map(escape).reduce(|list, value| list + ";" + &value)
}

fn store(cx: &mut Interpreter, prefix: &str, keyword: &str, value: Option<String>) {
    let name = [prefix, "_", keyword].concat();
    match value {
        Some(value) => cx.set(&name, value),
        None => cx.unset(&name),
    }
}
