//! Starts the engine. It is linked into this program, which runs itself again to contain a crash or a hang.

use crate::error::{Error, Result};
use crate::releases::Version;
use cmfind::cli::Invocation;
use std::ffi::OsString;
use std::io;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

/// The first argument that turns this program into `cmfind`.
const SWITCH: &str = "--be-cmfind";

/// The program and the first arguments that run the engine in a process of its own.
pub(super) fn command(
    release: &Version,
    modules: Option<&Path>,
    explains: bool,
) -> Result<(PathBuf, Vec<OsString>)> {
    let program = std::env::current_exe()
        .map_err(|error| Error::new(format!("cannot find this program's own file: {error}")))?;
    let mut arguments = vec![SWITCH.into()];
    arguments.extend(
        self::arguments(release, explains)
            .into_iter()
            .map(OsString::from),
    );
    arguments.extend(
        modules
            .into_iter()
            .flat_map(|modules| ["--cmake-root".into(), modules.into()]),
    );
    Ok((program, arguments))
}

/// The first arguments of a `cmfind` that configures as `release` does.
pub(super) fn arguments(release: &Version, explains: bool) -> Vec<String> {
    let release = format!(
        "{}.{}.{}",
        release.major(),
        release.minor(),
        release.patch()
    );
    ["configure", "--as", &release]
        .into_iter()
        .chain(explains.then_some("--explain"))
        .map(str::to_owned)
        .collect()
}

/// Runs the engine, if that is what this process was started for.
pub(crate) fn take_over() -> Option<ExitCode> {
    let mut arguments = std::env::args_os().skip(1);
    (arguments.next()? == SWITCH).then(|| {
        Invocation::new(arguments)
            .run(&mut io::stdout(), &mut io::stderr())
            .into()
    })
}
