//! What an imported target names that is not there. CMake finds such a package, and fails only
//! when a build uses the target.

use super::stand_in;
use crate::lang::{Interpreter, list, value};
use crate::targets::genex::{Build, Evaluator, Purpose};
use crate::targets::{Kind, Target, artifact, configuration, links};

/// What kind of thing a [`Flaw`](crate::Flaw) is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Missing {
    /// A library, program, object or source file.
    File,
    /// A directory of headers or libraries.
    Directory,
    /// A target to link to.
    Target,
}

pub(crate) struct Flaw<S = String> {
    pub(crate) target: S,
    pub(crate) property: &'static str,
    pub(crate) missing: Missing,
    /// `None` if the property must name something and does not.
    pub(crate) name: Option<S>,
    /// Whether the program links the target, directly or not.
    pub(crate) is_used: bool,
}

/// A property whose expressions cannot be evaluated is passed over: using the target reports that.
pub(crate) fn flaws(
    cx: &Interpreter,
    target: &Target,
    configuration: &str,
    language: &str,
) -> Vec<Flaw> {
    let mut flaws: Vec<Flaw> = Vec::new();
    let mut add = |property, missing, name: Option<&str>| {
        if !flaws.iter().any(|known| known.name.as_deref() == name) {
            flaws.push(Flaw {
                target: target.name.clone(),
                property,
                missing,
                name: name.map(str::to_owned),
                is_used: true,
            });
        }
    };
    let is_absent = |path: &str| {
        value::is_not_found(path) || cx.paths().is_absolute(path) && cx.files.kind(path).is_none()
    };
    for property in ["IMPORTED_LOCATION", "IMPORTED_IMPLIB", "IMPORTED_OBJECTS"] {
        let files = artifact::imported(cx, target, configuration, property).unwrap_or_default();
        for file in list::split(&files).filter(|file| is_absent(file)) {
            add(property, Missing::File, Some(&file));
        }
    }
    let is_library = matches!(target.kind, Kind::Static | Kind::Shared | Kind::Unknown);
    if is_library && artifact::linker_file(cx, target, configuration).is_none() {
        let is_dll = target.kind == Kind::Shared && configuration::has_import_libraries(cx);
        add(
            if is_dll {
                "IMPORTED_IMPLIB"
            } else {
                "IMPORTED_LOCATION"
            },
            Missing::File,
            None,
        );
    }

    let consumer = &stand_in(cx);
    let build = Build {
        cx,
        consumer,
        configuration,
        language,
    };
    let evaluator = &mut Evaluator::new(build, Purpose::Link);
    for (property, missing) in [
        ("INTERFACE_INCLUDE_DIRECTORIES", Missing::Directory),
        ("INTERFACE_LINK_DIRECTORIES", Missing::Directory),
        ("INTERFACE_SOURCES", Missing::File),
    ] {
        for path in evaluator.list_in(target, property).unwrap_or_default() {
            if is_absent(&path) || !cx.paths().is_absolute(&path) {
                add(property, missing, Some(&path));
            }
        }
    }
    for link in links::interface(evaluator, target).unwrap_or_default() {
        let text = link.text.as_str();
        let is_flag = text.starts_with('-')
            || cx.is_on("MSVC") && text.starts_with('/') && text.contains(':');
        if link.target.is_some() || !link.members.is_empty() || is_flag {
            continue;
        }
        if text.contains("::") {
            add("INTERFACE_LINK_LIBRARIES", Missing::Target, Some(text));
        } else if is_absent(text) {
            add("INTERFACE_LINK_LIBRARIES", Missing::File, Some(text));
        }
    }
    flaws
}
