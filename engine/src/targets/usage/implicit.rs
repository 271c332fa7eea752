//! What the compiler searches and links without being told.

use rustc_hash::FxHashSet;

use super::{LinkItem, Usage, without_repeats};
use crate::lang::Interpreter;
use crate::path;
use crate::targets::genex::Build;

pub(super) fn resolved(cx: &Interpreter, path: &str) -> String {
    cx.files.real_path(path).unwrap_or_else(|| path.to_owned())
}

pub(super) fn include_directories(build: Build) -> FxHashSet<String> {
    let mut implicit = build.cx.list(&format!(
        "CMAKE_{}_IMPLICIT_INCLUDE_DIRECTORIES",
        build.language
    ));
    // Naming it would break the compiler's own headers, whether or not a compiler was asked.
    if implicit.is_empty() && build.cx.is_on("UNIX")
        || implicit.iter().any(|path| path.ends_with("/usr/include"))
    {
        implicit.push("/usr/include".to_owned());
    }
    implicit
        .iter()
        .map(|path| resolved(build.cx, path))
        .collect()
}

pub(super) fn is_framework_directory(build: Build, directory: &str) -> bool {
    let implicit = build.cx.list(&format!(
        "CMAKE_{}_IMPLICIT_LINK_FRAMEWORK_DIRECTORIES",
        build.language
    ));
    directory.is_empty()
        || directory.ends_with("/System/Library/Frameworks")
        || implicit.iter().any(|each| each == directory)
}

fn for_linking(cx: &Interpreter, language: &str, what: &str) -> Vec<String> {
    cx.list(&format!("CMAKE_{language}_IMPLICIT_LINK_{what}"))
}

/// A static library in another language needs that language's runtime, which the program's own
/// compiler would not link.
pub(super) fn add_other_runtimes(build: Build, usage: &mut Usage) {
    let cx = build.cx;
    usage.link_languages = without_repeats(usage.link_languages.drain(..));
    let own = for_linking(cx, build.language, "LIBRARIES");
    let item = |name: String| {
        if cx.paths().is_absolute(&name) {
            LinkItem::File(name)
        } else {
            LinkItem::Name(name)
        }
    };
    for language in &usage.link_languages {
        let runtime = for_linking(cx, language, "LIBRARIES").into_iter();
        usage
            .link_items
            .extend(runtime.filter(|name| !own.contains(name)).map(item));
        usage
            .link_directories
            .extend(for_linking(cx, language, "DIRECTORIES"));
    }
}

pub(super) fn drop_needless_directories(build: Build, usage: &mut Usage) {
    let cx = build.cx;
    let platform = for_linking(cx, "PLATFORM", "DIRECTORIES");
    let mut searched = for_linking(cx, build.language, "DIRECTORIES");
    if let Some(architecture) = cx.get("CMAKE_LIBRARY_ARCHITECTURE") {
        searched.extend(platform.iter().map(|path| path::join(path, architecture)));
    }
    searched.extend(platform);
    if !cx.is_on("UNIX") || cx.is_on("CMAKE_SKIP_RPATH") || cx.is_on("CMAKE_SKIP_BUILD_RPATH") {
        usage.runtime_directories.clear();
    }
    if !cx.is_on("UNIX") || cx.is_on("APPLE") {
        usage.dependency_directories.clear();
    }
    let is_searched =
        |path: &String| searched.contains(path) || searched.contains(&resolved(cx, path));
    for directories in [
        &mut usage.link_directories,
        &mut usage.runtime_directories,
        &mut usage.dependency_directories,
    ] {
        *directories = without_repeats(directories.drain(..).filter(|path| !is_searched(path)));
    }
    usage.implicit_link_directories = searched;
}
