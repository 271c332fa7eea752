//! `cmconform bisect`.

use super::compare::{comparable, name};
use super::options::{Effort, Outputs, Releases, system_for};
use super::project::{self, Inquiry, one_cmake};
use super::show::{self, GOOD, NOTABLE};
use crate::case::Case;
use crate::corpus::{CaseFile, Selection};
use crate::error::{Error, Result};
use crate::judge::history::{Candidate, History, candidates};
use crate::judge::{Column, Reply};
use crate::observation::{Difference, Observation, diff_text, escape};
use crate::plan::Setting;
use crate::platform::Platform;
use crate::project::{Comparison, FULLY_RECORDED_FROM, Recording, Stop};
use crate::releases::{self, Spec, System, Version};
use std::path::PathBuf;
use std::time::Duration;

/// A project whose configure takes longer is not run on every series.
const SLOW: Duration = Duration::from_secs(2);

/// Name each release where your project's lookups or a case's answer change, with before and after
#[derive(Debug, clap::Args)]
#[command(after_help = "\
Examples:
  cmconform bisect --project . -- -DWITH_SSL=ON     from 3.16 to the latest; exit 1 if something changes
  cmconform bisect question.yaml --cmake 3.22..4.1  among these releases
  cmconform bisect cases/mine.yaml --golden-only    reads the history from its golden

Each series is asked, since an answer may change and change back. Then each gap between two answers is halved down \
to the patch. A slow project is only halved.")]
pub(super) struct Args {
    /// A case file
    #[arg(
        value_name = "CASE",
        required_unless_present_any = ["project", "arguments"],
        conflicts_with_all = ["project", "json", "junit", "html"]
    )]
    path: Option<PathBuf>,
    #[command(flatten)]
    releases: Releases,
    /// Read the answers from the golden, without running CMake
    #[arg(long, conflicts_with = "project")]
    golden_only: bool,
    /// Fetch and ask every patch among the releases
    #[arg(long)]
    exhaustive: bool,
    /// Ask only the two ends, and halve what lies between answers that differ
    #[arg(long, conflicts_with = "exhaustive")]
    halve: bool,
    #[command(flatten)]
    effort: Effort,
    #[command(flatten)]
    real: project::Args,
    #[command(flatten)]
    outputs: Outputs,
}

type Answered = (Column, Reply);

pub(super) fn run(args: &Args) -> Result<u8> {
    args.effort.start_workers();
    if let Some(inquiry) = args.real.open(args.effort.timeout.limit())? {
        return args.bisect_project(&inquiry);
    }
    let paths = args.real.paths_after(args.path.as_slice());
    let selection = Selection::of(&paths)?;
    let files = selection
        .files
        .iter()
        .map(|file| Ok((file, file.load()?.rows)));
    let mut has_answer = false;
    for (file, rows) in files.collect::<Result<Vec<_>>>()? {
        for (case, platform) in rows.iter().flat_map(|case| {
            args.releases
                .platforms()
                .into_iter()
                .map(move |it| (case, it))
        }) {
            has_answer |= args
                .bisect_case(file, case, platform)
                .map_err(|error| error.in_file(&file.path))?;
        }
    }
    let nothing = Error::new("none of these releases has an answer for this platform");
    has_answer.then_some(0).ok_or_else(|| {
        paths
            .iter()
            .fold(nothing, |error, path| error.in_file(path))
    })
}

impl Args {
    fn bisect_project(&self, inquiry: &Inquiry) -> Result<u8> {
        if self.releases.platforms() != [Platform::host()] {
            return Err(Error::new("a project is configured only for this machine")
                .fix("give CMake a toolchain file after `--`"));
        }
        let mut candidates = candidates(&self.releases.specs, System::host())?;
        if self.releases.specs.is_empty() {
            let minimum = inquiry.project.minimum().map_or(FULLY_RECORDED_FROM, |it| {
                it.series().max(FULLY_RECORDED_FROM)
            });
            let first = candidates
                .iter()
                .position(|it| it.is_landmark && it.release.series() >= minimum);
            candidates.drain(..first.unwrap_or(0).min(candidates.len().saturating_sub(2)));
        }
        let [first, .., last] = &candidates[..] else {
            return Err(Error::new("`bisect` needs two releases or more")
                .fix("name a range, as in --cmake 3.22..latest"));
        };
        show::print(&format!(
            "Bisecting CMake {} to {} on the project in {}\n",
            first.release,
            last.release,
            inquiry.name()
        ));
        let ask = |spec: &Spec| inquiry.survey(&one_cmake(spec)?).map(Some);
        let is_range = self
            .releases
            .specs
            .iter()
            .any(|spec| spec.is_plural() && *spec != Spec::All);
        let mut history = History::new(candidates, System::host(), &ask);
        history.ask_ends()?;
        let longest = history
            .answers()
            .iter()
            .map(|survey| survey.duration)
            .max()
            .unwrap_or_default();
        let is_slow = longest > SLOW && !self.exhaustive;
        if is_slow && history.shortfall().is_some() {
            show::print(&format!(
                "A configure takes {:.1} s, so the range is halved rather than asked throughout\n",
                longest.as_secs_f64()
            ));
        }
        // Between two ends that both stop there may be releases that do not.
        let has_success = history.answers().iter().any(|survey| survey.stop.is_none());
        if !(is_slow || self.halve) || !has_success {
            history.ask_each(|it| {
                self.exhaustive
                    || it.is_landmark
                    || (is_range && has_success && is_at_hand(it, System::host()))
            })?;
        }
        let obstacle = history.narrow(|before: &Recording, after| {
            let kind =
                |survey: &Recording| survey.stop.as_ref().map(std::mem::discriminant::<Stop>);
            Comparison::of(before, after).differs() || kind(before) != kind(after)
        })?;
        show::print(&remarks(obstacle, history.shortfall()));
        inquiry.conclude(&history.answers(), false, &self.outputs)
    }

    /// Says whether any release has an answer.
    fn bisect_case(&self, file: &CaseFile, case: &Case, platform: Platform) -> Result<bool> {
        if self.golden_only {
            let answers = self.recorded(file, case, platform)?;
            show::print(&changes(&file.id_of(case), case, &Vec::from_iter(&answers)));
            return Ok(!answers.is_empty());
        }
        let system = system_for(&platform)?;
        let mut candidates = candidates(&self.releases.specs, system)?;
        candidates.retain(|it| case.exclusion(platform, &it.release).is_none());
        let ask = |spec: &Spec| {
            let Some(column) = Column::live(std::slice::from_ref(spec), platform)?.pop() else {
                return Ok(None);
            };
            match Reply::of(case, &column, self.effort.timeout.limit()) {
                Ok(reply) => Ok(Some((column, reply))),
                Err(verdict) if verdict.outcome().fails() => Err(Error::new(format!(
                    "{}: {}\n{}",
                    column.setting.release,
                    verdict.message(),
                    verdict.detail()
                ))),
                Err(_) => Ok(None),
            }
        };
        let mut history = History::new(candidates, system, &ask);
        history.ask_ends()?;
        if !self.halve {
            history.ask_each(|it| self.exhaustive || it.is_landmark || is_at_hand(it, system))?;
        }
        let obstacle =
            history.narrow(|before, after| !differences(case, before, after).is_empty())?;
        let answers = history.answers();
        show::print(
            &(changes(&file.id_of(case), case, &answers) + &remarks(obstacle, history.shortfall())),
        );
        Ok(!answers.is_empty())
    }

    fn recorded(&self, file: &CaseFile, case: &Case, platform: Platform) -> Result<Vec<Answered>> {
        let golden = file.golden()?;
        let Some(row) = golden.as_ref().and_then(|golden| golden.row(case)) else {
            return Ok(Vec::new());
        };
        if row.is_stale(case) {
            return Err(
                Error::new("the case has changed since it was blessed").fix("bless it again")
            );
        }
        let is_all = self.releases.specs.iter().all(|spec| *spec == Spec::All);
        let mut columns = Column::replayed(
            if is_all {
                &[Spec::Every]
            } else {
                &self.releases.specs
            },
            platform,
        )?;
        // A patch that was never asked is only held to its series, and cannot be where a change begins.
        let (series, asked) = (releases::pinned(), Vec::from_iter(row.questions()));
        let is_known = |release: &Version| {
            let is_asked = |it: &Setting| {
                it.target.platform == platform
                    && row.has_asked(&Setting {
                        release: release.clone(),
                        ..*it
                    })
            };
            !is_all || series.contains(release) || asked.iter().any(is_asked)
        };
        columns
            .retain(|column| column.exclusion(case).is_none() && is_known(&column.setting.release));
        let answered = |column: Column| {
            let observation = Observation::clone(row.answer(&column.setting)?.observation);
            Some((column, Reply::recorded(observation)))
        };
        Ok(columns.into_iter().filter_map(answered).collect())
    }
}

/// What is fetched already costs little to ask.
fn is_at_hand(candidate: &Candidate, system: System) -> bool {
    releases::is_fetched(&candidate.spec, system)
}

fn remarks(obstacle: Option<Error>, shortfall: Option<String>) -> String {
    let inexact = |error: Error| {
        Error::new(format!(
            "a change may lie in an earlier patch than is named, since {error}"
        ))
    };
    let warning = obstacle.map(|error| show::warning(&inexact(error)));
    warning
        .into_iter()
        .chain(shortfall.map(|text| show::line(NOTABLE, "note", text)))
        .collect()
}

fn differences(case: &Case, before: &Answered, after: &Answered) -> Vec<Difference> {
    let [before, after] = comparable(
        case,
        [before, after].map(|(column, reply)| (column, &reply.observation)),
    );
    before.diff(&after)
}

fn changes(id: &str, case: &Case, answers: &[&Answered]) -> String {
    let (Some((first, reply)), Some((last, _))) = (answers.first(), answers.last()) else {
        return String::new();
    };
    let subject = format!("{} on {}", escape(id), first.setting.target.platform);
    let mut out = String::new();
    for (at, pair) in answers.windows(2).enumerate() {
        let ((old, before), (new, after)) = (pair[0], pair[1]);
        let mut detail = match (before.breakdown(), after.breakdown()) {
            (one, other) if one == other => String::new(),
            (_, Some(how)) => format!("{} {how}, and {} does not\n", name(new), name(old)),
            (how, None) => format!("{} no longer {}\n", name(new), how.unwrap_or_default()),
        };
        // After a breakdown, the answer is compared with the last one that there was.
        let whole = answers[..=at]
            .iter()
            .rfind(|(_, reply)| reply.breakdown().is_none());
        if let Some(whole) = whole.filter(|_| after.breakdown().is_none()) {
            let differences = differences(case, whole, pair[1]);
            detail.extend(
                (!differences.is_empty())
                    .then(|| diff_text(&differences, &name(&whole.0), &name(new))),
            );
        }
        if !detail.is_empty() {
            out += &show::line(
                NOTABLE,
                "changes",
                format!("{subject} in {}", new.setting.release),
            );
            out += &show::diff(&detail);
        }
    }
    if !out.is_empty() {
        return out;
    }
    let always = reply
        .breakdown()
        .map(|how| format!(": CMake {how}"))
        .unwrap_or_default();
    show::line(
        GOOD,
        "same",
        format!(
            "{subject} from {} to {}{always}",
            first.setting.release, last.setting.release
        ),
    )
}
