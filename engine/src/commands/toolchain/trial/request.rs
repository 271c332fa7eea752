//! The arguments of `try_compile` and `try_run`.

use crate::lang::{Interpreter, Outcome, Stop};
use crate::path;
use crate::platform::compiler::build::Source;
use crate::release::change;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Command {
    TryCompile,
    TryRun,
}

/// How many values a keyword takes.
#[derive(Clone, Copy, PartialEq)]
enum Count {
    Exactly(usize),
    Any,
}

pub(super) struct Request<'a> {
    pub(super) command: Command,
    pub(super) result: &'a str,
    /// Of the older signature.
    pub(super) binary_directory: Option<&'a str>,
    options: Vec<(&'a str, &'a [String])>,
}

fn keyword(cx: &Interpreter, command: Command, word: &str) -> Option<Count> {
    let (is_run, is_recent) = (
        command == Command::TryRun,
        cx.has(change::SOURCES_FROM_TEXT),
    );
    let one = Some(Count::Exactly(1));
    match word {
        "SOURCES" | "CMAKE_FLAGS" | "COMPILE_DEFINITIONS" | "LINK_LIBRARIES" => Some(Count::Any),
        "LINK_OPTIONS" if cx.has(change::TRIAL_LINK_OPTIONS) => Some(Count::Any),
        "OUTPUT_VARIABLE" | "COPY_FILE" | "COPY_FILE_ERROR" => one,
        "SOURCE_FROM_CONTENT" | "SOURCE_FROM_VAR" | "SOURCE_FROM_FILE" if is_recent => {
            Some(Count::Exactly(2))
        }
        "NO_CACHE" | "NO_LOG" if is_recent => Some(Count::Exactly(0)),
        "LOG_DESCRIPTION" | "SOURCES_TYPE" | "LINKER_LANGUAGE" if is_recent => one,
        "ARGS" if is_run => Some(Count::Any),
        "COMPILE_OUTPUT_VARIABLE" | "RUN_OUTPUT_VARIABLE" | "WORKING_DIRECTORY" if is_run => one,
        "RUN_OUTPUT_STDOUT_VARIABLE" | "RUN_OUTPUT_STDERR_VARIABLE" if is_run && is_recent => one,
        _ => match word.split_once('_')? {
            (
                "C" | "CXX" | "OBJC" | "OBJCXX" | "CUDA" | "HIP",
                "STANDARD" | "STANDARD_REQUIRED" | "EXTENSIONS",
            ) => one.filter(|_| cx.has(change::TRIAL_STANDARDS)),
            _ => None,
        },
    }
}

impl<'a> Request<'a> {
    /// `arguments` start with the variable for the build's result.
    pub(super) fn parse(
        cx: &Interpreter,
        command: Command,
        arguments: &'a [String],
    ) -> Outcome<Self> {
        let [result, second, third, ..] = arguments else {
            return Err("A trial build needs a result variable and sources.".into());
        };
        let count = |word: &str| keyword(cx, command, word);
        let is_recent = cx.has(change::SOURCES_FROM_TEXT);
        if is_recent && second == "PROJECT" || cx.files.is_dir(third) && count(second).is_none() {
            return Err(Stop::Fatal(
                "cmfind tries source files, but cannot build a whole project.".to_owned(),
            ));
        }
        let mut request = Self {
            command,
            result,
            binary_directory: Some(second.as_str())
                .filter(|_| !is_recent || count(second).is_none()),
            options: Vec::new(),
        };
        let mut rest = &arguments[1 + usize::from(request.binary_directory.is_some())..];
        if request.binary_directory.is_some() && count(third).is_none() {
            request.options.push(("SOURCES", &rest[..1]));
            rest = &rest[1..];
        }
        while let Some((word, after)) = rest.split_first() {
            let available = after
                .iter()
                .take_while(|value| count(value).is_none())
                .count();
            let taken = match count(word) {
                Some(Count::Any) => available,
                Some(Count::Exactly(wanted)) if wanted <= available => wanted,
                Some(Count::Exactly(_)) => return Err(format!("{word} lacks a value.").into()),
                None if word.is_empty() => 0,
                None => {
                    cx.author_warning(&format!("The argument \"{word}\" is ignored."));
                    0
                }
            };
            let values;
            (values, rest) = after.split_at(taken);
            request.options.push((word, values));
        }
        request.check(cx)?;
        Ok(request)
    }

    pub(super) fn of_check(
        command: Command,
        result: &'a str,
        options: &'a [(&str, Vec<String>)],
    ) -> Self {
        Self {
            command,
            result,
            binary_directory: None,
            options: options
                .iter()
                .map(|(keyword, values)| (*keyword, values.as_slice()))
                .collect(),
        }
    }

    fn check(&self, cx: &Interpreter) -> Outcome {
        if let Some(directory) = self
            .binary_directory
            .filter(|directory| !cx.paths().is_absolute(directory))
        {
            return Err(
                format!("The build directory \"{directory}\" is not an absolute path.").into(),
            );
        }
        if self.has("COPY_FILE_ERROR") && !self.has("COPY_FILE") {
            return Err("COPY_FILE_ERROR needs COPY_FILE.".into());
        }
        Ok(())
    }

    pub(super) fn has(&self, keyword: &str) -> bool {
        self.options.iter().any(|(given, _)| *given == keyword)
    }

    pub(super) fn all(&self, keyword: &str) -> Vec<&'a str> {
        let lists = self.options.iter().filter(|(given, _)| *given == keyword);
        lists
            .flat_map(|(_, values)| values.iter().map(String::as_str))
            .collect()
    }

    pub(super) fn one(&self, keyword: &str) -> Option<&'a str> {
        self.all(keyword).pop()
    }

    /// The value that `CMAKE_FLAGS` gives a variable.
    pub(super) fn flag(&self, name: &str) -> Option<&'a str> {
        self.all("CMAKE_FLAGS").into_iter().rev().find_map(|flag| {
            let (entry, value) = flag.strip_prefix("-D").unwrap_or(flag).split_once('=')?;
            let unquoted = value
                .strip_prefix('\'')
                .and_then(|inner| inner.strip_suffix('\''));
            (entry.split(':').next() == Some(name)).then_some(unquoted.unwrap_or(value))
        })
    }

    pub(super) fn sources(&self, cx: &Interpreter) -> Outcome<Vec<Source>> {
        let read = |file: &str| {
            (cx.files.read_text(file))
                .map_err(|error| format!("Cannot read the source {file}: {error}"))
        };
        let mut sources = Vec::new();
        for file in self
            .all("SOURCES")
            .into_iter()
            .map(|file| cx.source_path(file))
        {
            sources.push(Source {
                name: path::file_name(&file).to_owned(),
                contents: read(&file)?,
                directory: Some(path::parent(&file).to_owned()),
                compile: None,
            });
        }
        for (keyword, values) in &self.options {
            let (name, contents) = match (*keyword, *values) {
                ("SOURCE_FROM_CONTENT", [name, contents]) => (name, contents.clone()),
                ("SOURCE_FROM_VAR", [name, variable]) => (name, cx.value(variable).to_owned()),
                ("SOURCE_FROM_FILE", [name, file]) => (name, read(&cx.source_path(file))?),
                _ => continue,
            };
            if name.contains(['/', '\\']) || matches!(name.as_str(), "" | "." | "..") {
                return Err(format!("{keyword} needs a plain file name, not \"{name}\".").into());
            }
            sources.push(Source {
                name: name.clone(),
                contents,
                directory: None,
                compile: None,
            });
        }
        Ok(sources)
    }
}
