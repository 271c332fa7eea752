//! Dropping the repeats that the linker does not need.

use rustc_hash::FxHashSet;

use super::dependencies::{Graph, Node, NodeId};
use crate::lang::PolicyState;
use crate::release::{Policy, change, policy};
use crate::targets::Kind;
use crate::targets::genex::Build;

#[derive(Clone, Copy, PartialEq)]
enum Linker {
    /// Forgets an archive once past it, so only shared libraries may be dropped.
    Traditional,
    /// Remembers every archive.
    Remembering,
    /// As [`Self::Remembering`], and the order of first mentions is the order of loading.
    Windows,
}

impl Linker {
    fn of(build: Build) -> Self {
        let cx = build.cx;
        let processing = cx.value(&format!(
            "CMAKE_{}_LINK_LIBRARIES_PROCESSING",
            build.language
        ));
        if !is_new(build, policy::LINKER_DECIDES_REPEATS) {
            Self::Traditional
        } else if cx.is_on("MSVC") || processing.contains("FORWARD") {
            Self::Windows
        } else if cx.is_on("APPLE") || processing.contains("=ALL") {
            Self::Remembering
        } else {
            Self::Traditional
        }
    }
}

fn is_new(build: Build, policy: Policy) -> bool {
    build.cx.state_in(&build.consumer.policies, policy) == PolicyState::New
}

pub(super) fn drop_needless(build: Build, graph: &Graph, mut line: Vec<NodeId>) -> Vec<NodeId> {
    let linker = Linker::of(build);
    let kind = |node: &Node| node.link.target.map(|id| build.cx.targets[id].kind);
    let is_needed_once = |node: &Node| match linker {
        _ if node.link.feature.as_deref() == Some("WHOLE_ARCHIVE")
            && build.cx.has(change::WHOLE_ARCHIVE_ONCE) =>
        {
            true
        }
        Linker::Traditional => kind(node) == Some(Kind::Shared),
        Linker::Remembering | Linker::Windows => {
            !node.is_flag() && !node.is_hidden && node.members.is_empty()
        }
    };
    let keep_first = |line: &mut Vec<NodeId>, applies: &dyn Fn(&Node) -> bool| {
        let mut seen: FxHashSet<_> = graph
            .nodes
            .iter()
            .flat_map(|node| node.members.iter().copied())
            .collect();
        line.retain(|id| !applies(&graph.nodes[*id]) || seen.insert(*id));
    };
    if linker == Linker::Windows {
        keep_first(&mut line, &is_needed_once);
    } else if linker == Linker::Remembering && is_new(build, policy::FIRST_STATIC_LIBRARY_STAYS) {
        keep_first(&mut line, &|node| kind(node) == Some(Kind::Static));
    }
    line.reverse();
    if linker != Linker::Windows {
        keep_first(&mut line, &is_needed_once);
    }
    line.reverse();
    line
}
