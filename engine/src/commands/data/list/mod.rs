//! `list`: the table of subcommands, and those that read or edit by position and value.

mod callback;
mod select;
mod sort;
mod transform;

use std::borrow::Cow;

use rustc_hash::FxHashSet;

use super::arguments::{
    Subcommand, check_length, clipped_length, dispatch, fail, join_checked, leading_integer, usage,
    whole_integer,
};
use super::string::append_text;
use crate::lang::{Interpreter, Outcome, list};
use crate::release::{change, policy};

const SUBCOMMANDS: &[Subcommand] = &[
    ("APPEND", None, append),
    ("LENGTH", None, length),
    ("GET", None, get),
    ("FIND", None, find),
    ("REMOVE_DUPLICATES", None, remove_duplicates),
    ("REMOVE_ITEM", None, remove_item),
    ("REMOVE_AT", None, remove_at),
    ("INSERT", None, insert),
    ("REVERSE", None, reverse),
    ("SORT", None, sort::sort),
    ("FILTER", None, select::filter),
    ("JOIN", Some(change::LIST_TRANSFORM), join),
    ("SUBLIST", Some(change::LIST_TRANSFORM), sublist),
    (
        "TRANSFORM",
        Some(change::LIST_TRANSFORM),
        transform::transform,
    ),
    ("PREPEND", Some(change::LIST_ENDS), prepend),
    ("POP_BACK", Some(change::LIST_ENDS), |cx, args| {
        pop(cx, args, Vec::pop)
    }),
    ("POP_FRONT", Some(change::LIST_ENDS), |cx, args| {
        pop(cx, args, |items| {
            (!items.is_empty()).then(|| items.remove(0))
        })
    }),
];

pub(super) fn list(cx: &mut Interpreter, args: &[String]) -> Outcome {
    if let [subcommand, name, ..] = args
        && subcommand != "APPEND"
    {
        list::check_size(cx.value(name))?;
    }
    dispatch(cx, SUBCOMMANDS, args)
}

/// The items of a variable; `None` if it is undefined.
fn items_of<'a>(cx: &'a Interpreter, name: &str) -> Option<Vec<Cow<'a, str>>> {
    let mut items: Vec<_> = list::split_keeping_empty(cx.get(name)?).collect();
    if items.iter().any(|item| item.is_empty())
        && !cx.is_new_or_warn(
            policy::LIST_KEEPS_EMPTY_ITEMS,
            "The list's empty items are ignored.",
        )
    {
        items.retain(|item| !item.is_empty());
    }
    Some(items)
}

/// As [`items_of`], for work that runs code or sets variables on the way.
fn owned_items_of(cx: &Interpreter, name: &str) -> Option<Vec<String>> {
    Some(
        items_of(cx, name)?
            .into_iter()
            .map(Cow::into_owned)
            .collect(),
    )
}

/// Drops or reorders a list's items. An undefined list stays so.
fn rearrange(cx: &mut Interpreter, name: &str, change: impl FnOnce(&mut Vec<Cow<str>>)) -> Outcome {
    let Some(mut items) = items_of(cx, name) else {
        return allow_undefined(cx, name);
    };
    change(&mut items);
    cx.set(name, items.join(";"));
    Ok(())
}

fn allow_undefined(cx: &Interpreter, name: &str) -> Outcome {
    if cx.has(change::LIST_MAY_BE_UNDEFINED) {
        return Ok(());
    }
    fail(format!("The list {name} is not defined."))
}

/// As [`rearrange`], for a change that may run code.
fn edit(
    cx: &mut Interpreter,
    name: &str,
    change: impl FnOnce(&mut Interpreter, &mut Vec<String>) -> Outcome,
) -> Outcome {
    let Some(mut items) = owned_items_of(cx, name) else {
        return allow_undefined(cx, name);
    };
    change(cx, &mut items)?;
    cx.set(name, items.join(";"));
    Ok(())
}

fn index_argument(cx: &Interpreter, text: &str) -> Outcome<i64> {
    if whole_integer::<i64>(text).is_none()
        && cx.is_new_or_warn(policy::LIST_CHECKS_INDEXES, "An index is not an integer.")
    {
        return fail(format!("The index \"{text}\" is not an integer."));
    }
    Ok(leading_integer(text))
}

/// The position of an item; a negative index counts from the end.
fn position(index: i64, length: usize) -> Outcome<usize> {
    let from_start = if index < 0 {
        index.saturating_add_unsigned(length as u64)
    } else {
        index
    };
    match usize::try_from(from_start) {
        Ok(position) if position < length => Ok(position),
        _ => fail(format!(
            "The index {index} is outside a list of length {length}."
        )),
    }
}

fn positions(cx: &Interpreter, indexes: &[String], length: usize) -> Outcome<Vec<usize>> {
    if length == 0 {
        return fail("The list is empty, so no index fits.");
    }
    indexes
        .iter()
        .map(|text| position(index_argument(cx, text)?, length))
        .collect()
}

fn length(cx: &mut Interpreter, args: &[String]) -> Outcome {
    let [name, out] = args else {
        return usage("LENGTH <list> <out-var>");
    };
    let length = items_of(cx, name).map_or(0, |items| items.len());
    cx.set(out, length.to_string());
    Ok(())
}

fn get(cx: &mut Interpreter, args: &[String]) -> Outcome {
    let [name, _, .., out] = args else {
        return usage("GET <list> <index>... <out-var>");
    };
    let Some(items) = items_of(cx, name) else {
        cx.set(out, "NOTFOUND");
        return Ok(());
    };
    let positions = positions(cx, &args[1..args.len() - 1], items.len())?;
    check_length(positions.iter().map(|&at| items[at].len()).sum())?;
    let chosen: Vec<&str> = positions.into_iter().map(|at| &*items[at]).collect();
    cx.set(out, chosen.join(";"));
    Ok(())
}

fn find(cx: &mut Interpreter, args: &[String]) -> Outcome {
    let [name, wanted, out] = args else {
        return usage("FIND <list> <value> <out-var>");
    };
    let found = items_of(cx, name).and_then(|items| items.iter().position(|item| item == wanted));
    cx.set(out, found.map_or("-1".into(), |at| at.to_string()));
    Ok(())
}

fn join(cx: &mut Interpreter, args: &[String]) -> Outcome {
    let [name, glue, out] = args else {
        return usage("JOIN <list> <glue> <out-var>");
    };
    let items = items_of(cx, name).unwrap_or_default();
    cx.set(out, join_checked(&items, glue)?);
    Ok(())
}

fn sublist(cx: &mut Interpreter, args: &[String]) -> Outcome {
    let [name, begin, length, out] = args else {
        return usage("SUBLIST <list> <begin> <length> <out-var>");
    };
    let mut items = items_of(cx, name).unwrap_or_default();
    if !items.is_empty() {
        let (begin, length) = (index_argument(cx, begin)?, index_argument(cx, length)?);
        if begin < 0 {
            return fail(format!("The start {begin} is negative."));
        }
        items.drain(..position(begin, items.len())?);
        items.truncate(clipped_length(length, items.len())?);
    }
    cx.set(out, items.join(";"));
    Ok(())
}

fn append(cx: &mut Interpreter, args: &[String]) -> Outcome {
    let [name, items @ ..] = args else {
        return usage("APPEND <list> <item>...");
    };
    if !items.is_empty() {
        if !cx.value(name).is_empty() {
            append_text(cx, name, ";")?;
        }
        append_text(cx, name, &items.join(";"))?;
    }
    Ok(())
}

fn prepend(cx: &mut Interpreter, args: &[String]) -> Outcome {
    let [name, items @ ..] = args else {
        return usage("PREPEND <list> <item>...");
    };
    if !items.is_empty() {
        let old = cx.value(name);
        check_length(old.len())?;
        cx.set(
            name,
            [
                items.join(";").as_str(),
                if old.is_empty() { "" } else { ";" },
                old,
            ]
            .concat(),
        );
    }
    Ok(())
}

fn insert(cx: &mut Interpreter, args: &[String]) -> Outcome {
    let [name, index, _, ..] = args else {
        return usage("INSERT <list> <index> <item>...");
    };
    let index = index_argument(cx, index)?;
    let mut items = items_of(cx, name).unwrap_or_default();
    let is_end = usize::try_from(index) == Ok(items.len())
        && (index == 0 || cx.has(change::LIST_INSERT_AT_END));
    let at = if is_end {
        items.len()
    } else {
        position(index, items.len())?
    };
    items.splice(at..at, args[2..].iter().map(Cow::from));
    let joined = items.join(";");
    check_length(joined.len())?;
    cx.set(name, joined);
    Ok(())
}

fn pop(
    cx: &mut Interpreter,
    args: &[String],
    take: fn(&mut Vec<String>) -> Option<String>,
) -> Outcome {
    let [name, outs @ ..] = args else {
        return usage("POP_BACK|POP_FRONT <list> <out-var>...");
    };
    let mut items = owned_items_of(cx, name).unwrap_or_default();
    let had_items = !items.is_empty();
    if outs.is_empty() {
        take(&mut items);
    }
    for out in outs {
        match take(&mut items) {
            Some(item) => cx.set(out, item),
            None => cx.unset(out),
        }
    }
    if had_items {
        cx.set(name, items.join(";"));
    }
    Ok(())
}

fn remove_item(cx: &mut Interpreter, args: &[String]) -> Outcome {
    match args {
        [_] if cx.has(change::LIST_REMOVES_NOTHING) => Ok(()),
        [] | [_] => usage("REMOVE_ITEM <list> <value>..."),
        [name, unwanted @ ..] => rearrange(cx, name, |items| {
            let unwanted: FxHashSet<&str> = unwanted.iter().map(String::as_str).collect();
            items.retain(|item| !unwanted.contains(&**item));
        }),
    }
}

fn remove_at(cx: &mut Interpreter, args: &[String]) -> Outcome {
    let [name, _, ..] = args else {
        return usage("REMOVE_AT <list> <index>...");
    };
    let items = items_of(cx, name).unwrap_or_default();
    let unwanted: FxHashSet<usize> = positions(cx, &args[1..], items.len())?
        .into_iter()
        .collect();
    let kept = items
        .into_iter()
        .enumerate()
        .filter(|(at, _)| !unwanted.contains(at));
    cx.set(
        name,
        kept.map(|(_, item)| item).collect::<Vec<_>>().join(";"),
    );
    Ok(())
}

fn remove_duplicates(cx: &mut Interpreter, args: &[String]) -> Outcome {
    let [name] = args else {
        return usage("REMOVE_DUPLICATES <list>");
    };
    rearrange(cx, name, |items| {
        let mut seen = FxHashSet::default();
        items.retain(|item| seen.insert(item.clone()));
    })
}

fn reverse(cx: &mut Interpreter, args: &[String]) -> Outcome {
    let [name] = args else {
        return usage("REVERSE <list>");
    };
    rearrange(cx, name, |items| items.reverse())
}
