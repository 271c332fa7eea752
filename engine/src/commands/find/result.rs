//! The result variable: whether it already holds an answer, and how a new one is stored.

use super::arguments::{Call, Kind, Request};
use crate::cache_help;
use crate::lang::{CacheType, Interpreter, Replace, value};
use crate::release::{change, policy};

/// Where a call's result goes.
pub(super) struct Destination<'a> {
    variable: &'a str,
    no_cache: bool,
    kind: CacheType,
    help: String,
}

impl<'a> Destination<'a> {
    pub(super) fn new(cx: &Interpreter, kind: Kind, call: &'a Call) -> Self {
        let (cache_type, help) = match kind {
            Kind::File => (CacheType::FilePath, cache_help::FILE),
            Kind::Path => (CacheType::Path, cache_help::FILE),
            Kind::Library => (CacheType::FilePath, cache_help::LIBRARY),
            Kind::Program => (CacheType::FilePath, cache_help::PROGRAM),
        };
        let help = call.doc.as_deref().unwrap_or(help).to_owned();
        let mut destination = Self {
            variable: &call.variable,
            no_cache: call.no_cache,
            kind: cache_type,
            help,
        };
        if let Some(entry) = cx.cache.get(&call.variable) {
            if !cx.has(change::RESULT_KEEPS_TYPE) {
                if cx.get(&call.variable).is_some_and(value::is_not_found) {
                    destination.help.clone_from(&entry.help);
                }
            } else if entry.kind != CacheType::Uninitialized {
                (destination.kind, destination.help) = (entry.kind, entry.help.clone());
            }
        }
        destination
    }

    /// The value that makes a search needless.
    pub(super) fn preset<'cx>(&self, cx: &'cx Interpreter) -> Option<&'cx str> {
        cx.get(self.variable)
            .filter(|preset| !value::is_not_found(preset))
    }

    /// Keeps the `preset` value, as a search would have left it. See `search/variable-and-entry`.
    pub(super) fn adopt(&self, cx: &mut Interpreter, preset: &str) {
        let is_untyped = cx
            .cache
            .get(self.variable)
            .is_some_and(|entry| entry.kind == CacheType::Uninitialized);
        let is_consistent = cx.is_new(policy::CONSISTENT_RESULTS);
        let value = is_consistent
            .then(|| existing_path(cx, preset))
            .flatten()
            .unwrap_or_else(|| preset.to_owned());
        if self.no_cache {
            cx.set(self.variable, value);
        } else if is_consistent && (is_untyped || value != preset) {
            cx.store_in_cache(self.variable, value.clone(), self.kind, &self.help);
            if !cx.is_new(policy::CACHE_KEEPS_VARIABLE) {
                cx.unset(self.variable);
            }
            self.update_variable(cx, value);
        } else if is_untyped {
            cx.define_in_cache(
                self.variable,
                String::new(),
                self.kind,
                &self.help,
                Replace::NotCommandLine,
            );
            self.update_variable(
                cx,
                cx.cache.value(self.variable).unwrap_or_default().to_owned(),
            );
        }
    }

    pub(super) fn store(&self, cx: &mut Interpreter, request: &Request, found: Option<String>) {
        let value = found.unwrap_or_else(|| format!("{}-NOTFOUND", self.variable));
        if self.no_cache {
            return cx.set(self.variable, value);
        }
        let replace = if cx.is_new(policy::CONSISTENT_RESULTS) {
            Replace::Any
        } else {
            Replace::NotCommandLine
        };
        let help = if self.help.is_empty() {
            let words = request.names.iter().chain(&request.short_paths);
            &cache_help::question(&words.map(String::as_str).collect::<Vec<_>>())
        } else {
            &self.help
        };
        cx.define_in_cache(self.variable, value.clone(), self.kind, help, replace);
        self.update_variable(cx, value);
    }

    /// A normal variable that outlived the cache entry's definition must not hide it.
    fn update_variable(&self, cx: &mut Interpreter, value: String) {
        if cx.variables.get(self.variable).is_some() {
            cx.set(self.variable, value);
        }
    }
}

/// `preset` as `cmake_path` would make it absolute and normal, if that exists.
/// See `search/relative-preset`.
fn existing_path(cx: &Interpreter, preset: &str) -> Option<String> {
    let absolute = cx.lexical_path(&cx.files.current_dir).join(preset);
    let normal = cx.lexical_path(&absolute).normal();
    let path = cx.lexical_path(&normal).generic();
    Some(path).filter(|path| !preset.is_empty() && cx.files.exists(path))
}
