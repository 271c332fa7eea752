//! Why a directory is part of a search.

use std::fmt;
use std::rc::Rc;

/// One of the numbered steps in the manuals of the find commands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Step {
    /// Before any step, `find_program` tries a name that is a path.
    Name,
    /// Before any step, `find_package` tries `<Pkg>_DIR`.
    KnownDirectory,
    Redirects,
    PackageRoot,
    CMakeVariable,
    CMakeEnvironment,
    Hints,
    SystemEnvironment,
    UserRegistry,
    SystemVariable,
    SystemRegistry,
    Paths,
}

impl Step {
    /// Whether its directories were named for this project, rather than for any.
    pub(crate) fn is_asked_for(self) -> bool {
        matches!(
            self,
            Self::PackageRoot | Self::CMakeVariable | Self::CMakeEnvironment | Self::Hints
        )
    }

    pub(crate) fn title(self) -> &'static str {
        match self {
            Self::Name => "the name as a path",
            Self::KnownDirectory => "the directory already known",
            Self::Redirects => "redirects",
            Self::PackageRoot => "package roots",
            Self::CMakeVariable => "CMake variables",
            Self::CMakeEnvironment => "CMake environment variables",
            Self::Hints => "hints",
            Self::SystemEnvironment => "system environment variables",
            Self::UserRegistry => "the user package registry",
            Self::SystemVariable => "platform variables",
            Self::SystemRegistry => "the system package registry",
            Self::Paths => "guesses",
        }
    }
}

/// A step, and what listed the directory in it. It displays as the latter.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Origin {
    pub(crate) step: Step,
    source: Rc<str>,
    root: Option<Rc<str>>,
}

impl Origin {
    /// `source` is a variable, a keyword or a registry entry.
    pub(crate) fn new(step: Step, source: &str) -> Self {
        Self {
            step,
            source: source.into(),
            root: None,
        }
    }

    pub(crate) fn environment(step: Step, name: &str) -> Self {
        Self::new(step, &["ENV{", name, "}"].concat())
    }

    pub(super) fn under_root(&self, root: &Rc<str>) -> Self {
        Self {
            root: Some(Rc::clone(root)),
            ..self.clone()
        }
    }
}

impl fmt::Display for Origin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.source)?;
        self.root
            .iter()
            .try_for_each(|root| write!(f, " under the root {root}"))
    }
}
