//! One case on one release and platform: live, or against its golden.

use super::{Candidate, Column, Judge, Verdict, explanation, owed};
use crate::case::{Case, Need};
use crate::golden::{Golden, RecordedAnswer, Row};
use crate::observation::{Run, unmet_expectations};
use crate::plan::Setting;
use crate::platform::Volume;
use crate::rehearsal::MacRehearsal;
use crate::releases::Cmake;
use crate::report::Outcome;
use crate::subject::{Participant, Party};

pub(super) const STALE: &str = "the case has changed since it was blessed";
const CRASHES: &str = "this release crashes on the case, as its golden says";

pub(super) struct CaseRun<'a> {
    pub judge: &'a Judge,
    pub case: &'a Case,
    pub column: &'a Column,
    /// `None` where no goldens are kept.
    pub golden: Option<&'a Golden>,
}

impl CaseRun<'_> {
    pub fn hold(&self) -> Verdict {
        let row = self.golden.and_then(|golden| golden.row(self.case));
        let (is_stale, setting) = (self.is_stale(), &self.column.setting);
        let locked = self.lock().map(|(_, answer)| answer);
        let recorded = locked
            .or_else(|| row?.answer(setting))
            .filter(|_| !is_stale);
        if let (Some(cmake), Some(answer)) = (&self.column.cmake, &recorded)
            && let Some(reason) = owed::no_stand_in(self.case, answer.target, setting.target)
        {
            return self.live_before_its_golden(cmake, answer, reason);
        }
        let mut verdict = match (&self.column.cmake, row) {
            (Some(cmake), _) => self.live(cmake, recorded.as_ref()),
            (None, _) if is_stale => Verdict::new(setting.target.route),
            (None, _) if recorded.is_some() && self.case.project.is_some() => {
                self.replay(recorded.as_ref())
            }
            (None, Some(row)) if recorded.is_some() => self.replay_each(row),
            (None, _) => self.replay_without_answer(),
        };
        if is_stale {
            verdict.add(Outcome::StaleGolden, STALE, "");
        } else if recorded.is_none() {
            self.note_missing_answer(row, &mut verdict);
        }
        verdict
    }

    pub(super) fn is_stale(&self) -> bool {
        let row = self.golden.and_then(|golden| golden.row(self.case));
        row.is_some_and(|row| row.is_stale(self.case))
    }

    fn live(&self, cmake: &Cmake, recorded: Option<&RecordedAnswer<'_>>) -> Verdict {
        let mut verdict = Verdict::new(self.column.setting.target.route);
        if let Some(oracle) = self
            .column
            .ask_cmake(self.case, self.judge.time_limit, &mut verdict)
        {
            let subject = match &self.judge.candidate {
                Candidate::Engine => Some(Participant::engine(cmake.data_dir.clone())),
                Candidate::Other(subject) => Some(subject.clone()),
                Candidate::Nobody => None,
            };
            self.weigh(&oracle, recorded, subject.as_ref(), &mut verdict);
            verdict.answer = Some(oracle.observation.into());
        }
        verdict
    }

    /// On a Mac, where `nearest` does not hold: the subject is still held to CMake, and CMake to the case.
    fn live_before_its_golden(
        &self,
        cmake: &Cmake,
        nearest: &RecordedAnswer<'_>,
        reason: &str,
    ) -> Verdict {
        let has_nothing_to_judge =
            matches!(self.judge.candidate, Candidate::Nobody) && !self.case.has_expectations();
        let is_beyond_rehearsal =
            MacRehearsal::current().is_some() && nearest.target.volume == Volume::IgnoresCase;
        if !has_nothing_to_judge && !is_beyond_rehearsal {
            return self.live(cmake, None);
        }
        let mut verdict = Verdict::new(self.column.setting.target.route);
        verdict.skip(reason);
        verdict
    }

    /// Holds CMake to the golden and the case, and then the subject to CMake.
    fn weigh(
        &self,
        oracle: &Run,
        recorded: Option<&RecordedAnswer<'_>>,
        subject: Option<&Participant>,
        verdict: &mut Verdict,
    ) {
        let (case, setting, time_limit) = (self.case, &self.column.setting, self.judge.time_limit);
        let crashed = oracle.observation.is_crash();
        let unmet = if crashed {
            Vec::new()
        } else {
            unmet_expectations(case, setting, oracle)
        };
        verdict.is_refused = !unmet.is_empty();
        if self.hold_to_lock(Party::Cmake, oracle, verdict) {
            return;
        }
        match recorded {
            None if crashed => return verdict.crash(Party::Cmake, &oracle.stderr),
            // Whether a fault in memory shows depends on the build, but a later release is expected to mend it.
            Some(answer)
                if answer.observation.is_crash() && !crashed && answer.earlier.is_none() =>
            {
                return verdict
                    .skip("other builds of this release crash on the case, so it has no answer");
            }
            Some(answer) if !answer.is(&oracle.observation) => {
                let [recorded, actual] = answer.beside(&oracle.observation);
                verdict.compare(
                    Outcome::CmakeChanged,
                    (&self.name(answer), &recorded),
                    ("CMake", &actual),
                );
                if !unmet.is_empty() {
                    verdict.remark("CMake does not give what the case expects either");
                }
                subject
                    .iter()
                    .for_each(|subject| verdict.remark(&self.side_taken(subject, answer, oracle)));
                return verdict.quote(Party::Cmake, &oracle.stderr);
            }
            _ => {}
        }
        verdict.hold_to_case(Party::Cmake, &unmet);
        verdict.quote(Party::Cmake, &oracle.stderr);
        if crashed {
            verdict.add(Outcome::Agree, CRASHES, "");
        }
        let Some(subject) = subject else { return };
        let Some(run) = verdict
            .observe(subject, case, setting, time_limit)
            .filter(|_| !crashed)
        else {
            return;
        };
        let name = subject.party.to_string();
        if !unmet.is_empty() && unmet_expectations(case, setting, &run).is_empty() {
            verdict.remark(&format!("{name} gives what the case expects"));
        } else if !self.hold_to_cmake(oracle, subject.party, &run, verdict)
            && verdict.compare(
                Outcome::Differ,
                ("CMake", &oracle.observation),
                (&name, &run.observation),
            )
        {
            self.show_work(subject, setting, &run, verdict);
        }
    }

    /// Where the subject stands when CMake and its golden part.
    fn side_taken(
        &self,
        subject: &Participant,
        recorded: &RecordedAnswer<'_>,
        oracle: &Run,
    ) -> String {
        let setting = &self.column.setting;
        let mut aside = Verdict::new(setting.target.route);
        match (
            subject.party,
            aside.observe(subject, self.case, setting, self.judge.time_limit),
        ) {
            (party, Some(run)) if recorded.is(&run.observation) => {
                format!("{party} answers as the golden does")
            }
            (party, Some(run)) if run.observation == oracle.observation => {
                format!("{party} answers as CMake does")
            }
            (party, Some(_)) => format!("{party} answers as neither does"),
            (_, None) => aside.message(),
        }
    }

    fn name(&self, answer: &RecordedAnswer<'_>) -> String {
        let Setting { target, .. } = self.column.setting;
        let mut name = "the golden".to_owned();
        name.extend(answer.earlier.iter().map(|series| format!(" of {series}")));
        let is_other_route = self.column.cmake.is_some() && answer.target.route != target.route;
        if is_other_route || answer.target != answer.target.usual() {
            name.push_str(&format!(" for {}", answer.target));
        }
        name
    }

    /// The worst verdict over the routes and volumes that have an answer.
    fn replay_each(&self, row: &Row) -> Verdict {
        let Setting { target, release } = &self.column.setting;
        let answers = row.answers(target.platform, release);
        let verdicts = answers.iter().rev().map(|answer| self.replay(Some(answer)));
        let worst =
            verdicts.max_by_key(|verdict| (verdict.outcome() != Outcome::Skip, verdict.outcome()));
        worst.unwrap_or_else(|| Verdict::new(target.route))
    }

    /// Goes by the case's own word where it is not meant to have a golden.
    fn replay_without_answer(&self) -> Verdict {
        let mut verdict = Verdict::new(self.column.setting.target.route);
        if self.case.needs(Need::Machine) {
            verdict.skip("needs the machine's own packages, so it has no golden");
        } else if !self.should_have_golden() && self.case.has_expectations() {
            return self.replay(None);
        }
        verdict
    }

    fn replay(&self, recorded: Option<&RecordedAnswer<'_>>) -> Verdict {
        // The subject gets a machine like the one that gave the answer.
        let mut setting = self.column.setting.clone();
        setting.target = recorded.map_or(setting.target, |answer| answer.target);
        let mut verdict = Verdict::new(setting.target.route);
        let subject = match &self.judge.candidate {
            Candidate::Other(subject) => subject.clone(),
            Candidate::Engine | Candidate::Nobody => Participant::replay(),
        };
        let Some(run) = verdict.observe(&subject, self.case, &setting, self.judge.time_limit)
        else {
            return verdict;
        };
        if let Some(answer) = recorded {
            verdict.answer = Some(answer.observation.clone());
            if answer.observation.is_crash() {
                verdict.add(Outcome::Agree, CRASHES, "");
                return verdict;
            }
            self.hold_to_lock(subject.party, &run, &mut verdict);
            let [expected, actual] = answer.beside(&run.observation);
            verdict.compare(
                Outcome::Differ,
                (&self.name(answer), &expected),
                (&subject.party.to_string(), &actual),
            );
        }
        if !verdict.outcome().fails() {
            verdict.hold_to_case(
                subject.party,
                &unmet_expectations(self.case, &setting, &run),
            );
        }
        if verdict.outcome().fails() {
            self.show_work(&subject, &setting, &run, &mut verdict);
        }
        verdict
    }

    fn should_have_golden(&self) -> bool {
        self.golden.is_some() && !owed::needs_real_machine(self.case)
    }

    fn note_missing_answer(&self, row: Option<&Row>, verdict: &mut Verdict) {
        let is_live = self.column.cmake.is_some();
        if (is_live && verdict.answer.is_none()) || verdict.outcome() == Outcome::Skip {
            return;
        }
        // Without these, a pass would mean that nothing was compared.
        let has_rival = is_live && !matches!(self.judge.candidate, Candidate::Nobody);
        let is_judged =
            has_rival || (self.case.has_expectations() && (is_live || !self.should_have_golden()));
        let missing =
            |verdict: &mut Verdict, message| verdict.add(Outcome::MissingGolden, message, "");
        if self.should_have_golden() {
            match owed::excuse(self.case, row, self.column.setting.target.platform) {
                None => missing(verdict, "no golden covers this release and platform"),
                Some(reason) if !is_judged => verdict.skip(reason),
                Some(_) => {}
            }
        } else if !is_judged && self.case.needs(Need::Machine) {
            verdict.skip("needs the machine's own packages, so it has no golden");
        } else if !is_judged {
            missing(
                verdict,
                "the case has neither a golden nor an `expect` to be judged by",
            );
        }
    }

    /// Puts beside a difference what the subject printed and, for the engine, how it searched.
    fn show_work(
        &self,
        subject: &Participant,
        setting: &Setting,
        run: &Run,
        verdict: &mut Verdict,
    ) {
        verdict.quote(subject.party, &run.stderr);
        let time_limit = self.judge.time_limit.of(self.case);
        if let Some(account) =
            explanation::explain(subject, self.case, setting, verdict.step, time_limit)
        {
            verdict.attach("the engine explains:", &account);
        }
    }
}
