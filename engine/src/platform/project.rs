//! Configuring a project in its build directory, from reading the cache to writing it.

use super::{generator, start};
use crate::lang::{CacheType, Interpreter, Outcome, PolicyScope, Stop};
use crate::{modules, path, targets, text};

const CACHE_FILE: &str = "CMakeCache.txt";

/// Creates the build directory, or reads its cache. False after an error.
pub(crate) fn open(cx: &mut Interpreter, source: &str, binary: &str) -> bool {
    let cache_file = path::join(binary, CACHE_FILE);
    cx.in_place("", None, |cx| open_build(cx, source, binary, &cache_file))
        .is_ok()
}

/// Runs the project that `cx` was started for, and writes its cache. Errors are reported through `cx`.
pub(crate) fn configure(cx: &mut Interpreter) {
    let [source, binary] = [&cx.directory().source, &cx.directory().binary].map(String::clone);
    // Whatever went wrong has been reported, and the cache is kept all the same.
    let _ = cx.in_place("", None, |cx| {
        for directory in [&source, &binary] {
            let file = path::join(directory, "PreLoad.cmake");
            if cx.files.is_file(&file) {
                preload(cx, &file)?;
            }
        }
        generator::choose(cx)?;
        start::start_project(cx);
        reset_redirects(cx)?;
        cx.run_directory()?;
        targets::verify_project(cx);
        Ok(())
    });
    let cache_file = path::join(&binary, CACHE_FILE);
    let help = "The directory that this cache belongs to";
    (cx.cache).insert("CMAKE_CACHEFILE_DIR", binary, CacheType::Internal, help);
    let draft = format!("{cache_file}.tmp");
    let saved = cx
        .files
        .write(&draft, &text::to_bytes(&cx.cache.to_text()))
        .and_then(|()| cx.files.rename(&draft, &cache_file));
    if let Err(error) = saved {
        cx.send_error(&format!("Cannot write {cache_file}: {error}"));
    }
}

/// Runs a script before the project. Only the cache and the environment outlast it.
pub(crate) fn preload(cx: &mut Interpreter, file: &str) -> Outcome {
    let mut script = cx.nested(&cx.files.current_dir, None)?;
    script.cache = std::mem::take(&mut cx.cache);
    start::start(&mut script, &cx.directory().source, &cx.directory().binary);
    modules::inherit(&mut script, cx);
    for name in ["CMAKE_CURRENT_SOURCE_DIR", "CMAKE_CURRENT_BINARY_DIR"] {
        script.set(name, &cx.files.current_dir);
    }
    let _reported = script.in_place("", None, |script| script.run_file(file, PolicyScope::Own));
    cx.cache = std::mem::take(&mut script.cache);
    cx.environment = script.environment.clone();
    cx.share_fate_of(&script);
    if cx.is_halted() {
        return Err(Stop::Halted);
    }
    cx.rejoin(&script)
}

fn open_build(cx: &mut Interpreter, source: &str, binary: &str, cache_file: &str) -> Outcome {
    if !cx.files.is_file(&path::join(source, "CMakeLists.txt")) {
        return Err(Stop::Fatal(format!(
            "The source directory {source} has no CMakeLists.txt."
        )));
    }
    if cx.files.exists(cache_file) {
        let contents = cx
            .files
            .read_text(cache_file)
            .map_err(|error| format!("Cannot read {cache_file}: {error}"))?;
        if let Err(line) = cx.cache.load(&contents) {
            let message = "Expected NAME:TYPE=VALUE. Mend the line, or delete the cache.";
            return cx.in_place(cache_file, Some(line as u32), |_| Err(message.into()));
        }
    }
    if let Some(other) = cx
        .cache
        .value("CMAKE_HOME_DIRECTORY")
        .filter(|other| cx.files.real_path(other) != cx.files.real_path(source))
    {
        return Err(Stop::Fatal(format!(
            "{cache_file} belongs to the project in {other}. Use another build directory, or --fresh."
        )));
    }
    let internal = path::join(binary, "CMakeFiles");
    Ok(cx
        .files
        .create_dir_all(&internal)
        .map_err(|error| format!("Cannot create {internal}: {error}"))?)
}

/// Every run starts with an empty redirects directory.
fn reset_redirects(cx: &Interpreter) -> Outcome {
    let redirects = path::join(&cx.directory().binary, "CMakeFiles/pkgRedirects");
    if cx.cache.value("CMAKE_FIND_PACKAGE_REDIRECTS_DIR") != Some(&redirects) {
        return Ok(());
    }
    let emptied = if cx.files.is_dir(&redirects) {
        cx.files.remove_all(&redirects)
    } else {
        Ok(())
    };
    Ok(emptied
        .and_then(|()| cx.files.create_dir_all(&redirects))
        .map_err(|error| format!("Cannot empty {redirects}: {error}"))?)
}
