//! Checking and unpacking a downloaded wheel.

use std::fs::{self, File};
use std::io::{self, BufReader};
use std::path::{Path, PathBuf};

use sha2::{Digest, Sha256};
use zip::ZipArchive;

use super::System;

/// Most of a wheel's size, and of no use to a configure: beginnings of paths below the prefix.
const LEFT_OUT: [&str; 6] = [
    "doc/",
    "bin/cpack",
    "bin/ctest",
    "bin/ccmake",
    "bin/cmake-gui",
    "bin/Qt",
];

pub(super) fn sha256(wheel: &Path) -> io::Result<String> {
    let mut hasher = Sha256::new();
    io::copy(&mut File::open(wheel)?, &mut hasher)?;
    Ok(format!("{:x}", hasher.finalize()))
}

/// Unpacks the CMake installation inside `wheel`, so that `destination` is its prefix.
pub(super) fn unpack(wheel: &Path, system: System, destination: &Path) -> io::Result<()> {
    let mut archive = ZipArchive::new(BufReader::new(File::open(wheel)?))?;
    let prefix = prefix_within(archive.file_names(), system)?;
    for index in 0..archive.len() {
        let mut entry = archive.by_index(index)?;
        let Some(name) = entry.enclosed_name().filter(|_| entry.is_file()) else {
            continue;
        };
        let Ok(relative) = name.strip_prefix(&prefix) else {
            continue;
        };
        let spelling = relative.to_string_lossy().replace('\\', "/");
        if LEFT_OUT.iter().any(|start| spelling.starts_with(start)) {
            continue;
        }
        let path = destination.join(relative);
        fs::create_dir_all(path.parent().unwrap_or(destination))?;
        io::copy(&mut entry, &mut File::create(&path)?)?;
    }
    make_executable(&destination.join(system.program()))
}

/// The directory above `bin/cmake`, which moved between releases and is an app bundle's in some.
fn prefix_within<'a>(names: impl Iterator<Item = &'a str>, system: System) -> io::Result<PathBuf> {
    let program = system.program();
    names
        .map(Path::new)
        .filter(|name| name.ends_with(&program))
        .find_map(|name| Some(name.parent()?.parent()?.to_owned()))
        .ok_or_else(|| io::Error::other(format!("it holds no {}", program.display())))
}

#[cfg(unix)]
fn make_executable(program: &Path) -> io::Result<()> {
    use std::os::unix::fs::PermissionsExt;
    fs::set_permissions(program, fs::Permissions::from_mode(0o755))
}

#[cfg(not(unix))]
fn make_executable(_: &Path) -> io::Result<()> {
    Ok(())
}
