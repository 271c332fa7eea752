//! The rule list: the manuals' statements under stable ids.

use super::shorten;
use crate::case::Scope;
use crate::error::Result;
use crate::yaml::{Checked, Document, Kind, Node};
use indexmap::IndexMap;
use std::path::PathBuf;

#[derive(Debug, Default)]
pub(crate) struct Rules(pub IndexMap<String, Rule>);

#[derive(Debug)]
pub(crate) struct Rule {
    pub says: String,
    pub scope: Scope,
}

impl Rules {
    pub(super) fn load(files: &[PathBuf]) -> Result<Self> {
        let mut rules = Self::default();
        for file in files {
            Document::open(&shorten(file))?.read(|root| rules.read(root))?;
        }
        Ok(rules)
    }

    fn read(&mut self, root: &Node) -> Checked<()> {
        for (id, value) in root.entries()? {
            let rule = if let Kind::Map(_) = value.kind {
                let fields = value
                    .fields(&["says", "platforms", "releases"])
                    .map_err(|flaw| flaw.fix("quote a statement that holds a comma"))?;
                Rule {
                    says: fields.require("says")?.text()?.to_owned(),
                    scope: Scope::read(&fields)?,
                }
            } else {
                Rule {
                    says: value.text()?.to_owned(),
                    scope: Scope::default(),
                }
            };
            if self.0.insert(id.text()?.to_owned(), rule).is_some() {
                return Err(id.flaw(format!("another file has the rule `{}` too", id.text()?)));
            }
        }
        Ok(())
    }
}
