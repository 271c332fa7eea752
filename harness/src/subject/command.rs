//! The `--subject` option.

use super::Subject;
use crate::error::{Error, Result};
use crate::releases::{self, Cmake, Spec, System};
use std::ffi::OsString;
use std::path::Path;

impl Subject {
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
            return Ok(Self::OtherCmake(cmake));
        }
        Ok(Self::Command(
            program,
            arguments
                .iter()
                .map(|word| existing(word).map_or_else(|| word.into(), OsString::from))
                .collect(),
        ))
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
