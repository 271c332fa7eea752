//! `project` and `enable_language`.

use std::collections::BTreeMap;

use crate::cache_help::COMPUTED;
use crate::lang::{CacheType, Interpreter, Outcome, PolicyState, Replace, Stop};
use crate::platform::include_injected;
use crate::release::{change, policy};
use crate::trial;

const VERSION_PARTS: [&str; 4] = ["MAJOR", "MINOR", "PATCH", "TWEAK"];

#[derive(Default)]
struct Request<'a> {
    /// By keyword.
    details: BTreeMap<&'a str, &'a str>,
    languages: Vec<&'a str>,
}

pub(super) fn project(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let (name, options) = arguments.split_first().ok_or("project needs a name.")?;
    if cx.has(change::PROJECT_ORDER_IS_CHECKED)
        && cx.current_directory == 0
        && cx.get("CMAKE_MINIMUM_REQUIRED_VERSION").is_none()
    {
        cx.author_warning("Call cmake_minimum_required before the top-level project.");
    }
    if cx.has(change::PROJECT_INCLUDE) {
        include_injected(cx, "CMAKE_PROJECT_INCLUDE_BEFORE")?;
    }
    if cx.has(change::NAMED_PROJECT_INCLUDE_BEFORE) {
        include_injected(cx, &format!("CMAKE_PROJECT_{name}_INCLUDE_BEFORE"))?;
    }
    set_identity(cx, name);
    let request = parse(cx, options)?;
    set_version(cx, name, request.details.get("VERSION").copied())?;
    set_details(cx, name, &request)?;
    trial::enable_languages(cx, &request.languages)?;
    if cx.has(change::PROJECT_INCLUDE) {
        include_injected(cx, "CMAKE_PROJECT_INCLUDE")?;
    }
    include_injected(cx, &format!("CMAKE_PROJECT_{name}_INCLUDE"))
}

pub(super) fn enable_language(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    if arguments.is_empty() {
        return Err("enable_language needs a language.".into());
    }
    let languages: Vec<&str> = (arguments.iter().map(String::as_str))
        .filter(|word| *word != "OPTIONAL")
        .collect();
    trial::enable_languages(cx, &languages)
}

fn parse<'a>(cx: &Interpreter, options: &'a [String]) -> Outcome<Request<'a>> {
    let is_keyword = |word: &str| match word {
        "VERSION" | "LANGUAGES" => true,
        "DESCRIPTION" => cx.has(change::PROJECT_DESCRIPTION),
        "HOMEPAGE_URL" => cx.has(change::PROJECT_HOMEPAGE),
        "COMPAT_VERSION" | "SPDX_LICENSE" => cx.has(change::PROJECT_PACKAGE_DETAILS),
        _ => false,
    };
    let (mut request, mut seen) = (Request::default(), Vec::new());
    let mut words = options.iter().map(String::as_str).peekable();
    while let Some(word) = words.next() {
        if !is_keyword(word) {
            request.languages.push(word);
            continue;
        }
        if seen.contains(&word) {
            return Err(Stop::Fatal(format!("project takes {word} only once.")));
        }
        seen.push(word);
        if word == "LANGUAGES" {
            if !request.languages.is_empty() && cx.has(change::PROJECT_HOMEPAGE) {
                cx.warning("The languages belong after LANGUAGES.");
            }
        } else if let Some(value) = words.next_if(|next| !is_keyword(next)) {
            request.details.insert(word, value);
        } else {
            request.details.insert(word, "");
            if cx.has(change::PROJECT_HOMEPAGE) {
                cx.warning(&format!("{word} has no value."));
            }
        }
    }
    let has_keyword = seen.contains(&"LANGUAGES");
    if !has_keyword && !seen.is_empty() && !request.languages.is_empty() {
        let message = "With other keywords, project needs LANGUAGES before the languages.";
        return Err(Stop::Fatal(message.to_owned()));
    }
    if request.languages.is_empty() {
        request.languages = if has_keyword {
            vec!["NONE"]
        } else {
            vec!["C", "CXX"]
        };
    }
    Ok(request)
}

fn set_identity(cx: &mut Interpreter, name: &str) {
    let here = cx.directory();
    let mut facts = vec![
        ("BINARY_DIR", here.binary.clone()),
        ("SOURCE_DIR", here.source.clone()),
    ];
    if cx.has(change::PROJECT_IS_TOP_LEVEL) {
        let is_top = if here.parent.is_none() { "ON" } else { "OFF" };
        facts.push(("IS_TOP_LEVEL", is_top.to_owned()));
    }
    for (suffix, value) in facts {
        let variable = format!("{name}_{suffix}");
        let is_normal = cx.is_new(policy::PROJECT_SETS_VARIABLES)
            || cx.has(change::PROJECT_ALWAYS_SETS_VARIABLES)
            || cx.has(change::PROJECT_SHADOWS_ENTRIES) && cx.get(&variable).is_some()
            || cx.has(change::PROJECT_UPDATES_VARIABLES) && cx.variables.get(&variable).is_some();
        let kind = CacheType::Static;
        cx.define_in_cache(&variable, value.clone(), kind, COMPUTED, Replace::Any);
        if is_normal {
            cx.set(&variable, &value);
        }
        cx.set(&format!("PROJECT_{suffix}"), value);
    }
    cx.set("PROJECT_NAME", name);
    set_for_top_level(cx, "NAME", name);
}

fn set_for_top_level(cx: &mut Interpreter, suffix: &str, value: &str) {
    let variable = format!("CMAKE_PROJECT_{suffix}");
    if cx.current_directory == 0 || cx.get(&variable).is_none() {
        cx.unset(&variable);
        cx.store_in_cache(&variable, value.to_owned(), CacheType::Static, COMPUTED);
    }
}

fn set_detail(cx: &mut Interpreter, name: &str, suffix: &str, value: &str) {
    cx.set(&format!("PROJECT_{suffix}"), value);
    let is_everywhere = cx.has(change::PROJECT_HOMEPAGE);
    if is_everywhere || suffix != "DESCRIPTION" {
        cx.set(&format!("{name}_{suffix}"), value);
    }
    if is_everywhere || suffix == "DESCRIPTION" {
        set_for_top_level(cx, suffix, value);
    }
}

fn set_details(cx: &mut Interpreter, name: &str, request: &Request) -> Outcome {
    if let Some(version) = request.details.get("COMPAT_VERSION") {
        version_parts(version)?;
        if !request.details.contains_key("VERSION") {
            return Err(Stop::Fatal("COMPAT_VERSION needs a VERSION.".to_owned()));
        }
    }
    for (keyword, is_reset) in [
        ("DESCRIPTION", change::PROJECT_DETAILS_ARE_RESET),
        ("HOMEPAGE_URL", change::PROJECT_DETAILS_ARE_RESET),
        ("COMPAT_VERSION", change::PROJECT_COMPAT_VERSION_VARIABLES),
        ("SPDX_LICENSE", change::PROJECT_LICENSE_VARIABLES),
    ] {
        let given = request.details.get(keyword).copied();
        if let Some(value) = given.or(cx.has(is_reset).then_some("")) {
            set_detail(cx, name, keyword, value);
        }
    }
    Ok(())
}

fn version_parts(version: &str) -> Outcome<Vec<&str>> {
    let parts: Vec<&str> = version.split_terminator('.').collect();
    let is_number = |part: &&str| !part.is_empty() && part.bytes().all(|b| b.is_ascii_digit());
    if parts.len() > VERSION_PARTS.len() || !parts.iter().all(is_number) || version.ends_with('.') {
        return Err(Stop::Fatal(format!(
            "\"{version}\" is not a version. Write up to four numbers with dots between them."
        )));
    }
    Ok(parts)
}

fn set_version(cx: &mut Interpreter, name: &str, version: Option<&str>) -> Outcome {
    let Some(version) = version.or(cx.has(change::PROJECT_DEFINES_EMPTY_VERSION).then_some(""))
    else {
        clear_version(cx, name);
        return Ok(());
    };
    if !cx.is_new(policy::PROJECT_MANAGES_VERSION) {
        let needed = policy::PROJECT_MANAGES_VERSION;
        return Err(Stop::Fatal(format!("VERSION needs {needed} set to NEW.")));
    }
    let mut parts = version_parts(version)?;
    if !cx.is_new(policy::PROJECT_KEEPS_ZEROS) {
        for part in &mut parts {
            let digits = part.trim_start_matches('0');
            *part = if digits.is_empty() { "0" } else { digits };
        }
    }
    set_detail(cx, name, "VERSION", &parts.join("."));
    for (at, suffix) in VERSION_PARTS.iter().enumerate() {
        let part = parts.get(at).copied().unwrap_or_default();
        set_detail(cx, name, &format!("VERSION_{suffix}"), part);
    }
    Ok(())
}

fn clear_version(cx: &mut Interpreter, name: &str) {
    let mut owners = vec!["PROJECT", name];
    if cx.current_directory == 0 && cx.has(change::PROJECT_HOMEPAGE) {
        owners.push("CMAKE_PROJECT");
    }
    let suffixes = ["", "_MAJOR", "_MINOR", "_PATCH", "_TWEAK"];
    let stale: Vec<String> = (owners.iter())
        .flat_map(|owner| suffixes.map(|suffix| format!("{owner}_VERSION{suffix}")))
        .filter(|variable| !cx.value(variable).is_empty())
        .collect();
    match cx.policy(policy::PROJECT_MANAGES_VERSION) {
        PolicyState::New => stale.iter().for_each(|variable| cx.set(variable, "")),
        PolicyState::Unset if !stale.is_empty() => cx.warn_unset_policy(
            policy::PROJECT_MANAGES_VERSION,
            &format!("NEW would empty {}.", stale.join(", ")),
        ),
        _ => {}
    }
}
