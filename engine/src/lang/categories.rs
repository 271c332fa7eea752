//! The categories of warnings, and what is done with each.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Category {
    Author,
    Deprecated,
    Experimental,
    Policy,
    Strict,
    InstallAbsoluteDestination,
    NonTargetDirective,
    Uninitialized,
    UnusedCli,
}

/// In order of severity.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Action {
    Ignore,
    Warn,
    SendError,
    FatalError,
}

/// Each category with its name, its parent and its first action, in the enum's order.
const CATEGORIES: [(Category, &str, Option<Category>, Action); 9] = [
    (Category::Author, "CMD_AUTHOR", None, Action::Warn),
    (
        Category::Deprecated,
        "CMD_DEPRECATED",
        Some(Category::Author),
        Action::Warn,
    ),
    (
        Category::Experimental,
        "CMD_EXPERIMENTAL",
        Some(Category::Author),
        Action::Warn,
    ),
    (
        Category::Policy,
        "CMD_POLICY",
        Some(Category::Author),
        Action::Warn,
    ),
    (
        Category::Strict,
        "CMD_STRICT",
        Some(Category::Author),
        Action::Ignore,
    ),
    (
        Category::InstallAbsoluteDestination,
        "CMD_INSTALL_ABSOLUTE_DESTINATION",
        Some(Category::Strict),
        Action::Ignore,
    ),
    (
        Category::NonTargetDirective,
        "CMD_NON_TARGET_DIRECTIVE",
        Some(Category::Strict),
        Action::Ignore,
    ),
    (
        Category::Uninitialized,
        "CMD_UNINITIALIZED",
        None,
        Action::Ignore,
    ),
    (Category::UnusedCli, "CMD_UNUSED_CLI", None, Action::Warn),
];

/// The action of each category, indexed by the category.
pub(crate) type Actions = [Action; CATEGORIES.len()];

pub(super) fn initial_actions() -> Actions {
    CATEGORIES.map(|(.., action)| action)
}

impl Category {
    pub(crate) fn parse(name: &str) -> Option<Self> {
        CATEGORIES
            .iter()
            .find_map(|&(category, known, ..)| (known == name).then_some(category))
    }

    pub(super) fn all() -> impl Iterator<Item = Self> {
        CATEGORIES.iter().map(|(category, ..)| *category)
    }

    pub(super) fn name(self) -> &'static str {
        let (_, name, ..) = CATEGORIES[self as usize];
        name
    }

    /// The word in a diagnostic's heading.
    pub(super) fn label(self) -> String {
        self.name()
            .trim_start_matches("CMD_")
            .to_ascii_lowercase()
            .replace('_', "-")
    }

    /// This category and all below it.
    pub(crate) fn family(self) -> impl Iterator<Item = Self> {
        let lineage = |start| {
            std::iter::successors(Some(start), |child: &Self| {
                let (_, _, parent, _) = CATEGORIES[*child as usize];
                parent
            })
        };
        Self::all().filter(move |member| lineage(*member).any(|above| above == self))
    }
}

impl Action {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Ignore => "IGNORE",
            Self::Warn => "WARN",
            Self::SendError => "SEND_ERROR",
            Self::FatalError => "FATAL_ERROR",
        }
    }

    pub(crate) fn parse(name: &str) -> Option<Self> {
        [Self::Ignore, Self::Warn, Self::SendError, Self::FatalError]
            .into_iter()
            .find(|action| action.name() == name)
    }
}
