//! `include`, `include_guard` and `add_subdirectory`.

use rustc_hash::FxHashSet;

use crate::lang::{DirectoryId, Interpreter, Outcome, PolicyScope, Stop, spelling};
use crate::package;
use crate::release::change;
use crate::{modules, path};

/// The files that `include_guard` has seen, in a directory or globally.
#[derive(Clone, Default)]
struct IncludeGuards(FxHashSet<(Option<DirectoryId>, String)>);

pub(super) fn include(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let (name, options) = arguments
        .split_first()
        .ok_or("include needs a file or module.")?;
    if cx.state::<package::PackageCalls>().is_unwinding() {
        return Err(
            "include cannot run while a failed find_package(UNWIND_INCLUDE) unwinds.".into(),
        );
    }
    let (mut is_optional, mut scope, mut result_variable) = (false, PolicyScope::Own, None);
    let mut options = options.iter().enumerate();
    while let Some((position, option)) = options.next() {
        match option.as_str() {
            "OPTIONAL" if !is_optional => is_optional = true,
            "NO_POLICY_SCOPE" => scope = PolicyScope::Shared,
            "NO_DIAGNOSTIC_SCOPE" if cx.has(change::DIAGNOSTIC_CATEGORIES) => {}
            "RESULT_VARIABLE" if result_variable.is_none() => {
                result_variable = Some(options.next().ok_or("RESULT_VARIABLE needs a name.")?.1);
            }
            // See `language/include`: the first option may be anything.
            _ if position == 0 => {}
            other => return Err(format!("include does not take \"{other}\" here.").into()),
        }
    }
    if name.is_empty() {
        cx.author_warning("include ignores an empty name.");
        return Ok(());
    }
    let module = if cx.paths().is_absolute(name) {
        None
    } else {
        modules::find(cx, name)?
    };
    let file = module.as_ref().map_or_else(
        || spelling::collapse(cx, name, &cx.directory().source),
        |module| module.file.clone(),
    );
    let is_found = module.is_some() || cx.files.is_file(&file);
    match module {
        Some(module) => module.run(cx, scope)?,
        None if is_found => cx.run_file(&file, scope)?,
        None => {}
    }
    if let Some(variable) = result_variable {
        cx.set(variable, if is_found { &file } else { "NOTFOUND" });
    }
    if !is_found && !is_optional {
        return Err(format!("There is no file or module \"{name}\" to include.").into());
    }
    if cx.state::<package::PackageCalls>().is_unwinding() {
        Err(Stop::Return(Vec::new()))
    } else {
        Ok(())
    }
}

pub(super) fn include_guard(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let file = cx.value("CMAKE_CURRENT_LIST_FILE").to_owned();
    let here = cx.current_directory;
    let is_repeat = match arguments {
        [] => {
            // A variable, so that the guard ends with the scope.
            let guard = format!("__cmfind_include_guard_{file}");
            let is_repeat = cx.get(&guard).is_some();
            cx.set(&guard, "1");
            is_repeat
        }
        [scope] if scope == "GLOBAL" => !cx.state_mut::<IncludeGuards>().0.insert((None, file)),
        [scope] if scope == "DIRECTORY" => {
            let mut lineage = std::iter::successors(Some(here), |id| cx.directories[*id].parent);
            lineage.any(|id| {
                cx.state::<IncludeGuards>()
                    .0
                    .contains(&(Some(id), file.clone()))
            }) || !cx.state_mut::<IncludeGuards>().0.insert((Some(here), file))
        }
        _ => return Err("include_guard takes DIRECTORY, GLOBAL or nothing.".into()),
    };
    if is_repeat {
        Err(Stop::Return(Vec::new()))
    } else {
        Ok(())
    }
}

pub(super) fn add_subdirectory(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let (given, options) = arguments
        .split_first()
        .ok_or("add_subdirectory needs a source directory.")?;
    let mut binaries = options
        .iter()
        .filter(|option| !matches!(option.as_str(), "EXCLUDE_FROM_ALL" | "SYSTEM"));
    let (binary, None) = (binaries.next(), binaries.next()) else {
        return Err("add_subdirectory takes one source and one binary directory.".into());
    };
    let source = cx.source_path(given);
    if !cx.files.is_dir(&source) {
        return Err(format!("The source directory \"{given}\" does not exist.").into());
    }
    let here = cx.directory();
    let binary = match binary {
        Some(binary) => cx.paths().collapse(binary, &here.binary),
        None if cx.paths().is_within(&source, &here.source) => {
            format!("{}{}", here.binary, &source[here.source.len()..])
        }
        None => {
            return Err(format!(
                "{source} is outside the current directory, so it needs a binary directory."
            )
            .into());
        }
    };
    if let Some(other) = cx.directories.iter().find(|other| other.binary == binary) {
        return Err(format!(
            "The binary directory {binary} already belongs to {}.",
            other.source
        )
        .into());
    }
    if !cx.files.is_file(&path::join(&source, "CMakeLists.txt")) {
        return Err(format!("{source} has no CMakeLists.txt.").into());
    }
    cx.files
        .create_dir_all(&binary)
        .map_err(|error| format!("Cannot create {binary}: {error}"))?;
    cx.run_subdirectory(source, binary)
}

pub(super) fn subdirs(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    if arguments.is_empty() {
        return Err("subdirs needs a directory.".into());
    }
    if cx.has(change::SUBDIRS_IS_DEPRECATED) {
        cx.deprecation("add_subdirectory has taken the place of subdirs.");
    }
    let mut outcome = Ok(());
    let is_keyword = |word: &str| matches!(word, "EXCLUDE_FROM_ALL" | "PREORDER");
    for given in arguments.iter().filter(|word| !is_keyword(word)) {
        let source = cx.source_path(given);
        let below = if cx.paths().is_absolute(given) {
            path::file_name(&source)
        } else {
            given
        };
        let binary = cx.paths().collapse(below, &cx.directory().binary);
        if !cx.files.is_dir(&source) {
            outcome = Err(format!("The source directory \"{given}\" does not exist.").into());
            continue;
        }
        (cx.files.create_dir_all(&binary))
            .map_err(|error| format!("Cannot create {binary}: {error}"))?;
        cx.directory_mut().postponed.push((source, binary));
    }
    outcome
}
