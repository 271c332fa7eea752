use std::ffi::OsString;
use std::time::SystemTime;

/// What a name in a directory is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FileKind {
    /// A regular file, or a device, pipe or socket.
    File,
    /// A directory.
    Directory,
    /// A symbolic link.
    Link,
}

/// One name in a directory.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct DirEntry {
    /// The name, in the letter case that is stored.
    pub name: OsString,
    /// What the name itself is; links are not followed.
    pub kind: FileKind,
}

impl DirEntry {
    /// An entry called `name`.
    pub fn new(name: impl Into<OsString>, kind: FileKind) -> Self {
        Self {
            name: name.into(),
            kind,
        }
    }
}

/// Facts about a file or directory.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Metadata {
    /// A file or a directory.
    pub kind: FileKind,
    /// The size in bytes.
    pub size: u64,
    /// Unix permission bits.
    pub mode: u32,
    /// When it last changed.
    pub modified: SystemTime,
}

impl Metadata {
    /// An empty file or directory with the usual permissions. Set the other fields afterwards.
    pub fn new(kind: FileKind) -> Self {
        let mode = if kind == FileKind::File { 0o644 } else { 0o755 };
        Self {
            kind,
            size: 0,
            mode,
            modified: SystemTime::UNIX_EPOCH,
        }
    }
}

/// A way to use a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Access {
    /// Read it.
    Read,
    /// Write it.
    Write,
    /// Run it, or enter it.
    Execute,
}

impl Access {
    pub(super) fn mode_bits(self) -> u32 {
        match self {
            Self::Read => 0o444,
            Self::Write => 0o222,
            Self::Execute => 0o111,
        }
    }
}
