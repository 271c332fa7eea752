//! The `target_*` commands that take `PRIVATE`, `PUBLIC` and `INTERFACE` lists.

use super::{anchored, file_set, target_to_change};
use crate::lang::{Interpreter, Outcome};
use crate::release::{change, policy};
use crate::targets::features::Standard;
use crate::targets::{Edit, Kind, TargetId, Visibility, properties};

/// One call: its target, the options before the first list, and the lists.
struct Call<'a> {
    id: TargetId,
    options: &'a [String],
    lists: Vec<(Visibility, &'a [String])>,
}

impl<'a> Call<'a> {
    /// `known` are the options that the command takes, in the order that they must have.
    fn parse(cx: &Interpreter, arguments: &'a [String], known: &[&str]) -> Outcome<Self> {
        let call = Self::parse_for_any_target(cx, arguments, known)?;
        call.check_target(cx)?;
        Ok(call)
    }

    fn parse_for_any_target(
        cx: &Interpreter,
        arguments: &'a [String],
        known: &[&str],
    ) -> Outcome<Self> {
        let (name, rest) = (arguments.split_first().filter(|(_, rest)| !rest.is_empty()))
            .ok_or("A target and PRIVATE, PUBLIC or INTERFACE are needed.")?;
        let id = target_to_change(cx, name)?;
        if cx.targets[id].is_imported() && !cx.has(change::COMMANDS_CHANGE_IMPORTS) {
            return Err(format!(
                "In this release only set_property changes the imported target \"{name}\"."
            )
            .into());
        }
        let mut known = known.iter();
        let (options, rest) = rest.split_at(
            rest.iter()
                .take_while(|word| known.any(|option| option == word))
                .count(),
        );
        let list = |run: &'a [String]| {
            let (word, items) = run.split_first()?;
            Some((Visibility::parse(word)?, items))
        };
        let runs = rest.chunk_by(|_, next| Visibility::parse(next).is_none());
        let lists = runs
            .map(list)
            .collect::<Option<Vec<_>>>()
            .filter(|lists| !lists.is_empty());
        let mut lists = lists.ok_or("PRIVATE, PUBLIC or INTERFACE must come before the values.")?;
        lists.retain(|(_, items)| !items.is_empty());
        Ok(Self { id, options, lists })
    }

    fn check_target(&self, cx: &Interpreter) -> Outcome {
        let target = &cx.targets[self.id];
        if target.kind == Kind::Utility
            || target.kind == Kind::Unknown && !cx.has(change::UNKNOWN_LIBRARY_REQUIREMENTS)
        {
            return Err(format!(
                "\"{}\" is of type {}, which has no usage requirements.",
                target.name,
                target.kind.name()
            )
            .into());
        }
        let is_for_itself = self
            .lists
            .iter()
            .any(|(visibility, _)| visibility.is_for_itself());
        if is_for_itself && (target.kind == Kind::Interface || target.is_imported()) {
            return Err(format!(
                "\"{}\" is not compiled here, so it takes only INTERFACE.",
                target.name
            )
            .into());
        }
        Ok(())
    }

    fn has(&self, option: &str) -> bool {
        self.options.iter().any(|given| given == option)
    }

    /// Adds every list to `property`, to `INTERFACE_<property>`, or to both.
    fn add(
        &self,
        cx: &mut Interpreter,
        property: &str,
        convert: impl Fn(&Interpreter, &str) -> String,
    ) {
        for (visibility, items) in &self.lists {
            let text = items
                .iter()
                .map(|item| convert(cx, item))
                .collect::<Vec<_>>()
                .join(";");
            if visibility.is_for_itself() {
                self.insert(cx, property, &text);
            }
            if visibility.is_for_users() {
                self.insert(cx, &format!("INTERFACE_{property}"), &text);
            }
        }
    }

    fn insert(&self, cx: &mut Interpreter, property: &str, text: &str) {
        match cx.targets[self.id].properties.get_mut(property) {
            Some(value) if self.has("BEFORE") => value.insert_str(0, &format!("{text};")),
            _ => properties::edit(cx, self.id, property, Edit::Append(text)),
        }
    }
}

fn unchanged(_: &Interpreter, item: &str) -> String {
    item.to_owned()
}

pub(super) fn target_compile_definitions(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let bare = |_: &Interpreter, item: &str| item.strip_prefix("-D").unwrap_or(item).to_owned();
    Call::parse(cx, arguments, &[])?.add(cx, "COMPILE_DEFINITIONS", bare);
    Ok(())
}

pub(super) fn target_compile_options(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    Call::parse(cx, arguments, &["BEFORE"])?.add(cx, "COMPILE_OPTIONS", unchanged);
    Ok(())
}

pub(super) fn target_link_options(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    Call::parse(cx, arguments, &["BEFORE"])?.add(cx, "LINK_OPTIONS", unchanged);
    Ok(())
}

pub(super) fn target_compile_features(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let call = Call::parse(cx, arguments, &[])?;
    let own = call
        .lists
        .iter()
        .filter(|(visibility, _)| visibility.is_for_itself());
    let mut own = own.flat_map(|(_, features)| *features);
    if let Some(feature) = own.find(|feature| {
        !feature.contains("$<") && Standard::needed_for(cx.release, feature).is_none()
    }) {
        return Err(format!("\"{feature}\" is not a compile feature.").into());
    }
    call.add(cx, "COMPILE_FEATURES", unchanged);
    Ok(())
}

pub(super) fn target_include_directories(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let known: &[&str] = if cx.has(change::INCLUDE_AFTER) {
        &["SYSTEM", "BEFORE", "AFTER"]
    } else {
        &["SYSTEM", "BEFORE"]
    };
    let call = Call::parse(cx, arguments, known)?;
    call.add(cx, "INCLUDE_DIRECTORIES", anchored);
    let public = call
        .lists
        .iter()
        .filter(|(visibility, _)| visibility.is_for_users());
    for directory in public
        .flat_map(|(_, directories)| *directories)
        .filter(|_| call.has("SYSTEM"))
    {
        let directory = anchored(cx, directory);
        cx.targets[call.id].append("INTERFACE_SYSTEM_INCLUDE_DIRECTORIES", &directory);
    }
    Ok(())
}

pub(super) fn target_link_directories(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let tidy = |cx: &Interpreter, item: &str| anchored(cx, &cx.paths().tidy_slashes(item));
    Call::parse(cx, arguments, &["BEFORE"])?.add(cx, "LINK_DIRECTORIES", tidy);
    Ok(())
}

pub(super) fn target_precompile_headers(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    if let [name, keyword, other] = arguments
        && keyword == "REUSE_FROM"
    {
        let id = target_to_change(cx, name)?;
        cx.targets[id].set("PRECOMPILE_HEADERS_REUSE_FROM", other);
        return Ok(());
    }
    let header = |cx: &Interpreter, item: &str| {
        if item.starts_with(['<', '"']) {
            item.to_owned()
        } else {
            anchored(cx, item)
        }
    };
    Call::parse(cx, arguments, &[])?.add(cx, "PRECOMPILE_HEADERS", header);
    Ok(())
}

pub(super) fn target_sources(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let call = Call::parse_for_any_target(cx, arguments, &[])?;
    let target = &cx.targets[call.id];
    let has_sources = match target.kind {
        Kind::Interface => !target.is_imported() && cx.has(change::INTERFACES_TAKE_ANY_PROPERTY),
        Kind::Utility => {
            cx.has(change::INCLUDE_AFTER)
                && call
                    .lists
                    .iter()
                    .all(|(visibility, _)| !visibility.is_for_users())
        }
        _ => false,
    };
    if !has_sources {
        call.check_target(cx)?;
    }
    for (visibility, items) in &call.lists {
        if items[0] == "FILE_SET" && cx.has(change::FILE_SETS) {
            file_set::add(cx, call.id, *visibility, items)?;
            continue;
        }
        if visibility.is_for_itself() {
            let is_elsewhere = cx.targets[call.id].directory != cx.current_directory;
            call.insert(cx, "SOURCES", &source_list(cx, items, is_elsewhere));
        }
        if visibility.is_for_users() {
            call.insert(cx, "INTERFACE_SOURCES", &source_list(cx, items, true));
        }
    }
    Ok(())
}

fn source_list(cx: &Interpreter, sources: &[String], is_used_elsewhere: bool) -> String {
    let as_given = sources.join(";");
    let absolute = sources
        .iter()
        .map(|source| anchored(cx, source))
        .collect::<Vec<_>>()
        .join(";");
    let is_absolute = is_used_elsewhere
        && absolute != as_given
        && cx.is_new_or_warn(
            policy::ABSOLUTE_TARGET_SOURCES,
            "Relative sources stay relative.",
        );
    if is_absolute { absolute } else { as_given }
}
