//! `find_file` and `find_path`.

use super::arguments::Kind;
use super::lookup::{Found, Lookup, Rejection};
use crate::host::Os;
use crate::path;
use crate::release::change;
use crate::search::{Place, Style, normalise_on_disk};

impl Lookup<'_> {
    pub(super) fn header(&mut self, places: &[Place], style: Style) -> Found {
        let names = &self.request.names;
        let mut file = String::new();
        self.first(names, places, |lookup, place, name| match style {
            Style::Apple => lookup.framework_header(place, name),
            Style::Plain => {
                file.clear();
                file.extend([&place.path, name].map(String::as_str));
                lookup.header_at(place, &file, &place.path)
            }
        })
    }

    /// `find_file` answers with the `file`, and `find_path` with the `directory`.
    fn header_at(&mut self, place: &Place, file: &str, directory: &str) -> Found {
        if !self.cx.files.exists(file) {
            return Ok(self.reject(&place.origin, file, Rejection::NoFile));
        }
        let result = if self.request.kind == Kind::File {
            file
        } else {
            directory
        };
        Ok(self
            .validate(&place.origin, result)?
            .then(|| self.accept(&place.origin, result)))
    }

    fn framework_header(&mut self, place: &Place, name: &str) -> Found {
        if let Some((framework, header)) = name
            .split_once('/')
            .filter(|(framework, _)| !framework.is_empty())
        {
            let framework = format!("{}{framework}.framework", place.path);
            if let Some(found) =
                self.header_at(place, &format!("{framework}/Headers/{header}"), &framework)?
            {
                return Ok(Some(found));
            }
        }
        self.scan_frameworks(place, name)
    }

    /// The validator is not asked here. See `framework/validator`.
    fn scan_frameworks(&mut self, place: &Place, name: &str) -> Found {
        let patterns = ["*.framework", "Headers"]
            .into_iter()
            .chain(name.split('/').filter(|part| !part.is_empty()));
        let matches = patterns.fold(vec![place.directory().to_owned()], |parents, pattern| {
            parents
                .iter()
                .flat_map(|parent| self.entries_matching(parent, pattern))
                .collect()
        });
        let Some(file) = matches.first() else {
            return Ok(self.reject(
                &place.origin,
                format_args!("{}*.framework/Headers/{name}", place.path),
                Rejection::Missing,
            ));
        };
        let file = normalise_on_disk(self.cx, file);
        let result = match self.request.kind {
            Kind::File => &file,
            _ if self.cx.has(change::SCANNED_HEADER_BASE) => file
                .char_indices()
                .nth_back(name.chars().count().wrapping_sub(1))
                .map_or(&*file, |(at, _)| &file[..at]),
            _ => path::parent(&file),
        };
        Ok(Some(self.accept(&place.origin, result)))
    }

    fn entries_matching(&self, directory: &str, pattern: &str) -> Vec<String> {
        let Some(listing) = self.cx.files.list(directory) else {
            return Vec::new();
        };
        let ignores_case = self.cx.paths().0 != Os::Linux;
        let matching = listing.entries().iter().filter(|entry| {
            let name = if ignores_case {
                &entry.name.to_ascii_lowercase()
            } else {
                &entry.name
            };
            match pattern.strip_prefix('*') {
                Some(end) => name.ends_with(end),
                None => self.cx.paths().same(name, pattern),
            }
        });
        matching
            .map(|entry| path::join(directory, &entry.name))
            .collect()
    }
}
