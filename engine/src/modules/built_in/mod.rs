//! Our own implementations of the bundled modules that packages lean on.

mod configurations;
mod dependency;
mod keywords;
mod standard_args;
mod version_check;

use crate::commands::Builtin;
use crate::lang::{Interpreter, Outcome, PolicyScope};
use crate::release::{Change, change};

#[derive(Clone, Copy)]
pub(super) enum Body {
    Native(fn(&mut Interpreter)),
    /// It only defines these commands.
    Commands(&'static [(&'static str, Builtin)]),
    /// CMake code, in which `@NAME@` is 1 or 0 as the release has that change.
    Script(&'static str, &'static [(&'static str, Change)]),
}

pub(super) fn find(cx: &Interpreter, name: &str) -> Option<Body> {
    let body = match name {
        "CMakeFindDependencyMacro" => {
            Body::Commands(&[("find_dependency", dependency::find_dependency)])
        }
        "CMakeParseArguments" => Body::Commands(&[]),
        "FindPackageHandleStandardArgs" => Body::Native(define_standard_args),
        "FindPackageMessage" => {
            Body::Commands(&[("find_package_message", standard_args::find_package_message)])
        }
        "SelectLibraryConfigurations" => {
            Body::Commands(&[("select_library_configurations", configurations::select)])
        }
        _ => return None,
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

impl Body {
    pub(super) fn run(self, cx: &mut Interpreter, file: &str, scope: PolicyScope) -> Outcome {
        match self {
            Self::Native(step) => step(cx),
            Self::Commands(commands) => {
                for (name, command) in commands {
                    cx.add_command(name, *command);
                }
            }
            Self::Script(template, changes) => {
                let source = changes
                    .iter()
                    .fold(template.to_owned(), |source, (name, change)| {
                        source.replace(
                            &format!("@{name}@"),
                            if cx.has(*change) { "1" } else { "0" },
                        )
                    });
                return cx.run_embedded(file, &source, scope);
            }
        }
        Ok(())
    }
}

/// As `if(<variable>)`.
fn is_true(cx: &Interpreter, variable: &str) -> bool {
    !crate::lang::value::is_off(cx.value(variable))
}
