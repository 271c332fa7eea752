//! The `-W` flags of `cmake`, which the cache remembers for later runs.

use super::{Action, CacheType, Category, Interpreter, Outcome, list};
use crate::release::change;

const REMEMBERED: &str = "CMAKE_DIAGNOSTIC_INIT";
const HELP: &str = "From a -W flag";

#[derive(Clone, Debug)]
pub(crate) struct WarningFlag {
    /// Such as `dev` or `unused-cli`.
    pub(crate) category: String,
    pub(crate) switch: WarningSwitch,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum WarningSwitch {
    On,
    Off,
    Error,
    NoError,
}

impl WarningFlag {
    /// From what follows `-W`.
    pub(crate) fn parse(text: &str) -> Self {
        let prefixes = [
            ("no-error=", WarningSwitch::NoError),
            ("error=", WarningSwitch::Error),
            ("no-", WarningSwitch::Off),
        ];
        let (category, switch) = (prefixes.into_iter())
            .find_map(|(prefix, switch)| Some((text.strip_prefix(prefix)?, switch)))
            .unwrap_or((text, WarningSwitch::On));
        Self {
            category: category.to_owned(),
            switch,
        }
    }
}

impl WarningSwitch {
    fn apply(self, action: Action) -> Action {
        match self {
            Self::On => action.max(Action::Warn),
            Self::Off => Action::Ignore,
            Self::Error => action.max(Action::SendError),
            Self::NoError => action.min(Action::Warn),
        }
    }
}

impl Interpreter {
    pub(crate) fn apply_warning_flags(&mut self, flags: &[WarningFlag]) -> Outcome {
        if self.has(change::DIAGNOSTIC_CATEGORIES) {
            return self.switch_categories(flags);
        }
        let action_for = |category| {
            let own = flags.iter().filter(|flag| flag.category == category);
            own.fold(None, |action, flag| match (action, flag.switch) {
                (None, WarningSwitch::NoError) => None,
                (action, switch) => Some(switch.apply(action.unwrap_or(Action::Ignore))),
            })
        };
        let for_authors = action_for("dev");
        let has_own_entries = ["CMAKE_WARN_DEPRECATED", "CMAKE_ERROR_DEPRECATED"]
            .iter()
            .any(|name| self.cache.get(name).is_some());
        let words = ["FALSE", "TRUE"];
        if let Some(action) = action_for("deprecated").or(for_authors.filter(|_| !has_own_entries))
        {
            self.remember_deprecation(action, words);
        }
        if let Some(action) = for_authors {
            self.remember_flag(
                "CMAKE_SUPPRESS_DEVELOPER_WARNINGS",
                action < Action::Warn,
                words,
            );
            self.remember_flag(
                "CMAKE_SUPPRESS_DEVELOPER_ERRORS",
                action <= Action::Warn,
                words,
            );
        }
        Ok(())
    }

    fn switch_categories(&mut self, flags: &[WarningFlag]) -> Outcome {
        let mut actions = *self.categories.current();
        for setting in list::split(self.cache.value(REMEMBERED).unwrap_or_default()) {
            if let Some((name, action)) = setting.split_once('=')
                && let (Some(category), Some(action)) =
                    (Category::parse(name), Action::parse(action))
            {
                actions[category as usize] = action;
            }
        }
        for WarningFlag { category, switch } in flags {
            let label = if category == "dev" {
                "author"
            } else {
                category
            };
            let named =
                (Category::all().find(|known| known.label() == label)).ok_or_else(|| {
                    format!("There is no category of warnings called \"{category}\".")
                })?;
            for member in named.family() {
                actions[member as usize] = switch.apply(actions[member as usize]);
            }
        }
        self.categories.change(|current| *current = actions);
        if !flags.is_empty() {
            let setting =
                |known: Category| format!("{}={}", known.name(), actions[known as usize].name());
            let settings: Vec<String> = Category::all().map(setting).collect();
            (self.cache).insert(REMEMBERED, settings.join(";"), CacheType::Internal, HELP);
            self.remember_deprecation(actions[Category::Deprecated as usize], ["OFF", "ON"]);
        }
        Ok(())
    }

    fn remember_deprecation(&mut self, action: Action, words: [&str; 2]) {
        self.remember_flag("CMAKE_WARN_DEPRECATED", action >= Action::Warn, words);
        self.remember_flag("CMAKE_ERROR_DEPRECATED", action > Action::Warn, words);
    }

    fn remember_flag(&mut self, name: &str, is_on: bool, [off, on]: [&str; 2]) {
        let value = if is_on { on } else { off };
        (self.cache).insert(name, value.to_owned(), CacheType::Internal, HELP);
    }
}
