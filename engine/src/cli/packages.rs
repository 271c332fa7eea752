//! Where one package's arguments end and the next one's name begins.

use std::ffi::OsString;

const SEPARATOR: &str = "+";

/// After these, any word that is no keyword belongs to the call.
#[rustfmt::skip]
const LISTS: [&str; 10] = [
    "COMPONENTS", "OPTIONAL_COMPONENTS", "REQUIRED", "OPTIONAL", "NAMES", "CONFIGS", "HINTS", "PATHS",
    "PATH_SUFFIXES", "REGISTRY_VIEW",
];

#[rustfmt::skip]
const FLAGS: [&str; 9] = [
    "EXACT", "QUIET", "MODULE", "CONFIG", "GLOBAL", "BYPASS_PROVIDER", "UNWIND_INCLUDE",
    "CMAKE_FIND_ROOT_PATH_BOTH", "ONLY_CMAKE_FIND_ROOT_PATH",
];

/// Which words start another package.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Starts {
    AfterSeparator,
    /// Also any name that `find_package` would refuse where it stands, as pkg-config has it.
    AtAnyName,
}

pub(super) fn split(words: &[OsString], starts: Starts) -> Vec<&[OsString]> {
    let mut calls = Vec::new();
    for words in words.split(|word| word == SEPARATOR) {
        let (mut start, mut is_in_list) = (0, false);
        for (at, word) in words.iter().enumerate().skip(1) {
            let word = &*word.to_string_lossy();
            if LISTS.contains(&word) {
                is_in_list = true;
            } else if FLAGS.contains(&word) || word.starts_with("NO_") {
                is_in_list = false;
            } else if starts == Starts::AtAnyName
                && !is_in_list
                && word.starts_with(char::is_alphabetic)
            {
                calls.push(&words[start..at]);
                start = at;
            }
        }
        calls.push(&words[start..]);
    }
    calls
}

#[cfg(test)]
mod tests {
    use super::*;
    use rstest::rstest;

    #[rstest]
    #[case(
        "fmt 9 EXACT ZLIB 1...<2 NO_MODULE zstd",
        "fmt 9 EXACT|ZLIB 1...<2 NO_MODULE|zstd"
    )]
    #[case("fmt Qt6 COMPONENTS Core Gui", "fmt|Qt6 COMPONENTS Core Gui")]
    #[case("Qt6 REQUIRED Core + fmt", "Qt6 REQUIRED Core|fmt")]
    #[case("Zed HINTS here CONFIG fmt", "Zed HINTS here CONFIG|fmt")]
    fn a_name_starts_a_package_outside_a_list(#[case] line: &str, #[case] expected: &str) {
        let words: Vec<OsString> = line.split(' ').map(Into::into).collect();
        let calls = split(&words, Starts::AtAnyName);
        let calls: Vec<OsString> = calls.iter().map(|call| call.join(" ".as_ref())).collect();
        assert_eq!(calls.join("|".as_ref()), expected);
    }
}
