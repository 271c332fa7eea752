//! What one call of `find_package` gives a consumer: the package's own targets and variables.

use super::inspector::Inspector;
use super::lists::{Consumer, Program, Uses};
use super::probe::Reply;
use super::search::Found;
use super::witness::Witness;
use super::{Check, Defect, Package, is_inner, is_name};
use crate::error::Result;
use crate::project::{Aspect, Lookup};
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

/// The endings of the variables by which a package without targets answers, and the commands that take them.
const RESULT_VARIABLES: [(&str, &[&str]); 3] = [
    (
        "target_include_directories",
        &["INCLUDE_DIRS", "INCLUDE_DIR"],
    ),
    (
        "link_directories",
        &["LIBRARY_DIRS", "LIBRARY_DIR", "LIB_DIR"],
    ),
    ("target_link_libraries", &["LIBRARIES", "LIBS", "LIBRARY"]),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Static,
    Shared,
    Unknown,
    /// An interface or object library, which has no one file.
    Interface,
    /// An executable or a module, which cannot be linked.
    Tool,
}

#[derive(Clone, Debug)]
pub(super) struct Target {
    pub name: String,
    pub kind: Kind,
    pub usage: BTreeMap<Aspect, Vec<String>>,
    /// The headers of its file sets.
    pub headers: Vec<PathBuf>,
    pub configurations: Vec<String>,
    /// Whether it says that all its code is C.
    pub is_written_in_c: bool,
}

impl Target {
    pub fn items(&self, aspect: Aspect) -> &[String] {
        self.usage.get(&aspect).map_or(&[], Vec::as_slice)
    }

    /// `zed` for `libzed.so.1`.
    pub fn library_names(&self) -> impl Iterator<Item = &str> {
        let files = self
            .items(Aspect::Files)
            .iter()
            .filter(|_| self.kind != Kind::Tool);
        files.filter_map(|file| {
            let name = Path::new(file).file_name()?.to_str()?;
            let ends = [".so", ".a", ".dylib", ".lib", ".dll"].map(|ending| name.find(ending));
            let stem = &name[..ends.into_iter().flatten().min()?];
            Some(stem.strip_prefix("lib").unwrap_or(stem))
        })
    }
}

#[derive(Clone, Debug)]
pub(super) struct Loaded {
    pub call: String,
    /// The lookups of the package and of its parts.
    pub own: Vec<Lookup>,
    pub dependencies: Vec<Lookup>,
    pub targets: Vec<Target>,
    /// Those that are named for the package, with their items.
    pub variables: BTreeMap<String, Vec<String>>,
    pub implicit_includes: Vec<PathBuf>,
    /// Whether the linker takes `--whole-archive`.
    pub is_for_linux: bool,
}

/// Whether `lookup` is of the package or of a part of it, and not of a dependency.
fn is_own(package: &Package, lookup: &Lookup, top: &Lookup) -> bool {
    let config = lookup.answer.config.as_deref().map(Path::new);
    let home = top
        .answer
        .config
        .as_deref()
        .and_then(|it| Path::new(it).parent());
    let is_named = lookup
        .name
        .to_lowercase()
        .starts_with(&package.name.to_lowercase());
    match config {
        _ if std::ptr::eq(lookup, top) => true,
        Some(config) if package.prefix.holds(config) || config.starts_with("$BUILD") => {
            is_named
                || !package.prefix.is_managed()
                || home.is_some_and(|home| config.starts_with(home))
        }
        _ => false,
    }
}

impl Loaded {
    /// Code that makes `call`, which led to `lookups`, and notes what the recorder does not.
    pub fn probe(package: &Package, call: &str, lookups: &[Lookup]) -> String {
        let own = lookups.iter().filter(|it| is_own(package, it, &lookups[0]));
        let targets = own
            .flat_map(|it| it.answer.targets.keys())
            .chain(&package.targets);
        let targets = Vec::from_iter(targets.map(String::as_str).filter(|it| is_name(it)));
        format!(
            "{call}\ncmconform_describe({} {})",
            package.name,
            targets.join(" ")
        )
    }

    pub fn new(package: &Package, call: &str, reply: &Reply) -> Self {
        let lookups = &reply.lookups;
        let (own, dependencies): (Vec<_>, Vec<_>) = lookups
            .iter()
            .partition(|it| is_own(package, it, &lookups[0]));
        let items = |list: &str| {
            Vec::from_iter(
                list.split(';')
                    .filter(|it| !it.is_empty())
                    .map(str::to_owned),
            )
        };
        let is_chosen = |name: &str| match package.targets.as_slice() {
            [] => !is_inner(name),
            chosen => chosen.iter().any(|it| it == name),
        };
        let target = |(name, kind): (&str, &str)| {
            let noted = |kind| {
                let notes = reply.notes(kind).filter(|(target, _)| *target == name);
                Vec::from_iter(notes.flat_map(|(_, list)| items(list)))
            };
            let usage = lookups.iter().find_map(|it| it.answer.targets.get(name));
            let languages = noted("languages");
            Target {
                name: name.to_owned(),
                kind: match kind {
                    "STATIC_LIBRARY" => Kind::Static,
                    "SHARED_LIBRARY" => Kind::Shared,
                    "UNKNOWN_LIBRARY" => Kind::Unknown,
                    "INTERFACE_LIBRARY" | "OBJECT_LIBRARY" => Kind::Interface,
                    _ => Kind::Tool,
                },
                usage: usage.cloned().unwrap_or_default(),
                headers: Vec::from_iter(
                    noted("headers")
                        .iter()
                        .map(PathBuf::from)
                        .filter(|it| it.is_absolute()),
                ),
                configurations: noted("configurations"),
                is_written_in_c: !languages.is_empty() && languages.iter().all(|it| it == "C"),
            }
        };
        let types = BTreeMap::from_iter(reply.notes("type").filter(|(name, _)| is_chosen(name)));
        let (system, includes) = reply.notes("system").next().unwrap_or_default();
        let variables = reply
            .notes("variable")
            .filter(|_| package.targets.is_empty());
        Self {
            call: call.to_owned(),
            own: own.into_iter().cloned().collect(),
            dependencies: dependencies.into_iter().cloned().collect(),
            targets: types.into_iter().map(target).collect(),
            variables: variables
                .map(|(name, list)| (name.to_owned(), items(list)))
                .collect(),
            implicit_includes: items(includes).iter().map(PathBuf::from).collect(),
            is_for_linux: system == "Linux",
        }
    }

    pub fn consumer(&self) -> Consumer {
        Consumer::calling(&self.call)
    }

    pub fn target(&self, name: &str) -> Option<&Target> {
        self.targets.iter().find(|target| target.name == name)
    }

    /// How a program uses `<Name>_LIBRARIES` and its kin, if the package sets any.
    pub fn result_variables(&self, package: &str) -> Option<Uses> {
        let variable = |ending: &&str| {
            let name = format!("{package}_{ending}");
            let mut set = self.variables.iter().filter(|(_, items)| !items.is_empty());
            set.find(|(other, _)| other.eq_ignore_ascii_case(&name))
                .map(|(name, _)| name.clone())
        };
        let uses = RESULT_VARIABLES
            .iter()
            .filter_map(|(command, endings)| Some((*command, endings.iter().find_map(variable)?)));
        let uses = Vec::from_iter(uses);
        (!uses.is_empty()).then_some(Uses::Variables(uses))
    }
}

/// Loads the package again in the same build directory, and then in a second directory, as all later consumers will.
pub(super) fn first(inspector: &mut Inspector<'_>, found: &Found) -> Result<Loaded> {
    let (package, call) = (inspector.package, &found.call);
    let code = Loaded::probe(package, call, &found.lookups);
    let mut replies = inspector.probe_each(&[code.clone(), code.clone()])?;
    let answer = &found.lookups[0].answer;
    let lost_target = |reply: &Reply| {
        let mut targets = answer.targets.keys().filter(|it| is_name(it));
        targets.find(|target| !reply.notes("type").any(|(name, _)| name == *target))
    };
    let lost_variable = |reply: &Reply| {
        let mut variables = answer
            .variables
            .keys()
            .filter(|it| it.starts_with(&package.name));
        variables.find(|variable| !reply.notes("variable").any(|(name, _)| name == *variable))
    };
    let is_whole =
        |it: &Reply| it.success().is_some() && lost_target(it).or(lost_variable(it)).is_none();
    inspector.loads_once = !is_whole(&replies[1]);
    if !is_whole(&replies[0]) {
        let program =
            lost_target(&replies[0]).map(|it| Program::linking(Uses::Targets(vec![it.clone()])));
        let mut witness = Witness::new(&Consumer::calling(call), program.as_ref()).ending_with(
            "add_custom_target(configure_again ALL ${CMAKE_COMMAND} \"${CMAKE_BINARY_DIR}\")\n",
        );
        let lost = lost_target(&replies[0]).or(lost_variable(&replies[0]));
        let mut defect = Defect::new(
            Check::Reconfigure,
            "a second configure of the same build directory fails",
        );
        if let Some(error) = replies[0].errors.first() {
            defect = defect.diagnosed(error, package);
        } else if let Some(name) = lost {
            let message = format!("{name} is not defined");
            witness = witness.stopping_if(
                &format!("NOT TARGET {name} AND NOT DEFINED {name}"),
                &message,
            );
            defect = defect
                .because(format!("{message} the second time"))
                .cured_by("guard the config file with if(TARGET …), and not with a cache variable");
        }
        inspector.report(defect.shown_by(witness))?;
        inspector.needs_blank_cache = true;
        replies[0] = inspector.probe(&code)?;
    }
    Ok(Loaded::new(package, call, &replies[0]))
}
