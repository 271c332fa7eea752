//! Configures and builds consumers of one package with one CMake, and collects the defects that they show.

use super::commands::{self, Commands};
use super::lists::{Consumer, Files, Language, Program, Stage, Uses, program_name};
use super::witness::Witness;
use super::{Check, Defect, Inspection, Package, Summary, Topic};
use crate::error::{Error, IoContext, Result};
use crate::platform::slashed;
use crate::project::{Limits, Lookup, Project, Scratch, Stop, source};
use crate::releases::{Cmake, Feature};
use std::collections::HashSet;

/// After so many defects of one check, the rest would tell nothing new.
const MOST_DEFECTS: usize = 5;
const CACHE: &str = "CMakeCache.txt";

/// All consumers share one build directory, so that the compilers are detected once.
pub(super) struct Inspector<'a> {
    pub package: &'a Package,
    pub cmake: &'a Cmake,
    pub limits: Limits<'a>,
    pub scratch: Scratch,
    pub inspection: Inspection,
    /// The cache of a project that finds nothing.
    pub blank_cache: String,
    /// Whether the package breaks when the cache is left from an earlier configure.
    pub needs_blank_cache: bool,
    /// Whether the package can be loaded only once in a configure.
    pub loads_once: bool,
    /// A build with the same source and commands as one of these would succeed again.
    built: HashSet<(String, Language, Stage, Commands)>,
}

/// What came of one program, or with `None` of a consumer that fails without any.
pub(super) struct Attempt {
    pub program: Option<Program>,
    pub commands: Option<Commands>,
    pub error: Option<String>,
}

impl<'a> Inspector<'a> {
    pub fn new(package: &'a Package, cmake: &'a Cmake, limits: Limits<'a>) -> Result<Self> {
        let mut inspector = Self {
            package,
            cmake,
            limits,
            scratch: Scratch::new()?,
            inspection: Inspection::new(&package.name, &cmake.version),
            blank_cache: String::new(),
            needs_blank_cache: false,
            loads_once: false,
            built: HashSet::new(),
        };
        let files = Consumer::default().files(&[], package, &cmake.version);
        if let (_, Some(stop)) = inspector.survey(&files)? {
            let (release, error) = (&cmake.version, stop.text());
            let message =
                format!("CMake {release} cannot configure even an empty project:\n{error}");
            return Err(Error::new(message)
                .fix("a consumer needs a C and a C++ compiler, and a build tool"));
        }
        inspector.blank_cache = inspector.cache();
        Ok(inspector)
    }

    pub fn cache(&self) -> String {
        source::read(&self.scratch.build().join(CACHE))
    }

    /// Forgets what earlier consumers found and tested.
    pub fn clear_cache(&self) -> Result<()> {
        self.restore_cache(&self.blank_cache)
    }

    pub fn restore_cache(&self, text: &str) -> Result<()> {
        let path = self.scratch.build().join(CACHE);
        std::fs::write(&path, text).cannot("write", &path)
    }

    fn survey(&self, files: &Files) -> Result<(Vec<Lookup>, Option<Stop>)> {
        let source = self.scratch.path().join("source");
        files.write(&source)?;
        let mut project = Project::open(&source)?;
        project.arguments = self.package.cmake_arguments();
        project.reads_build = false;
        let recording = project.survey(self.cmake, &self.scratch, self.limits)?;
        Ok((recording.lookups, recording.stop))
    }

    /// The lookups and CMake's errors. A crash or a hang ends the inspection, with `witness` as its proof.
    pub fn configure(
        &mut self,
        files: &Files,
        witness: impl FnOnce(&Self) -> Witness,
    ) -> Result<(Vec<Lookup>, Vec<String>)> {
        if self.needs_blank_cache {
            self.clear_cache()?;
        }
        match self.survey(files)? {
            (lookups, None) => Ok((lookups, Vec::new())),
            (lookups, Some(Stop::Failed(errors, _))) => Ok((lookups, errors)),
            (_, Some(stop @ Stop::Crashed(_))) => {
                Err(self.stop(Check::Crash, &stop, witness(self)))
            }
            (_, Some(stop)) => Err(self.stop(Check::Hang, &stop, witness(self))),
        }
    }

    fn stop(&mut self, check: Check, stop: &Stop, witness: Witness) -> Error {
        // Unless plain CMake stops too, the package is not to blame, and the error stands.
        if witness.fails(self).unwrap_or(false) {
            let defect = Defect::new(check, stop.text()).shown_by(witness);
            let is_wanted = self.wants(check);
            self.inspection.defects.extend(is_wanted.then_some(defect));
            self.inspection.has_stopped = true;
        }
        Error::new(stop.text())
    }

    fn first_error(&mut self, consumer: &Consumer, programs: &[Program]) -> Result<Option<String>> {
        let files = consumer.files(programs, self.package, &self.cmake.version);
        let witness = |_: &Self| Witness::new(consumer, programs.first());
        let cache = self.cache();
        let error = self.configure(&files, witness)?.1.into_iter().next();
        if error.is_some() {
            // A test that failed with an error would be answered from the cache the next time.
            self.restore_cache(&cache)?;
        }
        Ok(error)
    }

    /// Generates and builds each program.
    pub fn attempt(&mut self, consumer: &Consumer, programs: &[Program]) -> Result<Vec<Attempt>> {
        let failed = |program: Option<&Program>, error| Attempt {
            program: program.cloned(),
            commands: None,
            error: Some(error),
        };
        let mut attempts = Vec::new();
        let (mut pending, mut failures) = (vec![programs], 0);
        while let Some(some) = pending.pop() {
            let Some(error) = self.first_error(consumer, some)? else {
                attempts.extend(self.build_each(consumer, some)?);
                continue;
            };
            if some.len() == programs.len()
                && let Some(error) = self.first_error(consumer, &[])?
            {
                return Ok(vec![failed(None, error)]);
            }
            // One program that does not generate stops them all, so they are halved.
            if let [_, _, ..] = some {
                let (first, second) = some.split_at(some.len() / 2);
                pending.extend([second, first]);
                continue;
            }
            attempts.push(failed(some.first(), error));
            failures += 1;
            if failures == MOST_DEFECTS && self.package.allowed.is_empty() {
                break;
            }
        }
        Ok(attempts)
    }

    /// The error of one program, if it has any.
    pub fn error_of(&mut self, consumer: &Consumer, program: &Program) -> Result<Option<String>> {
        let attempt = self.attempt(consumer, std::slice::from_ref(program))?.pop();
        Ok(attempt.and_then(|attempt| attempt.error))
    }

    fn build_each(&mut self, consumer: &Consumer, programs: &[Program]) -> Result<Vec<Attempt>> {
        let mut all = commands::read(&self.scratch.build(), consumer.build_type.as_deref());
        // Compiling the headers once more for each build type would take too long on a whole system.
        if self.package.prefix.is_managed() {
            all.values_mut()
                .for_each(|it| it.compile_flags.retain(|flag| flag != "-DNDEBUG"));
        }
        let key = |index: usize| {
            let (it, commands) = (&programs[index], all.get(&program_name(index))?);
            let is_plain = !matches!(it.uses, Uses::Tool(_));
            is_plain.then(|| (it.source.clone(), it.language, it.stage, commands.clone()))
        };
        let mut seen = HashSet::new();
        let is_new = |index: &usize| {
            key(*index).is_none_or(|key| !self.built.contains(&key) && seen.insert(key))
        };
        let new = Vec::from_iter((0..programs.len()).filter(is_new));
        let are_built = new.len() > 1
            && self.cmake.version.has(Feature::SeveralBuildTargets)
            && self.build(consumer, programs, &new)?.is_none();
        let mut attempts = Vec::new();
        for (index, program) in programs.iter().enumerate() {
            let error = match are_built || key(index).is_some_and(|key| self.built.contains(&key)) {
                true => None,
                false => self.build(consumer, programs, &[index])?,
            };
            self.built.extend(key(index).filter(|_| error.is_none()));
            attempts.push(Attempt {
                program: Some(program.clone()),
                commands: all.get(&program_name(index)).cloned(),
                error,
            });
        }
        Ok(attempts)
    }

    /// What the build printed, if it failed.
    fn build(
        &mut self,
        consumer: &Consumer,
        programs: &[Program],
        chosen: &[usize],
    ) -> Result<Option<String>> {
        let mut arguments = vec!["--build".to_owned(), slashed(&self.scratch.build())];
        arguments
            .extend((consumer.build_type.iter()).flat_map(|it| ["--config".into(), it.clone()]));
        if chosen.len() > 1 {
            let jobs = rayon::current_num_threads().to_string();
            arguments.extend(["--parallel".to_owned(), jobs]);
        }
        arguments.push("--target".to_owned());
        arguments.extend(chosen.iter().copied().map(program_name));
        let Some(status) = self.scratch.run(self.cmake, &arguments, self.limits)? else {
            let witness = Witness::new(consumer, chosen.first().map(|&index| &programs[index]));
            return Err(self.stop(
                Check::Hang,
                &Stop::TimedOut(self.limits.time_limit),
                witness,
            ));
        };
        let own = format!("{}/", slashed(self.scratch.path()));
        Ok((!status.success()).then(|| self.scratch.output().concat().replace(&own, "")))
    }

    pub fn wants(&self, check: Check) -> bool {
        !self.package.allowed.contains(&check)
    }

    /// Keeps a defect that is new. It stays a failure only if its witness fails.
    pub fn report(&mut self, mut defect: Defect) -> Result<()> {
        let known = self.inspection.defects.iter();
        let known = Vec::from_iter(known.filter(|it| {
            let is_alike = it.check == defect.check
                || [it.check, defect.check].map(Check::topic) == [Topic::Shapes; 2];
            is_alike && (it.is_failure() || !defect.is_failure())
        }));
        // Many targets may share one cause.
        let is_same = |it: &&Defect| {
            it.message == defect.message || (it.why.is_some() && it.why == defect.why)
        };
        if !self.wants(defect.check)
            || known.iter().filter(|it| it.check == defect.check).count() >= MOST_DEFECTS
            || known.iter().any(is_same)
        {
            return Ok(());
        }
        if let Some(witness) = &defect.witness
            && !witness.fails(self)?
        {
            defect.witness = None;
            return self.report(defect);
        }
        self.inspection.defects.push(defect);
        Ok(())
    }

    /// Says that `topic` has been checked, with a table's cell and what does not fit there.
    pub fn sum_up(&mut self, topic: Topic, cell: impl Into<String>, remark: impl Into<String>) {
        let (cell, remark) = (cell.into(), remark.into());
        (self.inspection.summaries).insert(topic, Summary { cell, remark });
    }
}
