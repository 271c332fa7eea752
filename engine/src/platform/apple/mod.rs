//! macOS and its relatives: SDKs, frameworks, application bundles and package managers.

mod sdk;
mod xcode;

use super::common::PREFIXES;
use super::settings::{Settings, append, environment, prepend, set_all, set_if_undefined};
use super::{launch, unix};
use crate::lang::Interpreter;
use crate::lang::native_path::find_program;
use crate::release::change;
pub(super) use sdk::initialize;

const DEVELOPER: &str = "OSX_DEVELOPER_ROOT";
/// The SDK's directory, which CMake's modules read under this name.
const SDK: &str = "_CMAKE_OSX_SYSROOT_PATH";

/// Each device's system, its usual SDK, and what the names of its SDKs start with.
const DEVICES: [(&str, &str, &[&str]); 4] = [
    (
        "iOS",
        "iphoneos",
        &["iPhoneOS", "iPhoneSimulator", "MacOSX"],
    ),
    ("tvOS", "appletvos", &["AppleTV"]),
    ("watchOS", "watchos", &["Watch"]),
    ("visionOS", "xros", &["XR"]),
];

const NAMES: Settings = &[
    ("CMAKE_SHARED_LIBRARY_SUFFIX", ".dylib"),
    ("CMAKE_SHARED_MODULE_PREFIX", "lib"),
    ("CMAKE_SHARED_MODULE_SUFFIX", ".so"),
    ("CMAKE_MODULE_EXISTS", "1"),
    ("CMAKE_DL_LIBS", ""),
    ("CMAKE_FIND_LIBRARY_SUFFIXES", ".tbd;.dylib;.so;.a"),
];

fn device(cx: &Interpreter) -> Option<(&'static str, &'static str, &'static [&'static str])> {
    DEVICES
        .into_iter()
        .find(|(name, ..)| *name == cx.value("CMAKE_SYSTEM_NAME"))
}

pub(super) fn describe(cx: &mut Interpreter) {
    let sdk = cx.value(SDK).to_owned();
    if device(cx).is_some() {
        append(cx, "CMAKE_FIND_ROOT_PATH", &sdk);
        set_if_undefined(cx, "CMAKE_FIND_ROOT_PATH_MODE_LIBRARY", "ONLY");
        set_if_undefined(cx, "CMAKE_FIND_ROOT_PATH_MODE_INCLUDE", "ONLY");
        if cx.has(change::DEVICE_PACKAGES_IN_SDK) {
            set_if_undefined(cx, "CMAKE_FIND_ROOT_PATH_MODE_PACKAGE", "ONLY");
        }
    }
    set_all(cx, NAMES);
    if cx.has(change::EXTRA_SHARED_SUFFIXES) {
        cx.set("CMAKE_EXTRA_SHARED_LIBRARY_SUFFIXES", ".tbd;.so");
    }
    set_if_undefined(cx, "CMAKE_FIND_FRAMEWORK", "FIRST");
    set_if_undefined(cx, "CMAKE_FIND_APPBUNDLE", "FIRST");
    cx.set(
        "CMAKE_SYSTEM_FRAMEWORK_PATH",
        framework_directories(cx, &sdk).join(";"),
    );
    let implicit = format!("{sdk}/Library/Frameworks;{sdk}/System/Library/Frameworks");
    cx.set(
        "CMAKE_PLATFORM_IMPLICIT_LINK_FRAMEWORK_DIRECTORIES",
        implicit,
    );
    let applications = application_directories(cx);
    cx.variables.assign(
        "CMAKE_SYSTEM_APPBUNDLE_PATH",
        Some(applications.join(";")).filter(|list| !list.is_empty()),
    );
    unix::add_paths(cx);
    add_prefixes(cx, &sdk);
}

fn framework_directories(cx: &Interpreter, sdk: &str) -> Vec<String> {
    let below = |root: &str| {
        ["", "/Network", "/System"].map(|domain| format!("{root}{domain}/Library/Frameworks"))
    };
    let mut directories = vec!["~/Library/Frameworks".to_owned()];
    if !sdk.is_empty() {
        directories.extend(below(sdk));
        // Where generations of Xcode have kept a platform's own frameworks.
        let mut beside = ["../..", "Developer", "../../../../.."]
            .into_iter()
            .map(|place| {
                cx.paths()
                    .collapse(&format!("{place}/Library/Frameworks"), sdk)
            });
        directories.extend(beside.find(|directory| cx.files.exists(directory)));
    }
    let developer = Some(cx.value(DEVELOPER)).filter(|root| !root.is_empty());
    directories.extend(
        developer
            .map(|root| format!("{root}/Library/Frameworks"))
            .filter(|directory| cx.files.exists(directory)),
    );
    directories.extend(below(""));
    directories
}

fn application_directories(cx: &Interpreter) -> Vec<String> {
    let developer = cx.value(DEVELOPER);
    let mut directories = Vec::new();
    for base in [
        &environment(cx, "HOME"),
        "",
        &format!("{developer}/.."),
        developer,
    ] {
        let directory = cx.paths().collapse(&format!("{base}/Applications"), "/");
        if cx.files.exists(&directory) && !directories.contains(&directory) {
            directories.push(directory);
        }
    }
    directories
}

fn add_prefixes(cx: &mut Interpreter, sdk: &str) {
    if let Some(prefix) = homebrew(cx) {
        prepend(cx, PREFIXES, &prefix);
    }
    let has_headers = |cx: &Interpreter, prefix: &str| {
        !sdk.is_empty() && cx.files.exists(&format!("{prefix}/include"))
    };
    let [system, local] = ["usr", "usr/local"].map(|place| format!("{sdk}/{place}"));
    if cx.has(change::SDK_COMES_FIRST) {
        for prefix in [system, local] {
            if has_headers(cx, &prefix) {
                prepend(cx, PREFIXES, &prefix);
            }
        }
    } else if has_headers(cx, &system) {
        append(cx, PREFIXES, &system);
        for language in ["C", "CXX"] {
            if !cx.has(change::IMPLICIT_INCLUDES_ARE_ASKED) {
                let name = format!("CMAKE_{language}_IMPLICIT_INCLUDE_DIRECTORIES");
                append(cx, &name, &format!("{system}/include"));
            }
        }
    }
    append(cx, PREFIXES, "/sw;/opt/local");
}

fn homebrew(cx: &Interpreter) -> Option<String> {
    let is_mac = cx.value("CMAKE_SYSTEM_NAME") == "Darwin";
    let for_arm = (is_mac
        && cx.value("CMAKE_SYSTEM_PROCESSOR") == "arm64"
        && cx.has(change::HOMEBREW_ON_ARM))
    .then(|| "/opt/homebrew".to_owned());
    if !is_mac || !cx.has(change::HOMEBREW_IS_ASKED) {
        return for_arm;
    }
    let installed =
        find_program(cx, "brew").and_then(|brew| launch::answer(cx, &[&brew, "--prefix"]));
    (installed
        .filter(|prefix| cx.files.is_dir(prefix))
        .or(for_arm))
    .or(Some("/usr/local".to_owned()))
}
