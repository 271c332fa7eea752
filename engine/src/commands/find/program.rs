//! `find_program`.

use std::borrow::Cow;

use super::lookup::{Found, Lookup, Rejection};
use super::{bundle, program_path};
use crate::host::{Access, FileKind, Os};
use crate::lang::{Interpreter, PolicyState};
use crate::release::{change, policy};
use crate::search::{Origin, Place, Step, Style, normalise_on_disk};

/// The file names that a program's name stands for, in order.
pub(super) fn file_names(cx: &Interpreter, name: &str) -> Vec<String> {
    let extensions: &[&str] = if cx.paths().0 == Os::Windows {
        &[".com", ".exe"]
    } else {
        &[]
    };
    let lacking = extensions
        .iter()
        .filter(|extension| !name.ends_with(**extension));
    lacking
        .map(|extension| [name, extension].concat())
        .chain([name.to_owned()])
        .collect()
}

impl Lookup<'_> {
    pub(super) fn program(&mut self, places: &[Place], style: Style) -> Found {
        if style == Style::Apple {
            return self.bundled_program(places);
        }
        let working_directory = Place {
            path: String::new(),
            origin: Origin::new(Step::Name, "NAMES"),
        };
        let is_path = |name: &&String| {
            name.contains('/') || !self.cx.has(change::PROGRAMS_NOT_IN_WORKING_DIRECTORY)
        };
        let groups = self.request.name_groups(&self.request.names);
        let files_of = |names: &mut dyn Iterator<Item = &String>| {
            names.flat_map(|name| file_names(self.cx, name)).collect()
        };
        let groups: Vec<(Vec<String>, Vec<String>)> = groups
            .map(|group| {
                (
                    files_of(&mut group.iter().filter(is_path)),
                    files_of(&mut group.iter()),
                )
            })
            .collect();
        for (paths, files) in &groups {
            let direct = paths.iter().map(|path| (&working_directory, path));
            let in_places = places
                .iter()
                .flat_map(|place| files.iter().map(move |file| (place, file)));
            for (place, file) in direct.chain(in_places) {
                if let Some(found) = self.program_at(place, file)? {
                    return Ok(Some(found));
                }
            }
        }
        Ok(None)
    }

    fn program_at(&mut self, place: &Place, file_name: &str) -> Found {
        let file = program_path::to_try(self.cx, &place.path, file_name);
        if let Some(rejection) = self.why_no_program(&file) {
            return Ok(self.reject(&place.origin, &file, rejection));
        }
        let cx = &*self.cx;
        let is_normalised_late = cx.has(change::NORMALISED_ON_DISK)
            || !cx.has(change::PROGRAMS_NOT_IN_WORKING_DIRECTORY);
        let result = if is_normalised_late {
            Cow::Owned(normalise_on_disk(cx, &file))
        } else {
            Cow::Borrowed(&*file)
        };
        Ok(self
            .validate(&place.origin, &result)?
            .then(|| self.accept(&place.origin, &result)))
    }

    fn why_no_program(&self, file: &str) -> Option<Rejection> {
        if self.cx.files.kind(file) != Some(FileKind::File) {
            return Some(Rejection::NoFile);
        }
        let is_readable = self.cx.files.exists(file);
        let is_executable =
            self.cx.paths().0 == Os::Windows || self.cx.files.allows(file, Access::Execute);
        match self.cx.policy(policy::PROGRAMS_ARE_EXECUTABLE) {
            PolicyState::New => return (!is_executable).then_some(Rejection::NotExecutable),
            PolicyState::Unset if is_readable != is_executable => {
                let problem = if is_readable {
                    "is taken though it cannot be run"
                } else {
                    "is skipped though it can be run"
                };
                self.cx.warn_unset_policy(
                    policy::PROGRAMS_ARE_EXECUTABLE,
                    &format!("\"{file}\" {problem}."),
                );
            }
            _ => {}
        }
        (!is_readable).then_some(Rejection::NoFile)
    }

    /// Bundles are tried a name at a time and are not validated. Only a Mac can look inside one.
    fn bundled_program(&mut self, places: &[Place]) -> Found {
        if self.cx.paths().0 != Os::MacOs {
            return Ok(None);
        }
        for name in &self.request.names {
            for place in places {
                let app = format!("{}{name}.app", place.path);
                match bundle::executable(self.cx, &app) {
                    Some(program) => {
                        return Ok(Some(
                            self.accept(&place.origin, &normalise_on_disk(self.cx, &program)),
                        ));
                    }
                    None => self.reject(&place.origin, &app, Rejection::Missing),
                };
            }
        }
        Ok(None)
    }
}
