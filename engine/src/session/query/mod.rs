//! One lookup, as the first call of a project that exists nowhere.

mod call;
mod cargo;
mod choose;
mod flags;
mod found;
mod linking;
mod run;

use std::io;

use super::Session;
use crate::diagnostic::Event;
use crate::explain::Search;
use crate::files::Effects;
use crate::text::Text;
pub(crate) use call::{Call, Kind};
pub(crate) use found::{Flags, Found, ImportedTarget, NoFlags, Part};
pub(crate) use linking::{Linker, Linking};

/// What a lookup can be told beyond its [`Session`].
#[derive(Clone)]
pub(crate) struct Settings {
    /// By CMake's names. `None` takes whichever compilers there are.
    pub(crate) languages: Option<Vec<&'static str>>,
    /// For `cmake_minimum_required`. `None` is the release itself.
    pub(crate) minimum: Option<Text>,
    pub(crate) effects: Effects,
    /// Whether cargo's environment variables choose the target system.
    pub(crate) follows_cargo: bool,
}

impl Session {
    /// The result is `None` if an error was reported to `listener`. The searches come in any case.
    pub(crate) fn look_up(
        &self,
        settings: &Settings,
        calls: &[Call],
        listener: impl FnMut(Event),
    ) -> io::Result<(Option<Found>, Vec<Search>)> {
        self.run(
            |cx| (run::look_up(self, settings, calls, cx), cx.explain.take()),
            listener,
        )
    }
}
