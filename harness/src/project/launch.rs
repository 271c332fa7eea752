//! Configures a project as its user would, in a scratch directory.

use super::mirror::Mirror;
use super::registry::RegistryGuard;
use super::scan::Scan;
use super::{Limits, Manifest, Places, Project, Recording, Stop, file_api, recorder, source};
use crate::case::Variation;
use crate::error::{Error, IoContext, Result};
use crate::plan::BUILD;
use crate::platform::{real_path, slashed};
use crate::process::{Ending, Exit, Launch, RECORD, STDERR, STDOUT};
use crate::releases::{Cmake, Feature, Version};
use crate::text::{decode, encode, native};
use indexmap::IndexMap;
use std::path::{Path, PathBuf};
use std::process::ExitStatus;
use std::time::Instant;

pub(crate) const MOST_OUTPUT: u64 = 512 << 20;
/// On a disk with less room than this, a write may have failed that CMake does not report.
const LEAST_ROOM: usize = 1 << 20;

pub(crate) type Environment = IndexMap<String, String>;

/// A directory for one build, which is removed when this is dropped.
pub(crate) struct Scratch {
    _guard: tempfile::TempDir,
    path: PathBuf,
}

impl Scratch {
    pub fn new() -> Result<Self> {
        let parent = std::env::temp_dir();
        let guard = tempfile::Builder::new()
            .prefix("cmconform-")
            .tempdir_in(&parent);
        let guard = guard.cannot("create a scratch directory", &parent)?;
        let path = real_path(guard.path())?;
        Ok(Self {
            _guard: guard,
            path,
        })
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    pub fn build(&self) -> PathBuf {
        self.path.join(BUILD)
    }

    /// Runs `cmake` in the user's directory and environment. `None` means that it ran out of time.
    pub fn run(
        &self,
        cmake: &Cmake,
        arguments: &[String],
        limits: Limits<'_>,
    ) -> Result<Option<ExitStatus>> {
        let launch = launch(&cmake.program, arguments, &own_environment());
        match launch.run(Path::new("."), &self.path, limits, MOST_OUTPUT)? {
            Ending::Exited(status) => Ok(Some(status)),
            Ending::TimedOut => Ok(None),
            Ending::Flooded => Err(Error::new(format!(
                "CMake {} printed more than {} MiB",
                cmake.version,
                MOST_OUTPUT >> 20
            ))),
        }
    }

    /// What the last run printed on stdout and on stderr.
    pub fn output(&self) -> [String; 2] {
        [STDOUT, STDERR].map(|name| source::read(&self.path.join(name)))
    }
}

fn launch(program: &Path, arguments: &[String], environment: &Environment) -> Launch {
    let variable = |(name, value): (&String, &String)| (native(name), native(value));
    Launch {
        program: program.to_owned(),
        args: arguments.iter().map(|text| native(text)).collect(),
        env: environment.iter().map(variable).collect(),
    }
}

pub(crate) fn own_environment() -> Environment {
    let text = |text: std::ffi::OsString| decode(text.as_encoded_bytes());
    let variables = std::env::vars_os().map(|(name, value)| (text(name), text(value)));
    variables
        .filter(|(name, _)| name != "CLICOLOR_FORCE")
        .collect()
}

impl Project {
    /// Has real CMake configure it in `scratch`.
    pub fn survey(
        &self,
        cmake: &Cmake,
        scratch: &Scratch,
        limits: Limits<'_>,
    ) -> Result<Recording> {
        let configure = |arguments: Vec<String>, environment: Environment| {
            let launch = launch(&cmake.program, &arguments, &environment);
            let ending = launch.run(&self.working_directory, &scratch.path, limits, MOST_OUTPUT)?;
            let stderr = source::read(&scratch.path.join(STDERR));
            Ok(Exit::of(ending, stderr, MOST_OUTPUT))
        };
        self.record(&cmake.version, &scratch.path, limits.time_limit, configure)
    }

    /// Puts the recorder into `sandbox`, lets `configure` run a subject, and reads what that leaves.
    pub fn record(
        &self,
        release: &Version,
        sandbox: &Path,
        time_limit: std::time::Duration,
        configure: impl FnOnce(Vec<String>, Environment) -> Result<Exit>,
    ) -> Result<Recording> {
        if self.preset.is_some() && !release.has(Feature::Presets) {
            let error = format!("CMake {release} has no presets; they came in 3.19");
            return Ok(Recording {
                stop: Some(Stop::Failed(vec![error], None)),
                ..Recording::new(release, Places::of(&self.source), Manifest::default())
            });
        }
        let mirror = Mirror::of(self, sandbox)?;
        let source = mirror.as_ref().map_or(&self.source, |it| &it.source);
        let scan = Scan::of(source, &self.toolchain_files());
        let build = sandbox.join(BUILD);
        let mut files = recorder::files(self, source, &scan, release, sandbox);
        files.push((sandbox.join(RECORD), String::new()));
        files.extend(file_api::queries(&build).map(|path| (path, String::new())));
        let seed = self.variation.seed.iter();
        files.extend(seed.map(|(name, text)| (build.join(name), text.clone())));
        for (path, text) in files {
            let directory = path.parent().map_or(Ok(()), std::fs::create_dir_all);
            (directory.and_then(|()| std::fs::write(&path, encode(&text))))
                .cannot("write", &path)?;
        }

        let mut arguments = match release.has(Feature::DirectoryOptions) {
            true => vec![format!("-S{}", slashed(source))],
            false => vec![format!("-H{}", slashed(source))],
        };
        arguments.push(format!("-B{}", slashed(&build)));
        let rebased = |text: String| mirror.iter().fold(text, |text, it| it.rebase(&text));
        arguments.extend(self.own_arguments()?.into_iter().map(rebased));
        arguments.extend(["-C".to_owned(), slashed(&sandbox.join(recorder::HOOK))]);
        let started = Instant::now();
        let guard = RegistryGuard::new(sandbox);
        let exit = configure(arguments, self.environment())?;
        drop(guard);
        let duration = started.elapsed();
        std::fs::write(sandbox.join("room"), vec![0; LEAST_ROOM]).map_err(|error| {
            Error::new(format!(
                "the disk is full, so CMake's answers cannot be trusted: {error}"
            ))
            .in_file(sandbox.parent().unwrap_or(sandbox))
            .fix("make room, or set TMPDIR to another directory")
        })?;
        let (stop, stderr) = match exit {
            Exit::Finished {
                succeeded, stderr, ..
            } => ((!succeeded).then(|| Stop::Failed(Vec::new(), None)), stderr),
            Exit::Crashed(crash) => (Some(Stop::Crashed(crash.cause().to_owned())), String::new()),
            Exit::TimedOut => (Some(Stop::TimedOut(time_limit)), String::new()),
        };
        Ok(Recording {
            duration,
            ..self.read(release, sandbox, mirror.as_ref(), &scan, stop, &stderr)?
        })
    }

    pub fn environment(&self) -> Environment {
        Self::environment_with(&self.variation)
    }

    /// The user's own, with a run's changes.
    pub fn environment_with(variation: &Variation) -> Environment {
        let mut environment = own_environment();
        for (name, value) in &variation.environment {
            let is_it =
                |other: &str| other == name || (cfg!(windows) && other.eq_ignore_ascii_case(name));
            environment.retain(|other, _| !is_it(other));
            environment.extend(value.clone().map(|value| (name.clone(), value)));
        }
        environment
    }
}
