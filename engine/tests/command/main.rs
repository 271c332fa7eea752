//! The `cmfind` command, on a simulated machine.

#[path = "../common/mod.rs"]
mod common;
mod formats;
mod limits;
mod lookups;
mod summary;

use std::sync::Arc;
use std::time::Duration;

use cmfind::cli::Invocation;
use cmfind::host::SimulatedHost;

struct Run {
    code: u8,
    stdout: String,
    stderr: String,
}

fn cmfind(host: &Arc<SimulatedHost>, line: &str) -> Run {
    let (mut stdout, mut stderr) = (Vec::new(), Vec::new());
    let command = Invocation::new(line.split(' '))
        .host(host.clone())
        .time_limit(Duration::from_secs(120));
    let code = command.run(&mut stdout, &mut stderr);
    let [stdout, stderr] =
        [stdout, stderr].map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
    Run {
        code,
        stdout,
        stderr,
    }
}
