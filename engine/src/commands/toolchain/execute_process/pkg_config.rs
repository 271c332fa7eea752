//! For `--explain`: which `.pc` file a call of pkg-config read, or why it found none.

use std::cell::RefCell;
use std::collections::BTreeSet;

use crate::explain::{Finding, PKG_CONFIG};
use crate::files::Process;
use crate::host::{ProcessOutput, ProcessStatus};
use crate::lang::Interpreter;
use crate::{path, text};

/// A module asks a dozen questions about each name, which make one search: by the name, the
/// search path, and whether it succeeded.
#[derive(Clone, Default)]
struct Explained(RefCell<BTreeSet<(String, Option<String>, bool)>>);

/// Does nothing if `process` is some other program.
pub(super) fn explain(cx: &Interpreter, process: &Process, output: &ProcessOutput) {
    let Some((program, arguments)) = process.words.split_first() else {
        return;
    };
    if !["pkg-config", "pkgconf"]
        .iter()
        .any(|name| path::file_name(program).contains(name))
    {
        return;
    }
    let has_succeeded = output.status == ProcessStatus::Exited(0);
    let requests: Vec<&str> = arguments
        .iter()
        .map(String::as_str)
        .filter(|word| !word.starts_with('-'))
        .collect();
    let words: Vec<&str> = requests
        .iter()
        .flat_map(|request| request.split_ascii_whitespace())
        .collect();
    let is_operator = |word: &str| word.starts_with(['<', '>', '=', '!']);
    for (at, name) in words.iter().enumerate() {
        let search_path = process.environment.get("PKG_CONFIG_PATH").cloned();
        let key = ((*name).to_owned(), search_path, has_succeeded);
        let is_version = at > 0 && is_operator(words[at - 1]);
        let is_name = !is_operator(name) && !is_version;
        if is_name && cx.state::<Explained>().0.borrow_mut().insert(key) {
            let request = match words.get(at + 1..at + 3) {
                Some(bound) if is_operator(bound[0]) => words[at..at + 3].join(" "),
                _ => (*name).to_owned(),
            };
            record(cx, process, name, &request, has_succeeded);
        }
    }
}

fn record(cx: &Interpreter, process: &Process, name: &str, request: &str, has_succeeded: bool) {
    let question = |arguments: &[&str]| Process {
        words: [&[&*process.words[0]], arguments]
            .concat()
            .into_iter()
            .map(str::to_owned)
            .collect(),
        directory: process.directory.clone(),
        environment: process.environment.clone(),
        time_limit: process.time_limit,
        deadline: process.deadline,
        ..Process::default()
    };
    let questions = [
        question(&["--print-errors", "--exists", request]),
        question(&["--modversion", name]),
        question(&["--variable=pc_path", "pkg-config"]),
    ];
    let Ok(Ok([exists, version, own_path])) = cx.files.ask(&questions).map(<[_; 3]>::try_from)
    else {
        return;
    };
    let is_found = exists.status == ProcessStatus::Exited(0);
    if is_found != has_succeeded {
        // Either the word is an option's value, or some other name is at fault.
        return;
    }
    let printed = |bytes: &[u8]| text::from_bytes(bytes.trim_ascii());
    cx.begin_search(PKG_CONFIG, request);
    let mut winner: Option<String> = None;
    for (source, directory) in directories(cx, process, &printed(&own_path.stdout)) {
        let file = path::join(&directory, &format!("{name}.pc"));
        let finding = match (cx.files.is_file(&file), &winner) {
            (false, None) => Finding::Absent,
            (true, None) if is_found => Finding::Found,
            (true, None) => Finding::Rejected("pkg-config refused it".to_owned()),
            (true, Some(first)) if cx.files.real_path(&file) != cx.files.real_path(first) => {
                cx.explain.runner_up(&format!("{file}, from {source}"));
                continue;
            }
            (_, Some(_)) => continue,
        };
        winner = (finding != Finding::Absent).then(|| file.clone());
        cx.explain
            .attempt(&file, "pkg-config's search path", source, finding);
    }
    if is_found {
        cx.explain.name_version(&printed(&version.stdout));
    } else {
        cx.explain.refuse(Some(&printed(&exists.stderr)));
    }
    cx.explain
        .end(is_found.then(|| winner.as_deref().unwrap_or(name)));
}

/// Where pkg-config looks, in order, each with what put it there.
fn directories(cx: &Interpreter, process: &Process, own_path: &str) -> Vec<(&'static str, String)> {
    let variable = |name| process.environment.get(name).map(String::as_str);
    let lists = [
        (
            "PKG_CONFIG_PATH or CMAKE_PREFIX_PATH",
            variable("PKG_CONFIG_PATH").unwrap_or_default(),
        ),
        match variable("PKG_CONFIG_LIBDIR") {
            Some(list) => ("PKG_CONFIG_LIBDIR", list),
            None => ("pkg-config's own directories", own_path),
        },
    ];
    let entries = lists.into_iter().flat_map(|(source, list)| {
        let entries = list
            .split(cx.paths().list_separator())
            .filter(|entry| !entry.is_empty());
        entries.map(move |entry| (source, cx.paths().collapse(entry, &process.directory)))
    });
    entries.collect()
}
