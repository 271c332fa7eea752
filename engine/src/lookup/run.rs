//! A lookup as the first call of a project that exists nowhere.

use std::collections::BTreeMap;

use super::query::Kind;
use super::{Answer, Finder, Language, Query, Target, cargo, flags};
use crate::files::Effects;
use crate::lang::{Interpreter, Outcome, value};
use crate::{platform, text};

const RESULT: &str = "CMFIND_RESULT";

/// `None` if an error was reported.
pub(super) fn look_up(finder: &Finder, query: &Query, cx: &mut Interpreter) -> Option<Answer> {
    // Packages write into the build directory. On a host without one, only they fail.
    let scratch = cx.files.create_temp_dir().ok();
    let source = cx.files.current_dir.clone();
    finder
        .session
        .prepare(cx, &source, scratch.as_deref().unwrap_or("/nonexistent"));
    let answer = cx.in_place("", None, |cx| {
        start_project(finder, query, cx)?;
        cx.files.effects = finder.effects;
        ask(query, cx)
    });
    cx.files.effects = Effects::Allowed;
    let mut answer = answer.ok().filter(|_| !cx.has_failed());
    if let Some(scratch) = scratch {
        // A directory left in the temporary folder is no reason to withhold the answer.
        let _ = cx.files.remove_all(&scratch);
        if let Some(answer) = &mut answer {
            answer
                .files_read
                .retain(|file| !file.starts_with(text::to_path(&scratch)));
        }
    }
    answer
}

fn start_project(finder: &Finder, query: &Query, cx: &mut Interpreter) -> Outcome {
    if finder.follows_cargo {
        cargo::adopt_target(cx);
    }
    cx.call(
        "cmake_minimum_required",
        &["VERSION".to_owned(), cx.release.to_string()],
    )?;
    cx.call("project", &["cmfind".to_owned(), "NONE".to_owned()])?;
    let names = |languages: &[Language]| {
        languages
            .iter()
            .map(|language| language.name())
            .collect::<Vec<_>>()
    };
    let languages = match &finder.languages {
        Some(chosen) => names(chosen),
        // No default path for programs depends on a compiler.
        None if query.kind == Kind::Program => Vec::new(),
        None => {
            let mut present = names(&[Language::C, Language::Cxx]);
            present.retain(|language| platform::has_compiler(cx, language));
            // The simple commands need only the facts that any one compiler gives.
            present.truncate(if query.kind == Kind::Package { 2 } else { 1 });
            present
        }
    };
    if languages.is_empty() {
        Ok(())
    } else {
        platform::enable_languages(cx, &languages)
    }
}

fn ask(query: &Query, cx: &mut Interpreter) -> Outcome<Answer> {
    let mut words = query.words()?;
    let before = visible(cx);
    let package = (query.kind == Kind::Package).then(|| Package::new(&query.name));
    if package.is_none() {
        words.insert(0, RESULT.to_owned());
    }
    cx.call(query.kind.command(), &words)?;

    let is_set = |value: &&str| !value::is_off(value);
    let (found, path, version) = match &package {
        None => (cx.get(RESULT), cx.get(RESULT), None),
        Some(package) => (
            package.variable(cx, &["FOUND"]),
            cx.get(&format!("{}_CONFIG", query.name)),
            package.variable(cx, &["VERSION", "VERSION_STRING"]),
        ),
    };
    let is_found = found.filter(is_set).is_some();
    let path = path
        .filter(|path| is_found && is_set(path))
        .map(str::to_owned);
    let version = version.filter(|_| is_found).map(text::to_unicode);
    let mut variables = visible(cx);
    variables.retain(|name, value| before.get(name) != Some(value) && name != RESULT);
    let imported = cx
        .targets
        .iter()
        .map(|(_, target)| target)
        .filter(|target| target.is_imported());
    let targets: Vec<Target> = imported
        .map(|target| Target {
            name: text::to_unicode(&target.name),
            kind: target.kind.name().to_owned(),
            properties: in_unicode(&target.properties),
        })
        .collect();
    let usage = match &package {
        _ if !is_found => Err(flags::not_found(query)),
        Some(package) => flags::of_package(cx, query, package, &targets),
        None => flags::of_result(cx, query.kind, path.as_deref().unwrap_or_default()),
    };
    let found_file = path.as_deref().filter(|_| query.kind != Kind::Path);
    let mut files_read: Vec<&str> = cx.sources.paths().chain(found_file).collect();
    files_read.sort_unstable();
    files_read.dedup();
    Ok(Answer {
        is_found,
        path: path.as_deref().map(|path| text::to_path(path).into_owned()),
        version,
        usage,
        variables: in_unicode(&variables),
        targets,
        files_read: files_read
            .iter()
            .map(|file| text::to_path(file).into_owned())
            .collect(),
        environment_read: cx
            .environment
            .names_asked()
            .iter()
            .map(|name| text::to_unicode(name))
            .collect(),
        searches: cx.explain.take(),
        diagnostics: Vec::new(),
        output: String::new(),
    })
}

/// The variables and cache entries that are a package's to set.
fn visible(cx: &Interpreter) -> BTreeMap<String, String> {
    let cached = cx
        .cache
        .sorted()
        .into_iter()
        .map(|(name, entry)| (name, entry.value.as_str()));
    let public = cached
        .chain(cx.variables.visible())
        .filter(|(name, _)| !name.starts_with('_') && !name.starts_with("CMAKE_"));
    public
        .map(|(name, value)| (name.to_owned(), value.to_owned()))
        .collect()
}

fn in_unicode(map: &BTreeMap<String, String>) -> BTreeMap<String, String> {
    map.iter()
        .map(|(name, value)| (text::to_unicode(name), text::to_unicode(value)))
        .collect()
}

/// The two spellings that a package's variables start with.
pub(super) struct Package([String; 2]);

impl Package {
    fn new(name: &str) -> Self {
        Self([name.to_owned(), name.to_ascii_uppercase()])
    }

    /// The first of the variables with these endings that is not empty.
    pub(super) fn variable<'a>(&self, cx: &'a Interpreter, endings: &[&str]) -> Option<&'a str> {
        let names = endings
            .iter()
            .flat_map(|ending| self.0.iter().map(move |name| format!("{name}_{ending}")));
        names
            .map(|name| cx.value(&name))
            .find(|value| !value.is_empty())
    }
}
