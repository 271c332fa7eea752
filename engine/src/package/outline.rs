//! Ruling out a prefix without walking its layouts.
//!
//! Every layout starts with directories that are the same for all packages, such as `lib/cmake`.
//! What comes next, a directory or the config file itself, starts with the package's name. So the
//! listings of those few directories, a prefix's outline, tell whether it is worth a walk.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::Request;
use super::layout::PLAIN_STARTS;
use super::walk::{Directory, Walker};
use crate::files::Listing;
use crate::lang::Interpreter;

#[derive(Clone, Default)]
struct Outlines {
    files_generation: u64,
    libraries: Vec<String>,
    by_prefix: FxHashMap<String, Vec<Rc<Listing>>>,
}

/// Whether all that the call could accept starts with the package's name, as a listing spells it.
pub(super) fn applies_to(request: &Request) -> bool {
    let is_plain = |byte: u8| byte.is_ascii_alphanumeric() || b"_-+.".contains(&byte);
    (request.file_names().iter()).all(|name| name.bytes().all(is_plain))
        && request.configs.is_empty()
        && request.options.suffixes.is_empty()
}

pub(super) fn rules_out(cx: &mut Interpreter, walker: &Walker, prefix: &str) -> bool {
    let generation = cx.files.generation();
    let known = cx.state_mut::<Outlines>();
    if (known.files_generation, &known.libraries) != (generation, &walker.libraries) {
        known.by_prefix.clear();
        (known.files_generation, known.libraries) = (generation, walker.libraries.clone());
    }
    if let Some(outline) = known.by_prefix.get(prefix) {
        return !outline.iter().any(|listing| walker.may_lead_on(listing));
    }
    let starts = (PLAIN_STARTS.iter()).flat_map(|start| walker.fitting(cx, prefix, start));
    let dead_end = |start: Directory| {
        start
            .listing(cx)
            .filter(|listing| !walker.may_lead_on(listing))
    };
    let Some(outline) = starts.map(dead_end).collect() else {
        return false;
    };
    (cx.state_mut::<Outlines>().by_prefix).insert(prefix.to_owned(), outline);
    true
}
