//! Builds what works in the usual consumer again, in consumers that differ from it in one way each.

use super::inspector::Inspector;
use super::lists::{Consumer, Language, Layout, Program};
use super::loaded::Loaded;
use super::paths::Origins;
use super::search::Found;
use super::targets::{self, Working};
use super::witness::Witness;
use super::{Check, Defect, Topic};
use crate::error::Result;
use crate::releases::Feature;
use crate::releases::features::OLDEST_POLICIES;
use indexmap::IndexSet;

/// The oldest policies that a release before 4.0 takes without complaint.
const ANCIENT_POLICIES: (u32, u32) = (2, 6);
const USUAL_BUILD_TYPES: [&str; 2] = ["Debug", "Release"];
const OTHER_BUILD_TYPES: [&str; 2] = ["RelWithDebInfo", "MinSizeRel"];

struct Shape {
    check: Check,
    /// Follows "it fails".
    description: String,
    consumer: Consumer,
}

pub(super) fn check(
    inspector: &mut Inspector<'_>,
    found: &Found,
    all: &[Working<'_>],
    origins: &Origins,
) -> Result<()> {
    let first = all.iter().position(|it| !it.links.is_empty()).unwrap_or(0);
    let is_named = |working: &Working<'_>| {
        let mut components = inspector.package.components.iter();
        components.any(|name| working.loaded.call.ends_with(&format!(" {name})")))
    };
    let (chosen, rest): (Vec<_>, Vec<_>) =
        (all.iter().enumerate()).partition(|(at, it)| *at == first || is_named(it));
    let mut tried = IndexSet::new();
    for (_, working) in rest {
        for shape in build_types(inspector, working.loaded, false) {
            try_shape(inspector, &shape, working, origins)?;
        }
    }
    for (_, working) in chosen {
        let twice = Consumer {
            layout: Layout::Twice,
            ..working.loaded.consumer()
        };
        let twice = shape(Check::Twice, "after a second find_package", twice);
        let loads_twice = try_shape(inspector, &twice, working, origins)?.unwrap_or(false);
        // How CMake's own find module behaves is not the package's affair.
        let shapes = found
            .config()
            .map(|_| shapes(inspector, working, loads_twice));
        for mut shape in shapes.unwrap_or_default() {
            let works = try_shape(inspector, &shape, working, origins)?;
            tried.extend(works.map(|_| shape.description.clone()));
            // Newer policies refuse some definitions that are repeated. On a whole system this would take too long.
            if (shape.check, works) == (Check::NewPolicies, Some(true))
                && loads_twice
                && !inspector.package.prefix.is_managed()
            {
                (shape.check, shape.consumer.layout) = (Check::Twice, Layout::Twice);
                shape
                    .description
                    .insert_str(0, "after a second find_package ");
                try_shape(inspector, &shape, working, origins)?;
            }
        }
    }
    inspector.sum_up(Topic::Twice, "ok", "");
    let cell = if tried.is_empty() {
        "none".to_owned()
    } else {
        format!("{} tried", tried.len())
    };
    inspector.sum_up(Topic::Shapes, cell, "");
    Ok(())
}

fn shape(check: Check, description: impl Into<String>, consumer: Consumer) -> Shape {
    Shape {
        check,
        description: description.into(),
        consumer,
    }
}

fn shapes(inspector: &Inspector<'_>, working: &Working<'_>, loads_twice: bool) -> Vec<Shape> {
    let (usual, release) = (working.loaded.consumer(), &inspector.cmake.version);
    let laid_out = |layout| Consumer {
        layout,
        ..usual.clone()
    };
    let with_policies = |check, (major, minor)| {
        let consumer = Consumer {
            policies: Some((major, minor)),
            ..usual.clone()
        };
        shape(
            check,
            format!("with cmake_minimum_required(VERSION {major}.{minor})"),
            consumer,
        )
    };
    let only = |language| Consumer {
        only_language: Some(language),
        ..usual.clone()
    };
    let oldest = if release.has(Feature::NoAncientPolicies) {
        OLDEST_POLICIES
    } else {
        ANCIENT_POLICIES
    };
    let mut shapes = build_types(inspector, working.loaded, true);
    shapes.extend([
        shape(
            Check::Siblings,
            "in the second of two sibling directories",
            laid_out(Layout::Siblings),
        ),
        shape(
            Check::Function,
            "when find_package is called in a function",
            laid_out(Layout::Function(1 + usize::from(loads_twice))),
        ),
        with_policies(Check::OldPolicies, oldest),
        with_policies(Check::NewPolicies, release.series()),
        shape(
            Check::CxxOnly,
            "in a project that enables only C++",
            only(Language::Cxx),
        ),
    ]);
    if !working.c_libraries.is_empty() {
        shapes.push(shape(
            Check::COnly,
            "in a project that enables only C",
            only(Language::C),
        ));
    }
    shapes
}

/// The build types that its targets tell apart, and with `are_usual_tried` Debug and Release in any case.
fn build_types(inspector: &Inspector<'_>, loaded: &Loaded, are_usual_tried: bool) -> Vec<Shape> {
    if inspector
        .package
        .definitions()
        .any(|(name, _)| name == "CMAKE_BUILD_TYPE")
    {
        return Vec::new();
    }
    let mut mentions = String::new();
    for target in &loaded.targets {
        mentions.extend(
            target
                .usage
                .values()
                .flatten()
                .filter(|it| it.contains("$<CONFIG"))
                .cloned(),
        );
        mentions.extend(
            target
                .configurations
                .iter()
                .filter(|_| target.configurations.len() > 1)
                .cloned(),
        );
    }
    let mentions = mentions.to_lowercase();
    let usual = USUAL_BUILD_TYPES
        .iter()
        .filter(|_| are_usual_tried || !mentions.is_empty());
    let others = OTHER_BUILD_TYPES
        .iter()
        .filter(|it| mentions.contains(&it.to_lowercase()));
    let shape = |name: &&str| {
        let consumer = Consumer {
            build_type: Some((*name).to_owned()),
            ..loaded.consumer()
        };
        shape(Check::BuildType, format!("in a {name} build"), consumer)
    };
    usual.chain(others).map(shape).collect()
}

/// Whether all went well, or `None` if the check is turned off.
fn try_shape(
    inspector: &mut Inspector<'_>,
    shape: &Shape,
    working: &Working<'_>,
    origins: &Origins,
) -> Result<Option<bool>> {
    let Shape {
        check,
        description,
        consumer,
    } = shape;
    // Other checks look at the commands of each build type.
    if !inspector.wants(*check) && *check != Check::BuildType {
        return Ok(None);
    }
    let programs = working.programs();
    let programs: Vec<Program> = match consumer.only_language {
        None => programs.cloned().collect(),
        Some(Language::Cxx) => programs
            .filter(|it| it.language == Language::Cxx)
            .cloned()
            .collect(),
        Some(Language::C) => programs
            .filter(|it| {
                working.c_libraries.contains(&it.uses)
                    && (it.header.is_none() || it.language == Language::C)
            })
            .map(Program::in_c)
            .collect(),
    };
    // A test that needs the other language must not be answered from the cache. For the other shapes that rarely
    // matters, and in a system prefix the tests of all dependencies would take most of the time.
    if consumer.only_language.is_some() || !inspector.package.prefix.is_managed() {
        inspector.clear_cache()?;
    }
    for attempt in inspector.attempt(consumer, &programs)? {
        let program = attempt.program.as_ref();
        if let Some(error) = &attempt.error {
            let message = format!("{description}, {}", targets::what_fails(program));
            // A package may say outright that it wants newer policies.
            let is_refusal = *check == Check::OldPolicies
                && error
                    .lines()
                    .next()
                    .is_some_and(|it| it.ends_with("(message):"));
            let defect = Defect::new(*check, message).diagnosed(error, inspector.package);
            inspector.report(
                advised(defect).shown_by((!is_refusal).then(|| Witness::new(consumer, program))),
            )?;
            // The other programs would fail for the same reason.
            return Ok(Some(false));
        } else if let (Check::BuildType | Check::COnly, Some(program), Some(commands)) =
            (check, program, &attempt.commands)
        {
            targets::check_commands(
                inspector,
                consumer,
                program,
                commands,
                working.loaded,
                origins,
            )?;
        }
    }
    Ok(Some(true))
}

/// The usual consumer works, so the cure lies in what differs, whatever the error suggests.
fn advised(defect: Defect) -> Defect {
    let cure = match defect.check {
        Check::OldPolicies | Check::NewPolicies => {
            "let the config file set its own policies, with cmake_policy(VERSION …)"
        }
        Check::Siblings | Check::Function => {
            "guard the definition of each target with if(NOT TARGET …), and with nothing else"
        }
        Check::CxxOnly => "do without C, or call enable_language(C) in the config file",
        Check::COnly => {
            "link stdc++ or m explicitly if the library needs them, and use C++ features only where C++ is enabled"
        }
        _ => return defect,
    };
    defect.cured_by(cure)
}
