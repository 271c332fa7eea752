//! Which of an imported target's configurations stands in for the one that is being built.

use std::borrow::Cow;

use super::{Kind, Target};
use crate::lang::{Interpreter, PolicyState, list};
use crate::release::{change, policy};

/// The configuration that an imported target supplies.
pub(super) struct Selected {
    /// In capitals; empty for the properties that name no configuration.
    pub(super) name: String,
}

impl Selected {
    fn named(name: &str) -> Self {
        Self {
            name: name.to_ascii_uppercase(),
        }
    }

    /// The property for this configuration, else the one that names none.
    pub(super) fn get<'a>(&self, target: &'a Target, property: &str) -> Option<&'a str> {
        self.own(target, property).or_else(|| target.get(property))
    }

    /// The name of the property that [`Self::get`] reads.
    pub(super) fn property(&self, target: &Target, property: &str) -> String {
        let own = format!("{property}_{}", self.name);
        if target.get(&own).is_some() {
            own
        } else {
            property.to_owned()
        }
    }

    fn own<'a>(&self, target: &'a Target, property: &str) -> Option<&'a str> {
        match self.name.as_str() {
            "" => target.get(property),
            name => target.get(&format!("{property}_{name}")),
        }
    }
}

/// Whether programs link to an import library rather than to the shared library itself.
pub(super) fn has_import_libraries(cx: &Interpreter) -> bool {
    !cx.value("CMAKE_IMPORT_LIBRARY_SUFFIX").is_empty()
}

/// Whether `target` is one that may come with an import library or a stub.
pub(super) fn may_have_import_library(cx: &Interpreter, target: &Target) -> bool {
    match target.kind {
        Kind::Shared => has_import_libraries(cx) || cx.has(change::STUB_LIBRARIES),
        Kind::Executable => has_import_libraries(cx) && target.is_on("ENABLE_EXPORTS"),
        _ => false,
    }
}

fn has_file(cx: &Interpreter, target: &Target, is_set: impl Fn(&str) -> bool) -> bool {
    let location = match target.kind {
        Kind::Interface => "IMPORTED_LIBNAME",
        Kind::Object => "IMPORTED_OBJECTS",
        _ => "IMPORTED_LOCATION",
    };
    is_set(location) || is_set("IMPORTED_IMPLIB") && may_have_import_library(cx, target)
}

/// The configurations that `MAP_IMPORTED_CONFIG_<wanted>` names.
pub(super) fn mapped<'a>(target: &'a Target, wanted: &str) -> Vec<Cow<'a, str>> {
    let property = format!("MAP_IMPORTED_CONFIG_{}", wanted.to_ascii_uppercase());
    list::split_keeping_empty(target.get(&property).unwrap_or_default()).collect()
}

fn listed(target: &Target) -> Vec<Cow<'_, str>> {
    list::split(target.get("IMPORTED_CONFIGURATIONS").unwrap_or_default()).collect()
}

/// `None` if the target has nothing for `wanted`, which is empty in a build without a type.
pub(super) fn select(cx: &Interpreter, target: &Target, wanted: &str) -> Option<Selected> {
    let wanted = if wanted.is_empty() {
        "NOCONFIG"
    } else {
        wanted
    };
    let policy = cx.state_in(&target.policies, policy::CONFIGURATIONS_ARE_LISTED);
    if policy == PolicyState::New || target.is_from_cps {
        select_by_list(cx, target, wanted)
    } else {
        select_by_file(cx, target, wanted)
    }
}

fn select_by_file(cx: &Interpreter, target: &Target, wanted: &str) -> Option<Selected> {
    let listed = listed(target);
    let mut candidates = mapped(target, wanted);
    candidates.retain(|name| !name.is_empty() || cx.has(change::EMPTY_MAPPED_CONFIGURATION));
    let mut last_resort = Cow::from(wanted);
    if candidates.is_empty() {
        candidates = [&[wanted.into(), "".into()], &listed[..]].concat();
        last_resort = listed.last().cloned().unwrap_or_default();
    }
    (candidates.iter().map(|name| Selected::named(name)))
        .find(|each| has_file(cx, target, |property| each.own(target, property).is_some()))
        .or_else(|| (target.kind == Kind::Interface).then(|| Selected::named(&last_resort)))
}

fn select_by_list(cx: &Interpreter, target: &Target, wanted: &str) -> Option<Selected> {
    let listed = listed(target);
    let mut candidates = mapped(target, wanted);
    if candidates.is_empty() {
        candidates = [&[wanted.into()], &listed[..]].concat();
    }
    let is_usable = |each: &Selected| {
        target.kind == Kind::Interface
            || has_file(cx, target, |property| each.get(target, property).is_some())
    };
    let mut candidates = candidates.iter().map(|name| Selected::named(name));
    if listed.is_empty() {
        return candidates.find(is_usable);
    }
    candidates
        .find(|each| {
            listed
                .iter()
                .any(|name| name.eq_ignore_ascii_case(&each.name))
        })
        .filter(is_usable)
}

/// Those that the project is built in; none if it has no build type.
pub(crate) fn configurations(cx: &Interpreter) -> Vec<String> {
    let has_several = cx.global_properties.get("GENERATOR_IS_MULTI_CONFIG");
    cx.list(match has_several {
        Some(_) => "CMAKE_CONFIGURATION_TYPES",
        None => "CMAKE_BUILD_TYPE",
    })
}
