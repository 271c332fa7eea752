//! Has a subject configure the real project that a case names, in the user's own environment.

use super::Outcome;
use super::machine::{Exit, Machine};
use crate::case::{Case, ProjectPath};
use crate::error::Result;
use crate::observation::{Run, lock};
use crate::plan::{Names, Plan, Setting};
use crate::platform::{Platform, slashed};
use crate::project::{Ending, Project, RegistryGuard, Stop};
use indexmap::IndexMap;
use std::path::Path;

/// `plan` plants the case's tree and toolchain file in `sandbox`, and has the project as its source directory.
pub(super) fn carry_out(
    (case, path): (&Case, &ProjectPath),
    setting: &Setting,
    mut plan: Plan<'_>,
    sandbox: &Path,
    machine: &dyn Machine,
) -> Result<Outcome> {
    let mut project = Project::open(&path.directory)?;
    let names = Names {
        layout: &plan.layout,
        platform: setting.target.platform,
    };
    let source = slashed(&project.source);
    let expand = |values: &[String], separator: &str| {
        names
            .expand(&values.join(separator))
            .replace("$SOURCE", &source)
    };
    let definitions = case
        .setup
        .cache
        .iter()
        .map(|(name, values)| format!("-D{name}={}", expand(values, ";")));
    let mut configure = plan.configures.swap_remove(0);
    let is_toolchain = |argument: &&String| {
        case.toolchain.is_some() && argument.starts_with("-DCMAKE_TOOLCHAIN_FILE=")
    };
    project.arguments = configure
        .arguments
        .iter()
        .find(is_toolchain)
        .cloned()
        .into_iter()
        .chain(definitions)
        .collect();
    configure
        .changes
        .iter()
        .try_for_each(|change| machine.apply(change))?;
    configure.arguments = project.prepare(&setting.release, sandbox)?;
    configure.environment = own_environment();
    let separator = Platform::host().list_separator();
    for (name, values) in &case.setup.env {
        let mut value = expand(values, separator);
        // Compilers and build tools are still found.
        value.extend(
            std::env::var("PATH")
                .ok()
                .filter(|_| name == "PATH")
                .map(|own| format!("{separator}{own}")),
        );
        configure
            .environment
            .retain(|other, _| !cfg!(windows) || !other.eq_ignore_ascii_case(name));
        configure.environment.insert(name.clone(), value);
    }
    let guard = RegistryGuard::new(sandbox);
    let exit = machine.configure(&configure)?;
    drop(guard);
    let (succeeded, stderr) = match exit {
        Exit::Finished {
            succeeded, stderr, ..
        } => (succeeded, stderr),
        Exit::Crashed(crash) => return Ok(Outcome::Crashed(crash)),
        Exit::TimedOut => return Ok(Outcome::TimedOut),
    };
    let survey = project.read(
        &setting.release,
        sandbox,
        Ending::Finished { succeeded },
        &stderr,
    )?;
    Ok(Outcome::Observed(Run {
        observation: lock::of(&survey),
        stderr: survey.stop.as_ref().map(Stop::text).unwrap_or_default(),
        started: true,
        succeeded: true,
        ..Run::default()
    }))
}

fn own_environment() -> IndexMap<String, String> {
    let texts = std::env::vars_os()
        .filter_map(|(name, value)| Some((name.into_string().ok()?, value.into_string().ok()?)));
    texts.filter(|(name, _)| name != "CLICOLOR_FORCE").collect()
}
