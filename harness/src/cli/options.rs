//! The options that several subcommands share.

use crate::error::Result;
use crate::judge::{Column, TimeLimit};
use crate::platform::{Platform, Route, Target};
use crate::releases::{self, Spec, System};
use crate::report::{self, Format, Report};
use std::num::NonZeroUsize;
use std::path::PathBuf;

/// Which CMakes to ask.
#[derive(Clone, Debug, Default, clap::Args)]
pub(crate) struct Releases {
    /// A cmake binary, a version (3.23, 3.23.3), patches (3.24.*, 3.22..3.24), `latest`, `all` series or `every`
    /// patch; may be repeated [default: the installed cmake, else the latest]
    #[arg(long = "cmake", value_name = "SPEC")]
    pub specs: Vec<Spec>,
    /// On Linux, macos is a Darwin target and windows runs under Wine; may be repeated [default: this machine's]
    #[arg(long = "platform", value_name = "PLATFORM", value_delimiter = ',')]
    pub platforms: Vec<Platform>,
}

impl Releases {
    pub fn platforms(&self) -> Vec<Platform> {
        let mut platforms = if self.platforms.is_empty() {
            vec![Platform::host()]
        } else {
            self.platforms.clone()
        };
        platforms.sort();
        platforms.dedup();
        platforms
    }

    pub fn columns(&self, golden_only: bool) -> Result<Vec<Column>> {
        let platforms = self.platforms();
        if !golden_only {
            let mut systems = platforms
                .iter()
                .map(system_for)
                .collect::<Result<Vec<_>>>()?;
            systems.dedup();
            releases::fetch_ahead(&self.specs, &systems)?;
        }
        let columns = if golden_only {
            Column::replayed
        } else {
            Column::live
        };
        Ok(platforms
            .into_iter()
            .map(|platform| columns(&self.specs, platform))
            .collect::<Result<Vec<_>>>()?
            .concat())
    }
}

pub(super) fn system_for(platform: &Platform) -> Result<System> {
    Ok(match Target::live(*platform)?.route {
        Route::Wine => System::Windows,
        _ => System::host(),
    })
}

#[derive(Clone, Copy, Debug, Default, clap::Args)]
pub(crate) struct Timeout {
    /// Seconds that one configure may take [default: 20; 120 for a case that runs programs; 3600 for a project]
    #[arg(long = "timeout", value_name = "SECONDS", value_parser = clap::value_parser!(u32).range(1..))]
    seconds: Option<u32>,
}

impl Timeout {
    pub fn limit(self) -> TimeLimit {
        TimeLimit {
            seconds: self.seconds,
        }
    }
}

/// How hard and how long to work.
#[derive(Clone, Copy, Debug, Default, clap::Args)]
pub(crate) struct Effort {
    #[command(flatten)]
    pub timeout: Timeout,
    /// How many cases run at once [default: one per core]
    #[arg(short, long, value_name = "N")]
    jobs: Option<NonZeroUsize>,
}

impl Effort {
    pub fn start_workers(self) {
        // This fails only if the workers run already.
        let _ = rayon::ThreadPoolBuilder::new()
            .num_threads(self.jobs.map_or(0, NonZeroUsize::get))
            .build_global();
    }
}

/// The report files that the user asked for.
#[derive(Clone, Debug, Default, clap::Args)]
#[command(next_help_heading = "Reports")]
pub(crate) struct Outputs {
    /// Write every result as JSON, which `merge` also reads
    #[arg(long, value_name = "FILE")]
    json: Option<PathBuf>,
    /// Write a JUnit XML report
    #[arg(long, value_name = "FILE")]
    junit: Option<PathBuf>,
    /// Write a self-contained page with the matrix of cases, releases and platforms
    #[arg(long, value_name = "FILE")]
    html: Option<PathBuf>,
}

impl Outputs {
    pub fn holds_answers(&self) -> bool {
        self.json.is_some() || self.html.is_some()
    }

    /// Writes the files, and on GitHub Actions the annotations. One output that fails does not cost the others.
    pub fn write(&self, report: &Report) -> Result<()> {
        let saved = self.save(report);
        report::annotate(report).and(saved)
    }

    pub fn save(&self, report: &Report) -> Result<()> {
        let files = [
            (Format::Json, &self.json),
            (Format::Junit, &self.junit),
            (Format::Html, &self.html),
        ];
        report::save_all(
            report,
            files
                .into_iter()
                .filter_map(|(format, path)| Some((format, path.as_deref()?))),
        )
    }
}
