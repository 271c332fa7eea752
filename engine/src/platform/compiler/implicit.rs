//! What a compiler driver adds by itself, read from its verbose output.

use crate::path::{self, Paths};
use crate::words::unix_words;

#[derive(Debug, Default)]
pub(super) struct Implicit {
    pub(super) include_directories: Vec<String>,
    /// Include directories that would be searched if they existed.
    pub(super) missing_directories: Vec<String>,
    pub(super) link_directories: Vec<String>,
    pub(super) framework_directories: Vec<String>,
    pub(super) libraries: Vec<String>,
    pub(super) objects: Vec<String>,
    /// The programs that the driver starts.
    pub(super) programs: Vec<String>,
    /// The one among them that links.
    pub(super) linker: String,
    /// Whether the driver could not find one of its start-up files.
    pub(super) lacks_objects: bool,
}

impl Implicit {
    /// `preprocessing` is what `-E -v` says, and `plan` what `-###` says.
    pub(super) fn parse(paths: Paths, preprocessing: &str, plan: &str) -> Self {
        let tidy = |directory: &str| paths.collapse(directory, "/");
        let mut implicit = Self::default();
        let listed = (preprocessing.lines())
            .skip_while(|line| !line.starts_with("#include <...>"))
            .skip(1)
            .take_while(|line| line.starts_with(' '));
        for line in listed {
            match line.trim_ascii().strip_suffix(" (framework directory)") {
                Some(directory) => add(&mut implicit.framework_directories, tidy(directory)),
                None => add(&mut implicit.include_directories, tidy(line.trim_ascii())),
            }
        }
        implicit.missing_directories = (preprocessing.lines())
            .filter_map(|line| line.strip_prefix("ignoring nonexistent directory "))
            .map(|quoted| tidy(quoted.trim_ascii().trim_matches('"')))
            .collect();
        let commands: Vec<Vec<String>> = (plan.lines())
            .filter(|line| line.starts_with(' '))
            .map(unix_words)
            .collect();
        let programs = commands.iter().filter_map(|words| words.first());
        implicit.programs = programs
            .filter(|word| paths.is_absolute(word))
            .cloned()
            .collect();
        if let Some(link) = commands.last() {
            implicit.read_link_command(paths, link);
        }
        implicit
    }

    fn read_link_command(&mut self, paths: Paths, words: &[String]) {
        self.linker = words.first().cloned().unwrap_or_default();
        let mut words = words.iter().skip(1);
        while let Some(word) = words.next() {
            if let Some(directory) = word.strip_prefix("-L") {
                add(&mut self.link_directories, paths.collapse(directory, "/"));
            } else if let "-lto_library" | "-o" | "-plugin" = word.as_str() {
                words.next();
            } else if let Some(name) = word.strip_prefix("-l") {
                self.libraries.push(name.to_owned());
            } else if paths.is_absolute(word) && word.ends_with(".a") {
                self.libraries.push(paths.collapse(word, "/"));
            } else if paths.is_absolute(word) && path::file_name(word).contains("crt") {
                self.objects.push(paths.collapse(word, "/"));
            } else if word.contains("crt") && word.ends_with(".o") {
                self.lacks_objects = true;
            }
        }
    }
}

fn add(directories: &mut Vec<String>, directory: String) {
    if !directories.contains(&directory) {
        directories.push(directory);
    }
}
