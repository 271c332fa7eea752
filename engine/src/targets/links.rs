//! What a target links to, and what it has its users link to.

use rustc_hash::FxHashSet;

use super::genex::{Evaluated, Evaluator};
use super::{Kind, Target, TargetId, artifact, configuration, find, find_from};
use crate::release::change;

/// One element of a list of libraries.
#[derive(Clone, Debug)]
pub(super) struct Link {
    /// A file, a name or a flag; for a target, its real name.
    pub(super) text: String,
    pub(super) target: Option<TargetId>,
    /// From `$<LINK_LIBRARY>`.
    pub(super) feature: Option<String>,
    /// From `$<LINK_GROUP>`, whose feature is then this link's.
    pub(super) members: Vec<Link>,
}

impl Link {
    pub(super) fn to(id: TargetId, target: &Target) -> Self {
        Self {
            target: Some(id),
            ..Self::plain(&target.name)
        }
    }

    pub(super) fn plain(text: &str) -> Self {
        Self {
            text: text.to_owned(),
            target: None,
            feature: None,
            members: Vec::new(),
        }
    }
}

/// Puts markers round a list, for [`resolve`] to find. `kind` is `LINK_LIBRARY` or `LINK_GROUP`.
pub(super) fn marked(kind: &str, feature: &str, items: &str) -> String {
    format!("<{kind}:{feature}>;{items};</{kind}:{feature}>")
}

/// Looks the items up as `owner` sees them. A group is followed by its members.
fn resolve(evaluator: &Evaluator, owner: &Target, items: Vec<String>) -> Vec<Link> {
    let cx = evaluator.build.cx;
    let (mut links, mut feature, mut group) = (Vec::<Link>::new(), None, None);
    for item in &items {
        let item = item.trim_ascii();
        match item
            .strip_suffix('>')
            .and_then(|marker| marker.split_once(':'))
        {
            Some(("<LINK_LIBRARY", name)) => feature = Some(name).filter(|name| *name != "DEFAULT"),
            Some(("</LINK_LIBRARY", _)) => feature = None,
            Some(("<LINK_GROUP", _)) => group = Some(links.len()),
            Some(("</LINK_GROUP", name)) => {
                let start = group.take().unwrap_or(links.len());
                let members = links[start..].to_vec();
                let text = members
                    .iter()
                    .fold(item.to_owned(), |text, member| text + ";" + &member.text);
                if !members.is_empty() {
                    links.insert(
                        start,
                        Link {
                            feature: Some(name.to_owned()),
                            members,
                            ..Link::plain(&text)
                        },
                    );
                }
            }
            _ if item.is_empty() || item == owner.name => {}
            _ => {
                let id = find_from(cx, owner.directory, item).or_else(|| find(cx, item));
                let is_library = |id: &TargetId| {
                    cx.targets[*id].kind != Kind::Executable || cx.targets[*id].is_linkable()
                };
                let link = id
                    .filter(is_library)
                    .map_or_else(|| Link::plain(item), |id| Link::to(id, &cx.targets[id]));
                links.push(Link {
                    feature: feature.map(str::to_owned),
                    ..link
                });
            }
        }
    }
    links
}

fn listed<'a>(
    evaluator: &mut Evaluator<'a>,
    target: &'a Target,
    property: &str,
) -> Evaluated<Vec<Link>> {
    let items = evaluator.list_in(target, property)?;
    Ok(resolve(evaluator, target, items))
}

/// A list that an imported target may have for each configuration.
fn imported<'a>(
    evaluator: &mut Evaluator<'a>,
    target: &'a Target,
    property: &str,
) -> Evaluated<Vec<Link>> {
    match configuration::select(evaluator.build.cx, target, evaluator.build.configuration) {
        Some(selected) if target.kind != Kind::Interface => {
            listed(evaluator, target, &selected.property(target, property))
        }
        _ => Ok(Vec::new()),
    }
}

/// What the users of `target` link to as well.
pub(super) fn interface<'a>(
    evaluator: &mut Evaluator<'a>,
    target: &'a Target,
) -> Evaluated<Vec<Link>> {
    let build = evaluator.build;
    if !target.is_imported() {
        return listed(evaluator, target, "INTERFACE_LINK_LIBRARIES");
    }
    match target.get("INTERFACE_LINK_LIBRARIES") {
        _ if !artifact::is_available(build.cx, target, build.configuration) => Ok(Vec::new()),
        Some(_) => listed(evaluator, target, "INTERFACE_LINK_LIBRARIES"),
        None => imported(evaluator, target, "IMPORTED_LINK_INTERFACE_LIBRARIES"),
    }
}

/// The shared libraries that `target` needs but its users do not link to.
pub(super) fn hidden<'a>(
    evaluator: &mut Evaluator<'a>,
    target: &'a Target,
) -> Evaluated<Vec<Link>> {
    imported(evaluator, target, "IMPORTED_LINK_DEPENDENT_LIBRARIES")
}

/// What `target` itself links to, with what its dependencies add to that list or take from it.
pub(super) fn own<'a>(evaluator: &mut Evaluator<'a>, target: &'a Target) -> Evaluated<Vec<Link>> {
    let given = listed(evaluator, target, "LINK_LIBRARIES")?;
    if !evaluator.build.cx.has(change::LINK_FEATURES) {
        return Ok(given);
    }
    let mut direct = Direct {
        present: given.iter().map(|link| link.text.clone()).collect(),
        ..Direct::default()
    };
    for link in given {
        direct.follow(evaluator, &link)?;
        direct.links.push(link);
    }
    direct
        .links
        .retain(|link| !direct.excluded.contains(&link.text));
    Ok(direct.links)
}

#[derive(Default)]
struct Direct {
    links: Vec<Link>,
    present: FxHashSet<String>,
    excluded: FxHashSet<String>,
    followed: FxHashSet<TargetId>,
}

impl Direct {
    fn follow(&mut self, evaluator: &mut Evaluator, link: &Link) -> Evaluated<()> {
        let Some(id) = link.target.filter(|id| self.followed.insert(*id)) else {
            return Ok(());
        };
        let target = &evaluator.build.cx.targets[id];
        for added in listed(evaluator, target, "INTERFACE_LINK_LIBRARIES_DIRECT")? {
            self.follow(evaluator, &added)?;
            if self.present.insert(added.text.clone()) {
                self.links.push(added);
            }
        }
        for further in interface(evaluator, target)? {
            self.follow(evaluator, &further)?;
        }
        let excluded = listed(evaluator, target, "INTERFACE_LINK_LIBRARIES_DIRECT_EXCLUDE")?;
        self.excluded
            .extend(excluded.into_iter().map(|link| link.text));
        Ok(())
    }
}

/// The targets among `links` and all that they link to, depth first.
pub(super) fn closure(evaluator: &mut Evaluator, links: &[Link]) -> Evaluated<Vec<TargetId>> {
    let mut waiting: Vec<_> = links.iter().rev().filter_map(|link| link.target).collect();
    let (mut found, mut seen) = (Vec::new(), FxHashSet::default());
    while let Some(id) = waiting.pop() {
        if seen.insert(id) {
            found.push(id);
            let further = interface(evaluator, &evaluator.build.cx.targets[id])?;
            waiting.extend(further.iter().rev().filter_map(|link| link.target));
        }
    }
    Ok(found)
}
