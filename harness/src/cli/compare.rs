//! `cmconform compare`.

use super::options::{Effort, Outputs};
use super::project::{self, Inquiry, one_cmake};
use super::show::{self, Presenter};
use super::{progress, run};
use crate::case::Case;
use crate::corpus::CaseFile;
use crate::error::{Error, Result};
use crate::judge::{Column, Judged, Reply, TimeLimit, Verdict, judge_rows};
use crate::observation::{Key, Observation, Section, UNSPECIFIED, Value, lock};
use crate::plan::guessed_targets;
use crate::platform::Platform;
use crate::releases::{self, Spec, System};
use crate::report::{Outcome, Report};
use std::collections::BTreeSet;
use std::path::PathBuf;

/// Diff two real CMakes on your project or on cases, without the engine; exit 1 if they differ
#[derive(Debug, clap::Args)]
#[command(after_help = "\
Examples:
  cmconform compare 3.28 latest --project . -- -DWITH_SSL=ON
  cmconform compare 3.28 latest
  cmconform compare latest ~/cmake/bin/cmake cases/find_package --html changes.html")]
pub(super) struct Args {
    /// A cmake binary, a version or `latest`
    a: Spec,
    /// The one to compare with it
    b: Spec,
    /// Case files, or directories of them [default: cases]
    #[arg(value_name = "PATH", conflicts_with = "project")]
    paths: Vec<PathBuf>,
    /// On Linux, macos is a Darwin target and windows runs under Wine [default: this machine's]
    #[arg(long, conflicts_with = "project")]
    platform: Option<Platform>,
    /// Print only what differs
    #[arg(short, long)]
    quiet: bool,
    /// Print the answers that stay the same too
    #[arg(long, conflicts_with = "quiet")]
    show: bool,
    #[command(flatten)]
    effort: Effort,
    #[command(flatten)]
    real: project::Args,
    #[command(flatten)]
    outputs: Outputs,
}

pub(super) fn run(args: &Args) -> Result<u8> {
    args.effort.start_workers();
    if args.a.is_plural() || args.b.is_plural() {
        return Err(Error::new("`compare` takes one CMake on each side")
            .fix("`cmconform bisect` goes through many releases"));
    }
    match args.real.open(args.effort.timeout.limit())? {
        Some(inquiry) => args.compare_project(&inquiry),
        None => args.compare_cases(),
    }
}

impl Args {
    fn compare_project(&self, inquiry: &Inquiry) -> Result<u8> {
        releases::fetch_ahead(&[self.a.clone(), self.b.clone()], &[System::host()])?;
        let (a, b) = (one_cmake(&self.a)?, one_cmake(&self.b)?);
        show::print(&format!(
            "Comparing CMake {} with CMake {} on the project in {}\n",
            a.version,
            b.version,
            inquiry.name()
        ));
        let (before, after) = rayon::join(|| inquiry.survey(&a), || inquiry.survey(&b));
        inquiry.conclude(&[&before?, &after?], self.show, &self.outputs)
    }

    fn compare_cases(&self) -> Result<u8> {
        let selection = run::select(&self.real.paths_after(&self.paths))?;
        let columns = [self.column(&self.a)?, self.column(&self.b)?];
        let [a, b] = &columns;
        show::print(&format!(
            "Comparing {} with {} on {}\n",
            name(a),
            name(b),
            a.setting.target
        ));
        let mut report = Report {
            runs: vec![run::describe_run(&name(b), b, &columns, &selection)],
            ..Report::default()
        };
        let presenter = Presenter {
            is_quiet: self.quiet,
            shows_answers: self.show,
            ..Presenter::default()
        };
        let work = |file: &CaseFile| {
            let judge = |case: &Case, b: &Column| compare(case, a, b, self.effort.timeout.limit());
            let judged = file
                .load()
                .map(|loaded| judge_rows(file, &loaded, &columns[1..], true, judge));
            judged.unwrap_or_else(Judged::unreadable)
        };
        progress::each_file(&selection.files, work, |_, judged| {
            presenter.collect(judged, &mut report)
        })?;
        run::conclude(report, &self.outputs)
    }

    fn column(&self, spec: &Spec) -> Result<Column> {
        let columns = Column::live(
            std::slice::from_ref(spec),
            self.platform.unwrap_or_else(Platform::host),
        );
        columns?
            .pop()
            .ok_or_else(|| Error::new(format!("`{spec}` names no CMake")))
    }
}

pub(super) fn name(column: &Column) -> String {
    format!("CMake {}", column.setting.release)
}

fn compare(case: &Case, a: &Column, b: &Column, time_limit: TimeLimit) -> Verdict {
    let mut verdict = Verdict::new(b.setting.target.route);
    if let Some(reason) = a.exclusion(case) {
        verdict.skip(reason);
        return verdict;
    }
    let (old, new) = match Reply::of(case, a, time_limit)
        .and_then(|old| Ok((old, Reply::of(case, b, time_limit)?)))
    {
        Ok(replies) => replies,
        Err(obstacle) => return *obstacle,
    };
    // Two builds of one release need other names to tell which broke down.
    let is_one_release = a.setting.release == b.setting.release;
    let told = |column, place: &str| {
        if is_one_release {
            format!("the {place} {}", name(column))
        } else {
            name(column)
        }
    };
    let (first, second) = (told(a, "first"), told(b, "second"));
    match (old.breakdown(), new.breakdown()) {
        (None, None) => {
            let [before, after] = comparable(case, [(a, &old.observation), (b, &new.observation)]);
            verdict.compare(Outcome::Differ, (&name(a), &before), (&name(b), &after));
        }
        (Some(how), None) => verdict.add(
            Outcome::Differ,
            format!("{first} {how}, and {second} does not"),
            "",
        ),
        (None, Some(how)) => verdict.add(
            Outcome::Differ,
            format!("{second} {how}, and {first} does not"),
            "",
        ),
        (Some(_), Some(_)) if old.is_fault() && new.is_fault() => {
            verdict.add(Outcome::Agree, "both crash", "")
        }
        (Some(one), Some(other)) => verdict.add(
            Outcome::Error,
            format!("{first} {one}, and {second} {other}"),
            "",
        ),
    }
    verdict.quote(name(a), &old.stderr);
    verdict.quote(name(b), &new.stderr);
    verdict.unspecified = old.unspecified.max(new.unspecified);
    verdict.baseline = Some((a.setting.release.clone(), old.observation));
    verdict.answer = Some(new.observation.into());
    verdict
}

/// What two releases can be compared in: what both were asked, what both can tell, and what both specify.
pub(super) fn comparable(case: &Case, sides: [(&Column, &Observation); 2]) -> [Observation; 2] {
    let settings = sides.map(|(column, _)| &column.setting);
    let is_asked_of_both = |section| match section {
        Section::Step(number) => case.steps.get(number.wrapping_sub(1)).is_none_or(|step| {
            settings
                .iter()
                .all(|it| step.scope.contains(it.target.platform, &it.release))
        }),
        _ => true,
    };
    let mut observations = sides.map(|(_, observation)| observation.clone());
    let mut unlisted = BTreeSet::new();
    if settings.iter().any(|setting| !setting.lists_targets()) {
        let guessed = guessed_targets(case);
        let targets = observations
            .iter()
            .flat_map(|it| it.0.keys())
            .filter_map(|key| key.name.strip_suffix(" (TYPE)"));
        unlisted.extend(
            targets
                .filter(|target| !guessed.contains(*target))
                .map(str::to_owned),
        );
    }
    let is_unlisted = |name: &str| {
        let (target, aspect) = name.rsplit_once(" (").unwrap_or_default();
        unlisted.contains(target) && aspect.starts_with(char::is_uppercase)
    };
    let is_same_project = case.project.as_ref().is_some_and(|project| {
        lock::is_alike(
            project,
            [0, 1].map(|side| (&settings[side].release, &observations[side])),
        )
    });
    for observation in &mut observations {
        observation.0.retain(|key, _| match key.section {
            Section::Project => !is_same_project,
            section => is_asked_of_both(section) && !is_unlisted(&key.name),
        });
    }
    let settled = settled_by_one(&observations);
    let mut specified = Observation::specified_in_both(observations.clone());
    for (side, whole) in specified.iter_mut().zip(observations) {
        side.0
            .extend(whole.0.into_iter().filter(|(key, _)| settled.contains(key)));
    }
    specified
}

/// The config files that one release chooses and the other leaves to the file system. Whichever the file system
/// would list first, that rule is a change.
fn settled_by_one([a, b]: &[Observation; 2]) -> Vec<Key> {
    let is_open = |value: &Value| value.items() == [UNSPECIFIED];
    let configs = a.0.iter().filter(|(key, _)| key.name.ends_with("_CONFIG"));
    configs
        .filter(|(key, value)| {
            b.0.get(*key)
                .is_some_and(|other| is_open(value) != is_open(other))
        })
        .map(|(key, _)| key.clone())
        .collect()
}
