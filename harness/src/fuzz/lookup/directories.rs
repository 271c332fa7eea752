//! The directories that a scenario names, and the odd but legal ways to spell them.

use super::script::Script;
use super::world::{WILD, World};
use crate::case::Command;

const QUERIES: &[&str] = &[
    "[HKEY_CURRENT_USER\\Software\\Acme;One]",
    "[HKEY_LOCAL_MACHINE\\Software\\Acme;One]",
    "[HKEY_LOCAL_MACHINE\\SOFTWARE\\acme;two]/lib",
    "[HKEY_LOCAL_MACHINE\\Software\\Acme]",
    "[HKEY_CURRENT_USER\\Software\\Missing;One]",
    "[HKLM/Software/Acme;Two]",
    "[HKCU/Software/Acme;(default)]/include",
    "[{|}HKLM/Software/Acme|One]",
    "$ROOT/a/lib[HKEY_LOCAL_MACHINE\\Software\\Acme;Two]",
];

impl World {
    pub fn prefix(&mut self) -> String {
        let prefix = self.dice.pick(&self.prefixes);
        self.spell(prefix)
    }

    /// A directory that most likely holds a copy.
    pub fn directory(&mut self) -> String {
        let directory = self.dice.pick(&self.directories);
        self.spell(directory)
    }

    /// A prefix, a directory with a copy, or a prefix's directory of programs.
    pub fn place(&mut self) -> String {
        let direct = if self.command == Command::Package {
            25
        } else {
            60
        };
        if self.dice.chance(direct) {
            return self.directory();
        }
        let place = self.dice.pick(&self.prefixes) + self.dice.pick(&["", "", "", "/bin", "/sbin"]);
        self.spell(place)
    }

    /// What an ignore list may name: any place, or one that only CMake's defaults lead to, bare or below a root.
    pub fn ignored(&mut self) -> String {
        if !self.themes.roots || self.dice.chance(50) {
            return self.place();
        }
        let root = self.dice.pick(&["", "", "$ROOT/r", "$ROOT/s"]);
        let system = self.dice.word("/ / /usr /usr/local /opt /usr/X11R6");
        let below = self.dice.pick(&["", "", "", "/lib", "/include", "/bin"]);
        self.spell(format!("{root}{system}{below}").replace("//", "/"))
    }

    pub fn root(&mut self) -> String {
        let root = self.dice.pick(&self.roots);
        self.spell(root)
    }

    pub fn several(&mut self, one: fn(&mut Self) -> String) -> Vec<String> {
        (0..self.dice.pick(&[1, 1, 2, 2, 3]))
            .map(|_| one(self))
            .collect()
    }

    pub fn set_environment(&mut self, script: &mut Script, name: &str, values: &[String]) {
        let value = values.join(self.platform.list_separator());
        script.set(&format!("ENV{{{name}}}"), &[value]);
    }

    /// `keyword` and the directories after it.
    pub fn directory_arguments(&mut self, keyword: &str, script: &mut Script) -> Vec<String> {
        let mut words = vec![keyword.to_owned()];
        for place in self.several(Self::place) {
            if self.themes.registry && self.dice.chance(40) {
                words.push(self.dice.pick(QUERIES).to_owned());
            } else if self.dice.chance(8) {
                let name = format!("MORE_{keyword}");
                let places = self.several(Self::place);
                self.set_environment(script, &name, &places);
                words.extend(["ENV".to_owned(), name]);
            } else if self.dice.chance(50) {
                words.push(place.replace(WILD, "wild/*"));
            } else {
                words.push(place);
            }
        }
        words
    }

    pub fn suffix_arguments(&mut self) -> Vec<String> {
        let mut words = vec!["PATH_SUFFIXES".to_owned()];
        for _ in 0..self.dice.between(1, 2) {
            let suffix = if self.dice.chance(self.themes.oddness) {
                self.dice.pick(&[
                    "/sub", "sub/", "sub//", "./sub", "sub/..", "..", "", ".", "\\sub", "SUB",
                ])
            } else {
                self.dice.word("sub sub sub lib include bin cmake lib/sub")
            };
            words.push(suffix.to_owned());
        }
        words
    }

    fn spell(&mut self, path: String) -> String {
        if !self.dice.chance(self.themes.oddness) {
            return path;
        }
        let Some((parent, name)) = path
            .rsplit_once('/')
            .filter(|(parent, _)| !parent.is_empty())
        else {
            return path + "/";
        };
        match self.dice.between(0, 14) {
            0..=2 => format!("{path}/"),
            3 => format!("{path}//"),
            4 => format!("{parent}//{name}"),
            5 => format!("{parent}/./{name}"),
            6 => format!("{path}/."),
            7 => format!("{path}/nowhere/.."),
            8 => format!("{path}/../{name}"),
            9 => format!("{path}/{}/..", self.dice.word("lib l include")),
            10 => path.replace("$ROOT", "../root"),
            11 => format!("{parent}\\{name}"),
            12 => format!("{parent}/{}", name.to_ascii_uppercase()),
            13 => path.replace("$ROOT/b", "~"),
            _ => String::new(),
        }
    }
}
