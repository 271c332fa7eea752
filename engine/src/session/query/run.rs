//! Starting the project, making the call, and reading what it set.

use std::collections::BTreeMap;
use std::ops::Range;

use super::found::{text, text_map, texts};
use super::{Call, Found, ImportedTarget, Kind, Part, Settings, cargo, flags};
use crate::files::Effects;
use crate::lang::{Interpreter, Outcome, value};
use crate::platform;
use crate::session::Session;
use crate::targets::Target;
use crate::text::Text;

const RESULT: &str = "CMFIND_RESULT";

/// `None` if an error was reported.
pub(super) fn look_up(
    session: &Session,
    settings: &Settings,
    calls: &[Call],
    cx: &mut Interpreter,
) -> Option<Found> {
    // Packages write into the build directory. On a host without one, only they fail.
    let scratch = cx.files.create_temp_dir().ok();
    let source = cx.files.current_dir.clone();
    let found = cx.in_place("", None, |cx| {
        session.prepare(cx, &source, scratch.as_deref().unwrap_or("/nonexistent"))?;
        platform::start_project(cx);
        start_project(settings, calls, cx)?;
        cx.files.effects = settings.effects;
        ask(calls, cx)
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

fn start_project(settings: &Settings, calls: &[Call], cx: &mut Interpreter) -> Outcome {
    if settings.follows_cargo {
        cargo::adopt_target(cx);
    }
    let minimum = (settings.minimum.clone()).map_or_else(|| cx.release.to_string(), Text::into_raw);
    cx.call("cmake_minimum_required", &["VERSION".to_owned(), minimum])?;
    cx.call("project", &["cmfind".to_owned(), "NONE".to_owned()])?;
    let languages = match &settings.languages {
        Some(chosen) => chosen.clone(),
        // No default path for programs depends on a compiler.
        None if calls.iter().all(|call| call.kind == Kind::Program) => Vec::new(),
        None => {
            let mut present = vec!["C", "CXX"];
            present.retain(|language| platform::has_compiler(cx, language));
            // The simple commands need only the facts that any one compiler gives.
            let has_package = calls.iter().any(|call| call.kind == Kind::Package);
            present.truncate(if has_package { 2 } else { 1 });
            present
        }
    };
    if !languages.is_empty() {
        crate::trial::enable_languages(cx, &languages)?;
    }
    if settings.follows_cargo {
        cargo::settle_conventions(cx)?;
    }
    Ok(())
}

fn ask(calls: &[Call], cx: &mut Interpreter) -> Outcome<Found> {
    let before = visible(cx);
    let mut made = Vec::new();
    for call in calls {
        let first_target = imported(cx).count();
        let part = make(call, cx)?;
        let targets = first_target..imported(cx).count();
        made.push(Made {
            call,
            part,
            targets,
        });
    }
    let mut variables = visible(cx);
    variables.retain(|name, value| before.get(name) != Some(value));
    let targets = imported(cx).map(ImportedTarget::new).collect();
    let selection = flags::select(cx, &made);
    let parts: Vec<Part> = made.into_iter().map(|made| made.part).collect();
    let found_files = (parts.iter().filter(|part| part.kind != Kind::Path))
        .filter_map(|part| part.path.as_ref().map(Text::as_raw));
    found_files.for_each(|file| cx.files.note_source(file));
    let is_found = parts.iter().any(|part| part.is_found);
    let flaws = if is_found {
        flags::flaws(cx, selection.as_ref().map_or(&[], |chosen| &chosen.items))
    } else {
        Vec::new()
    };
    Ok(Found {
        flaws,
        flags: selection.and_then(|chosen| flags::of(cx, chosen)),
        variables: text_map(&variables),
        targets,
        files_read: texts(cx.files.sources()),
        environment_read: texts(cx.environment.names_asked()),
        parts,
    })
}

/// A call that has run.
pub(super) struct Made<'a> {
    pub(super) call: &'a Call,
    pub(super) part: Part,
    /// Which of the [`imported`] targets it created.
    pub(super) targets: Range<usize>,
}

fn make(call: &Call, cx: &mut Interpreter) -> Outcome<Part> {
    let mut words = call.words()?;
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
    let part = Part {
        kind: call.kind,
        name: call.name.clone(),
        is_found,
        path: path.filter(|path| is_found && is_set(path)).map(text),
        version: version.filter(|_| is_found).map(text),
    };
    cx.cache.remove(RESULT);
    cx.unset(RESULT);
    Ok(part)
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
    pub(super) fn new(name: &str) -> Self {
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
