//! A survey as the facts that a golden keeps, and back again.
//!
//! They hold no line numbers, so that an edit to the project changes them only if it changes a lookup.

use super::{Answer, Aspect, Clues, Lookup, Place, Recording, Status, Stop};
use crate::case::Command;
use crate::releases::Version;
use crate::yaml::Word;
use indexmap::IndexMap;
use std::path::Path;

/// The fact that says whether the project configures, and its value if it does.
pub(crate) const RESULT: &str = "result";
pub(crate) const SUCCESS: &str = "configures";
/// What stands between a call and its file, if the project makes it and if a package does.
const JOINTS: [&str; 2] = [" in ", " for a package in "];

impl Recording {
    /// Each lookup by its call and file, with a line for each fact of its answer.
    pub fn facts(&self) -> IndexMap<String, Vec<String>> {
        let mut answers: IndexMap<String, Vec<Vec<String>>> = IndexMap::new();
        for lookup in &self.lookups {
            let name = [
                &lookup.label(),
                JOINTS[usize::from(lookup.is_indirect)],
                &lookup.place.file,
            ]
            .concat();
            let (mut lines, earlier) = (lookup.answer.lines(), answers.entry(name).or_default());
            // What was found says that it was.
            if lines.len() > 1 {
                lines.remove(0);
            }
            // A second call finds the targets defined already.
            if !earlier.iter().any(|earlier| is_part(&lines, earlier)) {
                earlier.push(lines);
            }
        }
        let numbered = |(name, answers): (String, Vec<Vec<String>>)| {
            let name = move |number| {
                if number == 1 {
                    name.clone()
                } else {
                    format!("{name}, answer {number}")
                }
            };
            (1..).map(name).zip(answers)
        };
        let result = if self.stop.is_none() {
            SUCCESS
        } else {
            "stops"
        };
        answers
            .into_iter()
            .flat_map(numbered)
            .chain([(RESULT.to_owned(), vec![result.to_owned()])])
            .collect()
    }

    /// As much of a survey as its facts tell.
    pub fn from_facts<'a>(
        release: &Version,
        source: &Path,
        facts: impl Iterator<Item = (&'a str, &'a [String])>,
    ) -> Self {
        let mut survey = Self::empty(release, source);
        for (name, lines) in facts {
            if name == RESULT {
                survey.stop = (lines != [SUCCESS]).then(|| Stop::Failed(Vec::new(), None));
            }
            survey.lookups.extend(lookup(name, lines));
        }
        survey
    }
}

fn is_part(part: &[String], whole: &[String]) -> bool {
    let is_found = |lines| answer(lines).status == Status::Found;
    part.iter().all(|line| whole.contains(line)) || (part == ["found"] && is_found(whole))
}

fn lookup(name: &str, lines: &[String]) -> Option<Lookup> {
    let (command, rest) = name.split_once('(')?;
    let (name, rest) = rest.split_once(')')?;
    let (joint, file) = JOINTS
        .iter()
        .enumerate()
        .find_map(|(at, joint)| Some((at, rest.strip_prefix(joint)?)))?;
    let place = Place {
        file: file.to_owned(),
        line: 1,
    };
    Some(Lookup {
        command: Command::from_word(command)?,
        name: name.to_owned(),
        site: place.clone(),
        place,
        call: String::new(),
        parent: None,
        is_indirect: joint == 1,
        answer: answer(lines),
        clues: Clues::default(),
    })
}

/// Undoes [`Answer::lines`].
fn answer(lines: &[String]) -> Answer {
    let mut answer = Answer {
        status: Status::Found,
        ..Answer::default()
    };
    for line in lines {
        let (name, value) = line.split_once(" = ").unwrap_or((line, ""));
        let items = Vec::from_iter(value.split(';').map(str::to_owned));
        match name.split(' ').collect::<Vec<_>>()[..] {
            ["an", "error"] => answer.status = Status::Unfinished,
            ["not", "found"] => answer.status = Status::Missing,
            ["module"] => answer.module = Some(value.to_owned()),
            ["config"] => answer.config = Some(value.to_owned()),
            ["version"] => answer.versions = items,
            ["without"] => answer.misses = items.into_iter().collect(),
            ["target", target, ref aspect @ ..] => {
                let usage = answer.targets.entry(target.to_owned()).or_default();
                usage.extend(
                    aspect
                        .first()
                        .and_then(|word| Aspect::from_word(word))
                        .map(|aspect| (aspect, items)),
                );
            }
            _ if value.is_empty() => {}
            _ => drop(answer.variables.insert(name.to_owned(), items)),
        }
    }
    answer
}
