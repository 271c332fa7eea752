//! Which of a lookup's results the project reads, from CMake's log of the watched variables.

use super::Lookup;
use super::calls::Record;
use super::log::Access;
use super::scan::stems;
use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};

/// Gives each outermost lookup the first value that the project read of each variable that it set, or left unset.
///
/// The other reads are returned. `given` are the variables on the command line.
pub(super) fn attribute(
    lookups: &mut [Lookup],
    accesses: &[Access],
    given: &HashSet<String>,
) -> BTreeMap<String, String> {
    // Who set each variable last: a lookup, or else the project.
    let mut setters: HashMap<String, Option<usize>> = HashMap::new();
    // CMake logs no write to the cache, so there the package's name has to tell.
    let mut packages = HashMap::new();
    let (mut next, mut outermost, mut others) = (0, None, BTreeMap::new());
    for access in accesses {
        while let Some(lookup) = lookups
            .get(next)
            .filter(|it| it.events.start <= access.after)
        {
            if lookup.parent.is_none() {
                outermost = Some(next);
                packages.extend(
                    (!lookup.kind.is_search()).then(|| (lookup.name.to_ascii_lowercase(), next)),
                );
            }
            let inner = lookup.answer.searches.iter().map(|search| &search.name);
            let searched = inner.chain(lookup.kind.is_search().then_some(&lookup.name));
            setters.extend(searched.map(|name| (name.clone(), outermost)));
            next += 1;
        }
        let running = outermost.filter(|&at| lookups[at].events.contains(&access.after));
        match &access.value {
            None => drop(setters.insert(access.name.clone(), running)),
            Some(value) if running.is_none() && access.is_by_project => {
                let named = || stems(&access.name).find_map(|stem| packages.get(&stem).copied());
                let setter = match setters.get(&access.name) {
                    Some(setter) => *setter,
                    None => named().filter(|_| !given.contains(&access.name)),
                };
                let reads = setter.map_or(&mut others, |at| &mut lookups[at].answer.reads);
                reads
                    .entry(access.name.clone())
                    .or_insert_with(|| value.clone());
            }
            Some(_) => {}
        }
    }
    others
}

/// Gives each result of `pkg_get_variable` to the lookup of its `.pc` file, or else to that of pkg-config itself.
pub(super) fn add_pc_variables(lookups: &mut [Lookup], records: &[Record<'_>]) {
    for [_, name, value] in records.iter().filter(|it| it[0] == "pc-variable") {
        let file = format!("/{}", name.rsplit(' ').next().unwrap_or(name));
        let position = |is_it: &dyn Fn(&Lookup) -> bool| {
            lookups
                .iter()
                .position(|it| it.parent.is_none() && is_it(it))
        };
        let owner = position(&|it| it.answer.pc_files.iter().any(|it| it.0.ends_with(&file)));
        if let Some(at) = owner.or_else(|| position(&|it| it.name == "PkgConfig")) {
            lookups[at]
                .answer
                .reads
                .insert((*name).to_owned(), (*value).to_owned());
        }
    }
}

/// Tells the package of each target's namespace whether the target, which the project tests for, is defined.
pub(super) fn add_tested_targets(lookups: &mut [Lookup], tested: &BTreeSet<String>) {
    for target in tested {
        let namespace = target.split("::").next().unwrap_or(target);
        let is_defined = lookups
            .iter()
            .any(|it| it.answer.targets.contains_key(target));
        let is_its =
            |it: &&mut Lookup| it.parent.is_none() && it.name.eq_ignore_ascii_case(namespace);
        if let Some(lookup) = lookups.iter_mut().find(is_its) {
            lookup
                .answer
                .tested_targets
                .insert(target.clone(), is_defined);
        }
    }
}
