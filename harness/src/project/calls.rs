//! Joins the recorder's record and its call stacks into calls, each with what it left.

use super::answer::{Search, is_true};
use super::controls::Changed;
use super::log::{Frame, Log};
use super::{Answer, Aspect, Clues, Kind, Place, Setting, Sight, Status, expression, source};
use crate::error::{Error, Result};
use crate::platform::slashed;
use crate::yaml::Word;
use std::collections::{BTreeMap, HashMap, HashSet};
use std::ops::Range;
use std::path::Path;

/// A kind, a name and a value.
pub(super) type Record<'a> = [&'a str; 3];

/// One call as it was made, be it by the project or by CMake's own modules.
pub(super) struct Call<'a> {
    pub kind: Kind,
    pub name: &'a str,
    /// Innermost first.
    pub frames: Vec<Frame>,
    /// The number of the call that was running.
    pub within: Option<usize>,
    pub events: Range<usize>,
    records: Vec<Record<'a>>,
    has_ended: bool,
}

/// `source` is where this run has the project.
pub(super) fn calls<'a>(records: &[Record<'a>], log: &Log, source: &Path) -> Result<Vec<Call<'a>>> {
    let event = |number: &str| {
        let lost = || {
            Error::new(
                "the subject did not print the call stack of a lookup, so it cannot be recorded",
            )
        };
        let number = number.parse().map_err(|_| lost())?;
        Ok::<_, Error>((number, log.stacks.get(&number).ok_or_else(lost)?))
    };
    let mut calls: Vec<Call<'a>> = Vec::new();
    let (mut open, mut searches) = (Vec::<usize>::new(), HashMap::new());
    // The call that the next records are about.
    let mut current = None;
    for &record in records {
        let [word, key, value] = record;
        match (word, Kind::from_word(word)) {
            (_, Some(kind)) => {
                let (number, frames) = event(key)?;
                // A script may set the variable that is watched, and an error may end a call unannounced.
                let is_wrapped = kind.is_pkg_config() || kind == Kind::Provider;
                let is_real = frames
                    .first()
                    .is_some_and(|it| is_wrapped || it.command.ends_with(word))
                    && !open
                        .iter()
                        .any(|&at| calls[at].frames == *frames && calls[at].name != value);
                current = is_real.then_some(calls.len());
                if is_real {
                    open.retain(|&at| {
                        frames.len() > calls[at].frames.len() && frames.ends_with(&calls[at].frames)
                    });
                    let end = if kind.is_search() { number } else { usize::MAX };
                    calls.push(Call {
                        within: open.last().copied(),
                        events: number..end,
                        ..Call::new(kind, value, frames.clone())
                    });
                    searches.insert(key, current);
                    open.extend(current.filter(|_| !kind.is_search()));
                }
            }
            ("end", _) => {
                let (number, frames) = event(key)?;
                let depth = open.iter().rposition(|&at| calls[at].frames == *frames);
                current = depth.map(|depth| open[depth]);
                for at in open.drain(depth.unwrap_or(open.len())..) {
                    calls[at].events.end = number;
                }
            }
            ("result", _) => current = searches.get(key).copied().flatten(),
            ("module", _) => current = open.last().copied().or(current),
            ("early" | "early-package", _) => {
                current = Some(calls.len());
                calls.push(early(record, source));
            }
            ("asked" | "included" | "pc-variable", _) => continue,
            _ => {}
        }
        if let Some(call) = current.map(|at| &mut calls[at]) {
            call.has_ended |= matches!(word, "end" | "result" | "early" | "early-package");
            call.records.push(record);
        }
    }
    Ok(calls)
}

/// A call before `project()`, whose place only the text can tell.
fn early<'a>([word, key, value]: Record<'a>, source: &Path) -> Call<'a> {
    let (name, usual) = if word == "early" {
        (key, Kind::File)
    } else {
        (value, Kind::Package)
    };
    let is_it = |call: &source::Call| {
        call.literal_name() == Some(name) && (call.name == "find_package") != usual.is_search()
    };
    let written = source::early_lookups(source)
        .into_iter()
        .find(|(_, call)| is_it(call));
    let (place, command) = match written {
        Some((file, call)) => {
            let file = slashed(file.strip_prefix(source).unwrap_or(&file));
            (
                Place {
                    file,
                    line: call.line,
                },
                call.name,
            )
        }
        None => (Place::top(), "include".to_owned()),
    };
    Call::new(
        Kind::from_word(&command).unwrap_or(usual),
        name,
        vec![Frame { place, command }],
    )
}

impl<'a> Call<'a> {
    fn new(kind: Kind, name: &'a str, frames: Vec<Frame>) -> Self {
        Self {
            kind,
            name,
            frames,
            within: None,
            events: 0..0,
            records: Vec::new(),
            has_ended: false,
        }
    }

    fn records(&self, kind: &str) -> impl Iterator<Item = (&'a str, &'a str)> {
        let records = self.records.iter().filter(move |record| record[0] == kind);
        records.map(|&[_, name, value]| (name, value))
    }

    fn variable(&self, ending: &str) -> Option<&'a str> {
        let name = format!("{}_{ending}", self.name);
        let mut variables = self.records("variable");
        variables
            .find(|(other, _)| *other == name)
            .map(|(_, value)| value)
    }

    /// `versions` are the variables and values that earlier calls have found as versions.
    pub fn answer(&self, versions: &mut HashSet<(&'a str, &'a str)>) -> Answer {
        let module = self
            .records("module")
            .map(|(_, file)| file)
            .find(|file| !file.is_empty());
        let mut answer = Answer {
            module: module.map(str::to_owned),
            ..Answer::default()
        };
        if !self.has_ended {
            return answer;
        }
        if let Some((_, value)) = self.records("result").chain(self.records("early")).next() {
            return Answer::of_search(self.name, value);
        }
        let variables: BTreeMap<_, _> = self.records("variable").collect();
        let is_set = |name: String| {
            variables
                .get(name.as_str())
                .is_some_and(|value| is_true(value))
        };
        let is_found = is_set(format!("{}_FOUND", self.name))
            || (module.is_some() && is_set(format!("{}_FOUND", self.name.to_uppercase())));
        if !is_found {
            answer.status = Status::Missing;
            answer.is_silent = self.variable("FOUND").is_none()
                && !variables.contains_key(format!("{}_FOUND", self.name.to_uppercase()).as_str());
            return answer;
        }
        answer.status = Status::Found;
        // After a module, the variable may be left from an earlier call.
        let config = self
            .variable("CONFIG")
            .filter(|file| module.is_none() && !file.is_empty());
        answer.config = config.map(str::to_owned);
        for (name, value) in variables {
            let is_own = config.is_some() && self.variable("VERSION") == Some(value);
            let was_preset = self.records("preset").any(|it| it == (name, value));
            let mut items = expression::items(value);
            items.retain(|item| !matches!(item.as_str(), "optimized" | "debug" | "general"));
            match name.get(self.name.len() + 1..).unwrap_or_default() {
                "FOUND" | "CONFIG" | "CONSIDERED_CONFIGS" | "CONSIDERED_VERSIONS" => {}
                ending if ending.ends_with("_FOUND") => {
                    let component = ending.trim_end_matches("_FOUND").to_owned();
                    *answer.components.entry(component).or_default() |= is_true(value);
                }
                _ if items.is_empty() => {}
                "VERSION" | "VERSION_STRING" => {
                    let is_found = is_own || !was_preset || versions.contains(&(name, value));
                    if is_found && !answer.versions.iter().any(|it| it == value) {
                        answer.versions.push(value.to_owned());
                    }
                    versions.extend(is_found.then_some((name, value)));
                }
                _ => drop(answer.variables.insert(name.to_owned(), items)),
            }
        }
        let modules = self
            .records("pc")
            .filter(|(_, file)| super::paths::directory(file).len() > 1);
        answer.pc_files = modules
            .map(|(version, file)| (file.to_owned(), version.to_owned()))
            .collect();
        if let [(_, before), (_, after)] = Vec::from_iter(self.records("controls"))[..] {
            Changed {
                flags: answer.flags,
                settings: answer.settings,
            } = Changed::between(before, after);
        }
        self.add_targets(&mut answer);
        answer
    }

    fn add_targets(&self, answer: &mut Answer) {
        let mut usage = None;
        for &[kind, name, value] in &self.records {
            match (kind, &mut usage) {
                ("target", _) => usage = Some(answer.targets.entry(name.to_owned()).or_default()),
                ("position-independent", _) => {
                    answer.flags.extend(["-fPIC", "-fPIE"].map(str::to_owned))
                }
                ("property", Some(usage)) => {
                    for item in expression::items(value) {
                        let items: &mut Vec<_> =
                            usage.entry(Aspect::of_property(name)).or_default();
                        items.extend((!items.contains(&item)).then_some(item));
                    }
                }
                _ => {}
            }
        }
    }

    /// As an inner search of one of CMake's own modules.
    pub fn as_search(&self, answer: &Answer) -> Search {
        Search {
            kind: self.kind,
            name: self.name.to_owned(),
            arguments: self.records("arguments").map(|(_, text)| text).collect(),
            result: answer
                .config
                .as_ref()
                .or(answer.variables.get(self.name).and_then(|it| it.first()))
                .cloned(),
        }
    }

    pub fn clues(&self) -> Clues {
        let owned = |(name, value): (&str, &str)| (name.to_owned(), value.to_owned());
        let list = |ending| self.variable(ending).unwrap_or_default().split(';');
        let considered = list("CONSIDERED_CONFIGS").zip(list("CONSIDERED_VERSIONS"));
        let policies = self
            .records("policy")
            .filter(|(_, status)| *status == "NEW");
        let setting = |&[kind, name, value]: &Record<'_>| match kind {
            _ if value.is_empty() => None,
            "setting" => Some((Setting::Variable(name.to_owned()), value.to_owned())),
            "env" => Some((Setting::Environment(name.to_owned()), value.to_owned())),
            _ => None,
        };
        let environment = self
            .records("environment")
            .flat_map(|(_, text)| text.lines());
        Clues {
            arguments: self.records("arguments").map(|(_, text)| text).collect(),
            policies: policies.map(|(name, _)| name.to_owned()).collect(),
            unset_policies: BTreeMap::new(),
            settings: self.records.iter().filter_map(setting).collect(),
            considered: considered
                .filter(|(file, _)| !file.is_empty())
                .map(owned)
                .collect(),
            sight: Sight {
                variables: self.records("sees").map(owned).collect(),
                environment: environment
                    .filter_map(|line| line.split_once('='))
                    .map(owned)
                    .collect(),
                languages: self
                    .records("languages")
                    .flat_map(|(_, text)| expression::items(text))
                    .collect(),
            },
        }
    }
}
