//! A project that consumes the package, in which pieces of CMake code are tried apart from each other.

use super::{Package, is_inner};
use crate::error::{Error, IoContext, Result};
use crate::platform::{Platform, slashed};
use crate::project::{Limits, Lookup, Project, Scratch, Status, Stop, quotable};
use crate::releases::{Cmake, on_path};
use std::cell::Cell;
use std::fs;
use std::path::Path;

/// The consumer's policies: those of a project that is neither ancient nor of today.
const MINIMUM: (u32, u32) = (3, 16);

/// Its build directory is kept from trial to trial, so that compilers are detected once.
pub(super) struct Consumer<'a> {
    pub package: &'a Package,
    /// The package's own, or a copy's.
    pub prefix: &'a Path,
    pub cmake: &'a Cmake,
    pub limits: Limits<'a>,
    pub scratch: Scratch,
    trials_so_far: Cell<usize>,
}

/// What came of one piece of code.
pub(super) struct Tried {
    pub lookups: Vec<Lookup>,
    pub errors: Vec<String>,
}

impl Tried {
    /// The code's first lookup, if it found something and nothing went wrong.
    pub fn success(&self) -> Option<&Lookup> {
        self.lookups
            .first()
            .filter(|lookup| lookup.answer.status == Status::Found && self.errors.is_empty())
    }
}

impl<'a> Consumer<'a> {
    pub fn new(
        package: &'a Package,
        prefix: &'a Path,
        cmake: &'a Cmake,
        limits: Limits<'a>,
    ) -> Result<Self> {
        let consumer = Self {
            package,
            prefix,
            cmake,
            limits,
            scratch: Scratch::new()?,
            trials_so_far: Cell::new(0),
        };
        consumer.write("main.cpp", "int main() { return 0; }\n")?;
        Ok(consumer)
    }

    pub fn try_one(&self, code: &str) -> Result<Tried> {
        let tried = self.try_each(&[code.to_owned()])?.pop();
        tried.ok_or_else(|| Error::new("CMake did not get to the consumer's code"))
    }

    /// One result for each piece of code. An error spoils what follows it, so that is tried again.
    pub fn try_each(&self, codes: &[String]) -> Result<Vec<Tried>> {
        let mut results = Vec::new();
        while results.len() < codes.len() {
            results.extend(self.try_until_error(&codes[results.len()..])?);
        }
        Ok(results)
    }

    /// At least one result.
    fn try_until_error(&self, codes: &[String]) -> Result<Vec<Tried>> {
        let first = self
            .trials_so_far
            .replace(self.trials_so_far.get() + codes.len());
        let names =
            Vec::from_iter((first..first + codes.len()).map(|number| format!("trial-{number}")));
        for (name, code) in names.iter().zip(codes) {
            self.write(&format!("{name}/CMakeLists.txt"), &format!("{code}\n"))?;
        }
        let mut survey = self
            .project(&names)?
            .survey(self.cmake, &self.scratch, self.limits)?;
        survey
            .lookups
            .iter_mut()
            .for_each(|lookup| lookup.answer.targets.retain(|name, _| !is_inner(name)));
        let errors = match &survey.stop {
            Some(Stop::Failed(errors, _)) => errors.clone(),
            other => Vec::from_iter(other.as_ref().map(Stop::text)),
        };
        let begun = Vec::from_iter(
            names
                .iter()
                .take_while(|name| self.has_mark(name))
                .map(|name| format!("{name}/")),
        );
        let Some(last) = begun.len().checked_sub(1) else {
            let message = format!(
                "CMake {} cannot configure even an empty project:\n{}",
                self.cmake.version,
                errors.join("\n")
            );
            return Err(Error::new(message)
                .fix("a consumer needs a C and a C++ compiler, and a build tool"));
        };
        let culprit = |error: &String| {
            begun
                .iter()
                .position(|directory| error.contains(directory))
                .unwrap_or(last)
        };
        let end = errors.iter().map(culprit).min().unwrap_or(last);
        let tried = |(at, directory): (usize, &String)| Tried {
            lookups: survey
                .lookups
                .iter()
                .filter(|it| it.place.file.starts_with(directory))
                .cloned()
                .collect(),
            errors: errors
                .iter()
                .filter(|error| culprit(error) == at)
                .cloned()
                .collect(),
        };
        Ok(begun[..=end].iter().enumerate().map(tried).collect())
    }

    /// Whether the project got to the trial or program of this name.
    pub fn has_mark(&self, name: &str) -> bool {
        self.scratch.build().join("marks").join(name).exists()
    }

    fn project(&self, trials: &[String]) -> Result<Project> {
        let (major, minor) = MINIMUM.min(self.cmake.version.series());
        let lists = include_str!("consumer.cmake")
            .replace("@MINIMUM@", &format!("{major}.{minor}"))
            .replace("@TRIALS@", &trials.join(" "))
            .replace("@PREFIX@", &quotable(&slashed(self.prefix)));
        self.write("CMakeLists.txt", &lists)?;
        let mut project = Project::open(&self.scratch.path().join("source"))?;
        project.arguments = self.package.arguments.clone();
        let has_generator = std::env::var_os("CMAKE_GENERATOR").is_some()
            || project.arguments.iter().any(|it| it.starts_with("-G"));
        // It builds many small programs several times faster than make.
        if !has_generator && Platform::host() != Platform::Windows && on_path("ninja").is_some() {
            project.arguments.push("-GNinja".to_owned());
        }
        Ok(project)
    }

    fn write(&self, name: &str, text: &str) -> Result<()> {
        let path = self.scratch.path().join("source").join(name);
        let directory = path.parent().map_or(Ok(()), fs::create_dir_all);
        directory
            .and_then(|()| fs::write(&path, text))
            .cannot("write", &path)
    }
}
