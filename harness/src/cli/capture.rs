//! `cmconform capture`.

use super::options::Timeout;
use super::project;
use super::show;
use crate::capture::{Captured, Oracle, Request, capture, case_of_lookup};
use crate::case::{Case, ProjectSpec};
use crate::comparison::{Comparison, Filter};
use crate::error::{Error, IoContext, Result};
use crate::fuzz::write_new;
use crate::judge::Column;
use crate::platform::Platform;
use crate::process::watched;
use crate::project::{Project, Recording, Scratch};
use crate::releases::Spec;
use rayon::prelude::*;
use std::path::PathBuf;
use std::time::Duration;

/// Turn a lookup on this machine into a small self-contained case, checked with real CMake
#[derive(Debug, clap::Args)]
#[command(after_help = "\
Examples:
  cmconform capture find_package ZLIB --out zlib.yaml
  cmconform capture find_library SSL ssl -DCMAKE_PREFIX_PATH=/opt/ssl --toolchain arm.cmake
  cmconform capture 'find_package(fmt 9 CONFIG)' --build build
  cmconform capture Foo --project . --cmake 3.28 --cmake latest

The lookup is made by real CMake in your environment, which runs the package files that it finds.")]
pub(super) struct Args {
    /// find_package, find_library, find_file, find_path or find_program, and its arguments; or the whole call as
    /// one word. With --project, the package or variable [default: the first lookup that changes]
    #[arg(value_name = "COMMAND ARGUMENTS", required_unless_present_any = ["project", "arguments"])]
    call: Vec<String>,
    /// Set a cache entry
    #[arg(
        short = 'D',
        value_name = "VAR[:TYPE]=VALUE",
        conflicts_with = "project"
    )]
    definitions: Vec<String>,
    /// The toolchain file
    #[arg(long, value_name = "FILE", conflicts_with = "project")]
    toolchain: Option<PathBuf>,
    /// Start from the cache and languages of this build directory, which is only read
    #[arg(short = 'B', long, value_name = "DIR", conflicts_with = "project")]
    build: Option<PathBuf>,
    /// The languages to enable, or NONE [default: C and CXX, if they have a compiler]
    #[arg(
        long = "languages",
        alias = "language",
        value_name = "LIST",
        value_delimiter = ',',
        conflicts_with = "project"
    )]
    languages: Vec<String>,
    /// The project's cmake_minimum_required [default: the release that is run]
    #[arg(long, value_name = "VERSION", conflicts_with = "project")]
    minimum: Option<String>,
    /// Another variable whose value must be kept; may be repeated
    #[arg(long, value_name = "VAR")]
    observe: Vec<String>,
    /// A file that you expected it to find, to be kept even if the search never sees it; may be repeated
    #[arg(long, value_name = "FILE")]
    include: Vec<PathBuf>,
    /// A cmake binary, a version or `latest`; give two to keep their difference [default: the installed cmake, else
    /// the latest]
    #[arg(long = "cmake", value_name = "SPEC")]
    specs: Vec<Spec>,
    /// How long the case may shrink
    #[arg(long, value_name = "SECONDS", default_value_t = 60)]
    shrink_for: u32,
    /// The case file to create [default: print it]
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
    #[command(flatten)]
    timeout: Timeout,
    #[command(flatten)]
    real: project::Args,
}

pub(super) fn run(args: &Args) -> Result<u8> {
    if Platform::host() == Platform::Windows {
        return Err(Error::new(
            "`capture` cannot move drives and registry keys below $ROOT, \
             so it does not run on Windows",
        )
        .fix("`cmconform new` starts a case to fill in"));
    }
    let taken = |path: &PathBuf| {
        Error::new("the file exists already")
            .in_file(path)
            .fix("choose another --out")
    };
    if let Some(path) = args.out.as_ref().filter(|path| path.exists()) {
        return Err(taken(path));
    }
    let pinned = args
        .include
        .iter()
        .map(|path| path.canonicalize().cannot("include the file", path));
    let pinned = pinned.collect::<Result<Vec<_>>>()?;
    let (project, oracles) = (args.real.one()?, args.oracles()?);
    let (lookup, _kept_until_the_end) = args.lookup(project, &oracles)?;
    let Captured { case, is_rough } = capture(
        &lookup,
        &pinned,
        &oracles,
        Duration::from_secs(args.shrink_for.into()),
    )?;
    let releases = Vec::from_iter(
        oracles
            .iter()
            .map(|oracle| oracle.setting.release.to_string()),
    );
    let mut text = format!("# Captured with CMake {}.\n", releases.join(" and "));
    if is_rough {
        text += &format!(
            "# It was still shrinking after {} s; --shrink-for allows more.\n",
            args.shrink_for
        );
    }
    text += &case.to_yaml();
    let Some(path) = &args.out else {
        return super::print_data(text.as_bytes());
    };
    if let Some(directory) = path.parent() {
        std::fs::create_dir_all(directory).cannot("create the directory", directory)?;
    }
    if !write_new(path, &text)? {
        return Err(taken(path));
    }
    show::print(&show::line(
        show::GOOD,
        "captured",
        format!("{}: {}", path.display(), case.title),
    ));
    Ok(0)
}

impl Args {
    fn oracles(&self) -> Result<Vec<Oracle>> {
        if self.specs.len() > 2 || self.specs.iter().any(Spec::is_plural) {
            return Err(
                Error::new("`capture` takes one CMake, or two whose difference it keeps")
                    .fix("`cmconform bisect CASE` then goes through all releases"),
            );
        }
        let oracle = |column: Column| {
            Some(Oracle {
                cmake: column.cmake?,
                setting: column.setting,
                time_limit: self.timeout.limit(),
            })
        };
        Ok(Column::live(&self.specs, Platform::host())?
            .into_iter()
            .filter_map(oracle)
            .collect())
    }

    /// The lookup as a case on this machine's own files, some of which may lie in the scratch directories.
    fn lookup(
        &self,
        project: Option<ProjectSpec>,
        oracles: &[Oracle],
    ) -> Result<(Case, Vec<Scratch>)> {
        let Some(mut project) = project.as_ref().map(Project::of) else {
            self.real.paths_after(&[])?;
            let request = Request {
                call: [&self.call[..], &self.real.arguments].concat(),
                definitions: &self.definitions,
                toolchain: self.toolchain.as_deref(),
                build: self.build.as_deref(),
                languages: &self.languages,
                minimum: self.minimum.as_deref(),
                observe: &self.observe,
            };
            return Ok((request.to_case()?, Vec::new()));
        };
        let surveys = |project: &Project| -> Result<(Vec<_>, Vec<_>)> {
            let survey = |oracle: &Oracle| {
                let scratch = Scratch::new()?;
                let (label, time_limit) = (
                    format!("CMake {}", oracle.cmake.version),
                    oracle.time_limit.of_project(),
                );
                Ok((
                    watched(&label, time_limit, |limits| {
                        project.survey(&oracle.cmake, &scratch, limits)
                    })?,
                    scratch,
                ))
            };
            oracles.par_iter().map(survey).collect()
        };
        let name = match (&self.call[..], oracles.len()) {
            ([name], _) => name.clone(),
            ([], 2) => first_change(&surveys(&project)?.0)?,
            _ => {
                return Err(Error::new(
                    "with --project, name one package or variable that it looks for",
                )
                .fix("or give two releases with --cmake, to take the first lookup that changes"));
            }
        };
        project.variation.focus = Some(name);
        let (surveys, scratches) = surveys(&project)?;
        Ok((
            case_of_lookup(&project, &surveys, &scratches, &self.observe)?,
            scratches,
        ))
    }
}

fn first_change(surveys: &[Recording]) -> Result<String> {
    let name = |pair: &[Recording]| {
        let sides = [&pair[0], &pair[1]];
        let comparison = Comparison::of(sides, &Filter::default());
        comparison
            .changed()
            .find_map(|(_, change)| Some(change.dependency(sides)?.name.clone()))
    };
    let nothing = || {
        Error::new("no lookup of the project changes between these releases")
            .fix("name the one to capture")
    };
    surveys.windows(2).find_map(name).ok_or_else(nothing)
}
