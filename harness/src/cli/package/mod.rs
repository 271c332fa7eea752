//! `cmconform package`.

mod show;

use super::options::{Effort, Outputs};
use super::project::describe_run;
use super::show::{BAD, NOTABLE, line, print};
use crate::consumer::{self, Check, Inspection, Package, Prefix, Topic};
use crate::corpus::Shard;
use crate::error::{Error, Result, closest};
use crate::interrupt;
use crate::observation::escape;
use crate::platform::slashed;
use crate::process::watched;
use crate::releases::{self, Cmake, Spec, System};
use crate::report::merge::unjudged;
use crate::report::{self, Report};
use crate::yaml::Word;
use rayon::prelude::*;
pub(super) use show::summary;
use std::path::{Path, PathBuf};
use std::time::Duration;

/// Seconds that one configure or build of a consumer may take, unless the user says otherwise.
const TIME_LIMIT: u32 = 600;

/// Check an installed package by building consumers of it; exit 1 if any of them fails
#[derive(Debug, clap::Args)]
#[command(after_help = "\
Examples:
  cmconform package ~/install Foo --cmake 3.16 --cmake latest --relocatable
  cmconform package /usr Qt6 --component Widgets
  cmconform package stage Foo --keep witnesses -- -DCMAKE_PREFIX_PATH=/opt/dependencies
  cmconform package /usr --shard 1/4 --json 1.json

The package's CMake files are run, and its targets are linked into programs that are never started.
Each configure or build may take 600 seconds, unless --timeout says otherwise.")]
pub(super) struct Args {
    /// Where it is installed
    prefix: PathBuf,
    /// As in find_package [default: every package in the prefix]
    name: Option<String>,
    /// A cmake binary, a version, a range, `latest` or `all`; may be repeated [default: the installed cmake, else the
    /// latest]
    #[arg(long = "cmake", value_name = "SPEC")]
    specs: Vec<Spec>,
    /// Also try it from a copy of the prefix, which must not point back
    #[arg(long)]
    relocatable: bool,
    /// Compile every header, however many there are
    #[arg(long)]
    thorough: bool,
    /// A component that must load, besides those that its files list; may be repeated
    #[arg(
        long = "component",
        value_name = "NAME",
        value_delimiter = ',',
        requires = "name"
    )]
    components: Vec<String>,
    /// Check only this imported target; may be repeated
    #[arg(
        long = "target",
        value_name = "NAME",
        value_delimiter = ',',
        requires = "name"
    )]
    targets: Vec<String>,
    /// Turn off the check with this id; may be repeated
    #[arg(long = "allow", value_name = "ID", value_delimiter = ',', value_parser = check_id)]
    allowed: Vec<Check>,
    /// Leave the consumer that shows each failure in DIR/NAME/RELEASE/ID
    #[arg(long, value_name = "DIR")]
    keep: Option<PathBuf>,
    /// Check only part K of N of the packages, for `merge`
    #[arg(long, value_name = "K/N")]
    shard: Option<Shard>,
    /// What CMake is given to configure each consumer
    #[arg(last = true, value_name = "CMAKE-ARGUMENTS")]
    arguments: Vec<String>,
    #[command(flatten)]
    effort: Effort,
    #[command(flatten)]
    outputs: Outputs,
}

fn check_id(text: &str) -> Result<Check, String> {
    let ids = || Check::ALL.iter().map(|check| check.word());
    Check::from_word(text).ok_or_else(|| match closest(text, ids()) {
        Some(id) => format!("no check has this id; did you mean {id}?"),
        None => format!("the ids are {}", Vec::from_iter(ids()).join(", ")),
    })
}

pub(super) fn run(args: &Args) -> Result<u8> {
    args.effort.start_workers();
    let (prefix, shown) = (Prefix::open(&args.prefix)?, slashed(&args.prefix));
    let names = args.names(&prefix)?;
    let cmakes = releases::resolve(&args.specs, System::host())?;
    let what = args.name.as_deref().unwrap_or("every package");
    print(&format!(
        "Consuming {} from {}\n\n",
        escape(what),
        escape(&shown)
    ));
    let releases = Vec::from_iter(cmakes.iter().map(|cmake| cmake.version.clone()));
    let mut run = describe_run(
        report::Kind::Package,
        format!("{what} in {shown}"),
        releases,
    );
    if args.name.is_none() {
        run.selection = report::Run::selection_of(names.iter().map(String::as_str));
    }
    run.shard = args.shard;
    let topics = Vec::from_iter(
        Topic::ALL
            .iter()
            .copied()
            .filter(|it| args.relocatable || *it != Topic::Moved),
    );
    let mut time_limit = args.effort.timeout.limit();
    time_limit.seconds.get_or_insert(TIME_LIMIT);
    let check = |name: &String| {
        let inspections = args.inspect(&prefix, name, &cmakes, time_limit.of_project())?;
        print(&match args.name {
            Some(_) => show::package(&topics, &inspections),
            None => show::package_in_brief(&inspections),
        });
        Ok(consumer::cases(&inspections, &topics, &shown))
    };
    let chosen = names
        .iter()
        .filter(|name| args.shard.is_none_or(|shard| shard.holds(name)));
    let mut report = Report {
        runs: vec![run],
        ..Report::default()
    };
    let mut checked: Vec<(_, Result<_>)> = chosen
        .par_bridge()
        .map(|name| (name, check(name)))
        .collect();
    interrupt::check()?;
    checked.sort_by_key(|(name, _)| *name);
    for (name, cases) in checked {
        match cases {
            Ok(cases) => report.cases.extend(cases),
            Err(error) if args.name.is_some() => return Err(error),
            // One package of many must not cost the others their results.
            Err(error) => {
                let message = format!("{name} could not be checked: {error}");
                print(&line(BAD, "error", escape(&message)));
                report.problems.push(unjudged(message));
            }
        }
    }
    if args.name.is_none() {
        // The order in which `merge` leaves them.
        report.cases.sort_by(|a, b| a.id.cmp(&b.id));
        print(&format!("\n{}", summary(&report)));
    }
    if let Some(directory) = args.keep.as_ref().filter(|_| report.exit_code() != 0) {
        print(&format!(
            "The consumers that fail are in {}\n",
            escape(&slashed(directory))
        ));
    }
    args.outputs.write(&report)?;
    Ok(report.exit_code())
}

impl Args {
    fn names(&self, prefix: &Prefix) -> Result<Vec<String>> {
        if let Some(name) = &self.name {
            return Ok(vec![name.clone()]);
        }
        let (names, strays) = prefix.packages();
        for file in strays {
            let text = format!(
                "{} is not checked, since find_package would not look for it there",
                slashed(file)
            );
            print(&line(NOTABLE, "note", escape(&text)));
        }
        match names.is_empty() {
            true => Err(Error::new("the prefix holds no config file of a package")
                .in_file(&self.prefix)
                .fix("name the directory above lib and share, or name the package")),
            false => Ok(names),
        }
    }

    /// One package on each release.
    fn inspect(
        &self,
        prefix: &Prefix,
        name: &str,
        cmakes: &[Cmake],
        time_limit: Duration,
    ) -> Result<Vec<Inspection>> {
        let package = Package {
            prefix: prefix.clone(),
            name: name.to_owned(),
            is_discovered: self.name.is_none(),
            components: self.components.clone(),
            targets: self.targets.clone(),
            allowed: self.allowed.clone(),
            arguments: self.arguments.clone(),
            is_relocatable: self.relocatable,
            is_thorough: self.thorough,
        };
        let inspect = |cmake: &Cmake| {
            let inspection = watched(&format!("CMake {}", cmake.version), time_limit, |limits| {
                package.inspect(cmake, limits)
            })?;
            self.keep
                .iter()
                .try_for_each(|directory| keep(&package, &inspection, directory))?;
            Ok(inspection)
        };
        match self.name {
            Some(_) => cmakes.par_iter().with_max_len(1).map(inspect).collect(),
            None => cmakes.iter().map(inspect).collect(),
        }
    }
}

fn keep(package: &Package, inspection: &Inspection, directory: &Path) -> Result<()> {
    let Inspection { name, release, .. } = inspection;
    let failures = Vec::from_iter(
        inspection
            .defects
            .iter()
            .filter_map(|it| Some((it, it.witness.as_ref()?))),
    );
    for same_check in failures.chunk_by(|(a, _), (b, _)| a.check == b.check) {
        for ((defect, witness), number) in same_check.iter().zip(1..) {
            let ending = if number == 1 {
                String::new()
            } else {
                format!("-{number}")
            };
            let folder = directory.join(format!("{name}/{release}/{}{ending}", defect.check));
            witness.write(
                package,
                release,
                &format!("{name}: {}", defect.message),
                &folder,
            )?;
        }
    }
    Ok(())
}
