//! `cmconform lock`: `bless` and `run --no-engine` for the case `cmconform.yaml`.

use super::options::{Effort, Outputs};
use super::show::{self, GOOD, NOTABLE, Presenter};
use super::{progress, project, run};
use crate::case::{Case, PRESET_ROW, ProjectSpec};
use crate::corpus::{CaseFile, LOCK_CASE};
use crate::error::{Error, IoContext, Result};
use crate::fuzz::write_new;
use crate::judge::bless::{Blessing, Extent};
use crate::judge::{Candidate, Column, Judge};
use crate::platform::{Platform, slashed};
use crate::releases::Spec;
use crate::report::{self, Judgement, Kind, Report};
use std::path::Path;

const HINTS: &str = "\
# How the project is configured for cmconform.lock. After an edit, run `cmconform lock` again.
#   ignore: [Doxygen, \"Python3_*\"]   leaves out changes that you have reviewed
#   roots: [CONDA_PREFIX]            spells paths by these environment variables
#   pin: versions                    holds only what is found, and its version
";

/// Write down what your project finds in cmconform.lock, or check that it still does
#[derive(Debug, clap::Args)]
#[command(after_help = "\
Examples:
  cmconform lock -- -DWITH_SSL=ON    write cmconform.yaml, unless it exists, and cmconform.lock; commit both
  cmconform lock --preset release    add or update one preset, and leave the rest alone
  cmconform lock --check             exit 1 if the build finds anything else

The project is the one in the working directory, unless --project names another.")]
pub(super) struct Args {
    /// Compare with the lock, and write nothing. Without --preset, every locked preset is checked
    #[arg(long)]
    check: bool,
    /// A cmake binary, a version or `latest`; may be repeated [default: the installed cmake, else the latest]
    #[arg(long = "cmake", value_name = "SPEC")]
    specs: Vec<Spec>,
    /// Do not look for causes and cures
    #[arg(long, requires = "check")]
    quick: bool,
    #[command(flatten)]
    effort: Effort,
    #[command(flatten)]
    real: project::Args,
    #[command(flatten)]
    outputs: Outputs,
}

pub(super) fn run(args: &Args) -> Result<u8> {
    args.effort.start_workers();
    let spec = args.real.one_or_here()?;
    let mut file = CaseFile::at(&Path::new(&spec.written).join(LOCK_CASE));
    if args.check && !file.golden_path().is_file() {
        let error = Error::new("there is no lock to check").in_file(&file.golden_path());
        return Err(
            error.fix("write it with `cmconform lock`, and commit it together with cmconform.yaml")
        );
    }
    if args.check
        && let Err(damage) = file.golden()
    {
        return Err(damage
            .fix("restore it from version control; after a merge conflict, run `cmconform lock`"));
    }
    let columns = Column::live(&args.specs, Platform::host())?;
    let is_new = !args.check
        && write_new(
            &file.path,
            &(HINTS.to_owned() + &first_case(&spec).to_yaml()),
        )?;
    file.rows = Some(args.rows(&file, &spec, is_new)?);
    let run = report::Run {
        selection: report::Run::selection_of([file.id.as_str()]),
        ..project::describe_run(
            Kind::Projects,
            "cmake".to_owned(),
            columns
                .iter()
                .map(|it| it.setting.release.clone())
                .collect(),
        )
    };
    let mut report = Report {
        runs: vec![run],
        ..Report::default()
    };
    if args.check {
        args.check(&file, columns, &mut report)?;
        return run::conclude(report, &args.outputs);
    }
    let blessed = Blessing::new(
        columns,
        Extent::Named,
        args.effort.timeout.limit(),
        args.outputs.holds_answers(),
    )
    .file(&file);
    let presenter = Presenter {
        is_quiet: true,
        ..Presenter::default()
    };
    show::print(&super::bless::losses(&blessed));
    show::print(&presenter.collect(blessed.judged, &mut report));
    // Arguments that do not work must not stay behind to spoil the next attempt.
    if is_new && blessed.effect.is_none() && report.exit_code() != 0 {
        std::fs::remove_file(&file.path).cannot("remove", &file.path)?;
    }
    let wrote = |path: &Path| show::line(GOOD, "wrote", slashed(path));
    match (blessed.effect, report.exit_code()) {
        (Some(_), _) | (_, 0) if is_new => {
            show::print(&(wrote(&file.path) + &wrote(&file.golden_path())))
        }
        (Some(_), _) => show::print(&wrote(&file.golden_path())),
        (None, 0) => show::print(&show::line(GOOD, "unchanged", slashed(&file.golden_path()))),
        (None, _) => show::print(&show::line(NOTABLE, "refused", "nothing was locked")),
    }
    args.outputs.write(&report)?;
    Ok(report.exit_code())
}

/// The command line as a case, with no path of this checkout or this user.
fn first_case(spec: &ProjectSpec) -> Case {
    let mut places = crate::project::Places::portable(spec, 0);
    places = crate::project::Places::of(&spec.directory).joined(&places);
    let mut case = Case::of_project(ProjectSpec {
        written: ".".to_owned(),
        preset: spec.preset.clone(),
        ..ProjectSpec::default()
    });
    "What the build finds".clone_into(&mut case.title);
    let mut others = Vec::new();
    for argument in spec.arguments.iter().map(|it| places.hide(it)) {
        match argument
            .strip_prefix("-D")
            .and_then(|it| it.split_once('='))
        {
            Some((name, value)) => drop(case.setup.cache.insert(
                name.to_owned(),
                value.split(';').map(str::to_owned).collect(),
            )),
            None => others.push(argument),
        }
    }
    case.with_project(|project| project.arguments = others)
}

impl Args {
    /// The case's rows for the presets that are meant, with the arguments that only this run has.
    fn rows(&self, file: &CaseFile, spec: &ProjectSpec, is_new: bool) -> Result<Vec<Case>> {
        let declared = file.load()?.rows;
        if declared.iter().any(|case| case.project.is_none()) {
            return Err(Error::new("this case names no project")
                .in_file(&file.path)
                .fix("add `project: .`"));
        }
        let of_preset =
            |name: &str| Vec::from_iter(declared.iter().map(|case| case.with_preset(name)));
        let mut rows = spec.preset.as_deref().map_or(declared.clone(), of_preset);
        if let (None, true, Ok(Some(golden))) = (&spec.preset, self.check, file.golden()) {
            let presets = std::collections::BTreeSet::from_iter(golden.presets(Platform::host()));
            rows.retain(|case| {
                presets.is_empty()
                    || golden
                        .row(case)
                        .is_some_and(|row| row.covers(Platform::host()))
            });
            rows.extend(
                presets
                    .into_iter()
                    .flat_map(of_preset)
                    .filter(|case| case.row.contains(PRESET_ROW)),
            );
        }
        let given = first_case(spec);
        let is_held = |case: &Case| {
            let arguments = |case: &Case| {
                case.project
                    .as_ref()
                    .map(|it| it.arguments.clone())
                    .unwrap_or_default()
            };
            given
                .setup
                .cache
                .iter()
                .all(|(name, value)| case.setup.cache.get(name) == Some(value))
                && arguments(&given)
                    .iter()
                    .all(|it| arguments(case).contains(it))
        };
        if is_new || declared.iter().all(is_held) {
            return Ok(rows);
        }
        if !self.check {
            let message =
                "these arguments are not in the case, so `lock --check` has to be given them too";
            show::print(&show::warning(
                &Error::new(message)
                    .in_file(&file.path)
                    .fix("add them to its `cache` or `arguments`"),
            ));
        }
        Ok(rows
            .iter()
            .map(|case| case.with_project(|it| it.variation.arguments.clone_from(&spec.arguments)))
            .collect())
    }

    fn check(&self, file: &CaseFile, columns: Vec<Column>, report: &mut Report) -> Result<()> {
        let judge = Judge {
            columns,
            candidate: Candidate::Nobody,
            known: Vec::new(),
            time_limit: self.effort.timeout.limit(),
            is_detailed: self.outputs.holds_answers(),
        };
        let accept = |case: &report::Case, result: &Judgement| {
            let preset = case
                .id
                .rsplit_once(PRESET_ROW)
                .map(|(_, name)| name.trim_end_matches(']'));
            let (directory, spec) = (
                slashed(file.path.parent().unwrap_or(&file.path)),
                run::spec_of(&judge.columns, result),
            );
            let mut words = vec!["lock"];
            words.extend(
                (!directory.is_empty())
                    .then_some(["--project", &directory])
                    .into_iter()
                    .flatten(),
            );
            words.extend(
                (!self.specs.is_empty())
                    .then_some(["--cmake", &spec])
                    .into_iter()
                    .flatten(),
            );
            words.extend(preset.into_iter().flat_map(|name| ["--preset", name]));
            words.extend(
                self.real
                    .arguments
                    .first()
                    .map(|_| "--")
                    .into_iter()
                    .chain(self.real.arguments.iter().map(String::as_str)),
            );
            Vec::from_iter(
                result
                    .is_blessable
                    .then(|| ("to accept this", show::command(words))),
            )
        };
        let presenter = Presenter {
            advice: Some(&accept),
            ..Presenter::default()
        };
        progress::judge_each(
            std::slice::from_ref(file),
            &presenter,
            self.quick,
            report,
            |file| judge.file(file),
        )
    }
}
