//! Building a small program by driving the compiler, or recalling how that went.

use std::io;

use super::rule;
use crate::host::ProcessStatus;
use crate::lang::{Interpreter, Outcome, Stop};
use crate::platform::compiler::witnesses::{self, Trace};
use crate::platform::compiler::{Dialect, Language, dialect, driver, rules};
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
        /// The compiler's flags, which it gets for linking too.
        flags: Vec<String>,
        /// The words before and after the object files.
        options: Vec<String>,
        libraries: Vec<String>,
        /// The build fails at once if one of these is missing.
        prerequisites: Vec<String>,
    },
    Archive {
        archiver: String,
    },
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
    pub(crate) fn carry_out(&self, cx: &Interpreter) -> Outcome<Built> {
        if let Product::Program { prerequisites, .. } = &self.product
            && let Some(file) = prerequisites
                .iter()
                .find(|file| cx.files.kind(file).is_none())
        {
            let output = format!("The library {file} does not exist.\n");
            return Ok(Built {
                output,
                ..Built::default()
            });
        }
        let built = self.recall_or_run(cx);
        cx.check_deadline()?;
        built.map_err(|error| Stop::Fatal(format!("Cannot try a build: {error}")))
    }

    fn recall_or_run(&self, cx: &Interpreter) -> io::Result<Built> {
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
            Product::Archive { .. } => "CMAKE_STATIC_LIBRARY_SUFFIX",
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
            if let Some(rule) = rules(cx, *language).and_then(|rules| rules.compile.as_ref()) {
                let parts = [
                    ("FLAGS", options.clone()),
                    ("SOURCE", vec![file]),
                    ("OBJECT", vec![object.clone()]),
                ];
                commands.extend(rule::expand(cx, rule, &parts));
                objects.push(object);
                continue;
            }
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
        commands.extend(self.final_commands(cx, objects));
        commands
    }

    fn final_commands(&self, cx: &Interpreter, objects: Vec<String>) -> Vec<Vec<String>> {
        let name = self.product_name(cx);
        let dialect = self
            .languages()
            .next()
            .map(|language| dialect(cx, language));
        let parts = match &self.product {
            Product::Archive { .. } if !self.keeps_product => return Vec::new(),
            Product::Archive { archiver } => match dialect {
                Some(Dialect::Msvc) => {
                    vec![vec![archiver.clone(), format!("-out:{name}")], objects]
                }
                _ => vec![vec![archiver.clone(), "qcs".into(), name], objects],
            },
            Product::Program {
                language,
                flags,
                options,
                libraries,
                ..
            } => {
                let [flags, options, libraries] = [flags, options, libraries].map(Vec::clone);
                if let Some(rule) = rules(cx, *language).and_then(|rules| rules.link.as_ref()) {
                    let parts = [
                        ("FLAGS", flags),
                        ("LINK_FLAGS", options),
                        ("OBJECTS", objects),
                        ("LINK_LIBRARIES", libraries),
                        ("TARGET", vec![name]),
                    ];
                    return rule::expand(cx, rule, &parts);
                }
                let driver = driver::command(cx, *language);
                match dialect {
                    Some(Dialect::Msvc) => vec![
                        driver,
                        objects,
                        vec![format!("-Fe{name}"), "-link".into()],
                        options,
                        libraries,
                    ],
                    _ => vec![
                        driver,
                        flags,
                        options,
                        objects,
                        vec!["-o".into(), name],
                        libraries,
                    ],
                }
            }
        };
        vec![parts.concat()]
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
        let mut is_traced = (self.languages()).all(|language| {
            let has_rule = rules(cx, language).is_some_and(|rules| rules.compile.is_some());
            language != Language::Fortran && dialect(cx, language) == Dialect::Gnu && !has_rule
        });
        for words in self.commands(cx, |source| source.directory.as_deref()) {
            let mut process = launch::process(cx, &words, scratch);
            process.merge_output = true;
            launch::speak_english(&mut process);
            let ended = match cx.files.run(&process) {
                Err(error) if error.kind() == io::ErrorKind::NotFound => {
                    let output = format!("{}{}: {error}\n", built.output, words[0]);
                    return Ok((
                        Built {
                            output,
                            ..Built::default()
                        },
                        None,
                    ));
                }
                ended => ended.map_err(|error| {
                    io::Error::new(error.kind(), format!("{}: {error}", words[0]))
                })?,
            };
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
        let file = path::join(scratch, &self.product_name(cx));
        // A toolchain's own rule need not leave the file where it is expected.
        if built.succeeded && self.keeps_product && cx.files.is_file(&file) {
            built.product = cx.files.read(&file)?;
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
