//! Real CMake: which releases are pinned, what a `--cmake` SPEC means, and fetching what is missing.

pub(crate) mod command;
mod error;
mod pinned;
mod pip;
mod probe;
mod spec;
mod store;
mod system;
mod tool;
mod version;
mod wheel;

use std::path::PathBuf;

pub(crate) use error::Error;
pub(crate) use pinned::{newest, pinned};
pub(crate) use probe::on_path;
pub(crate) use spec::Spec;
pub(crate) use store::cache_dir;
pub(crate) use system::System;
pub(crate) use version::Version;

use spec::Source;
use store::Store;

/// A real CMake, ready to run.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Cmake {
    /// The absolute path of the binary.
    pub(crate) program: PathBuf,
    pub(crate) version: Version,
    /// The directory that holds its `Modules`.
    pub(crate) data_dir: Option<PathBuf>,
}

/// The CMakes that `specs` name, oldest first, fetched if need be.
///
/// Without a spec that is the installed CMake, or else the newest pinned release.
pub(crate) fn resolve(specs: &[Spec], system: System) -> Result<Vec<Cmake>, Error> {
    if specs.is_empty() {
        return match on_path("cmake").filter(|_| system == System::host()) {
            Some(program) => Ok(vec![probe::installed(&program)?]),
            None => resolve(&[Spec::Latest], system),
        };
    }
    let mut cmakes = Vec::new();
    let mut requests = Vec::new();
    for spec in specs {
        match spec.source() {
            Source::Program(path) => cmakes.push(probe::given(path, system)?),
            Source::Wheels(wheels) => requests.extend(wheels),
        }
    }
    if specs.contains(&Spec::All) {
        requests.retain(|request| !request.is_known_missing(system));
    }
    if !requests.is_empty() {
        cmakes.extend(Store::in_user_cache(system)?.provide(&requests)?);
    }
    cmakes.sort_by(|a, b| (&a.version, &a.program).cmp(&(&b.version, &b.program)));
    cmakes.dedup();
    Ok(cmakes)
}

/// The versions that `specs` name, oldest first, without fetching anything.
///
/// Without a spec that is the newest pinned release.
pub(crate) fn versions(specs: &[Spec]) -> Result<Vec<Version>, Error> {
    if specs.is_empty() {
        return Ok(vec![newest()]);
    }
    let mut versions = Vec::new();
    for spec in specs {
        match spec.source() {
            Source::Program(path) => versions.push(probe::given(path, System::host())?.version),
            Source::Wheels(wheels) => versions.extend(wheels.iter().map(|it| it.version().clone())),
        }
    }
    versions.sort();
    versions.dedup();
    Ok(versions)
}
