//! What a find command answered, as far as a person would call it another answer.

use std::collections::BTreeMap;

use crate::explain::Cause;
use crate::lang::{Interpreter, value};
use crate::package;

/// The endings of a package's variables that say what was found, the most telling first.
#[rustfmt::skip]
const RESULTS: [&str; 7] = [
    "_CONFIG", "_EXECUTABLE", "_LIBRARIES", "_LIBRARY", "_LIBRARY_RELEASE", "_INCLUDE_DIRS", "_INCLUDE_DIR",
];

/// What a call's first argument names.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::commands) enum Sought {
    Package,
    Variable,
}

pub(super) enum Answer {
    Error,
    NotFound,
    Path(String),
    Package {
        version: Option<String>,
        config: Option<String>,
        /// By how telling they are, and then by name.
        files: BTreeMap<(usize, String), String>,
    },
}

impl Answer {
    pub(super) fn read(cx: &Interpreter, sought: Sought, name: &str, has_error: bool) -> Self {
        let set = |name: &str| {
            cx.peek(name)
                .filter(|value| !value::is_off(value))
                .map(str::to_owned)
        };
        match sought {
            _ if has_error => Self::Error,
            Sought::Variable => set(name).map_or(Self::NotFound, Self::Path),
            Sought::Package if package::is_found(cx, name) => Self::Package {
                version: package::found_version(cx, name).map(str::to_owned),
                config: set(&format!("{name}_CONFIG")),
                files: files(cx, name),
            },
            Sought::Package => Self::NotFound,
        }
    }

    pub(super) fn is_found(&self) -> bool {
        !matches!(self, Self::Error | Self::NotFound)
    }

    pub(super) fn differs_from(&self, real: &Self) -> bool {
        self.difference(real).is_some()
    }

    /// `None` if it is of no use to know.
    pub(super) fn told_against(&self, real: &Self, cause: Cause) -> Option<String> {
        let is_of_use = match (self, cause) {
            (Self::Error, _) => false,
            (Self::NotFound, Cause::Setting) => matches!(real, Self::Error),
            _ => true,
        };
        self.difference(real).filter(|_| is_of_use)
    }

    fn difference(&self, real: &Self) -> Option<String> {
        let (version, config, files) = match (self, real) {
            (Self::Error, Self::Error) | (Self::NotFound, Self::NotFound) => return None,
            (Self::Path(ours), Self::Path(theirs)) if ours == theirs => return None,
            (Self::Error, _) => return Some("an error".to_owned()),
            (Self::NotFound, Self::Error) => return Some("not found, but no error".to_owned()),
            (Self::NotFound, _) => return Some("not found".to_owned()),
            (Self::Path(path), _) => return Some(format!("found {path}")),
            (
                Self::Package {
                    version,
                    config,
                    files,
                },
                _,
            ) => (version, config, files),
        };
        let show = |((_, name), value): (&(usize, String), &String)| format!("{name} = {value}");
        let detail = match real {
            Self::Package {
                version: real_version,
                config: real_config,
                files: real_files,
            } => {
                let mut changed = (files.iter())
                    .filter(|(key, value)| real_files.get(*key).is_some_and(|real| real != *value));
                let detail = config
                    .clone()
                    .filter(|_| config != real_config)
                    .or(changed.next().map(show));
                if detail.is_none() && version == real_version && config == real_config {
                    return None;
                }
                detail.or_else(|| files.iter().next().map(show))
            }
            _ => config.clone().or_else(|| files.iter().next().map(show)),
        };
        let parts: Vec<String> = version.clone().into_iter().chain(detail).collect();
        Some(
            format!("found {}", parts.join(", "))
                .trim_ascii_end()
                .to_owned(),
        )
    }
}

/// The package's own result variables, and the libraries and headers in the cache.
fn files(cx: &Interpreter, package: &str) -> BTreeMap<(usize, String), String> {
    let cached = cx
        .cache
        .sorted()
        .into_iter()
        .map(|(name, entry)| (name, entry.value.as_str()));
    let prefix = package.to_ascii_uppercase();
    let mut files = BTreeMap::new();
    for (name, value) in cached.chain(cx.variables.visible()) {
        let upper = name.to_ascii_uppercase();
        let Some(rank) = RESULTS.iter().position(|ending| upper.ends_with(ending)) else {
            continue;
        };
        let rank = match upper.strip_prefix(&prefix) {
            Some(rest) if rest == RESULTS[rank] => rank,
            Some(_) => RESULTS.len() + rank,
            None if cx.cache.get(name).is_some_and(|entry| entry.kind.is_path()) => {
                2 * RESULTS.len() + rank
            }
            None => continue,
        };
        if !value::is_off(value) && !value.starts_with(&cx.directory().binary) {
            files.insert((rank, name.to_owned()), value.to_owned());
        }
    }
    files
}
