//! Copies touched paths into a case's tree: links as links, and files empty unless they were read.

use super::mover::Mover;
use super::recorder::Touched;
use crate::case::{Entry, Tree};
use cmfind::host::{Access, Host, NativeHost};
use std::collections::BTreeMap;
use std::path::{Component, Path, PathBuf};

const MOST_LINKS: usize = 40;

/// By real path.
type Copies = BTreeMap<PathBuf, Entry>;

/// Where the files below a root path go. CMake puts the root before paths that have moved below `$ROOT` themselves.
pub(super) struct Rooting<'a> {
    pub roots: &'a [String],
    /// The directories that the case names. What is reached through one of them goes where it leads below the root.
    pub named: Vec<String>,
    /// Whether such a file stays in its plain place as well, for the sake of others that name it.
    pub keeps_both: bool,
}

/// Paths start with `$ROOT`.
pub(super) fn mirror(touched: &Touched, rooting: &Rooting<'_>, mover: &Mover) -> Tree {
    let mut copies = Copies::new();
    for (path, text) in &touched.paths {
        let Some(real) = resolve(PathBuf::new(), path, &mut copies, &mut { MOST_LINKS }) else {
            continue;
        };
        let entry = if real.is_dir() {
            Entry::Directory
        } else if real.is_file() && (text.is_some() || !copies.contains_key(&real)) {
            let executable = NativeHost::new()
                .allows(&real, Access::Execute)
                .then_some(true);
            Entry::File {
                content: text.clone().unwrap_or_default(),
                executable,
            }
        } else {
            continue;
        };
        copies.insert(real, entry);
    }
    let mut tree = Tree::new();
    let mut copies = copies
        .into_iter()
        .filter(|(path, _)| path.parent().is_some())
        .peekable();
    while let Some((path, entry)) = copies.next() {
        // A directory comes with what is in it.
        if copies
            .peek()
            .is_some_and(|(next, _)| next.starts_with(&path))
        {
            continue;
        }
        let slash = if entry == Entry::Directory { "/" } else { "" };
        let moved = |path: &Path| mover.path(&path.to_string_lossy());
        let rerooted = rooting
            .roots
            .iter()
            .filter(|root| *root != "/")
            .filter_map(|root| {
                let below = Path::new("/").join(path.strip_prefix(root).ok()?);
                let is_named = |place: &Path| {
                    rooting
                        .named
                        .iter()
                        .any(|it| it != "/" && place.starts_with(it))
                };
                let is_direct = rooting.named.iter().any(|it| {
                    it != root && Path::new(it).starts_with(root) && path.starts_with(it)
                });
                (is_named(&below) && (rooting.keeps_both || !is_direct)).then(|| {
                    format!(
                        "{}/{}",
                        mover.path(root.trim_end_matches('/')),
                        moved(&below)
                    )
                })
            });
        let mut places = Vec::from_iter(rerooted);
        if places.is_empty() || rooting.keeps_both {
            places.insert(0, moved(&path));
        }
        tree.extend(places.into_iter().map(|key| (key + slash, entry.clone())));
    }
    tree
}

/// Walks `path` from `at`, copying each link on the way. `None` means that links go in a circle.
fn resolve(
    mut at: PathBuf,
    path: &Path,
    copies: &mut Copies,
    links_left: &mut usize,
) -> Option<PathBuf> {
    for component in path.components() {
        match component {
            Component::CurDir => continue,
            Component::ParentDir => drop(at.pop()),
            other => at.push(other),
        }
        if let Ok(target) = at.read_link() {
            *links_left = links_left.checked_sub(1)?;
            let link = at.clone();
            at.pop();
            at = resolve(at, &target, copies, links_left)?;
            // Only a link that stays below its own directory survives any move.
            let stays = target
                .components()
                .all(|part| matches!(part, Component::Normal(_) | Component::CurDir));
            let target = if stays { &target } else { &at };
            copies.insert(link, Entry::Link(target.to_string_lossy().into_owned()));
        }
    }
    Some(at)
}
