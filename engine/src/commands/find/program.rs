//! `find_program`.

use super::lookup::{Lookup, Rejection};
use super::{bundle, program_path};
use crate::host::{Access, FileKind};
use crate::lang::{Interpreter, PolicyState};
use crate::os::Os;
use crate::release::{change, policy};
use crate::search::{Origin, Place, Step, Style, normalise_on_disk};

/// The file names that a program's name stands for, in order.
pub(super) fn file_names(cx: &Interpreter, name: &str) -> Vec<String> {
    let extensions: &[&str] = match cx.os() {
        Os::Windows => &[".com", ".exe"],
        _ => &[],
    };
    let lacking = extensions.iter().filter(|end| !name.ends_with(**end));
    let completed = lacking.map(|extension| [name, extension].concat());
    completed.chain([name.to_owned()]).collect()
}

impl Lookup<'_> {
    pub(super) fn program(&mut self, places: &[Place], style: Style) -> Option<String> {
        if style == Style::Apple {
            return self.bundled_program(places);
        }
        let mut groups = self.request.name_groups(&self.request.names);
        groups.find_map(|names| {
            let files: Vec<_> = names
                .iter()
                .flat_map(|name| file_names(self.cx, name))
                .collect();
            self.program_as_path(&files).or_else(|| {
                places
                    .iter()
                    .find_map(|place| files.iter().find_map(|file| self.program_at(place, file)))
            })
        })
    }

    /// Tries the names that are paths from the working directory.
    fn program_as_path(&mut self, files: &[String]) -> Option<String> {
        let here = Place::new(String::new(), Origin::new(Step::Name, "NAMES"));
        let needs_slash = self.cx.has(change::PROGRAMS_NOT_IN_WORKING_DIRECTORY);
        let mut paths = files
            .iter()
            .filter(|file| file.contains('/') || !needs_slash);
        paths.find_map(|path| self.program_at(&here, path))
    }

    fn program_at(&mut self, place: &Place, file_name: &str) -> Option<String> {
        let mut file = program_path::to_try(self.cx, &place.path, file_name);
        if let Some(rejection) = self.why_no_program(&file) {
            return self.reject(&place.origin, &file, rejection);
        }
        if self.cx.has(change::NORMALISED_ON_DISK)
            || !self.cx.has(change::PROGRAMS_NOT_IN_WORKING_DIRECTORY)
        {
            file = normalise_on_disk(self.cx, &file);
        }
        self.offer(&place.origin, &file)
    }

    fn why_no_program(&self, file: &str) -> Option<Rejection> {
        let (cx, policy) = (&*self.cx, policy::PROGRAMS_ARE_EXECUTABLE);
        if cx.files.kind(file) != Some(FileKind::File) {
            return Some(Rejection::NoFile);
        }
        let is_readable = cx.files.exists(file);
        let is_executable = cx.os() == Os::Windows || cx.files.allows(file, Access::Execute);
        match cx.policy(policy) {
            PolicyState::New => return (!is_executable).then_some(Rejection::NotExecutable),
            PolicyState::Unset if is_readable != is_executable => {
                let consequence =
                    format!("\"{file}\" is judged by whether it can be read, not run.");
                cx.warn_unset_policy(policy, &consequence);
            }
            _ => {}
        }
        (!is_readable).then_some(Rejection::NoFile)
    }

    /// Bundles are tried a name at a time and are not validated. Only a Mac can look inside one.
    fn bundled_program(&self, places: &[Place]) -> Option<String> {
        if self.cx.os() != Os::MacOs {
            return None;
        }
        let mut names = self.request.names.iter();
        names.find_map(|name| self.bundle_named(name, places))
    }

    /// The first thing of that name decides, even if it holds no program. See `framework/bundle-first-only`.
    fn bundle_named(&self, name: &str, places: &[Place]) -> Option<String> {
        for place in places {
            let app = format!("{}{name}.app", place.path);
            if let Some(program) = bundle::executable(self.cx, &app) {
                let program = self
                    .cx
                    .paths()
                    .collapse(&program, &self.cx.files.current_dir);
                return Some(self.accept(&place.origin, &program));
            } else if self.cx.files.exists(&app) {
                return self.reject(&place.origin, &app, Rejection::EmptyBundle);
            }
            self.reject(&place.origin, &app, Rejection::Missing);
        }
        None
    }
}
