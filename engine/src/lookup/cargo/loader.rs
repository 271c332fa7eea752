//! What a program loads from outside the system's directories when it starts.

use std::path::{Path, PathBuf};

use super::Context;
use super::inputs::Input;
use super::library::{Contents, Dynamic, Library, file_name, real_path};
use super::stage::join;
use crate::elf;

impl Context<'_> {
    /// The libraries that `library` loads from its run path or from `directories`.
    pub(super) fn dependencies(&self, library: &Library, directories: &[PathBuf]) -> Vec<PathBuf> {
        let Contents::Elf(dynamic) = &library.contents else {
            return Vec::new();
        };
        if self.is_system(library.directory()) {
            return Vec::new();
        }
        let mut places = run_path(dynamic, library.directory());
        places.extend_from_slice(directories);
        places.push(library.directory().to_owned());
        places.retain(|place| place.has_root() && !self.is_system(place));
        let find = |name: &String| {
            (places.iter().map(|place| join(place, name))).find(|file| self.is_file(file))
        };
        dynamic.needed.iter().filter_map(find).collect()
    }

    /// The names under which a program may ask for `library`.
    pub(super) fn loaded_names(&self, library: &Library) -> Vec<String> {
        if let Contents::Elf(dynamic) = &library.contents {
            return [file_name(&library.path)]
                .into_iter()
                .chain(dynamic.soname.clone())
                .collect();
        }
        let directory = library.directory();
        let entries = self.host.read_dir(directory).unwrap_or_default();
        (entries
            .iter()
            .map(|entry| entry.name.to_string_lossy().into_owned()))
        .filter(|name| real_path(self.host, &join(directory, name)) == library.real_path)
        .collect()
    }
}

/// A shared library may use another without naming it. rustc links only those that are needed, and to lld
/// that means needed by an object file. This is such a file, if one is called for.
pub(super) fn anchor(inputs: &[Input]) -> Option<Vec<u8>> {
    let shared = Vec::from_iter(inputs.iter().filter_map(
        |input| match &input.library()?.contents {
            Contents::Elf(dynamic) => Some(dynamic),
            _ => None,
        },
    ));
    let symbols = Vec::from_iter(shared.iter().filter_map(|used| {
        let is_named = |user: &Dynamic| (used.soname.iter()).any(|name| user.needed.contains(name));
        (shared.iter().filter(|user| !is_named(user)))
            .flat_map(|user| &user.wanted)
            .find(|symbol| used.defined.contains(*symbol))
            .map(Vec::as_slice)
    }));
    let machine = shared.first()?.machine.filter(|_| !symbols.is_empty())?;
    Some(elf::anchor(machine, &symbols))
}

fn run_path(dynamic: &Dynamic, origin: &Path) -> Vec<PathBuf> {
    let origin = origin.to_string_lossy();
    (dynamic.run_path.iter())
        .map(|entry| {
            entry
                .replace("${ORIGIN}", &origin)
                .replace("$ORIGIN", &origin)
                .into()
        })
        .collect()
}
