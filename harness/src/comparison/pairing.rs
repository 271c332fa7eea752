//! Which dependency of one run is which of the other. Files and lines play no part, so a call may move.

use super::Sides;
use super::facts::Known;
use crate::project::{Dependency, Kind, Topic};
use indexmap::IndexMap;

type Pair = [Option<usize>; 2];

/// In the order of the second run. One that only the first has follows what it followed there.
pub(super) fn pairs(sides: Sides<'_>, known: &Known<'_>) -> Vec<Pair> {
    let lists = sides.map(|side| &side.manifest.dependencies);
    let mut groups: IndexMap<_, [Vec<usize>; 2]> = IndexMap::new();
    for side in [0, 1] {
        for (at, Dependency { kind, name, .. }) in lists[side].iter().enumerate() {
            let key = match kind {
                Kind::Package | Kind::Provider | Kind::Fetch => {
                    (Kind::Package, name.to_lowercase())
                }
                _ => (*kind, name.clone()),
            };
            groups.entry(key).or_default()[side].push(at);
        }
    }
    let mut partners = vec![None; lists[0].len()];
    let mut pairs = Vec::new();
    for [mut old, mut new] in groups.into_values() {
        // Where one run asks more often, the calls that agree are the ones that belong together.
        let is_uneven = old.len() != new.len();
        let asked = |side: usize, at: usize| lists[side][at].fact(&Topic::Asked);
        let agree = |a: usize, b: usize| known.deltas(&lists[0][a], &lists[1][b]).is_empty();
        let is_same_question = |a, b| !asked(0, a).is_empty() && asked(0, a) == asked(1, b);
        let tests: [&dyn Fn(usize, usize) -> bool; 4] = [
            &|a, b| is_same_question(a, b) && (!is_uneven || agree(a, b)),
            &is_same_question,
            &|a, b| (is_uneven || !asked(0, a).is_empty()) && agree(a, b),
            &|_, _| true,
        ];
        for belong in tests {
            new.retain(|&b| {
                let found = old
                    .iter()
                    .position(|&a| belong(a, b))
                    .map(|at| old.remove(at));
                found.inspect(|&a| partners[a] = Some(b)).is_none()
            });
        }
        pairs.extend(new.into_iter().map(|b| (Some(b), [None, Some(b)])));
    }
    let mut last = None;
    for (a, partner) in partners.into_iter().enumerate() {
        last = partner.or(last);
        pairs.push((last, [Some(a), partner]));
    }
    pairs.sort_by_key(|(place, [a, b])| (*place, b.is_none(), *a));
    pairs.into_iter().map(|(_, pair)| pair).collect()
}
