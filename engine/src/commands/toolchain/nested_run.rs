//! `cmake` with a project, a script or `--build`, as `execute_process` may ask for. FetchContent does all three.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

use super::tool_mode::{Launch, refusal};
use crate::host::{ProcessOutput, ProcessStatus};
use crate::lang::{Interpreter, Outcome};
use crate::trial::{self, Nested};

/// The projects that have been configured, by their build directory.
#[derive(Clone, Default)]
struct NestedProjects(RefCell<BTreeMap<String, Rc<RefCell<Nested>>>>);

#[derive(Default)]
struct CommandLine {
    entries: Vec<String>,
    source: Option<String>,
    binary: Option<String>,
    script: Option<String>,
    build: Option<String>,
    configuration: String,
    targets: Vec<String>,
}

impl CommandLine {
    /// `None` if it has an option that cmfind lacks.
    fn parse(words: &[String], absolute: impl Fn(&str) -> String) -> Option<Self> {
        let mut line = Self::default();
        let mut words = words.iter().map(String::as_str).peekable();
        while let Some(word) = words.next() {
            let (option, attached) = match word.starts_with("--") {
                true => word.split_once('=').unwrap_or((word, "")),
                false => word
                    .split_at_checked(2)
                    .filter(|_| word.starts_with('-'))
                    .unwrap_or(("", word)),
            };
            let mut value = || {
                Some(attached)
                    .filter(|text| !text.is_empty())
                    .or_else(|| words.next())
            };
            match option {
                "" | "-S" | "-H" => line.source = Some(absolute(value()?)),
                "-B" => line.binary = Some(absolute(value()?)),
                "-D" => line.entries.push(value()?.to_owned()),
                "-G" => line
                    .entries
                    .push(format!("CMAKE_GENERATOR:INTERNAL={}", value()?)),
                "--toolchain" => line
                    .entries
                    .push(format!("CMAKE_TOOLCHAIN_FILE:FILEPATH={}", value()?)),
                "-A" | "-T" if value()?.is_empty() => {}
                "-P" => {
                    line.script = Some(absolute(value()?));
                    break;
                }
                "--build" => line.build = Some(absolute(value()?)),
                "--config" => value()?.clone_into(&mut line.configuration),
                "--target" | "-t" => {
                    line.targets.push(value()?.to_owned());
                    let further =
                        std::iter::from_fn(|| words.next_if(|word| !word.starts_with('-')));
                    line.targets.extend(further.map(str::to_owned));
                }
                "--parallel" | "-j" => drop(words.next_if(|word| word.parse::<u32>().is_ok())),
                "--log-level" => drop(value()?),
                "--no-warn-unused-cli" | "--verbose" | "-v" => {}
                "-W" if attached.starts_with("no-") => {}
                _ => return None,
            }
        }
        Some(line)
    }
}

pub(super) fn run(cx: &Interpreter, launch: &Launch) -> Outcome<ProcessOutput> {
    let arguments = &launch.words[1..];
    let refused = || refusal(cx, &Vec::from_iter(arguments.iter().map(String::as_str)));
    let line = CommandLine::parse(arguments, |path| {
        cx.paths().collapse(path, &launch.directory)
    })
    .ok_or_else(refused)?;
    let projects = &cx.state::<NestedProjects>().0;
    if let Some(binary) = &line.build {
        let project = projects.borrow().get(binary).cloned().ok_or_else(refused)?;
        let project = &mut *project.borrow_mut();
        project.cx.files.forget();
        let succeeded = trial::build_targets(&mut project.cx, &line.targets, &line.configuration);
        cx.rejoin(&project.cx)?;
        return Ok(output(project, succeeded));
    }
    let mut run = Nested::new(cx, &launch.directory)?;
    for (name, value) in &launch.environment {
        match value {
            Some(value) => run.cx.environment.set(name, value.clone()),
            None => run.cx.environment.unset(name),
        }
    }
    if let Some(script) = &line.script {
        run.run_script(cx, script, &line.entries, &launch.words)?;
        return Ok(output(&run, !run.cx.has_failed()));
    }
    if line.source.is_none() && line.binary.is_none() {
        return Err(refused());
    }
    let [source, binary] =
        [line.source, line.binary].map(|given| given.unwrap_or_else(|| launch.directory.clone()));
    run.configure(cx, [&source, &binary], &line.entries)?;
    let ended = output(&run, !run.cx.has_failed());
    if !run.cx.has_failed() {
        projects
            .borrow_mut()
            .insert(binary, Rc::new(RefCell::new(run)));
    }
    Ok(ended)
}

fn output(run: &Nested, succeeded: bool) -> ProcessOutput {
    let said = run.take_said();
    ProcessOutput::new(
        ProcessStatus::Exited(i32::from(!succeeded)),
        said.stdout,
        said.stderr,
    )
}
