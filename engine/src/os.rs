//! Operating systems, as values.

use std::ffi::OsString;

/// The family of operating system that a host runs. Other Unix systems count as Linux.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Os {
    /// `/` separates names and `:` separates the entries of `PATH`.
    Linux,
    /// As Linux, with frameworks and application bundles.
    MacOs,
    /// Drive letters, names that ignore letter case, and a registry.
    Windows,
}

/// The native string with these bytes. Only Unix can hold those that are not UTF-8.
pub(crate) fn os_string(bytes: Vec<u8>) -> OsString {
    #[cfg(unix)]
    return std::os::unix::ffi::OsStringExt::from_vec(bytes);
    #[cfg(not(unix))]
    return String::from_utf8_lossy(&bytes).into_owned().into();
}
