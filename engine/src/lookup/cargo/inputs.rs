//! From a link line to the very files that the linker would take.

use std::path::{Path, PathBuf};

use super::Context;
use super::library::{Kind, Library, real_path};
use super::line::{Line, Mode, Source};
use super::stage::join;
use crate::session::query::Linker;

pub(super) enum What {
    Library(Library),
    /// For the linker to find among the system's libraries.
    Name(String),
    Framework(String),
}

pub(super) struct Input {
    pub(super) what: What,
    pub(super) mode: Mode,
    /// Whether the line has it more than once, as it does the members of a cycle.
    pub(super) is_repeated: bool,
}

impl Input {
    pub(super) fn library(&self) -> Option<&Library> {
        match &self.what {
            What::Library(library) => Some(library),
            What::Name(_) | What::Framework(_) => None,
        }
    }

    pub(super) fn is(&self, kind: Kind) -> bool {
        self.library().is_some_and(|library| library.kind == kind)
    }
}

impl Context<'_> {
    /// Each input once. Then come what the shared libraries load, which GNU ld wants to see, and
    /// the runtimes that a C compiler would not link by itself.
    pub(super) fn inputs(&self, line: &Line) -> Vec<Input> {
        let mut inputs = Vec::new();
        for (source, mode) in &line.inputs {
            let found = match source {
                Source::Name(name) => self.find(name, *mode, &line.directories),
                Source::File(_) | Source::Framework(_) => None,
            };
            self.add(
                &mut inputs,
                found.map_or(source.clone(), Source::File),
                *mode,
            );
        }
        let places = [
            &self.linking.run_path[..],
            &line.run_path,
            &line.dependency_directories,
            &line.directories,
        ]
        .concat();
        let mut next = 0;
        while let Some(input) = inputs.get(next) {
            let needed = input
                .library()
                .map(|library| self.dependencies(library, &places));
            for file in needed.unwrap_or_default() {
                self.add(&mut inputs, Source::File(file), Mode::default());
            }
            next += 1;
        }
        let needs_cxx = self.linking.has_cxx
            || (inputs.iter().filter_map(Input::library)).any(|library| library.needs_cxx_runtime);
        let runtimes = &self.linking.runtimes;
        for (is_wanted, names) in [
            (line.wants_open_mp, &runtimes.open_mp),
            (needs_cxx, &runtimes.cxx),
            (line.wants_threads, &runtimes.threads),
        ] {
            for name in names.iter().filter(|_| is_wanted) {
                self.add(&mut inputs, Source::Name(name.clone()), Mode::default());
            }
        }
        inputs
    }

    fn add(&self, inputs: &mut Vec<Input>, source: Source, mode: Mode) {
        let real = match &source {
            Source::File(file) => real_path(self.host, file),
            Source::Name(_) | Source::Framework(_) => PathBuf::new(),
        };
        let known = inputs
            .iter_mut()
            .find(|input| match (&input.what, &source) {
                (What::Library(library), Source::File(_)) => library.real_path == real,
                (What::Name(known), Source::Name(name))
                | (What::Framework(known), Source::Framework(name)) => known == name,
                _ => false,
            });
        if let Some(known) = known {
            known.mode.is_whole |= mode.is_whole;
            known.is_repeated = true;
            return;
        }
        inputs.push(Input {
            what: match source {
                Source::File(file) => What::Library(Library::read(self.host, &file)),
                Source::Name(name) => What::Name(name),
                Source::Framework(name) => What::Framework(name),
            },
            mode,
            is_repeated: false,
        });
    }

    /// The file that `-l<name>` means. An ordinary name is left to the linker unless one of the
    /// package's directories has it.
    fn find(&self, name: &str, mode: Mode, directories: &[PathBuf]) -> Option<PathBuf> {
        let is_ordinary = mode == Mode::default() && !name.starts_with(':');
        let system = (self.linking.system_directories.iter()).filter(|_| !is_ordinary);
        let names = self.file_names(name, mode.is_static);
        (directories.iter().chain(system)).find_map(|directory| self.first_in(directory, &names))
    }

    pub(super) fn first_in(&self, directory: &Path, names: &[String]) -> Option<PathBuf> {
        (names.iter().map(|name| join(directory, name))).find(|file| self.is_file(file))
    }

    /// What the linker tries in each directory for `-l<name>`.
    pub(super) fn file_names(&self, name: &str, is_static: bool) -> Vec<String> {
        let patterns: &[&str] = match self.linking.linker {
            _ if name.starts_with(':') => return vec![name[1..].to_owned()],
            Linker::Microsoft => &["*.lib"],
            _ if is_static => &["lib*.a"],
            Linker::Apple => &["lib*.tbd", "lib*.dylib", "lib*.a"],
            _ if self.linking.is_for_windows => &["lib*.dll.a", "*.dll.a", "lib*.a", "*.lib"],
            Linker::Gnu | Linker::Other => &["lib*.so", "lib*.a"],
        };
        patterns
            .iter()
            .map(|pattern| pattern.replace('*', name))
            .collect()
    }
}
