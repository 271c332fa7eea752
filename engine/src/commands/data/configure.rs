//! Templates: `configure_file`, `file(CONFIGURE)` and `string(CONFIGURE)`.

use super::arguments::{
    Arity, Keywords, check_length, fail, fatal, known_keywords, unexpected, usage,
};
use super::file::{self, io_failure, permissions};
use crate::lang::native_path;
use crate::lang::{Interpreter, Outcome, TemplateOptions, value};
use crate::release::change;
use crate::{path, text};

fn template_options(parsed: &Keywords) -> TemplateOptions {
    TemplateOptions {
        at_only: parsed.has("@ONLY"),
        escape_quotes: parsed.has("ESCAPE_QUOTES"),
    }
}

pub(super) fn string_configure(cx: &mut Interpreter, args: &[String]) -> Outcome {
    let [template, out, options @ ..] = args else {
        return usage("CONFIGURE <string> <out-var> [@ONLY] [ESCAPE_QUOTES]");
    };
    let parsed = Keywords::parse_strictly(
        options,
        &[("@ONLY", Arity::Flag), ("ESCAPE_QUOTES", Arity::Flag)],
    )?;
    let configured = configure(cx, template, template_options(&parsed))?;
    cx.set(out, configured);
    Ok(())
}

pub(super) fn file_configure(cx: &mut Interpreter, args: &[String]) -> Outcome {
    let misuse = if cx.has(change::CONFIGURE_MISUSE_IS_FATAL) {
        fatal
    } else {
        std::convert::identity
    };
    let parsed = Keywords::parse_strictly(
        args,
        &[
            ("OUTPUT", Arity::One),
            ("CONTENT", Arity::One),
            ("@ONLY", Arity::Flag),
            ("ESCAPE_QUOTES", Arity::Flag),
            ("NEWLINE_STYLE", Arity::One),
        ],
    )
    .map_err(misuse)?;
    let (Some(output), Some(template)) = (parsed.value("OUTPUT"), parsed.value("CONTENT")) else {
        return usage("CONFIGURE OUTPUT <file> CONTENT <text> ...").map_err(misuse);
    };
    if output.contains(['<', '>']) {
        return fail(format!("The OUTPUT \"{output}\" may not contain < or >."));
    }
    let output = native_path::collapse(cx, output, &cx.directory().binary);
    let keeps_lines = parsed.has("NEWLINE_STYLE") || cx.has(change::CONFIGURE_KEEPS_LINES);
    let line_end = if keeps_lines {
        line_end(cx, parsed.values("NEWLINE_STYLE").next())?
    } else {
        ""
    };
    let mut configured = configure_lines(cx, template, template_options(&parsed), line_end)?;
    if !template.ends_with('\n') && !parsed.has("NEWLINE_STYLE") {
        configured.truncate(configured.len().saturating_sub(line_end.len()));
    }
    file::write_if_different(cx, &output, &text::to_bytes(&configured))
}

pub(super) fn configure_file(cx: &mut Interpreter, args: &[String]) -> Outcome {
    let [input, output, options @ ..] = args else {
        return usage("<input> <output> [<option>...]");
    };
    let input = native_path::collapse(cx, input, &cx.directory().source);
    let mut output = native_path::collapse(cx, output, &cx.directory().binary);
    if cx.files.is_dir(&input) {
        return fail(format!("The input \"{input}\" is a directory."));
    }
    if cx.files.is_dir(&output) {
        output = path::join(&output, path::file_name(&input));
    }
    let known = known_keywords(
        cx,
        &[
            ("COPYONLY", Arity::Flag, None),
            ("@ONLY", Arity::Flag, None),
            ("ESCAPE_QUOTES", Arity::Flag, None),
            ("IMMEDIATE", Arity::Flag, None),
            ("NEWLINE_STYLE", Arity::One, None),
            ("NO_SOURCE_PERMISSIONS", Arity::Flag, Some(change::CHMOD)),
            (
                "USE_SOURCE_PERMISSIONS",
                Arity::Flag,
                Some(change::CONFIGURED_PERMISSIONS),
            ),
            (
                "FILE_PERMISSIONS",
                Arity::Many,
                Some(change::CONFIGURED_PERMISSIONS),
            ),
        ],
    );
    let parsed = Keywords::parse(options, &known);
    parsed.require_values()?;
    let line_end = line_end(cx, parsed.values("NEWLINE_STYLE").next())?;
    if parsed.has("COPYONLY") && parsed.has("NEWLINE_STYLE") {
        return unexpected("NEWLINE_STYLE");
    }
    let chosen_mode = match [
        "NO_SOURCE_PERMISSIONS",
        "USE_SOURCE_PERMISSIONS",
        "FILE_PERMISSIONS",
    ]
    .map(|option| parsed.has(option))
    {
        [false, _, false] => None,
        [true, false, false] => Some(permissions::PLAIN_FILE),
        [false, false, true] => Some(permissions::mode(parsed.values("FILE_PERMISSIONS"))?),
        _ => return fail("Only one of the options about permissions may be given."),
    };
    if !parsed.others.is_empty() {
        cx.author_warning(&format!(
            "These arguments are unknown and ignored: {}.",
            parsed.others.join(" ")
        ));
    }
    if !cx.files.exists(&input) {
        cx.error_without_place(&format!("The file \"{input}\" does not exist."));
    }
    let mut contents = cx.files.read(&input).map_err(io_failure("read", &input))?;
    if !parsed.has("COPYONLY") {
        if file::is_wide_unicode(&contents) {
            return fail(format!(
                "The input \"{input}\" has a byte-order mark, and is not UTF-8."
            ));
        }
        let configured = configure_lines(
            cx,
            &text::from_bytes(&contents),
            template_options(&parsed),
            line_end,
        )?;
        contents = text::to_bytes(&configured).into_owned();
    }
    file::write_if_different(cx, &output, &contents)?;
    permissions::set(
        cx,
        &output,
        chosen_mode.unwrap_or_else(|| permissions::of(cx, &input)),
    )
}

fn line_end(cx: &Interpreter, style: Option<&str>) -> Outcome<&'static str> {
    match style {
        None if native_path::is_windows(cx) => Ok("\r\n"),
        None | Some("LF" | "UNIX") => Ok("\n"),
        Some("CRLF" | "DOS" | "WIN32") => Ok("\r\n"),
        Some(style) => fail(format!("There is no NEWLINE_STYLE \"{style}\".")),
    }
}

/// Every line gets `line_end`, the last one too.
fn configure_lines(
    cx: &mut Interpreter,
    template: &str,
    options: TemplateOptions,
    line_end: &str,
) -> Outcome<String> {
    let mut configured = String::new();
    for line in template.split_terminator('\n') {
        configured += &configure(cx, line.strip_suffix('\r').unwrap_or(line), options)?;
        configured += line_end;
        check_length(configured.len())?;
    }
    Ok(configured)
}

fn configure(cx: &mut Interpreter, template: &str, options: TemplateOptions) -> Outcome<String> {
    let lines: Vec<String> = template
        .split('\n')
        .map(|line| resolve_directive(cx, line))
        .collect();
    cx.expand_template(&lines.join("\n"), options)
}

/// Rewrites a `#cmakedefine` or `#cmakedefine01` line.
fn resolve_directive(cx: &Interpreter, line: &str) -> String {
    let is_on = |name: &str| cx.get(name).is_some_and(|value| !value::is_off(value));
    let define = |directive: &Directive, word: &str| {
        line.replace(
            &format!("#{}{word}", directive.indent),
            &format!("#{}define", directive.indent),
        )
    };
    if let Some(directive) = find_directive(cx, line, "cmakedefine") {
        if is_on(directive.name) {
            define(&directive, "cmakedefine")
        } else {
            format!("/* #undef {} */", directive.name)
        }
    } else if let Some(directive) = find_directive(cx, line, "cmakedefine01") {
        format!(
            "{} {}",
            define(&directive, "cmakedefine01"),
            u8::from(is_on(directive.name))
        )
    } else {
        line.to_owned()
    }
}

struct Directive<'a> {
    /// The blanks after the `#`.
    indent: &'a str,
    name: &'a str,
}

fn find_directive<'a>(cx: &Interpreter, line: &'a str, word: &str) -> Option<Directive<'a>> {
    const BLANKS: [char; 2] = [' ', '\t'];
    line.split('#').skip(1).find_map(|after_hash| {
        let rest = if cx.has(change::INDENTED_CMAKEDEFINE) {
            after_hash.trim_start_matches(BLANKS)
        } else {
            after_hash
        };
        let name = rest
            .strip_prefix(word)?
            .strip_prefix(BLANKS)?
            .trim_start_matches(BLANKS);
        Some(Directive {
            indent: &after_hash[..after_hash.len() - rest.len()],
            name: name
                .split(|c: char| !c.is_ascii_alphanumeric() && c != '_')
                .next()?,
        })
    })
}
