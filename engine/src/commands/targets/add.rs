//! `add_library`, `add_executable` and `add_custom_target`.

use super::{target_named, values_of};
use crate::lang::{Interpreter, Outcome};
use crate::release::{change, policy};
use crate::targets::{self, Kind, Origin, TargetId};

/// The generated build has targets of these names.
#[rustfmt::skip]
const RESERVED_NAMES: [&str; 10] = [
    "all", "ALL_BUILD", "help", "install", "INSTALL", "preinstall", "clean", "edit_cache",
    "rebuild_cache", "ZERO_CHECK",
];

/// The keywords between a target's name and its sources.
#[derive(Default)]
struct Options<'a> {
    kind: Option<Kind>,
    is_imported: bool,
    is_global: bool,
    is_alias: bool,
    /// The properties that keywords such as `WIN32` turn on.
    switches: Vec<&'static str>,
    sources: &'a [String],
}

impl<'a> Options<'a> {
    fn parse(cx: &Interpreter, mut words: &'a [String], kind: Option<Kind>) -> Outcome<Self> {
        let mut options = Self {
            kind,
            ..Self::default()
        };
        let is_library = kind.is_none();
        while let [word, rest @ ..] = words {
            match word.as_str() {
                "IMPORTED" => options.is_imported = true,
                "GLOBAL" if options.is_imported => options.is_global = true,
                "GLOBAL" if options.kind == Some(Kind::Interface) => {
                    return Err("GLOBAL must come after IMPORTED.".into());
                }
                "ALIAS" => options.is_alias = true,
                "EXCLUDE_FROM_ALL" => options.switches.push("EXCLUDE_FROM_ALL"),
                "WIN32" if !is_library => options.switches.push("WIN32_EXECUTABLE"),
                "MACOSX_BUNDLE" if !is_library => options.switches.push("MACOSX_BUNDLE"),
                "SYMBOLIC" if is_library && cx.has(change::SYMBOLIC_LIBRARIES) => {
                    options.switches.push("SYMBOLIC")
                }
                word => match library_kind(word).filter(|_| is_library) {
                    Some(kind) => options.choose(kind)?,
                    None => break,
                },
            }
            words = rest;
        }
        options.sources = words;
        Ok(options)
    }

    fn choose(&mut self, kind: Kind) -> Outcome {
        match self.kind.replace(kind) {
            Some(earlier) if earlier == Kind::Interface || kind == Kind::Interface => {
                Err("An interface library cannot have another type too.".into())
            }
            _ => Ok(()),
        }
    }
}

fn library_kind(word: &str) -> Option<Kind> {
    Some(match word {
        "STATIC" => Kind::Static,
        "SHARED" => Kind::Shared,
        "MODULE" => Kind::Module,
        "OBJECT" => Kind::Object,
        "INTERFACE" => Kind::Interface,
        "UNKNOWN" => Kind::Unknown,
        _ => return None,
    })
}

pub(super) fn add_library(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let (name, rest) = arguments.split_first().ok_or("add_library needs a name.")?;
    let options = Options::parse(cx, rest, None)?;
    check_name(cx, name, options.is_imported || options.is_alias)?;
    if options.is_alias {
        return add_alias(cx, name, rest, |kind| kind != Kind::Executable);
    }
    let kind = match options.kind {
        Some(kind) => kind,
        None if options.is_imported => return Err("An imported library needs a type.".into()),
        None if crate::lang::value::is_off(cx.value("BUILD_SHARED_LIBS")) => Kind::Static,
        None => Kind::Shared,
    };
    let has_extras = !options.sources.is_empty() || !options.switches.is_empty();
    match kind {
        Kind::Unknown if !options.is_imported => {
            Err("Only an imported library can be UNKNOWN.".into())
        }
        Kind::Object if options.is_imported && !cx.has(change::IMPORTED_OBJECT_LIBRARIES) => {
            Err("This release cannot import an object library.".into())
        }
        Kind::Interface if has_extras && !cx.has(change::INTERFACES_TAKE_ANY_PROPERTY) => {
            Err("In this release an interface library takes no sources or options.".into())
        }
        Kind::Interface if !options.is_imported && name.contains("::") => {
            Err(format!("\"{name}\" has \"::\", which is for imported targets and aliases.").into())
        }
        _ if kind != Kind::Interface && options.switches.contains(&"SYMBOLIC") => {
            Err("Only an interface library can be SYMBOLIC.".into())
        }
        _ => add(cx, name, kind, &options),
    }
}

pub(super) fn add_executable(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let (name, rest) = arguments
        .split_first()
        .ok_or("add_executable needs a name.")?;
    let options = Options::parse(cx, rest, Some(Kind::Executable))?;
    check_name(cx, name, options.is_imported || options.is_alias)?;
    if options.is_alias {
        return add_alias(cx, name, rest, |kind| kind == Kind::Executable);
    }
    if options.is_imported && !options.switches.is_empty() {
        return Err("An imported executable takes no option but GLOBAL.".into());
    }
    if !options.is_imported && options.sources.is_empty() && !cx.has(change::SOURCES_ARE_OPTIONAL) {
        return Err("In this release an executable needs sources.".into());
    }
    add(cx, name, Kind::Executable, &options)
}

fn add(cx: &mut Interpreter, name: &str, kind: Kind, options: &Options) -> Outcome {
    let id = if options.is_imported {
        targets::import(cx, name, kind, options.is_global)?
    } else {
        let id = targets::create(cx, name, kind, Origin::Built)?;
        add_sources(cx, id, options.sources.iter());
        id
    };
    for property in &options.switches {
        let is_spelled_on = matches!(*property, "WIN32_EXECUTABLE" | "MACOSX_BUNDLE");
        cx.targets[id].set(property, if is_spelled_on { "ON" } else { "TRUE" });
    }
    Ok(())
}

fn add_sources<'a>(cx: &mut Interpreter, id: TargetId, sources: impl Iterator<Item = &'a String>) {
    for source in sources {
        cx.targets[id].append("SOURCES", source);
        if !source.contains("$<") {
            let key = (cx.current_directory, cx.source_path(source));
            cx.targets.sources.entry(key).or_default();
        }
    }
}

fn add_alias(
    cx: &mut Interpreter,
    name: &str,
    arguments: &[String],
    fits: fn(Kind) -> bool,
) -> Outcome {
    let [_, original] = arguments else {
        return Err("ALIAS takes one target and no other option.".into());
    };
    let id = target_named(cx, original)?;
    let target = &cx.targets[id];
    let is_supported = match target.origin {
        _ if target.kind == Kind::Unknown && !cx.has(change::ALIAS_OF_UNKNOWN_LIBRARY) => false,
        Origin::Built => true,
        Origin::Imported => cx.has(change::ALIAS_OF_LOCAL_IMPORT),
        Origin::ImportedGlobal => cx.has(change::ALIAS_OF_GLOBAL_IMPORT),
    };
    let problem = if target.name != *original {
        format!("\"{original}\" is an alias itself.")
    } else if !fits(target.kind) || target.kind == Kind::Utility {
        format!(
            "\"{original}\" is of the wrong type, {}.",
            target.kind.name()
        )
    } else if matches!(target.origin, Origin::Imported)
        && target.kind != Kind::Unknown
        && cx.has(change::LOCAL_IMPORT_ALIAS_IS_LOST)
    {
        return Ok(());
    } else if !is_supported {
        format!(
            "In CMake {} the imported target \"{original}\" cannot have an alias.",
            cx.release
        )
    } else if targets::exists(cx, name)
        && (target.kind == Kind::Executable || cx.is_new(policy::ALIAS_NAMES_ARE_UNIQUE))
    {
        format!("There is a target named \"{name}\" already.")
    } else {
        cx.targets
            .add_name(name.to_owned(), id, cx.current_directory);
        return Ok(());
    };
    Err(problem.into())
}

/// Whether `name` could be a target's, as opposed to a path or a flag.
pub(super) fn is_target_name(name: &str) -> bool {
    !name.is_empty()
        && name
            .chars()
            .all(|c| c.is_ascii_alphanumeric() || "_.:+-".contains(c))
}

fn check_name(cx: &Interpreter, name: &str, may_have_colons: bool) -> Outcome {
    if is_target_name(name)
        && !RESERVED_NAMES.contains(&name)
        && (may_have_colons || !name.contains(':'))
    {
        return Ok(());
    }
    let problem =
        format!("The target name \"{name}\" is reserved or has a character that is not allowed.");
    if cx.is_new_or_warn(policy::TARGET_NAMES_ARE_CHECKED, &problem) {
        return Err(problem.into());
    }
    Ok(())
}

pub(super) fn add_custom_target(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let (name, rest) = arguments
        .split_first()
        .ok_or("add_custom_target needs a name.")?;
    check_name(cx, name, false)?;
    let id = targets::create(cx, name, Kind::Utility, Origin::Built)?;
    if rest.first().is_none_or(|word| word != "ALL") {
        cx.targets[id].set("EXCLUDE_FROM_ALL", "TRUE");
    }
    add_sources(
        cx,
        id,
        values_of(rest, "SOURCES", crate::trial::is_custom_keyword),
    );
    super::build::note_recipe(cx, Some(id), rest);
    Ok(())
}
