//! The locks of format 2, which list every lookup, inner ones too, as lines of text below `project:`.
//!
//! A run is held to what such a lock says, and to nothing that it never held.

use super::{Observation, Section};
use crate::project::{
    Aspect, Dependency, Kind, Lookup, Manifest, Recording, Status, Topic, is_bundled,
};
use crate::yaml::Word;

pub(crate) fn is_flat(locked: &Observation) -> bool {
    locked.section(Section::Project).next().is_some()
}

/// The lock's manifest and the run's, each with a dependency for every lookup.
pub(crate) fn manifests(
    locked: &Observation,
    run: &Recording,
    is_same_release: bool,
) -> [Manifest; 2] {
    let facts = locked.section(Section::Project);
    let mut held = Vec::from_iter(
        facts.filter_map(|(name, value)| read(name, value.items(), is_same_release)),
    );
    let is_held = |lookup: &Lookup| held.iter().any(|it| it.name == lookup.name);
    let lookups = run
        .lookups
        .iter()
        .enumerate()
        .filter(|(_, it)| it.kind.command().word() == it.kind.word());
    let lookups = lookups.filter(|(_, it)| !it.is_indirect || is_held(it));
    let mut found = Vec::from_iter(lookups.map(|(at, lookup)| flat(at, lookup, run, &held)));
    for dependency in held.iter_mut().chain(&mut found) {
        let texts = dependency
            .location
            .iter_mut()
            .chain(dependency.facts.values_mut().flatten());
        texts.for_each(|text| *text = run.places.identity(text));
    }
    [held, found].map(|dependencies| Manifest {
        dependencies,
        unexplained: None,
    })
}

fn read(call: &str, lines: &[String], is_same_release: bool) -> Option<Dependency> {
    let (command, rest) = call.split_once('(')?;
    let mut dependency = Dependency {
        kind: Kind::from_word(command)?,
        name: rest.split_once(')')?.0.to_owned(),
        status: lines
            .iter()
            .find_map(|line| Status::from_word(line))
            .unwrap_or(Status::Found),
        ..Dependency::default()
    };
    // Another release's module has other variables and targets, and these locks do not tell which are in use.
    let is_module = |line: &String| line.strip_prefix("module = ").is_some_and(is_bundled);
    let holds_all = is_same_release || !lines.iter().any(is_module);
    for line in lines {
        let (name, value) = line.split_once(" = ").unwrap_or((line, ""));
        let items = Vec::from_iter(value.split(';').map(str::to_owned));
        let topic = match name.split(' ').collect::<Vec<_>>()[..] {
            ["target", target, ref aspect @ ..] if holds_all => {
                for aspect in Aspect::ALL
                    .iter()
                    .take_while(|it| **it <= Aspect::LinkDirectories)
                {
                    dependency
                        .facts
                        .entry(Topic::Found(format!("{target} {aspect}")))
                        .or_default();
                }
                aspect
                    .first()
                    .map(|aspect| Topic::Found(format!("{target} {aspect}")))
            }
            [_] if value.is_empty() => None,
            ["module"] => Some(Topic::Module),
            ["version"] => Some(Topic::Version),
            ["without"] => {
                let missed = items.iter().filter(|_| is_same_release);
                dependency
                    .facts
                    .extend(missed.map(|name| (Topic::Found(name.clone()), Vec::new())));
                None
            }
            [name] if name == "config" || dependency.kind.is_search() => {
                dependency.location = Some(value.to_owned());
                None
            }
            [name] if holds_all || !name.ends_with('S') => Some(Topic::Found(name.to_owned())),
            _ => None,
        };
        dependency.facts.extend(topic.map(|topic| (topic, items)));
    }
    Some(dependency)
}

/// A lookup with the facts that the lock holds of one of its name.
fn flat(at: usize, lookup: &Lookup, run: &Recording, held: &[Dependency]) -> Dependency {
    let answer = &lookup.answer;
    let value = |name: &str| {
        if let Some((target, aspect)) = name.split_once(' ') {
            let usage = run
                .lookups
                .iter()
                .find_map(|it| it.answer.targets.get(target));
            return Some(
                usage
                    .and_then(|it| it.get(&Aspect::from_word(aspect)?))
                    .cloned()
                    .unwrap_or_default(),
            );
        }
        let searched = answer
            .searches
            .iter()
            .rfind(|it| it.name == name)
            .map(|it| Vec::from_iter(it.result.clone()));
        let component = name
            .strip_suffix("_FOUND")
            .and_then(|it| answer.components.get(it.get(lookup.name.len() + 1..)?));
        let component =
            component.map(|is_found| Vec::from_iter(is_found.then(|| "TRUE".to_owned())));
        let gone = (!answer.is_from_bundled_module()).then(Vec::new);
        answer
            .variables
            .get(name)
            .cloned()
            .or(searched)
            .or(component)
            .or(gone)
    };
    let topics = held
        .iter()
        .filter(|it| it.name == lookup.name)
        .flat_map(|it| it.facts.keys());
    let fact = |topic: &Topic| match topic {
        Topic::Module => Some(Vec::from_iter(answer.module.clone())),
        // A version that the project set itself was taken for one that the call found.
        Topic::Version if answer.versions.is_empty() => held
            .iter()
            .find(|it| it.name == lookup.name)
            .map(|it| it.fact(topic).to_vec()),
        Topic::Version => Some(answer.versions.clone()),
        _ => value(topic.name()?),
    };
    let searched = answer
        .variables
        .get(&lookup.name)
        .filter(|_| lookup.kind.is_search());
    let mut dependency = Dependency::at(lookup);
    dependency.location = searched.map(|it| it.concat()).or(answer.config.clone());
    dependency.facts = topics
        .filter_map(|topic| Some((topic.clone(), fact(topic)?)))
        .collect();
    dependency.trail.lookups.push(at);
    dependency
}
