//! Which of a lookup's results the project reads, from CMake's log of the watched variables.

use super::Lookup;
use super::log::Access;
use super::scan::stems;
use std::collections::{BTreeMap, HashMap, HashSet};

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
