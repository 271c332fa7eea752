//! The subcommands of `file` that create, move and remove files.

use std::io;

use super::{in_source_dir, io_failure, permissions, report};
use crate::commands::data::arguments::{Arity, Keywords, fail, known_keywords, usage};
use crate::files::{Effects, Files};
use crate::lang::native_path;
use crate::lang::{Interpreter, Outcome};
use crate::release::change;
use crate::{path, text};

pub(super) fn write(cx: &mut Interpreter, args: &[String]) -> Outcome {
    put(cx, args, Files::write)
}

pub(super) fn append(cx: &mut Interpreter, args: &[String]) -> Outcome {
    put(cx, args, Files::append)
}

fn put(
    cx: &Interpreter,
    args: &[String],
    action: fn(&Files, &str, &[u8]) -> io::Result<()>,
) -> Outcome {
    let [file, parts @ ..] = args else {
        return usage("WRITE|APPEND <file> <text>...");
    };
    let file = in_source_dir(cx, file);
    let text = if native_path::is_windows(cx) {
        parts.concat().replace('\n', "\r\n")
    } else {
        parts.concat()
    };
    action(&cx.files, &file, &text::to_bytes(&text)).map_err(io_failure("write", &file))
}

/// Leaves a file alone, and with it its time, if it has these contents already.
pub(crate) fn write_if_different(cx: &Interpreter, file: &str, contents: &[u8]) -> Outcome {
    if cx.files.read(file).is_ok_and(|old| old == contents) {
        return Ok(());
    }
    replace(cx, file, contents).map_err(io_failure("write", file))
}

/// A read-only file or a link in the way is replaced, not written through.
pub(super) fn replace(cx: &Interpreter, file: &str, contents: &[u8]) -> io::Result<()> {
    if cx.files.is_file(file) || cx.files.is_link(file) {
        cx.files.remove(file)?;
    }
    cx.files.write(file, contents)
}

pub(super) fn touch(cx: &mut Interpreter, args: &[String]) -> Outcome {
    for file in args.iter().map(|file| in_source_dir(cx, file)) {
        if !cx.files.is_dir(path::parent(&file)) {
            return fail(format!(
                "Cannot touch \"{file}\": its directory does not exist."
            ));
        }
        cx.files.touch(&file).map_err(io_failure("touch", &file))?;
    }
    Ok(())
}

pub(super) fn touch_existing(cx: &mut Interpreter, args: &[String]) -> Outcome {
    let existing = args
        .iter()
        .filter(|file| cx.files.exists(&in_source_dir(cx, file)));
    let existing: Vec<String> = existing.cloned().collect();
    touch(cx, &existing)
}

pub(super) fn make_directory(cx: &mut Interpreter, args: &[String]) -> Outcome {
    let parsed = Keywords::parse(
        args,
        &known_keywords(
            cx,
            &[("RESULT", Arity::One, Some(change::MAKE_DIRECTORY_RESULT))],
        ),
    );
    parsed.require_values()?;
    let mut directory = String::new();
    let result = parsed.others.iter().try_for_each(|name| {
        directory = in_source_dir(cx, name);
        cx.files.create_dir_all(&directory)
    });
    report(cx, &parsed, result, "create", &directory)
}

pub(super) fn remove(cx: &mut Interpreter, args: &[String]) -> Outcome {
    remove_each(cx, args, |files, path| {
        if files.is_dir(path) && !files.is_link(path) {
            Ok(())
        } else {
            files.remove(path)
        }
    })
}

pub(super) fn remove_recurse(cx: &mut Interpreter, args: &[String]) -> Outcome {
    remove_each(cx, args, Files::remove_all)
}

/// What cannot be removed stays without a word, as in CMake, unless the run is read-only. So does the
/// source directory, which old releases take an empty path to mean.
fn remove_each(
    cx: &mut Interpreter,
    paths: &[String],
    remove: fn(&Files, &str) -> io::Result<()>,
) -> Outcome {
    for path in paths {
        if !path.is_empty() {
            let path = in_source_dir(cx, path);
            let removed = remove(&cx.files, &path);
            if cx.files.effects == Effects::Refused {
                removed.map_err(io_failure("remove", &path))?;
            }
        } else if cx.has(change::REMOVE_WARNS_OF_EMPTY) {
            cx.author_warning("An empty path is ignored.");
        }
    }
    Ok(())
}

pub(super) fn rename(cx: &mut Interpreter, args: &[String]) -> Outcome {
    let [from, to, options @ ..] = args else {
        return usage("RENAME <old> <new> [RESULT <variable>] [NO_REPLACE]");
    };
    let since = Some(change::COPY_FILE);
    let parsed = Keywords::parse_strictly(
        options,
        &known_keywords(
            cx,
            &[
                ("RESULT", Arity::One, since),
                ("NO_REPLACE", Arity::Flag, since),
            ],
        ),
    )?;
    let (from, to) = (in_source_dir(cx, from), in_source_dir(cx, to));
    let is_blocked = parsed.has("NO_REPLACE") && cx.files.exists(&to);
    let result = if is_blocked {
        Err(io::Error::other("NO_REPLACE"))
    } else if native_path::is_windows(cx) && cx.files.is_dir(&from) && cx.files.is_file(&to) {
        // Only Windows lets a directory replace a file.
        cx.files
            .remove(&to)
            .and_then(|()| cx.files.rename(&from, &to))
    } else {
        cx.files.rename(&from, &to)
    };
    report(cx, &parsed, result, &format!("rename \"{from}\" to"), &to)
}

pub(super) fn copy_file(cx: &mut Interpreter, args: &[String]) -> Outcome {
    let [from, to, options @ ..] = args else {
        return usage("COPY_FILE <old> <new> [RESULT <variable>] [ONLY_IF_DIFFERENT]");
    };
    let known = known_keywords(
        cx,
        &[
            ("RESULT", Arity::One, None),
            ("ONLY_IF_DIFFERENT", Arity::Flag, None),
            (
                "INPUT_MAY_BE_RECENT",
                Arity::Flag,
                Some(change::COPY_RECENT_INPUT),
            ),
        ],
    );
    let parsed = Keywords::parse_strictly(options, &known)?;
    let (from, to) = (in_source_dir(cx, from), in_source_dir(cx, to));
    let result = if cx.files.is_dir(&to) {
        Err(io::ErrorKind::IsADirectory.into())
    } else if !cx.files.is_dir(path::parent(&to)) {
        Err(io::ErrorKind::NotFound.into())
    } else if parsed.has("ONLY_IF_DIFFERENT")
        && cx
            .files
            .read(&from)
            .is_ok_and(|new| cx.files.read(&to).is_ok_and(|old| old == new))
    {
        Ok(())
    } else {
        duplicate(cx, &from, &to, permissions::of(cx, &from))
    };
    report(cx, &parsed, result, &format!("copy \"{from}\" to"), &to)
}

/// Copies a file's contents. Copying a file onto itself does nothing.
pub(super) fn duplicate(cx: &Interpreter, from: &str, to: &str, mode: u32) -> io::Result<()> {
    let contents = cx.files.read(from)?;
    if cx.files.real_path(from) != cx.files.real_path(to) {
        replace(cx, to, &contents)?;
    }
    cx.files.set_mode(to, mode)
}
