//! What `lookups --json` writes: a project's dependencies on one machine, for `compare` to read on any other.

use crate::case::ProjectSpec;
use crate::error::{Error, IoContext, Position, Result};
use crate::platform::{Platform, word};
use crate::project::{Manifest, Places, Recording, Setting, Stop};
use crate::releases::Version;
use serde::{Deserialize, Serialize};
use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

const FORMAT: u32 = 1;

#[derive(Serialize, Deserialize)]
pub(crate) struct Record {
    /// The format's number. A report has no such key.
    record: u32,
    pub project: String,
    pub release: Version,
    #[serde(with = "word")]
    platform: Platform,
    /// Only the variables that steer lookups. No other is stored, since it may hold a secret.
    environment: BTreeMap<String, String>,
    stop: Option<Stop>,
    warnings: Vec<String>,
    #[serde(flatten)]
    manifest: Manifest,
}

impl Record {
    pub fn of(recording: &Recording, spec: &ProjectSpec) -> Self {
        let portable = recording.portable(spec);
        let settings = recording
            .lookups
            .iter()
            .rev()
            .flat_map(|lookup| &lookup.clues.settings);
        let environment = settings.filter_map(|(setting, value)| match setting {
            Setting::Environment(name) => Some((name.clone(), portable.places.hide(value))),
            Setting::Variable(_) => None,
        });
        Self {
            record: FORMAT,
            project: spec.written.clone(),
            platform: Platform::host(),
            environment: environment.collect(),
            release: portable.release,
            stop: portable.stop,
            warnings: portable.remarks,
            manifest: portable.manifest,
        }
    }

    pub fn save(&self, path: &Path) -> Result<()> {
        let text = serde_json::to_string_pretty(self).map_err(std::io::Error::from);
        text.and_then(|text| std::fs::write(path, text + "\n"))
            .cannot("write the record", path)
    }

    pub fn load(path: &Path) -> Result<Self> {
        let text = std::fs::read_to_string(path).cannot("read the record", path)?;
        let malformed = |error: serde_json::Error| {
            let position = Position {
                line: error.line(),
                column: error.column(),
            };
            let cause = error.to_string();
            Error::new(format!(
                "not a record: {}",
                cause.split(" at line ").next().unwrap_or_default()
            ))
            .in_file(path)
            .at(Some(position))
            .fix("give a file that `cmconform lookups --json` wrote")
        };
        match serde_json::from_str::<Self>(text.trim_start_matches('\u{feff}'))
            .map_err(malformed)?
        {
            record if record.record == FORMAT => Ok(record),
            Self { record, .. } => Err(Error::new(format!("this record has format {record}"))
                .in_file(path)
                .fix("use the cmconform that wrote it")),
        }
    }

    /// The environment variables that have another value in `other`, each with both values.
    pub fn other_variables<'a>(&'a self, other: &'a Self) -> impl Iterator<Item = [&'a str; 3]> {
        let names = BTreeSet::from_iter(self.environment.keys().chain(other.environment.keys()));
        let value = |record: &'a Self, name: &String| {
            record
                .environment
                .get(name)
                .map_or("not set", String::as_str)
        };
        let all = names
            .into_iter()
            .map(move |name| [name, value(self, name), value(other, name)]);
        all.filter(|[_, own, other]| own != other)
    }

    pub fn into_recording(self) -> Recording {
        Recording {
            stop: self.stop,
            remarks: self.warnings,
            ..Recording::new(&self.release, Places::default(), self.manifest)
        }
    }
}
