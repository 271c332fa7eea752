//! Checks of where the headers lie: outside the prefix, out of the targets' reach, or nowhere.

use super::catalog::{Catalog, Include, include_directories};
use crate::consumer::inspector::Inspector;
use crate::consumer::lists::{Program, quoted};
use crate::consumer::paths::{self, Origins, plain_paths};
use crate::consumer::targets::Working;
use crate::consumer::witness::Witness;
use crate::consumer::{Check, Defect};
use crate::error::Result;
use crate::platform::slashed;
use crate::project::{Aspect, Place, quotable};
use std::path::Path;

const NO_COPY: &str = "another machine has no copy of this header";

/// Reports the headers that lead out of the prefix: up to `most` symlinks, and each include of an absolute path.
pub(super) fn check_paths(
    inspector: &mut Inspector<'_>,
    catalog: &Catalog,
    working: &Working<'_>,
    origins: &Origins,
    most: usize,
) -> Result<()> {
    let mut consumer = working.loaded.consumer();
    let symlinks = catalog.headers.keys().filter(|file| file.is_symlink());
    for file in symlinks.take(most) {
        let witness = |build: &Path| paths::witness(&consumer, None, file, &slashed(file), build);
        if let Some(defect) = origins.judge(inspector, file, "a consumer that includes it", witness)
        {
            inspector.report(defect)?;
        }
    }
    for (file, header) in &catalog.headers {
        let is_absolute =
            |it: &&Include<'_>| !it.is_conditional && Path::new(it.name).is_absolute();
        for &Include { name, line, .. } in header.includes().iter().filter(is_absolute) {
            consumer.after = format!(
                "file(STRINGS {} includes REGEX \"^ *# *include\")\n",
                quoted(file)
            );
            let witness =
                |build: &Path| paths::witness(&consumer, None, name.as_ref(), "${includes}", build);
            if let Some(defect) = origins.judge(inspector, name.as_ref(), &header.spelling, witness)
            {
                let place = Place {
                    file: slashed(file),
                    line,
                };
                inspector.report(
                    defect
                        .at(Some(place))
                        .cured_by("install that file, and include it by a relative path"),
                )?;
            }
        }
    }
    Ok(())
}

/// Reports a target whose include directories are all empty.
pub(super) fn check_directories(
    inspector: &mut Inspector<'_>,
    working: &Working<'_>,
) -> Result<()> {
    let is_bare = |directory: &Path| {
        let mut entries = walkdir::WalkDir::new(directory).into_iter().flatten();
        directory.is_dir() && entries.all(|entry| entry.depth() == 0 || entry.file_type().is_dir())
    };
    for target in &working.loaded.targets {
        let directories = Vec::from_iter(plain_paths(target.items(Aspect::Includes)));
        if let Some(directory) = directories
            .first()
            .filter(|_| directories.iter().all(|it| is_bare(it)))
        {
            let message = format!(
                "the include directory {} holds no header",
                slashed(directory)
            );
            let witness = Witness::new(&working.loaded.consumer(), None)
                .ending_with(&format!(
                    "file(GLOB_RECURSE headers {})\n",
                    quoted(&directory.join("*"))
                ))
                .stopping_if("NOT headers", &message);
            let cure = "install the headers, with install(DIRECTORY) or a FILE_SET";
            inspector.report(
                Defect::new(Check::NoHeaders, message)
                    .cured_by(cure)
                    .shown_by(witness),
            )?;
        }
    }
    Ok(())
}

/// Reports a package whose targets reach none of its headers, where this machine has another copy that hides that.
pub(super) fn check_reach(
    inspector: &mut Inspector<'_>,
    catalog: &Catalog,
    all: &[Working<'_>],
) -> Result<()> {
    let mut links = all
        .iter()
        .flat_map(|it| it.links.iter().map(move |link| (link, it.loaded)));
    let directories = links
        .clone()
        .flat_map(|((program, commands), loaded)| include_directories(program, commands, loaded));
    let directories = Vec::from_iter(directories);
    let Some(((program, _), loaded)) = links.next() else {
        return Ok(());
    };
    let is_reached = |file: &Path| {
        directories
            .iter()
            .chain(&loaded.implicit_includes)
            .any(|it| file.starts_with(it))
    };
    if catalog.headers.keys().any(|it| is_reached(it)) {
        return Ok(());
    }
    let copy = catalog.headers.values().find_map(|header| {
        let mut copies = loaded
            .implicit_includes
            .iter()
            .map(|it| it.join(&header.spelling));
        Some((&header.spelling, copies.find(|it| it.is_file())?))
    });
    let Some((header, copy)) = copy else {
        return Ok(());
    };
    // These directories come after a target's, and before the compiler's own.
    let another_machine = format!(
        "set(CMAKE_CXX_STANDARD_INCLUDE_DIRECTORIES \"${{CMAKE_BINARY_DIR}}/system\")\n\
         file(WRITE \"${{CMAKE_BINARY_DIR}}/system/{}\" \"#error {NO_COPY}\")\n",
        quotable(header)
    );
    let program = Program::including(header, program.uses.clone());
    let witness = Witness::new(&loaded.consumer(), Some(&program)).ending_with(&another_machine);
    let defect = Defect::new(
        Check::MainHeader,
        format!("{} does not reach the package's {header}", program.label()),
    )
    .because(format!(
        "the compiler takes this machine's other copy, {}",
        slashed(&copy)
    ))
    .cured_by("export the include directory, with $<INSTALL_INTERFACE:…> or INCLUDES DESTINATION");
    inspector.report(defect.shown_by(witness.printing(NO_COPY)))
}
