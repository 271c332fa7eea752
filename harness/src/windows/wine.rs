//! Running Windows programs under Wine, each run in a prefix and a server of its own.
//!
//! A prefix that `wineboot` sets up takes seconds and 700 MB. These hold only two registry files
//! and the drive links: in bootstrap mode Wine loads its libraries from where it is installed.

use crate::process::Launch;
use std::ffi::OsString;
use std::fs;
use std::io;
use std::path::{Path, PathBuf};

use super::hive_file::Hive;
use super::registry::{Key, Root};
use super::{Error, Registry, SHELL, Value};

/// Programs that would set up the prefix, open a desktop or offer downloads.
const DISABLED: &str = "mscoree,mshtml,winemenubuilder.exe,wineboot.exe,explorer.exe,conhost.exe=";

/// Names that Wine keeps for the Unix side. The Windows side gets `WINE<name>` as `<name>`.
const RESERVED_VARIABLES: [&str; 5] = ["PATH", "PWD", "HOME", "TEMP", "TMP"];
const RESERVED_BEGINNINGS: [&str; 2] = ["QT_", "VK_"];

/// The server's option to end by itself after 30 idle seconds, should the harness be killed.
const LINGER: &str = "-p30";

/// A favourite place for temporary files. It gets a drive of its own because Wine leaves `/dev` out
/// of directory listings, and CMake lists each directory of a path to learn its letter case.
const SHARED_MEMORY: &str = "/dev/shm";

/// How a program under Wine spells the absolute `path`.
pub(crate) fn wine_path(path: &Path) -> String {
    match path.strip_prefix(SHARED_MEMORY) {
        Ok(below) => format!("Y:/{}", below.display()),
        Err(_) => format!("Z:{}", path.display()),
    }
}

/// A working installation of Wine.
#[derive(Clone, Debug)]
pub(crate) struct Wine {
    loader: PathBuf,
}

impl Wine {
    /// Finds Wine on `PATH` and checks that it runs a program.
    ///
    /// `wine` is often a shell script, which would drop variables such as `ProgramFiles(x86)`, so it
    /// is asked for the loader that it starts.
    pub(crate) fn locate() -> Result<Self, Error> {
        let directory =
            tempfile::tempdir().map_err(Error::while_trying_to("make a Wine prefix"))?;
        let prefix = Self {
            loader: "wine".into(),
        }
        .prefix(directory.path(), &Registry::default())?;
        let ask = |wine: &str| {
            prefix
                .tool(wine, &[SHELL, "/c", "echo", "%WINELOADER%"])
                .read()
        };
        let answer = ask("wine").or_else(|error| ask("wine64").map_err(|_| error));
        let loader = PathBuf::from(
            answer
                .map_err(|error| Error::NoWine(format!("`wine` does not run: {error}")))?
                .trim(),
        );
        if loader.is_file() {
            Ok(Self { loader })
        } else {
            Err(Error::NoWine(
                "this one does not name its loader; version 8 does".to_owned(),
            ))
        }
    }

    /// Starts a machine in `directory`, whose registry holds `registry` and nothing else of note.
    pub(crate) fn prefix(&self, directory: &Path, registry: &Registry) -> Result<Prefix, Error> {
        let mut registry = registry.clone();
        registry.insert(
            "HKCU/Software/Wine",
            "Version",
            Value::String("win10".to_owned()),
        )?;
        lay_out(directory, &registry).map_err(Error::while_trying_to(format!(
            "make a Wine prefix in {}",
            directory.display()
        )))?;
        let mut prefix = Prefix {
            loader: self.loader.clone(),
            directory: directory.to_owned(),
            running: false,
        };
        prefix
            .server(LINGER)
            .map_err(|error| Error::NoWine(format!("`wineserver` does not run: {error}")))?;
        prefix.running = true;
        Ok(prefix)
    }
}

fn lay_out(directory: &Path, registry: &Registry) -> io::Result<()> {
    for name in ["dosdevices", "drive_c/windows/system32", "tmp"] {
        fs::create_dir_all(directory.join(name))?;
    }
    link_drives(&directory.join("dosdevices"))?;
    Hive::ALL
        .iter()
        .try_for_each(|hive| fs::write(directory.join(hive.file_name()), hive.write(registry)))
}

#[cfg(unix)]
fn link_drives(devices: &Path) -> io::Result<()> {
    std::os::unix::fs::symlink("../drive_c", devices.join("c:"))?;
    std::os::unix::fs::symlink(SHARED_MEMORY, devices.join("y:"))?;
    std::os::unix::fs::symlink("/", devices.join("z:"))
}

#[cfg(not(unix))]
fn link_drives(_: &Path) -> io::Result<()> {
    Err(io::ErrorKind::Unsupported.into())
}

/// A running Wine machine. Dropping it ends its server and every program in it.
#[derive(Debug)]
pub(crate) struct Prefix {
    loader: PathBuf,
    directory: PathBuf,
    running: bool,
}

impl Prefix {
    /// The command that runs the Windows `program` here, with `environment` as the program sees it.
    pub(crate) fn launch(
        &self,
        program: &Path,
        arguments: impl IntoIterator<Item = impl Into<OsString>>,
        environment: impl IntoIterator<Item = (impl Into<OsString>, impl Into<OsString>)>,
    ) -> Launch {
        let environment = environment
            .into_iter()
            .map(|(name, value)| (unix_name(name.into()), value.into()));
        Launch {
            program: self.loader.clone(),
            args: [program.into()]
                .into_iter()
                .chain(arguments.into_iter().map(Into::into))
                .collect(),
            env: environment.chain(self.settings()).collect(),
        }
    }

    /// Shuts the machine down and returns the user's and the machine's package registries.
    pub(crate) fn finish(mut self) -> Result<Registry, Error> {
        self.shut_down()
            .map_err(Error::while_trying_to("shut Wine down"))?;
        let packages = Root::ALL.map(Key::packages);
        let mut registry = Registry::default();
        for hive in Hive::ALL {
            let saved = fs::read(self.directory.join(hive.file_name()));
            let saved = saved.map_err(Error::while_trying_to("read Wine's registry"))?;
            let wanted = |key: &Key| packages.iter().any(|packages| key.is_within(packages));
            hive.read(&String::from_utf8_lossy(&saved), wanted, &mut registry);
        }
        Ok(registry)
    }

    fn settings(&self) -> [(OsString, OsString); 6] {
        [
            ("WINEPREFIX", self.directory.clone().into()),
            ("WINEBOOTSTRAPMODE", "1".into()),
            ("WINEDLLOVERRIDES", DISABLED.into()),
            ("WINEDEBUG", "-all".into()),
            // Debian's Wine keeps the server's socket there.
            ("TMPDIR", self.directory.join("tmp").into()),
            // Wine decodes file names and arguments by the locale.
            ("LC_ALL", "C.UTF-8".into()),
        ]
        .map(|(name, value)| (name.into(), value))
    }

    /// One of Wine's own commands, which finds its parts through the user's `PATH`.
    fn tool(&self, name: &str, arguments: &[&str]) -> duct::Expression {
        let path = std::env::var_os("PATH").map(|path| ("PATH".into(), path));
        duct::cmd(name, arguments)
            .full_env(self.settings().into_iter().chain(path))
            .stdin_null()
            .stderr_null()
    }

    fn server(&self, option: &str) -> io::Result<()> {
        self.tool("wineserver", &[option])
            .stdout_null()
            .run()
            .map(drop)
    }

    fn shut_down(&mut self) -> io::Result<()> {
        if !std::mem::take(&mut self.running) {
            return Ok(());
        }
        // SIGINT has the server end its programs; SIGTERM has it save and leave without the half
        // second that it would wait for them. Either fails only if the server is gone already.
        let _ = self.server("-k2");
        let _ = self.server("-k15");
        self.server("-w")?;
        self.remove_socket_directory();
        Ok(())
    }

    /// Unpatched Wine leaves a directory per prefix, named after it, outside the prefix.
    #[cfg(unix)]
    fn remove_socket_directory(&self) {
        use std::os::unix::fs::MetadataExt;
        let Ok(prefix) = fs::metadata(&self.directory) else {
            return;
        };
        for parent in [
            format!("/tmp/.wine-{}", prefix.uid()),
            format!("/run/user/{}/wine", prefix.uid()),
        ] {
            let _ = fs::remove_dir_all(format!(
                "{parent}/server-{:x}-{:x}",
                prefix.dev(),
                prefix.ino()
            ));
        }
    }

    #[cfg(not(unix))]
    fn remove_socket_directory(&self) {}
}

impl Drop for Prefix {
    fn drop(&mut self) {
        // Nobody is left to tell, and the server ends by itself once idle.
        let _ = self.shut_down();
    }
}

/// The name under which Wine passes a variable on to the Windows side.
fn unix_name(name: OsString) -> OsString {
    let upper = name.to_string_lossy().to_ascii_uppercase();
    let is_reserved = RESERVED_VARIABLES.contains(&upper.as_str())
        || RESERVED_BEGINNINGS
            .iter()
            .any(|start| upper.starts_with(start));
    if is_reserved {
        format!("WINE{upper}").into()
    } else {
        name
    }
}

/// These need Wine: `ci/wine` runs them.
#[cfg(all(test, unix))]
mod tests {
    use super::*;

    const PACKAGE: &str = r"HKCU\Software\Kitware\CMake\Packages\Zed";

    fn command(prefix: &Prefix, line: &[&str], environment: &[(&str, &str)]) -> duct::Expression {
        let launch = prefix.launch(Path::new(line[0]), &line[1..], environment.iter().copied());
        duct::cmd(launch.program, launch.args)
            .full_env(launch.env)
            .stdin_null()
    }

    #[test]
    #[ignore = "needs Wine"]
    fn a_prefix_has_its_own_registry_and_reads_it_back() {
        let wine = Wine::locate().unwrap();
        let (one, other) = (tempfile::tempdir().unwrap(), tempfile::tempdir().unwrap());
        let mut expected = Registry::default();
        expected
            .insert(PACKAGE, "kept é", Value::String("Z:/a \"é\"".repeat(20)))
            .unwrap();
        expected
            .insert(PACKAGE, "long", Value::Binary((0..200).collect()))
            .unwrap();
        expected
            .insert(
                "HKLM32/Software/Kitware/CMake/Packages/Zed",
                "",
                Value::Qword(7),
            )
            .unwrap();
        let mut given = expected.clone();
        given.insert(PACKAGE, "stale", Value::Dword(1)).unwrap();

        let prefix = wine.prefix(one.path(), &given).unwrap();
        let neighbour = wine.prefix(other.path(), &Registry::default()).unwrap();
        let delete = [
            r"C:\windows\system32\reg.exe",
            "delete",
            PACKAGE,
            "/v",
            "stale",
            "/f",
        ];
        assert!(
            command(&neighbour, &delete, &[])
                .stdout_null()
                .stderr_null()
                .run()
                .is_err()
        );
        command(&prefix, &delete, &[]).read().unwrap();

        assert_eq!(prefix.finish().unwrap(), expected);
        assert_eq!(neighbour.finish().unwrap(), Registry::default());
    }

    #[test]
    #[ignore = "needs Wine"]
    fn a_program_sees_the_environment_it_was_given() {
        let directory = tempfile::tempdir().unwrap();
        let prefix = Wine::locate()
            .unwrap()
            .prefix(directory.path(), &Registry::default())
            .unwrap();
        let environment = [
            ("Path", "Z:/a;Z:/b"),
            ("HOME", "Z:/h"),
            ("ProgramFiles(x86)", "Z:/p"),
        ];
        let echo = command(
            &prefix,
            &[SHELL, "/c", "echo", "%PATH%,%HOME%,%ProgramFiles(x86)%"],
            &environment,
        );
        assert_eq!(echo.read().unwrap(), "Z:/a;Z:/b,Z:/h,Z:/p");
    }

    #[test]
    #[ignore = "needs Wine"]
    fn dropping_a_prefix_ends_its_programs() {
        use std::io::Read;
        let directory = tempfile::tempdir().unwrap();
        let prefix = Wine::locate()
            .unwrap()
            .prefix(directory.path(), &Registry::default())
            .unwrap();
        let endless = [SHELL, "/c", "echo started& for /l %i in (1,0,2) do @rem"];
        let mut output = command(&prefix, &endless, &[])
            .unchecked()
            .reader()
            .unwrap();
        output.read_exact(&mut [0; 7]).unwrap();
        drop(prefix);
        // The pipe closes only when the program has ended.
        output.read_to_end(&mut Vec::new()).unwrap();
        assert!(output.try_wait().unwrap().is_some());
    }
}
