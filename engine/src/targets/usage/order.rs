//! The order of the link line, for a linker that reads it once from left to right.
//!
//! The program's own list comes first, as written. Whatever is then still needed follows, with
//! every library before those that it needs, and libraries that need each other listed twice.

use std::collections::{BTreeMap, BTreeSet};

use super::dependencies::{Graph, NodeId};

/// An index into [`Cycles::members`]. A library that is in no cycle is one by itself.
type CycleId = usize;

/// The strongly connected components, by Tarjan's algorithm. Their numbering settles ties.
struct Cycles {
    members: Vec<BTreeSet<NodeId>>,
    of_node: Vec<Option<CycleId>>,
}

impl Cycles {
    fn find(graph: &Graph) -> Self {
        let mut cycles = Self {
            members: Vec::new(),
            of_node: vec![None; graph.nodes.len()],
        };
        let mut places = vec![None; graph.nodes.len()];
        for node in 0..graph.nodes.len() {
            if places[node].is_none() {
                cycles.explore(graph, node, &mut Vec::new(), &mut places);
            }
        }
        cycles
    }

    /// The lowest place on `path` that `node` can reach.
    fn explore(
        &mut self,
        graph: &Graph,
        node: NodeId,
        path: &mut Vec<NodeId>,
        places: &mut [Option<usize>],
    ) -> usize {
        let place = path.len();
        places[node] = Some(place);
        path.push(node);
        let mut lowest = place;
        for next in graph.nodes[node].needs.iter().copied() {
            if self.of_node[next].is_none() {
                let reached =
                    places[next].unwrap_or_else(|| self.explore(graph, next, path, places));
                lowest = lowest.min(reached);
            }
        }
        if lowest == place {
            let members = BTreeSet::from_iter(path.drain(place..));
            members
                .iter()
                .for_each(|member| self.of_node[*member] = Some(self.members.len()));
            self.members.push(members);
        }
        lowest
    }

    fn of(&self, node: NodeId) -> CycleId {
        self.of_node[node].unwrap_or_default()
    }

    fn needs(&self, graph: &Graph, cycle: CycleId) -> Vec<CycleId> {
        let nodes = self.members[cycle]
            .iter()
            .flat_map(|member| &graph.nodes[*member].needs);
        nodes
            .map(|node| self.of(*node))
            .filter(|other| *other != cycle)
            .collect()
    }
}

/// For each cycle a rank that is lower than that of any cycle which it needs.
fn ranks(needs: &[Vec<CycleId>]) -> Vec<usize> {
    fn finish(
        cycle: CycleId,
        needs: &[Vec<CycleId>],
        ranks: &mut [Option<usize>],
        unranked: &mut usize,
    ) {
        if ranks[cycle].is_none() {
            needs[cycle]
                .iter()
                .rev()
                .for_each(|next| finish(*next, needs, ranks, unranked));
            *unranked -= 1;
            ranks[cycle] = Some(*unranked);
        }
    }
    let (mut ranks, mut unranked) = (vec![None; needs.len()], needs.len());
    (0..needs.len())
        .rev()
        .for_each(|cycle| finish(cycle, needs, &mut ranks, &mut unranked));
    ranks.into_iter().flatten().collect()
}

/// A cycle that the line has yet to list.
struct Debt {
    /// What is missing from the current round.
    missing: BTreeSet<NodeId>,
    rounds: usize,
}

struct Line<'a> {
    graph: &'a Graph,
    cycles: Cycles,
    needs: Vec<Vec<CycleId>>,
    ranks: Vec<usize>,
    /// By rank.
    debts: BTreeMap<usize, Debt>,
    nodes: Vec<NodeId>,
}

impl Line<'_> {
    fn whole_debt(&self, cycle: CycleId) -> Debt {
        let missing = self.cycles.members[cycle].clone();
        let multiplicities = missing
            .iter()
            .map(|node| self.graph.nodes[*node].multiplicity);
        let rounds = if missing.len() == 1 {
            1
        } else {
            multiplicities.fold(2, usize::max)
        };
        Debt { missing, rounds }
    }

    fn push(&mut self, node: NodeId) {
        self.nodes.push(node);
        let cycle = self.cycles.of(node);
        let mut debt = self
            .debts
            .remove(&self.ranks[cycle])
            .unwrap_or_else(|| self.whole_debt(cycle));
        debt.missing.remove(&node);
        if debt.missing.is_empty() {
            debt = Debt {
                rounds: debt.rounds - 1,
                ..self.whole_debt(cycle)
            };
        }
        if debt.rounds > 0 {
            self.debts.insert(self.ranks[cycle], debt);
            return;
        }
        for next in self.needs[cycle].iter().copied() {
            self.debts.insert(self.ranks[next], self.whole_debt(next));
        }
    }
}

pub(super) fn link_order(graph: &Graph) -> Vec<NodeId> {
    let cycles = Cycles::find(graph);
    let needs: Vec<_> = (0..cycles.members.len())
        .map(|cycle| cycles.needs(graph, cycle))
        .collect();
    let mut line = Line {
        graph,
        cycles,
        ranks: ranks(&needs),
        needs,
        debts: BTreeMap::new(),
        nodes: Vec::new(),
    };
    graph.direct.iter().for_each(|node| line.push(*node));
    while let Some(node) = line
        .debts
        .values()
        .next()
        .and_then(|debt| debt.missing.first())
    {
        line.push(*node);
    }
    line.nodes
}
