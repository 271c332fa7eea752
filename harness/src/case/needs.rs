//! What a case requires of the machine, declared or implied.

use super::{Case, Entry};
use crate::platform::words;

words! {
    Need {
        RealMac = "real-mac",
        RealWindows = "real-windows",
        /// A user whom permissions bind, as they do not bind root.
        Unprivileged = "unprivileged",
        Processes = "processes",
        Compiler = "compiler",
        /// The modules that CMake bundles.
        Modules = "modules",
        /// The `CMAKE_SYSTEM_…_PATH` lists as CMake fills them.
        SystemPaths = "system-paths",
        /// The packages installed on the machine. Such a case has no golden.
        Machine = "machine",
        /// Clang with LLVM's linker, librarian and resource compiler.
        Clang = "clang",
        Mingw = "mingw",
        /// The toolchain file states all about the compiler, so that none is run.
        ForcedCompiler = "forced-compiler",
        /// A volume that tells names apart by letter case.
        MindingCase = "minding-case",
        /// The answer shows which system CMake runs on, so a Darwin target's says nothing of a Mac's.
        OwnHost = "own-host",
    }
}

impl Case {
    pub fn needs(&self, need: Need) -> bool {
        self.needs.contains(&need)
            || match need {
                Need::Compiler if !self.needs(Need::ForcedCompiler) => {
                    !self.languages.is_empty()
                        || self.calls_any(&["enable_language", "try_compile", "try_run"])
                }
                Need::Processes => {
                    self.needs(Need::Compiler)
                        || self.project.is_some()
                        || self.needs(Need::Machine)
                        || self.calls_any(&["execute_process", "exec_program"])
                }
                _ => false,
            }
    }

    pub fn needing(&self, need: Need) -> Self {
        let mut case = self.clone();
        case.needs.push(need);
        case
    }

    pub fn has_links(&self) -> bool {
        self.setups()
            .flat_map(|setup| setup.tree.values())
            .any(|entry| matches!(entry, Entry::Link(_)))
    }

    fn calls_any(&self, commands: &[&str]) -> bool {
        self.code().map(str::to_ascii_lowercase).any(|code| {
            commands.iter().any(|command| {
                code.split(command)
                    .skip(1)
                    .any(|after| after.trim_start().starts_with('('))
            })
        })
    }
}
