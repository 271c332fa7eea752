//! Which dependency brought each item into the build, and by which target or variable.

use super::build::{Foreign, flags, respelt, takes_value};
use super::fold::Folder;
use super::{Aspect, Build, Dependency, Items, Lookup, Topic, controls, is_path, paths};
use indexmap::{IndexMap, IndexSet};
use std::collections::{BTreeMap, BTreeSet, HashMap};

/// Each item in the order in which it is offered, with its carriers.
type Offers = IndexMap<String, Vec<String>>;

/// Tells each dependency what the build takes from it, and returns what else the build takes from outside.
pub(super) fn share_out(
    dependencies: &mut [Dependency],
    build: Option<&Build>,
    other_flags: &[(String, Foreign)],
    folder: &mut Folder<'_>,
) -> Option<Items> {
    let mut taken: HashMap<&str, BTreeSet<Aspect>> = HashMap::new();
    for (aspect, item) in build.into_iter().flat_map(brought_items) {
        taken.entry(item).or_default().insert(aspect);
    }
    let mut foreign = BTreeMap::new();
    for (flag, source) in other_flags {
        let items = folder.spellings(flag, Aspect::CompileOptions, &[]);
        foreign.extend(items.into_iter().map(|item| (item, source)));
    }
    let added = build.iter().flat_map(|build| &build.foreign);
    foreign.extend(added.map(|(item, source)| (item.clone(), source)));
    let (lookups, mut explained) = (folder.lookups, IndexSet::new());
    let mut by_place: HashMap<_, Vec<_>> = HashMap::new();
    for (item, source) in &foreign {
        // A file that the project runs later belongs to the package whose config file lies beside it.
        let is_its = |it: &&Lookup| {
            (it.answer.config.as_ref())
                .is_some_and(|config| paths::is_within(&source.file, paths::directory(config)))
        };
        let place = (source.lookup.as_ref()).or_else(|| Some(&lookups.iter().find(is_its)?.place));
        let file = source.file.rsplit('/').next().unwrap_or_default();
        by_place
            .entry(place)
            .or_default()
            .push((item, format!("{} in {file}", source.means)));
    }
    for dependency in dependencies {
        let mut offers = Offers::new();
        for lookup in dependency.trail.lookups.iter().map(|&at| &lookups[at]) {
            folder.add_offers(lookup, &mut offers);
            for (item, carrier) in by_place.remove(&Some(&lookup.place)).into_iter().flatten() {
                offers.entry(item.clone()).or_default().push(carrier);
            }
        }
        let files = BTreeSet::from_iter(dependency.files().cloned());
        for item in offers.keys() {
            explained.extend(taken.contains_key(item.as_str()).then(|| item.clone()));
            // Running a program that was found is no news, and a standard needs a flag only on some compilers.
            let is_news = |aspect: &&Aspect| {
                (**aspect != Aspect::Programs || !files.contains(item))
                    && !item.starts_with("-std=")
            };
            for aspect in taken
                .get(item.as_str())
                .into_iter()
                .flatten()
                .filter(is_news)
            {
                let topic = Topic::Brings(*aspect);
                dependency
                    .facts
                    .entry(topic)
                    .or_default()
                    .push(item.clone());
            }
        }
        let standards = standards(&offers, |library| taken.contains_key(library));
        let is_used = !standards.is_empty() && build.is_some_and(Build::compiles_anything);
        (dependency.facts).extend(is_used.then_some((Topic::Brings(Aspect::Features), standards)));
        if build.is_some_and(|build| !build.compiles_anything()) {
            folder.add_unbuilt_targets(dependency);
        }
        dependency.trail.offers = offers.into_iter().collect();
    }
    Some(unexplained(build?, &foreign, &explained))
}

/// The latest standard of each language that is asked for, other than by a library that is not linked.
fn standards(offers: &Offers, is_linked: impl Fn(&str) -> bool) -> Vec<String> {
    let libraries = offers
        .iter()
        .filter(|(item, _)| is_path(item) && paths::library(item).is_some());
    let (linked, others): (Vec<_>, Vec<_>) = libraries.partition(|(item, _)| is_linked(item));
    let carries = |libraries: &[(_, &Vec<String>)], carrier| {
        libraries.iter().any(|it| it.1.contains(carrier))
    };
    let mut latest = BTreeMap::new();
    for (item, carriers) in offers {
        let Some(name) = item.strip_prefix("-std=") else {
            continue;
        };
        let language = if name.contains("++") { "cxx" } else { "c" };
        let year = name
            .trim_start_matches(|c: char| !c.is_ascii_digit())
            .parse::<u32>();
        let is_used = carriers
            .iter()
            .any(|it| carries(&linked, it) || !carries(&others, it));
        if let Some(year) = year.ok().filter(|_| is_used) {
            let known = latest.entry(language).or_insert(year);
            // 11 is later than 98.
            *known = std::cmp::max_by_key(*known, year, |it| (it % 100 + 20) % 100);
        }
    }
    Vec::from_iter(
        latest
            .iter()
            .map(|(language, year)| format!("{language}_std_{year}")),
    )
}

fn brought_items(build: &Build) -> impl Iterator<Item = (Aspect, &String)> {
    build.items().filter(|(aspect, _)| aspect.can_be_brought())
}

/// What the build takes from outside the project, less what is `explained`.
fn unexplained(
    build: &Build,
    foreign: &BTreeMap<String, &Foreign>,
    explained: &IndexSet<String>,
) -> Items {
    let made = build.items().filter(|it| it.0 == Aspect::Files);
    let made = BTreeSet::from_iter(made.map(|it| it.1.as_str()));
    let is_outside = |path: &str| {
        (is_path(path) && !path.starts_with('$') || path.starts_with("$ROOT/"))
            && !made.contains(path)
    };
    let prefix = build
        .items()
        .find_map(|it| it.1.strip_prefix("CMAKE_INSTALL_PREFIX="));
    let is_in_prefix = |path: &&str| prefix.is_some_and(|prefix| paths::is_within(path, prefix));
    let mut held = BTreeSet::new();
    for (aspect, item) in brought_items(build) {
        let is_from_outside = match aspect {
            Aspect::Installs => {
                let mut places = item.split(" from ");
                let places = places
                    .next()
                    .map(paths::directory)
                    .filter(|it| !is_in_prefix(it))
                    .into_iter()
                    .chain(places);
                held.extend(places.filter(|it| is_outside(it)).map(|it| (aspect, it)));
                continue;
            }
            Aspect::Links if item.starts_with("-l") || item.starts_with("-framework") => true,
            // A project's own definitions name its install directories.
            Aspect::Defines => false,
            _ => !item.contains("prefix-map") && item.split([' ', ',', '=']).any(is_outside),
        };
        held.extend(
            (is_from_outside || foreign.contains_key(item)).then_some((aspect, item.as_str())),
        );
    }
    let mut items = Items::new();
    for (aspect, item) in held.into_iter().filter(|it| !explained.contains(it.1)) {
        items.entry(aspect).or_default().push(item.to_owned());
    }
    items
}

impl Folder<'_> {
    fn add_offers(&mut self, lookup: &Lookup, offers: &mut Offers) {
        let answer = &lookup.answer;
        let mut offered: Vec<(&str, &str, Aspect)> = Vec::new();
        for (target, usage) in &answer.targets {
            for (aspect, items) in usage {
                offered.extend(
                    items
                        .iter()
                        .map(|item| (target.as_str(), item.as_str(), *aspect)),
                );
            }
        }
        let read = answer
            .reads
            .iter()
            .flat_map(|(name, value)| value.split(';').map(move |item| (name, item)));
        let usual = answer
            .variables
            .iter()
            .flat_map(|(name, items)| items.iter().map(move |it| (name, it.as_str())));
        let searched = answer
            .searches
            .iter()
            .filter_map(|it| Some((&it.name, it.result.as_deref()?)));
        offered.extend(
            read.chain(usual)
                .chain(searched)
                .map(|(name, item)| (name.as_str(), item, Aspect::Text)),
        );
        offered.extend(
            answer
                .flags
                .iter()
                .map(|flag| (controls::FLAGS, flag.as_str(), Aspect::CompileOptions)),
        );
        let directories = offered.iter().filter_map(|(_, item, aspect)| match aspect {
            Aspect::LinkDirectories => Some(*item),
            _ => item.strip_prefix("-L"),
        });
        let directories = Vec::from_iter(directories.map(str::to_owned));
        let mut previous = "";
        for (carrier, text, aspect) in offered {
            let whole = takes_value(previous).then(|| format!("{previous} {text}"));
            previous = text;
            for item in self.spellings(whole.as_deref().unwrap_or(text), aspect, &directories) {
                let carriers = offers.entry(item).or_default();
                carriers
                    .extend((!carriers.iter().any(|it| it == carrier)).then(|| carrier.to_owned()));
            }
        }
    }

    /// What an item of a target's property, or with `Aspect::Text` of a variable, may be called in a build.
    fn spellings(
        &mut self,
        text: &str,
        aspect: Aspect,
        link_directories: &[String],
    ) -> Vec<String> {
        if text.contains("$<") {
            // Whether a generator expression gives its value, the build tells.
            let pieces = text
                .split(['>', ';', ','])
                .map(|it| it.trim_start_matches(':'))
                .filter(|it| !it.contains("$<"));
            return Vec::from_iter(pieces)
                .into_iter()
                .flat_map(|it| self.spellings(it, aspect, link_directories))
                .collect();
        }
        if text.is_empty() || self.targets.contains_key(text) {
            return Vec::new();
        }
        if is_path(text) {
            return vec![self.words.name(text)];
        }
        if let Some((language, year)) = text.split_once("_std_") {
            let language = language.replace("xx", "++");
            return vec![
                format!("-std={language}{year}"),
                format!("-std=gnu{}{year}", &language[language.len().min(1)..]),
            ];
        }
        let mut items = vec![text.to_owned()];
        for flag in flags(&text.replace("SHELL:", "").replace("LINKER:", "-Wl,")) {
            let library = flag
                .strip_prefix("-l")
                .or((aspect == Aspect::Links && !flag.starts_with('-')).then_some(&flag));
            items.extend(match (library, flag.strip_prefix("-L")) {
                (Some(name), _) => self
                    .words
                    .library(name, link_directories)
                    .or(Some(format!("-l{name}"))),
                (_, Some(directory)) => Some(self.words.name(directory)),
                _ if flag.starts_with('-') => self.words.compile_flag(&flag).map(|it| it.1),
                _ if aspect == Aspect::Text && flag.starts_with(char::is_lowercase) => {
                    self.words.library(&flag, link_directories)
                }
                _ => Some(respelt(&flag)),
            });
        }
        items
    }

    /// With no build to ask, the files of a package's targets and the order of its headers are what it finds.
    fn add_unbuilt_targets(&mut self, dependency: &mut Dependency) {
        let lookups = self.lookups;
        let answers = dependency
            .trail
            .lookups
            .iter()
            .map(|&at| &lookups[at].answer);
        for (target, usage) in answers
            .filter(|it| !it.is_from_bundled_module())
            .flat_map(|it| &it.targets)
        {
            let mut names = |aspect| {
                Vec::from_iter(
                    usage
                        .get(&aspect)
                        .into_iter()
                        .flatten()
                        .map(|it| self.words.name(it)),
                )
            };
            let (files, includes) = (names(Aspect::Files), names(Aspect::Includes));
            dependency
                .facts
                .extend((!files.is_empty()).then(|| (Topic::Found(target.clone()), files)));
            dependency
                .facts
                .extend((includes.len() > 1).then(|| (Topic::Order(target.clone()), includes)));
        }
    }
}
