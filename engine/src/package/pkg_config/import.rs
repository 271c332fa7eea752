//! Targets for a package and for all that it requires.

use super::flags::Flags;
use super::settings::Settings;
use super::syntax::Keywords;
use super::version::{self, Wanted};
use super::{Loaded, Request, mismatch, read};
use crate::lang::Interpreter;
use crate::lang::project::HIDDEN_PREFIX;
use crate::targets::{self, Kind};

/// The name of the target that only other targets can link to.
fn hidden_name(request: &Request, package: &str) -> String {
    let prefix = request.one("PREFIX").map(|prefix| format!("{prefix}_"));
    format!("{}{}{package}", HIDDEN_PREFIX, prefix.unwrap_or_default())
}

/// The project's own target for a package.
fn bound<'a>(request: &Request<'a>, package: &str) -> Option<&'a str> {
    let mut pairs = request.options.get("BIND_PC_REQUIRES")?.iter();
    pairs.find_map(|pair| pair.strip_prefix(package)?.strip_prefix('='))
}

/// `POPULATE`. Nothing is made unless every package is usable.
pub(crate) fn populate(cx: &mut Interpreter, request: &Request) -> Loaded<()> {
    if targets::find(cx, &hidden_name(request, request.package)).is_some() {
        return Ok(());
    }
    let mut settings = Settings::gather(cx, request)?;
    settings.system_includes.clear();
    settings.system_libraries.clear();
    let mut packages = vec![(request.package.to_owned(), request.load(cx, &settings)?)];
    let mut next = 0;
    while let Some((_, keywords)) = packages.get(next) {
        for (name, wanted) in version::requirements(cx, keywords.get("Requires")) {
            if bound(request, &name).is_some() {
                continue;
            }
            let populated = targets::find(cx, &hidden_name(request, &name));
            if populated.is_none() && packages.iter().all(|(other, _)| *other != name) {
                packages.push((name.clone(), read(cx, &settings, &name)?));
            }
            let waiting = packages.iter().find(|(other, _)| *other == name);
            let version = (waiting.map(|(_, keywords)| keywords.get("Version")))
                .or_else(|| cx.targets[populated?].get("VERSION"))
                .unwrap_or_default();
            if !Wanted::parse(&wanted).admits(version) {
                return Err(mismatch(&name, version, &wanted));
            }
        }
        next += 1;
    }
    (packages.iter().rev())
        .try_for_each(|(name, keywords)| make_target(cx, request, &settings, name, keywords))
}

fn make_target(
    cx: &mut Interpreter,
    request: &Request,
    settings: &Settings,
    name: &str,
    keywords: &Keywords,
) -> Loaded<()> {
    let compile = Flags::to_compile(cx, keywords, "", settings);
    let link = Flags::to_link(cx, keywords, "", settings);
    let without_option =
        |words: &[String]| Vec::from_iter(words.iter().map(|word| word[2..].to_owned()));
    let mut libraries = without_option(&link.libraries);
    for (required, _) in version::requirements(cx, keywords.get("Requires")) {
        libraries.push(
            bound(request, &required)
                .map_or_else(|| hidden_name(request, &required), str::to_owned),
        );
    }
    let id = targets::import(cx, &hidden_name(request, name), Kind::Interface, true)?;
    for (property, values) in [
        ("VERSION", vec![keywords.get("Version").to_owned()]),
        ("INTERFACE_LINK_LIBRARIES", libraries),
        (
            "INTERFACE_LINK_DIRECTORIES",
            without_option(&link.directories),
        ),
        ("INTERFACE_LINK_OPTIONS", link.others),
        (
            "INTERFACE_INCLUDE_DIRECTORIES",
            without_option(&compile.directories),
        ),
        ("INTERFACE_COMPILE_OPTIONS", compile.others),
    ] {
        if !values.is_empty() {
            cx.targets[id].set(property, values.join(";"));
        }
    }
    Ok(())
}

/// `IMPORT`.
pub(crate) fn import(cx: &mut Interpreter, request: &Request) -> Loaded<()> {
    let name = format!(
        "PkgConfig::{}",
        request.one("NAME").unwrap_or(request.package)
    );
    if !targets::exists(cx, &name) {
        populate(cx, request)?;
        let id = targets::import(cx, &name, Kind::Interface, false)?;
        cx.targets[id].set(
            "INTERFACE_LINK_LIBRARIES",
            hidden_name(request, request.package),
        );
    }
    Ok(())
}
