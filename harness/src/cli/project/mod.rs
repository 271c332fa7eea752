//! What `compare`, `bisect`, `package` and `capture` share when they work on a real project.

mod show;
mod watch;

use super::options::Outputs;
use crate::error::{Error, Result};
use crate::judge::{TimeLimit, judge_surveys};
use crate::platform::{Platform, slashed};
use crate::project::{Project, Recording, Scratch, Stop};
use crate::releases::{self, Cmake, Spec, System, Version};
use crate::report::{self, Oracle, Report};
use std::collections::BTreeMap;
use std::path::PathBuf;
use std::sync::{PoisonError, RwLock};
use std::time::SystemTime;
pub(super) use watch::Watch;

/// The project, and how its user configures it.
#[derive(Debug, clap::Args)]
#[command(next_help_heading = "A real project")]
#[group(id = "real_project")]
pub(super) struct Args {
    /// Configure the project in this directory, in a scratch build directory, and record its lookups
    #[arg(long, value_name = "DIR")]
    pub project: Option<PathBuf>,
    /// Its configure preset
    #[arg(long, value_name = "NAME", requires = "project")]
    preset: Option<String>,
    /// What CMake is given to configure it
    #[arg(last = true, value_name = "CMAKE-ARGUMENTS")]
    pub arguments: Vec<String>,
}

/// A project that is being asked about.
pub(super) struct Inquiry {
    pub project: Project,
    /// As the user spelt it.
    directory: PathBuf,
    stamps: BTreeMap<PathBuf, SystemTime>,
    /// Held for writing by a configure that must have the sources to itself.
    sources: RwLock<()>,
    watch: Watch,
}

impl Args {
    /// `None` without `--project`.
    pub fn open(&self, time_limit: TimeLimit) -> Result<Option<Inquiry>> {
        let Some(path) = &self.project else {
            return Ok(None);
        };
        let mut project = Project::open(path)?;
        (project.preset, project.arguments) = (self.preset.clone(), self.arguments.clone());
        let directory = path.parent().filter(|_| path.is_file()).unwrap_or(path);
        Ok(Some(Inquiry {
            stamps: project.stamps(),
            sources: RwLock::new(()),
            project,
            directory: if directory.as_os_str().is_empty() {
                ".".into()
            } else {
                directory.to_owned()
            },
            watch: Watch::new(time_limit),
        }))
    }

    /// Without `--project`, what follows `--` is more paths.
    pub fn paths_after(&self, paths: &[PathBuf]) -> Vec<PathBuf> {
        paths
            .iter()
            .cloned()
            .chain(self.arguments.iter().map(PathBuf::from))
            .collect()
    }
}

/// The one CMake for this machine that `spec` names.
pub(super) fn one_cmake(spec: &Spec) -> Result<Cmake> {
    let cmake = releases::resolve(std::slice::from_ref(spec), System::host())?.pop();
    cmake.ok_or_else(|| Error::new(format!("`{spec}` names no CMake")))
}

impl Inquiry {
    pub fn name(&self) -> String {
        slashed(&self.directory)
    }

    pub fn survey(&self, cmake: &Cmake) -> Result<Recording> {
        let attempt = || self.survey_in(cmake, &Scratch::new()?);
        let beside_others = self.sources.read().unwrap_or_else(PoisonError::into_inner);
        let survey = attempt()?;
        drop(beside_others);
        // Two configures that write into the sources may have tripped each other up.
        if matches!(survey.stop, Some(Stop::Failed(..))) && self.project.stamps() != self.stamps {
            let _alone = self.sources.write().unwrap_or_else(PoisonError::into_inner);
            return attempt();
        }
        Ok(survey)
    }

    pub fn survey_in(&self, cmake: &Cmake, scratch: &Scratch) -> Result<Recording> {
        self.watch
            .during(cmake, |limits| self.project.survey(cmake, scratch, limits))
    }

    /// Prints what changes from each survey to the next, writes the reports and gives the exit code.
    pub fn conclude(
        &self,
        surveys: &[&Recording],
        shows_all: bool,
        outputs: &Outputs,
    ) -> Result<u8> {
        let judged = judge_surveys(surveys, &self.directory);
        let releases = Vec::from_iter(surveys.iter().map(|survey| survey.release.clone()));
        let report = Report {
            runs: vec![describe_run(report::Kind::Project, self.name(), releases)],
            cases: judged.cases,
            problems: judged.problems,
            ..Report::default()
        };
        let remarks = surveys
            .iter()
            .flat_map(|survey| survey.remarks.iter().cloned());
        let warnings = Vec::from_iter(remarks.chain(self.writing_remark()));
        super::show::print(&show::comparison(&report, &warnings, shows_all));
        outputs.write(&report)?;
        Ok(report.exit_code())
    }

    fn writing_remark(&self) -> Option<String> {
        let now = self.project.stamps();
        let is_changed = |name: &&PathBuf| self.stamps.get(*name) != now.get(*name);
        let changed = std::collections::BTreeSet::from_iter(
            self.stamps.keys().chain(now.keys()).filter(is_changed),
        );
        let more = if changed.len() > 1 {
            format!(" and {} more", changed.len() - 1)
        } else {
            String::new()
        };
        let first = slashed(changed.first()?);
        Some(format!(
            "the sources changed while the project was configured, as when it writes there itself: {first}{more}"
        ))
    }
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
