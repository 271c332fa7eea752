//! `cmake -E`, done here because the engine never starts CMake.

use std::collections::BTreeMap;
use std::io;

use super::nested_run;
use crate::host::{ProcessOutput, ProcessStatus};
use crate::lang::native_path::find_program;
use crate::lang::{Interpreter, Outcome, Stop};
use crate::os::Os;
use crate::{path, text};

/// Environment variables to set, or with `None` to remove.
pub(super) type Edits = BTreeMap<String, Option<String>>;

pub(super) struct Launch {
    pub(super) words: Vec<String>,
    pub(super) directory: String,
    pub(super) environment: Edits,
}

pub(super) enum Action {
    Start(Launch),
    Done(ProcessOutput),
}

/// Does what `launch` asks of CMake, or says which other program to start.
pub(super) fn resolve(cx: &Interpreter, mut launch: Launch) -> Outcome<Action> {
    loop {
        let words: Vec<&str> = launch.words.iter().map(String::as_str).collect();
        let [program, arguments @ ..] = words.as_slice() else {
            return Ok(finished(Err(io::Error::other("no program is named"))));
        };
        if !matches!(path::file_name(program), "cmake" | "cmake.exe") {
            return Ok(Action::Start(launch));
        }
        let rest = match arguments {
            ["--version"] => return Ok(finished(Ok(format!("cmake version {}\n", cx.release)))),
            ["-E", "env", rest @ ..] => match edit_environment(cx, &mut launch.environment, rest) {
                Ok(rest) => rest,
                Err(problem) => return Ok(finished(Err(io::Error::other(problem)))),
            },
            ["-E", "chdir", directory, rest @ ..] => {
                launch.directory = cx.paths().collapse(directory, &launch.directory);
                rest
            }
            ["-E", "tar", mode, archive, options @ ..] if mode.contains('x') => {
                launch.words = extractor(cx, archive, options)?;
                return Ok(Action::Start(launch));
            }
            ["-E", tool, rest @ ..] => {
                return use_tool(cx, tool, rest, &launch.directory)
                    .map(finished)
                    .ok_or_else(|| refusal(cx, arguments));
            }
            _ => return nested_run::run(cx, &launch).map(Action::Done),
        };
        launch.words = rest.iter().map(|word| (*word).to_owned()).collect();
    }
}

pub(super) fn refusal(cx: &Interpreter, arguments: &[&str]) -> Stop {
    cx.lacking(format!(
        "cmfind never starts CMake, and cannot do \"cmake {}\" itself.",
        arguments.join(" ")
    ))
}

/// The machine's own command for unpacking `archive`.
fn extractor(cx: &Interpreter, archive: &str, options: &[&str]) -> Outcome<Vec<String>> {
    let touches = options.contains(&"--touch");
    let is_zip = [".zip", ".jar", ".whl"]
        .iter()
        .any(|ending| archive.ends_with(ending));
    let (name, mode) = match (is_zip && cx.os() == Os::Linux, touches) {
        (true, true) => ("unzip", "-qoDD"),
        (true, false) => ("unzip", "-qo"),
        (false, true) => ("tar", "-xmf"),
        (false, false) => ("tar", "-xf"),
    };
    let program = find_program(cx, name).filter(|_| !archive.ends_with(".7z"));
    let program = program.ok_or_else(|| {
        cx.lacking(format!(
            "cmfind has no {name} on PATH that can unpack {archive}."
        ))
    })?;
    let members = options
        .iter()
        .copied()
        .filter(|word| !word.starts_with("--"));
    Ok([&program, mode, archive]
        .into_iter()
        .chain(members)
        .map(str::to_owned)
        .collect())
}

fn finished(result: io::Result<String>) -> Action {
    let (code, stdout, stderr) = match result {
        Ok(printed) => (0, printed, String::new()),
        Err(error) if error.to_string().is_empty() => (1, String::new(), String::new()),
        Err(error) => (1, String::new(), format!("Error: {error}\n")),
    };
    let [stdout, stderr] = [stdout, stderr].map(|printed| text::to_bytes(&printed).into_owned());
    Action::Done(ProcessOutput::new(
        ProcessStatus::Exited(code),
        stdout,
        stderr,
    ))
}

/// Takes the settings of `cmake -E env`, and gives the command after them.
fn edit_environment<'a>(
    cx: &Interpreter,
    edits: &mut Edits,
    mut words: &'a [&'a str],
) -> Result<&'a [&'a str], String> {
    loop {
        words = match words {
            ["--", rest @ ..] => return Ok(rest),
            ["--modify", operation, rest @ ..] => modify(cx, edits, operation).map(|()| rest)?,
            [word, rest @ ..] => {
                match word.split_once('=') {
                    Some(("--unset", name)) => edits.insert(name.to_owned(), None),
                    Some((name, value)) => edits.insert(name.to_owned(), Some(value.to_owned())),
                    None => return Ok(words),
                };
                rest
            }
            [] => return Ok(words),
        };
    }
}

/// Applies one `NAME=operation:value`.
pub(super) fn modify(
    cx: &Interpreter,
    edits: &mut Edits,
    modification: &str,
) -> Result<(), String> {
    let malformed =
        || format!("\"{modification}\" is not NAME=operation:value with a known operation.");
    let (name, rest) = modification.split_once('=').ok_or_else(malformed)?;
    let (operation, value) = rest.split_once(':').ok_or_else(malformed)?;
    let original = cx.environment.get(name);
    let old = edits
        .get(name)
        .map_or(original, Option::as_deref)
        .unwrap_or_default();
    let separator = match operation.rsplit_once('_') {
        Some(("path_list", _)) if !old.is_empty() => cx.paths().list_separator().to_string(),
        Some(("cmake_list", _)) if !old.is_empty() => ";".to_owned(),
        _ => String::new(),
    };
    let new = match operation {
        "set" => Some(value.to_owned()),
        "unset" => None,
        "reset" => original.map(str::to_owned),
        "string_append" | "path_list_append" | "cmake_list_append" => {
            Some(format!("{old}{separator}{value}"))
        }
        "string_prepend" | "path_list_prepend" | "cmake_list_prepend" => {
            Some(format!("{value}{separator}{old}"))
        }
        _ => return Err(malformed()),
    };
    edits.insert(name.to_owned(), new);
    Ok(())
}

/// What the tool prints; `None` if it is not one of ours.
fn use_tool(
    cx: &Interpreter,
    tool: &str,
    arguments: &[&str],
    directory: &str,
) -> Option<io::Result<String>> {
    let files = &cx.files;
    let paths: Vec<String> = (arguments.iter().filter(|word| !word.starts_with('-')))
        .map(|word| cx.paths().collapse(word, directory))
        .collect();
    let is_there = |path: &str| files.kind(path).is_some() || files.is_link(path);
    let has_option = |letters: &[char]| {
        arguments
            .iter()
            .any(|word| word.starts_with('-') && word.contains(letters))
    };
    let each =
        |action: &dyn Fn(&str) -> io::Result<()>| paths.iter().try_for_each(|path| action(path));
    let done = match (tool, paths.as_slice()) {
        ("echo", _) => return Some(Ok(arguments.join(" ") + "\n")),
        ("echo_append", _) => return Some(Ok(arguments.join(" "))),
        ("cat", _) => return Some(paths.iter().map(|file| files.read_text(file)).collect()),
        ("true", _) => Ok(()),
        ("false", _) => Err(io::Error::other("")),
        ("make_directory", _) => each(&|path| files.create_dir_all(path)),
        ("touch", _) => each(&|path| {
            if is_there(path) {
                files.touch(path)
            } else {
                files.write(path, &[])
            }
        }),
        ("touch_nocreate", _) => each(&|path| {
            if is_there(path) {
                files.touch(path)
            } else {
                Ok(())
            }
        }),
        ("remove", _) => each(&|path| {
            if files.is_dir(path) || !is_there(path) {
                Ok(())
            } else {
                files.remove(path)
            }
        }),
        ("remove_directory", _) => each(&|path| {
            if files.is_dir(path) {
                files.remove_all(path)
            } else {
                Ok(())
            }
        }),
        ("rm", _) => each(&|path| match (is_there(path), has_option(&['r', 'R'])) {
            (false, _) if has_option(&['f']) => Ok(()),
            (_, false) if files.is_dir(path) && !files.is_link(path) => {
                Err(io::ErrorKind::IsADirectory.into())
            }
            _ => files.remove_all(path),
        }),
        ("copy" | "copy_if_different", [sources @ .., target]) if !sources.is_empty() => sources
            .iter()
            .try_for_each(|source| copy(cx, source, target)),
        ("copy_directory" | "copy_directory_if_different", [sources @ .., target])
            if !sources.is_empty() =>
        {
            sources
                .iter()
                .try_for_each(|source| copy_directory(cx, source, target))
        }
        ("rename", [from, to]) => files.rename(from, to),
        ("create_symlink", [_, link]) => {
            let cleared = if files.is_link(link) {
                files.remove(link)
            } else {
                Ok(())
            };
            cleared.and_then(|()| files.symlink(arguments.first().unwrap_or(&""), link))
        }
        ("compare_files", [left, right]) => match (files.read(left), files.read(right)) {
            (Ok(left), Ok(right)) if left == right => Ok(()),
            _ => Err(io::Error::other("")),
        },
        _ => return None,
    };
    Some(done.map(|()| String::new()))
}

fn copy(cx: &Interpreter, source: &str, target: &str) -> io::Result<()> {
    let files = &cx.files;
    let inside = path::join(target, path::file_name(source));
    let target = if files.is_dir(target) {
        &inside
    } else {
        target
    };
    let contents = files.read(source)?;
    if files.read(target).is_ok_and(|old| old == contents) {
        return Ok(());
    }
    files.write(target, &contents)?;
    files.set_mode(target, files.metadata(source)?.mode)
}

fn copy_directory(cx: &Interpreter, source: &str, target: &str) -> io::Result<()> {
    let listing = cx.files.list(source).ok_or(io::ErrorKind::NotFound)?;
    if cx.paths().is_within(target, source) {
        return Err(io::Error::other("a directory cannot be copied into itself"));
    }
    cx.files.create_dir_all(target)?;
    listing.entries().iter().try_for_each(|entry| {
        let [from, to] = [source, target].map(|directory| path::join(directory, &entry.name));
        if cx.files.is_dir(&from) {
            copy_directory(cx, &from, &to)
        } else {
            copy(cx, &from, &to)
        }
    })
}
