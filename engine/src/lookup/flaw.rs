use std::fmt;

use crate::targets::{self, Missing};
use crate::text::Text;

/// Something that an imported target names, and that is not there.
///
/// CMake finds such a package all the same; a build that uses the target fails.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Flaw {
    /// Such as `fmt::fmt`.
    pub target: String,
    /// Such as `IMPORTED_LOCATION`, without a configuration.
    pub property: String,
    /// What kind of thing is missing.
    pub missing: Missing,
    /// The path or the target's name; `None` if the property is not set at all.
    pub name: Option<String>,
    /// Whether the target is one of those chosen for [`Answer::usage`](crate::Answer::usage), or a dependency of one.
    pub is_used: bool,
}

impl Flaw {
    pub(super) fn new(flaw: &targets::Flaw<Text>) -> Self {
        Self {
            target: flaw.target.to_unicode(),
            property: flaw.property.to_owned(),
            missing: flaw.missing,
            is_used: flaw.is_used,
            name: flaw.name.as_ref().map(Text::to_unicode),
        }
    }
}

impl fmt::Display for Missing {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::File => "file",
            Self::Directory => "directory",
            Self::Target => "target",
        })
    }
}

impl fmt::Display for Flaw {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (target, property, missing) = (&self.target, &self.property, self.missing);
        match &self.name {
            Some(name) => write!(
                f,
                "{target} names a missing {missing} in {property}: {name}"
            ),
            None => write!(f, "{target} has no {property} for this configuration"),
        }
    }
}
