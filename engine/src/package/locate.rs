//! Config mode's search: `<Pkg>_DIR`, then each layout below each prefix.

use super::candidate::{Accepted, Considered, Judge};
use super::layout::{self, Format, Layout};
use super::walk::{Directory, Walker};
use super::{Request, near_misses, outline, prefixes};
use crate::cache_help;
use crate::explain::Finding;
use crate::lang::{CacheType, Interpreter, Replace, value};
use crate::path;
use crate::release::change;
use crate::search::{self, Ignored, Options, Origin, Place, Preference, Step};

/// A name that the package's config file may have.
#[derive(PartialEq)]
pub(super) struct ConfigName {
    pub(super) name: String,
    pub(super) format: Format,
}

pub(super) fn script_names(name: &str) -> [String; 2] {
    [
        format!("{name}Config.cmake"),
        format!("{}-config.cmake", name.to_ascii_lowercase()),
    ]
}

pub(super) fn config_names(request: &Request) -> Vec<ConfigName> {
    let of = |format| move |name| ConfigName { name, format };
    if !request.configs.is_empty() {
        return request
            .configs
            .iter()
            .cloned()
            .map(of(Format::Script))
            .collect();
    }
    let mut configs = Vec::new();
    for name in request.file_names() {
        if request.reads_cps {
            let mut descriptions = vec![
                format!("{name}.cps"),
                format!("{}.cps", name.to_ascii_lowercase()),
            ];
            descriptions.dedup();
            configs.extend(descriptions.into_iter().map(of(Format::Cps)));
        }
        configs.extend(script_names(name).map(of(Format::Script)));
    }
    configs
}

pub(super) fn cache_directory(cx: &mut Interpreter, request: &Request, directory: String) {
    let variable = request.variable("_DIR");
    let help = cache_help::package_directory(&request.name);
    cx.define_in_cache(
        &variable,
        directory.clone(),
        CacheType::Path,
        &help,
        Replace::Any,
    );
    if cx.variables.get(&variable).is_some() {
        cx.set(&variable, directory);
    }
}

/// What one pass over all the prefixes looks for.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Pass {
    Frameworks,
    AppBundles,
    Plain,
}

impl Pass {
    pub(super) fn in_order(options: &Options) -> Vec<Self> {
        let bundles = [
            (Self::Frameworks, options.frameworks),
            (Self::AppBundles, options.app_bundles),
        ];
        let with = |wanted: &'static [Preference]| {
            bundles
                .into_iter()
                .filter(|(_, preference)| wanted.contains(preference))
                .map(|(pass, _)| pass)
        };
        let plain = with(&[Preference::Only])
            .next()
            .is_none()
            .then_some(Self::Plain);
        with(&[Preference::First, Preference::Only])
            .chain(plain)
            .chain(with(&[Preference::Last]))
            .collect()
    }

    pub(super) fn layouts(self, cx: &Interpreter, request: &Request) -> Vec<&'static Layout> {
        let table = match self {
            Self::Frameworks => layout::FRAMEWORKS,
            Self::AppBundles => layout::APP_BUNDLES,
            Self::Plain => layout::PLAIN,
        };
        let applies = |layout: &&Layout| {
            (layout.format == Format::Script || request.reads_cps)
                && layout.since.is_none_or(|change| cx.has(change))
        };
        table.iter().filter(applies).collect()
    }
}

pub(super) struct Locator<'a> {
    request: &'a Request,
    configs: Vec<ConfigName>,
    ignored: Ignored,
    walker: Walker<'a>,
    judge: Judge<'a>,
}

impl<'a> Locator<'a> {
    pub(super) fn new(cx: &Interpreter, request: &'a Request) -> Self {
        Self {
            request,
            configs: config_names(request),
            ignored: Ignored::read(cx).under_roots(cx, request.options.root_mode),
            walker: Walker::new(cx, request.file_names()),
            judge: Judge::new(cx, request),
        }
    }

    /// The config file to load, and all that were judged on the way.
    pub(super) fn locate(mut self, cx: &mut Interpreter) -> (Option<Accepted>, Vec<Considered>) {
        let known = self.known_directory(cx);
        let in_known = (known.as_ref())
            .and_then(|(directory, origin)| self.in_known_directory(cx, directory, origin));
        let accepted = in_known.or_else(|| {
            let accepted = self.on_cps_path(cx).or_else(|| self.under_prefixes(cx));
            let directory = accepted
                .as_ref()
                .map(|accepted| path::parent(&accepted.file).to_owned());
            cache_directory(
                cx,
                self.request,
                directory.unwrap_or_else(|| self.request.variable("_DIR-NOTFOUND")),
            );
            accepted
        });
        if cx.explain.shows_open() {
            let known =
                known.map(|(directory, origin)| Place::new(path::join(&directory, ""), origin));
            let considered = &self.judge.considered;
            near_misses::record(cx, self.request, known, considered, accepted.is_some());
        }
        (accepted, self.judge.considered)
    }

    fn known_directory(&self, cx: &Interpreter) -> Option<(String, Origin)> {
        let variable = self.request.variable("_DIR");
        let mut directory =
            search::unix_slashes(cx, cx.get(&variable).filter(|known| !value::is_off(known))?);
        if !cx.paths().is_absolute(&directory) {
            directory = format!("{}/{directory}", cx.directory().source);
        }
        Some((directory, Origin::new(Step::KnownDirectory, &variable)))
    }

    fn in_known_directory(
        &mut self,
        cx: &mut Interpreter,
        directory: &str,
        origin: &Origin,
    ) -> Option<Accepted> {
        if !cx.has(change::PACKAGE_DIR_NEVER_IGNORED) && self.is_ignored(cx, directory, origin) {
            return None;
        }
        self.in_directory(cx, directory, None, origin)
    }

    /// CMake loses the slash between a directory and the name that it found in there; see
    /// `cps/search/cps-path-variable`.
    fn on_cps_path(&mut self, cx: &mut Interpreter) -> Option<Accepted> {
        const VARIABLE: &str = "CPS_PATH";
        if !self.request.reads_cps {
            return None;
        }
        let mut places = Vec::new();
        for entry in search::environment_paths(cx, VARIABLE) {
            let listed = format!("{}/", entry.trim_end_matches('/'));
            let named = self
                .walker
                .directories(cx, &listed, &[&layout::CPS_PATH_NAMES]);
            for layout in layout::CPS_PATH_PLACES {
                for (directory, _) in &named {
                    let joined = directory.path.replacen(&listed, &entry, 1);
                    places.extend(self.walker.directories(cx, &joined, &[layout]));
                }
            }
        }
        (places.iter()).find_map(|(directory, format)| {
            let origin = Origin::environment(Step::CMakeEnvironment, VARIABLE);
            self.with_suffixes(cx, directory, *format, &origin)
        })
    }

    fn under_prefixes(&mut self, cx: &mut Interpreter) -> Option<Accepted> {
        let options = &self.request.options;
        // Before there were ignored prefixes, an ignored directory fell out of the list itself.
        let unlisted = if cx.has(change::IGNORE_PREFIX_PATH) {
            Ignored::default()
        } else {
            Ignored::read(cx)
        };
        let prefixes = prefixes::nine_steps(cx, self.request, options, unlisted);
        Pass::in_order(options).into_iter().find_map(|pass| {
            let layouts = pass.layouts(cx, self.request);
            let has_outlines = pass == Pass::Plain && outline::applies_to(self.request);
            prefixes.iter().find_map(|prefix| {
                if pass == Pass::Plain && self.is_ignored_prefix(cx, prefix) {
                    return None;
                }
                if has_outlines && outline::rules_out(cx, &self.walker, &prefix.path) {
                    explain(cx, prefix.directory(), &prefix.origin, || Finding::Absent);
                    return None;
                }
                self.under_prefix(cx, prefix, &layouts, pass)
            })
        })
    }

    fn under_prefix(
        &mut self,
        cx: &mut Interpreter,
        prefix: &Place,
        layouts: &[&Layout],
        pass: Pass,
    ) -> Option<Accepted> {
        let mut is_empty = true;
        let accepted = layouts.iter().find_map(|layout| {
            let directories = self.walker.fitting(cx, &prefix.path, layout.segments);
            is_empty &= directories.is_empty();
            (directories.iter()).find_map(|directory| {
                self.with_suffixes(cx, directory, layout.format, &prefix.origin)
            })
        });
        if is_empty && pass == Pass::Plain {
            explain(cx, prefix.directory(), &prefix.origin, || Finding::Absent);
        }
        accepted
    }

    fn with_suffixes(
        &mut self,
        cx: &mut Interpreter,
        directory: &Directory,
        format: Format,
        origin: &Origin,
    ) -> Option<Accepted> {
        let bare = directory.path.strip_suffix('/').map(str::to_owned);
        let suffixes = self.request.options.suffixes.iter();
        let mut paths = bare
            .into_iter()
            .chain(suffixes.map(|suffix| [&directory.path, &**suffix].concat()));
        paths.find_map(|path| match self.is_ignored(cx, &path, origin) {
            true => None,
            false => self.in_directory(cx, &path, Some(format), origin),
        })
    }

    fn in_directory(
        &mut self,
        cx: &mut Interpreter,
        directory: &str,
        format: Option<Format>,
        origin: &Origin,
    ) -> Option<Accepted> {
        let mut is_empty = true;
        let mut configs = self
            .configs
            .iter()
            .filter(|config| format.is_none_or(|format| format == config.format));
        let accepted = configs.find_map(|config| {
            let file = Some(format!("{directory}/{}", config.name))
                .filter(|file| cx.files.is_file(file))?;
            is_empty = false;
            let accepted = self.judge.consider(cx, file, config.format);
            let Considered {
                file, objection, ..
            } = self.judge.considered.last()?;
            explain(cx, file, origin, || {
                objection.clone().map_or(Finding::Found, Finding::Rejected)
            });
            accepted
        });
        if is_empty && origin.step != Step::Redirects {
            explain(
                cx,
                if directory.is_empty() { "/" } else { directory },
                origin,
                || Finding::Absent,
            );
        }
        accepted
    }

    fn is_ignored(&self, cx: &Interpreter, directory: &str, origin: &Origin) -> bool {
        let is_ignored = self.ignored.has_directory(directory);
        if is_ignored {
            explain(cx, directory, origin, || {
                Finding::Rejected("CMAKE_IGNORE_PATH or CMAKE_SYSTEM_IGNORE_PATH lists it".into())
            });
        }
        is_ignored
    }

    fn is_ignored_prefix(&self, cx: &Interpreter, prefix: &Place) -> bool {
        if self.ignored.has_prefix(prefix.directory()) {
            let reason = "CMAKE_IGNORE_PREFIX_PATH or CMAKE_SYSTEM_IGNORE_PREFIX_PATH lists it";
            explain(cx, prefix.directory(), &prefix.origin, || {
                Finding::Rejected(reason.into())
            });
            return true;
        }
        cx.has(change::IGNORE_PREFIX_PATH)
            && self.is_ignored(cx, prefix.directory(), &prefix.origin)
    }
}

fn explain(cx: &Interpreter, path: &str, origin: &Origin, verdict: impl FnOnce() -> Finding) {
    if cx.explain.is_on() {
        cx.explain
            .attempt(path, origin.step.title(), &origin.to_string(), verdict());
    }
}
