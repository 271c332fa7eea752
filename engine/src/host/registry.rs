/// A root key of the Windows registry.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Hive {
    /// `HKEY_CLASSES_ROOT`.
    ClassesRoot,
    /// `HKEY_CURRENT_CONFIG`.
    CurrentConfig,
    /// `HKEY_CURRENT_USER`.
    CurrentUser,
    /// `HKEY_LOCAL_MACHINE`.
    LocalMachine,
    /// `HKEY_USERS`.
    Users,
}

/// Which programs' picture of the registry to use.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum RegistryView {
    /// What 32-bit programs see.
    Bits32,
    /// What 64-bit programs see.
    Bits64,
}

/// A key of the Windows registry, in one view.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct RegistryKey {
    /// The root key.
    pub hive: Hive,
    /// The names below the root, separated by backslashes.
    pub path: String,
    /// The view.
    pub view: RegistryView,
}

impl RegistryKey {
    /// The key at `path` below `hive`.
    pub fn new(hive: Hive, path: impl Into<String>, view: RegistryView) -> Self {
        Self {
            hive,
            path: path.into(),
            view,
        }
    }
}

/// The data of a registry value.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum RegistryValue {
    /// `REG_SZ`.
    String(String),
    /// `REG_EXPAND_SZ`, with its `%NAME%` references still in place.
    Expandable(String),
    /// `REG_MULTI_SZ`.
    Strings(Vec<String>),
    /// `REG_DWORD`.
    Dword(u32),
    /// `REG_QWORD`.
    Qword(u64),
    /// Any other type.
    Binary(Vec<u8>),
}
