//! Listing a directory.

use std::io;
use std::path::Path;

use crate::host::DirEntry;

/// Asks the kernel itself: the C library adds a system call and a large allocation to each directory.
#[cfg(target_os = "linux")]
pub(super) fn read(path: &Path) -> io::Result<Vec<DirEntry>> {
    use crate::host::FileKind;
    use rustix::fs::{AtFlags, FileType, Mode, OFlags, RawDir, open, statat};
    use std::ffi::OsStr;
    use std::os::unix::ffi::OsStrExt;

    let flags = OFlags::RDONLY | OFlags::DIRECTORY | OFlags::CLOEXEC;
    let directory = open(path, flags, Mode::empty())?;
    let mut buffer = [std::mem::MaybeUninit::uninit(); 16 << 10];
    let (mut reader, mut entries) = (RawDir::new(&directory, &mut buffer), Vec::new());
    while let Some(entry) = reader.next() {
        let entry = entry?;
        let name = OsStr::from_bytes(entry.file_name().to_bytes());
        if name == "." || name == ".." {
            continue;
        }
        let file_type = match entry.file_type() {
            FileType::Unknown => FileType::from_raw_mode(
                statat(&directory, name, AtFlags::SYMLINK_NOFOLLOW)?.st_mode,
            ),
            known => known,
        };
        let kind = match file_type {
            FileType::Symlink => FileKind::Link,
            FileType::Directory => FileKind::Directory,
            _ => FileKind::File,
        };
        entries.push(DirEntry::new(name.to_owned(), kind));
    }
    Ok(entries)
}

#[cfg(not(target_os = "linux"))]
pub(super) fn read(path: &Path) -> io::Result<Vec<DirEntry>> {
    std::fs::read_dir(path)?
        .map(|entry| {
            let entry = entry?;
            Ok(DirEntry::new(
                entry.file_name(),
                super::kind_of(entry.file_type()?),
            ))
        })
        .collect()
}
