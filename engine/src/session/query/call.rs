//! What a lookup asks.

use crate::lang::Outcome;
use crate::text::Text;

/// Which find command a [`Call`] runs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Package,
    Library,
    File,
    Path,
    Program,
}

impl Kind {
    pub(crate) fn command(self) -> &'static str {
        match self {
            Self::Package => "find_package",
            Self::Library => "find_library",
            Self::File => "find_file",
            Self::Path => "find_path",
            Self::Program => "find_program",
        }
    }
}

/// One call of a find command.
#[derive(Clone, Debug)]
pub(crate) struct Call {
    pub(crate) kind: Kind,
    pub(crate) name: Text,
    pub(crate) version: Option<Text>,
    pub(crate) components: Vec<Text>,
    /// The arguments after the name and the version.
    pub(crate) rest: Vec<Text>,
    /// The targets whose flags are wanted.
    pub(crate) targets: Vec<Text>,
}

impl Call {
    /// The components, whichever way they were given. Keywords among them match no target.
    pub(super) fn all_components(&self) -> Vec<&str> {
        let starts_list =
            |word: &&str| matches!(*word, "COMPONENTS" | "OPTIONAL_COMPONENTS" | "REQUIRED");
        let listed = self
            .rest
            .iter()
            .map(Text::as_raw)
            .skip_while(|word| !starts_list(word));
        let ends_list = |word: &&str| {
            matches!(
                *word,
                "NAMES" | "CONFIGS" | "HINTS" | "PATHS" | "PATH_SUFFIXES"
            )
        };
        listed
            .take_while(|word| !ends_list(word))
            .chain(self.components.iter().map(Text::as_raw))
            .collect()
    }

    /// The command's arguments, without a result variable. `REQUIRED` is taken out, because an
    /// answer of "not found" must stay apart from an error.
    pub(super) fn words(&self) -> Outcome<Vec<String>> {
        let is_package = self.kind == Kind::Package;
        if !is_package
            && (self.version.is_some() || !self.components.is_empty() || !self.targets.is_empty())
        {
            return Err(format!(
                "{} takes no version, components or targets.",
                self.kind.command()
            )
            .into());
        }
        let mut words = vec![self.name.as_raw()];
        words.extend(self.version.as_ref().map(Text::as_raw));
        for word in self.rest.iter().map(Text::as_raw) {
            match word {
                "REQUIRED" if is_package => words.push("COMPONENTS"),
                "REQUIRED" => {}
                _ => words.push(word),
            }
        }
        if !self.components.is_empty() {
            words.push("COMPONENTS");
            words.extend(self.components.iter().map(Text::as_raw));
        }
        Ok(words.into_iter().map(str::to_owned).collect())
    }
}
