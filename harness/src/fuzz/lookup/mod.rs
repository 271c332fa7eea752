//! Random lookups. A case is one crowded tree and many scenarios, each of which undoes the settings
//! of the one before, makes its own and calls a find command.

mod dice;
mod directories;
mod package;
mod package_files;
mod plot;
mod script;
mod settings;
mod simple;
mod simple_files;
#[cfg(test)]
mod tests;
mod toolchain;
mod world;

use crate::case::{Action, Case, Command, Fails, Setup, Step};
use crate::platform::Platform;
use crate::releases::Version;
use dice::Dice;
use fastrand::Rng;
pub(super) use plot::{is_specified, matches_a_package};
use script::Script;
pub(super) use simple::is_result_variable;
use world::World;
pub(super) use world::ZONE;

/// Starting a process costs as much as several lookups.
const SCENARIOS: usize = 24;

const COMMANDS: &[Command] = &[
    Command::File,
    Command::Path,
    Command::Library,
    Command::Library,
    Command::Program,
    Command::Package,
    Command::Package,
    Command::Package,
];

/// One scenario's place in its case.
#[derive(Clone, Copy)]
struct Turn {
    number: usize,
    /// Only the last scenario of a configure may stop it.
    may_fail: bool,
}

pub(super) fn generate(rng: &mut Rng, platform: Platform, oldest: &Version) -> Case {
    let mut dice = Dice(rng.fork());
    let command = dice.pick(COMMANDS);
    let mut world = World::new(dice, command, platform, oldest.clone());
    let mut script = Script::default();
    let second_configure = world.dice.chance(15).then_some(SCENARIOS / 2);
    for number in 1..=SCENARIOS {
        let ends_configure = number == SCENARIOS || Some(number) == second_configure;
        let turn = Turn {
            number,
            may_fail: ends_configure,
        };
        script.undo_settings();
        world.choose_settings(&mut script);
        let mut step = match command {
            Command::Package => world.package_lookup(turn, &mut script),
            _ => world.simple_lookup(turn, &mut script),
        };
        step.fails = Fails::Maybe;
        world.case.steps.extend(code_step(&mut script));
        world.case.steps.push(step);
        if ends_configure {
            script.undo_settings();
            world.case.steps.extend(code_step(&mut script));
        }
        if Some(number) == second_configure {
            let changes = world.changes();
            world.case.steps.push(Step::new(Action::Configure(changes)));
        }
    }
    world.case.title = format!("Random calls of {command}");
    world.case.setup.tree = world.plot.into_tree();
    world.case
}

fn code_step(script: &mut Script) -> Option<Step> {
    let code = script.take();
    (!code.is_empty()).then(|| Step {
        fails: Fails::Maybe,
        ..Step::new(Action::Code(code))
    })
}

impl World {
    /// What happens between two configures.
    fn changes(&mut self) -> Setup {
        let mut setup = Setup::default();
        let paths: Vec<_> = self
            .plot
            .paths()
            .filter(|path| !path.ends_with('/'))
            .cloned()
            .collect();
        setup.remove = paths
            .into_iter()
            .filter(|path| !path.starts_with(world::SCRIPTS) && self.dice.chance(20))
            .collect();
        setup
            .cache
            .insert("CMAKE_PREFIX_PATH".to_owned(), self.several(Self::prefix));
        setup
    }
}
