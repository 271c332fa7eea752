//! Generates and links one program for each imported target.

use super::commands::Commands;
use super::inspector::{Attempt, Inspector};
use super::lists::{Consumer, Program, Uses};
use super::loaded::{Kind, Loaded, Target};
use super::paths::Origins;
use super::witness::Witness;
use super::{Check, Defect, Topic, diagnosis, settings};
use crate::error::Result;
use crate::project::Aspect;
use std::collections::BTreeSet;
use std::path::Path;

/// Only so many programs link their whole library, which is slow in a package such as LLVM.
const MOST_WHOLE_LINKS: usize = 40;

/// What works in the usual consumer, after one call of `find_package`.
pub(super) struct Working<'a> {
    pub loaded: &'a Loaded,
    pub links: Vec<(Program, Commands)>,
    /// Programs that link only without `--whole-archive`, with what the linker said.
    pub incomplete: Vec<(Program, String)>,
    /// Programs that include a main header.
    pub includes: Vec<Program>,
    /// How the package is used for its C libraries.
    pub c_libraries: Vec<Uses>,
}

impl Working<'_> {
    pub fn programs(&self) -> impl Iterator<Item = &Program> {
        self.links.iter().map(|(it, _)| it).chain(&self.includes)
    }
}

pub(super) fn check<'a>(
    inspector: &mut Inspector<'_>,
    loads: &'a [Loaded],
    origins: &Origins,
) -> Result<Vec<Working<'a>>> {
    let package = inspector.package;
    let has_targets = loads
        .iter()
        .flat_map(|it| &it.targets)
        .any(|it| it.kind != Kind::Tool);
    let (mut seen, mut all) = (BTreeSet::new(), Vec::new());
    for loaded in loads {
        let (mut programs, consumer) = (Vec::new(), loaded.consumer());
        for target in &loaded.targets {
            if !seen.insert(&target.name) {
                continue;
            } else if target.kind == Kind::Tool {
                check_tool(inspector, loaded, target, origins)?;
                continue;
            }
            let is_whole = loaded.is_for_linux
                && target.kind != Kind::Interface
                && seen.len() <= MOST_WHOLE_LINKS;
            programs.push(Program {
                whole_library: is_whole.then(|| format!("$<TARGET_FILE:{}>", target.name)),
                ..Program::linking(Uses::Targets(vec![target.name.clone()]))
            });
        }
        if all.is_empty() {
            programs.extend(loaded.result_variables(&package.name).map(Program::linking));
            origins.check_variables(inspector, loaded, has_targets)?;
        }
        let mut working = Working {
            loaded,
            links: Vec::new(),
            incomplete: Vec::new(),
            includes: Vec::new(),
            c_libraries: Vec::new(),
        };
        let attempts = inspector.attempt(&consumer, &programs)?;
        origins.check_loaded_files(inspector, &consumer)?;
        for attempt in attempts {
            judge(inspector, attempt, &mut working, has_targets, origins)?;
        }
        all.push(working);
    }
    for name in package.targets.iter().filter(|name| !seen.contains(name)) {
        let message = format!("it defines no target {name}");
        let witness = Witness::new(&loads[0].consumer(), None)
            .stopping_if(&format!("NOT TARGET {name}"), &message);
        inspector.report(Defect::new(Check::MissingTarget, message).shown_by(witness))?;
    }
    match all.iter().map(|working| working.links.len()).sum::<usize>() {
        0 => inspector.sum_up(Topic::Targets, "none", ""),
        count => inspector.sum_up(Topic::Targets, format!("{count} linked"), ""),
    }
    Ok(all)
}

fn judge(
    inspector: &mut Inspector<'_>,
    attempt: Attempt,
    working: &mut Working<'_>,
    has_targets: bool,
    origins: &Origins,
) -> Result<()> {
    let (package, consumer) = (inspector.package, working.loaded.consumer());
    let Attempt {
        mut program,
        commands,
        mut error,
    } = attempt;
    let is_generated = commands.is_some()
        || error
            .as_ref()
            .is_some_and(|it| !it.starts_with("CMake Error"));
    if let (Some(program), Some(whole_error)) = (&mut program, &error)
        && program.whole_library.take().is_some()
        && is_generated
    {
        let plain_error = inspector.error_of(&consumer, program)?;
        working.incomplete.extend(
            plain_error
                .is_none()
                .then(|| (program.clone(), whole_error.clone())),
        );
        error = plain_error;
    }
    let by_variables = program.as_ref().is_some_and(|it| it.targets().is_empty());
    // A package that has targets may have given up its variables.
    let is_promised = !by_variables || !has_targets;
    match (program.clone(), error) {
        (Some(program), None) => {
            let commands = commands.unwrap_or_default();
            check_commands(
                inspector,
                &consumer,
                &program,
                &commands,
                working.loaded,
                origins,
            )?;
            working
                .links
                .extend(is_promised.then_some((program, commands)));
            Ok(())
        }
        // A target that brings its own `main` is not meant for a program that has one.
        (_, Some(error)) if !error.contains("multiple definition of `main'") => {
            let diagnosed = diagnosis::of_files(&error, package).map_or(Check::Link, |it| it.check);
            let check = match (&program, diagnosed) {
                _ if by_variables => Check::Variables,
                (None, Check::Link) => Check::LoadError,
                _ => diagnosed,
            };
            let defect =
                Defect::new(check, what_fails(program.as_ref())).diagnosed(&error, package);
            let place = defect
                .why
                .as_ref()
                .and_then(|why| origins.place_of_path_in(why));
            inspector.report(
                defect
                    .at(place)
                    .shown_by(is_promised.then(|| Witness::new(&consumer, program.as_ref()))),
            )
        }
        _ => Ok(()),
    }
}

pub(super) fn what_fails(program: Option<&Program>) -> String {
    match program.map(|program| (program.label(), &program.header)) {
        None => "it does not load".to_owned(),
        Some((label, None)) => format!("a program that uses {label} does not build"),
        Some((label, Some(header))) => format!("{header} does not compile with {label}"),
    }
}

/// Looks at the commands of a program that builds, for what would break it on another machine or with other code.
pub(super) fn check_commands(
    inspector: &mut Inspector<'_>,
    consumer: &Consumer,
    program: &Program,
    commands: &Commands,
    loaded: &Loaded,
    origins: &Origins,
) -> Result<()> {
    origins.check(inspector, consumer, program, commands, loaded)?;
    settings::check_flags(inspector, consumer, program, commands, loaded)
}

fn check_tool(
    inspector: &mut Inspector<'_>,
    loaded: &Loaded,
    tool: &Target,
    origins: &Origins,
) -> Result<()> {
    let (consumer, program) = (
        loaded.consumer(),
        Program::linking(Uses::Tool(tool.name.clone())),
    );
    let is_missing = |file: &&String| Path::new(file).is_absolute() && !Path::new(file).exists();
    match tool.items(Aspect::Files).iter().find(is_missing) {
        Some(file) => inspector.report(
            Defect::new(
                Check::MissingFile,
                format!("the file of {}, {file}, does not exist", tool.name),
            )
            .cured_by("install it, or take it out of the package's files")
            .shown_by(Witness::new(&consumer, Some(&program))),
        ),
        None => origins.check(inspector, &consumer, &program, &Commands::default(), loaded),
    }
}
