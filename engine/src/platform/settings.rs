//! Small ways to set variables that the tables of defaults share.

use crate::lang::{CacheType, Interpreter, Replace};

pub(super) type Settings = &'static [(&'static str, &'static str)];

pub(super) fn set_all(cx: &mut Interpreter, settings: &[(&str, &str)]) {
    for (name, value) in settings {
        cx.set(name, *value);
    }
}

pub(super) fn set_if_undefined(cx: &mut Interpreter, name: &str, value: &str) {
    if cx.get(name).is_none() {
        cx.set(name, value);
    }
}

/// As `list(APPEND)`. Empty `items` change nothing.
pub(super) fn append(cx: &mut Interpreter, name: &str, items: &str) {
    let list = joined(cx.value(name), items);
    if !items.is_empty() {
        cx.set(name, list);
    }
}

pub(super) fn prepend(cx: &mut Interpreter, name: &str, items: &str) {
    cx.set(name, joined(items, cx.value(name)));
}

fn joined(front: &str, back: &str) -> String {
    let separator = if front.is_empty() || back.is_empty() {
        ""
    } else {
        ";"
    };
    format!("{front}{separator}{back}")
}

/// As `set(CACHE)` without `FORCE`.
pub(super) fn offer_in_cache(
    cx: &mut Interpreter,
    name: &str,
    value: &str,
    kind: CacheType,
    help: &str,
) {
    let is_taken = (cx.cache.get(name)).is_some_and(|old| old.kind != CacheType::Uninitialized);
    if !is_taken {
        cx.define_in_cache(name, value.to_owned(), kind, help, Replace::NotCommandLine);
    }
}

pub(super) fn set_global_property(cx: &mut Interpreter, name: &str, value: &str) {
    cx.global_properties
        .insert(name.to_owned(), value.to_owned());
}

/// An environment variable; empty if unset.
pub(super) fn environment(cx: &Interpreter, name: &str) -> String {
    cx.environment.get(name).unwrap_or_default().to_owned()
}

/// Makes a variable defined, keeping any value that a toolchain file gave it.
pub(super) fn define(cx: &mut Interpreter, name: &str) {
    cx.set(name, cx.value(name).to_owned());
}
