//! Building a small program by driving the compiler, or recalling how that went.

use std::io;

use crate::host::ProcessStatus;
use crate::lang::Interpreter;
use crate::platform::compiler::witnesses::{self, Trace};
use crate::platform::compiler::{Dialect, Language, dialect, driver};
use crate::platform::launch;
use crate::platform::memo::Question;
use crate::{path, text};

/// Output that tells of a passing mishap, which is not to be remembered.
const MISHAPS: [&str; 6] = [
    "No space left",
    "Killed",
    "terminated with signal",
    "out of memory",
    "Cannot allocate memory",
    "Resource temporarily unavailable",
];

pub(crate) struct Source {
    pub(crate) name: String,
    pub(crate) contents: String,
    /// Where it lies, unless it is to be written.
    pub(crate) directory: Option<String>,
    /// The language and the options to compile it with, once they are settled.
    pub(crate) compile: Option<(Language, Vec<String>)>,
}

pub(crate) enum Product {
    Program {
        language: Language,
        /// The words before and after the object files.
        options: Vec<String>,
        libraries: Vec<String>,
    },
    Archive,
}

pub(crate) struct Build {
    pub(crate) sources: Vec<Source>,
    pub(crate) product: Product,
    /// Whether [`Built::product`] is wanted.
    pub(crate) keeps_product: bool,
}

#[derive(Default)]
pub(crate) struct Built {
    pub(crate) succeeded: bool,
    pub(crate) output: String,
    pub(crate) product: Vec<u8>,
}

impl Source {
    /// Whether what lies beside it can matter.
    fn own_directory(&self) -> Option<&str> {
        let is_quoted_include = |line: &str| {
            line.contains("include") && !line.contains('<') || line.contains("__has_include")
        };
        self.directory
            .as_deref()
            .filter(|_| self.contents.lines().any(is_quoted_include))
    }
}

impl Build {
    pub(crate) fn carry_out(&self, cx: &Interpreter) -> io::Result<Built> {
        let words = self.commands(cx, Source::own_directory).concat();
        let contents = self
            .sources
            .iter()
            .flat_map(|source| [source.name.as_str(), &source.contents]);
        let purpose = if self.keeps_product {
            "product"
        } else {
            "verdict"
        };
        let question = Question::new(
            cx,
            words
                .iter()
                .map(String::as_str)
                .chain(contents)
                .chain([purpose]),
        );
        if let Some([verdict, output, product]) = question
            .recall(cx)
            .and_then(|parts| <[_; 3]>::try_from(parts).ok())
        {
            return Ok(Built {
                succeeded: verdict == [1],
                output: text::from_bytes(&output),
                product,
            });
        }
        let (built, headers) = launch::in_scratch_directory(cx, |scratch| self.run(cx, scratch))?;
        if let Some(headers) = headers.filter(|_| question.is_kept()) {
            self.remember(cx, &question, &words, &built, &headers);
        }
        Ok(built)
    }

    fn languages(&self) -> impl Iterator<Item = Language> {
        self.sources
            .iter()
            .filter_map(|source| Some(source.compile.as_ref()?.0))
    }

    fn product_name(&self, cx: &Interpreter) -> String {
        let suffix = match self.product {
            Product::Program { .. } => "CMAKE_EXECUTABLE_SUFFIX",
            Product::Archive => "CMAKE_STATIC_LIBRARY_SUFFIX",
        };
        format!("check{}", cx.value(suffix))
    }

    /// What runs in the scratch directory. `place` says where a source is if not there.
    fn commands(&self, cx: &Interpreter, place: fn(&Source) -> Option<&str>) -> Vec<Vec<String>> {
        let (mut commands, mut objects) = (Vec::new(), Vec::new());
        for source in &self.sources {
            let Some((language, options)) = &source.compile else {
                continue;
            };
            let file = place(source).map_or(source.name.clone(), |directory| {
                path::join(directory, &source.name)
            });
            let object = format!(
                "{}{}",
                objects.len(),
                cx.value(&language.variable("OUTPUT_EXTENSION"))
            );
            let output = match dialect(cx, *language) {
                Dialect::Gnu if *language == Language::Fortran => vec!["-o".into(), object.clone()],
                Dialect::Gnu => vec!["-H".into(), "-o".into(), object.clone()],
                Dialect::Msvc => vec![format!("-Fo{object}")],
            };
            commands.push(
                [
                    driver::command(cx, *language),
                    options.clone(),
                    output,
                    vec!["-c".into(), file],
                ]
                .concat(),
            );
            objects.push(object);
        }
        commands.extend(self.final_command(cx, objects));
        commands
    }

    fn final_command(&self, cx: &Interpreter, objects: Vec<String>) -> Option<Vec<String>> {
        let name = self.product_name(cx);
        let archiver = cx.value("CMAKE_AR").to_owned();
        Some(
            match (&self.product, dialect(cx, self.languages().next()?)) {
                (Product::Archive, _) if !self.keeps_product => return None,
                (Product::Archive, Dialect::Gnu) => {
                    [vec![archiver, "qc".into(), name], objects].concat()
                }
                (Product::Archive, Dialect::Msvc) => {
                    [vec![archiver, format!("-out:{name}")], objects].concat()
                }
                (
                    Product::Program {
                        language,
                        options,
                        libraries,
                    },
                    dialect,
                ) => {
                    let middle = match dialect {
                        Dialect::Gnu => [options.clone(), objects, vec!["-o".into(), name]],
                        Dialect::Msvc => [
                            objects,
                            vec![format!("-Fe{name}"), "-link".into()],
                            options.clone(),
                        ],
                    };
                    [
                        driver::command(cx, *language),
                        middle.concat(),
                        libraries.clone(),
                    ]
                    .concat()
                }
            },
        )
    }

    /// Also gives the headers that were read, if all of them are known.
    fn run(&self, cx: &Interpreter, scratch: &str) -> io::Result<(Built, Option<Vec<String>>)> {
        for source in self
            .sources
            .iter()
            .filter(|source| source.directory.is_none())
        {
            cx.files.write(
                &path::join(scratch, &source.name),
                &text::to_bytes(&source.contents),
            )?;
        }
        let (mut built, mut headers) = (Built::default(), Vec::new());
        let mut is_traced = (self.languages())
            .all(|language| language != Language::Fortran && dialect(cx, language) == Dialect::Gnu);
        for words in self.commands(cx, |source| source.directory.as_deref()) {
            let mut process = launch::process(cx, &words, scratch);
            process.merge_output = true;
            launch::speak_english(&mut process);
            let ended = (cx.files.run(&process))
                .map_err(|error| io::Error::new(error.kind(), format!("{}: {error}", words[0])))?;
            built.output += &(words.join(" ") + "\n");
            sort_output(
                cx,
                &text::from_bytes(&ended.stdout),
                &mut built.output,
                &mut headers,
            );
            is_traced &= matches!(ended.status, ProcessStatus::Exited(0 | 1));
            built.succeeded = ended.status == ProcessStatus::Exited(0);
            if !built.succeeded {
                break;
            }
        }
        if built.succeeded && self.keeps_product {
            built.product = cx
                .files
                .read(&path::join(scratch, &self.product_name(cx)))?;
        }
        is_traced &= !MISHAPS.iter().any(|mishap| built.output.contains(mishap));
        Ok((built, is_traced.then_some(headers)))
    }

    fn remember(
        &self,
        cx: &Interpreter,
        question: &Question,
        words: &[String],
        built: &Built,
        headers: &[String],
    ) {
        let trace = Trace {
            words,
            headers,
            texts: (self.sources.iter().map(|source| source.contents.as_str()))
                .chain((!built.succeeded).then_some(built.output.as_str()))
                .collect(),
            source_directories: self
                .sources
                .iter()
                .filter_map(Source::own_directory)
                .collect(),
        };
        let witnesses = self
            .languages()
            .flat_map(|language| witnesses::of_build(cx, &trace, language))
            .collect();
        let verdict = [u8::from(built.succeeded)];
        question.keep(
            cx,
            witnesses,
            &[&verdict, &text::to_bytes(&built.output), &built.product],
        );
    }
}

/// Parts the compiler's messages from the list of headers that `-H` mixes into them.
fn sort_output(cx: &Interpreter, mixed: &str, messages: &mut String, headers: &mut Vec<String>) {
    for line in mixed.lines() {
        let header = (line.split_once(' '))
            .filter(|(dots, _)| !dots.is_empty() && dots.bytes().all(|byte| byte == b'.'));
        if let Some((_, header)) = header {
            headers.extend(
                cx.paths()
                    .is_absolute(header)
                    .then(|| header.replace('\\', "/")),
            );
        } else if !line.starts_with("Multiple include guards")
            && !headers.iter().any(|header| header == line)
        {
            *messages += &format!("{line}\n");
        }
    }
}
