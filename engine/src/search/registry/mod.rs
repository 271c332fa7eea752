//! Reading the Windows registry: queries inside `HINTS` and `PATHS`, and the views they use.

mod host_query;
mod query;

pub(crate) use host_query::host_query;
use query::{Query, Syntax};

use super::Category;
use super::options::pointer_size;
use crate::files::{RegistryKey, RegistryValue};
use crate::host::RegistryView;
use crate::lang::Interpreter;
use crate::os::Os;
use crate::release::{change, policy};

/// A value may hold another query, or itself; past this many, the directory is given up.
const MAX_QUERIES: usize = 100;

/// The value of `REGISTRY_VIEW`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum View {
    Only(RegistryView),
    First(RegistryView),
    Target,
    Both,
}

impl View {
    pub(crate) const CHOICES: &str = "64, 32, 64_32, 32_64, HOST, TARGET or BOTH";

    /// Every host is taken to be 64-bit.
    pub(crate) fn parse(word: &str) -> Option<Self> {
        Some(match word {
            "64" | "HOST" => Self::Only(RegistryView::Bits64),
            "32" => Self::Only(RegistryView::Bits32),
            "64_32" => Self::First(RegistryView::Bits64),
            "32_64" => Self::First(RegistryView::Bits32),
            "TARGET" => Self::Target,
            "BOTH" => Self::Both,
            _ => return None,
        })
    }

    /// A program of either width will run, so programs are sought in both views.
    pub(super) fn default_for(cx: &Interpreter, category: Category) -> Self {
        let width = if pointer_size(cx) == Some(8) {
            RegistryView::Bits64
        } else {
            RegistryView::Bits32
        };
        match (
            cx.is_new(policy::REGISTRY_VIEW_DEFAULTS),
            category == Category::Program,
        ) {
            (true, true) => Self::Both,
            (true, false) => Self::Target,
            (false, true) => Self::First(width),
            (false, false) => Self::Only(width),
        }
    }

    fn in_order(self, cx: &Interpreter) -> &'static [RegistryView] {
        use RegistryView::{Bits32, Bits64};
        let target = if pointer_size(cx) == Some(4) {
            Bits32
        } else {
            Bits64
        };
        match self {
            Self::Only(Bits64) => &[Bits64],
            Self::Only(Bits32) => &[Bits32],
            Self::First(Bits64) => &[Bits64, Bits32],
            Self::First(Bits32) => &[Bits32, Bits64],
            Self::Target => Self::Only(target).in_order(cx),
            Self::Both => Self::First(target).in_order(cx),
        }
    }
}

/// The directories that one argument of `HINTS` or `PATHS` stands for: one for each view.
pub(super) fn expand(cx: &Interpreter, argument: &str, view: View) -> Vec<String> {
    let syntax = if cx.has(change::REGISTRY_VIEW) {
        Syntax::Full
    } else {
        Syntax::Early
    };
    if Query::find(argument, syntax).is_none() {
        return vec![argument.to_owned()];
    }
    if syntax == Syntax::Full && cx.os() != Os::Windows {
        return Vec::new();
    }
    view.in_order(cx)
        .iter()
        .filter_map(|&view| substitute(cx, argument, syntax, view))
        .collect()
}

/// For `get_filename_component`: the early syntax, in the target's view or else in the other.
pub(crate) fn expand_in_file_name(cx: &Interpreter, path: &str) -> String {
    let mut views = [RegistryView::Bits32, RegistryView::Bits64];
    if pointer_size(cx) == Some(8) {
        views.reverse();
    }
    let mut results = views
        .into_iter()
        .filter_map(|view| substitute(cx, path, Syntax::Early, view));
    let found = results.clone().find(|result| !result.contains("/registry"));
    found
        .or_else(|| results.next())
        .unwrap_or_else(|| path.to_owned())
}

fn substitute(
    cx: &Interpreter,
    argument: &str,
    syntax: Syntax,
    view: RegistryView,
) -> Option<String> {
    let mut directory = argument.to_owned();
    for _ in 0..MAX_QUERIES {
        let Some(query) = Query::find(&directory, syntax) else {
            return Some(directory);
        };
        let value = query.hive.and_then(|hive| {
            let key = RegistryKey::new(hive, &query.key, view);
            cx.files.registry_value(&key, &query.name).ok()
        });
        let replacement = match (value, syntax) {
            (Some(RegistryValue::Number(_)), Syntax::Early) => None,
            (value, _) => value.and_then(|value| scalar_text(cx, &value)),
        };
        let failure = if syntax == Syntax::Full {
            "/REGISTRY-NOTFOUND"
        } else {
            "/registry"
        };
        directory.replace_range(query.span, replacement.as_deref().unwrap_or(failure));
    }
    None
}

/// `None` for lists and binary data.
fn scalar_text(cx: &Interpreter, value: &RegistryValue) -> Option<String> {
    match value {
        RegistryValue::String(string) => Some(string.clone()),
        RegistryValue::Expandable(string) => Some(expand_environment(cx, string)),
        RegistryValue::Number(number) => Some(number.to_string()),
        RegistryValue::Strings(_) | RegistryValue::Binary => None,
    }
}

/// Replaces each `%NAME%` that is set, and leaves the others.
fn expand_environment(cx: &Interpreter, mut rest: &str) -> String {
    let mut expanded = String::new();
    while let Some((before, after)) = rest.split_once('%') {
        let known = after
            .split_once('%')
            .and_then(|(name, following)| Some((cx.environment.get(name)?, following)));
        let (value, following) = known.unwrap_or(("%", after));
        expanded.extend([before, value]);
        rest = following;
    }
    expanded + rest
}
