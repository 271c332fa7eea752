//! `file`: the table of subcommands, and what they share.

mod convert;
mod copy;
mod glob;
mod hex_records;
mod links;
mod lock;
pub(super) mod permissions;
mod printable;
mod read;
mod write;

use std::io;

use super::arguments::{Keywords, Subcommand, dispatch, fail, usage};
use super::digests;
use super::{configure, timestamp};
use crate::lang::project::{self, Use};
use crate::lang::{Interpreter, Outcome, Stop};
use crate::release::change;
pub(super) use printable::is_wide_unicode;
pub(super) use write::write_if_different;

const SUBCOMMANDS: &[Subcommand] = &[
    ("GLOB", None, glob::glob),
    ("GLOB_RECURSE", None, glob::glob_recurse),
    ("READ", None, read::read),
    ("STRINGS", None, read::strings),
    ("SIZE", Some(change::FILE_LINKS), read::size),
    ("DIFFERENT", None, read::different),
    ("TIMESTAMP", None, timestamp::file_timestamp),
    ("WRITE", None, write::write),
    ("APPEND", None, write::append),
    ("TOUCH", Some(change::FILE_TOUCH), write::touch),
    (
        "TOUCH_NOCREATE",
        Some(change::FILE_TOUCH),
        write::touch_existing,
    ),
    (
        "CONFIGURE",
        Some(change::FILE_CONFIGURE),
        configure::file_configure,
    ),
    ("GENERATE", None, generate),
    ("MAKE_DIRECTORY", None, write::make_directory),
    ("REMOVE", None, write::remove),
    ("REMOVE_RECURSE", None, write::remove_recurse),
    ("RENAME", None, write::rename),
    ("COPY_FILE", Some(change::COPY_FILE), write::copy_file),
    ("COPY", None, copy::copy),
    ("INSTALL", None, copy::install),
    (
        "READ_SYMLINK",
        Some(change::FILE_LINKS),
        links::read_symlink,
    ),
    ("CREATE_LINK", Some(change::FILE_LINKS), links::create_link),
    ("CHMOD", Some(change::CHMOD), permissions::chmod),
    (
        "CHMOD_RECURSE",
        Some(change::CHMOD),
        permissions::chmod_recurse,
    ),
    ("REAL_PATH", Some(change::REAL_PATH), convert::real_path),
    ("RELATIVE_PATH", None, convert::relative_path),
    ("TO_CMAKE_PATH", None, convert::to_cmake_path),
    ("TO_NATIVE_PATH", None, convert::to_native_path),
    ("LOCK", None, lock::lock),
];

/// The network, archives and the insides of binaries are beyond a lookup.
#[rustfmt::skip]
const UNSUPPORTED: &[&str] = &[
    "DOWNLOAD", "UPLOAD", "ARCHIVE_CREATE", "ARCHIVE_EXTRACT", "GET_RUNTIME_DEPENDENCIES",
    "READ_ELF", "READ_MACHO", "RPATH_CHANGE", "RPATH_CHECK", "RPATH_REMOVE", "RPATH_SET",
];

pub(super) fn file(cx: &mut Interpreter, args: &[String]) -> Outcome {
    let name = args.first().map_or("", String::as_str);
    if UNSUPPORTED.contains(&name) {
        return Err(cx.lacking(format!("cmfind does not implement file({name}).")));
    }
    if args.len() == 1 && !cx.has(change::FILE_TAKES_NO_PATHS) {
        return fail(format!("{name} needs at least one argument."));
    }
    match digests::algorithm(cx, name) {
        Some(algorithm) => read::hash(cx, &args[1..], algorithm),
        None => dispatch(cx, SUBCOMMANDS, args),
    }
}

/// CMake writes the file after configuring, so no lookup can see it.
fn generate(cx: &mut Interpreter, args: &[String]) -> Outcome {
    cx.targets.generates_files = true;
    let value = |keyword: &str| {
        let pair = args.windows(2).find(|pair| pair[0] == keyword);
        pair.map(|pair| &pair[1])
    };
    if let (Some(output), Some(source)) = (value("OUTPUT"), value("CONTENT").or(value("INPUT"))) {
        let input = value("INPUT").and_then(|file| cx.files.read_text(&cx.source_path(file)).ok());
        let when = value("CONDITION").cloned().map_or(Use::Always, Use::If);
        let texts = [output, source].into_iter().chain(&input);
        project::expand_later(cx, texts, when, value("TARGET"));
        return Ok(());
    }
    usage("GENERATE OUTPUT <file> INPUT <file>|CONTENT <text> ...")
}

/// Most subcommands start a relative path here. The others start it in the working directory.
pub(super) fn in_source_dir(cx: &Interpreter, path: &str) -> String {
    if cx.paths().is_absolute(path) {
        path.to_owned()
    } else {
        [&cx.directory().source, "/", path].concat()
    }
}

pub(super) fn io_failure(action: &str, path: &str) -> impl FnOnce(io::Error) -> Stop {
    move |error| Stop::Failed(format!("Cannot {action} \"{path}\": {}.", cause(&error)))
}

/// The system's words for an error, without its number.
fn cause(error: &io::Error) -> String {
    match error.kind() {
        io::ErrorKind::NotFound => "No such file or directory".into(),
        _ => error
            .to_string()
            .split(" (os error")
            .next()
            .unwrap_or_default()
            .into(),
    }
}

/// Puts `0` or the cause of an error in the `RESULT` variable. Without one, an error stays one.
fn report(
    cx: &mut Interpreter,
    parsed: &Keywords,
    result: io::Result<()>,
    action: &str,
    path: &str,
) -> Outcome {
    let Some(variable) = parsed.value("RESULT").filter(|name| !name.is_empty()) else {
        return result.map_err(io_failure(action, path));
    };
    cx.set(
        variable,
        result.map_or_else(|error| cause(&error), |()| "0".into()),
    );
    Ok(())
}
