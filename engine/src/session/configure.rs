//! Configuring a project in a build directory, as `cmake -S -B` does.

use std::io;

use super::Session;
use crate::diagnostic::Event;
use crate::lang::{CacheType, Interpreter, Outcome, Stop};
use crate::package;
use crate::path;
use crate::text::{self, Text};

impl Session {
    /// Runs the project in `source`, and says whether it ended without an error.
    pub(crate) fn configure(
        &self,
        source: &Text,
        binary: &Text,
        listener: impl FnMut(Event),
    ) -> io::Result<bool> {
        let work = |cx: &mut Interpreter| {
            configure(self, cx, source.as_raw(), binary.as_raw());
            for search in cx.explain.take() {
                cx.emit(Event::Stdout(search.to_string().into_bytes()));
            }
            cx.status(if cx.has_failed() {
                "Configuring failed"
            } else {
                "Configuring done"
            });
            !cx.has_failed()
        };
        self.run(work, listener)
    }
}

/// Runs the project and writes its cache. Errors are reported through `cx`.
fn configure(session: &Session, cx: &mut Interpreter, source: &str, binary: &str) {
    let [source, binary] =
        [source, binary].map(|path| cx.paths().collapse(path, &cx.files.current_dir));
    let cache_file = path::join(&binary, "CMakeCache.txt");
    if cx
        .in_place("", None, |cx| open_build(cx, &source, &binary, &cache_file))
        .is_err()
    {
        return;
    }
    session.prepare(cx, &source, &binary);
    cx.state_mut::<package::State>().cleans_registry = true;
    // Whatever went wrong has been reported, and the cache is kept all the same.
    let _ = cx.in_place("", None, |cx| {
        reset_redirects(cx)?;
        cx.run_directory()
    });
    cx.cache.insert(
        "CMAKE_CACHEFILE_DIR",
        binary,
        CacheType::Internal,
        "The directory that this cache belongs to",
    );
    let draft = format!("{cache_file}.tmp");
    let saved = cx
        .files
        .write(&draft, &text::to_bytes(&cx.cache.to_text()))
        .and_then(|()| cx.files.rename(&draft, &cache_file));
    if let Err(error) = saved {
        cx.send_error(&format!("Cannot write {cache_file}: {error}"));
    }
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
            "{cache_file} belongs to the project in {other}. Use another build directory."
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
