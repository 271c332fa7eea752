//! The custom commands and custom targets of a nested project.

use crate::lang::{Interpreter, Outcome, Stop, list, project};
use crate::path;
use crate::targets::{self, Kind, TargetId};

const SHELL_OPERATORS: [&str; 8] = ["&&", "||", "|", "<", ">", ">>", "2>", "2>&1"];

#[rustfmt::skip]
pub(crate) fn is_custom_keyword(word: &str) -> bool {
    matches!(word,
        "OUTPUT" | "TARGET" | "COMMAND" | "ARGS" | "DEPENDS" | "MAIN_DEPENDENCY" | "BYPRODUCTS"
        | "IMPLICIT_DEPENDS" | "WORKING_DIRECTORY" | "COMMENT" | "DEPFILE" | "JOB_POOL" | "SOURCES"
        | "JOB_SERVER_AWARE" | "VERBATIM" | "APPEND" | "USES_TERMINAL" | "CODEGEN" | "PRE_BUILD"
        | "COMMAND_EXPAND_LISTS" | "DEPENDS_EXPLICIT_ONLY" | "PRE_LINK" | "POST_BUILD")
}

/// What has a recipe run.
#[derive(Clone, PartialEq)]
pub(super) enum Trigger {
    /// Something needs this file.
    Output(String),
    Before(TargetId),
    After(TargetId),
}

#[derive(Clone, Default)]
pub(super) struct Recipe {
    pub(super) triggers: Vec<Trigger>,
    /// The files and the targets that must be made first.
    pub(super) inputs: Vec<String>,
    pub(super) targets: Vec<TargetId>,
    commands: Vec<Vec<String>>,
    directory: String,
}

impl Recipe {
    /// Those of the project, with each `APPEND` joined to what it extends.
    pub(super) fn all(cx: &Interpreter, configuration: &str) -> Outcome<Vec<Self>> {
        let mut all: Vec<Self> = Vec::new();
        for call in &cx.targets.recipes {
            let recipe = Self::parse(cx, call, configuration)?;
            let is_addition = call.arguments.iter().any(|word| word == "APPEND");
            match all
                .iter_mut()
                .find(|other| is_addition && other.triggers.first() == recipe.triggers.first())
            {
                Some(other) => {
                    other.inputs.extend(recipe.inputs);
                    other.targets.extend(recipe.targets);
                    other.commands.extend(recipe.commands);
                }
                None => all.push(recipe),
            }
        }
        Ok(all)
    }

    fn parse(cx: &Interpreter, call: &project::Recipe, configuration: &str) -> Outcome<Self> {
        let home = &cx.directories[call.directory];
        let has = |keyword: &str| call.arguments.iter().any(|word| word == keyword);
        let target_named = |name: &str| targets::find_from(cx, call.directory, name);
        let in_build = |file: &str| cx.paths().collapse(file, &home.binary);
        let mut recipe = Self {
            triggers: Vec::from_iter(call.target.map(Trigger::Before)),
            commands: vec![Vec::new()],
            directory: home.binary.clone(),
            ..Self::default()
        };
        // A custom target's first command needs no keyword.
        let mut keyword = "COMMAND";
        for word in call
            .arguments
            .iter()
            .skip(usize::from(call.target.is_some() && has("ALL")))
        {
            if is_custom_keyword(word) {
                recipe.commands.extend((word == "COMMAND").then(Vec::new));
                keyword = if word == "ARGS" { keyword } else { word };
                continue;
            }
            let value = targets::evaluate(cx, word, None, configuration, "")
                .map_err(|message| cx.lacking(message))?;
            let value = value.replace("${CONFIGURATION}", configuration);
            match (keyword, recipe.commands.last_mut()) {
                ("COMMAND", Some(words)) if has("COMMAND_EXPAND_LISTS") => {
                    words.extend(list::split(&value).map(String::from))
                }
                ("COMMAND", Some(words)) => words.push(value),
                ("WORKING_DIRECTORY", _) => recipe.directory = in_build(&value),
                ("OUTPUT", _) => recipe.triggers.push(Trigger::Output(in_build(&value))),
                ("TARGET", _) if has("PRE_BUILD") || has("PRE_LINK") => recipe
                    .triggers
                    .extend(target_named(&value).map(Trigger::Before)),
                ("TARGET", _) => recipe
                    .triggers
                    .extend(target_named(&value).map(Trigger::After)),
                ("DEPENDS" | "MAIN_DEPENDENCY", _) => {
                    for name in list::split(&value) {
                        let own = cx.paths().collapse(&name, &home.source);
                        match target_named(&name) {
                            Some(id) => recipe.targets.push(id),
                            None => recipe.inputs.push(if cx.files.exists(&own) {
                                own
                            } else {
                                in_build(&name)
                            }),
                        }
                    }
                }
                _ => {}
            }
        }
        recipe
            .commands
            .retain(|words| words.first().is_some_and(|program| !program.is_empty()));
        for words in &mut recipe.commands {
            if let Some(id) =
                target_named(&words[0]).filter(|id| cx.targets[*id].kind == Kind::Executable)
            {
                recipe.targets.push(id);
                words[0] = targets::file_of(cx, &cx.targets[id], configuration).unwrap_or_default();
            }
        }
        Ok(recipe)
    }

    /// As `make` decides: unless every output is there and none is older than an input.
    fn is_due(&self, cx: &Interpreter) -> bool {
        let time = |file: &String| cx.files.metadata(file).ok().map(|found| found.modified);
        self.triggers.iter().any(|trigger| {
            let Trigger::Output(file) = trigger else {
                return true;
            };
            time(file).is_none_or(|made| {
                self.inputs
                    .iter()
                    .any(|input| time(input).is_none_or(|changed| changed > made))
            })
        })
    }

    pub(super) fn run_if_due(&self, cx: &mut Interpreter) -> Outcome {
        const STATUS: &str = "_cmfind_status";
        if !self.is_due(cx) {
            return Ok(());
        }
        for trigger in &self.triggers {
            if let Trigger::Output(file) = trigger {
                (cx.files.create_dir_all(path::parent(file)))
                    .map_err(|error| format!("Cannot make {file}: {error}"))?;
            }
        }
        for words in &self.commands {
            let options = [
                "WORKING_DIRECTORY",
                &self.directory,
                "RESULT_VARIABLE",
                STATUS,
                "COMMAND",
            ];
            let arguments = [
                options.map(str::to_owned).to_vec(),
                through_shell_if_needed(cx, words)?,
            ]
            .concat();
            cx.call("execute_process", &arguments)?;
            if cx.value(STATUS) != "0" {
                cx.notice(&format!("{} failed: {}", words.join(" "), cx.value(STATUS)));
                return Err(Stop::Reported);
            }
        }
        Ok(())
    }
}

fn through_shell_if_needed(cx: &Interpreter, words: &[String]) -> Outcome<Vec<String>> {
    let is_operator = |word: &String| SHELL_OPERATORS.contains(&word.as_str());
    if !words.iter().any(is_operator) {
        return Ok(words.to_vec());
    }
    if words.iter().any(|word| word == cx.value("CMAKE_COMMAND")) || !cx.files.is_file("/bin/sh") {
        return Err(cx.lacking(format!(
            "cmfind cannot run \"{}\" through a shell.",
            words.join(" ")
        )));
    }
    let quote = |word: &String| match is_operator(word) {
        true => word.clone(),
        false => format!("'{}'", word.replace('\'', "'\\''")),
    };
    let line = Vec::from_iter(words.iter().map(quote)).join(" ");
    Ok(vec!["/bin/sh".to_owned(), "-c".to_owned(), line])
}
