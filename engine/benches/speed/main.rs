//! Times `cmfind configure` beside real CMake on the same projects, after checking that both give
//! the same answers. `ci/bench` runs it: `cargo bench --bench speed -- CMAKE…`.

mod subject;
mod work;

use std::env;
use std::error::Error;
use std::process::ExitCode;
use std::time::{Duration, Instant};

use subject::{Cmake, Subject};
use work::Work;

type Result<T> = std::result::Result<T, Box<dyn Error>>;

const FEWEST_ROUNDS: usize = 9;
const TIME_PER_WORK: Duration = Duration::from_secs(8);
/// A subject runs back to back for this long in each round. The first run, which finds the
/// processor's caches full of the subject before it, is not counted.
const TURN: Duration = Duration::from_millis(60);

/// The value below which this many quarters of `values` lie.
fn quartile(values: impl IntoIterator<Item = f64>, quarters: usize) -> f64 {
    let mut values = Vec::from_iter(values);
    values.sort_by(f64::total_cmp);
    values[(values.len() - 1) * quarters / 4]
}

fn median(values: impl IntoIterator<Item = f64>) -> f64 {
    quartile(values, 2)
}

/// The median time of a turn's runs, in milliseconds.
fn take_turn(subject: &mut Subject) -> Result<f64> {
    let started = Instant::now();
    let mut times = vec![subject.time()?];
    while started.elapsed() < TURN {
        times.push(subject.time()?);
    }
    let counted = &times[usize::from(times.len() > 1)..];
    Ok(median(
        counted.iter().map(|time| time.as_secs_f64() * 1000.0),
    ))
}

/// A real CMake and the engine in its place, with the time of each in every round.
struct Pair<'a> {
    version: &'a str,
    real: Subject,
    engine: Subject,
    rounds: Vec<Round>,
}

struct Round {
    real: f64,
    engine: f64,
}

/// Prints one row, against the fastest CMake. False if the engine has become too slow.
fn compare(work: &Work, cmakes: &[Cmake]) -> Result<bool> {
    let project = tempfile::tempdir()?;
    (work.create)(project.path())?;
    let mut pairs = Vec::new();
    for cmake in cmakes {
        let mut real = Subject::real(cmake, project.path());
        let mut engine = Subject::engine(cmake, project.path(), work.caches);
        let (expected, answers) = (real.answers()?, engine.answers()?);
        if answers != expected || expected.contains("NOTFOUND") {
            let name = work.name;
            return Err(
                format!("{name}: wrong answers\nCMake:\n{expected}\ncmfind:\n{answers}").into(),
            );
        }
        pairs.push(Pair {
            version: &cmake.version,
            real,
            engine,
            rounds: Vec::new(),
        });
    }
    // In turns, so that whatever else the machine does slows both sides of a ratio.
    let started = Instant::now();
    while pairs[0].rounds.len() < FEWEST_ROUNDS || started.elapsed() < TIME_PER_WORK {
        for pair in &mut pairs {
            let (real, engine) = (take_turn(&mut pair.real)?, take_turn(&mut pair.engine)?);
            pair.rounds.push(Round { real, engine });
        }
    }
    let real_time = |pair: &Pair| median(pair.rounds.iter().map(|round| round.real));
    pairs.sort_by(|left, right| real_time(left).total_cmp(&real_time(right)));
    let Pair {
        version, rounds, ..
    } = &pairs[0];
    let (real, engine) = (
        real_time(&pairs[0]),
        median(rounds.iter().map(|round| round.engine)),
    );
    let ratios = || rounds.iter().map(|round| round.real / round.engine);
    let [low, ratio, high] = [1, 2, 3].map(|quarters| quartile(ratios(), quarters));
    let name = work.name;
    println!(
        "| {name} | {real:.1} ms ({version}) | {engine:.2} ms | {ratio:.1}× | {low:.1}–{high:.1} |"
    );
    let is_fast_enough = ratio >= work.least_ratio;
    if !is_fast_enough {
        eprintln!(
            "error: {name}: the ratio must be at least {}",
            work.least_ratio
        );
    }
    Ok(is_fast_enough)
}

fn main() -> Result<ExitCode> {
    let programs = env::args_os()
        .skip(1)
        .filter(|argument| argument != "--bench");
    let cmakes = programs
        .map(|program| Cmake::at(program.into()))
        .collect::<Result<Vec<_>>>()?;
    if cmakes.is_empty() {
        return Err("name one or more cmake programs after `--`, or run ci/bench".into());
    }
    println!("| Work | Real CMake | cmfind | Ratio | Middle half |\n|---|---|---|---|---|");
    let mut all_reached = true;
    for work in work::ALL {
        all_reached &= compare(work, &cmakes)?;
    }
    Ok(if all_reached {
        ExitCode::SUCCESS
    } else {
        ExitCode::FAILURE
    })
}
