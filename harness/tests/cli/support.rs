//! A scratch folder to run the command in.

use std::fs;
use std::path::PathBuf;
use std::sync::LazyLock;

pub const PROGRAM: &str = env!("CARGO_BIN_EXE_cmconform");

/// The variable that names the temporary directory.
pub const TEMPORARY: &str = if cfg!(windows) { "TMP" } else { "TMPDIR" };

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
        // Spelt as programs will report it: a Mac's is behind a link, and Windows may give a short name.
        let parent = std::env::temp_dir().canonicalize().unwrap();
        let parent = parent.to_str().unwrap().trim_start_matches(r"\\?\");
        let folder = Self(tempfile::tempdir_in(parent).unwrap());
        fs::create_dir(folder.path("tmp")).unwrap();
        folder
    }

    pub fn with(path: &str, content: impl AsRef<[u8]>) -> Self {
        let folder = Self::new();
        folder.write(path, content);
        folder
    }

    /// With the files of each of these directories, the later over the earlier.
    pub fn of_fixtures(directories: &[&std::path::Path]) -> Self {
        let folder = Self::new();
        for directory in directories {
            let files = walkdir::WalkDir::new(directory)
                .into_iter()
                .map(|it| it.unwrap().into_path());
            for file in files.filter(|it| it.is_file()) {
                folder.write(
                    file.strip_prefix(directory).unwrap().to_str().unwrap(),
                    fs::read(&file).unwrap(),
                );
            }
        }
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

    /// The path as CMake writes it, which also survives the splitting of a command line.
    pub fn spelt(&self, relative: &str) -> String {
        let path = self.path(relative).to_str().unwrap().replace('\\', "/");
        path.trim_end_matches('/').to_owned()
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

    pub fn command(&self, line: &str) -> duct::Expression {
        self.prepare(duct::cmd(PROGRAM, shlex::split(line).unwrap()))
    }

    pub fn prepare(&self, command: duct::Expression) -> duct::Expression {
        let mut command = command.dir(self.0.path()).env(TEMPORARY, self.path("tmp"));
        if cfg!(windows) {
            // The default is the newest Visual Studio that each release knows.
            command = command.env("CMAKE_GENERATOR", "Ninja");
        }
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
