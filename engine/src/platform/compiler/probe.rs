//! Asking compilers about themselves. Nothing is compiled: the preprocessor lists its macros and
//! directories, and the driver says how it would link.

use std::io;

use super::Dialect;
use super::facts::{Facts, MICROSOFT_MACROS, parse_macros};
use super::implicit::Implicit;
use super::{Language, driver, flags, witnesses};
use crate::files::Process;
use crate::host::{ProcessOutput, ProcessStatus};
use crate::lang::{Interpreter, Outcome, Stop};
use crate::platform::launch;
use crate::platform::memo::Question;
use crate::release::change;
use crate::text;

const MICROSOFT_MARKER: &str = "cmfind_macro";

/// The macros, what the preprocessor said beside them, the driver's plan, its sysroot, and the linker's version.
type Answer = [String; 5];

struct Probe {
    language: Language,
    dialect: Dialect,
    /// The compiler, without `flags`.
    command: Vec<String>,
    /// For compiling and for linking.
    flags: [Vec<String>; 2],
    question: Question,
}

/// Asks with the flags that are in force. If the compiler refuses those, it still says who it is.
pub(super) fn identify(cx: &Interpreter, languages: &[Language]) -> Outcome<Vec<Facts>> {
    let probes = Vec::from_iter(languages.iter().map(|language| {
        let lines = [
            flags::compile_flags_in_force(cx, *language),
            flags::linker_flags_in_force(cx),
        ];
        Probe::new(cx, *language, lines.map(|line| launch::words(cx, &line)))
    }));
    let answers = ask(cx, &probes);
    cx.check_deadline()?;
    let settle = |(probe, answer): (&Probe, Result<Facts, String>)| {
        let facts = answer.or_else(|_| ask_one(cx, probe.language, Default::default()));
        probe.vouch(cx, facts)
    };
    probes.iter().zip(answers).map(settle).collect()
}

pub(super) fn ask_one(
    cx: &Interpreter,
    language: Language,
    flags: [Vec<String>; 2],
) -> Result<Facts, String> {
    let answer = ask(cx, &[Probe::new(cx, language, flags)]).pop();
    answer.unwrap_or_else(|| Err(String::new()))
}

fn ask(cx: &Interpreter, probes: &[Probe]) -> Vec<Result<Facts, String>> {
    let known: Vec<Option<Answer>> = probes.iter().map(|probe| probe.recall(cx)).collect();
    // Those that need no file are asked all at once.
    let processes: Vec<Process> = (probes.iter().zip(&known))
        .filter(|(probe, known)| known.is_none() && probe.dialect == Dialect::Gnu)
        .flat_map(|(probe, _)| probe.gnu_processes(cx))
        .collect();
    let outputs = if processes.is_empty() {
        Ok(Vec::new())
    } else {
        cx.files.ask(&processes)
    };
    let mut outputs = outputs
        .map(Vec::into_iter)
        .map_err(|error| error.to_string());
    let conclude = |(probe, known): (&Probe, Option<Answer>)| {
        if let Some(answer) = known {
            return Ok(probe.facts(cx, &answer));
        }
        let said = match (probe.dialect, &mut outputs) {
            (Dialect::Msvc, _) => probe.ask_microsoft(cx).map_err(|error| error.to_string())?,
            (Dialect::Gnu, Ok(outputs)) => outputs.take(probe.gnu_process_count(cx)).collect(),
            (Dialect::Gnu, Err(error)) => return Err(error.clone()),
        };
        Ok(probe.remember(cx, &read_answer(&said)?))
    };
    probes.iter().zip(known).map(conclude).collect()
}

/// Only the preprocessor must succeed: whether the compiler links is tried later.
fn read_answer(outputs: &[ProcessOutput]) -> Result<Answer, String> {
    let [printed, said] = [true, false].map(|is_stdout| {
        move |at: usize| {
            let stream = |output: &ProcessOutput| {
                text::from_bytes(if is_stdout {
                    &output.stdout
                } else {
                    &output.stderr
                })
            };
            outputs.get(at).map(stream).unwrap_or_default()
        }
    });
    let has_failed = |at: usize, output: &ProcessOutput| match output.status {
        ProcessStatus::Exited(code) => code != 0 && at == 0,
        _ => true,
    };
    if let Some(at) = (0..outputs.len()).find(|at| has_failed(*at, &outputs[*at])) {
        let said = said(at);
        let errors: Vec<&str> = said.lines().filter(|line| line.contains("error")).collect();
        return Err(if errors.is_empty() {
            format!("it failed. {said}")
        } else {
            errors.join("\n")
        });
    }
    Ok([
        printed(0),
        said(0),
        said(1),
        printed(2),
        printed(3) + &said(3),
    ])
}

/// Warnings that became errors would only get in the way of a question.
pub(super) fn without_errors(mut flags: Vec<String>) -> Vec<String> {
    flags.retain(|word| !word.starts_with("-Werror"));
    flags
}

impl Probe {
    fn new(cx: &Interpreter, language: Language, flags: [Vec<String>; 2]) -> Self {
        let (command, flags) = (driver::command(cx, language), flags.map(without_errors));
        let kind = if cx.has(change::LINKER_IDENTITY) {
            "facts and linker"
        } else {
            "facts"
        };
        let [compiling, linking] = flags.each_ref().map(|words| words.join("\n"));
        let parts = [kind, language.name(), &compiling, &linking];
        Self {
            language,
            dialect: driver::dialect(cx, language),
            question: Question::new(
                cx,
                parts.into_iter().chain(command.iter().map(String::as_str)),
            ),
            command,
            flags,
        }
    }

    fn recall(&self, cx: &Interpreter) -> Option<Answer> {
        let is_told = |suffix| cx.is_on(&self.language.variable(suffix));
        if is_told("COMPILER_FORCED") && is_told("COMPILER_ID_RUN") {
            return Some(Answer::default());
        }
        let parts = self.question.recall(cx)?;
        let texts: Vec<String> = parts.iter().map(|part| text::from_bytes(part)).collect();
        texts.try_into().ok()
    }

    fn process(&self, cx: &Interpreter, options: &[&str]) -> Process {
        let mut words = [self.command.as_slice(), &self.flags[0]].concat();
        words.extend(options.iter().map(|option| (*option).to_owned()));
        let mut process = launch::process(cx, &words, cx.value("CMAKE_SOURCE_DIR"));
        launch::speak_english(&mut process);
        process
    }

    fn gnu_process_count(&self, cx: &Interpreter) -> usize {
        3 + usize::from(cx.has(change::LINKER_IDENTITY) && self.language != Language::Asm)
    }

    fn gnu_processes(&self, cx: &Interpreter) -> Vec<Process> {
        let input = ["-x", self.language.traits().input_kind, "-"];
        let linking = Vec::from_iter(self.flags[1].iter().map(String::as_str));
        let mut preprocessing = vec!["-E", "-dM", "-v"];
        preprocessing.extend((self.language == Language::Fortran).then_some("-cpp"));
        let version = if cx.is_on("APPLE") {
            "-Wl,-v"
        } else {
            "-Wl,--version"
        };
        // CMake asks the bare compiler for its sysroot, so a `--sysroot` flag does not count.
        let sysroot = [self.command[0].clone(), "-print-sysroot".to_owned()];
        let mut processes = vec![
            self.process(cx, &[&preprocessing[..], &input].concat()),
            self.process(cx, &[&["-###"], &linking[..], &input].concat()),
            launch::process(cx, &sysroot, cx.value("CMAKE_SOURCE_DIR")),
            self.process(cx, &[&linking[..], &[version]].concat()),
        ];
        processes.truncate(self.gnu_process_count(cx));
        processes
    }

    fn ask_microsoft(&self, cx: &Interpreter) -> io::Result<Vec<ProcessOutput>> {
        let source = MICROSOFT_MACROS
            .map(|name| format!("#ifdef {name}\n{MICROSOFT_MARKER} \"{name}\" {name}\n#endif\n"))
            .concat();
        launch::in_scratch_directory(cx, |scratch| {
            let file = format!("{scratch}/macros.{}", self.language.extension());
            cx.files.write(&file, source.as_bytes())?;
            cx.files.ask(&[self.process(cx, &["-EP", &file])])
        })
    }

    fn remember(&self, cx: &Interpreter, answer: &Answer) -> Facts {
        let facts = self.facts(cx, answer);
        let words = [self.command.clone(), self.flags.concat()].concat();
        let parts = answer.each_ref().map(|part| text::to_bytes(part));
        let mut witnesses = witnesses::of_compiler(cx, &words, &facts.implicit);
        witnesses.extend(facts.implicit.objects.iter().cloned());
        // The files may come, and there is no telling where.
        if !facts.implicit.lacks_objects {
            (self.question).keep(cx, witnesses, &parts.each_ref().map(AsRef::as_ref));
        }
        facts
    }

    /// Refuses a compiler that cmfind cannot name, unless the toolchain answers for it.
    fn vouch(&self, cx: &Interpreter, answer: Result<Facts, String>) -> Outcome<Facts> {
        let is_told = |suffix| cx.is_on(&self.language.variable(suffix));
        let subject = format!(
            "{} compiler ({})",
            self.language.name(),
            self.command.join(" ")
        );
        let advice = format!(
            "A toolchain file can set {} and {} instead.",
            self.language.variable("COMPILER_ID"),
            self.language.variable("COMPILER_ID_RUN")
        );
        match answer.as_ref().map(Facts::stranger) {
            Ok(Some(name)) if !is_told("COMPILER_ID_RUN") => Err(cx.lacking(format!(
                "cmfind cannot describe the {subject}, which is {name}. {advice}"
            ))),
            Err(cause)
                if !["COMPILER_FORCED", "COMPILER_WORKS", "COMPILER_ID_RUN"]
                    .into_iter()
                    .any(is_told) =>
            {
                Err(Stop::Fatal(format!(
                    "The {subject} does not work, or is of a kind that cmfind cannot ask: {cause}"
                )))
            }
            _ => Ok(answer.unwrap_or_else(|_| self.facts(cx, &Answer::default()))),
        }
    }

    fn facts(
        &self,
        cx: &Interpreter,
        [macros, preprocessing, plan, sysroot, linker]: &Answer,
    ) -> Facts {
        let marker = match self.dialect {
            Dialect::Gnu => "#define",
            Dialect::Msvc => MICROSOFT_MARKER,
        };
        let mut macros = parse_macros(macros, marker);
        // Fortran's preprocessor is silent about the machine, so the driver's target speaks for it.
        let target = preprocessing
            .lines()
            .find_map(|line| line.strip_prefix("Target: "));
        if let Some(target) = target.filter(|_| self.language == Language::Fortran) {
            let processor = target.split('-').next().unwrap_or_default();
            macros.insert(format!("__{processor}__"), "1".to_owned());
            macros.extend(
                target
                    .contains("linux")
                    .then(|| ("__ELF__".to_owned(), "1".to_owned())),
            );
        }
        Facts {
            macros,
            dialect: self.dialect,
            implicit: Implicit::parse(cx.paths(), preprocessing, plan),
            sysroot: sysroot.trim_ascii_end().to_owned(),
            linker_banner: linker.clone(),
            flags: self.flags.clone(),
        }
    }
}
