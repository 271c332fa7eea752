//! A scratch folder to run the command in.

use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::path::PathBuf;
use std::sync::LazyLock;
use std::time::{Duration, Instant};

pub const PROGRAM: &str = env!("CARGO_BIN_EXE_cmconform");

pub const CASE: &str = "\
title: The first prefix wins
tree:
  a/include/zed.h:
  b/include/zed.h:
cache:
  CMAKE_PREFIX_PATH: [$ROOT/a, $ROOT/b]
steps:
  - find_path: ZED zed.h
";

/// Runs real CMake with the first prefix taken away.
pub const WRONG: &str = r#"exec "$CMAKE" "$@" -DCMAKE_PREFIX_PATH="$PWD/../root/b""#;

/// The path of the newest pinned CMake.
pub static CMAKE: LazyLock<String> = LazyLock::new(|| {
    let output = duct::cmd!(PROGRAM, "releases", "install", "latest")
        .read()
        .unwrap();
    output.lines().last().unwrap().to_owned()
});

pub struct Folder(tempfile::TempDir);

pub struct Ran {
    pub code: i32,
    pub output: String,
}

impl Folder {
    pub fn new() -> Self {
        let folder = Self(tempfile::tempdir().unwrap());
        fs::create_dir(folder.path("tmp")).unwrap();
        folder
    }

    pub fn with(path: &str, content: impl AsRef<[u8]>) -> Self {
        let folder = Self::new();
        folder.write(path, content);
        folder
    }

    /// A corpus of one blessed case, `cases/a.yaml`.
    pub fn blessed() -> Self {
        let folder = Self::with("cases/a.yaml", CASE);
        folder.run("bless --cmake latest").exits(0);
        folder
    }

    pub fn path(&self, relative: &str) -> PathBuf {
        self.0.path().join(relative)
    }

    pub fn write(&self, path: &str, content: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(path).parent().unwrap()).unwrap();
        fs::write(self.path(path), content).unwrap();
    }

    pub fn read(&self, path: &str) -> String {
        fs::read_to_string(self.path(path)).unwrap()
    }

    pub fn list(&self, path: &str) -> Vec<String> {
        let mut names: Vec<_> = fs::read_dir(self.path(path))
            .unwrap()
            .map(|entry| entry.unwrap().file_name().into_string().unwrap())
            .collect();
        names.sort();
        names
    }

    /// A script that reports real CMake's version, and otherwise runs `body`.
    pub fn script(&self, name: &str, body: &str) {
        let (cmake, here) = (&*CMAKE, self.0.path().display());
        let text = format!(
            "#!/bin/sh\nCMAKE='{cmake}' HERE='{here}' PATH=/usr/bin:/bin\n\
             case $1 in --version) exec \"$CMAKE\" \"$1\";; -P) exec \"$CMAKE\" \"$@\";; \
             esac\n{body}\n"
        );
        // Written by another process: a file that a forking thread holds open cannot be run.
        duct::cmd!("sh", "-c", "cat > \"$0\"", self.path(name))
            .stdin_bytes(text)
            .run()
            .unwrap();
        fs::set_permissions(self.path(name), fs::Permissions::from_mode(0o755)).unwrap();
    }

    pub fn command(&self, line: &str) -> duct::Expression {
        self.prepare(duct::cmd(PROGRAM, shlex::split(line).unwrap()))
    }

    pub fn prepare(&self, command: duct::Expression) -> duct::Expression {
        let command = command.dir(self.0.path()).env("TMPDIR", self.path("tmp"));
        let quiet = [
            "GITHUB_ACTIONS",
            "CARGO_PKG_NAME",
            "CLICOLOR_FORCE",
            "NO_COLOR",
        ]
        .iter()
        .fold(command, |command, name| command.env_remove(name));
        quiet.stderr_to_stdout().stdout_capture().unchecked()
    }

    pub fn run(&self, line: &str) -> Ran {
        Ran::of(&self.command(line))
    }

    /// Waits for a script to write its process id to `name`.
    pub fn wait_for_pid(&self, name: &str) -> String {
        wait_until(|| fs::read_to_string(self.path(name)).is_ok_and(|text| text.ends_with('\n')));
        self.read(name).trim().to_owned()
    }
}

impl Ran {
    pub fn of(command: &duct::Expression) -> Self {
        Self::from(command.run().unwrap())
    }

    #[track_caller]
    pub fn exits(self, code: i32) -> Self {
        assert_eq!(self.code, code, "{}", self.output);
        self
    }

    #[track_caller]
    pub fn says(self, text: &str) -> Self {
        assert!(
            self.output.contains(text),
            "no {text:?} in:\n{}",
            self.output
        );
        self
    }

    #[track_caller]
    pub fn never_says(self, text: &str) -> Self {
        assert!(!self.output.contains(text), "{text:?} in:\n{}", self.output);
        self
    }
}

impl From<std::process::Output> for Ran {
    fn from(output: std::process::Output) -> Self {
        Self {
            code: output.status.code().unwrap_or(-1),
            output: String::from_utf8_lossy(&output.stdout).into_owned(),
        }
    }
}

#[track_caller]
pub fn wait_until(condition: impl Fn() -> bool) {
    let started = Instant::now();
    while !condition() {
        assert!(
            started.elapsed() < Duration::from_secs(60),
            "waited a minute in vain"
        );
        std::thread::sleep(Duration::from_millis(20));
    }
}

/// A zombie counts as ended: whether it is reaped is up to the machine's init.
pub fn has_ended(pid: &str) -> bool {
    match fs::read_to_string(format!("/proc/{pid}/stat")) {
        Ok(stat) => stat.contains(") Z "),
        Err(_) => rustix::process::test_kill_process(
            rustix::process::Pid::from_raw(pid.parse().unwrap()).unwrap(),
        )
        .is_err(),
    }
}
