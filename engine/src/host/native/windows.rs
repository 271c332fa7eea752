use std::path::{Path, PathBuf};
use std::process::ExitStatus;
use std::{env, fs, io};

use windows_registry::{Key, Type, Value};

use crate::host::{
    Access, Hive, Machine, Os, ProcessStatus, RegistryKey, RegistryValue, RegistryView,
};

pub(super) const OS: Os = Os::Windows;

const KEY_WOW64_64KEY: u32 = 0x0100;
const KEY_WOW64_32KEY: u32 = 0x0200;

/// CMake on Windows takes its bytes to be UTF-8.

pub(super) fn with_forward_slashes(path: PathBuf) -> PathBuf {
    let path = path.to_string_lossy().replace('\\', "/");
    match path.strip_prefix("//?/UNC/") {
        Some(share) => format!("//{share}").into(),
        None => path.strip_prefix("//?/").unwrap_or(&path).into(),
    }
}

pub(super) fn machine() -> Machine {
    let typical = Machine::typical(OS);
    let version = || {
        let key = windows_registry::LOCAL_MACHINE
            .open(r"SOFTWARE\Microsoft\Windows NT\CurrentVersion")
            .ok()?;
        let major = key.get_u32("CurrentMajorVersionNumber").ok()?;
        let minor = key.get_u32("CurrentMinorVersionNumber").ok()?;
        Some(format!(
            "{major}.{minor}.{}",
            key.get_string("CurrentBuildNumber").ok()?
        ))
    };
    Machine {
        system: typical.system,
        version: version().unwrap_or(typical.version),
        processor: env::var("PROCESSOR_ARCHITEW6432")
            .or_else(|_| env::var("PROCESSOR_ARCHITECTURE"))
            .unwrap_or(typical.processor),
        hostname: env::var("COMPUTERNAME").unwrap_or(typical.hostname),
    }
}

pub(super) fn mode(metadata: &fs::Metadata) -> u32 {
    if metadata.permissions().readonly() {
        0o555
    } else {
        0o755
    }
}

pub(super) fn set_mode(path: &Path, mode: u32) -> io::Result<()> {
    let mut permissions = fs::metadata(path)?.permissions();
    permissions.set_readonly(mode & Access::Write.mode_bits() == 0);
    fs::set_permissions(path, permissions)
}

pub(super) fn allows(path: &Path, access: Access) -> bool {
    fs::metadata(path).is_ok_and(|found| mode(&found) & access.mode_bits() != 0)
}

pub(super) fn symlink(target: &Path, link: &Path) -> io::Result<()> {
    let target = PathBuf::from(target.to_string_lossy().replace('/', "\\"));
    if link
        .parent()
        .is_some_and(|parent| parent.join(&target).is_dir())
    {
        std::os::windows::fs::symlink_dir(target, link)
    } else {
        std::os::windows::fs::symlink_file(target, link)
    }
}

pub(super) fn status(status: ExitStatus) -> ProcessStatus {
    ProcessStatus::Exited(status.code().unwrap_or(-1))
}

fn options(key: &RegistryKey) -> windows_registry::OpenOptions<'static> {
    let root: &'static Key = match key.hive {
        Hive::ClassesRoot => windows_registry::CLASSES_ROOT,
        Hive::CurrentConfig => windows_registry::CURRENT_CONFIG,
        Hive::CurrentUser => windows_registry::CURRENT_USER,
        Hive::LocalMachine => windows_registry::LOCAL_MACHINE,
        Hive::Users => windows_registry::USERS,
    };
    let mut options = root.options();
    options.read().access(match key.view {
        RegistryView::Bits32 => KEY_WOW64_32KEY,
        RegistryView::Bits64 => KEY_WOW64_64KEY,
    });
    options
}

pub(super) fn registry_values(key: &RegistryKey) -> io::Result<Vec<(String, RegistryValue)>> {
    let opened = options(key).open(&key.path)?;
    Ok(opened
        .values()?
        .map(|(name, value)| (name, decode(value)))
        .collect())
}

pub(super) fn registry_subkeys(key: &RegistryKey) -> io::Result<Vec<String>> {
    Ok(options(key).open(&key.path)?.keys()?.collect())
}

pub(super) fn set_registry_string(key: &RegistryKey, name: &str, text: &str) -> io::Result<()> {
    Ok(options(key)
        .write()
        .create()
        .open(&key.path)?
        .set_string(name, text)?)
}

pub(super) fn remove_registry_value(key: &RegistryKey, name: &str) -> io::Result<()> {
    Ok(options(key).write().open(&key.path)?.remove_value(name)?)
}

fn decode(value: Value) -> RegistryValue {
    let bytes = value.to_vec();
    let decoded = match value.ty() {
        Type::String => value.try_into().map(RegistryValue::String),
        Type::ExpandString => value.try_into().map(RegistryValue::Expandable),
        Type::MultiString => value.try_into().map(|strings: Vec<String>| {
            RegistryValue::Strings(strings.into_iter().take_while(|s| !s.is_empty()).collect())
        }),
        Type::U32 => value.try_into().map(RegistryValue::Dword),
        Type::U64 => value.try_into().map(RegistryValue::Qword),
        _ => return RegistryValue::Binary(bytes),
    };
    decoded.unwrap_or(RegistryValue::Binary(bytes))
}
