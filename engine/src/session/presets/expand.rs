//! The macros in a preset's text, such as `${sourceDir}` and `$env{HOME}`.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;

use super::Read;
use super::preset::Preset;
use crate::json::Value;
use crate::lang::Interpreter;
use crate::{path, text};

const MAX_NESTING: usize = 200;

pub(super) struct Expander<'a> {
    cx: &'a Interpreter,
    source: &'a str,
    file: &'a str,
    version: u32,
    preset: Option<&'a Preset>,
    /// The preset's environment variables, with `None` while one is being expanded.
    expanded: RefCell<BTreeMap<String, Option<String>>>,
    /// Whether a `$vendor{}` macro was met.
    pub(super) needs_ide: Cell<bool>,
}

impl<'a> Expander<'a> {
    pub(super) fn for_file(
        cx: &'a Interpreter,
        source: &'a str,
        file: &'a str,
        version: u32,
    ) -> Self {
        Self {
            cx,
            source,
            file,
            version,
            preset: None,
            expanded: RefCell::default(),
            needs_ide: Cell::new(false),
        }
    }

    pub(super) fn for_preset(cx: &'a Interpreter, source: &'a str, preset: &'a Preset) -> Self {
        Self {
            preset: Some(preset),
            ..Self::for_file(cx, source, &preset.file, preset.version)
        }
    }

    pub(super) fn expand(&self, mut rest: &str) -> Read<String> {
        let mut result = String::new();
        while let Some((before, after)) = rest.split_once('$') {
            result += before;
            let opening = (after.split_once('{'))
                .filter(|(space, _)| matches!(*space, "" | "env" | "penv" | "vendor"));
            let Some((space, inside)) = opening else {
                // The next character cannot start a macro either.
                let taken = usize::from(after.starts_with('$'));
                result.extend(["$", &after[..taken]]);
                rest = &after[taken..];
                continue;
            };
            let (name, after) = (inside.split_once('}'))
                .ok_or_else(|| format!("\"${space}{{{inside}\" has no closing brace"))?;
            result += &self.value(space, name)?;
            if result.len() > text::MAX_LENGTH {
                return Err(format!("a value grows past {} MiB", text::MAX_LENGTH >> 20));
            }
            rest = after;
        }
        Ok(result + rest)
    }

    fn value(&self, space: &str, name: &str) -> Read<String> {
        let value = match (space, name, self.preset) {
            ("env" | "penv", "", _) => return Err(format!("${space}{{}} needs a name")),
            ("env", ..) => return self.environment(name),
            ("penv", ..) => self.cx.environment.get(name).unwrap_or_default(),
            ("vendor", ..) => {
                self.needs_ide.set(true);
                return Err(format!("only an IDE knows $vendor{{{name}}}"));
            }
            (_, "sourceDir", _) => self.source,
            (_, "sourceParentDir", _) => path::parent(self.source),
            (_, "sourceDirName", _) => path::file_name(self.source),
            (_, "dollar", _) => "$",
            (_, "presetName", Some(preset)) => &preset.name,
            (_, "generator", Some(preset)) => preset.text("generator").unwrap_or_default(),
            (_, "hostSystemName", _) if self.version >= 3 => {
                return Ok(self.cx.files.machine().system);
            }
            (_, "fileDir", _) if self.version >= 4 => path::parent(self.file),
            (_, "pathListSep", _) if self.version >= 5 => {
                return Ok(self.cx.paths().list_separator().to_string());
            }
            (_, "configurePresetName", Some(preset)) if self.version >= 13 => &preset.name,
            _ => {
                return Err(format!(
                    "version {} has no macro ${{{name}}} here",
                    self.version
                ));
            }
        };
        Ok(value.to_owned())
    }

    /// The preset's own variable, else the one that the run was started with.
    pub(super) fn environment(&self, name: &str) -> Read<String> {
        let mut own = (self.preset.iter()).flat_map(|preset| preset.members("environment"));
        let text = match own.find(|(key, _)| *key == name) {
            Some((_, Value::String(text))) => text,
            _ => return self.value("penv", name),
        };
        let known = self.expanded.borrow().get(name).cloned();
        if let Some(value) = known {
            return value.ok_or_else(|| {
                format!("$env{{{name}}} refers to itself; $penv gives the old value")
            });
        }
        if self
            .expanded
            .borrow()
            .values()
            .filter(|value| value.is_none())
            .count()
            > MAX_NESTING
        {
            return Err(format!("$env macros nest more than {MAX_NESTING} deep"));
        }
        self.expanded.borrow_mut().insert(name.to_owned(), None);
        let value = self.expand(text)?;
        (self.expanded.borrow_mut()).insert(name.to_owned(), Some(value.clone()));
        Ok(value)
    }
}
