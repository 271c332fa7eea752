//! Real CMake: which releases are pinned, what a `--cmake` SPEC means, and fetching what is missing.

mod download;
mod error;
pub(crate) mod features;
mod installer;
mod inventory;
mod pinned;
mod pinning;
mod probe;
mod request;
mod spec;
mod store;
mod system;
mod tool;
mod version;
mod wheel;

use std::collections::BTreeSet;
use std::path::PathBuf;
use std::sync::Mutex;

pub(crate) use error::Error;
pub(crate) use features::Feature;
pub(crate) use inventory::{Availability, Inventory, Item, Size};
pub(crate) use pinned::{every_pinned, newest, next_pinned, pinned};
pub(crate) use pinning::pinned_line;
pub(crate) use probe::on_path;
pub(crate) use spec::Spec;
pub(crate) use store::cache_dir;
pub(crate) use system::System;
pub(crate) use version::Version;

use request::Request;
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
    for spec in specs {
        if let Spec::Path(path) = spec {
            cmakes.push(probe::given(path, system)?);
        }
    }
    let Selection { requests, left_out } = Selection::of(specs, system)?;
    if !left_out.is_empty() {
        let releases: Vec<_> = left_out.iter().map(Request::to_string).collect();
        eprintln!(
            "note: leaving out CMake {}: no wheel for {system}",
            releases.join(", ")
        );
    }
    if !requests.is_empty() {
        cmakes.extend(Store::in_user_cache(system)?.provide(&requests)?);
    }
    cmakes.sort_by(|a, b| (&a.version, &a.program).cmp(&(&b.version, &b.program)));
    cmakes.dedup();
    Ok(cmakes)
}

/// Fetches what `specs` name for all of `systems`, so that the user is told the whole amount first.
pub(crate) fn fetch_ahead(specs: &[Spec], systems: &[System]) -> Result<(), Error> {
    let mut orders = Vec::new();
    for &system in systems {
        let requests = Selection::of(specs, system)?.requests;
        if !requests.is_empty() {
            orders.push((Store::in_user_cache(system)?, requests));
        }
    }
    let wanted = orders
        .iter()
        .flat_map(|(store, requests)| requests.iter().map(move |request| (store, request)));
    download::fetch_missing(wanted)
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
        match spec.source()? {
            Source::Program(path) => versions.push(probe::given(path, System::host())?.version),
            Source::Cache(requests) => {
                versions.extend(requests.iter().map(|it| it.version().clone()))
            }
        }
    }
    versions.sort();
    versions.dedup();
    Ok(versions)
}

/// Each CMake that [`resolve`] would give, oldest first, as its version and a spec for it alone. Fetches nothing.
pub(crate) fn candidates(specs: &[Spec], system: System) -> Result<Vec<(Version, Spec)>, Error> {
    let selection = Selection::of(specs, system)?;
    let mut candidates: Vec<_> = selection
        .requests
        .iter()
        .map(|it| (it.version().clone(), Spec::from(it)))
        .collect();
    for spec in specs {
        if let Spec::Path(path) = spec {
            candidates.push((probe::given(path, system)?.version, spec.clone()));
        }
    }
    candidates.sort_by(|a, b| a.0.cmp(&b.0));
    Ok(candidates)
}

/// Whether [`resolve`] would fetch nothing.
pub(crate) fn is_fetched(spec: &Spec, system: System) -> bool {
    match spec.source() {
        Ok(Source::Cache(requests)) => {
            Store::in_user_cache(system).is_ok_and(|store| requests.iter().all(|it| store.has(it)))
        }
        source => source.is_ok(),
    }
}

/// True the first time that this process asks about `topic`. One command resolves a spec several times.
fn is_first_time(topic: impl ToString) -> bool {
    static SEEN: Mutex<BTreeSet<String>> = Mutex::new(BTreeSet::new());
    SEEN.lock()
        .is_ok_and(|mut seen| seen.insert(topic.to_string()))
}

/// What some specs ask of the cache, oldest first.
struct Selection {
    requests: Vec<Request>,
    /// What a plural spec names, and can be neither fetched nor found in the cache.
    left_out: Vec<Request>,
}

impl Selection {
    fn of(specs: &[Spec], system: System) -> Result<Self, Error> {
        let (mut requests, mut left_out) = (Vec::new(), Vec::new());
        for spec in specs {
            let Source::Cache(named) = spec.source()? else {
                continue;
            };
            let store = Store::in_user_cache(system)?;
            let (possible, impossible): (Vec<_>, Vec<_>) = named
                .into_iter()
                .partition(|request| !request.is_known_missing(system) || store.has(request));
            // With nothing left, the attempt to fetch says why.
            if possible.is_empty() {
                requests.extend(impossible);
            } else {
                requests.extend(possible);
                left_out.extend(impossible);
            }
        }
        for list in [&mut requests, &mut left_out] {
            list.sort_by(|a, b| a.version().cmp(b.version()));
            list.dedup();
        }
        Ok(Self { requests, left_out })
    }
}
