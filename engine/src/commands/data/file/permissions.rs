//! Permissions by name, and `file(CHMOD)`.

use super::{in_source_dir, io_failure};
use crate::commands::data::arguments::{Arity, Keywords, fail, fatal, usage};
use crate::lang::{Interpreter, Outcome};
use crate::path;

pub(crate) const PLAIN_FILE: u32 = 0o644;
pub(super) const PLAIN_DIRECTORY: u32 = 0o755;

pub(super) fn bit(name: &str) -> Outcome<u32> {
    Ok(match name {
        "SETUID" => 0o4000,
        "SETGID" => 0o2000,
        "OWNER_READ" => 0o400,
        "OWNER_WRITE" => 0o200,
        "OWNER_EXECUTE" => 0o100,
        "GROUP_READ" => 0o40,
        "GROUP_WRITE" => 0o20,
        "GROUP_EXECUTE" => 0o10,
        "WORLD_READ" => 0o4,
        "WORLD_WRITE" => 0o2,
        "WORLD_EXECUTE" => 0o1,
        _ => return fail(format!("There is no permission \"{name}\".")),
    })
}

pub(crate) fn mode<'a>(mut names: impl Iterator<Item = &'a str>) -> Outcome<u32> {
    names.try_fold(0, |mode, name| Ok(mode | bit(name)?))
}

pub(crate) fn of(cx: &Interpreter, path: &str) -> u32 {
    cx.files
        .metadata(path)
        .map_or(PLAIN_FILE, |found| found.mode & 0o7777)
}

pub(crate) fn set(cx: &Interpreter, path: &str, mode: u32) -> Outcome {
    if of(cx, path) == mode {
        return Ok(());
    }
    cx.files
        .set_mode(path, mode)
        .map_err(io_failure("set the permissions of", path))
}

pub(super) fn chmod(cx: &mut Interpreter, args: &[String]) -> Outcome {
    change_modes(cx, args, Depth::Named).map_err(fatal)
}

pub(super) fn chmod_recurse(cx: &mut Interpreter, args: &[String]) -> Outcome {
    change_modes(cx, args, Depth::Recursive).map_err(fatal)
}

#[derive(PartialEq, Eq)]
enum Depth {
    Named,
    Recursive,
}

fn change_modes(cx: &Interpreter, args: &[String], depth: Depth) -> Outcome {
    const KEYWORDS: [&str; 3] = ["PERMISSIONS", "FILE_PERMISSIONS", "DIRECTORY_PERMISSIONS"];
    let parsed = Keywords::parse(args, &KEYWORDS.map(|keyword| (keyword, Arity::Many)));
    parsed.require_values()?;
    if !matches!(
        KEYWORDS
            .iter()
            .filter(|keyword| parsed.has(keyword))
            .count(),
        1 | 2
    ) {
        return usage(
            "CHMOD <path>... and one or two of PERMISSIONS, FILE_PERMISSIONS and DIRECTORY_PERMISSIONS",
        );
    }
    let [common, for_files, for_directories] = KEYWORDS.map(|keyword| {
        parsed
            .has(keyword)
            .then(|| mode(parsed.values(keyword)))
            .transpose()
    });
    let common = common?;
    let (for_files, for_directories) = (for_files?.or(common), for_directories?.or(common));
    let mut pending: Vec<String> = parsed
        .others
        .iter()
        .map(|path| in_source_dir(cx, path))
        .collect();
    while let Some(path) = pending.pop() {
        if !cx.files.exists(&path) && !cx.files.is_link(&path) {
            return fail(format!("\"{path}\" does not exist."));
        }
        if depth == Depth::Recursive
            && !cx.files.is_link(&path)
            && let Some(listing) = cx.files.list(&path)
        {
            pending.extend(
                listing
                    .entries()
                    .iter()
                    .map(|entry| path::join(&path, &entry.name)),
            );
        }
        if let Some(mode) = if cx.files.is_dir(&path) {
            for_directories
        } else {
            for_files
        } {
            set(cx, &path, mode)?;
        }
    }
    Ok(())
}
