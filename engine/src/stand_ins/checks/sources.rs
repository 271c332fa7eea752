//! Checks of the caller's own source text, and of flags.

use super::super::keywords::{Keywords, Takes, flatten};
use super::{Check, too_few};
use crate::cache_help;
use crate::lang::{Interpreter, Outcome, Stop};
use crate::platform::compiler::Language;
use crate::release::change;
use crate::trial;

/// How compilers and linkers say that they pass over a flag, in lower case.
const COMPLAINTS: [&str; 12] = [
    "unrecognized",
    "unrecognised",
    "unknown option",
    "unknown warning option",
    "unknown argument",
    "ignoring unknown",
    "is not supported",
    "not supported for",
    "is no longer supported",
    "but not for",
    "is not valid for",
    "warning d9002",
];

fn keywords(options: &[String]) -> Outcome<Keywords> {
    let keywords = Keywords::parse(options, |word| match word {
        "FAIL_REGEX" => Some(Takes::Many),
        "SRC_EXT" | "OUTPUT_VARIABLE" => Some(Takes::One),
        _ => None,
    });
    match keywords.unknown.first() {
        Some(word) => Err(Stop::Fatal(format!("The check does not take \"{word}\"."))),
        None => Ok(keywords),
    }
}

/// The check of `<source> <variable> <option>…`, unless its answer is known.
fn of_source(
    cx: &Interpreter,
    language: Language,
    arguments: &[String],
) -> Outcome<Option<(Check, Keywords)>> {
    let [text, variable, options @ ..] = arguments else {
        return Err(too_few("source text"));
    };
    if cx.get(variable).is_some() {
        return Ok(None);
    }
    let (mut check, keywords) = (
        Check::new(cx, language, variable, text.clone()),
        keywords(options)?,
    );
    check.definitions.insert(0, format!("-D{variable}"));
    if let Some(extension) = keywords.one("SRC_EXT") {
        check.file = format!("src.{}", extension.trim_start_matches('.'));
    }
    Ok(Some((check, keywords)))
}

pub(super) fn compiles(cx: &mut Interpreter, language: Language, arguments: &[String]) -> Outcome {
    let Some((check, keywords)) = of_source(cx, language, arguments)? else {
        return Ok(());
    };
    let built = check.build(cx)?;
    let mut passed = built.succeeded;
    for pattern in keywords.all("FAIL_REGEX") {
        let matched = cx
            .regex(pattern)
            .and_then(|regex| regex.is_match(&built.output));
        passed &= !matched.map_err(|error| format!("FAIL_REGEX \"{pattern}\": {error}"))?;
    }
    check.record(cx, passed, &cache_help::source_check(&check.variable));
    if let Some(variable) = keywords.one("OUTPUT_VARIABLE") {
        cx.set(variable, built.output);
    }
    Ok(())
}

pub(super) fn runs(cx: &mut Interpreter, language: Language, arguments: &[String]) -> Outcome {
    let Some((check, _)) = of_source(cx, language, arguments)? else {
        return Ok(());
    };
    let [compiled, code] =
        ["COMPILED", "EXITCODE"].map(|suffix| format!("{}_{suffix}", check.variable));
    if !trial::check(cx, &compiled, Some(&code), &check.options(cx))?.succeeded {
        cx.set(&code, "1");
    }
    let status = cx.value(&code).to_owned();
    if cx.is_on("CMAKE_CROSSCOMPILING") && status.contains("FAILED_TO_RUN") {
        cx.set(&check.variable, status);
    } else {
        check.record(
            cx,
            status == "0",
            &cache_help::source_check(&check.variable),
        );
    }
    Ok(())
}

pub(super) fn compiler_flag(
    cx: &mut Interpreter,
    language: Language,
    arguments: &[String],
) -> Outcome {
    flag(cx, language, arguments, |check| &mut check.definitions)
}

pub(super) fn linker_flag(
    cx: &mut Interpreter,
    language: Language,
    arguments: &[String],
) -> Outcome {
    flag(cx, language, arguments, |check| &mut check.link_options)
}

/// `place` is the list that the flag replaces.
fn flag(
    cx: &mut Interpreter,
    language: Language,
    arguments: &[String],
    place: fn(&mut Check) -> &mut Vec<String>,
) -> Outcome {
    let [flag, variable, ..] = arguments else {
        return Err(too_few("a flag"));
    };
    if cx.get(variable).is_some() {
        return Ok(());
    }
    let text = if language == Language::Fortran {
        "program check\nend program"
    } else {
        "int main(void) { return 0; }"
    };
    let mut check = Check::new(cx, language, variable, text.to_owned());
    *place(&mut check) = flatten(std::slice::from_ref(flag));
    let built = check.build(cx)?;
    let is_complaint = |line: &str| {
        if line.contains("command-line option") && !cx.has(change::FLAG_CHECKS_READ_NEWER_GCC) {
            return false;
        }
        let line = line.to_ascii_lowercase();
        line.contains("warning")
            && (line.ends_with(" ignored")
                || COMPLAINTS.iter().any(|complaint| line.contains(complaint)))
    };
    let passed = built.succeeded && !built.output.lines().any(is_complaint);
    check.record(cx, passed, &cache_help::source_check(variable));
    Ok(())
}
