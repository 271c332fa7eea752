//! The commands that give flags to a whole directory.

use super::anchored;
use crate::lang::{Interpreter, Outcome, list, value};
use crate::release::change;
use crate::targets::Edit;

fn append_all(cx: &mut Interpreter, property: &str, items: &[impl AsRef<str>]) -> Outcome {
    for item in items {
        Edit::Append(item.as_ref()).apply(&mut cx.directory_mut().properties, property);
    }
    Ok(())
}

pub(super) fn add_compile_options(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    append_all(cx, "COMPILE_OPTIONS", arguments)
}

pub(super) fn add_link_options(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    append_all(cx, "LINK_OPTIONS", arguments)
}

pub(super) fn add_compile_definitions(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    append_all(cx, "COMPILE_DEFINITIONS", arguments)
}

/// The definitions among `flags`, without their `-D`.
fn definitions(flags: &[String]) -> Vec<&str> {
    let is_definition = |text: &&str| {
        let name = text.split('=').next().unwrap_or_default();
        name.starts_with(|c: char| !c.is_ascii_digit())
            && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
    };
    let bare = flags
        .iter()
        .filter_map(|flag| flag.strip_prefix("-D").or(flag.strip_prefix("/D")));
    bare.filter(is_definition).collect()
}

pub(super) fn add_definitions(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let others = arguments
        .iter()
        .filter(|flag| definitions(std::slice::from_ref(flag)).is_empty());
    cx.directory_mut().flags.extend(others.cloned());
    append_all(cx, "COMPILE_DEFINITIONS", &definitions(arguments))
}

pub(super) fn remove_definitions(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let unwanted = definitions(arguments);
    (cx.directory_mut().flags).retain(|flag| !arguments.contains(flag));
    if let Some(value) = cx.directory_mut().properties.get_mut("COMPILE_DEFINITIONS") {
        let kept = list::split(value).filter(|definition| !unwanted.contains(&&**definition));
        *value = kept.collect::<Vec<_>>().join(";");
    }
    Ok(())
}

#[derive(Clone, Copy)]
enum End {
    Front,
    Back,
}

impl End {
    /// Reads a leading `BEFORE` or `AFTER`; without one, `variable` decides.
    fn parse<'a>(
        cx: &Interpreter,
        arguments: &'a [String],
        variable: &str,
    ) -> (Self, &'a [String]) {
        match arguments {
            [word, rest @ ..] if word == "BEFORE" => (Self::Front, rest),
            [word, rest @ ..] if word == "AFTER" => (Self::Back, rest),
            _ if cx.is_on(variable) => (Self::Front, arguments),
            _ => (Self::Back, arguments),
        }
    }

    fn add(self, properties: &mut crate::lang::Properties, property: &str, text: &str) {
        match (self, properties.get_mut(property)) {
            (Self::Front, Some(value)) if !value.is_empty() && !text.is_empty() => {
                value.insert_str(0, &format!("{text};"))
            }
            _ => Edit::Append(text).apply(properties, property),
        }
    }
}

pub(super) fn include_directories(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let (end, words) = End::parse(cx, arguments, "CMAKE_INCLUDE_DIRECTORIES_BEFORE");
    if words.iter().any(String::is_empty) {
        return Err("An include directory cannot be empty.".into());
    }
    let lines = words
        .iter()
        .filter(|word| *word != "SYSTEM")
        .flat_map(|word| word.split('\n'));
    let mut directories: Vec<_> = (lines
        .map(|line| line.trim_matches([' ', '\r']))
        .filter(|line| !line.is_empty()))
    .map(|path| {
        if value::is_off(path) {
            path.to_owned()
        } else {
            anchored(cx, &cx.paths().tidy_slashes(path))
        }
    })
    .collect();
    if let End::Front = end {
        directories.reverse();
    }
    let (text, here) = (directories.join(";"), cx.current_directory);
    end.add(
        &mut cx.directory_mut().properties,
        "INCLUDE_DIRECTORIES",
        &text,
    );
    let built = cx
        .targets
        .iter()
        .filter(|(_, target)| target.directory == here && !target.is_imported());
    for id in built.map(|(id, _)| id).collect::<Vec<_>>() {
        end.add(&mut cx.targets[id].properties, "INCLUDE_DIRECTORIES", &text);
    }
    Ok(())
}

pub(super) fn link_directories(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let (end, words) = if cx.has(change::LINK_OPTIONS) {
        End::parse(cx, arguments, "CMAKE_LINK_DIRECTORIES_BEFORE")
    } else {
        (End::Back, arguments)
    };
    let directories: Vec<_> = words
        .iter()
        .map(|path| anchored(cx, &cx.paths().tidy_slashes(path)))
        .collect();
    end.add(
        &mut cx.directory_mut().properties,
        "LINK_DIRECTORIES",
        &directories.join(";"),
    );
    Ok(())
}

pub(super) fn include_regular_expression(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let ([pattern] | [pattern, _]) = arguments else {
        return Err("include_regular_expression takes one or two patterns.".into());
    };
    Edit::Set(pattern).apply(
        &mut cx.directory_mut().properties,
        "INCLUDE_REGULAR_EXPRESSION",
    );
    Ok(())
}
