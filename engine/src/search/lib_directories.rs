//! `lib64` and its kind: the variants of a directory that `find_library` tries before it.

use super::Place;
use super::options::pointer_size;
use crate::lang::{Interpreter, value};
use crate::release::change;

/// What follows `lib` in the directories of this target, if it has such directories.
pub(super) fn qualifier(cx: &Interpreter) -> Option<&str> {
    let custom = cx.get("CMAKE_FIND_LIBRARY_CUSTOM_LIB_SUFFIX");
    if custom.is_some() && cx.has(change::CUSTOM_LIB_SUFFIX) {
        return custom;
    }
    let uses = |property: &str| {
        cx.global_properties
            .get(property)
            .is_some_and(|setting| value::is_on(setting))
    };
    let is_x32 = cx.has(change::LIBX32_DIRECTORIES)
        && cx.get("CMAKE_INTERNAL_PLATFORM_ABI") == Some("ELF X32");
    match pointer_size(cx) {
        Some(4)
            if !is_x32
                && cx.has(change::LIB32_DIRECTORIES)
                && uses("FIND_LIBRARY_USE_LIB32_PATHS") =>
        {
            Some("32")
        }
        Some(8) if uses("FIND_LIBRARY_USE_LIB64_PATHS") => Some("64"),
        _ if is_x32 && uses("FIND_LIBRARY_USE_LIBX32_PATHS") => Some("x32"),
        _ => None,
    }
}

/// Each place, preceded by those of its variants that exist.
pub(super) fn with_variants(cx: &Interpreter, places: &[Place], qualifier: &str) -> Vec<Place> {
    let mut all = Vec::new();
    for place in places {
        for path in respellings(cx, &place.path, qualifier) {
            let subdirectory = format!("{path}{qualifier}");
            let variant = is_distinct(cx, &subdirectory, &path).then(|| subdirectory + "/");
            // CMake keeps only directories that exist, which shows only where a listing would
            // take a backslash for a slash. See `found/suffix-with-backslash-and-lib64`.
            let plain = Some(path).filter(|path| !path.contains('\\') || cx.files.is_dir(path));
            all.extend(
                variant
                    .into_iter()
                    .chain(plain)
                    .map(|path| Place::new(path, place.origin.clone())),
            );
        }
    }
    all
}

/// `path` with every choice of `lib<qualifier>/` or `lib/` for each `lib/` in it, qualified first.
/// See `find_library/lib64-every-occurrence`.
fn respellings(cx: &Interpreter, path: &str, qualifier: &str) -> Vec<String> {
    let mut spellings = vec![String::new()];
    for part in path.split_inclusive("lib/") {
        let mut longer = Vec::new();
        for start in spellings {
            let plain = start + part;
            if let Some(lib) = plain.strip_suffix('/').filter(|_| part.ends_with("lib/")) {
                let qualified = format!("{lib}{qualifier}");
                longer.extend(is_distinct(cx, &qualified, lib).then(|| qualified + "/"));
            }
            longer.push(plain);
        }
        spellings = longer;
        // A path with many `lib`s would otherwise double at each; the last is the plain one.
        let plain = spellings.pop();
        spellings.retain(|spelling| cx.files.is_dir(spelling));
        spellings.truncate(MAX_SPELLINGS);
        spellings.extend(plain);
    }
    spellings
}

/// Far above any real tree, where links back to a parent can make every spelling exist.
const MAX_SPELLINGS: usize = 1024;

fn is_distinct(cx: &Interpreter, variant: &str, plain: &str) -> bool {
    let files = &cx.files;
    let is_linked = || {
        (files.is_link(variant) || files.is_link(plain))
            && files.real_path(variant) == files.real_path(plain)
    };
    files.is_dir(variant) && !(cx.has(change::LINKED_LIB_DIRECTORIES) && is_linked())
}
