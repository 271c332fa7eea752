//! Reads what a recorded configure left behind.

use super::{FULLY_RECORDED_FROM, Project, Recording, Stop, assemble, log, recorder, source};
use crate::error::{Error, Result};
use crate::plan::{BUILD, RECORD, ROOT};
use crate::platform::slashed;
use crate::releases::Version;
use std::path::Path;
use std::time::Duration;

/// How a configure ended.
pub(crate) enum Ending {
    Finished { succeeded: bool },
    Crashed(String),
    TimedOut(Duration),
}

impl Project {
    /// `sandbox` is the directory that [`Project::prepare`] was given.
    pub fn read(
        &self,
        release: &Version,
        sandbox: &Path,
        ending: Ending,
        stderr: &str,
    ) -> Result<Recording> {
        let record = source::read(&sandbox.join(RECORD));
        let places = self.places(
            sandbox,
            record.split(recorder::SEPARATOR).nth(2).unwrap_or_default(),
        );
        let [record, stderr] =
            [&record, stderr].map(|text| places.hide(&text.replace("\r\n", "\n")));
        let mut survey = Recording::empty(release, &self.source);
        if release.series() < FULLY_RECORDED_FROM {
            let remark = format!(
                "CMake {release} is older than 3.16, so lookups made during project() may be left out"
            );
            survey.remarks.push(remark);
        }
        survey.stop = match ending {
            Ending::Finished { succeeded } => (!succeeded).then(|| log::failure(&stderr)),
            Ending::Crashed(cause) => Some(Stop::Crashed(cause)),
            Ending::TimedOut(limit) => Some(Stop::TimedOut(limit)),
        };
        if survey.stop.is_none() && !record.ends_with(recorder::SEPARATOR) {
            let message =
                format!("CMake {release} succeeded, but left no whole record of the lookups");
            let fix = "see that the disk has room, and that the project leaves CMAKE_PROJECT_INCLUDE_BEFORE alone";
            return Err(Error::new(message).in_file(&self.source).fix(fix));
        }
        let locate = |file: &str| self.source.join(places.reveal(file));
        match assemble::lookups(&record, &stderr, &self.source, &locate) {
            Ok(read) => (survey.lookups, survey.implicit_includes) = read,
            // A process that is ended may not get to print.
            Err(_) if matches!(survey.stop, Some(Stop::Crashed(_) | Stop::TimedOut(_))) => {}
            Err(error) => return Err(error),
        }
        Ok(survey)
    }

    fn places(&self, sandbox: &Path, cmake_root: &str) -> Places {
        let prefix = cmake_root.rsplitn(3, '/').nth(2);
        let tool = |name: &str| {
            let program = format!("{}/bin/{name}{}", prefix?, std::env::consts::EXE_SUFFIX);
            Some((program, format!("$CMAKE_BIN/{name}")))
        };
        let directories = [
            (slashed(&sandbox.join(BUILD)), "$BUILD"),
            (slashed(&sandbox.join(ROOT)), "$ROOT"),
            (slashed(sandbox), "$SANDBOX"),
            (slashed(&self.source), "$SOURCE"),
            (cmake_root.to_owned(), "$CMAKE_ROOT"),
        ];
        let mut places = Vec::from(directories.map(|(path, name)| (path, name.to_owned())));
        places.extend(["cmake", "ctest", "cpack"].into_iter().filter_map(tool));
        places.retain(|(path, _)| path.len() > 1);
        // One may lie in another.
        places.sort_by_key(|(path, _)| std::cmp::Reverse(path.len()));
        Places(places)
    }
}

/// Paths that differ from run to run, each with the placeholder that stands for it.
struct Places(Vec<(String, String)>);

impl Places {
    fn hide(&self, text: &str) -> String {
        let is_name = |c: char| c.is_alphanumeric() || "_-+".contains(c);
        self.0
            .iter()
            .fold(text.to_owned(), |text, (path, placeholder)| {
                let mut pieces = text.split(path);
                let mut out = pieces.next().unwrap_or_default().to_owned();
                for piece in pieces {
                    let goes_on = piece
                        .strip_prefix('.')
                        .unwrap_or(piece)
                        .starts_with(is_name);
                    // `/src` is not in `/usr/src`, but it is in `-I/src`.
                    let word = out
                        .rsplit(|c: char| !is_name(c) && c != '.' && c != '/')
                        .next();
                    let is_part = goes_on || word.is_some_and(|word| word.contains('/'));
                    out.extend([if is_part { path } else { placeholder }, piece]);
                }
                out
            })
    }

    fn reveal(&self, text: &str) -> String {
        self.0
            .iter()
            .fold(text.to_owned(), |text, (path, placeholder)| {
                text.replace(placeholder, path)
            })
    }
}
