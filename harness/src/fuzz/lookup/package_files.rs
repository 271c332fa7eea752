//! The competing copies of a package, and the scripts around them.

use super::world::{ARCHITECTURE, SCRIPTS, World};
use crate::case::{Compatibility, Entry, Package, PackageRegistry};
use crate::platform::Platform;
use crate::releases::Feature;

pub(super) const VERSIONS: &str = "1 1.0 1.2 1.2 1.2.3 1.10 2.0 2.1.0.7 3 0.9";

/// `*` stands for a match of `<name>*`, and `@` for a library directory.
const LAYOUTS: &[&str] = &[
    "",
    "/cmake",
    "/*",
    "/*/cmake",
    "/*/cmake/*",
    "/@/cmake/*",
    "/@/cmake/*",
    "/@/*",
    "/@/*/cmake",
    "/*/@/cmake/*",
    "/*/@/*",
    "/*/@/*/cmake",
    "/@/cmake",
    "/bin",
];
const BUNDLE_LAYOUTS: &[&str] = &[
    "/Zed.framework/Resources",
    "/Zed.framework/Resources/CMake",
    "/zed.framework/Versions/A/Resources",
    "/Zed.framework/Versions/B/Resources/CMake",
    "/Zed.app/Contents/Resources",
    "/Yak.app/Contents/Resources/CMake",
];
const CPS_LAYOUTS: &[&str] = &[
    "/cps",
    "/*/cps",
    "/cps/*",
    "/*/*/cps",
    "/@/cps",
    "/@/cps/*",
    "/@/cps/*/*",
    "",
    "/@/cmake/*",
];

/// Records what the call tells the package's files.
const WITNESS: &str = "set(Zed_SAW \"${CMAKE_FIND_PACKAGE_NAME}|${Zed_FIND_VERSION}|${Zed_FIND_VERSION_COUNT}|\
${Zed_FIND_VERSION_EXACT}|${Zed_FIND_VERSION_RANGE}|${Zed_FIND_VERSION_MAX_MINOR}|${Zed_FIND_VERSION_COMPLETE}|\
${Zed_FIND_COMPONENTS}|${Zed_FIND_REQUIRED_one}|${Zed_FIND_REQUIRED_two}|${Zed_FIND_REQUIRED}|${Zed_FIND_QUIETLY}|\
${Zed_FIND_MODULE}|${Zed_FIND_REGISTRY_VIEW}|${Zed_VERSION}|${Zed_FOUND}|${CMAKE_FIND_REQUIRED}\")";

const CONFIG_BODIES: &[&str] = &[
    WITNESS,
    WITNESS,
    "set(Zed_FOUND FALSE)",
    "set(Zed_HERE \"${CMAKE_CURRENT_LIST_FILE}\")",
    "unset(Dep_DIR CACHE)\nfind_package(Dep CONFIG QUIET)\nset(Zed_DEP \"${Dep_DIR}\")",
    "unset(Dep_DIR CACHE)\nfind_package(Dep 1.2 CONFIG QUIET)\nset(Zed_DEP \"${Dep_CONSIDERED_CONFIGS}\")",
    "unset(Zed_FILE CACHE)\nfind_file(Zed_FILE DepConfig.cmake PATH_SUFFIXES cmake)",
    "if(NOT TARGET Zed::zed)\n  add_library(Zed::zed INTERFACE IMPORTED)\nendif()",
    "set(Zed_VERSION 9)\nset(PACKAGE_PREFIX_DIR changed)",
];

const VERSION_ANSWERS: &[&str] = &[
    "set(PACKAGE_VERSION_COMPATIBLE TRUE)",
    "set(PACKAGE_VERSION_COMPATIBLE TRUE)\nset(PACKAGE_VERSION_UNSUITABLE TRUE)",
    "set(PACKAGE_VERSION_EXACT TRUE)",
    "set(PACKAGE_VERSION_COMPATIBLE maybe)",
    "set(PACKAGE_VERSION \"${PACKAGE_FIND_NAME}-${PACKAGE_FIND_VERSION_MINOR}-${PACKAGE_FIND_VERSION_COUNT}\")",
    "if(CMAKE_SIZEOF_VOID_P EQUAL 4)\n  set(PACKAGE_VERSION_UNSUITABLE TRUE)\nendif()",
];

const MODULE_BODIES: &[&str] = &[
    "set(Zed_FOUND TRUE)",
    "set(Zed_FOUND FALSE)",
    "set(ZED_FOUND TRUE)",
    "find_package(Zed CONFIG QUIET)",
    "find_package(Zed NO_MODULE)",
];

impl World {
    /// Plants one package below `home`, and returns the rest of its directory's path.
    pub fn plant_package(&mut self, home: &str) -> Option<String> {
        let name = self.dice.word("Zed Zed Zed Zed Zed Yak Dep");
        let is_cps = self
            .dice
            .chance(if self.has(Feature::Cps) { 20 } else { 2 });
        let is_bundled = self.themes.bundles && self.dice.chance(35);
        let layout = self.dice.pick(match (is_bundled, is_cps) {
            (true, _) => BUNDLE_LAYOUTS,
            (_, true) => CPS_LAYOUTS,
            _ => LAYOUTS,
        });
        let mut below = self.spell_layout(layout, name);
        if is_bundled && is_cps {
            below = below.replace("/CMake", "") + "/CPS";
        }
        let directory = format!(
            "{home}{below}{}",
            if self.dice.chance(10) { "/sub" } else { "" }
        );
        let is_planted = match self.dice.between(0, 3) {
            _ if is_cps => self.plant_description(&directory, name),
            0 => self.plant_odd_files(&directory, name),
            _ => {
                let package = self.package(name);
                self.plot.plant(&directory, Entry::Package(package))
            }
        };
        is_planted.then_some(below)
    }

    fn spell_layout(&mut self, layout: &str, name: &str) -> String {
        let mut path = String::new();
        for part in layout.split('/').skip(1) {
            let part = match part {
                "*" => {
                    let stem = self.dice.pick(&[
                        name.to_owned(),
                        name.to_lowercase(),
                        name.to_uppercase(),
                    ]);
                    stem + self
                        .dice
                        .pick(&["", "", "-1.2", "-1.10", "-1.9", "2", "-01.2", "_x"])
                }
                "@" if self.themes.architectures && self.dice.chance(20) => {
                    format!("lib/{ARCHITECTURE}")
                }
                "@" if self.themes.architectures => self
                    .dice
                    .word("lib lib64 lib64 lib32 libx32 share libqual")
                    .to_owned(),
                "@" => self.dice.word("lib lib share").to_owned(),
                "cmake" => self
                    .dice
                    .word("cmake cmake cmake cmake CMake CMAKE")
                    .to_owned(),
                other => other.to_owned(),
            };
            path.extend(["/", &part]);
        }
        path
    }

    fn package(&mut self, name: &str) -> Package {
        let kinds = [
            Compatibility::AnyNewer,
            Compatibility::AnyNewer,
            Compatibility::SameMajor,
            Compatibility::Exact,
        ];
        Package {
            name: name.to_owned(),
            version: self
                .dice
                .chance(80)
                .then(|| self.dice.word(VERSIONS).to_owned()),
            compatibility: self.dice.pick(&kinds),
            config: self.config_body(name),
        }
    }

    fn config_body(&mut self, name: &str) -> String {
        let body = match self.dice.between(0, 29) {
            _ if name == "Dep" => "",
            0 if self.oldest.knows("UNWIND_INCLUDE") => {
                "find_package(Absent CONFIG QUIET UNWIND_INCLUDE)\nset(Zed_WENT_ON TRUE)"
            }
            0..=11 => self.dice.pick(CONFIG_BODIES),
            _ => "",
        };
        body.to_owned()
    }

    /// A config file and a version file under their other names, and with unusual answers.
    fn plant_odd_files(&mut self, directory: &str, name: &str) -> bool {
        let lower = name.to_lowercase();
        let stems = [
            format!("{lower}-config"),
            format!("{lower}-config"),
            format!("{name}Config"),
            format!("{name}-config"),
            format!("{lower}Config"),
            "other".to_owned(),
        ];
        let stem = format!("{directory}/{}", self.dice.pick(&stems));
        let body = self.config_body(name);
        if !self.plot.plant(&format!("{stem}.cmake"), Entry::file(body)) {
            return false;
        }
        for ending in ["-version", "Version"] {
            if self.dice.chance(45) {
                let version = self.dice.pick(&[
                    "1.2",
                    "2.0.1",
                    "1.2.3.4.5",
                    "01.02",
                    "1.2-rc1",
                    "v2",
                    "\"\"",
                ]);
                let text = format!(
                    "set(PACKAGE_VERSION {version})\n{}",
                    self.dice.pick(VERSION_ANSWERS)
                );
                self.plot
                    .plant(&format!("{stem}{ending}.cmake"), Entry::file(text));
            }
        }
        true
    }

    fn plant_description(&mut self, directory: &str, name: &str) -> bool {
        // Two files must not import the same target, and `order` loads them all.
        let component = format!("c{}", self.plot.paths().count());
        let mut description = serde_json::json!({
            "name": if self.dice.chance(90) { name } else { "zed" },
            "cps_version": self.dice.word("0.13 0.13 0.13.0 0.14 0.14 1.0"),
            "prefix": "$ROOT/a",
            "components": {component: {"type": "interface", "includes": ["@prefix@/include"]}},
        });
        for (key, percent, values) in [
            ("version", 80, VERSIONS),
            ("compat_version", 50, "0.9 1 1.2"),
            ("version_schema", 10, "simple custom rpm"),
        ] {
            if self.dice.chance(percent) {
                description[key] = self.dice.word(values).into();
            }
        }
        let stem = if self.dice.chance(50) {
            name.to_lowercase()
        } else {
            name.to_owned()
        };
        self.plot.plant(
            &format!("{directory}/{stem}.cps"),
            Entry::file(description.to_string()),
        )
    }

    /// Find modules, a dependency provider and the package registries.
    pub fn plant_package_scripts(&mut self) {
        for directory in ["one", "two"] {
            let body = self.dice.pick(MODULE_BODIES);
            let module = format!("{WITNESS}\nset(Zed_MODULE {directory})\n{body}");
            self.plot.plant(
                &format!("{SCRIPTS}/{directory}/FindZed.cmake"),
                Entry::file(module),
            );
        }
        if self.has(Feature::DependencyProviders) && self.dice.chance(8) {
            let body = self.dice.pick(&[
                "",
                "set(Zed_FOUND TRUE)",
                "find_package(${ARGN} BYPASS_PROVIDER)",
            ]);
            let provider = format!(
                "macro(provide method)\nset(Zed_ASKED \"${{ARGC}}\")\n{body}\nendmacro()\n\
                 cmake_language(SET_DEPENDENCY_PROVIDER provide SUPPORTED_METHODS FIND_PACKAGE)"
            );
            self.plot
                .plant(&format!("{SCRIPTS}/provider.cmake"), Entry::file(provider));
            self.cache(
                "CMAKE_PROJECT_TOP_LEVEL_INCLUDES",
                vec![format!("$ROOT/{SCRIPTS}/provider.cmake")],
            );
        }
        for registry in [PackageRegistry::User, PackageRegistry::System] {
            if (registry == PackageRegistry::User || self.platform == Platform::Windows)
                && self.dice.chance(35)
            {
                // The order of several entries is the file system's, so only one may lead anywhere.
                let mut entries = vec![self.place()];
                entries.extend(self.dice.chance(40).then(|| "$ROOT/gone".to_owned()));
                self.case
                    .packages
                    .entry(registry)
                    .or_default()
                    .insert("Zed".to_owned(), entries);
            }
        }
    }
}
