use std::ffi::OsStr;

use crate::session::query::{Call, Kind};
use crate::text::Text;

/// What to look for: one call of a find command.
///
/// ```
/// use cmfind::Query;
///
/// let qt = Query::package("Qt6").version("6.2").components(["Widgets"]);
/// let zlib = Query::library("z").arguments(["HINTS", "/opt/zlib/lib"]);
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Query {
    earlier: Vec<Call>,
    call: Call,
}

impl Query {
    pub(crate) fn new(kind: Kind, name: impl AsRef<OsStr>) -> Self {
        let call = Call {
            kind,
            name: Text::from_os(name),
            version: None,
            components: Vec::new(),
            rest: Vec::new(),
            targets: Vec::new(),
        };
        let earlier = Vec::new();
        Self { earlier, call }
    }

    pub(super) fn calls(&self) -> Vec<Call> {
        self.earlier.iter().chain([&self.call]).cloned().collect()
    }

    /// This lookup and then `next`, in one project. It is found if both are, and its
    /// [usage](crate::Answer::usage) is that of a program which uses both. The answer's path and
    /// version are the first one's.
    pub fn and(mut self, next: Self) -> Self {
        self.earlier.push(self.call);
        self.earlier.extend(next.earlier);
        self.call = next.call;
        self
    }

    /// `find_package`: a package, by its config file or a find module.
    pub fn package(name: impl AsRef<OsStr>) -> Self {
        Self::new(Kind::Package, name)
    }

    /// `find_library`: a library, by its name without prefix and suffix.
    pub fn library(name: impl AsRef<OsStr>) -> Self {
        Self::new(Kind::Library, name)
    }

    /// `find_file`: a header or other file.
    pub fn file(name: impl AsRef<OsStr>) -> Self {
        Self::new(Kind::File, name)
    }

    /// `find_path`: the directory that holds a file.
    pub fn path(name: impl AsRef<OsStr>) -> Self {
        Self::new(Kind::Path, name)
    }

    /// `find_program`: a program.
    pub fn program(name: impl AsRef<OsStr>) -> Self {
        Self::new(Kind::Program, name)
    }

    /// For a package: a version such as `9`, or a range such as `9...<11`.
    pub fn version(mut self, version: &str) -> Self {
        self.call.version = Some(Text::from_os(version));
        self
    }

    /// For a package: components that it must have.
    pub fn components(mut self, names: impl IntoIterator<Item = impl AsRef<OsStr>>) -> Self {
        self.call
            .components
            .extend(names.into_iter().map(Text::from_os));
        self
    }

    /// For a package: an imported target that [`Answer::usage`](crate::Answer::usage) is for.
    /// Call it again for more targets.
    pub fn target(mut self, name: &str) -> Self {
        self.call.targets.push(Text::from_os(name));
        self
    }

    /// More arguments for the command, as in CMake. They follow the name and the version.
    pub fn arguments(mut self, arguments: impl IntoIterator<Item = impl AsRef<OsStr>>) -> Self {
        self.call
            .rest
            .extend(arguments.into_iter().map(Text::from_os));
        self
    }
}
