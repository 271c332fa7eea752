//! For `--explain`: config files that exist but were not the answer. It runs none of them.

use std::collections::BTreeSet;

use super::candidate::Considered;
use super::layout::{self, Layout};
use super::locate::{self, ConfigName, Pass};
use super::walk::Walker;
use super::{Request, prefixes};
use crate::lang::Interpreter;
use crate::search::{Ignored, Options, Place, RootMode};

pub(super) fn record(cx: &Interpreter, request: &Request, considered: &[Considered]) {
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
        survey.mention(
            file,
            &format!(
                "was turned down: {}",
                objection.as_deref().unwrap_or_default()
            ),
        );
    }
    let options = &request.options;
    let prefixes_for =
        |options: &Options| prefixes::nine_steps(cx, request, options, Ignored::default());
    let prefixes = prefixes_for(options);
    let layouts: Vec<_> = Pass::in_order(options)
        .iter()
        .flat_map(|pass| pass.layouts(cx, request))
        .collect();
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
    let tables = [
        layout::PLAIN,
        layout::FRAMEWORKS,
        layout::APP_BUNDLES,
        layout::MISTAKEN,
    ];
    let every_layout: Vec<_> = tables.into_iter().flatten().collect();
    survey.look(
        &prefixes,
        &every_layout,
        &format!(
            "is in a directory that is not searched; {}_DIR can name it",
            request.name
        ),
    );
    for prefix in prefixes.iter() {
        survey.walker.libraries = other_library_directories(cx, prefix);
        let reason = "is in a library directory that is searched only for some pointer sizes \
            and architectures, which enabling a language sets";
        survey.look(std::slice::from_ref(prefix), &layouts, reason);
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
    fn look(&mut self, prefixes: &[Place], layouts: &[&Layout], reason: &str) {
        let directories: Vec<_> = prefixes
            .iter()
            .flat_map(|prefix| self.walker.directories(self.cx, &prefix.path, layouts))
            .collect();
        let mut misses = Vec::new();
        for (directory, format) in directories {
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
                    let reason = match entry.name == config.name {
                        true => reason.to_owned(),
                        false => format!("differs in letter case from {}", config.name),
                    };
                    misses.push((format!("{}{}", directory.path, entry.name), reason));
                }
            }
        }
        for (file, reason) in misses {
            self.mention(&file, &reason);
        }
    }

    fn mention(&mut self, file: &str, reason: &str) {
        let files = &self.cx.files;
        if files.is_file(file)
            && self
                .mentioned
                .insert(files.real_path(file).unwrap_or_else(|| file.into()))
        {
            self.cx.explain.near_miss(&format!("{file} {reason}"));
        }
    }
}
