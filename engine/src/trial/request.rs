//! What a trial is asked to do.

use super::build::Source;
use crate::lang::{Interpreter, Outcome};
use crate::{path, platform};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Command {
    TryCompile,
    TryRun,
}

pub(crate) struct Request<'a> {
    pub(crate) command: Command,
    pub(crate) result: &'a str,
    /// Of the older signature.
    pub(crate) binary_directory: Option<&'a str>,
    /// Each keyword as it was given, with its values.
    pub(crate) options: Vec<(&'a str, &'a [String])>,
}

impl<'a> Request<'a> {
    pub(crate) fn has(&self, keyword: &str) -> bool {
        self.options.iter().any(|(given, _)| *given == keyword)
    }

    pub(crate) fn all(&self, keyword: &str) -> Vec<&'a str> {
        let lists = self.options.iter().filter(|(given, _)| *given == keyword);
        lists
            .flat_map(|(_, values)| values.iter().map(String::as_str))
            .collect()
    }

    pub(crate) fn one(&self, keyword: &str) -> Option<&'a str> {
        self.all(keyword).pop()
    }

    /// The value that `CMAKE_FLAGS` gives a variable.
    pub(crate) fn flag(&self, name: &str) -> Option<&'a str> {
        self.all("CMAKE_FLAGS").into_iter().rev().find_map(|flag| {
            let (entry, value) = flag.strip_prefix("-D").unwrap_or(flag).split_once('=')?;
            let unquoted = value
                .strip_prefix('\'')
                .and_then(|inner| inner.strip_suffix('\''));
            (entry.split(':').next() == Some(name)).then_some(unquoted.unwrap_or(value))
        })
    }

    pub(super) fn configuration<'c>(&'c self, cx: &'c Interpreter) -> &'c str {
        let usual = if platform::is_multi_config(cx) {
            "Debug"
        } else {
            ""
        };
        let chosen =
            Some(cx.value("CMAKE_TRY_COMPILE_CONFIGURATION")).filter(|name| !name.is_empty());
        self.flag("CMAKE_BUILD_TYPE").or(chosen).unwrap_or(usual)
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
