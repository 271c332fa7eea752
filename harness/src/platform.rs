//! The platforms that a case can be judged for, and the ways to reach one from this machine.

use crate::error::{Error, Result};
use std::fmt;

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

impl Platform {
    pub fn host() -> Self {
        match std::env::consts::OS {
            "windows" => Self::Windows,
            "macos" => Self::Macos,
            _ => Self::Linux,
        }
    }

    /// What separates the entries of `PATH`.
    pub fn list_separator(self) -> &'static str {
        if self == Self::Windows { ";" } else { ":" }
    }
}

/// A platform, and the way that it is reached.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Target {
    pub platform: Platform,
    pub route: Route,
}

impl Target {
    /// How this machine runs real CMake for `platform`.
    pub fn live(platform: Platform) -> Result<Self> {
        match Platform::host() {
            host if host == platform => Ok(Self {
                platform,
                route: Route::Native,
            }),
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
        Self { platform, route }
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
        match self.route {
            Route::Native => self.platform.fmt(f),
            route => write!(f, "{} ({route})", self.platform),
        }
    }
}
