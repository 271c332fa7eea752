//! Configures a project as its user would, in a scratch directory.

use super::{Ending, Project, Recording, RegistryGuard, Stop, recorder, registry, source};
use crate::error::{Error, IoContext, Result};
use crate::plan::{BUILD, RECORD};
use crate::platform::{real_path, slashed};
use crate::process::Group;
use crate::releases::{Cmake, Version};
use std::collections::BTreeMap;
use std::io::{self, Read, Seek};
use std::path::{Path, PathBuf};
use std::process::ExitStatus;
use std::time::{Duration, Instant, SystemTime};

const STDOUT: &str = "stdout.txt";
const STDERR: &str = "stderr.txt";
const MOST_OUTPUT: u64 = 512 << 20;
const PRESETS_FROM: (u32, u32) = (3, 19);

/// How a project is run.
#[derive(Clone, Copy)]
pub(crate) struct Limits<'a> {
    pub time_limit: Duration,
    /// Is told again and again what a release printed last.
    pub progress: &'a (dyn Fn(&str) + Sync),
}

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
        let command = duct::cmd(&cmake.program, arguments)
            .env_remove("CLICOLOR_FORCE")
            .stdin_null()
            .stdout_path(self.path.join(STDOUT))
            .stderr_path(self.path.join(STDERR));
        let started = Instant::now();
        let size = |name: &str| self.path.join(name).metadata().map_or(0, |file| file.len());
        let has_flooded = || size(STDOUT) + size(STDERR) > MOST_OUTPUT;
        let running = Group::start(&command).cannot("run", &cmake.program)?;
        let status = running.wait(|| {
            (limits.progress)(&self.last_line().unwrap_or_default());
            started.elapsed() >= limits.time_limit || has_flooded()
        });
        if has_flooded() {
            return Err(Error::new(format!(
                "CMake {} printed more than {} MiB",
                cmake.version,
                MOST_OUTPUT >> 20
            )));
        }
        status.cannot("run", &cmake.program)
    }

    /// What the last run printed on stdout and on stderr.
    pub fn output(&self) -> [String; 2] {
        [STDOUT, STDERR].map(|name| source::read(&self.path.join(name)).replace("\r\n", "\n"))
    }

    fn last_line(&self) -> Option<String> {
        let mut file = std::fs::File::open(self.path.join(STDOUT)).ok()?;
        let _ = file.seek(io::SeekFrom::End(-400));
        let mut end = Vec::new();
        file.read_to_end(&mut end).ok()?;
        let end = String::from_utf8_lossy(&end);
        Some(end.lines().last()?.trim_start_matches("-- ").to_owned())
    }
}

impl Project {
    pub fn survey(
        &self,
        cmake: &Cmake,
        scratch: &Scratch,
        limits: Limits<'_>,
    ) -> Result<Recording> {
        let release = &cmake.version;
        if self.preset.is_some() && release.series() < PRESETS_FROM {
            let error = format!("CMake {release} has no presets; they came in 3.19");
            return Ok(Recording {
                stop: Some(Stop::Failed(vec![error], None)),
                ..Recording::empty(release, &self.source)
            });
        }
        let source = if release.series() < (3, 13) {
            "-H"
        } else {
            "-S"
        };
        let mut arguments = vec![
            format!("{source}{}", slashed(&self.source)),
            format!("-B{}", slashed(&scratch.build())),
        ];
        arguments.extend(self.prepare(release, &scratch.path)?);
        let started = Instant::now();
        let guard = RegistryGuard::new(&scratch.path);
        let status = scratch.run(cmake, &arguments, limits)?;
        drop(guard);
        let duration = started.elapsed();
        let ending = match status.map(|status| (status.code(), status)) {
            Some((Some(code @ (0 | 1)), _)) => Ending::Finished {
                succeeded: code == 0,
            },
            Some((_, status)) => Ending::Crashed(status.to_string()),
            None => Ending::TimedOut(limits.time_limit),
        };
        let [_, stderr] = scratch.output();
        Ok(Recording {
            duration,
            ..self.read(release, &scratch.path, ending, &stderr)?
        })
    }

    /// Puts the recorder into `sandbox`, and gives all arguments but the source and build directories.
    pub fn prepare(&self, release: &Version, sandbox: &Path) -> Result<Vec<String>> {
        let directory = slashed(sandbox);
        let script = recorder::script(self, release, &directory);
        for (name, text) in [(recorder::SCRIPT, script.as_str()), (RECORD, "")] {
            std::fs::write(sandbox.join(name), text).cannot("write", &sandbox.join(name))?;
        }
        Ok([
            self.own_arguments()?,
            recorder::arguments(self, release, &directory),
        ]
        .concat())
    }

    fn own_arguments(&self) -> Result<Vec<String>> {
        let mut arguments = vec!["--no-warn-unused-cli".to_owned()];
        arguments.extend(self.preset.iter().map(|name| format!("--preset={name}")));
        let mut given = self.arguments.iter();
        while let Some(argument) = given.next() {
            let (option, value) = argument
                .split_once('=')
                .map_or((argument.as_str(), None), |(a, b)| (a, Some(b)));
            let variable = match option {
                "--toolchain" => "CMAKE_TOOLCHAIN_FILE",
                "--install-prefix" => "CMAKE_INSTALL_PREFIX",
                _ if ["-B", "-S", "-H"]
                    .iter()
                    .any(|start| option.starts_with(start))
                    || matches!(
                        option,
                        "-P" | "-E" | "-N" | "--build" | "--install" | "--workflow"
                    ) =>
                {
                    return Err(not_passed_on(argument));
                }
                // CMake would take it for the sources, or for a build directory to write into.
                _ if !argument.starts_with('-')
                    && Path::new(argument).is_dir()
                    && !awaits_value(&arguments) =>
                {
                    return Err(not_passed_on(argument));
                }
                _ => {
                    arguments.push(argument.clone());
                    continue;
                }
            };
            // Before 3.21 these options are unknown, and some releases pass over them in silence.
            let lacks_value = || Error::new(format!("`{option}` lacks its path"));
            let path = Path::new(
                value
                    .or_else(|| given.next().map(String::as_str))
                    .ok_or_else(lacks_value)?,
            );
            let path = if path.exists() {
                std::path::absolute(path)?
            } else {
                path.to_owned()
            };
            arguments.push(format!("-D{variable}={}", slashed(&path)));
        }
        arguments.extend(registry::ARGUMENTS.map(str::to_owned));
        Ok(arguments)
    }

    /// When each file of the sources was last written, to notice a project that writes there itself.
    pub fn stamps(&self) -> BTreeMap<PathBuf, SystemTime> {
        let is_aside = |entry: &walkdir::DirEntry| {
            let name = entry.file_name().to_string_lossy();
            let is_marked = |mark: &&str| entry.path().join(mark).exists();
            name.starts_with('.')
                || name.starts_with("cmconform-")
                || ["CMakeCache.txt", "CACHEDIR.TAG"].iter().any(is_marked)
        };
        let is_source = |entry: &walkdir::DirEntry| {
            entry.depth() == 0 || !entry.file_type().is_dir() || !is_aside(entry)
        };
        let entries = walkdir::WalkDir::new(&self.source)
            .into_iter()
            .filter_entry(is_source);
        let files = entries
            .flatten()
            .filter(|entry| entry.file_type().is_file());
        let stamp = |file: walkdir::DirEntry| {
            let name = file.path().strip_prefix(&self.source).ok()?.to_owned();
            Some((name, file.metadata().ok()?.modified().ok()?))
        };
        files.filter_map(stamp).collect()
    }
}

fn not_passed_on(argument: &str) -> Error {
    Error::new(format!("`{argument}` cannot be passed on to CMake"))
        .fix("--project names the sources, and they are configured in a scratch directory")
}

fn awaits_value(arguments: &[String]) -> bool {
    let options = ["-D", "-U", "-G", "-T", "-A", "--preset"];
    arguments
        .last()
        .is_some_and(|last| options.contains(&last.as_str()))
}
