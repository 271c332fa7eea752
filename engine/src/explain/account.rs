//! The lines that tell of one call and the searches inside it.

use std::collections::BTreeSet;

use super::summary::families;
use super::{Attempt, Cause, PKG_CONFIG, Search, Verdict};

/// No kind of line may crowd out the others.
const MOST_OF_A_KIND: usize = 3;
const REDIRECTS: &str = "CMAKE_FIND_PACKAGE_REDIRECTS_DIR";
const MOST_PARTS: usize = 6;
const LONGEST_MESSAGE: usize = 400;

/// Lines further down are the first to go when the screen is full.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Weight {
    Heading,
    /// Very likely the cause.
    Lead,
    Result,
    Rival,
    Background,
}

pub(super) struct Line {
    pub(super) weight: Weight,
    pub(super) text: String,
}

#[derive(Default)]
pub(super) struct Account {
    lines: Vec<Line>,
}

impl Account {
    /// `family` is a search and then those inside it.
    pub(super) fn of(family: &[Search]) -> Vec<Line> {
        let (search, mut account) = (&family[0], Self::default());
        let place = search.place.as_ref().map(|place| {
            let line = place.line().unwrap_or_default();
            format!(", at {}:{line}", place.file().display())
        });
        account.lines.push(Line {
            weight: Weight::Heading,
            text: heading(search) + &place.unwrap_or_default(),
        });
        account.tell(family);
        for other in &search.alternatives {
            let weight = match other.cause {
                Cause::OldPolicy if search.result.is_some() => Weight::Rival,
                Cause::Setting if search.result.is_some() => Weight::Result,
                _ => Weight::Lead,
            };
            account.add(
                weight,
                "what if",
                [format!("{}: {}", other.change, other.outcome)],
            );
        }
        let settings = listed(&search.unset_settings, MOST_PARTS);
        account.add(
            Weight::Background,
            "also reads",
            settings.map(|names| names + " (not set)"),
        );
        account.lines
    }

    fn add(&mut self, weight: Weight, label: &str, texts: impl IntoIterator<Item = String>) {
        for text in texts {
            let text = format!("  {label:<11}{text}");
            if self.lines.iter().all(|line| line.text != text) {
                self.lines.push(Line { weight, text });
            }
        }
    }

    fn add_few(&mut self, weight: Weight, label: &str, texts: impl IntoIterator<Item = String>) {
        let full = self.lines.len() + MOST_OF_A_KIND;
        for text in texts {
            if self.lines.len() < full {
                self.add(weight, label, [text]);
            }
        }
    }

    fn tell(&mut self, family: &[Search]) {
        let (search, inside) = (&family[0], families(&family[1..]));
        let is_found = search.result.is_some();
        if let Some(winner) = winner(search) {
            let origin = format!("{}, from {}", winner.step, winner.source);
            match is_found {
                true => self.add(Weight::Result, "through", [origin]),
                false => self.add(Weight::Result, "loaded", [winner.path.clone()]),
            }
        }
        let label = if search.ended_in_error {
            "error"
        } else {
            "reason"
        };
        self.add(Weight::Lead, label, search.refusal.as_deref().map(one_line));
        let parts = final_parts(&inside);
        let (found, missing): (Vec<&Search>, Vec<_>) =
            parts.iter().partition(|part| part.result.is_some());
        // The files of a config package are its own business, until it fails.
        let tells_parts = !is_found || search.is_by_module();
        if tells_parts {
            self.tell_parts(search, &found, &missing);
        }
        let packages = inside.iter().filter(|family| family[0].is_for_a_package());
        let is_namesake = |other: &&Search| other.subject.eq_ignore_ascii_case(&search.subject);
        let namesakes = packages
            .clone()
            .map(|family| &family[0])
            .filter(is_namesake);
        let mut sources: Vec<&Search> = [search].into_iter().chain(namesakes).collect();
        if !is_found {
            sources.extend(&missing);
        }
        if tells_parts {
            sources.extend(&found);
        }
        self.tell_rivals(&sources);
        self.tell_places(search);
        let used = packages.clone().filter(|family| family[0].result.is_some());
        let used: Vec<String> = used
            .map(|family| package_name(search, &family[0]))
            .collect();
        self.add(Weight::Background, "uses", listed(&used, MOST_PARTS));
        if is_found {
            let absent = listed(&never_found(search, &family[1..]), MOST_PARTS);
            self.add(Weight::Result, "lacks", absent);
        }
        let failed = packages.rev().find(|family| family[0].result.is_none());
        if let Some(cause) = failed.filter(|family| !is_found && !is_namesake(&&family[0])) {
            self.add(Weight::Lead, "inside", [heading(&cause[0])]);
            self.tell(cause);
        }
    }

    fn tell_parts(&mut self, package: &Search, found: &[&Search], missing: &[&Search]) {
        let (files, mut found): (Vec<&Search>, Vec<_>) =
            found.iter().partition(|part| part.command == PKG_CONFIG);
        // Libraries and programs before headers, and each file under the module's own name for it.
        found.sort_by_key(|part| {
            let is_pkg_config_s = part
                .variable
                .as_ref()
                .is_some_and(|name| name.starts_with("pkgcfg_"));
            (
                is_pkg_config_s,
                matches!(&*part.command, "find_path" | "find_file"),
            )
        });
        let mut seen = BTreeSet::new();
        found.retain(|part| seen.insert(&part.result));
        let describe = |part: &&Search| {
            let name = part.variable.as_ref().map(|name| format!("{name} = "));
            let version = part.version.as_ref().map(|version| format!(" ({version})"));
            let source = winner(part).map(|winner| match part.variable.as_ref() {
                Some(name) if *name == winner.source => ", which was already set".to_owned(),
                _ => format!(", from {}", winner.source),
            });
            [name, shown_result(part).map(str::to_owned), version, source]
                .into_iter()
                .flatten()
                .collect()
        };
        self.add_few(Weight::Result, "pkg-config", files.iter().map(describe));
        self.add(
            Weight::Result,
            "found",
            found.iter().take(MOST_PARTS).map(describe),
        );
        if package.result.is_none() {
            let reason = package.refusal.as_deref().unwrap_or_default();
            let mut missing = missing.to_vec();
            missing.sort_by_key(|part| {
                !part
                    .variable
                    .as_ref()
                    .is_some_and(|name| reason.contains(name))
            });
            let lines = missing.iter().map(|part| {
                let names = listed(&Vec::from_iter(part.subject.split(", ")), MOST_OF_A_KIND);
                let name = part.variable.as_ref().unwrap_or(&part.command);
                let why = part
                    .refusal
                    .as_deref()
                    .map(|why| format!(": {}", one_line(why)));
                format!(
                    "{name} ({}){}",
                    names.unwrap_or_default(),
                    why.unwrap_or_default()
                )
            });
            self.add_few(Weight::Result, "missing", lines);
        }
    }

    fn tell_rivals(&mut self, searches: &[&Search]) {
        let misses: Vec<&String> = searches
            .iter()
            .flat_map(|search| &search.near_misses)
            .collect();
        let attempts = searches.iter().flat_map(|search| &search.attempts);
        let rejections = attempts.filter_map(|Attempt { path, verdict, .. }| match verdict {
            Verdict::Rejected(why) if !misses.iter().any(|miss| miss.ends_with(why)) => {
                Some(format!("{path}: {why}"))
            }
            _ => None,
        });
        self.add_few(Weight::Lead, "rejected", rejections);
        self.add_few(
            Weight::Lead,
            "near miss",
            misses.iter().map(|miss| one_line(miss)),
        );
        let others = searches.iter().flat_map(|search| &search.runners_up);
        self.add_few(Weight::Rival, "runner-up", others.cloned());
    }

    /// Where nothing was. Of a search that succeeded, only the places that someone asked for.
    fn tell_places(&mut self, search: &Search) {
        let winning_source = winner(search).map(|winner| &winner.source);
        let mut sources: Vec<(&String, Vec<&str>)> = Vec::new();
        for attempt in search
            .attempts
            .iter()
            .filter(|attempt| attempt.verdict == Verdict::Absent)
        {
            if attempt.source.starts_with(REDIRECTS)
                || winning_source
                    .is_some_and(|source| *source == attempt.source || is_default(attempt))
            {
                continue;
            }
            match sources
                .iter_mut()
                .find(|(source, _)| **source == attempt.source)
            {
                Some((_, paths)) => paths.push(&attempt.path),
                None => sources.push((&attempt.source, vec![&attempt.path])),
            }
        }
        let lines = sources.iter().take(MOST_PARTS).map(|(source, paths)| {
            format!("{}, from {source}", listed(paths, 2).unwrap_or_default())
        });
        self.add(Weight::Background, "nothing", lines);
    }
}

fn is_default(attempt: &Attempt) -> bool {
    let starts = [
        "ENV{PATH}",
        "CMAKE_SYSTEM_",
        "CMAKE_MODULE_PATH",
        PKG_CONFIG,
    ];
    starts.iter().any(|start| attempt.source.starts_with(start))
}

fn heading(search: &Search) -> String {
    let version = search
        .version
        .as_ref()
        .map(|version| format!(" ({version})"));
    let outcome = match shown_result(search) {
        _ if search.ended_in_error => "ended in an error".to_owned(),
        Some(result) => format!("found {result}{}", version.unwrap_or_default()),
        None => "not found".to_owned(),
    };
    let names = listed(&Vec::from_iter(search.subject.split(", ")), MOST_OF_A_KIND);
    format!(
        "{} {}: {outcome}",
        search.command,
        names.unwrap_or_default()
    )
}

/// As the variable holds it: a directory has no slash at its end.
fn shown_result(search: &Search) -> Option<&str> {
    let result = search.result.as_deref()?;
    let bare = result.strip_suffix('/').filter(|bare| bare.contains('/'));
    Some(bare.unwrap_or(result))
}

/// A module that hands over to the package's config file shows that file.
fn package_name(outer: &Search, package: &Search) -> String {
    match (&package.result, &package.version) {
        (Some(file), _) if package.subject.eq_ignore_ascii_case(&outer.subject) => file.clone(),
        (_, Some(version)) => format!("{} {version}", package.subject),
        _ => package.subject.clone(),
    }
}

/// The other packages that `outer` asked for and did without, such as one of its components.
fn never_found<'a>(outer: &Search, inside: &'a [Search]) -> Vec<&'a str> {
    let (found, failed): (Vec<&Search>, Vec<_>) = (inside.iter())
        .filter(|search| search.is_for_a_package())
        .partition(|search| search.result.is_some());
    let is_found = |name: &str| {
        let mut all = found.iter().copied().chain([outer]);
        all.any(|search| search.subject.eq_ignore_ascii_case(name))
    };
    let names = failed.into_iter().map(|search| search.subject.as_str());
    names.filter(|name| !is_found(name)).collect()
}

fn winner(search: &Search) -> Option<&Attempt> {
    (search.attempts.iter()).rfind(|attempt| attempt.verdict == Verdict::Found)
}

/// The searches that decided a package's variables: of those into one variable, the last that
/// searched, or the last of all if each found it set.
fn final_parts<'a>(inside: &[&'a [Search]]) -> Vec<&'a Search> {
    let mut parts: Vec<&Search> = Vec::new();
    for search in inside
        .iter()
        .map(|family| &family[0])
        .filter(|search| !search.is_for_a_package())
    {
        let same =
            |known: &&mut &Search| known.variable.is_some() && known.variable == search.variable;
        match parts.iter_mut().find(same) {
            Some(known) if known.result.is_some() && known.result == search.result => {}
            Some(known) => *known = search,
            None => parts.push(search),
        }
    }
    parts
}

/// The first few, and how many more there are. `None` if there are none.
fn listed(items: &[impl AsRef<str>], most: usize) -> Option<String> {
    let mut distinct: Vec<&str> = Vec::new();
    for item in items.iter().map(AsRef::as_ref) {
        if !distinct.contains(&item) {
            distinct.push(item);
        }
    }
    match distinct.len() {
        0 => None,
        count if count <= most => Some(distinct.join(", ")),
        count => Some(format!(
            "{} and {} more",
            distinct[..most].join(", "),
            count - most
        )),
    }
}

pub(super) fn one_line(message: &str) -> String {
    let line = message.split_whitespace().collect::<Vec<_>>().join(" ");
    match line.char_indices().nth(LONGEST_MESSAGE) {
        Some((end, _)) => format!("{}...", &line[..end]),
        None => line,
    }
}
