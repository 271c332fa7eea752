//! Commands that `file` and `list` replaced long ago, and that old packages still use.

use super::arguments::usage;
use super::file::io_failure;
use crate::lang::{Interpreter, Outcome, list};
use crate::release::change;
use crate::text;

fn warn_of_replacement(cx: &mut Interpreter, replacement: &str) {
    if cx.has(change::OLD_ALIASES_DEPRECATED) {
        cx.deprecation(&format!("This command is deprecated; use {replacement}."));
    }
}

pub(super) fn make_directory(cx: &mut Interpreter, args: &[String]) -> Outcome {
    warn_of_replacement(cx, "file(MAKE_DIRECTORY)");
    let [directory] = args else {
        return usage("<directory>");
    };
    cx.files
        .create_dir_all(directory)
        .map_err(io_failure("create", directory))
}

pub(super) fn write_file(cx: &mut Interpreter, args: &[String]) -> Outcome {
    warn_of_replacement(cx, "file(WRITE)");
    let [file, _, ..] = args else {
        return usage("<file> <text>... [APPEND]");
    };
    let (appends, parts): (Vec<&str>, Vec<&str>) = args[1..]
        .iter()
        .map(String::as_str)
        .partition(|part| *part == "APPEND");
    let line = parts.concat() + "\n";
    let line = text::to_bytes(&line);
    let result = if appends.is_empty() {
        cx.files.write(file, &line)
    } else {
        cx.files.append(file, &line)
    };
    result.map_err(io_failure("write", file))
}

pub(super) fn remove(cx: &mut Interpreter, args: &[String]) -> Outcome {
    warn_of_replacement(cx, "list(REMOVE_ITEM)");
    if let [name, unwanted @ ..] = args
        && let Some(value) = cx.get(name)
    {
        let unwanted: Vec<_> = unwanted
            .iter()
            .flat_map(|values| list::split(values))
            .collect();
        let items: Vec<_> = list::split(value)
            .filter(|item| !unwanted.contains(item))
            .collect();
        cx.set(name, items.join(";"));
    }
    Ok(())
}
