//! Where the harness meets a real Windows: its registry and its privileges.

use std::sync::Arc;

use super::Error;
use super::store::Store;

/// Whether this process may create symbolic links, which on Windows is a privilege.
pub(crate) fn can_symlink() -> bool {
    #[cfg(windows)]
    {
        static ALLOWED: std::sync::LazyLock<bool> = std::sync::LazyLock::new(|| {
            let Ok(directory) = tempfile::tempdir() else {
                return false;
            };
            let link = directory.path().join("link");
            // Wine reports success without making a link.
            std::os::windows::fs::symlink_dir(".", &link).is_ok() && link.is_symlink()
        });
        *ALLOWED
    }
    #[cfg(not(windows))]
    true
}

#[cfg(not(windows))]
pub(super) fn registry() -> Result<Arc<dyn Store>, Error> {
    Err(Error::Unavailable(
        "this machine has no Windows registry".to_owned(),
    ))
}

#[cfg(windows)]
pub(super) fn registry() -> Result<Arc<dyn Store>, Error> {
    Ok(Arc::new(live::Live))
}

#[cfg(windows)]
mod live {
    use std::io;

    use windows_registry::{CURRENT_USER, LOCAL_MACHINE, OpenOptions};

    use crate::windows::registry::{Key, Raw, Root};
    use crate::windows::store::{Contents, Entry, Store};

    const KEY_WOW64_64KEY: u32 = 0x0100;
    const KEY_WOW64_32KEY: u32 = 0x0200;
    const DELETE: u32 = 0x1_0000;

    pub(super) struct Live;

    fn open(
        key: &Key,
        configure: impl FnOnce(&mut OpenOptions<'_>),
    ) -> io::Result<windows_registry::Key> {
        let (root, view) = match key.root {
            Root::User => (CURRENT_USER, KEY_WOW64_64KEY),
            Root::Machine64 => (LOCAL_MACHINE, KEY_WOW64_64KEY),
            Root::Machine32 => (LOCAL_MACHINE, KEY_WOW64_32KEY),
        };
        let mut options = root.options();
        configure(options.read().access(view));
        options
            .open(key.path.join("\\"))
            .map_err(|error| os_error(error.code().0))
    }

    fn open_to_change(key: &Key) -> io::Result<windows_registry::Key> {
        open(key, |options| {
            options.write();
        })
    }

    /// The Win32 error inside an HRESULT, which is what `io::ErrorKind` understands.
    fn os_error(hresult: i32) -> io::Error {
        io::Error::from_raw_os_error(hresult & 0xffff)
    }

    impl Store for Live {
        fn read(&self, key: &Key) -> io::Result<Option<Contents>> {
            let opened = match open(key, |_| {}) {
                Err(error) if error.kind() == io::ErrorKind::NotFound => return Ok(None),
                opened => opened?,
            };
            let entries = opened.values()?.map(|(name, value)| Entry {
                key: key.clone(),
                name,
                raw: Raw {
                    kind: value.ty().into(),
                    bytes: value.to_vec(),
                },
            });
            Ok(Some(Contents {
                subkeys: opened.keys()?.collect(),
                entries: entries.collect(),
            }))
        }

        fn create(&self, key: &Key) -> io::Result<()> {
            open(key, |options| {
                options.write().create();
            })
            .map(drop)
        }

        fn set(&self, entry: &Entry) -> io::Result<()> {
            Ok(open_to_change(&entry.key)?.set_bytes(
                &entry.name,
                entry.raw.kind.into(),
                &entry.raw.bytes,
            )?)
        }

        fn remove_value(&self, entry: &Entry) -> io::Result<()> {
            Ok(open_to_change(&entry.key)?.remove_value(&entry.name)?)
        }

        fn remove_empty_key(&self, key: &Key) -> io::Result<()> {
            let mut parent = key.clone();
            let Some(name) = parent.path.pop() else {
                return Ok(());
            };
            let parent = open(&parent, |options| {
                options.write().access(DELETE);
            })?;
            Ok(parent.remove_tree(name)?)
        }
    }
}
