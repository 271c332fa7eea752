//! Our own implementations of the bundled modules that packages lean on.

mod check_state;
mod checks;
mod configurations;
mod dependency;
mod install_directories;
mod keywords;
mod scripts;
mod standard_args;
mod version_check;

use crate::lang::Interpreter;
use crate::modules::{Body, StandIn};
use crate::platform::Description;
use crate::release::change;

/// Ours for the module called `name`, if the release has such a module.
pub(crate) fn find(cx: &Interpreter, name: &str) -> Option<StandIn> {
    let system = name
        .strip_prefix("Platform/")
        .and_then(|system| Description::of(cx, system));
    Some(StandIn {
        replaces_original: system.is_some(),
        body: match system {
            Some(description) => Body::Native(Box::new(move |cx| description.apply(cx))),
            None => body_of(cx, name)?,
        },
    })
}

fn body_of(cx: &Interpreter, name: &str) -> Option<Body> {
    let body = match name {
        "CMakeFindDependencyMacro" => {
            Body::Commands(&[("find_dependency", dependency::find_dependency)])
        }
        "CMakeParseArguments" => Body::Commands(&[]),
        "FindPackageHandleStandardArgs" => Body::Native(Box::new(define_standard_args)),
        "FindPackageMessage" => {
            Body::Commands(&[("find_package_message", standard_args::find_package_message)])
        }
        "SelectLibraryConfigurations" => {
            Body::Commands(&[("select_library_configurations", configurations::select)])
        }
        "CMakePushCheckState" => Body::Commands(check_state::COMMANDS),
        "GNUInstallDirs" => Body::Native(Box::new(install_directories::define)),
        _ => (checks::commands_of(name).map(Body::Commands))
            .or_else(|| scripts::body_of(cx, name))?,
    };
    cx.release.bundles_module(name).then_some(body)
}

fn define_standard_args(cx: &mut Interpreter) {
    cx.add_command("find_package_message", standard_args::find_package_message);
    cx.add_command("find_package_handle_standard_args", standard_args::handle);
    if cx.has(change::STANDARD_ARGS_RANGES) {
        cx.add_command("find_package_check_version", version_check::command);
    }
}

/// As `if(<variable>)`.
fn is_true(cx: &Interpreter, variable: &str) -> bool {
    !crate::lang::value::is_off(cx.value(variable))
}
