//! `Cflags` and `Libs`, sorted by kind, below the sysroot and without the system's directories.

use super::settings::Settings;
use super::syntax::Keywords;
use crate::lang::Interpreter;
use crate::release::change;
use crate::words::{is_space, unix_words};

#[derive(Default)]
pub(super) struct Flags {
    pub(super) line: String,
    /// With their `-I` or `-L`.
    pub(super) directories: Vec<String>,
    /// With their `-l`.
    pub(super) libraries: Vec<String>,
    pub(super) others: Vec<String>,
}

impl Flags {
    /// `part` is empty or `.private`.
    pub(super) fn to_compile(
        cx: &Interpreter,
        keywords: &Keywords,
        part: &str,
        settings: &Settings,
    ) -> Self {
        let line = keywords.get(&format!("Cflags{part}"));
        Self::sort(cx, line, "-I", &settings.system_includes, settings)
    }

    pub(super) fn to_link(
        cx: &Interpreter,
        keywords: &Keywords,
        part: &str,
        settings: &Settings,
    ) -> Self {
        let line = keywords.get(&format!("Libs{part}"));
        let mut flags = Self::sort(cx, line, "-L", &settings.system_libraries, settings);
        (flags.libraries, flags.others) = flags
            .others
            .into_iter()
            .partition(|word| word.starts_with("-l"));
        flags
    }

    fn sort(
        cx: &Interpreter,
        line: &str,
        option: &str,
        unwanted: &[String],
        settings: &Settings,
    ) -> Self {
        let is_like_shell = cx.has(change::PKG_CONFIG_VARIABLES_ARE_LAZY);
        let words = match is_like_shell {
            true => Vec::from_iter(unix_words(line).into_iter().map(|word| (word, " "))),
            false => words_with_gaps(line),
        };
        let mut flags = Self::default();
        for (mut word, gap) in words {
            if let Some(directory) = word.strip_prefix(option) {
                let directory = format!(
                    "{}{directory}",
                    settings.sysroot.as_deref().unwrap_or_default()
                );
                if unwanted.contains(&directory) {
                    continue;
                }
                word = format!("{option}{directory}");
                flags.directories.push(word.clone());
            } else {
                flags.others.push(word.clone());
            }
            flags.line.extend([&word, gap]);
        }
        if is_like_shell {
            flags.line.pop();
        }
        flags
    }
}

/// Each word with the blanks after it. Quotes mean nothing.
fn words_with_gaps(line: &str) -> Vec<(String, &str)> {
    let (mut words, mut rest) = (Vec::new(), line.trim_start_matches(is_space));
    while !rest.is_empty() {
        let (word, after) = rest.split_at(rest.find(is_space).unwrap_or(rest.len()));
        rest = after.trim_start_matches(is_space);
        words.push((word.to_owned(), &after[..after.len() - rest.len()]));
    }
    words
}
