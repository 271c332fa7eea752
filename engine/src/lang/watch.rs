//! Variables whose every use calls a command or draws a warning.

use std::cell::RefCell;

use super::{Argument, Delimiter, Interpreter, Outcome, PolicyState};
use crate::release::policy;

#[derive(Clone, Copy)]
pub(super) enum Use {
    Read,
    Set,
    Unset,
}

#[derive(Clone)]
struct Watch {
    variable: String,
    /// Without a command, each use is printed.
    callback: Option<String>,
}

/// Reads happen where no code can run, so uses wait here until their command has a pause.
#[derive(Clone, Default)]
pub(super) struct Watches {
    watches: Vec<Watch>,
    waiting: RefCell<Vec<(String, &'static str, String)>>,
    /// The variables whose watchers are running, and so are not told of their own uses.
    being_told: Vec<String>,
}

impl Interpreter {
    pub(crate) fn watch(&mut self, variable: &str, callback: Option<&str>) {
        self.watches.watches.push(Watch {
            variable: variable.to_owned(),
            callback: callback.map(str::to_owned),
        });
    }

    pub(super) fn note_use(&self, name: &str, kind: Use, value: Option<&str>) {
        match kind {
            _ if !self.explain.is_on() => {}
            Use::Read => self.explain.note_read(name),
            Use::Set | Use::Unset => self.explain.note_written(name),
        }
        if matches!(name, "CMAKE_WARN_DEPRECATED" | "CMAKE_ERROR_DEPRECATED")
            && self.policy(policy::DEPRECATION_VARIABLES_IGNORED) == PolicyState::Unset
        {
            self.warn_unset_policy(
                policy::DEPRECATION_VARIABLES_IGNORED,
                &format!("{name} still has an effect."),
            );
        }
        if (self.watches.watches.iter()).any(|watch| watch.variable == name)
            && !self.watches.being_told.iter().any(|told| told == name)
        {
            let access = match (kind, value) {
                (Use::Read, Some(_)) => "READ_ACCESS",
                (Use::Read, None) => "UNKNOWN_READ_ACCESS",
                (Use::Set, _) => "MODIFIED_ACCESS",
                (Use::Unset, _) => "REMOVED_ACCESS",
            };
            self.watches.waiting.borrow_mut().push((
                name.to_owned(),
                access,
                value.unwrap_or_default().to_owned(),
            ));
        }
    }

    pub(crate) fn tell_watchers(&mut self) -> Outcome {
        if self.watches.waiting.get_mut().is_empty() {
            return Ok(());
        }
        for (name, access, value) in self.watches.waiting.take() {
            self.watches.being_told.push(name.clone());
            let outcome = self.tell(name, access, value);
            self.watches.being_told.pop();
            outcome?;
        }
        Ok(())
    }

    fn tell(&mut self, name: String, access: &str, value: String) -> Outcome {
        let watching = self
            .watches
            .watches
            .iter()
            .filter(|watch| watch.variable == name);
        let callbacks: Vec<Option<String>> = watching.map(|watch| watch.callback.clone()).collect();
        let files = self
            .stack
            .iter()
            .filter(|frame| frame.command.is_none() && !frame.file.is_empty());
        let files = files
            .map(|frame| &*frame.file)
            .collect::<Vec<_>>()
            .join(";");
        let arguments = [
            name,
            access.to_owned(),
            value,
            self.value("CMAKE_CURRENT_LIST_FILE").to_owned(),
            files,
        ];
        for callback in callbacks {
            match callback {
                Some(command) => {
                    // They are expanded once more. See `language/watch-backslashes`.
                    let quoted = |text: &String| Argument {
                        text: text.clone(),
                        delimiter: Delimiter::Quoted,
                    };
                    let arguments = self.protect_backslashes(&command, &arguments);
                    self.call_as_written(&command, arguments.iter().map(quoted).collect())?
                }
                None => self.debug_log(&format!(
                    "{access} of {}, whose value is \"{}\"",
                    arguments[0], arguments[2]
                )),
            }
        }
        Ok(())
    }
}
