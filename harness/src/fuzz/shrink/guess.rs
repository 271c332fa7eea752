//! Large first cuts, guessed from what differs. Each that holds saves a search of dozens of runs.

use super::source::split;
use super::{Shrinker, arguments_of, code_of};
use crate::case::{Action, Case, Entry, Settings, Setup, Step};
use crate::error::Result;
use crate::observation::{Difference, Section, Value};

/// In a step's code, the line after those that only undo the scenario before.
pub(crate) const SCENARIO_START: &str = "# A new scenario.";

const ROOT: &str = "$ROOT/";

/// Where to look for the cause of a difference.
pub(crate) struct Lead {
    /// The number of the step that shows it.
    step: Option<usize>,
    /// The paths in the tree that the two answers disagree about.
    paths: Vec<String>,
}

impl Lead {
    pub fn new(step: Option<usize>, differences: &[Difference]) -> Self {
        let at_step =
            (differences.iter()).filter(|it| Some(it.key.section) == step.map(Section::Step));
        let paths = at_step
            .flat_map(first_disagreement)
            .filter_map(tree_path)
            .collect();
        Self { step, paths }
    }

    /// Whether the entry at `path` is one of the answers, or lies in or beside one.
    fn is_about(&self, path: &str) -> bool {
        let is_near = |answer: &String| {
            answer.starts_with(path) || [answer.as_str(), parent(answer)].contains(&parent(path))
        };
        self.paths.iter().any(is_near)
    }

    fn shares_prefix_with(&self, path: &str) -> bool {
        self.paths.iter().any(|answer| top(answer) == top(path))
    }
}

/// Of two orders of precedence, the items where they part.
fn first_disagreement(difference: &Difference) -> impl Iterator<Item = &str> {
    let [expected, actual] = [&difference.expected, &difference.actual].map(|value| {
        let items = value.as_ref().map_or(&[][..], Value::items);
        Vec::from_iter(items.iter().flat_map(|item| item.split(';')))
    });
    let alike = expected
        .iter()
        .zip(&actual)
        .take_while(|(a, b)| a == b)
        .count();
    [expected, actual]
        .into_iter()
        .filter_map(move |items| items.get(alike).copied())
}

/// The key that a path in `text` would have in the tree.
fn tree_path(text: &str) -> Option<String> {
    let (_, below) = text
        .split_once(ROOT)
        .or_else(|| text.split_once("../root/"))?;
    let mut names = Vec::new();
    for name in below
        .split(" (")
        .next()?
        .trim_end_matches('"')
        .split(['/', '\\'])
    {
        match name {
            "" | "." => {}
            ".." => drop(names.pop()),
            _ => names.push(name),
        }
    }
    // Below a root path, `$ROOT` follows without a slash.
    Some(
        names
            .join("/")
            .replace("$ROOT", "/$ROOT")
            .replace("//", "/"),
    )
}

fn parent(path: &str) -> &str {
    path.rsplit_once('/').unwrap_or_default().0
}

fn top(path: &str) -> &str {
    path.split('/').next().unwrap_or_default()
}

impl Shrinker<'_, '_> {
    /// False if the test does not even accept the case as it is.
    pub(super) fn follow(&mut self, lead: &Lead) -> Result<bool> {
        let is_focused = match lead.step {
            Some(number) => self.focus(number)?,
            None => false,
        };
        if !is_focused && !(self.holds)(&self.best)? {
            return Ok(false);
        }
        if !self.attempt(|case| keep_entries(case, |path| lead.is_about(path)))? {
            self.attempt(|case| keep_entries(case, |path| lead.shares_prefix_with(path)))?;
        }
        self.attempt(drop_dead_paths)?;
        self.attempt(|case| {
            *case = Case {
                title: case.title.clone(),
                steps: case.steps.clone(),
                setup: Setup {
                    tree: case.setup.tree.clone(),
                    ..Default::default()
                },
                ..Case::default()
            }
        })?;
        Ok(true)
    }

    /// Most differences need only their step and the one that prepares it.
    fn focus(&mut self, number: usize) -> Result<bool> {
        let is_enough = self.attempt(|case| {
            case.steps.truncate(number);
            // What a lookup loads for its order is seen in the step after it.
            let is_lookup = |step: &Step| matches!(step.action, Action::Find(..));
            let asked = case
                .steps
                .iter()
                .rposition(is_lookup)
                .unwrap_or(case.steps.len());
            case.steps.drain(..asked.saturating_sub(1));
            for index in 0..case.steps.len() {
                if let Some(code) = code_of(case, index)
                    && let Some((_, own)) = code.split_once(SCENARIO_START)
                {
                    *code = own.trim_start().to_owned();
                }
            }
        })?;
        Ok(is_enough || self.attempt(|case| case.steps.truncate(number))?)
    }
}

/// Keeps the wanted entries, the links, and the scripts that the steps may load.
fn keep_entries(case: &mut Case, is_wanted: impl Fn(&str) -> bool) {
    let mut rest = case.clone();
    let tree = std::mem::take(&mut rest.setup.tree);
    let is_named = |path: &str| {
        let module = path
            .rsplit_once("/Find")
            .and_then(|(_, name)| name.strip_suffix(".cmake"));
        // A numbered module may be loaded by another of the same number.
        rest.mentions(path)
            || module.is_some_and(|name| {
                rest.mentions(&name.replace("Inner", "Outer")) || rest.mentions(name)
            })
    };
    let is_kept = |(path, entry): &(String, Entry)| {
        is_wanted(path) || matches!(entry, Entry::Link(_)) || is_named(path)
    };
    case.setup.tree = tree.into_iter().filter(is_kept).collect();
}

/// Drops the arguments and settings that name a part of the tree which is gone.
fn drop_dead_paths(case: &mut Case) {
    let tree = case.setup.tree.clone();
    let is_dead = |word: &str| {
        let is_gone = |path: String| {
            let rerooted = format!("/$ROOT/{}/", top(&path));
            !path.is_empty()
                && !tree
                    .keys()
                    .any(|key| top(key) == top(&path) || key.contains(&rerooted))
        };
        word.split([';', ':'])
            .all(|item| tree_path(item).is_some_and(is_gone))
    };
    let living = |text: &str| {
        let mut words = split(text, |c| c.is_ascii_whitespace());
        words.retain(|word| !is_dead(word));
        words
    };
    let thin_command = |command: String| match command
        .strip_prefix("set(")
        .and_then(|it| it.strip_suffix(')'))
    {
        Some(arguments) => Some(living(arguments))
            .filter(|it| it.len() > 1)
            .map(|it| format!("set({})", it.join(" "))),
        None => Some(command),
    };
    for index in 0..case.steps.len() {
        if let Some(arguments) = arguments_of(case, index) {
            *arguments = living(arguments).join(" ");
        }
        if let Some(code) = code_of(case, index) {
            *code = Vec::from_iter(
                split(code, |c| c == '\n')
                    .into_iter()
                    .filter_map(thin_command),
            )
            .join("\n");
        }
    }
    let thin_settings = |settings: &mut Settings| {
        settings.retain(|_, values| {
            values.retain(|value| !is_dead(value));
            !values.is_empty()
        })
    };
    thin_settings(&mut case.setup.cache);
    thin_settings(&mut case.setup.env);
}
