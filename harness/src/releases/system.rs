//! The kinds of machine that CMake's wheels are built for.

use std::env::consts::{ARCH, OS};
use std::fmt;
use std::path::{Path, PathBuf};
use std::sync::LazyLock;

use super::tool::first_bytes;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum System {
    LinuxX64,
    LinuxArm64,
    Macos,
    Windows,
    /// Alpine, or another Linux on musl.
    MuslX64,
    MuslArm64,
    /// A machine without wheels, where only an installed CMake will do.
    Other,
}

impl System {
    /// The systems with wheels, in the order of the pinned list's columns.
    pub(super) const WITH_WHEELS: [Self; 6] = [
        Self::LinuxX64,
        Self::LinuxArm64,
        Self::Macos,
        Self::Windows,
        Self::MuslX64,
        Self::MuslArm64,
    ];

    /// The systems for which every release with wheels has one.
    pub(super) const MAIN: [Self; 3] = [Self::LinuxX64, Self::Macos, Self::Windows];

    pub(crate) fn host() -> Self {
        // This program may be linked statically, so the shell's loader says which C library the machine has.
        static IS_MUSL: LazyLock<bool> = LazyLock::new(|| {
            first_bytes("/bin/sh".as_ref())
                .is_ok_and(|start| String::from_utf8_lossy(&start).contains("/ld-musl-"))
        });
        match (OS, ARCH) {
            ("linux", "x86_64") if *IS_MUSL => Self::MuslX64,
            ("linux", "aarch64") if *IS_MUSL => Self::MuslArm64,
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
                "manylinux_2_17_x86_64",
                "manylinux_2_28_x86_64",
                "manylinux_2_34_x86_64",
            ],
            Self::LinuxArm64 => &[
                "manylinux2014_aarch64",
                "manylinux_2_17_aarch64",
                "manylinux_2_28_aarch64",
                "manylinux_2_34_aarch64",
            ],
            Self::MuslX64 => &["musllinux_1_1_x86_64", "musllinux_1_2_x86_64"],
            Self::MuslArm64 => &["musllinux_1_1_aarch64", "musllinux_1_2_aarch64"],
            // Universal binaries from 3.20 on; the older ones run through Rosetta on Apple silicon.
            // The first tag implies the others, except to pip 20.
            Self::Macos => &[
                "macosx_11_0_x86_64",
                "macosx_10_15_x86_64",
                "macosx_10_15_universal2",
            ],
            Self::Windows => &["win_amd64"],
            Self::Other => &[],
        }
    }

    /// The same choice, as uv's `--python-platform`.
    pub(super) fn uv_platform(self) -> &'static str {
        match self {
            Self::LinuxX64 | Self::Other => "x86_64-manylinux_2_34",
            Self::LinuxArm64 => "aarch64-manylinux_2_34",
            Self::MuslX64 => "x86_64-unknown-linux-musl",
            Self::MuslArm64 => "aarch64-unknown-linux-musl",
            Self::Macos => "x86_64-apple-darwin",
            Self::Windows => "x86_64-pc-windows-msvc",
        }
    }

    /// Where `cmake`, `ctest` or `cpack` lies below the installation prefix.
    pub(super) fn program(self, name: &str) -> PathBuf {
        let extension = if self == Self::Windows { "exe" } else { "" };
        Path::new("bin").join(name).with_extension(extension)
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
            Self::MuslX64 => f.write_str("musl-x86_64"),
            Self::MuslArm64 => f.write_str("musl-aarch64"),
            Self::Other => write!(f, "{OS}-{ARCH}"),
        }
    }
}
