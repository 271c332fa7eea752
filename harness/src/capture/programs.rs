//! Stand-ins for the programs that a find module runs: shell scripts that say what the real ones said.

use cmfind::host::{Process, ProcessOutput, ProcessStatus};
use indexmap::IndexMap;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

/// A longer output is no answer to a question.
const LONGEST_OUTPUT: usize = 16 << 10;
/// A shorter value, such as a locale, is in an output by chance.
const SHORTEST_SECRET: usize = 6;

#[derive(Clone)]
struct Reply {
    stdout: String,
    stderr: String,
    code: i32,
}

/// Each program's replies, by its arguments.
#[derive(Clone, Default)]
pub(super) struct Programs(BTreeMap<PathBuf, IndexMap<String, Reply>>);

impl Programs {
    /// What works in the `sandbox`, as a compiler does, cannot be replaced.
    pub fn note(&mut self, process: &Process, output: &ProcessOutput, sandbox: &Path) {
        let arguments =
            Vec::from_iter(process.arguments.iter().map(|it| it.to_string_lossy())).join(" ");
        let (ProcessStatus::Exited(code), Some(program)) = (output.status, locate(process)) else {
            return;
        };
        let is_local =
            program.starts_with(sandbox) || arguments.contains(&*sandbox.to_string_lossy());
        if !is_local && output.stdout.len() + output.stderr.len() <= LONGEST_OUTPUT {
            let [stdout, stderr] = [&output.stdout, &output.stderr]
                .map(|it| String::from_utf8_lossy(it).replace('\0', ""));
            self.0
                .entry(program)
                .or_default()
                .entry(arguments)
                .or_insert(Reply {
                    stdout,
                    stderr,
                    code,
                });
        }
    }

    pub fn retain(&mut self, is_kept: impl Fn(&Path) -> bool) {
        self.0.retain(|program, _| is_kept(program));
    }

    pub fn merge(&mut self, other: Self) {
        for (program, replies) in other.0 {
            self.0.entry(program).or_default().extend(replies);
        }
    }

    /// Each program's path and script. A reply that holds one of `secrets` is left out.
    pub fn stand_ins(&self, secrets: &[&str]) -> Vec<(PathBuf, String)> {
        let is_secret = |value: &&&str| value.len() >= SHORTEST_SECRET && !value.starts_with('/');
        let tells = |reply: &Reply| {
            secrets
                .iter()
                .filter(is_secret)
                .any(|it| reply.stdout.contains(it) || reply.stderr.contains(it))
        };
        let script = |replies: &IndexMap<String, Reply>| {
            let lines = replies
                .iter()
                .filter(|(_, reply)| !tells(reply))
                .map(|(arguments, reply)| line(arguments, reply));
            format!("#!/bin/sh\n{}exit 1\n", String::from_iter(lines))
        };
        self.0
            .iter()
            .map(|(program, replies)| (program.clone(), script(replies)))
            .collect()
    }
}

fn locate(process: &Process) -> Option<PathBuf> {
    let program = Path::new(&process.program);
    if program.is_absolute() {
        return Some(program.to_owned());
    }
    let (_, path) = process
        .environment
        .iter()
        .find(|(name, _)| name == "PATH")?;
    std::env::split_paths(path)
        .map(|directory| directory.join(program))
        .find(|file| file.is_absolute() && file.is_file())
}

/// One line, so that it shrinks as a whole.
fn line(arguments: &str, reply: &Reply) -> String {
    let quoted = |text: &str| format!("'{}'", text.replace('\'', r"'\''"));
    let print = |text: &str, redirection: &str| {
        // A directory in a flag has to move with the others. Only a path that stands alone does so by itself.
        let text = ["-I/", "-L/"].iter().fold(text.to_owned(), |text, flag| {
            text.replace(flag, &format!("{}$ROOT/", &flag[..2]))
        });
        let lines = Vec::from_iter(text.lines().map(quoted)).join(" ");
        let format = if text.ends_with('\n') || text.lines().count() > 1 {
            r"'%s\n'"
        } else {
            "%s"
        };
        if text.is_empty() {
            String::new()
        } else {
            format!("printf {format} {lines}{redirection} && ")
        }
    };
    let output = print(&reply.stdout, "") + &print(&reply.stderr, " >&2");
    format!(
        "[ \"$*\" = {} ] && {output}exit {}\n",
        quoted(arguments),
        reply.code
    )
}
