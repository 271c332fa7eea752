//! What every system starts from, and the prefixes that come from installing.

use super::settings::{
    Settings, append, environment, offer_in_cache, set_all, set_global_property,
};
use super::windows;
use crate::cache_help;
use crate::lang::{CacheType, Interpreter, value};
use crate::os::Os;
use crate::path;
use crate::release::change;

pub(super) const PREFIXES: &str = "CMAKE_SYSTEM_PREFIX_PATH";

const DEFAULTS: Settings = &[
    ("CMAKE_STATIC_LIBRARY_PREFIX", "lib"),
    ("CMAKE_STATIC_LIBRARY_SUFFIX", ".a"),
    ("CMAKE_SHARED_LIBRARY_PREFIX", "lib"),
    ("CMAKE_SHARED_LIBRARY_SUFFIX", ".so"),
    ("CMAKE_EXECUTABLE_SUFFIX", ""),
    ("CMAKE_DL_LIBS", "dl"),
    ("CMAKE_FIND_LIBRARY_PREFIXES", "lib"),
    ("CMAKE_FIND_LIBRARY_SUFFIXES", ".so;.a"),
    ("CMAKE_INCLUDE_FLAG_C", "-I"),
    ("CMAKE_SHARED_LIBRARY_C_FLAGS", ""),
    ("CMAKE_SHARED_LIBRARY_RUNTIME_C_FLAG", ""),
    ("CMAKE_SHARED_LIBRARY_RUNTIME_C_FLAG_SEP", ""),
    ("CMAKE_SHARED_LIBRARY_CREATE_C_FLAGS", "-shared"),
    ("CMAKE_LIBRARY_PATH_FLAG", "-L"),
    ("CMAKE_LIBRARY_PATH_TERMINATOR", ""),
    ("CMAKE_LINK_LIBRARY_FLAG", "-l"),
    ("CMAKE_LINK_LIBRARY_SUFFIX", ""),
    ("CMAKE_INSTALL_DEFAULT_COMPONENT_NAME", "Unspecified"),
];

pub(super) fn set_defaults(cx: &mut Interpreter) {
    set_all(cx, DEFAULTS);
    set_global_property(cx, "TARGET_SUPPORTS_SHARED_LIBS", "TRUE");
    for name in ["CMAKE_SKIP_RPATH", "CMAKE_SKIP_INSTALL_RPATH"] {
        offer_in_cache(cx, name, "NO", CacheType::Bool, "Leave out run-time paths");
    }
    if cx.has(change::PER_CONFIGURATION_COMMAND) {
        cx.add_command(
            "cmake_initialize_per_config_variable",
            super::per_configuration::command,
        );
    }
    if cx.has(change::LINK_FEATURES) {
        cx.set("CMAKE_LINK_LIBRARY_USING_DEFAULT_SUPPORTED", "TRUE");
    }
    offer_build_settings(cx);
    choose_install_prefix(cx);
}

/// Switches that only the build obeys, but which projects read.
fn offer_build_settings(cx: &mut Interpreter) {
    let offer = |cx: &mut Interpreter, name: &str, value: &str| {
        offer_in_cache(cx, name, value, CacheType::Bool, "A setting of the build");
    };
    offer(cx, "CMAKE_VERBOSE_MAKEFILE", "FALSE");
    let name = "CMAKE_COLOR_DIAGNOSTICS";
    if cx.has(change::COLOR_DIAGNOSTICS) && cx.environment.get(name).is_some() {
        offer(cx, name, &environment(cx, name));
    }
    let generator = cx.value("CMAKE_GENERATOR").to_owned();
    if generator.contains("Make") && cx.get("CMAKE_COLOR_DIAGNOSTICS").is_none() {
        offer(cx, "CMAKE_COLOR_MAKEFILE", "ON");
    }
    let name = "CMAKE_EXPORT_COMPILE_COMMANDS";
    if (generator.contains("Ninja") || generator == "Unix Makefiles") && cx.get(name).is_none() {
        let is_heeded = cx.has(change::COMPILE_SETTINGS_FROM_ENVIRONMENT);
        let value = if is_heeded {
            &environment(cx, name)
        } else {
            "OFF"
        };
        offer(cx, name, value);
    }
}

fn choose_install_prefix(cx: &mut Interpreter) {
    const NAME: &str = "CMAKE_INSTALL_PREFIX";
    let is_given =
        cx.has(change::INSTALL_PREFIX_FROM_ENVIRONMENT) && cx.environment.get(NAME).is_some();
    if !is_given && cx.get(NAME).is_none() {
        cx.set("CMAKE_INSTALL_PREFIX_INITIALIZED_TO_DEFAULT", "1");
    }
    let prefix = if is_given {
        environment(cx, NAME)
    } else if cx.os() == Os::Windows {
        format!("{}/{}", windows::install_base(cx), cx.value("PROJECT_NAME"))
    } else {
        "/usr/local".to_owned()
    };
    let help = cache_help::INSTALL_PREFIX;
    offer_in_cache(cx, NAME, &prefix, CacheType::Path, help);
}

/// Where CMake itself is installed; empty if its modules are not in use.
pub(super) fn own_prefix(cx: &Interpreter) -> String {
    path::parent(path::parent(cx.value("CMAKE_ROOT"))).to_owned()
}

/// The install and staging prefixes, unless they are not to be searched.
pub(super) fn install_prefixes(cx: &Interpreter) -> Vec<String> {
    if !value::is_off(cx.value("CMAKE_FIND_NO_INSTALL_PREFIX")) {
        return Vec::new();
    }
    let staging = Some(cx.value("CMAKE_STAGING_PREFIX")).filter(|prefix| !value::is_off(prefix));
    let prefixes = [cx.value("CMAKE_INSTALL_PREFIX")]
        .into_iter()
        .chain(staging);
    prefixes.map(str::to_owned).collect()
}

/// Appends CMake's own prefix and [`install_prefixes`]. `NO_CMAKE_INSTALL_PREFIX` must later take
/// out these very entries and not equal ones, so their places are recorded.
pub(super) fn append_install_prefixes(cx: &mut Interpreter) {
    append(cx, PREFIXES, &own_prefix(cx));
    append(cx, PREFIXES, &install_prefixes(cx).join(";"));
    let prefixes = cx.list(PREFIXES);
    for kind in ["INSTALL", "STAGING"] {
        let prefix = cx.value(&format!("CMAKE_{kind}_PREFIX")).to_owned();
        let count = prefixes.iter().filter(|other| **other == prefix).count();
        cx.set(
            &format!("_{PREFIXES}_{kind}_PREFIX_COUNT"),
            count.to_string(),
        );
        cx.set(&format!("_{PREFIXES}_{kind}_PREFIX_VALUE"), prefix);
    }
}
