//! The variables, properties, policies and options that all five commands obey.

use super::Turn;
use super::script::Script;
use super::world::{ARCHITECTURE, SystemPrefixes, World};
use crate::case::Command;
use crate::platform::Platform;

/// An option, and how often it is given, in percent.
pub(super) type Flag = (&'static str, u32);

const FLAGS: &[Flag] = &[
    ("NO_DEFAULT_PATH", 6),
    ("NO_PACKAGE_ROOT_PATH", 5),
    ("NO_CMAKE_PATH", 6),
    ("NO_CMAKE_ENVIRONMENT_PATH", 6),
    ("NO_SYSTEM_ENVIRONMENT_PATH", 6),
    ("NO_CMAKE_SYSTEM_PATH", 6),
    ("OPTIONAL", 4),
];

const ROOT_FLAGS: &[Flag] = &[
    ("CMAKE_FIND_ROOT_PATH_BOTH", 12),
    ("ONLY_CMAKE_FIND_ROOT_PATH", 12),
    ("NO_CMAKE_FIND_ROOT_PATH", 8),
];

const INSTALL_FLAGS: &[Flag] = &[("NO_CMAKE_INSTALL_PREFIX", 20)];

const SWITCHES: &[&str] = &[
    "CMAKE_FIND_USE_PACKAGE_ROOT_PATH",
    "CMAKE_FIND_USE_CMAKE_PATH",
    "CMAKE_FIND_USE_CMAKE_ENVIRONMENT_PATH",
    "CMAKE_FIND_USE_SYSTEM_ENVIRONMENT_PATH",
    "CMAKE_FIND_USE_CMAKE_SYSTEM_PATH",
];

const POLICIES: &[&str] = &[
    "CMP0074", "CMP0109", "CMP0125", "CMP0126", "CMP0134", "CMP0144",
];

const LIBRARY_PROPERTIES: &[&str] = &[
    "FIND_LIBRARY_USE_LIB32_PATHS",
    "FIND_LIBRARY_USE_LIB64_PATHS",
    "FIND_LIBRARY_USE_LIBX32_PATHS",
];

impl World {
    pub fn choose_settings(&mut self, script: &mut Script) {
        self.choose_sources(script);
        self.choose_ignored(script);
        self.switch(script, SWITCHES, 4);
        self.switch(script, &["CMAKE_FIND_DEBUG_MODE"], 1);
        if self.has_install_prefix() {
            self.switch(script, &["CMAKE_FIND_USE_INSTALL_PREFIX"], 20);
        }
        for policy in POLICIES {
            if self.oldest.knows(policy) && self.dice.chance(5) {
                let set = format!(
                    "cmake_policy(PUSH)\ncmake_policy(SET {policy} {})",
                    self.dice.word("OLD OLD NEW")
                );
                script.run_and_undo(set, "cmake_policy(POP)");
            }
        }
        if self.themes.roots {
            self.choose_roots(script);
        }
        if self.themes.architectures || self.themes.registry {
            self.choose_architecture(script);
        }
        for name in ["CMAKE_FIND_FRAMEWORK", "CMAKE_FIND_APPBUNDLE"] {
            if self.themes.bundles && self.dice.chance(50) {
                script.set(
                    name,
                    &[self.dice.word("FIRST FIRST LAST LAST ONLY NEVER first")],
                );
            }
        }
    }

    fn has_install_prefix(&self) -> bool {
        self.themes.system_prefixes == SystemPrefixes::WithInstallPrefix
    }

    /// Turns each of the variables on or off, `percent` times in a hundred.
    pub fn switch(&mut self, script: &mut Script, names: &[&str], percent: u32) {
        for name in names {
            if self.dice.chance(percent) {
                script.set(
                    name,
                    &[self
                        .dice
                        .pick(&["ON", "ON", "OFF", "OFF", "1", "0", "", "yes", "2", "maybe"])],
                );
            }
        }
    }

    /// Sets the variable `name`, and the environment's, to directories.
    pub fn source(
        &mut self,
        script: &mut Script,
        name: &str,
        one: fn(&mut Self) -> String,
        percents: [u32; 2],
    ) {
        if self.dice.chance(percents[0]) {
            let values = self.several(one);
            script.set(name, &values);
        }
        if self.dice.chance(percents[1]) {
            let values = self.several(one);
            self.set_environment(script, name, &values);
        }
    }

    fn choose_sources(&mut self, script: &mut Script) {
        self.source(script, "CMAKE_PREFIX_PATH", Self::prefix, [50, 25]);
        if self.themes.system_prefixes == SystemPrefixes::Replaced && self.dice.chance(40) {
            script.set("CMAKE_SYSTEM_PREFIX_PATH", &self.several(Self::prefix));
        }
        self.source(script, "PATH", Self::place, [1, 30]);
        let bundles = if self.themes.bundles { 25 } else { 4 };
        let kinds = [
            ("INCLUDE", 0),
            ("LIBRARY", 0),
            ("PROGRAM", 0),
            ("FRAMEWORK", bundles),
            ("APPBUNDLE", bundles),
        ];
        for (kind, percent) in kinds {
            let percent = if kind == self.kind() {
                20
            } else {
                percent.max(1)
            };
            self.source(
                script,
                &format!("CMAKE_{kind}_PATH"),
                Self::directory,
                [percent, percent / 2],
            );
            self.source(
                script,
                &format!("CMAKE_SYSTEM_{kind}_PATH"),
                Self::directory,
                [percent / 2, 0],
            );
        }
        for name in ["INCLUDE", "LIB"] {
            let percent = if self.kind().starts_with(name) { 20 } else { 1 };
            self.source(script, name, Self::directory, [0, percent]);
        }
    }

    /// What the variables that concern the command are named after.
    fn kind(&self) -> &'static str {
        match self.command {
            Command::File | Command::Path => "INCLUDE",
            Command::Library => "LIBRARY",
            Command::Program => "PROGRAM",
            Command::Package => "PACKAGE",
        }
    }

    fn choose_ignored(&mut self, script: &mut Script) {
        let weight = if self.themes.roots { 2 } else { 1 };
        for (name, percent, in_environment) in [
            ("CMAKE_IGNORE_PATH", 10, 1),
            ("CMAKE_SYSTEM_IGNORE_PATH", 5, 0),
            ("CMAKE_IGNORE_PREFIX_PATH", 8, 1),
            ("CMAKE_SYSTEM_IGNORE_PREFIX_PATH", 4, 0),
        ] {
            let is_for_prefixes = name.contains("PREFIX") && self.dice.chance(50);
            let one = if is_for_prefixes {
                Self::prefix
            } else {
                Self::ignored
            };
            self.source(script, name, one, [percent * weight, in_environment]);
        }
    }

    fn choose_roots(&mut self, script: &mut Script) {
        self.source(script, "CMAKE_FIND_ROOT_PATH", Self::root, [60, 1]);
        for (name, percent) in [
            ("CMAKE_SYSROOT", 25),
            ("CMAKE_SYSROOT_COMPILE", 8),
            ("CMAKE_SYSROOT_LINK", 8),
        ] {
            if self.dice.chance(percent) {
                script.set(name, &[self.root()]);
            }
        }
        if self.dice.chance(10) {
            script.set("CMAKE_STAGING_PREFIX", &[self.prefix()]);
        }
        for kind in ["INCLUDE", "LIBRARY", "PROGRAM", "PACKAGE"] {
            if self.dice.chance(if kind == self.kind() { 50 } else { 4 }) {
                let mode = self.dice.word("ONLY ONLY ONLY BOTH NEVER only");
                script.set(&format!("CMAKE_FIND_ROOT_PATH_MODE_{kind}"), &[mode]);
            }
        }
    }

    fn choose_architecture(&mut self, script: &mut Script) {
        let choices: [(&str, u32, &[&str]); 5] = [
            (
                "CMAKE_LIBRARY_ARCHITECTURE",
                50,
                &[ARCHITECTURE, ARCHITECTURE, "mips-gnu", ""],
            ),
            ("CMAKE_SIZEOF_VOID_P", 70, &["8", "8", "4"]),
            ("CMAKE_INTERNAL_PLATFORM_ABI", 15, &["ELF X32", "ELF"]),
            (
                "CMAKE_FIND_LIBRARY_CUSTOM_LIB_SUFFIX",
                15,
                &["32", "64", "qual", ""],
            ),
            ("CMAKE_PREFIX_LIBRARY_ARCHITECTURE", 10, &["ON"]),
        ];
        for (name, percent, values) in choices {
            if self.dice.chance(percent) {
                script.set(name, &[self.dice.pick(values)]);
            }
        }
        // These are the same on every machine only when they are set, so each scenario sets them all.
        for name in LIBRARY_PROPERTIES {
            script.run(format!(
                "set_property(GLOBAL PROPERTY {name} {})",
                self.dice.word("TRUE TRUE FALSE")
            ));
        }
    }

    /// The options that all commands share, each with its values, followed by those of `own` that were drawn.
    pub fn options(&mut self, own: &[Flag], turn: Turn, script: &mut Script) -> Vec<Vec<String>> {
        let mut options = Vec::new();
        for (keyword, percent) in [("HINTS", 45), ("PATHS", 55), ("HINTS", 4), ("PATHS", 4)] {
            if self.dice.chance(percent) {
                options.push(self.directory_arguments(keyword, script));
            }
        }
        for percent in [30, 3] {
            if self.dice.chance(percent) {
                options.push(self.suffix_arguments());
            }
        }
        let roots = if self.themes.roots { ROOT_FLAGS } else { &[] };
        let install = if self.has_install_prefix() {
            INSTALL_FLAGS
        } else {
            &[]
        };
        for &(flag, percent) in FLAGS.iter().chain(roots).chain(install).chain(own) {
            if self.dares(self.oldest.knows(flag), turn) && self.dice.chance(percent) {
                options.push(vec![flag.to_owned()]);
            }
        }
        let views = if self.themes.registry && self.platform == Platform::Windows {
            50
        } else {
            2
        };
        if self.dares(self.oldest.knows("REGISTRY_VIEW"), turn) && self.dice.chance(views) {
            let view = self.dice.word("64 32 64_32 32_64 HOST TARGET BOTH");
            options.push(vec!["REGISTRY_VIEW".to_owned(), view.to_owned()]);
        }
        if turn.may_fail && self.dice.chance(40) {
            options.push(vec!["REQUIRED".to_owned()]);
        }
        if turn.may_fail {
            self.switch(script, &["CMAKE_FIND_REQUIRED"], 30);
        }
        options
    }

    /// Whether to use a keyword. Releases that do not know it take it for some other word, or fail.
    pub fn dares(&mut self, is_known: bool, turn: Turn) -> bool {
        is_known || turn.may_fail || (self.command != Command::Package && self.dice.chance(30))
    }
}
