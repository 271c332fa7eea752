//! What could keep the old answer. Only a cure that has been seen to work is offered.

use super::lab::Edit;
use super::suspect::{Inquiry, Suspect, insert};
use crate::comparison::About;
use crate::plan::script::quote;
use crate::project::{Kind, Place, Status, Topic, is_path, paths};
use crate::report::{Advice, Cure};
use crate::text::read;
use indexmap::IndexSet;

#[derive(Clone, PartialEq, Eq, Hash)]
enum Remedy {
    Code(String, Place),
    Arguments(Vec<String>),
}

pub(super) fn add(inquiry: &Inquiry<'_>, causes: &[Suspect], advice: &mut Advice) {
    if inquiry.contrast.sides[1].runner.is_none() || inquiry.seen[0].stop.is_some() {
        return;
    }
    let works = |remedy: &Remedy| {
        let edits = match remedy {
            Remedy::Code(code, place) => vec![insert(place, code)],
            Remedy::Arguments(arguments) => {
                arguments.iter().cloned().map(Edit::AddArgument).collect()
            }
        };
        inquiry.lab.cures(inquiry.at, &edits)
    };
    advice.cure = remedies(inquiry, causes)
        .into_iter()
        .find(works)
        .map(|remedy| match remedy {
            Remedy::Code(code, place) => Cure {
                text: format!("add this before {place}:\n{code}"),
                place: Some(place.to_string()),
                code,
                ..Cure::default()
            },
            Remedy::Arguments(arguments) => Cure {
                text: format!(
                    "configure with {}",
                    Vec::from_iter(arguments.iter().map(|it| quote(it))).join(" ")
                ),
                arguments,
                ..Cure::default()
            },
        });
}

/// What a maintainer would commit comes first, and what names this machine's paths last.
fn remedies(inquiry: &Inquiry<'_>, causes: &[Suspect]) -> IndexSet<Remedy> {
    let mut remedies = IndexSet::new();
    let places = inquiry.places(1);
    let code = Option::<Vec<_>>::from_iter(causes.iter().map(|it| it.code.clone()))
        .filter(|it| !it.is_empty() && inquiry.varied == 1);
    if let Some(code) = code.map(|it| it.join("\n")) {
        let places = places.iter().cloned().chain([inquiry.project.start()]);
        remedies.extend(places.map(|place| Remedy::Code(code.clone(), place)));
    }
    let proposed = causes
        .iter()
        .flat_map(|it| &it.edits)
        .filter_map(|edit| match edit {
            Edit::AddArgument(argument) => Some(argument.clone()),
            _ => None,
        });
    remedies.insert(Remedy::Arguments(proposed.collect()));
    // To hide a package that is there is no fix.
    if inquiry.dependencies[0].is_some_and(|it| it.status == Status::Found) {
        let switch = config_switch(inquiry).zip(places.first());
        remedies.extend(
            switch.map(|(name, place)| Remedy::Code(format!("set({name} ON)"), place.clone())),
        );
        remedies.extend(pins(inquiry).into_iter().map(Remedy::Arguments));
    }
    remedies.shift_remove(&Remedy::Arguments(Vec::new()));
    remedies
}

/// A module that has begun to load a config file may have a variable against that, as `CURL_NO_CURL_CMAKE`.
fn config_switch(inquiry: &Inquiry<'_>) -> Option<String> {
    let answer = &inquiry
        .lookups(1)
        .next()
        .filter(|it| it.answer.config.is_some())?
        .answer;
    let module = read(&inquiry.seen[1].places.locate(answer.module.as_ref()?));
    let mut words = module.split(|c: char| !c.is_alphanumeric() && c != '_');
    words
        .find(|it| it.contains("_NO_") && it.ends_with("_CMAKE"))
        .map(str::to_owned)
}

/// Sets of `-D` arguments that name the old answer.
fn pins(inquiry: &Inquiry<'_>) -> Vec<Vec<String>> {
    let [Some(old), new] = inquiry.dependencies else {
        return Vec::new();
    };
    let definition = |name: &str, value: &str| {
        let value = inquiry
            .revealed(value)
            .filter(|it| !it.is_empty() && !it.starts_with('$'))?;
        Some(format!("-D{name}={value}"))
    };
    // A live run has the path as it was found, and a lock only with its symlinks resolved.
    let answer = inquiry.lookups(0).next().map(|it| &it.answer);
    let Some(location) = answer
        .and_then(|it| it.location())
        .or(old.location.as_ref())
    else {
        return Vec::new();
    };
    let of_variables = inquiry
        .change
        .deltas
        .iter()
        .filter_map(|delta| match &delta.about {
            About::Fact(Topic::Variable(name)) => definition(
                name,
                answer
                    .and_then(|it| it.reads.get(name))
                    .unwrap_or(&delta.items[0].join(";")),
            ),
            _ => None,
        });
    let mut searches = IndexSet::new();
    for (topic, items) in old
        .facts
        .iter()
        .filter(|(topic, items)| new.is_none_or(|it| it.fact(topic) != *items))
    {
        let searched = |name: &str| {
            answer?
                .searches
                .iter()
                .rfind(|it| it.name == name)?
                .result
                .as_ref()
        };
        searches.extend(match (topic, items.first().filter(|it| is_path(it))) {
            (Topic::Found(name), Some(path)) if !name.contains(':') => {
                definition(name, searched(name).unwrap_or(path))
            }
            (Topic::Needs(name), Some(path)) if path.ends_with(".cmake") => {
                definition(&format!("{name}_DIR"), paths::directory(path))
            }
            _ => None,
        });
    }
    let (name, prefix) = (&old.name, paths::prefix(location));
    let is_config = location.ends_with(".cmake") || location.ends_with(".cps");
    let has_moved = inquiry.change.has(&About::Result);
    let own = match old.kind {
        _ if !has_moved => None,
        kind if kind.is_search() => definition(name, location),
        Kind::Package if is_config => {
            definition(&format!("{name}_DIR"), paths::directory(location))
        }
        Kind::Package => definition(&format!("{name}_ROOT"), prefix)
            .or_else(|| definition(&format!("{name}_ROOT"), "/")),
        _ => definition("CMAKE_PREFIX_PATH", prefix),
    };
    let (variables, searches) = (Vec::from_iter(of_variables), Vec::from_iter(searches));
    let all = IndexSet::<_>::from_iter(own.iter().chain(&searches).chain(&variables).cloned());
    vec![
        Vec::from_iter(own),
        variables,
        searches,
        Vec::from_iter(all),
    ]
}
