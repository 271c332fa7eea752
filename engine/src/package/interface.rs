//! What a call tells the package's files while it runs, and the project afterwards.

use std::collections::{BTreeMap, BTreeSet};

use super::{Component, Need, Request};
use crate::lang::{Interpreter, list};
use crate::release::change;

/// Variables that are set for the length of a call, with what they held before.
#[derive(Default)]
pub(super) struct Lent(BTreeMap<String, Option<String>>);

impl Lent {
    /// Lending twice forgets the first value, as `find_package/interface/component-variables-outlive-the-call` shows.
    fn set(&mut self, cx: &mut Interpreter, name: String, value: impl Into<String>) {
        let earlier = cx.get(&name).map(str::to_owned);
        cx.set(&name, value);
        self.0.insert(name, earlier);
    }

    pub(super) fn restore(&mut self, cx: &mut Interpreter) {
        for (name, earlier) in std::mem::take(&mut self.0) {
            match earlier {
                Some(value) => cx.set(&name, value),
                None => cx.unset(&name),
            }
        }
    }
}

pub(super) fn lend_component(
    cx: &mut Interpreter,
    lent: &mut Lent,
    package: &str,
    component: &Component,
) {
    lent.set(
        cx,
        format!("{package}_FIND_REQUIRED_{}", component.name),
        digit(component.is_required),
    );
}

/// Sets `CMAKE_FIND_PACKAGE_NAME` and the `<Pkg>_FIND_` variables.
pub(super) fn lend_variables(cx: &mut Interpreter, request: &mut Request) {
    let mut definitions = vec![
        ("CMAKE_FIND_PACKAGE_NAME".to_owned(), request.name.clone()),
        (
            request.variable("_FIND_COMPONENTS"),
            request.component_list.clone(),
        ),
    ];
    definitions.extend(
        cx.has(change::FIND_REQUIRED)
            .then(|| ("CMAKE_FIND_REQUIRED".into(), String::new())),
    );
    definitions.extend(
        request
            .is_quiet
            .then(|| (request.variable("_FIND_QUIETLY"), "1".into())),
    );
    definitions.extend(
        (request.need == Need::Required).then(|| (request.variable("_FIND_REQUIRED"), "1".into())),
    );
    definitions.extend(
        request
            .registry_view
            .clone()
            .map(|view| (request.variable("_FIND_REGISTRY_VIEW"), view)),
    );
    if let Some(version) = &request.version {
        definitions.extend(version.definitions(cx, &request.variable("_FIND_VERSION")));
        definitions.push((
            request.variable("_FIND_VERSION_EXACT"),
            digit(request.is_exact).into(),
        ));
    }
    for (name, value) in definitions {
        request.lent.set(cx, name, value);
    }
    if cx.has(change::LATE_COMPONENT_VARIABLES) {
        let mut seen = BTreeSet::new();
        for component in &request.components {
            if seen.insert(&component.name) || !cx.has(change::COMPONENT_VARIABLES_SET_ONCE) {
                lend_component(cx, &mut request.lent, &request.name, component);
            }
        }
    }
}

pub(super) fn digit(truth: bool) -> &'static str {
    if truth { "1" } else { "0" }
}

/// Records the call in the global properties that `FeatureSummary` reads.
pub(super) fn record_in_summary(cx: &mut Interpreter, request: &Request) {
    let is_found = request.is_found(cx);
    for (property, belongs) in [
        ("PACKAGES_FOUND", is_found),
        ("PACKAGES_NOT_FOUND", !is_found),
    ] {
        let names = cx.global_properties.entry(property.into()).or_default();
        // Most calls name a new package, and a long list is slow to take apart.
        if names.contains(&request.name) {
            let others = list::split(names).filter(|name| *name != request.name);
            *names = others.collect::<Vec<_>>().join(";");
        }
        if belongs {
            names.extend((!names.is_empty()).then_some(';'));
            names.push_str(&request.name);
        }
    }
    let version = match &request.version {
        None => String::new(),
        Some(version) if version.is_range() => version.text.clone(),
        Some(version) => format!(
            "{} {}",
            if request.is_exact { "==" } else { ">=" },
            version.text
        ),
    };
    let mut record = |key: &str, value: &str| {
        cx.global_properties
            .insert(format!("_CMAKE_{}_{key}", request.name), value.into())
    };
    record("TRANSITIVE_DEPENDENCY", "False");
    record("QUIET", if request.is_quiet { "TRUE" } else { "FALSE" });
    record("REQUIRED_VERSION", &version);
    if request.need == Need::Required {
        record("TYPE", "REQUIRED");
    }
}
