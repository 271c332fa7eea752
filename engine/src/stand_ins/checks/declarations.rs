//! Checks for headers, symbols, libraries and types.

use super::super::keywords::{Keywords, Takes, flatten};
use super::{Check, c_if_enabled, is_true, too_few};
use crate::cache_help;
use crate::lang::{CacheType, Interpreter, Outcome, Replace, Stop, list};
use crate::platform::compiler::Language;
use crate::release::{change, policy};
use crate::text;
use crate::trial::{self, KEEP_PRODUCT};

const EMPTY_MAIN: &str = "int main(void) { return 0; }";

fn includes(headers: &str) -> String {
    list::split(headers)
        .map(|header| format!("#include <{header}>\n"))
        .collect()
}

/// What `LANGUAGE` names among `options`, which may also hold `flag`.
fn language_option(options: &[String], flag: &str) -> Outcome<(Option<Language>, Keywords)> {
    let keywords = Keywords::parse(options, |word| match word {
        "LANGUAGE" | "RESULT_VARIABLE" => Some(Takes::One),
        _ => (word == flag).then_some(Takes::Nothing),
    });
    let language = match (keywords.one("LANGUAGE"), keywords.unknown.first()) {
        (None, None) => None,
        (Some("C"), None) => Some(Language::C),
        (Some("CXX"), None) => Some(Language::Cxx),
        _ => {
            return Err(Stop::Fatal(format!(
                "The check does not take \"{}\".",
                flatten(options).join(" ")
            )));
        }
    };
    Ok((language, keywords))
}

fn of_headers(cx: &Interpreter, language: Language, headers: &str, variable: &str) -> Check {
    let mut check = Check::new(cx, language, variable, includes(headers) + EMPTY_MAIN);
    if cx.has(change::EARLY_HEADER_CHECK_LINKS) {
        return check;
    }
    let linking = policy::HEADER_CHECKS_LINK;
    let is_affected =
        !check.libraries.is_empty() && cx.get(variable).is_none() && cx.release.knows(linking);
    if !is_affected || !cx.is_new_or_warn(linking, "The check ignores CMAKE_REQUIRED_LIBRARIES.") {
        check.libraries.clear();
    }
    check
}

pub(super) fn include_file(
    cx: &mut Interpreter,
    language: Language,
    arguments: &[String],
) -> Outcome {
    let [header, variable, flags @ ..] = arguments else {
        return Err(too_few("a header"));
    };
    let mut check = of_headers(cx, language, header, variable);
    check.flags = format!("{} {}", check.flags, flags.join(" "));
    check.settle(cx, &cache_help::declaration_check("include", header))
}

pub(super) fn include_files(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let [headers, variable, options @ ..] = arguments else {
        return Err(too_few("headers"));
    };
    if cx.get(variable).is_some() {
        return Ok(());
    }
    let chosen = if cx.has(change::HEADER_CHECK_LANGUAGE) {
        language_option(options, "")?.0
    } else {
        Some(Language::C)
    };
    let check = of_headers(cx, chosen.unwrap_or(c_if_enabled(cx)), headers, variable);
    let passed = check.build(cx)?.succeeded;
    let plural = if passed { "" } else { "s" };
    check.record(
        cx,
        passed,
        &cache_help::declaration_check(&format!("include{plural}"), headers),
    );
    Ok(())
}

pub(super) fn symbol(cx: &mut Interpreter, language: Language, arguments: &[String]) -> Outcome {
    let [symbol, headers, variable, ..] = arguments else {
        return Err(too_few("a symbol and headers"));
    };
    // A macro counts, and anything else must have an address that the optimiser cannot drop.
    let is_name = symbol
        .bytes()
        .all(|byte| byte.is_ascii_alphanumeric() || byte == b'_');
    let is_macro = if is_name {
        format!("defined({symbol})")
    } else {
        "0".to_owned()
    };
    let text = format!(
        "{}int main(int count, char **words) {{\n  (void)words;\n#if !{is_macro}\n  \
         count = ((const volatile char *)&{symbol})[count];\n#endif\n  return count;\n}}",
        includes(headers)
    );
    let mut check = Check::new(cx, language, variable, text);
    check.flags = check.flags.replace("-pedantic-errors", "") + " -w";
    check.settle(cx, &cache_help::declaration_check("symbol", symbol))
}

fn of_function(cx: &Interpreter, function: &str, variable: &str) -> Check {
    let text = format!(
        "#ifdef __cplusplus\nextern \"C\"\n#endif\nchar {function}(void);\nint main(void) {{ return {function}(); }}"
    );
    Check::new(cx, c_if_enabled(cx), variable, text)
}

pub(super) fn function(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let [function, variable, ..] = arguments else {
        return Err(too_few("a function"));
    };
    of_function(cx, function, variable)
        .settle(cx, &cache_help::declaration_check("function", function))
}

pub(super) fn library(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let [library, function, directory, variable, ..] = arguments else {
        return Err(too_few("a library, a function and a directory"));
    };
    let mut check = of_function(cx, function, variable);
    check.libraries.insert(0, library.clone());
    check.link_directories.insert(0, directory.clone());
    check.settle(cx, &cache_help::declaration_check("library", library))
}

pub(super) fn variable(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let [name, variable, ..] = arguments else {
        return Err(too_few("the name of a C variable"));
    };
    let text = format!("extern int {name};\nint main(void) {{ return {name}; }}");
    Check::new(cx, Language::C, variable, text)
        .settle(cx, &cache_help::declaration_check("variable", name))
}

pub(super) fn member(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let [owner, member, headers, variable, options @ ..] = arguments else {
        return Err(too_few("a type, a member and headers"));
    };
    let language = language_option(options, "")?.0.unwrap_or(Language::C);
    let text = format!(
        "{}int main(void) {{ return !sizeof((({owner} *)0)->{member}); }}",
        includes(headers)
    );
    Check::new(cx, language, variable, text).settle(cx, &cache_help::source_check(variable))
}

pub(super) fn type_size(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let [name, variable, options @ ..] = arguments else {
        return Err(too_few("a type"));
    };
    let (language, keywords) = language_option(options, "BUILTIN_TYPES_ONLY")?;
    let language = language.unwrap_or(Language::C);
    let mut headers = if keywords.has("BUILTIN_TYPES_ONLY") {
        Vec::new()
    } else {
        usual_headers(cx, language, name)?
    };
    headers.extend(cx.list("CMAKE_EXTRA_INCLUDE_FILES"));
    let verdict = keywords
        .one("RESULT_VARIABLE")
        .map_or_else(|| format!("HAVE_{variable}"), str::to_owned);
    if cx.get(&verdict).is_none() {
        let size = measure(cx, language, name, &headers, &verdict)?;
        let help = match size {
            Some(_) => format!("CHECK_TYPE_SIZE: sizeof({name})"),
            None => format!("CHECK_TYPE_SIZE: {name} unknown"),
        };
        let size = size.map(|size| size.to_string()).unwrap_or_default();
        cx.define_in_cache(variable, size, CacheType::Internal, &help, Replace::Any);
    }
    let code = match cx.value(variable) {
        "" => format!("/* #undef {variable} */"),
        size => format!("#define {variable} {size}"),
    };
    cx.set(&format!("{variable}_CODE"), code);
    Ok(())
}

fn usual_headers(cx: &mut Interpreter, language: Language, name: &str) -> Outcome<Vec<String>> {
    let is_of_library = language == Language::Cxx && name.starts_with("std::");
    let wanted = if is_of_library {
        ["sys/types.h", "cstdint", "cstddef"]
    } else {
        ["sys/types.h", "stdint.h", "stddef.h"]
    };
    let mut present = Vec::new();
    for header in wanted {
        let variable = format!(
            "HAVE_{}",
            header.to_ascii_uppercase().replace(['/', '.'], "_")
        );
        include_file(cx, language, &[header.to_owned(), variable.clone()])?;
        present.extend(is_true(cx, &variable).then(|| header.to_owned()));
    }
    Ok(present)
}

/// The compiler spells the size into the program, which need not run.
fn measure(
    cx: &mut Interpreter,
    language: Language,
    name: &str,
    headers: &[String],
    verdict: &str,
) -> Outcome<Option<u64>> {
    const MARK: &str = "size-of-type:";
    const DIGITS: u32 = 9;
    let mark = MARK.chars().map(|letter| format!("'{letter}'"));
    let digits = (0..DIGITS)
        .rev()
        .map(|place| format!("(char)('0' + sizeof({name}) / {} % 10)", 10_u64.pow(place)));
    let text = format!(
        "{}char spelled[] = {{{}}};\nint main(int count, char **words) {{ (void)words; return spelled[count]; }}",
        headers
            .iter()
            .map(|header| format!("#include \"{header}\"\n"))
            .collect::<String>(),
        mark.chain(digits).collect::<Vec<_>>().join(", ")
    );
    let mut options = Check::new(cx, language, verdict, text).options(cx);
    options.push((KEEP_PRODUCT, Vec::new()));
    let program = text::from_bytes(&trial::check(cx, verdict, None, &options)?.product);
    Ok((program.split(MARK).skip(1)).find_map(|after| after.get(..DIGITS as usize)?.parse().ok()))
}
