//! The files and directories that a compiler's answer rests on.
//!
//! A header that appears changes the time of its directory. So beside the headers that were read,
//! every directory is a witness in which one of them, or one that was missed, could appear.

use std::collections::BTreeSet;

use super::Language;
use super::facts::Facts;
use super::implicit::Implicit;
use crate::lang::Interpreter;
use crate::lang::native_path::find_program;
use crate::path;
use crate::platform::ProjectSetup;
use crate::platform::memo::Witnesses;

/// Options that are followed by a directory of headers.
const INCLUDE_OPTIONS: [&str; 5] = ["-I", "-isystem", "-iquote", "-idirafter", "-F"];

pub(super) fn of_compiler(cx: &Interpreter, words: &[String], implicit: &Implicit) -> Witnesses {
    let mut witnesses = named_paths(cx, words);
    // Behind a launcher such as ccache, the second word is the compiler.
    let programs = words.iter().take(2).filter(|word| !word.starts_with('-'));
    witnesses.extend(programs.filter_map(|program| find_program(cx, program)));
    witnesses.extend(
        implicit
            .programs
            .iter()
            .chain(&implicit.missing_directories)
            .cloned(),
    );
    witnesses
}

/// The absolute paths in words such as `/a/b.c`, `-I/a`, `@/a/flags` and `-Wl,-T,/a/script`.
fn named_paths(cx: &Interpreter, words: &[String]) -> Witnesses {
    (words.iter().flat_map(|word| word.split([',', '=', '@'])))
        .map(|part| match part.strip_prefix('-') {
            Some(option) if cx.paths().is_absolute(option.get(1..).unwrap_or_default()) => {
                &option[1..]
            }
            Some(option) => option.trim_start_matches(|letter: char| letter.is_ascii_alphabetic()),
            None => part,
        })
        .filter(|part| cx.paths().is_absolute(part))
        .map(str::to_owned)
        .collect()
}

/// What follows any of `options`, attached or as the next word.
fn values<'a>(words: &'a [String], options: &'a [&str]) -> impl Iterator<Item = &'a str> {
    words.iter().enumerate().filter_map(|(at, word)| {
        let attached = options
            .iter()
            .find_map(|option| word.strip_prefix(option))?;
        if attached.is_empty() {
            words.get(at + 1).map(String::as_str)
        } else {
            Some(attached)
        }
    })
}

/// What a build read and what it said.
pub(crate) struct Trace<'a> {
    pub(crate) words: &'a [String],
    pub(crate) headers: &'a [String],
    /// The sources and the compiler's messages, which may name headers that are missing.
    pub(crate) texts: Vec<&'a str>,
    /// Where quoted includes start.
    pub(crate) source_directories: Vec<&'a str>,
}

pub(crate) fn of_build(cx: &Interpreter, trace: &Trace, language: Language) -> Witnesses {
    let Some(Facts { implicit, .. }) = cx
        .state::<ProjectSetup>()
        .compilers
        .get(&language)
        .map(|compiler| &*compiler.facts)
    else {
        return Witnesses::new();
    };
    let mut witnesses = of_compiler(cx, trace.words, implicit);
    witnesses.extend(trace.headers.iter().cloned());
    witnesses.extend(header_directories(cx, trace, implicit));
    witnesses.extend(libraries(cx, trace.words, implicit));
    witnesses
}

fn header_directories(cx: &Interpreter, trace: &Trace, implicit: &Implicit) -> Witnesses {
    let searched: BTreeSet<&str> = values(trace.words, &INCLUDE_OPTIONS)
        .chain(
            implicit
                .include_directories
                .iter()
                .chain(&implicit.framework_directories)
                .map(String::as_str),
        )
        .chain(trace.source_directories.iter().copied())
        .filter(|directory| cx.paths().is_absolute(directory))
        .collect();
    let mut below: BTreeSet<String> = BTreeSet::from([String::new()]);
    for text in &trace.texts {
        below.extend(mentioned_directories(text.lines()));
    }
    let mut witnesses = Witnesses::new();
    for header in BTreeSet::from_iter(trace.headers) {
        let directory = path::parent(header);
        witnesses.insert(directory.to_owned());
        let relative = searched
            .iter()
            .filter_map(|base| directory.strip_prefix(base)?.strip_prefix('/'));
        below.extend(relative.map(str::to_owned));
        let contents = cx.files.read_text(header).unwrap_or_default();
        below.extend(mentioned_directories(
            contents
                .lines()
                .filter(|line| line.contains("__has_include")),
        ));
    }
    for base in searched {
        witnesses.extend(
            below
                .iter()
                .map(|relative| deepest_existing(cx, base, relative)),
        );
    }
    witnesses
}

/// The `a/b` of each `a/b/c.h` in `lines`.
fn mentioned_directories<'a>(lines: impl Iterator<Item = &'a str>) -> impl Iterator<Item = String> {
    (lines.flat_map(|line| line.split(['<', '>', '"', '\'', ' ', ':'])))
        .filter_map(|word| word.rsplit_once('/'))
        .filter(|(directory, _)| {
            directory
                .starts_with(|first: char| first.is_ascii_alphanumeric() || "._".contains(first))
        })
        .map(|(directory, _)| directory.to_owned())
}

fn deepest_existing(cx: &Interpreter, base: &str, relative: &str) -> String {
    let mut directory = base.to_owned();
    for name in relative.split_terminator('/') {
        let deeper = path::join(&directory, name);
        if !cx.files.is_dir(&deeper) {
            break;
        }
        directory = deeper;
    }
    directory
}

fn libraries(cx: &Interpreter, words: &[String], implicit: &Implicit) -> Witnesses {
    let names: BTreeSet<&str> = values(words, &["-l"])
        .chain(implicit.libraries.iter().map(String::as_str))
        .collect();
    let directories =
        values(words, &["-L"]).chain(implicit.link_directories.iter().map(String::as_str));
    let mut witnesses = Witnesses::new();
    for directory in directories.filter(|directory| cx.paths().is_absolute(directory)) {
        witnesses.insert(directory.to_owned());
        let files = (names.iter()).flat_map(|name| {
            ["so", "a", "dylib", "tbd", "dll.a"]
                .map(|ending| format!("{directory}/lib{name}.{ending}"))
        });
        witnesses.extend(files.filter(|file| cx.files.metadata(file).is_ok()));
    }
    witnesses
}
