//! Whether the package works from a copy of its prefix, without pointing back.

use super::diagnosis::RELATIVE_CURE;
use super::inspector::Inspector;
use super::lists::{Consumer, Program, Uses, quoted};
use super::loaded::{Kind, Loaded};
use super::paths::{self, Origins};
use super::targets::{self, Working};
use super::witness::Witness;
use super::{Check, Defect, Topic};
use crate::error::Result;
use crate::platform::{real_path, slashed};
use std::path::{Path, PathBuf};

/// Of a prefix with more entries, such as /usr, only the package's CMake files are copied. The rest is symlinked.
const MOST_ENTRIES: usize = 20_000;

pub(super) fn check(
    inspector: &mut Inspector<'_>,
    all: &[Working<'_>],
    origins: &Origins,
) -> Result<()> {
    let package = inspector.package;
    let prefix = &package.prefix.path;
    let is_large = !cfg!(windows)
        && walkdir::WalkDir::new(prefix)
            .into_iter()
            .nth(MOST_ENTRIES)
            .is_some();
    let homes = origins
        .homes
        .iter()
        .filter(|_| is_large)
        .filter_map(|home| real_path(home).ok());
    let chosen = Vec::from_iter(
        homes
            .chain(is_large.then(|| prefix.join("none")))
            .map(|it| quoted(&it)),
    );
    let before = include_str!("cmake/move.cmake")
        .replace("@PREFIX@", &quoted(prefix))
        .replace("@CHOSEN@", &chosen.join(" "));
    inspector.clear_cache()?;
    for working in all {
        let call = &working.loaded.call;
        let consumer = Consumer {
            before: before.clone(),
            ..Consumer::calling(call)
        };
        let reply = inspector
            .probe(&(before.clone() + &Loaded::probe(package, call, &working.loaded.own)))?;
        let loaded = Loaded::new(package, call, &reply);
        let moved_origins = Origins::of(inspector, std::slice::from_ref(&loaded));
        let mut programs = Vec::from_iter(working.programs().cloned());
        let mut found = Vec::new();
        let mut look_at =
            |inspector: &Inspector<'_>, path: &Path, program: Option<&Program>, also_used: &str| {
                // In a managed prefix, what a dependency's lookup gave lies there as well.
                let is_dependencys =
                    package.prefix.is_managed() && moved_origins.is_looked_up(path);
                if let Some((message, cure)) =
                    pointing_back(inspector, path).filter(|_| !is_dependencys)
                {
                    let witness = paths::witness(
                        &consumer,
                        program,
                        path,
                        also_used,
                        &inspector.scratch.build(),
                    );
                    found.push(
                        Defect::new(Check::Moved, message)
                            .at(origins.place_of(path))
                            .cured_by(cure)
                            .shown_by(witness),
                    );
                }
            };
        programs.retain(|program| program.header.is_none() || !is_large);
        let mut errors = Vec::new();
        for attempt in inspector.attempt(&consumer, &programs)? {
            match (attempt.program, attempt.error) {
                (program, Some(error)) => errors.push((program, error)),
                (Some(program), None) => {
                    let commands = attempt.commands.unwrap_or_default();
                    let defined =
                        paths::defined_in(&commands).filter(|_| !package.prefix.is_managed());
                    for path in paths::used_by(&program, &commands, &loaded)
                        .into_iter()
                        .chain(defined)
                    {
                        look_at(inspector, path, Some(&program), "");
                    }
                }
                (None, None) => {}
            }
        }
        for tool in loaded.targets.iter().filter(|it| it.kind == Kind::Tool) {
            let program = Program::linking(Uses::Tool(tool.name.clone()));
            for path in paths::used_by(&program, &Default::default(), &loaded) {
                look_at(inspector, path, Some(&program), "");
            }
        }
        for (name, items) in loaded
            .variables
            .iter()
            .filter(|(name, _)| !name.contains("_CONSIDERED_"))
        {
            let paths = paths::plain_paths(items).filter(|path| {
                loaded.own.iter().any(|it| it.answer.config.is_some()) && path.exists()
            });
            paths.for_each(|path| look_at(inspector, path, None, &format!("${{{name}}}")));
        }
        for (program, error) in errors {
            let message = format!("in a moved copy, {}", targets::what_fails(program.as_ref()));
            let defect = Defect::new(Check::Moved, message).diagnosed(&error, package);
            inspector.report(defect.shown_by(Witness::new(&consumer, program.as_ref())))?;
        }
        // One path that points back says it all.
        for defect in found {
            if !inspector
                .inspection
                .defects_of(Topic::Moved)
                .any(Defect::is_failure)
            {
                inspector.report(defect)?;
            }
        }
    }
    inspector.sum_up(Topic::Moved, "ok", "");
    Ok(())
}

/// The message and the cure, if the copy's `path` leads into the old prefix.
fn pointing_back(inspector: &Inspector<'_>, path: &Path) -> Option<(String, &'static str)> {
    let (prefix, build) = (&inspector.package.prefix, inspector.scratch.build());
    let is_old = |path: &Path| {
        (path.starts_with(&prefix.path) || path.starts_with(&prefix.spelling))
            && !path.starts_with(&build)
    };
    if is_old(path) {
        return Some((
            format!("the moved copy points back to {}", slashed(path)),
            RELATIVE_CURE,
        ));
    }
    let original: PathBuf = prefix
        .path
        .join(path.strip_prefix(build.join("moved")).ok()?);
    let is_absolute_link = |it: &&Path| it.read_link().is_ok_and(|to| is_old(&to));
    let link = original
        .ancestors()
        .take_while(|it| *it != prefix.path)
        .find(is_absolute_link)?;
    Some((
        format!(
            "{} is an absolute symlink into the old prefix",
            slashed(link)
        ),
        "make the symlink relative",
    ))
}
