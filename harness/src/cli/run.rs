//! `cmconform run`.

use super::options::{Effort, Outputs, Releases};
use super::show::{self, Presenter};
use super::{keep, progress};
use crate::corpus::{
    CaseFile, KnownDifferences, Selection, Shard, bundled_directory, default_directory,
};
use crate::error::{Error, Result};
use crate::judge::{Candidate, Column, Judge, problem};
use crate::ledger;
use crate::platform::Platform;
use crate::report::{self, Judgement, Outcome, Problem, Report};
use crate::subject::Participant;
use std::path::PathBuf;

/// Judge cases: the engine against real CMake, and CMake against the goldens (the default)
#[derive(Clone, Debug, Default, clap::Args)]
#[group(id = "run")]
#[command(after_help = "\
Examples:
  cmconform run my-case.yaml --show              see what CMake answers
  cmconform run --cmake 3.23 --cmake latest      two releases
  cmconform run --golden-only --platform windows no CMake and no Wine
  cmconform run --no-engine --cmake ./bin/cmake  verify a build of CMake
  cmconform run --subject ~/cmake/bin/cmake      score a patched CMake
  cmconform run --shard 2/4 --json 2.json        a quarter of the cases, for `merge`")]
pub(crate) struct Args {
    /// Case files, or directories of them [default: cases, else the corpus that a wheel or archive installed]
    #[arg(value_name = "PATH")]
    pub paths: Vec<PathBuf>,
    #[command(flatten)]
    pub releases: Releases,
    /// Judge against the stored goldens, without running CMake
    #[arg(long)]
    pub golden_only: bool,
    /// Judge CMake alone, against the goldens and each case's `expect`
    #[arg(long, conflicts_with_all = ["golden_only", "subject", "known"])]
    no_engine: bool,
    /// A command that takes cmake's arguments, to judge in the engine's place
    #[arg(long, value_name = "COMMAND")]
    pub subject: Option<String>,
    /// The list of known differences [default: the corpus's known-differences.yaml, for the engine]
    #[arg(long, value_name = "FILE")]
    pub known: Option<PathBuf>,
    /// Judge only the Kth of N parts of the cases
    #[arg(long, value_name = "K/N")]
    shard: Option<Shard>,
    /// Leave each case's fixture and project here, with a script that runs plain cmake on them
    #[arg(long, value_name = "DIR")]
    keep: Option<PathBuf>,
    /// Print CMake's answers too
    #[arg(long)]
    show: bool,
    /// Print only what fails
    #[arg(short, long)]
    quiet: bool,
    /// Do not look for the causes and cures of a project's changes
    #[arg(long)]
    quick: bool,
    #[command(flatten)]
    effort: Effort,
    #[command(flatten)]
    outputs: Outputs,
}

pub(super) fn run(args: &Args) -> Result<u8> {
    args.effort.start_workers();
    let mut selection = select(&args.paths)?;
    let judge = args.judge(&selection)?;
    let mut report = Report {
        runs: runs(args, &judge.columns, &selection),
        problems: corpus_problems(&selection),
        ..Report::default()
    };
    if judge.is_detailed {
        report.rules = rules(&selection);
    }
    selection
        .files
        .retain(|file| args.shard.is_none_or(|shard| shard.contains(file)));
    show::print(&heading(&judge.columns, args));
    show::print(
        &report
            .problems
            .iter()
            .map(show::problem)
            .collect::<String>(),
    );
    let advice =
        |case: &report::Case, result: &Judgement| args.advice(&judge.columns, case, result);
    let presenter = Presenter {
        is_quiet: args.quiet,
        shows_answers: args.show,
        advice: Some(&advice),
    };
    let work = |file: &CaseFile| {
        let mut judged = judge.file(file);
        let kept = args
            .keep
            .iter()
            .map(|directory| keep::keep(file, &judge.columns, directory));
        judged.problems.extend(
            kept.filter_map(Result::err)
                .map(|error| problem(Outcome::Error, &error)),
        );
        judged
    };
    progress::judge_each(&selection.files, &presenter, args.quick, &mut report, work)?;
    args.keep.iter().for_each(|directory| {
        show::print(&format!(
            "\nKept in {}: run reproduce.sh in a case's folder.\n",
            directory.display()
        ))
    });
    // A project's result names the faults that concern it.
    let is_of_steps = |file: &CaseFile| {
        file.load()
            .is_ok_and(|it| it.rows.iter().any(|case| !case.steps.is_empty()))
    };
    if !args.quiet && selection.files.iter().any(is_of_steps) {
        show::print(&ledger::note(
            report.runs.iter().flat_map(|run| &run.releases),
        ));
    }
    conclude(report, &args.outputs)
}

/// With no path and no `cases` directory around, the corpus that came with the program is meant.
pub(super) fn select(paths: &[PathBuf]) -> Result<Selection> {
    match bundled_directory().filter(|_| paths.is_empty() && default_directory().is_err()) {
        Some(cases) => {
            show::print(&format!(
                "There is no `cases` directory here, so these are cmconform's own: {}\n",
                cases.display()
            ));
            Selection::of(&[cases])
        }
        None => Selection::of(paths),
    }
}

/// Prints the recap, writes the reports and gives the exit code.
pub(super) fn conclude(mut report: Report, outputs: &Outputs) -> Result<u8> {
    let is_whole = report.runs.iter().all(|run| run.shard.is_none());
    if is_whole
        && report.problems.is_empty()
        && report
            .results()
            .all(|(_, result)| result.outcome == Outcome::Skip)
    {
        let nothing = problem(
            Outcome::Error,
            &Error::new("every case was skipped, so nothing was judged"),
        );
        show::print(&show::problem(&nothing));
        report.problems.push(nothing);
    }
    show::print(&show::recap(&report));
    outputs.write(&report)?;
    Ok(report.exit_code())
}

impl Args {
    pub fn judge(&self, selection: &Selection) -> Result<Judge> {
        let candidate = match &self.subject {
            Some(command) => Candidate::Other(Participant::command(command)?),
            None if self.no_engine => Candidate::Nobody,
            None => Candidate::Engine,
        };
        // A corpus's own list is about the engine.
        let own_lists = selection
            .corpora()
            .into_iter()
            .map(|corpus| corpus.known_differences())
            .filter(|list| matches!(candidate, Candidate::Engine) && list.exists());
        let lists: Vec<_> = self
            .known
            .clone()
            .map_or_else(|| own_lists.collect(), |list| vec![list]);
        Ok(Judge {
            known: lists
                .iter()
                .map(|list| KnownDifferences::load(list))
                .collect::<Result<_>>()?,
            columns: self.releases.columns(self.golden_only)?,
            candidate,
            time_limit: self.effort.timeout.limit(),
            is_detailed: self.show || self.outputs.holds_answers(),
        })
    }

    /// The commands that repeat a failure and, where that could be the cure, bless it.
    pub fn advice(
        &self,
        columns: &[Column],
        case: &report::Case,
        result: &Judgement,
    ) -> Vec<(&'static str, String)> {
        let (spec, platform) = (spec_of(columns, result), result.platform.to_string());
        let mut common = vec![case.file.as_str(), "--cmake", &spec];
        if result.platform != Platform::host() {
            common.extend(["--platform", &platform]);
        }
        let mut repeat = [&["run"], &common[..]].concat();
        repeat.extend(self.golden_only.then_some("--golden-only"));
        repeat.extend(self.no_engine.then_some("--no-engine"));
        repeat.extend(
            self.subject
                .iter()
                .flat_map(|command| ["--subject", command]),
        );
        let mut advice = vec![("repeat", show::command(repeat))];
        if result.is_blessable {
            advice.push(("bless", show::command([&["bless"], &common[..]].concat())));
        }
        advice
    }
}

/// The shortest `--cmake` that names the same binary again.
pub(super) fn spec_of(columns: &[Column], result: &Judgement) -> String {
    let is_its = |column: &&Column| {
        column.setting.release == result.release
            && column.setting.target.platform == result.platform
    };
    let program = columns
        .iter()
        .find(is_its)
        .and_then(|column| column.cmake.as_ref())
        .map(|cmake| &cmake.program);
    let is_fetched = |program: &&PathBuf| {
        crate::releases::cache_dir().is_ok_and(|cache| program.starts_with(cache))
    };
    program.filter(|program| !is_fetched(program)).map_or_else(
        || result.release.to_string(),
        |program| program.display().to_string(),
    )
}

fn by_platform(columns: &[Column]) -> impl Iterator<Item = (&Column, &[Column])> {
    columns
        .chunk_by(|a, b| a.setting.target == b.setting.target)
        .filter_map(|group| Some((group.first()?, group)))
}

fn heading(columns: &[Column], args: &Args) -> String {
    let describe = |(first, group): (&Column, &[Column])| {
        let oracle = if first.cmake.is_some() {
            "CMake"
        } else {
            "the goldens of CMake"
        };
        let releases = match group {
            [_, .., last] => format!(
                "{} to {} ({} releases)",
                first.setting.release,
                last.setting.release,
                group.len()
            ),
            _ => first.setting.release.to_string(),
        };
        let (subject, target) = (
            args.subject.as_deref().unwrap_or("the engine"),
            first.setting.target,
        );
        match args.no_engine {
            true => format!("Judging CMake {releases} against its goldens on {target}\n"),
            false => format!("Judging {subject} against {oracle} {releases} on {target}\n"),
        }
    };
    by_platform(columns).map(describe).collect()
}

fn runs(args: &Args, columns: &[Column], selection: &Selection) -> Vec<report::Run> {
    let subject =
        args.subject
            .as_deref()
            .unwrap_or(if args.no_engine { "cmake" } else { "cmfind" });
    by_platform(columns)
        .map(|(first, group)| report::Run {
            shard: args.shard,
            ..describe_run(subject, first, group, selection)
        })
        .collect()
}

pub(super) fn describe_run(
    subject: &str,
    first: &Column,
    columns: &[Column],
    selection: &Selection,
) -> report::Run {
    report::Run {
        subject: subject.to_owned(),
        host: Platform::host(),
        platform: first.setting.target.platform,
        releases: columns
            .iter()
            .map(|column| column.setting.release.clone())
            .collect(),
        oracle: first.oracle(),
        selection: report::Run::selection_of(selection.files.iter().map(|file| file.id.as_str())),
        shard: None,
        kind: report::Kind::Cases,
    }
}

/// Goldens and known differences whose cases are gone.
pub(crate) fn corpus_problems(selection: &Selection) -> Vec<Problem> {
    let orphan = |path: &PathBuf| {
        problem(
            Outcome::OrphanedGolden,
            &Error::new("this golden has no case")
                .in_file(path)
                .fix("delete it, or move it to follow its case"),
        )
    };
    let mut problems: Vec<_> = selection.orphans.iter().map(orphan).collect();
    for corpus in selection
        .corpora()
        .into_iter()
        .filter(|corpus| corpus.known_differences().exists())
    {
        let errors = KnownDifferences::load(&corpus.known_differences()).map_or_else(
            |error| vec![error],
            |list| list.dangling(&corpus.cases).collect(),
        );
        problems.extend(errors.iter().map(|error| problem(Outcome::Error, error)));
    }
    problems
}

/// A rule list that cannot be read is for `check` to report; it has no bearing on a verdict.
fn rules(selection: &Selection) -> Vec<report::Rule> {
    let lists = selection
        .corpora()
        .into_iter()
        .filter_map(|corpus| corpus.rules().ok().flatten());
    lists
        .flat_map(|rules| rules.0)
        .map(|(id, rule)| report::Rule {
            id,
            says: rule.says,
        })
        .collect()
}
