//! The platforms that a case can be judged for, and the ways to reach one from this machine.

use crate::error::{Error, Result};
use crate::rehearsal::MacRehearsal;
use std::path::{Path, PathBuf};
use std::{fmt, io};

/// Defines an enum whose values are spelt as fixed words in files and on the command line.
macro_rules! words {
    ($(#[$meta:meta])* $name:ident { $($(#[$doc:meta])* $variant:ident = $word:literal,)* }) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub(crate) enum $name { $($(#[$doc])* $variant,)* }

        impl $crate::yaml::Word for $name {
            const ALL: &[Self] = &[$(Self::$variant,)*];

            fn word(self) -> &'static str {
                match self { $(Self::$variant => $word,)* }
            }
        }

        impl std::fmt::Display for $name {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.write_str($crate::yaml::Word::word(*self))
            }
        }
    };
}
pub(crate) use words;

/// Stores an enum as the word that cases and goldens spell it with.
pub(crate) mod word {
    use serde::de::Error;
    use serde::{Deserialize, Deserializer, Serializer};

    use crate::yaml::Word;

    pub fn serialize<W: Word, S: Serializer>(value: &W, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(value.word())
    }

    pub fn deserialize<'de, W: Word, D: Deserializer<'de>>(deserializer: D) -> Result<W, D::Error> {
        let text = String::deserialize(deserializer)?;
        W::from_word(&text).ok_or_else(|| D::Error::custom(format!("unknown word `{text}`")))
    }
}

words! {
    #[derive(clap::ValueEnum)]
    Platform {
        Linux = "linux",
        Macos = "macos",
        Windows = "windows",
    }
}

words! {
    /// How real CMake is made to answer for a platform.
    Route {
        Native = "native",
        /// Windows `cmake.exe` under Wine.
        Wine = "wine",
        /// Linux `cmake` with `CMAKE_SYSTEM_NAME=Darwin`.
        DarwinTarget = "darwin-target",
    }
}

words! {
    /// What the file system under a sandbox makes of letter case.
    Volume {
        MindsCase = "minding-case",
        IgnoresCase = "ignoring-case",
    }
}

impl Platform {
    pub fn host() -> Self {
        match std::env::consts::OS {
            "windows" => Self::Windows,
            "macos" => Self::Macos,
            _ if MacRehearsal::current().is_some() => Self::Macos,
            _ => Self::Linux,
        }
    }

    /// What separates the entries of `PATH`.
    pub fn list_separator(self) -> &'static str {
        if self == Self::Windows { ";" } else { ":" }
    }
}

/// A platform, the way that it is reached, and the volume that its files lie on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Target {
    pub platform: Platform,
    pub route: Route,
    pub volume: Volume,
}

impl Target {
    /// On the kind of volume that its host has by default.
    pub fn new(platform: Platform, route: Route) -> Self {
        let on_linux = Self {
            platform,
            route,
            volume: Volume::MindsCase,
        };
        match on_linux.host() {
            Platform::Linux => on_linux,
            Platform::Macos | Platform::Windows => on_linux.on(Volume::IgnoresCase),
        }
    }

    /// How this machine runs real CMake for `platform`.
    pub fn live(platform: Platform) -> Result<Self> {
        match Platform::host() {
            host if host == platform => Ok(Self::new(platform, Route::Native)),
            Platform::Linux => Ok(Self::from_linux(platform)),
            host => Err(
                Error::new(format!("real CMake for {platform} cannot run on {host}"))
                    .fix("add --golden-only to replay the goldens of that platform"),
            ),
        }
    }

    pub fn from_linux(platform: Platform) -> Self {
        let route = match platform {
            Platform::Linux => Route::Native,
            Platform::Macos => Route::DarwinTarget,
            Platform::Windows => Route::Wine,
        };
        Self::new(platform, route)
    }

    pub fn on(self, volume: Volume) -> Self {
        Self { volume, ..self }
    }

    /// The same on its host's default volume.
    pub fn usual(self) -> Self {
        Self::new(self.platform, self.route)
    }

    /// The system that CMake believes it is running on.
    pub fn host(self) -> Platform {
        if self.route == Route::DarwinTarget {
            Platform::Linux
        } else {
            self.platform
        }
    }
}

impl fmt::Display for Target {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self {
            platform,
            route,
            volume,
        } = self;
        match (route, *self == self.usual()) {
            (Route::Native, true) => platform.fmt(f),
            (Route::Native, false) => write!(f, "{platform} ({volume})"),
            (_, true) => write!(f, "{platform} ({route})"),
            (_, false) => write!(f, "{platform} ({route}, {volume})"),
        }
    }
}

/// As `canonicalize`, without the `\\?\` that Windows puts in front.
pub(crate) fn real_path(path: &Path) -> io::Result<PathBuf> {
    let real = path.canonicalize()?;
    let plain = real.to_str().map(plain_windows_path);
    Ok(plain.map_or(real, PathBuf::from))
}

/// The absolute path as the user's shell spells it: below `$PWD`, with its symlinks kept.
pub(crate) fn logical_path(path: &Path) -> io::Result<PathBuf> {
    let here = std::env::current_dir()?;
    let is_here = |it: &PathBuf| it.is_absolute() && real_path(it).is_ok_and(|it| it == here);
    let shell = std::env::var_os("PWD").map(PathBuf::from).filter(is_here);
    let logical = folded(&std::path::absolute(shell.unwrap_or(here).join(path))?);
    let real = real_path(path)?;
    // After a symlink, `..` may lead elsewhere.
    let is_same = real_path(&logical).is_ok_and(|it| it == real);
    Ok(if is_same { logical } else { real })
}

/// Takes `..` out of a path without asking the file system.
pub(crate) fn folded(path: &Path) -> PathBuf {
    let mut folded = PathBuf::new();
    for component in path.components() {
        if component != std::path::Component::ParentDir || !folded.pop() {
            folded.push(component);
        }
    }
    folded
}

/// A path with `/` between its names on every system.
pub(crate) fn slashed(path: &Path) -> String {
    let text = path.to_string_lossy();
    if cfg!(windows) {
        plain_windows_path(&text).replace('\\', "/")
    } else {
        crate::text::decode(path.as_os_str().as_encoded_bytes())
    }
}

/// CMake does not understand the verbatim form of a path, in which Windows reports network shares.
fn plain_windows_path(text: &str) -> String {
    match text.strip_prefix(r"\\?\UNC\") {
        Some(share) => format!(r"\\{share}"),
        None => text.strip_prefix(r"\\?\").unwrap_or(text).to_owned(),
    }
}

#[cfg(test)]
mod tests {
    #[rstest::rstest]
    #[case(r"\\?\UNC\server\share\p", r"\\server\share\p")]
    #[case(r"\\?\C:\p", r"C:\p")]
    #[case(r"\\server\share", r"\\server\share")]
    fn a_verbatim_path_becomes_a_plain_one(#[case] verbatim: &str, #[case] plain: &str) {
        assert_eq!(super::plain_windows_path(verbatim), plain);
    }
}
