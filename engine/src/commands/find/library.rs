//! `find_library`.

use std::cmp::Reverse;

use super::library_names::{Affixes, LibraryName};
use super::lookup::{Found, Lookup, Rejection};
use crate::release::change;
use crate::search::{Place, Style, normalise_on_disk};

impl Lookup<'_> {
    pub(super) fn library(&mut self, places: &[Place], style: Style) -> Found {
        let names = &self.request.names;
        if style == Style::Apple {
            return self.first(names, places, |lookup, place, name| {
                lookup.framework(place, name)
            });
        }
        let affixes = Affixes::read(self.cx);
        let names: Vec<_> = names.iter().map(|name| affixes.complete(name)).collect();
        self.first(&names, places, |lookup, place, name| {
            match lookup.library_as_typed(place, name)? {
                None => lookup.completed_library(place, name),
                found => Ok(found),
            }
        })
    }

    fn framework(&mut self, place: &Place, name: &str) -> Found {
        let xcframework = self.cx.has(change::XCFRAMEWORKS).then_some(".xcframework");
        for extension in xcframework.into_iter().chain([".framework"]) {
            let directory = [&place.path, name, extension].concat();
            if !self.cx.files.is_dir(&directory) {
                self.reject(&place.origin, &directory, Rejection::Missing);
            } else if let Some(valid) = self.validated(place, &directory)? {
                return Ok(Some(self.accept(&place.origin, &valid)));
            }
        }
        Ok(None)
    }

    fn library_as_typed(&mut self, place: &Place, name: &LibraryName) -> Found {
        let Some(file_name) = name.as_typed else {
            return Ok(None);
        };
        let file = [&place.path, file_name].concat();
        if !self.cx.files.is_file(&file) {
            return Ok(self.reject(&place.origin, &file, Rejection::NoFile));
        }
        Ok(self
            .validated(place, &file)?
            .map(|valid| self.accept(&place.origin, &valid)))
    }

    /// Every match is validated, in the order of their names, before the best is chosen.
    /// See `find_library/validator-order`.
    fn completed_library(&mut self, place: &Place, name: &LibraryName) -> Found {
        let listing = self.cx.files.list(place.directory());
        let matches = listing
            .as_ref()
            .map(|listing| name.matches(listing))
            .unwrap_or_default();
        if matches.is_empty() {
            return Ok(self.reject(
                &place.origin,
                format_args!("{}{name}", place.path),
                Rejection::Missing,
            ));
        }
        let mut usable = Vec::new();
        for found in matches {
            let file = [&place.path, found.file_name].concat();
            let files = &self.cx.files;
            if !(files.is_file(&file)
                || !self.cx.has(change::LIBRARIES_MUST_EXIST) && !files.is_dir(&file))
            {
                self.reject(&place.origin, &file, Rejection::NoFile);
            } else if let Some(normalised) = self.validated(place, &file)? {
                let result = if self.cx.has(change::NORMALISED_ON_DISK) {
                    normalised
                } else {
                    file
                };
                usable.push(((found.rank, Reverse(found.version)), result));
            }
        }
        let best = usable.into_iter().min_by_key(|(preference, _)| *preference);
        Ok(best.map(|(_, result)| self.accept(&place.origin, &result)))
    }

    /// The normalised path, if the validator takes it.
    fn validated(&mut self, place: &Place, path: &str) -> Found {
        let normalised = normalise_on_disk(self.cx, path);
        Ok(self
            .validate(&place.origin, &normalised)?
            .then_some(normalised))
    }
}
