//! The installation prefixes that Config mode searches.

use std::rc::Rc;

use super::{Request, redirect, registry};
use crate::lang::{Interpreter, value};
use crate::release::change;
use crate::search::{Ignored, Options, Origin, Place, Places, Step};

/// The manual's nine steps, after the redirects directory. `options` drops those switched off.
pub(super) fn nine_steps(
    cx: &Interpreter,
    request: &Request,
    options: &Options,
    ignored: Ignored,
) -> Rc<[Place]> {
    const VARIABLES: &[&str] = &[
        "CMAKE_PREFIX_PATH",
        "CMAKE_FRAMEWORK_PATH",
        "CMAKE_APPBUNDLE_PATH",
    ];
    let mut places = Places::new(cx, options);
    if cx.has(change::PACKAGE_REDIRECTS) {
        places.variable(Step::Redirects, redirect::VARIABLE);
    }
    if !cx.has(change::EARLY_PACKAGE_ROOTS) {
        places.package_roots();
    }
    places.variables(Step::CMakeVariable, VARIABLES);
    places.environment(Step::CMakeEnvironment, &request.variable("_DIR"));
    places.environments(Step::CMakeEnvironment, VARIABLES);
    places.hints();
    places.prefixes_of_path();
    if uses_registry(cx, options, Step::UserRegistry, "PACKAGE_REGISTRY") {
        add_entries(
            &mut places,
            Step::UserRegistry,
            registry::user_entries(cx, &request.name),
        );
    }
    places.system_prefixes();
    places.variables(
        Step::SystemVariable,
        &["CMAKE_SYSTEM_FRAMEWORK_PATH", "CMAKE_SYSTEM_APPBUNDLE_PATH"],
    );
    if uses_registry(cx, options, Step::SystemRegistry, "SYSTEM_PACKAGE_REGISTRY") {
        add_entries(
            &mut places,
            Step::SystemRegistry,
            registry::system_entries(cx, &request.name),
        );
    }
    places.paths();
    places.finish(ignored)
}

fn uses_registry(cx: &Interpreter, options: &Options, step: Step, registry: &str) -> bool {
    let switch = cx
        .get(&format!("CMAKE_FIND_USE_{registry}"))
        .filter(|_| cx.has(change::FIND_USE_VARIABLES));
    options.uses(step)
        && switch.map_or_else(
            || !cx.is_on(&format!("CMAKE_FIND_PACKAGE_NO_{registry}")),
            value::is_on,
        )
}

fn add_entries(places: &mut Places, step: Step, entries: Vec<registry::Entry>) {
    for entry in entries {
        places.add(Origin::new(step, &entry.source), &entry.prefix);
    }
}
