//! Measures the harness against bare cmake, a replay against a live run, and how both time and
//! memory grow with the number of cases. Every timed run must also pass.
//!
//! An argument narrows it to one area of the corpus, and leaves out the growth.

use std::error::Error;
use std::fs;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use rayon::prelude::*;
use walkdir::WalkDir;

type Result<T> = std::result::Result<T, Box<dyn Error + Send + Sync>>;

const PROGRAM: &str = env!("CARGO_BIN_EXE_cmconform");
const ROUNDS: usize = 7;
/// Bare cmake cannot repeat the changes between two configures, and a compiler would hide the harness's cost.
const LEFT_OUT: [&str; 6] = [
    "configure:",
    "languages:",
    "needs:",
    "enable_language",
    "try_compile",
    "execute_process",
];

/// Taken one right after the other, so that whatever else the machine does slows both sides of a ratio.
struct Round {
    bare: Duration,
    live: Duration,
    replay: Duration,
}

fn main() -> Result<()> {
    let scratch = tempfile::tempdir()?;
    let release = std::env::var("CMCONFORM_CMAKE").unwrap_or_else(|_| "latest".to_owned());
    let area = std::env::args()
        .skip(1)
        .find(|argument| !argument.starts_with('-'));
    let cases = copy_corpus(area.as_deref().unwrap_or_default(), scratch.path())?;
    let harness = |mode: &[&str]| run(scratch.path(), &[&["--cmake", &release], mode].concat());
    let cmake = duct::cmd!(PROGRAM, "releases", "install", &release).read()?;
    let kept = scratch.path().join("kept");
    let mut rounds = Vec::new();
    for _ in 0..ROUNDS {
        harness(&["--no-engine", "--keep", "kept"])?;
        rounds.push(Round {
            bare: run_bare(&kept, &cmake)?,
            live: harness(&[])?,
            replay: harness(&["--golden-only"])?,
        });
        // Only now, since the disk stays busy with it for a while.
        fs::remove_dir_all(&kept)?;
    }
    println!("{cases} case files; the median of {ROUNDS} rounds, and their range");
    let report = |name: &str, measure: fn(&Round) -> f64| {
        let mut values = Vec::from_iter(rounds.iter().map(measure));
        values.sort_by(f64::total_cmp);
        let [low, median, high] = [0, ROUNDS / 2, ROUNDS - 1].map(|at| values[at]);
        println!("{name:14} {median:5.2}  {low:.2}-{high:.2}");
    };
    report("live, seconds", |it| it.live.as_secs_f64());
    report("live / bare", |it| it.live.div_duration_f64(it.bare));
    report("live / replay", |it| it.live.div_duration_f64(it.replay));
    [1_000, 10_000]
        .into_iter()
        .filter(|_| area.is_none())
        .try_for_each(|count| measure_growth(&scratch.path().join(count.to_string()), count))
}

fn files_below(directory: &Path) -> impl Iterator<Item = PathBuf> {
    WalkDir::new(directory)
        .into_iter()
        .flatten()
        .map(walkdir::DirEntry::into_path)
        .filter(|path| path.is_file())
}

/// Copies the cases that configure once and run no programs, with their goldens.
fn copy_corpus(area: &str, destination: &Path) -> Result<usize> {
    let checkout = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    let mut count = 0;
    for golden in files_below(&checkout.join("golden").join(area))
        .filter(|path| path.extension() == Some("yaml".as_ref()))
    {
        let name = golden.strip_prefix(checkout.join("golden"))?;
        let case = fs::read_to_string(checkout.join("cases").join(name))?;
        if !LEFT_OUT.iter().any(|word| case.contains(word)) {
            write(&destination.join("cases").join(name), &case)?;
            write(
                &destination.join("golden").join(name),
                &fs::read_to_string(&golden)?,
            )?;
            count += 1;
        }
    }
    Ok(count)
}

fn write(path: &Path, text: &str) -> Result<()> {
    fs::create_dir_all(path.with_file_name(""))?;
    Ok(fs::write(path, text)?)
}

fn run(directory: &Path, arguments: &[&str]) -> Result<Duration> {
    let started = Instant::now();
    duct::cmd(PROGRAM, arguments)
        .dir(directory)
        .stdout_null()
        .run()?;
    Ok(started.elapsed())
}

/// Runs the cmake command of every kept script on all cores, in sandboxes that are already planted.
fn run_bare(kept: &Path, cmake: &str) -> Result<Duration> {
    let mut commands = Vec::new();
    for script in files_below(kept).filter(|path| path.ends_with("reproduce.sh")) {
        let text = fs::read_to_string(&script)?;
        let line = text
            .rsplit_once("env -i -- ")
            .and_then(|(_, rest)| rest.rsplit_once(") || status"));
        let words = line
            .and_then(|(line, _)| shlex::split(line))
            .ok_or("a kept script has no cmake line")?;
        let (environment, arguments) = words.split_at(
            words
                .iter()
                .position(|word| word == "$cmake")
                .ok_or("no cmake")?,
        );
        let mut command = std::process::Command::new(cmake);
        command
            .args(&arguments[1..])
            .env_clear()
            .envs(environment.iter().filter_map(|word| word.split_once('=')));
        command
            .current_dir(script.with_file_name("build"))
            .stdout(std::process::Stdio::null())
            .stderr(std::process::Stdio::null());
        commands.push(command);
    }
    let started = Instant::now();
    commands
        .par_iter_mut()
        .with_max_len(1)
        .try_for_each(|command| command.status().map(drop))?;
    Ok(started.elapsed())
}

/// Replays `count` cases into a JSON report.
fn measure_growth(directory: &Path, count: usize) -> Result<()> {
    for number in 0..count {
        let case = format!(
            "title: Case {number}\ntree: {{a/include/z{number}.h: , b/z{number}.h: }}\n\
             cache: {{CMAKE_PREFIX_PATH: [$ROOT/a, $ROOT/b]}}\n\
             steps: [{{find_path: Z z{number}.h, order: [$ROOT/a/include, $ROOT/b]}}]\n"
        );
        write(
            &directory.join(format!("{}/{number}.yaml", number / 100)),
            &case,
        )?;
    }
    let started = Instant::now();
    let running = duct::cmd!(PROGRAM, ".", "--golden-only", "--json", "report.json")
        .dir(directory)
        .stdout_null()
        .start()?;
    let mut peak = None;
    while running.wait_timeout(Duration::from_millis(2))?.is_none() {
        peak = peak.max(running.pids().first().and_then(|pid| peak_kilobytes(*pid)));
    }
    let memory = peak.map_or_else(
        || "unknown".to_owned(),
        |kilobytes| format!("{} MB", kilobytes / 1000),
    );
    println!(
        "{count} cases: {:.2?}, peak memory {memory}",
        started.elapsed()
    );
    Ok(())
}

/// Linux only.
fn peak_kilobytes(pid: u32) -> Option<u64> {
    let status = fs::read_to_string(format!("/proc/{pid}/status")).ok()?;
    status
        .split_once("VmHWM:")?
        .1
        .split_whitespace()
        .next()?
        .parse()
        .ok()
}
