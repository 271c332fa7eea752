//! Replaces odd spellings, deep layouts and generated names with plain ones.

use super::Shrinker;
use crate::case::{Action, Command, Entry};
use crate::error::Result;
use crate::fuzz::lookup::is_result_variable;
use crate::plan::first_argument;

/// Odd spellings as they stand in a case's YAML, each with the plain one.
const SPELLINGS: [(&str, &str); 9] = [
    ("../root/", "$ROOT/"),
    ("/nowhere/..", ""),
    ("\\\\\\\\", "/"),
    ("\\\\", "/"),
    ("//", "/"),
    ("/./", "/"),
    ("with space", "space"),
    ("é€", "accent"),
    ("HINTS", "PATHS"),
];
/// What may follow a path in a case's YAML.
const PATH_ENDS: [char; 9] = [' ', '\n', '"', '\'', ')', ']', ',', ';', ':'];
/// More entries than this are a sign that the tree's shape matters.
const FEW_ENTRIES: usize = 8;

impl Shrinker<'_, '_> {
    pub(super) fn make_plain(&mut self) -> Result<()> {
        for (odd, plain) in SPELLINGS {
            self.replace(odd, plain)?;
        }
        for ending in ["/.", "/"] {
            for end in PATH_ENDS {
                self.replace(&format!("{ending}{end}"), &end.to_string())?;
            }
        }
        if self.best.setup.tree.len() <= FEW_ENTRIES {
            for index in 0..self.best.setup.tree.len() {
                while self.lift(index)? {}
            }
        }
        self.name_result()
    }

    fn replace(&mut self, old: &str, new: &str) -> Result<bool> {
        let text = self.best.to_yaml();
        // The title is not code.
        let (title, body) = text.split_once('\n').unwrap_or_default();
        self.attempt_text(format!("{title}\n{}", body.replace(old, new)))
    }

    /// Moves an entry nearer to the top of its prefix: alone, or with all that names its directory.
    fn lift(&mut self, index: usize) -> Result<bool> {
        let Some((path, entry)) = self.best.setup.tree.get_index(index) else {
            return Ok(false);
        };
        let (path, entry) = (path.clone(), entry.clone());
        let directory = match entry {
            Entry::Package(_) => path.as_str(),
            _ => path.rsplit_once('/').unwrap_or_default().0,
        };
        let parts: Vec<_> = directory.split('/').collect();
        for kept in 1..parts.len() {
            let (old, new) = (parts[..=kept].join("/"), parts[..kept].join("/"));
            for lifted in [
                path.replacen(directory, &new, 1),
                path.replacen(&old, &new, 1),
            ] {
                let is_free = !self.best.setup.tree.contains_key(&lifted);
                if is_free
                    && self.attempt(|case| drop(case.setup.tree.replace_index(index, lifted)))?
                {
                    return Ok(true);
                }
            }
            if self.replace(&old, &new)? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Generated lookups number their results, which a single one does not need.
    fn name_result(&mut self) -> Result<()> {
        let last = self.best.steps.last().and_then(|step| match &step.action {
            Action::Find(command, arguments) if *command != Command::Package => {
                Some(first_argument(arguments))
            }
            _ => None,
        });
        if let Some(name) = last
            .filter(|name| is_result_variable(name))
            .map(str::to_owned)
        {
            self.replace(&name, "ZED")?;
        }
        Ok(())
    }
}
