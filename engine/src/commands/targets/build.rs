//! Commands that describe work for the build. Only what a lookup can see of them is kept.

use std::collections::BTreeSet;

use super::{target_to_change, values_of};
use crate::lang::project::{self, Use};
use crate::lang::{Interpreter, Outcome, Properties, list};
use crate::path;
use crate::release::change;
use crate::targets::{Edit, TargetId};
use crate::trial::is_custom_keyword;

pub(super) fn unseen_by_lookups(_: &mut Interpreter, arguments: &[String]) -> Outcome {
    match arguments {
        [] => Err("This command needs arguments.".into()),
        _ => Ok(()),
    }
}

pub(super) fn add_custom_command(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let values = |keyword| values_of(arguments, keyword, is_custom_keyword);
    if values("OUTPUT").chain(values("TARGET")).next().is_none() {
        return Err("add_custom_command needs an OUTPUT or a TARGET.".into());
    }
    for output in values("OUTPUT").chain(values("BYPRODUCTS")) {
        let file = cx.paths().collapse(output, &cx.directory().binary);
        let properties = cx
            .targets
            .sources
            .entry((cx.current_directory, file))
            .or_default();
        Edit::Set("1").apply(properties, "GENERATED");
    }
    note_recipe(cx, None, arguments);
    Ok(())
}

pub(super) fn note_recipe(cx: &mut Interpreter, target: Option<TargetId>, arguments: &[String]) {
    let values = |keyword| values_of(arguments, keyword, is_custom_keyword);
    let in_build = |file: &String| cx.paths().collapse(file, &cx.directory().binary);
    let when = match Vec::from_iter(values("OUTPUT").map(in_build)) {
        outputs if outputs.is_empty() => Use::Always,
        outputs => Use::ForOutputs(outputs),
    };
    // A custom target's first command needs no keyword.
    let first = arguments.iter().take_while(|word| !is_custom_keyword(word));
    let texts = first.chain(["COMMAND", "ARGS", "DEPENDS"].into_iter().flat_map(values));
    project::expand_later(cx, texts, when, None);
    let (directory, arguments) = (cx.current_directory, arguments.to_vec());
    cx.targets.recipes.push(project::Recipe {
        directory,
        target,
        arguments,
    });
}

pub(super) fn add_custom_rule(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let name = arguments.first().ok_or("add_custom_rule needs a name.")?;
    cx.targets
        .rules
        .entry((cx.current_directory, name.clone()))
        .or_default();
    Ok(())
}

pub(super) fn add_dependencies(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    const PROPERTY: &str = "MANUALLY_ADDED_DEPENDENCIES";
    let (name, others) = arguments
        .split_first()
        .ok_or("add_dependencies needs a target.")?;
    let id = target_to_change(cx, name)?;
    if cx.has(change::DEPENDENCIES_PROPERTY) && !others.is_empty() {
        let target = &mut cx.targets[id];
        let known = list::split(target.get(PROPERTY).unwrap_or_default()).map(String::from);
        let all: BTreeSet<_> = known.chain(others.iter().cloned()).collect();
        target.set(PROPERTY, Vec::from_iter(all).join(";"));
    }
    Ok(())
}

pub(super) fn enable_testing(cx: &mut Interpreter, _: &[String]) -> Outcome {
    cx.set("CMAKE_TESTING_ENABLED", "1");
    Ok(())
}

pub(super) fn add_test(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let is_keyword = |word: &str| {
        matches!(
            word,
            "NAME" | "COMMAND" | "CONFIGURATIONS" | "WORKING_DIRECTORY" | "COMMAND_EXPAND_LISTS"
        )
    };
    let first = |keyword| values_of(arguments, keyword, is_keyword).next();
    let mut properties = Properties::new();
    let name = match arguments {
        [keyword, ..] if keyword == "NAME" => {
            let name = first("COMMAND")
                .and(first("NAME"))
                .ok_or("add_test needs a NAME and a COMMAND.")?;
            if project::test_exists(cx, name) {
                return Err(format!("This directory has a test named \"{name}\" already.").into());
            }
            properties.extend(
                first("WORKING_DIRECTORY")
                    .map(|path| ("WORKING_DIRECTORY".to_owned(), path.clone())),
            );
            if cx.is_on("CMAKE_TESTING_ENABLED") {
                let command = values_of(arguments, "COMMAND", is_keyword);
                project::expand_later(cx, command, Use::Always, None);
            }
            name
        }
        [name, _, ..] => name,
        _ => return Err("add_test needs a name and a command.".into()),
    };

    cx.targets
        .tests
        .entry((cx.current_directory, name.clone()))
        .or_insert(properties);
    Ok(())
}

/// The driver itself is not written.
pub(super) fn create_test_sourcelist(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let [variable, driver, rest @ ..] = arguments else {
        return Err("create_test_sourcelist needs a variable, a driver and tests.".into());
    };
    let mut sources = vec![match cx.has(change::TEST_DRIVER_HAS_PATH) {
        true => path::join(&cx.directory().binary, driver),
        false => driver.clone(),
    }];
    let mut words = rest.iter();
    while let Some(word) = words.next() {
        match word.as_str() {
            "EXTRA_INCLUDE" | "FUNCTION" => drop(words.next()),
            _ => sources.push(word.clone()),
        }
    }
    cx.set(variable, sources.join(";"));
    Ok(())
}

pub(super) fn aux_source_directory(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    const ENDINGS: [&str; 10] = ["c", "C", "c++", "cc", "cpp", "cxx", "cu", "m", "M", "mm"];
    let [directory, variable] = arguments else {
        return Err("aux_source_directory takes a directory and a variable.".into());
    };
    let is_source = |name: &str| {
        name.rsplit_once('.')
            .is_some_and(|(stem, ending)| !stem.is_empty() && ENDINGS.contains(&ending))
    };
    let listing = cx.files.list(&cx.source_path(directory));
    let mut sources: Vec<_> = (listing.iter().flat_map(|listing| listing.entries()))
        .filter(|entry| is_source(&entry.name))
        .map(|entry| path::join(directory, &entry.name))
        .collect();
    sources.sort_unstable();
    let earlier = cx.value(variable);
    let separator = if earlier.is_empty() || sources.is_empty() {
        ""
    } else {
        ";"
    };
    cx.set(variable, [earlier, separator, &sources.join(";")].concat());
    Ok(())
}

pub(super) fn build_command(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let (variable, rest) = arguments
        .split_first()
        .ok_or("build_command needs a variable.")?;
    let is_keyword = |word: &str| {
        matches!(
            word,
            "CONFIGURATION" | "TARGET" | "PARALLEL_LEVEL" | "PROJECT_NAME"
        )
    };
    let given = |keyword| {
        values_of(rest, keyword, is_keyword)
            .next()
            .map(String::as_str)
    };
    let configuration = given("CONFIGURATION").or(cx.environment.get("CMAKE_CONFIG_TYPE"));
    let mut line = format!(
        "{} --build . --config \"{}\"",
        cx.value("CMAKE_COMMAND"),
        configuration.unwrap_or("Release")
    );
    for (keyword, option) in [("PARALLEL_LEVEL", "parallel"), ("TARGET", "target")] {
        line.extend(given(keyword).map(|value| format!(" --{option} \"{value}\"")));
    }
    cx.set(variable, line);
    Ok(())
}
