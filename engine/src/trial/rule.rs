//! The command lines that a toolchain writes itself, such as `CMAKE_C_LINK_EXECUTABLE`.

use crate::lang::{Interpreter, list};
use crate::platform::compiler::{Language, driver};
use crate::platform::launch;

/// The commands of `rule`, with each `<NAME>` replaced by its words in `parts`, or else by a variable.
pub(super) fn expand(
    cx: &Interpreter,
    rule: &str,
    parts: &[(&str, Vec<String>)],
) -> Vec<Vec<String>> {
    let words_of = |name: &str| {
        let given = parts.iter().find(|(known, _)| *known == name);
        let compiler = Language::ALL
            .into_iter()
            .find(|language| language.variable("COMPILER") == name);
        match (given, compiler) {
            (Some((_, words)), _) => words.clone(),
            (_, Some(language)) => driver::command(cx, language),
            _ if cx.files.is_file(cx.value(name)) => vec![cx.value(name).to_owned()],
            _ if name.starts_with("CMAKE_") => launch::words(cx, cx.value(name)),
            _ => Vec::new(),
        }
    };
    let mut commands = Vec::new();
    for line in list::split(rule) {
        for command in launch::words(cx, &line).split(|word| word == "&&") {
            commands.push(
                command
                    .iter()
                    .flat_map(|word| substitute(word, words_of))
                    .collect(),
            );
        }
    }
    commands.retain(|words: &Vec<String>| !words.is_empty());
    commands
}

/// A placeholder that is a whole word may become any number of words.
fn substitute(word: &str, words_of: impl Fn(&str) -> Vec<String>) -> Vec<String> {
    let (mut done, mut rest) = (String::new(), word);
    while let Some((before, (name, after))) =
        (rest.split_once('<')).and_then(|(before, inner)| Some((before, inner.split_once('>')?)))
    {
        if name.len() + 2 == word.len() {
            return words_of(name);
        }
        done += &(before.to_owned() + &words_of(name).join(" "));
        rest = after;
    }
    vec![done + rest]
}
