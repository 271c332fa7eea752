//! A case's tree as changes to a sandbox.

use super::layout::{BUILD, HOME, Names, ROOT, SOURCE, TEMP};
use super::{Change, Setting, lists};
use crate::case::{Case, Compatibility, Entry, Package, Setup, fixture_path};
use crate::error::{Error, IoContext, Result};

pub(super) const TOOLCHAIN: &str = "source/toolchain.cmake";

/// What every sandbox starts with.
pub(super) fn skeleton(case: &Case, setting: &Setting, names: &Names<'_>) -> Vec<Change> {
    let mut changes: Vec<_> = [ROOT, SOURCE, BUILD, HOME, TEMP]
        .map(|name| Change::Directory(name.to_owned()))
        .into();
    changes.push(Change::text(
        format!("{SOURCE}/{}", lists::HELPERS),
        lists::helpers(case, setting, names.layout),
    ));
    changes.extend(
        case.toolchain
            .iter()
            .map(|text| Change::text(TOOLCHAIN.to_owned(), names.expand(text))),
    );
    changes
}

pub(super) fn plant(setup: &Setup, names: &Names<'_>, changes: &mut Vec<Change>) -> Result<()> {
    for key in &setup.remove {
        changes.push(Change::Remove(path_of(key, names)?));
    }
    // Links go first, since other paths may lead through them.
    let (links, others): (Vec<_>, Vec<_>) = setup
        .tree
        .iter()
        .partition(|(_, entry)| matches!(entry, Entry::Link(_)));
    for (key, entry) in links.into_iter().chain(others) {
        let path = path_of(key, names)?;
        let is_program = key
            .rsplit('/')
            .next()
            .is_some_and(|name| name.contains("$EXE("));
        let file = |path, content, executable: Option<bool>| Change::File {
            path,
            content,
            executable: executable.unwrap_or(is_program),
        };
        match entry {
            Entry::Directory => changes.push(Change::Directory(path)),
            Entry::File {
                content,
                executable,
            } => changes.push(file(path, names.expand(content).into_bytes(), *executable)),
            Entry::Bytes {
                content,
                executable,
            } => changes.push(file(path, content.clone(), *executable)),
            Entry::Copy { from, executable } => {
                changes.push(file(
                    path,
                    std::fs::read(from).cannot("copy the file", from)?,
                    Some(*executable),
                ));
            }
            Entry::Link(target) => {
                let target = names
                    .platform
                    .file_names(target)
                    .replace("$ROOT", &names.layout.actual(ROOT));
                changes.push(Change::Link { path, target });
            }
            Entry::Package(package) => changes.extend(package_files(&path, package, names)),
        }
    }
    Ok(())
}

fn path_of(key: &str, names: &Names<'_>) -> Result<String> {
    let expanded = names.platform.file_names(key);
    let parts = fixture_path(&expanded)
        .map_err(|why| Error::new(format!("the path `{key}` is not inside the fixture: {why}")))?;
    // Further in, `$ROOT` spells the copy of the fixture's own path that re-rooting looks for.
    let path = parts
        .join("/")
        .replace("/$ROOT", "$ROOT")
        .replace("$ROOT", &format!("{}/{ROOT}", names.layout.without_drive()));
    Ok(format!("{ROOT}/{path}"))
}

fn package_files(
    directory: &str,
    package: &Package,
    names: &Names<'_>,
) -> impl Iterator<Item = Change> {
    let stem = format!("{directory}/{}Config", package.name);
    let version_file = package.version.as_ref().map(|version| {
        Change::text(
            format!("{stem}Version.cmake"),
            version_file(version, package.compatibility),
        )
    });
    std::iter::once(Change::text(
        format!("{stem}.cmake"),
        names.expand(&package.config),
    ))
    .chain(version_file)
}

fn version_file(version: &str, compatibility: Compatibility) -> String {
    let major = version.split('.').next().unwrap_or_default();
    let refusal = match compatibility {
        Compatibility::AnyNewer => String::new(),
        Compatibility::SameMajor => format!(
            "elseif(NOT PACKAGE_FIND_VERSION_MAJOR EQUAL {})\n",
            lists::quote(major)
        ),
        Compatibility::Exact => {
            "elseif(NOT PACKAGE_VERSION VERSION_EQUAL PACKAGE_FIND_VERSION)\n".to_owned()
        }
    };
    include_str!("cmake/version.cmake")
        .replace("@REFUSAL@\n", &refusal)
        .replace("@VERSION@", &lists::quote(version))
}
