//! `find_file` and `find_path`.

use super::arguments::Kind;
use super::lookup::{Lookup, Rejection};
use crate::path;
use crate::release::change;
use crate::search::{Place, Style, normalise_on_disk};
use crate::wildcard::Wildcard;

impl Lookup<'_> {
    pub(super) fn header(&mut self, places: &[Place], style: Style) -> Option<String> {
        let names = &self.request.names;
        if style == Style::Apple {
            let names: Vec<_> = names
                .iter()
                .map(|name| (name, self.scan_pattern(name)))
                .collect();
            return self.first(&names, places, |lookup, place, (name, pattern)| {
                let named = lookup.named_framework_header(place, name);
                named.or_else(|| lookup.scan_frameworks(place, name, pattern))
            });
        }
        self.first(names, places, |lookup, place, name| {
            lookup.header_at(place, &[&place.path, name.as_str()].concat(), &place.path)
        })
    }

    /// `find_file` answers with the `file`, and `find_path` with the `directory`.
    fn header_at(&mut self, place: &Place, file: &str, directory: &str) -> Option<String> {
        if !self.cx.files.exists(file) {
            return self.reject(&place.origin, file, Rejection::NoFile);
        }
        let result = if self.request.kind == Kind::File {
            file
        } else {
            directory
        };
        self.offer(&place.origin, result)
    }

    /// `A/b.h` as `A.framework/Headers/b.h`.
    fn named_framework_header(&mut self, place: &Place, name: &str) -> Option<String> {
        let (framework, header) = name.split_once('/')?;
        let framework = format!("{}{framework}.framework", place.path);
        self.header_at(place, &format!("{framework}/Headers/{header}"), &framework)
    }

    /// A wildcard for each level of `*.framework/Headers/<name>`.
    fn scan_pattern(&self, name: &str) -> Vec<Wildcard> {
        let levels = ["*.framework", "Headers"]
            .into_iter()
            .chain(name.split('/'));
        levels
            .filter(|level| !level.is_empty())
            .map(|level| Wildcard::new(level, self.cx.os()))
            .collect()
    }

    /// The validator is not asked here. See `framework/validator`.
    fn scan_frameworks(&self, place: &Place, name: &str, pattern: &[Wildcard]) -> Option<String> {
        let Some(file) = self.first_match(place.directory(), pattern) else {
            let tried = format_args!("{}*.framework/Headers/{name}", place.path);
            return self.reject(&place.origin, tried, Rejection::Missing);
        };
        let mut result = normalise_on_disk(self.cx, &file);
        if self.request.kind == Kind::Path {
            if self.cx.has(change::SCANNED_HEADER_BASE) {
                name.chars().for_each(|_| _ = result.pop());
            } else {
                result.truncate(path::parent(&result).len());
            }
        }
        Some(self.accept(&place.origin, &result))
    }

    fn first_match(&self, directory: &str, pattern: &[Wildcard]) -> Option<String> {
        let Some((level, deeper)) = pattern.split_first() else {
            return Some(directory.to_owned());
        };
        let listing = self.cx.files.list(directory)?;
        let mut matching = listing
            .entries()
            .iter()
            .filter(|entry| level.matches(&entry.name));
        matching.find_map(|entry| self.first_match(&path::join(directory, &entry.name), deeper))
    }
}
