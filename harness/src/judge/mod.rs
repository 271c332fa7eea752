//! Puts a case before the oracle and the subject, and says who moved.

pub(crate) mod bless;
mod entry;
mod explanation;
mod verdict;

use crate::case::{Case, Need};
use crate::corpus::{CaseFile, KnownDifferences};
use crate::error::Result;
use crate::golden::{Answer, Golden};
use crate::observation::{Run, unmet_expectations};
use crate::platform::{Platform, Route, Target};
use crate::project::Setting;
use crate::releases::{self, Cmake, Spec, System, Version};
use crate::report::{self, Oracle, Outcome};
use crate::subject::{self, Subject};
pub(crate) use entry::{Judged, judge_rows, problem};
use std::time::Duration;
pub(crate) use verdict::Verdict;

/// How long one configure may take.
#[derive(Clone, Copy, Debug, Default, clap::Args)]
pub(crate) struct TimeLimit {
    /// Seconds that one configure may take [default: 20, or 120 for a case that runs programs]
    #[arg(long = "timeout", value_name = "SECONDS", value_parser = clap::value_parser!(u32).range(1..))]
    pub seconds: Option<u32>,
}

impl TimeLimit {
    pub fn of(self, case: &Case) -> Duration {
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
        let system = if target.route == Route::Wine {
            System::Windows
        } else {
            System::host()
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
                target: Target {
                    platform,
                    route: Route::Native,
                },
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

    /// Real CMake's run of `case`. If there is none, `verdict` says why.
    pub fn ask_cmake(
        &self,
        case: &Case,
        time_limit: TimeLimit,
        verdict: &mut Verdict,
    ) -> Option<Run> {
        let cmake = Subject::Cmake(self.cmake.clone()?);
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

/// What is judged, and how.
pub(crate) struct Judge {
    pub columns: Vec<Column>,
    /// In place of the engine.
    pub subject: Option<Subject>,
    pub known: Vec<KnownDifferences>,
    pub time_limit: TimeLimit,
    /// Whether the report needs each case's source and CMake's answers.
    pub is_detailed: bool,
}

impl Judge {
    pub fn file(&self, file: &CaseFile) -> Judged {
        let judged = file.load().map(|loaded| {
            // A damaged golden is reported, and a live run still has its say.
            let (golden, damage) = file
                .golden()
                .map_or_else(|error| (None, Some(error)), |golden| (golden, None));
            let columns =
                if damage.is_some() && self.columns.iter().all(|column| column.cmake.is_none()) {
                    &[][..]
                } else {
                    &self.columns
                };
            let mut judged =
                judge_rows(file, &loaded, columns, self.is_detailed, |case, column| {
                    self.case(file, case, golden.as_ref(), column)
                });
            judged
                .problems
                .extend(damage.map(|error| problem(Outcome::Error, &error)));
            judged.problems.extend(
                golden
                    .iter()
                    .flat_map(|golden| orphaned_rows(file, &loaded.rows, golden)),
            );
            judged
        });
        judged.unwrap_or_else(Judged::unreadable)
    }

    fn case(
        &self,
        file: &CaseFile,
        case: &Case,
        golden: Option<&Golden>,
        column: &Column,
    ) -> Verdict {
        let setting = &column.setting;
        let answer = golden
            .and_then(|golden| golden.answer(&case.row, setting.target.platform, &setting.release));
        let mut verdict = match &column.cmake {
            Some(cmake) => self.live(case, column, cmake, answer.as_ref()),
            None => self.replay(case, setting, answer.as_ref(), golden.is_some()),
        };
        if let (Some(golden), None) = (golden, answer) {
            note_missing_golden(&mut verdict, case, golden, column);
        }
        if let Some((list, reason)) = self
            .known
            .iter()
            .find_map(|list| Some((list, list.reason(file, case, setting)?)))
        {
            verdict.excuse(reason, list.path());
        }
        verdict
    }

    fn live(
        &self,
        case: &Case,
        column: &Column,
        cmake: &Cmake,
        answer: Option<&(&Answer, Option<String>)>,
    ) -> Verdict {
        let setting = &column.setting;
        let mut verdict = Verdict::new(setting.target.route);
        let Some(oracle) = column.ask_cmake(case, self.time_limit, &mut verdict) else {
            return verdict;
        };
        if let Some((answer, release)) = answer {
            let golden = golden_name(release.as_deref());
            verdict.compare(
                Outcome::CmakeChanged,
                (&golden, &answer.observation),
                ("CMake", &oracle.observation),
            );
        }
        verdict.hold_to_case("CMake", unmet_expectations(case, setting, &oracle));
        let subject = self.subject.clone().unwrap_or_else(|| Subject::Engine {
            modules: cmake.data_dir.clone(),
        });
        let run = verdict.observe(&subject, case, setting, self.time_limit);
        let differs = run.as_ref().is_some_and(|run| {
            verdict.compare(
                Outcome::Differ,
                ("CMake", &oracle.observation),
                (subject.name(), &run.observation),
            )
        });
        verdict.quote("CMake", &oracle.stderr);
        if let Some(run) = run.filter(|_| differs) {
            self.show_work(&subject, &run, case, setting, &mut verdict);
        }
        verdict.answer = Some(oracle.observation.into());
        verdict
    }

    fn replay(
        &self,
        case: &Case,
        setting: &Setting,
        answer: Option<&(&Answer, Option<String>)>,
        has_corpus: bool,
    ) -> Verdict {
        let route = answer.map_or(Route::Native, |(answer, _)| answer.route);
        let setting = &Setting {
            target: Target {
                route,
                ..setting.target
            },
            release: setting.release.clone(),
        };
        let subject = self.subject.as_ref().unwrap_or(&Subject::Replay);
        let mut verdict = Verdict::new(route);
        // Without a golden there is only the case's own word to go by.
        let may_lack_golden = !has_corpus || needs_real_machine(case);
        if answer.is_none() && !(may_lack_golden && case.has_expectations()) {
            match subject.obstacle(case, setting) {
                Some(reason) if case.needs(Need::Machine) => verdict.skip(reason),
                _ if may_lack_golden => verdict.add(
                    Outcome::MissingGolden,
                    "the case has neither a golden nor an `expect` to be judged by",
                    "",
                ),
                _ => {}
            }
            return verdict;
        }
        let Some(run) = verdict.observe(subject, case, setting, self.time_limit) else {
            return verdict;
        };
        let differs = answer.is_some_and(|(answer, release)| {
            verdict.compare(
                Outcome::Differ,
                (&golden_name(release.as_deref()), &answer.observation),
                (subject.name(), &run.observation),
            )
        });
        if !differs {
            verdict.hold_to_case(subject.name(), unmet_expectations(case, setting, &run));
        }
        if verdict.outcome().fails() {
            self.show_work(subject, &run, case, setting, &mut verdict);
        }
        verdict.answer = answer.map(|(answer, _)| answer.observation.clone());
        verdict
    }

    /// Puts beside a difference what the subject printed and, for the engine, how it searched.
    fn show_work(
        &self,
        subject: &Subject,
        run: &Run,
        case: &Case,
        setting: &Setting,
        verdict: &mut Verdict,
    ) {
        verdict.quote(subject.name(), &run.stderr);
        if let Some(explanation) = explanation::explain(
            subject,
            case,
            setting,
            verdict.step,
            self.time_limit.of(case),
        ) {
            verdict.attach("the engine explains:", &explanation);
        }
    }
}

fn golden_name(release: Option<&str>) -> String {
    release.map_or_else(
        || "the golden".to_owned(),
        |release| format!("the golden of {release}"),
    )
}

fn needs_real_machine(case: &Case) -> bool {
    [Need::Machine, Need::RealMac, Need::RealWindows]
        .iter()
        .any(|need| case.needs(*need))
}

fn note_missing_golden(verdict: &mut Verdict, case: &Case, golden: &Golden, column: &Column) {
    let platform = column.setting.target.platform;
    // Nobody can have blessed what the usual way to that platform cannot run.
    let obstacle = subject::route_obstacle(case, Target::from_linux(platform));
    if needs_real_machine(case) || (column.cmake.is_some() && verdict.answer.is_none()) {
        return;
    }
    if obstacle.is_some() || (platform == Platform::Windows && golden.covers(&case.row, platform)) {
        // Windows runs are slow, so their goldens may leave releases out.
        if column.cmake.is_none() {
            verdict.skip(obstacle.unwrap_or("no Windows golden for this release"));
        }
    } else {
        verdict.add(
            Outcome::MissingGolden,
            "no golden covers this release and platform",
            "",
        );
    }
}

pub(crate) fn orphaned_rows(
    file: &CaseFile,
    rows: &[Case],
    golden: &Golden,
) -> Option<report::Problem> {
    let row = golden.orphaned_rows(rows).next()?;
    let what = if row.is_empty() {
        "the case without its matrix".to_owned()
    } else {
        format!("the row `{row}`, which the case no longer has")
    };
    let error = crate::error::Error::new(format!("the golden answers {what}"))
        .in_file(&file.golden_path()?)
        .fix("bless the case again");
    Some(problem(Outcome::OrphanedGolden, &error))
}
