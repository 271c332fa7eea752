//! What an executable needs in order to use some targets: the flags that CMake would give it.

mod compile;
mod dependencies;
mod expressions;
mod features;
mod flaws;
mod implicit;
mod link;
mod order;
mod problem;
mod repeats;
mod soname;
mod verify;
mod words;

use rustc_hash::FxHashSet;

use super::genex::{Build, Evaluator, Purpose};
use super::links;
use super::{Kind, Origin, Target, create};
use crate::lang::Interpreter;
use crate::words::unix_words;
pub use flaws::Missing;
pub(crate) use flaws::{Flaw, flaws};
pub(crate) use problem::Problem;
pub(crate) use verify::verify_project;
pub(crate) use words::Dialect;

/// An executable that is about to be built, with the current policies and variables.
pub(crate) struct Consumer<'a> {
    /// As `target_link_libraries` takes them, without keywords.
    pub(crate) items: &'a [String],
    /// Empty in a build without a type.
    pub(crate) configuration: &'a str,
    pub(crate) language: &'a str,
    pub(crate) standard_option: StandardOption,
}

/// Who asks the compiler for the language standard.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum StandardOption {
    /// The option is among the flags.
    Included,
    /// The consumer chooses one from [`Usage::standard`], as a trial build does.
    LeftToConsumer,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct IncludeDirectory {
    pub(crate) path: String,
    pub(crate) is_system: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum LinkItem<S = String> {
    File(S),
    /// For the linker to look for, as with `-l`.
    Name(S),
    /// One word.
    Flag(S),
    Framework {
        name: S,
        directory: Option<S>,
    },
}

/// Every list is in the order of CMake's command line. Directories that the compiler searches
/// anyway are left out.
#[derive(Clone, Debug, Default)]
pub(crate) struct Usage {
    pub(crate) include_directories: Vec<IncludeDirectory>,
    pub(crate) framework_directories: Vec<IncludeDirectory>,
    pub(crate) definitions: Vec<String>,
    pub(crate) compile_options: Vec<String>,
    /// The oldest language standard that will do, as in `CXX_STANDARD`.
    pub(crate) standard: Option<u16>,
    /// What asks the compiler for that standard and for position independence, where needed.
    pub(crate) language_options: Vec<String>,
    pub(crate) link_directories: Vec<String>,
    pub(crate) link_options: Vec<String>,
    pub(crate) link_items: Vec<LinkItem>,
    /// The libraries that were given by their path, also if they are linked by their name.
    pub(crate) files: Vec<String>,
    /// The languages that the static libraries are written in.
    pub(crate) link_languages: Vec<String>,
    /// Where the program must look for shared libraries when it starts.
    pub(crate) runtime_directories: Vec<String>,
    /// Where the linker must look for the shared libraries that those need.
    pub(crate) dependency_directories: Vec<String>,
    /// The DLLs behind the import libraries.
    pub(crate) loaded_files: Vec<String>,
    /// Where the linker looks without being told.
    pub(crate) implicit_link_directories: Vec<String>,
}

fn stand_in(cx: &Interpreter) -> Target {
    let mut target = create::draft(cx, "the program", Kind::Executable, Origin::Built);
    for property in create::FROM_DIRECTORY.iter().chain(&["LINK_LIBRARIES"]) {
        target.properties.remove(*property);
    }
    target
}

impl Consumer<'_> {
    fn program(&self, cx: &Interpreter) -> Target {
        let mut program = stand_in(cx);
        program.set("LINK_LIBRARIES", self.items.join(";"));
        program
    }

    fn build<'a>(&'a self, cx: &'a Interpreter, program: &'a Target) -> Build<'a> {
        Build {
            cx,
            consumer: program,
            configuration: self.configuration,
            language: self.language,
        }
    }
}

pub(crate) fn usage(cx: &Interpreter, consumer: &Consumer) -> Result<Usage, Problem> {
    let program = consumer.program(cx);
    let build = consumer.build(cx, &program);
    let mut usage = Usage::default();
    compile::add(build, consumer.standard_option, &mut usage)?;
    link::add(build, &mut usage)?;
    Ok(usage)
}

/// The names of the targets that the consumer links, directly or not. `None` if an expression hides some.
pub(crate) fn used_by<'a>(cx: &'a Interpreter, consumer: &Consumer) -> Option<Vec<&'a str>> {
    let program = consumer.program(cx);
    let evaluator = &mut Evaluator::new(consumer.build(cx, &program), Purpose::Link);
    let direct = links::own(evaluator, &program).ok()?;
    let all = links::closure(evaluator, &direct).ok()?;
    Some(all.into_iter().map(|id| &*cx.targets[id].name).collect())
}

/// The flags of a target that the project builds: its own, its directory's and its dependencies'.
pub(crate) fn usage_of(
    cx: &Interpreter,
    id: super::TargetId,
    configuration: &str,
    language: &str,
) -> Result<Usage, Problem> {
    let target = &cx.targets[id];
    let directory = &cx.directories[target.directory];
    let mut consumer = create::draft(cx, &target.name, target.kind, Origin::Built);
    (consumer.directory, consumer.policies) = (target.directory, target.policies);
    consumer.properties.clone_from(&target.properties);
    if let Some(definitions) = directory.properties.get("COMPILE_DEFINITIONS") {
        consumer.append("COMPILE_DEFINITIONS", definitions);
    }
    let build = Build {
        cx,
        consumer: &consumer,
        configuration,
        language,
    };
    let mut usage = Usage::default();
    compile::add(build, StandardOption::Included, &mut usage)?;
    link::add(build, &mut usage)?;
    let lines = directory
        .flags
        .iter()
        .map(String::as_str)
        .chain(target.get("COMPILE_FLAGS"));
    usage.language_options.extend(lines.flat_map(unix_words));
    usage
        .link_options
        .extend(unix_words(target.get("LINK_FLAGS").unwrap_or_default()));
    Ok(usage)
}

/// Evaluates the generator expressions in `text`, for `target` or else for a new executable.
pub(crate) fn evaluate(
    cx: &Interpreter,
    text: &str,
    target: Option<super::TargetId>,
    configuration: &str,
    language: &str,
) -> Result<String, String> {
    let program = stand_in(cx);
    let consumer = target.map_or(&program, |id| &cx.targets[id]);
    Evaluator::new(
        Build {
            cx,
            consumer,
            configuration,
            language,
        },
        Purpose::Link,
    )
    .evaluate(consumer, text)
}

fn without_repeats(items: impl IntoIterator<Item = String>) -> Vec<String> {
    let mut seen = FxHashSet::default();
    items
        .into_iter()
        .filter(|item| seen.insert(item.clone()))
        .collect()
}

/// An option as the words that it stands for.
fn shell_words(option: String) -> Vec<String> {
    match option.strip_prefix("SHELL:") {
        Some(line) => unix_words(line),
        None => vec![option],
    }
}

/// The directory that holds the framework that `path` is or lies in, and the framework's name.
fn split_framework(path: &str) -> Option<(&str, &str)> {
    let (start, rest) = path.rsplit_once(".framework")?;
    let (directory, name) = start.rsplit_once('/').unwrap_or(("", start));
    let is_library =
        rest.is_empty() || rest.starts_with('/') && crate::path::file_name(rest).starts_with(name);
    is_library.then_some((directory, name))
}
