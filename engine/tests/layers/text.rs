//! Engine text and real strings meet only at the border that `src/text.rs` describes.

use rstest::rstest;

use crate::source::{File, read_crate};
use crate::{assert_none, in_workspace};

/// Where both kinds may be. Each of these keeps to one kind in what it offers to the inside.
#[rustfmt::skip]
const BORDER: [&str; 7] = [
    "diagnostic.rs", "explain/", "files/", "host/simulated/", "os.rs", "session/mod.rs", "text.rs",
];

/// Where a `str` is Unicode. All else is inside.
const OUTSIDE: [&str; 3] = ["cli/", "host/", "lookup/"];

/// What takes or gives a real string.
#[rustfmt::skip]
const REAL: [&str; 12] = [
    "std::env", "std::ffi", "std::fs", "std::path", "std::process",
    "crate::host", "crate::explain::Verdict", "crate::os::os_string",
    "from_os", "to_os", "to_path", "to_unicode",
];

/// The host's types that hold no string.
#[rustfmt::skip]
const STRINGLESS: [&str; 7] = [
    "Access", "FileKind", "Hive", "Metadata", "ProcessOutput", "ProcessStatus", "RegistryView",
];

/// What takes or gives engine text as a `str`.
#[rustfmt::skip]
const RAW: [&str; 8] = [
    "crate::lang", "crate::path", "crate::files::Files",
    "crate::text::from_bytes", "crate::text::to_bytes",
    "from_raw", "as_raw", "into_raw",
];

/// The methods of `str` and `char` that would take a byte above 127 for a Latin-1 letter, space or control.
#[rustfmt::skip]
const UNICODE_METHODS: [&str; 17] = [
    "split_whitespace", "trim", "trim_start", "trim_end", "trim_left", "trim_right",
    "to_lowercase", "to_uppercase", "escape_debug", "escape_default",
    "is_alphabetic", "is_alphanumeric", "is_numeric", "is_whitespace", "is_control",
    "is_lowercase", "is_uppercase",
];

/// Whether `path` starts with `name`, or ends in it if that is a lone function.
fn mentions(path: &[String], name: &str) -> bool {
    if name.contains("::") {
        format!("{}::", path.join("::")).starts_with(&format!("{name}::"))
    } else {
        path.last().is_some_and(|last| last == name)
    }
}

fn crossings(file: &File) -> Vec<String> {
    let lies_in = |places: &[&str]| places.iter().any(|place| file.name.starts_with(place));
    let uses = |names: &'static [&str], kind: &'static str| {
        (file.paths.iter())
            .filter(|path| {
                !STRINGLESS
                    .iter()
                    .any(|name| mentions(path, &format!("crate::host::{name}")))
            })
            .filter(|path| names.iter().any(|name| mentions(path, name)))
            .map(move |path| {
                format!(
                    "{} uses {}, which deals in {kind}",
                    file.name,
                    path.join("::")
                )
            })
    };
    if lies_in(&BORDER) {
        Vec::new()
    } else if lies_in(&OUTSIDE) {
        uses(&RAW, "engine text").collect()
    } else {
        let literals =
            (file.literals.iter().filter(|literal| !literal.is_ascii())).map(|literal| {
                format!(
                    "{} has {literal}, which is not ASCII and so not engine text",
                    file.name
                )
            });
        uses(&REAL, "real strings")
            .chain(uses(&UNICODE_METHODS, "Unicode, not bytes"))
            .chain(literals)
            .collect()
    }
}

#[test]
fn no_file_reaches_across_the_border() {
    let files = read_crate(&in_workspace("engine/src"));
    assert_none(files.iter().flat_map(crossings).collect());
}

#[rstest]
#[case("search/a.rs", "use std::{fmt, path::Path};", true)]
#[case("search/a.rs", "use crate::host::{Access, Process};", true)]
#[case("search/a.rs", "fn f() { text.to_unicode(); }", true)]
#[case("search/a.rs", "const A: &str = \"é\";", true)]
#[case("search/a.rs", "/// é\nuse crate::host::Access;", false)]
#[case("search/a.rs", "fn f() { text.split_whitespace(); }", true)]
#[case("search/a.rs", "fn f() { text.find(char::is_alphabetic); }", true)]
#[case("search/a.rs", "fn f() { text.trim_ascii(); }", false)]
#[case("cli/a.rs", "fn f() { text.trim(); }", false)]
#[case("lookup/a.rs", "fn f() { text.as_raw(); }", true)]
#[case("cli/a.rs", "use crate::lang::Interpreter;", true)]
#[case("cli/a.rs", "use std::path::Path;", false)]
#[case("files/a.rs", "fn f() { Text::from_raw(a).to_path(); }", false)]
fn a_crossing_is_seen(#[case] name: &str, #[case] code: &str, #[case] crosses: bool) {
    let faults = crossings(&File::parse(name, code));
    assert_eq!(!faults.is_empty(), crosses, "{faults:?}");
}
