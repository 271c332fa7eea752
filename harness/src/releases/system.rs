//! The kinds of machine that CMake's wheels are built for.

use std::env::consts::{ARCH, OS};
use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum System {
    LinuxX64,
    LinuxArm64,
    Macos,
    Windows,
    /// A machine without wheels, where only an installed CMake will do.
    Other,
}

impl System {
    /// The systems with wheels, in the order of the pinned list's columns.
    pub(super) const WITH_WHEELS: [Self; 4] =
        [Self::LinuxX64, Self::LinuxArm64, Self::Macos, Self::Windows];

    pub(crate) fn host() -> Self {
        match (OS, ARCH) {
            ("linux", "x86_64") => Self::LinuxX64,
            ("linux", "aarch64") => Self::LinuxArm64,
            ("macos", _) => Self::Macos,
            ("windows", _) => Self::Windows,
            _ => Self::Other,
        }
    }

    /// The platform tags to ask pip for. Their order decides which wheel a checksum belongs to.
    pub(super) fn wheel_tags(self) -> &'static [&'static str] {
        match self {
            Self::LinuxX64 => &[
                "manylinux1_x86_64",
                "manylinux2010_x86_64",
                "manylinux2014_x86_64",
            ],
            Self::LinuxArm64 => &["manylinux2014_aarch64"],
            // Universal binaries from 3.20 on; the older ones run through Rosetta on Apple silicon.
            Self::Macos => &["macosx_11_0_x86_64"],
            Self::Windows => &["win_amd64"],
            Self::Other => &[],
        }
    }

    /// Where the binary lies below the installation prefix.
    pub(super) fn program(self) -> std::path::PathBuf {
        [
            "bin",
            if self == Self::Windows {
                "cmake.exe"
            } else {
                "cmake"
            },
        ]
        .iter()
        .collect()
    }

    /// Whether this system's programs run here through Wine.
    pub(super) fn needs_wine(self) -> bool {
        self == Self::Windows && Self::host() != Self::Windows
    }
}

impl fmt::Display for System {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::LinuxX64 => f.write_str("linux-x86_64"),
            Self::LinuxArm64 => f.write_str("linux-aarch64"),
            Self::Macos => f.write_str("macos"),
            Self::Windows => f.write_str("windows"),
            Self::Other => write!(f, "{OS}-{ARCH}"),
        }
    }
}
