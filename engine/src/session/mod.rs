//! Starting an interpreter, for a project or for one lookup. What goes in and comes out is [`Text`].

#[cfg(feature = "cli")]
mod configure;
mod prepare;
#[cfg(feature = "cli")]
mod presets;
#[cfg(feature = "cli")]
pub(crate) mod project;
pub(crate) mod query;

use std::rc::Rc;
use std::sync::Arc;
use std::sync::mpsc;
use std::time::{Duration, Instant};
use std::{io, thread};

use crate::diagnostic::Event;
use crate::explain::Recorder;
use crate::files::Files;
use crate::host::Host;
use crate::lang::{CacheType, Interpreter, STACK_SIZE, Setup};
use crate::release::Release;
use crate::text::Text;
use crate::{cache_help, commands};

/// How many messages may wait to be shown before the interpreter pauses.
const WAITING_EVENTS: usize = 256;

/// A cache entry from the command line.
#[derive(Clone, Debug)]
pub(crate) struct Definition {
    name: Text,
    kind: CacheType,
    value: Text,
}

impl Definition {
    pub(crate) fn untyped(name: Text, value: Text) -> Self {
        Self {
            name,
            kind: CacheType::Uninitialized,
            value,
        }
    }

    fn store(&self, cx: &mut Interpreter) {
        let (name, value) = (self.name.as_raw(), self.value.as_raw());
        cx.store_in_cache(name, value.to_owned(), self.kind, cache_help::COMMAND_LINE);
    }
}

#[cfg(feature = "cli")]
impl Definition {
    /// From `NAME=VALUE` or `NAME:TYPE=VALUE`.
    pub(crate) fn parse(entry: &Text) -> Option<Self> {
        let (name, kind, value) = crate::lang::parse_entry(entry.as_raw())?;
        Some(Self::new(name, kind, Text::from_raw(value.to_owned())))
    }

    pub(crate) fn toolchain(file: Text) -> Self {
        Self::new("CMAKE_TOOLCHAIN_FILE", CacheType::FilePath, file)
    }

    fn new(name: &str, kind: CacheType, value: Text) -> Self {
        let name = Text::from_raw(name.to_owned());
        Self { name, kind, value }
    }
}

/// What every kind of run can be told.
#[derive(Clone)]
pub(crate) struct Session {
    pub(crate) host: Arc<dyn Host>,
    pub(crate) release: Release,
    pub(crate) definitions: Vec<Definition>,
    pub(crate) cmake_root: Option<Text>,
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
        let current_dir = Text::from_os(self.host.current_dir()?);
        let (sender, events) = mpsc::sync_channel(WAITING_EVENTS);
        let interpret = move || {
            let mut cx = Interpreter::new(Setup {
                files: Files::new(Arc::clone(&self.host), current_dir),
                release: self.release,
                commands: commands::builtin,
                deadline: self
                    .time_limit
                    .and_then(|limit| Instant::now().checked_add(limit)),
                sink: Rc::new(move |event| drop(sender.send(event))),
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
}
