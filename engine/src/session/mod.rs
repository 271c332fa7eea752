//! Starting an interpreter, for a project or for one lookup. What goes in and comes out is [`Text`].

#[cfg(feature = "cli")]
mod configure;
mod prepare;
#[cfg(feature = "cli")]
mod presets;
#[cfg(feature = "cli")]
pub(crate) mod project;
pub(crate) mod query;
mod stack;

use std::io;
use std::sync::Arc;
use std::time::{Duration, Instant};

use crate::diagnostic::Event;
use crate::explain::{Focus, Recorder};
use crate::files::Files;
use crate::host::Host;
use crate::lang::{CacheType, Interpreter, Setup};
use crate::release::Release;
use crate::text::Text;
use crate::{cache_help, commands};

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
    pub(crate) explains: Option<Focus>,
}

impl Session {
    /// Does `work` with a new interpreter, and hands what it says to `listener`.
    pub(crate) fn run<T: Send>(
        &self,
        work: impl FnOnce(&mut Interpreter) -> T + Send,
        listener: impl FnMut(Event),
    ) -> io::Result<T> {
        let current_dir = Text::from_os(self.host.current_dir()?);
        let interpret = move |sink| {
            let mut cx = Interpreter::new(Setup {
                files: Files::new(Arc::clone(&self.host), current_dir),
                release: self.release,
                commands: commands::builtin,
                deadline: self
                    .time_limit
                    .and_then(|limit| Instant::now().checked_add(limit)),
                sink,
            });
            if let Some(focus) = &self.explains {
                cx.explain = Recorder::on(focus.clone());
            }
            work(&mut cx)
        };
        stack::run_deep(interpret, listener)
    }
}
