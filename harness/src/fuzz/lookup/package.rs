//! Calls of `find_package`.

use super::Turn;
use super::package_files::VERSIONS;
use super::plot::SORT_ORDER;
use super::script::{Script, arguments, quote};
use super::settings::Flag;
use super::world::{SCRIPTS, World};
use crate::case::{Action, Command, Order, Step};
use crate::releases::Feature;

/// The options of the basic signature.
const BASIC_FLAGS: &[Flag] = &[
    ("QUIET", 50),
    ("NO_POLICY_SCOPE", 3),
    ("GLOBAL", 4),
    ("BYPASS_PROVIDER", 1),
];

const CONFIG_FLAGS: &[Flag] = &[
    ("CONFIG", 50),
    ("NO_MODULE", 10),
    ("NO_CMAKE_PACKAGE_REGISTRY", 5),
    ("NO_CMAKE_SYSTEM_PACKAGE_REGISTRY", 4),
    ("NO_CMAKE_BUILDS_PATH", 2),
];

const SWITCHES: &[&str] = &[
    "CMAKE_FIND_USE_PACKAGE_REGISTRY",
    "CMAKE_FIND_USE_SYSTEM_PACKAGE_REGISTRY",
    "CMAKE_FIND_PACKAGE_NO_PACKAGE_REGISTRY",
    "CMAKE_FIND_PACKAGE_NO_SYSTEM_PACKAGE_REGISTRY",
    "CMAKE_FIND_PACKAGE_WARN_NO_MODULE",
    "CMAKE_FIND_PACKAGE_TARGETS_GLOBAL",
    "CMAKE_DISABLE_FIND_PACKAGE_Zed",
    "PACKAGE_PREFIX_DIR",
];

const MISTAKES: &[&str] = &[
    "MODULE CONFIG",
    "stray",
    "EXACT",
    "2...1",
    "1...<1",
    "1...2 EXACT",
    "CONFIGS zed",
    "CONFIGS a/zed.cmake",
    "REGISTRY_VIEW 16",
    "COMPONENTS one OPTIONAL_COMPONENTS one",
    "UNWIND_INCLUDE",
    "1.x",
    "1.2 2.0",
];

impl World {
    pub fn package_lookup(&mut self, turn: Turn, script: &mut Script) -> Step {
        self.reset_package(script);
        self.choose_package_settings(turn, script);
        let is_basic = self.dice.chance(25);
        let mut options = if is_basic {
            self.basic_options(turn, script)
        } else {
            self.config_options(turn, script)
        };
        for &(flag, percent) in BASIC_FLAGS {
            if self.dares(self.oldest.knows(flag), turn) && self.dice.chance(percent) {
                options.push(vec![flag.to_owned()]);
            }
        }
        for (keyword, components) in [("COMPONENTS", "one"), ("OPTIONAL_COMPONENTS", "two")] {
            if self.dice.chance(10) {
                options.push(vec![keyword.to_owned(), components.to_owned()]);
            }
        }
        if turn.may_fail && self.dice.chance(30) {
            options.push(
                self.dice
                    .pick(MISTAKES)
                    .split(' ')
                    .map(str::to_owned)
                    .collect(),
            );
        }
        self.dice.shuffle(&mut options);
        let words = [
            vec!["Zed".to_owned()],
            self.version_request(turn),
            options.concat(),
        ]
        .concat();
        let order = if self.dice.chance(70) {
            Order::Recorded
        } else {
            Order::Ignored
        };
        let observe = Vec::from_iter(
            self.dice
                .chance(10)
                .then(|| "PACKAGE_PREFIX_DIR".to_owned()),
        );
        Step {
            order,
            observe,
            ..Step::new(Action::Find(Command::Package, arguments(&words)))
        }
    }

    /// Mostly forgets the last result, and sometimes builds on it.
    fn reset_package(&mut self, script: &mut Script) {
        if self.dice.chance(90) {
            script.run("unset(Zed_DIR CACHE)\nunset(Zed_DIR)\nunset(Zed_CONFIG)\nunset(Zed_FOUND)");
        }
        if self.dice.chance(10) {
            let place =
                self.dice
                    .pick(&["", "", " CACHE PATH Preset", " CACHE STRING Preset FORCE"]);
            script.run(format!("set(Zed_DIR {}{place})", quote(&self.directory())));
        }
    }

    fn choose_package_settings(&mut self, turn: Turn, script: &mut Script) {
        self.source(script, "Zed_ROOT", Self::prefix, [18, 12]);
        self.source(script, "ZED_ROOT", Self::prefix, [10, 8]);
        self.source(script, "Dep_ROOT", Self::prefix, [6, 3]);
        self.source(script, "Zed_DIR", Self::place, [0, 12]);
        self.switch(script, SWITCHES, 3);
        let links = if self.themes.links { 40 } else { 3 };
        self.switch(script, &["CMAKE_FIND_PACKAGE_RESOLVE_SYMLINKS"], links);
        if turn.may_fail {
            self.switch(
                script,
                &[
                    "CMAKE_REQUIRE_FIND_PACKAGE_Zed",
                    "CMAKE_DISABLE_FIND_PACKAGE_Zed",
                ],
                20,
            );
        }
        if self.plot.is_sorted && self.dice.chance(40) {
            script.set(SORT_ORDER, &[self.dice.word("NAME NATURAL")]);
        }
        if self.plot.is_sorted && self.dice.chance(60) {
            script.set(
                "CMAKE_FIND_PACKAGE_SORT_DIRECTION",
                &[self.dice.word("ASC ASC DEC DEC DESC")],
            );
        }
        if self.has(Feature::PackageRedirects) && self.dice.chance(3) {
            let name = self.dice.word("zed-config ZedConfig yak-config");
            let file = format!("${{CMAKE_FIND_PACKAGE_REDIRECTS_DIR}}/{name}.cmake");
            script.run_and_undo(
                format!("file(WRITE {file} \"\")"),
                format!("file(REMOVE {file})"),
            );
        }
    }

    fn choose_modules(&mut self, script: &mut Script) {
        let directories = self
            .dice
            .pick(&[&["one"][..], &["two", "one"], &["none", "two/"]]);
        let directories: Vec<_> = directories
            .iter()
            .map(|name| format!("$ROOT/{SCRIPTS}/{name}"))
            .collect();
        script.set("CMAKE_MODULE_PATH", &directories);
        self.switch(script, &["CMAKE_FIND_PACKAGE_PREFER_CONFIG"], 40);
    }

    fn basic_options(&mut self, turn: Turn, script: &mut Script) -> Vec<Vec<String>> {
        if self.dice.chance(60) {
            self.choose_modules(script);
        }
        let mut words = Vec::from_iter(self.dice.chance(15).then_some("MODULE"));
        words.extend((turn.may_fail && self.dice.chance(50)).then_some("REQUIRED"));
        words
            .into_iter()
            .map(|word| vec![word.to_owned()])
            .collect()
    }

    fn config_options(&mut self, turn: Turn, script: &mut Script) -> Vec<Vec<String>> {
        if self.dice.chance(10) {
            self.choose_modules(script);
        }
        let mut options = self.options(CONFIG_FLAGS, turn, script);
        let lists: [(u32, &[&str]); 2] = [
            (
                18,
                &[
                    "NAMES Yak Zed",
                    "NAMES Zed Yak",
                    "NAMES Yak",
                    "NAMES zed",
                    "NAMES ZED Zed",
                ],
            ),
            (
                6,
                &[
                    "CONFIGS other.cmake ZedConfig.cmake",
                    "CONFIGS zed-config.cmake YakConfig.cmake",
                ],
            ),
        ];
        for (percent, choices) in lists {
            if self.dice.chance(percent) {
                options.push(
                    self.dice
                        .pick(choices)
                        .split(' ')
                        .map(str::to_owned)
                        .collect(),
                );
            }
        }
        options
    }

    fn version_request(&mut self, turn: Turn) -> Vec<String> {
        let version = self.dice.word(VERSIONS).to_owned();
        match self.dice.between(0, 11) {
            0..=2 => vec![version],
            3 => vec![version, "EXACT".to_owned()],
            4 if self.dares(self.has(Feature::VersionRanges), turn) => vec![
                self.dice
                    .word("1...2 1...<2 1.2...1.10 0.9...<1.2.3 2...3.0 1.2...1.2")
                    .to_owned(),
            ],
            _ => Vec::new(),
        }
    }
}
