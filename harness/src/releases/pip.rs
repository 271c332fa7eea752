//! Downloading wheels through pip, which knows the user's mirror, proxy and certificates.

use std::ffi::OsString;
use std::fs;
use std::path::{Path, PathBuf};
use std::time::Duration;

use super::request::Request;
use super::tool::{QUESTION_LIMIT, printed_by};
use super::{Error, System, Version};

const COMMANDS: [&[&str]; 5] = [
    &["pip3"],
    &["pip"],
    &["python3", "-m", "pip"],
    &["python", "-m", "pip"],
    &["py", "-m", "pip"],
];

/// pip's cache is off so that a corrupt download is not served twice.
const DOWNLOAD: &str = "download --quiet --no-deps --no-cache-dir --disable-pip-version-check --no-input \
    --only-binary :all: --implementation cp --ignore-requires-python";

const DOWNLOAD_LIMIT: Duration = Duration::from_secs(60 * 60);

/// Old wheels are tagged for one Python although they only carry binaries, so pip is told to choose for that one.
fn python_of(wheel: &Version) -> [&'static str; 4] {
    if wheel.series() < (0, 7) {
        ["--python-version", "3.5", "--abi", "cp35m"]
    } else {
        ["--python-version", "3.6", "--abi", "cp36m"]
    }
}

/// A command line that starts pip.
pub(super) struct Pip {
    program: OsString,
    arguments: Vec<OsString>,
}

impl Pip {
    /// The first pip that works; `request` is only named in the error.
    pub(super) fn find(request: &Request) -> Result<Self, Error> {
        let candidates = COMMANDS.iter().filter_map(|words| words.split_first());
        candidates
            .map(|(program, arguments)| Self::new(program, arguments))
            .find(|pip| printed_by(&pip.command(["--version".into()]), QUESTION_LIMIT).is_ok())
            .ok_or_else(|| Error::NoPip {
                release: request.to_string(),
            })
    }

    pub(super) fn new(program: impl Into<OsString>, arguments: &[&str]) -> Self {
        Self {
            program: program.into(),
            arguments: arguments.iter().map(OsString::from).collect(),
        }
    }

    fn command(&self, arguments: impl IntoIterator<Item = OsString>) -> duct::Expression {
        duct::cmd(
            &self.program,
            self.arguments.iter().cloned().chain(arguments),
        )
    }

    /// Downloads into the empty `directory` and returns the wheel's path.
    pub(super) fn download(
        &self,
        request: &Request,
        system: System,
        directory: &Path,
    ) -> Result<PathBuf, Error> {
        let failed = |cause: String| Error::Download {
            release: request.to_string(),
            system,
            cause,
        };
        let platforms = system
            .wheel_tags()
            .iter()
            .flat_map(|tag| ["--platform", tag]);
        let mut arguments: Vec<OsString> = DOWNLOAD
            .split_whitespace()
            .chain(python_of(request.wheel_version()))
            .chain(platforms)
            .map(Into::into)
            .collect();
        arguments.extend([
            "--dest".into(),
            directory.into(),
            request.requirement().into(),
        ]);

        // So that an interrupted pip leaves its temporary files where they are cleared away.
        let command = self.command(arguments).env("TMPDIR", directory);
        printed_by(&command, DOWNLOAD_LIMIT).map_err(|error| failed(error.to_string()))?;
        let files = fs::read_dir(directory).into_iter().flatten().flatten();
        files
            .map(|entry| entry.path())
            .find(|path| path.extension().is_some_and(|extension| extension == "whl"))
            .ok_or_else(|| failed("it reported success and left no wheel".to_owned()))
    }
}
