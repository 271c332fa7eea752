//! A sandbox on the real file system, which refuses to write outside itself.

use crate::case::MAX_LINK_HOPS;
use crate::error::{Error, IoContext, Result};
use crate::plan::{Change, Layout, ROOT};
use crate::platform::{Platform, Route, Volume, real_path};
use std::fs;
use std::io::{self, Read};
use std::path::{Component, Path, PathBuf};
use std::sync::OnceLock;

/// The variable that names the temporary directory.
const TEMP_VARIABLE: &str = if cfg!(windows) { "TMP" } else { "TMPDIR" };

/// The most that is read of anything a subject wrote.
pub(super) const MAX_OUTPUT: u64 = 32 << 20;

pub(crate) struct Disk {
    pub directory: PathBuf,
}

/// Whether `path` can stand in CMake code unquoted, as `$ROOT` does.
pub(crate) fn is_plain_path(path: &Path) -> bool {
    let is_windows = Platform::host() == Platform::Windows;
    let is_plain = |c: char| {
        c.is_ascii_alphanumeric() || "/_-.".contains(c) || (is_windows && ":\\~".contains(c))
    };
    path.to_str().is_some_and(|text| text.chars().all(is_plain))
}

/// The temporary directory, with links resolved so that `$ROOT` has one spelling.
pub(crate) fn temp_directory() -> Result<&'static Path> {
    static CHOSEN: OnceLock<Result<PathBuf>> = OnceLock::new();
    let choose = || {
        let preferred = memory_backed().unwrap_or_else(std::env::temp_dir);
        let resolved = real_path(&preferred)
            .and_then(|path| path.read_dir().map(|_| path))
            .cannot("use the temporary directory", &preferred)
            .map_err(|error| {
                error.fix(format!(
                    "create it, or set {TEMP_VARIABLE} to a directory that exists"
                ))
            })?;
        let fallbacks = ["/tmp", "/var/tmp", "C:/Windows/Temp"]
            .into_iter()
            .filter_map(|path| real_path(Path::new(path)).ok());
        std::iter::once(resolved)
            .chain(fallbacks)
            .find(|path| is_plain_path(path))
            .ok_or_else(|| {
                Error::new("the temporary directory's path cannot be used in CMake code")
                    .in_file(&preferred)
                    .fix(format!(
                        "set {TEMP_VARIABLE} to a path of letters and digits"
                    ))
            })
    };
    CHOSEN.get_or_init(choose).as_deref().map_err(Clone::clone)
}

/// What the volume that sandboxes lie on makes of letter case, found by trying.
pub(crate) fn sandbox_volume() -> Result<Volume> {
    static FOUND: OnceLock<Result<Volume>> = OnceLock::new();
    let probe = || {
        let (_removed_last, disk) = Disk::temporary()?;
        let probe = disk.directory.join("probe");
        fs::create_dir(&probe).cannot("create", &probe)?;
        Ok(match disk.directory.join("PROBE").exists() {
            true => Volume::IgnoresCase,
            false => Volume::MindsCase,
        })
    };
    FOUND.get_or_init(probe).clone()
}

/// Whether a file without permissions is closed to this process.
pub(super) fn permissions_bind() -> bool {
    #[cfg(unix)]
    if let Ok(file) = tempfile::NamedTempFile::new() {
        use std::os::unix::fs::PermissionsExt;
        return fs::set_permissions(&file, fs::Permissions::from_mode(0o000)).is_ok()
            && fs::File::open(&file).is_err();
    }
    false
}

/// Sandboxes come and go far faster in memory. A container's is often tiny, or refuses to run programs.
#[cfg(target_os = "linux")]
fn memory_backed() -> Option<PathBuf> {
    use rustix::fs::{Access, StatVfsMountFlags, access, statvfs};
    const DIRECTORY: &str = "/dev/shm";
    const ROOM: u64 = 1 << 30;
    let volume = statvfs(DIRECTORY)
        .ok()
        .filter(|_| std::env::var_os("TMPDIR").is_none())?;
    let is_usable = volume.f_bavail.saturating_mul(volume.f_frsize) >= ROOM
        && !volume.f_flag.contains(StatVfsMountFlags::NOEXEC);
    (is_usable && access(DIRECTORY, Access::WRITE_OK).is_ok()).then(|| DIRECTORY.into())
}

#[cfg(not(target_os = "linux"))]
fn memory_backed() -> Option<PathBuf> {
    None
}

impl Disk {
    /// A sandbox that is removed when the first value is dropped.
    pub(super) fn temporary() -> Result<(tempfile::TempDir, Self)> {
        let parent = temp_directory()?;
        // A name of fixed length in lower case behaves the same in every run.
        let name = format!("cmconform-{:012x}", fastrand::u64(..1 << 48));
        let guard = tempfile::Builder::new()
            .prefix(&name)
            .rand_bytes(0)
            .tempdir_in(parent)
            .cannot("create a sandbox", parent)?;
        let directory = guard.path().to_owned();
        Ok((guard, Self { directory }))
    }

    pub fn layout(&self, route: Route) -> Layout {
        let actual = self.directory.to_string_lossy().replace('\\', "/");
        let seen = if route == Route::Wine {
            crate::windows::wine_path(&self.directory)
        } else {
            actual.clone()
        };
        Layout::new(seen, actual)
    }

    pub fn apply(&self, change: &Change) -> Result<()> {
        self.try_apply(change, Path::new(change.path()))
            .map_err(|error| change.failure(&error))
    }

    fn try_apply(&self, change: &Change, path: &Path) -> io::Result<()> {
        // The fixture stays in its root; the harness's own files stay in the sandbox.
        let fence = if path.starts_with(ROOT) && path != Path::new(ROOT) {
            self.directory.join(ROOT)
        } else {
            self.directory.clone()
        };
        let enter = |directory| {
            make_directories(&fence, self.directory.clone(), directory, &mut {
                MAX_LINK_HOPS
            })
        };
        let vacate = || -> io::Result<PathBuf> {
            let parent = enter(path.parent().unwrap_or(Path::new("")))?;
            let place = parent.join(path.file_name().unwrap_or_default());
            match place.symlink_metadata() {
                Ok(old) if old.is_dir() => fs::remove_dir_all(&place)?,
                Ok(_) => fs::remove_file(&place)
                    .or_else(|error| fs::remove_dir(&place).map_err(|_| error))?,
                Err(_) => {}
            }
            Ok(place)
        };
        match change {
            Change::Directory(_) => enter(path).map(drop),
            Change::Remove(_) => vacate().map(drop),
            Change::Link { target, .. } => symlink(Path::new(target), &vacate()?),
            Change::File {
                content,
                executable,
                ..
            } => write(&vacate()?, content, *executable),
        }
    }

    pub(super) fn read(&self, path: &str) -> Option<Vec<u8>> {
        let path = self.directory.join(path);
        let found = path.metadata().ok().filter(fs::Metadata::is_file)?;
        let mut bytes = Vec::with_capacity(found.len().min(MAX_OUTPUT) as usize + 1);
        let file = fs::File::open(path).ok()?;
        file.take(MAX_OUTPUT).read_to_end(&mut bytes).ok()?;
        Some(bytes)
    }

    pub(super) fn list(&self, path: &str) -> Vec<String> {
        let entries = fs::read_dir(self.directory.join(path))
            .into_iter()
            .flatten()
            .flatten();
        entries
            .map(|entry| entry.file_name().to_string_lossy().into_owned())
            .collect()
    }
}

/// Walks `path` from `at`, following links and creating what is missing, never outside `fence`.
fn make_directories(
    fence: &Path,
    mut at: PathBuf,
    path: &Path,
    hops: &mut usize,
) -> io::Result<PathBuf> {
    let outside = || io::Error::other("a link leads outside the fixture or in a circle");
    for component in path.components() {
        match component {
            Component::CurDir => continue,
            Component::ParentDir => drop(at.pop()),
            other => at.push(other),
        }
        match at.symlink_metadata() {
            Ok(found) if found.is_symlink() => {
                *hops = hops.checked_sub(1).ok_or_else(outside)?;
                let target = fs::read_link(&at)?;
                at.pop();
                at = make_directories(fence, at, &target, hops)?;
            }
            Ok(_) => {}
            Err(_) if at.starts_with(fence) => fs::create_dir(&at)?,
            Err(_) => return Err(outside()),
        }
    }
    if at.starts_with(fence) {
        Ok(at)
    } else {
        Err(outside())
    }
}

#[cfg(unix)]
fn write(path: &Path, content: &[u8], executable: bool) -> io::Result<()> {
    use std::os::unix::fs::PermissionsExt;
    fs::write(path, content)?;
    if executable {
        fs::set_permissions(path, fs::Permissions::from_mode(0o755))
    } else {
        Ok(())
    }
}

#[cfg(windows)]
fn write(path: &Path, content: &[u8], _executable: bool) -> io::Result<()> {
    fs::write(path, content)
}

#[cfg(unix)]
use std::os::unix::fs::symlink;

/// Windows must be told what a link leads to, and links are planted before their targets.
#[cfg(windows)]
fn symlink(target: &Path, link: &Path) -> io::Result<()> {
    use std::os::windows::fs::{symlink_dir, symlink_file};
    let target = PathBuf::from(target.to_string_lossy().replace('/', "\\"));
    let is_file_name = |path: &Path| {
        path.extension().is_some_and(|ending| {
            ending != "framework" && !ending.to_string_lossy().starts_with(char::is_numeric)
        })
    };
    if is_file_name(link) || is_file_name(&target) {
        symlink_file(target, link)
    } else {
        symlink_dir(target, link)
    }
}
