//! A consumer of the package, and the `CMakeLists.txt` that it is written as.

use super::Package;
use crate::error::{IoContext, Result};
use crate::platform::slashed;
use crate::project::quotable;
use crate::releases::Version;
use std::fs;
use std::path::Path;

/// The usual consumer's policies: those of a project that is neither ancient nor of today.
const USUAL_POLICIES: (u32, u32) = (3, 16);
const EMPTY_MAIN: &str = "int main(void) { return 0; }\n";

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(super) enum Language {
    C,
    #[default]
    Cxx,
}

/// Where the call of `find_package` stands.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Layout {
    #[default]
    Plain,
    /// Twice in one directory, and once more in a subdirectory.
    Twice,
    /// In each of two directories.
    Siblings,
    /// In a function that is called so many times.
    Function(usize),
}

/// A project that finds the package, without its programs.
#[derive(Clone, Debug, Default)]
pub(super) struct Consumer {
    /// `None` enables both.
    pub only_language: Option<Language>,
    pub policies: Option<(u32, u32)>,
    pub build_type: Option<String>,
    pub layout: Layout,
    /// Code that precedes the call.
    pub before: String,
    pub call: String,
    /// Code that follows the programs.
    pub after: String,
}

/// How a program uses the package.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Uses {
    Targets(Vec<String>),
    /// Each variable, after the command that takes it.
    Variables(Vec<(&'static str, String)>),
    /// The file of an imported executable or module.
    Tool(String),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Stage {
    Preprocess,
    Compile,
    Link,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Program {
    pub uses: Uses,
    pub language: Language,
    pub source: String,
    pub stage: Stage,
    /// A library to link with `--whole-archive`, since the linker passes over one that nothing calls.
    pub whole_library: Option<String>,
    pub cxx_standard: Option<u32>,
    /// The header that it is about.
    pub header: Option<String>,
}

impl Program {
    pub fn linking(uses: Uses) -> Self {
        Self {
            uses,
            language: Language::Cxx,
            source: EMPTY_MAIN.to_owned(),
            stage: Stage::Link,
            whole_library: None,
            cxx_standard: None,
            header: None,
        }
    }

    pub fn including(header: &str, uses: Uses) -> Self {
        Self {
            source: format!("#include <{header}>\n{EMPTY_MAIN}"),
            stage: Stage::Compile,
            header: Some(header.to_owned()),
            ..Self::linking(uses)
        }
    }

    pub fn in_c(&self) -> Self {
        Self {
            language: Language::C,
            ..self.clone()
        }
    }

    pub fn targets(&self) -> &[String] {
        match &self.uses {
            Uses::Targets(targets) => targets,
            Uses::Tool(target) => std::slice::from_ref(target),
            Uses::Variables(_) => &[],
        }
    }

    /// What it uses, for people.
    pub fn label(&self) -> String {
        match (&self.uses, self.targets()) {
            (Uses::Variables(variables), _) => {
                Vec::from_iter(variables.iter().map(|(_, name)| name.as_str())).join(" and ")
            }
            (_, [target]) => target.clone(),
            _ => "all its targets".to_owned(),
        }
    }

    fn file(&self, name: &str) -> String {
        match self.language {
            Language::C => format!("{name}.c"),
            Language::Cxx => format!("{name}.cpp"),
        }
    }

    fn code(&self, name: &str) -> String {
        let file = self.file(name);
        let mut lines = vec![match self.stage {
            Stage::Link => format!("add_executable({name} {file})"),
            _ => format!("add_library({name} STATIC {file})"),
        }];
        if self.stage == Stage::Preprocess {
            lines.push(format!("target_compile_options({name} PRIVATE -E)"));
        }
        lines.extend(self.cxx_standard.map(|standard| {
            format!("set_target_properties({name} PROPERTIES CXX_STANDARD {standard})")
        }));
        lines.extend(self.whole_library.iter().map(|library| {
            let whole = "-Wl,--no-as-needed,--whole-archive";
            let library = library.replace('"', "\\\"");
            format!(
                "target_link_libraries({name} PRIVATE {whole} \"{library}\" -Wl,--no-whole-archive)"
            )
        }));
        match &self.uses {
            Uses::Targets(targets) => {
                let targets = targets.join(" ");
                lines.push(format!("target_link_libraries({name} PRIVATE {targets})"));
            }
            Uses::Tool(target) => lines.push(format!(
                "add_custom_command(TARGET {name} POST_BUILD \
                 COMMAND ${{CMAKE_COMMAND}} -E md5sum \"$<TARGET_FILE:{target}>\")"
            )),
            Uses::Variables(variables) => {
                for (command, variable) in variables {
                    match command.starts_with("target_") {
                        true => lines.push(format!("{command}({name} PRIVATE ${{{variable}}})")),
                        // It affects only the targets that follow.
                        false => lines.insert(0, format!("{command}(${{{variable}}})")),
                    }
                }
            }
        }
        lines.join("\n") + "\n"
    }
}

/// The name of the CMake target for the program at `index`.
pub(super) fn program_name(index: usize) -> String {
    format!("program{}", index + 1)
}

pub(super) fn quoted(path: &Path) -> String {
    format!("\"{}\"", quotable(&slashed(path)))
}

/// The files of a project, by their names in it.
#[derive(Clone, Debug, Default)]
pub(super) struct Files(pub Vec<(String, String)>);

impl Files {
    pub fn write(&self, directory: &Path) -> Result<()> {
        self.0.iter().try_for_each(|(name, text)| {
            let path = directory.join(name);
            let parent = path.parent().map_or(Ok(()), fs::create_dir_all);
            parent
                .and_then(|()| fs::write(&path, text))
                .cannot("write", &path)
        })
    }
}

impl Consumer {
    pub fn calling(call: impl Into<String>) -> Self {
        Self {
            call: call.into(),
            ..Self::default()
        }
    }

    /// The top `CMakeLists.txt` comes first.
    pub fn files(&self, programs: &[Program], package: &Package, release: &Version) -> Files {
        let (major, minor) = self
            .policies
            .unwrap_or(USUAL_POLICIES.min(release.series()));
        let languages = match self.only_language {
            None => "C CXX",
            Some(Language::C) => "C",
            Some(Language::Cxx) => "CXX",
        };
        let mut top = format!(
            "cmake_minimum_required(VERSION {major}.{minor})\nproject(consumer {languages})\n\
             set(CMAKE_PREFIX_PATH {} ${{CMAKE_PREFIX_PATH}})\n",
            quoted(&package.prefix.path)
        );
        top.extend((self.build_type.iter()).map(|it| format!("set(CMAKE_BUILD_TYPE {it})\n")));
        top += &self.before;
        let (mut files, mut code) = (Vec::new(), String::new());
        let directory = match self.layout {
            Layout::Siblings => "second/",
            _ => "",
        };
        for (index, program) in programs.iter().enumerate() {
            let name = program_name(index);
            code += &program.code(&name);
            let file = format!("{directory}{}", program.file(&name));
            files.push((file, program.source.clone()));
        }
        let call = format!("{}\n", self.call);
        top += &match self.layout {
            Layout::Plain => call + &code,
            Layout::Twice => {
                files.push(("inner/CMakeLists.txt".to_owned(), call.clone()));
                call.repeat(2) + "add_subdirectory(inner)\n" + &code
            }
            Layout::Siblings => {
                files.push(("first/CMakeLists.txt".to_owned(), call.clone()));
                files.push(("second/CMakeLists.txt".to_owned(), call + &code));
                "add_subdirectory(first)\nadd_subdirectory(second)\n".to_owned()
            }
            // Variables end with the function, and targets do not.
            Layout::Function(_) if programs.iter().any(|it| it.targets().is_empty()) => {
                format!("function(use_it)\n{call}{code}endfunction()\nuse_it(an argument)\n")
            }
            Layout::Function(times) => {
                let calls = "find_it(an argument)\n".repeat(times);
                format!("function(find_it)\n{call}endfunction()\n{calls}{code}")
            }
        };
        files.insert(0, ("CMakeLists.txt".to_owned(), top + &self.after));
        Files(files)
    }
}
