//! The commands on projects, each fixture against its transcript. See `tests/projects/README.md`.

use crate::support::{Folder, PROGRAM, Ran};
use regex_lite::Regex;
use rstest::rstest;
use std::fs;
use std::path::{Path, PathBuf};

/// What CMake and its manual say is theirs, and what else depends on the machine is nobody's.
const MASKS: [(&str, &str); 4] = [
    (r"(?m)^( *\|.*\n)+", "  | ...\n"),
    (r"(?m)^ *see: the notes of CMake .*\n", ""),
    (r"(?m)( is NEW [^:]*): .*$", "$1: ..."),
    (r"(?m)^.* is at work, after .*\n", ""),
];

fn run(command: &str, folder: &Folder) -> String {
    let program = Path::new(PROGRAM).parent().unwrap().display();
    let path = format!("{program}:{}", std::env::var("PATH").unwrap());
    let shell = duct::cmd!("sh", "-c", command).env("PATH", path);
    let Ran { code, output } = Ran::of(&folder.prepare(shell));
    let masked = |text: String, (pattern, mask): &(&str, &str)| {
        Regex::new(pattern)
            .unwrap()
            .replace_all(&text, *mask)
            .into_owned()
    };
    let output = MASKS
        .iter()
        .fold(output.replace(&folder.spelt(""), "@ROOT@"), masked);
    let status = if code == 0 {
        String::new()
    } else {
        format!("[exit {code}]\n")
    };
    format!("$ {command}\n{output}{status}")
}

#[rstest]
fn transcript(
    #[base_dir = "tests/projects"]
    #[files("*/transcript.txt")]
    path: PathBuf,
) {
    let folder = Folder::of_fixtures(&[&path.with_file_name("../base"), &path.with_file_name("")]);
    folder.run("releases install 3.16 3.23 4.5").exits(0);
    let expected = fs::read_to_string(&path).unwrap();
    let replay = |line: &str| match line.strip_prefix("$ ") {
        Some(command) => run(command, &folder),
        None if line.starts_with("## ") => format!("{line}\n"),
        None => String::new(),
    };
    let actual = String::from_iter(expected.lines().map(replay));
    if std::env::var_os("BLESS").is_some() {
        return fs::write(&path, actual).unwrap();
    }
    let diff = similar::TextDiff::from_lines(&expected, &actual);
    assert!(actual == expected, "{}", diff.unified_diff());
}
