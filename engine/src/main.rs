//! The `cmfind` command.

use std::process::ExitCode;
use std::{env, io};

fn main() -> ExitCode {
    let command = cmfind::cli::Invocation::new(env::args_os().skip(1));
    command
        .run(&mut io::stdout().lock(), &mut io::stderr().lock())
        .into()
}
