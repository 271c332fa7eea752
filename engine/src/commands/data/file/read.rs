//! The subcommands of `file` that read one.

use std::rc::Rc;

use super::printable::{Encoding, Rules, Runs};
use super::{hex_records, in_source_dir, io_failure};
use crate::commands::data::arguments::{
    Arity, Keywords, compile, fail, leading_integer, one_zero, unexpected, usage,
};
use crate::commands::data::digests::Algorithm;
use crate::hash;
use crate::lang::native_path;
use crate::lang::{Interpreter, Outcome, value};
use crate::regex::Regex;
use crate::release::{change, policy};
use crate::text;

fn contents_of(cx: &Interpreter, file: &str) -> Outcome<Vec<u8>> {
    let file = in_source_dir(cx, file);
    cx.files.read(&file).map_err(io_failure("read", &file))
}

pub(super) fn read(cx: &mut Interpreter, args: &[String]) -> Outcome {
    let [file, out, options @ ..] = args else {
        return usage("READ <file> <out-var> [OFFSET <offset>] [LIMIT <bytes>] [HEX]");
    };
    let mut parsed = Keywords::parse(
        options,
        &[
            ("OFFSET", Arity::One),
            ("LIMIT", Arity::One),
            ("HEX", Arity::Flag),
        ],
    );
    if !cx.has(change::READ_TAKES_LAST_OPTION) {
        parsed.ignore_direct_repeats();
    }
    let number = |keyword| {
        parsed
            .value(keyword)
            .filter(|text| !text.is_empty())
            .map(|text| usize::try_from(leading_integer(text)).unwrap_or(usize::MAX))
    };
    let contents = contents_of(cx, file)?;
    let rest = contents
        .get(number("OFFSET").unwrap_or(0)..)
        .unwrap_or_default();
    let limit = number("LIMIT").unwrap_or(usize::MAX);
    let result = if parsed.has("HEX") {
        hash::hex(&rest[..limit.min(rest.len())])
    } else {
        lines_within(cx, rest, limit)
    };
    cx.set(out, result);
    Ok(())
}

/// Each line loses its carriage return, and keeps its line feed even where the limit cuts it.
fn lines_within(cx: &Interpreter, contents: &[u8], limit: usize) -> String {
    let mut kept = Vec::new();
    for line in contents.split_inclusive(|&byte| byte == b'\n') {
        if kept.len() >= limit {
            break;
        }
        let (body, end) = line.split_at(line.len() - usize::from(line.ends_with(b"\n")));
        // Windows reads in text mode, which has taken one away already.
        let body = if native_path::is_windows(cx) && !end.is_empty() {
            without_return(body)
        } else {
            body
        };
        let room = limit - kept.len();
        let room = room - usize::from(body.len() > room && !cx.has(change::READ_FILLS_LIMIT));
        let body = without_return(body);
        kept.extend_from_slice(&body[..room.min(body.len())]);
        kept.extend_from_slice(end);
    }
    text::from_bytes(&kept)
}

fn without_return(line: &[u8]) -> &[u8] {
    line.strip_suffix(b"\r").unwrap_or(line)
}

#[derive(Default)]
struct StringsOptions {
    rules: Rules,
    minimum_length: usize,
    count_limit: Option<usize>,
    output_limit: Option<usize>,
    regex: Option<Rc<Regex>>,
    keeps_hex_records: bool,
}

impl StringsOptions {
    fn parse(cx: &mut Interpreter, args: &[String]) -> Outcome<Self> {
        #[rustfmt::skip]
        let parsed = Keywords::parse(args, &[
            ("LENGTH_MINIMUM", Arity::One), ("LENGTH_MAXIMUM", Arity::One), ("LIMIT_COUNT", Arity::One),
            ("LIMIT_INPUT", Arity::One), ("LIMIT_OUTPUT", Arity::One), ("REGEX", Arity::One),
            ("ENCODING", Arity::One), ("NEWLINE_CONSUME", Arity::Flag), ("NO_HEX_CONVERSION", Arity::Flag),
        ]);
        if let Some(extra) = parsed.others.first() {
            return unexpected(extra);
        }
        let number = |keyword| {
            let read = |text: &str| match usize::try_from(leading_integer(text)) {
                Ok(number) if value::leading_integer(text).is_some() => Ok(number),
                _ => fail(format!(
                    "{keyword} needs a number from 0 on, not \"{text}\"."
                )),
            };
            parsed
                .values(keyword)
                .try_fold(None, |_, text| read(text).map(Some))
        };
        let encoding = |name| {
            Encoding::named(name)
                .map_or_else(|| fail(format!("There is no ENCODING \"{name}\".")), Ok)
        };
        Ok(Self {
            rules: Rules {
                encoding: parsed.value("ENCODING").map(encoding).transpose()?,
                maximum_length: number("LENGTH_MAXIMUM")?,
                input_limit: number("LIMIT_INPUT")?,
                consumes_newlines: parsed.has("NEWLINE_CONSUME"),
            },
            minimum_length: number("LENGTH_MINIMUM")?.unwrap_or(0),
            count_limit: number("LIMIT_COUNT")?.filter(|&count| count > 0),
            output_limit: number("LIMIT_OUTPUT")?,
            regex: parsed
                .values("REGEX")
                .try_fold(None, |_, pattern| compile(cx, pattern).map(Some))?,
            keeps_hex_records: parsed.has("NO_HEX_CONVERSION"),
        })
    }
}

pub(super) fn strings(cx: &mut Interpreter, args: &[String]) -> Outcome {
    let [file, out, options @ ..] = args else {
        return usage("STRINGS <file> <out-var> [<option>...]");
    };
    let options = StringsOptions::parse(cx, options)?;
    let mut contents = contents_of(cx, file)?;
    if !options.keeps_hex_records {
        contents = hex_records::decode(&contents).unwrap_or(contents);
    }
    let mut strings = Vec::new();
    let mut output_size = 0;
    for run in Runs::new(&contents, options.rules) {
        if run.chars().take(options.minimum_length).count() < options.minimum_length {
            continue;
        }
        if let Some(regex) = &options.regex {
            let Some(found) = regex.find(&run)? else {
                continue;
            };
            if cx.is_new(policy::STRINGS_STORES_MATCHES) {
                cx.clear_matches();
                cx.store_matches(&run, &found);
            }
        }
        output_size += run.chars().count() + 1;
        if options
            .output_limit
            .is_some_and(|limit| output_size >= limit)
        {
            break;
        }
        strings.push(run.replace(';', "\\;"));
        if options.count_limit == Some(strings.len()) {
            break;
        }
    }
    cx.set(out, strings.join(";"));
    Ok(())
}

pub(super) fn hash(cx: &mut Interpreter, args: &[String], algorithm: Algorithm) -> Outcome {
    let [file, out] = args else {
        return usage("<hash> <file> <out-var>");
    };
    let contents = cx.files.read(file).map_err(io_failure("read", file))?;
    cx.set(out, hash::hex(&algorithm(&contents)));
    Ok(())
}

pub(super) fn size(cx: &mut Interpreter, args: &[String]) -> Outcome {
    let [file, out] = args else {
        return usage("SIZE <file> <out-var>");
    };
    let size = cx
        .files
        .metadata(file)
        .map_err(io_failure("measure", file))?
        .size;
    if !cx.files.is_file(file) {
        return fail(format!("\"{file}\" is not a readable file."));
    }
    cx.set(out, size.to_string());
    Ok(())
}

pub(super) fn different(cx: &mut Interpreter, args: &[String]) -> Outcome {
    match args {
        [out, keyword, left, right] if keyword == "FILES" => {
            let contents = (cx.files.read(left), cx.files.read(right));
            let are_equal = matches!(contents, (Ok(left), Ok(right)) if left == right);
            cx.set(out, one_zero(!are_equal));
            Ok(())
        }
        _ => usage("DIFFERENT <out-var> FILES <file> <file>"),
    }
}
