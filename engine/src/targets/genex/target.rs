//! Questions about targets, and the walk that collects a usage requirement.

use rustc_hash::FxHashSet;

use super::{Build, Evaluated, Evaluator, Purpose, Request, bit};
use crate::lang::{PolicyState, list};
use crate::path;
use crate::release::policy;
use crate::targets::links::{self, Link};
use crate::targets::{Kind, Target, TargetId, artifact, find, find_from, properties};

/// The properties that a target also gets from the targets that it links to.
#[rustfmt::skip]
const TRANSITIVE: [&str; 12] = [
    "INCLUDE_DIRECTORIES", "SYSTEM_INCLUDE_DIRECTORIES", "COMPILE_DEFINITIONS", "COMPILE_OPTIONS",
    "COMPILE_FEATURES", "PRECOMPILE_HEADERS", "SOURCES", "AUTOUIC_OPTIONS", "AUTOMOC_MACRO_NAMES",
    "LINK_OPTIONS", "LINK_DIRECTORIES", "LINK_DEPENDS",
];

pub(super) fn answer(evaluator: &mut Evaluator, request: Request) -> Evaluated<Option<String>> {
    let build = evaluator.build;
    Ok(Some(match (request.name, request.arguments) {
        ("TARGET_EXISTS", _) => evaluator
            .exactly(request)
            .map(|[name]| bit(evaluator.find(&name).is_some()))?,
        ("TARGET_NAME_IF_EXISTS", _) => {
            let [name] = evaluator.exactly(request)?;
            evaluator.find(&name).map(|_| name).unwrap_or_default()
        }
        ("TARGET_PROPERTY", [_]) => {
            let [property] = evaluator.exactly(request)?;
            evaluator.property(build.consumer, &property)?
        }
        ("TARGET_PROPERTY", _) => {
            let [name, property] = evaluator.exactly(request)?;
            evaluator.property_of_named(&name, &property)?
        }
        ("GENEX_EVAL", _) => {
            let text = evaluator.content(request)?;
            evaluator.evaluate(evaluator.owner, &text)?
        }
        ("TARGET_GENEX_EVAL", _) => {
            let [name, text] = evaluator.at_least(request)?;
            let target = &build.cx.targets[evaluator.require(&name)?];
            evaluator.build.consumer = target;
            let value = evaluator.evaluate(target, &text);
            evaluator.build.consumer = build.consumer;
            value?
        }
        ("LINK_LIBRARY" | "LINK_GROUP", [_, ..]) => {
            let words = evaluator.all(request)?;
            links::marked(request.name, &words[0], &words[1..].join(";"))
        }
        _ => return file(evaluator, request),
    }))
}

/// `$<TARGET_FILE>` and its many relatives.
fn file(evaluator: &mut Evaluator, request: Request) -> Evaluated<Option<String>> {
    let (cx, configuration) = (evaluator.build.cx, evaluator.build.configuration);
    let parts = ["_BASE_NAME", "_NAME", "_DIR", "_PREFIX", "_SUFFIX"];
    let split = |part| Some((request.name.strip_suffix(part)?, part));
    let (which, part) = parts
        .into_iter()
        .find_map(split)
        .unwrap_or((request.name, ""));
    let locate = match which {
        "TARGET_FILE" => artifact::file,
        "TARGET_LINKER_FILE" => artifact::linker_file,
        "TARGET_SONAME_FILE" => artifact::soname_file,
        "TARGET_OBJECTS" => artifact::objects,
        "TARGET_IMPORT_FILE" | "TARGET_LINKER_IMPORT_FILE" => {
            |cx: &_, target: &_, configuration: &_| {
                Some(artifact::import_library(cx, target, configuration).unwrap_or_default())
            }
        }
        _ => return Ok(None),
    };
    let [name] = evaluator.exactly(request)?;
    let target = &cx.targets[evaluator.require(&name)?];
    let lacks_file = || request.needs(&format!("a file, and \"{name}\" has none"));
    let can_have_one = match (which, target.kind) {
        ("TARGET_OBJECTS", kind) => !matches!(kind, Kind::Interface | Kind::Utility),
        ("TARGET_SONAME_FILE", kind) => kind == Kind::Shared,
        ("TARGET_LINKER_FILE", Kind::Executable) => target.get("ENABLE_EXPORTS").is_some(),
        (_, kind) => kind.is_file(),
    };
    if !can_have_one {
        return evaluator.refuse(lacks_file());
    }
    let file = || locate(cx, target, configuration).ok_or_else(lacks_file);
    Ok(Some(match part {
        "_BASE_NAME" => artifact::base_name(target, configuration),
        "_PREFIX" | "_SUFFIX" => artifact::affix(cx, target, &part[1..]).to_owned(),
        "_NAME" => path::file_name(&file()?).to_owned(),
        "_DIR" => path::parent(&file()?).to_owned(),
        _ => file()?,
    }))
}

impl<'a> Evaluator<'a> {
    fn find(&self, name: &str) -> Option<TargetId> {
        let Build { cx, consumer, .. } = self.build;
        let mut near = [self.owner.directory, consumer.directory].into_iter();
        (near.find_map(|directory| find_from(cx, directory, name))).or_else(|| find(cx, name))
    }

    fn require(&mut self, name: &str) -> Evaluated<TargetId> {
        match self.find(name) {
            Some(id) => Ok(id),
            None => self.refuse(format!(
                "A generator expression names the target \"{name}\", which does not exist."
            )),
        }
    }

    fn property_of_named(&mut self, name: &str, property: &str) -> Evaluated {
        let id = self.require(name)?;
        let target = &self.build.cx.targets[id];
        match property
            .strip_prefix("INTERFACE_")
            .filter(|base| TRANSITIVE.contains(base))
        {
            Some(base) => Ok(self.collect(&[Link::to(id, target)], base)?.join(";")),
            None if property == "ALIASED_TARGET" && target.name != name => Ok(target.name.clone()),
            None => self.property(target, property),
        }
    }

    fn property(&mut self, target: &'a Target, property: &str) -> Evaluated {
        let cx = self.build.cx;
        if let Some(configuration) =
            properties::location_configuration(property).filter(|_| target.kind.is_file())
        {
            return Ok(artifact::file(cx, target, configuration).unwrap_or_default());
        }
        let own = properties::peek(cx, target, property).unwrap_or_default();
        if !TRANSITIVE.contains(&property) {
            return Ok(own);
        }
        let own = self.evaluate(target, &own)?;
        let links = self.for_purpose(self.purpose_of(property), |evaluator| {
            links::own(evaluator, target)
        })?;
        let items = list::split(&own)
            .map(String::from)
            .chain(self.collect(&links, property)?);
        Ok(items.collect::<Vec<_>>().join(";"))
    }

    /// Which dependencies pass a property on.
    pub(in crate::targets) fn purpose_of(&self, property: &str) -> Purpose {
        let policy = (self.build.cx).state_in(
            &self.build.consumer.policies,
            policy::LINK_PROPERTIES_ARE_TRANSITIVE,
        );
        if property.starts_with("LINK_") && policy == PolicyState::New {
            Purpose::Link
        } else {
            Purpose::Compile
        }
    }

    fn for_purpose<T>(&mut self, purpose: Purpose, work: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.purpose, purpose);
        let result = work(self);
        self.purpose = outer;
        result
    }

    /// As [`Self::collect`], after the consumer's own `property`.
    pub(in crate::targets) fn gather(
        &mut self,
        links: &[Link],
        property: &str,
    ) -> Evaluated<Vec<String>> {
        let own = self.list_in(self.build.consumer, property)?;
        Ok([own, self.collect(links, property)?].concat())
    }

    /// The elements of `INTERFACE_<property>` of the targets among `links` and of all that they
    /// link to, depth first. Each target has one turn.
    pub(in crate::targets) fn collect(
        &mut self,
        links: &[Link],
        property: &str,
    ) -> Evaluated<Vec<String>> {
        let is_outermost = self.collected.is_none();
        let (purpose, property) = (self.purpose_of(property), format!("INTERFACE_{property}"));
        let mut waiting: Vec<_> = links.iter().rev().filter_map(|link| link.target).collect();
        let mut items = Vec::new();
        while let Some(id) = waiting.pop() {
            if !self
                .collected
                .get_or_insert_with(FxHashSet::default)
                .insert((id, property.clone()))
            {
                continue;
            }
            let target = &self.build.cx.targets[id];
            items.extend(self.list_in(target, &property)?);
            let further =
                self.for_purpose(purpose, |evaluator| links::interface(evaluator, target))?;
            waiting.extend(further.iter().rev().filter_map(|link| link.target));
        }
        if is_outermost {
            self.collected = None;
        }
        Ok(items)
    }

    /// The elements of a property, evaluated. An error says whose property it is.
    pub(in crate::targets) fn list_in(
        &mut self,
        target: &'a Target,
        property: &str,
    ) -> Evaluated<Vec<String>> {
        let is_outermost = self.depth == 0;
        match self.evaluate(target, target.get(property).unwrap_or_default()) {
            Ok(value) => Ok(list::split(&value).map(String::from).collect()),
            Err(problem) if is_outermost => {
                Err(format!("In {property} of {}: {problem}", target.name))
            }
            Err(problem) => Err(problem),
        }
    }
}
