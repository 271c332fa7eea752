//! Notices a project that writes into its own sources, where two configures can trip each other up.

use super::{Recording, Stop, scan};
use crate::error::Result;
use crate::platform::slashed;
use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError, RwLock};
use std::time::SystemTime;

/// For each project, a lock that is held for writing by a configure that must have the sources to itself.
static SOURCES: Mutex<BTreeMap<PathBuf, Arc<RwLock<()>>>> = Mutex::new(BTreeMap::new());

/// Makes an attempt beside any others. If that stops and the sources have changed, it makes another alone.
pub(crate) fn guarding_sources(
    source: &Path,
    attempt: impl Fn() -> Result<Recording>,
) -> Result<Recording> {
    let mut locks = SOURCES.lock().unwrap_or_else(PoisonError::into_inner);
    let lock = Arc::clone(locks.entry(source.to_owned()).or_default());
    drop(locks);
    let beside_others = lock.read().unwrap_or_else(PoisonError::into_inner);
    let before = stamps(source);
    let mut recording = attempt()?;
    drop(beside_others);
    let after = stamps(source);
    let is_changed = |name: &&PathBuf| before.get(*name) != after.get(*name);
    let changed = BTreeSet::from_iter(before.keys().chain(after.keys()).filter(is_changed));
    if let Some(first) = changed.first() {
        if matches!(recording.stop, Some(Stop::Failed(..))) {
            let _alone = lock.write().unwrap_or_else(PoisonError::into_inner);
            recording = attempt()?;
        }
        let more = match changed.len() - 1 {
            0 => String::new(),
            more => format!(" and {more} more"),
        };
        recording.remarks.push(format!(
            "the sources changed while the project was configured, as when it writes there itself: {}{more}",
            slashed(first)
        ));
    }
    Ok(recording)
}

/// When each file of the sources was last written.
fn stamps(source: &Path) -> BTreeMap<PathBuf, SystemTime> {
    let stamp = |file: PathBuf| {
        let modified = file.metadata().ok()?.modified().ok()?;
        Some((file.strip_prefix(source).ok()?.to_owned(), modified))
    };
    scan::files(source).filter_map(stamp).collect()
}
