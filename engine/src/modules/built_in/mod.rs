//! Our own implementations of the bundled modules that packages lean on.

mod check_state;
mod checks;
mod configurations;
mod dependency;
mod install_directories;
mod keywords;
mod standard_args;
mod version_check;

use crate::commands::Builtin;
use crate::lang::{Interpreter, Outcome, PolicyScope};
use crate::platform::Description;
use crate::release::{Change, change};

#[derive(Clone, Copy)]
pub(super) enum Body {
    Native(fn(&mut Interpreter)),
    System(Description),
    /// It only defines these commands.
    Commands(&'static [(&'static str, Builtin)]),
    /// CMake code, in which `@NAME@` is 1 or 0 as the release has that change.
    Script(&'static str, &'static [(&'static str, Change)]),
}

macro_rules! script {
    ($file:literal $(, $change:ident)*) => {
        Body::Script(
            include_str!(concat!("scripts/", $file, ".cmake")),
            &[$((stringify!($change), change::$change)),*],
        )
    };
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
        "CMakePushCheckState" => Body::Commands(check_state::COMMANDS),
        "GNUInstallDirs" => Body::Native(install_directories::define),
        "CMakeDependentOption" => script!("dependent-option", DEPENDENT_OPTION_CONDITIONS),
        "FeatureSummary" => script!("feature-summary"),
        "FindThreads" => script!(
            "threads",
            THREADS_TRY_LIBC_BY_SOURCE,
            THREADS_SKIP_HEADER,
            THREADS_FOR_CUDA,
            THREADS_FOR_NVCC,
            THREADS_FOR_SWIFT
        ),
        "FindOpenGL" => script!(
            "opengl",
            OPENGL_VENDOR_NEUTRAL,
            OPENGL_EMBEDDED,
            GLU_HAS_HEADERS,
            APPLE_OPENGL_MAY_BE_X11
        ),
        "FindVulkan" => script!(
            "vulkan",
            VULKAN_HEADERS_TARGET,
            VULKAN_VERSION,
            VULKAN_NEEDS_NO_LANGUAGE
        ),
        "FindZLIB" => script!("zlib", ZLIB_STATIC_CHOICE, ZLIB_VERSION),
        "AddFileDependencies" | "MacroAddFileDependencies" => script!("file-dependencies"),
        "FindGTest" if cx.has(change::GTEST_CONFIG_FIRST) => script!("config-first"),
        "FindCURL" if cx.has(change::CURL_CONFIG_FIRST) => script!("config-first"),
        "FindPkgConfig" => script!("pkg-config"),
        _ => Body::Commands(checks::commands_of(name)?),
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
            Self::System(description) => description.apply(cx),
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
                cx.add_command("_cmfind_need_bundled", |cx, name| {
                    Err(super::unavailable(cx, &name.concat()))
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
