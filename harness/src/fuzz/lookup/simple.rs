//! Calls of `find_file`, `find_path`, `find_library` and `find_program`.

use super::Turn;
use super::script::{Script, arguments, quote};
use super::settings::Flag;
use super::world::{SCRIPTS, World};
use crate::case::{Action, Command, Entry, Order, Step};
use crate::platform::Platform;

const FLAGS: &[Flag] = &[("NO_CACHE", 10), ("NO_SYSTEM_PATH", 1)];

/// Whether `name` is one of the numbered variables that the scenarios store their results in.
pub(crate) fn is_result_variable(name: &str) -> bool {
    name.strip_prefix('R')
        .is_some_and(|number| number.parse::<u32>().is_ok())
}

impl World {
    pub fn simple_lookup(&mut self, turn: Turn, script: &mut Script) -> Step {
        let number = if self.dice.chance(8) {
            self.dice.between(1, turn.number)
        } else {
            turn.number
        };
        let variable = format!("R{number:02}");
        if self.dice.chance(12) {
            self.preset(&variable, script);
        }
        if self.command == Command::Library {
            self.choose_affixes(script);
        }
        if self.dice.chance(3) {
            self.plant_in_project(script);
        }
        let call = format!("{variable} {}", self.simple_arguments(turn, script));
        let mut observe = Vec::from_iter(
            call.contains("VALIDATOR")
                .then(|| "ENV{OFFERED}".to_owned()),
        );
        if self.dice.chance(12) {
            observe.push(variable);
            return Step {
                observe,
                ..self.inside_packages(&call, turn, script)
            };
        }
        let order = if self.dice.chance(80) {
            Order::Recorded
        } else {
            Order::Ignored
        };
        Step {
            observe,
            order,
            ..Step::new(Action::Find(self.command, call))
        }
    }

    fn simple_arguments(&mut self, turn: Turn, script: &mut Script) -> String {
        let mut options = self.options(FLAGS, turn, script);
        let has_names_per_dir = matches!(self.command, Command::Library | Command::Program);
        if self.dice.chance(if has_names_per_dir { 25 } else { 10 })
            && (has_names_per_dir || turn.may_fail)
        {
            options.push(vec!["NAMES_PER_DIR".to_owned()]);
        }
        if self.dice.chance(8) {
            options.push(vec![
                "DOC".to_owned(),
                self.dice.pick(&["Some help", "", "x"]).to_owned(),
            ]);
        }
        if self.dares(self.oldest.knows("VALIDATOR"), turn) && self.dice.chance(12) {
            options.push(self.validator(script));
        }
        if self.dice.chance(3) {
            // What becomes of a stray word depends on the keyword before it.
            options.push(vec![self.name()]);
        }
        let mut names = vec![self.name()];
        let mut words = match self.dice.between(0, 9) {
            0 => {
                options.retain(|option| {
                    option.len() == 1 || option.first().is_some_and(|word| word == "DOC")
                });
                names.extend(self.several(Self::directory));
                names
            }
            1..=4 => names,
            _ => {
                names.extend((0..self.dice.between(0, 2)).map(|_| self.name()));
                names.insert(0, "NAMES".to_owned());
                names
            }
        };
        self.dice.shuffle(&mut options);
        words.extend(options.concat());
        arguments(&words)
    }

    fn name(&mut self) -> String {
        let stem = self.dice.word("zed zed zed zed yak yak Zed");
        if self.dice.chance(2) {
            return format!(
                "{}/{stem}{}",
                self.dice.pick(&self.prefixes),
                self.usual_ending()
            );
        }
        let pattern = match (self.command, self.platform) {
            _ if self.dice.chance(self.themes.oddness / 2) => self
                .dice
                .word("./*@ sub/*@ sub//*@ ../*@ /*@ sub/../*@ sub\\*@ *@/ z.d@"),
            (Command::File | Command::Path, _) => self.dice.word("*.h *.h *.h Kit/*.h"),
            _ if self.dice.chance(80) => "*",
            (Command::Library, Platform::Windows) => {
                self.dice.word("*.lib lib* lib*.a *.dll sub/*.lib")
            }
            (Command::Library, _) => self
                .dice
                .word("lib*.so lib*.a lib*.so.1 lib* *.so lib*.dylib sub/lib*.a *.framework"),
            _ => self.dice.word("*.exe *.bat sub/* bin/* ../root/a/bin/*"),
        };
        pattern.replace('*', stem).replace('@', self.usual_ending())
    }

    fn usual_ending(&self) -> &'static str {
        if matches!(self.command, Command::File | Command::Path) {
            ".h"
        } else {
            ""
        }
    }

    /// Gives the result a value before the call.
    fn preset(&mut self, variable: &str, script: &mut Script) {
        // `order` moves a result away, so it must not be a directory whose listing CMake remembers.
        self.plot.plant("preset/file", Entry::file(""));
        let values = [
            "NOTFOUND",
            "x-NOTFOUND",
            "x-NOTFOUND",
            "",
            "OFF",
            "$ROOT/preset/file",
            "$ROOT/a/../preset/",
            "../root/preset/file",
            "gone",
        ];
        for _ in 0..self.dice.between(1, 2) {
            let value = self.dice.pick(&values);
            match self.dice.between(0, 3) {
                0 => self.cache(variable, vec![value.to_owned()]),
                1 => {
                    let kind = self.dice.word("STRING PATH FILEPATH INTERNAL");
                    script.run(format!(
                        "set({variable} {} CACHE {kind} Preset)",
                        quote(value)
                    ));
                }
                _ => script.run(format!("set({variable} {})", quote(value))),
            }
        }
    }

    fn choose_affixes(&mut self, script: &mut Script) {
        let choices: [(&str, &[&str]); 2] = [
            ("CMAKE_FIND_LIBRARY_PREFIXES", &["lib;", ";lib", "", "lib"]),
            (
                "CMAKE_FIND_LIBRARY_SUFFIXES",
                &[
                    ".a;.so",
                    ".a",
                    ".so;.lib;.dylib",
                    ".so.1;.so",
                    ".dll;.lib",
                    ".a;",
                    ".dll.a;.a",
                ],
            ),
        ];
        for (name, values) in choices {
            if self.dice.chance(15) {
                // Unsetting these is an error before 3.22.
                let value = quote(self.dice.pick(values));
                script.run_and_undo(
                    format!("set(was_{name} \"${{{name}}}\")\nset({name} {value})"),
                    format!("set({name} \"${{was_{name}}}\")"),
                );
            }
        }
        if self.dice.chance(10) {
            let property = "set_property(GLOBAL PROPERTY FIND_LIBRARY_USE_OPENBSD_VERSIONING";
            script.run_and_undo(format!("{property} TRUE)"), format!("{property} FALSE)"));
        }
    }

    /// Empty and relative entries lead to the project's own directories.
    fn plant_in_project(&mut self, script: &mut Script) {
        // Older releases may or may not notice a new library, depending on the clock.
        if self.command != Command::Library {
            let directory = self.dice.word("CMAKE_SOURCE_DIR CMAKE_BINARY_DIR");
            let file = format!("${{{directory}}}/zed{}", self.usual_ending());
            script.run_and_undo(
                format!("file(WRITE {file} \"\")"),
                format!("file(REMOVE {file})"),
            );
        }
    }

    /// Defines a function that notes what it is offered and refuses some of it.
    fn validator(&mut self, script: &mut Script) -> Vec<String> {
        let refused = self.dice.word("root/a root/[bc] sub zed .");
        script.run_and_undo(
            format!(
                "function(picky ok item)\n  set(ENV{{OFFERED}} \"$ENV{{OFFERED}} ${{item}}\")\n  \
                 if(item MATCHES \"{refused}\")\n    set(${{ok}} FALSE PARENT_SCOPE)\n  endif()\nendfunction()"
            ),
            "unset(ENV{OFFERED})",
        );
        vec!["VALIDATOR".to_owned(), "picky".to_owned()]
    }

    /// Makes the call from a find module, perhaps inside another, so that package roots count.
    fn inside_packages(&mut self, call: &str, turn: Turn, script: &mut Script) -> Step {
        script.set("CMAKE_MODULE_PATH", &[format!("$ROOT/{SCRIPTS}")]);
        let variable = call.split(' ').next().unwrap_or_default();
        let mut code = format!("{}({call})", self.command);
        let mut package = String::new();
        for stem in ["Inner", "Outer"].into_iter().take(self.dice.between(1, 2)) {
            package = format!("{stem}{}", turn.number);
            let module = format!("{code}\nif({variable})\n  set({package}_FOUND TRUE)\nendif()");
            self.plot.plant(
                &format!("{SCRIPTS}/Find{package}.cmake"),
                Entry::file(module),
            );
            self.source(script, &format!("{package}_ROOT"), Self::prefix, [45, 35]);
            self.source(
                script,
                &format!("{}_ROOT", package.to_uppercase()),
                Self::prefix,
                [30, 25],
            );
            code = format!("find_package({package})");
        }
        Step::new(Action::Find(Command::Package, package))
    }
}
