//! This machine, as a process that was started in a sandbox would see it.

use cmfind::host::{
    Access, DirEntry, Host, Machine, Metadata, NativeHost, Os, Process, ProcessOutput, RegistryKey,
    RegistryValue,
};
use std::ffi::OsString;
use std::io::Result;
use std::path::{Path, PathBuf};

pub(super) struct PlacedHost {
    pub environment: Vec<(String, String)>,
    pub current_dir: PathBuf,
    pub temp_dir: PathBuf,
}

macro_rules! as_native {
    ($(fn $method:ident($($argument:ident: $type:ty),*) -> $output:ty;)*) => {$(
        fn $method(&self, $($argument: $type),*) -> $output {
            NativeHost::new().$method($($argument),*)
        }
    )*};
}

// A method left to its default would quietly differ from the native host's.
#[warn(clippy::missing_trait_methods)]
impl Host for PlacedHost {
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

    as_native! {
        fn os() -> Os;
        fn machine() -> Machine;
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
        fn run(process: &Process) -> Result<ProcessOutput>;
        fn run_pipeline(processes: &[Process]) -> Result<Vec<ProcessOutput>>;
        fn registry_values(key: &RegistryKey) -> Result<Vec<(String, RegistryValue)>>;
        fn registry_subkeys(key: &RegistryKey) -> Result<Vec<String>>;
        fn set_registry_string(key: &RegistryKey, name: &str, text: &str) -> Result<()>;
        fn remove_registry_value(key: &RegistryKey, name: &str) -> Result<()>;
    }
}
