//! One lookup without a project: the library's front door, and the `cmfind package` family.

mod answer;
mod cargo;
mod error;
mod flaw;
mod query;
mod usage;

use std::ffi::OsStr;
use std::fmt;
use std::path::Path;
use std::sync::Arc;
use std::time::Duration;

use crate::diagnostic::Event;
use crate::explain::Focus;
use crate::files::Effects;
use crate::host::{Host, NativeHost};
use crate::release::Release;
use crate::session::query::Settings;
use crate::session::{Definition, Session};
use crate::text::Text;
pub use answer::{Answer, Target};
pub use error::{Error, ErrorKind};
pub use flaw::Flaw;
pub use query::Query;
pub use usage::{LinkItem, Usage};

/// A language whose compiler a lookup asks for the pointer size, the library architecture and
/// the results of compile checks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Language {
    /// C.
    C,
    /// C++.
    Cxx,
}

impl Language {
    fn name(self) -> &'static str {
        match self {
            Self::C => "C",
            Self::Cxx => "CXX",
        }
    }
}

/// The settings that lookups run with.
///
/// Each [`find`](Self::find) starts afresh, like the first call in a new project, and shares no
/// state with any other. It never changes the user's package registry.
#[derive(Clone)]
#[must_use]
pub struct Finder {
    session: Session,
    settings: Settings,
}

impl Default for Finder {
    fn default() -> Self {
        Self::with_session(Session {
            host: Arc::new(NativeHost),
            release: Release::default(),
            definitions: Vec::new(),
            cmake_root: None,
            time_limit: None,
            explains: None,
        })
    }
}

impl Finder {
    /// Searches this machine, for this machine, like the newest known CMake.
    pub fn new() -> Self {
        Self::default()
    }

    /// For a build script: searches for the target that cargo is building for.
    ///
    /// `CC`, `CXX`, `CMAKE_TOOLCHAIN_FILE`, `CMAKE_PREFIX_PATH` and `CMAKE_SYSROOT` are read from
    /// the environment in the spellings that the `cc` crate knows: `CC_<target>`, `TARGET_CC` or
    /// `HOST_CC`, then `CC`. The configuration is `Release`, whose C runtime Rust links. On
    /// Windows the target also chooses between the compilers and libraries of MSVC and of MinGW.
    pub fn for_cargo() -> Self {
        Self::default().following_cargo()
    }

    pub(crate) fn following_cargo(mut self) -> Self {
        self.settings.follows_cargo = true;
        self.configuration("Release")
    }

    pub(crate) fn with_session(session: Session) -> Self {
        Self {
            session,
            settings: Settings {
                languages: None,
                minimum: None,
                effects: Effects::Allowed,
                follows_cargo: false,
            },
        }
    }

    /// Searches `host` instead of this machine.
    pub fn host(mut self, host: Arc<dyn Host>) -> Self {
        self.session.host = host;
        self
    }

    /// Behaves like this CMake release.
    pub fn release(mut self, release: Release) -> Self {
        self.session.release = release;
        self
    }

    /// Takes the policies of a project whose `cmake_minimum_required` has this version or range.
    /// By default all of the release's policies are `NEW`.
    pub fn minimum(mut self, version: &str) -> Self {
        self.settings.minimum = Some(Text::from_os(version));
        self
    }

    /// Sets a cache entry, as `-D` does.
    pub fn define(mut self, name: &str, value: impl AsRef<OsStr>) -> Self {
        let definition = Definition::untyped(Text::from_os(name), Text::from_os(value));
        self.session.definitions.push(definition);
        self
    }

    /// Reads this toolchain file first.
    pub fn toolchain(self, file: impl AsRef<Path>) -> Self {
        self.define("CMAKE_TOOLCHAIN_FILE", file.as_ref())
    }

    /// The configuration, such as `Debug`, that [`Answer::usage`] is for.
    pub fn configuration(self, name: &str) -> Self {
        self.define("CMAKE_BUILD_TYPE", name)
    }

    /// Loads CMake's bundled modules from this installation: its `cmake` program, its prefix, or
    /// its data directory, such as `/usr/share/cmake-3.25`.
    pub fn cmake_root(mut self, directory: impl AsRef<Path>) -> Self {
        self.session.cmake_root = Some(Text::from_os(directory.as_ref()));
        self
    }

    /// Enables exactly these languages. By default C and C++ are enabled if they have a compiler.
    pub fn languages(mut self, languages: impl IntoIterator<Item = Language>) -> Self {
        self.settings.languages = Some(languages.into_iter().map(Language::name).collect());
        self
    }

    /// Makes it an error for a package's files to write a file or run a program.
    ///
    /// The toolchain file still may, and the compilers are still asked about themselves.
    pub fn read_only(mut self) -> Self {
        self.settings.effects = Effects::Refused;
        self
    }

    /// Records every place tried, for [`Answer::searches`] and [`Error::searches`].
    ///
    /// To learn what would change the answer, the call runs again with other policies and
    /// settings. Those runs write only to temporary directories, and start only those of a
    /// package's programs that the first run did not.
    pub fn explain(mut self) -> Self {
        self.session.explains = Some(Focus::All);
        self
    }

    /// Ends a lookup with an error once it has taken this long.
    pub fn time_limit(mut self, limit: Duration) -> Self {
        self.session.time_limit = Some(limit);
        self
    }

    /// Runs one lookup. Finding nothing is an [`Answer`].
    ///
    /// # Errors
    ///
    /// The query is malformed, or a toolchain file, package file or module reported an error.
    pub fn find(&self, query: &Query) -> Result<Answer, Error> {
        let (mut diagnostics, mut output) = (Vec::new(), Vec::new());
        let listener = |event| match event {
            Event::Diagnostic(diagnostic) => diagnostics.push(diagnostic),
            Event::Stdout(bytes) | Event::Stderr(bytes) => output.extend(bytes),
        };
        match self
            .session
            .look_up(&self.settings, &query.calls(), listener)
            .map_err(Error::host)?
        {
            (Some(found), searches) => Ok(Answer::new(
                &self.session.host,
                found,
                searches,
                diagnostics,
                &output,
            )),
            (None, searches) => Err(Error::failed(diagnostics, searches)),
        }
    }
}

impl fmt::Debug for Finder {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        (f.debug_struct("Finder"))
            .field("release", &self.session.release)
            .field("definitions", &self.session.definitions)
            .field("languages", &self.settings.languages)
            .finish_non_exhaustive()
    }
}
