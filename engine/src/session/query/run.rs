//! Starting the project, making the call, and reading what it set.

use std::collections::BTreeMap;

use super::found::{text, text_map, texts};
use super::{Call, Found, ImportedTarget, Kind, NoFlags, Settings, cargo, flags};
use crate::files::Effects;
use crate::lang::{Interpreter, Outcome, value};
use crate::platform;
use crate::session::Session;
use crate::targets::Target;

const RESULT: &str = "CMFIND_RESULT";

/// `None` if an error was reported.
pub(super) fn look_up(
    session: &Session,
    settings: &Settings,
    call: &Call,
    cx: &mut Interpreter,
) -> Option<Found> {
    // Packages write into the build directory. On a host without one, only they fail.
    let scratch = cx.files.create_temp_dir().ok();
    let source = cx.files.current_dir.clone();
    session.prepare(cx, &source, scratch.as_deref().unwrap_or("/nonexistent"));
    platform::start_project(cx);
    let found = cx.in_place("", None, |cx| {
        start_project(settings, call, cx)?;
        cx.files.effects = settings.effects;
        ask(call, cx)
    });
    cx.files.effects = Effects::Allowed;
    let mut found = found.ok().filter(|_| !cx.has_failed());
    if let Some(scratch) = scratch {
        // A directory left in the temporary folder is no reason to withhold the answer.
        let _ = cx.files.remove_all(&scratch);
        if let Some(found) = &mut found {
            found
                .files_read
                .retain(|file| !cx.paths().is_within(file.as_raw(), &scratch));
        }
    }
    found
}

fn start_project(settings: &Settings, call: &Call, cx: &mut Interpreter) -> Outcome {
    if settings.follows_cargo {
        cargo::adopt_target(cx);
    }
    cx.call(
        "cmake_minimum_required",
        &["VERSION".to_owned(), cx.release.to_string()],
    )?;
    cx.call("project", &["cmfind".to_owned(), "NONE".to_owned()])?;
    let languages = match &settings.languages {
        Some(chosen) => chosen.clone(),
        // No default path for programs depends on a compiler.
        None if call.kind == Kind::Program => Vec::new(),
        None => {
            let mut present = vec!["C", "CXX"];
            present.retain(|language| platform::has_compiler(cx, language));
            // The simple commands need only the facts that any one compiler gives.
            present.truncate(if call.kind == Kind::Package { 2 } else { 1 });
            present
        }
    };
    if languages.is_empty() {
        Ok(())
    } else {
        platform::enable_languages(cx, &languages)
    }
}

fn ask(call: &Call, cx: &mut Interpreter) -> Outcome<Found> {
    let mut words = call.words()?;
    let before = visible(cx);
    let package = (call.kind == Kind::Package).then(|| Package::new(call.name.as_raw()));
    if package.is_none() {
        words.insert(0, RESULT.to_owned());
    }
    cx.call(call.kind.command(), &words)?;

    let is_set = |value: &&str| !value::is_off(value);
    let (found, path, version) = match &package {
        None => (cx.get(RESULT), cx.get(RESULT), None),
        Some(package) => (
            package.variable(cx, &["FOUND"]),
            cx.get(&format!("{}_CONFIG", call.name.as_raw())),
            package.variable(cx, &["VERSION", "VERSION_STRING"]),
        ),
    };
    let is_found = found.filter(is_set).is_some();
    let path = path
        .filter(|path| is_found && is_set(path))
        .map(str::to_owned);
    let version = version.filter(|_| is_found).map(text);
    let mut variables = visible(cx);
    variables.retain(|name, value| before.get(name) != Some(value) && name != RESULT);
    let targets = imported(cx).map(ImportedTarget::new).collect();
    let flags = match &package {
        _ if !is_found => Err(NoFlags::NotFound),
        Some(package) => flags::of_package(cx, call, package),
        None => flags::of_result(cx, call.kind, path.as_deref().unwrap_or_default()),
    };
    let found_file = path.as_deref().filter(|_| call.kind != Kind::Path);
    let mut files_read: Vec<&str> = cx.sources.paths().chain(found_file).collect();
    files_read.sort_unstable();
    files_read.dedup();
    Ok(Found {
        is_found,
        path: path.as_ref().map(text),
        version,
        flags,
        variables: text_map(&variables),
        targets,
        files_read: texts(files_read),
        environment_read: texts(cx.environment.names_asked()),
        searches: cx.explain.take(),
    })
}

pub(super) fn imported(cx: &Interpreter) -> impl Iterator<Item = &Target> {
    cx.targets
        .iter()
        .map(|(_, target)| target)
        .filter(|target| target.is_imported())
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
