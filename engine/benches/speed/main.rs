//! Times `cmfind configure` beside real CMake on the same projects, after checking that both give
//! the same answers. `ci/bench` runs it: `cargo bench --bench speed -- CMAKE…`.

mod work;

use std::error::Error;
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode, Stdio};
use std::time::{Duration, Instant};
use std::{env, fs};

use work::{Caches, Work};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

const ENGINE: &str = env!("CARGO_BIN_EXE_cmfind");
const FEWEST_RUNS: usize = 5;
const TIME_PER_SUBJECT: Duration = Duration::from_secs(2);

/// A real CMake, and what the engine needs to stand in for it.
struct Cmake {
    program: PathBuf,
    version: String,
    root: PathBuf,
}

impl Cmake {
    fn at(program: PathBuf, scratch: &Path) -> Result<Self> {
        let script = scratch.join("about.cmake");
        fs::write(&script, r#"message("${CMAKE_VERSION};${CMAKE_ROOT}")"#)?;
        let said = String::from_utf8(
            Command::new(&program)
                .arg("-P")
                .arg(script)
                .output()?
                .stderr,
        )?;
        let (version, root) = said.trim().split_once(';').ok_or("that is not a CMake")?;
        Ok(Self {
            program,
            version: version.into(),
            root: root.into(),
        })
    }

    fn engine(&self) -> Command {
        let mut command = Command::new(ENGINE);
        command
            .args(["configure", "--as", &self.version, "--cmake-root"])
            .arg(&self.root);
        command
    }
}

/// The median time of `command`, with `reset` run untimed before each go.
fn median(command: &mut Command, reset: impl Fn()) -> Result<Duration> {
    command.stdout(Stdio::null()).stderr(Stdio::null());
    let (started, mut times) = (Instant::now(), Vec::new());
    while times.len() < FEWEST_RUNS || started.elapsed() < TIME_PER_SUBJECT {
        reset();
        let start = Instant::now();
        if !command.status()?.success() {
            return Err(format!("{command:?} failed").into());
        }
        times.push(start.elapsed());
    }
    times.sort();
    Ok(times[times.len() / 2])
}

/// The time of a configure in a new build directory, and the answers that it wrote.
fn configure(mut command: Command, project: &Path, caches: Caches) -> Result<(Duration, String)> {
    let (build, cache) = (project.join("build"), project.join("cache"));
    command
        .arg("-S")
        .arg(project)
        .arg("-B")
        .arg(&build)
        .env("CMFIND_CACHE_DIR", &cache);
    let time = median(&mut command, || {
        let _ = fs::remove_dir_all(&build);
        if caches == Caches::Cold {
            let _ = fs::remove_dir_all(&cache);
        }
    })?;
    Ok((time, fs::read_to_string(build.join("answers.txt"))?))
}

/// Prints one row, against the fastest CMake. True if it reaches its target.
fn compare(work: &Work, cmakes: &[Cmake], start_up: Duration) -> Result<bool> {
    let project = tempfile::tempdir()?;
    (work.create)(project.path())?;
    let mut real = Vec::new();
    for cmake in cmakes {
        real.push((
            configure(Command::new(&cmake.program), project.path(), Caches::Cold)?,
            cmake,
        ));
    }
    let ((theirs, expected), cmake) = real
        .into_iter()
        .min_by_key(|((time, _), _)| *time)
        .ok_or("name a CMake")?;
    let (ours, answers) = configure(cmake.engine(), project.path(), work.caches)?;
    if answers != expected || expected.contains("NOTFOUND") {
        return Err(format!(
            "{}: wrong answers\nCMake:\n{expected}\ncmfind:\n{answers}",
            work.name
        )
        .into());
    }
    let [theirs, ours] =
        [theirs, ours].map(|time| time.saturating_sub(start_up).as_secs_f64() * 1000.0);
    let (name, version, ratio, target) = (work.name, &cmake.version, theirs / ours, work.target);
    println!("| {name} | {theirs:.0} ms ({version}) | {ours:.1} ms | {ratio:.0}× | {target}× |");
    Ok(ratio >= f64::from(target))
}

fn main() -> Result<ExitCode> {
    let scratch = tempfile::tempdir()?;
    let programs = env::args_os()
        .skip(1)
        .filter(|argument| argument != "--bench");
    let cmakes = programs
        .map(|program| Cmake::at(program.into(), scratch.path()))
        .collect::<Result<Vec<_>>>()?;
    if cmakes.is_empty() {
        return Err("name one or more cmake programs after `--`, or run ci/bench".into());
    }
    let start_up = median(&mut Command::new("true"), || {})?;
    println!("| Work | Real CMake | cmfind | Ratio | Target |\n|---|---|---|---|---|");
    let mut all_reached = true;
    for work in work::ALL {
        all_reached &= compare(work, &cmakes, start_up)?;
    }
    Ok(if all_reached {
        ExitCode::SUCCESS
    } else {
        ExitCode::FAILURE
    })
}
