//! A `-sys` crate whose build script prints what `cmfind --cargo` says, and a program that depends on it.

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::Command;

use tempfile::TempDir;

const CMFIND: &str = env!("CARGO_BIN_EXE_cmfind");

#[rustfmt::skip]
const SOURCES: [(&str, &str); 6] = [
    ("Cargo.toml", "[workspace]\nmembers = ['zed-sys', 'program']\nresolver = '3'\n[profile.dev]\ndebug = false"),
    ("zed-sys/Cargo.toml", "[package]\nname = 'zed-sys'\nedition = '2024'"),
    ("zed-sys/build.rs", r#"
        fn main() {
            println!("cargo::rerun-if-env-changed=PACKAGES");
            for package in std::env::var("PACKAGES").unwrap().split(' ') {
                let mut cmfind = std::process::Command::new(std::env::var("CMFIND").unwrap());
                assert!(cmfind.args(["package", package, "--cargo"]).status().unwrap().success());
            }
        }"#),
    ("zed-sys/src/lib.rs", r#"
        unsafe extern "C" { pub safe fn answer() -> i32; }
        #[test] fn own_test() { println!("answer {}", answer()); }"#),
    ("program/Cargo.toml",
        "[package]\nname = 'program'\nedition = '2024'\n[dependencies]\nzed-sys.path = '../zed-sys'"),
    ("program/src/main.rs", r#"
        fn main() {
            println!("answer {}", zed_sys::answer());
            print!("{}", std::fs::read_to_string("/proc/self/maps").unwrap());
        }"#),
];

/// GNU ld minds the order of libraries, and lld, which Rust may take by default, does not.
#[derive(Clone, Copy, Debug)]
pub enum Linker {
    Default,
    Gnu,
}

/// A directory of libraries and packages.
pub struct Prefix {
    directory: TempDir,
    packages: Vec<String>,
}

fn succeed(command: &mut Command) -> String {
    let output = command.output().unwrap();
    let [stdout, stderr] =
        [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    assert!(output.status.success(), "{command:?}\n{stdout}\n{stderr}");
    stdout + &stderr
}

impl Prefix {
    pub fn new() -> Self {
        Self {
            directory: TempDir::with_prefix("a prefix").unwrap(),
            packages: Vec::new(),
        }
    }

    pub fn write(&self, file: &str, text: &str) {
        fs::write(self.directory.path().join(file), text).unwrap();
    }

    /// The package's target is `name::name`. In `config`, `${P}` is the prefix, `uses(…)` makes that
    /// target, and `import(target KIND file property value…)` makes another.
    pub fn package(&mut self, name: &str, config: &str) {
        let helpers = format!(
            r#"set(P "${{CMAKE_CURRENT_LIST_DIR}}")
            function(uses)
              add_library({name}::{name} INTERFACE IMPORTED)
              set_property(TARGET {name}::{name} PROPERTY INTERFACE_LINK_LIBRARIES ${{ARGN}})
            endfunction()
            function(import target kind file)
              add_library(${{target}} ${{kind}} IMPORTED)
              set_target_properties(${{target}} PROPERTIES IMPORTED_LOCATION "${{P}}/${{file}}" ${{ARGN}})
            endfunction()"#
        );
        self.write(
            &format!("{name}Config.cmake"),
            &format!("{helpers}\n{config}"),
        );
        self.packages.push(name.to_owned());
    }

    /// Runs shell code in the prefix. `object FILE CODE [FLAG…]` compiles C, `archive FILE CODE [FLAG…]`
    /// adds to a static library, and `shared FILE CODE [FLAG…]` makes a shared one that is named after its file.
    pub fn build(&self, script: &str) {
        let helpers = r#"set -e
            compile() { f=$1 c=$2; shift 2; mkdir -p "$(dirname "$f")"; echo "$c" | cc -w -fPIC -o "$f" -xc "$@"; }
            object() { compile "$@" -c -; }
            archive() { a=$1 n=$((n + 1)); shift; object "$a.$n.o" "$@"; ar rcs "$a" "$a.$n.o"; }
            shared() { f=$1 c=$2; shift 2; compile "$f" "$c" - -xnone -shared -Wl,-soname,"${f##*/}" "$@"; }
        "#;
        succeed(self.command("sh").arg("-c").arg([helpers, script].concat()));
    }

    fn command(&self, program: &str) -> Command {
        let mut command = Command::new(program);
        (command.current_dir(&self.directory).env("CMFIND", CMFIND))
            .env("CMAKE_PREFIX_PATH", self.directory.path())
            .env(
                "CMFIND_CACHE_DIR",
                Path::new(env!("CARGO_TARGET_TMPDIR")).join("cmfind-cache"),
            );
        command
    }

    /// Takes the workspace, which all tests share so that the build script is compiled once.
    pub fn cargo(&self, linker: Linker) -> Cargo<'_> {
        let root = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("cargo-{linker:?}"));
        fs::create_dir_all(&root).unwrap();
        let lock = File::create(root.join("lock")).unwrap();
        lock.lock().unwrap();
        for (file, text) in SOURCES {
            let file = root.join(file);
            if fs::read_to_string(&file).ok().as_deref() != Some(text) {
                fs::create_dir_all(file.parent().unwrap()).unwrap();
                fs::write(file, text).unwrap();
            }
        }
        Cargo {
            prefix: self,
            root,
            linker,
            _lock: lock,
        }
    }
}

pub struct Cargo<'a> {
    prefix: &'a Prefix,
    root: PathBuf,
    linker: Linker,
    _lock: File,
}

impl Cargo<'_> {
    fn output(&self, arguments: &str) -> String {
        let flags = match self.linker {
            Linker::Default => "",
            Linker::Gnu => "-Clink-arg=-fuse-ld=bfd",
        };
        succeed(
            (self.prefix.command(env!("CARGO")).current_dir(&self.root))
                .args(arguments.split(' '))
                .env("CARGO_TARGET_DIR", self.root.join("target"))
                .env("CARGO_ENCODED_RUSTFLAGS", flags)
                .env("CARGO_TERM_COLOR", "never")
                .env("CARGO_TERM_QUIET", "false")
                .env("PACKAGES", self.prefix.packages.join(" ")),
        )
    }

    /// What the dependent program prints: the answer, and then the files that it has loaded.
    /// Cargo's own words follow.
    pub fn run(&self) -> String {
        self.output("run --offline -p program")
    }

    /// What the `-sys` crate's own test prints.
    pub fn test(&self) -> String {
        self.output("test --offline -p zed-sys --lib -- --nocapture")
    }
}

#[track_caller]
pub fn assert_answer(output: &str, expected: i32) {
    assert!(output.contains(&format!("answer {expected}\n")), "{output}");
}
