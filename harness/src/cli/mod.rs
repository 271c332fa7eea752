//! The `cmconform` command line.

mod bisect;
mod bless;
mod capture;
mod check;
mod compare;
mod coverage;
mod fuzz;
mod keep;
mod lock;
mod lookups;
mod merge;
mod new;
mod options;
mod package;
pub(crate) mod progress;
mod project;
mod releases;
pub(crate) mod run;
pub(crate) mod show;

use crate::error::Result;
use crate::{interrupt, subject};
use clap::{CommandFactory, Parser, Subcommand};
use std::io::Write;
use std::process::ExitCode;

/// The exit code for "could not judge".
const UNJUDGED: u8 = 2;

/// Runs YAML cases on real CMake and on the cmfind engine, and diffs what their find commands answer
#[derive(Debug, Parser)]
#[command(
    name = "cmconform",
    version,
    args_conflicts_with_subcommands = true,
    after_help = "\
Examples:
  cmconform compare 3.28 latest --project .    what your project would find on another release
  cmconform lookups                            what it finds, and from where
  cmconform lock && cmconform lock --check     a lock file for that, to check in CI
  cmconform package ~/install Foo              your package, as its consumers meet it
  cmconform                                    judge every case in cases/
  cmconform cases/find_path --cmake 3.23       one folder, on one release
  cmconform --golden-only --cmake all          replay every release, without CMake
  cmconform new cases/mine && cmconform bless  write a case, and record CMake's answer
  cmconform compare 3.28 latest                what changed between two releases

Exit code: 0 if everything agrees, 1 if something differs, 2 if it could not judge.
Cases run CMake code: treat them as you would any program."
)]
struct Cli {
    #[command(subcommand)]
    command: Option<Command>,
    #[command(flatten)]
    run: run::Args,
}

#[derive(Debug, Subcommand)]
enum Command {
    Run(run::Args),
    Bless(bless::Args),
    Check(check::Args),
    New(new::Args),
    Coverage(coverage::Args),
    Releases(releases::Args),
    Compare(compare::Args),
    Bisect(bisect::Args),
    Lookups(lookups::Args),
    Lock(lock::Args),
    Package(package::Args),
    Fuzz(fuzz::Args),
    Capture(capture::Args),
    Merge(merge::Args),
    /// Print the JSON Schema of a case, for an editor
    Schema,
    /// Print a completion script for a shell
    #[command(
        after_help = "Example:\n  cmconform completions bash > ~/.local/share/bash-completion/completions/cmconform"
    )]
    Completions {
        shell: clap_complete::Shell,
    },
}

/// Runs the `cmconform` command with this process's arguments.
pub fn main() -> ExitCode {
    if let Some(code) = subject::engine::take_over() {
        return code;
    }
    let cli = Cli::parse();
    interrupt::catch();
    let result = dispatch(cli.command.unwrap_or(Command::Run(cli.run)));
    ExitCode::from(match result {
        _ if interrupt::requested() => {
            show::error("interrupted");
            interrupt::EXIT_CODE
        }
        Ok(code) => code,
        Err(error) => {
            show::error(error);
            UNJUDGED
        }
    })
}

/// Returns the exit code.
fn dispatch(command: Command) -> Result<u8> {
    match command {
        Command::Run(args) => run::run(&args),
        Command::Bless(args) => bless::run(&args),
        Command::Check(args) => check::run(&args),
        Command::New(args) => new::run(&args),
        Command::Coverage(args) => coverage::run(&args),
        Command::Releases(args) => releases::run(&args),
        Command::Compare(args) => compare::run(&args),
        Command::Bisect(args) => bisect::run(&args),
        Command::Lookups(args) => lookups::run(&args),
        Command::Lock(args) => lock::run(&args),
        Command::Package(args) => package::run(&args),
        Command::Capture(args) => capture::run(&args),
        Command::Fuzz(args) => fuzz::run(&args),
        Command::Merge(args) => merge::run(&args),
        Command::Schema => print_data(crate::case::schema::json_schema().as_bytes()),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "cmconform", &mut script);
            print_data(&script)
        }
    }
}

fn print_data(bytes: &[u8]) -> Result<u8> {
    match std::io::stdout().write_all(bytes) {
        Err(error) if error.kind() != std::io::ErrorKind::BrokenPipe => Err(error.into()),
        _ => Ok(0),
    }
}
