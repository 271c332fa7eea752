//! Generator expressions that CMake refuses when it generates: those that name a missing target,
//! or ask for the file of a target that has none.
//!
//! An expression that cmfind cannot evaluate for another reason is passed over.

use super::stand_in;
use crate::lang::project::{Expansion, Use};
use crate::lang::{Interpreter, list};
use crate::targets::genex::{Build, Evaluated, Evaluator, Purpose};
use crate::targets::{Kind, TargetId, find_from, links};

/// Checks the properties of a target that is compiled. False after an error.
pub(super) fn verify_properties(build: Build, id: TargetId) -> bool {
    let mut properties = vec![
        (Purpose::Compile, "SOURCES"),
        (Purpose::Compile, "INCLUDE_DIRECTORIES"),
        (Purpose::Compile, "COMPILE_DEFINITIONS"),
        (Purpose::Compile, "COMPILE_OPTIONS"),
    ];
    if !matches!(build.consumer.kind, Kind::Static | Kind::Object) {
        properties.extend(["LINK_OPTIONS", "LINK_DIRECTORIES"].map(|name| (Purpose::Link, name)));
    }
    let refusal = properties.into_iter().find_map(|(purpose, property)| {
        Evaluator::new(build, purpose).refusal(|evaluator| {
            let direct = links::own(evaluator, build.consumer)?;
            evaluator.gather(&direct, property).map(drop)
        })
    });
    if let Some(message) = &refusal {
        build.cx.error_at(build.cx.targets.place_of(id), message);
    }
    refusal.is_none()
}

/// Checks the arguments of `file(GENERATE)`, custom commands, tests and `install`.
pub(super) fn verify_arguments(cx: &Interpreter, configuration: &str, language: &str) {
    let mut program = stand_in(cx);
    for call in cx
        .targets
        .expansions
        .iter()
        .filter(|call| is_used(cx, call))
    {
        program.directory = call.directory;
        let named = (call.target.as_ref()).and_then(|name| find_from(cx, call.directory, name));
        let build = Build {
            cx,
            consumer: named.map_or(&program, |id| &cx.targets[id]),
            configuration,
            language,
        };
        let refusal = Evaluator::new(build, Purpose::Link).refusal(|it| expand(it, call));
        if let Some(message) = refusal {
            cx.error_at(Some(&call.place), &message);
        }
    }
}

fn expand(evaluator: &mut Evaluator, call: &Expansion) -> Evaluated<()> {
    let owner = evaluator.build.consumer;
    if let Use::If(condition) = &call.when
        && evaluator.evaluate(owner, condition)? != "1"
    {
        return Ok(());
    }
    (call.texts.iter()).try_for_each(|text| evaluator.evaluate(owner, text).map(drop))
}

/// CMake expands a custom command only for a target of its directory that needs one of its outputs.
fn is_used(cx: &Interpreter, call: &Expansion) -> bool {
    let Use::ForOutputs(outputs) = &call.when else {
        return true;
    };
    let binary = &cx.directories[call.directory].binary;
    let is_output = |file: &str| outputs.contains(&cx.paths().collapse(file, binary));
    let in_sources = (cx.targets.iter())
        .filter(|(_, target)| target.directory == call.directory)
        .flat_map(|(_, target)| list::split(target.get("SOURCES").unwrap_or_default()))
        .any(|source| is_output(&source));
    in_sources
        || (cx.targets.recipes.iter())
            .filter(|recipe| recipe.directory == call.directory && recipe.target.is_some())
            .flat_map(|recipe| {
                recipe
                    .arguments
                    .iter()
                    .skip_while(|word| *word != "DEPENDS")
            })
            .any(|word| is_output(word))
}
