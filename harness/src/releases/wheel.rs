//! Checking a downloaded wheel, and taking the CMake installation out of it.

use std::fs::{self, File};
use std::io::{self, BufReader};
use std::path::{Path, PathBuf};

use sha2::{Digest, Sha256};
use walkdir::WalkDir;
use zip::ZipArchive;

use super::System;

pub(super) fn sha256(wheel: &Path) -> io::Result<String> {
    let mut hasher = Sha256::new();
    io::copy(&mut File::open(wheel)?, &mut hasher)?;
    Ok(format!("{:x}", hasher.finalize()))
}

pub(super) fn unpack(wheel: &Path, destination: &Path) -> io::Result<()> {
    Ok(ZipArchive::new(BufReader::new(File::open(wheel)?))?.extract(destination)?)
}

/// The installation prefix inside an unpacked wheel, trimmed and ready to run.
pub(super) fn installation(unpacked: &Path, system: System) -> io::Result<PathBuf> {
    // The prefix moved between releases, and is an app bundle's in some. uv adds a `bin` of launchers.
    let prefix = (WalkDir::new(unpacked).min_depth(1).into_iter().flatten())
        .map(walkdir::DirEntry::into_path)
        .find(|path| path.join(system.program("cmake")).is_file())
        .ok_or_else(|| io::Error::other("it holds no bin/cmake"))?;
    let _ = fs::remove_dir_all(prefix.join("doc"));
    for entry in prefix.join("bin").read_dir()? {
        let entry = entry?;
        let name = entry.file_name();
        let is_for_people = |start| name.to_string_lossy().starts_with(start);
        if ["ccmake", "cmake-gui", "Qt"].into_iter().any(is_for_people) {
            fs::remove_file(entry.path())?;
        } else {
            make_executable(&entry.path())?;
        }
    }
    Ok(prefix)
}

/// Moves the libraries that a musl wheel bundles to where the RPATH of programs in `prefix` points.
///
/// All releases share that directory, which is safe because each library's name holds its checksum.
pub(super) fn install_libraries(unpacked: &Path, prefix: &Path) -> io::Result<()> {
    const LIBRARIES: &str = "cmake.libs";
    let shared = prefix.ancestors().nth(2).unwrap_or(prefix).join(LIBRARIES);
    for library in unpacked.join(LIBRARIES).read_dir().into_iter().flatten() {
        let library = library?;
        fs::create_dir_all(&shared)?;
        fs::rename(library.path(), shared.join(library.file_name()))?;
    }
    Ok(())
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
