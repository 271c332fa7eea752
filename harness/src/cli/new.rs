//! `cmconform new`.

use super::show;
use crate::corpus::{Corpus, default_directory, has_yaml_ending};
use crate::error::{IoContext, Result};
use crate::platform::slashed;
use crate::yaml::Out;
use std::io::Write;
use std::path::PathBuf;

const SCHEMA: &str = "case.schema.json";
const BODY: &str = "\
tree:
  a/include/zed.h:
  b/include/zed.h:      # a decoy, which a wrong order would pick
cache:
  CMAKE_PREFIX_PATH: [$ROOT/a, $ROOT/b]
steps:
  - find_path: ZED zed.h
    expect: {ZED: $ROOT/a/include}
";

/// Write a small working case to start from
#[derive(Debug, clap::Args)]
#[command(after_help = "\
Examples:
  cmconform new find_path/first-prefix-wins    goes into cases/, if there is one
  cmconform new question.yaml                  goes exactly there")]
pub(super) struct Args {
    /// The file to write, named for the behaviour that it will show
    #[arg(value_name = "PATH")]
    path: PathBuf,
}

pub(super) fn run(args: &Args) -> Result<u8> {
    let mut path = args.path.clone();
    if !has_yaml_ending(&path) {
        path.as_mut_os_string().push(".yaml");
        if let (None, Ok(cases), false) = (
            Corpus::around(&path),
            default_directory(),
            path.starts_with(".") || path.starts_with(".."),
        ) {
            path = cases.join(path);
        }
    }
    let corpus = Corpus::around(&path);
    let text = scaffold(&path, corpus.as_ref());
    path.parent()
        .map(|directory| std::fs::create_dir_all(directory).cannot("create", directory))
        .transpose()?;
    std::fs::File::create_new(&path)
        .and_then(|mut file| file.write_all(text.as_bytes()))
        .cannot("write a new case", &path)?;
    let file = slashed(&path);
    show::print(&format!(
        "Wrote {file}. Edit it, then:\n  {}\n",
        show::command(["run", &file, "--show"])
    ));
    if corpus.is_some() {
        show::print(&format!(
            "  {}\n",
            show::command(["bless", &file, "--cmake", "all"])
        ));
    }
    Ok(0)
}

fn scaffold(path: &std::path::Path, corpus: Option<&Corpus>) -> String {
    let mut text = String::new();
    let mut keys = vec![(
        "title".to_owned(),
        Out::text(
            path.file_stem()
                .unwrap_or_default()
                .to_string_lossy()
                .replace('-', " "),
        ),
    )];
    if let Some(corpus) = corpus {
        let depth = std::path::absolute(path)
            .ok()
            .and_then(|path| Some(path.strip_prefix(&corpus.cases).ok()?.iter().count()));
        if let (true, Some(depth)) = (corpus.cases.join(SCHEMA).exists(), depth) {
            text = format!(
                "# yaml-language-server: $schema={}{SCHEMA}\n",
                "../".repeat(depth.saturating_sub(1))
            );
        }
        let rules = corpus.rules().ok().flatten().unwrap_or_default();
        let rule = rules
            .0
            .keys()
            .find(|id| id.starts_with("find_path.prefix"))
            .or(rules.0.keys().next());
        keys.extend(rule.map(|id| ("rules".to_owned(), Out::texts([id]))));
    }
    text + &Out::Map(keys).document() + BODY
}
