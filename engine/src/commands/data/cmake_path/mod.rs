//! `cmake_path`.

mod edit;

use std::borrow::Cow;
use std::hash::{DefaultHasher, Hash, Hasher};

use super::arguments::{Arity, Keywords, Subcommand, dispatch, fail, on_off, usage};
use crate::lang::native_path;
use crate::lang::{Interpreter, Outcome, list};
use crate::path::{Dot, LexicalPath};
use crate::release::change;

const NORMALIZE: (&str, Arity) = ("NORMALIZE", Arity::Flag);
const LAST_ONLY: (&str, Arity) = ("LAST_ONLY", Arity::Flag);

const SUBCOMMANDS: &[Subcommand] = &[
    ("GET", None, get),
    ("SET", None, set),
    ("APPEND", None, edit::append),
    ("APPEND_STRING", None, edit::append_string),
    ("REMOVE_FILENAME", None, edit::remove_file_name),
    ("REPLACE_FILENAME", None, edit::replace_file_name),
    ("REMOVE_EXTENSION", None, edit::remove_extension),
    ("REPLACE_EXTENSION", None, edit::replace_extension),
    ("NORMAL_PATH", None, edit::normal_path),
    ("RELATIVE_PATH", None, edit::relative_path),
    ("ABSOLUTE_PATH", None, edit::absolute_path),
    ("NATIVE_PATH", None, native),
    ("CONVERT", None, convert),
    ("COMPARE", None, compare),
    ("IS_ABSOLUTE", None, |cx, args| {
        query(cx, args, |path| on_off(path.is_absolute()).into())
    }),
    ("IS_RELATIVE", None, |cx, args| {
        query(cx, args, |path| on_off(!path.is_absolute()).into())
    }),
    ("IS_PREFIX", None, is_prefix),
    ("HASH", None, |cx, args| query(cx, args, hash)),
];

pub(super) fn cmake_path(cx: &mut Interpreter, args: &[String]) -> Outcome {
    if let [subcommand, rest @ ..] = args
        && let Some(part) = subcommand.strip_prefix("HAS_").and_then(part_named)
    {
        return query(cx, rest, |path| {
            on_off(!part(&path, Dot::Last).is_empty()).into()
        });
    }
    dispatch(cx, SUBCOMMANDS, args)
}

type Part = for<'a> fn(&LexicalPath<'a>, Dot) -> &'a str;

fn part_named(name: &str) -> Option<Part> {
    Some(match name {
        "ROOT_NAME" => |path, _| path.root_name(),
        "ROOT_DIRECTORY" => |path, _| path.root_directory(),
        "ROOT_PATH" => |path, _| path.root_path(),
        "FILENAME" => |path, _| path.file_name(),
        "STEM" => |path, dot| path.stem(dot),
        "EXTENSION" => |path, dot| path.extension(dot),
        "RELATIVE_PART" => |path, _| path.relative_part(),
        "PARENT_PATH" => |path, _| path.parent(),
        _ => return None,
    })
}

fn generic(cx: &Interpreter, path: &str) -> String {
    cx.lexical_path(path).generic()
}

fn value_of(cx: &Interpreter, name: &str) -> Outcome<String> {
    cx.get(name).map_or_else(
        || fail(format!("The path variable \"{name}\" is not defined.")),
        |value| Ok(value.into()),
    )
}

fn store(cx: &mut Interpreter, out: &str, value: String) -> Outcome {
    if out.is_empty() {
        return fail("The name of the output variable is empty.");
    }
    cx.set(out, value);
    Ok(())
}

fn dot_of(parsed: &Keywords) -> Dot {
    if parsed.has(LAST_ONLY.0) {
        Dot::Last
    } else {
        Dot::First
    }
}

fn normalized_on_request(cx: &Interpreter, parsed: &Keywords, path: &str) -> String {
    if parsed.has(NORMALIZE.0) {
        cx.lexical_path(path).normal()
    } else {
        path.to_owned()
    }
}

fn to_native(cx: &Interpreter, path: String) -> String {
    if native_path::is_windows(cx) {
        path.replace('/', "\\")
    } else {
        path
    }
}

fn query(
    cx: &mut Interpreter,
    args: &[String],
    answer: impl FnOnce(LexicalPath) -> String,
) -> Outcome {
    let [name, out] = args else {
        return usage("<subcommand> <path-var> <out-var>");
    };
    let answer = answer(cx.lexical_path(&value_of(cx, name)?));
    store(cx, out, answer)
}

/// Equal for equal normal forms, as promised. CMake's own digits depend on its C++ library.
fn hash(path: LexicalPath) -> String {
    let mut hasher = DefaultHasher::new();
    path.normal().hash(&mut hasher);
    format!("{:016x}", hasher.finish())
}

fn get(cx: &mut Interpreter, args: &[String]) -> Outcome {
    const SIGNATURE: &str = "GET <path-var> <part> [LAST_ONLY] <out-var>";
    let [name, part_name, rest @ ..] = args else {
        return usage(SIGNATURE);
    };
    let has_dots = matches!(part_name.as_str(), "STEM" | "EXTENSION");
    let parsed = Keywords::parse(rest, if has_dots { &[LAST_ONLY] } else { &[] });
    let (Some(part), &[out]) = (part_named(part_name), &parsed.others[..]) else {
        return usage(SIGNATURE);
    };
    let path = value_of(cx, name)?;
    let path = cx.lexical_path(&path);
    let value = match (part(&path, Dot::Last), dot_of(&parsed)) {
        // A short stem is cut from the long one, and only later is `..` spared that.
        ("..", Dot::First) if part_name == "STEM" => {
            if cx.has(change::DOT_DOT_STEM) {
                ".."
            } else {
                "."
            }
        }
        (_, dot) => part(&path, dot),
    };
    store(cx, out, value.to_owned())
}

/// A variable's name, then `N` operands among which `NORMALIZE` may stand once.
fn with_normalize<'a, const N: usize>(
    args: &'a [String],
    signature: &str,
) -> Outcome<(&'a str, [&'a str; N], Keywords<'a>)> {
    let [name, rest @ ..] = args else {
        return usage(signature);
    };
    let parsed = Keywords::parse(rest, &[NORMALIZE]);
    match parsed.others[..].try_into() {
        Ok(operands) if rest.len() <= N + 1 => Ok((name, operands, parsed)),
        _ => usage(signature),
    }
}

fn set(cx: &mut Interpreter, args: &[String]) -> Outcome {
    let (out, [input], parsed) = with_normalize(args, "SET <path-var> [NORMALIZE] <input>")?;
    let path = normalized_on_request(cx, &parsed, &generic(cx, input));
    store(cx, out, path)
}

fn native(cx: &mut Interpreter, args: &[String]) -> Outcome {
    let (name, [out], parsed) =
        with_normalize(args, "NATIVE_PATH <path-var> [NORMALIZE] <out-var>")?;
    let path = to_native(cx, normalized_on_request(cx, &parsed, &value_of(cx, name)?));
    store(cx, out, path)
}

fn convert(cx: &mut Interpreter, args: &[String]) -> Outcome {
    const SIGNATURE: &str =
        "CONVERT <input> TO_CMAKE_PATH_LIST|TO_NATIVE_PATH_LIST <out-var> [NORMALIZE]";
    let [input, direction, rest @ ..] = args else {
        return usage(SIGNATURE);
    };
    let (out, [], parsed) = with_normalize(rest, SIGNATURE)?;
    let converted = match direction.as_str() {
        "TO_CMAKE_PATH_LIST" => {
            let entries = native_path::search_path_entries(cx, input).into_iter();
            let entries: Vec<Cow<str>> = if cx.has(change::PATH_LIST_DROPS_EMPTY) {
                entries.flat_map(list::split).collect()
            } else {
                entries.map(Cow::from).collect()
            };
            let paths = entries
                .iter()
                .map(|entry| normalized_on_request(cx, &parsed, &generic(cx, entry)));
            paths.collect::<Vec<_>>().join(";")
        }
        "TO_NATIVE_PATH_LIST" => {
            let paths = list::split(input)
                .map(|entry| to_native(cx, normalized_on_request(cx, &parsed, &entry)));
            paths
                .collect::<Vec<_>>()
                .join(&cx.paths().list_separator().to_string())
        }
        _ => return usage(SIGNATURE),
    };
    store(cx, out, converted)
}

fn compare(cx: &mut Interpreter, args: &[String]) -> Outcome {
    match args {
        [left, relation, right, out] if relation == "EQUAL" || relation == "NOT_EQUAL" => {
            let holds = (cx.lexical_path(left) == cx.lexical_path(right)) == (relation == "EQUAL");
            store(cx, out, on_off(holds).into())
        }
        _ => usage("COMPARE <path> EQUAL|NOT_EQUAL <path> <out-var>"),
    }
}

fn is_prefix(cx: &mut Interpreter, args: &[String]) -> Outcome {
    let (name, [path, out], parsed) =
        with_normalize(args, "IS_PREFIX <path-var> <input> [NORMALIZE] <out-var>")?;
    let prefix = normalized_on_request(cx, &parsed, &value_of(cx, name)?);
    let path = normalized_on_request(cx, &parsed, path);
    let holds = cx.is_path_prefix(&prefix, &path);
    store(cx, out, on_off(holds).into())
}
