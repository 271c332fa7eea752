//! Cache entries that come as one for every build and one for each configuration.

use std::collections::BTreeSet;

use super::is_multi_config;
use super::settings::offer_in_cache;
use crate::cache_help;
use crate::lang::{CacheType, Interpreter, Outcome};
use crate::release::change;

const USUAL: [&str; 4] = ["DEBUG", "RELEASE", "MINSIZEREL", "RELWITHDEBINFO"];

/// `cmake_initialize_per_config_variable`.
pub(super) fn command(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let [name, help, ..] = arguments else {
        return Err("cmake_initialize_per_config_variable needs a name and a help text.".into());
    };
    offer(cx, name, help);
    Ok(())
}

/// Each entry starts as the variable of its name with `_INIT` at the end.
pub(super) fn offer(cx: &mut Interpreter, name: &str, help: &str) {
    offer_one(cx, name, &format!("{help} during all build types."));
    if cx.is_true("CMAKE_NOT_USING_CONFIG_FLAGS") {
        return;
    }
    if !is_multi_config(cx) && !cx.is_true("CMAKE_NO_BUILD_TYPE") {
        let usual = cx.value("CMAKE_BUILD_TYPE_INIT").to_owned();
        let help = match cx.has(change::PER_CONFIGURATION_COMMAND) {
            true => cache_help::BUILD_TYPE,
            false => cache_help::OLD_BUILD_TYPE,
        };
        offer_in_cache(cx, "CMAKE_BUILD_TYPE", &usual, CacheType::String, help);
    }
    let chosen = cx.list(match is_multi_config(cx) {
        true => "CMAKE_CONFIGURATION_TYPES",
        false => "CMAKE_BUILD_TYPE",
    });
    let all = chosen.iter().map(String::as_str).chain(USUAL);
    for configuration in BTreeSet::from_iter(all.map(str::to_ascii_uppercase)) {
        let help = format!("{help} during {configuration} builds.");
        offer_one(cx, &format!("{name}_{configuration}"), &help);
    }
}

fn offer_one(cx: &mut Interpreter, name: &str, help: &str) {
    let initial = cx.value(&format!("{name}_INIT")).trim_ascii().to_owned();
    offer_in_cache(cx, name, &initial, CacheType::String, help);
    if let Some(entry) = cx.cache.get_mut(name) {
        entry
            .properties
            .insert("ADVANCED".to_owned(), "1".to_owned());
    }
}
