//! Whether the package's `.pc` files work, and agree with its config file.

use super::headers::Name;
use super::inspector::Inspector;
use super::lists::{Consumer, Language, Program, Stage, Uses, quoted};
use super::loaded::{Kind, Target};
use super::paths::Origins;
use super::search::Found;
use super::targets::Working;
use super::witness::Witness;
use super::{Check, Defect, Topic, diagnosis, is_name, versions};
use crate::error::Result;
use crate::platform::{real_path, slashed};
use crate::project::{Aspect, Place, source};
use crate::releases::on_path;
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

/// In a prefix that holds other packages too, only so many are tried.
const MOST_FILES: usize = 4;

struct PcFile<'a> {
    path: PathBuf,
    module: String,
    text: String,
    /// Whether it stands for the whole package, and not for one of its libraries.
    is_main: bool,
    /// The package's libraries that it is named for.
    libraries: Vec<&'a Target>,
}

pub(super) fn check(
    inspector: &mut Inspector<'_>,
    found: &Found,
    all: &[Working<'_>],
    origins: &Origins,
    is_alone: bool,
) -> Result<()> {
    let files = pc_files(inspector, all, is_alone);
    let has_program = ["pkg-config", "pkgconf"]
        .iter()
        .any(|name| on_path(name).is_some());
    match (files.as_slice(), has_program) {
        ([], _) => inspector.sum_up(Topic::PkgConfig, "none", ""),
        (_, false) => inspector.sum_up(
            Topic::PkgConfig,
            "skipped",
            "not checked, since pkg-config is not installed",
        ),
        _ => {
            for file in &files {
                file.check(inspector, found, all, origins)?;
            }
            inspector.sum_up(Topic::PkgConfig, format!("{} tried", files.len()), "");
        }
    }
    Ok(())
}

fn entries(directory: &Path) -> BTreeSet<PathBuf> {
    directory
        .read_dir()
        .into_iter()
        .flatten()
        .flatten()
        .map(|entry| entry.path())
        .collect()
}

fn pc_files<'a>(
    inspector: &Inspector<'_>,
    all: &'a [Working<'_>],
    is_alone: bool,
) -> Vec<PcFile<'a>> {
    let package = inspector.package;
    let prefix = &package.prefix.path;
    let systems = entries(&prefix.join("lib")).into_iter().filter(|it| {
        it.file_name()
            .is_some_and(|it| it.to_string_lossy().contains("-linux-"))
    });
    let directories = ["lib", "lib64", "share", "libdata"]
        .map(|it| prefix.join(it))
        .into_iter()
        .chain(systems);
    let mut paths = Vec::from_iter(directories.flat_map(|it| entries(&it.join("pkgconfig"))));
    paths.retain(|path| path.extension().is_some_and(|ending| ending == "pc"));
    let is_only = is_alone && paths.len() == 1;
    let targets = Vec::from_iter(all.iter().flat_map(|it| &it.loaded.targets));
    let read = |path: PathBuf| {
        let module = path
            .file_stem()?
            .to_str()
            .filter(|it| is_name(it))?
            .to_owned();
        let is_main = is_only || Name::with_variant(&module) == Name::with_variant(&package.name);
        // `zed_headers.pc` does not stand for the library `zed`.
        let name = match module.to_lowercase().ends_with("headers") {
            true => Name::with_variant(&module),
            false => Name::of(&module),
        };
        let is_named = |target: &&Target| {
            target
                .library_names()
                .any(|it| Name::of(it) == name || is_only)
        };
        let libraries = Vec::from_iter(targets.iter().copied().filter(is_named));
        let is_own = !libraries.is_empty() || (package.targets.is_empty() && (is_main || is_alone));
        is_own.then(|| PcFile {
            text: source::read(&path),
            path,
            module,
            is_main,
            libraries,
        })
    };
    let mut files = Vec::from_iter(paths.into_iter().filter_map(read));
    files.sort_by_key(|file| !file.is_main);
    let mut seen = BTreeSet::new();
    files.retain(|file| {
        seen.insert(file.module.clone())
            && (is_alone || package.is_thorough || seen.len() <= MOST_FILES)
    });
    files
}

impl PcFile<'_> {
    fn place(&self, key: &str) -> Option<Place> {
        let line = self
            .text
            .lines()
            .position(|line| line.starts_with(key))
            .unwrap_or(0)
            + 1;
        Some(Place {
            file: slashed(&self.path),
            line,
        })
    }

    fn consumer(&self, request: &str, prefix: &Path) -> Consumer {
        let directory = quoted(self.path.parent().unwrap_or(prefix));
        let mut before = format!(
            "find_package(PkgConfig REQUIRED)\nset(directory {directory})\n\
             set(ENV{{PKG_CONFIG_PATH}} \"${{directory}}:$ENV{{PKG_CONFIG_PATH}}\")\n"
        );
        // Installed with DESTDIR, the file names the place that it will have later.
        let named = self
            .text
            .lines()
            .find_map(|line| line.strip_prefix("prefix=/"));
        if let Some(stage) = named.and_then(|it| {
            slashed(prefix)
                .strip_suffix(&format!("/{}", it.trim()))
                .map(PathBuf::from)
        }) && stage.is_absolute()
        {
            before += &format!("set(ENV{{PKG_CONFIG_SYSROOT_DIR}} {})\n", quoted(&stage));
        }
        Consumer {
            before,
            ..Consumer::calling(format!(
                "pkg_check_modules(PC REQUIRED {}{request})",
                self.module
            ))
        }
    }

    /// A program that links, and one that reaches all that the main header includes.
    fn programs(&self, all: &[Working<'_>]) -> Vec<Program> {
        let file = |target: &&Target| target.items(Aspect::Files).first().cloned();
        let archive = self
            .libraries
            .iter()
            .filter(|it| it.kind == Kind::Static)
            .find_map(|it| Some((it, file(it)?)));
        // The linker takes a shared library where there is one.
        let archive = archive
            .filter(|(_, file)| {
                ["so", "dylib"]
                    .iter()
                    .all(|it| !Path::new(file).with_extension(it).exists())
            })
            .filter(|_| self.libraries.iter().all(|it| it.kind == Kind::Static));
        let flags = if archive.is_some() {
            "PC_STATIC_LDFLAGS"
        } else {
            "PC_LDFLAGS"
        };
        let uses = Uses::Variables(vec![
            ("target_compile_options", "PC_CFLAGS".to_owned()),
            ("target_link_libraries", flags.to_owned()),
        ]);
        let links_whole = |name: &String| {
            let mut links = all.iter().flat_map(|it| &it.links);
            links.any(|(it, _)| it.whole_library.is_some() && it.targets().contains(name))
        };
        let whole_library = archive
            .filter(|(it, _)| self.libraries.len() == 1 && links_whole(&it.name))
            .map(|(_, file)| file);
        let mut programs = vec![Program {
            whole_library,
            ..Program::linking(uses.clone())
        }];
        let is_its = |it: &&Program| {
            self.libraries
                .iter()
                .any(|library| it.targets().contains(&library.name))
                || (self.is_main && self.libraries.is_empty())
        };
        let mut includes = all.iter().flat_map(|it| &it.includes).filter(is_its);
        if let Some(Program {
            header: Some(header),
            language,
            ..
        }) = includes.next()
        {
            // The two ways may differ in which directory they put on the include path.
            let file = header.rsplit('/').next().unwrap_or(header);
            let below = format!("{}/{header}", self.module);
            let others = [file, &below]
                .map(|it| format!("#elif __has_include(<{it}>)\n#include <{it}>\n"))
                .concat();
            let include = format!("#include <{header}>\n");
            let is_c =
                includes.any(|it| it.language == Language::C && it.header.as_ref() == Some(header));
            programs.push(Program {
                source: format!(
                    "#if __has_include(<{header}>)\n{include}{others}#else\n{include}#endif\n"
                ),
                stage: Stage::Preprocess,
                language: if is_c { Language::C } else { *language },
                ..Program::including(header, uses)
            });
        }
        programs
    }

    fn check(
        &self,
        inspector: &mut Inspector<'_>,
        found: &Found,
        all: &[Working<'_>],
        origins: &Origins,
    ) -> Result<()> {
        let (package, module) = (inspector.package, &self.module);
        let consumer = self.consumer("", &package.prefix.path);
        let mut does_link = false;
        inspector.clear_cache()?;
        for attempt in inspector.attempt(&consumer, &self.programs(all))? {
            let program = attempt.program.as_ref();
            let (message, key) = match (program, &attempt.error) {
                (Some(program), None) => {
                    does_link |= program.header.is_none();
                    origins.check(
                        inspector,
                        &consumer,
                        program,
                        &attempt.commands.unwrap_or_default(),
                        all[0].loaded,
                    )?;
                    continue;
                }
                (
                    Some(
                        program @ Program {
                            header: Some(header),
                            ..
                        },
                    ),
                    Some(error),
                ) => {
                    // A .pc file cannot ask for a language standard, so only a missing file or definition counts.
                    if diagnosis::missing_include(error).is_none()
                        && inspector
                            .error_of(&consumer, &with_definitions(program, all))?
                            .is_some()
                    {
                        continue;
                    }
                    (
                        format!("{header} does not compile with the flags of {module}.pc"),
                        "Cflags",
                    )
                }
                (Some(_), _) => (
                    format!("a program does not link with the flags of {module}.pc"),
                    "Libs",
                ),
                (None, _) => (
                    format!("pkg-config does not accept {module}.pc"),
                    "Requires",
                ),
            };
            let defect = Defect::new(Check::PcBuild, message)
                .diagnosed(attempt.error.as_deref().unwrap_or_default(), package);
            let defect = Defect {
                cure: None,
                ..defect.at(self.place(key))
            };
            inspector.report(defect.shown_by(Witness::new(&consumer, program)))?;
        }
        let cache = inspector.cache();
        let cached = |name: &str| {
            cache
                .lines()
                .find_map(|line| line.strip_prefix(name)?.strip_prefix(":INTERNAL="))
        };
        if cached("PC_FOUND") != Some("1") || found.config().is_none() {
            return Ok(());
        }
        let own_version = cached("PC_VERSION").unwrap_or_default();
        if let Some(version) = found
            .version()
            .filter(|it| self.is_main && differ(it, own_version))
        {
            let message =
                format!("{module}.pc says version `{own_version}`, and the config file {version}");
            let witness = Witness::new(
                &self.consumer(&format!("={version}"), &package.prefix.path),
                None,
            );
            let defect = Defect::new(Check::PcVersion, message)
                .cured_by("write both from the project's version");
            inspector.report(defect.at(self.place("Version")).shown_by(witness))?;
        }
        let linked = Vec::from_iter(cached("PC_LDFLAGS").unwrap_or_default().split(';'));
        let is_linked = |target: &&Target| {
            let real = |path: &str| real_path(Path::new(path)).ok();
            let files =
                Vec::from_iter(target.items(Aspect::Files).iter().filter_map(|it| real(it)));
            let is_file = |flag: &&str| real(flag).is_some_and(|it| files.contains(&it));
            let is_named = |flag: &&str| {
                flag.strip_prefix("-l").is_some_and(|name| {
                    target
                        .library_names()
                        .any(|it| Name::of(it) == Name::of(name))
                })
            };
            linked.iter().any(|flag| is_file(flag) || is_named(flag))
        };
        let mut targets = all.iter().flat_map(|it| &it.loaded.targets);
        if let Some(target) = self
            .libraries
            .first()
            .filter(|_| does_link && !targets.any(|it| is_linked(&it)))
        {
            let library = target.library_names().next().unwrap_or_default();
            let message = format!(
                "{module}.pc does not link {library}, the library of {}",
                target.name
            );
            let witness = Witness::new(&consumer, None)
                .ending_with(&format!("list(FIND PC_LIBRARIES \"{library}\" at)\n"))
                .stopping_if("at EQUAL -1", &message);
            let defect =
                Defect::new(Check::PcLibrary, message).cured_by(format!("add -l{library} to Libs"));
            inspector.report(defect.at(self.place("Libs")).shown_by(witness))?;
        }
        Ok(())
    }
}

/// The program with the definitions that the package's targets give.
fn with_definitions(program: &Program, all: &[Working<'_>]) -> Program {
    let commands = all.iter().flat_map(|it| &it.links).map(|it| &it.1);
    let definitions = BTreeSet::from_iter(commands.flat_map(|it| &it.definitions));
    let lines = definitions.iter().map(|it| {
        let (name, value) = it.split_once('=').unwrap_or((it, "1"));
        format!("#define {name} {value}\n")
    });
    Program {
        source: lines.chain([program.source.clone()]).collect(),
        ..program.clone()
    }
}

/// Whether two versions differ in a number that both have.
fn differ(config: &str, pc: &str) -> bool {
    match (
        versions::numbers(config),
        versions::numbers(pc.trim_start_matches('v')),
    ) {
        (Some(config), Some(pc)) => config.iter().zip(&pc).any(|(a, b)| a != b),
        (config, _) => config.is_some(),
    }
}
