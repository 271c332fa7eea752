//! pkg-config's files as `cmake_pkg_config` reads them, which is not quite as pkg-config does.

mod flags;
mod import;
mod settings;
mod syntax;
mod version;

use std::collections::BTreeMap;

use crate::lang::{Interpreter, Stop};
use crate::path;
use crate::release::change;
use flags::Flags;
pub(crate) use import::{import, populate};
use settings::Settings;
use syntax::{Fault, Keywords};
use version::Wanted;

pub(crate) struct Request<'a> {
    pub(crate) package: &'a str,
    pub(crate) version: &'a str,
    /// The values after each keyword.
    pub(crate) options: BTreeMap<&'a str, &'a [String]>,
}

pub(crate) enum Failure {
    /// The package is missing, broken or of another version.
    Unusable(String),
    Stopped(Stop),
}

impl From<Stop> for Failure {
    fn from(stop: Stop) -> Self {
        Self::Stopped(stop)
    }
}

type Loaded<T> = Result<T, Failure>;

impl Request<'_> {
    fn one(&self, keyword: &str) -> Option<&str> {
        self.options.get(keyword)?.first().map(String::as_str)
    }

    /// Reads the package, which must have the version that is asked for.
    fn load(&self, cx: &Interpreter, settings: &Settings) -> Loaded<Keywords> {
        let keywords = read(cx, settings, self.package)?;
        let wanted = Wanted::parse(self.version);
        let fits = match self.options.contains_key("EXACT") {
            true => keywords.get("Version") == wanted.version,
            false => wanted.admits(keywords.get("Version")),
        };
        if fits {
            return Ok(keywords);
        }
        Err(mismatch(
            self.package,
            keywords.get("Version"),
            self.version,
        ))
    }
}

fn mismatch(name: &str, version: &str, wanted: &str) -> Failure {
    Failure::Unusable(format!(
        "{name} has the version {version}, but \"{wanted}\" is needed."
    ))
}

fn locate(cx: &Interpreter, settings: &Settings, name: &str) -> Option<String> {
    if name.ends_with(".pc") {
        let file = cx.paths().collapse(name, &cx.files.current_dir);
        return cx.files.exists(&file).then_some(file);
    }
    let endings = ["-uninstalled.pc", ".pc"];
    let mut files = endings[usize::from(settings.skips_uninstalled)..]
        .iter()
        .flat_map(|ending| {
            (settings.directories.iter())
                .map(move |directory| path::join(directory, &format!("{name}{ending}")))
        });
    files.find(|file| cx.files.exists(file))
}

fn read(cx: &Interpreter, settings: &Settings, name: &str) -> Loaded<Keywords> {
    let file = locate(cx, settings, name).ok_or_else(|| {
        let places = settings.directories.join(", ");
        Failure::Unusable(format!(
            "There is no pkg-config file for {name} in {places}."
        ))
    })?;
    let text = (cx.files.read_text(&file))
        .map_err(|error| Failure::Unusable(format!("Cannot read {file}: {error}")))?;
    let mut given = vec![("pc_sysrootdir", settings.sysroot.as_deref().unwrap_or("/"))];
    given.extend(
        settings
            .top_build
            .as_deref()
            .map(|directory| ("pc_top_builddir", directory)),
    );
    let keywords = if cx.has(change::PKG_CONFIG_VARIABLES_ARE_LAZY) {
        given.push(("pcfiledir", path::parent(&file)));
        syntax::read_lazily(&text, &given, settings.strictness)
    } else {
        syntax::read_in_order(&text, &given, settings.strictness)
    };
    keywords.map_err(|fault| match fault {
        Fault::Invalid(cause) => Failure::Unusable(format!("{file} {cause}.")),
        Fault::Unmodelled(cause) => cx
            .lacking(format!(
                "cmfind cannot tell how CMake reads {file}, which {cause}."
            ))
            .into(),
    })
}

/// `EXTRACT`: sets a variable for each part of the file.
pub(crate) fn extract(cx: &mut Interpreter, request: &Request) -> Loaded<()> {
    let settings = Settings::gather(cx, request)?;
    let keywords = request.load(cx, &settings)?;
    let names = |keyword| {
        let required = version::requirements(cx, keywords.get(keyword));
        Vec::from_iter(required.into_iter().map(|(name, _)| name)).join(";")
    };
    let mut variables = Vec::new();
    for keyword in ["Name", "Description", "Version"] {
        variables.push((
            keyword.to_ascii_uppercase(),
            keywords.get(keyword).to_owned(),
        ));
    }
    for keyword in ["Provides", "Conflicts", "Requires", "Requires.private"] {
        variables.push((
            keyword.to_ascii_uppercase().replace('.', "_"),
            names(keyword),
        ));
    }
    for (part, suffix) in [("", ""), (".private", "_PRIVATE")] {
        let compile = Flags::to_compile(cx, &keywords, part, &settings);
        let link = Flags::to_link(cx, &keywords, part, &settings);
        let values = [
            ("CFLAGS", compile.line),
            ("INCLUDES", compile.directories.join(";")),
            ("COMPILE_OPTIONS", compile.others.join(";")),
            ("LIBS", link.line),
            ("LIBDIRS", link.directories.join(";")),
            ("LIBNAMES", link.libraries.join(";")),
            ("LINK_OPTIONS", link.others.join(";")),
        ];
        variables.extend(values.map(|(name, value)| (format!("{name}{suffix}"), value)));
    }
    for (name, value) in variables {
        cx.set(&format!("CMAKE_PKG_CONFIG_{name}"), value);
    }
    Ok(())
}
