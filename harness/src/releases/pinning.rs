//! Making a new line of the pinned list.

use std::fs;

use super::installer::{Download, Installer, Patience};
use super::pinned::{Pin, Wheel};
use super::request::Request;
use super::{Error, System, Version, wheel};

/// Downloads `version` for every system, and describes what came.
pub(crate) fn pinned_line(version: &Version) -> Result<String, Error> {
    let mut request = Request::Unpinned(version.clone());
    let pip = Installer::find(&request)?;
    let mut wheels = System::WITH_WHEELS.map(|_| None);
    for (system, column) in System::WITH_WHEELS.into_iter().zip(&mut wheels) {
        eprintln!("fetching CMake {request} for {system}");
        let directory = tempfile::tempdir().map_err(|cause| Error::Cache {
            path: std::env::temp_dir(),
            cause,
        })?;
        let download = Download {
            request: &request,
            system,
            directory: directory.path(),
            patience: Patience::AsConfigured,
        };
        let file = match pip.wheel(&download) {
            // Older releases lack the other builds.
            Err(error) if !System::MAIN.contains(&system) => {
                eprintln!("warning: {error}");
                continue;
            }
            file => file?,
        };
        let unreadable = |cause| download.unreadable(cause);
        *column = Some(Wheel {
            sha256: wheel::sha256(&file).map_err(unreadable)?,
            bytes: fs::metadata(&file).map_err(unreadable)?.len(),
        });
        let name = file.file_name().unwrap_or_default().to_string_lossy();
        // The first wheel settles which repackaging the line is about.
        request = Request::Unpinned(name.split('-').nth(1).unwrap_or_default().parse()?);
    }
    let pin = Pin {
        version: version.without_suffix(),
        wheel_version: request.version().clone(),
        wheels,
        is_marked: false,
    };
    Ok(pin.to_string())
}
