//! Building a nested project: programs and libraries of plain sources, and custom commands.
//!
//! It is for the small projects that a configure builds on its way. Anything else is an error.

use rustc_hash::{FxHashMap, FxHashSet};

use super::build::{Build, Product, Source};
use super::recipe::{Recipe, Trigger};
use crate::lang::{Interpreter, Outcome, Stop, list};
use crate::platform::compiler::{self, Language};
use crate::platform::launch;
use crate::targets::{self, Kind, TargetId, Usage};
use crate::{path, platform};

/// Builds the named targets, or else the default ones, and says whether that succeeded.
pub(crate) fn build_targets(cx: &mut Interpreter, names: &[String], configuration: &str) -> bool {
    let configuration = match platform::is_multi_config(cx) {
        true if configuration.is_empty() => targets::configurations(cx)
            .into_iter()
            .next()
            .unwrap_or_default(),
        true => configuration.to_owned(),
        false => cx.value("CMAKE_BUILD_TYPE").to_owned(),
    };
    let built = cx.in_place("", None, |cx| {
        if cx.targets.generates_files {
            return Err(
                cx.lacking("cmfind cannot build a project that needs file(GENERATE).".to_owned())
            );
        }
        let wanted = wanted(cx, names)?;
        let mut builder = Builder {
            recipes: Recipe::all(cx, &configuration)?,
            cx,
            configuration: &configuration,
            linkers: FxHashMap::default(),
            files: FxHashSet::default(),
        };
        wanted
            .into_iter()
            .try_for_each(|id| builder.make_target(id))
    });
    built.is_ok()
}

fn wanted(cx: &Interpreter, names: &[String]) -> Outcome<Vec<TargetId>> {
    if names.iter().all(|name| name == "all") {
        let all = cx
            .targets
            .iter()
            .filter(|(_, target)| !target.is_on("EXCLUDE_FROM_ALL"));
        return Ok(all.map(|(id, _)| id).collect());
    }
    let find = |name: &String| match targets::find(cx, name) {
        None if matches!(&**name, "install" | "clean" | "test" | "package") => Err(cx.lacking(
            format!("cmfind cannot build the target {name} of a project."),
        )),
        found => found.ok_or_else(|| format!("The project has no target {name}.").into()),
    };
    names.iter().map(find).collect()
}

struct Builder<'a> {
    cx: &'a mut Interpreter,
    configuration: &'a str,
    recipes: Vec<Recipe>,
    /// The targets that have had their turn, each with the language that must link it.
    linkers: FxHashMap<TargetId, Option<Language>>,
    /// The generated files that have had their turn.
    files: FxHashSet<String>,
}

impl Builder<'_> {
    fn make_target(&mut self, id: TargetId) -> Outcome {
        if self.cx.targets[id].is_imported() || self.linkers.contains_key(&id) {
            return Ok(());
        }
        self.linkers.insert(id, None);
        for name in self.property(id, "MANUALLY_ADDED_DEPENDENCIES")? {
            targets::find(self.cx, &name).map_or(Ok(()), |other| self.make_target(other))?;
        }
        let sources = self.sources(id)?;
        sources.iter().try_for_each(|file| self.make_file(file))?;
        self.follow(&Trigger::Before(id))?;
        match self.cx.targets[id].kind {
            Kind::Interface | Kind::Utility => {}
            _ => self.compile(id, &sources)?,
        }
        self.follow(&Trigger::After(id))
    }

    /// Brings a file up to date, if a custom command or a target makes it.
    fn make_file(&mut self, file: &str) -> Outcome {
        if !self.files.insert(file.to_owned()) {
            return Ok(());
        }
        self.maker_of(file)
            .map_or(Ok(()), |id| self.make_target(id))?;
        self.follow(&Trigger::Output(file.to_owned()))
    }

    fn maker_of(&self, file: &str) -> Option<TargetId> {
        let mut built = self
            .cx
            .targets
            .iter()
            .filter(|(_, target)| !target.is_imported() && target.kind.is_file());
        let found = built.find(|(_, target)| {
            targets::file_of(self.cx, target, self.configuration).as_deref() == Some(file)
        });
        found.map(|(id, _)| id)
    }

    fn follow(&mut self, trigger: &Trigger) -> Outcome {
        let chosen = self
            .recipes
            .iter()
            .filter(|recipe| recipe.triggers.contains(trigger));
        for recipe in Vec::from_iter(chosen.cloned()) {
            recipe
                .targets
                .iter()
                .try_for_each(|id| self.make_target(*id))?;
            recipe
                .inputs
                .iter()
                .try_for_each(|file| self.make_file(file))?;
            recipe.run_if_due(self.cx)?;
        }
        Ok(())
    }

    fn property(&self, id: TargetId, name: &str) -> Outcome<Vec<String>> {
        let text = self.cx.targets[id].get(name).unwrap_or_default();
        let value = targets::evaluate(self.cx, text, Some(id), self.configuration, "");
        let value = value.map_err(|message| self.cx.lacking(message))?;
        Ok(list::split(&value).map(Into::into).collect())
    }

    /// A relative one lies in the source directory, or else will be made in the binary one.
    fn sources(&self, id: TargetId) -> Outcome<Vec<String>> {
        let (cx, directory) = (
            &*self.cx,
            &self.cx.directories[self.cx.targets[id].directory],
        );
        let locate = |name: String| {
            let [own, made] =
                [&directory.source, &directory.binary].map(|base| cx.paths().collapse(&name, base));
            if cx.files.exists(&own) { own } else { made }
        };
        Ok(self
            .property(id, "SOURCES")?
            .into_iter()
            .map(locate)
            .collect())
    }

    fn usage(&self, id: TargetId, language: Language) -> Outcome<Usage> {
        let usage = targets::usage_of(self.cx, id, self.configuration, language.name());
        usage.map_err(|problem| self.cx.lacking(problem.message))
    }

    /// The words of a variable and of its twin for the configuration, as the target's directory left them.
    fn flags(&self, id: TargetId, variable: &str) -> Vec<String> {
        let twin = format!("{variable}_{}", self.configuration.to_ascii_uppercase());
        let lines =
            [variable, &twin].map(|name| self.cx.variable_of(self.cx.targets[id].directory, name));
        launch::words(self.cx, &lines.map(Option::unwrap_or_default).join(" "))
    }

    fn is_optimised_whole(&self, id: TargetId) -> bool {
        let (target, name) = (&self.cx.targets[id], "INTERPROCEDURAL_OPTIMIZATION");
        target.is_on(name)
            || target.is_on(&format!(
                "{name}_{}",
                self.configuration.to_ascii_uppercase()
            ))
    }

    fn language_flags(&self, id: TargetId, language: Language) -> Vec<String> {
        let mut words = self.flags(id, &language.variable("FLAGS"));
        if self.is_optimised_whole(id) {
            words.extend(self.cx.list(&language.variable("COMPILE_OPTIONS_IPO")));
        }
        words
    }

    fn source(&self, id: TargetId, file: &str) -> Outcome<Option<Source>> {
        let (cx, target) = (&*self.cx, &self.cx.targets[id]);
        let properties = cx.targets.sources.get(&(target.directory, file.to_owned()));
        let own = |name: &str| {
            properties
                .and_then(|all| all.get(name))
                .map_or("", String::as_str)
        };
        let language = Language::named(own("LANGUAGE")).or(compiler::language_of(cx, file)?);
        let Some(language) =
            language.filter(|_| !crate::lang::value::is_on(own("HEADER_FILE_ONLY")))
        else {
            return Ok(None);
        };
        let mut options = self.language_flags(id, language);
        options.extend(
            self.usage(id, language)?
                .compile_words(compiler::dialect(cx, language)),
        );
        if target.kind != Kind::Executable && target.is_on("POSITION_INDEPENDENT_CODE") {
            options.extend(cx.list(&language.variable("COMPILE_OPTIONS_PIC")));
        }
        options.extend(
            list::split(own("COMPILE_DEFINITIONS")).map(|definition| format!("-D{definition}")),
        );
        options.extend(list::split(own("COMPILE_OPTIONS")).map(String::from));
        options.extend(launch::words(cx, own("COMPILE_FLAGS")));
        Ok(Some(Source {
            name: path::file_name(file).to_owned(),
            contents: (cx.files.read_text(file))
                .map_err(|error| format!("Cannot read {file}: {error}"))?,
            directory: Some(path::parent(file).to_owned()),
            compile: Some((language, options)),
        }))
    }

    fn compile(&mut self, id: TargetId, files: &[String]) -> Outcome {
        let name = self.cx.targets[id].name.clone();
        let is_object = |item: &String| {
            targets::find(self.cx, item).is_some_and(|id| self.cx.targets[id].kind == Kind::Object)
        };
        if self.property(id, "LINK_LIBRARIES")?.iter().any(is_object) {
            return Err(self
                .cx
                .lacking(format!("cmfind cannot link {name} to an object library.")));
        }
        let sources = files
            .iter()
            .filter_map(|file| self.source(id, file).transpose());
        let sources: Vec<Source> = sources.collect::<Outcome<_>>()?;
        let languages = sources
            .iter()
            .filter_map(|source| Some(source.compile.as_ref()?.0));
        let own = (languages.max()).ok_or_else(|| {
            self.cx
                .lacking(format!("{name} has no source that cmfind can compile."))
        })?;
        let mut linker = own;
        for file in self.usage(id, own)?.files {
            self.make_file(&file)?;
            let archive = self
                .maker_of(&file)
                .filter(|other| self.cx.targets[*other].kind == Kind::Static);
            linker = linker.max(
                archive
                    .and_then(|other| self.linkers[&other])
                    .unwrap_or(own),
            );
        }
        self.linkers.insert(id, Some(linker));
        let build = Build {
            sources,
            product: self.product(id, linker)?,
            keeps_product: true,
        };
        let (cx, built) = (&*self.cx, build.carry_out(self.cx)?);
        cx.notice(&built.output);
        if !built.succeeded {
            return Err(Stop::Reported);
        }
        let file = targets::file_of(cx, &cx.targets[id], self.configuration).unwrap_or_default();
        let written =
            (cx.files.write(&file, &built.product)).and_then(|()| cx.files.set_mode(&file, 0o755));
        written.map_err(|error| cx.lacking(format!("Cannot write {file}: {error}")))
    }

    fn product(&self, id: TargetId, language: Language) -> Outcome<Product> {
        let cx = &*self.cx;
        let kind = match cx.targets[id].kind {
            Kind::Shared => "SHARED",
            Kind::Module => "MODULE",
            Kind::Executable => "EXE",
            _ => {
                let own = Some(language.variable("COMPILER_AR"))
                    .filter(|own| self.is_optimised_whole(id) && cx.is_true(own));
                let archiver = cx.value(own.as_deref().unwrap_or("CMAKE_AR")).to_owned();
                return Ok(Product::Archive { archiver });
            }
        };
        let mut options = self.flags(id, &format!("CMAKE_{kind}_LINKER_FLAGS"));
        if kind != "EXE" {
            options.extend(launch::words(
                cx,
                cx.value(&format!(
                    "CMAKE_SHARED_LIBRARY_CREATE_{}_FLAGS",
                    language.name()
                )),
            ));
        }
        if self.is_optimised_whole(id) {
            options.extend(cx.list(&language.variable("LINK_OPTIONS_IPO")));
        }
        let usage = self.usage(id, language)?;
        let mut libraries = usage.link_words(compiler::dialect(cx, language));
        libraries.extend(launch::words(
            cx,
            cx.value(&language.variable("STANDARD_LIBRARIES")),
        ));
        Ok(Product::Program {
            language,
            flags: self.language_flags(id, language),
            options,
            libraries,
            prerequisites: usage.files,
        })
    }
}
