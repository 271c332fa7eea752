//! `find_package_handle_standard_args` and `find_package_message`.

use super::is_true;
use super::keywords::{Keywords, Takes, flatten};
use super::version_check::{self, Ranges, Verdict};
use crate::lang::{CacheType, Interpreter, Outcome, Stop};
use crate::release::change;

struct Request<'a> {
    package: &'a str,
    failure: Option<String>,
    required: Vec<String>,
    version_variable: Option<String>,
    keywords: Keywords,
}

fn keyword(cx: &Interpreter, word: &str) -> Option<Takes> {
    match word {
        "CONFIG_MODE" | "HANDLE_COMPONENTS" => Some(Takes::Nothing),
        "NAME_MISMATCHED" if cx.has(change::STANDARD_ARGS_CHECK_NAME) => Some(Takes::Nothing),
        "HANDLE_VERSION_RANGE" if cx.has(change::STANDARD_ARGS_RANGES) => Some(Takes::Nothing),
        "FAIL_MESSAGE" | "VERSION_VAR" | "FOUND_VAR" => Some(Takes::One),
        "REASON_FAILURE_MESSAGE" if cx.has(change::STANDARD_ARGS_REASON) => Some(Takes::One),
        "REQUIRED_VARS" => Some(Takes::Many),
        _ => None,
    }
}

fn parse<'a>(cx: &Interpreter, arguments: &'a [String]) -> Outcome<Request<'a>> {
    let [package, first, rest @ ..] = arguments else {
        return Err("find_package_handle_standard_args needs a package and what to check.".into());
    };
    if keyword(cx, first).is_none() {
        return Ok(Request {
            package,
            failure: Some(first.clone()),
            required: flatten(rest),
            version_variable: None,
            keywords: Keywords::default(),
        });
    }
    let keywords = Keywords::parse(&arguments[1..], |word| keyword(cx, word));
    let refuse = |problem: String| {
        Err(Stop::Fatal(format!(
            "find_package_handle_standard_args {problem}."
        )))
    };
    if let Some(word) = keywords.unknown.first() {
        return refuse(format!("does not take \"{word}\""));
    }
    let mut required = keywords.all("REQUIRED_VARS").to_vec();
    let mut version_variable = keywords.one("VERSION_VAR").map(str::to_owned);
    if keywords.has("CONFIG_MODE") {
        required.insert(0, format!("{package}_CONFIG"));
        version_variable = Some(format!("{package}_VERSION"));
    }
    let components_suffice =
        keywords.has("HANDLE_COMPONENTS") && cx.has(change::STANDARD_ARGS_COMPONENTS_SUFFICE);
    if required.is_empty() && !components_suffice {
        return refuse("needs REQUIRED_VARS".to_owned());
    }
    let [mixed, upper] = result_variables(package);
    if keywords
        .one("FOUND_VAR")
        .is_some_and(|name| name != mixed && name != upper)
    {
        return refuse(format!("takes only {mixed} or {upper} as FOUND_VAR"));
    }
    if keywords.has("NAME_MISMATCHED") && cx.get("FPHSA_NAME_MISMATCHED").is_some() {
        return refuse("takes NAME_MISMATCHED or FPHSA_NAME_MISMATCHED, not both".to_owned());
    }
    Ok(Request {
        package,
        failure: keywords.one("FAIL_MESSAGE").map(str::to_owned),
        required,
        version_variable,
        keywords,
    })
}

fn result_variables(package: &str) -> [String; 2] {
    [package.to_owned(), package.to_ascii_uppercase()].map(|name| name + "_FOUND")
}

pub(super) fn handle(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let request = parse(cx, arguments)?;
    let package = request.package;
    warn_of_other_name(cx, &request);
    let version = check_version(cx, &request);
    let missing = missing_parts(cx, &request);
    let is_found = missing.is_empty() && version.is_suitable;
    if is_found {
        let values: Vec<&str> = request.required.iter().map(|name| cx.value(name)).collect();
        let first = values.first().copied().unwrap_or_default();
        let message = format!("Found {package}: {first} {}", version.message);
        let details = format!("[{}][{}]", values.join("]["), version.message);
        announce(cx, package, &message, &details);
    } else {
        let message = failure_message(cx, &request, &missing, &version);
        if is_true(cx, &format!("{package}_FIND_REQUIRED")) {
            return Err(Stop::Fatal(message));
        } else if !is_true(cx, &format!("{package}_FIND_QUIETLY")) {
            cx.status(&message);
        }
    }
    for variable in result_variables(package) {
        cx.set(&variable, if is_found { "TRUE" } else { "FALSE" });
    }
    Ok(())
}

fn warn_of_other_name(cx: &Interpreter, request: &Request) {
    let is_excused =
        request.keywords.has("NAME_MISMATCHED") || is_true(cx, "FPHSA_NAME_MISMATCHED");
    if let Some(caller) = cx.get("CMAKE_FIND_PACKAGE_NAME")
        && caller != request.package
        && !is_excused
        && cx.has(change::STANDARD_ARGS_CHECK_NAME)
    {
        let package = request.package;
        cx.author_warning(&format!(
            "The module of {caller} reports on {package} instead."
        ));
    }
}

fn check_version(cx: &Interpreter, request: &Request) -> Verdict {
    let package = request.package;
    let ranges = Ranges::of(cx, package, &request.keywords);
    let found = request
        .version_variable
        .as_ref()
        .and_then(|name| cx.get(name));
    match found {
        Some("") if cx.has(change::STANDARD_ARGS_REFUSE_EMPTY_VERSION) => Verdict {
            is_suitable: cx.get(&format!("{package}_FIND_VERSION")).is_none(),
            message: "(found no version)".to_owned(),
        },
        Some(found) => version_check::judge(cx, package, found, ranges),
        None => Verdict {
            is_suitable: true,
            message: String::new(),
        },
    }
}

/// The required variables and components that are not there.
fn missing_parts(cx: &Interpreter, request: &Request) -> Vec<String> {
    let package = request.package;
    let variables = request.required.iter().filter(|name| !is_true(cx, name));
    let components = (cx.list(&format!("{package}_FIND_COMPONENTS")).into_iter())
        .filter(|_| request.keywords.has("HANDLE_COMPONENTS"))
        .filter(|part| is_true(cx, &format!("{package}_FIND_REQUIRED_{part}")))
        .filter(|part| !is_true(cx, &format!("{package}_{part}_FOUND")));
    variables.cloned().chain(components).collect()
}

fn failure_message(
    cx: &Interpreter,
    request: &Request,
    missing: &[String],
    version: &Verdict,
) -> String {
    let package = request.package;
    let own = request.failure.clone().filter(|text| text != "DEFAULT_MSG");
    let mut message = own.unwrap_or_else(|| format!("Could NOT find {package}"));
    if !missing.is_empty() {
        message += &format!(" (missing: {})", missing.join(" "));
    }
    if !version.message.is_empty() {
        message += &format!(" {}", version.message);
    }
    let mut notes = Vec::from_iter(
        request
            .keywords
            .one("REASON_FAILURE_MESSAGE")
            .map(str::to_owned),
    );
    if request.keywords.has("CONFIG_MODE") {
        let considered = |what: &str| cx.list(&format!("{package}_CONSIDERED_{what}"));
        let files = considered("CONFIGS")
            .into_iter()
            .zip(considered("VERSIONS"));
        notes.extend(files.map(|(file, version)| format!("Considered {file}, version {version}")));
        notes.extend(
            cx.get(&format!("{package}_NOT_FOUND_MESSAGE"))
                .map(str::to_owned),
        );
    }
    notes
        .iter()
        .fold(message, |message, note| format!("{message}\n    {note}"))
}

pub(super) fn find_package_message(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let [package, message, details, ..] = arguments else {
        return Err("find_package_message needs a package, a message and details.".into());
    };
    announce(cx, package, message, details);
    Ok(())
}

/// Shows `message` unless the cache says that it was shown for the same `details`.
fn announce(cx: &mut Interpreter, package: &str, message: &str, details: &str) {
    let (entry, details) = (
        format!("FIND_PACKAGE_MESSAGE_DETAILS_{package}"),
        details.replace('\n', ""),
    );
    if !is_true(cx, &format!("{package}_FIND_QUIETLY")) && cx.value(&entry) != details {
        cx.status(message.trim_ascii());
        let help = format!("Details about finding {package}");
        cx.store_in_cache(&entry, details, CacheType::Internal, &help);
    }
}
