//! Has a subject configure the real project that a case names, in the user's own environment.

use super::Disk;
use crate::case::{Case, ProjectSpec};
use crate::error::Result;
use crate::observation::{Run, lock};
use crate::plan::script::quote;
use crate::plan::{Configure, Names, Plan, Setting};
use crate::platform::{Platform, slashed};
use crate::process::Exit;
use crate::project::{Project, Scratch, Stop, guarding_sources, own_environment};
use std::time::Duration;

/// `configure` runs the subject in a sandbox, which holds the case's tree and toolchain file.
pub(super) fn observe(
    case: &Case,
    spec: &ProjectSpec,
    setting: &Setting,
    time_limit: Duration,
    configure: &dyn Fn(Disk, &Configure<'_>) -> Result<Exit>,
) -> Result<Run> {
    let recording = guarding_sources(&spec.directory, || {
        let scratch = Scratch::new()?;
        let disk = Disk {
            directory: scratch.path().to_owned(),
        };
        let plan = Plan::new(case, setting, disk.layout(setting.target.route))?;
        let (project, mut first) = plant(case, spec, setting, plan, &disk)?;
        project.record(
            &setting.release,
            scratch.path(),
            time_limit,
            |arguments, environment| {
                (first.arguments, first.environment) = (arguments, environment);
                configure(disk, &first)
            },
        )
    })?;
    Ok(Run {
        observation: lock::facts(&recording.portable(spec).manifest),
        stderr: recording.stop.as_ref().map(Stop::text).unwrap_or_default(),
        started: true,
        succeeded: true,
        recording: Some(recording.into()),
        ..Run::default()
    })
}

/// Puts the case's tree into `disk`, and gives a shell script that configures the project there with plain cmake.
pub(crate) fn plain_script(
    case: &Case,
    spec: &ProjectSpec,
    setting: &Setting,
    disk: &Disk,
    cmake: &str,
) -> Result<String> {
    let plan = Plan::new(case, setting, disk.layout(setting.target.route))?;
    let (project, _) = plant(case, spec, setting, plan, disk)?;
    let variables = project
        .variation
        .environment
        .iter()
        .filter_map(|(name, value)| Some(format!("{name}={}", value.as_ref()?)));
    let directories = [
        format!("-S{}", slashed(&project.source)),
        format!("-B{}", slashed(&disk.directory.join("project-build"))),
    ];
    let words = variables
        .chain([cmake.to_owned()])
        .chain(directories)
        .chain(project.own_arguments()?);
    let (directory, command) = (
        quote(&slashed(&project.source)).to_string(),
        Vec::from_iter(words.map(|it| quote(&it).to_string())).join(" "),
    );
    Ok(format!(
        "#!/bin/sh\ncd {directory} && exec env {command} \"$@\"\n"
    ))
}

fn plant<'a>(
    case: &Case,
    spec: &ProjectSpec,
    setting: &Setting,
    mut plan: Plan<'a>,
    disk: &Disk,
) -> Result<(Project, Configure<'a>)> {
    let first = plan.configures.swap_remove(0);
    first
        .changes
        .iter()
        .try_for_each(|change| disk.apply(change))?;
    let names = Names {
        layout: &plan.layout,
        platform: setting.target.platform,
    };
    Ok((with_settings(case, spec, &names, &first.arguments), first))
}

/// The project with the case's `toolchain`, `cache`, `arguments` and `env`. `planned` name the toolchain file.
fn with_settings(
    case: &Case,
    spec: &ProjectSpec,
    names: &Names<'_>,
    planned: &[String],
) -> Project {
    let mut project = Project::of(spec);
    let environment = own_environment();
    let roots = spec.roots.iter().map(String::as_str).chain(["HOME"]);
    let roots = roots.filter_map(|name| Some((format!("${name}"), environment.get(name)?.clone())));
    let placeholders =
        Vec::from_iter(roots.chain([("$SOURCE".to_owned(), slashed(&project.source))]));
    let expand = |text: &str| match spec.case_directory {
        Some(_) => (placeholders.iter()).fold(names.expand(text), |text, (name, value)| {
            text.replace(name, value)
        }),
        None => text.to_owned(),
    };
    let is_toolchain =
        |it: &&String| case.toolchain.is_some() && it.starts_with("-DCMAKE_TOOLCHAIN_FILE=");
    let cache =
        (case.setup.cache.iter()).map(|(name, values)| format!("-D{name}={}", values.join(";")));
    let own = cache
        .chain(spec.arguments.iter().cloned())
        .map(|text| expand(&text));
    project.arguments = planned
        .iter()
        .find(is_toolchain)
        .cloned()
        .into_iter()
        .chain(own)
        .collect();
    let separator = Platform::host().list_separator();
    let variables = case.setup.env.iter().map(|(name, values)| {
        // Compilers and build tools are still found.
        let own_path = environment.get("PATH").filter(|_| name == "PATH");
        let values = Vec::from_iter(values.iter().map(|it| expand(it)).chain(own_path.cloned()));
        (name.clone(), Some(values.join(separator)))
    });
    project.variation.environment.splice(..0, variables);
    project
}
