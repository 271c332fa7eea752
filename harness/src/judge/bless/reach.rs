//! The real CMakes that can be had for the questions that a golden holds.

use crate::error::{Error, Result};
use crate::judge::Column;
use crate::plan::Setting;
use crate::platform::{Route, Target};
use crate::releases::{self, Spec, System, Version};
use std::collections::BTreeMap;
use std::sync::{Mutex, PoisonError};

/// Looks for each once, and fetches it if need be.
#[derive(Default)]
pub(super) struct Reach(Mutex<BTreeMap<(Target, Version), Result<Column>>>);

impl Reach {
    /// Leaves out what cannot be had here.
    pub fn columns(&self, settings: &[Setting]) -> Vec<Column> {
        let mut known = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let key = |setting: &Setting| (setting.target, setting.release.clone());
        let new = Vec::from_iter(
            settings
                .iter()
                .filter(|setting| !known.contains_key(&key(setting))),
        );
        for group in new.chunk_by(|a, b| a.target == b.target) {
            let system = system_for(group[0].target);
            if let Ok(system) = system {
                let specs = Vec::from_iter(group.iter().filter_map(|setting| spec(setting).ok()));
                // So that they are announced together. A release that fails says why below.
                let _ = releases::fetch_ahead(&specs, &[system]);
            }
            known.extend(
                group
                    .iter()
                    .map(|setting| (key(setting), system.clone().and_then(|_| column(setting)))),
            );
        }
        (settings
            .iter()
            .filter_map(|setting| known.get(&key(setting))?.clone().ok()))
        .collect()
    }

    /// Why a question that was looked for got no answer.
    pub fn obstacle(&self, setting: &Setting) -> String {
        let known = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        match known.get(&(setting.target, setting.release.clone())) {
            Some(Err(error)) => error.to_string().lines().take(1).collect(),
            _ => "the case cannot run here".to_owned(),
        }
    }
}

fn system_for(target: Target) -> Result<System> {
    match Target::live(target.platform) {
        Ok(here) if here.route == target.route && here.route == Route::Wine => {
            crate::windows::Wine::locate()?;
            Ok(System::Windows)
        }
        Ok(here) if here.on(crate::subject::sandbox_volume()?) == target => Ok(System::host()),
        _ => Err(Error::new("this machine cannot run CMake in that way")),
    }
}

fn spec(setting: &Setting) -> Result<Spec> {
    Ok(setting.release.to_string().parse()?)
}

fn column(setting: &Setting) -> Result<Column> {
    let column = Column::live(&[spec(setting)?], setting.target.platform)?.pop();
    column.ok_or_else(|| Error::new("there is no such release"))
}
