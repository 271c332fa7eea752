//! `list(SORT)`.

use super::callback::Callback;
use super::edit;
use crate::commands::data::arguments::{fail, unexpected, usage};
use crate::lang::native_path;
use crate::lang::{Interpreter, Outcome};
use crate::order::natural_order;
use crate::release::change;

#[derive(Default)]
enum Method<'a> {
    #[default]
    Bytes,
    FileName,
    Natural,
    Comparator(Callback<'a>),
}

#[derive(Default)]
struct Options<'a> {
    method: Option<Method<'a>>,
    ignores_case: Option<bool>,
    is_descending: Option<bool>,
}

impl<'a> Options<'a> {
    fn parse(cx: &Interpreter, args: &'a [String]) -> Outcome<Self> {
        let mut options = Self::default();
        for pair in args.chunks(2) {
            let [keyword, value] = pair else {
                return usage("SORT <list> [COMPARE <method>] [CASE <case>] [ORDER <order>]");
            };
            let mut choose = |method| options.method.replace(method).is_some();
            let is_repeated = match (keyword.as_str(), value.as_str()) {
                _ if !cx.has(change::LIST_SORT_OPTIONS) => return unexpected(keyword),
                ("COMPARE", "STRING") => choose(Method::Bytes),
                ("COMPARE", "FILE_BASENAME") => choose(Method::FileName),
                ("COMPARE", "NATURAL") if cx.has(change::LIST_SORT_NATURAL) => {
                    choose(Method::Natural)
                }
                ("COMPARATOR", _) if cx.has(change::LIST_CALLBACKS) => {
                    choose(Method::Comparator(Callback::new(cx, value)?))
                }
                ("CASE", "SENSITIVE" | "INSENSITIVE") => options
                    .ignores_case
                    .replace(value == "INSENSITIVE")
                    .is_some(),
                ("ORDER", "ASCENDING" | "DESCENDING") => options
                    .is_descending
                    .replace(value == "DESCENDING")
                    .is_some(),
                _ => return fail(format!("SORT has no option {keyword} {value}.")),
            };
            if is_repeated {
                return fail(format!(
                    "{keyword} repeats or contradicts an earlier option."
                ));
            }
        }
        Ok(options)
    }
}

/// What an item is compared by, and the item.
type Keyed = (String, String);

pub(super) fn sort(cx: &mut Interpreter, args: &[String]) -> Outcome {
    let [name, options @ ..] = args else {
        return usage("SORT <list> ...");
    };
    let options = Options::parse(cx, options)?;
    let method = options.method.unwrap_or_default();
    let is_descending = options.is_descending == Some(true);
    edit(cx, name, |cx, items| {
        let with_key = |item: String| {
            let key = if matches!(method, Method::FileName) {
                native_path::file_name(cx, &item)
            } else {
                &item
            };
            (
                if options.ignores_case == Some(true) {
                    key.to_ascii_lowercase()
                } else {
                    key.to_owned()
                },
                item,
            )
        };
        let keyed = items.drain(..).map(with_key).collect();
        let sorted = merge_sort(keyed, &mut |a, b| {
            if is_descending {
                precedes(cx, &method, b, a)
            } else {
                precedes(cx, &method, a, b)
            }
        })?;
        items.extend(sorted.into_iter().map(|(_, item)| item));
        Ok(())
    })
}

fn precedes(cx: &mut Interpreter, method: &Method, a: &str, b: &str) -> Outcome<bool> {
    match method {
        Method::Bytes | Method::FileName => Ok(a < b),
        Method::Natural => Ok(natural_order(a, b).is_lt()),
        Method::Comparator(callback) => {
            let precedes = callback.holds(cx, &[a, b])?;
            if precedes && callback.holds(cx, &[b, a])? {
                return fail(format!(
                    "The comparator puts both \"{a}\" and \"{b}\" first."
                ));
            }
            Ok(precedes)
        }
    }
}

/// The standard sorts cannot stop at an error, and may panic if a comparator contradicts itself.
fn merge_sort(
    mut items: Vec<Keyed>,
    precedes: &mut impl FnMut(&str, &str) -> Outcome<bool>,
) -> Outcome<Vec<Keyed>> {
    if items.len() < 2 {
        return Ok(items);
    }
    let mut merged = Vec::with_capacity(items.len());
    let back = items.split_off(items.len() / 2);
    let mut front = merge_sort(items, precedes)?.into_iter().peekable();
    let mut back = merge_sort(back, precedes)?.into_iter().peekable();
    while let (Some((earlier, _)), Some((later, _))) = (front.peek(), back.peek()) {
        merged.extend(if precedes(later, earlier)? {
            back.next()
        } else {
            front.next()
        });
    }
    merged.extend(front.chain(back));
    Ok(merged)
}
