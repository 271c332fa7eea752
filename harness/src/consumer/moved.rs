//! Whether the package works from a copy of its prefix, without pointing back.

use super::audit::{self, Scripts};
use super::diagnosis::RELATIVE_CURE;
use super::programs::{self, own_lookups};
use super::trials::Consumer;
use super::{Fault, Finding, Found, Severity, Use, diagnosis, is_inside};
use crate::error::{IoContext, Result};
use crate::platform::{real_path, slashed};
use crate::project::Scratch;
use std::path::{Path, PathBuf};
use std::{fs, io};

/// Of a prefix with more entries, such as /usr, only the package's CMake files are copied. The rest is linked.
const MOST_ENTRIES: usize = 20_000;

/// `in_place` is how its targets fared where it is installed.
pub(super) fn check(
    original: &Consumer<'_>,
    found: &Found,
    uses: &[Use],
    in_place: &Finding,
) -> Result<Finding> {
    let package = original.package;
    let scratch = Scratch::new()?;
    let prefix = scratch.path().join("moved");
    let configs = own_lookups(original, uses)
        .into_iter()
        .filter_map(|it| it.answer.config.as_ref());
    let homes =
        Vec::from_iter(configs.filter_map(|config| real_path(Path::new(config).parent()?).ok()));
    let is_small = walkdir::WalkDir::new(&package.prefix)
        .into_iter()
        .nth(MOST_ENTRIES)
        .is_none();
    let is_copied = |path: &Path| {
        let is_near = |home: &PathBuf| home.starts_with(path) || path.starts_with(home);
        !path.starts_with(scratch.path())
            && (is_small || cfg!(windows) || homes.iter().any(is_near))
    };
    copy(&package.prefix, &prefix, &is_copied).cannot("copy the prefix", &package.prefix)?;

    let consumer = Consumer::new(package, &prefix, original.cmake, original.limits)?;
    let results =
        consumer.try_each(&Vec::from_iter(uses.iter().map(|usage| usage.call.clone())))?;
    let mut faults = Vec::from_iter(
        results
            .iter()
            .flat_map(|it| &it.errors)
            .map(|it| diagnosis::of(it, &consumer)),
    );
    let config = results
        .first()
        .and_then(|tried| tried.success()?.answer.config.clone());
    if let Some(config) =
        config.filter(|config| !is_inside(config, &prefix) && found.lookup.answer.config.is_some())
    {
        faults.push(Fault::new(
            format!("the copy is passed over for {config}"),
            "make the links in the prefix relative",
        ));
    }
    let again = |(usage, tried): (&Use, super::trials::Tried)| Use {
        call: usage.call.clone(),
        lookups: tried.lookups,
    };
    let uses = Vec::from_iter(uses.iter().zip(results).map(again));
    faults.extend(pointing_back(&consumer, &uses));
    // What is broken in place has been said.
    if faults.is_empty() && in_place.severity() < Some(Severity::Failure) {
        let linked = programs::check(&consumer, &uses)?.faults;
        faults.extend(
            linked
                .into_iter()
                .filter(|fault| fault.severity == Severity::Failure),
        );
    }
    let moved = slashed(&prefix);
    for fault in &mut faults {
        fault.cause.why = fault.cause.why.replace(&moved, "$MOVED");
        fault.evidence = fault.evidence.replace(&moved, "$MOVED");
        fault
            .place
            .iter_mut()
            .for_each(|place| place.file = place.file.replace(&moved, &slashed(&package.prefix)));
    }
    Ok(Finding::new("ok", faults))
}

fn pointing_back(consumer: &Consumer<'_>, uses: &[Use]) -> Option<Fault> {
    let (package, lookups) = (consumer.package, own_lookups(consumer, uses));
    let old = [&package.prefix, &package.spelt_prefix];
    let is_old = |path: &Path| {
        old.iter().any(|old| path.starts_with(old)) && !path.starts_with(consumer.prefix)
    };
    let scripts = Scripts::of(&lookups);
    let targets = audit::target_paths(&lookups)
        .into_iter()
        .map(|(path, _)| path);
    let paths = Vec::from_iter(
        targets.chain(
            audit::variable_paths(&lookups)
                .into_iter()
                .map(|(path, _)| path),
        ),
    );
    // In a system's prefix, what a dependency's lookup gave lies there as well.
    let is_own = |path: &str| !package.has_system_prefix() || scripts.mention(path).is_some();
    let written = old
        .iter()
        .filter(|_| !package.has_system_prefix())
        .find_map(|old| scripts.mention(&slashed(old)));
    if let Some(path) = paths
        .iter()
        .find(|path| is_old(Path::new(path)) && is_own(path))
    {
        let fault = Fault::new(
            format!("the moved copy points back to {path}"),
            RELATIVE_CURE,
        );
        return Some(Fault {
            place: scripts.mention(path).or(written),
            ..fault
        });
    }
    if written.is_some() {
        let fault = Fault::new(
            format!(
                "its files name the old prefix, {}",
                slashed(&package.prefix)
            ),
            RELATIVE_CURE,
        );
        return Some(Fault {
            place: written,
            ..fault
        });
    }
    let original = |path: &str| {
        Some(
            package
                .prefix
                .join(Path::new(path).strip_prefix(consumer.prefix).ok()?),
        )
    };
    let link = paths
        .iter()
        .filter_map(|path| original(path))
        .find(|path| path.read_link().is_ok_and(|to| is_old(&to)))?;
    Some(Fault::new(
        format!("{} is an absolute link into the old prefix", slashed(&link)),
        "make the link relative",
    ))
}

/// Copies the directory `from`. Links stay as they are, and what is not to be copied is linked.
fn copy(from: &Path, to: &Path, is_copied: &dyn Fn(&Path) -> bool) -> io::Result<()> {
    fs::create_dir(to)?;
    for entry in from.read_dir()? {
        let name = entry?.file_name();
        let (from, to) = (from.join(&name), to.join(&name));
        #[cfg(unix)]
        if from.is_symlink() || !is_copied(&from) {
            std::os::unix::fs::symlink(from.read_link().unwrap_or(from), to)?;
            continue;
        }
        if from.is_dir() && is_copied(&from) {
            copy(&from, &to, is_copied)?;
        } else if from.is_file() {
            fs::copy(from, to)?;
        }
    }
    Ok(())
}
