//! The commands that are timed.

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};
use std::{env, fs};

use crate::Result;
use crate::work::Caches;

/// A real CMake, and what the engine needs to stand in for it.
pub struct Cmake {
    program: PathBuf,
    pub version: String,
    root: PathBuf,
}

impl Cmake {
    pub fn at(program: PathBuf) -> Result<Self> {
        let script = tempfile::NamedTempFile::new()?.into_temp_path();
        fs::write(&script, r#"message("${CMAKE_VERSION};${CMAKE_ROOT}")"#)?;
        let output = Command::new(&program).arg("-P").arg(&script).output()?;
        let said = String::from_utf8(output.stderr)?;
        let (version, root) = said.trim().split_once(';').ok_or("that is not a CMake")?;
        Ok(Self {
            program,
            version: version.into(),
            root: root.into(),
        })
    }
}

/// A command that configures one project.
pub struct Subject {
    command: Command,
    build: PathBuf,
    /// The engine's cache, unless it is to be kept between runs.
    doomed_cache: Option<PathBuf>,
}

impl Subject {
    pub fn real(cmake: &Cmake, project: &Path) -> Self {
        Self::new(Command::new(&cmake.program), project, None)
    }

    /// `CMFIND` names another build of the engine than this one.
    pub fn engine(cmake: &Cmake, project: &Path, caches: Caches) -> Self {
        let program = env::var_os("CMFIND").unwrap_or_else(|| env!("CARGO_BIN_EXE_cmfind").into());
        let cache = project.join("cache");
        let mut command = Command::new(program);
        command
            .args(["configure", "--as", &cmake.version, "--cmake-root"])
            .arg(&cmake.root)
            .env("CMFIND_CACHE_DIR", &cache);
        Self::new(command, project, (caches == Caches::Cold).then_some(cache))
    }

    fn new(mut command: Command, project: &Path, doomed_cache: Option<PathBuf>) -> Self {
        let build = project.join("build");
        command.arg("-S").arg(project).arg("-B").arg(&build);
        command.stdout(Stdio::null()).stderr(Stdio::null());
        // Cargo lists its own directories there, which every program that starts would search.
        command.env_remove("LD_LIBRARY_PATH");
        Self {
            command,
            build,
            doomed_cache,
        }
    }

    /// From start to exit, in a new build directory.
    pub fn time(&mut self) -> Result<Duration> {
        for directory in self.doomed_cache.iter().chain([&self.build]) {
            if directory.exists() {
                fs::remove_dir_all(directory)?;
            }
        }
        let start = Instant::now();
        if !self.command.status()?.success() {
            return Err(format!("{:?} failed", self.command).into());
        }
        Ok(start.elapsed())
    }

    pub fn answers(&mut self) -> Result<String> {
        self.time()?;
        Ok(fs::read_to_string(self.build.join("answers.txt"))?)
    }
}
