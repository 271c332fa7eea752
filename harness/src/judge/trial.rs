//! One case on one release and platform: live, or against its golden.

use super::{Column, Judge, Verdict, explanation};
use crate::case::{Case, Need};
use crate::golden::{Answer, Golden};
use crate::observation::{Run, unmet_expectations};
use crate::platform::{Platform, Route, Target};
use crate::project::Setting;
use crate::releases::Cmake;
use crate::report::Outcome;
use crate::subject::{Subject, route_obstacle};

pub(super) struct Trial<'a> {
    pub judge: &'a Judge,
    pub case: &'a Case,
    pub column: &'a Column,
    /// `None` outside a corpus with goldens.
    pub golden: Option<&'a Golden>,
}

impl Trial<'_> {
    pub fn hold(&self) -> Verdict {
        let mut verdict = match &self.column.cmake {
            Some(cmake) => self.live(cmake),
            None => self.replay(),
        };
        if let (Some(golden), None) = (self.golden, self.recorded()) {
            self.note_missing_answer(golden, &mut verdict);
        }
        verdict
    }

    /// The golden's answer, and what to call it.
    fn recorded(&self) -> Option<(&Answer, String)> {
        let Setting { target, release } = &self.column.setting;
        let (answer, other_release) =
            self.golden?
                .answer(&self.case.row, target.platform, release)?;
        let name = other_release.map_or_else(
            || "the golden".to_owned(),
            |release| format!("the golden of {release}"),
        );
        Some((answer, name))
    }

    fn live(&self, cmake: &Cmake) -> Verdict {
        let (case, setting, time_limit) = (self.case, &self.column.setting, self.judge.time_limit);
        let mut verdict = Verdict::new(setting.target.route);
        let Some(oracle) = self.column.ask_cmake(case, time_limit, &mut verdict) else {
            return verdict;
        };
        let from_cmake = ("CMake", &oracle.observation);
        if let Some((answer, name)) = self.recorded() {
            verdict.compare(
                Outcome::CmakeChanged,
                (&name, &answer.observation),
                from_cmake,
            );
        }
        verdict.hold_to_case("CMake", unmet_expectations(case, setting, &oracle));
        verdict.quote("CMake", &oracle.stderr);
        let engine = Subject::Engine {
            modules: cmake.data_dir.clone(),
        };
        let subject = self.judge.subject.as_ref().unwrap_or(&engine);
        if let Some(run) = verdict.observe(subject, case, setting, time_limit)
            && verdict.compare(
                Outcome::Differ,
                from_cmake,
                (subject.name(), &run.observation),
            )
        {
            self.show_work(subject, setting, &run, &mut verdict);
        }
        verdict.answer = Some(oracle.observation.into());
        verdict
    }

    fn replay(&self) -> Verdict {
        let (case, recorded) = (self.case, self.recorded());
        // The subject gets a machine like the one that gave the answer.
        let mut setting = self.column.setting.clone();
        setting.target.route = recorded
            .as_ref()
            .map_or(Route::Native, |(answer, _)| answer.route);
        let mut verdict = Verdict::new(setting.target.route);
        if recorded.is_none() && !self.can_go_by_expectations(&mut verdict) {
            return verdict;
        }
        let subject = self.judge.subject.as_ref().unwrap_or(&Subject::Replay);
        let Some(run) = verdict.observe(subject, case, &setting, self.judge.time_limit) else {
            return verdict;
        };
        let from_subject = (subject.name(), &run.observation);
        if let Some((answer, name)) = recorded {
            verdict.compare(Outcome::Differ, (&name, &answer.observation), from_subject);
            verdict.answer = Some(answer.observation.clone());
        }
        if !verdict.outcome().fails() {
            verdict.hold_to_case(subject.name(), unmet_expectations(case, &setting, &run));
        }
        if verdict.outcome().fails() {
            self.show_work(subject, &setting, &run, &mut verdict);
        }
        verdict
    }

    /// Whether a replay without a recorded answer has the case's own word to go by.
    fn can_go_by_expectations(&self, verdict: &mut Verdict) -> bool {
        let should_have_golden = self.golden.is_some() && !self.needs_real_machine();
        if self.case.needs(Need::Machine) {
            verdict.skip("needs the machine's own packages, so it has no golden");
        } else if !should_have_golden && !self.case.has_expectations() {
            let message = "the case has neither a golden nor an `expect` to be judged by";
            verdict.add(Outcome::MissingGolden, message, "");
        }
        !should_have_golden && verdict.outcome() == Outcome::Agree
    }

    fn needs_real_machine(&self) -> bool {
        [Need::Machine, Need::RealMac, Need::RealWindows]
            .iter()
            .any(|need| self.case.needs(*need))
    }

    fn note_missing_answer(&self, golden: &Golden, verdict: &mut Verdict) {
        let is_live = self.column.cmake.is_some();
        if self.needs_real_machine() || (is_live && verdict.answer.is_none()) {
            return;
        }
        let platform = self.column.setting.target.platform;
        // Windows runs are slow, so their goldens may leave releases out.
        let is_left_out = platform == Platform::Windows && golden.covers(&self.case.row, platform);
        let excuse = route_obstacle(self.case, Target::from_linux(platform));
        match excuse.or(is_left_out.then_some("no Windows golden for this release")) {
            Some(_) if is_live => {}
            Some(reason) => verdict.skip(reason),
            None => verdict.add(
                Outcome::MissingGolden,
                "no golden covers this release and platform",
                "",
            ),
        }
    }

    /// Puts beside a difference what the subject printed and, for the engine, how it searched.
    fn show_work(&self, subject: &Subject, setting: &Setting, run: &Run, verdict: &mut Verdict) {
        verdict.quote(subject.name(), &run.stderr);
        let time_limit = self.judge.time_limit.of(self.case);
        if let Some(account) =
            explanation::explain(subject, self.case, setting, verdict.step, time_limit)
        {
            verdict.attach("the engine explains:", &account);
        }
    }
}
