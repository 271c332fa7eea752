//! The link line: each library in order as a file, a name, a flag or a framework.

use super::dependencies::{self, Graph, Node};
use super::features::{Feature, linker_words};
use super::problem::{Problem, Resolved};
use super::{LinkItem, Usage, implicit, order, repeats, soname, split_framework, without_repeats};
use crate::lang::{list, value};
use crate::path;
use crate::targets::genex::{Build, Evaluator, Purpose};
use crate::targets::{Kind, Target, artifact, configuration, links};
use crate::words::unix_words;

pub(super) fn add(build: Build, usage: &mut Usage) -> Resolved<()> {
    let evaluator = &mut Evaluator::new(build, Purpose::Link);
    let passing_on = links::own(
        &mut Evaluator::new(build, evaluator.purpose_of("LINK_OPTIONS")),
        build.consumer,
    )?;
    let options = without_repeats(evaluator.gather(&passing_on, "LINK_OPTIONS")?);
    usage.link_options = options
        .iter()
        .flat_map(|option| linker_words(build, option))
        .collect();
    let directories = evaluator.gather(&passing_on, "LINK_DIRECTORIES")?;
    usage.link_directories = directories
        .iter()
        .map(|path| build.cx.paths().tidy_slashes(path))
        .collect();
    usage.runtime_directories = usage.link_directories.clone();

    let direct = links::own(evaluator, build.consumer)?;
    let graph = dependencies::graph(evaluator, &direct)?;
    let mut line = Line {
        build,
        usage,
        feature: Feature::default(),
        wants_static: false,
    };
    line.add_objects(&graph);
    for id in repeats::drop_needless(build, &graph, order::link_order(&graph)) {
        line.add_node(&graph, &graph.nodes[id])?;
    }
    line.finish();
    implicit::add_other_runtimes(build, usage);
    implicit::drop_needless_directories(build, usage);
    Ok(())
}

#[derive(Clone, Copy, PartialEq)]
enum Library {
    Static,
    Shared,
    SharedWithoutSoname,
    Unknown,
}

struct Line<'a, 'u> {
    build: Build<'a>,
    usage: &'u mut Usage,
    /// The feature of the last library.
    feature: Feature,
    /// Whether the linker has been told to take names for static libraries.
    wants_static: bool,
}

impl Line<'_, '_> {
    /// Object files come first. Only the object libraries that the program names have any.
    fn add_objects(&mut self, graph: &Graph) {
        let (cx, configuration) = (self.build.cx, self.build.configuration);
        let targets = graph
            .direct
            .iter()
            .filter_map(|id| graph.nodes[*id].link.target);
        let objects: Vec<_> = targets
            .filter_map(|id| artifact::objects(cx, &cx.targets[id], configuration))
            .collect();
        let files = without_repeats(
            objects
                .iter()
                .flat_map(|files| list::split(files))
                .map(String::from),
        );
        self.usage
            .link_items
            .extend(files.into_iter().map(LinkItem::File));
    }

    fn add_node(&mut self, graph: &Graph, node: &Node) -> Resolved<()> {
        let target = node.link.target.map(|id| &self.build.cx.targets[id]);
        let dll = target.filter(|target| {
            target.kind == Kind::Shared && configuration::has_import_libraries(self.build.cx)
        });
        (self.usage.loaded_files).extend(
            dll.and_then(|dll| artifact::file(self.build.cx, dll, self.build.configuration)),
        );
        if node.is_hidden {
            self.add_hidden(target, &node.link.text);
            return Ok(());
        }
        let name = node.link.feature.as_deref();
        if let (Some(name), [_, ..]) = (name, &node.members[..]) {
            let group = Feature::named(self.build, "GROUP", name)?;
            self.usage.link_items.extend(group.before);
            node.members
                .iter()
                .try_for_each(|id| self.add_node(graph, &graph.nodes[*id]))?;
            self.usage.link_items.extend(group.after);
            return Ok(());
        }
        let items = match target {
            Some(target) => self.of_target(target)?,
            None if name.is_some_and(|name| name.ends_with("FRAMEWORK")) => {
                vec![self.framework(&node.link.text)]
            }
            None => self.of_text(&node.link.text)?,
        };
        let is_shared = target.is_some_and(|target| target.kind == Kind::Shared);
        if !items.is_empty() {
            let name = name.filter(|name| !(is_shared && *name == "WHOLE_ARCHIVE"));
            self.switch_to(name.map_or(Ok(Feature::default()), |name| {
                Feature::named(self.build, "LIBRARY", name)
            })?);
        }
        let items = items
            .into_iter()
            .flat_map(|item| self.feature.apply(self.build, item));
        self.usage.link_items.extend(items);
        Ok(())
    }

    fn switch_to(&mut self, feature: Feature) {
        if feature != self.feature {
            self.usage.link_items.append(&mut self.feature.after);
            self.usage.link_items.extend(feature.before.iter().cloned());
            self.feature = feature;
        }
    }

    fn add_hidden(&mut self, target: Option<&Target>, text: &str) {
        let file = match target {
            Some(target) if target.kind == Kind::Shared => {
                artifact::file(self.build.cx, target, self.build.configuration)
            }
            Some(_) => None,
            None => Some(text.to_owned()).filter(|file| {
                self.build.cx.paths().is_absolute(file) && shared_name(file).is_some()
            }),
        };
        let directory = file.map(|file| path::parent(&file).to_owned());
        self.usage.runtime_directories.extend(directory.clone());
        self.usage.dependency_directories.extend(directory);
    }

    fn of_target(&mut self, target: &Target) -> Resolved<Vec<LinkItem>> {
        let (cx, configuration) = (self.build.cx, self.build.configuration);
        let imported = |property| artifact::imported(cx, target, configuration, property);
        match target.kind {
            Kind::Interface => {
                return imported("IMPORTED_LIBNAME")
                    .map_or(Ok(Vec::new()), |name| self.of_text(&name));
            }
            Kind::Object | Kind::Utility => return Ok(Vec::new()),
            Kind::Static => {
                let languages = imported("IMPORTED_LINK_INTERFACE_LANGUAGES").unwrap_or_default();
                self.usage
                    .link_languages
                    .extend(list::split(&languages).map(String::from));
            }
            _ => {}
        }
        let file = artifact::linker_file(cx, target, configuration).ok_or_else(|| {
            format!(
                "{} has no IMPORTED_LOCATION or IMPORTED_IMPLIB for the \
                configuration \"{configuration}\".",
                target.name
            )
        })?;
        if value::is_not_found(&file) {
            return Err(Problem::of_value(format!(
                "The location of {} is {file}: the library was not found.",
                target.name
            )));
        }
        let lacks_soname =
            || imported("IMPORTED_NO_SONAME").is_some_and(|text| value::is_on(&text));
        let library = match target.kind {
            Kind::Static => Library::Static,
            Kind::Shared if lacks_soname() => Library::SharedWithoutSoname,
            Kind::Shared => Library::Shared,
            _ if shared_name(&file).is_some() => Library::Shared,
            _ => Library::Unknown,
        };
        Ok(self.of_file(file, library, imported("IMPORTED_SONAME")))
    }

    fn of_file(&mut self, file: String, library: Library, soname: Option<String>) -> Vec<LinkItem> {
        self.usage.files.push(file.clone());
        let is_apple = self.build.cx.is_on("APPLE");
        let framework = split_framework(&file).filter(|_| is_apple);
        let directory = framework
            .map_or(path::parent(&file), |(directory, _)| directory)
            .to_owned();
        let uses_run_path = || match (&soname, framework) {
            _ if !is_apple => true,
            (Some(soname), _) => soname.contains("@rpath"),
            (None, Some((_, name))) => soname::mentions_run_path(
                self.build.cx,
                &format!("{directory}/{name}.framework/{name}"),
            ),
            (None, None) => soname::mentions_run_path(self.build.cx, &file),
        };
        if matches!(library, Library::Shared | Library::SharedWithoutSoname) && uses_run_path() {
            self.usage.runtime_directories.push(directory.clone());
        }
        if framework.is_some() {
            return vec![self.framework(&file)];
        }
        let mut items = Vec::new();
        if library != Library::Static {
            items.extend(self.want_static(false));
        }
        match shared_name(&file).filter(|_| library == Library::SharedWithoutSoname && !is_apple) {
            Some(name) => {
                items.push(LinkItem::Name(name.to_owned()));
                self.usage.link_directories.push(directory);
            }
            None => items.push(LinkItem::File(file)),
        }
        items
    }

    fn of_path(&mut self, file: &str) -> Vec<LinkItem> {
        let cx = self.build.cx;
        let library = match shared_name(file) {
            _ if cx.is_on("APPLE") && split_framework(file).is_some() => Library::Shared,
            _ if cx.files.is_dir(file) => return Vec::new(),
            Some(_) if file.ends_with(".so") && !soname::has_soname(cx, file) => {
                Library::SharedWithoutSoname
            }
            Some(_) => Library::Shared,
            None => Library::Unknown,
        };
        self.of_file(file.to_owned(), library, None)
    }

    fn framework(&self, text: &str) -> LinkItem {
        let (directory, name) = split_framework(text)
            .or(text.rsplit_once('/'))
            .unwrap_or(("", text));
        let is_needed = !implicit::is_framework_directory(self.build, directory);
        LinkItem::Framework {
            name: name.to_owned(),
            directory: is_needed.then(|| directory.to_owned()),
        }
    }

    fn of_text(&mut self, text: &str) -> Resolved<Vec<LinkItem>> {
        let cx = self.build.cx;
        if value::is_not_found(text) {
            return Err(Problem::of_value(format!(
                "{text} is to be linked: that library was not found."
            )));
        }
        if cx.paths().is_absolute(text) {
            return Ok(self.of_path(text));
        }
        if text.starts_with("LINKER:") {
            return Ok(linker_words(self.build, text)
                .into_iter()
                .map(LinkItem::Flag)
                .collect());
        }
        let archive = bare_name(text, ".a")
            .filter(|_| !text.starts_with('-') && !text.contains('/') && !cx.is_on("MSVC"));
        let mut items = Vec::from_iter(self.want_static(archive.is_some()));
        let line = match archive
            .or(shared_name(text).filter(|_| !text.contains('/')))
            .or(text.strip_suffix(".lib"))
        {
            _ if text.starts_with(['-', '$', '`']) => text.to_owned(),
            name => format!("-l{}", name.unwrap_or(text)),
        };
        // CMake pastes such text into a shell's command line, so it may be several words.
        let mut words = unix_words(&line).into_iter();
        while let Some(word) = words.next() {
            items.push(
                match word.strip_prefix("-l").filter(|name| !name.is_empty()) {
                    Some(name) => LinkItem::Name(name.to_owned()),
                    None if word == "-framework" => {
                        self.framework(&words.next().unwrap_or_default())
                    }
                    None => LinkItem::Flag(word),
                },
            );
        }
        Ok(items)
    }

    /// The flag that changes the linker's preference, if it must change and can.
    fn want_static(&mut self, wants_static: bool) -> Option<LinkItem> {
        let cx = self.build.cx;
        let changes = wants_static != self.wants_static && !cx.is_on("APPLE") && !cx.is_on("MSVC");
        self.wants_static = wants_static;
        changes.then(|| {
            LinkItem::Flag(
                if wants_static {
                    "-Wl,-Bstatic"
                } else {
                    "-Wl,-Bdynamic"
                }
                .to_owned(),
            )
        })
    }

    fn finish(&mut self) {
        self.switch_to(Feature::default());
        let reset = self.want_static(false);
        self.usage.link_items.extend(reset);
    }
}

/// `zed` for `libzed<suffix>`.
fn bare_name<'a>(file: &'a str, suffix: &str) -> Option<&'a str> {
    let stem = file.strip_suffix(suffix)?;
    Some(stem.strip_prefix("lib").unwrap_or(stem))
}

/// The name that `-l` takes for a file that is named like a shared library.
fn shared_name(file: &str) -> Option<&str> {
    let file = path::file_name(file);
    let unversioned = file.trim_end_matches(|c: char| c.is_ascii_digit() || c == '.');
    [".so", ".dylib"]
        .iter()
        .find_map(|suffix| bare_name(unversioned, suffix))
}
