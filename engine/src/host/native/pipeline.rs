//! Running programs side by side, joined by pipes.

use std::io;
use std::time::Instant;

use super::system;
use crate::host::{Process, ProcessOutput, ProcessStatus};

pub(super) fn run(processes: &[Process]) -> io::Result<Vec<ProcessOutput>> {
    let (started, mut running) = (Instant::now(), Vec::new());
    if let Err(error) = start(processes, &mut running) {
        running.iter().try_for_each(duct::Handle::kill)?;
        return Err(error);
    }
    let mut outputs = Vec::new();
    for (process, handle) in processes.iter().zip(running) {
        if let Some(limit) = process.time_limit
            && (handle.wait_timeout(limit.saturating_sub(started.elapsed()))?).is_none()
        {
            handle.kill()?;
            outputs.push(ProcessOutput::new(
                ProcessStatus::TimedOut,
                Vec::new(),
                Vec::new(),
            ));
            continue;
        }
        let output = handle.into_output()?;
        let status = system::status(output.status);
        outputs.push(ProcessOutput::new(status, output.stdout, output.stderr));
    }
    Ok(outputs)
}

fn start(processes: &[Process], running: &mut Vec<duct::Handle>) -> io::Result<()> {
    let mut from_previous = None;
    for (at, process) in processes.iter().enumerate() {
        let mut command = duct::cmd(&process.program, &process.arguments);
        if process.merge_output {
            command = command.stderr_to_stdout();
        }
        command = match from_previous.take() {
            Some(reader) => command.stdin_file(reader),
            None if process.input.is_empty() => command.stdin_null(),
            None => command.stdin_bytes(process.input.clone()),
        };
        command = if at + 1 == processes.len() {
            command.stdout_capture()
        } else {
            let (reader, writer) = io::pipe()?;
            from_previous = Some(reader);
            command.stdout_file(writer)
        };
        let command = command
            .dir(&process.directory)
            .full_env(process.environment.iter().cloned());
        running.push(command.stderr_capture().unchecked().start()?);
    }
    Ok(())
}
