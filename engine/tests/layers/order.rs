//! A module uses only those on its own line of the layers or below, and no circle forms.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;

use rstest::rstest;

use crate::source::{File, read_crate};
use crate::{assert_none, in_workspace};

/// The line of each module that the first column of a table names.
type Layers<'a> = BTreeMap<&'a str, usize>;

fn layers(table: &str) -> Layers<'_> {
    let cells = table.lines().filter_map(|line| line.split('|').nth(1));
    (cells.enumerate())
        .flat_map(|(line, cell)| {
            cell.split('`')
                .skip(1)
                .step_by(2)
                .map(move |module| (module, line))
        })
        .collect()
}

fn upward_imports(files: &[File], layers: &Layers) -> Vec<String> {
    let mut faults = Vec::new();
    for file in files {
        let own = layers.get(file.top_module());
        for module in file.imports() {
            if module.starts_with(char::is_uppercase) {
                faults.push(format!(
                    "{} takes {module} from the crate's root; name its module",
                    file.name
                ));
            } else if layers.get(module).is_some_and(|line| Some(line) < own) {
                faults.push(format!(
                    "{} imports {module}, which lies above it",
                    file.name
                ));
            }
        }
    }
    faults
}

/// The imports that lead back to where they start.
fn circular_imports(files: &[File]) -> Vec<String> {
    let mut uses: BTreeMap<&str, BTreeSet<&str>> = BTreeMap::new();
    for file in files {
        uses.entry(file.top_module())
            .or_default()
            .extend(file.imports());
    }
    let leads_to = |start: &str, goal: &str| {
        let (mut seen, mut open) = (BTreeSet::new(), vec![start]);
        while let Some(module) = open.pop() {
            open.extend(
                uses.get(module)
                    .into_iter()
                    .flatten()
                    .filter(|next| seen.insert(**next)),
            );
        }
        seen.contains(goal)
    };
    let mut faults = Vec::new();
    for (module, used) in &uses {
        let circular = used.iter().filter(|other| leads_to(other, module));
        faults.extend(
            circular.map(|other| format!("{module} imports {other}, which leads back to it")),
        );
    }
    faults
}

#[rstest]
fn a_crate_has_the_layers_that_its_manual_shows(#[values("engine", "harness")] folder: &str) {
    let manual = fs::read_to_string(in_workspace(folder).join("README.md")).unwrap();
    let (_, section) = manual.split_once("## The code").unwrap();
    let layers = layers(section);
    let files = read_crate(&in_workspace(folder).join("src"));
    let modules: BTreeSet<&str> = files.iter().map(File::top_module).collect();
    assert_eq!(
        modules,
        layers.keys().copied().collect(),
        "the table in {folder}/README.md lists every module"
    );
    assert_none(upward_imports(&files, &layers));
    assert_none(circular_imports(&files));
}

/// A method is called without an import, so one from above could be used below unseen.
#[test]
fn only_lang_gives_the_interpreter_methods() {
    let mut files = read_crate(&in_workspace("engine/src"));
    files.retain(|file| file.extends.iter().any(|name| name == "Interpreter"));
    let modules: BTreeSet<&str> = files.iter().map(File::top_module).collect();
    assert_eq!(modules, ["lang"].into());
}

#[rstest]
#[case::plain("use crate::high::Thing;", true)]
#[case::in_braces("use crate::{low, high::{self, Thing}};", true)]
#[case::glob("use crate::high::*;", true)]
#[case::in_an_expression("fn f() { g(crate::high::h::<u8>()) }", true)]
#[case::through_super("use super::super::high;", true)]
#[case::through_the_root("use crate::Thing;", true)]
#[case::after_a_test("#[cfg(test)] mod tests {} use crate::high;", true)]
#[case::downwards("use crate::low::high;", false)]
#[case::a_sibling("use super::high;", false)]
#[case::in_words("/// crate::high\nconst A: &str = \"crate::high\";", false)]
#[case::in_a_test("#[cfg(test)] mod tests { use crate::high; }", false)]
fn an_upward_import_is_seen(#[case] code: &str, #[case] is_upward: bool) {
    let files = [File::parse("middle/part.rs", code)];
    let faults = upward_imports(&files, &layers("| `high` |\n| `middle` |\n| `low` |"));
    assert_eq!(!faults.is_empty(), is_upward, "{faults:?}");
}

#[test]
fn a_circle_is_seen() {
    let files = [
        ("a.rs", "b"),
        ("b/mod.rs", "c"),
        ("c/part.rs", "a"),
        ("d.rs", "a"),
    ]
    .map(|(name, used)| File::parse(name, &format!("use crate::{used};")));
    assert_eq!(circular_imports(&files).len(), 3);
    assert_none(circular_imports(&files[1..]));
}
