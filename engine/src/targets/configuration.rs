//! Which of an imported target's configurations stands in for the one that is being built.

use super::{Kind, Target};
use crate::lang::{Interpreter, list};

/// The configuration that an imported target supplies.
#[derive(Debug)]
pub(crate) struct Selected {
    /// `_RELEASE` and the like; empty for the properties that name no configuration.
    pub(crate) suffix: String,
}

impl Selected {
    fn named(configuration: &str) -> Self {
        let suffix = match configuration {
            "" => String::new(),
            name => format!("_{}", name.to_ascii_uppercase()),
        };
        Self { suffix }
    }

    /// The property for this configuration, else the one that names none.
    pub(crate) fn get<'a>(&self, target: &'a Target, property: &str) -> Option<&'a str> {
        self.own(target, property).or_else(|| target.get(property))
    }

    fn own<'a>(&self, target: &'a Target, property: &str) -> Option<&'a str> {
        target.get(&format!("{property}{}", self.suffix))
    }
}

/// Whether programs link to an import library rather than to the shared library itself.
pub(crate) fn has_import_libraries(cx: &Interpreter) -> bool {
    !cx.value("CMAKE_IMPORT_LIBRARY_SUFFIX").is_empty()
}

fn has_file(cx: &Interpreter, target: &Target, candidate: &Selected) -> bool {
    let location = match target.kind {
        Kind::Interface => "IMPORTED_LIBNAME",
        Kind::Object => "IMPORTED_OBJECTS",
        _ => "IMPORTED_LOCATION",
    };
    let exports = target.kind == Kind::Shared
        || target.kind == Kind::Executable && target.is_on("ENABLE_EXPORTS");
    candidate.own(target, location).is_some()
        || exports && has_import_libraries(cx) && candidate.own(target, "IMPORTED_IMPLIB").is_some()
}

/// `None` if the target has nothing for `wanted`, which is empty in a build without a type.
pub(crate) fn select(cx: &Interpreter, target: &Target, wanted: &str) -> Option<Selected> {
    let wanted = if wanted.is_empty() {
        "NOCONFIG"
    } else {
        wanted
    };
    let map = format!("MAP_IMPORTED_CONFIG_{}", wanted.to_ascii_uppercase());
    let mut candidates: Vec<_> =
        list::split_keeping_empty(target.get(&map).unwrap_or_default()).collect();
    if candidates.is_empty() {
        candidates = vec![wanted.into(), "".into()];
        candidates.extend(list::split(
            target.get("IMPORTED_CONFIGURATIONS").unwrap_or_default(),
        ));
    }
    (candidates.iter().map(|name| Selected::named(name)))
        .find(|candidate| has_file(cx, target, candidate))
}
