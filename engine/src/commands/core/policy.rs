//! `cmake_minimum_required`, `cmake_policy` and `cmake_diagnostic`.

use crate::lang::{Action, Category, Interpreter, Outcome, PolicyState, Stop};
use crate::path;
use crate::release::{Policy, Release, change, policy};

/// The `min` and `max` of `min...max`.
fn split_range<'a>(cx: &Interpreter, text: &'a str) -> Outcome<(&'a str, Option<&'a str>)> {
    match text
        .split_once("...")
        .filter(|_| cx.has(change::POLICY_VERSION_RANGE))
    {
        Some(("", _) | (_, "")) => Err(format!("\"{text}\" lacks one end of its range.").into()),
        Some((min, max)) => Ok((min, Some(max))),
        None => Ok((text, None)),
    }
}

fn version(text: &str) -> Outcome<Release> {
    Ok(Release::from_policy_version(text)
        .ok_or_else(|| format!("\"{text}\" is not a version like 3.23 or 3.23.1."))?)
}

/// The version whose policies a range asks for: the newest in it that this release knows.
fn policy_version(cx: &Interpreter, min: Release, max: Option<&str>) -> Outcome<Release> {
    match max.map(version).transpose()? {
        Some(max) if max < min => {
            Err(format!("The range ends at {max}, before its start at {min}.").into())
        }
        Some(max) => Ok(max.min(cx.release)),
        None => Ok(min),
    }
}

pub(super) fn cmake_minimum_required(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let (mut range, mut unknown) = (None, None);
    let mut words = arguments.iter().filter(|word| *word != "FATAL_ERROR");
    while let Some(word) = words.next() {
        if word == "VERSION" {
            range = Some(words.next().ok_or("VERSION needs a value.")?);
        } else {
            unknown = unknown.or(Some(word));
        }
    }
    let refuse_unknown = || {
        unknown.map_or(Ok(()), |word| {
            Err(Stop::Failed(format!(
                "cmake_minimum_required does not take \"{word}\"."
            )))
        })
    };
    let Some(range) = range else {
        return refuse_unknown();
    };
    let (min_text, max) = split_range(cx, range)?;
    cx.set("CMAKE_MINIMUM_REQUIRED_VERSION", min_text);
    let min = version(min_text)?;
    if min > cx.release {
        return Err(Stop::Fatal(format!(
            "This code needs CMake {min_text} or newer, and runs as {}.",
            cx.release
        )));
    }
    refuse_unknown()?;
    let ancient = Release::new(2, 4, 0);
    if min < ancient {
        cx.author_warning("Releases before 2.4 are treated as 2.4.");
    }
    let version = policy_version(cx, min, max)?.max(ancient);
    keeping_parent_file_current(cx, |cx| cx.set_policy_version(version))
}

/// One policy takes effect at once, on a variable. See `language/parent-of-lists-file`.
fn keeping_parent_file_current(
    cx: &mut Interpreter,
    change: impl FnOnce(&mut Interpreter) -> Outcome,
) -> Outcome {
    let was_new = cx.is_new(policy::NO_PARENT_OF_LISTS_FILE);
    change(cx)?;
    let (is_new, file) = (
        cx.is_new(policy::NO_PARENT_OF_LISTS_FILE),
        cx.value("CMAKE_CURRENT_LIST_FILE"),
    );
    if is_new != was_new && path::file_name(file) == "CMakeLists.txt" {
        let parent = (!is_new).then(|| file.to_owned());
        cx.variables.assign("CMAKE_PARENT_LIST_FILE", parent);
    }
    Ok(())
}

pub(super) fn cmake_policy(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    match arguments.first().map(String::as_str) {
        Some("SET" | "VERSION") => {
            keeping_parent_file_current(cx, |cx| policy_operation(cx, arguments))
        }
        _ => policy_operation(cx, arguments),
    }
}

fn policy_operation(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let known = |id: &str| {
        Policy::parse(id)
            .filter(|policy| cx.release.knows(*policy))
            .ok_or_else(|| format!("CMake {} has no policy \"{id}\".", cx.release))
    };
    match arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["PUSH"] => cx.policies.push(),
        ["POP"] => {
            return cx
                .policies
                .pop()
                .then_some(())
                .ok_or("This POP has no PUSH.".into());
        }
        ["SET", id, "OLD"] => return cx.set_policy(known(id)?, PolicyState::Old),
        ["SET", id, "NEW"] => return cx.set_policy(known(id)?, PolicyState::New),
        ["GET", id, variable] | ["GET", id, variable, "PARENT_SCOPE"] => {
            let policy = known(id)?;
            let state = if arguments.len() == 3 {
                cx.policy(policy)
            } else {
                cx.policy_of_caller(policy)
            };
            let text = match state {
                PolicyState::Unset => "",
                PolicyState::Old => "OLD",
                PolicyState::New => "NEW",
            };
            cx.set(variable, text);
        }
        ["GET_WARNING", id, variable] => {
            let text = format!("Policy {} is not set.", known(id)?);
            cx.set(variable, text);
        }
        ["ISSUE_WARNING", id, ..] if cx.has(change::DIAGNOSTIC_CATEGORIES) => {
            let texts = arguments[2..]
                .iter()
                .filter(|word| !matches!(word.as_str(), "PRE" | "POST"));
            cx.warn_unset_policy(known(id)?, &texts.cloned().collect::<Vec<_>>().join(" "))
        }
        ["VERSION", range] => {
            let (min, max) = split_range(cx, range)?;
            let min = version(min)?;
            if min > cx.release {
                return Err(
                    format!("CMake {} does not know the policies of {min}.", cx.release).into(),
                );
            }
            return cx.set_policy_version(policy_version(cx, min, max)?);
        }
        _ => {
            return Err("cmake_policy takes VERSION version, SET policy OLD|NEW, \
            GET policy variable, PUSH or POP."
                .into());
        }
    }
    Ok(())
}

pub(super) fn cmake_diagnostic(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let category = |name: &str| {
        Category::parse(name).ok_or_else(|| format!("\"{name}\" is not a category of diagnostics."))
    };
    match arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["PUSH"] => cx.categories.push(),
        ["POP"] => {
            return cx
                .categories
                .pop()
                .then_some(())
                .ok_or("This POP has no PUSH.".into());
        }
        ["GET", name, variable] => cx.set(
            variable,
            cx.categories.current()[category(name)? as usize].name(),
        ),
        [
            verb @ ("SET" | "PROMOTE" | "DEMOTE"),
            name,
            action,
            ref reach @ ..,
        ] => {
            let named = category(name)?;
            let action = Action::parse(action)
                .ok_or("The action must be IGNORE, WARN, SEND_ERROR or FATAL_ERROR.")?;
            let recurses = match reach {
                [] => verb != "SET",
                ["RECURSE"] => true,
                ["NO_RECURSE"] => false,
                _ => return Err("Only RECURSE or NO_RECURSE may follow the action.".into()),
            };
            for member in named.family().filter(|member| recurses || *member == named) {
                let before = cx.categories.current()[member as usize];
                let after = match verb {
                    "PROMOTE" => before.max(action),
                    "DEMOTE" => before.min(action),
                    _ => action,
                };
                cx.categories
                    .change(|actions| actions[member as usize] = after);
            }
        }
        _ => {
            return Err("cmake_diagnostic takes SET, PROMOTE or DEMOTE with a \
            category and an action, GET, PUSH or POP."
                .into());
        }
    }
    Ok(())
}
