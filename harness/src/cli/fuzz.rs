//! `cmconform fuzz`.

use super::options::Effort;
use super::show;
use crate::error::{Error, Result};
use crate::fuzz::{Campaign, Event, Generator, Pairing, SavedCases, Side};
use crate::judge::Column;
use crate::observation::escape;
use crate::platform::Platform;
use crate::releases::{Spec, Version};
use crate::subject::Participant;
use indicatif::{ProgressBar, ProgressStyle};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

const DEFAULT_COUNT: u64 = 300;

/// Run random cases on CMake and the engine, and shrink each difference to a small case; exit 1 if any differs
#[derive(Debug, clap::Args)]
#[command(after_help = "\
Examples:
  cmconform fuzz --seed 1 --count 300 --out found     compare CMake with the engine
  cmconform fuzz --cmake all --platform linux,macos   spread the cases over every series
  cmconform fuzz --cmake 3.23 --cmake 4.5             compare two releases
  cmconform fuzz --cmake every --neighbours --for 1h  compare each patch release with the next")]
pub(super) struct Args {
    /// A cmake binary, a version, `latest` or `all`; given twice, the two are compared with each other [default: the
    /// installed cmake, else the latest]
    #[arg(long = "cmake", value_name = "SPEC")]
    specs: Vec<Spec>,
    /// Compare each release that --cmake names with the next one of its series
    #[arg(long, requires = "specs", conflicts_with = "subject")]
    neighbours: bool,
    /// On Linux, macos is a Darwin target and windows runs under Wine; may be repeated [default: this machine's]
    #[arg(long = "platform", value_name = "PLATFORM", value_delimiter = ',')]
    platforms: Vec<Platform>,
    /// A program with cmake's command line, in place of the engine
    #[arg(long, value_name = "COMMAND")]
    subject: Option<String>,
    /// The same seed gives the same cases [default: a random one, which is printed]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    /// How many cases to generate; each holds many scenarios [default: 300, or no limit with --for]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u64).range(1..))]
    count: Option<u64>,
    /// Stop generating cases after this long, such as 90s, 10m or 1h30m
    #[arg(long = "for", value_name = "DURATION", value_parser = duration)]
    duration: Option<Duration>,
    /// Where to write shrunk cases; a difference that a case there already shows is not written again
    #[arg(long, value_name = "DIR", default_value = "found")]
    out: PathBuf,
    /// Use only this generator [default: all]
    #[arg(long)]
    generator: Option<Generator>,
    /// Shrink at most this many differing cases, and only count the rest
    #[arg(long, value_name = "N", default_value_t = 32)]
    shrink: u64,
    #[command(flatten)]
    effort: Effort,
}

pub(super) fn run(args: &Args) -> Result<u8> {
    args.effort.start_workers();
    let count = (args.count).or(args.duration.is_none().then_some(DEFAULT_COUNT));
    let campaign = Campaign {
        pairings: args.pairings()?,
        generators: args
            .generator
            .map_or_else(|| Generator::MIX.to_vec(), |generator| vec![generator]),
        seed: args.seed.unwrap_or_else(|| fastrand::u32(..).into()),
        count: count.unwrap_or(u64::MAX),
        deadline: args
            .duration
            .and_then(|duration| Instant::now().checked_add(duration)),
        shrink_limit: args.shrink,
        time_limit: args.effort.timeout.limit(),
    };
    let mut saved = SavedCases::open(&args.out)?;
    show::print(&format!(
        "Fuzzing {} with seed {}\n",
        describe(&campaign.pairings),
        campaign.seed
    ));
    let bar = progress_bar(count);
    let tally = campaign.run(&mut saved, &|event| {
        show_progress(&bar, &event);
        if let Some(text) = args.present(event) {
            bar.suspend(|| show::print(&text));
        }
    });
    bar.finish_and_clear();
    let tally = tally?;
    if args.duration.is_some() {
        show::print(&format!(
            "The same cases again: --seed {} --count {}\n",
            campaign.seed,
            tally.cases()
        ));
    }
    show::print(&tally.to_string());
    Ok(u8::from(tally.differing > 0))
}

/// A bare number is seconds, as for `--timeout`.
fn duration(text: &str) -> Result<Duration, String> {
    let duration =
        (text.parse().map(Duration::from_secs)).or_else(|_| humantime::parse_duration(text));
    (duration.ok().filter(|duration| !duration.is_zero()))
        .ok_or_else(|| "write a length of time such as 90s, 10m or 1h30m".to_owned())
}

fn progress_bar(count: Option<u64>) -> ProgressBar {
    let (bar, template) = match count {
        Some(count) => (
            ProgressBar::new(count),
            "{bar:24} {pos}/{len} cases, {elapsed} {spinner} {wide_msg}",
        ),
        None => (
            ProgressBar::no_length(),
            "{pos} cases, {elapsed} {spinner} {wide_msg}",
        ),
    };
    bar.with_style(
        ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_bar()),
    )
}

/// On the bar of a terminal, or else in lines that depend on the seed alone.
fn show_progress(bar: &ProgressBar, event: &Event<'_>) {
    let message = match event {
        Event::Judged => return bar.inc(1),
        Event::Batch(tally) => format!("{} cases run, {} differ", tally.cases(), tally.differing),
        Event::Shrinking { index, symptom } => {
            format!("shrinking case {index}: {}", escape(symptom))
        }
        _ => return bar.tick(),
    };
    if bar.is_hidden() {
        eprintln!("{message}");
    }
    bar.set_message(message);
}

fn describe(pairings: &[Pairing]) -> String {
    match pairings {
        [pairing] => format!(
            "{} against {} on {}",
            pairing.oracle.name(),
            pairing.rival.name(),
            pairing.oracle.setting.target
        ),
        _ => format!("{} combinations of release and platform", pairings.len()),
    }
}

/// The real CMakes that `specs` name.
fn oracles(specs: &[Spec], platform: Platform) -> Result<Vec<Side>> {
    let side = |column: Column| {
        Some(Side {
            modules: column.cmake.as_ref()?.data_dir.clone(),
            subject: Participant::cmake(column.cmake?),
            setting: column.setting,
        })
    };
    Ok(Column::live(specs, platform)?
        .into_iter()
        .filter_map(side)
        .collect())
}

impl Args {
    fn pairings(&self) -> Result<Vec<Pairing>> {
        let subject = self
            .subject
            .as_deref()
            .map(Participant::command)
            .transpose()?;
        let release = self.subject.as_deref().and_then(Participant::release_of);
        let host = [Platform::host()];
        let mut pairings = Vec::new();
        for &platform in if self.platforms.is_empty() {
            &host[..]
        } else {
            &self.platforms
        } {
            match self.specs.as_slice() {
                specs if self.neighbours => {
                    pairings.extend(neighbours(&oracles(specs, platform)?)?)
                }
                [] | [_] => {
                    let oracles = oracles(&self.specs, platform)?;
                    pairings.extend(
                        oracles
                            .into_iter()
                            .map(|oracle| against(oracle, subject.clone(), release.clone())),
                    );
                }
                [a, b] if subject.is_none() && !a.is_plural() && !b.is_plural() => {
                    let [a, b] = [a, b].map(|spec| oracles(std::slice::from_ref(spec), platform));
                    pairings.extend(
                        a?.into_iter()
                            .zip(b?)
                            .map(|(oracle, rival)| Pairing { oracle, rival }),
                    );
                }
                _ => {
                    return Err(Error::new("`fuzz` compares two subjects at a time").fix(
                        "give one --cmake, which may be `all`, or two single ones and no --subject",
                    ));
                }
            }
        }
        Ok(pairings)
    }

    fn present(&self, event: Event<'_>) -> Option<String> {
        let safe = |text: &str| text.lines().map(escape).collect::<Vec<_>>().join("\n");
        Some(match event {
            Event::Judged | Event::Candidate | Event::Batch(_) | Event::Shrinking { .. } => {
                return None;
            }
            Event::Elusive { index, diff } => {
                let what = format!(
                    "case {index} did not differ when run again, or only because of a file outside its sandbox"
                );
                show::line(show::NOTABLE, "elusive", what) + &show::diff(&safe(diff))
            }
            Event::Unjudged { index, reason } => show::line(
                show::NOTABLE,
                "unjudged",
                format!("case {index}: {}", safe(reason)),
            ),
            Event::Known { index, path } => show::line(
                show::NOTABLE,
                "known",
                format!(
                    "case {index} shows the same difference as {}",
                    path.display()
                ),
            ),
            Event::New {
                path,
                pairing,
                text,
                diff,
            } => {
                let case: String = text.lines().map(|line| format!("  | {line}\n")).collect();
                let heading = show::line(show::NOTABLE.bold(), "new", path.display());
                format!(
                    "{heading}{case}{}  repeat: {}\n\n",
                    show::diff(&safe(diff)),
                    self.repeat(path, pairing)
                )
            }
        })
    }

    fn repeat(&self, path: &Path, pairing: &Pairing) -> String {
        let specs: Vec<_> = self.specs.iter().map(Spec::to_string).collect();
        let (path, platform) = (path.to_string_lossy(), pairing.platform().to_string());
        let release = pairing.oracle.setting.release.to_string();
        let next = pairing.rival.setting.release.to_string();
        let mut words = match specs.as_slice() {
            _ if self.neighbours => vec!["compare", &release, &next, &path],
            [a, b] => vec!["compare", a, b, &path],
            [_] if self.specs[0].is_plural() => vec!["run", &path, "--cmake", &release],
            [spec] => vec!["run", &path, "--cmake", spec],
            _ => vec!["run", &path],
        };
        words.extend(
            self.subject
                .iter()
                .flat_map(|subject| ["--subject", subject]),
        );
        if pairing.platform() != Platform::host() {
            words.extend(["--platform", &platform]);
        }
        show::command(words)
    }
}

/// `oracle` against `subject`, or else against the engine. Either stands for the oracle's release, unless it is
/// a CMake of another `release`.
fn against(oracle: Side, subject: Option<Participant>, release: Option<Version>) -> Pairing {
    let mut rival = Side {
        subject: subject.unwrap_or_else(|| Participant::engine(oracle.modules.clone())),
        ..oracle.clone()
    };
    rival.setting.release = release.unwrap_or(rival.setting.release);
    Pairing { oracle, rival }
}

fn neighbours(sides: &[Side]) -> Result<Vec<Pairing>> {
    let series = |side: &Side| side.setting.release.series();
    let pairs = sides.iter().zip(sides.iter().skip(1));
    let pairings: Vec<_> = (pairs.filter(|(a, b)| series(a) == series(b)))
        .map(|(a, b)| Pairing {
            oracle: a.clone(),
            rival: b.clone(),
        })
        .collect();
    if pairings.is_empty() {
        return Err(Error::new("no two of these releases are of one series")
            .fix("name patches, as in --cmake '3.24.*' or --cmake every"));
    }
    Ok(pairings)
}
