//! The archiver, the linker and the other programs that go with a compiler.

use super::facts::Facts;
use super::{Dialect, Language};
use crate::lang::{Interpreter, Outcome};
use crate::path;
use crate::platform::programs;
use crate::platform::settings::define;
use crate::release::{Change, change};

/// Projects set this to steer the search, and read it to name further tools.
const PREFIX: &str = "_CMAKE_TOOLCHAIN_PREFIX";
const LOCATION: &str = "_CMAKE_TOOLCHAIN_LOCATION";
const SUFFIX: &str = "_CMAKE_TOOLCHAIN_SUFFIX";

/// The variable after `CMAKE_`, the program, LLVM's version of it, and the first release to look for it.
type Tool = (&'static str, &'static str, &'static str, Option<Change>);

#[rustfmt::skip]
const GNU_TOOLS: &[Tool] = &[
    ("AR", "ar", "llvm-ar", None),
    ("RANLIB", "ranlib", "llvm-ranlib", None),
    ("STRIP", "strip", "llvm-strip", None),
    ("LINKER", "ld", "ld.lld", None),
    ("NM", "nm", "llvm-nm", None),
    ("OBJDUMP", "objdump", "llvm-objdump", None),
    ("OBJCOPY", "objcopy", "llvm-objcopy", None),
    ("READELF", "readelf", "llvm-readelf", Some(change::MORE_BINARY_TOOLS)),
    ("DLLTOOL", "dlltool", "llvm-dlltool", Some(change::MORE_BINARY_TOOLS)),
    ("ADDR2LINE", "addr2line", "llvm-addr2line", Some(change::MORE_BINARY_TOOLS)),
    ("TAPI", "tapi", "", Some(change::STUB_TOOL)),
];

#[rustfmt::skip]
const MICROSOFT_TOOLS: &[Tool] = &[
    ("AR", "lib", "llvm-lib", None),
    ("LINKER", "link", "lld-link", None),
    ("MT", "mt", "llvm-mt", None),
];

/// What stands round `gcc` in `arm-none-eabi-gcc-12-posix`.
#[derive(Default)]
pub(super) struct Naming {
    pub(super) prefix: String,
    version: String,
    flavour: String,
}

impl Naming {
    pub(super) fn of(cx: &Interpreter, compiler: &str) -> Self {
        let name = path::file_name(compiler);
        let name = name.strip_suffix(".exe").unwrap_or(name);
        let starts = name.rmatch_indices('-').map(|(at, _)| at + 1).chain([0]);
        let own = starts.into_iter().find_map(|at| {
            let drivers = ["clang++", "clang", "gfortran", "gcc", "g++", "cc", "c++"];
            let rest = drivers
                .iter()
                .find_map(|driver| name[at..].strip_prefix(driver))?;
            let rest = rest.strip_prefix("-cl").unwrap_or(rest);
            let number = rest.strip_prefix('-').unwrap_or(rest);
            let after = number.trim_start_matches(|c: char| c.is_ascii_digit() || c == '.');
            let flavour = if after == number { rest } else { after };
            Some(Self {
                prefix: name[..at].trim_end_matches("llvm-").to_owned(),
                version: rest[..rest.len() - flavour.len()].to_owned(),
                flavour: flavour.to_owned(),
            })
        });
        let mut naming = own.unwrap_or_default();
        if cx.is_true(PREFIX) {
            cx.value(PREFIX).clone_into(&mut naming.prefix);
        }
        naming
    }
}

pub(super) fn find(cx: &mut Interpreter, language: Language, facts: &Facts) -> Outcome {
    let compiler = cx.value(&language.variable("COMPILER")).to_owned();
    let naming = Naming::of(cx, &compiler);
    for (name, value) in [
        (PREFIX, &*naming.prefix),
        (SUFFIX, &naming.version),
        (LOCATION, path::parent(&compiler)),
    ] {
        if !value.is_empty() && !cx.is_true(name) {
            cx.set(name, value);
        }
    }
    let id = cx.value(&language.variable("COMPILER_ID")).to_owned();
    let prefers_llvm = matches!(&*id, "Clang" | "IntelLLVM") && cx.has(change::LLVM_TOOLS);
    let tools = match facts.dialect {
        Dialect::Gnu => GNU_TOOLS,
        Dialect::Msvc => MICROSOFT_TOOLS,
    };
    let mut hints = cx.list(LOCATION);
    let external = cx.list(&language.variable("COMPILER_EXTERNAL_TOOLCHAIN"));
    hints.extend(external.into_iter().map(|toolchain| toolchain + "/bin"));
    for (variable, program, llvm, since) in tools {
        let variable = format!("CMAKE_{variable}");
        if cx.is_true(&variable) || since.is_some_and(|change| !cx.has(change)) {
            continue;
        }
        // Apple's own archiver, linker and strip know more about its files than LLVM's.
        let is_apples = cx.is_on("APPLE") && matches!(*program, "ar" | "ld" | "strip");
        let llvm = Some(llvm).filter(|llvm| prefers_llvm && !is_apples && !llvm.is_empty());
        let [prefix, suffix] = [PREFIX, SUFFIX].map(|name| cx.value(name));
        let mut names = Vec::new();
        for name in llvm.into_iter().chain([program]) {
            for [before, after] in [[prefix, suffix], [prefix, ""], ["", suffix], ["", ""]] {
                let name = [before, name, after].concat();
                names.extend((!names.contains(&name)).then_some(name));
            }
        }
        find_beside(cx, &variable, names, &hints)?;
    }
    if facts.defines("__MINGW32__") && !cx.is_true("CMAKE_RC_COMPILER") {
        if cx.has(change::PREFIXED_RESOURCE_COMPILER) {
            let names = [cx.value(PREFIX), ""].map(|prefix| format!("{prefix}windres"));
            find_beside(cx, "CMAKE_RC_COMPILER", names.into(), &hints)?;
        } else {
            find_beside(cx, "CMAKE_RC_COMPILER", vec!["windres".to_owned()], &hints)?;
            if !cx.is_true("CMAKE_RC_COMPILER") {
                cx.set("CMAKE_RC_COMPILER", "windres");
            }
        }
    }
    if cx.has(change::COMPILER_TOOLS) {
        find_plugged_in(cx, language, &id, &naming)?;
    }
    Ok(())
}

/// The archiver and indexer that understand the compiler's own object format.
fn find_plugged_in(cx: &mut Interpreter, language: Language, id: &str, naming: &Naming) -> Outcome {
    let compiler = cx.value(&language.variable("COMPILER")).to_owned();
    let whole = cx.value(&language.variable("COMPILER_VERSION")).to_owned();
    let parts: Vec<&str> = whole.split('.').take(2).collect();
    let mut endings = vec![format!("-{}", parts.join("."))];
    if id == "GNU" || cx.has(change::LLVM_TOOLS_BY_MAJOR_VERSION) {
        endings.extend([format!("-{}", parts[0]), parts[0].to_owned()]);
    }
    let (stem, real) = match id {
        "GNU" => ("gcc", None),
        "Clang" => ("llvm", cx.files.real_path(&compiler)),
        _ => ("", None),
    };
    endings.push(if id == "GNU" {
        naming.flavour.clone()
    } else {
        String::new()
    });
    let hints = Vec::from_iter(
        real.iter()
            .chain([&compiler])
            .map(|file| path::parent(file).to_owned()),
    );
    for (suffix, tool) in [("COMPILER_AR", "ar"), ("COMPILER_RANLIB", "ranlib")] {
        let variable = language.variable(suffix);
        if !stem.is_empty() && !cx.is_true(&variable) {
            let start = format!("{}{stem}-{tool}", cx.value(PREFIX));
            let mut options =
                Vec::from_iter(endings.iter().map(|ending| format!("{start}{ending}")));
            options.extend(
                cx.has(change::NEAREST_COMPILER_TOOLS)
                    .then(|| "NAMES_PER_DIR".to_owned()),
            );
            find_beside(cx, &variable, options, &hints)?;
        }
        define(cx, &variable);
    }
    Ok(())
}

fn find_beside(
    cx: &mut Interpreter,
    variable: &str,
    mut options: Vec<String>,
    hints: &[String],
) -> Outcome {
    options.extend(["NO_CMAKE_PATH", "NO_CMAKE_ENVIRONMENT_PATH", "HINTS"].map(str::to_owned));
    options.extend_from_slice(hints);
    programs::find(cx, variable, &options)
}
