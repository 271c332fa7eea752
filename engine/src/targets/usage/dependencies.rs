//! The graph of what must come after what on the link line.

use std::collections::{BTreeMap, BTreeSet, VecDeque};

use rustc_hash::{FxHashMap, FxHashSet};

use super::problem::{Problem, Resolved};
use crate::targets::genex::Evaluator;
use crate::targets::links::{self, Link};
use crate::targets::{Kind, TargetId, artifact};

/// An index into [`Graph::nodes`]. Nodes are numbered breadth first, which settles ties.
pub(super) type NodeId = usize;

pub(super) struct Node {
    pub(super) link: Link,
    /// Only a shared library needs it, so the linker must find it but not link to it.
    pub(super) is_hidden: bool,
    /// If it is a group.
    pub(super) members: Vec<NodeId>,
    pub(super) needs: BTreeSet<NodeId>,
    /// How often a cycle through it is listed.
    pub(super) multiplicity: usize,
}

impl Node {
    pub(super) fn is_flag(&self) -> bool {
        let text = &self.link.text;
        self.link.target.is_none()
            && text.starts_with('-')
            && !text.starts_with("-l")
            && !text.starts_with("-framework")
    }

    /// A library that is not a target, so that nothing says what it needs.
    fn is_opaque(&self) -> bool {
        self.link.target.is_none() && !self.is_flag() && self.link.members.is_empty()
    }
}

#[derive(Default)]
pub(super) struct Graph {
    pub(super) nodes: Vec<Node>,
    /// What the program names itself, repeats included.
    pub(super) direct: Vec<NodeId>,
}

struct Builder<'e, 'a> {
    evaluator: &'e mut Evaluator<'a>,
    graph: Graph,
    ids: FxHashMap<String, NodeId>,
    /// Targets to follow, each with the node that takes on its needs.
    unfollowed: VecDeque<(TargetId, NodeId)>,
    hidden: VecDeque<(Link, NodeId)>,
    searched_for_hidden: FxHashSet<NodeId>,
    /// For an opaque library, the opaque ones that come after it in every list that has it.
    followers: BTreeMap<NodeId, BTreeSet<NodeId>>,
}

pub(super) fn graph(evaluator: &mut Evaluator, direct: &[Link]) -> Resolved<Graph> {
    let mut builder = Builder {
        evaluator,
        graph: Graph::default(),
        ids: FxHashMap::default(),
        unfollowed: VecDeque::new(),
        hidden: VecDeque::new(),
        searched_for_hidden: FxHashSet::default(),
        followers: BTreeMap::new(),
    };
    builder.graph.direct = builder.add_list(direct, "The program")?;
    while let Some((id, node)) = builder.unfollowed.pop_front() {
        builder.follow(id, node)?;
    }
    while let Some((link, needed_by)) = builder.hidden.pop_front() {
        builder.add_hidden(&link, needed_by)?;
    }
    let mut graph = builder.graph;
    for (id, followers) in builder.followers {
        graph.nodes[id].needs.extend(followers);
    }
    graph.redirect_to_groups();
    Ok(graph)
}

impl Builder<'_, '_> {
    /// The node for `link`, and whether it is new.
    fn node(&mut self, link: &Link) -> (NodeId, bool) {
        let next = self.graph.nodes.len();
        let id = *self.ids.entry(link.text.clone()).or_insert(next);
        if id == next {
            let (members, needs) = Default::default();
            self.graph.nodes.push(Node {
                link: link.clone(),
                is_hidden: false,
                members,
                needs,
                multiplicity: 0,
            });
        } else if link.feature.is_some() {
            self.graph.nodes[id].link.feature.clone_from(&link.feature);
        }
        (id, id == next)
    }

    fn add(&mut self, link: &Link, group: Option<NodeId>, owner: &str) -> Resolved<NodeId> {
        if link.target.is_none() && link.members.is_empty() && link.text.contains("::") {
            return Err(Problem::of_value(format!(
                "{owner} links to {}, but there is no such target. Its package may have to be found first.",
                link.text
            )));
        }
        let (id, is_new) = self.node(link);
        if let Some(target) = link.target.filter(|_| is_new) {
            self.unfollowed.push_back((target, group.unwrap_or(id)));
        }
        Ok(id)
    }

    fn add_list(&mut self, links: &[Link], owner: &str) -> Resolved<Vec<NodeId>> {
        let (mut ids, mut links) = (Vec::new(), links.iter());
        while let Some(link) = links.next() {
            let id = self.add(link, None, owner)?;
            let members = links.by_ref().take(link.members.len());
            self.graph.nodes[id].members = members
                .map(|member| self.add(member, Some(id), owner))
                .collect::<Resolved<_>>()?;
            ids.push(id);
        }
        self.note_followers(&ids);
        Ok(ids)
    }

    fn note_followers(&mut self, ids: &[NodeId]) {
        let opaque: Vec<_> = ids
            .iter()
            .copied()
            .filter(|id| self.graph.nodes[*id].is_opaque())
            .collect();
        let mut seen = FxHashSet::default();
        for (place, id) in opaque
            .iter()
            .enumerate()
            .filter(|(_, id)| seen.insert(**id))
        {
            let after: BTreeSet<_> = opaque[place..]
                .iter()
                .copied()
                .filter(|later| later != id)
                .collect();
            (self.followers.entry(*id))
                .and_modify(|known| known.retain(|later| after.contains(later)))
                .or_insert(after);
        }
    }

    fn follow(&mut self, id: TargetId, node: NodeId) -> Resolved<()> {
        /// No linker needs more, and the line would grow without bound.
        const MOST_REPEATS: usize = 100;
        let build = self.evaluator.build;
        let target = &build.cx.targets[id];
        let links = links::interface(self.evaluator, target)?;
        let needs = self.add_list(&links, &target.name)?;
        self.graph.nodes[node].needs.extend(needs);
        let multiplicity = artifact::imported(
            build.cx,
            target,
            build.configuration,
            "IMPORTED_LINK_INTERFACE_MULTIPLICITY",
        );
        if let Some(count) = multiplicity
            .and_then(|text| text.parse().ok())
            .filter(|_| target.kind == Kind::Static)
        {
            self.graph.nodes[node].multiplicity = MOST_REPEATS.min(count);
        }
        if target.kind != Kind::Interface && self.searched_for_hidden.insert(node) {
            let hidden = links::hidden(self.evaluator, target)?;
            self.hidden
                .extend(hidden.into_iter().map(|link| (link, node)));
        }
        Ok(())
    }

    fn add_hidden(&mut self, link: &Link, needed_by: NodeId) -> Resolved<()> {
        let (node, is_new) = self.node(link);
        self.graph.nodes[node].is_hidden |= is_new;
        self.graph.nodes[needed_by].needs.insert(node);
        if let Some(id) = link
            .target
            .filter(|_| self.searched_for_hidden.insert(node))
        {
            let target = &self.evaluator.build.cx.targets[id];
            let further = [
                links::interface(self.evaluator, target)?,
                links::hidden(self.evaluator, target)?,
            ];
            let libraries = further
                .into_iter()
                .flatten()
                .filter(|link| link.members.is_empty());
            self.hidden.extend(libraries.map(|link| (link, node)));
        }
        Ok(())
    }
}

impl Graph {
    /// Whatever needs a member of a group needs the whole group.
    fn redirect_to_groups(&mut self) {
        let groups: FxHashMap<NodeId, NodeId> = (self.nodes.iter().enumerate())
            .flat_map(|(group, node)| node.members.iter().map(move |member| (*member, group)))
            .collect();
        for node in &mut self.nodes {
            node.needs = node
                .needs
                .iter()
                .map(|id| *groups.get(id).unwrap_or(id))
                .collect();
        }
    }
}
