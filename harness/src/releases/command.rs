//! `cmconform releases`.

use std::io::Write;

use super::pinned::{NO_WHEEL, pins};
use super::pip::Pip;
use super::spec::Request;
use super::store::Store;
use super::{Error, Spec, System, Version, resolve, wheel};

/// List, install and pin CMake releases
#[derive(Debug, clap::Args)]
#[command(after_help = "\
Examples:
  cmconform releases                        the pinned releases, and which are in the cache
  cmconform releases install 3.23 latest    fetch two, and print their binaries' paths
  cmconform releases install all --windows  fetch every cmake.exe, to run under Wine
  cmconform releases pin 4.6.0              the line that adds a release to the pinned list

CMCONFORM_CACHE moves the cache, which is safe to delete.")]
pub(crate) struct Args {
    #[command(subcommand)]
    action: Option<Action>,
    /// Mean the Windows builds instead of this machine's
    #[arg(long, global = true)]
    windows: bool,
}

#[derive(Debug, clap::Subcommand)]
enum Action {
    /// List the pinned releases, and which are in the cache (the default)
    List,
    /// Fetch releases into the cache, and print the path of each binary
    Install {
        /// A version, `latest` or `all`
        #[arg(value_name = "SPEC", required = true)]
        specs: Vec<Spec>,
    },
    /// Download a release for every system, and print its line for the pinned list
    Pin {
        /// A version with its patch number
        version: Version,
    },
}

pub(crate) fn run(args: &Args) -> Result<(), Error> {
    let system = if args.windows {
        System::Windows
    } else {
        System::host()
    };
    let lines = match &args.action {
        None | Some(Action::List) => list(system)?,
        Some(Action::Install { specs }) => resolve(specs, system)?
            .iter()
            .map(|cmake| cmake.program.display().to_string())
            .collect(),
        Some(Action::Pin { version }) => vec![pin(version)?],
    };
    // A reader that closed the pipe has seen all it wants.
    let _ = writeln!(std::io::stdout(), "{}", lines.join("\n"));
    Ok(())
}

fn list(system: System) -> Result<Vec<String>, Error> {
    let store = Store::in_user_cache(system)?;
    let rows = pins().iter().map(Request::Pinned).map(|request| {
        let state = if store.has(&request) {
            "installed"
        } else if request.is_known_missing(system) {
            "no wheel for this system"
        } else {
            "available"
        };
        format!("{request:<8} {state}")
    });
    Ok(rows
        .chain([format!("cache: {}", store.directory().display())])
        .collect())
}

fn pin(version: &Version) -> Result<String, Error> {
    let mut request = Request::Unpinned(version.clone());
    let pip = Pip::find(&request)?;
    let mut checksums = Vec::new();
    for system in System::WITH_WHEELS {
        eprintln!("fetching CMake {request} for {system}");
        let directory = tempfile::tempdir().map_err(|cause| Error::Cache {
            path: std::env::temp_dir(),
            cause,
        })?;
        let wheel = match pip.download(&request, system, directory.path()) {
            // Only this build is optional: older releases lack it.
            Err(error) if system == System::LinuxArm64 => {
                eprintln!("warning: {error}");
                checksums.push(NO_WHEEL.to_owned());
                continue;
            }
            wheel => wheel?,
        };
        let name = wheel
            .file_name()
            .unwrap_or_default()
            .to_string_lossy()
            .into_owned();
        // The first wheel settles which repackaging the line is about.
        request = Request::Unpinned(name.split('-').nth(1).unwrap_or_default().parse()?);
        checksums
            .push(wheel::sha256(&wheel).map_err(|cause| Error::Unpack { wheel: name, cause })?);
    }
    Ok(format!("{request} {}", checksums.join(" ")))
}
