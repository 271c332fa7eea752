//! What the cache holds and could hold, and making room in it.

use std::fmt;
use std::path::Path;

use rayon::prelude::*;
use walkdir::WalkDir;

use super::request::Request;
use super::spec::Source;
use super::store::Store;
use super::{Error, Spec, System, Version};

/// A number of bytes, which displays as people say it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Size(pub(crate) u64);

impl fmt::Display for Size {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let megabytes = (self.0 as f64 / 1e6).round();
        f.pad(&if megabytes < 1000.0 {
            format!("{megabytes} MB")
        } else {
            format!("{:.1} GB", megabytes / 1000.0)
        })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Availability {
    /// In the cache, where it takes this much.
    Installed(Size),
    /// A download of this much away.
    Available(Size),
    NoWheel,
}

/// A release that is pinned, or in the cache, or both.
pub(crate) struct Item {
    request: Request,
    pub(crate) state: Availability,
}

impl Item {
    pub(crate) fn name(&self) -> String {
        self.request.to_string()
    }

    pub(crate) fn version(&self) -> &Version {
        self.request.version()
    }

    pub(crate) fn size_in_cache(&self) -> Option<Size> {
        match self.state {
            Availability::Installed(size) => Some(size),
            _ => None,
        }
    }
}

/// One system's releases, oldest first.
pub(crate) struct Inventory {
    store: Store,
    pub(crate) items: Vec<Item>,
}

impl Inventory {
    pub(crate) fn take(system: System) -> Result<Self, Error> {
        let store = Store::in_user_cache(system)?;
        let mut requests = requests(&[Spec::Every])?;
        requests.extend(unpinned(&store));
        requests.sort_by(|a, b| a.version().cmp(b.version()));
        let state = |request: &Request| match request.pinned_wheel(system) {
            _ if store.has(request) => {
                Availability::Installed(size_of_tree(&store.prefix(request)))
            }
            Some(wheel) => Availability::Available(Size(wheel.bytes)),
            None => Availability::NoWheel,
        };
        let item = |request| Item {
            state: state(&request),
            request,
        };
        let items = requests.into_par_iter().map(item).collect();
        Ok(Self { store, items })
    }

    pub(crate) fn directory(&self) -> &Path {
        self.store.directory()
    }

    /// The cached releases that `kept` does not name, and that can be fetched again.
    pub(crate) fn spare(&self, kept: &[Spec]) -> Result<Vec<&Item>, Error> {
        let kept = requests(kept)?;
        let is_spare = |item: &&Item| {
            item.size_in_cache().is_some()
                && !kept.contains(&item.request)
                && !item.request.is_known_missing(self.store.system())
        };
        Ok(self.items.iter().filter(is_spare).collect())
    }

    pub(crate) fn remove(&self, item: &Item) -> Result<(), Error> {
        self.store.remove(&item.request)
    }
}

/// A path is refused, since a mistyped version would be one.
fn requests(specs: &[Spec]) -> Result<Vec<Request>, Error> {
    let of_spec = |spec: &Spec| match spec.source()? {
        Source::Cache(requests) => Ok(requests),
        Source::Program(_) => Err(Error::BadVersion(spec.to_string())),
    };
    Ok(specs
        .iter()
        .map(of_spec)
        .collect::<Result<Vec<_>, _>>()?
        .concat())
}

fn unpinned(store: &Store) -> Vec<Request> {
    let entries = store.directory().read_dir().into_iter().flatten().flatten();
    entries
        .filter_map(|entry| entry.file_name().to_str()?.parse::<Spec>().ok())
        .filter_map(|spec| requests(&[spec]).ok()?.pop())
        .filter(|request| !matches!(request, Request::Pinned(_)) && store.has(request))
        .collect()
}

fn size_of_tree(directory: &Path) -> Size {
    let entries = WalkDir::new(directory).into_iter().flatten();
    let files = entries.filter(|entry| entry.file_type().is_file());
    Size(
        files
            .filter_map(|file| Some(file.metadata().ok()?.len()))
            .sum(),
    )
}
