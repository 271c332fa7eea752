//! Whether another order of the same items makes another build.

use super::Sides;
use crate::project::{Aspect, is_path, paths};
use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};
use std::sync::{Arc, LazyLock, Mutex, PoisonError};

/// The first two items that have changed places where that matters, in each side's order.
pub(super) fn flip(
    aspect: Aspect,
    lists: [&[String]; 2],
    sides: Sides<'_>,
) -> Option<[Vec<String>; 2]> {
    let locate = |item: &str| sides[1].places.locate(item);
    let matters = |a: &str, b: &str| match aspect {
        Aspect::Includes | Aspect::LinkDirectories => may_hide(&locate(a), &locate(b)),
        Aspect::Links if is_path(a) && is_path(b) => {
            let is_archive = |it: &str| it.ends_with(".a") || it.ends_with(".lib");
            // The project's own libraries are not built yet.
            match [a, b].iter().any(|it| it.starts_with("$BUILD")) {
                true => is_archive(a) && is_archive(b),
                false => symbols_meet([a, b].map(|it| (symbols(locate(it)), is_archive(it)))),
            }
        }
        // An option of the linker's own may apply to what follows it.
        Aspect::Links => {
            [a, b].iter().any(|it| it.starts_with("-Wl,"))
                && [a, b].iter().any(|it| !it.starts_with("-Wl,"))
        }
        Aspect::CompileOptions | Aspect::LinkOptions | Aspect::Defines => switch(a) == switch(b),
        _ => false,
    };
    use Aspect::{CompileOptions, Defines, Includes, LinkDirectories, LinkOptions, Links};
    let is_ordered = matches!(
        aspect,
        Includes | LinkDirectories | Links | CompileOptions | LinkOptions | Defines
    );
    if lists[0] == lists[1] || !is_ordered {
        return None;
    }
    let later: HashMap<_, _> = lists[1].iter().zip(0..).collect();
    let common = Vec::from_iter(
        lists[0]
            .iter()
            .filter_map(|item| Some((item, *later.get(item)?))),
    );
    common.iter().enumerate().find_map(|(at, &(a, place))| {
        let mut overtaking = common[at + 1..]
            .iter()
            .filter(|(_, other): &&(_, usize)| *other < place);
        let &(b, _) = overtaking.find(|(b, _)| matters(a, b))?;
        Some([vec![a.clone(), b.clone()], vec![b.clone(), a.clone()]])
    })
}

/// What an option sets, so that the later of two overrides the earlier.
fn switch(option: &str) -> String {
    let name = option
        .trim_start_matches("-U")
        .split(['=', ' '])
        .next()
        .unwrap_or(option)
        .replacen("no-", "", 1);
    paths::unversioned(if name.starts_with("-O") { "-O" } else { &name }).to_owned()
}

/// Whether a file in one directory has the name of one in the other. A directory with nothing in it yet may get any.
fn may_hide(a: &Path, b: &Path) -> bool {
    let is_empty = |directory: &Path| {
        directory
            .read_dir()
            .map_or(true, |mut it| it.next().is_none())
    };
    is_empty(a) || is_empty(b) || share_a_file(a, b, 8)
}

fn share_a_file(a: &Path, b: &Path, depth: usize) -> bool {
    a.read_dir().into_iter().flatten().flatten().any(|entry| {
        let (own, other) = (entry.path(), b.join(entry.file_name()));
        match other.is_dir() {
            true => depth > 0 && share_a_file(&own, &other, depth - 1),
            false => other.exists() && own.canonicalize().ok() != other.canonicalize().ok(),
        }
    })
}

#[derive(Default)]
struct Symbols {
    defined: HashSet<String>,
    undefined: HashSet<String>,
}

/// Whether both define a symbol, or one needs a symbol of the other and that is an archive. Unknown ones may.
fn symbols_meet(libraries: [(Option<Arc<Symbols>>, bool); 2]) -> bool {
    let [(Some(a), is_a_archive), (Some(b), is_b_archive)] = libraries else {
        return true;
    };
    !a.defined.is_disjoint(&b.defined)
        || (is_b_archive && !a.undefined.is_disjoint(&b.defined))
        || (is_a_archive && !b.undefined.is_disjoint(&a.defined))
}

/// What `nm` tells of a library.
fn symbols(library: PathBuf) -> Option<Arc<Symbols>> {
    static KNOWN: LazyLock<Mutex<HashMap<PathBuf, Option<Arc<Symbols>>>>> =
        LazyLock::new(Mutex::default);
    let ask = |library: &PathBuf| {
        // A library is known by its major version, which need not be the name of a file.
        let siblings = library.parent()?.read_dir().ok()?.flatten();
        let mut files = std::iter::once(library.clone()).chain(siblings.map(|it| it.path()));
        let library = &files.find(|it| it.is_file() && paths::identity(it) == *library)?;
        // The C library's parts are scripts for the linker, which name what is linked in any case.
        if library.metadata().ok()?.len() < 1024 && crate::text::read(library).contains("GROUP") {
            return Some(Arc::default());
        }
        let which = if library.to_string_lossy().contains(".so") {
            "-D"
        } else {
            "-g"
        };
        let listing = duct::cmd!("nm", "-P", which, library)
            .stderr_null()
            .read()
            .ok()?;
        let mut symbols = Symbols::default();
        for line in listing.lines() {
            match line.split(' ').collect::<Vec<_>>()[..] {
                // Every library has the linker's own marks.
                ["_init" | "_fini" | "_end" | "_edata" | "__bss_start", ..] => {}
                [name, "U", ..] => _ = symbols.undefined.insert(name.split('@').next()?.to_owned()),
                [name, "T" | "D" | "B" | "R", ..] => {
                    _ = symbols.defined.insert(name.split('@').next()?.to_owned())
                }
                _ => {}
            }
        }
        Some(Arc::new(symbols))
    };
    let mut known = KNOWN.lock().unwrap_or_else(PoisonError::into_inner);
    known.entry(library).or_insert_with_key(ask).clone()
}
