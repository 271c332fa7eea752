//! `cmconform package`.

use super::options::{Effort, Outputs};
use super::project::{Watch, describe_run};
use super::show::{self, BAD, BOLD, FAINT, GOOD, NOTABLE};
use crate::consumer::{Check, Fault, Finding, Inspection, Package, Severity};
use crate::error::Result;
use crate::judge::Verdict;
use crate::observation::escape;
use crate::platform::{Route, slashed};
use crate::releases::{self, Spec, System, Version};
use crate::report::{self, Judgement, Outcome, Report};
use crate::yaml::Word;
use indexmap::IndexMap;
use rayon::prelude::*;
use std::path::PathBuf;

/// Meet an installed package as its consumers do; exit 1 if any of them would fail
#[derive(Debug, clap::Args)]
#[command(after_help = "\
Examples:
  cmconform package ~/install Foo --cmake 3.16 --cmake latest --relocatable
  cmconform package /usr Qt6 --component Widgets
  cmconform package stage Foo -- -DCMAKE_PREFIX_PATH=/opt/dependencies

The package's CMake files are run, and its targets are linked into programs that are never started.")]
pub(super) struct Args {
    /// Where it is installed
    prefix: PathBuf,
    /// As in find_package
    name: String,
    /// A cmake binary, a version, a range, `latest` or `all`; may be repeated [default: the installed cmake, else the
    /// latest]
    #[arg(long = "cmake", value_name = "SPEC")]
    specs: Vec<Spec>,
    /// Also try it from a copy of the prefix, which must not point back
    #[arg(long)]
    relocatable: bool,
    /// A component that must load, besides those that its files tell of; may be repeated
    #[arg(long = "component", value_name = "NAME", value_delimiter = ',')]
    components: Vec<String>,
    /// What CMake is given to configure each consumer
    #[arg(last = true, value_name = "CMAKE-ARGUMENTS")]
    arguments: Vec<String>,
    #[command(flatten)]
    effort: Effort,
    #[command(flatten)]
    outputs: Outputs,
}

pub(super) fn run(args: &Args) -> Result<u8> {
    args.effort.start_workers();
    let mut package = Package::open(&args.prefix, &args.name)?;
    (package.components, package.arguments) = (args.components.clone(), args.arguments.clone());
    package.is_relocatable = args.relocatable;
    let cmakes = releases::resolve(&args.specs, System::host())?;
    show::print(&format!(
        "Consuming {} from {}\n\n",
        args.name,
        escape(&slashed(&args.prefix))
    ));
    let watch = Watch::new(args.effort.timeout.limit());
    let inspect = |cmake| watch.during(cmake, |limits| package.inspect(cmake, limits));
    let inspections = cmakes
        .par_iter()
        .with_max_len(1)
        .map(inspect)
        .collect::<Result<Vec<_>>>()?;
    let checks = Vec::from_iter(
        Check::ALL
            .iter()
            .copied()
            .filter(|it| args.relocatable || *it != Check::Moved),
    );
    let releases = Vec::from_iter(inspections.iter().map(|it| it.release.clone()));
    let report = Report {
        runs: vec![describe_run(
            report::Kind::Package,
            format!("{} in {}", args.name, slashed(&args.prefix)),
            releases,
        )],
        cases: checks
            .iter()
            .map(|check| args.case(*check, &inspections))
            .collect(),
        ..Report::default()
    };
    show::print(
        &[
            table(&checks, &inspections),
            notes(&checks, &inspections),
            recap(&inspections),
        ]
        .join("\n"),
    );
    args.outputs.write(&report)?;
    Ok(report.exit_code())
}

impl Args {
    fn case(&self, check: Check, inspections: &[Inspection]) -> report::Case {
        let findings = || {
            inspections
                .iter()
                .filter_map(|inspection| inspection.findings.get(&check))
        };
        let place = findings()
            .flat_map(|finding| &finding.faults)
            .find_map(|fault| fault.place.as_ref());
        let config = inspections
            .iter()
            .find_map(|inspection| inspection.config.clone());
        let mut case = report::Case {
            id: format!("{}/{check}", self.name),
            title: check.claim().to_owned(),
            file: place
                .map(|place| place.file.clone())
                .or(config)
                .unwrap_or_else(|| slashed(&self.prefix)),
            ..Default::default()
        };
        for inspection in inspections {
            let (finding, mut verdict) =
                (inspection.findings.get(&check), Verdict::new(Route::Native));
            if finding.is_none() {
                verdict.skip("it is not found");
            }
            for fault in finding.iter().flat_map(|finding| &finding.faults) {
                match fault.severity {
                    Severity::Failure => verdict.add(
                        Outcome::Unexpected,
                        escape(&fault.cause.why),
                        &detail(fault),
                    ),
                    Severity::Warning => verdict.add(
                        Outcome::Agree,
                        format!("warning: {}", escape(&fault.cause.why)),
                        &detail(fault),
                    ),
                }
            }
            let answer = finding.map(|it| {
                case.answer(if it.remark.is_empty() {
                    cell(it)
                } else {
                    &it.remark
                })
            });
            case.results.push(Judgement {
                answer,
                line: place.map(|place| place.line),
                ..verdict.here(&inspection.release)
            });
        }
        case
    }
}

fn cell(finding: &Finding) -> &str {
    if finding.severity() == Some(Severity::Failure) {
        "FAILS"
    } else {
        &finding.summary
    }
}

fn detail(fault: &Fault) -> String {
    let place = fault.place.iter().map(|place| format!("where: {place}\n"));
    let evidence = fault.evidence.lines().map(|line| format!("| {line}\n"));
    let cure = (!fault.cause.cure.is_empty()).then(|| format!("cure: {}\n", fault.cause.cure));
    place.chain(evidence).chain(cure).collect()
}

fn table(checks: &[Check], inspections: &[Inspection]) -> String {
    let heading = std::iter::once("CMake").chain(checks.iter().map(|check| check.word()));
    let mut rows = vec![Vec::from_iter(heading.map(|word| (BOLD, word.to_owned())))];
    for inspection in inspections {
        let styled = |check| match inspection
            .findings
            .get(check)
            .map(|it| (it.severity(), escape(cell(it))))
        {
            None => (FAINT, "-".to_owned()),
            Some((None, text)) => (GOOD, text),
            Some((Some(Severity::Warning), text)) => (NOTABLE, text + " (!)"),
            Some((Some(Severity::Failure), text)) => (BAD.bold(), text),
        };
        rows.push(
            std::iter::once((BOLD, inspection.release.to_string()))
                .chain(checks.iter().map(styled))
                .collect(),
        );
    }
    let width = |column: usize| {
        rows.iter()
            .map(|row| row[column].1.chars().count() + 2)
            .max()
            .unwrap_or(0)
    };
    let line = |row: &Vec<(anstyle::Style, String)>| {
        let cell = |(column, (style, text)): (usize, &(anstyle::Style, String))| {
            let width = if column == checks.len() {
                0
            } else {
                width(column)
            };
            format!("{style}{text:<width$}{style:#}")
        };
        row.iter().enumerate().map(cell).collect::<String>() + "\n"
    };
    rows.iter().map(line).collect()
}

/// Each remark and each fault once, with the releases that it holds for.
fn notes(checks: &[Check], inspections: &[Inspection]) -> String {
    let mut remarks: IndexMap<(Check, &str), Vec<&Version>> = IndexMap::new();
    let mut faults: IndexMap<(Check, &str), (&Fault, Vec<&Version>)> = IndexMap::new();
    for (&check, inspection) in checks
        .iter()
        .flat_map(|check| inspections.iter().map(move |it| (check, it)))
    {
        let Some(finding) = inspection.findings.get(&check) else {
            continue;
        };
        if !finding.remark.is_empty() {
            remarks
                .entry((check, &finding.remark))
                .or_default()
                .push(&inspection.release);
        }
        for fault in &finding.faults {
            let entry = faults.entry((check, &fault.cause.why));
            let (shown, releases) = entry.or_insert((fault, Vec::new()));
            releases.push(&inspection.release);
            // A later release may tell where the fault is.
            if shown.place.is_none() {
                *shown = fault;
            }
        }
    }
    let scope = |check: Check, releases: &[&Version]| {
        let is_chosen = |it: &Inspection| releases.contains(&&it.release);
        let runs = inspections
            .chunk_by(|a, b| is_chosen(a) == is_chosen(b))
            .filter(|run| is_chosen(&run[0]));
        let range = |run: &[Inspection]| match run {
            [first, .., last] => format!("{} to {}", first.release, last.release),
            _ => run[0].release.to_string(),
        };
        match releases.len() == inspections.len() {
            true => check.to_string(),
            false => format!("{check} on {}", Vec::from_iter(runs.map(range)).join(", ")),
        }
    };
    let remarks = remarks.iter().map(|((check, text), on)| {
        format!("{FAINT}{}: {}{FAINT:#}\n", scope(*check, on), escape(text))
    });
    let faults = faults.iter().map(|((check, why), (fault, on))| {
        let (style, word) = match fault.severity {
            Severity::Failure => (BAD.bold(), "fails"),
            Severity::Warning => (NOTABLE, "warning"),
        };
        let detail = Vec::from_iter(detail(fault).lines().map(escape)).join("\n");
        show::line(
            style,
            word,
            format!("{}: {}", scope(*check, on), escape(why)),
        ) + &show::diff(&detail)
    });
    remarks.chain(faults).collect()
}

fn recap(inspections: &[Inspection]) -> String {
    let fails = |it: &&Inspection| {
        it.findings
            .values()
            .any(|finding| finding.severity() == Some(Severity::Failure))
    };
    let all = if inspections.len() == 1 {
        "1 release".to_owned()
    } else {
        format!("{} releases", inspections.len())
    };
    let (style, text) = match inspections.iter().filter(fails).count() {
        0 => (GOOD.bold(), format!("no consumer fails, on {all}")),
        count => (BAD.bold(), format!("a consumer fails on {count} of {all}")),
    };
    format!("{style}{text}{style:#}\n")
}
