//! The subjects that are programs with cmake's command line.

use super::{Outcome, Participant, Party, Subject, Task, live};
use crate::error::{Error, Result};
use crate::plan::Setting;
use crate::releases::{self, Cmake, Spec, System, Version};
use std::ffi::OsString;
use std::path::{Path, PathBuf};

/// Its project asks for its own release, also when it stands in for another.
#[derive(Debug)]
pub(super) struct RealCmake(pub Cmake);

impl Subject for RealCmake {
    fn attempt(&self, task: Task<'_>) -> Result<Outcome> {
        let Self(cmake) = self;
        let setting = &Setting {
            release: cmake.version.clone(),
            ..*task.setting
        };
        live::observe(
            Task { setting, ..task },
            cmake.data_dir.as_deref(),
            &|sandbox, configure| sandbox.run_cmake(&cmake.program, configure),
        )
    }
}

#[derive(Debug)]
struct Command {
    program: PathBuf,
    leading: Vec<OsString>,
}

impl Subject for Command {
    fn attempt(&self, task: Task<'_>) -> Result<Outcome> {
        live::observe(task, None, &|sandbox, configure| {
            sandbox.run_program(&self.program, &self.leading, configure)
        })
    }
}

impl Participant {
    /// The release of a `--subject` that is the path of an installed CMake.
    pub fn release_of(line: &str) -> Option<Version> {
        Some(installed_cmake(&std::path::absolute(line).ok()?)?.version)
    }

    /// Reads a `--subject`: a program's path, or a command line in shell quoting.
    pub fn command(line: &str) -> Result<Self> {
        let words = if Path::new(line).is_file() {
            Some(vec![line.to_owned()])
        } else {
            shlex::split(line)
        };
        let Some((name, arguments)) = words.as_deref().and_then(<[_]>::split_first) else {
            return Err(Error::new(format!("`{line}` is not a command"))
                .fix("name a program, and close every quote"));
        };
        // It runs in a sandbox with a cleared environment, so relative names are settled here.
        let existing = |word: &str| std::path::absolute(word).ok().filter(|path| path.is_file());
        let program = if name.contains(['/', '\\']) {
            existing(name)
        } else {
            releases::on_path(name).or_else(|| existing(name))
        };
        let program = program.ok_or_else(|| {
            Error::new(format!("cannot find the subject `{name}`")).fix("give its path")
        })?;
        if let Some(cmake) = installed_cmake(&program).filter(|_| arguments.is_empty()) {
            return Ok(Self::new(Party::Other, RealCmake(cmake)));
        }
        let leading = (arguments.iter())
            .map(|word| existing(word).map_or_else(|| word.into(), OsString::from))
            .collect();
        Ok(Self::new(Party::Other, Command { program, leading }))
    }
}

/// Goes by the files beside it first, since any other program may do anything with `--version`.
fn installed_cmake(program: &Path) -> Option<Cmake> {
    let shared = program.parent()?.with_file_name("share").read_dir().ok()?;
    let is_cmake = program.file_stem()? == "cmake"
        && shared
            .flatten()
            .any(|entry| entry.path().join("Modules/CMake.cmake").is_file());
    is_cmake.then(|| {
        releases::resolve(&[Spec::Path(program.to_owned())], System::host())
            .ok()?
            .pop()
    })?
}
