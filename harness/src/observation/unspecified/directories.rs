//! What depends on the file system's order of directories, found by asking the subject again.
//!
//! One more run tells what was in force at the step. Then each rival gets a run without the others, and
//! the facts on which the possible winners disagree are left out. Where this cannot see what was in force
//! (in a `code` step, or inside a find module), everything is compared.

use super::rivals::{InForce, Rivals};
use super::{Rerun, UNSPECIFIED};
use crate::case::{Action, Case, Command, Order, Step};
use crate::error::Result;
use crate::observation::{Key, Observation, Run, Section, Value};
use crate::plan::Setting;
use crate::releases::Feature;
use sha2::{Digest, Sha256};
use std::collections::BTreeSet;

const SORT_ORDER: &str = "CMAKE_FIND_PACKAGE_SORT_ORDER";

/// One `find_package` step of a case.
struct Lookup<'a> {
    case: &'a Case,
    setting: &'a Setting,
    number: usize,
    step: &'a Step,
    rerun: &'a Rerun<'a>,
}

pub(super) fn leave_out(
    case: &Case,
    setting: &Setting,
    run: &mut Run,
    rerun: &Rerun<'_>,
) -> Result<()> {
    let suspects = Rivals::of(case, setting, &InForce::default());
    for (number, step) in (1..).zip(&case.steps).filter(|_| !suspects.is_empty()) {
        let Action::Find(Command::Package, arguments) = &step.action else {
            continue;
        };
        let lookup = Lookup {
            case,
            setting,
            number,
            step,
            rerun,
        };
        let meets_suspect = (run.observation.section(Section::Step(number)))
            .flat_map(|(_, value)| value.items())
            .flat_map(|text| text.split(';'))
            .any(|file| suspects.group_of(file).is_some());
        if meets_suspect && let Some((package, in_force)) = lookup.in_force(arguments, run)? {
            let rivals = Rivals::of(case, setting, &in_force);
            lookup.hide_winner(&package, &rivals, run)?;
            lookup.hide_order(&package, &rivals, run);
        }
    }
    Ok(())
}

impl Lookup<'_> {
    fn key(&self, name: impl Into<String>) -> Key {
        Key {
            section: Section::Step(self.number),
            name: name.into(),
        }
    }

    /// The facts of the last of `steps`, when they run in place of this one and all after it.
    fn ask(&self, steps: Vec<Step>) -> Result<Observation> {
        let mut variant = self.case.clone();
        variant.steps.truncate(self.number - 1);
        variant.steps.extend(steps);
        let run = (self.rerun)(&variant)?.unwrap_or_default();
        let facts = run.observation.section(Section::Step(variant.steps.len()));
        Ok(Observation(
            facts
                .map(|(name, value)| (self.key(name), value.clone()))
                .collect(),
        ))
    }

    fn in_force(&self, arguments: &str, run: &Run) -> Result<Option<(String, InForce)>> {
        let code = format!(
            "set(_c_places {arguments}\n)\n{}",
            include_str!("in-force.cmake")
        );
        let probe = Step {
            observe: ["_c_package", "_c_places", "_c_directory", SORT_ORDER]
                .map(str::to_owned)
                .into(),
            ..Step::new(Action::Code(code))
        };
        let facts = self.ask(vec![probe])?;
        let text = |name: &str| {
            facts
                .0
                .get(&self.key(name))
                .map(|value| value.items().concat())
        };
        let Some(package) = text("_c_package").filter(|package| !self.has_find_module(package))
        else {
            return Ok(None);
        };
        let release = &self.setting.release;
        let is_sorted = match text(SORT_ORDER).as_deref() {
            Some("NAME" | "NATURAL") => release.has(Feature::SortOrder),
            Some(_) => false,
            None => release.has(Feature::SortedByDefault),
        };
        // A directory that the file system chose in an earlier step is no better for being cached.
        let was_chosen = (run.observation.0.iter())
            .any(|(key, value)| key.name == format!("{package}_DIR") && value.admits(None));
        let places =
            (text("_c_places").into_iter()).chain(text("_c_directory").filter(|_| !was_chosen));
        let places = places.flat_map(|list| Vec::from_iter(list.split(';').map(str::to_owned)));
        Ok(Some((
            package,
            InForce {
                is_sorted,
                places: places.collect(),
            },
        )))
    }

    fn has_find_module(&self, package: &str) -> bool {
        let module = format!("Find{package}.cmake");
        self.case.mentions(&module)
            || (self.case.setups().flat_map(|setup| setup.tree.keys()))
                .any(|path| path.ends_with(&module))
    }

    fn hide_winner(&self, package: &str, rivals: &Rivals, run: &mut Run) -> Result<()> {
        let config = self.key(format!("{package}_CONFIG"));
        let winner_of = |facts: &Observation| Some(facts.0.get(&config)?.items().concat());
        let Some((group, winner)) = winner_of(&run.observation)
            .and_then(|winner| Some((rivals.group_of(&winner)?, winner)))
        else {
            return Ok(());
        };
        let own = run.observation.section(config.section);
        let own = Observation(
            own.map(|(name, value)| (self.key(name), value.clone()))
                .collect(),
        );
        let (mut winners, mut open) = (BTreeSet::from([&winner]), BTreeSet::new());
        for rival in group.iter().filter(|rival| **rival != winner) {
            let others = group.iter().filter(|other| *other != rival);
            let removal: String = others
                .map(|file| format!("file(REMOVE [===[{file}]===])\n"))
                .collect();
            let step = Step {
                order: Order::Ignored,
                ..self.step.clone()
            };
            let facts = self.ask(vec![Step::new(Action::Code(removal)), step])?;
            if winner_of(&facts).as_ref() == Some(rival) {
                winners.insert(rival);
                open.extend(
                    own.diff(&facts)
                        .into_iter()
                        .map(|difference| difference.key),
                );
            }
        }
        // The lists keep what is specified in them, and a case that expects a value is held to it.
        open.retain(|key| {
            !key.name.ends_with(" (order)")
                && !key.name.starts_with(&format!("{package}_CONSIDERED_"))
        });
        open.retain(|key| !self.step.expect.contains_key(&key.name));
        open.into_iter().for_each(|key| run.leave_out(key, 0));
        if winners.len() > 1 {
            // Which files could have won is specified. Their names would read as if one had.
            let digest =
                Sha256::digest(Vec::from_iter(winners.iter().map(|file| file.as_str())).join(";"));
            let winners = Value::List(vec![
                format!("one of {} config files", winners.len()),
                format!("set {digest:.8x}"),
            ]);
            run.observation.0.insert(self.key(UNSPECIFIED), winners);
        }
        Ok(())
    }

    fn hide_order(&self, package: &str, rivals: &Rivals, run: &mut Run) {
        let lists =
            ["CONFIGS", "VERSIONS"].map(|list| self.key(format!("{package}_CONSIDERED_{list}")));
        let considered = run
            .observation
            .0
            .get(&lists[0])
            .map(|list| list.items().concat());
        if let Some(first) = considered.and_then(|list| {
            list.split(';')
                .position(|file| rivals.group_of(file).is_some())
        }) {
            let unexpected = lists
                .into_iter()
                .filter(|key| !self.step.expect.contains_key(&key.name));
            unexpected.for_each(|key| run.leave_out(key, first));
        }
        let order = run
            .observation
            .0
            .get_mut(&self.key(format!("{package} (order)")));
        let (Some(Value::List(order)), Order::Recorded) = (order, &self.step.order) else {
            return;
        };
        let are_rivals =
            |a: &String, b: &String| rivals.group_of(a).is_some_and(|group| group.contains(b));
        if order.chunk_by(are_rivals).any(|chunk| chunk.len() > 1) {
            order.chunk_by_mut(are_rivals).for_each(<[_]>::sort);
            run.unspecified += 1;
            let marker = run.observation.0.entry(self.key(UNSPECIFIED));
            marker.or_insert_with(|| Value::Text("the order of some later directories".to_owned()));
        }
    }
}
