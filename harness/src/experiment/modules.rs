//! CMake's own modules as suspects: one side is configured with the other release's copy.

use super::lab::Edit;
use super::suspect::{Inquiry, Suspect, insert};
use super::{evidence, manuals};
use crate::comparison::About;
use crate::plan::script::quote;
use crate::project::{BORROW_MODULES, Topic, is_bundled};
use crate::releases::{self, System};
use crate::text::read;
use indexmap::{IndexMap, IndexSet};
use std::path::PathBuf;

/// The find modules that the lookup runs on either side, its own first.
pub(super) fn of_lookup(inquiry: &Inquiry<'_>) -> Vec<Suspect> {
    let answers = [inquiry.varied, inquiry.fixed()]
        .into_iter()
        .flat_map(|side| inquiry.lookups(side))
        .map(|it| &it.answer);
    let files = answers
        .flat_map(|it| it.module.iter().chain(&it.inner_modules))
        .filter(|it| is_bundled(it));
    let names = IndexSet::<_>::from_iter(
        files.filter_map(|it| it.rsplit('/').next()?.strip_suffix(".cmake")),
    );
    let is_pkg_config = inquiry
        .change
        .dependency(inquiry.seen)
        .is_some_and(|it| it.kind.is_pkg_config());
    let reload = || inquiry.before_call(&format!("{BORROW_MODULES}\ninclude(FindPkgConfig)"));
    let own = names
        .into_iter()
        .map(|name| (name, inquiry.before_call(BORROW_MODULES)));
    suspects(
        inquiry,
        own.chain(is_pkg_config.then(|| ("FindPkgConfig", reload()))),
    )
}

/// The modules that the project includes, and the find modules of its other lookups.
pub(super) fn included(inquiry: &Inquiry<'_>) -> Vec<Suspect> {
    let mut modules: IndexMap<String, Vec<Edit>> = IndexMap::new();
    let lookups = inquiry.seen[inquiry.varied].lookups.iter();
    let lookups =
        lookups.filter(|it| it.answer.is_from_bundled_module() && it.place.is_in_project());
    let found = lookups.map(|it| (format!("Find{}", it.name), it.place.clone()));
    for (name, place) in inquiry.project.includes().into_iter().chain(found) {
        modules
            .entry(name)
            .or_default()
            .push(insert(&place, BORROW_MODULES));
    }
    suspects(
        inquiry,
        modules
            .iter()
            .map(|(name, edits)| (name.as_str(), edits.clone())),
    )
}

/// Each module comes with the edits that put the borrowed ones on the module path.
fn suspects<'a>(
    inquiry: &Inquiry<'_>,
    modules: impl Iterator<Item = (&'a str, Vec<Edit>)>,
) -> Vec<Suspect> {
    let (Some(cmake), Some(lender)) = (inquiry.cmake(inquiry.varied), lender(inquiry)) else {
        return Vec::new();
    };
    let variables = inquiry
        .change
        .deltas
        .iter()
        .filter_map(|delta| match &delta.about {
            About::Fact(Topic::Variable(name)) | About::Target(name) => Some(name.as_str()),
            _ => None,
        });
    let loads_config =
        [0, 1].map(|side| inquiry.lookups(side).any(|it| it.answer.config.is_some()));
    let words =
        Vec::from_iter(variables.chain((loads_config[0] != loads_config[1]).then_some("onfig")));
    let suspect = |(name, mut edits): (&str, Vec<Edit>)| {
        let file = format!("Modules/{name}.cmake");
        let (own, borrowed) = (cmake.data_dir.as_ref()?.join(&file), lender.join(&file));
        // A module may be a few lines that include the real one.
        let is_same = || inquiry.name().is_none() && read(&own) == read(&borrowed);
        if !borrowed.is_file() || is_same() {
            return None;
        }
        edits.push(Edit::Module(borrowed));
        let mut see =
            manuals::release_notes(cmake, &inquiry.seen[inquiry.fixed()].release, name, &words);
        see.extend(bisect_command(inquiry).map(|it| format!("the exact release: {it}")));
        Some(Suspect {
            see,
            ..Suspect::new(name, evidence::of_module(inquiry, name), edits)
        })
    };
    modules.filter_map(suspect).collect()
}

/// The data directory of the other side's release. That of a lock serves if it has been fetched.
fn lender(inquiry: &Inquiry<'_>) -> Option<PathBuf> {
    let fetched = || {
        let spec = inquiry.seen[inquiry.fixed()]
            .release
            .to_string()
            .parse()
            .ok()?;
        releases::is_fetched(&spec, System::host())
            .then(|| releases::resolve(&[spec], System::host()).ok()?.pop())?
    };
    let lender = inquiry
        .cmake(inquiry.fixed())
        .cloned()
        .or_else(fetched)?
        .data_dir;
    lender.filter(|it| {
        Some(it)
            != inquiry
                .cmake(inquiry.varied)
                .and_then(|it| it.data_dir.as_ref())
    })
}

fn bisect_command(inquiry: &Inquiry<'_>) -> Option<String> {
    let (spec, case) = (
        &inquiry.contrast.spec,
        &inquiry.contrast.sides[1].runner.as_ref()?.case,
    );
    let [from, to] = [inquiry.fixed(), inquiry.varied].map(|side| &inquiry.seen[side].release);
    let range = format!("{}..{}", from.min(to), from.max(to));
    let directory = spec.shown_directory();
    let mut words = vec![
        "cmconform",
        "bisect",
        "--project",
        &directory,
        "--cmake",
        &range,
    ];
    words.extend(spec.preset.iter().flat_map(|name| ["--preset", name]));
    let cache = case
        .setup
        .cache
        .iter()
        .map(|(name, values)| format!("-D{name}={}", values.join(";")));
    let given = cache.chain(
        spec.arguments
            .iter()
            .chain(&spec.variation.arguments)
            .cloned(),
    );
    let given = Option::<Vec<_>>::from_iter(given.map(|it| inquiry.revealed(&it)))?;
    words.extend(
        (!given.is_empty())
            .then_some("--")
            .into_iter()
            .chain(given.iter().map(String::as_str)),
    );
    (from != to).then(|| Vec::from_iter(words.into_iter().map(quote)).join(" "))
}
