//! What CMake finds wrong with a project's use of packages once its last line has run.
//!
//! A target whose generator expressions cmfind cannot evaluate is passed over.

use rustc_hash::FxHashSet;

use super::compile::check_directory;
use super::expressions::{verify_arguments, verify_properties};
use crate::lang::{Interpreter, PolicyState, list};
use crate::release::{change, policy};
use crate::targets::genex::{Build, Evaluated, Evaluator, Purpose};
use crate::targets::links::{self, Link};
use crate::targets::{Kind, Target, TargetId, artifact, configurations};

pub(crate) fn verify_project(cx: &Interpreter) {
    let is_compiled = |target: &Target| {
        !target.is_imported() && !matches!(target.kind, Kind::Interface | Kind::Utility)
    };
    let compiled = || cx.targets.iter().filter(|(_, target)| is_compiled(target));
    let will_generate = !cx.has_failed();
    report_not_found(cx, compiled().map(|(_, target)| target));
    if !will_generate {
        return;
    }
    let language = if cx.is_on("CMAKE_CXX_COMPILER_LOADED") {
        "CXX"
    } else {
        "C"
    };
    let mut configurations = configurations(cx);
    configurations.resize(configurations.len().max(1), String::new());
    for (id, consumer) in compiled() {
        for configuration in &configurations {
            let build = Build {
                cx,
                consumer,
                configuration,
                language,
            };
            if verify_properties(build, id) {
                let _passed_over = verify_links(build, id).and_then(|()| verify_directories(build));
            }
        }
    }
    for configuration in &configurations {
        verify_arguments(cx, configuration, language);
    }
}

/// The results of failed lookups that went into targets unchecked.
fn report_not_found<'a>(cx: &Interpreter, targets: impl Iterator<Item = &'a Target>) {
    let mut faults = Vec::new();
    for target in targets {
        for property in ["LINK_LIBRARIES", "INCLUDE_DIRECTORIES"] {
            for item in list::split(target.get(property).unwrap_or_default()) {
                let variable = item
                    .strip_suffix("-NOTFOUND")
                    .filter(|_| !item.contains("$<"));
                faults.extend(
                    variable.map(|name| format!("{name}, in {property} of {}", target.name)),
                );
            }
        }
    }
    if !faults.is_empty() {
        cx.error_without_place(&format!(
            "These were not found, but are used:\n{}",
            faults.join("\n")
        ));
    }
}

fn verify_links(build: Build, id: TargetId) -> Evaluated<()> {
    let cx = build.cx;
    let evaluator = &mut Evaluator::new(build, Purpose::Link);
    let is_linked = !matches!(build.consumer.kind, Kind::Static | Kind::Object);
    let mut waiting = vec![(id, links::own(evaluator, build.consumer)?)];
    let mut seen = FxHashSet::default();
    while let Some((owner, links)) = waiting.pop() {
        for link in links {
            let Some(target) = link.target else {
                if is_missing_target(build, &link) {
                    report_missing(cx, id, owner, &link.text);
                    return Ok(());
                }
                continue;
            };
            if seen.insert(target) {
                verify_location(build, &cx.targets[target], is_linked);
                waiting.push((target, links::interface(evaluator, &cx.targets[target])?));
            }
        }
    }
    Ok(())
}

fn is_missing_target(build: Build, link: &Link) -> bool {
    let is_refused = build
        .cx
        .state_in(&build.consumer.policies, policy::COLONS_MEAN_A_TARGET)
        == PolicyState::New;
    is_refused && link.members.is_empty() && link.text.contains("::") && !link.text.starts_with('-')
}

fn report_missing(cx: &Interpreter, consumer: TargetId, owner: TargetId, name: &str) {
    let entry = cx.targets.place_of_link(owner, name);
    let place = entry.filter(|_| cx.has(change::MISSING_LINKS_HAVE_PLACES));
    cx.error_at(
        place.or(cx.targets.place_of(consumer)),
        &format!(
            "{} links to {name}, but there is no such target. Its package may have to be found first.",
            cx.targets[owner].name
        ),
    );
}

fn verify_location(build: Build, target: &Target, is_linked: bool) {
    let cx = build.cx;
    let file = || artifact::linker_file(cx, target, build.configuration);
    if is_linked
        && target.kind.is_file()
        && cx.state_in(&target.policies, policy::LOCATION_IS_REQUIRED) == PolicyState::New
        && file().is_none()
    {
        cx.error_without_place(&format!(
            "{} links to {}, which has no IMPORTED_LOCATION for the configuration \"{}\".",
            build.consumer.name, target.name, build.configuration
        ));
    }
}

fn verify_directories(build: Build) -> Evaluated<()> {
    let cx = build.cx;
    let evaluator = &mut Evaluator::new(build, Purpose::Compile);
    let direct = links::own(evaluator, build.consumer)?;
    for target in links::closure(evaluator, &direct)?
        .into_iter()
        .map(|id| &cx.targets[id])
    {
        if !target.is_imported() {
            continue;
        }
        let directories = evaluator.list_in(target, "INTERFACE_INCLUDE_DIRECTORIES")?;
        if let Some(problem) = directories
            .iter()
            .find_map(|path| check_directory(cx, target, path).err())
        {
            cx.error_without_place(&problem.message);
            if !cx.has(change::DIRECTORIES_VERIFIED_ONCE) {
                cx.error_without_place(&problem.message);
            }
            break;
        }
    }
    Ok(())
}
