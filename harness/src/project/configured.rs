//! What counts of the text of a configured file.

use super::build::options_and_paths;
use super::{Places, is_path, paths, source};
use sha2::{Digest, Sha256};
use std::collections::BTreeSet;
use std::path::Path;

/// A larger file is compared by its digest.
const LONGEST_TEXT: u64 = 1 << 20;

/// The files outside the project that CMake code names. The rest of it may come from CMake's own templates.
pub(super) fn named_files(path: &Path, places: &Places) -> BTreeSet<String> {
    let text = places.hide(&source::read(path));
    let code = text
        .lines()
        .filter(|line| !line.trim_start().starts_with('#'));
    let words = code.flat_map(options_and_paths);
    let files =
        words.filter(|it| is_path(it) && !it.starts_with('$') && places.locate(it).is_file());
    files.map(|it| places.identity(it)).collect()
}

/// The lines of a configured file, without comments.
pub(super) fn lines(path: &Path, places: &Places) -> Vec<String> {
    let is_short = path.metadata().is_ok_and(|file| file.len() <= LONGEST_TEXT);
    let text = if is_short {
        source::read(path)
    } else {
        "\0".to_owned()
    };
    if text.contains('\0') {
        let mut digest = Sha256::new();
        let _ =
            std::fs::File::open(path).and_then(|mut file| std::io::copy(&mut file, &mut digest));
        // What a compiler check builds holds the time and the scratch directory.
        let is_program = paths::is_executable(path)
            || path.extension().is_some_and(|it| it == "o" || it == "bin");
        return Vec::from_iter((!is_program).then(|| format!("sha256 {:.16x}", digest.finalize())));
    }
    let mut is_in_block = false;
    let mut is_comment = |line: &str| {
        let is_directive = |rest: &str| {
            [
                "define", "undef", "if", "el", "endif", "include", "pragma", "error",
            ]
            .iter()
            .any(|it| rest.trim_start().starts_with(it))
        };
        if is_in_block || line.starts_with("/*") {
            let rest = line.split_once("*/").map(|it| it.1);
            is_in_block = rest.is_none();
            return rest.is_none_or(str::is_empty);
        }
        line.is_empty()
            || line.starts_with("//")
            || line
                .strip_prefix('#')
                .is_some_and(|rest| !is_directive(rest) && !rest.starts_with('!'))
    };
    let text = places.hide(&text);
    let code = text.lines().map(str::trim).filter(|line| !is_comment(line));
    let bare = |line: &str| {
        line.split_once(" /*")
            .filter(|_| line.ends_with("*/"))
            .map_or(line, |it| it.0)
            .trim_end()
            .to_owned()
    };
    code.map(bare).collect()
}
