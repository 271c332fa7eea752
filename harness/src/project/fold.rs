//! Folds the lookups of a run into its dependencies.

use super::answer::{Search, Usage};
use super::build::{Foreign, Words};
use super::{Aspect, Dependency, Kind, Lookup, Places, Recording, Status, Topic};
use super::{expression, is_path, offers, paths, route};
use indexmap::{IndexMap, IndexSet};
use std::collections::{BTreeMap, HashMap};

pub(super) struct Folder<'a> {
    pub lookups: &'a [Lookup],
    pub words: Words<'a>,
    pub targets: HashMap<&'a str, &'a Usage>,
}

/// Fills in the recording's manifest. `other_reads` and `other_flags` come from outside, but from no lookup.
pub(super) fn manifest(
    recording: &mut Recording,
    other_reads: BTreeMap<String, String>,
    other_flags: &[(String, Foreign)],
    places: &Places,
) {
    let lookups = &recording.lookups;
    let targets = lookups
        .iter()
        .rev()
        .flat_map(|lookup| &lookup.answer.targets);
    let mut folder = Folder {
        lookups,
        words: Words::new(places, &recording.checks),
        targets: targets
            .map(|(name, usage)| (name.as_str(), usage))
            .collect(),
    };
    let mut families: IndexMap<usize, Vec<usize>> = IndexMap::new();
    for at in 0..lookups.len() {
        let outermost = std::iter::successors(Some(at), |&at| lookups[at].parent).last();
        families
            .entry(outermost.unwrap_or(at))
            .or_default()
            .push(at);
    }
    // A provider that declines leaves the answer to `find_package`.
    families.retain(|&at, _| {
        lookups[at].kind != Kind::Provider || lookups[at].answer.status != Status::Missing
    });
    let mut dependencies: Vec<Dependency> = Vec::new();
    let mut namesakes: HashMap<(Kind, &str), Vec<usize>> = HashMap::new();
    for (&at, family) in &families {
        let mut dependency = folder.dependency(family);
        let earlier = namesakes
            .entry((lookups[at].kind, &lookups[at].name))
            .or_default();
        match earlier
            .iter()
            .rev()
            .take(MOST_NAMESAKES)
            .find(|&&other| dependencies[other].agrees_with(&dependency))
        {
            Some(&other) => dependencies[other].take_in(dependency),
            None => {
                dependency
                    .origin
                    .iter_mut()
                    .for_each(|it| it.route = route::of(&lookups[at], places));
                earlier.push(dependencies.len());
                dependencies.push(dependency);
            }
        }
    }
    for only in namesakes.values().filter(|all| all.len() == 1).flatten() {
        dependencies[*only].facts.remove(&Topic::Asked);
    }
    let unexplained = offers::share_out(
        &mut dependencies,
        recording.build.as_ref(),
        other_flags,
        &mut folder,
    );
    recording.other_reads = other_reads
        .into_iter()
        .map(|(name, value)| (name, folder.value(&value)))
        .collect();
    (
        recording.manifest.dependencies,
        recording.manifest.unexplained,
    ) = (dependencies, unexplained);
}

/// How many earlier calls of the same name a call is held against, which keeps a long loop linear.
const MOST_NAMESAKES: usize = 64;

impl Folder<'_> {
    /// The first of `family` is the project's own lookup, and the others are those within it.
    fn dependency(&mut self, family: &[usize]) -> Dependency {
        let Lookup {
            kind,
            name,
            answer,
            clues,
            ..
        } = &self.lookups[family[0]];
        let mut facts = BTreeMap::new();
        let mut add = |topic, items: Vec<String>| drop(facts.insert(topic, items));
        if kind.is_search() {
            add(
                Topic::Asked,
                vec![Vec::from_iter(clues.arguments.split(';').skip(1)).join(" ")],
            );
        }
        if answer.status == Status::Found {
            let status = |is_found: &bool| vec![Status::of(*is_found).to_string()];
            for (component, is_found) in &answer.components {
                add(Topic::Component(component.clone()), status(is_found));
            }
            for (target, is_defined) in &answer.tested_targets {
                add(Topic::Target(target.clone()), status(is_defined));
            }
            for (variable, value) in &answer.reads {
                // These say no more than the status and the result.
                if !(variable.eq_ignore_ascii_case(&format!("{name}_FOUND"))
                    || kind.is_search() && variable == name)
                {
                    add(Topic::Variable(variable.clone()), self.value(value));
                }
            }
            for (variable, value) in &answer.settings {
                add(Topic::Sets(variable.clone()), expression::items(value));
            }
            let flags =
                ["CFLAGS", "LDFLAGS"].map(|it| answer.variables.get(&format!("{name}_{it}")));
            let flags = flags.iter().flatten().filter(|_| kind.is_pkg_config());
            let mut telling = |flags: &Vec<String>| {
                Vec::from_iter(
                    flags
                        .iter()
                        .filter(|it| !self.words.is_implied(it))
                        .cloned(),
                )
                .join(" ")
            };
            let flags = Vec::from_iter(flags.map(|it| telling(it)).filter(|it| !it.is_empty()));
            let module = answer.module.iter().map(|it| self.words.name(it)).collect();
            let told = [
                (Topic::Version, answer.versions.clone()),
                (Topic::Module, module),
                (Topic::Flags, flags),
            ];
            facts.extend(told.into_iter().filter(|(_, items)| !items.is_empty()));
            self.add_inner(family, &mut facts);
        } else if answer.module.is_some() && !answer.is_from_bundled_module() {
            // The project's own module may leave results though it does not call the package found.
            self.add_inner(family, &mut facts);
            facts.retain(|topic, items| {
                matches!(topic, Topic::Found(_)) && items.iter().any(|it| is_path(it))
            });
        }
        let mut dependency = Dependency::at(&self.lookups[family[0]]);
        dependency.location = self
            .location(family)
            .filter(|_| answer.status == Status::Found);
        (dependency.facts, dependency.trail.lookups) = (facts, family.to_vec());
        dependency
    }

    fn location(&mut self, family: &[usize]) -> Option<String> {
        let lookups = self.lookups;
        let own = &lookups[family[0]];
        let result = own
            .answer
            .variables
            .get(&own.name)
            .and_then(|it| it.first())
            .filter(|_| own.kind.is_search());
        let inner = || {
            family
                .iter()
                .map(|&at| &lookups[at])
                .filter(|it| it.kind.is_search())
        };
        let inner = || {
            inner()
                .filter(|it| it.kind != Kind::Path)
                .chain(inner())
                .find_map(|it| it.answer.location())
        };
        Some(
            self.words
                .name(result.or(own.answer.location()).or_else(inner)?),
        )
    }

    /// Adds what was found within a lookup, but not every step that a package of many parts takes.
    fn add_inner(&mut self, family: &[usize], facts: &mut BTreeMap<Topic, Vec<String>>) {
        let lookups = self.lookups;
        let outer = &lookups[family[0]];
        let is_itself = |it: &Lookup| {
            it.name.eq_ignore_ascii_case(&outer.name)
                && it.kind.command() == outer.command
                && !it.kind.is_pkg_config()
        };
        for (position, lookup) in family.iter().map(|&at| &lookups[at]).enumerate() {
            let parent = lookup.parent.map(|at| &lookups[at]);
            let is_direct = parent.is_some_and(|it| is_itself(it) && !it.kind.is_pkg_config());
            if position == 0 || is_itself(lookup) {
                for Search { name, result, .. } in &lookup.answer.searches {
                    // A module's private search counts if its result is one of the module's own.
                    let is_told = |result: &&String| {
                        !name.starts_with('_') || outer.answer.paths().any(|it| it == *result)
                    };
                    let found = result
                        .as_ref()
                        .filter(is_told)
                        .map(|it| vec![self.words.name(it)]);
                    facts.extend(
                        found.map(|it| (Topic::Found(name.trim_start_matches('_').to_owned()), it)),
                    );
                }
                for (file, version) in lookup
                    .answer
                    .pc_files
                    .iter()
                    .filter(|_| lookup.answer.pc_files.len() > 1)
                {
                    let name = file.rsplit('/').next().unwrap_or(file).to_owned();
                    facts.insert(
                        Topic::Needs(name),
                        vec![self.words.name(file), version.clone()],
                    );
                }
            } else if lookup.kind.is_search() && is_direct && !lookup.is_indirect {
                let result = self
                    .location(&family[position..=position])
                    .unwrap_or(Status::Missing.to_string());
                let results = facts.entry(Topic::Found(lookup.name.clone())).or_default();
                // Releases differ in how often a helper repeats a search.
                results.extend((results.last() != Some(&result)).then_some(result));
            } else if !(lookup.kind.is_search()
                || lookup.name == "PkgConfig"
                || lookup.kind == Kind::Provider)
            {
                let within = family[position + 1..]
                    .iter()
                    .take_while(|&&at| lookups[at].events.start < lookup.events.end);
                let location = self.location(&family[position..=position + within.count()]);
                let version = lookup.answer.versions.first();
                let is_part = lookup.name.starts_with(&outer.name)
                    && version.is_none_or(|it| outer.answer.versions.contains(it))
                    && (lookup
                        .answer
                        .config
                        .as_ref()
                        .zip(outer.answer.config.as_ref()))
                    .is_none_or(|(a, b)| paths::share_prefix(a, b));
                let items = match (lookup.answer.status, location) {
                    (Status::Found, Some(location)) if !is_part => {
                        [location].into_iter().chain(version.cloned()).collect()
                    }
                    (Status::Found, None) if !is_part => vec![Status::Found.to_string()],
                    (Status::Missing, _) if is_direct => vec![Status::Missing.to_string()],
                    _ => continue,
                };
                if is_direct || is_path(&items[0]) {
                    facts.insert(Topic::Needs(lookup.name.clone()), items);
                }
            }
        }
    }

    /// A variable's items, with each target's files in its place.
    fn value(&mut self, text: &str) -> Vec<String> {
        let (mut seen, mut items) = (IndexSet::new(), IndexSet::new());
        let mut pending = Vec::from_iter(expression::items(text).into_iter().rev());
        while let Some(item) = pending.pop() {
            match self.targets.get(item.as_str()) {
                Some(_) if !seen.insert(item.clone()) => {}
                Some(usage) => {
                    let own = usage.get(&Aspect::Files).or(usage.get(&Aspect::Links));
                    pending.extend(own.into_iter().flatten().rev().cloned());
                }
                None if matches!(&*item, "optimized" | "debug" | "general" | "NOTFOUND") => {}
                None if item.starts_with('-') && self.words.is_implied(&item) => {}
                None => drop(items.insert(self.words.name(&item))),
            }
        }
        items.into_iter().collect()
    }
}

impl Dependency {
    /// Whether a later call of the same name has the same answer, as far as both go.
    fn agrees_with(&self, later: &Self) -> bool {
        // A second call may leave out what the first has done.
        let is_same = |(topic, items): (&Topic, &Vec<String>)| {
            self.facts.get(topic).is_none_or(|own| own == items)
        };
        self.status == later.status
            && (self.location == later.location || later.location.is_none())
            && later.facts.iter().all(is_same)
    }

    fn take_in(&mut self, later: Self) {
        self.facts.extend(later.facts);
        self.trail.lookups.extend(later.trail.lookups);
    }
}
