//! From a request and the project's settings to the compiler's options.

use super::KEEP_PRODUCT;
use super::build::{Build, Product};
use super::request::{Command, Request};
use super::toolchain::Additions;
use crate::lang::{Interpreter, Stop, list, value};
use crate::platform::compiler::{self, Dialect, Language, Standard};
use crate::platform::launch;
use crate::release::{change, policy};
use crate::targets::{self, Consumer, Problem, StandardOption, Usage};

/// Why there is nothing to build.
pub(super) enum Unplanned {
    Request(Stop),
    Targets(Problem),
}

impl<T: Into<Stop>> From<T> for Unplanned {
    fn from(stop: T) -> Self {
        Self::Request(stop.into())
    }
}

type Planned<T> = Result<T, Unplanned>;

struct Planner<'a> {
    cx: &'a Interpreter,
    request: &'a Request<'a>,
    additions: Option<Additions>,
}

pub(super) fn build(cx: &Interpreter, request: &Request) -> Planned<Build> {
    let planner = Planner {
        cx,
        request,
        additions: Additions::of(cx)?,
    };
    let (mut sources, mut linker) = (request.sources(cx)?, None);
    for source in &mut sources {
        let language = compiler::language_of(cx, &source.name)?.ok_or_else(|| {
            format!(
                "No enabled language compiles {}. See project and enable_language.",
                source.name
            )
        })?;
        source.compile = Some((language, planner.compile_options(language)?));
        linker = linker.max(Some(language));
    }
    let linker = linker.ok_or("A trial build needs a source file.")?;
    let product = match cx.value("CMAKE_TRY_COMPILE_TARGET_TYPE") {
        "STATIC_LIBRARY" if request.command == Command::TryCompile => Product::Archive {
            archiver: cx.value("CMAKE_AR").to_owned(),
        },
        "" | "EXECUTABLE" | "STATIC_LIBRARY" => planner.program(
            request
                .one("LINKER_LANGUAGE")
                .and_then(Language::named)
                .unwrap_or(linker),
        )?,
        other => {
            return Err(format!(
                "CMAKE_TRY_COMPILE_TARGET_TYPE is EXECUTABLE or STATIC_LIBRARY, not \"{other}\"."
            )
            .into());
        }
    };
    Ok(Build {
        sources,
        product,
        keeps_product: request.command == Command::TryRun
            || request.has("COPY_FILE")
            || request.has(KEEP_PRODUCT),
    })
}

impl Planner<'_> {
    /// A variable that the trial inherits unless `CMAKE_FLAGS` sets it.
    fn setting(&self, name: &str) -> &str {
        self.request.flag(name).unwrap_or(self.cx.value(name))
    }

    fn flag_list(&self, name: &str) -> Vec<String> {
        list::split(self.request.flag(name).unwrap_or_default())
            .map(Into::into)
            .collect()
    }

    fn configuration(&self) -> &str {
        self.request.configuration(self.cx)
    }

    fn added_by_toolchain(&self, language: Language) -> Planned<Usage> {
        let additions = self.additions.as_ref();
        let usage = additions.map(|additions| additions.usage(self.configuration(), language));
        usage
            .transpose()
            .map(Option::unwrap_or_default)
            .map_err(Unplanned::Targets)
    }

    fn usage(&self, language: Language) -> Planned<Usage> {
        let items = if self.request.has("LINK_LIBRARIES") {
            list::split(&self.request.all("LINK_LIBRARIES").join(";"))
                .map(Into::into)
                .collect()
        } else {
            self.flag_list("LINK_LIBRARIES")
        };
        let consumer = Consumer {
            items: &items,
            configuration: self.configuration(),
            language: language.name(),
            standard_option: StandardOption::LeftToConsumer,
        };
        targets::usage(self.cx, &consumer).map_err(Unplanned::Targets)
    }

    /// What both compiling and linking get.
    fn language_flags(&self, language: Language) -> Vec<String> {
        let for_configuration = language.variable(&format!(
            "FLAGS_{}",
            self.configuration().to_ascii_uppercase()
        ));
        let lines = [
            self.cx.value(&language.variable("FLAGS")),
            self.request.flag("COMPILE_DEFINITIONS").unwrap_or_default(),
            self.cx.value(&for_configuration),
        ];
        launch::words(self.cx, &lines.join(" "))
    }

    fn compile_options(&self, language: Language) -> Planned<Vec<String>> {
        let (cx, usage) = (self.cx, self.usage(language)?);
        let mut words = Vec::new();
        for definition in list::split(&self.request.all("COMPILE_DEFINITIONS").join(";")) {
            // The quotes of a lone definition are part of its value.
            if definition.starts_with("-D")
                && !definition.contains(" -")
                && !definition.starts_with("-D ")
                && !definition.contains('\\')
            {
                words.push(definition.trim_ascii().to_owned());
            } else {
                words.extend(launch::words(cx, &definition));
            }
        }
        let directories = self.flag_list("INCLUDE_DIRECTORIES").into_iter();
        let implicit = cx.list(&language.variable("IMPLICIT_INCLUDE_DIRECTORIES"));
        words.extend(
            directories
                .filter(|directory| !implicit.contains(directory))
                .map(|directory| format!("-I{directory}")),
        );
        words.extend(self.language_flags(language));
        let mut standard = self.standard(language, &usage).option(cx, language)?;
        if cx.has(change::STANDARD_BEFORE_OPTIONS) {
            words.extend(standard.take());
        }
        if value::is_on(self.setting("CMAKE_POSITION_INDEPENDENT_CODE")) {
            words.extend(cx.list(&language.variable("COMPILE_OPTIONS_PIE")));
        }
        for usage in [&self.added_by_toolchain(language)?, &usage] {
            words.extend(usage.compile_words(compiler::dialect(cx, language)));
        }
        words.extend(standard);
        let standard_directories = cx.list(&language.variable("STANDARD_INCLUDE_DIRECTORIES"));
        words.extend(
            standard_directories
                .iter()
                .map(|directory| format!("-I{directory}")),
        );
        Ok(words)
    }

    fn standard(&self, language: Language, usage: &Usage) -> Standard {
        const PARTS: [&str; 3] = ["STANDARD", "STANDARD_REQUIRED", "EXTENSIONS"];
        let given = PARTS.map(|part| self.request.one(&format!("{}_{part}", language.name())));
        let inherits = given == [None; 3] && self.cx.is_new(policy::TRIAL_INHERITS_STANDARD);
        let [level, is_required, has_extensions] = std::array::from_fn(|at| {
            let variable = language.variable(PARTS[at]);
            let inherited = self.cx.get(&variable).filter(|_| inherits);
            given[at]
                .or(inherited)
                .or(self.request.flag(&variable))
                .filter(|text| !text.is_empty())
        });
        Standard {
            level: level.map(str::to_owned),
            is_required: is_required.is_some_and(value::is_on),
            has_extensions: has_extensions.map(value::is_on),
            least: usage.standard.map(|level| level.to_string()),
        }
    }

    fn program(&self, language: Language) -> Planned<Product> {
        let (cx, dialect) = (self.cx, compiler::dialect(self.cx, language));
        let mut options = Vec::new();
        let inherited = if cx.is_new(policy::TRIAL_INHERITS_LINKER_FLAGS) {
            cx.value("CMAKE_EXE_LINKER_FLAGS")
        } else {
            self.request
                .flag("CMAKE_EXE_LINKER_FLAGS")
                .unwrap_or_default()
        };
        let added = self.request.flag("EXE_LINKER_FLAGS").unwrap_or_default();
        options.extend(launch::words(cx, &format!("{inherited} {added}")));
        let given = self.request.all("LINK_OPTIONS").join(";");
        options.extend(list::split(&given).flat_map(|option| self.link_option(language, &option)));
        let directory_option = cx.value("CMAKE_LIBRARY_PATH_FLAG");
        options.extend(
            self.flag_list("LINK_DIRECTORIES")
                .iter()
                .map(|directory| format!("{directory_option}{directory}")),
        );
        let (mut added, usage) = (self.added_by_toolchain(language)?, self.usage(language)?);
        options.append(&mut added.link_options);
        let mut libraries = [added.link_words(dialect), usage.link_words(dialect)].concat();
        libraries.extend(launch::words(
            cx,
            cx.value(&language.variable("STANDARD_LIBRARIES")),
        ));
        Ok(Product::Program {
            language,
            flags: self.language_flags(language),
            options,
            libraries,
            prerequisites: [added.files, usage.files].concat(),
        })
    }

    fn link_option(&self, language: Language, option: &str) -> Vec<String> {
        let Some(for_linker) = option.strip_prefix("LINKER:") else {
            let line = option.strip_prefix("SHELL:");
            return line.map_or_else(
                || vec![option.to_owned()],
                |line| launch::words(self.cx, line),
            );
        };
        let words = match for_linker.strip_prefix("SHELL:") {
            Some(line) => launch::words(self.cx, line),
            None => for_linker.split(',').map(str::to_owned).collect(),
        };
        match compiler::dialect(self.cx, language) {
            Dialect::Gnu => vec![format!("-Wl,{}", words.join(","))],
            Dialect::Msvc => words,
        }
    }
}
