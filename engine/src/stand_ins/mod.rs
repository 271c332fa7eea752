//! Our own implementations of the bundled modules that packages lean on.

mod check_state;
mod checks;
mod configurations;
mod dependency;
mod install_directories;
mod keywords;
mod standard_args;
mod version_check;

use crate::lang::Interpreter;
use crate::modules::{Body, StandIn};
use crate::platform::Description;
use crate::release::change;

macro_rules! script {
    ($file:literal $(, $change:ident)*) => {
        Body::Script(
            include_str!(concat!("scripts/", $file, ".cmake")),
            &[$((stringify!($change), change::$change)),*],
        )
    };
}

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

/// As `if(<variable>)`.
fn is_true(cx: &Interpreter, variable: &str) -> bool {
    !crate::lang::value::is_off(cx.value(variable))
}
