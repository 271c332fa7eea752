//! Reads what a configure leaves behind: its record, its diagnostics and its cache.

use super::diagnostics::{self, Diagnostic};
use super::{
    Observation, PackageEntries, REMOVED, RESULT, Run, STOPPED_IN, Section, Value, cache_file,
    decode,
};
use crate::case::{Action, Command, Step};
use crate::plan::{Configure, Layout, Region, Setting, first_argument};
use crate::platform::Platform;
use std::collections::{HashMap, HashSet};

/// Ends each field of the record. A record is a kind, a name and a value.
const SEPARATOR: &str = "<|cmconform|>";

/// CMake does not notice when a write to the record fails part of the way.
pub(crate) fn is_cut_short(record: &[u8]) -> bool {
    !record.is_empty() && !record.trim_ascii_end().ends_with(SEPARATOR.as_bytes())
}

pub(crate) struct Reader<'a> {
    layout: &'a Layout,
    /// Windows writes text files with CRLF.
    is_windows: bool,
    /// CMake's data directory, as the subject spells it.
    modules: Option<String>,
    configures: usize,
    /// CMake's own variables among the `-D` entries. From 4.4 their help is a passage of its manual.
    documented: HashSet<String>,
    run: Run,
}

impl<'a> Reader<'a> {
    pub fn new(layout: &'a Layout, setting: &Setting, modules: Option<String>) -> Self {
        Self {
            layout,
            is_windows: setting.target.host() == Platform::Windows,
            modules,
            configures: 0,
            documented: HashSet::new(),
            run: Run {
                succeeded: true,
                ..Run::default()
            },
        }
    }

    pub fn read_configure(
        &mut self,
        configure: &Configure<'_>,
        succeeded: bool,
        stderr: &str,
        record: &[u8],
        cache: impl FnOnce() -> Option<Vec<u8>>,
    ) {
        self.configures += 1;
        self.documented.extend(own_variables(&configure.arguments));
        self.run.succeeded &= succeeded;
        self.read_record(&self.portable(&decode(record)));
        let stderr = self.portable(stderr);
        self.read_diagnostics(configure, &diagnostics::parse(&stderr, &configure.lines));
        // Newer releases remark on an option that the harness passes to all.
        self.run.stderr.extend(
            stderr
                .split_inclusive('\n')
                .filter(|line| !line.contains("--no-warn-unused-cli")),
        );
        let unfinished = configure
            .steps
            .iter()
            .find(|(number, _)| !self.run.completed_steps.contains(number));
        let result = match (succeeded, unfinished) {
            (true, None) => "success".to_owned(),
            (false, None) => "error".to_owned(),
            (true, Some((number, _))) => format!("success without finishing step {number}"),
            (false, Some((number, _))) => format!("{STOPPED_IN}{number}"),
        };
        self.run
            .observation
            .set(Section::Run(self.configures), RESULT, Value::Text(result));
        if let (false, Some(&(number, step))) = (succeeded, unfinished) {
            self.run.failed_steps.insert(number);
            self.read_cache(
                number,
                step,
                &self.portable(&decode(&cache().unwrap_or_default())),
            );
        }
    }

    /// Takes the engine's stdout, without its status lines.
    pub fn read_explanation(&mut self, stdout: &str) {
        let stdout = self.portable(stdout);
        self.run.explanation.extend(
            stdout
                .split_inclusive('\n')
                .filter(|line| !line.starts_with("-- ")),
        );
    }

    pub fn finish(
        mut self,
        packages_before: &PackageEntries,
        packages_after: &PackageEntries,
    ) -> Run {
        let changes: Vec<_> = packages_before
            .changes_to(packages_after)
            .map(|change| self.portable(&change))
            .collect();
        if !changes.is_empty() {
            self.run.observation.set(
                Section::Run(self.configures),
                "package registry",
                Value::List(changes),
            );
        }
        let mut texts = self.run.observation.0.values().flat_map(Value::items);
        self.run.names_sandbox =
            texts.any(|text| text.to_ascii_lowercase().contains(self.layout.name()));
        self.run
    }

    fn portable(&self, text: &str) -> String {
        let mut text = self.layout.abstract_from(text);
        if self.is_windows {
            text = text.replace("\r\n", "\n");
        }
        match &self.modules {
            Some(modules) => text.replace(modules, "$CMAKE_ROOT"),
            None => text,
        }
    }

    fn read_record(&mut self, record: &str) {
        let fields: Vec<_> = record.split(SEPARATOR).collect();
        let mut section = Section::Run(self.configures);
        let mut targets = Targets::default();
        let mut entry = "";
        for &[kind, name, value] in fields.as_chunks().0 {
            let (kind, value) = (kind.trim_start(), self.layout.abstract_drive(value));
            if matches!(kind, "found" | "next") {
                self.run.found_outside.extend(
                    value
                        .split(';')
                        .filter(|item| is_absolute(item))
                        .map(str::to_owned),
                );
            }
            let observation = &mut self.run.observation;
            match kind {
                "start" => self.run.started = true,
                "rooted" => self.run.lacked_system_paths = true,
                "aside" => (self.run.asides).set(section, name, Value::Text(value.to_owned())),
                "step" => {
                    targets.end_step(section, observation);
                    let number = name.parse().unwrap_or_default();
                    section = Section::Step(number);
                    self.run.completed_steps.insert(number);
                }
                "order" | "next" => {
                    let name = format!("{name} (order)");
                    let earlier = observation
                        .get(section, &name)
                        .map_or(&[][..], Value::items)
                        .iter()
                        .cloned();
                    let order = earlier
                        .chain((kind == "next").then(|| value.to_owned()))
                        .collect();
                    observation.set(section, name, Value::List(order));
                }
                "entry" => entry = value,
                "help" => self.set_entry(section, name, entry, value),
                "target" => drop(targets.now.insert(name, value)),
                _ => observation.set(section, name, Value::Text(value.to_owned())),
            }
        }
        targets.end_step(section, &mut self.run.observation);
    }

    /// `entry` is `TYPE=VALUE`.
    fn set_entry(&mut self, section: Section, name: &str, entry: &str, help: &str) {
        let described = match self.documented.contains(name) {
            true => entry.to_owned(),
            false => format!("{entry} ({help})"),
        };
        (self.run.observation).set(section, format!("{name} (cache)"), Value::Text(described));
    }

    fn read_diagnostics(&mut self, configure: &Configure<'_>, diagnostics: &[Diagnostic]) {
        let first_step = configure.steps.first().map(|(number, _)| *number);
        let mut lines = Vec::new();
        for diagnostic in diagnostics {
            self.run.started |= diagnostic.region.is_some();
            if let Some(Region::Step(number)) = diagnostic.region {
                self.run.reporting_steps.insert(number);
            }
            match (diagnostic.is_error(), diagnostic.region) {
                // The searches of `order` repeat the step's warnings, and end by finding nothing.
                (false, Some(Region::Order(_))) => continue,
                (true, Some(Region::Step(number) | Region::Order(number))) => {
                    self.run.failed_steps.extend([number])
                }
                (true, Some(Region::Minimum | Region::Project)) => {
                    self.run.failed_steps.extend(first_step)
                }
                _ => {}
            }
            lines.push(diagnostic.to_string());
        }
        if !lines.is_empty() {
            self.run.observation.set(
                Section::Run(self.configures),
                "diagnostics",
                Value::List(lines),
            );
        }
    }

    /// A step that stops the configure records nothing, but its cache entries are saved.
    fn read_cache(&mut self, number: usize, step: &Step, cache: &str) {
        let result = match &step.action {
            Action::Find(Command::Package, arguments) => Some(format!(
                "{}_DIR",
                first_argument(arguments).trim_matches('"')
            )),
            Action::Find(_, arguments) => {
                Some(first_argument(arguments).trim_matches('"').to_owned())
            }
            _ => None,
        };
        for entry in cache_file::entries(cache).filter(|entry| {
            step.watched()
                .chain(result.as_deref())
                .any(|name| name == entry.name)
        }) {
            self.run.observation.set(
                Section::Step(number),
                entry.name,
                Value::Text(entry.value.to_owned()),
            );
            let typed = format!("{}={}", entry.kind, entry.value);
            self.set_entry(Section::Step(number), entry.name, &typed, &entry.help);
        }
    }
}

/// Targets are recorded after every step, and reported where they change.
#[derive(Default)]
struct Targets<'a> {
    before: HashMap<&'a str, &'a str>,
    now: HashMap<&'a str, &'a str>,
}

impl Targets<'_> {
    fn end_step(&mut self, section: Section, observation: &mut Observation) {
        let changed = self
            .now
            .iter()
            .filter(|(name, value)| self.before.get(*name) != Some(value));
        let removed = self
            .before
            .keys()
            .filter(|name| !self.now.contains_key(*name));
        for (name, value) in changed.chain(removed.map(|name| (name, &REMOVED))) {
            observation.set(section, *name, Value::Text((*value).to_owned()));
        }
        self.before = std::mem::take(&mut self.now);
    }
}

fn own_variables(arguments: &[String]) -> impl Iterator<Item = String> {
    (arguments.iter())
        .filter_map(|argument| argument.strip_prefix("-D")?.split([':', '=']).next())
        .filter(|name| name.starts_with("CMAKE_") || *name == "BUILD_SHARED_LIBS")
        .map(str::to_owned)
}

fn is_absolute(path: &str) -> bool {
    matches!(path.as_bytes(), [b'/', ..] | [_, b':', b'/', ..])
}
