//! Generates and links one program for each imported target.

use super::trials::Consumer;
use super::{Fault, Finding, Use, audit, diagnosis};
use crate::error::Result;
use crate::project::{Lookup, quotable};
use std::collections::BTreeSet;

/// After so many that do not link, the rest would tell nothing new.
const MOST_FAILURES: usize = 8;
/// Only so many programs take in their whole library, which is slow in a package such as LLVM.
const MOST_WHOLE_LINKS: usize = 40;
const QUOTED_LINES: usize = 12;

struct Program {
    name: String,
    /// The target or variable.
    links: String,
}

/// The lookups of the package itself, without those of its dependencies.
pub(super) fn own_lookups<'a>(consumer: &Consumer<'_>, uses: &'a [Use]) -> Vec<&'a Lookup> {
    uses.iter()
        .flat_map(|usage| &usage.lookups)
        .filter(|lookup| consumer.package.owns(lookup))
        .collect()
}

pub(super) fn check(consumer: &Consumer<'_>, uses: &[Use]) -> Result<Finding> {
    let mut faults = audit::faults(consumer, &own_lookups(consumer, uses));
    let (codes, mut programs) = plan(consumer, uses);
    let errors = Vec::from_iter(
        consumer
            .try_each(&codes)?
            .into_iter()
            .flat_map(|tried| tried.errors),
    );
    faults.extend(errors.iter().map(|error| diagnosis::of(error, consumer)));
    programs.retain(|program| consumer.has_mark(&program.name));
    if errors.is_empty() && !programs.is_empty() {
        faults.extend(link(consumer, &programs)?);
    }
    let summary = if programs.is_empty() {
        "none".to_owned()
    } else {
        format!("{} linked", programs.len())
    };
    Ok(Finding::new(summary, faults))
}

/// The code of a trial for each use that brings new targets, and the programs that they add.
fn plan(consumer: &Consumer<'_>, uses: &[Use]) -> (Vec<String>, Vec<Program>) {
    let (mut codes, mut programs, mut seen) = (Vec::new(), Vec::new(), BTreeSet::new());
    let mut add = |links: &str, argument: String| {
        let name = format!("program-{}", programs.len());
        let takes_all = programs.len() < MOST_WHOLE_LINKS;
        let call = format!("\ncmconform_program({name} {takes_all} {argument})");
        programs.push(Program {
            name,
            links: links.to_owned(),
        });
        call
    };
    for usage in uses {
        let lookups = own_lookups(consumer, std::slice::from_ref(usage));
        let targets = lookups
            .iter()
            .flat_map(|lookup| lookup.answer.targets.keys());
        let mut calls: String = targets
            .filter(|it| seen.insert(*it))
            .map(|it| add(it, format!("\"{}\"", quotable(it))))
            .collect();
        // A package without targets answers in variables.
        if seen.is_empty() && codes.is_empty() {
            let variables = lookups
                .iter()
                .flat_map(|lookup| lookup.answer.variables.keys());
            let libraries = variables.filter(|name| name.ends_with("_LIBRARIES"));
            calls.extend(libraries.map(|name| add(name, format!("${{{name}}}"))));
        }
        codes.extend((!calls.is_empty()).then(|| usage.call.clone() + &calls));
    }
    (codes, programs)
}

fn link(consumer: &Consumer<'_>, programs: &[Program]) -> Result<Vec<Fault>> {
    let directory = consumer.scratch.build();
    let build = |options: &[&str]| -> Result<bool> {
        let mut arguments = vec![
            "--build".to_owned(),
            directory.to_string_lossy().into_owned(),
        ];
        arguments.extend(options.iter().map(|&option| option.to_owned()));
        let status = consumer
            .scratch
            .run(consumer.cmake, &arguments, consumer.limits)?;
        Ok(status.is_some_and(|status| status.success()))
    };
    let jobs = rayon::current_num_threads().to_string();
    let parallel = ["--parallel", jobs.as_str()];
    if build(if consumer.cmake.version.series() >= (3, 12) {
        &parallel
    } else {
        &[]
    })? {
        return Ok(Vec::new());
    }
    let mut faults = Vec::new();
    for Program { name, links } in programs {
        let file = directory
            .join("programs")
            .join(format!("{name}{}", std::env::consts::EXE_SUFFIX));
        if faults.len() == MOST_FAILURES || file.exists() || build(&["--target", name])? {
            continue;
        }
        let whole = consumer.scratch.output().concat();
        let (fault, output) = match build(&["--target", &format!("{name}-plain")])? {
            true => (diagnosis::of_whole_link(&whole, links), whole),
            false => {
                let output = consumer.scratch.output().concat();
                // A target that brings its own `main` is not meant for a program that has one.
                let has_main = output.contains("multiple definition of `main'");
                (
                    (!has_main).then(|| diagnosis::of(&output, consumer)),
                    output,
                )
            }
        };
        faults.extend(fault.map(|fault| Fault {
            evidence: format!(
                "a program that uses {links} does not build:\n{}",
                telling_lines(&output)
            ),
            ..fault
        }));
    }
    Ok(faults)
}

/// Without the build tool's own progress and its command lines.
fn telling_lines(output: &str) -> String {
    let is_noise = |line: &str| {
        line.starts_with(['[', ':']) || line.starts_with("FAILED") || line.contains("build stopped")
    };
    Vec::from_iter(
        output
            .lines()
            .filter(|line| !is_noise(line))
            .take(QUOTED_LINES),
    )
    .join("\n")
}
