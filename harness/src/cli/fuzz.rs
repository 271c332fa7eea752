//! `cmconform fuzz`.

use super::options::Effort;
use super::show;
use crate::error::{Error, Result};
use crate::fuzz::{Campaign, Duel, Event, Findings, Generator, Side};
use crate::judge::Column;
use crate::observation::escape;
use crate::platform::Platform;
use crate::releases::Spec;
use crate::subject::Participant;
use indicatif::ProgressBar;
use std::path::{Path, PathBuf};

/// Put random cases to two subjects, and write each kind of difference as a small case; exit 1 if there is one
#[derive(Debug, clap::Args)]
#[command(after_help = "\
Examples:
  cmconform fuzz --seed 1 --count 300 --out found                           CMake against the engine
  cmconform fuzz --cmake all --platform linux,macos --count 5000            the cases take turns on every release
  cmconform fuzz --cmake 3.23 --cmake 4.5 --seed 1 --count 300 --out found  one release against another")]
pub(super) struct Args {
    /// A cmake binary, a version, `latest` or `all`; given twice, the two are compared with each other [default: the installed cmake, else the latest]
    #[arg(long = "cmake", value_name = "SPEC")]
    specs: Vec<Spec>,
    /// On Linux, macos is a Darwin target and windows runs under Wine; may be repeated [default: this machine's]
    #[arg(long = "platform", value_name = "PLATFORM", value_delimiter = ',')]
    platforms: Vec<Platform>,
    /// A program with cmake's command line, in place of the engine
    #[arg(long, value_name = "COMMAND")]
    subject: Option<String>,
    /// The same seed gives the same cases [default: a random one, which is printed]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    /// How many cases to generate; each holds many scenarios
    #[arg(long, value_name = "N", default_value_t = 300, value_parser = clap::value_parser!(u64).range(1..))]
    count: u64,
    /// Where shrunk cases go; a difference that one there still shows is not written again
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
    let campaign = Campaign {
        duels: args.duels()?,
        generators: args
            .generator
            .map_or_else(|| Generator::MIX.to_vec(), |generator| vec![generator]),
        seed: args.seed.unwrap_or_else(|| fastrand::u32(..).into()),
        count: args.count,
        shrink_limit: args.shrink,
        time_limit: args.effort.time_limit,
    };
    let mut findings = Findings::open(&args.out)?;
    show::print(&format!(
        "Fuzzing {} with seed {}\n",
        describe(&campaign.duels),
        campaign.seed
    ));
    let bar = ProgressBar::new(args.count);
    let tally = campaign.run(&mut findings, &|event| match args.present(event) {
        Some(text) => bar.suspend(|| show::print(&text)),
        None => bar.inc(1),
    });
    bar.finish_and_clear();
    let tally = tally?;
    show::print(&tally.to_string());
    Ok(u8::from(tally.differing > 0))
}

fn describe(duels: &[Duel]) -> String {
    match duels {
        [duel] => format!(
            "{} against {} on {}",
            duel.oracle.name(),
            duel.rival.name(),
            duel.oracle.setting.target
        ),
        _ => format!("{} combinations of release and platform", duels.len()),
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
    fn duels(&self) -> Result<Vec<Duel>> {
        let subject = self
            .subject
            .as_deref()
            .map(Participant::command)
            .transpose()?;
        let host = [Platform::host()];
        let mut duels = Vec::new();
        for &platform in if self.platforms.is_empty() {
            &host[..]
        } else {
            &self.platforms
        } {
            match self.specs.as_slice() {
                [] | [_] => {
                    let oracles = oracles(&self.specs, platform)?;
                    duels.extend(
                        oracles
                            .into_iter()
                            .map(|oracle| against(oracle, subject.clone())),
                    );
                }
                [a, b] if subject.is_none() && !a.is_plural() && !b.is_plural() => {
                    let [a, b] = [a, b].map(|spec| oracles(std::slice::from_ref(spec), platform));
                    duels.extend(
                        a?.into_iter()
                            .zip(b?)
                            .map(|(oracle, rival)| Duel { oracle, rival }),
                    );
                }
                _ => {
                    return Err(Error::new("`fuzz` compares two subjects at a time").fix(
                        "give one --cmake, which may be `all`, or two single ones and no --subject",
                    ));
                }
            }
        }
        Ok(duels)
    }

    fn present(&self, event: Event<'_>) -> Option<String> {
        let safe = |text: &str| text.lines().map(escape).collect::<Vec<_>>().join("\n");
        Some(match event {
            Event::Progress => return None,
            Event::Unjudged { index, reason } => show::line(
                show::NOTABLE,
                "unjudged",
                format!("case {index}: {}", safe(reason)),
            ),
            Event::Known { index, path } => show::line(
                show::NOTABLE,
                "known",
                format!("case {index} is like {}", path.display()),
            ),
            Event::New {
                path,
                duel,
                text,
                diff,
            } => {
                let case: String = text.lines().map(|line| format!("  | {line}\n")).collect();
                let heading = show::line(show::NOTABLE.bold(), "new", path.display());
                format!(
                    "{heading}{case}{}  repeat: {}\n\n",
                    show::diff(&safe(diff)),
                    self.repeat(path, duel)
                )
            }
        })
    }

    fn repeat(&self, path: &Path, duel: &Duel) -> String {
        let specs: Vec<_> = self.specs.iter().map(Spec::to_string).collect();
        let (path, platform) = (path.to_string_lossy(), duel.platform().to_string());
        let release = duel.oracle.setting.release.to_string();
        let mut words = match specs.as_slice() {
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
        if duel.platform() != Platform::host() {
            words.extend(["--platform", &platform]);
        }
        show::command(words)
    }
}

/// `oracle` against `subject`, or else against the engine as the same release.
fn against(oracle: Side, subject: Option<Participant>) -> Duel {
    let rival = Side {
        subject: subject.unwrap_or_else(|| Participant::engine(oracle.modules.clone())),
        ..oracle.clone()
    };
    Duel { oracle, rival }
}
