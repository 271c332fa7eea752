//! Judging a config file that the search has come upon.

use super::layout::Format;
use super::version::Version;
use super::{Request, WantedVersion, cps, run_script};
use crate::lang::{Interpreter, PolicyScope, native_path};
use crate::release::change;
use crate::search;

const UNKNOWN_VERSION: &str = "unknown";

/// A config file that was judged.
#[derive(Default)]
pub(super) struct Considered {
    pub(super) file: String,
    pub(super) version: String,
    /// Why it was turned down.
    pub(super) objection: Option<String>,
}

/// The config file to load.
pub(super) struct Accepted {
    pub(super) file: String,
    pub(super) version: Version,
    pub(super) description: Option<cps::Package>,
}

/// What a config file says of itself.
pub(super) struct Judgement {
    pub(super) version: Option<Version>,
    pub(super) objection: Option<String>,
}

pub(super) struct Judge<'a> {
    request: &'a Request,
    follows_links: bool,
    pub(super) considered: Vec<Considered>,
    /// CMake keeps a `.cps` file that only lacked a component, and imports it in place of a script
    /// accepted later; see `cps/components/refused-file-is-still-imported`.
    description: Option<cps::Package>,
}

impl<'a> Judge<'a> {
    pub(super) fn new(cx: &Interpreter, request: &'a Request) -> Self {
        Self {
            request,
            follows_links: cx.has(change::RESOLVE_SYMLINKS)
                && cx.is_on("CMAKE_FIND_PACKAGE_RESOLVE_SYMLINKS"),
            considered: Vec::new(),
            description: None,
        }
    }

    pub(super) fn consider(
        &mut self,
        cx: &mut Interpreter,
        spelled: String,
        format: Format,
    ) -> Option<Accepted> {
        let resolved = self.resolve(cx, &spelled);
        let file = if cx.has(change::CONFIG_PATH_RESOLVED_FIRST) {
            resolved.clone()
        } else {
            spelled
        };
        let Judgement { version, objection } = match format {
            Format::Script => judge_script(cx, self.request, &file),
            Format::Cps => cps::judge(cx, self.request, &file, &mut self.description),
        };
        let is_accepted = objection.is_none();
        let shown = version
            .as_ref()
            .filter(|version| !(version.is_blank && version.text.is_empty()))
            .map_or(UNKNOWN_VERSION, |version| &version.text)
            .to_owned();
        self.considered.push(Considered {
            file,
            version: shown,
            objection,
        });
        is_accepted.then(|| Accepted {
            description: self
                .description
                .take()
                .map(|package| package.chosen_as(&resolved)),
            file: resolved,
            version: version.unwrap_or_default(),
        })
    }

    fn resolve(&self, cx: &Interpreter, file: &str) -> String {
        if self.follows_links {
            native_path::resolve(cx, file.to_owned())
        } else if cx.has(change::CONFIG_PATH_NORMALISED) {
            search::normalise_on_disk(cx, file)
        } else {
            cx.paths().tidy_slashes(file)
        }
    }
}

fn judge_script(cx: &mut Interpreter, request: &Request, file: &str) -> Judgement {
    let stem = file.rsplit_once('.').map_or(file, |(stem, _)| stem);
    let version_files = [
        format!("{stem}-version.cmake"),
        format!("{stem}Version.cmake"),
    ];
    let Some(version_file) = version_files.iter().find(|file| cx.files.is_file(file)) else {
        let objection = request
            .version
            .as_ref()
            .map(|_| "it has no version file".into());
        return Judgement {
            version: None,
            objection,
        };
    };
    cx.variables.push_scope();
    let judgement = ask_version_file(cx, request, version_file);
    cx.variables.pop_scope();
    judgement
}

fn ask_version_file(cx: &mut Interpreter, request: &Request, file: &str) -> Judgement {
    for output in ["", "_EXACT", "_COMPATIBLE", "_UNSUITABLE"] {
        cx.unset(&format!("PACKAGE_VERSION{output}"));
    }
    cx.set("PACKAGE_FIND_NAME", &request.name);
    let any = WantedVersion::single("");
    let wanted = request.version.as_ref().unwrap_or(&any);
    for (name, value) in wanted.definitions(cx, "PACKAGE_FIND_VERSION") {
        cx.set(&name, value);
    }

    let has_run = run_script(cx, request, file, PolicyScope::Own);
    let text = cx.value("PACKAGE_VERSION");
    let version = Version {
        is_blank: text.is_empty() || text.trim_ascii().is_empty() && !cx.has_old_c_library(),
        ..Version::scan(cx, text)
    };
    let shown = if text.is_empty() {
        UNKNOWN_VERSION
    } else {
        text
    };
    let objection = if !has_run {
        Some(format!("{file} cannot be loaded"))
    } else if cx.is_on("PACKAGE_VERSION_UNSUITABLE") {
        Some(format!(
            "version {shown} declares itself unsuitable for this project"
        ))
    } else if request.version.is_none() || cx.is_on("PACKAGE_VERSION_EXACT") {
        None
    } else if request.is_exact {
        Some(format!("version {shown} is not exactly {}", wanted.text))
    } else {
        (!cx.is_on("PACKAGE_VERSION_COMPATIBLE"))
            .then(|| format!("version {shown} is not compatible with {}", wanted.text))
    };
    Judgement {
        version: Some(version),
        objection,
    }
}
