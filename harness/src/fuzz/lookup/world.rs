//! What the scenarios of one case share: the tree, the command line and the environment.

use super::dice::Dice;
use super::plot::{Plot, SORT_ORDER};
use crate::case::{Case, Command, Entry};
use crate::platform::Platform;
use crate::releases::{Feature, Version};
use crate::windows::Value;

/// The directory of find modules and other scripts.
pub(super) const SCRIPTS: &str = "scripts";
pub(super) const ARCHITECTURE: &str = "mips-unknown-gnu";
/// An absolute prefix that exists only below the root paths.
pub(crate) const ZONE: &str = "/zone";
/// The only directory below `wild`, so that `wild/*` has one match.
pub(super) const WILD: &str = "wild/only";

/// Releases from 3.24 may crash when told to skip an install prefix that is not among the system
/// prefixes, so only a case that has it there says so.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum SystemPrefixes {
    Default,
    WithInstallPrefix,
    /// By the scenarios, for good.
    Replaced,
}

/// The themes of one case. Leaving most of them out each time lets the others go deeper.
pub(super) struct Themes {
    pub roots: bool,
    pub bundles: bool,
    pub links: bool,
    pub architectures: bool,
    pub registry: bool,
    pub system_prefixes: SystemPrefixes,
    /// How often a path is spelt oddly, in percent.
    pub oddness: u32,
}

pub(super) struct World {
    pub dice: Dice,
    pub command: Command,
    pub platform: Platform,
    pub oldest: Version,
    pub themes: Themes,
    pub plot: Plot,
    /// All but the tree.
    pub case: Case,
    /// As a lookup names them.
    pub prefixes: Vec<String>,
    /// Those that hold a copy, as a lookup names them.
    pub directories: Vec<String>,
    pub roots: Vec<String>,
}

impl World {
    pub fn new(mut dice: Dice, command: Command, platform: Platform, oldest: Version) -> Self {
        let themes = Themes {
            roots: dice.chance(30),
            bundles: dice.chance(if platform == Platform::Macos { 70 } else { 10 }),
            // Wine hides links from the program that it runs.
            links: platform != Platform::Windows && dice.chance(35),
            architectures: dice.chance(40),
            registry: dice.chance(if platform == Platform::Windows { 50 } else { 4 }),
            system_prefixes: dice.pick(&[
                SystemPrefixes::Default,
                SystemPrefixes::WithInstallPrefix,
                SystemPrefixes::Replaced,
            ]),
            oddness: dice.pick(&[0, 10, 35]),
        };
        let mut world = Self {
            dice,
            command,
            platform,
            oldest,
            themes,
            plot: Plot::default(),
            case: Case::default(),
            prefixes: Vec::new(),
            directories: Vec::new(),
            roots: Vec::new(),
        };
        world.choose_sorting();
        world.plant_prefixes();
        world.choose_command_line();
        world.choose_toolchain();
        world.fill_registry();
        if command == Command::Package {
            world.plant_package_scripts();
        }
        world
    }

    /// Whether every release under test knows `feature`.
    pub fn has(&self, feature: Feature) -> bool {
        self.oldest.has(feature)
    }

    pub fn cache(&mut self, name: &str, values: Vec<String>) {
        self.case.setup.cache.insert(name.to_owned(), values);
    }

    fn choose_sorting(&mut self) {
        if self.command != Command::Package || !self.has(Feature::SortOrder) || self.dice.chance(60)
        {
            return;
        }
        self.plot.is_sorted = true;
        if !self.has(Feature::SortedByDefault) || self.dice.chance(50) {
            let order = self.dice.word("NAME NATURAL");
            self.cache(SORT_ORDER, vec![order.to_owned()]);
        }
    }

    fn plant_prefixes(&mut self) {
        let mut names = vec!["a", "b", "c", "d"];
        names.push(self.dice.pick(&[
            "e",
            "with space",
            "é€",
            "Mixed",
            "e/bin",
            "e/lib",
            WILD,
            "a/nested",
        ]));
        if self.themes.roots {
            self.roots = vec!["$ROOT/r".to_owned(), "$ROOT/s".to_owned()];
            names.truncate(3);
        }
        for name in names {
            let prefix = format!("$ROOT/{name}");
            self.fill_prefix(name, &prefix, 5);
            if self.themes.roots {
                let root = self.dice.word("r s");
                self.fill_prefix(&format!("{root}/{prefix}"), &prefix, 2);
            }
            self.prefixes.push(prefix);
        }
        if self.themes.roots {
            self.plant_roots();
        }
        if self.themes.links {
            for (link, target) in [
                ("l", "a"),
                ("b/l", "../c"),
                ("m", "$ROOT/b/lib"),
                ("t", "r"),
            ] {
                if self.dice.chance(60) && self.plot.plant(link, Entry::Link(target.to_owned())) {
                    let list = if target == "r" {
                        &mut self.roots
                    } else {
                        &mut self.prefixes
                    };
                    list.push(format!("$ROOT/{link}"));
                }
            }
        }
        if self.directories.is_empty() {
            self.directories.clone_from(&self.prefixes);
        }
    }

    fn plant_roots(&mut self) {
        for root in ["r", "s"] {
            self.fill_prefix(&format!("{root}{ZONE}"), ZONE, 2);
            // Only CMake's own defaults name these.
            let system = self.dice.word("/usr /usr/local /opt /usr/X11R6");
            for home in [format!("{root}{system}"), root.to_owned()] {
                self.fill_prefix(&home, &format!("$ROOT/{home}"), 2);
            }
        }
        self.prefixes
            .extend([ZONE, "$ROOT/r/zone", "$ROOT/s"].map(str::to_owned));
        if self.platform != Platform::Windows {
            self.prefixes.push("/".to_owned());
        }
    }

    /// Plants about `copies` in the tree's directory `home`, which lookups reach as `prefix`.
    fn fill_prefix(&mut self, home: &str, prefix: &str, copies: usize) {
        if self.themes.links && self.dice.chance(30) {
            let (link, target) = self.dice.pick(&[
                ("lib64", "lib"),
                ("lib", "lib64"),
                ("sbin", "bin"),
                ("include", "."),
            ]);
            self.plot
                .plant(&format!("{home}/{link}"), Entry::Link(target.to_owned()));
        }
        for _ in 0..self.dice.between(copies - 1, copies + 2) {
            let planted = match self.command {
                Command::Package => self.plant_package(home),
                _ => self.plant_copy(home),
            };
            self.directories
                .extend(planted.map(|below| format!("{prefix}{below}")));
        }
    }

    fn choose_command_line(&mut self) {
        if self.dice.chance(25) {
            let minimums = [(3, 6), (3, 11), (3, 16), (3, 20), (3, 23), (3, 26)];
            let (major, minor) = self.dice.pick(&minimums).min(self.oldest.series());
            self.case.minimum = Some(format!("{major}.{minor}"));
        }
        if self.themes.system_prefixes == SystemPrefixes::WithInstallPrefix {
            for (name, percent) in [("CMAKE_INSTALL_PREFIX", 100), ("CMAKE_STAGING_PREFIX", 50)] {
                if self.dice.chance(percent) {
                    let prefix = self.dice.word("$ROOT/a $ROOT/b $ROOT/c $ROOT/c/");
                    self.cache(name, vec![prefix.to_owned()]);
                }
            }
        }
        for name in [
            "CMAKE_PREFIX_PATH",
            "CMAKE_PREFIX_PATH:PATH",
            "CMAKE_SYSTEM_PREFIX_PATH",
        ] {
            if self.dice.chance(12) {
                let prefixes = self.several(Self::prefix);
                self.cache(name, prefixes);
            }
        }
        if self.dice.chance(5) {
            self.cache("CMAKE_FIND_NO_INSTALL_PREFIX", vec!["ON".to_owned()]);
        }
        for name in ["PATH", "CMAKE_PREFIX_PATH"] {
            if self.dice.chance(15) {
                let directories = self.several(Self::place);
                self.case.setup.env.insert(name.to_owned(), directories);
            }
        }
        if self.themes.oddness > 0 && self.dice.chance(40) {
            self.case
                .setup
                .env
                .insert("HOME".to_owned(), vec!["$ROOT/b".to_owned()]);
        }
    }

    fn fill_registry(&mut self) {
        if !self.themes.registry || self.platform != Platform::Windows {
            return;
        }
        for hive in ["HKCU", "HKLM32", "HKLM64"] {
            for name in ["", "One", "Two"] {
                let place = self.place();
                let value = match self.dice.between(0, 9) {
                    0 | 1 => continue,
                    2 => Value::Expand(place),
                    3 => Value::Multi(vec![place, self.place()]),
                    4 => Value::Dword(64),
                    _ => Value::String(place),
                };
                let key = self
                    .case
                    .registry
                    .entry(format!("{hive}/Software/Acme"))
                    .or_default();
                key.insert(name.to_owned(), value);
            }
        }
    }
}
