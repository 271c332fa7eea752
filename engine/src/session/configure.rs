//! Configuring a project in a build directory, as `cmake -S -B` does.

use std::io;

use super::Session;
use super::project::Project;
use crate::diagnostic::Event;
use crate::explain::Search;
use crate::lang::{Interpreter, Outcome, Stop};
use crate::{commands, package, path, platform};

pub(crate) struct Configured {
    pub(crate) has_succeeded: bool,
    pub(crate) searches: Vec<Search>,
}

impl Session {
    /// Runs the project, and writes its cache.
    pub(crate) fn configure(
        &self,
        project: &Project,
        listener: impl FnMut(Event),
    ) -> io::Result<Configured> {
        let work = |cx: &mut Interpreter| {
            if cx.in_place("", None, |cx| start(self, cx, project)).is_ok() {
                platform::project::configure(cx);
            }
            cx.status(if cx.has_failed() {
                "Configuring failed"
            } else {
                "Configuring done"
            });
            Configured {
                has_succeeded: !cx.has_failed(),
                searches: cx.explain.take(),
            }
        };
        self.run(work, listener)
    }
}

/// All that comes before the project's own code.
fn start(session: &Session, cx: &mut Interpreter, project: &Project) -> Outcome {
    let located = project.locate(cx)?;
    let (source, binary) = (&located.source, &located.binary);
    // A mistyped source directory must not cost the cache.
    if project.is_fresh && cx.files.is_file(&path::join(source, "CMakeLists.txt")) {
        remove_earlier_run(cx, binary)?;
    }
    if !platform::project::open(cx, source, binary) {
        return Err(Stop::Reported);
    }
    session.prepare(cx, source, binary)?;
    if let Some(level) = &project.log_level {
        commands::set_log_level(cx, level.as_raw());
    }
    cx.state_mut::<package::PackageCalls>().cleans_registry = true;
    located.edit_cache(cx)
}

fn remove_earlier_run(cx: &Interpreter, binary: &str) -> Outcome {
    let stale = ["CMakeCache.txt", "CMakeFiles"].map(|name| path::join(binary, name));
    for path in stale.iter().filter(|path| cx.files.exists(path)) {
        (cx.files.remove_all(path)).map_err(|error| format!("Cannot remove {path}: {error}"))?;
    }
    Ok(())
}
