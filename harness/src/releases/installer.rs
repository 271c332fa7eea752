//! Getting a wheel's contents through pip or uv, which know the user's mirror, proxy and certificates.

use std::ffi::OsString;
use std::fs;
use std::path::{Path, PathBuf};
use std::time::Duration;

use super::request::Request;
use super::tool::{QUESTION_LIMIT, printed_by};
use super::{Error, System, Version, wheel};

const COMMANDS: [&[&str]; 6] = [
    &["pip3"],
    &["pip"],
    &["python3", "-m", "pip"],
    &["python", "-m", "pip"],
    &["py", "-m", "pip"],
    &["uv"],
];

/// The caches are off so that a corrupt download is not served twice.
const PIP_DOWNLOAD: &str = "download --quiet --no-deps --no-cache-dir --disable-pip-version-check --no-input \
    --no-binary :none: --only-binary :all: --implementation cp";
const UV_INSTALL: &str = "pip install --quiet --no-deps --no-cache --no-require-hashes --no-binary :none: \
    --only-binary :all: --requirements requirements.txt --target unpacked";

const EMPTY_FILE: &str = if cfg!(windows) { "NUL" } else { "/dev/null" };

/// The user's rules for installing Python packages do not concern CMake. A variable overrides `pip.conf` too.
const OVERRIDES: [(&str, &str); 7] = [
    ("PIP_REQUIRE_VIRTUALENV", "0"),
    ("PIP_REQUIRE_VENV", "0"),
    ("PIP_REQUIRE_HASHES", "0"),
    ("PIP_CONSTRAINT", EMPTY_FILE),
    ("PIP_REQUIREMENT", EMPTY_FILE),
    ("UV_CONSTRAINT", EMPTY_FILE),
    ("UV_OVERRIDE", EMPTY_FILE),
];

const DOWNLOAD_LIMIT: Duration = Duration::from_secs(60 * 60);

/// The Python version and ABI to choose a wheel for. Wheels name one although they only carry CMake's binaries.
fn python_of(wheel: &Version) -> (&'static str, &'static str) {
    match wheel.series() {
        series if series < (0, 7) => ("3.5", "cp35m"),
        series if series < (3, 14) => ("3.6", "cp36m"),
        // Newer than any wheel asks for.
        _ => ("3.20", "none"),
    }
}

/// How long to wait for a network that does not answer.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Patience {
    AsConfigured,
    /// For a download that the run can do without.
    OneTry,
}

/// What to download, and the empty directory to do it in.
pub(super) struct Download<'a> {
    pub request: &'a Request,
    pub system: System,
    pub directory: &'a Path,
    pub patience: Patience,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    Pip,
    /// Before 20.3, pip takes only one `--platform`.
    OldPip,
    Uv,
}

/// A command line that starts pip or uv.
pub(super) struct Installer {
    words: Vec<OsString>,
    kind: Kind,
}

impl Installer {
    /// The first that works; `request` is only named in the error.
    pub(super) fn find(request: &Request) -> Result<Self, Error> {
        let installer = COMMANDS.into_iter().find_map(Self::probe);
        installer.ok_or_else(|| Error::NoPip(request.to_string()))
    }

    pub(super) fn probe(words: &[&str]) -> Option<Self> {
        let mut installer = Self {
            words: words.iter().map(OsString::from).collect(),
            kind: Kind::Pip,
        };
        let banner = printed_by(&installer.command(["--version"]), QUESTION_LIMIT).ok()?;
        let pip_version = (banner.lines())
            .find_map(|line| line.strip_prefix("pip ")?.split(' ').next()?.parse().ok());
        if words == ["uv"] {
            installer.kind = Kind::Uv;
        } else if pip_version.is_some_and(|it: Version| it.series() < (20, 3)) {
            installer.kind = Kind::OldPip;
        }
        Some(installer)
    }

    /// Downloads and checks the wheel, and returns the directory that it is unpacked in.
    pub(super) fn unpacked(&self, download: &Download<'_>) -> Result<PathBuf, Error> {
        let (request, unpacked) = (download.request, download.directory.join("unpacked"));
        let expected = request.pinned_wheel(download.system).map(|it| &it.sha256);
        if self.kind == Kind::Uv {
            // uv keeps no wheel for us to check, so it is given the checksum.
            let hash = expected.map(|sha256| format!(" --hash=sha256:{sha256}"));
            let requirement = request.requirement() + &hash.unwrap_or_default();
            fs::write(download.directory.join("requirements.txt"), requirement)
                .map_err(|cause| download.failed(cause))?;
            let python = python_of(request.wheel_version()).0;
            let platform = download.system.uv_platform();
            let arguments = UV_INSTALL.split_whitespace();
            let target = ["--python-version", python, "--python-platform", platform];
            let command = self.command(arguments.chain(target));
            // Away from the user's project, whose pyproject.toml may constrain cmake.
            download.run(
                &command
                    .dir(download.directory)
                    .env_remove("UV_REQUIRE_HASHES"),
            )?;
            return Ok(unpacked);
        }
        let file = self.wheel(download)?;
        let found = wheel::sha256(&file).map_err(|cause| download.unreadable(cause))?;
        if let Some(expected) = expected.filter(|expected| **expected != found) {
            return Err(Error::Checksum {
                release: request.to_string(),
                expected,
                found,
            });
        }
        wheel::unpack(&file, &unpacked).map_err(|cause| download.unreadable(cause))?;
        Ok(unpacked)
    }

    /// Downloads the wheel and returns its path. Only pip can do that.
    pub(super) fn wheel(&self, download: &Download<'_>) -> Result<PathBuf, Error> {
        let (request, tags) = (download.request, download.system.wheel_tags());
        let tags_at_once = match self.kind {
            Kind::Pip => usize::MAX,
            Kind::OldPip => 1,
            Kind::Uv => return Err(Error::PinningNeedsPip),
        };
        let (python, abi) = python_of(request.wheel_version());
        let requirement = request.requirement();
        let mut outcome = Ok(());
        for tags in tags.chunks(tags_at_once) {
            let words = (PIP_DOWNLOAD.split_whitespace())
                .chain(["--python-version", python, "--abi", abi])
                .chain(tags.iter().flat_map(|tag| ["--platform", tag]))
                .chain(["--dest"]);
            let last = [download.directory.into(), requirement.as_str().into()];
            outcome = download.run(&self.command(words.map(OsString::from).chain(last)));
            if outcome.is_ok() {
                break;
            }
        }
        outcome?;
        let files = download
            .directory
            .read_dir()
            .into_iter()
            .flatten()
            .flatten();
        files
            .map(|entry| entry.path())
            .find(|path| path.extension().is_some_and(|extension| extension == "whl"))
            .ok_or_else(|| download.failed("pip reported success and left no wheel"))
    }

    fn command(&self, arguments: impl IntoIterator<Item: Into<OsString>>) -> duct::Expression {
        let own = self.words[1..].iter().cloned();
        let arguments = own.chain(arguments.into_iter().map(Into::into));
        (OVERRIDES.iter()).fold(
            duct::cmd(&self.words[0], arguments),
            |command, (name, value)| command.env(name, value),
        )
    }
}

impl Download<'_> {
    fn run(&self, command: &duct::Expression) -> Result<(), Error> {
        // So that an interrupted installer leaves its temporary files where they are cleared away.
        let mut command = command.env("TMPDIR", self.directory);
        if self.patience == Patience::OneTry {
            command = (command.env("PIP_RETRIES", "0").env("UV_HTTP_RETRIES", "0"))
                .env("PIP_DEFAULT_TIMEOUT", "10")
                .env("UV_HTTP_TIMEOUT", "10");
        }
        let printed = printed_by(&command, DOWNLOAD_LIMIT);
        printed.map(drop).map_err(|cause| self.failed(cause))
    }

    fn failed(&self, cause: impl ToString) -> Error {
        Error::Download {
            release: self.request.to_string(),
            system: self.system,
            cause: cause.to_string(),
        }
    }

    pub(super) fn unreadable(&self, cause: std::io::Error) -> Error {
        let release = self.request.to_string();
        Error::Unpack { release, cause }
    }
}
