//! Starting an interpreter: its thread, its first variables and its cache.

#[cfg(feature = "cli")]
mod configure;

use std::sync::Arc;
use std::sync::mpsc;
use std::time::{Duration, Instant};
use std::{io, thread};

use crate::explain::Recorder;
use crate::host::{Host, Os};
use crate::lang::{CacheType, Event, Interpreter, STACK_SIZE, Setup};
use crate::release::{Release, change};
use crate::{modules, path, text};
#[cfg(feature = "cli")]
pub(crate) use configure::configure;

/// How many messages may wait to be shown before the interpreter pauses.
const WAITING_EVENTS: usize = 256;

/// A cache entry from the command line, in engine text.
#[derive(Clone, Debug)]
pub(crate) struct Definition {
    pub(crate) name: String,
    pub(crate) kind: CacheType,
    pub(crate) value: String,
}

/// What every kind of run can be told, in engine text.
#[derive(Clone)]
pub(crate) struct Session {
    pub(crate) host: Arc<dyn Host>,
    pub(crate) release: Release,
    pub(crate) definitions: Vec<Definition>,
    pub(crate) cmake_root: Option<String>,
    pub(crate) time_limit: Option<Duration>,
    pub(crate) explains: bool,
}

impl Session {
    /// Does `work` with a new interpreter, on a thread with room for deep recursion, and hands
    /// what it says to `listener` on this one.
    pub(crate) fn run<T: Send>(
        &self,
        work: impl FnOnce(&mut Interpreter) -> T + Send,
        listener: impl FnMut(Event),
    ) -> io::Result<T> {
        let current_dir = text::from_os(self.host.current_dir()?);
        let (sender, events) = mpsc::sync_channel(WAITING_EVENTS);
        let interpret = move || {
            let mut cx = Interpreter::new(Setup {
                host: Arc::clone(&self.host),
                release: self.release,
                current_dir,
                deadline: self
                    .time_limit
                    .and_then(|limit| Instant::now().checked_add(limit)),
                sink: Box::new(move |event| drop(sender.send(event))),
            });
            if self.explains {
                cx.explain = Recorder::on();
            }
            work(&mut cx)
        };
        thread::scope(|scope| {
            let worker = thread::Builder::new()
                .stack_size(STACK_SIZE)
                .spawn_scoped(scope, interpret)?;
            events.into_iter().for_each(listener);
            Ok(worker
                .join()
                .unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
        })
    }

    /// Gives the interpreter all that CMake sets before the first line of a project.
    pub(crate) fn prepare(&self, cx: &mut Interpreter, source: &str, binary: &str) {
        for Definition { name, kind, value } in &self.definitions {
            cx.store_in_cache(
                name,
                value.clone(),
                *kind,
                "No help, variable specified on the command line.",
            );
        }
        source.clone_into(&mut cx.directories[0].source);
        binary.clone_into(&mut cx.directories[0].binary);
        for (name, value) in [("SOURCE", source), ("BINARY", binary)] {
            cx.set(&format!("CMAKE_{name}_DIR"), value);
            cx.set(&format!("CMAKE_CURRENT_{name}_DIR"), value);
        }
        cx.set("CMAKE_FILES_DIRECTORY", "/CMakeFiles");
        cx.cache.insert(
            "CMAKE_HOME_DIRECTORY",
            source.to_owned(),
            CacheType::Internal,
            "The project's top source directory",
        );
        if cx.cache.get("CMAKE_GENERATOR").is_none() {
            cx.cache.insert(
                "CMAKE_GENERATOR",
                "Unix Makefiles".to_owned(),
                CacheType::Internal,
                "The generator that is assumed",
            );
        }
        if cx.has(change::SET_DEPENDENCY_PROVIDER) {
            let redirects = path::join(binary, "CMakeFiles/pkgRedirects");
            cx.cache.insert(
                "CMAKE_FIND_PACKAGE_REDIRECTS_DIR",
                redirects,
                CacheType::Static,
                "Value Computed by CMake.",
            );
        }
        set_version(cx);
        cx.adopt_deprecation_entries();
        set_host(cx);
        let root = self
            .cmake_root
            .as_ref()
            .map(|root| cx.paths().collapse(root, &cx.files.current_dir));
        modules::start(cx, root);
    }
}

fn set_version(cx: &mut Interpreter) {
    let Release {
        major,
        minor,
        patch,
    } = cx.release;
    cx.set("CMAKE_VERSION", cx.release.to_string());
    for (part, number) in [
        ("MAJOR", major),
        ("MINOR", minor),
        ("PATCH", patch),
        ("TWEAK", 0),
    ] {
        cx.set(&format!("CMAKE_{part}_VERSION"), number.to_string());
    }
}

/// Until `project` has chosen a target, the flags for the target describe the host.
fn set_host(cx: &mut Interpreter) {
    let (os, system) = (cx.paths().0, cx.files.host().machine().system);
    let flags: &[&str] = match os {
        Os::Windows => &["WIN32"],
        Os::MacOs => &["UNIX", "APPLE"],
        Os::Linux if system == "Linux" && cx.has(change::SYSTEM_FLAGS) => &["UNIX", "LINUX"],
        Os::Linux => &["UNIX"],
    };
    for flag in flags {
        cx.set(flag, "1");
        cx.set(&format!("CMAKE_HOST_{flag}"), "1");
    }
    cx.set("CMAKE_HOST_SYSTEM_NAME", system);
    if cx.has(change::HOST_EXECUTABLE_SUFFIX) {
        cx.set(
            "CMAKE_HOST_EXECUTABLE_SUFFIX",
            if os == Os::Windows { ".exe" } else { "" },
        );
    }
}
