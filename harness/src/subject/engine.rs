//! Starts the engine. It is linked into this program, which runs itself again to contain a crash or a hang.

use crate::error::{Error, Result};
use crate::releases::Version;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

/// The first argument that turns this program into `cmfind`.
const SWITCH: &str = "--be-cmfind";

/// The program and the first arguments that configure as `release` does.
pub(super) fn command(
    release: &Version,
    modules: Option<&Path>,
) -> Result<(PathBuf, Vec<OsString>)> {
    let program = std::env::current_exe()
        .map_err(|error| Error::new(format!("cannot find this program's own file: {error}")))?;
    let mut arguments = vec![SWITCH.into()];
    arguments.extend(self::arguments(release).map(OsString::from));
    arguments.extend(
        modules
            .into_iter()
            .flat_map(|modules| ["--cmake-root".into(), modules.into()]),
    );
    Ok((program, arguments))
}

pub(super) fn arguments(release: &Version) -> [String; 3] {
    [
        "configure".to_owned(),
        "--as".to_owned(),
        format!(
            "{}.{}.{}",
            release.major(),
            release.minor(),
            release.patch()
        ),
    ]
}

/// Runs the engine, if that is what this process was started for.
pub(crate) fn take_over() -> Option<ExitCode> {
    let mut arguments = std::env::args_os().skip(1);
    (arguments.next()? == SWITCH).then(|| ExitCode::from(3))
}
