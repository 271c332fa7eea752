//! After a search, what exists and was nearly the answer. Only `--explain` asks.

use rustc_hash::FxHashSet;

use super::arguments::{Kind, Request};
use super::library_names::Affixes;
use super::program;
use crate::host::Access;
use crate::lang::Interpreter;
use crate::path;
use crate::search::{Ignored, Options, Place, Preference, RootMode, seven_steps};

pub(super) fn record(
    cx: &Interpreter,
    request: &Request,
    searched: &[Place],
    result: Option<&str>,
) {
    let mut survey = Survey {
        cx,
        request,
        file_names: file_names(cx, request),
        mentioned: FxHashSet::default(),
    };
    let suspects = match result {
        Some(result) => survey.rivals(searched, result),
        None => {
            survey.hidden_by_settings(searched);
            searched.iter().collect()
        }
    };
    for place in suspects {
        survey.other_style(place);
        survey.similar_names(place);
        survey.nearby_directories(place, searched);
    }
}

fn file_names(cx: &Interpreter, request: &Request) -> Vec<String> {
    match request.kind {
        Kind::File | Kind::Path => request.names.clone(),
        Kind::Program => request
            .names
            .iter()
            .flat_map(|name| program::file_names(cx, name))
            .collect(),
        Kind::Library => {
            let affixes = Affixes::read(cx);
            request
                .names
                .iter()
                .flat_map(|name| affixes.complete(name).file_names())
                .collect()
        }
    }
}

struct Survey<'a> {
    cx: &'a Interpreter,
    request: &'a Request,
    file_names: Vec<String>,
    mentioned: FxHashSet<String>,
}

impl Survey<'_> {
    fn mention(&mut self, file: String, why: &str) {
        if self.cx.files.exists(&file) && self.is_new(&file) {
            self.cx.explain.near_miss(&format!("{file} {why}"));
        }
    }

    /// True once for each file, through whichever link its directory is reached.
    fn is_new(&mut self, file: &str) -> bool {
        let directory = self.cx.files.real_path(path::parent(file));
        let real = directory.map(|directory| path::join(&directory, path::file_name(file)));
        (self.mentioned).insert(real.unwrap_or_else(|| file.to_owned()))
    }

    fn mention_files_in(&mut self, directory: &str, why: &str) {
        for name in self.file_names.clone() {
            self.mention(path::join(directory, &name), why);
        }
    }

    /// Names the other files that would have done. The result is the places that someone asked
    /// for ahead of the winner's, and so expected to hold it.
    fn rivals<'p>(&mut self, searched: &'p [Place], result: &str) -> Vec<&'p Place> {
        let (cx, kind) = (self.cx, self.request.kind);
        let will_do = |file: &String| match kind {
            Kind::Program => cx.files.is_file(file) && cx.files.allows(file, Access::Execute),
            _ => cx.files.exists(file),
        };
        let mut present = Vec::new();
        for (at, place) in searched.iter().enumerate() {
            let files = self
                .file_names
                .iter()
                .map(|name| path::join(&place.path, name));
            for file in files.filter(|file| will_do(file) && !cx.explain.has_rejected(file)) {
                let answer = if kind == Kind::Path {
                    &place.path
                } else {
                    &file
                };
                present.push((at, cx.files.real_path(answer), file));
            }
        }
        let real = cx.files.real_path(result);
        let Some(&(winner, ..)) = present.iter().find(|(_, answer, _)| *answer == real) else {
            return Vec::new();
        };
        // Another directory says more than another name in the same one.
        let mut places = FxHashSet::from_iter([winner]);
        let (mut present, neighbours): (Vec<_>, Vec<_>) =
            present.into_iter().partition(|(at, ..)| places.insert(*at));
        present.extend(neighbours);
        let mut seen = FxHashSet::from_iter([real]);
        for (at, answer, file) in present {
            if seen.insert(answer) {
                let why = match at < winner && self.request.names.len() > 1 {
                    true => ": its directory comes first, but its name later; see NAMES_PER_DIR",
                    false => "",
                };
                (cx.explain).runner_up(&format!("{file}, from {}{why}", searched[at].origin));
            }
            self.is_new(&file);
        }
        let is_suspect = |place: &&Place| {
            place.origin.step.is_asked_for() && place.origin != searched[winner].origin
        };
        searched[..winner].iter().filter(is_suspect).collect()
    }

    /// Repeats the search with one setting at a time relaxed.
    fn hidden_by_settings(&mut self, searched: &[Place]) {
        let (cx, options) = (self.cx, &self.request.options);
        let mode_variable = RootMode::variable(options.category);
        let rooting = match options.root_mode {
            RootMode::Only => {
                format!("is outside every root, and the root mode is ONLY (see {mode_variable})")
            }
            _ => format!("is under a root, and the root mode is NEVER (see {mode_variable})"),
        };
        let relaxations = [
            (
                options.clone(),
                Ignored::default(),
                "is hidden by CMAKE_IGNORE_PATH, CMAKE_IGNORE_PREFIX_PATH or their SYSTEM twins",
            ),
            (
                Options {
                    root_mode: RootMode::Both,
                    ..options.clone()
                },
                Ignored::read(cx),
                &rooting,
            ),
            (
                options.with_every_step(),
                Ignored::read(cx),
                "is in a step that a NO_* option or a CMAKE_FIND_USE_* variable switches off",
            ),
        ];
        for (options, ignored, why) in relaxations {
            for place in seven_steps(cx, &options).finish(ignored).iter() {
                if !is_among(searched, &place.path) {
                    self.mention_files_in(&place.path, &format!("(from {}) {why}", place.origin));
                }
            }
        }
    }

    fn other_style(&mut self, place: &Place) {
        match self.request.preference() {
            Preference::Only => self.mention_files_in(
                &place.path,
                "is a plain file, and only frameworks or bundles are allowed",
            ),
            Preference::Never if self.request.kind != Kind::Program => {
                for name in &self.request.names {
                    let framework = name.split('/').next().unwrap_or_default();
                    self.mention(
                        format!("{}{framework}.framework", place.path),
                        "is a framework, which CMAKE_FIND_FRAMEWORK does not allow",
                    );
                }
            }
            _ => {}
        }
    }

    fn similar_names(&mut self, place: &Place) {
        let Some(listing) = self.cx.files.list(place.directory()) else {
            return;
        };
        for entry in listing.entries() {
            if let Some(why) = self
                .file_names
                .iter()
                .find_map(|sought| self.resemblance(&entry.name, sought))
            {
                self.mention(path::join(&place.path, &entry.name), why);
            }
        }
    }

    fn resemblance(&self, present: &str, sought: &str) -> Option<&'static str> {
        let is_version = |rest: &str| {
            rest.trim_start_matches(['.', '-'])
                .starts_with(|c: char| c.is_ascii_digit())
        };
        let is_library = self.request.kind == Kind::Library;
        if present != sought && present.eq_ignore_ascii_case(sought) {
            Some("differs in letter case")
        } else if present.strip_prefix(sought).is_some_and(is_version) {
            Some(if is_library {
                "has a version after its suffix; the development package may be missing"
            } else {
                "has a version in its name"
            })
        } else if is_library
            && present.starts_with("lib")
            && sought.strip_prefix("lib") == Some(present)
        {
            Some("would be found by a name without \"lib\"")
        } else {
            None
        }
    }

    /// One level down, which for a prefix includes `lib64`, and beside a `lib`.
    fn nearby_directories(&mut self, place: &Place, searched: &[Place]) {
        let directory = place.directory();
        let mut nearby = self.children(directory, "");
        if path::file_name(directory) == "lib" {
            nearby.extend(self.children(path::parent(directory), "lib"));
        }
        for directory in nearby
            .iter()
            .filter(|directory| !is_among(searched, directory))
        {
            let is_in_lib = directory
                .rsplit('/')
                .take(3)
                .any(|name| name.starts_with("lib"));
            let why = match self.request.kind == Kind::Library && is_in_lib {
                true => {
                    "is in a directory that is searched only for some pointer sizes and \
                        architectures, which enabling a language sets"
                }
                false => {
                    "is in a directory that is not searched; PATH_SUFFIXES or HINTS would reach it"
                }
            };
            self.mention_files_in(directory, why);
        }
    }

    /// The subdirectories whose names start with `start`, each with a final slash.
    fn children(&self, directory: &str, start: &str) -> Vec<String> {
        let Some(listing) = self.cx.files.list(directory) else {
            return Vec::new();
        };
        let all = listing.subdirectories(|name| self.cx.files.is_dir(&path::join(directory, name)));
        let named = all.iter().filter(|name| name.starts_with(start));
        named
            .map(|name| path::join(directory, name) + "/")
            .collect()
    }
}

fn is_among(places: &[Place], directory: &str) -> bool {
    places.iter().any(|place| place.path == directory)
}
