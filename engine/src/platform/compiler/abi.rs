//! What a compiler builds for. CMake learns that from a trial build, so all of it stays unknown if
//! the trial fails, and all about linking if the trial makes only an archive.

use std::rc::Rc;

use super::facts::Facts;
use super::variables::set_each;
use super::{Compiler, Dialect, Language, probe};
use crate::lang::native_path::find_program;
use crate::lang::{CacheType, Interpreter, Outcome, Stop, list};
use crate::path;
use crate::platform::settings::{define, environment, offer_in_cache};
use crate::release::change;

/// The build of the smallest program, ready to be carried out.
pub(crate) struct Trial {
    pub(crate) compile_options: Vec<String>,
    /// `None` if it makes an archive.
    pub(crate) link_options: Option<Vec<String>>,
    pub(crate) build: Attempt,
}

/// Gives what the build printed if it fails.
type Attempt = Box<dyn FnOnce(&Interpreter) -> Outcome<Option<String>>>;

/// Trial builds lie above this layer.
pub(crate) type Planner = fn(&Interpreter, Language) -> Outcome<Trial>;

/// After `CMAKE_<LANG>_`. They are defined even if nothing is known.
const ALWAYS_DEFINED: &str = "SIZEOF_DATA_PTR COMPILER_ABI LIBRARY_ARCHITECTURE IMPLICIT_INCLUDE_DIRECTORIES \
    IMPLICIT_LINK_LIBRARIES IMPLICIT_LINK_DIRECTORIES IMPLICIT_LINK_FRAMEWORK_DIRECTORIES";

/// What each linker prints before its version, its id, and whose options it takes.
const LINKERS: [(&str, &str, &str); 6] = [
    ("mold ", "MOLD", "GNU"),
    ("LLD ", "LLD", "GNU"),
    ("GNU gold (", "GNUgold", "GNU"),
    ("GNU ld ", "GNU", "GNU"),
    ("PROJECT:ld64-", "AppleClang", "GNU"),
    ("PROJECT:ld-", "AppleClang", "GNU"),
];

/// Also gives the facts that hold with the project's final flags, if it came to ask for them.
pub(super) fn detect(
    cx: &mut Interpreter,
    language: Language,
    compiler: &Compiler,
    planner: Planner,
) -> Outcome<Option<Rc<Facts>>> {
    let works = language.variable("COMPILER_WORKS");
    if language == Language::Asm {
        offer_in_cache(cx, &works, "1", CacheType::Internal, "");
        cx.set(&works, "1");
        return Ok(None);
    }
    let is_settled = cx.is_on(&language.variable("COMPILER_FORCED"))
        || cx.get(&language.variable("ABI_COMPILED")).is_some();
    let facts = if is_settled {
        None
    } else {
        try_out(cx, language, compiler, planner)?
    };
    cx.set(&works, "TRUE");
    publish(cx, language, &compiler.facts);
    Ok(facts)
}

fn try_out(
    cx: &mut Interpreter,
    language: Language,
    compiler: &Compiler,
    planner: Planner,
) -> Outcome<Option<Rc<Facts>>> {
    let trial = planner(cx, language)?;
    let links = trial.link_options.is_some();
    let link_options = (trial.link_options).unwrap_or_else(|| compiler.facts.flags[1].clone());
    let flags = [trial.compile_options, link_options].map(probe::without_errors);
    let is_plain = flags.iter().all(Vec::is_empty) && !compiler.is_named;
    let failure = match is_plain && is_plainly_sound(cx, &compiler.facts) {
        true => None,
        false => (trial.build)(cx)?,
    };
    let verdict = if failure.is_none() { "TRUE" } else { "FALSE" };
    cx.set(&language.variable("ABI_COMPILED"), verdict);
    if let Some(output) = failure {
        if cx.is_true(&language.variable("COMPILER_WORKS")) {
            return Ok(None);
        }
        return Err(Stop::Fatal(format!(
            "The {} compiler cannot build the smallest program:\n{output}\nIf it is not meant to link one, set \
             CMAKE_TRY_COMPILE_TARGET_TYPE to STATIC_LIBRARY.",
            language.name()
        )));
    }
    let facts = if flags == compiler.facts.flags {
        Rc::clone(&compiler.facts)
    } else {
        probe::ask_one(cx, language, flags).map_or_else(|_| Rc::clone(&compiler.facts), Rc::new)
    };
    set_machine(cx, language, &facts);
    if links {
        set_linking(cx, language, &facts);
    }
    if cx.has(change::LINKER_IDENTITY) && facts.dialect == Dialect::Gnu {
        set_linker(cx, language, links.then_some(&facts));
    }
    Ok(Some(facts))
}

/// Whether the machine's usual compiler has every file that it would link. A trial costs three
/// times as much as all the rest of a first lookup.
fn is_plainly_sound(cx: &Interpreter, facts: &Facts) -> bool {
    let implicit = &facts.implicit;
    let has_library = |name: &String| {
        (implicit.link_directories.iter()).any(|directory| {
            ["so", "a"].iter().any(|ending| {
                cx.files
                    .kind(&format!("{directory}/lib{name}.{ending}"))
                    .is_some()
            })
        })
    };
    !cx.is_true("CMAKE_TOOLCHAIN_FILE")
        && !cx.is_on("CMAKE_CROSSCOMPILING")
        && !implicit.objects.is_empty()
        && !implicit.lacks_objects
        && implicit.libraries.iter().all(has_library)
        && find_program(cx, "ld").is_some()
}

fn set_machine(cx: &mut Interpreter, language: Language, facts: &Facts) {
    let size = facts.pointer_size().map(|size| size.to_string());
    let is_like_c = language != Language::Fortran && size.is_some();
    let has_processor = cx.has(change::ARCHITECTURE_OF_ANY_COMPILER) && !facts.defines("_MSC_VER");
    for (suffix, value) in [
        ("SIZEOF_DATA_PTR", size.as_deref()),
        ("COMPILER_ABI", is_like_c.then(|| facts.abi())),
        (
            "BYTE_ORDER",
            (is_like_c && cx.has(change::BYTE_ORDER)).then(|| facts.byte_order()),
        ),
        (
            "COMPILER_ARCHITECTURE_ID",
            has_processor.then(|| facts.processor()),
        ),
    ] {
        if let Some(value) = value {
            cx.set(&language.variable(suffix), value);
        }
    }
    if cx.has(change::IMPLICIT_INCLUDES_ARE_ASKED) {
        let standard = cx.list(&language.variable("STANDARD_INCLUDE_DIRECTORIES"));
        let mut directories = facts.implicit.include_directories.clone();
        directories.retain(|directory| !standard.contains(directory));
        cx.set(
            &language.variable("IMPLICIT_INCLUDE_DIRECTORIES"),
            directories.join(";"),
        );
    }
}

fn set_linking(cx: &mut Interpreter, language: Language, facts: &Facts) {
    let implicit = &facts.implicit;
    let without_excluded = |items: &[String], suffix: &str, since| {
        let excluded = environment(cx, &language.variable(suffix));
        let is_kept =
            |item: &String| !cx.has(since) || !list::split(&excluded).any(|other| other == **item);
        Vec::from_iter(items.iter().filter(|item| is_kept(item)).cloned())
    };
    let directories = without_excluded(
        &implicit.link_directories,
        "IMPLICIT_LINK_DIRECTORIES_EXCLUDE",
        change::EXCLUDED_LINK_DIRECTORIES,
    );
    let mut libraries = without_excluded(
        &implicit.libraries,
        "IMPLICIT_LINK_LIBRARIES_EXCLUDE",
        change::EXCLUDED_LINK_LIBRARIES,
    );
    let runtime = if cx.has(change::LIBGCC_IS_IMPLICIT) {
        "gcc_eh"
    } else {
        "gcc"
    };
    libraries.retain(|name| {
        let is_always_there = [runtime, "System", "crt", "msvcrt"]
            .iter()
            .any(|start| name.starts_with(start));
        !is_always_there && !name.contains("libclang_rt")
    });
    let counts = |directory: &&str| {
        cx.has(change::ANY_START_FILES_GIVE_ARCHITECTURE)
            || cx.has(change::START_FILES_GIVE_ARCHITECTURE)
                && path::parent(directory).ends_with("/usr/lib")
    };
    let objects = implicit
        .objects
        .iter()
        .map(|object| path::parent(object))
        .filter(counts);
    if let Some(architecture) =
        library_architecture(cx, objects.chain(directories.iter().map(String::as_str)))
    {
        cx.set(&language.variable("LIBRARY_ARCHITECTURE"), architecture);
    }
    let settings = [
        ("IMPLICIT_LINK_LIBRARIES", &*libraries.join(";")),
        ("IMPLICIT_LINK_DIRECTORIES", &directories.join(";")),
        (
            "IMPLICIT_LINK_FRAMEWORK_DIRECTORIES",
            &implicit.framework_directories.join(";"),
        ),
    ];
    set_each(cx, language, &settings);
}

/// The `x86_64-linux-gnu` of the first directory that is like `/usr/lib/x86_64-linux-gnu`.
fn library_architecture<'a>(
    cx: &Interpreter,
    mut directories: impl Iterator<Item = &'a str>,
) -> Option<String> {
    let pattern = cx.get("CMAKE_LIBRARY_ARCHITECTURE_REGEX")?;
    let regex = cx.regex(&format!("/lib/{pattern}$")).ok()?;
    let found = directories.find(|directory| regex.is_match(directory).unwrap_or_default());
    found.map(|directory| path::file_name(directory).to_owned())
}

fn set_linker(cx: &mut Interpreter, language: Language, facts: Option<&Rc<Facts>>) {
    let program = facts.and_then(|facts| match path::file_name(&facts.implicit.linker) {
        // GCC's wrapper names the linker only when asked to, which CMake does not on bare metal.
        "collect2" | "collect2.exe" if !cx.is_on("UNIX") && !cx.is_on("WIN32") => None,
        "collect2" | "collect2.exe" => {
            let mut lines = facts
                .linker_banner
                .lines()
                .skip_while(|line| !line.starts_with("collect2"));
            lines.nth(1)?.split(' ').next()
        }
        _ => Some(&*facts.implicit.linker),
    });
    cx.set(
        &language.variable("COMPILER_LINKER"),
        program.unwrap_or("NOTFOUND"),
    );
    let Some(banner) = facts
        .filter(|_| program.is_some())
        .map(|facts| &facts.linker_banner)
    else {
        return;
    };
    let found = LINKERS.iter().find_map(|(sign, id, variant)| {
        let line = banner.split_once(sign)?.1.lines().next()?;
        // A distribution's name, and the version of its package, come in brackets.
        let rest = line
            .split_once(") ")
            .filter(|_| id.starts_with("GNU"))
            .map_or(line, |(_, rest)| rest);
        let rest = rest.trim_start_matches(|c: char| !c.is_ascii_digit());
        let version = rest
            .split(|c: char| !c.is_ascii_digit() && c != '.')
            .next()?;
        Some([
            ("COMPILER_LINKER_ID", *id),
            ("COMPILER_LINKER_VERSION", version),
            ("COMPILER_LINKER_FRONTEND_VARIANT", variant),
        ])
    });
    set_each(
        cx,
        language,
        found.as_ref().map_or(&[], |settings| settings),
    );
}

/// Gives the variables that all languages share the values of this one.
fn publish(cx: &mut Interpreter, language: Language, facts: &Facts) {
    let later = [
        ("COMPILER_ARCHITECTURE_ID", change::ARCHITECTURE_VARIABLE),
        ("BYTE_ORDER", change::BYTE_ORDER),
        ("COMPILER_LINKER", change::LINKER_IDENTITY),
        ("COMPILER_LINKER_ID", change::LINKER_IDENTITY),
        ("COMPILER_LINKER_VERSION", change::LINKER_IDENTITY),
        ("COMPILER_LINKER_FRONTEND_VARIANT", change::LINKER_IDENTITY),
    ];
    let later = later.into_iter().filter(|(suffix, since)| {
        cx.has(*since) && (language != Language::Fortran || *suffix != "BYTE_ORDER")
    });
    for suffix in Vec::from_iter(
        ALWAYS_DEFINED
            .split(' ')
            .chain(later.map(|(suffix, _)| suffix)),
    ) {
        define(cx, &language.variable(suffix));
    }
    for (own, shared) in [
        ("SIZEOF_DATA_PTR", "CMAKE_SIZEOF_VOID_P"),
        ("COMPILER_ABI", "CMAKE_INTERNAL_PLATFORM_ABI"),
        ("LIBRARY_ARCHITECTURE", "CMAKE_LIBRARY_ARCHITECTURE"),
    ] {
        let own = language.variable(own);
        if cx.is_true(&own) {
            cx.set(shared, cx.value(&own).to_owned());
        }
    }
    if !facts.abi().is_empty() {
        let help = "The format of the programs that are built";
        cx.store_in_cache(
            "CMAKE_EXECUTABLE_FORMAT",
            "ELF".into(),
            CacheType::Internal,
            help,
        );
    }
}
