//! What a file on the link line is, by its name and by what it holds.

use std::ffi::OsStr;
use std::path::{Path, PathBuf};

use memchr::memmem;
use rustc_hash::FxHashSet;

use crate::elf;
use crate::host::Host;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Kind {
    Archive,
    /// Or a stub that stands for one, such as MinGW's import library.
    Shared,
    /// Microsoft's `.lib`, of which only the linker knows whether it is static.
    Either,
    Object,
}

/// The endings that a linker adds to a name by itself.
const SUFFIXES: [(&str, Kind); 6] = [
    (".so", Kind::Shared),
    (".dylib", Kind::Shared),
    (".tbd", Kind::Shared),
    (".dll.a", Kind::Shared),
    (".a", Kind::Archive),
    (".lib", Kind::Either),
];

/// How the symbols start that only the C++ runtime defines.
#[rustfmt::skip]
const CXX_RUNTIME_SYMBOLS: [&str; 12] = [
    "_ZSt", "_ZNSt", "_ZNKSt", "_Znw", "_Zna", "_ZdlPv", "_ZTVN10__cxxabiv1",
    "__gxx_personality", "__cxa_guard", "__cxa_pure_virtual", "__cxa_throw", "__dynamic_cast",
];

pub(super) fn file_name(file: &Path) -> String {
    let name = file.file_name().unwrap_or(OsStr::new(""));
    name.to_string_lossy().into_owned()
}

/// A file's name, taken apart.
#[derive(Debug, PartialEq)]
pub(super) struct Name {
    /// What would follow `-l`.
    pub(super) stem: String,
    suffix: &'static str,
    kind: Kind,
}

impl Name {
    pub(super) fn of(file: &Path) -> Option<Self> {
        let name = file_name(file);
        let unversioned = name.find(".so.").map_or(&*name, |at| &name[..at + 3]);
        let (stem, (suffix, kind)) =
            (SUFFIXES.iter()).find_map(|row| Some((unversioned.strip_suffix(row.0)?, *row)))?;
        let bare = stem.strip_prefix("lib").filter(|_| kind != Kind::Either);
        let stem = bare.unwrap_or(stem).to_owned();
        Some(Self { stem, suffix, kind })
    }

    /// The file of this kind that a linker takes for `stem`.
    pub(super) fn file_for(&self, stem: &str) -> String {
        let prefix = if self.kind == Kind::Either { "" } else { "lib" };
        [prefix, stem, self.suffix].concat()
    }
}

impl Kind {
    pub(super) fn of(file: &Path) -> Option<Self> {
        let is_object = file
            .extension()
            .is_some_and(|end| end == "o" || end == "obj");
        (Name::of(file).map(|name| name.kind)).or(is_object.then_some(Self::Object))
    }
}

#[derive(Debug, Default)]
pub(super) struct Dynamic {
    pub(super) soname: Option<String>,
    pub(super) needed: Vec<String>,
    pub(super) run_path: Vec<String>,
    pub(super) machine: Option<elf::Machine>,
    pub(super) defined: FxHashSet<Vec<u8>>,
    pub(super) wanted: Vec<Vec<u8>>,
}

#[derive(Debug)]
pub(super) enum Contents {
    /// Names other files, perhaps relative to its own directory.
    LinkerScript,
    /// Likewise.
    ThinArchive,
    Elf(Dynamic),
    Other,
}

#[derive(Debug)]
pub(super) struct Library {
    /// As the package spells it.
    pub(super) path: PathBuf,
    /// Without links, to tell whether two are the same.
    pub(super) real_path: PathBuf,
    pub(super) kind: Kind,
    pub(super) contents: Contents,
    pub(super) needs_cxx_runtime: bool,
}

impl Library {
    /// A file that cannot be read, as one that is too large, is judged by its name alone.
    pub(super) fn read(host: &dyn Host, path: &Path) -> Self {
        let bytes = host.read(path).unwrap_or_default();
        let dynamic = elf::dynamic(&bytes);
        let kind = Kind::of(path).unwrap_or(match dynamic {
            Some(_) => Kind::Shared,
            None if bytes.starts_with(b"!<") => Kind::Archive,
            None => Kind::Object,
        });
        let text = |bytes: &&[u8]| String::from_utf8_lossy(bytes).into_owned();
        let symbols = elf::symbols(&bytes).unwrap_or_default();
        let contents = match dynamic {
            Some(dynamic) => Contents::Elf(Dynamic {
                soname: dynamic.soname.as_ref().map(text),
                needed: dynamic.needed.iter().map(text).collect(),
                run_path: dynamic.run_path.iter().map(text).collect(),
                machine: elf::Machine::of(&bytes),
                defined: symbols.defined.into_iter().map(Vec::from).collect(),
                wanted: symbols.wanted.into_iter().map(Vec::from).collect(),
            }),
            None if bytes.starts_with(b"!<thin>") => Contents::ThinArchive,
            None if is_linker_script(&bytes) => Contents::LinkerScript,
            None => Contents::Other,
        };
        Self {
            path: path.to_owned(),
            real_path: real_path(host, path),
            kind,
            contents,
            needs_cxx_runtime: matches!(kind, Kind::Archive | Kind::Object) && mentions_cxx(&bytes),
        }
    }

    pub(super) fn directory(&self) -> &Path {
        self.path.parent().unwrap_or(&self.path)
    }
}

pub(super) fn real_path(host: &dyn Host, path: &Path) -> PathBuf {
    host.canonicalize(path).unwrap_or_else(|_| path.to_owned())
}

fn is_linker_script(bytes: &[u8]) -> bool {
    let opens = |text: &str, command: &str| {
        (text.split(command).skip(1)).any(|rest| rest.trim_start().starts_with('('))
    };
    !bytes.starts_with(b"!<")
        && str::from_utf8(bytes).is_ok_and(|text| opens(text, "INPUT") || opens(text, "GROUP"))
}

/// Few packages say which language a static library is in, and a library found by itself cannot.
fn mentions_cxx(bytes: &[u8]) -> bool {
    let is_symbol = |at: usize| {
        (CXX_RUNTIME_SYMBOLS.iter()).any(|start| bytes[at..].starts_with(start.as_bytes()))
    };
    (["_Z", "__gxx", "__cxa", "__dyn"].iter())
        .any(|start| memmem::find_iter(bytes, start).any(is_symbol))
}

#[cfg(test)]
mod tests {
    use super::*;
    use rstest::rstest;

    #[rstest]
    #[case("/l/libz.so", "z", "libz.so", Kind::Shared)]
    #[case("/l/libfmt.so.9.1.0", "fmt", "libfmt.so", Kind::Shared)]
    #[case("/l/libz.1.dylib", "z.1", "libz.1.dylib", Kind::Shared)]
    #[case("/l/libz.dll.a", "z", "libz.dll.a", Kind::Shared)]
    #[case("/l/z.a", "z", "libz.a", Kind::Archive)]
    #[case("C:/l/libcurl.lib", "libcurl", "libcurl.lib", Kind::Either)]
    fn a_name_is_taken_apart(
        #[case] file: &str,
        #[case] stem: &str,
        #[case] plain: &str,
        #[case] kind: Kind,
    ) {
        let name = Name::of(Path::new(file)).unwrap();
        assert_eq!(
            (&*name.stem, &*name.file_for(stem), name.kind),
            (stem, plain, kind)
        );
    }

    #[rstest]
    #[case("\0_ZNSt6localeC1Ev\0", true)]
    #[case("\0__gxx_personality_v0\0", true)]
    #[case("\0__cxa_atexit\0_ZN4core3fmt5writeE\0", false)]
    fn symbols_tell_of_the_cxx_runtime(#[case] symbols: &str, #[case] expected: bool) {
        assert_eq!(mentions_cxx(symbols.as_bytes()), expected);
    }
}
