//! What it takes, beyond the link line, for a linker that CMake does not drive.

use super::found::texts;
use crate::lang::Interpreter;
use crate::targets::Usage;
use crate::text::Text;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum Linker {
    /// GNU ld, or one that reads its scripts.
    #[default]
    Gnu,
    Apple,
    Microsoft,
    Other,
}

/// The libraries that a compiler links for a language or a flag.
#[derive(Clone, Debug, Default)]
pub(crate) struct Runtimes<S> {
    pub(crate) cxx: Vec<S>,
    pub(crate) open_mp: Vec<S>,
    pub(crate) threads: Vec<S>,
}

/// `S` is a name, and `P` a path.
#[derive(Clone, Debug, Default)]
pub(crate) struct Linking<S = Text, P = Text> {
    pub(crate) linker: Linker,
    pub(crate) is_for_windows: bool,
    /// Where the linker looks by itself, without links.
    pub(crate) system_directories: Vec<P>,
    pub(crate) run_path: Vec<P>,
    /// Shared libraries that a program loads but is not linked to by that file.
    pub(crate) loaded_files: Vec<P>,
    /// Whether a static library says that it is written in C++.
    pub(crate) has_cxx: bool,
    pub(crate) runtimes: Runtimes<S>,
}

impl Linking {
    pub(super) fn new(cx: &Interpreter, usage: &Usage) -> Self {
        let system = cx.value("CMAKE_SYSTEM_NAME");
        let is_clang = ["C", "CXX"].iter().any(|language| {
            cx.value(&format!("CMAKE_{language}_COMPILER_ID"))
                .contains("Clang")
        });
        let is_for_windows = cx.is_on("WIN32");
        let linker = match system {
            _ if cx.is_on("APPLE") => Linker::Apple,
            _ if is_for_windows && !cx.is_on("MINGW") => Linker::Microsoft,
            _ if is_for_windows && is_clang => Linker::Other,
            "Emscripten" | "WASI" | "AIX" | "SunOS" => Linker::Other,
            _ => Linker::Gnu,
        };
        let real = |path: &String| cx.files.real_path(path).unwrap_or_else(|| path.clone());
        Self {
            linker,
            is_for_windows,
            system_directories: texts(system_directories(cx, usage).iter().map(real)),
            run_path: texts(&usage.runtime_directories),
            loaded_files: texts(&usage.loaded_files),
            has_cxx: usage.link_languages.iter().any(|name| name == "CXX"),
            runtimes: Runtimes {
                cxx: texts(cxx_runtime(cx, linker)),
                open_mp: texts([if is_clang { "omp" } else { "gomp" }]),
                // Elsewhere Rust's standard library brings the threads.
                threads: texts(cx.is_on("MINGW").then_some("pthread")),
            },
        }
    }

    pub(crate) fn map<S, P>(&self, name: fn(&Text) -> S, path: fn(&Text) -> P) -> Linking<S, P> {
        let names = |texts: &[Text]| texts.iter().map(name).collect();
        let paths = |texts: &[Text]| texts.iter().map(path).collect();
        Linking {
            linker: self.linker,
            is_for_windows: self.is_for_windows,
            system_directories: paths(&self.system_directories),
            run_path: paths(&self.run_path),
            loaded_files: paths(&self.loaded_files),
            has_cxx: self.has_cxx,
            runtimes: Runtimes {
                cxx: names(&self.runtimes.cxx),
                open_mp: names(&self.runtimes.open_mp),
                threads: names(&self.runtimes.threads),
            },
        }
    }
}

/// The compiler also searches `LIBRARY_PATH`, but the loader does not.
fn system_directories(cx: &Interpreter, usage: &Usage) -> Vec<String> {
    let named = cx.environment.get("LIBRARY_PATH").unwrap_or_default();
    let named: Vec<_> = (named.split(cx.paths().list_separator()))
        .map(|path| cx.paths().tidy_slashes(path))
        .collect();
    let is_system = |path: &&String| !named.contains(path) || path.starts_with("/usr/lib");
    (usage
        .implicit_link_directories
        .iter()
        .filter(is_system)
        .cloned())
    .collect()
}

/// `CXXSTDLIB` overrides the compiler's choice, as it does for the `cc` crate.
fn cxx_runtime(cx: &Interpreter, linker: Linker) -> Vec<String> {
    if let Some(name) = cx.environment.get("CXXSTDLIB") {
        return Vec::from_iter((!name.is_empty()).then(|| name.to_owned()));
    }
    let mut implicit = cx.list("CMAKE_CXX_IMPLICIT_LINK_LIBRARIES");
    implicit.retain(|name| name.contains("c++") && !name.contains('/'));
    let usual = match (linker, cx.value("CMAKE_SYSTEM_NAME")) {
        (Linker::Microsoft, _) => return Vec::new(),
        (_, "Android") => "c++_shared",
        _ if !implicit.is_empty() => return implicit,
        (Linker::Apple | Linker::Other, _) | (_, "FreeBSD" | "OpenBSD") => "c++",
        (Linker::Gnu, _) => "stdc++",
    };
    vec![usual.to_owned()]
}
