//! `find_library`.

use std::cmp::Reverse;

use super::library_names::{Affixes, LibraryName};
use super::lookup::{Lookup, Rejection};
use crate::release::change;
use crate::search::{Place, Style, normalise_on_disk};

impl Lookup<'_> {
    pub(super) fn library(&mut self, places: &[Place], style: Style) -> Option<String> {
        let names = &self.request.names;
        if style == Style::Apple {
            return self.first(names, places, |lookup, place, name| {
                lookup.framework(place, name)
            });
        }
        let affixes = Affixes::read(self.cx);
        let names: Vec<_> = names.iter().map(|name| affixes.complete(name)).collect();
        self.first(&names, places, |lookup, place, name| {
            let as_typed = lookup.library_as_typed(place, name);
            as_typed.or_else(|| lookup.completed_library(place, name))
        })
    }

    fn framework(&mut self, place: &Place, name: &str) -> Option<String> {
        let xcframework = self.cx.has(change::XCFRAMEWORKS).then_some(".xcframework");
        let mut extensions = xcframework.into_iter().chain([".framework"]);
        extensions.find_map(|extension| {
            let directory = [&place.path, name, extension].concat();
            if !self.cx.files.is_dir(&directory) {
                return self.reject(&place.origin, &directory, Rejection::Missing);
            }
            self.offer(&place.origin, &normalise_on_disk(self.cx, &directory))
        })
    }

    fn library_as_typed(&mut self, place: &Place, name: &LibraryName) -> Option<String> {
        let file = [&place.path, name.as_typed?].concat();
        if !self.cx.files.is_file(&file) {
            return self.reject(&place.origin, &file, Rejection::NoFile);
        }
        self.offer(&place.origin, &normalise_on_disk(self.cx, &file))
    }

    /// Every match is validated, in the order of their names, before the best is chosen.
    /// See `find_library/validator-order`.
    fn completed_library(&mut self, place: &Place, name: &LibraryName) -> Option<String> {
        // Only the listing takes a backslash for a slash. See `found/suffix-with-backslash`.
        let listing = self.cx.files.list(&place.directory().replace('\\', "/"));
        let matches = (listing.as_deref()).map_or(Vec::new(), |all| name.matches(all));
        if matches.is_empty() {
            let tried = format_args!("{}{name}", place.path);
            return self.reject(&place.origin, tried, Rejection::Missing);
        }
        let usable = matches.into_iter().filter_map(|found| {
            let result = self.usable_library(place, found.file_name)?;
            Some(((found.rank, Reverse(found.version)), result))
        });
        let (_, best) = usable.min_by_key(|(preference, _)| *preference)?;
        Some(self.accept(&place.origin, &best))
    }

    fn usable_library(&mut self, place: &Place, file_name: &str) -> Option<String> {
        let file = [&place.path, file_name].concat();
        let is_library = match self.cx.has(change::LIBRARIES_MUST_EXIST) {
            true => self.cx.files.is_file(&file),
            false => !self.cx.files.is_dir(&file),
        };
        if !is_library {
            return self.reject(&place.origin, &file, Rejection::NoFile);
        }
        let normalised = normalise_on_disk(self.cx, &file);
        let is_valid = self.validate(&place.origin, &normalised);
        is_valid.then(|| {
            if self.cx.has(change::NORMALISED_ON_DISK) {
                normalised
            } else {
                file
            }
        })
    }
}
