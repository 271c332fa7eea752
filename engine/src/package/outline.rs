//! Ruling a prefix out at a glance, for projects that search the same prefixes again and again.
//!
//! Every layout starts with directories that are the same for all packages, such as `lib/cmake`.
//! What comes next, a directory or the config file itself, starts with the package's name. So the
//! listings of those few directories, a prefix's outline, tell whether it is worth a walk.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::layout::{Layout, Segment};
use super::walk::{Prefix, Walker};
use super::{Request, State};
use crate::files::Listing;
use crate::lang::Interpreter;

/// Which directories an outline consists of.
#[derive(Default, PartialEq, Eq)]
struct Shape {
    heads: Vec<&'static [Segment]>,
    libraries: Vec<String>,
}

/// The outlines of the prefixes that were searched in vain.
#[derive(Clone, Default)]
pub(super) struct Outlines {
    shape: Rc<Shape>,
    files_generation: u64,
    by_prefix: FxHashMap<String, Vec<Rc<Listing>>>,
}

/// One call's use of the outlines.
pub(super) struct Glance(Rc<Shape>);

impl Glance {
    /// `None` if the call may accept something that does not start with the package's name, or must
    /// tell of every place.
    pub(super) fn new(
        cx: &Interpreter,
        request: &Request,
        walker: &Walker,
        layouts: &[&Layout],
    ) -> Option<Self> {
        let is_plain = |byte: u8| byte.is_ascii_alphanumeric() || b"_-+.".contains(&byte);
        let has_plain_names = (request.file_names().iter()).all(|name| name.bytes().all(is_plain));
        let has_own_places = !request.configs.is_empty() || !request.options.suffixes.is_empty();
        if !has_plain_names || has_own_places || cx.explain.is_on() {
            return None;
        }
        let mut heads = Vec::new();
        for layout in layouts {
            let head = layout.head()?;
            if !heads.contains(&head) {
                heads.push(head);
            }
        }
        let libraries = walker.libraries.clone();
        Some(Self(Rc::new(Shape { heads, libraries })))
    }

    pub(super) fn rules_out(&self, cx: &mut Interpreter, walker: &Walker, prefix: &str) -> bool {
        let outline = self.outlines(cx).get(prefix);
        outline.is_some_and(|all| !all.iter().any(|listing| walker.may_lead_on(listing)))
    }

    /// For a prefix that was just walked, so that nothing is read anew.
    pub(super) fn remember(&self, cx: &mut Interpreter, walker: &Walker, prefix: &str) {
        let mut opened = Prefix::open(cx, prefix);
        let directories =
            (self.0.heads.iter()).flat_map(|head| walker.fitting(cx, &mut opened, head));
        let outline: Option<_> = directories.map(|directory| directory.listing(cx)).collect();
        if let Some(outline) = outline {
            self.outlines(cx).insert(prefix.to_owned(), outline);
        }
    }

    /// A version file can write files or search for a package between two uses.
    fn outlines<'c>(&self, cx: &'c mut Interpreter) -> &'c mut FxHashMap<String, Vec<Rc<Listing>>> {
        let generation = cx.files.generation();
        let known = &mut cx.state_mut::<State>().outlines;
        if known.files_generation != generation || known.shape != self.0 {
            known.by_prefix.clear();
        }
        known.files_generation = generation;
        known.shape.clone_from(&self.0);
        &mut known.by_prefix
    }
}
