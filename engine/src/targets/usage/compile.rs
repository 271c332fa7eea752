//! Include directories, definitions, options and the language standard.

use std::collections::BTreeSet;

use rustc_hash::FxHashSet;

use super::problem::{Part, Problem, Resolved};
use super::{
    IncludeDirectory, StandardOption, Usage, implicit, shell_words, split_framework,
    without_repeats,
};
use crate::lang::{Interpreter, Place, value};
use crate::release::change;
use crate::targets::features::Standard;
use crate::targets::genex::{Build, Evaluator, Purpose};
use crate::targets::links::{self, Link};
use crate::targets::{Target, TargetId, artifact};

pub(super) fn add(
    build: Build,
    standard_option: StandardOption,
    usage: &mut Usage,
) -> Resolved<()> {
    let evaluator = &mut Evaluator::new(build, Purpose::Compile);
    let in_part = |part| move |message: String| Problem::from(message).in_part(part);
    let in_libraries = |message: String| {
        let place = place_of_bad_link(build, &message);
        in_part(Part::Libraries)(message).set_at(place)
    };
    let direct = links::own(evaluator, build.consumer).map_err(in_libraries)?;
    let closure = links::closure(evaluator, &direct).map_err(in_libraries)?;
    add_directories(evaluator, &direct, &closure, usage)
        .map_err(|problem| problem.in_part(Part::Preprocessing))?;
    let definitions = evaluator
        .gather(&direct, "COMPILE_DEFINITIONS")
        .map_err(in_part(Part::Preprocessing))?;
    let bare = definitions
        .iter()
        .map(|text| text.strip_prefix("-D").unwrap_or(text));
    usage.definitions =
        BTreeSet::from_iter(bare.filter(|text| is_portable(text)).map(str::to_owned))
            .into_iter()
            .collect();
    let options = without_repeats(evaluator.gather(&direct, "COMPILE_OPTIONS")?);
    usage.compile_options = options.into_iter().flat_map(shell_words).collect();
    let needed = needed_standard(build, &evaluator.gather(&direct, "COMPILE_FEATURES")?)?;
    usage.standard = needed.map(|standard| standard.number);
    if standard_option == StandardOption::Included {
        add_standard_option(build, needed, usage);
    }
    let mut is_position_independent = build.consumer.is_on("POSITION_INDEPENDENT_CODE");
    for id in closure {
        let wish =
            evaluator.list_in(&build.cx.targets[id], "INTERFACE_POSITION_INDEPENDENT_CODE")?;
        is_position_independent |= wish.first().is_some_and(|wish| value::is_on(wish));
    }
    if is_position_independent {
        (usage.language_options).extend(
            build
                .cx
                .list(&format!("CMAKE_{}_COMPILE_OPTIONS_PIE", build.language)),
        );
    }
    Ok(())
}

/// CMake drops the definitions that some compilers cannot take on their command line.
fn is_portable(definition: &str) -> bool {
    let name = definition.split('=').next().unwrap_or_default();
    !name.contains('(') && !definition.contains('#')
}

fn is_system(build: Build, target: &Target) -> bool {
    let cx = build.cx;
    let is_marked = if cx.has(change::SYSTEM_PROPERTY) {
        target.is_on("SYSTEM")
    } else {
        target.is_imported()
    };
    let is_exempt = build.consumer.is_on("NO_SYSTEM_FROM_IMPORTED")
        || cx.has(change::FILE_SETS) && target.is_on("IMPORTED_NO_SYSTEM");
    is_marked && !(target.is_imported() && is_exempt)
}

fn add_directories(
    evaluator: &mut Evaluator,
    direct: &[Link],
    closure: &[TargetId],
    usage: &mut Usage,
) -> Resolved<()> {
    let (build, cx) = (evaluator.build, evaluator.build.cx);
    let tidy = |path: &String| cx.paths().tidy_slashes(path);
    let mut paths: Vec<_> = evaluator
        .gather(direct, "INCLUDE_DIRECTORIES")?
        .iter()
        .map(tidy)
        .collect();
    let mut system = FxHashSet::default();
    for target in closure.iter().map(|id| &cx.targets[*id]) {
        let mut own = evaluator.list_in(target, "INTERFACE_INCLUDE_DIRECTORIES")?;
        own.iter()
            .try_for_each(|path| check_directory(cx, target, path))?;
        if let Some(framework) = framework_of(build, target) {
            paths.push(framework.clone());
            own.push(framework);
        }
        system.extend(own.iter().filter(|_| is_system(build, target)).map(tidy));
        system.extend(
            evaluator
                .list_in(target, "INTERFACE_SYSTEM_INCLUDE_DIRECTORIES")?
                .iter()
                .map(tidy),
        );
    }
    let searched = implicit::include_directories(build);
    let mut directories: Vec<_> = (without_repeats(paths).into_iter())
        .filter(|path| !searched.contains(&implicit::resolved(cx, path)))
        .map(|path| IncludeDirectory {
            is_system: system.contains(&path),
            path,
        })
        .collect();
    directories.sort_by_key(|directory| directory.is_system);
    for directory in directories {
        match split_framework(&directory.path)
            .filter(|_| cx.is_on("APPLE") && directory.path.ends_with(".framework"))
        {
            Some((path, _))
                if usage
                    .framework_directories
                    .iter()
                    .any(|known| known.path == path) => {}
            Some((path, _)) if implicit::is_framework_directory(build, path) => {}
            Some((path, _)) => usage.framework_directories.push(IncludeDirectory {
                path: path.to_owned(),
                ..directory
            }),
            None => usage.include_directories.push(directory),
        }
    }
    Ok(())
}

fn framework_of(build: Build, target: &Target) -> Option<String> {
    let file = artifact::file(build.cx, target, build.configuration)
        .filter(|_| build.cx.is_on("APPLE"))?;
    split_framework(&file).map(|(directory, name)| format!("{directory}/{name}.framework"))
}

pub(super) fn check_directory(cx: &Interpreter, target: &Target, path: &str) -> Resolved<()> {
    let problem = if !cx.paths().is_absolute(path) {
        "is not an absolute path"
    } else if target.is_imported() && !cx.files.exists(path) {
        "does not exist"
    } else {
        return Ok(());
    };
    Err(Problem::of_value(format!(
        "In INTERFACE_INCLUDE_DIRECTORIES of {}: \"{path}\" {problem}.",
        target.name
    )))
}

/// Where the libraries were set whose expression fails with `message`.
fn place_of_bad_link(build: Build, message: &str) -> Option<Place> {
    let targets = &build.cx.targets;
    let found = targets.link_places.iter().rfind(|(owner, text, _)| {
        let value = Evaluator::new(build, Purpose::Compile).evaluate(&targets[*owner], text);
        value.is_err_and(|own| message.ends_with(&own))
    });
    found.map(|(_, _, place)| place.clone())
}

fn needed_standard(build: Build, features: &[String]) -> Resolved<Option<Standard>> {
    let standard_of = |feature: &String| {
        Standard::needed_for(build.cx.release, feature).ok_or_else(|| {
            Problem::of_value(format!(
                "In INTERFACE_COMPILE_FEATURES: \"{feature}\" is not a compile feature."
            ))
        })
    };
    let standards = features
        .iter()
        .map(standard_of)
        .collect::<Resolved<Vec<_>>>()?;
    Ok(standards
        .into_iter()
        .filter(|standard| standard.language == build.language)
        .max())
}

fn add_standard_option(build: Build, needed: Option<Standard>, usage: &mut Usage) {
    let (cx, language) = (build.cx, build.language);
    let asked = (build.consumer.get(&format!("{language}_STANDARD")))
        .and_then(|number| Standard::parse(language, number));
    let default = Standard::parse(
        language,
        cx.value(&format!("CMAKE_{language}_STANDARD_DEFAULT")),
    );
    let Some(chosen) = needed
        .max(asked)
        .filter(|chosen| asked.is_some() || Some(*chosen) > default)
    else {
        return;
    };
    let is_strict =
        (build.consumer.get(&format!("{language}_EXTENSIONS"))).is_some_and(value::is_off);
    let flavour = if is_strict { "STANDARD" } else { "EXTENSION" };
    let option = cx.list(&format!(
        "CMAKE_{language}{:02}_{flavour}_COMPILE_OPTION",
        chosen.number
    ));
    if cx.has(change::STANDARD_BEFORE_OPTIONS) {
        usage.language_options.extend(option);
    } else {
        usage.compile_options.extend(option);
    }
}
