//! Configuring a project in a build directory, as `cmake -S -B` does.

use std::io;

use super::Session;
use crate::diagnostic::Event;
use crate::lang::Interpreter;
use crate::text::Text;
use crate::{package, platform};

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
    if !platform::project::open(cx, &source, &binary) {
        return;
    }
    session.prepare(cx, &source, &binary);
    cx.state_mut::<package::State>().cleans_registry = true;
    platform::project::configure(cx);
}
