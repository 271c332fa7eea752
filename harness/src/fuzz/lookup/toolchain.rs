//! The toolchain file and the languages of a case.

use super::script::arguments;
use super::world::{ARCHITECTURE, SCRIPTS, World};
use crate::case::{Action, Entry, Fails, Step};
use crate::platform::Platform;

/// A system that only the case's own platform file describes.
const OWN_SYSTEM: &str = "Vexos";

/// What `project()` decides for the lookups after it.
const DECIDED: &str = "CMAKE_CROSSCOMPILING CMAKE_EXECUTABLE_SUFFIX CMAKE_FIND_LIBRARY_PREFIXES \
    CMAKE_FIND_LIBRARY_SUFFIXES CMAKE_LIBRARY_ARCHITECTURE CMAKE_SIZEOF_VOID_P CMAKE_SYSTEM_NAME";

/// Each changes how the compiler is tried. `@` stands for the language.
const COMPILER_CHECKS: &[&str] = &[
    "",
    "set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)",
    "set(CMAKE_@_COMPILER_FORCED TRUE)",
    "set(CMAKE_@_COMPILER_WORKS TRUE)\nlink_libraries(missing_board_support)",
    "set(CMAKE_@_COMPILER_WORKS TRUE)\nset(CMAKE_EXE_LINKER_FLAGS_INIT -lmissing_board_support)",
    "set(CMAKE_@_FLAGS_INIT -ffreestanding)",
    "set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)\nset(CMAKE_@_FLAGS_INIT -m32)",
];

impl World {
    pub fn choose_toolchain(&mut self) {
        // Enabling a language takes CMake as long as all the scenarios of ten cases.
        let compiles = self.platform == Platform::Linux && self.dice.chance(5);
        if !compiles && !self.dice.chance(if self.themes.roots { 45 } else { 10 }) {
            return;
        }
        let mut lines = Vec::new();
        if self.platform == Platform::Linux && self.dice.chance(60) {
            lines.extend(self.target_system(compiles));
        }
        if self.themes.roots {
            // The compiler would look for its own files below a sysroot.
            let name = if compiles {
                "CMAKE_FIND_ROOT_PATH"
            } else {
                self.dice.word("CMAKE_SYSROOT CMAKE_FIND_ROOT_PATH")
            };
            let root = self.root();
            lines.push(self.setting(name, &root));
            for kind in ["INCLUDE", "LIBRARY", "PACKAGE"] {
                if self.dice.chance(25) {
                    let mode = self.dice.word("ONLY ONLY BOTH NEVER");
                    lines.push(format!("set(CMAKE_FIND_ROOT_PATH_MODE_{kind} {mode})"));
                }
            }
        }
        for name in [
            "CMAKE_PREFIX_PATH",
            "CMAKE_SYSTEM_PREFIX_PATH",
            "CMAKE_SYSTEM_IGNORE_PATH",
        ] {
            if self.dice.chance(15) {
                let prefix = self.prefix();
                lines.push(self.setting(name, &prefix));
            }
        }
        for (name, value) in [
            ("CMAKE_LIBRARY_ARCHITECTURE", ARCHITECTURE),
            ("CMAKE_SIZEOF_VOID_P", "4"),
            ("CMAKE_FIND_LIBRARY_SUFFIXES", ".a"),
        ] {
            if self.dice.chance(25) {
                lines.push(self.setting(name, value));
            }
        }
        if compiles {
            let language = self.dice.word("C C CXX");
            self.case.languages.push(language.to_owned());
            lines.push(self.dice.pick(COMPILER_CHECKS).replace('@', language));
        }
        self.case.toolchain =
            Some(lines.join("\n").trim().to_owned()).filter(|text| !text.is_empty());
        self.case.steps.push(Step {
            fails: Fails::Maybe,
            observe: DECIDED.split(' ').map(str::to_owned).collect(),
            ..Step::new(Action::Code("unset(NOTHING)".to_owned()))
        });
    }

    fn target_system(&mut self, compiles: bool) -> Vec<String> {
        // The machine's compiler cannot link for the others.
        let known = match compiles {
            true => self.dice.word("Linux Linux Generic FreeBSD"),
            false => self
                .dice
                .word("Linux Generic Windows FreeBSD OpenBSD NetBSD SunOS CYGWIN"),
        };
        let system = if self.dice.chance(20) {
            OWN_SYSTEM
        } else {
            known
        };
        let mut lines = vec![format!("set(CMAKE_SYSTEM_NAME {system})")];
        if self.dice.chance(50) {
            lines.push(format!(
                "set(CMAKE_SYSTEM_PROCESSOR {})",
                self.dice.word("arm aarch64 x86_64")
            ));
        }
        if system == OWN_SYSTEM {
            lines.push(format!("list(APPEND CMAKE_MODULE_PATH $ROOT/{SCRIPTS})"));
            let description = self.dice.pick(&[
                "include(Platform/UnixPaths)",
                "include(Platform/Linux)",
                "set(CMAKE_FIND_LIBRARY_PREFIXES \"\" lib)\nlist(APPEND CMAKE_SYSTEM_PREFIX_PATH $ROOT/c)",
            ]);
            self.plot.plant(
                &format!("{SCRIPTS}/Platform/{system}.cmake"),
                Entry::file(description),
            );
        }
        lines
    }

    /// One of the ways in which toolchain files set a variable. They differ since the file is read twice.
    fn setting(&mut self, name: &str, value: &str) -> String {
        let value = arguments(&[value]);
        match self.dice.between(0, 3) {
            0 => format!("set({name} {value} CACHE STRING \"\")"),
            1 if name.ends_with("_PATH") => format!("list(APPEND {name} {value})"),
            _ => format!("set({name} {value})"),
        }
    }
}
