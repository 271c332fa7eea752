//! The machines that the engine is given: each is another host with a few answers changed.

use crate::rehearsal::MacRehearsal;
use cmfind::host::{
    Access, DirEntry, Host, Machine, Metadata, NativeHost, Os, Process, ProcessOutput, RegistryKey,
    RegistryValue, SimulatedHost,
};
use std::ffi::OsString;
use std::io::Result;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

macro_rules! forward {
    ($(fn $method:ident($($argument:ident: $type:ty),*) -> $output:ty;)*) => {$(
        fn $method(&self, $($argument: $type),*) -> $output {
            self.inner().$method($($argument),*)
        }
    )*};
}

macro_rules! forward_files_and_registry {
    () => {
        forward! {
            fn metadata(path: &Path) -> Result<Metadata>;
            fn read_dir(path: &Path) -> Result<Vec<DirEntry>>;
            fn read(path: &Path) -> Result<Vec<u8>>;
            fn read_link(path: &Path) -> Result<PathBuf>;
            fn canonicalize(path: &Path) -> Result<PathBuf>;
            fn allows(path: &Path, access: Access) -> bool;
            fn write(path: &Path, contents: &[u8]) -> Result<()>;
            fn append(path: &Path, contents: &[u8]) -> Result<()>;
            fn create_dir_all(path: &Path) -> Result<()>;
            fn remove(path: &Path) -> Result<()>;
            fn rename(from: &Path, to: &Path) -> Result<()>;
            fn symlink(target: &Path, link: &Path) -> Result<()>;
            fn hard_link(original: &Path, link: &Path) -> Result<()>;
            fn touch(path: &Path) -> Result<()>;
            fn set_mode(path: &Path, mode: u32) -> Result<()>;
            fn registry_values(key: &RegistryKey) -> Result<Vec<(String, RegistryValue)>>;
            fn registry_subkeys(key: &RegistryKey) -> Result<Vec<String>>;
            fn set_registry_string(key: &RegistryKey, name: &str, text: &str) -> Result<()>;
            fn remove_registry_value(key: &RegistryKey, name: &str) -> Result<()>;
        }
    };
}

/// This machine, as a process that was started in a sandbox would see it.
pub(super) struct PlacedHost {
    pub environment: Vec<(String, String)>,
    pub current_dir: PathBuf,
    pub temp_dir: PathBuf,
}

impl PlacedHost {
    fn inner(&self) -> NativeHost {
        NativeHost::new()
    }
}

// A method left to its default would quietly differ from the native host's.
#[warn(clippy::missing_trait_methods)]
impl Host for PlacedHost {
    fn os(&self) -> Os {
        MacRehearsal::current().map_or(self.inner().os(), |_| Os::MacOs)
    }

    fn machine(&self) -> Machine {
        MacRehearsal::current()
            .map_or_else(|| self.inner().machine(), |_| Machine::typical(Os::MacOs))
    }

    fn environment(&self) -> Vec<(OsString, OsString)> {
        self.environment
            .iter()
            .map(|(name, value)| (name.into(), value.into()))
            .collect()
    }

    fn current_dir(&self) -> Result<PathBuf> {
        Ok(self.current_dir.clone())
    }

    fn create_temp_dir(&self) -> Result<PathBuf> {
        self.canonicalize(&tempfile::tempdir_in(&self.temp_dir)?.keep())
    }

    forward_files_and_registry!();

    forward! {
        fn run(process: &Process) -> Result<ProcessOutput>;
        fn run_pipeline(processes: &[Process]) -> Result<Vec<ProcessOutput>>;
    }
}

/// A simulated machine that notices when it is asked to run a program, which makes its answer worthless.
pub(super) struct SpawnWatch {
    host: Arc<SimulatedHost>,
    was_asked: AtomicBool,
}

impl SpawnWatch {
    pub fn new(host: Arc<SimulatedHost>) -> Self {
        Self {
            host,
            was_asked: AtomicBool::new(false),
        }
    }

    pub fn was_asked_to_run(&self) -> bool {
        self.was_asked.load(Ordering::Relaxed)
    }

    fn inner(&self) -> &SimulatedHost {
        &self.host
    }
}

#[warn(clippy::missing_trait_methods)]
impl Host for SpawnWatch {
    fn run(&self, process: &Process) -> Result<ProcessOutput> {
        self.was_asked.store(true, Ordering::Relaxed);
        self.host.run(process)
    }

    fn run_pipeline(&self, processes: &[Process]) -> Result<Vec<ProcessOutput>> {
        self.was_asked.store(true, Ordering::Relaxed);
        self.host.run_pipeline(processes)
    }

    forward_files_and_registry!();

    forward! {
        fn os() -> Os;
        fn machine() -> Machine;
        fn environment() -> Vec<(OsString, OsString)>;
        fn current_dir() -> Result<PathBuf>;
        fn create_temp_dir() -> Result<PathBuf>;
    }
}
