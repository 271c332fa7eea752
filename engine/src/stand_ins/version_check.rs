//! Holding a version that a find module found to the one that was asked for.

use super::is_true;
use super::keywords::{Keywords, Takes};
use crate::lang::value::compare_versions;
use crate::lang::{Interpreter, Outcome, Stop};

/// Whether a module looks at the upper end of a range.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Ranges {
    Handled,
    Ignored,
}

impl Ranges {
    /// What `keywords` says, with a warning if a range is asked for in vain.
    pub(super) fn of(cx: &Interpreter, package: &str, keywords: &Keywords) -> Self {
        if keywords.has("HANDLE_VERSION_RANGE") {
            return Self::Handled;
        }
        if is_true(cx, &format!("{package}_FIND_VERSION_RANGE")) {
            cx.author_warning(&format!(
                "The module of {package} does not handle version ranges, so only the lower end counts."
            ));
        }
        Self::Ignored
    }
}

pub(super) struct Verdict {
    pub(super) is_suitable: bool,
    pub(super) message: String,
}

pub(super) fn judge(cx: &Interpreter, package: &str, found: &str, ranges: Ranges) -> Verdict {
    let asked = |suffix: &str| cx.value(&format!("{package}_FIND_VERSION{suffix}"));
    let (is_suitable, wanted) = if ranges == Ranges::Handled && !asked("_RANGE").is_empty() {
        let top = compare_versions(cx.release, found, asked("_MAX"));
        let is_within = compare_versions(cx.release, found, asked("_MIN")).is_ge()
            && (top.is_lt() || top.is_eq() && asked("_RANGE_MAX") == "INCLUDE");
        (is_within, format!(", wanted \"{}\"", asked("_RANGE")))
    } else if cx.get(&format!("{package}_FIND_VERSION")).is_none() {
        (true, String::new())
    } else if is_true(cx, &format!("{package}_FIND_VERSION_EXACT")) {
        // Only as many parts count as were asked for.
        let count = asked("_COUNT").parse().ok().filter(|count| *count > 0);
        let head: Vec<&str> = found.split('.').take(count.unwrap_or(4)).collect();
        let is_same = compare_versions(cx.release, &head.join("."), asked("")).is_eq();
        (is_same, format!(", wanted exactly \"{}\"", asked("")))
    } else {
        let is_enough = compare_versions(cx.release, found, asked("")).is_ge();
        (is_enough, format!(", wanted at least \"{}\"", asked("")))
    };
    let quality = if is_suitable { "" } else { "unsuitable " };
    Verdict {
        is_suitable,
        message: format!("(found {quality}version \"{found}\"{wanted})"),
    }
}

/// `find_package_check_version`.
pub(super) fn command(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    const MESSAGE: &str = "RESULT_MESSAGE_VARIABLE";
    let [version, result, options @ ..] = arguments else {
        return Err("find_package_check_version needs a version and a result variable.".into());
    };
    let keywords = Keywords::parse(options, |word| match word {
        "HANDLE_VERSION_RANGE" => Some(Takes::Nothing),
        MESSAGE => Some(Takes::One),
        _ => None,
    });
    if !keywords.unknown.is_empty() || keywords.has(MESSAGE) && keywords.one(MESSAGE).is_none() {
        return Err(Stop::Fatal(format!(
            "find_package_check_version takes HANDLE_VERSION_RANGE and {MESSAGE} with a name."
        )));
    }
    let package = cx.value("CMAKE_FIND_PACKAGE_NAME");
    if package.is_empty() {
        return Err(Stop::Fatal(
            "find_package_check_version works only in a find module.".to_owned(),
        ));
    }
    let verdict = judge(cx, package, version, Ranges::of(cx, package, &keywords));
    cx.set(result, if verdict.is_suitable { "TRUE" } else { "FALSE" });
    if let Some(variable) = keywords.one(MESSAGE) {
        cx.set(variable, verdict.message);
    }
    Ok(())
}
