//! `--preset`: from a project's `CMakePresets.json` to the settings of one run.

mod condition;
mod expand;
mod file;
mod preset;

use crate::json::Value;
use crate::lang::{CacheType, Interpreter, WarningFlag, WarningSwitch};
use expand::Expander;
use preset::Preset;

/// The error names the file and the cause.
type Read<T> = Result<T, String>;

/// A configure preset after inheritance, with its macros expanded.
#[derive(Default)]
pub(super) struct Settings {
    pub(super) binary: Option<String>,
    pub(super) generator: Option<String>,
    pub(super) entries: Vec<(String, CacheType, String)>,
    pub(super) environment: Vec<(String, String)>,
    pub(super) warnings: Vec<WarningFlag>,
}

pub(super) fn read(cx: &Interpreter, source: &str, name: &str) -> Read<Settings> {
    let all = preset::inherit(file::read_all(cx, source)?)?;
    let Some(preset) = all.iter().find(|preset| preset.name == name) else {
        let offered = all.iter().filter(|preset| !preset.is_hidden);
        let names: Vec<&str> = offered.map(|preset| &*preset.name).collect();
        return Err(format!(
            "The project in {source} has no configure preset \"{name}\". It has: {}.",
            names.join(", ")
        ));
    };
    settings(cx, source, preset).map_err(|cause| preset.blame(&cause))
}

fn settings(cx: &Interpreter, source: &str, preset: &Preset) -> Read<Settings> {
    if preset.is_hidden {
        return Err("it is hidden, so it can only be inherited".into());
    }
    let expander = Expander::for_preset(cx, source, preset);
    if !condition::holds(cx, &expander, preset.fields.get("condition"))? {
        return Err("its condition does not hold".into());
    }
    let expanded = |key| preset.text(key).map(|text| expander.expand(text));
    let in_source = |key| {
        let path = expanded(key).transpose()?;
        Read::Ok(path.map(|path| cx.paths().collapse(&path, source)))
    };
    let mut settings = Settings {
        binary: in_source("binaryDir")?,
        warnings: warnings(preset),
        ..Settings::default()
    };
    for (name, value) in preset.members("cacheVariables") {
        if let Some((kind, text)) = preset::cache_entry(value)? {
            let entry = (name.clone(), kind, expander.expand(text)?);
            settings.entries.push(entry);
        }
    }
    settings.generator = preset.text("generator").map(str::to_owned);
    let tool = |key| preset.generator_option(key).map(str::to_owned);
    let named = [
        (
            "CMAKE_INSTALL_PREFIX",
            CacheType::Path,
            in_source("installDir")?,
        ),
        (
            "CMAKE_TOOLCHAIN_FILE",
            CacheType::FilePath,
            expanded("toolchainFile").transpose()?,
        ),
        (
            "CMAKE_GENERATOR_PLATFORM",
            CacheType::Internal,
            tool("architecture"),
        ),
        (
            "CMAKE_GENERATOR_TOOLSET",
            CacheType::Internal,
            tool("toolset"),
        ),
    ];
    for (name, kind, value) in named {
        let entry = value.map(|value| (name.to_owned(), kind, value));
        settings.entries.extend(entry);
    }
    for (name, value) in preset.members("environment") {
        if *value != Value::Null {
            let value = expander.environment(name)?;
            settings.environment.push((name.clone(), value));
        }
    }
    Ok(settings)
}

/// The `-W` flags that the preset stands for. A wider category comes before those inside it.
fn warnings(preset: &Preset) -> Vec<WarningFlag> {
    let groups = [
        ("warnings", WarningSwitch::On, WarningSwitch::Off),
        ("errors", WarningSwitch::Error, WarningSwitch::NoError),
    ];
    let mut flags = Vec::new();
    for (group, if_true, if_false) in groups {
        for (key, value) in preset
            .members(group)
            .filter(|(key, _)| *key != "systemVars")
        {
            let dashed = key.chars().flat_map(|c| {
                let dash = c.is_ascii_uppercase().then_some('-');
                dash.into_iter().chain([c.to_ascii_lowercase()])
            });
            let is_true = *value == Value::Boolean(true);
            flags.push(WarningFlag {
                category: dashed.collect(),
                switch: if is_true { if_true } else { if_false },
            });
        }
    }
    flags.sort_by_key(|flag| !matches!(&*flag.category, "dev" | "author"));
    flags
}
