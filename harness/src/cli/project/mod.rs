//! What the commands share that work on a real project.

mod show;

use super::options::Outputs;
use super::show::{Presenter, print};
use crate::case::ProjectSpec;
use crate::error::{Error, Result};
use crate::experiment::Contrast;
use crate::judge::{Column, report_on};
use crate::platform::Platform;
use crate::releases::{Spec, Version};
use crate::report::{self, Oracle};
use std::path::{Path, PathBuf};

/// The project, and how its user configures it.
#[derive(Debug, clap::Args)]
#[command(next_help_heading = "A real project")]
#[group(id = "real_project")]
pub(super) struct Args {
    /// The project's source directory. It is configured in a scratch build directory
    #[arg(long, value_name = "DIR")]
    pub project: Vec<PathBuf>,
    /// Its configure preset
    #[arg(long, value_name = "NAME")]
    preset: Option<String>,
    /// What CMake is given to configure it
    #[arg(last = true, value_name = "CMAKE-ARGUMENTS")]
    pub arguments: Vec<String>,
}

impl Args {
    pub fn all(&self) -> Result<Vec<ProjectSpec>> {
        self.project.iter().map(|path| self.spec(path)).collect()
    }

    /// `None` without `--project`.
    pub fn one(&self) -> Result<Option<ProjectSpec>> {
        match self.project.len() {
            0 | 1 => Ok(self.all()?.pop()),
            _ => Err(Error::new("this command takes one --project")
                .fix("`cmconform compare` takes many")),
        }
    }

    pub fn one_or_here(&self) -> Result<ProjectSpec> {
        self.one()?.map_or_else(|| self.spec(Path::new(".")), Ok)
    }

    fn spec(&self, path: &Path) -> Result<ProjectSpec> {
        Ok(ProjectSpec {
            preset: self.preset.clone(),
            arguments: self.arguments.clone(),
            ..ProjectSpec::named(path)?
        })
    }

    /// Without `--project`, what follows `--` is more paths.
    pub fn paths_after(&self, paths: &[PathBuf]) -> Result<Vec<PathBuf>> {
        match self.preset {
            Some(_) => {
                Err(Error::new("--preset needs --project")
                    .fix("a case names its own, with `preset:`"))
            }
            None => Ok(paths
                .iter()
                .cloned()
                .chain(self.arguments.iter().map(PathBuf::from))
                .collect()),
        }
    }
}

/// The one CMake that `spec` names, or else the installed one.
pub(super) fn one_column(spec: Option<&Spec>, platform: Platform) -> Result<Column> {
    let several =
        || Error::new("this takes one CMake").fix("`cmconform bisect` goes through many releases");
    match spec {
        Some(spec) if spec.is_plural() => Err(several()),
        _ => Column::live(spec.cloned().as_slice(), platform)?
            .pop()
            .ok_or_else(several),
    }
}

/// Prints what changes in each step and then why, writes the reports and gives the exit code.
pub(super) fn conclude(
    mut steps: Vec<Contrast>,
    shows_all: bool,
    is_quick: bool,
    outputs: &Outputs,
) -> Result<u8> {
    let releases = steps
        .iter()
        .take(1)
        .map(|it| &it.sides[0])
        .chain(steps.iter().map(|it| &it.sides[1]));
    let releases = releases
        .map(|side| side.recording.release.clone())
        .collect();
    let name = steps
        .iter()
        .take(1)
        .map(|it| it.spec.written.as_str())
        .collect();
    let run = describe_run(report::Kind::Project, name, releases);
    let mut report = report_on(&steps, run.clone());
    print(&show::comparison(&report, shows_all));
    if !is_quick && report.exit_code() == 1 {
        steps.iter_mut().for_each(Contrast::find_causes);
        crate::interrupt::check()?;
        report = report_on(&steps, run);
        print(&format!(
            "\n{}",
            String::from_iter(
                report
                    .cases
                    .iter()
                    .map(|case| Presenter::default().causes(case))
            )
            .trim_end()
        ));
        print("\n");
    }
    outputs.write(&report)?;
    Ok(report.exit_code())
}

/// A run whose cases are what was asked about `subject`, and come from no files.
pub(super) fn describe_run(
    kind: report::Kind,
    subject: String,
    releases: Vec<Version>,
) -> report::Run {
    report::Run {
        host: Platform::host(),
        platform: Platform::host(),
        releases,
        oracle: Oracle::Live,
        selection: report::Run::selection_of([subject.as_str()]),
        shard: None,
        kind,
        subject,
    }
}
