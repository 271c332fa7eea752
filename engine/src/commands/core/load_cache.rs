//! `load_cache`: entries from another build directory's `CMakeCache.txt`.

use crate::lang::{CacheType, Interpreter, Outcome, parse_entry};
use crate::path;

pub(super) fn load_cache(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    match arguments {
        [] => Err("load_cache needs a build directory.".into()),
        [_, keyword] if keyword == "READ_WITH_PREFIX" => {
            Err("READ_WITH_PREFIX needs a prefix.".into())
        }
        [directory, keyword, prefix, names @ ..] if keyword == "READ_WITH_PREFIX" => {
            read_with_prefix(cx, directory, prefix, names)
        }
        _ => {
            import(cx, arguments);
            Ok(())
        }
    }
}

fn entries(contents: &str) -> impl Iterator<Item = (&str, CacheType, &str)> {
    (contents.lines().map(str::trim_ascii_start))
        .filter(|line| !line.starts_with('#') && !line.starts_with("//"))
        .filter_map(parse_entry)
}

fn read_with_prefix(
    cx: &mut Interpreter,
    directory: &str,
    prefix: &str,
    names: &[String],
) -> Outcome {
    let file = path::join(directory, "CMakeCache.txt");
    let contents =
        (cx.files.read_text(&file)).map_err(|error| format!("Cannot read {file}: {error}"))?;
    for (name, _, value) in entries(&contents) {
        if names.iter().any(|wanted| wanted == name) {
            let value = Some(value.to_owned()).filter(|value| !value.is_empty());
            cx.variables.assign(&format!("{prefix}{name}"), value);
        }
    }
    Ok(())
}

/// The older signature, which passes over a directory without a cache.
fn import(cx: &mut Interpreter, arguments: &[String]) {
    let is_keyword = |word: &String| word == "EXCLUDE" || word == "INCLUDE_INTERNALS";
    let is_listed = |keyword: &str, name: &str| {
        let from_keyword = arguments.iter().skip_while(|word| *word != keyword);
        (from_keyword.skip(1).take_while(|word| !is_keyword(word))).any(|word| word == name)
    };
    for directory in arguments.iter().take_while(|word| !is_keyword(word)) {
        let file = path::join(directory, "CMakeCache.txt");
        for (name, kind, value) in entries(&cx.files.read_text(&file).unwrap_or_default()) {
            if !is_listed("EXCLUDE", name)
                && (kind != CacheType::Internal || is_listed("INCLUDE_INTERNALS", name))
            {
                let help = format!("Loaded from {file}");
                cx.cache
                    .insert(name, value.to_owned(), CacheType::Internal, &help);
            }
        }
    }
}
