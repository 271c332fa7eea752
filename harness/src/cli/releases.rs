//! `cmconform releases`.

use super::show;
use crate::error::Result;
use crate::ledger;
use crate::releases::{self, Availability, Inventory, Item, Size, Spec, System, Version};

/// List CMake releases and their known faults; install, prune and pin them
#[derive(Debug, clap::Args)]
#[command(after_help = "\
Examples:
  cmconform releases                        list the pinned and the cached releases
  cmconform releases faults 3.22.1          list that release's known faults and their fixes
  cmconform releases install 3.23 latest    fetch two releases, and print their paths
  cmconform releases install all --windows  fetch a cmake.exe of each series, to run under Wine
  cmconform releases prune --keep all       keep only one release of each series in the cache
  cmconform releases pin 4.6.0              print the line that adds a release to the pinned list

CMCONFORM_CACHE moves the cache, which is safe to delete.")]
pub(super) struct Args {
    #[command(subcommand)]
    action: Option<Action>,
    /// Use the Windows builds instead of this machine's
    #[arg(long, global = true)]
    windows: bool,
}

#[derive(Debug, clap::Subcommand)]
enum Action {
    /// List the pinned releases, and which are in the cache (the default)
    List,
    /// List what releases get wrong in lookups, and which releases fix it
    Faults {
        /// A cmake binary, a version, `3.24.*`, `A..B`, `latest`, `all` or `every`
        #[arg(value_name = "SPEC", default_value = "every")]
        specs: Vec<Spec>,
    },
    /// Fetch releases into the cache, and print the path of each binary
    Install {
        /// A version, `3.24.*`, `A..B`, `latest`, `all` or `every`
        #[arg(value_name = "SPEC", required = true)]
        specs: Vec<Spec>,
    },
    /// Remove releases from the cache, except those that could not be fetched again
    Prune {
        /// Releases to keep; may be repeated
        #[arg(long, value_name = "SPEC", default_value = "latest")]
        keep: Vec<Spec>,
        /// Only say what would be removed
        #[arg(long)]
        dry_run: bool,
    },
    /// Download a release for every system, and print its line for the pinned list
    Pin {
        /// A version with its patch number
        version: Version,
    },
}

pub(super) fn run(args: &Args) -> Result<u8> {
    let system = if args.windows {
        System::Windows
    } else {
        System::host()
    };
    match &args.action {
        None | Some(Action::List) => list(&Inventory::take(system)?),
        Some(Action::Faults { specs }) => {
            show::print(&ledger::listing(&releases::versions(specs)?))
        }
        Some(Action::Install { specs }) => {
            for cmake in releases::resolve(specs, system)? {
                show::print(&format!("{}\n", cmake.program.display()));
            }
        }
        Some(Action::Prune { keep, dry_run }) => prune(&Inventory::take(system)?, keep, *dry_run)?,
        Some(Action::Pin { version }) => {
            show::print(&format!("{}\n", releases::pinned_line(version)?))
        }
    }
    Ok(0)
}

fn list(inventory: &Inventory) {
    for item in &inventory.items {
        let state = match item.state {
            Availability::Installed(size) => format!("installed {size:>7} on disk"),
            Availability::Available(size) => format!("available {size:>7} to fetch"),
            Availability::NoWheel => "no wheel for this system".to_owned(),
        };
        let faults = ledger::count(ledger::suffered([item.version()]).len());
        show::print(&format!("{:<8} {state:<27} {faults}\n", item.name()));
    }
    show::print(&format!(
        "\n{}\n",
        ledger::listing(inventory.items.iter().map(Item::version))
    ));
    let sizes: Vec<_> = inventory
        .items
        .iter()
        .filter_map(|item| item.size_in_cache())
        .collect();
    show::print(&format!(
        "in the cache: {}\ncache: {}\n",
        total(&sizes),
        inventory.directory().display()
    ));
}

fn prune(inventory: &Inventory, keep: &[Spec], dry_run: bool) -> Result<()> {
    let verb = if dry_run { "would remove" } else { "removed" };
    let mut sizes = Vec::new();
    for item in inventory.spare(keep)? {
        crate::interrupt::check()?;
        if !dry_run {
            inventory.remove(item)?;
        }
        show::print(&format!("{verb} {}\n", item.name()));
        sizes.extend(item.size_in_cache());
    }
    show::print(&format!("{verb} {}\n", total(&sizes)));
    Ok(())
}

fn total(sizes: &[Size]) -> String {
    let plural = if sizes.len() == 1 { "" } else { "s" };
    let sum = Size(sizes.iter().map(|size| size.0).sum());
    format!("{} release{plural}, {sum}", sizes.len())
}
