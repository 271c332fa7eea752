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
use crate::text;

const MICROSOFT_MARKER: &str = "cmfind_macro";

/// The macros, what the preprocessor said beside them, and the driver's plan.
type Answer = [String; 3];

struct Probe {
    language: Language,
    dialect: Dialect,
    command: Vec<String>,
    linker_flags: Vec<String>,
    question: Question,
}

pub(super) fn ask(cx: &Interpreter, languages: &[Language]) -> Outcome<Vec<Facts>> {
    let probes: Vec<Probe> = languages
        .iter()
        .map(|language| Probe::new(cx, *language))
        .collect();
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
    let mut all = Vec::new();
    for (probe, known) in probes.iter().zip(known) {
        if let Some(answer) = known {
            all.push(probe.facts(cx, &answer));
            continue;
        }
        let said = match (probe.dialect, &mut outputs) {
            (Dialect::Msvc, _) => probe.ask_microsoft(cx).map_err(|error| error.to_string()),
            (Dialect::Gnu, Ok(outputs)) => Ok(outputs.take(2).collect()),
            (Dialect::Gnu, Err(error)) => Err(error.clone()),
        };
        all.push(probe.conclude(cx, said.and_then(|outputs: Vec<_>| read_answer(&outputs)))?);
    }
    Ok(all)
}

fn read_answer(outputs: &[ProcessOutput]) -> Result<Answer, String> {
    let said = |at: usize| {
        outputs
            .get(at)
            .map(|output| text::from_bytes(&output.stderr))
    };
    if let Some(at) = outputs
        .iter()
        .position(|output| output.status != ProcessStatus::Exited(0))
    {
        let said = said(at).unwrap_or_default();
        let errors: Vec<&str> = said.lines().filter(|line| line.contains("error")).collect();
        return Err(if errors.is_empty() {
            format!("it failed. {said}")
        } else {
            errors.join("\n")
        });
    }
    let macros = outputs
        .first()
        .map(|output| text::from_bytes(&output.stdout));
    Ok([macros, said(0), said(1)].map(Option::unwrap_or_default))
}

impl Probe {
    fn new(cx: &Interpreter, language: Language) -> Self {
        let mut command = driver::command(cx, language);
        command.extend(launch::words(
            cx,
            &flags::compile_flags_in_force(cx, language),
        ));
        command.retain(|word| !word.starts_with("-Werror"));
        let linker_flags = launch::words(cx, &flags::linker_flags_in_force(cx));
        let words = command.iter().chain(&linker_flags).map(String::as_str);
        Self {
            language,
            dialect: driver::dialect(cx, language),
            question: Question::new(cx, ["facts", language.name()].into_iter().chain(words)),
            command,
            linker_flags,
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
        let mut words = self.command.clone();
        words.extend(options.iter().map(|option| (*option).to_owned()));
        let mut process = launch::process(cx, &words, cx.value("CMAKE_SOURCE_DIR"));
        launch::speak_english(&mut process);
        process
    }

    fn gnu_processes(&self, cx: &Interpreter) -> [Process; 2] {
        let input = ["-x", self.language.traits().input_kind, "-"];
        let mut planning = vec!["-###"];
        planning.extend(self.linker_flags.iter().map(String::as_str).chain(input));
        let mut preprocessing = vec!["-E", "-dM", "-v"];
        preprocessing.extend((self.language == Language::Fortran).then_some("-cpp"));
        preprocessing.extend(input);
        [
            self.process(cx, &preprocessing),
            self.process(cx, &planning),
        ]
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

    fn conclude(&self, cx: &Interpreter, answer: Result<Answer, String>) -> Outcome<Facts> {
        let is_trusted = ["COMPILER_FORCED", "COMPILER_WORKS"]
            .iter()
            .any(|suffix| cx.is_on(&self.language.variable(suffix)));
        match answer {
            Ok(answer) => {
                let facts = self.facts(cx, &answer);
                let words = [self.command.as_slice(), &self.linker_flags].concat();
                let parts = answer.each_ref().map(|part| text::to_bytes(part));
                let witnesses = witnesses::of_compiler(cx, &words, &facts.implicit);
                self.question
                    .keep(cx, witnesses, &parts.each_ref().map(AsRef::as_ref));
                Ok(facts)
            }
            Err(_) if is_trusted => Ok(self.facts(cx, &Answer::default())),
            Err(cause) => Err(Stop::Fatal(format!(
                "The {} compiler ({}) does not work: {cause}",
                self.language.name(),
                self.command.join(" ")
            ))),
        }
    }

    fn facts(&self, cx: &Interpreter, [macros, preprocessing, plan]: &Answer) -> Facts {
        let marker = match self.dialect {
            Dialect::Gnu => "#define",
            Dialect::Msvc => MICROSOFT_MARKER,
        };
        Facts {
            macros: parse_macros(macros, marker),
            dialect: self.dialect,
            implicit: Implicit::parse(cx.paths(), preprocessing, plan),
        }
    }
}
