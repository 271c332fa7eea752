//! What the two recordings show of a cause by themselves.

use super::suspect::{Inquiry, Suspect};
use crate::comparison::{About, Subject};
use crate::project::{Status, Stop, Topic, is_path};
use crate::releases::features::first_to_know;

fn observed(name: &str, why: String) -> Option<Suspect> {
    Some(Suspect::new(name, why, Vec::new()))
}

/// A cause that is plain to see, so that no experiment could add to it.
pub(super) fn plain_cause(inquiry: &Inquiry<'_>) -> Option<Suspect> {
    if let Some(stop @ (Stop::Crashed(_) | Stop::TimedOut(_))) = inquiry.stop(0).or(inquiry.stop(1))
    {
        return observed("CMake gives no answer", stop.text());
    }
    if let Some(stop) = inquiry
        .stop(inquiry.fixed())
        .filter(|_| inquiry.change.subject == Subject::Configure)
    {
        return observed(
            &stop.reason(),
            format!(
                "the project stops {}: {}",
                inquiry.on(inquiry.fixed()),
                stop.reason()
            ),
        );
    }
    if let Some(cause) = missing_module(inquiry) {
        return Some(cause);
    }
    let has_other_sources = inquiry.contrast.sides[0]
        .runner
        .as_ref()
        .is_some_and(|it| it.variation().revision.is_some());
    let [old, new] = inquiry
        .dependencies
        .map(|it| it.map(|it| it.origin.as_ref().map(|it| &it.call)));
    match (old, new) {
        (None, Some(_)) if has_other_sources => {
            observed("a new call", "the project now makes this call".to_owned())
        }
        (Some(_), None) if has_other_sources => observed(
            "a removed call",
            "the project no longer makes this call".to_owned(),
        ),
        (Some(Some(old)), Some(Some(new))) if has_other_sources && old != new => observed(
            "a changed call",
            format!("the call has changed; it was {old}"),
        ),
        _ if inquiry.contrast.sides[0].runner.is_none()
            && inquiry.contrast.sides[1].runner.is_some() =>
        {
            let files = inquiry.dependencies[0]?
                .files()
                .filter_map(|it| Some((it, inquiry.revealed(it)?)));
            // A library is known by its major version, which need not be the name of a file.
            let is_there = |path: &str| {
                crate::text::native_path(path).exists()
                    || is_path(path) && !path.starts_with('/') && path.starts_with('$')
            };
            let is_same_library = |path: &String| {
                inquiry.dependencies[1]
                    .is_some_and(|it| it.files().any(|new| is_another_major(path, new)))
            };
            let (gone, _) = files
                .filter(|(name, _)| !is_same_library(name))
                .find(|(name, path)| !is_there(path) && !name.contains(".so."))?;
            observed(
                "a file is gone",
                format!("{gone} does not exist on this machine"),
            )
        }
        _ => None,
    }
}

/// One side runs a module of CMake's own that the other side's release does not have.
fn missing_module(inquiry: &Inquiry<'_>) -> Option<Suspect> {
    let module = |side| {
        inquiry
            .lookups(side)
            .next()
            .map(|it| it.answer.module.as_ref())
    };
    let (file, lacking) = match (module(0)?, module(1)?) {
        (Some(file), None) => (file, 1),
        (None, Some(file)) => (file, 0),
        _ => return None,
    };
    let file = file.strip_prefix("$CMAKE_ROOT/")?;
    let name = file.strip_prefix("Modules/")?.strip_suffix(".cmake")?;
    let cmake = inquiry.cmake(lacking)?;
    let why = format!("CMake {} has no {name} module", cmake.version);
    observed(name, why).filter(|_| {
        cmake
            .data_dir
            .as_ref()
            .is_some_and(|it| !it.join(file).exists())
    })
}

fn is_another_major(old: &str, new: &str) -> bool {
    old != new && crate::project::paths::library(old).is_some() && stem(old) == stem(new)
}

fn stem(library: &str) -> &str {
    crate::project::paths::unversioned(library.trim_end_matches(".dylib"))
}

/// What is left to say of the cause when no experiment has found one, or none can be made.
pub(super) fn remaining_cause(inquiry: &Inquiry<'_>) -> Option<Suspect> {
    let older = usize::from(inquiry.seen[1].release < inquiry.seen[0].release);
    let words = inquiry
        .lookups(1)
        .take(1)
        .flat_map(|it| it.call.split([' ', '(', ')']));
    let is_new = |word: &&str| {
        !inquiry.seen[older].release.knows(word) && inquiry.seen[1 - older].release.knows(word)
    };
    if let Some((word, (major, minor))) = words
        .filter(is_new)
        .find_map(|it| Some((it, first_to_know(it)?)))
    {
        return observed(
            word,
            format!(
                "{word} came in CMake {major}.{minor}, so {} takes it for a name or a path",
                inquiry.label(older)
            ),
        );
    }
    if has_other_defaults(inquiry) {
        let why = format!(
            "CMake's own default flags for this compiler are different {}",
            inquiry.on(1)
        );
        return observed("CMake's default flags", why);
    }
    let is_stored = inquiry.contrast.sides[0].runner.is_none();
    let [old, new] = match inquiry.dependencies {
        [Some(old), Some(new)] => [old, new],
        [None, Some(_)] if is_stored => {
            return observed(
                "a new call",
                format!("the project makes this call only {}", inquiry.on(1)),
            );
        }
        [Some(_), None] if is_stored => {
            return observed(
                "a removed call",
                format!("the project makes this call only {}", inquiry.on(0)),
            );
        }
        _ => {
            let stop = inquiry.stop(inquiry.varied)?;
            return observed(
                &stop.reason(),
                format!(
                    "the project stops {}: {}",
                    inquiry.on(inquiry.varied),
                    stop.reason()
                ),
            );
        }
    };
    let routes = [old, new].map(|it| it.origin.as_ref().and_then(|it| it.route.as_ref()));
    let files = old.files().flat_map(|a| new.files().map(move |b| (a, b)));
    if !is_stored {
        None
    } else if let Some((old, new)) = files.into_iter().find(|(a, b)| is_another_major(a, b)) {
        observed(
            "an upgrade in place",
            format!("the library has been replaced: its symlink leads to {new}, and led to {old}"),
        )
    } else if old.location == new.location && old.status == new.status {
        // Another release may read the same files otherwise.
        let versions = [old, new].map(|it| it.fact(&Topic::Version).first());
        match (versions, inquiry.releases_differ()) {
            ([Some(old), Some(now)], _) if old != now => observed(
                "an upgrade in place",
                format!(
                    "{} is version {now} {}, and {old} {}",
                    new.name,
                    inquiry.on(1),
                    inquiry.on(0)
                ),
            ),
            (_, false) => observed(
                "a change in place",
                format!(
                    "the same copy of {} is found, so its files or the project's use of it have changed",
                    new.name
                ),
            ),
            _ => None,
        }
    } else if inquiry.contrast.sides[1].runner.is_none() && routes[0] != routes[1] {
        let told = |side: usize| {
            Some(format!(
                "{} it is found through {}",
                inquiry.on(side),
                routes[side]?
            ))
        };
        observed(
            "another search path",
            Vec::from_iter([0, 1].into_iter().filter_map(told)).join(", and "),
        )
    } else {
        let gone = old
            .location
            .as_ref()
            .filter(|_| inquiry.contrast.sides[1].runner.is_some() && !inquiry.releases_differ());
        let exists = crate::text::native_path(&inquiry.revealed(gone?)?).exists();
        match exists {
            true => observed(
                "a search path is gone",
                format!("{} still exists, but the search no longer takes it", gone?),
            ),
            false => observed(
                "a file is gone",
                format!("{} does not exist on this machine", gone?),
            ),
        }
    }
}

/// Whether all that differs in the build are flags that nobody asked for.
fn has_other_defaults(inquiry: &Inquiry<'_>) -> bool {
    let is_default = |side: usize, item: &String| {
        inquiry.seen[side].build.as_ref().is_some_and(|build| {
            let spellings = [item.clone(), format!("-D{item}")];
            spellings
                .iter()
                .any(|it| build.own_compile_flags.contains(it) || build.own_link_flags.contains(it))
        })
    };
    let mut deltas = inquiry.change.deltas.iter();
    inquiry.change.subject == Subject::Build
        && inquiry.releases_differ()
        && deltas.all(|delta| {
            [0, 1]
                .into_iter()
                .all(|side| delta.items[side].iter().all(|it| is_default(side, it)))
        })
}

pub(super) fn following(leader: &str) -> String {
    format!("it follows from the change of {leader}")
}

/// What a module does otherwise on the varied side.
pub(super) fn of_module(inquiry: &Inquiry<'_>, module: &str) -> String {
    let [other, own] = [inquiry.fixed(), inquiry.varied]
        .map(|side| inquiry.lookups(side).next().map(|it| &it.answer));
    let file = |path: &String| path.rsplit('/').next().unwrap_or_default().to_owned();
    if let Some(stop) = inquiry.stop(inquiry.fixed()) {
        let label = inquiry.label(inquiry.fixed());
        return format!("{module} of {label} leads to the error: {}", stop.reason());
    }
    let changed = inquiry.contrast.comparison.changed();
    let mut changed = changed.filter_map(|(at, it)| Some((at, it.dependency(inquiry.seen)?)));
    let is_own = |name: &str| module.strip_prefix("Find") == Some(name);
    if let Some((at, other)) = changed.find(|it| is_own(&it.1.name))
        && !inquiry.name().is_some_and(is_own)
    {
        return match at < inquiry.at {
            true => following(&other.label()),
            false => format!("{} changes too", other.label()),
        };
    }
    let mut deeds = Vec::new();
    if let (Some(other), Some(own)) = (other, own) {
        match (&other.config, &own.config) {
            (None, Some(config)) => deeds.push(format!("loads {}", file(config))),
            (Some(config), None) => deeds.push(format!("does not load {}", file(config))),
            _ => {}
        }
        let moved = own.searches.iter().find_map(|search| {
            let earlier = other.searches.iter().rfind(|it| it.name == search.name)?;
            let is_last = own.searches.iter().rfind(|it| it.name == search.name) == Some(search);
            let result = search
                .result
                .as_ref()
                .filter(|_| is_last && earlier.result != search.result)?;
            let new = Vec::from_iter(
                search
                    .arguments
                    .split(';')
                    .filter(|it| !earlier.arguments.split(';').any(|old| old == *it)),
            );
            let telling = new
                .into_iter()
                .filter(|it| !it.is_empty() && result.contains(*it))
                .max_by_key(|it| it.len());
            Some(format!(
                "{}finds {result} for {}",
                telling
                    .map(|it| format!("also looks for {it}, and "))
                    .unwrap_or_default(),
                search.name
            ))
        });
        deeds.extend(moved);
    }
    for delta in &inquiry.change.deltas {
        let [had, has] = [inquiry.fixed(), inquiry.varied].map(|side| delta.items[side].join(" "));
        let by = delta
            .carriers
            .first()
            .map(|it| format!(" through {it}"))
            .unwrap_or_default();
        deeds.push(match &delta.about {
            About::Fact(Topic::Variable(name)) if has.is_empty() => format!("leaves {name} unset"),
            About::Fact(Topic::Variable(name)) => format!("sets {name} to {has}"),
            About::Target(name) if has.starts_with("no ") => format!("does not define {name}"),
            About::Build(_)
            | About::ConfiguredFile(_)
            | About::Order(_)
            | About::Result
            | About::Fact(Topic::Found(_))
                if !deeds.is_empty() =>
            {
                continue;
            }
            About::Result => format!("answers \"{has}\""),
            About::Fact(topic) => format!("gives {has} as its {topic}"),
            About::ConfiguredFile(file) => format!("leads to another text in {file}"),
            About::Build(aspect) if has.is_empty() => {
                format!("leaves {had} out of the {aspect}{by}")
            }
            About::Build(aspect) => format!("puts {has} into the {aspect}{by}"),
            About::Order(aspect) => format!("orders the {aspect} otherwise"),
            About::Target(name) => format!("defines {name}"),
        });
    }
    deeds.extend(
        inquiry
            .stop(inquiry.varied)
            .filter(|_| deeds.is_empty())
            .map(|it| format!("leads to the error: {}", it.reason())),
    );
    deeds.truncate(2);
    let when = if inquiry.varied == 1 {
        "now".to_owned()
    } else {
        format!("of {}", inquiry.label(0))
    };
    format!("{module} {when} {}", deeds.join(", and then "))
}

/// What else happened on the way, as the end of a sentence.
pub(super) fn circumstances(inquiry: &Inquiry<'_>) -> String {
    let found_before = |name: &str| {
        let mut searches = inquiry.lookups(0).flat_map(|it| &it.answer.searches);
        searches.any(|it| it.name == name && it.result.is_some())
            || inquiry.dependencies[0].is_some_and(|it| {
                it.facts
                    .keys()
                    .any(|topic| topic.name() == Some(name.trim_start_matches('_')))
            })
    };
    let is_lost = matches!(inquiry.dependencies, [Some(old), Some(new)]
        if old.status == Status::Found && new.status != Status::Found);
    let searches = Vec::from_iter(inquiry.lookups(1).flat_map(|it| &it.answer.searches));
    let has_failed = |name: &str| {
        searches
            .iter()
            .all(|it| it.name != name || it.result.is_none())
    };
    let failed = searches
        .iter()
        .filter(|it| has_failed(&it.name) && found_before(&it.name))
        .map(|it| format!("{}({})", it.kind, it.name));
    let inner = inquiry
        .lookups(1)
        .skip(1)
        .filter(|it| it.answer.status != Status::Found)
        .map(|it| it.label());
    let rejected = inquiry
        .lookups(1)
        .flat_map(|it| &it.clues.considered)
        .next();
    match (inner.chain(failed).next(), rejected) {
        _ if inquiry.is_newly_found() => {
            format!("; so {} is newly found", inquiry.name().unwrap_or_default())
        }
        (Some(lookup), _) if is_lost => format!("; its inner {lookup} finds nothing"),
        (_, Some((file, version))) if is_lost => {
            format!("; {file} (version {version}) is rejected")
        }
        _ => String::new(),
    }
}
