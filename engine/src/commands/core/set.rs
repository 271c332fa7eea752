//! `set`, `unset`, `option`, `mark_as_advanced` and `variable_watch`.

use crate::cache_help;
use crate::lang::{CacheType, Interpreter, Outcome, Replace, value};
use crate::release::{change, policy};

/// The `name` of `KIND{name}`.
fn braced<'a>(kind: &str, text: &'a str) -> Option<&'a str> {
    text.strip_prefix(kind)?
        .strip_prefix('{')?
        .strip_suffix('}')
        .filter(|name| !name.is_empty())
}

pub(super) fn set(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let (name, values) = arguments
        .split_first()
        .ok_or("set needs the name of a variable.")?;
    if let Some(name) = braced("ENV", name) {
        set_environment(cx, name, values);
        return Ok(());
    }
    if let Some(name) = braced("CACHE", name).filter(|_| cx.has(change::SET_CACHE_BRACES)) {
        return set_cache_by_keywords(cx, name, values);
    }
    match values {
        [] => cx.unset(name),
        [values @ .., last] if last == "PARENT_SCOPE" => {
            set_in_parent(cx, name, (!values.is_empty()).then(|| values.join(";")))
        }
        [.., cache] | [.., cache, _] if cache == "CACHE" => {
            return Err("CACHE must be followed by a type and a help text.".into());
        }
        [values @ .., cache, kind, help, force] if cache == "CACHE" && force == "FORCE" => {
            set_cache(
                cx,
                name,
                values.join(";"),
                cache_type(cx, kind),
                help,
                Replace::Any,
            );
        }
        [_, _, _, .., force] if force == "FORCE" => {
            return Err("FORCE must come after CACHE, a type and a help text.".into());
        }
        [values @ .., cache, kind, help] if cache == "CACHE" => {
            set_cache(
                cx,
                name,
                values.join(";"),
                cache_type(cx, kind),
                help,
                Replace::NotCommandLine,
            );
        }
        values => cx.set(name, values.join(";")),
    }
    Ok(())
}

fn cache_type(cx: &Interpreter, name: &str) -> CacheType {
    CacheType::parse(name).unwrap_or_else(|| {
        if cx.has(change::CACHE_TYPE_IS_CHECKED) {
            cx.author_warning(&format!(
                "\"{name}\" is not a type of cache entry, so STRING is used."
            ));
        }
        CacheType::String
    })
}

fn set_cache(
    cx: &mut Interpreter,
    name: &str,
    value: String,
    kind: CacheType,
    help: &str,
    replace: Replace,
) {
    if replace == Replace::Any || kind == CacheType::Internal || !is_defined_in_cache(cx, name) {
        cx.define_in_cache(name, value, kind, help, replace);
    }
}

fn is_defined_in_cache(cx: &Interpreter, name: &str) -> bool {
    cx.cache
        .get(name)
        .is_some_and(|entry| entry.kind != CacheType::Uninitialized)
}

fn set_cache_by_keywords(cx: &mut Interpreter, name: &str, arguments: &[String]) -> Outcome {
    let value_at = arguments
        .iter()
        .position(|argument| argument == "VALUE")
        .ok_or("set(CACHE{}) needs VALUE.")?;
    let (mut kind, mut help, mut replace) = (CacheType::String, None, Replace::NotCommandLine);
    let mut options = arguments[..value_at].iter();
    while let Some(option) = options.next() {
        match (option.as_str(), &mut help) {
            ("FORCE", _) => replace = Replace::Any,
            ("HELP", _) => help = Some(String::new()),
            ("TYPE", _) => {
                let given = options.next().and_then(|name| CacheType::parse(name));
                kind = (given
                    .filter(|kind| !matches!(kind, CacheType::Static | CacheType::Uninitialized)))
                .ok_or("TYPE must be BOOL, FILEPATH, PATH, STRING or INTERNAL.")?;
            }
            (text, Some(help)) => help.push_str(text),
            (other, None) => {
                return Err(format!("set(CACHE{{}}) does not take \"{other}\".").into());
            }
        }
    }
    set_cache(
        cx,
        name,
        arguments[value_at + 1..].join(";"),
        kind,
        &help.unwrap_or_default(),
        replace,
    );
    Ok(())
}

fn set_environment(cx: &mut Interpreter, name: &str, values: &[String]) {
    match values.first().filter(|value| !value.is_empty()) {
        Some(value) => {
            if values.len() > 1 && cx.has(change::EXTRA_ENVIRONMENT_VALUES_WARN) {
                cx.author_warning(
                    "An environment variable takes one value; the others are ignored.",
                );
            }
            cx.environment.set(name, value.clone());
        }
        // See `language/environment`: clearing keeps the name, where the system can.
        None if cx.environment.get(name).is_some() && cx.os() != crate::os::Os::Windows => {
            cx.environment.set(name, String::new())
        }
        None => cx.environment.unset(name),
    }
}

fn set_in_parent(cx: &mut Interpreter, name: &str, value: Option<String>) {
    if !name.is_empty() && !cx.variables.assign_in_parent(name, value) {
        cx.author_warning(&format!(
            "\"{name}\" is not set, because this scope has no parent."
        ));
    }
}

pub(super) fn unset(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let (name, scope) = match arguments {
        [name] => (name, None),
        [name, scope] => (name, Some(scope.as_str())),
        _ => return Err("unset takes a name, and then at most CACHE or PARENT_SCOPE.".into()),
    };
    let in_cache = braced("CACHE", name).filter(|_| cx.has(change::SET_CACHE_BRACES));
    match (braced("ENV", name), in_cache, scope) {
        (Some(name), ..) => cx.environment.unset(name),
        (_, Some(name), None) => cx.cache.remove(name),
        (_, None, None) => cx.unset(name),
        (_, None, Some("CACHE")) => cx.cache.remove(name),
        (_, None, Some("PARENT_SCOPE")) => set_in_parent(cx, name, None),
        (.., Some(other)) => {
            return Err(format!("unset does not take \"{other}\" after this name.").into());
        }
    }
    Ok(())
}

pub(super) fn option(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let (name, help, initial) = match arguments {
        [name, help] => (name, help, None),
        [name, help, initial] => (name, help, Some(initial.as_str())),
        _ => return Err("option takes a name, a help text and at most one value.".into()),
    };
    let has_variable = cx.variables.get(name).is_some();
    if has_variable && cx.is_new(policy::OPTION_HONOURS_VARIABLE) {
        return Ok(());
    }
    if let Some(entry) = cx
        .cache
        .get_mut(name)
        .filter(|entry| entry.kind != CacheType::Uninitialized)
    {
        entry.help.clone_from(help);
        return Ok(());
    }
    let dropped = cx.variables.get(name).map(str::to_owned);
    let is_on = initial.or(cx.cache.value(name)).is_some_and(value::is_on);
    cx.define_in_cache(
        name,
        if is_on { "ON" } else { "OFF" }.to_owned(),
        CacheType::Bool,
        help,
        Replace::NotCommandLine,
    );
    if let Some(value) = dropped {
        (cx.explain).note_dropped(name, &value, policy::OPTION_HONOURS_VARIABLE);
        cx.unset(name);
        cx.is_new_or_warn(
            policy::OPTION_HONOURS_VARIABLE,
            &format!("option removes the normal variable \"{name}\"."),
        );
    }
    Ok(())
}

pub(super) fn mark_as_advanced(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let (forced, names) = match arguments
        .first()
        .ok_or("mark_as_advanced needs a name.")?
        .as_str()
    {
        "CLEAR" => (Some("0"), &arguments[1..]),
        "FORCE" => (Some("1"), &arguments[1..]),
        _ => (None, arguments),
    };
    for name in names {
        if cx.cache.get(name).is_none() && !cx.is_new(policy::ADVANCED_NEEDS_ENTRY) {
            if cx.is_on("CMAKE_POLICY_WARNING_CMP0102") {
                cx.is_new_or_warn(
                    policy::ADVANCED_NEEDS_ENTRY,
                    &format!("An empty cache entry \"{name}\" is created."),
                );
            }
            let help = if cx.has(change::PLACEHOLDER_HAS_NO_HELP) {
                ""
            } else {
                cache_help::PLACEHOLDER
            };
            cx.cache.insert_placeholder(name, help);
        }
        if let Some(entry) = cx
            .cache
            .get_mut(name)
            .filter(|entry| forced.is_some() || !entry.properties.contains_key("ADVANCED"))
        {
            entry
                .properties
                .insert("ADVANCED".to_owned(), forced.unwrap_or("1").to_owned());
        }
    }
    Ok(())
}

pub(super) fn variable_watch(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    match arguments {
        [] => return Err("variable_watch needs a name.".into()),
        [name, ..] if name == "CMAKE_CURRENT_LIST_FILE" => {
            return Err(format!("{name} cannot be watched.").into());
        }
        [name, rest @ ..] => cx.watch(name, rest.first().map(String::as_str)),
    }
    Ok(())
}
