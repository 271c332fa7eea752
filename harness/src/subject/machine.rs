//! Carries out a plan on a machine, real or simulated, and reads what it leaves behind.

use super::Outcome;
use crate::error::Result;
use crate::observation::{PackageEntries, Reader, is_cut_short};
use crate::plan::{BUILD, Change, Configure, Plan, RECORD};
use crate::process::{Crash, Exit};
use crate::windows::Registry;

/// A place to plant and configure a plan. Paths are relative to its sandbox.
pub(super) trait Machine {
    fn apply(&self, change: &Change) -> Result<()>;
    fn read(&self, path: &str) -> Option<Vec<u8>>;
    fn list(&self, path: &str) -> Vec<String>;
    fn configure(&self, configure: &Configure<'_>) -> Result<Exit>;
    /// The package registries, on Windows. Nothing can be configured afterwards.
    fn finish(&mut self) -> Result<Option<Registry>>;
}

/// Every subject goes through here.
pub(super) fn carry_out(
    plan: &Plan<'_>,
    machine: &mut dyn Machine,
    mut reader: Reader<'_>,
) -> Result<Outcome> {
    let mut packages_before = PackageEntries::from_registry(&plan.registry);
    for (index, configure) in plan.configures.iter().enumerate() {
        configure
            .changes
            .iter()
            .try_for_each(|change| machine.apply(change))?;
        if index == 0 {
            packages_before.extend(user_packages(plan, machine));
        }
        let exit = machine.configure(configure)?;
        let record = machine.read(RECORD).unwrap_or_default();
        match exit {
            Exit::Finished { .. } if is_cut_short(&record) => {
                let cause = "its answers are cut short; is the disk full?";
                return Ok(Outcome::Crashed(Crash::new(cause, "")));
            }
            Exit::Finished {
                succeeded,
                stderr,
                explanation,
            } => {
                reader.read_explanation(&explanation);
                reader.read_configure(configure, succeeded, &stderr, &record, || {
                    machine.read(&format!("{BUILD}/CMakeCache.txt"))
                });
            }
            Exit::Crashed(crash) => {
                return Ok(Outcome::Crashed(Crash {
                    report: plan.layout.abstract_from(&crash.report),
                    is_own_doing: crash.is_own_doing && !record.is_empty(),
                }));
            }
            Exit::TimedOut => return Ok(Outcome::TimedOut),
        }
    }
    let mut packages_after = machine
        .finish()?
        .as_ref()
        .map(PackageEntries::from_registry)
        .unwrap_or_default();
    packages_after.extend(user_packages(plan, machine));
    Ok(Outcome::Observed(
        reader.finish(&packages_before, &packages_after),
    ))
}

/// The package and the text of each file in the user package registry.
fn user_packages(plan: &Plan<'_>, machine: &dyn Machine) -> Vec<(String, Vec<u8>)> {
    let mut entries = Vec::new();
    for package in machine.list(&plan.user_packages) {
        let directory = format!("{}/{package}", plan.user_packages);
        let texts = machine
            .list(&directory)
            .into_iter()
            .filter_map(|name| machine.read(&format!("{directory}/{name}")));
        entries.extend(texts.map(|text| (package.clone(), text)));
    }
    entries
}
