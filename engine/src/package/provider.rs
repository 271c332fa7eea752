//! Dependency providers: a command of the project's that is offered each call first.

use super::PackageCalls;
use super::Request;
use crate::explain::Finding;
use crate::lang::{Interpreter, Outcome, Stop};
use crate::platform;

const FIND_PACKAGE: &str = "FIND_PACKAGE";
const FETCH_CONTENT: &str = "FETCHCONTENT_MAKEAVAILABLE_SERIAL";

/// `cmake_language(SET_DEPENDENCY_PROVIDER <command> SUPPORTED_METHODS <method>…)`
pub(crate) fn set_dependency_provider(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let (command, methods) = parse(cx, arguments).map_err(Stop::Fatal)?;
    let serves = |method| methods.contains(&method).then(|| command.to_owned());
    cx.state_mut::<PackageCalls>().provider = serves(FIND_PACKAGE);
    // The FetchContent module looks its provider up here.
    cx.global_properties.insert(
        format!("__{FETCH_CONTENT}_PROVIDER"),
        serves(FETCH_CONTENT).unwrap_or_default(),
    );
    Ok(())
}

fn parse<'a>(cx: &Interpreter, arguments: &'a [String]) -> Result<(&'a str, Vec<&'a str>), String> {
    if !platform::is_in_top_level_includes(cx) {
        return Err(
            "A dependency provider can be set only by a file in CMAKE_PROJECT_TOP_LEVEL_INCLUDES."
                .into(),
        );
    }
    let words: Vec<&str> = arguments.iter().map(String::as_str).collect();
    let (command, methods) = match words[..] {
        [] | [""] | ["", "SUPPORTED_METHODS"] => return Ok(("", Vec::new())),
        [command, "SUPPORTED_METHODS", ref methods @ ..] if !methods.is_empty() => {
            (command, methods)
        }
        _ => {
            return Err(
                "SET_DEPENDENCY_PROVIDER needs a command, then SUPPORTED_METHODS and a method."
                    .into(),
            );
        }
    };
    if !cx.has_command(command) {
        return Err(format!(
            "The dependency provider \"{command}\" is not a command."
        ));
    }
    match methods
        .iter()
        .find(|method| ![FIND_PACKAGE, FETCH_CONTENT].contains(method))
    {
        Some(method) => Err(format!(
            "\"{method}\" is neither {FIND_PACKAGE} nor {FETCH_CONTENT}."
        )),
        None => Ok((command, methods.to_vec())),
    }
}

/// Offers the call to the provider. True if that found the package.
pub(super) fn provides(cx: &mut Interpreter, request: &Request) -> Outcome<bool> {
    let (Some(command), Some(arguments)) = (
        cx.state::<PackageCalls>().provider.clone(),
        &request.provider_arguments,
    ) else {
        return Ok(false);
    };
    cx.call(
        &command,
        &[&[FIND_PACKAGE.to_owned()], &arguments[..]].concat(),
    )?;
    let is_found = cx.is_on(&request.variable("_FOUND"));
    let verdict = if is_found {
        Finding::Found
    } else {
        Finding::Absent
    };
    cx.explain.attempt(
        &command,
        "dependency provider",
        "SET_DEPENDENCY_PROVIDER",
        verdict,
    );
    Ok(is_found)
}
