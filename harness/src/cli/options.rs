//! The options that several subcommands share.

use crate::error::Result;
use crate::judge::{Column, TimeLimit};
use crate::platform::{Platform, Route, Target};
use crate::releases::{self, Spec, System};
use std::num::NonZeroUsize;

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

/// How hard and how long to work.
#[derive(Clone, Copy, Debug, Default, clap::Args)]
pub(crate) struct Effort {
    #[command(flatten)]
    pub time_limit: TimeLimit,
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
