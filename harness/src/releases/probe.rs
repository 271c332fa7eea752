//! Asking a CMake binary what it is.

use std::env;
use std::ffi::OsStr;
use std::fs;
use std::path::{self, Path, PathBuf};

use super::pinned::oldest_series;
use super::tool::{QUESTION_LIMIT, first_bytes, printed_by};
use super::{Cmake, Error, System, Version};
use crate::windows::{Registry, Wine};

/// The first program of that name on `PATH`.
pub(crate) fn on_path(name: impl AsRef<OsStr>) -> Option<PathBuf> {
    let mut file = name.as_ref().to_owned();
    if Path::new(&file).extension() != Some(env::consts::EXE_EXTENSION.as_ref()) {
        file.push(env::consts::EXE_SUFFIX);
    }
    env::split_paths(&env::var_os("PATH")?)
        .map(|directory| directory.join(&file))
        .find(|path| path.is_file())
}

/// The CMake found on `PATH`, seen through any shim: a shim needs the environment that a case clears.
pub(super) fn installed(program: &Path) -> Result<Cmake, Error> {
    describe(
        &real_binary(program).unwrap_or_else(|| program.to_owned()),
        System::host(),
    )
}

/// The CMake that the user named. A wrapper of their own stays the program to run.
pub(super) fn given(path: &Path, system: System) -> Result<Cmake, Error> {
    let candidates = [
        Some(path.to_owned()),
        Some(path.join(system.program("cmake"))),
        on_path(path),
    ];
    let program = candidates
        .into_iter()
        .flatten()
        .find(|candidate| candidate.is_file());
    let program = program.and_then(|program| path::absolute(program).ok());
    let program = program.ok_or_else(|| Error::NoSuchProgram(path.to_owned()))?;

    let start = first_bytes(&program).map_err(|error| broken(&program, error))?;
    if System::host() != System::Windows && start.starts_with(b"MZ") != system.needs_wine() {
        let (found, needed) = if system.needs_wine() {
            ("native", "Windows")
        } else {
            ("Windows", "native")
        };
        return Err(Error::WrongSystem {
            program,
            found,
            needed,
        });
    }
    let is_pip_launcher = String::from_utf8_lossy(&start).contains("from cmake import cmake");
    if is_pip_launcher {
        installed(&program)
    } else {
        describe(&program, system)
    }
}

pub(super) fn describe(program: &Path, system: System) -> Result<Cmake, Error> {
    let banner = if system.needs_wine() {
        banner_under_wine(program)?
    } else {
        printed_by(&duct::cmd!(program, "--version"), QUESTION_LIMIT)
            .map_err(|error| broken(program, error))?
    };
    let version = Version::from_banner(&banner).ok_or_else(|| {
        broken(
            program,
            format!(
                "`--version` printed {:?}",
                banner.lines().next().unwrap_or_default()
            ),
        )
    })?;
    if version.series() < oldest_series() {
        return Err(Error::too_old(format!(
            "CMake {version} at {}",
            program.display()
        )));
    }
    let data_dir = data_dir_beside(program, &version).or_else(|| variable(program, "CMAKE_ROOT"));
    Ok(Cmake {
        program: program.to_owned(),
        version,
        data_dir,
    })
}

/// The data directory in the layouts that installers and distributions use.
pub(super) fn data_dir_beside(program: &Path, version: &Version) -> Option<PathBuf> {
    let (major, minor) = version.series();
    let share = program.parent()?.parent()?.join("share");
    [
        format!("cmake-{major}.{minor}"),
        format!("cmake{major}"),
        "cmake".to_owned(),
    ]
    .into_iter()
    .map(|name| share.join(name))
    .find(|directory| directory.join("Modules/CMake.cmake").is_file())
}

fn real_binary(program: &Path) -> Option<PathBuf> {
    variable(program, "CMAKE_COMMAND")
}

/// The existing path that one of CMake's own variables holds.
fn variable(program: &Path, name: &str) -> Option<PathBuf> {
    let directory = tempfile::tempdir().ok()?;
    fs::write(
        directory.path().join("ask.cmake"),
        format!("file(WRITE answer \"${{{name}}}\")\n"),
    )
    .ok()?;
    printed_by(
        &duct::cmd!(program, "-P", "ask.cmake").dir(directory.path()),
        QUESTION_LIMIT,
    )
    .ok()?;
    let answer = PathBuf::from(fs::read_to_string(directory.path().join("answer")).ok()?);
    answer.exists().then_some(answer)
}

fn banner_under_wine(program: &Path) -> Result<String, Error> {
    let directory = tempfile::tempdir().map_err(|error| broken(program, error))?;
    let prefix = Wine::locate()?.prefix(directory.path(), &Registry::default())?;
    let launch = prefix.launch(program, ["--version"], Vec::<(String, String)>::new());
    let command = duct::cmd(launch.program, launch.args).full_env(launch.env);
    printed_by(&command, QUESTION_LIMIT).map_err(|error| broken(program, error))
}

fn broken(program: &Path, cause: impl ToString) -> Error {
    Error::Broken {
        program: program.to_owned(),
        cause: cause.to_string(),
    }
}
