//! Lending a real machine's registry to one run.
//!
//! - A run only adds values, and is skipped if a key that it names already holds any.
//! - A run with values has the registry to itself; runs without share it.
//! - Its journal is on disk first, locked while it lives. The next run undoes an unlocked journal.

use std::fs::{self, File, TryLockError};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::journal::Journal;
use super::store::Store;
use super::{Error, Registry, Value, native};

const JOURNAL_ENDING: &str = ".journal";

/// Holds a case's values in the registry. Dropping it puts the registry back.
pub(crate) struct Guard {
    store: Arc<dyn Store>,
    journal: Journal,
    /// The journal's path and its locked file, until it is undone.
    record: Option<(PathBuf, File)>,
    _turn: File,
}

impl Guard {
    /// Adds `registry` to the machine's for a run in `sandbox`, waiting for its turn.
    pub(crate) fn install(
        cache_dir: &Path,
        sandbox: &Path,
        registry: &Registry,
    ) -> Result<Self, Error> {
        Self::install_in(
            native::registry()?,
            &cache_dir.join("registry"),
            sandbox,
            registry,
        )
    }

    fn install_in(
        store: Arc<dyn Store>,
        directory: &Path,
        sandbox: &Path,
        registry: &Registry,
    ) -> Result<Self, Error> {
        let failed = || {
            Error::while_trying_to(format!(
                "guard the registry through {}",
                directory.display()
            ))
        };
        let turn = wait_for_turn(directory, registry).map_err(failed())?;
        // Keeps another run from taking a journal that is being written, or undone, for a live one.
        let journals = File::create(directory.join("journals.lock")).map_err(failed())?;
        journals
            .lock()
            .and_then(|()| undo_abandoned(&*store, directory))
            .map_err(failed())?;

        for (key, _) in registry.iter() {
            if store
                .read(key)
                .map_err(refused)?
                .is_some_and(|contents| !contents.entries.is_empty())
            {
                return Err(Error::Unavailable(format!(
                    "this machine has values of its own in {key}"
                )));
            }
        }
        let journal = Journal::plan(&*store, sandbox, registry).map_err(refused)?;
        let record = Some(record(&journal, directory).map_err(failed())?);
        drop(journals);

        let guard = Self {
            store,
            journal,
            record,
            _turn: turn,
        };
        guard.journal.apply(&*guard.store).map_err(refused)?;
        Ok(guard)
    }

    /// Puts the registry back, and returns what the package registries held of this run's.
    pub(crate) fn finish(mut self) -> Result<Registry, Error> {
        let entries = self.journal.own_package_entries(&*self.store);
        self.undo()
            .map_err(Error::while_trying_to("restore the registry"))?;
        let mut registry = Registry::default();
        for entry in entries.map_err(Error::while_trying_to("read the registry"))? {
            registry
                .values_mut(entry.key)
                .insert(entry.name, Value::from(&entry.raw));
        }
        Ok(registry)
    }

    fn undo(&mut self) -> io::Result<()> {
        let Some((path, _locked)) = self.record.take() else {
            return Ok(());
        };
        self.journal.undo(&*self.store)?;
        fs::remove_file(path)
    }
}

impl Drop for Guard {
    fn drop(&mut self) {
        // On failure the journal stays, for the next run to undo.
        let _ = self.undo();
    }
}

fn refused(cause: io::Error) -> Error {
    match cause.kind() {
        io::ErrorKind::PermissionDenied => {
            Error::Unavailable("its registry values need administrator rights".to_owned())
        }
        _ => Error::while_trying_to("set up the case's registry values")(cause),
    }
}

fn wait_for_turn(directory: &Path, registry: &Registry) -> io::Result<File> {
    fs::create_dir_all(directory)?;
    let turn = File::options()
        .read(true)
        .append(true)
        .create(true)
        .open(directory.join("turn.lock"))?;
    if registry.iter().next().is_some() {
        turn.lock()?
    } else {
        turn.lock_shared()?
    }
    Ok(turn)
}

fn record(journal: &Journal, directory: &Path) -> io::Result<(PathBuf, File)> {
    let (mut file, path) = tempfile::Builder::new()
        .suffix(JOURNAL_ENDING)
        .tempfile_in(directory)?
        .keep()?;
    file.lock()?;
    file.write_all(&serde_json::to_vec(journal)?)?;
    file.sync_all()?;
    Ok((path, file))
}

fn undo_abandoned(store: &dyn Store, directory: &Path) -> io::Result<()> {
    for entry in fs::read_dir(directory)? {
        let path = entry?.path();
        if !path.to_string_lossy().ends_with(JOURNAL_ENDING) {
            continue;
        }
        // A live run may remove its journal at any moment.
        let Ok(mut file) = File::open(&path) else {
            continue;
        };
        match file.try_lock() {
            Ok(()) if path.exists() => {}
            Ok(()) | Err(TryLockError::WouldBlock) => continue,
            Err(TryLockError::Error(error)) => return Err(error),
        }
        let mut text = Vec::new();
        file.read_to_end(&mut text)?;
        // A run that did not finish writing its journal had changed nothing.
        if let Ok(journal) = serde_json::from_slice::<Journal>(&text) {
            journal.undo(store)?;
        }
        fs::remove_file(path)?;
    }
    Ok(())
}

#[cfg(test)]
mod tests;
