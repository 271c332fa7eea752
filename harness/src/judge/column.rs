//! The releases and platforms that a run goes through, and how long each may take.

use super::Verdict;
use crate::case::{Case, Need};
use crate::error::Result;
use crate::experiment::Runner;
use crate::observation::Run;
use crate::plan::Setting;
use crate::platform::{Platform, Route, Target};
use crate::project::{Project, common_generator};
use crate::releases::{self, Cmake, Spec, System, Version};
use crate::report::{Oracle, Outcome};
use crate::subject::{Participant, sandbox_volume};
use std::time::Duration;

/// How long one configure may take. Without `seconds`, that depends on what is configured.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct TimeLimit {
    pub seconds: Option<u32>,
}

impl TimeLimit {
    pub fn of_project(self) -> Duration {
        Duration::from_secs(self.seconds.unwrap_or(3600).into())
    }

    pub fn of(self, case: &Case) -> Duration {
        if case.project.is_some() {
            return self.of_project();
        }
        let default = if case.needs(Need::Processes) { 120 } else { 20 };
        Duration::from_secs(self.seconds.unwrap_or(default).into())
    }
}

/// One column of a run: a platform and a release, with its binary unless goldens stand in for it.
#[derive(Clone, Debug)]
pub(crate) struct Column {
    pub setting: Setting,
    pub cmake: Option<Cmake>,
}

impl Column {
    /// Real CMakes for `platform`, fetched if need be.
    pub fn live(specs: &[Spec], platform: Platform) -> Result<Vec<Self>> {
        let target = Target::live(platform)?;
        let (target, system) = match target.route {
            Route::Wine => (target, System::Windows),
            _ => (target.on(sandbox_volume()?), System::host()),
        };
        let column = |cmake: Cmake| Self {
            setting: Setting {
                target,
                release: cmake.version.clone(),
            },
            cmake: Some(cmake),
        };
        Ok(releases::resolve(specs, system)?
            .into_iter()
            .map(column)
            .collect())
    }

    pub fn replayed(specs: &[Spec], platform: Platform) -> Result<Vec<Self>> {
        let column = |release: Version| Self {
            setting: Setting {
                target: Target::new(platform, Route::Native),
                release,
            },
            cmake: None,
        };
        Ok(releases::versions(specs)?.into_iter().map(column).collect())
    }

    pub fn exclusion(&self, case: &Case) -> Option<String> {
        case.exclusion(self.setting.target.platform, &self.setting.release)
    }

    pub fn oracle(&self) -> Oracle {
        if self.cmake.is_some() {
            Oracle::Live
        } else {
            Oracle::Golden
        }
    }

    /// `None` where goldens stand in for CMake.
    pub fn runner(&self, case: &Case, time_limit: TimeLimit) -> Option<Runner> {
        Some(Runner {
            case: case.clone(),
            setting: self.setting.clone(),
            cmake: self.cmake.clone()?,
            time_limit: time_limit.of(case),
        })
    }

    /// The case with its project set up so that all of `columns` generate for the same build tool.
    pub fn with_common_generator(case: &Case, columns: &[&Self]) -> Case {
        let cmakes = Vec::from_iter(columns.iter().filter_map(|column| column.cmake.as_ref()));
        case.with_project(|spec| {
            spec.arguments
                .extend(common_generator(&Project::of(spec), &cmakes))
        })
    }

    /// Real CMake's run of `case`, whose observation may be a crash. If there is none, `verdict` says why.
    pub fn ask_cmake(
        &self,
        case: &Case,
        time_limit: TimeLimit,
        verdict: &mut Verdict,
    ) -> Option<Run> {
        let cmake = Participant::cmake(self.cmake.clone()?);
        let run = verdict.observe(&cmake, case, &self.setting, time_limit)?;
        if !run.started {
            verdict.add(
                Outcome::Error,
                "CMake did not read the project, so it seems to be broken",
                &run.stderr,
            );
        }
        run.started.then_some(run)
    }
}
