//! For `--explain`: config files that exist but were not the answer. It runs none of them.

use std::collections::BTreeSet;

use super::candidate::Considered;
use super::layout::{self, Layout};
use super::locate::{self, ConfigName, Pass};
use super::walk::Walker;
use super::{Request, prefixes};
use crate::lang::{Interpreter, list};
use crate::path;
use crate::search::{Ignored, Options, Place, RootMode, Step};

/// From `<prefix>/lib/<arch>/cmake/<name>/<file>` up to the prefix.
const MOST_LEVELS_UP: usize = 5;

/// `known_directory` is what `<Pkg>_DIR` held before the call.
pub(super) fn record(
    cx: &Interpreter,
    request: &Request,
    known_directory: Option<Place>,
    considered: &[Considered],
    is_found: bool,
) {
    let mut survey = Survey {
        cx,
        request,
        configs: locate::config_names(request),
        walker: Walker::new(cx, request.file_names()),
        mentioned: BTreeSet::new(),
    };
    for Considered {
        file, objection, ..
    } in considered
    {
        match objection {
            Some(objection) if !is_found => {
                survey.mention(file, &format!("was turned down: {objection}"))
            }
            _ => _ = survey.is_new(file),
        }
    }
    let options = &request.options;
    let prefixes_for =
        |options: &Options| prefixes::nine_steps(cx, request, options, Ignored::default());
    let prefixes = prefixes_for(options);
    let layouts: Vec<_> = Pass::in_order(options)
        .iter()
        .flat_map(|pass| pass.layouts(cx, request))
        .collect();
    if let Some(winner) = considered.last().filter(|_| is_found) {
        survey.runners_up(&prefixes, &layouts);
        let ahead = prefixes
            .iter()
            .take_while(|prefix| !winner.file.starts_with(&prefix.path));
        let suspects: Vec<Place> = ahead
            .filter(|prefix| prefix.origin.step.is_asked_for())
            .cloned()
            .collect();
        survey.misplaced(&suspects, &layouts);
        return survey.nearly_named(suspects.iter().chain(&known_directory), &layouts);
    }
    survey.look(
        &prefixes,
        &layouts,
        "is hidden by one of the CMAKE_IGNORE_ variables",
    );
    let both = Options {
        root_mode: RootMode::Both,
        ..options.clone()
    };
    survey.look(
        &prefixes_for(&both),
        &layouts,
        "is hidden by the root mode; see CMAKE_FIND_ROOT_PATH \
        and CMAKE_FIND_ROOT_PATH_MODE_PACKAGE",
    );
    survey.look(
        &prefixes_for(&options.with_every_step()),
        &layouts,
        "is in a step that a NO_ option or a CMAKE_FIND_USE_ variable skips",
    );
    survey.misplaced(&prefixes, &layouts);
    let named = prefixes
        .iter()
        .filter(|prefix| prefix.origin.step.is_asked_for());
    survey.nearly_named(named.chain(&known_directory), &layouts);
    for directory in list::split(cx.peek("CMAKE_MODULE_PATH").unwrap_or_default()) {
        let reason = "is below CMAKE_MODULE_PATH, which is for find modules; CMAKE_PREFIX_PATH would reach it";
        survey.look_below(&path::join(&directory, ""), &layouts, reason);
    }
}

/// `lib64` and its kind, and what looks like `lib/<arch>`.
fn other_library_directories(cx: &Interpreter, prefix: &Place) -> Vec<String> {
    let listing = cx.files.list(&format!("{}lib", prefix.path));
    let architectures = listing
        .iter()
        .flat_map(|listing| listing.entries())
        .filter(|entry| entry.name.contains('-'));
    let sized = ["lib64", "lib32", "libx32"].map(String::from);
    architectures
        .map(|entry| format!("lib/{}", entry.name))
        .chain(sized)
        .collect()
}

struct Survey<'a> {
    cx: &'a Interpreter,
    request: &'a Request,
    configs: Vec<ConfigName>,
    walker: Walker<'a>,
    /// A file is mentioned for the first reason that explains it.
    mentioned: BTreeSet<String>,
}

impl Survey<'_> {
    fn runners_up(&mut self, prefixes: &[Place], layouts: &[&Layout]) {
        for prefix in prefixes {
            for (file, misspelt) in self.configs_below(&prefix.path, layouts) {
                if misspelt.is_none() && self.is_new(&file) {
                    (self.cx.explain).runner_up(&format!("{file}, from {}", prefix.origin));
                }
            }
        }
    }

    /// Files below the prefixes, but not where the search looks.
    fn misplaced(&mut self, prefixes: &[Place], layouts: &[&Layout]) {
        let tables = [
            layout::PLAIN,
            layout::FRAMEWORKS,
            layout::APP_BUNDLES,
            layout::MISTAKEN,
        ];
        let every_layout: Vec<_> = tables.into_iter().flatten().collect();
        let reason = format!(
            "is in a directory that is not searched; {}_DIR can name it",
            self.request.name
        );
        self.look(prefixes, &every_layout, &reason);
        for prefix in prefixes {
            self.walker.libraries = other_library_directories(self.cx, prefix);
            let reason = "is in a library directory that is searched only for some pointer sizes \
                and architectures, which enabling a language sets";
            self.look_below(&prefix.path, layouts, reason);
        }
        self.walker = Walker::new(self.cx, self.request.file_names());
    }

    /// Files that a setting would have reached, had it named a directory a little higher or lower.
    fn nearly_named<'p>(&mut self, named: impl Iterator<Item = &'p Place>, layouts: &[&Layout]) {
        for place in named {
            let (given, origin) = (place.directory(), &place.origin);
            let up = |directory: &&'p str| Some(path::parent(directory));
            let above = std::iter::successors(Some(given), up).take(MOST_LEVELS_UP + 1);
            let listing = self.cx.files.list(given);
            let below = (listing.iter().flat_map(|listing| listing.entries()))
                .map(|entry| path::join(given, &entry.name));
            for prefix in above.map(str::to_owned).chain(below) {
                let reason = match origin.step {
                    Step::KnownDirectory => {
                        format!("is not in {given}; {origin} must name its very directory")
                    }
                    _ => format!("has the prefix {prefix}, but {origin} names {given}"),
                };
                self.look_below(&path::join(&prefix, ""), layouts, &reason);
            }
        }
    }

    fn look(&mut self, prefixes: &[Place], layouts: &[&Layout], reason: &str) {
        for prefix in prefixes {
            self.look_below(&prefix.path, layouts, reason);
        }
    }

    /// `prefix` ends in a slash.
    fn look_below(&mut self, prefix: &str, layouts: &[&Layout], reason: &str) {
        for (file, misspelt) in self.configs_below(prefix, layouts) {
            match misspelt {
                Some(name) => self.mention(&file, &format!("differs in letter case from {name}")),
                None => self.mention(&file, reason),
            }
        }
    }

    /// Each file, and the name that it should have if its letter case is wrong.
    fn configs_below(&self, prefix: &str, layouts: &[&Layout]) -> Vec<(String, Option<String>)> {
        let mut misses = Vec::new();
        for (directory, format) in self.walker.directories(self.cx, prefix, layouts) {
            let suffixed = self
                .request
                .options
                .suffixes
                .iter()
                .filter_map(|suffix| directory.below(self.cx, suffix));
            for directory in suffixed.chain([directory.clone()]) {
                let listing = directory.listing(self.cx);
                for config in self.configs.iter().filter(|config| config.format == format) {
                    let Some(entry) = listing
                        .as_ref()
                        .and_then(|listing| listing.get_ignoring_case(&config.name))
                    else {
                        continue;
                    };
                    let misspelt = (entry.name != config.name).then(|| config.name.clone());
                    misses.push((format!("{}{}", directory.path, entry.name), misspelt));
                }
            }
        }
        misses
    }

    fn mention(&mut self, file: &str, reason: &str) {
        if self.is_new(file) {
            self.cx.explain.near_miss(&format!("{file} {reason}"));
        }
    }

    /// True once for each file that exists, however it is spelt.
    fn is_new(&mut self, file: &str) -> bool {
        let files = &self.cx.files;
        files.is_file(file)
            && (self.mentioned).insert(files.real_path(file).unwrap_or_else(|| file.into()))
    }
}
