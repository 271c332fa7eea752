//! Compiles the package's own headers with only what its targets give.

mod catalog;
mod choice;
mod name;
mod places;

use super::inspector::Inspector;
use super::lists::{Consumer, Language, Program};
use super::paths::Origins;
use super::targets::{Working, what_fails};
use super::witness::Witness;
use super::{Check, Defect, Topic, diagnosis};
use crate::error::Result;
use crate::platform::slashed;
use crate::releases::Feature;
pub(super) use catalog::Catalog;
pub(super) use name::Name;
use std::collections::BTreeSet;
use std::path::Path;

/// The default standard of MSVC, of GCC before 11 and of Clang before 16.
const OLD_STANDARD: u32 = 14;

/// How many more headers of each kind may be compiled.
struct Budget {
    main: usize,
    /// Those that seem to include a missing file.
    suspect: usize,
    other: usize,
}

pub(super) fn check(
    inspector: &mut Inspector<'_>,
    all: &mut [Working<'_>],
    origins: &Origins,
) -> Result<Catalog> {
    let package = inspector.package;
    let catalog = Catalog::of(package, all, origins);
    let included = catalog.included();
    let mut budget = match (package.is_thorough, catalog.is_alone) {
        (true, _) => Budget {
            main: usize::MAX,
            suspect: usize::MAX,
            other: usize::MAX,
        },
        (_, true) => Budget {
            main: 64,
            suspect: 16,
            other: 16,
        },
        _ => Budget {
            main: 3,
            suspect: 4,
            other: 1,
        },
    };
    // With --target, any other header may belong to a target that is left out.
    if !package.targets.is_empty() || !inspector.wants(Check::OtherHeader) {
        budget.other = 0;
    }
    let mut done = BTreeSet::new();
    for working in all.iter_mut() {
        places::check_directories(inspector, working)?;
        let mut mains = catalog.main_headers(&package.name, working, &included);
        // A header that one call has compiled is not compiled again with the targets of a component.
        mains.retain(|(file, program)| program.targets().len() < 2 || !done.contains(file));
        let is_affordable =
            |file| done.contains(file) || (done.len() < budget.main && done.insert(file));
        let mut is_affordable = is_affordable;
        mains.retain(|(file, _)| is_affordable(*file));
        check_mains(inspector, &catalog, working, &mains)?;
    }
    let has_main = !done.is_empty();
    if let Some(working) = all
        .iter()
        .max_by_key(|it| it.links.len())
        .filter(|_| package.targets.is_empty())
    {
        let mut others = catalog.other_headers(working, &done, &included);
        others.retain(|(is_suspect, _)| {
            let left = if *is_suspect {
                &mut budget.suspect
            } else {
                &mut budget.other
            };
            left.checked_sub(1).map(|rest| *left = rest).is_some()
        });
        let others = Vec::from_iter(others.into_iter().map(|(_, choice)| choice));
        done.extend(others.iter().map(|(file, _)| *file));
        check_others(inspector, &catalog, working, &others, has_main)?;
        places::check_paths(inspector, &catalog, working, origins, budget.main)?;
    }
    places::check_reach(inspector, &catalog, all)?;
    match (done.len(), catalog.headers.len()) {
        (0, 0) => inspector.sum_up(Topic::Headers, "none", ""),
        (tried, count) => inspector.sum_up(Topic::Headers, format!("{tried} of {count}"), ""),
    }
    Ok(catalog)
}

/// The error of each program, in their order.
fn errors(
    inspector: &mut Inspector<'_>,
    consumer: &Consumer,
    programs: &[Program],
) -> Result<Vec<Option<String>>> {
    if programs.is_empty() {
        return Ok(Vec::new());
    }
    let attempts = inspector.attempt(consumer, programs)?;
    let error = |program: &Program| {
        let attempt = attempts
            .iter()
            .find(|it| it.program.as_ref().is_none_or(|it| it == program));
        attempt.map_or(Some(String::new()), |it| it.error.clone())
    };
    Ok(programs.iter().map(error).collect())
}

fn may_be_c(file: &Path) -> bool {
    file.extension().is_some_and(|ending| ending == "h")
}

/// Also notes which of them work, and which libraries are for C.
fn check_mains(
    inspector: &mut Inspector<'_>,
    catalog: &Catalog,
    working: &mut Working<'_>,
    mains: &[choice::Choice<'_>],
) -> Result<()> {
    let (consumer, loaded) = (working.loaded.consumer(), working.loaded);
    let is_c_target = |name: &String| loaded.target(name).is_some_and(|it| it.is_written_in_c);
    let is_c = |program: &Program| matches!(program.targets(), [name] if is_c_target(name));
    let mut programs = Vec::from_iter(mains.iter().map(|(_, program)| program.clone()));
    programs.extend(
        mains
            .iter()
            .filter(|(file, _)| may_be_c(file))
            .map(|(_, program)| program.in_c()),
    );
    let mut errors = errors(inspector, &consumer, &programs)?;
    let mut c_errors = errors.split_off(mains.len()).into_iter();
    working.c_libraries.extend(
        working
            .links
            .iter()
            .filter(|(it, _)| is_c(it))
            .map(|(it, _)| it.uses.clone()),
    );
    for ((file, program), error) in mains.iter().zip(errors) {
        let in_c = may_be_c(file).then(|| c_errors.next()).flatten();
        let is_for_c = in_c == Some(None);
        if is_for_c {
            working.includes.push(program.in_c());
            let is_wrapper = program.targets().iter().any(|it| Name::of(it).says_cxx());
            working
                .c_libraries
                .extend((!is_wrapper).then(|| program.uses.clone()));
        }
        working
            .includes
            .extend(error.is_none().then(|| program.clone()));
        // A header that is meant for one language may still include a file of the package only in the other.
        let other = match (&error, &in_c) {
            (Some(error), Some(None)) => Some((program.clone(), error)),
            (None, Some(Some(error))) => Some((program.in_c(), error)),
            _ => None,
        };
        if let Some((program, error)) =
            other.filter(|it| catalog.lacks_own(it.1, |it| it.is_conditional))
        {
            let defect = failure(
                inspector,
                catalog,
                &consumer,
                &program,
                error,
                Check::OtherHeader,
            )?;
            inspector.report(defect)?;
        }
        let defect = match (error, in_c) {
            (error, Some(Some(c_error)))
                if is_c(program) && (error.is_some() || !is_cxx(catalog, file)) =>
            {
                failure(
                    inspector,
                    catalog,
                    &consumer,
                    &program.in_c(),
                    &c_error,
                    Check::MainHeader,
                )?
            }
            (Some(error), _) if !is_for_c => failure(
                inspector,
                catalog,
                &consumer,
                program,
                &error,
                Check::MainHeader,
            )?,
            (None, _)
                if !is_for_c
                    && (catalog.is_alone || inspector.package.is_thorough)
                    && inspector.wants(Check::CxxStandard) =>
            {
                let old = Program {
                    cxx_standard: Some(OLD_STANDARD),
                    ..program.clone()
                };
                let Some(error) = inspector.error_of(&consumer, &old)? else {
                    continue;
                };
                let message = format!(
                    "{} in a C++{OLD_STANDARD} project",
                    what_fails(Some(program))
                );
                needing_standard(
                    Defect::new(Check::CxxStandard, message).diagnosed(&error, inspector.package),
                    17,
                )
                .shown_by(Witness::new(&consumer, Some(&old)))
            }
            _ => continue,
        };
        inspector.report(defect)?;
    }
    Ok(())
}

/// Whether a header is plainly meant for C++.
fn is_cxx(catalog: &Catalog, file: &Path) -> bool {
    let starts = ["namespace ", "template", "class "];
    let mut lines = catalog
        .headers
        .get(file)
        .into_iter()
        .flat_map(|header| header.text.lines());
    lines.any(|line| starts.iter().any(|start| line.starts_with(start)))
}

fn check_others(
    inspector: &mut Inspector<'_>,
    catalog: &Catalog,
    working: &Working<'_>,
    others: &[choice::Choice<'_>],
    has_main: bool,
) -> Result<()> {
    let consumer = working.loaded.consumer();
    let is_c = !working.c_libraries.is_empty();
    let program = |(file, program): &choice::Choice<'_>| {
        if is_c && may_be_c(file) && !is_cxx(catalog, file) {
            program.in_c()
        } else {
            program.clone()
        }
    };
    let programs = Vec::from_iter(others.iter().map(program));
    let mut failed = Vec::new();
    for ((program, error), (file, in_cxx)) in programs
        .iter()
        .zip(errors(inspector, &consumer, &programs)?)
        .zip(others)
    {
        let other = if program.language == Language::C {
            in_cxx.clone()
        } else {
            in_cxx.in_c()
        };
        if let Some(error) = error
            && (!may_be_c(file) || inspector.error_of(&consumer, &other)?.is_some())
        {
            failed.push((program, error));
        }
    }
    // Where no name marks the main header, at least one of them must compile.
    let are_all_broken = !has_main && catalog.is_alone && failed.len() == others.len();
    for (at, (program, error)) in failed.into_iter().enumerate() {
        let check = if are_all_broken && at == 0 {
            Check::MainHeader
        } else {
            Check::OtherHeader
        };
        let defect = failure(inspector, catalog, &consumer, program, &error, check)?;
        inspector.report(defect)?;
    }
    Ok(())
}

fn needing_standard(defect: Defect, standard: u32) -> Defect {
    defect
        .because(format!(
            "it compiles as C++{standard}, which the target does not ask for"
        ))
        .cured_by(format!(
            "add target_compile_features(… PUBLIC cxx_std_{standard})"
        ))
}

/// The defect of a header that does not compile. It is of `check`, unless a file of the package is missing.
fn failure(
    inspector: &mut Inspector<'_>,
    catalog: &Catalog,
    consumer: &Consumer,
    program: &Program,
    error: &str,
    check: Check,
) -> Result<Defect> {
    let (package, witness) = (inspector.package, Witness::new(consumer, Some(program)));
    let alone = if check == Check::OtherHeader {
        " when it is included alone"
    } else {
        ""
    };
    let defect = Defect::new(check, what_fails(Some(program)) + alone).diagnosed(error, package);
    let defect = defect.shown_by((check == Check::MainHeader).then(|| witness.clone()));
    let Some((missing, _)) = diagnosis::missing_include(error) else {
        // Some C libraries, such as libjpeg and cmocka, tell their users to include these first.
        let standard = ["stdarg", "stddef", "stdint", "stdio", "setjmp"];
        let standard = standard.map(|name| format!("#include <{name}.h>\n"));
        let after_standard = Program {
            source: standard.concat() + &program.source,
            ..program.clone()
        };
        let is_c_header = program
            .header
            .as_ref()
            .is_some_and(|it| may_be_c(Path::new(it)));
        if check == Check::MainHeader
            && is_c_header
            && inspector.error_of(consumer, &after_standard)?.is_none()
        {
            let defect = Defect {
                check: Check::OtherHeader,
                witness: None,
                ..defect
            };
            return Ok(defect
                .because("it compiles after the standard C headers")
                .cured_by("include those that it needs in it, such as <stdio.h>"));
        }
        let standards = [(20, Feature::Cxx20), (23, Feature::Cxx23)];
        for (standard, feature) in standards
            .into_iter()
            .filter(|_| check == Check::MainHeader && program.language == Language::Cxx)
        {
            let newer = Program {
                cxx_standard: Some(standard),
                ..program.clone()
            };
            if inspector.cmake.version.has(feature)
                && inspector.error_of(consumer, &newer)?.is_none()
            {
                return Ok(needing_standard(defect, standard));
            }
        }
        return Ok(defect);
    };
    let is_own = catalog.lacks_own(error, |_| true) || program.header.as_deref() == Some(missing);
    let mut copies = catalog
        .headers
        .keys()
        .filter(|file| file.ends_with(missing) && file.is_file())
        .map(|file| slashed(file));
    let root = copies.find_map(|file| Some(file.strip_suffix(missing)?.to_owned()));
    let root = root.or_else(|| {
        catalog
            .roots
            .iter()
            .find(|it| it.join(missing).is_file())
            .map(|it| slashed(it))
    });
    Ok(match root {
        Some(root) => defect
            .because(format!(
                "{missing} lies in {}, which is not among the include directories",
                root.trim_end_matches('/')
            ))
            .cured_by("export that directory, with $<INSTALL_INTERFACE:…> or INCLUDES DESTINATION"),
        None if is_own => Defect {
            check: Check::MissingHeader,
            message: what_fails(Some(program)),
            ..defect
        }
        .because(format!("{missing} is not installed"))
        .cured_by(format!("install {missing}"))
        .shown_by(witness.printing(missing)),
        None => defect
            .because(format!("{missing} is in none of the include directories"))
            .cured_by(
                "install it if it is the package's; \
                 else link its package PUBLIC, and find that with find_dependency",
            ),
    })
}
