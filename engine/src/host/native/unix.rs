use std::os::unix::fs::PermissionsExt;
use std::os::unix::process::ExitStatusExt;
use std::path::{Path, PathBuf};
use std::process::ExitStatus;
use std::{fs, io};

use crate::host::{Access, Machine, Os, ProcessStatus};

pub(super) const OS: Os = if cfg!(target_vendor = "apple") {
    Os::MacOs
} else {
    Os::Linux
};

pub(super) fn with_forward_slashes(path: PathBuf) -> PathBuf {
    path
}

pub(super) fn machine() -> Machine {
    let names = rustix::system::uname();
    Machine {
        system: names.sysname().to_string_lossy().into_owned(),
        version: names.release().to_string_lossy().into_owned(),
        processor: names.machine().to_string_lossy().into_owned(),
        hostname: names.nodename().to_string_lossy().into_owned(),
    }
}

pub(super) fn mode(metadata: &fs::Metadata) -> u32 {
    metadata.permissions().mode() & 0o7777
}

pub(super) fn set_mode(path: &Path, mode: u32) -> io::Result<()> {
    fs::set_permissions(path, fs::Permissions::from_mode(mode))
}

pub(super) fn allows(path: &Path, access: Access) -> bool {
    let wanted = match access {
        Access::Read => rustix::fs::Access::READ_OK,
        Access::Write => rustix::fs::Access::WRITE_OK,
        Access::Execute => rustix::fs::Access::EXEC_OK,
    };
    rustix::fs::access(path, wanted).is_ok()
}

pub(super) fn symlink(target: &Path, link: &Path) -> io::Result<()> {
    std::os::unix::fs::symlink(target, link)
}

pub(super) fn status(status: ExitStatus) -> ProcessStatus {
    match status.code() {
        Some(code) => ProcessStatus::Exited(code),
        None => ProcessStatus::Signalled(status.signal().unwrap_or_default()),
    }
}
